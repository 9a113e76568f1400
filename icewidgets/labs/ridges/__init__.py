"""Chapter 3: a cone that breaks a ridge frozen into a sheet."""

from icewidgets.labs.ridges._exercises import FLANGE, FULL_SCALE, LONE_RIDGE, NEUTRAL_AXIS, ONSET
from icewidgets.labs.ridges._hinge import FIRST_CRACK, HINGE
from icewidgets.labs.ridges._numbers import MISSING_SHEET, NUMBERS
from icewidgets.labs.ridges._widths import WIDER_RIDGE, WIDTHS

__all__ = [
    "FIRST_CRACK",
    "FLANGE",
    "FULL_SCALE",
    "HINGE",
    "LONE_RIDGE",
    "MISSING_SHEET",
    "NEUTRAL_AXIS",
    "NUMBERS",
    "ONSET",
    "WIDER_RIDGE",
    "WIDTHS",
]
