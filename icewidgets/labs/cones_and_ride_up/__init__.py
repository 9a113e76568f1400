"""Chapter 2d: design loads on slopes and cones."""

from icewidgets.labs.cones_and_ride_up._best import BEST_SLOPE, ROUGHER_FACE
from icewidgets.labs.cones_and_ride_up._cone import CONE, WIDER_CONE
from icewidgets.labs.cones_and_ride_up._exercises import BREAKING, RIDING_UP, RING_CRACK, TURNING
from icewidgets.labs.cones_and_ride_up._parts import BREAKING_SHARE, FIVE_PARTS

__all__ = [
    "BEST_SLOPE",
    "BREAKING",
    "BREAKING_SHARE",
    "CONE",
    "FIVE_PARTS",
    "RIDING_UP",
    "RING_CRACK",
    "ROUGHER_FACE",
    "TURNING",
    "WIDER_CONE",
]
