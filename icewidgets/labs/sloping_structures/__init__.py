"""Chapter 2a: ice that breaks in bending against a slope."""

from icewidgets.labs.sloping_structures._bending import BENDING, THICKER_ICE
from icewidgets.labs.sloping_structures._exercises import (
    BREAK_LENGTH,
    HORIZONTAL_FORCE,
    JAMMING,
    MODEL_FORCE,
    PUSHING_DOWN,
)
from icewidgets.labs.sloping_structures._friction import FRICTION, STEEPER_FACE
from icewidgets.labs.sloping_structures._scaling import SCALING, SOFT_MODEL_ICE
from icewidgets.labs.sloping_structures._tank import FRICTIONLESS_THEORY, TANK

__all__ = [
    "BENDING",
    "BREAK_LENGTH",
    "FRICTION",
    "FRICTIONLESS_THEORY",
    "HORIZONTAL_FORCE",
    "JAMMING",
    "MODEL_FORCE",
    "PUSHING_DOWN",
    "SCALING",
    "SOFT_MODEL_ICE",
    "STEEPER_FACE",
    "TANK",
    "THICKER_ICE",
]
