"""100 000 cases through each solver, against a loop of scalar calls"""

import pkgutil
import time
import tracemalloc
import warnings
from importlib import import_module
from pathlib import Path

import numpy as np

CASES = 100_000
# The loop is timed on this many calls and scaled up.
LOOPED = 300


def seconds(call, repeats=3):
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        call()
        times.append(time.perf_counter() - began)
    return min(times)


def peak_bytes(solver, cases):
    tracemalloc.start()
    solver(cases)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def row(name, solver, many):
    cases = many[:CASES]
    loop = seconds(lambda: [solver(case) for case in cases[:LOOPED].tolist()]) * CASES / LOOPED
    whole, tenfold = seconds(lambda: solver(cases)), seconds(lambda: solver(many), 2)
    growth = peak_bytes(solver, many) / peak_bytes(solver, cases)
    return [name, f"{1e3 * whole:.1f}", f"{loop / whole:.0f}", f"{tenfold / whole:.1f}", f"{growth:.1f}"]


def table():
    many = np.random.default_rng(1).random(10 * CASES)
    # Linear by construction: it shows what outgrowing the processor's cache costs by itself.
    rows = [row("Baseline: bare numpy arithmetic", lambda x: (x + 1) * (x + 2) / (x + 3), many)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for topic in pkgutil.iter_modules([str(Path(__file__).with_name("cases"))]):
            rows += [row(*case, many) for case in import_module(f"benchmarks.cases.{topic.name}").CASES.items()]
    return [["Solver", "Time (ms)", "× faster than the loop", "Time at 10 × the cases", "Memory at 10 ×"], *rows]
