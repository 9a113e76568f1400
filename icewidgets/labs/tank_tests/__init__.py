"""Chapter 2c: strength and modulus from a lift test."""

from icewidgets.labs.tank_tests._errors import ERRORS, RULER_ERROR
from icewidgets.labs.tank_tests._exercises import (
    FORCE_NUMBER,
    MODULUS_ERROR,
    MODULUS_FROM_TRAVEL,
    STRENGTH_FROM_CRACK,
    THIN_STRENGTH,
)
from icewidgets.labs.tank_tests._own import OWN, WRONG_THICKNESS
from icewidgets.labs.tank_tests._report import REPORT, THREE_METHODS
from icewidgets.labs.tank_tests._virtual import STIFFER_ICE, VIRTUAL

__all__ = [
    "ERRORS",
    "FORCE_NUMBER",
    "MODULUS_ERROR",
    "MODULUS_FROM_TRAVEL",
    "OWN",
    "REPORT",
    "RULER_ERROR",
    "STIFFER_ICE",
    "STRENGTH_FROM_CRACK",
    "THIN_STRENGTH",
    "THREE_METHODS",
    "VIRTUAL",
    "WRONG_THICKNESS",
]
