"""Speed cases for the harbor design checks."""

from collections.abc import Callable

from solvers._checks import Numbers
from solvers.harbor import design

_HARBOR = design.Harbor(
    pile=design.Pile(diameter=0.3, embedment=8, skin_friction=30e3, tributary_area=15, toe_resistance=1e5),
    pier=design.Pier(width=2, span=6, thrust_resistance=1.5e6, uplift_resistance=1e6),
    wall=design.Wall(thrust_resistance=4e5, uplift_resistance=5e4),
    bubbler=design.Bubbler(air_flow=6e-5, depth=3, length=100, water_temperature=0.2, air_temperature=-23, outage=1e5),
    vehicle=design.Vehicle(mass=3000, contact_area=4, measured_thickness=0.4),
)

CASES: dict[str, Callable[[Numbers], object]] = {
    "design.assess": lambda u: design.assess(_HARBOR, thickness=0.5 + 0.5 * u),
    "design.grace_time": lambda u: design.pile_case(_HARBOR, thickness=0.5 + 0.5 * u).grace_time(),
}
