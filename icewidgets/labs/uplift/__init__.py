"""Chapter 6d: ice that lifts, hangs on and pushes a harbor's structures."""

from icewidgets.labs.uplift._bracket import BEST_REMEDY, BRACKET
from icewidgets.labs.uplift._buckling import BUCKLING, WHAT_BUCKLES
from icewidgets.labs.uplift._exercises import BREAKWATER, BULKHEAD, HANGING_ICE, LEAST_UPLIFT, SLIPPERY_JACKET
from icewidgets.labs.uplift._seiche import HOW_MUCH_RISE, SEICHE
from icewidgets.labs.uplift._walls import WALL_OR_PILE, WALLS

__all__ = [
    "BEST_REMEDY",
    "BRACKET",
    "BREAKWATER",
    "BUCKLING",
    "BULKHEAD",
    "HANGING_ICE",
    "HOW_MUCH_RISE",
    "LEAST_UPLIFT",
    "SEICHE",
    "SLIPPERY_JACKET",
    "WALLS",
    "WALL_OR_PILE",
    "WHAT_BUCKLES",
]
