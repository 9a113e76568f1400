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
    cases, tenfold = many[:CASES], many[: 10 * CASES]
    loop = seconds(lambda: [solver(case) for case in cases[:LOOPED].tolist()]) * CASES / LOOPED
    # The third size tells a step, as the arrays outgrow the processor's cache, from growth that is faster than linear.
    times = [seconds(lambda: solver(cases)), seconds(lambda: solver(tenfold), 2), seconds(lambda: solver(many), 2)]
    growth = times[1] / times[0], times[2] / times[1], peak_bytes(solver, tenfold) / peak_bytes(solver, cases)
    return [f"`{name}`", f"{1e3 * times[0]:.1f}", f"{loop / times[0]:.0f}", *(f"{ratio:.1f}" for ratio in growth)]


def table():
    many = np.random.default_rng(1).random(30 * CASES)
    yield ["Solver", "Time (ms)", "× faster than the loop", "Time at 10 ×", "Time at 3 × that", "Memory at 10 ×"]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for topic in pkgutil.iter_modules([str(Path(__file__).with_name("cases"))]):
            for name, solver in import_module(f"benchmarks.cases.{topic.name}").CASES.items():
                yield row(name, solver, many)
