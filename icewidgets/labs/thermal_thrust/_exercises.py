"""The exercises of chapter 6a."""

from typing import Any

from icewidgets.kit import Draw, Exercise, Problem, Working, quietly
from icewidgets.kit.quantities import (
    CRACK_OPENING,
    EXPANSION,
    FORCE,
    HOURS,
    LENGTH,
    LINE_FORCE,
    NUMBER,
    SMALL_LENGTH,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    THICKNESS,
)
from icewidgets.labs._guide import HOUR
from icewidgets.labs.thermal_thrust._pier import pier_steps
from icewidgets.labs.thermal_thrust._shared import table_working
from solvers import growth
from solvers.harbor import thermal

_EXPANSION = 1e-3 / thermal.crack_spread(crack_strain=1e-3)


def _event(draw: Draw, cold: float) -> tuple[dict[str, Any], str]:
    event = {"thickness": 0.75, "surface_temperature": cold, "duration": draw.choice((5, 10, 20)) * HOUR}
    return (
        event,
        f"Bare columnar ice is {THICKNESS(0.75)} thick. Its surface warms from {TEMPERATURE(cold)} to melting "
        f"point in {HOURS(event['duration'])}.",
    )


def _free_expansion(draw: Draw) -> Problem:
    length, rise = draw.number(200, 900, 50), draw.number(8, 20, 1)
    growth_in_length = _EXPANSION * rise * length
    given = {r"\alpha": EXPANSION(_EXPANSION), r"\Delta T": TEMPERATURE_CHANGE(rise), "L": LENGTH(length)}
    return Problem(
        question=f"The ice on a bay is {LENGTH(length)} across, and warms by {TEMPERATURE_CHANGE(rise)}. How much "
        f"wider would it become if nothing held it?",
        answer=SMALL_LENGTH(growth_in_length),
        slips={
            "That pairs the coefficient per kelvin with a warming in Fahrenheit degrees.": 1.8 * growth_in_length,
            "That is the movement of each edge, if the middle stays still.": growth_in_length / 2,
        },
        hint="The strain is α times the warming.",
        working=Working(given).step(
            "Free expansion", r"\Delta L", r"[[\alpha]]\,[[\Delta T]]\,[[L]]", SMALL_LENGTH(growth_in_length)
        ),
    )


def _reading(draw: Draw) -> Problem:
    event, words = _event(draw, draw.number(-27, -22, 1))
    result = thermal.adjusted_thrust(**event)
    return Problem(
        question=f"{words} What is the thrust on a rigid wall?",
        answer=LINE_FORCE(result.thrust),
        slips={
            f"That is the column for {TEMPERATURE(cold)}. Interpolate.": thermal.tabulated_thrust(
                thickness=event["thickness"], surface_temperature=cold, duration=event["duration"]
            )
            for cold in (-20, -30)
        },
        hint="Take the row for this duration, and interpolate along a straight line between two temperatures.",
        working=table_working(event, result),
    )


def _cracks(draw: Draw) -> Problem:
    event, words = _event(draw, -30)
    event["crack_strain"] = draw.number(3e-4, 9e-4, 5e-5)
    result = thermal.adjusted_thrust(**event)
    return Problem(
        question=f"{words} Its dry cracks add up to {CRACK_OPENING(event['crack_strain'])}. What is the thrust?",
        answer=LINE_FORCE(result.thrust),
        slips={"That is for uncracked ice. At first the warming only closes the cracks.": result.bare_thrust},
        hint="The cracks absorb a warming of ε/α. Read the table at the temperature at which they have closed.",
        working=table_working(event, result),
    )


def _under_snow(draw: Draw) -> Problem:
    thickness, snow, cold = draw.number(0.5, 0.7, 0.05), draw.number(0.1, 0.2, 0.02), draw.number(-30, -18, 2)
    ratio = growth.snow_equivalence(density=300)
    site: dict[str, Any] = {
        "thickness": thickness,
        "surface_temperature": cold,
        "duration": 10 * HOUR,
        "snow_depth": snow,
    }
    with quietly():
        below = -thermal.adjusted_thrust(**site).ice_surface_temperature
    given = {
        r"\Delta T": TEMPERATURE_CHANGE(-cold),
        "h": THICKNESS(thickness),
        "h_s": THICKNESS(snow),
        "n": NUMBER(ratio),
    }
    return Problem(
        question=f"Ice {THICKNESS(thickness)} thick lies under {SMALL_LENGTH(snow)} of snow that insulates like "
        f"{NUMBER(ratio)} times as much ice. The top of the snow has long been {TEMPERATURE_CHANGE(-cold)} below "
        f"freezing. How far below freezing is the top of the ice?",
        answer=TEMPERATURE_CHANGE(below),
        slips={
            "That is the difference across the snow. The ice has the rest.": -cold - below,
            "That counts the snow as if it were ice of the same depth.": -cold * thickness / (thickness + snow),
        },
        hint="Replace the snow by ice. The temperature then falls along a straight line from the water to the top.",
        working=Working(given).step(
            "The ice's share of the cold",
            r"\Delta T_i",
            r"\frac{[[\Delta T]]\,[[h]]}{[[h]]+[[n]]\,[[h_s]]}",
            TEMPERATURE_CHANGE(below),
        ),
    )


def _crib(draw: Draw) -> Problem:
    thrust = draw.number(120e3, 280e3, 20e3)
    pier = {"width": draw.number(1.5, 3, 0.5), "left_span": draw.number(5, 8, 1), "right_span": draw.number(9, 14, 1)}
    spans = pier["left_span"] + pier["right_span"]
    return Problem(
        question=f"A crib {LENGTH(pier['width'])} wide stands between spans of {LENGTH(pier['left_span'])} and "
        f"{LENGTH(pier['right_span'])}. The thrust is {LINE_FORCE(thrust)}. What force must it resist?",
        answer=FORCE(thermal.pier_force(thrust=thrust, **pier)),
        slips={
            "That is the thrust on its own face. The spans add to it.": thrust * pier["width"],
            "That takes a third of the sum of the spans, not of their mean.": thrust * (pier["width"] + spans / 3),
            "That is the whole bay. Only a third of the mean span counts.": thrust * (pier["width"] + spans / 2),
        },
        hint="Add a third of the mean span to the crib's own width.",
        working=pier_steps(Working({"p": LINE_FORCE(thrust)}), pier, thrust),
    )


FREE_EXPANSION = Exercise("6a-free-expansion", "Room to grow", _free_expansion)
READING = Exercise("6a-reading", "Between the columns", _reading)
CRACKS = Exercise("6a-cracks", "Closing the cracks", _cracks)
UNDER_SNOW = Exercise("6a-under-snow", "Under a blanket", _under_snow)
CRIB = Exercise("6a-crib", "The force on a crib", _crib)
