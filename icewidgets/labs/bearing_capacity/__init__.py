"""Chapter 6c: what a floating sheet can carry."""

from icewidgets.labs.bearing_capacity._bowl import BOWL, WIDER_FOOTPRINT
from icewidgets.labs.bearing_capacity._exercises import EDGE_DISTANCE, FREEBOARD, LOAD_LIMIT, ONE_WHEEL, SHALLOWS
from icewidgets.labs.bearing_capacity._lesson import CHECK_THE_SOURCE, TRUST_THE_SOURCE
from icewidgets.labs.bearing_capacity._plan import PLAN, WORST_WHEEL
from icewidgets.labs.bearing_capacity._speed_and_flooding import NEARING_THE_SHORE, SPEED_AND_FLOODING

__all__ = [
    "BOWL",
    "CHECK_THE_SOURCE",
    "EDGE_DISTANCE",
    "FREEBOARD",
    "LOAD_LIMIT",
    "NEARING_THE_SHORE",
    "ONE_WHEEL",
    "PLAN",
    "SHALLOWS",
    "SPEED_AND_FLOODING",
    "TRUST_THE_SOURCE",
    "WIDER_FOOTPRINT",
    "WORST_WHEEL",
]
