"""The stress model against the potential-energy method: the paper's figure 6."""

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
    Points,
    Prediction,
    Preset,
    Shape,
    Slider,
    Values,
    View,
    Working,
    box,
    palette,
)
from icewidgets.kit.quantities import LENGTH, LINE_FORCE, NUMBER, THICKNESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE, roomy, water
from icewidgets.labs.rubble import _shared
from solvers import GRAVITY, rubble

JUST_LIFTING = Prediction(
    "5-just-lifting",
    f"A sheet {THICKNESS(0.5)} thick builds a sail {LENGTH(5)} high. How much of the push goes into lifting the ice?",
    ["Nearly all of it", "About half", "About a tenth"],
    right=2,
    explanation=f"Lifting takes {LINE_FORCE(11e3)}, and the stress model asks for {LINE_FORCE(125e3)}. The rest of the "
    "work goes into forcing blocks past one another.",
)

ICE_DENSITY = 917


def lifting_step(working: Working, thickness: float, force: float) -> Working:
    """The potential-energy force, added to steps that know H."""
    return (
        working.step("Thickness of the sheet", "h", "", THICKNESS(thickness))
        .step("Unit weight of solid ice", r"\gamma_i", "", UNIT_WEIGHT(ICE_DENSITY * GRAVITY))
        .step("Force that only lifts the ice", "F_e", r"[[\gamma_i]]\,[[H]]\,[[h]]/2", LINE_FORCE(force))
    )


def _picture(height: float, thickness: float, force: float, lifting: float) -> Picture:
    size = roomy(height, (10,))
    x, y = _shared.surface()
    climb = height * (x[:-1] + 1j * y[:-1])
    layer = np.concatenate([climb, climb[::-1] + thickness * 1j * np.exp(1j * np.angle(climb[1]))])
    start, longest = -0.55 * size, 1.5 * size / max(force, lifting)
    marks: list[Mark] = [
        *water(),
        _shared.heap(height, 1.5 * size, pin=True),
        box(-size, 0, -0.9 * thickness, 0.1 * thickness, **ICE),
        Shape(layer.real, layer.imag, "One layer, lifted", fill="#f7d5b5", edge=palette.RED),
        _shared.blocks(height, 1.5 * size, size / 11),
        Label(start, -0.22 * size, f"moving the rubble: {LINE_FORCE(force)}", "right", color=palette.INK),
        Arrow(start, -0.3 * size, start + longest * force, -0.3 * size, color=palette.BLUE),
        Label(start, -0.42 * size, f"only lifting: {LINE_FORCE(lifting)}", "right", color=palette.INK),
        Arrow(start, -0.5 * size, start + longest * lifting, -0.5 * size, color=palette.RED),
    ]
    return Picture(
        "Two ways to build a sail (keel not drawn)",
        Axis("Distance from the apex", LENGTH, (-0.65 * size, 1.35 * size)),
        Axis("Height", LENGTH, (-0.58 * size, 1.1 * size)),
        marks,
        aspect=1.2,
        scale="true",
    )


def _view(values: Values) -> View:
    # The present height comes last, so one call serves the answers and the curves.
    heights = np.append(np.geomspace(min(0.5, values.height), roomy(values.height, (10,)), 40), values.height)
    force = rubble.line_force(height=heights, unit_weight=values.unit_weight, friction_angle=values.friction_angle)
    lifting, sliding = (
        rubble.potential_energy_force(
            height=heights, thickness=values.thickness, density=ICE_DENSITY, friction_share=share
        )
        for share in (0, rubble.SLIDING_FRICTION_SHARE)
    )
    ratio = force[-1] / lifting[-1]
    curves: list[Mark] = [
        Line(heights[:-1], force[:-1], "Stress model"),
        Line(heights[:-1], sliding[:-1], "Energy and friction", color=palette.GREEN, style="dotted"),
        Line(heights[:-1], lifting[:-1], "Energy", color=palette.RED, style="dashed"),
        Points(values.height, [force[-1], lifting[-1]], color=palette.INK),
    ]
    cautions = (
        ["The pile is hardly higher than one block, so it is no granular mass. Trust the larger force."]
        if ratio < 1
        else []
    )
    return View(
        answers={
            "Stress model": LINE_FORCE(force[-1]),
            "Potential energy": LINE_FORCE(lifting[-1]),
            "Energy and friction": LINE_FORCE(sliding[-1]),
        },
        verdict=f"The stress model gives {NUMBER(ratio):2} times the force of lifting alone. The sheet's thickness "
        f"has no effect on the stress model.",
        picture=_picture(values.height, values.thickness, force[-1], lifting[-1]),
        charts=[
            Chart(
                "The two methods (figure 6)",
                Axis("Height of the sail", LENGTH, (0, 1.03 * heights[-2])),
                Axis("Push", LINE_FORCE, log=True),
                curves,
            )
        ],
        cautions=cautions,
        working=lambda: lifting_step(
            _shared.force_working(values.height, values.unit_weight, values.friction_angle),
            values.thickness,
            lifting[-1],
        ).step("With friction", "F_f", r"1.2\,[[F_e]]", LINE_FORCE(sliding[-1])),
    )


ENERGY = Lab(
    key="5-energy",
    title="Is lifting the ice enough?",
    controls=[
        _shared.HEIGHT_CONTROL,
        Slider("thickness", "Sheet thickness", THICKNESS, 0.5, 0.1, 2, step=0.05, limits=(0.02, 5)),
        _shared.FRICTION_CONTROL,
        _shared.WEIGHT_CONTROL,
    ],
    presets=[
        Preset(
            "Paper, figure 6", {}, "The unit weight and friction angle are the paper's. The thickness is an example."
        ),
        Preset("A tall pile of thin ice", {"height": 10, "thickness": 0.3}),
    ],
    view=_view,
)
