"""The three inverse methods on the report's own tests: freshwater ice (table 2) and urea ice (table 4)."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Lab,
    Line,
    Mark,
    Points,
    Prediction,
    Preset,
    Slider,
    Span,
    Table,
    Values,
    View,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DENSITY, DISPLACEMENT, FORCE, LENGTH, MODULUS, NUMBER, STRESS
from icewidgets.labs.tank_tests._shared import (
    METHOD_WORDS,
    inputs_for,
    inverse_working,
    lift_picture,
    method_points,
    modulus_cell,
    sheet_from,
)
from solvers import slope

THREE_METHODS = Prediction(
    "2c-three-methods",
    "Six real sheets were grown alike, and each was analysed by all three methods. Where do the results agree best?",
    ["On the strength", "On the modulus", "Equally well on both"],
    right=0,
    explanation="The modulus goes as the fourth power of the beam length, which magnifies every error. The strengths "
    "run from 0.92 to 1.34 MPa, and the moduli from 1.4 to 6.5 GPa.",
)

_FRESH, _UREA = slope.lift_tests(), slope.urea_tests()


def _readings(kind: str, density: float) -> dict[str, Any]:
    if kind == "urea":
        return {name: getattr(_UREA, name) for name in ("thickness", "width", "density", "force", "break_length")}
    own = {name: getattr(_FRESH, name) for name in ("thickness", "force", "displacement", "break_length")}
    return own | {"width": np.full(6, _FRESH.width), "density": np.full(6, density)}


@lru_cache(maxsize=4)
def _results(kind: str, density: float) -> dict[str, slope.InferredProperties]:
    methods = ["x-F"] if kind == "urea" else slope.METHODS
    with quietly():
        return {method: slope.infer_properties(**inputs_for(method, _readings(kind, density))) for method in methods}


def _one(found: slope.InferredProperties, at: int) -> slope.InferredProperties:
    """One test's results, taken from those of all the tests."""
    return replace(found, **{name: value[at] for name, value in vars(found).items() if isinstance(value, np.ndarray)})


def _fresh(results: dict[str, slope.InferredProperties], method: str, at: int) -> tuple[list[Chart], Table]:
    places = np.arange(6)
    runs = Axis("Run", limits=(-0.5, 5.5), ticks={float(place): str(name) for place, name in enumerate(_FRESH.run)})
    charts = []
    for title, field, axis in (
        ("Strength by each method", "flexural_strength", Axis("Flexural strength", STRESS, (0, 1.5e6))),
        ("Modulus by each method", "modulus", Axis("Elastic modulus", MODULUS, (0, 8e9))),
    ):
        marks: list[Mark] = [Span(x=(at - 0.45, at + 0.45), fill=palette.TINTS[4])]
        marks += [method_points(name, places, getattr(found, field)) for name, found in results.items()]
        charts.append(Chart(title, runs, axis, marks))
    found = results[method]
    rows = [
        [
            str(_FRESH.run[row]),
            DISPLACEMENT(_FRESH.thickness[row]),
            FORCE(_FRESH.force[row]),
            DISPLACEMENT(_FRESH.displacement[row]),
            LENGTH(_FRESH.break_length[row]),
            STRESS(found.flexural_strength[row]),
            STRESS(_FRESH.reported_strength[method][row]),
            modulus_cell(found.modulus[row]),
            MODULUS(_FRESH.reported_modulus[method][row]),
        ]
        for row in places
    ]
    header = ["Run", "Thickness", "Force", "Travel", "Break length", "Strength", "Printed", "Modulus", "Printed"]
    return charts, Table(f"Table 2, by the {method} method", header, rows)


def _urea(found: slope.InferredProperties, at: int) -> tuple[list[Chart], Table]:
    strength, modulus, ends = found.flexural_strength, found.modulus, np.array([3e4, 1e6])
    strengths = Axis("Flexural strength", STRESS, (ends[0], ends[1]), log=True)
    by_thickness = [
        Points(_UREA.thickness, strength, "Urea ice, by x-F", color=palette.BLUE),
        marker(_UREA.thickness[at], strength[at], "This test"),
    ]
    by_strength: list[Mark] = [
        Line(ends, 2000 * ends, "E/σ = 2000", color=palette.GREY, style="dashed", pin=False),
        Points(strength, modulus, "Urea ice", color=palette.BLUE),
        marker(strength[at], modulus[at], "This test"),
    ]
    charts = [
        Chart("Strength against thickness", Axis("Thickness", DISPLACEMENT, (0.015, 0.06)), strengths, by_thickness),
        Chart(
            "Modulus against strength", strengths, Axis("Elastic modulus", MODULUS, (1e7, 1e10), log=True), by_strength
        ),
    ]
    row = [
        DISPLACEMENT(_UREA.thickness[at]),
        FORCE(_UREA.force[at]),
        LENGTH(_UREA.break_length[at]),
        NUMBER(found.force_number[at]),
        STRESS(strength[at]),
        STRESS(_UREA.reported_strength[at]),
        MODULUS(modulus[at]),
        MODULUS(_UREA.reported_modulus[at]),
    ]
    header = ["Thickness", "Force", "Break length", "F*", "Strength", "Printed", "Modulus", "Printed"]
    return charts, Table(f"Test {at + 1} of the legible rows of table 4", header, [row])


def _verdict(test: dict[str, Any], found: slope.InferredProperties) -> str:
    if not found.modulus_determined:
        return (
            f"F* is {NUMBER(found.force_number):4}, so any modulus up to {MODULUS(found.modulus_bound)} fits. "
            "The picture shows that one."
        )
    if "displacement" not in test:
        return (
            f"Only force and break length could be read in urea ice. Here F* is {NUMBER(found.force_number):2}, and "
            f"E/σ comes to {NUMBER(found.modulus / found.flexural_strength):2}."
        )
    name, words, quantity = {
        "y-F": ("break_length", "break length", LENGTH),
        "x-y": ("force", "force", FORCE),
        "x-F": ("displacement", "travel", DISPLACEMENT),
    }[found.method]
    return (
        f"The reading that {found.method} leaves out is a check on it: this ice should have had a {words} of "
        f"{quantity(getattr(found, name))}, and {quantity(test[name])} was measured."
    )


def _view(values: Values) -> View:
    fresh = values.kind == "fresh"
    method, at = (values.method, int(values.run) - 1) if fresh else ("x-F", int(values.urea_test) - 1)
    results = _results(values.kind, values.density)
    test = {name: column[at] for name, column in _readings(values.kind, values.density).items()}
    inputs = inputs_for(method, test)
    found = _one(results[method], at)
    sheet = sheet_from(inputs, found.flexural_strength, found.modulus_bound)
    rise = test.get("displacement", np.nan)
    seen = Points(
        [0, test["break_length"]],
        [rise + sheet.freeboard, -sheet.draft],
        "Measured: top of the edge, and place of the crack" if fresh else "Measured place of the crack",
        marker="diamond",
        size=70,
    )
    title = f"{f'Run {_FRESH.run[at]}' if fresh else f'Test {at + 1}'}, as the {method} method explains it"
    charts, table = _fresh(results, method, at) if fresh else _urea(results[method], at)
    doubt = "F* is above 0.85, where a small error in force or break length makes a large one in the modulus."
    moduli = results[method].modulus[results[method].modulus_determined]
    return View(
        answers={
            "Flexural strength": STRESS(found.flexural_strength),
            "Elastic modulus": modulus_cell(found.modulus),
            "Median strength": STRESS(np.median(results[method].flexural_strength)),
            "Median modulus": MODULUS(np.median(moduli)),
        },
        verdict=_verdict(test, found),
        picture=lift_picture(title, sheet, more=[seen], least_rise=0.11 if fresh else 0),
        charts=charts,
        tables=[table],
        cautions=[doubt] if found.modulus_determined and not found.modulus_reliable else [],
        working=lambda: inverse_working(inputs, found),
    )


def _is_fresh(values: Values) -> bool:
    return bool(values.kind == "fresh")


REPORT = Lab(
    key="2c-report",
    title="Three methods on real ice",
    controls=[
        Choice("kind", "Tests", {"fresh": "Freshwater ice (table 2)", "urea": "Urea ice (table 4)"}, "fresh"),
        Slider("run", "Run, F-1 to F-6", NUMBER, 1, 1, 6, whole=True, when=_is_fresh),
        Choice("method", "Method", METHOD_WORDS, "y-F", when=_is_fresh),
        Slider("density", "Assumed ice density", DENSITY, _FRESH.density, 890, 940, step=1, when=_is_fresh),
        Slider(
            "urea_test", "Test", NUMBER, 3, 1, _UREA.force.size, whole=True, when=lambda values: not _is_fresh(values)
        ),
    ],
    presets=[
        Preset("Run F-1 by y-F", {}, "The report gives 1.00 MPa and 1.50 GPa."),
        Preset("Run F-1 by x-F", {"method": "x-F"}, "The report gives 1.00 MPa and 4.6 GPa."),
        Preset(
            "Run F-3 by x-F", {"run": 3, "method": "x-F"}, "The report prints 2.76 GPa, which is only an upper bound."
        ),
        Preset("Urea ice", {"kind": "urea"}),
    ],
    view=_view,
)
