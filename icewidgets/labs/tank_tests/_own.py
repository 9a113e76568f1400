"""The reader's own tests, typed or uploaded."""

from collections.abc import Mapping
from functools import lru_cache
from statistics import median
from typing import TYPE_CHECKING, Any

import numpy as np

from icewidgets.files.errors import AmbiguityError
from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Download,
    Flag,
    Lab,
    Mark,
    Prediction,
    Preset,
    Refusal,
    Slider,
    Span,
    System,
    Table,
    Text,
    Values,
    View,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DENSITY, LENGTH, MODULUS, NUMBER, STRESS
from icewidgets.labs._weather import Files, Source
from icewidgets.labs.tank_tests._shared import inverse_working, lift_picture, method_points, modulus_cell, sheet_from
from solvers import IceSheet, slope

if TYPE_CHECKING:
    from icewidgets.files.tank_tests import Analysis, Estimate, TankTests

WRONG_THICKNESS = Prediction(
    "2c-wrong-thickness",
    "You measure a thin sheet as 20 mm when it is really 21 mm. The strength from travel and force then comes "
    "out about…",
    ["5 % too low", "5 % too high", "16 % too high"],
    right=2,
    explanation="The thickness enters the section's strength twice and the weight of the lifted piece once. So the "
    "result goes as 1/h³, and 1.05 cubed is 1.16. Measure the thickness at the crack, and more than once.",
)

_MOST_SHOWN = 60


def _as_text(header: str, rows: Any) -> str:
    return "\n".join(
        [header, *(", ".join(f"{cell:g}" if not isinstance(cell, str) else cell for cell in row) for row in rows)]
    )


def _table_two() -> str:
    tests = slope.lift_tests()
    columns = tests.run, 1e3 * tests.thickness, tests.force, 1e3 * tests.displacement, 100 * tests.break_length
    return _as_text("Run,h(mm),F(N),y0(mm),xf(cm)", zip(*columns, strict=True))


def _table_four() -> str:
    tests = slope.urea_tests()
    columns = (
        100 * tests.width,
        1e3 * tests.thickness,
        tests.density * tests.thickness,
        tests.force,
        100 * tests.break_length,
    )
    return _as_text("b(cm),h(mm),H(mm),F(N),xf(cm)", zip(*columns, strict=True))


def _read(files: Files, **settings: str) -> "TankTests":
    from icewidgets.files.tank_tests import read_tank_tests

    name, content = files[0]
    return read_tank_tests(content, name, **settings)


_UPLOAD = Source("tests", _read)


@lru_cache(maxsize=4)
def _typed(text: str) -> "TankTests":
    if not text.strip():
        raise Refusal("Type or paste a table of tests, upload one, or load a preset.")
    try:
        return _read([("Your table", text.encode(errors="replace"))])
    except AmbiguityError as error:
        raise Refusal(
            f"In your table, {error.cause} Write decimals with a point, and thousands without a mark."
        ) from None


@lru_cache(maxsize=2)
def _analysed(tests: "TankTests", width: float, density: float, water_density: float, direction: str) -> "Analysis":
    from icewidgets.files.tank_tests import analyse

    return analyse(tests, width=width, density=density, water_density=water_density, direction=direction)


def _analysis(values: Values) -> "Analysis":
    tests = values.tests.result if _UPLOAD.in_use(values) else _typed(values.table)
    return _analysed(tests, values.width, values.density, values.water_density, values.direction)


def _rows(values: Values) -> Mapping[str, str]:
    try:
        named = {found.row: found.name for found in _analysis(values).estimates[: 3 * _MOST_SHOWN]}
    except ValueError:  # The view says what is wrong.
        named = {}
    return {"": "The first test"} | {str(row): f"Row {row} {name[:20]}" for row, name in list(named.items())[1:]}


def _charts(estimates: "list[Estimate]", row: int) -> list[Chart]:
    first, last = estimates[0].row, estimates[-1].row
    ticks = {float(place): str(place) for place in range(first, last + 1, (last - first) // 8 + 1)}
    rows = Axis("Row of the table", limits=(first - 0.5, last + 0.5), ticks=ticks)
    charts = []
    for title, field, quantity in (
        ("Flexural strength", "flexural_strength", STRESS),
        ("Elastic modulus", "modulus", MODULUS),
    ):
        marks: list[Mark] = [Span(x=(row - 0.45, row + 0.45), fill=palette.TINTS[4])]
        for method in slope.METHODS:
            if own := [found for found in estimates if found.method == method]:
                marks.append(
                    method_points(method, [found.row for found in own], [getattr(found, field) for found in own])
                )
        charts.append(Chart(title, rows, Axis(title, quantity), marks))
    return charts


def _inferred(estimate: "Estimate") -> slope.InferredProperties:
    inputs: dict[str, Any] = dict(estimate.inputs)
    with quietly():
        return slope.infer_properties(**inputs)


def _sheet(estimate: "Estimate") -> IceSheet:
    modulus = _inferred(estimate).modulus_bound if np.isnan(estimate.modulus) else estimate.modulus
    return sheet_from(estimate.inputs, estimate.flexural_strength, modulus)


def _view(values: Values) -> View:
    analysis = _analysis(values)
    problems = [f"Row {row} is not computed: {problem}." for row, problem in analysis.problems.items()]
    if not analysis.estimates:
        raise Refusal(" ".join([*_UPLOAD.cautions(values), "No row can be used.", *problems[:3]]))
    estimates, total = list(analysis.estimates), len(analysis.tests.row_numbers)
    chosen = next((found for found in estimates if str(found.row) == values.row), estimates[0])
    with quietly():
        title = f"Row {chosen.row}, as the {chosen.method} method explains it"
        picture = lift_picture(title, _sheet(chosen), direction=str(chosen.inputs["direction"]))
    sound = [found.modulus for found in estimates if not found.remark]
    rows = [
        [
            str(found.row),
            found.name[:40],
            found.method,
            STRESS(found.flexural_strength),
            modulus_cell(found.modulus),
            NUMBER(found.force_number),
            Flag(found.remark, False) if found.remark else "",
        ]
        for found in estimates[:_MOST_SHOWN]
    ]
    verdict = (
        f"{total - len(problems)} of {total} rows were computed{'; the cautions name the others' * bool(problems)}."
    )
    if doubtful := len(estimates) - len(sound):
        verdict += f" The median modulus leaves out the results with a remark ({doubtful} of {len(estimates)})."
    notes = [
        *analysis.tests.notes,
        "The controls for width, densities and direction apply wherever a row does not say.",
    ]
    if len(estimates) > _MOST_SHOWN or len(problems) > 8:
        notes.insert(0, f"At most {_MOST_SHOWN} results and 8 bad rows are listed here. The download has them all.")
    return View(
        answers={
            "Median strength": STRESS(median([found.flexural_strength for found in estimates])),
            "Median modulus": MODULUS(median(sound)) if sound else "none reliable",
        },
        verdict=verdict,
        picture=picture,
        charts=_charts(estimates[:1500], chosen.row),
        cautions=[*_UPLOAD.cautions(values), *problems[:8]],
        tables=[
            Table(f"Results ({len(rows)})", ["Row", "Test", "Method", "Strength", "Modulus", "F*", "Remark"], rows)
        ],
        notes=notes + ["The charts show the first 1500 results."] * (len(estimates) > 1500),
        working=lambda: inverse_working(chosen.inputs, _inferred(chosen)),
    )


def _results_file(values: Values, system: System) -> tuple[str, str]:
    from icewidgets.files.tank_tests import results_csv

    return "tank-test-results.csv", results_csv(_analysis(values), customary=system == "US")


_ASSUMED = "Ice and water"
_NO_UPLOAD = {"tests": None}
OWN = Lab(
    key="2c-own",
    title="Your own tests",
    controls=[
        Text(
            "table",
            "Type or paste a table",
            _table_two(),
            lines=8,
            when=lambda values: not _UPLOAD.in_use(values),
            then=lambda _: {"row": ""},
        ),
        *_UPLOAD.controls("Or upload one", ""),
        _UPLOAD.removal("Back to the typed table", ""),
        Slider("width", "Width, if not in the table", LENGTH, 0.8, 0.1, 3, step=0.05, limits=(0.01, 100)),
        Choice("row", "In the picture", _rows, ""),
        Download("results", "Download the results", _results_file),
        Choice("direction", "The edge was", {"up": "lifted", "down": "pushed down"}, "up", group=_ASSUMED),
        Slider("density", "Ice density", DENSITY, 920, 850, 980, step=1, group=_ASSUMED, limits=(700, 1050)),
        Slider("water_density", "Water density", DENSITY, 1000, 1000, 1030, step=1, group=_ASSUMED, limits=(950, 1100)),
    ],
    presets=[
        Preset("Report, table 2: freshwater ice", _NO_UPLOAD),
        Preset("Report, table 4: urea ice", _NO_UPLOAD | {"table": _table_four()}, "These are the 22 legible rows."),
    ],
    view=_view,
    remember=True,
)
