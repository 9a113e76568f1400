"""Chapter 6a: the thrust of a warming sheet."""

from icewidgets.labs.thermal_thrust._exercises import CRACKS, CRIB, FREE_EXPANSION, READING, UNDER_SNOW
from icewidgets.labs.thermal_thrust._pier import PIER, SHARE_OF_A_PIER
from icewidgets.labs.thermal_thrust._table import TABLE, TWICE_THE_ICE
from icewidgets.labs.thermal_thrust._warming import QUICK_OR_SLOW, WARMING

__all__ = [
    "CRACKS",
    "CRIB",
    "FREE_EXPANSION",
    "PIER",
    "QUICK_OR_SLOW",
    "READING",
    "SHARE_OF_A_PIER",
    "TABLE",
    "TWICE_THE_ICE",
    "UNDER_SNOW",
    "WARMING",
]
