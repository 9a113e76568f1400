"""Orifices and the compressor."""

from dataclasses import dataclass

import numpy as np

from solvers._checks import Numbers, number, plain, positive, together, warn_if
from solvers._customary import INCH
from solvers._sheet import GRAVITY
from solvers.harbor.bubbler._plume import ATMOSPHERE, WATER_DENSITY

_AIR_DENSITY = 1.293  # kg/m³, free air at 0 °C
_HEAT_RATIO = 1.4


@dataclass(frozen=True)
class AirSupply:
    """The duty of the compressor. Flows are of free air, and pressures are above the atmosphere's."""

    flow: Numbers  # m³/s
    pressure: Numbers  # Pa
    ideal_power: Numbers  # W, adiabatic and without losses: divide by the machine's efficiency
    hydrostatic_pressure: Numbers  # Pa
    orifice_pressure_drop: Numbers  # Pa
    orifice_flow: Numbers  # m³/s through each
    orifice_spacing: Numbers  # m
    orifice_count: Numbers  # rounded up


def _discharge(coefficient: Numbers) -> Numbers:
    return number("discharge_coefficient", coefficient, above=0, at_most=1)


def _warn_if_compressible(drop: Numbers, outlet: Numbers) -> None:
    warn_if(drop > 0.3 * outlet, "The orifice equation is for a small pressure drop; this air expands, and may ice up.")


def orifice_diameter(
    *, air_flow: Numbers, spacing: Numbers, pressure_drop: Numbers, discharge_coefficient: Numbers = 0.6
) -> Numbers:
    """The diameter, m, from s Q = C_d (πd²/4) √(2Δp/ρ_a), for Q in m²/s, a spacing s in m and Δp in Pa.

    ρ_a is that of free air, which overstates the drop at depth. The guide gives no C_d; 0.6 suits a sharp edge.

    >>> round(orifice_diameter(air_flow=9.29e-5, spacing=1, pressure_drop=12e3) * 1e3, 1)
    1.2
    """
    drop = positive("pressure_drop", pressure_drop, "Pa")
    flow = positive("air_flow", air_flow, "m²/s") * positive("spacing", spacing, "m")
    _warn_if_compressible(drop, ATMOSPHERE)
    return plain(np.sqrt(4 * flow / (np.pi * _discharge(discharge_coefficient) * np.sqrt(2 * drop / _AIR_DENSITY))))


def air_supply(
    *,
    air_flow: Numbers,
    depth: Numbers,
    length: Numbers,
    spacing: Numbers | None = None,
    diameter: Numbers = 3 / 64 * INCH,
    discharge_coefficient: Numbers = 0.6,
    line_loss: Numbers = 0.0,
) -> AirSupply:
    """The flow and pressure that feed `length`, m, of diffuser at `depth`, m, with `air_flow`, m²/s.

    The pressure is γD, plus the drop of `orifice_diameter`, plus `line_loss`, Pa: friction in the pipes, which is
    *not* computed. The orifices' `diameter` and `spacing`, m, default to the guide's 3/64 in and a third of the depth;
    a spacing above half the depth warns.

    >>> supply = air_supply(air_flow=9.29e-5, depth=3, length=100)
    >>> supply.orifice_count, round(supply.pressure / 1e3)
    (100, 42)
    """
    flow, depth = positive("air_flow", air_flow, "m²/s"), positive("depth", depth, "m")
    length = positive("length", length, "m")
    spacing = depth / 3 if spacing is None else positive("spacing", spacing, "m")
    area = _discharge(discharge_coefficient) * np.pi / 4 * positive("diameter", diameter, "m") ** 2
    drop, head = _AIR_DENSITY / 2 * (flow * spacing / area) ** 2, WATER_DENSITY * GRAVITY * depth
    pressure = head + drop + number("line_loss", line_loss, "Pa", at_least=0)
    warn_if(spacing > depth / 2, "Orifices more than half the depth apart may not act as a line.")
    _warn_if_compressible(drop, ATMOSPHERE + head)
    exponent = 1 - 1 / _HEAT_RATIO
    return AirSupply(
        **together(
            flow=flow * length,
            pressure=pressure,
            ideal_power=ATMOSPHERE * flow * length * ((1 + pressure / ATMOSPHERE) ** exponent - 1) / exponent,
            hydrostatic_pressure=head,
            orifice_pressure_drop=drop,
            orifice_flow=flow * spacing,
            orifice_spacing=spacing,
            orifice_count=np.ceil(np.minimum(length / spacing, 1e15) * (1 - 1e-12)).astype(int),
        )
    )
