"""The heat balance of the ice above a bubbler."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from solvers import growth
from solvers._checks import Numbers, number, plain, positive, require, together, warn_if
from solvers._customary import FOOT
from solvers.harbor._heat import CONDUCTIVITY, FUSION, GUIDE_WIND, air_transfer
from solvers.harbor.bubbler._plume import FLOW_EXPONENT, WATER_DENSITY, at_ice, checked_line, heat_transfer_coefficient

MINIMUM_DEPTH = 6 * FOOT
"""The guide advises against a bubbler in this depth of water, m, or less: it holds too little heat."""

_WATER_HEAT = WATER_DENSITY * 4187  # J/(m³·K)


@dataclass(frozen=True)
class Suppression:
    """The steady state directly above a bubbler."""

    thickness: Numbers  # m; 0 is open water
    heat_flux: Numbers  # q, W/m², from the water
    heat_transfer_coefficient: Numbers  # H_b, W/(m²·K)
    air_transfer_coefficient: Numbers  # H_a, W/(m²·K)
    insulation: Numbers  # m of ice that insulates like the air film and the snow together
    open_water_flux: Numbers  # W/m² needed to keep no ice at all


@dataclass(frozen=True)
class ThermalReserve:
    """What the heat of a closed basin can melt."""

    volume_ratio: Numbers  # m³ of water cooled per m³ of ice melted
    melted_thickness: Numbers  # m, over the band
    heat: Numbers  # J per metre of line


def weather_terms(air_temperature: Numbers, wind_speed: Numbers, snow_depth: Numbers, snow_density: Numbers) -> Numbers:
    """k ΔT in W/m, and the insulation in m of ice. Air above freezing is credited with no melting."""
    cold = np.maximum(-number("air_temperature", air_temperature, "°C", above=-273.15), 0)
    snow = number("snow_depth", snow_depth, "m", at_least=0) * growth.snow_equivalence(density=snow_density)
    return CONDUCTIVITY * cold, CONDUCTIVITY / air_transfer(wind_speed) + snow


def _warmth(water_temperature: Numbers) -> Numbers:
    warmth = positive("water_temperature", water_temperature, "°C")
    warn_if(warmth > 4, "Water under ice is rarely above 4 °C; the harbors measured for the guide had 0.3 °C or less.")
    return warmth


def _warn_if_shallow(depth: Numbers) -> None:
    warn_if(np.asarray(depth) <= MINIMUM_DEPTH, "A bubbler is not recommended in 1.83 m (6 ft) of water or less.")


def equilibrium_thickness(
    *,
    heat_flux: Numbers,
    air_temperature: Numbers,
    wind_speed: Numbers = GUIDE_WIND,
    snow_depth: Numbers = 0.0,
    snow_density: Numbers = 300.0,
) -> Numbers:
    """The thickness, m, at which ice conducts away just the `heat_flux`, W/m², that the water brings.

    n = k (T_m − T_a)/q − k/H_a − snow as ice, not below 0, with k = 2.24 W/(m·K) and H_a = 3.4 + 4.4·wind in m/s.
    It meets the guide's readings of its figure 4 within an inch. Use the daily mean air temperature, °C.

    >>> round(equilibrium_thickness(heat_flux=281, air_temperature=-23.3), 2)
    0.09
    """
    conduction, insulation = weather_terms(air_temperature, wind_speed, snow_depth, snow_density)
    return plain(np.maximum(conduction / positive("heat_flux", heat_flux, "W/m²") - insulation, 0))


def suppression(
    *,
    air_flow: Numbers,
    depth: Numbers,
    water_temperature: Numbers,
    air_temperature: Numbers,
    wind_speed: Numbers = GUIDE_WIND,
    snow_depth: Numbers = 0.0,
    snow_density: Numbers = 300.0,
) -> Suppression:
    """The `equilibrium_thickness` above a `plume`, with q = H_b (T_w − T_m). Warns at or below `MINIMUM_DEPTH`.

    The water must be fresh and renewed from outside the harbor: see `thermal_reserve`. With very little heat the
    equilibrium can exceed what a winter has time to grow.

    >>> state = suppression(air_flow=9.29e-5, depth=3.05, water_temperature=0.28, air_temperature=-23.3)
    >>> round(state.heat_flux, -1), round(state.thickness, 2)
    (280.0, 0.09)
    """
    coefficient = heat_transfer_coefficient(air_flow=air_flow, depth=depth)
    flux = coefficient * _warmth(water_temperature)
    conduction, insulation = weather_terms(air_temperature, wind_speed, snow_depth, snow_density)
    _warn_if_shallow(depth)
    return Suppression(
        **together(
            thickness=np.maximum(conduction / flux - insulation, 0),
            heat_flux=flux,
            heat_transfer_coefficient=coefficient,
            air_transfer_coefficient=air_transfer(wind_speed),
            insulation=insulation,
            open_water_flux=conduction / insulation,
        )
    )


def required_air_flow(
    *,
    thickness: Numbers,
    depth: Numbers,
    water_temperature: Numbers,
    air_temperature: Numbers,
    wind_speed: Numbers = GUIDE_WIND,
    snow_depth: Numbers = 0.0,
    snow_density: Numbers = 300.0,
) -> Numbers:
    """The air flow, m²/s, whose `suppression` leaves `thickness`, m.

    Since H_b ∝ Q^0.16, twice the heat takes 76 times the air.

    >>> flow = required_air_flow(thickness=0.1, depth=3.05, water_temperature=0.28, air_temperature=-23.3)
    >>> round(flow, 5)
    7e-05
    """
    number("air_temperature", air_temperature, "°C", below=0)
    conduction, insulation = weather_terms(air_temperature, wind_speed, snow_depth, snow_density)
    needed = conduction / (number("thickness", thickness, "m", at_least=0) + insulation) / _warmth(water_temperature)
    flow = (needed / at_ice(1.0, positive("depth", depth, "m"))["heat_transfer_coefficient"]) ** (1 / FLOW_EXPONENT)
    checked_line(flow, depth)
    _warn_if_shallow(depth)
    return plain(flow)


def melt_rate(*, heat_flux: Numbers) -> Numbers:
    """The rate, m/s, at which `heat_flux`, W/m², melts ice that loses no heat to the air: q/ρλ.

    >>> round(melt_rate(heat_flux=90) * 86400, 4)
    0.0254
    """
    return plain(number("heat_flux", heat_flux, "W/m²", at_least=0) / FUSION)


def melt_time(
    *,
    thickness: Numbers,
    heat_flux: Numbers,
    final_thickness: Numbers = 0.0,
    air_temperature: Numbers = 0.0,
    wind_speed: Numbers = GUIDE_WIND,
    snow_depth: Numbers = 0.0,
    snow_density: Numbers = 300.0,
) -> Numbers:
    """The time, s, to melt from `thickness` to `final_thickness`, m. Infinite if the equilibrium is reached first.

    The integral of ρλ dh/dt = k ΔT/(h + insulation) − q. At the default 0 °C it is the guide's estimate, ρλh/q.

    >>> round(melt_time(thickness=0.254, heat_flux=90) / 86400)
    10
    """
    thickness, flux = number("thickness", thickness, "m", at_least=0), positive("heat_flux", heat_flux, "W/m²")
    final = number("final_thickness", final_thickness, "m", at_least=0)
    require(final <= thickness, "final_thickness", final, "no more than the thickness", "m")
    conduction, insulation = weather_terms(air_temperature, wind_speed, snow_depth, snow_density)
    steady, melted = conduction / flux, thickness - final
    margin = final + insulation - steady
    time = FUSION / flux * (melted + steady * np.log1p(melted / np.where(margin > 0, margin, 1)))
    return plain(np.where((margin > 0) | (melted == 0), time, np.inf))


def thickness_after(
    *,
    time: Numbers,
    thickness: Numbers,
    heat_flux: Numbers,
    air_temperature: Numbers = 0.0,
    wind_speed: Numbers = GUIDE_WIND,
    snow_depth: Numbers = 0.0,
    snow_density: Numbers = 300.0,
) -> Numbers:
    """The thickness, m, `time` seconds after it was `thickness`, as the ice melts or grows towards its equilibrium.

    The exact solution, by Lambert's function, of the balance in `melt_time`.

    >>> round(thickness_after(time=5 * 86400, thickness=0.254, heat_flux=90), 3)
    0.127
    """
    flux = positive("heat_flux", heat_flux, "W/m²")
    conduction, insulation = weather_terms(air_temperature, wind_speed, snow_depth, snow_density)
    steady = np.maximum(conduction / flux, 1e-12)
    excess = (number("thickness", thickness, "m", at_least=0) + insulation) / steady - 1
    exponent = excess - flux / FUSION * number("time", time, "s", at_least=0) / steady
    melting = special.wrightomega(np.log(np.maximum(excess, 1e-300)) + exponent)
    argument = np.maximum(np.minimum(excess, 0) * np.exp(np.minimum(exponent, 0)), np.nextafter(-1 / np.e, 0))
    return plain(
        np.maximum(steady * (1 + np.where(excess > 0, melting, special.lambertw(argument).real)) - insulation, 0)
    )


def thermal_reserve(
    *, water_temperature: Numbers, depth: Numbers, line_spacing: Numbers, band_width: Numbers
) -> ThermalReserve:
    """The ice that a closed basin can melt in a band over each line before its water is at 0 °C. Lengths in m.

    Each volume of ice takes ρλ/(ρ_w c_w ΔT) volumes of water. The reserve lasts `heat` ÷ (heat flux × band width).

    >>> reserve = thermal_reserve(water_temperature=5 / 9, depth=3.05, line_spacing=9.14, band_width=0.914)
    >>> round(reserve.volume_ratio), round(reserve.melted_thickness, 2)
    (132, 0.23)
    """
    spacing, band = positive("line_spacing", line_spacing, "m"), positive("band_width", band_width, "m")
    require(band <= spacing, "band_width", band, "no more than the spacing of the lines", "m")
    content = _WATER_HEAT * _warmth(water_temperature)
    heat = content * positive("depth", depth, "m") * spacing
    return ThermalReserve(**together(volume_ratio=FUSION / content, melted_thickness=heat / (FUSION * band), heat=heat))
