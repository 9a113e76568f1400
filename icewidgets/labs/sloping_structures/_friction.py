"""Slope and friction turn the breaking force into a horizontal load, which acts on the sheet in return."""

from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Prediction,
    Preset,
    Rule,
    Slider,
    Span,
    Toggle,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, PERCENT, STRESS, THICKNESS
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ice, water
from solvers import IceSheet, InputError, slope

STEEPER_FACE = Prediction(
    "2a-steeper-face",
    "A face has rusted and its friction coefficient is now 0.4. At what slope does the ice stop sliding up it "
    "altogether?",
    ["About 22°", "About 45°", "About 68°", "Only at 90°"],
    right=2,
    explanation="Friction tilts the face's reaction by arctan 0.4 = 21.8°. At 90° − 21.8° = 68.2° the reaction is "
    "horizontal: it has no part left that lifts, however hard the ice pushes.",
)


def _contact_picture(values: Values, sheet: IceSheet, ratio: float | None) -> Picture:
    """The face's reaction on the ice, drawn at one length so that its direction tells the story."""
    h, sense = sheet.thickness, 1 if values.direction == "up" else -1
    contact = -sheet.draft if sense > 0 else sheet.freeboard
    lean = np.pi / 2 if ratio is None else np.arctan(ratio)
    normal = np.radians(values.slope_angle)
    across, up = 2.1 * h * np.sin(lean), contact + sense * 2.1 * h * np.cos(lean)
    square = (2.5 * h * np.sin(normal), contact + sense * 2.5 * h * np.cos(normal))
    marks: list[Mark] = [
        *water(),
        _slope.face_shape(contact, values.slope_angle, values.direction, 60 * h),
        ice([0, 200 * h], -sheet.draft, sheet.freeboard),
        Line(
            [0, square[0]],
            [contact, square[1]],
            "Square to the face",
            color=palette.GREY,
            style="dashed",
            width=1,
            pin=False,
        ),
        Line([0, across], [contact, up], "Reaction", color=palette.RED),
        Arrow(0, contact, across, up, color=palette.RED),
        Label(-0.15 * h, contact - sense * 0.75 * h, f"θ = {ANGLE(values.slope_angle)}", "left"),
        Label(across / 2, contact, "P", "below" if sense > 0 else "above", color=palette.BLUE),
    ]
    if ratio is not None:
        marks += [
            Arrow(0, contact, across, contact, color=palette.BLUE),
            Arrow(across, contact, across, up, color=palette.GREEN),
            Label(across, (contact + up) / 2, "F", "right", color=palette.GREEN),
        ]
    heights = sorted((contact - sense * 1.2 * h, contact + sense * 2.7 * h))
    return Picture(
        "The face's push on the ice",
        Axis("", LENGTH, (-1.8 * h, 2.8 * h), ticks={}),
        Axis("", LENGTH, (heights[0], heights[1]), ticks={}),
        marks,
        aspect=1.13,
        scale="true",
    )


def _force_chart(values: Values, sheet: IceSheet, jamming: float, crushing: float, force: float) -> Chart:
    angles = jamming * (1 - np.geomspace(0.98, 1e-4, 70))
    with quietly():
        bending = slope.static_failure(sheet, **_slope.face_of(values, slope_angle=angles))
    return Chart(
        "Horizontal force against slope",
        Axis("Slope angle", ANGLE, (0, 90)),
        Axis("Horizontal force", FORCE, (0.08 * min(bending.vertical_force[0], crushing), 4 * crushing), log=True),
        [
            Span(x=(jamming, None), fill=palette.TINTS[1], label="Jammed"),
            Line(angles, bending.horizontal_force, "Bending"),
            Line([0, 90], [crushing, crushing], "Crushing", color=palette.INK, style="dashed"),
            marker(values.slope_angle, force, ""),
        ],
    )


def _thrust_chart(values: Values, sheet: IceSheet, face: dict[str, Any], result: slope.Failure) -> Chart:
    x = np.linspace(0, 3 * sheet.beam_length, 60)
    with quietly():
        plain = slope.static_profile(sheet, width=values.width, x=x, direction=values.direction)
        thrust = slope.thrust_profile(sheet, x=x, **face)
    sense = 1 if values.direction == "up" else -1
    return Chart(
        "Bending moment at failure",
        Axis("Distance from the edge", LENGTH, (0, x[-1])),
        Axis("Moment", MOMENT),
        [
            Line(x, sense * plain.moment, "Vertical force alone", color=palette.INK, style="dashed"),
            Line(x, sense * thrust.moment, "With the edge thrust"),
            Rule(x=result.break_length, text="crack", color=palette.RED),
        ],
    )


def _view(values: Values) -> View:
    sheet, face = _slope.sheet_of(values), _slope.face_of(values)
    jamming = slope.jamming_angle(friction=values.friction)
    crushing = slope.crushing_force(
        thickness=sheet.thickness, width=values.width, crushing_strength=values.crushing_strength
    )
    plain = slope.static_failure(sheet, **face) if values.slope_angle < jamming - 1e-6 else None
    result: slope.Failure | None = plain
    charts, cautions, effect = [], [], ""
    if plain and values.edge_thrust:
        try:
            result = slope.thrust_failure(sheet, **face)
        except InputError as error:
            cautions.append(f"The edge thrust is left out, because the slope must be {error.allowed}.")
        else:
            charts.append(_thrust_chart(values, sheet, face, result))
            effect = (
                f" The edge thrust changes the force by {PERCENT(result.vertical_force / plain.vertical_force - 1):2}."
            )
    force = min(result.horizontal_force, crushing) if result else crushing
    if result is None:
        verdict = (
            f"Jammed: beyond {ANGLE(jamming)} friction holds the edge fast, so the face acts as a wall and "
            f"the ice crushes."
        )
    elif force < crushing:
        verdict = f"Bending governs, at {PERCENT(force / crushing):2} of the force that would crush the ice.{effect}"
    else:
        verdict = "Crushing governs: this close to jamming, the ice would crush before the face could bend it."

    def working() -> Working:
        given = {r"\mu": NUMBER(values.friction), "b": LENGTH(values.width), "h": THICKNESS(sheet.thickness)}
        steps = _slope.static_working(sheet, face, plain) if plain else Working(given)
        steps.step("Crushing strength", r"\sigma_c", "", STRESS(values.crushing_strength))
        steps.step("Crushing force", "P_c", r"[[\sigma_c]]\,[[b]]\,[[h]]", FORCE(crushing))
        steps.step("Jamming angle", r"\theta_j", r"90°-\arctan[[\mu]]", ANGLE(jamming))
        if isinstance(result, slope.ThrustFailure):
            steps.step(
                "With the thrust, the force that brings the net tension to σ is found by search",
                "F_t",
                "",
                FORCE(result.vertical_force),
            )
            steps.step("Horizontal force with the thrust", "P_t", r"[[\phi]]\,[[F_t]]", FORCE(result.horizontal_force))
        return steps

    return View(
        answers={
            "Horizontal force": FORCE(force),
            "Slope factor φ = P/F": NUMBER(result.force_ratio) if result else "jammed",
            "Jams at": ANGLE(jamming),
            "Crushing force": FORCE(crushing),
        },
        verdict=verdict,
        picture=_contact_picture(values, sheet, result.force_ratio if result else None),
        charts=[_force_chart(values, sheet, jamming, crushing, force), *charts],
        cautions=cautions,
        working=working,
    )


FRICTION = Lab(
    key="2a-friction",
    title="Steeper, rougher, jammed",
    controls=[
        _slope.SLOPE_CONTROL,
        _slope.FRICTION_CONTROL,
        _slope.THICKNESS_CONTROL,
        _slope.DIRECTION_CONTROL,
        Toggle("edge_thrust", "Let the thrust act on the sheet"),
        Slider("crushing_strength", "Crushing strength", STRESS, 2e6, 0.5e6, 5e6, group=_slope.MORE, limits=(1e5, 1e7)),
        *_slope.PROPERTY_CONTROLS,
    ],
    presets=[
        Preset(
            "Report, example 1 with edge thrust",
            {"edge_thrust": True},
            "The report gives F = 8400 N and P = 6700 N, to two figures.",
        ),
        Preset("A steep, rough face", {"slope_angle": 66, "friction": 0.4}),
    ],
    view=_view,
)
