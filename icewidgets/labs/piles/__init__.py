"""Chapter 4: ice that crushes against a vertical pile."""

from icewidgets.labs.piles._cold import COLD, COLD_SNAP
from icewidgets.labs.piles._exercises import CREEPING_FLOE, DRIFTING_FLOE, MARINA_PILE, TRANSITION_SPEED, WIDE_PIER
from icewidgets.labs.piles._rules import RULES, THIN_ICE
from icewidgets.labs.piles._size import SIZE, WIDER_PILE
from icewidgets.labs.piles._speed import CRUSHING, FASTER_ICE

__all__ = [
    "COLD",
    "COLD_SNAP",
    "CREEPING_FLOE",
    "CRUSHING",
    "DRIFTING_FLOE",
    "FASTER_ICE",
    "MARINA_PILE",
    "RULES",
    "SIZE",
    "THIN_ICE",
    "TRANSITION_SPEED",
    "WIDER_PILE",
    "WIDE_PIER",
]
