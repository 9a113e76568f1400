"""What the friction angle, the diffusion coefficient and the top layer each change."""

from functools import lru_cache
from typing import Any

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
    Slider,
    Values,
    View,
    band,
    contour,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ANGLE, LENGTH, LINE_FORCE, NUMBER, PERCENT
from icewidgets.labs._drawing import roomy
from icewidgets.labs.rubble import _shared
from solvers import rubble

UNMEASURED = Prediction(
    "5-unmeasured",
    "The paper had no measurement of ν for ice rubble. If it were 0.27 and not 0.4, the force for a given height "
    "would be…",
    ["about a third lower", "the same", "about half as much again"],
    right=1,
    explanation="ν sets how soon the push spreads over the whole height, but the limit is fixed far in, where the "
    "spreading is over. The friction angle is the number to worry about.",
)

_X, _Y = np.append(np.linspace(0.3, 1.5, 31), (2, 6)), np.linspace(0, 1, 21)
_DIFFUSIONS = np.linspace(0.27, 0.45, 3)


def _unit_pile(friction_angle: float, top_layer: float) -> dict[str, Any]:
    return {
        "line_force": rubble.force_coefficient(friction_angle=friction_angle, top_layer=top_layer),
        "height": 1,
        "unit_weight": 1,
    }


@lru_cache(maxsize=8)
def _edge(friction_angle: float, top_layer: float, diffusion: float) -> Line:
    """The edge of the failure zone, in units of the height."""
    field = rubble.stresses(x=_X, y=_Y[:, None], diffusion=diffusion, **_unit_pile(friction_angle, top_layer))
    inside = _Y[:, None] < np.interp(_X, *_shared.surface(diffusion)) + 0.03
    return contour(_X, _Y, np.where(inside, field.passive_margin(friction_angle=friction_angle), np.nan), 0)


@lru_cache(maxsize=8)
def _zone_curves(friction_angle: float, top_layer: float) -> list[Mark]:
    zones = rubble.failure_zone(
        friction_angle=friction_angle, diffusion=_DIFFUSIONS, **_unit_pile(friction_angle, top_layer)
    )
    return [
        Line(_DIFFUSIONS, zones.end_distance, "Its end, x/H"),
        Line(_DIFFUSIONS, zones.lowest_level, "Its foot, y/H", color=palette.GREEN, style="dashed"),
    ]


def _view(values: Values) -> View:
    angle, layer, diffusion = values.friction_angle, values.top_layer, values.diffusion
    unit = _unit_pile(angle, layer)
    zone = rubble.failure_zone(friction_angle=angle, diffusion=diffusion, **unit)
    heights = np.append(np.linspace(0, roomy(values.height, (10,)), 25), values.height)
    with quietly():
        low, high, own = rubble.line_force(
            height=heights,
            unit_weight=values.unit_weight,
            friction_angle=np.array([[45], [55], [angle]]),
            top_layer=layer,
        )
        edge, paper, curves = (
            _edge(angle, layer, diffusion),
            _edge(50, 0.1, _shared.PAPER_DIFFUSION),
            _zone_curves(angle, layer),
        )
        outline = _shared.heap(1, 6, diffusion=diffusion)
    marks: list[Mark] = [
        outline,
        Line(edge.x, edge.y, "Edge of the failure zone", color=palette.RED),
        Line(paper.x, paper.y, "With the paper's values", color=palette.GREY, width=1, pin=False),
        Label(2.4, 1, "the top layer always fails", color=palette.RED),
        Label(2.4, 0.15, "the rest holds"),
    ]
    # Under a light push no lobe hangs below the top layer, and the zone found is the small patch at the apex.
    deep = zone.lowest_level < 1 - layer - 0.02
    if deep:
        wedge = f"Apex to the end of the deep zone: {ANGLE(zone.wedge_angle):2}"
        marks += [
            Line([0, zone.end_distance], [0, 1], wedge, color=palette.BLUE, style="dashed", pin=False),
            Label(zone.end_distance, 0.6, "← the deep zone fails", "right", color=palette.RED),
        ]
    extent = f"which ends at x/H = {NUMBER(zone.end_distance):2}" if deep else "which this light push does not open"
    forces: list[Mark] = [
        band(heights[:-1], low[:-1], high[:-1], "φ from 45° to 55°"),
        Line(heights[:-1], own[:-1], "This φ, any ν"),
        marker(values.height, own[-1], ""),
    ]
    change = unit["line_force"] / rubble.force_coefficient() - 1
    compared = (
        "the paper's value"
        if abs(change) < 1e-9
        else f"{PERCENT(abs(change)):2} {'above' if change > 0 else 'below'} the paper's value"
    )
    return View(
        answers={"Force coefficient, C": NUMBER(unit["line_force"]), "Push on the sail": LINE_FORCE(own[-1])},
        verdict=f"C is {compared}. ν has no effect on it: it changes only the slope and the deep failure zone, "
        f"{extent}.",
        picture=Picture(
            "The failure zone at the limiting height",
            Axis("Distance from the apex, x/H", limits=(-0.3, 3.9)),
            Axis("y/H", limits=(0, 1.2)),
            marks,
            aspect=3.9,
            scale="true",
        ),
        charts=[
            Chart(
                "Force against height (figure 5)",
                Axis("Height of the sail", LENGTH, (0, heights[-2])),
                Axis("Push", LINE_FORCE),
                forces,
            ),
            Chart(
                "The deep failure zone",
                Axis("Diffusion coefficient, ν", limits=(min(0.26, diffusion), max(0.46, diffusion))),
                Axis("x/H and y/H", limits=None if deep else (0, 1.1)),
                [*curves, Points(diffusion, [zone.end_distance, zone.lowest_level], color=palette.RED, size=110)]
                if deep
                else [Label(0.36, 0.5, "none at this push")],
            ),
        ],
        working=lambda: _shared.force_working(values.height, values.unit_weight, angle, layer),
    )


SENSITIVITY = Lab(
    key="5-sensitivity",
    title="Which guesses matter?",
    controls=[
        _shared.DIFFUSION_CONTROL,
        _shared.FRICTION_CONTROL,
        Slider("top_layer", "Top layer that may fail", PERCENT, 0.1, 0.05, 0.2, step=0.01),
        _shared.HEIGHT_CONTROL,
        _shared.WEIGHT_CONTROL,
    ],
    presets=[
        Preset("Paper, equation 13", {}, "The paper gives C = 0.76, and a wedge of about 45°."),
        Preset("Paper: the low end of both ranges", {"friction_angle": 45, "diffusion": 0.27}),
        Preset("Paper: the high end of both ranges", {"friction_angle": 55, "diffusion": 0.45}),
    ],
    view=_view,
)
