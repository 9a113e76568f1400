"""The stresses inside a sail as a map, with a movable section and Mohr's circle: the paper's figures 2 to 4."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Choice,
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
    Shape,
    Slider,
    Values,
    View,
    Working,
    contour,
    palette,
    quietly,
)
from icewidgets.kit.quantities import LINE_FORCE, NUMBER, PERCENT, STRESS
from icewidgets.labs._drawing import ICE, roomy
from icewidgets.labs.rubble import _shared
from solvers import rubble

WEAKEST_PLACE = Prediction(
    "5-weakest-place",
    "Far inside the pile the push is spread evenly over the height. Where is the rubble nearest to failing?",
    ["At the top", "Half-way up", "At the water line, where the stresses are largest"],
    right=0,
    explanation="Loose blocks are strong only when something presses them together. At the top nothing does, so the "
    "smallest push lifts them. The highest stress is not the weakest place.",
)

_FIELDS = {
    "ratio": "Mohr-Coulomb ratio",
    "horizontal": "Horizontal stress",
    "vertical": "Vertical stress",
    "shear": "Shear stress",
}
# Each stress's colour scale ends at this multiple of γH.
_FULL_SCALE = {"horizontal": 2.5, "vertical": 2.0, "shear": 1.0}
_REACH = 3.2
_X, _Y = (np.arange(160) + 0.5) * _REACH / 160, (np.arange(50) + 0.5) / 50


@lru_cache(maxsize=4)
def _map(
    field: str, friction_angle: float, line_force: float, height: float, unit_weight: float, diffusion: float
) -> list[Mark]:
    found = rubble.stresses(
        x=height * _X,
        y=height * _Y[:, None],
        line_force=line_force,
        height=height,
        unit_weight=unit_weight,
        diffusion=diffusion,
    )
    x, y = _shared.surface(diffusion)
    above = _Y[:, None] - np.interp(_X, x, y)
    # The map runs a little past the surface, and the sky is drawn over its ragged edge.
    shown = np.where(above < 0.04, getattr(found, field), np.nan)
    if field == "ratio":
        colours = Map(_X, _Y, shown, _FIELDS[field], limits=(0, 1), colors=palette.HEAT[:5])
    else:
        largest = float(f"{_FULL_SCALE[field] * unit_weight * height:.2g}")
        colours = Map(
            _X, _Y, shown, _FIELDS[field], quantity=STRESS, limits=(0, largest), colors=palette.SEQUENTIAL[:5]
        )
    margin = np.where(above < 0.01, found.passive_margin(friction_angle=friction_angle), np.nan)
    rows, columns = np.nonzero(margin[2::4, 2::4] > 0)
    x = np.minimum(x, _REACH)
    return [
        colours,
        Shape([*x, _REACH, -0.1, -0.1], [*y, 1.1, 1.1, 0], fill=palette.WHITE),
        Line(x, y, color=ICE["edge"]),
        contour(_X, _Y, margin, 0, color=palette.INK, pin=True),
        Points(_X[2::4][columns], _Y[2::4][rows], "Failing: pushed upward", size=18),
    ]


def _moved(values: Values, index: int, x: float, y: float) -> dict[str, float]:
    return {"distance": round(min(max(x, 0.1), 3), 2), "level": round(min(max(y, 0), 1), 2)}


def _profiles(section: rubble.Stresses, levels: np.ndarray, level: float, widest: float) -> Chart:
    return Chart(
        "Up the section (figures 3 and 4)",
        Axis("Stress", STRESS, (0, widest)),
        Axis("y/H", limits=(0, 1)),
        [
            Line(section.horizontal, levels, "Horizontal"),
            Line(section.vertical, levels, "Vertical", color=palette.GREEN, style="dashed"),
            Line(section.shear, levels, "Shear", color=palette.RED, style="dotted"),
            Line([0, 9 * widest], [level, level], color=palette.GHOST),
        ],
    )


def _mohr(point: rubble.Stresses, friction_angle: float, widest: float) -> Picture:
    rim = point.centre + point.radius * np.exp(1j * np.linspace(0, 2 * np.pi, 49))
    half = max(0.25 * widest, 1.1 * point.radius)
    limit = 9 * widest * np.exp(1j * np.radians(friction_angle))
    marks: list[Mark] = [
        Shape(
            [0, limit.real, limit.real],
            [0, limit.imag, -limit.imag],
            "Rubble holds",
            fill=palette.TINTS[2],
            edge=palette.GREEN,
        ),
        Line(rim.real, rim.imag, "This point", color=palette.INK),
        Line([point.horizontal, point.vertical], [point.shear, -point.shear], color=palette.GREY),
        Points([point.horizontal, point.vertical], [point.shear, -point.shear], color=palette.RED),
        Label(point.horizontal, point.shear, "x", "right" if point.horizontal >= point.vertical else "left"),
        Label(point.vertical, -point.shear, "y", "left" if point.horizontal >= point.vertical else "right"),
    ]
    return Picture(
        "Mohr's circle",
        Axis("Normal stress", STRESS, (-0.3 * half, 3.94 * half)),
        Axis("Shear", STRESS, (-half, half)),
        marks,
        aspect=350 / 165,
        scale="true",
    )


def point_working(point: rubble.Stresses) -> Working:
    known = {r"\sigma_x": STRESS(point.horizontal), r"\sigma_y": STRESS(point.vertical), r"\tau": STRESS(point.shear)}
    return (
        Working(known)
        .step("Centre of Mohr's circle", "s", r"([[\sigma_x]]+[[\sigma_y]])/2", STRESS(point.centre))
        .step(
            "Its radius",
            "r",
            r"\sqrt{\left(\frac{[[\sigma_x]]-[[\sigma_y]]}{2}\right)^2+[[\tau]]^2}",
            STRESS(point.radius),
        )
        .step("Mohr-Coulomb ratio", "m", "[[r]]/[[s]]", NUMBER(point.ratio))
    )


def _view(values: Values) -> View:
    height, angle, weight = values.height, values.friction_angle, values.unit_weight
    force = values.push * rubble.line_force(height=height, unit_weight=weight, friction_angle=angle)
    load: dict[str, Any] = {"line_force": force, "height": height, "unit_weight": weight, "diffusion": values.diffusion}
    top = float(np.interp(values.distance, *_shared.surface(values.diffusion)))
    level, levels = min(values.level, top), np.linspace(0, top, 41)
    point = rubble.stresses(x=values.distance * height, y=level * height, **load)
    section = rubble.stresses(x=values.distance * height, y=levels * height, **load)
    with quietly():
        zone = rubble.failure_zone(friction_angle=angle, **load)
        field = _map(values.field, angle, **load)
    limit = np.sin(np.radians(angle))
    if point.failing(friction_angle=angle):
        state = "has reached {}: the blocks here are being pushed upward."
    elif point.ratio >= limit:
        state = (
            "has reached {}, but the vertical stress is the larger: the blocks here slump, and do not raise the pile."
        )
    else:
        state = "is below {}: the rubble here holds."
    marks: list[Mark] = [
        *field,
        Arrow(-0.5, 0.03, 0, 0.03, color=palette.RED),
        Label(-0.27, 0.06, f"{LINE_FORCE(force)}", color=palette.RED),
        Line([values.distance] * 2, [0, 1.08], color=palette.BLUE, style="dashed"),
        Handles([values.distance], [level], _moved, "Drag me"),
    ]
    scale = weight * height
    widest = scale * roomy(max(section.horizontal.max(), section.vertical.max()) / scale, (2.2,))
    return View(
        answers={
            "Mohr-Coulomb ratio": NUMBER(point.ratio),
            "Push on the sail": LINE_FORCE(force),
            "Failing layer, far in": PERCENT(zone.top_layer_depth / height),
        },
        verdict=f"{'The point is held at the surface. ' if values.level > top else ''}The ratio "
        f"{state.format(f'sin φ = {NUMBER(limit)}')}",
        picture=Picture(
            "Inside the sail (figure 2)",
            Axis("Distance from the apex, x/H", limits=(-0.6, _REACH)),
            Axis("y/H", limits=(0, 1.08)),
            marks,
            aspect=3.8 / 1.08,
        ),
        charts=[_profiles(section, levels, level, widest), _mohr(point, angle, widest)],
        working=lambda: point_working(point),
    )


STRESSES = Lab(
    key="5-stresses",
    title="Look inside the pile",
    controls=[
        Choice("field", "Map of", _FIELDS, "ratio"),
        Slider("distance", "Section at x/H", NUMBER, 0.8, 0.1, 3, step=0.05, limits=(0.01, 1000)),
        Slider("level", "Point at y/H", NUMBER, 0.6, 0, 1, step=0.02),
        Slider("push", "Push ÷ limiting push", PERCENT, 1, 0.2, 2, step=0.05),
        _shared.FRICTION_CONTROL,
        _shared.DIFFUSION_CONTROL,
        replace(_shared.HEIGHT_CONTROL, group=_shared.MORE),
        _shared.WEIGHT_CONTROL,
    ],
    presets=[
        Preset("Paper, figure 2: at the limit", {}, "The paper draws this case for φ = 50° and ν = 0.4."),
        Preset(
            "Far in, a tenth below the top",
            {"distance": 3, "level": 0.9},
            "The circle just touches the failure lines. This point fixes the paper's 0.76.",
        ),
        Preset("Still growing", {"push": 2}),
    ],
    view=_view,
)
