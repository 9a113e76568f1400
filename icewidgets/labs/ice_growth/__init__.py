"""Chapter 1b: from air temperatures to a design ice thickness."""

from icewidgets.labs.ice_growth._coefficient import COEFFICIENT, REAL_LAKE
from icewidgets.labs.ice_growth._design import DESIGN, RARER_WINTER
from icewidgets.labs.ice_growth._exercises import DEGREE_DAYS, DESIGN_ICE, FORECAST, MIXED_UNITS, UNDER_SNOW
from icewidgets.labs.ice_growth._towns import COLDER_TOWN, TOWNS
from icewidgets.labs.ice_growth._winter import BLANKET, WINTER

__all__ = [
    "BLANKET",
    "COEFFICIENT",
    "COLDER_TOWN",
    "DEGREE_DAYS",
    "DESIGN",
    "DESIGN_ICE",
    "FORECAST",
    "MIXED_UNITS",
    "RARER_WINTER",
    "REAL_LAKE",
    "TOWNS",
    "UNDER_SNOW",
    "WINTER",
]
