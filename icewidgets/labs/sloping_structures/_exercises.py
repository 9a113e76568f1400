"""The exercises of chapter 2a."""

from dataclasses import replace
from typing import Any

import numpy as np

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import ANGLE, DENSITY, FORCE, LENGTH, MODULUS, NUMBER, STRESS, THICKNESS
from icewidgets.labs._slope import static_working
from solvers import IceSheet, slope


def _case(draw: Draw, thickness: float, direction: str) -> tuple[IceSheet, dict[str, Any], str]:
    sheet = IceSheet(
        thickness=thickness, flexural_strength=draw.number(0.7e6, 1e6, 5e4), modulus=draw.number(4e9, 6e9, 5e8)
    )
    face = {
        "width": draw.number(2, 9, 1),
        "slope_angle": draw.number(30, 55, 5),
        "friction": draw.number(0.1, 0.25, 0.05),
        "direction": direction,
    }
    words = (
        f"Lake ice is {THICKNESS(thickness)} thick, with σ = {STRESS(sheet.flexural_strength)} and E = "
        f"{MODULUS(sheet.modulus)}. "
        f"Ice and water have densities of {DENSITY(sheet.density)} and {DENSITY(sheet.water_density)}."
    )
    return sheet, face, words


def _break_length(draw: Draw) -> Problem:
    sheet, face, words = _case(draw, draw.number(0.3, 0.9, 0.05), "up")
    result = slope.static_failure(sheet, **face)
    share = result.break_length / sheet.beam_length
    return Problem(
        question=f"{words} It rides up a slope. How long is the piece that breaks off?",
        answer=LENGTH(result.break_length),
        slips={
            "That is the beam length L itself. The moment peaks nearer the edge.": sheet.beam_length,
            "That uses the plate length ℓ, with 12(1 − ν²) under the root. A strip has the beam length L, "
            "with 3.": share * sheet.plate_length,
        },
        hint="Find L, then check with m that the ice is in the thick regime, where the crack is always the same "
        "fraction of L from the edge.",
        working=static_working(sheet, face, result).until("x_f"),
    )


def _horizontal_force(draw: Draw) -> Problem:
    sheet, face, words = _case(draw, draw.number(0.3, 0.9, 0.05), "up")
    # On flatter faces φ or tan θ is near 1, and the slips could not be told apart.
    face["slope_angle"] = draw.number(50, 60, 2)
    smooth: dict[str, Any] = face | {"friction": 0}
    pushed_down = slope.static_failure(sheet, **face | {"direction": "down"})
    result = slope.static_failure(sheet, **face)
    return Problem(
        question=f"{words} A strip {LENGTH(face['width'])} wide rides up a {ANGLE(face['slope_angle'])} face with a "
        f"friction coefficient of {NUMBER(face['friction'])}. What is the horizontal force when it breaks?",
        answer=FORCE(result.horizontal_force),
        slips={
            "That is the vertical force. Multiply it by the slope factor φ.": result.vertical_force,
            "Friction is missing: φ is more than tan θ.": slope.static_failure(sheet, **smooth).horizontal_force,
            "That takes the freeboard for H, but lifted ice has its draft.": pushed_down.horizontal_force,
        },
        hint="Work down the chain: L, H, m, then F for the regime that m selects, and last P = φF.",
        working=static_working(sheet, face, result),
    )


def _pushing_down(draw: Draw) -> Problem:
    sheet, face, words = _case(draw, draw.number(0.15, 0.35, 0.05), "down")
    lifted = slope.static_failure(sheet, **face | {"direction": "up"})
    result = slope.static_failure(sheet, **face)
    return Problem(
        question=f"{words} An overhanging face pushes down a strip {LENGTH(face['width'])} wide. What vertical "
        f"force breaks it?",
        answer=FORCE(result.vertical_force),
        slips={
            "That takes the draft for H, but ice pushed down has only its freeboard.": lifted.vertical_force,
            "That is the force on a strip one metre wide.": result.vertical_force / face["width"],
        },
        hint="H is the freeboard, which makes m large. In that regime F = bh√(σγH/3).",
        working=static_working(sheet, face, result).until("F"),
    )


def _jamming(draw: Draw) -> Problem:
    friction = draw.number(0.2, 0.6, 0.02)
    angle = slope.jamming_angle(friction=friction)
    return Problem(
        question=f"Worn concrete has a friction coefficient of {NUMBER(friction)} against ice. At what angle to "
        f"the horizontal does a face of it jam?",
        answer=ANGLE(angle),
        slips={
            "That is the friction angle, or the slope measured from the vertical.": 90 - angle,
            "That is in radians.": np.radians(angle),
        },
        hint="The ice jams when the denominator of φ reaches zero.",
        working=Working({r"\mu": NUMBER(friction)}).step(
            "With cos θ − μ sin θ = 0", r"\theta_j", r"90°-\arctan[[\mu]]", ANGLE(angle)
        ),
        tolerance=0.01,
    )


def _model_force(draw: Draw) -> Problem:
    scale, softness = draw.number(15, 35, 5), draw.choice((2, 2.5, 3))
    sheet = IceSheet(
        thickness=draw.number(0.8, 1.5, 0.1), flexural_strength=draw.number(0.5e6, 0.8e6, 5e4), modulus=5e9
    )
    true_model = slope.model_sheet(sheet, scale=scale)
    face: dict[str, Any] = {"slope_angle": 45, "friction": 0.1}
    tested = slope.static_failure(
        replace(true_model, modulus=true_model.modulus / softness), width=20 / scale, **face
    ).horizontal_force
    real = slope.static_failure(sheet, width=20, **face).horizontal_force
    return Problem(
        question=f"A model at a scale of 1 to {scale:g} feels {FORCE(tested)}. Its ice has the right thickness and "
        f"strength, but the "
        f"right modulus would be {softness:g} times as high. Model and real ice are both in the thick regime. What "
        f"force will the real structure feel?",
        answer=FORCE(real),
        slips={
            "That scales the force up correctly, but does not correct for the soft ice.": tested * scale**3,
            "The correction went the wrong way: soft ice gives too high a force.": (tested * scale**3) ** 2 / real,
            "Forces scale with the cube of the scale, not its square.": real / scale,
        },
        hint="Forces scale with λ³, and in thick ice the force is proportional to the modulus to the power −1/4.",
        working=Working({r"\lambda": NUMBER(scale), "P_m": FORCE(tested), "r": NUMBER(softness)}).step(
            "Scale up, and correct for a modulus r times too low",
            "P",
            r"\frac{[[\lambda]]^3\,[[P_m]]}{[[r]]^{1/4}}",
            FORCE(real),
        ),
    )


BREAK_LENGTH = Exercise("2a-break-length", "The size of the pieces", _break_length)
HORIZONTAL_FORCE = Exercise("2a-horizontal-force", "The load on a pier's nose", _horizontal_force)
PUSHING_DOWN = Exercise("2a-pushing-down", "Pushing down instead", _pushing_down)
JAMMING = Exercise("2a-jamming", "Too steep to slide", _jamming)
MODEL_FORCE = Exercise("2a-model-force", "From the tank to the sea", _model_force)
