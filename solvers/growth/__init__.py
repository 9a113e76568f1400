"""How thick the ice gets: freezing indices, growth laws and the design winter."""

from solvers.growth._snow import snow_conductivity, snow_equivalence, snow_table

__all__ = ["snow_conductivity", "snow_equivalence", "snow_table"]
