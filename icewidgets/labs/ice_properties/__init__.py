"""Chapter 1a: ice as a material."""

from icewidgets.labs.ice_properties._afloat import AFLOAT, SNOW_LOAD
from icewidgets.labs.ice_properties._exercises import BRINE, CRUSHING, FREEBOARD, GROWTH, PLATE_LENGTH
from icewidgets.labs.ice_properties._lake import LAKE, LAKE_BED
from icewidgets.labs.ice_properties._sea import SEA_ICE, SPRING_SEA_ICE
from icewidgets.labs.ice_properties._strength import FASTER_SQUEEZE, STRENGTH

__all__ = [
    "AFLOAT",
    "BRINE",
    "CRUSHING",
    "FASTER_SQUEEZE",
    "FREEBOARD",
    "GROWTH",
    "LAKE",
    "LAKE_BED",
    "PLATE_LENGTH",
    "SEA_ICE",
    "SNOW_LOAD",
    "SPRING_SEA_ICE",
    "STRENGTH",
]
