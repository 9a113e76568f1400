"""How water, ice and structures look in every chapter."""

from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike

from icewidgets.kit import Mark, Rule, Shape, Span, band, palette

WATER = "#c5e0f0"
ICE: dict[str, Any] = {"fill": "#f8fcff", "edge": "#41647c"}
SNOW: dict[str, Any] = {"fill": "#ffffff", "edge": "#aab7c1"}
STRUCTURE: dict[str, Any] = {"fill": "#a9b0b6", "edge": "#56616a"}
GROUND: dict[str, Any] = {"fill": "#dccdb0", "edge": "#93805a"}


def water(level: float = 0.0) -> list[Mark]:
    return [Span(y=(None, level), fill=WATER), Rule(y=level, color=palette.BLUE, style="dotted")]


def ice(x: ArrayLike, bottom: ArrayLike, top: ArrayLike, label: str = "", **style: Any) -> Shape:
    return band(x, bottom, top, label, **(ICE | style))


def roomy(size: float, frames: Sequence[float] = ()) -> float:
    """The first of `frames`, or else of 1, 2, 5, 10 …, that holds `size`: a picture's frame then changes seldom."""
    ladder = (step * 10.0**power for power in range(-6, 12) for step in (1, 2, 5))
    return next(frame for frame in (*frames, *ladder) if frame >= size)
