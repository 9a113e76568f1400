"""Speed cases for the harbor solvers."""

from collections.abc import Callable

from solvers import IceSheet
from solvers._checks import Numbers
from solvers.harbor import bearing, bubbler, thermal, uplift


def _sheet(u: Numbers) -> IceSheet:
    return IceSheet(thickness=0.3 + 0.5 * u, flexural_strength=690e3, modulus=5e9)


_WHEEL = [bearing.CircularLoad(force=2e4, radius=0.15)]

CASES: dict[str, Callable[[Numbers], object]] = {
    "thermal.tabulated_thrust": lambda u: thermal.tabulated_thrust(
        thickness=0.5 + 0.5 * u, surface_temperature=-10 - 20 * u, duration=36e3
    ),
    "thermal.adjusted_thrust": lambda u: thermal.adjusted_thrust(
        thickness=0.5 + 0.5 * u, surface_temperature=-25, duration=36e3, crack_strain=2e-4 * u, snow_depth=0.02
    ),
    "bubbler.heat_transfer_coefficient": lambda u: bubbler.heat_transfer_coefficient(air_flow=6e-5, depth=2 + 2 * u),
    "bubbler.suppression": lambda u: bubbler.suppression(
        air_flow=6e-5, depth=2 + 2 * u, water_temperature=0.2, air_temperature=-5 - 20 * u
    ),
    "bubbler.melt_time": lambda u: bubbler.melt_time(thickness=0.2 + u, heat_flux=300, air_temperature=-5),
    "bubbler.air_supply": lambda u: bubbler.air_supply(air_flow=6e-5, depth=2 + 2 * u, length=100),
    "bearing.safe_load": lambda u: bearing.safe_load(_sheet(u), radius=2 * u),
    "bearing.check_load": lambda u: bearing.check_load(_sheet(u), force=2e4, radius=2 * u),
    "bearing.required_thickness": lambda u: bearing.required_thickness(_sheet(u), force=1e4 + 1e5 * u, radius=1),
    "bearing.response": lambda u: bearing.response(_sheet(u), loads=_WHEEL, x=10 * u, y=0),
    "bearing.critical_speed": lambda u: bearing.critical_speed(_sheet(u), depth=1 + 20 * u),
    "uplift.pile_limits": lambda u: uplift.pile_limits(_sheet(u), radius=0.2 + u),
    "uplift.elastic_force": lambda u: uplift.elastic_force(_sheet(u), radius=0.2 + u, water_rise=0.01),
    "uplift.wall_limit": lambda u: uplift.wall_limit(_sheet(u)),
    "uplift.buckling_force": lambda u: uplift.buckling_force(_sheet(u), width=1 + 30 * u),
}
