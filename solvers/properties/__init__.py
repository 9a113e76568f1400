"""Fresh-water ice as a material."""

from solvers.properties._ranges import MeasuredRange, adhesion_ranges, friction_ranges, modulus_ranges, strength_ranges
from solvers.properties._thermal import (
    DENSEST_WATER_TEMPERATURE,
    ThermalProperties,
    fresh_water_density,
    thermal_properties,
    thermal_table,
)

__all__ = [
    "DENSEST_WATER_TEMPERATURE",
    "MeasuredRange",
    "ThermalProperties",
    "adhesion_ranges",
    "fresh_water_density",
    "friction_ranges",
    "modulus_ranges",
    "strength_ranges",
    "thermal_properties",
    "thermal_table",
]
