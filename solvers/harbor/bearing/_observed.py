"""What real ice has carried: Gold's rule and Frankenstein's breakthrough tests."""

from dataclasses import dataclass

import numpy as np

from solvers._checks import Array, Numbers, one_of, plain, positive, warn_if
from solvers._customary import FOOT, INCH, POUND, PSI
from solvers._tables import load_table

GOLD_FIRST_FAILURES = 50 * PSI
"""The least P/h², Pa, at which Gold (1971) reports failures. It is no guarantee."""
GOLD_GOOD_ICE = 250 * PSI
"""The greatest P/h², Pa, that Gold (1971) reports good ice to have carried."""


@dataclass(frozen=True)
class BreakthroughTests:
    """Loads that went through Arctic lake ice at −1 to −9 °C."""

    radius: float  # m, of the loaded circle
    thickness: Array  # m
    force: Array  # N
    time_to_failure: Array  # s
    deflection: Array  # m, the largest
    load_coefficient: Array  # Pa: P/h²
    contact_pressure: Array  # Pa: P/πa²
    punching_shear: Array  # Pa: P/2πah


def gold_load(*, thickness: Numbers, coefficient: Numbers = GOLD_FIRST_FAILURES) -> Numbers:
    """Gold's rule P = A h², in N, for a thickness in m and A in Pa. It takes no account of the footprint.

    Gold (1971), Use of ice covers for transportation, Canadian Geotechnical Journal, 170–181, as given in its abstract.

    >>> round(gold_load(thickness=0.4) / 1e3)
    55
    """
    coefficient = positive("coefficient", coefficient, "Pa")
    warn_if(coefficient > GOLD_GOOD_ICE * 1.001, "Gold's coefficient is above the most that he saw good ice carry.")
    return plain(coefficient * positive("thickness", thickness, "m") ** 2)


def breakthrough_tests(*, loading: str) -> BreakthroughTests:
    """Frankenstein's (1966) "distributed" (a tank) or "concentrated" (a block) tests: Wortley's tables 10 and 11.

    >>> breakthrough_tests(loading="concentrated").thickness.size
    5
    """
    one_of("loading", loading, ("distributed", "concentrated"))
    table = load_table("breakthrough_tests")
    rows = table["loading"] == loading
    radius = float(table["diameter_ft"][rows][0]) * FOOT / 2
    thickness, force = table["thickness_in"][rows] * INCH, table["load_lb"][rows] * POUND
    return BreakthroughTests(
        radius=radius,
        thickness=thickness,
        force=force,
        time_to_failure=table["time_min"][rows] * 60,
        deflection=table["deflection_ft"][rows] * FOOT,
        load_coefficient=force / thickness**2,
        contact_pressure=force / (np.pi * radius**2),
        punching_shear=force / (2 * np.pi * radius * thickness),
    )
