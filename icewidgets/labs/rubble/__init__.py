"""Chapter 5: how high an advancing sheet can pile its own rubble."""

from icewidgets.labs.rubble._energy import ENERGY, JUST_LIFTING
from icewidgets.labs.rubble._exercises import KEEL_DEPTH, LIFTING, MOHR_RATIO, SAIL_FORCE, SAIL_HEIGHT, WHOLE_PUSH
from icewidgets.labs.rubble._pileup import HARDER_PUSH, PILEUP
from icewidgets.labs.rubble._sensitivity import SENSITIVITY, UNMEASURED
from icewidgets.labs.rubble._stresses import STRESSES, WEAKEST_PLACE

__all__ = [
    "ENERGY",
    "HARDER_PUSH",
    "JUST_LIFTING",
    "KEEL_DEPTH",
    "LIFTING",
    "MOHR_RATIO",
    "PILEUP",
    "SAIL_FORCE",
    "SAIL_HEIGHT",
    "SENSITIVITY",
    "STRESSES",
    "UNMEASURED",
    "WEAKEST_PLACE",
    "WHOLE_PUSH",
]
