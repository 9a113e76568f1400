"""Sheets and faces that the tests of this folder share."""

import pytest
from hypothesis import strategies as st

from solvers import IceSheet

FACE = {"width": 2, "slope_angle": 30, "friction": 0.15}
FIELDS = ("vertical_force", "horizontal_force", "break_length", "edge_displacement")
beyond_validity = pytest.mark.filterwarnings("ignore::solvers.ValidityWarning")


def ice(thickness=0.4, strength=1e6, modulus=5e9, density=920):
    return IceSheet(thickness=thickness, flexural_strength=strength, modulus=modulus, density=density)


def answers(result):
    return [getattr(result, field) for field in FIELDS]


def decades(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


directions = st.sampled_from(["up", "down"])
sheets = st.builds(
    lambda thickness, strength, stiffness, density: ice(thickness, strength, strength * stiffness, density),
    decades(-2, 0.5),
    decades(4.5, 6.3),
    decades(3, 4.2),
    st.floats(800, 960),
)
