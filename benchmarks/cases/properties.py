"""Speed cases for ice properties and sea ice."""

from collections.abc import Callable

from solvers import properties, sea_ice
from solvers._checks import Numbers

CASES: dict[str, Callable[[Numbers], object]] = {
    "properties.thermal_properties": lambda u: properties.thermal_properties(temperature=-40 * u),
    "properties.fresh_water_density": lambda u: properties.fresh_water_density(temperature=20 * u),
    "properties.flotation": lambda u: properties.flotation(thickness=0.4, snow_depth=0.3 * u),
    "properties.compressive_strength": lambda u: properties.compressive_strength(
        strain_rate=1e-6 + 1e-3 * u, temperature=-10 * u
    ),
    "sea_ice.brine_volume": lambda u: sea_ice.brine_volume(temperature=-1 - 28 * u, salinity=6),
    "sea_ice.flexural_strength": lambda u: sea_ice.flexural_strength(brine_volume=0.2 * u),
}
