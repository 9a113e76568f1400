"""The tables of Yean, Tatinclaux and Cook 1981, in SI."""

from dataclasses import dataclass

from solvers._checks import Array
from solvers._sheet import IceSheet
from solvers._tables import load_table

_TANK_WIDTH = 0.80
_TANK_ICE_DENSITY = 920.0


@dataclass(frozen=True, kw_only=True)
class SlopingPlaneTests:
    """Table 3, one element a run, in m, N, s and degrees.

    `sheet` holds the five thicknesses with the properties that the report adopts from its lift tests.
    """

    run: Array
    sheet: IceSheet
    width: float
    slope_angle: Array
    speed: Array
    thickness: Array
    vertical_force: Array
    horizontal_force: Array
    break_length: Array
    edge_displacement: Array
    time_to_failure: Array


def sloping_plane_tests() -> SlopingPlaneTests:
    """The five freshwater sheets that were pushed up a plane, as measured. Forces are good to about 5 %.

    >>> sloping_plane_tests().vertical_force.tolist()
    [65.0, 89.0, 113.0, 147.0, 291.0]
    """
    table = load_table("slope_plane_tests")
    thickness = table["thickness_mm"] / 1e3
    return SlopingPlaneTests(
        run=table["run"].astype(int),
        sheet=IceSheet(thickness=thickness, flexural_strength=1.09e6, modulus=1.9e9, density=_TANK_ICE_DENSITY),
        width=_TANK_WIDTH,
        slope_angle=table["slope_deg"],
        speed=table["speed_mm_s"] / 1e3,
        thickness=thickness,
        vertical_force=table["vertical_force_N"],
        horizontal_force=table["horizontal_force_N"],
        break_length=table["break_length_cm"] / 100,
        edge_displacement=table["edge_displacement_mm"] / 1e3,
        time_to_failure=table["time_to_failure_s"],
    )
