"""The exercises of chapter 2d."""

from typing import Any

import numpy as np

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import ACCELERATION, ANGLE, DENSITY, FORCE, LENGTH, MODULUS, NUMBER, STRESS, THICKNESS
from icewidgets.labs.cones_and_ride_up._cone import cone_working
from icewidgets.labs.cones_and_ride_up._rubble_slope import working
from solvers import GRAVITY, IceSheet, slope


def _face(draw: Draw) -> tuple[IceSheet, dict[str, Any], str]:
    """A face with one layer of blocks on it: the rubble is as steep as the face, so its wedge is empty."""
    sheet = IceSheet(
        thickness=draw.number(0.5, 0.9, 0.05), flexural_strength=draw.number(0.4e6, 0.7e6, 5e4), modulus=5e9
    )
    angle = draw.number(50, 60, 2)
    case = {
        "width": draw.number(6, 14, 1),
        "slope_angle": angle,
        "friction": draw.number(0.15, 0.25, 0.05),
        "rubble_height": draw.number(2, 5, 0.5),
    }
    case |= {
        "rubble_angle": angle,
        "ice_friction": 0.1,
        "rubble_friction_angle": 35,
        "rubble_cohesion": 0,
        "rubble_porosity": 0.3,
    }
    return (
        sheet,
        case,
        (
            f"Lake ice {THICKNESS(sheet.thickness)} thick, with a density of {DENSITY(sheet.density)}, meets a "
            f"{ANGLE(angle)} "
            f"face that is {LENGTH(case['width'])} wide and has a friction coefficient of {NUMBER(case['friction'])}."
        ),
    )


def _given(sheet: IceSheet, case: dict[str, Any]) -> Working:
    given = {"h": THICKNESS(sheet.thickness), r"\rho_i": DENSITY(sheet.density), "g": ACCELERATION(GRAVITY)}
    given |= {"w": LENGTH(case["width"]), "r": LENGTH(case["rubble_height"])}
    return Working(given | {r"\theta": ANGLE(case["slope_angle"]), r"\mu": NUMBER(case["friction"])})


def _breaking(draw: Draw) -> Problem:
    sheet, case, words = _face(draw)
    load = slope.croasdale_load(sheet, **case)
    per_length = load.breaking_force / load.crack_length
    return Problem(
        question=f"{words} The ice has σ = {STRESS(sheet.flexural_strength)}, E = {MODULUS(sheet.modulus)} and ν "
        f"= 1/3. "
        f"What is Croasdale's breaking force?",
        answer=FORCE(load.breaking_force),
        slips={
            "That breaks only the width of the face. The crack is longer, by π²ℓ/4.": per_length * case["width"],
            "That has the beam length L in the crack length, which takes the plate length ℓ.": per_length
            * (case["width"] + np.pi**2 * sheet.beam_length / 4),
            "That is the vertical force. Multiply it by the slope factor φ.": load.breaking_force / load.force_ratio,
        },
        hint="Find the plate length, then the length of the crack, then the slope factor.",
        working=working(sheet, case, load).until("H_B"),
    )


def _riding_up(draw: Draw) -> Problem:
    sheet, case, words = _face(draw)
    load, sine = slope.croasdale_load(sheet, **case), np.sin(np.radians(case["slope_angle"]))
    weight = load.rideup_force / load.force_ratio
    return Problem(
        question=f"{words} One layer of blocks reaches {LENGTH(case['rubble_height'])} above the water, with no "
        f"rubble on "
        f"it. What horizontal force keeps the blocks moving up?",
        answer=FORCE(load.rideup_force),
        slips={
            "That is the weight of the blocks. Multiply it by the slope factor φ.": weight,
            "That takes the height for the length of the layer, which is r/sin θ.": load.rideup_force * sine,
        },
        hint="Without rubble p is zero, and the force is φ times the weight of the blocks on the face.",
        working=_given(sheet, case)
        .step("Weight of the blocks", "W", r"[[\rho_i]]\,[[g]]\,[[h]]\,[[w]]\,[[r]]/\sin[[\theta]]", FORCE(weight))
        .step("Slope factor", r"\phi", r"\tan([[\theta]]+\arctan[[\mu]])", NUMBER(load.force_ratio))
        .step("Ride-up force", "H_R", r"[[\phi]]\,[[W]]", FORCE(load.rideup_force)),
    )


def _turning(draw: Draw) -> Problem:
    sheet, case, words = _face(draw)
    force = slope.croasdale_load(sheet, **case).turn_force
    formula = r"\frac{1.5\,[[w]]\,[[h]]^2\,[[\rho_i]]\,[[g]]\cos[[\theta]]}{\sin[[\theta]]-[[\mu]]\cos[[\theta]]}"
    return Problem(
        question=f"{words} What horizontal force turns the blocks where the face meets the upright wall above it?",
        answer=FORCE(force),
        slips={
            "Friction is missing from the denominator.": slope.croasdale_load(
                sheet, **case | {"friction": 0}
            ).turn_force,
            "That has the density where the unit weight belongs: multiply by g.": force / GRAVITY,
        },
        hint="The turning force needs neither the strength nor the height of the rubble.",
        working=_given(sheet, case).step("Turning force", "H_T", formula, FORCE(force)),
    )


def _ring_crack(draw: Draw) -> Problem:
    sheet = IceSheet(
        thickness=draw.number(0.3, 0.6, 0.05), flexural_strength=draw.number(0.3e6, 0.5e6, 5e4), modulus=5e9
    )
    diameter = draw.number(8, 14, 1)
    cone: dict[str, Any] = {
        "waterline_diameter": diameter,
        "top_diameter": 0,
        "rideup_thickness": 0,
        "slope_angle": 45,
        "friction": 0,
    }
    load = slope.ralston_load(sheet, **cone)
    halved = slope.ralston_load(sheet, **cone | {"waterline_diameter": diameter / 2})
    across = load.crack_ratio * diameter
    return Problem(
        question=f"A cone is {LENGTH(diameter)} across at the water line. The ice is {THICKNESS(sheet.thickness)} "
        f"thick, with "
        f"σ = {STRESS(sheet.flexural_strength)} and a density of {DENSITY(sheet.density)}. What is the diameter of "
        f"the ring crack?",
        answer=LENGTH(across),
        slips={
            "That is its radius.": across / 2,
            "That has the cone's radius in G, which takes the diameter.": halved.crack_ratio * diameter,
            "That is only what the ring adds to the cone's diameter.": across - diameter,
        },
        hint="Find G, and from it x. The ring is x times as wide as the cone.",
        working=cone_working(sheet, cone, load)
        .until("x")
        .step("Diameter of the ring", "D", r"[[x]]\,[[w]]", LENGTH(across)),
    )


BREAKING = Exercise("2d-breaking", "A crack longer than the face", _breaking)
RIDING_UP = Exercise("2d-riding-up", "Blocks on the face", _riding_up)
TURNING = Exercise("2d-turning", "Round the corner", _turning)
RING_CRACK = Exercise("2d-ring-crack", "The ring crack", _ring_crack)
