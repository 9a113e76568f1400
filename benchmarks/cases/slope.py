"""Speed cases for sloping structures. The numerical beam solves its cases in turn, so it has none."""

from collections.abc import Callable

from solvers import IceSheet, slope
from solvers._checks import Numbers

_FACE: dict[str, Numbers] = {"width": 10, "slope_angle": 40, "friction": 0.15}
_RUBBLE: dict[str, Numbers] = {
    "ice_friction": 0.1,
    "rubble_height": 4,
    "rubble_friction_angle": 35,
    "rubble_cohesion": 1000,
    "rubble_porosity": 0.3,
}


def _sheet(thickness: Numbers) -> IceSheet:
    return IceSheet(thickness=thickness, flexural_strength=7e5, modulus=3e9)


CASES: dict[str, Callable[[Numbers], object]] = {
    "slope.static_failure": lambda u: slope.static_failure(_sheet(0.01 + 0.3 * u), **_FACE),
    "slope.static_profile": lambda u: slope.static_profile(_sheet(0.05), width=1, x=10 * u),
    "slope.thrust_failure": lambda u: slope.thrust_failure(_sheet(0.3 + u), **_FACE),
    "slope.floe_failure": lambda u: slope.floe_failure(_sheet(1), **_FACE, length=60 + 100 * u),
    "slope.dynamic_failure": lambda u: slope.dynamic_failure(_sheet(0.5), **_FACE, speed=0.001 + 0.3 * u),
    "slope.scaled_failure": lambda u: slope.scaled_failure(
        strength_number=1 + 300 * u, stiffness=2000, reserve_fraction=0.09
    ),
    "slope.infer_properties": lambda u: slope.infer_properties(
        thickness=0.03, width=0.8, force=50 + 120 * u, break_length=1
    ),
    "slope.error_budget": lambda u: slope.error_budget(_sheet(0.02 + u), force_error=0.05),
    "slope.croasdale_load": lambda u: slope.croasdale_load(_sheet(0.3 + u), **_FACE, **_RUBBLE, rubble_angle=30),
    "slope.best_slope_angle": lambda u: slope.best_slope_angle(
        _sheet(0.5), width=10, friction=0.4 * u, **_RUBBLE, rubble_angle_below_slope=10
    ),
    "slope.ralston_load": lambda u: slope.ralston_load(
        _sheet(0.5), waterline_diameter=8, top_diameter=4, rideup_thickness=1, slope_angle=25 + 40 * u, friction=0.15
    ),
}
