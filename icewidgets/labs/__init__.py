"""One package per chapter: what each of its labs asks, computes and draws, and its exercises."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec

from icewidgets.kit import Exercise, Lab, Prediction

__all__ = ["Contents", "chapter_keys", "contents"]

_PACKAGES = {
    "1a": "ice_properties",
    "1b": "ice_growth",
    "2a": "sloping_structures",
    "2b": "floes_and_speed",
    "2c": "tank_tests",
    "2d": "cones_and_ride_up",
    "3": "ridges",
    "4": "piles",
    "5": "rubble",
    "6a": "thermal_thrust",
    "6b": "bubblers",
    "6c": "bearing_capacity",
    "6d": "uplift",
    "6e": "harbor_design",
}


@dataclass(frozen=True)
class Contents:
    """What a chapter's package exports, by exported name."""

    labs: dict[str, Lab]
    predictions: dict[str, Prediction]
    exercises: dict[str, Exercise]


def chapter_keys() -> list[str]:
    return [key for key, name in _PACKAGES.items() if (spec := find_spec(f"{__name__}.{name}")) and spec.origin]


@cache
def contents(chapter: str) -> Contents:
    package = import_module(f"{__name__}.{_PACKAGES[chapter]}")
    exported = {name: item for name, item in vars(package).items() if name in package.__all__}
    return Contents(
        {name: item for name, item in exported.items() if isinstance(item, Lab)},
        {name: item for name, item in exported.items() if isinstance(item, Prediction)},
        {name: item for name, item in exported.items() if isinstance(item, Exercise)},
    )
