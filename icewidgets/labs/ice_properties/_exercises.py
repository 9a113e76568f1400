"""The exercises of chapter 1a."""

from icewidgets.kit import Draw, Exercise, Problem
from icewidgets.kit.quantities import (
    CONDUCTIVITY,
    DENSITY,
    DISPLACEMENT,
    GROWTH_RATE,
    LENGTH,
    MODULUS,
    SALINITY,
    SMALL_LENGTH,
    STRESS,
    TEMPERATURE,
    THICKNESS,
)
from icewidgets.labs.ice_properties._afloat import flotation_working
from icewidgets.labs.ice_properties._lake import conduction_working
from icewidgets.labs.ice_properties._sea import sea_ice_working
from icewidgets.labs.ice_properties._strength import strength_working
from solvers import IceSheet, properties, sea_ice


def _growth_rate(draw: Draw) -> Problem:
    thickness, surface = draw.number(0.1, 0.4, 0.05), draw.number(-18, -4, 1)
    flow = properties.steady_conduction(thickness=thickness, surface_temperature=surface)
    rate = float(flow.growth_rate)
    return Problem(
        question=f"The top of lake ice {THICKNESS(thickness)} thick is at {TEMPERATURE(surface)}, and its "
        f"conductivity is {CONDUCTIVITY(flow.conductivity)}. How fast does it grow?",
        answer=GROWTH_RATE(rate),
        slips={
            "That is the growth in an hour, not in a day.": rate / 24,
            "That puts the underside at 4 °C (39 °F). Ice in water is at the freezing point.": rate
            * (4 - surface)
            / -surface,
            "That uses the density of water, but the heat is counted for each unit volume of ice.": rate * 0.916,
        },
        hint="Find the heat flow q, then divide by ρλ, the heat given up by a unit volume of new ice. A day has 86 "
        "400 seconds.",
        working=conduction_working(thickness, surface),
    )


def _sheet(draw: Draw) -> IceSheet:
    return IceSheet(thickness=draw.number(0.3, 0.9, 0.05), flexural_strength=1e6, modulus=draw.number(3e9, 8e9, 5e8))


def _freeboard(draw: Draw) -> Problem:
    sheet, snow, density = _sheet(draw), draw.number(0.02, 0.05, 0.01), draw.number(200, 300, 50)
    afloat = properties.flotation(thickness=sheet.thickness, snow_depth=snow, snow_density=density)
    return Problem(
        question=f"Ice {SMALL_LENGTH(sheet.thickness)} thick, of density {DENSITY(sheet.density)}, floats on a "
        f"lake under {SMALL_LENGTH(snow)} of snow of density {DENSITY(density)}. You drill a hole. How far below "
        f"the top of the ice does the water stand?",
        answer=SMALL_LENGTH(afloat.freeboard),
        slips={
            "That is the draft. The freeboard is the rest of the thickness.": afloat.draft,
            "That is the freeboard of bare ice. The snow weighs it down.": sheet.freeboard,
            "That is measured from the top of the snow.": afloat.freeboard + snow,
        },
        hint="The water in the hole rises to the water line. The water displaced weighs as much as the ice and "
        "snow together.",
        working=flotation_working(sheet, snow, density).until("f"),
    )


def _plate_length(draw: Draw) -> Problem:
    sheet = _sheet(draw)
    return Problem(
        question=f"A crane stands on lake ice {THICKNESS(sheet.thickness)} thick, with E = "
        f"{MODULUS(sheet.modulus)} and ν = 1/3. Which characteristic length tells how widely its weight is spread? "
        f"Give its value.",
        answer=LENGTH(sheet.plate_length),
        slips={
            "That is the beam length L, for a load along an edge. A load at one spot takes ℓ.": sheet.beam_length,
            "That has the water's density under the root. It should be the unit weight, γ = ρg.": sheet.plate_length
            * (sheet.water_unit_weight / sheet.water_density) ** 0.25,
        },
        hint="The sheet bends in every direction around the crane, so it acts as a plate.",
        working=flotation_working(sheet, 0, 300),
    )


def _crushing(draw: Draw) -> Problem:
    height, travel = draw.number(0.2, 0.3, 0.05), draw.number(2e-4, 1.8e-3, 2e-4)
    rate = travel / 60 / height

    def strength(strain_rate: float) -> float:
        return float(properties.compressive_strength(strain_rate=strain_rate, temperature=-10).strength)

    return Problem(
        question=f"A machine shortens a block of lake ice {SMALL_LENGTH(height)} tall, at {TEMPERATURE(-10)}, by "
        f"{DISPLACEMENT(travel)} each minute. What is its crushing strength?",
        answer=STRESS(strength(rate)),
        slips={
            "That is the strength at the transition. This test is slower; take the rate per second.": strength(
                properties.TRANSITION_STRAIN_RATE
            ),
            "That takes the speed in m/s for the strain rate. Divide it by the block's height.": strength(travel / 60),
        },
        hint="The strain rate is the speed over the height, per second. At this temperature K is 1.",
        working=strength_working(rate, -10),
    )


def _sea_ice(draw: Draw) -> Problem:
    temperature, salinity = draw.number(-15, -4, 1), draw.number(3, 8, 1)
    volume = sea_ice.brine_volume(temperature=temperature, salinity=salinity, method="frankenstein_garner")
    return Problem(
        question=f"Sea ice at {TEMPERATURE(temperature)} has a salinity of {SALINITY(salinity)}. Estimate its "
        f"flexural strength, with Frankenstein and Garner's brine volume.",
        answer=STRESS(sea_ice.flexural_strength(brine_volume=volume)),
        slips={
            "The square root of the brine volume is missing.": sea_ice.flexural_strength(brine_volume=volume**2),
            "That puts the salinity where the brine volume belongs.": sea_ice.flexural_strength(
                brine_volume=salinity / 1000
            ),
        },
        hint="The brine formula wants the temperature in °C, and gives v as a fraction, not a percentage.",
        working=sea_ice_working(temperature, salinity, "frankenstein_garner"),
    )


GROWTH = Exercise("1a-growth-rate", "A day's growth", _growth_rate)
FREEBOARD = Exercise("1a-freeboard", "Water in a drill hole", _freeboard)
PLATE_LENGTH = Exercise("1a-plate-length", "The reach of a load", _plate_length)
CRUSHING = Exercise("1a-crushing", "A slow test", _crushing)
BRINE = Exercise("1a-brine", "The strength of sea ice", _sea_ice)
