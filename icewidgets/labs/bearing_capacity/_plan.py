"""Wheels, tracks and pads over a map of the stress that they cause together."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
    Amount,
    Axis,
    Handles,
    Lab,
    Label,
    Line,
    Map,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Table,
    Values,
    View,
    Working,
    contour,
    palette,
)
from icewidgets.kit.quantities import ANGLE, DISPLACEMENT, FORCE, LENGTH, PERCENT, STRESS
from icewidgets.labs._guide import FOOT, MODULUS_CONTROL, plate_working, sheet_of
from icewidgets.labs.bearing_capacity import _layout, _shared
from icewidgets.labs.bearing_capacity._layout import Record, records_of, selecting
from solvers import IceSheet
from solvers.harbor import bearing

WORST_WHEEL = Prediction(
    "6c-worst-wheel",
    "A truck has three axles, one at the front and two close together at the back. All six wheels carry the same "
    "weight. Where is the ice worst off?",
    [
        "Under the front axle",
        "Under the middle axle",
        "Under the last axle",
        "Between the wheels, at the centre of the truck",
    ],
    right=1,
    explanation="Each wheel makes a sharp peak of its own, and stands in the broad bowls of all the others. The "
    "middle axle has the nearest neighbours, so its peaks start from the highest ground.",
)

_X, _Y = np.linspace(-8.5, 8.5, 69), np.linspace(-5, 5, 41)
_VEHICLES = bearing.illustrative_layouts()
_MADE_UP = "These weights and sizes are made up for teaching. Use the maker's figures for a real machine."


def _outline(record: Record) -> np.ndarray:
    """The edge of a footprint as x + iy, after a gap."""
    if record["kind"] == "wheel":
        edge = record["radius"] * np.exp(1j * np.linspace(0, 2 * np.pi, 17))
    else:
        corners = record["length"] * np.array([1, -1, -1, 1, 1]) + 1j * record["width"] * np.array([1, 1, -1, -1, 1])
        edge = corners / 2 * np.exp(1j * np.radians(record["angle"]))
    return np.append(complex(np.nan, np.nan), edge + complex(record["x"], record["y"]))


def _picture(sheet: IceSheet, records: list[Record], selected: int, worst: bearing.WorstPoint) -> Picture:
    field = bearing.response(sheet, loads=map(_layout.load_of, records), x=_X, y=_Y[:, None])
    tension, allowable = np.maximum(field.max_stress, field.top_stress), sheet.flexural_strength
    edges = np.concatenate([_outline(record) for record in records])
    crack = complex(worst.x, worst.y) + np.array([-1.3, 1.3]) * np.exp(1j * np.radians(worst.crack_angle))
    x, y = ([record[name] for record in records] for name in "xy")
    marks: list[Mark] = [
        # The darkest shade is left out, so that the footprints still show on it.
        Map(_X, _Y, tension, "Tension", quantity=STRESS, limits=(0, 1.25 * allowable), colors=palette.HEAT[:4]),
        contour(_X, _Y, tension, allowable, "Allowable stress", color=palette.INK, style="dashed", width=1, pin=True),
        Line(edges.real, edges.imag, color=palette.INK, width=1.5),
        Line(crack.real, crack.imag, "Line of the first crack", color=palette.BLUE, width=3),
        Points([worst.x], [worst.y], "Worst point", color=palette.BLUE, marker="diamond", size=420, hollow=True),
        Points([x[selected]], [y[selected]], "Selected", color=palette.INK, size=700, hollow=True),
        *(Label(x[index] + 0.3, y[index] + 0.25, str(index + 1)) for index in range(len(records))),
        Handles(x, y, _layout.dragged, "Drag to move"),
    ]
    return Picture(
        "The ice from above",
        Axis("x", LENGTH, (-8.5, 8.5)),
        Axis("y", LENGTH, (-5, 5)),
        marks,
        aspect=1.7,
        scale="true",
    )


def _working(sheet: IceSheet, records: list[Record], worst: bearing.WorstPoint) -> Working:
    at = bearing.response(sheet, loads=map(_layout.load_of, records), x=worst.x, y=worst.y)
    sign = 1 if worst.face == "bottom" else -1
    return (
        plate_working(sheet, {"P": FORCE(worst.total_force)}, r"\sigma_a")
        .note(
            f"A search finds the worst point at x = {LENGTH(worst.x)}, y = {LENGTH(worst.y)}, on the {worst.face} "
            f"face. There the stresses of all the loads are added, component by component."
        )
        .step("Mean stress, (σx + σy)/2", "m", "", STRESS(sign * at.mean_stress))
        .step("Half difference, (σx − σy)/2", "d", "", STRESS(sign * at.half_difference))
        .step("Shear stress", r"\tau", "", STRESS(sign * at.shear_stress))
        .step(
            "Largest tension, by Mohr's circle", r"\sigma_1", r"[[m]]+\sqrt{[[d]]^2+[[\tau]]^2}", STRESS(worst.stress)
        )
        .step(
            "Total weight at the allowable stress", "P_s", r"[[P]]\,[[\sigma_a]]/[[\sigma_1]]", FORCE(worst.safe_load)
        )
    )


def _size(record: Record) -> str:
    if record["kind"] == "wheel":
        return f"radius {LENGTH(record['radius'])}"
    return f"{LENGTH(record['length'])} × {LENGTH(record['width'])} at {ANGLE(record['angle'])}"


def _view(values: Values) -> View:
    sheet, records = sheet_of(values), _layout.present(values)
    worst = bearing.worst_point(sheet, loads=map(_layout.load_of, records))
    nearest = int(np.argmin([np.hypot(record["x"] - worst.x, record["y"] - worst.y) for record in records]))
    opening = "Overloaded" if worst.utilization > 1 or worst.submerged else "Below both limits on paper"
    face = "underside" if worst.face == "bottom" else "top"
    rows: list[list[str | Amount]] = [
        [f"{number}: {record['kind']}", FORCE(record["force"]), LENGTH(record["x"]), LENGTH(record["y"]), _size(record)]
        for number, record in enumerate(records, 1)
    ]
    return View(
        answers={
            "Largest tension": STRESS(worst.stress),
            "Share of the allowable": PERCENT(worst.utilization),
            "Total weight": FORCE(worst.total_force),
            "Deflection / freeboard": f"{DISPLACEMENT(worst.max_deflection)} / {DISPLACEMENT(sheet.freeboard)}",
        },
        verdict=f"{opening}. The worst point is on the {face}, nearest to load {nearest + 1}, and a crack there "
        f"would run at {ANGLE(round(worst.crack_angle) % 180)} to the x axis."
        + " The top can flood."
        * worst.submerged,
        picture=_picture(sheet, records, _layout.selected_index(values), worst),
        cautions=_shared.cautions_for(worst.total_force, values.thickness),
        tables=[Table("The loads", ["Load", "Weight", "x", "y", "Footprint"], rows)],
        notes=[
            f"The result holds only at {LENGTH(2 * sheet.plate_length)} or more from any edge or wet crack. The "
            f"map is coarser than a wheel; the worst point is found by a finer search."
        ],
        working=lambda: _working(sheet, records, worst),
    )


_PICKUP = _VEHICLES["Illustrative 3 t pickup"]
_EXAMPLE = bearing.RectangularLoad(force=_shared.EXAMPLE_FORCE, length=8 * FOOT, width=5 * FOOT)

PLAN = Lab(
    key="6c-plan",
    title="Wheels, tracks and pads",
    controls=[
        _shared.THICKNESS_CONTROL,
        *_layout.CONTROLS,
        replace(_shared.ALLOWABLE_CONTROL, group="Ice"),
        MODULUS_CONTROL,
    ],
    presets=[
        *(
            Preset(name, selecting(records_of(loads, kind)), _MADE_UP)
            for (name, loads), kind in zip(_VEHICLES.items(), ("wheel", "wheel", "track", "pad"), strict=True)
        ),
        Preset(
            "Two pickups side by side",
            selecting(records_of(_PICKUP, "wheel", 1.5) + records_of(_PICKUP, "wheel", -1.5)),
            _MADE_UP,
        ),
        Preset(
            "The guide's example",
            {"thickness": _shared.EXAMPLE_SHEET.thickness, **selecting(records_of([_EXAMPLE], "pad"))},
            "The rectangle itself, which the guide replaces by a circle of the same area.",
        ),
    ],
    view=_view,
)
