"""A floe of finite length, by the report's closed form, and where that form stops."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Rule,
    Slider,
    Span,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, MODULUS, NUMBER, STRESS, THICKNESS, UNIT_WEIGHT
from icewidgets.labs import _slope
from icewidgets.labs._drawing import roomy
from solvers import IceSheet, slope

SHORTER_FLOE = Prediction(
    "2b-shorter-floe",
    "A floe two beam lengths long rides up a slope and breaks. Compared with an endless sheet of the same ice, "
    "it takes…",
    ["less force, as there is less ice", "the same force", "more force"],
    right=2,
    explanation="A short floe gives way by tilting. The water's pull then acts nearer the edge, the lever is shorter, "
    "and the same breaking moment needs more force: 19 % more at two beam lengths.",
)

_RATIOS = np.linspace(0.2, 5, 61)


def floe_working(sheet: IceSheet, width: float, length: float, result: slope.FloeFailure) -> Working:
    """The steps of `slope.floe_failure`, for the lab and the exercises alike."""
    given = {"h": THICKNESS(sheet.thickness), "E": MODULUS(sheet.modulus), r"\sigma": STRESS(sheet.flexural_strength)}
    given |= {r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight), "b": LENGTH(width), "a": LENGTH(length)}
    beam_length = r"\left(\frac{[[E]]\,[[h]]^3}{3\,[[\gamma]]}\right)^{1/4}"
    working = Working(given).step("Beam length", "L", beam_length, LENGTH(result.beam_length))
    working.step("Length of the floe in beam lengths", r"\bar a", "[[a]]/[[L]]", NUMBER(result.length_ratio))
    working.step("Peak of M/FL at that length", "c", "", NUMBER(result.moment_factor))
    if not result.valid:
        working.step(f"Force at which the floe {result.regime}", "F_a", "", FORCE(result.limit_force))
        return working.note("The formula σbh²/(6cL) asks for more than that, so it gives no breaking force.")
    return working.step(
        "Vertical force", "F", r"\frac{[[\sigma]]\,[[b]]\,[[h]]^2}{6\,[[c]]\,[[L]]}", FORCE(result.vertical_force)
    )


def _longest(values: Values, sheet: IceSheet) -> float:
    return roomy(max(values.length, 4 * sheet.beam_length), (5, 20, 50, 80))


def _picture(values: Values, sheet: IceSheet, result: slope.FloeFailure) -> Picture:
    # Just short of the limit, so that rounding cannot carry the floe past it.
    travel = None if result.valid else result.limit_displacement * (1 - 1e-9)
    x = np.linspace(0, values.length, 60)
    profile = slope.floe_profile(
        sheet, width=values.width, length=values.length, x=x, direction=values.direction, edge_displacement=travel
    )
    picture = _slope.bent_sheet(
        sheet,
        profile,
        slope_angle=values.slope_angle,
        direction=values.direction,
        crack=result.break_length if result.valid else None,
        frame=(1.05 * _longest(values, sheet), roomy(1.25 * sheet.thickness, (0.15, 0.5, 1.25))),
    )
    if result.valid:
        return replace(picture, title="The floe as it breaks")
    floods = result.regime == "floods"
    at = int(np.argmin(profile.deflection) if floods else np.argmax(profile.deflection))
    words = "water comes on top here" if floods else "the underside leaves the water here"
    top = max(profile.deflection[at] + sheet.freeboard, 1.5 * sheet.freeboard)
    marks: list[Mark] = [
        Points(x[at], 0, color=palette.RED, marker="triangle-down"),
        Label(x[at], top, words, "right" if x[at] < sheet.beam_length else "above", color=palette.RED),
    ]
    return replace(picture, title="The floe as the formula stops, still unbroken", marks=[*picture.marks, *marks])


def _force_chart(values: Values, sheet: IceSheet, result: slope.FloeFailure) -> Chart:
    longest = _longest(values, sheet)
    lengths = np.linspace(max(longest / 40, sheet.thickness), longest, 80)
    sweep = slope.floe_failure(sheet, length=np.append(lengths, np.inf), **_slope.face_of(values))
    force, limit, valid, endless = (
        sweep.vertical_force[:-1],
        sweep.limit_force[:-1],
        sweep.valid[:-1],
        sweep.vertical_force[-1],
    )
    marks: list[Mark] = [
        Span(x=(None, lengths[valid][0] if valid.any() else None), fill=palette.TINTS[1], label="No answer"),
        Line(lengths, np.where(valid, force, np.nan), "Breaks"),
        Line(lengths, limit, "Floods or tips", color=palette.ORANGE, style="dashed"),
        marker(values.length, result.vertical_force if result.valid else result.limit_force, ""),
    ]
    if sweep.valid[-1]:
        marks.append(Rule(y=endless, label="Endless", style="dotted"))
    top = 2 * max(endless, 0.6 * result.vertical_force * result.valid)
    return Chart(
        "Which comes first?",
        Axis("Length of the floe", LENGTH, (0, longest)),
        Axis("Vertical force", FORCE, (0, top)),
        marks,
    )


def _table_chart(result: slope.FloeFailure) -> Chart:
    printed = slope.floe_table()
    curve = slope.floe_coefficients(length_ratio=np.append(_RATIOS, min(result.length_ratio, 5)))
    return Chart(
        "Against an endless sheet, same force",
        Axis("Length of the floe, a/L", limits=(0, 5)),
        Axis("Ratio", limits=(0, 4.4)),
        [
            Line(_RATIOS, curve.displacement_ratio[:-1], "Travel"),
            Points(printed.length_ratio, printed.displacement_ratio, "Table 1", marker="diamond"),
            Line(
                _RATIOS, curve.moment_factor[:-1] / slope.EMERGENCE_RATIO, "Moment", color=palette.GREEN, style="dashed"
            ),
            marker(result.length_ratio, result.moment_factor / slope.EMERGENCE_RATIO, ""),
        ],
    )


def _view(values: Values) -> View:
    sheet = _slope.sheet_of(values)
    # The verdict says what the solver's warning would.
    with quietly():
        result = slope.floe_failure(sheet, length=values.length, **_slope.face_of(values))
        charts = [_force_chart(values, sheet, result), _table_chart(result)]
    if result.valid:
        extra = slope.EMERGENCE_RATIO / result.moment_factor - 1
        verdict = "The whole floe stays afloat until it breaks. " + (
            f"Being short, it takes {100 * extra:.0f} % more force than an endless sheet."
            if extra > 0.015
            else "Its far end is too far away to matter: it is as good as endless."
        )
    else:
        event = "floods" if result.regime == "floods" else "tips out of the water"
        verdict = (
            f"The floe {event} under {FORCE(result.limit_force)}, after {DISPLACEMENT(result.limit_displacement)} of "
            f"travel and still unbroken. The formula has no answer here; the next lab shows whether it breaks at all."
        )

    def working() -> Working:
        steps = floe_working(sheet, values.width, values.length, result)
        if result.valid:
            steps.step("Slope factor", r"\phi", "", NUMBER(result.force_ratio))
            steps.step("Horizontal force", "P", r"[[\phi]]\,[[F]]", FORCE(result.horizontal_force))
        return steps

    return View(
        answers={
            "Vertical breaking force, F": FORCE(result.vertical_force) if result.valid else f"{result.regime} first",
            "Horizontal force, P": FORCE(result.horizontal_force) if result.valid else "–",
            "Break length": LENGTH(result.break_length) if result.valid else "–",
            "Length, a/L": NUMBER(result.length_ratio),
        },
        verdict=verdict,
        picture=_picture(values, sheet, result),
        charts=charts,
        working=working,
    )


FLOE = Lab(
    key="2b-floe",
    title="Shorten the floe",
    controls=[
        Slider("length", "Length of the floe", LENGTH, 40, 2, 80, step=1, limits=(0.5, 2000)),
        replace(_slope.THICKNESS_CONTROL, default=0.8),
        replace(_slope.PROPERTY_CONTROLS[0], default=0.5e6, group=""),
        _slope.DIRECTION_CONTROL,
        replace(_slope.SLOPE_CONTROL, group="The face"),
        replace(_slope.FRICTION_CONTROL, group="The face"),
        *_slope.PROPERTY_CONTROLS[1:],
    ],
    presets=[
        Preset(
            "Table 1: two beam lengths",
            {"length": 34.35},
            "The report gives 1.138 times the travel of an endless sheet.",
        ),
        Preset("Table 1: three beam lengths", {"length": 51.53}, "The report counts a floe as endless from here on."),
        Preset(
            "Thin, strong ice, three beam lengths",
            {"length": 10.83, "thickness": 0.1, "flexural_strength": 1e6},
            "Three beam lengths are not enough here: the far end floods first.",
        ),
    ],
    view=_view,
)
