"""The numerical beam, drawn over the three closed forms that it replaces."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from icewidgets.kit import (
    Axis,
    Bar,
    Chart,
    Flag,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Prediction,
    Preset,
    Rule,
    Slider,
    Table,
    Toggle,
    Values,
    View,
    Working,
    palette,
    quietly,
)
from icewidgets.kit.charts import Style
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, MOMENT, NUMBER, PERCENT, STRESS, THICKNESS
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ice, roomy
from solvers import IceSheet, InputError, slope

FLOODED_END = Prediction(
    "2b-flooded-end",
    "The far end of a floe goes under water before the floe has broken. The formula assumes that it is still afloat. "
    "If the floe does break, the true force is…",
    ["lower than the formula's", "the same", "higher than the formula's"],
    right=2,
    explanation="A flooded end has no more buoyancy to gain, so the floe tilts further and more of it goes under. The "
    "water's push moves towards the edge, the lever shortens, and the force must rise. Or the floe never breaks "
    "at all.",
)

_LOOKS: dict[str, tuple[str, Style]] = {
    "Endless": (palette.GREEN, "dashed"),
    "Floe": (palette.PURPLE, "dotted"),
    "Thrust": (palette.ORANGE, "dash_dotted"),
}
_SOLVERS: dict[str, tuple[Any, Any]] = {
    "Endless": (slope.static_failure, slope.static_profile),
    "Floe": (slope.floe_failure, slope.floe_profile),
    "Thrust": (slope.thrust_failure, slope.thrust_profile),
}


@dataclass(frozen=True)
class _Formula:
    """A closed form's answer, and what it leaves out that happens in this case."""

    name: str
    result: slope.Failure
    profile: slope.Profile
    misses: list[str]


def _formulas(values: Values, sheet: IceSheet, beam: slope.NumericalFailure, x: np.ndarray) -> list[_Formula]:
    lifted = values.direction == "up"
    edge = ("the edge leaving the water" if lifted else "the edge going under") * (beam.emerged_length > 0)
    trough = ("flooding" if lifted else "the crest leaving the water") * beam.trough_floods
    end = "the far end" * (not values.endless and values.length < 3 * beam.beam_length + beam.emerged_length)
    thrust = "the thrust" * values.edge_thrust
    cases: dict[str, tuple[dict[str, Any], list[str]]] = {"Endless": ({}, [end, trough, thrust])}
    if not values.endless:
        cases["Floe"] = {"length": values.length}, [edge, trough, thrust]
    if values.edge_thrust:
        cases["Thrust"] = {}, [end, edge, trough]
    formulas = []
    face = _slope.face_of(values)
    for name, (extra, misses) in cases.items():
        failure, profile = _SOLVERS[name]
        own = face if name == "Thrust" else {"width": values.width, "direction": values.direction}
        try:
            found = failure(sheet, **face, **extra), profile(sheet, x=x, **own, **extra)
        except InputError:
            continue  # The thrust formula refuses some steep faces on which the numerical beam still starts.
        formulas.append(_Formula(name, *found, [words for words in misses if words]))
    return formulas


def _picture(
    values: Values,
    sheet: IceSheet,
    beam: slope.NumericalFailure,
    profile: slope.Profile,
    formulas: list[_Formula],
    reach: float,
) -> Picture:
    bottom, top = profile.deflection - sheet.draft, profile.deflection + sheet.freeboard
    height = roomy(1.1 * max(-bottom.min(), top.max() / 0.55), (0.1, 0.25, 0.45, 0.7, 1.3, 2.5, 4))
    picture = _slope.bent_sheet(
        sheet,
        profile,
        slope_angle=values.slope_angle,
        direction=values.direction,
        crack=beam.break_length if beam.breaks else None,
        frame=(reach, height),
    )
    marks: list[Mark] = [
        *picture.marks,
        ice(profile.x, np.minimum(top, 0), 0, "Water on the ice", fill=palette.SKY, edge=None),
    ]
    for formula in formulas:
        color, style = _LOOKS[formula.name]
        underside = formula.profile.deflection - sheet.draft
        marks.append(
            Line(profile.x, underside, f"{formula.name} formula: underside", color=color, style=style, pin=False)
        )
    title = "The numerical beam as it breaks" if beam.breaks else "The numerical beam, unbroken, where the solver stops"
    return replace(picture, title=title, marks=marks, aspect=4.6)


def _charts(
    sheet: IceSheet, beam: slope.NumericalFailure, profile: slope.Profile, formulas: list[_Formula], reach: float
) -> list[Chart]:
    stresses: list[Mark] = [
        Rule(y=sheet.flexural_strength, text="strength"),
        Line(profile.x, profile.stress, "Numerical"),
    ]
    bars: list[Mark] = []
    names = {0.0: "Numerical"}
    if beam.breaks:
        bars += [Bar(0, 0, beam.vertical_force), Label(0, beam.vertical_force, f"{FORCE(beam.vertical_force)}")]
    else:
        bars += [Bar(0, 0, beam.vertical_force, fill=palette.GHOST), Label(0, beam.vertical_force, beam.regime)]
    for place, formula in enumerate(formulas, 1):
        (color, style), force = _LOOKS[formula.name], formula.result.vertical_force
        stresses.append(Line(profile.x, formula.profile.stress, formula.name, color=color, style=style, pin=False))
        names[place] = formula.name
        if beam.breaks:
            bars += [Bar(place, 0, force, fill=color), Label(place, force, _signed(force / beam.vertical_force - 1))]
        else:
            bars.append(Label(place, 0, "not valid"))
    highest = max([beam.vertical_force, *(formula.result.vertical_force for formula in formulas if beam.breaks)])
    return [
        Chart(
            "Tension along the ice",
            Axis("Distance from the edge", LENGTH, (0, reach)),
            Axis("Tensile stress", STRESS, (0, 1.25 * sheet.flexural_strength)),
            stresses,
        ),
        Chart(
            "Error of each formula",
            Axis("", limits=(-0.6, len(formulas) + 0.6), ticks=names),
            Axis("Vertical force", FORCE, (0, 1.5 * highest)),
            bars,
        ),
    ]


def _signed(share: float) -> str:
    return f"{round(100 * share, 1) + 0.0:+.1f}\u00a0%".replace("-", "−")


def _verdict(beam: slope.NumericalFailure, formulas: list[_Formula]) -> str:
    if not beam.breaks:
        event = "The floe tips up whole" if beam.regime == "tips" else "The thrust buckles or overturns the ice"
        return f"{event} and never breaks, so no formula applies. The force shown is the greatest on the way."
    errors = {formula.name: abs(formula.result.vertical_force / beam.vertical_force - 1) for formula in formulas}
    worst = max(formulas, key=lambda formula: errors[formula.name])
    if errors[worst.name] < 0.002:
        return "The ice breaks, and every formula shown gives the numerical beam's force within 0.2 %."
    why = f": it leaves out {' and '.join(worst.misses or ['the far end'])}"
    error = f"{PERCENT(errors[worst.name]):{2 if errors[worst.name] < 1 else 3}}"
    return f"The ice breaks. The {worst.name.lower()} formula is furthest out, by {error}{why}."


def _working(values: Values, sheet: IceSheet, beam: slope.NumericalFailure) -> Working:
    steps = Working({"b": LENGTH(values.width), "h": THICKNESS(sheet.thickness)})
    steps.note(
        "The edge is moved in steps. At each, the beam equation is solved with the water's push limited both ways."
    )
    steps.step("Travel of the edge at the last step", "y_0", "", DISPLACEMENT(beam.edge_displacement))
    steps.step("Vertical force" if beam.breaks else "Greatest vertical force", "F", "", FORCE(beam.vertical_force))
    steps.step("Slope factor", r"\phi", "", NUMBER(beam.force_ratio))
    steps.step("Horizontal force", "P", r"[[\phi]]\,[[F]]", FORCE(beam.horizontal_force))
    steps.step("Peak moment at the last step", "M", "", MOMENT(beam.peak_moment))
    if beam.breaks:
        formula = r"\frac{6\,[[M]]}{[[b]]\,[[h]]^2}" + r"-\frac{[[P]]}{[[b]]\,[[h]]}" * values.edge_thrust
        steps.step("The tension there has reached the strength", r"\sigma", formula, STRESS(sheet.flexural_strength))
    return steps


def _view(values: Values) -> View:
    sheet, length = _slope.sheet_of(values), np.inf if values.endless else values.length
    case = _slope.face_of(values, length=length, edge_thrust=values.edge_thrust)
    beam = slope.numerical_failure(sheet, **case)
    reach = roomy(min(1.04 * length, 4 * beam.beam_length + beam.emerged_length), (2, 5, 12, 25, 42, 65))
    # The last points serve a frame that is being held wider than this ice needs.
    x = np.unique(np.minimum(reach * np.append(np.linspace(0, 1, 80), (1.3, 1.6, 2, 3, 5, 10)), length))
    with quietly():
        profile = slope.numerical_profile(sheet, x=x, **case)
        formulas = _formulas(values, sheet, beam, x)
    rows: list[list[Any]] = [
        [
            formula.name,
            *(
                _signed(getattr(formula.result, name) / getattr(beam, name) - 1) if getattr(beam, name) else "–"
                for name in ("vertical_force", "break_length", "edge_displacement")
            ),
            Flag(", ".join(formula.misses) or "nothing", not formula.misses),
        ]
        for formula in formulas
        if beam.breaks
    ]
    header = ["Formula", "Force", "Break length", "Travel", "What it leaves out here"]
    return View(
        answers={
            "Vertical breaking force, F" if beam.breaks else "Greatest vertical force": FORCE(beam.vertical_force),
            "Horizontal force, P": FORCE(beam.horizontal_force),
            "Break length": LENGTH(beam.break_length) if beam.breaks else "no break",
        },
        verdict=_verdict(beam, formulas),
        picture=_picture(values, sheet, beam, profile, formulas, reach),
        charts=_charts(sheet, beam, profile, formulas, reach),
        tables=[Table("Each formula against the numerical beam", header, rows)] if rows else [],
        working=lambda: _working(values, sheet, beam),
    )


_TANK = {"flexural_strength": 1.09e6, "modulus": 1.9e9, "width": 0.8, "length": 4.4}
NUMERICAL = Lab(
    key="2b-numerical",
    title="Where the formulas fail",
    controls=[
        Slider(
            "length",
            "Length of the floe",
            LENGTH,
            22,
            2,
            40,
            step=0.5,
            limits=(0.5, 2000),
            when=lambda values: not values.endless,
        ),
        _slope.THICKNESS_CONTROL,
        _slope.SLOPE_CONTROL,
        _slope.DIRECTION_CONTROL,
        Toggle("endless", "Make the sheet endless"),
        Toggle("edge_thrust", "Let the thrust act on the sheet"),
        replace(_slope.FRICTION_CONTROL, group=_slope.MORE),
        *_slope.PROPERTY_CONTROLS,
    ],
    presets=[
        Preset(
            "Report, example 1 with edge thrust",
            {"endless": True, "edge_thrust": True},
            "The report gives F = 8400 N and a break length of 8.19 m.",
        ),
        Preset(
            "Thin ice, pushed down, with thrust",
            {"endless": True, "edge_thrust": True, "thickness": 0.1, "direction": "down", "slope_angle": 60},
        ),
        Preset("Report, lift test F-1", _TANK | {"thickness": 0.013}, "Measured: 65 N, and a piece 0.70 m long."),
        Preset(
            "Report, lift test F-4",
            _TANK | {"thickness": 0.025},
            "In the tank this sheet broke, under 178 N. The model, in which water floods the ice at once, has it tip.",
        ),
    ],
    view=_view,
)
