from math import radians, sin

from scipy.optimize import brentq

from solvers import rubble
from tests.published import Comparison, Row

TITLE = "5 Rubble"
PAPER = "Sayed and Frederking 1988"


def coefficient_from_the_field(friction_angle=50, diffusion=0.4):
    """F/γH² at which failure, far from the apex, reaches exactly a tenth of the height down."""

    def margin(force):
        state = rubble.stresses(x=5, y=0.9, line_force=force, height=1, unit_weight=1, diffusion=diffusion)
        return state.ratio - sin(radians(friction_angle))

    return brentq(margin, 0.1, 10)


def comparisons():
    coefficient = rubble.force_coefficient()
    zone = rubble.failure_zone(line_force=coefficient, height=1, unit_weight=1)
    return [
        Comparison(
            "Force at the limiting height, φ = 50°",
            f"{PAPER}, equation 13",
            [
                Row("F/γH² in closed form", 0.76, coefficient),
                Row("F/γH² from the stress field", 0.76, coefficient_from_the_field()),
            ],
            relative=0.01,
            note="The paper found its value by raising the height in steps.",
        ),
        Comparison(
            "Slope of the wedge, φ = 50° and ν = 0.4",
            f"{PAPER}, text on figure 2",
            [Row("From the apex to the end of the deep failure zone (°)", 45, zone.wedge_angle)],
            absolute=2.5,
            note="The paper gives the angle only roughly.",
        ),
    ]
