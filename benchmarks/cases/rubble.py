"""Speed cases for rubble."""

from collections.abc import Callable

from solvers import rubble
from solvers._checks import Numbers

CASES: dict[str, Callable[[Numbers], object]] = {
    "rubble.line_force": lambda u: rubble.line_force(height=1 + 9 * u, unit_weight=6600, friction_angle=45 + 10 * u),
    "rubble.floating_pileup": lambda u: rubble.floating_pileup(line_force=5e5 * u),
    "rubble.stresses": lambda u: rubble.stresses(x=0.1 + 10 * u, y=5 * u, line_force=125e3, height=5, unit_weight=6600),
    "rubble.surface_height": lambda u: rubble.surface_height(x=5 * u, height=5),
}
