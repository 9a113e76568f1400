"""Chapter 2b: floes of finite length, the numerical beam, and ice at speed."""

from icewidgets.labs.floes_and_speed._exercises import ENDLESS_FLOE, FLOE_FORCE, FLOODING, TIME_SCALE, TIME_TO_BREAK
from icewidgets.labs.floes_and_speed._floe import FLOE, SHORTER_FLOE
from icewidgets.labs.floes_and_speed._numerical import FLOODED_END, NUMERICAL
from icewidgets.labs.floes_and_speed._unsteady import FASTER_ICE, FIRST_CONTACT, SPEED_SWEEP, WAVE

__all__ = [
    "ENDLESS_FLOE",
    "FASTER_ICE",
    "FIRST_CONTACT",
    "FLOE",
    "FLOE_FORCE",
    "FLOODED_END",
    "FLOODING",
    "NUMERICAL",
    "SHORTER_FLOE",
    "SPEED_SWEEP",
    "TIME_SCALE",
    "TIME_TO_BREAK",
    "WAVE",
]
