"""What the rubble labs share: controls, the outline of a pile and the worked steps."""

from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.kit import Line, Shape, Slider, Working, palette
from icewidgets.kit.quantities import ANGLE, LENGTH, LINE_FORCE, NUMBER, PERCENT, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE
from solvers import rubble

MORE = "The rubble"
RUBBLE: dict[str, Any] = {"fill": "#e6edf2", "edge": ICE["edge"]}
PAPER_DIFFUSION = 0.4
FRICTION_CONTROL = Slider("friction_angle", "Friction angle, φ", ANGLE, 50, 45, 55, step=0.5, limits=(20, 70))
DIFFUSION_CONTROL = Slider(
    "diffusion", "Diffusion coefficient, ν", NUMBER, PAPER_DIFFUSION, 0.27, 0.45, step=0.01, limits=(0.1, 1)
)
HEIGHT_CONTROL = Slider("height", "Height of the sail", LENGTH, 5, 1, 10, step=0.1, limits=(0.1, 50))
WEIGHT_CONTROL = Slider(
    "unit_weight",
    "Unit weight",
    UNIT_WEIGHT,
    rubble.SAIL_UNIT_WEIGHT,
    5000,
    8000,
    step=100,
    group=MORE,
    limits=(300, 9500),
)


@lru_cache(maxsize=64)
def surface(diffusion: float = PAPER_DIFFUSION) -> tuple[np.ndarray, np.ndarray]:
    """x/H and y/H along the surface of any pile, out to far beyond a picture's edge."""
    x = np.append(np.linspace(0, 0.42, 22) / np.sqrt(diffusion), 1000)
    return x, rubble.surface_height(x=x, height=1, diffusion=diffusion)


def heap(height: float, length: float, label: str = "", diffusion: float = PAPER_DIFFUSION, **style: Any) -> Shape:
    """A sail, or with a negative height a keel, cut off at `length`."""
    x, y = surface(diffusion)
    along = np.append(abs(height) * x[abs(height) * x < length], length)
    return Shape(
        np.append(along, length), np.append(height * np.interp(along, abs(height) * x, y), 0), label, **(RUBBLE | style)
    )


def blocks(height: float, length: float, size: float) -> Line:
    """Short strokes at all angles that stand for the blocks of a `heap`, about `size` apart."""
    across, up = np.meshgrid(np.arange(0.5, length / size - 0.5), np.arange(0.5, min(abs(height) / size, 40)))
    turn = np.exp(1j * (across * 2.4 + up**2 * 1.7))
    centres = size * (across + 1j * up + 0.2 * turn**3)
    x, y = surface()
    inside = centres.imag + 0.45 * size < abs(height) * np.interp(centres.real, abs(height) * x, y)
    strokes = (centres[inside, None] + 0.3 * size * turn[inside, None] * np.array([-1, 1, np.nan])).ravel()
    return Line(strokes.real, np.sign(height) * strokes.imag, color=palette.GHOST, width=2)


def coefficient_working(known: dict[str, Any], friction_angle: float, top_layer: float = 0.1) -> Working:
    """The steps to C in F = CγH²."""
    return (
        Working(known | {r"\varphi": ANGLE(friction_angle), "t": PERCENT(top_layer)})
        .step(
            "Passive coefficient",
            "K_p",
            r"\tan^2(45°+[[\varphi]]/2)",
            NUMBER(rubble.passive_coefficient(friction_angle=friction_angle)),
        )
        .step(
            "Force coefficient",
            "C",
            r"[[t]]\,[[K_p]]",
            NUMBER(rubble.force_coefficient(friction_angle=friction_angle, top_layer=top_layer)),
        )
    )


def force_working(height: float, unit_weight: float, friction_angle: float, top_layer: float = 0.1) -> Working:
    force = rubble.line_force(
        height=height, unit_weight=unit_weight, friction_angle=friction_angle, top_layer=top_layer
    )
    known = {"H": LENGTH(height), r"\gamma_r": UNIT_WEIGHT(unit_weight)}
    return coefficient_working(known, friction_angle, top_layer).step(
        "Force at the limiting height", "F", r"[[C]]\,[[\gamma_r]]\,[[H]]^2", LINE_FORCE(force)
    )
