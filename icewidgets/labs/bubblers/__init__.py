"""Chapter 6b: keeping ice thin with bubbles of air."""

from icewidgets.labs.bubblers._exercises import COMPRESSOR, EQUILIBRIUM, MELT_TIME, MORE_AIR, RESERVE
from icewidgets.labs.bubblers._melt_out import MELT_OUT, SEALED_BASIN
from icewidgets.labs.bubblers._plume import HALF_THE_AIR, PLUME
from icewidgets.labs.bubblers._supply import SMALLER_HOLES, SUPPLY

__all__ = [
    "COMPRESSOR",
    "EQUILIBRIUM",
    "HALF_THE_AIR",
    "MELT_OUT",
    "MELT_TIME",
    "MORE_AIR",
    "PLUME",
    "RESERVE",
    "SEALED_BASIN",
    "SMALLER_HOLES",
    "SUPPLY",
]
