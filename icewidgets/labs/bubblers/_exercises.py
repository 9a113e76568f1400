"""The exercises of chapter 6b."""

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import (
    DAYS,
    DENSITY,
    HEAT_FLUX,
    HEAT_TRANSFER,
    LATENT_HEAT,
    LENGTH,
    LINE_AIR_FLOW,
    NUMBER,
    SMALL_LENGTH,
    SPECIFIC_HEAT,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    THICKNESS,
    WIND_SPEED,
)
from icewidgets.labs.bubblers._shared import ORIFICE, balance_working
from icewidgets.labs.bubblers._supply import supply_working
from solvers import growth
from solvers.harbor import bubbler

_ICE = {r"\rho_i": DENSITY(growth.ICE_DENSITY), r"\lambda": LATENT_HEAT(growth.LATENT_HEAT)}


def _equilibrium(draw: Draw) -> Problem:
    water, air, wind = draw.number(0.1, 0.2, 0.05), draw.number(-30, -20, 2), draw.number(3, 7, 1)
    state = bubbler.suppression(
        air_flow=draw.number(3e-5, 9e-5, 1e-5), depth=3, water_temperature=water, air_temperature=air, wind_speed=wind
    )
    calm = bubbler.equilibrium_thickness(heat_flux=state.heat_flux, air_temperature=air, wind_speed=0)
    return Problem(
        question=f"A plume has a heat transfer coefficient of {HEAT_TRANSFER(state.heat_transfer_coefficient)}. "
        f"The water is {TEMPERATURE_CHANGE(water)} above freezing, the air is at {TEMPERATURE(air)}, and the wind "
        f"blows at {WIND_SPEED(wind)}. At what thickness does the bare ice settle?",
        answer=SMALL_LENGTH(state.thickness),
        slips={"The air film insulates too: subtract kᵢ/Hₐ.": state.thickness + state.insulation}
        | ({"The wind is missing from Hₐ.": calm} if calm else {}),
        hint="Find q and Hₐ, then the thickness that conducts q away.",
        working=balance_working(state, water, air, wind),
    )


def _more_air(draw: Draw) -> Problem:
    flow, gain = draw.number(1e-3, 1.5e-3, 1e-4) / 60, draw.choice((1.1, 1.15, 1.2, 1.25))
    flux = bubbler.heat_transfer_coefficient(air_flow=flow, depth=3) * 0.2
    thickness = bubbler.equilibrium_thickness(heat_flux=gain * flux, air_temperature=-25)
    needed = bubbler.required_air_flow(thickness=thickness, depth=3, water_temperature=0.2, air_temperature=-25)
    return Problem(
        question=f"A line fed with {LINE_AIR_FLOW(flow)} must bring {gain:g} times as much heat, from the same "
        f"water. What air flow does it need?",
        answer=LINE_AIR_FLOW(needed),
        slips={
            "The heat is not proportional to the air flow.": gain * flow,
            "The power is upside down: the flow goes with the heat to the power 1/0.16.": gain**0.16 * flow,
        },
        hint="The heat transfer coefficient is proportional to Q to the power 0.16.",
        working=Working({"Q_1": LINE_AIR_FLOW(flow), "r": NUMBER(gain)}).step(
            "For r times the heat", "Q_2", r"[[Q_1]]\,[[r]]^{1/0.16}", LINE_AIR_FLOW(needed)
        ),
    )


def _melt_time(draw: Draw) -> Problem:
    thickness, flux = draw.number(0.25, 0.6, 0.05), draw.number(120, 320, 20)
    time = bubbler.melt_time(thickness=thickness, heat_flux=flux)
    return Problem(
        question=f"After a power cut there is {THICKNESS(thickness)} of ice over a line. The air is at freezing "
        f"point, and the plume brings {HEAT_FLUX(flux)}. How many days does the ice take to melt out?",
        answer=DAYS(time),
        slips={
            "That is the number of hours.": 24 * time,
            "That takes the density of water. It is ice that melts.": time * 1000 / growth.ICE_DENSITY,
        },
        hint="Each cubic metre of ice takes ρᵢλ = 306 MJ.",
        working=Working(_ICE | {"h": THICKNESS(thickness), "q": HEAT_FLUX(flux)}).step(
            "Heat needed, over heat supplied", "t", r"\frac{[[\rho_i]]\,[[\lambda]]\,[[h]]}{[[q]]}", DAYS(time)
        ),
    )


def _reserve(draw: Draw) -> Problem:
    water, depth = draw.number(0.2, 0.6, 0.05), draw.number(2.5, 4.5, 0.5)
    spacing, band = draw.number(7, 12, 1), draw.choice((0.6, 0.8, 1.2, 1.5))
    reserve = bubbler.thermal_reserve(water_temperature=water, depth=depth, line_spacing=spacing, band_width=band)
    given = _ICE | {
        "S": LENGTH(spacing),
        "D": LENGTH(depth),
        "B": LENGTH(band),
        r"\Delta T_w": TEMPERATURE_CHANGE(water),
        r"\rho_w": DENSITY(1000),
        "c_w": SPECIFIC_HEAT(4187),
    }
    return Problem(
        question=f"A closed basin is {LENGTH(depth)} deep and {TEMPERATURE_CHANGE(water)} above freezing. Lines "
        f"{LENGTH(spacing)} apart each melt a band {LENGTH(band)} wide. What thickness of ice can they melt before "
        f"the heat is gone?",
        answer=SMALL_LENGTH(reserve.melted_thickness),
        slips={
            "That spreads the melting over the whole basin. It all goes into the bands.": reserve.melted_thickness
            * band
            / spacing,
            "That is the area melted in the section. Divide by the width of the band.": reserve.melted_thickness * band,
        },
        hint="Each line draws on a section of water S × D. Find how many volumes of it melt one of ice.",
        working=Working(given)
        .step(
            "Volumes of water for one of ice",
            "N",
            r"\frac{[[\rho_i]]\,[[\lambda]]}{[[\rho_w]]\,[[c_w]]\,[[\Delta T_w]]}",
            NUMBER(reserve.volume_ratio),
        )
        .step("Thickness melted", "h_r", r"\frac{[[S]]\,[[D]]}{[[N]]\,[[B]]}", SMALL_LENGTH(reserve.melted_thickness)),
    )


def _compressor(draw: Draw) -> Problem:
    given = {
        "air_flow": draw.number(4e-3, 6e-3, 5e-4) / 60,
        "depth": draw.number(3, 4.5, 0.5),
        "length": 100,
        "spacing": draw.number(1, 1.3, 0.1),
        "diameter": 1.2e-3,
        "line_loss": draw.number(3e3, 5e3, 1e3),
    }
    supply = bubbler.air_supply(**given)
    return Problem(
        question=f"A line {LENGTH(given['depth'])} deep is fed with {LINE_AIR_FLOW(given['air_flow'])}. Its "
        f"orifices are {ORIFICE(given['diameter'])} across and {LENGTH(given['spacing'])} apart, with a discharge "
        f"coefficient of 0.6, and the pipes lose {STRESS(given['line_loss'])}. What gauge pressure must the "
        f"compressor give?",
        answer=STRESS(supply.pressure),
        slips={
            "The drop across the orifices is missing.": supply.pressure - supply.orifice_pressure_drop,
            "That is the orifices alone. Add the water and the pipes.": supply.orifice_pressure_drop,
        },
        hint="Add three things: γD, the loss in the pipes, and the drop that drives sQ through one orifice.",
        working=supply_working(given, supply),
    )


EQUILIBRIUM = Exercise("6b-equilibrium", "Where the ice settles", _equilibrium)
MORE_AIR = Exercise("6b-more-air", "The price of more heat", _more_air)
MELT_TIME = Exercise("6b-melt-time", "After a power cut", _melt_time)
RESERVE = Exercise("6b-reserve", "A basin with no inlet", _reserve)
COMPRESSOR = Exercise("6b-compressor", "Choosing the blower", _compressor)
