"""A lift test on ice whose strength and modulus are hidden.

Until they are revealed, all that is drawn or written comes from the noisy readings and the reader's own guess.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.files.spreadsheet import csv_text
from icewidgets.kit import (
    Axis,
    Chart,
    Download,
    Lab,
    Line,
    Mark,
    Points,
    Prediction,
    Preset,
    Slider,
    System,
    Table,
    Toggle,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, MODULUS, NUMBER, PERCENT, STRESS
from icewidgets.labs import _slope
from icewidgets.labs._drawing import roomy
from icewidgets.labs.tank_tests._shared import inputs_for, lift_picture, modulus_cell, sheet_from
from solvers import IceSheet, slope

STIFFER_ICE = Prediction(
    "2c-stiffer-ice",
    "Two thin sheets have the same thickness and strength, but one has twice the modulus. Which reading of a lift test "
    "tells them apart best?",
    ["The breaking force", "The travel of the edge", "The break length"],
    right=1,
    explanation="The stiffer sheet reaches its strength after much less travel. In thin ice the force and the break "
    "length are set by the weight of the piece that breaks off, and hardly change.",
)

_WIDTH, _DENSITY = 0.8, 920
_RIG_SIZES: dict[str, Any] = {"width": _WIDTH, "density": _DENSITY}
_FACE: dict[str, Any] = {"width": _WIDTH, "slope_angle": 45, "friction": 0, "direction": "up"}
_NOISES = ("thickness_noise", "force_noise", "displacement_noise", "break_length_noise")
_READINGS = {"thickness": DISPLACEMENT, "force": FORCE, "displacement": DISPLACEMENT, "break_length": LENGTH}


@dataclass(frozen=True, eq=False)
class _Bench:
    """The readings, and the last sheet as its travel and crack show it."""

    tests: slope.VirtualLiftTest
    seen: IceSheet


@lru_cache(maxsize=8)
def _run_tests(number: int, thickness: float, repeats: int, noises: tuple[float, ...]) -> _Bench:
    scatter: dict[str, Any] = dict(zip(_NOISES, noises, strict=True))
    hidden = slope.mystery_sheet(seed=number, thickness=thickness, density=_DENSITY)
    tests = slope.virtual_lift_test(hidden, width=_WIDTH, seed=number, repeats=repeats, **scatter)
    last = {name: getattr(tests, name)[-1] for name in ("thickness", "displacement", "break_length")} | _RIG_SIZES
    found = slope.infer_properties(**last)
    return _Bench(tests, sheet_from(last, found.flexural_strength, found.modulus_bound))


def _bench(values: Values) -> _Bench:
    return _run_tests(int(values.ice), values.thickness, int(values.repeats), tuple(values[name] for name in _NOISES))


def _charts(values: Values, tests: slope.VirtualLiftTest, guess: IceSheet, end: slope.Failure) -> list[Chart]:
    travel = end.edge_displacement * np.linspace(0, 1, 40)
    force = slope.static_profile(guess, width=_WIDTH, x=0, edge_displacement=travel).vertical_force
    shown = round(values.progress * (len(tests.record_force) - 1)) + 1
    done = slice(None) if values.progress >= 1 else slice(-1)
    forces = Axis("Force", FORCE, (0, 1.7 * tests.force.max()))
    look: dict[str, Any] = {"color": palette.INK, "marker": "diamond", "size": 70}
    record: list[Mark] = [
        Line(
            tests.record_displacement[:shown, -1],
            tests.record_force[:shown, -1],
            "Recorder",
            color=palette.INK,
            pin=False,
        ),
        Points(tests.displacement[done], tests.force[done], "Breaks", **look),
        Line(travel, force, "Your ice", color=palette.RED, style="dashed"),
        marker(travel[-1], force[-1], ""),
    ]
    pieces = [
        Points(tests.break_length[done], tests.force[done], "Breaks", **look),
        marker(end.break_length, force[-1], "Your ice"),
    ]
    return [
        Chart(
            "Force against travel",
            Axis("Travel of the edge", DISPLACEMENT, (0, 2 * tests.displacement.max())),
            forces,
            record,
        ),
        Chart(
            "Force against break length",
            Axis("Break length", LENGTH, (0, 1.7 * tests.break_length.max())),
            forces,
            pieces,
        ),
    ]


def _revealed(values: Values, bench: _Bench) -> tuple[dict[str, Any], str, Table]:
    truth = slope.mystery_sheet(seed=int(values.ice), thickness=values.thickness, density=_DENSITY)
    rows: list[list[Any]] = []
    readings = {name: getattr(bench.tests, name) for name in _READINGS} | _RIG_SIZES
    for method in slope.METHODS:
        with quietly():
            found = slope.infer_properties(**inputs_for(method, readings))
        known = found.modulus[found.modulus_determined]
        strength, modulus = np.median(found.flexural_strength), np.median(known) if known.size else np.nan
        error = PERCENT(round(modulus / truth.modulus - 1, 4)) if known.size else "–"
        rows.append(
            [
                method,
                STRESS(strength),
                PERCENT(round(strength / truth.flexural_strength - 1, 4)),
                modulus_cell(modulus),
                error,
                f"{known.size} of {found.modulus.size}",
            ]
        )
    misses = [values.strength / truth.flexural_strength - 1, values.modulus / truth.modulus - 1]
    words = [f"{100 * abs(miss):.0f} % too {'high' if miss > 0 else 'low'}" for miss in misses]
    header = ["Method", "Strength", "Error", "Modulus", "Error", "Tests that give a modulus"]
    return (
        {"True strength": STRESS(truth.flexural_strength), "True modulus": MODULUS(truth.modulus)},
        f"Your strength is {words[0]} and your modulus {words[1]}. The table shows what the three methods make of "
        f"the same readings.",
        Table("The three methods, as medians of your tests", header, rows),
    )


def _view(values: Values) -> View:
    bench = _bench(values)
    tests = bench.tests
    guess = IceSheet(
        thickness=tests.thickness.mean(), flexural_strength=values.strength, modulus=values.modulus, density=_DENSITY
    )
    with quietly():
        end = slope.static_failure(guess, **_FACE)
        x = roomy(2.2 * tests.break_length[-1], (1.5, 3, 6)) * np.linspace(0, 1, 50)
        top = slope.static_profile(guess, width=_WIDTH, x=x).deflection + guess.freeboard
        ghost = Line(x, top, "Top of your ice as it breaks", color=palette.RED, style="dashed", pin=False)
        picture = lift_picture(
            f"Sheet {values.repeats:g}, as measured", bench.seen, progress=values.progress, more=[ghost]
        )
        charts = _charts(values, tests, guess, end)
    misfits = {
        "force": end.vertical_force / tests.force.mean() - 1,
        "travel": end.edge_displacement / tests.displacement.mean() - 1,
        "break length": end.break_length / tests.break_length.mean() - 1,
    }
    worst = max(misfits, key=lambda name: abs(misfits[name]))
    answers: dict[str, Any] = {"True strength": "hidden", "True modulus": "hidden"}
    verdict = (
        f"The {worst} of your ice is {PERCENT(abs(misfits[worst])):2} too "
        f"{'great' if misfits[worst] > 0 else 'small'}. "
    )
    verdict += (
        "That is close: reveal the ice when you are ready." if abs(misfits[worst]) < 0.06 else "Adjust your guesses."
    )
    rows: list[list[Any]] = [
        [str(at + 1), *(unit(getattr(tests, name)[at]) for name, unit in _READINGS.items())]
        for at in range(tests.force.size)
    ]
    tables = [
        Table(
            f"Readings, on sheets {LENGTH(_WIDTH)} wide",
            ["Sheet", "Thickness", "Force", "Travel", "Break length"],
            rows,
        )
    ]
    if values.reveal:
        answers, verdict, methods = _revealed(values, bench)
        tables.insert(0, methods)

    def working() -> Working:
        return (
            _slope.static_working(guess, _FACE, end).until("x_f").note("All of this is for the ice that you guessed.")
        )

    misfit = PERCENT(np.sqrt(np.mean(np.square(list(misfits.values())))))
    return View(
        answers={"Misfit of your ice (rms)": misfit, **answers},
        verdict=verdict,
        picture=picture,
        charts=charts,
        tables=tables,
        notes=["These readings are simulated. The ice has 92 % of the water's density."],
        working=working,
    )


def _readings_file(values: Values, system: System) -> tuple[str, str]:
    tests = _bench(values).tests
    units = {name: quantity.units(system)[0] for name, quantity in _READINGS.items()}
    width = LENGTH.unit(system)
    header = ["Sheet", f"Width ({width.symbol})", "Ice density (kg/m3)"]
    header += [f"{name.replace('_', ' ').capitalize()} ({unit.symbol})" for name, unit in units.items()]
    rows: list[list[Any]] = [
        [
            at + 1,
            f"{width.from_si(_WIDTH):.4g}",
            _DENSITY,
            *(f"{unit.from_si(getattr(tests, name)[at]):.4g}" for name, unit in units.items()),
        ]
        for at in range(tests.force.size)
    ]
    return f"mystery-ice-{values.ice:g}.csv", csv_text(header, rows)


_RIG = "The rig"
VIRTUAL = Lab(
    key="2c-virtual",
    title="Test the mystery ice",
    controls=[
        Slider("strength", "Guessed strength", STRESS, 0.4e6, 0.07e6, 1.6e6, log=True),
        Slider("modulus", "Guessed modulus", MODULUS, 1e9, 0.07e9, 8e9, log=True),
        Slider("repeats", "Sheets broken", NUMBER, 1, 1, 10, whole=True),
        Slider("progress", "Lift the latest sheet", PERCENT, 1, 0, 1, step=0.025, play=True),
        Slider(
            "ice",
            "Mystery ice number",
            NUMBER,
            5,
            1,
            50,
            whole=True,
            limits=(1, 9999),
            then=lambda _: {"reveal": False},
        ),
        Toggle("reveal", "Reveal the ice"),
        Slider("thickness", "Thickness to grow", DISPLACEMENT, 0.03, 0.015, 0.08, step=0.001, group=_RIG),
        Slider("thickness_noise", "Scatter of the thickness", PERCENT, 0.02, 0, 0.1, step=0.005, group=_RIG),
        Slider("force_noise", "Scatter of the force", PERCENT, 0.05, 0, 0.1, step=0.005, group=_RIG),
        Slider("displacement_noise", "Scatter of the travel", PERCENT, 0.03, 0, 0.1, step=0.005, group=_RIG),
        Slider("break_length_noise", "Scatter of the break length", PERCENT, 0.02, 0, 0.1, step=0.005, group=_RIG),
        Download("readings", "Download the readings", _readings_file),
    ],
    presets=[
        Preset(
            "Perfect instruments", dict.fromkeys(_NOISES, 0), "Without scatter, all three methods find the ice exactly."
        ),
        Preset("A week's work: ten sheets", {"repeats": 10}),
    ],
    view=_view,
)
