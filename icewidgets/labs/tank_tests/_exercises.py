"""The exercises of chapter 2c. Their readings are made from a sheet, and rounded as an instrument would."""

from typing import Any

import numpy as np

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import (
    DENSITY,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MODULUS,
    NUMBER,
    PERCENT,
    STRESS,
    UNIT_WEIGHT,
)
from icewidgets.labs.tank_tests._shared import inputs_for, inverse_working
from solvers import GRAVITY, IceSheet, slope


def _test(draw: Draw, sheet: IceSheet) -> tuple[dict[str, Any], str]:
    width = draw.number(0.3, 0.8, 0.1)
    end = slope.static_failure(sheet, width=width, slope_angle=45, friction=0)
    exact = {"force": end.vertical_force, "displacement": end.edge_displacement, "break_length": end.break_length}
    test = {name: float(f"{value:.3g}") for name, value in exact.items()}
    return test | {"thickness": sheet.thickness, "width": width, "density": sheet.density}, (
        f"A sheet {DISPLACEMENT(sheet.thickness)} thick and {LENGTH(width)} wide, with a density of "
        f"{DENSITY(sheet.density)}, floats on fresh water and is lifted by one edge."
    )


def _weak_ice(draw: Draw) -> IceSheet:
    strength, modulus = draw.number(5e4, 9e4, 1e4), draw.number(2e8, 4e8, 5e7)
    return IceSheet(thickness=draw.number(0.03, 0.05, 0.002), flexural_strength=strength, modulus=modulus, density=920)


def _modulus_from_travel(draw: Draw) -> Problem:
    test, words = _test(draw, _weak_ice(draw))
    inputs = inputs_for("y-F", test)
    found = slope.infer_properties(**inputs)
    return Problem(
        question=f"{words} It breaks under {FORCE(test['force'])} after {DISPLACEMENT(test['displacement'])} of "
        f"travel. What is its modulus?",
        answer=MODULUS(found.modulus),
        slips={
            "The 2 in L = 2F/γby₀ is missing, and it counts sixteenfold.": found.modulus / 16,
            "That has the plate's 12(1 − ν²) in place of the beam's 3.": found.modulus * 12 * (1 - 1 / 9) / 3,
        },
        hint="The travel is less than the draft, so L = 2F/γby₀. Keep four figures in L: it is raised to the "
        "fourth power.",
        working=inverse_working(inputs, found).until("E"),
        tolerance=0.03,
    )


def _strength_from_crack(draw: Draw) -> Problem:
    test, words = _test(draw, _weak_ice(draw))
    inputs = inputs_for("x-F", test)
    found = slope.infer_properties(**inputs)
    strength = found.flexural_strength
    return Problem(
        question=f"{words} A force of {FORCE(test['force'])} breaks off a piece {LENGTH(test['break_length'])} "
        f"long. What is its flexural strength?",
        answer=STRESS(strength),
        slips={
            "That takes the break length for L, but L is 4/π times as long.": strength * np.pi / 4,
            "That is a cantilever in air, with M = F times the break length. The water carries part of "
            "the load.": strength * np.pi / 4 / slope.EMERGENCE_RATIO,
        },
        hint="Check that F* is below 0.637. Then the crack is at πL/4, and the moment there is 0.322 FL.",
        working=inverse_working(inputs, found),
    )


def _thin_test(draw: Draw) -> tuple[dict[str, Any], str]:
    strength = draw.number(0.9e6, 1.3e6, 5e4)
    return _test(
        draw,
        IceSheet(thickness=draw.number(0.01, 0.016, 0.001), flexural_strength=strength, modulus=1.5e9, density=920),
    )


def _force_number(draw: Draw) -> Problem:
    thickness, strength = draw.number(0.02, 0.04, 0.002), draw.number(0.3e6, 0.45e6, 5e4)
    sheet = IceSheet(thickness=thickness, flexural_strength=strength, modulus=2e9, density=920)
    test, words = _test(draw, sheet)
    inputs = inputs_for("x-F", test)
    found = slope.infer_properties(**inputs)
    return Problem(
        question=f"{words} A force of {FORCE(test['force'])} breaks off a piece {LENGTH(test['break_length'])} "
        f"long. Before "
        f"you trust a modulus from these readings, find F*.",
        answer=NUMBER(found.force_number),
        slips={
            "That takes the thickness for H. Lifted ice has its draft.": found.force_number * sheet.draft / thickness,
            "That takes the freeboard for H. Lifted ice has its draft.": found.force_number
            * sheet.draft
            / sheet.freeboard,
        },
        hint="F* is the force over the weight of the piece that breaks off, γbH times its length.",
        working=inverse_working(inputs, found).until("F^*"),
    )


def _thin_strength(draw: Draw) -> Problem:
    test, words = _thin_test(draw)
    inputs = inputs_for("x-y", test)
    found = slope.infer_properties(**inputs)
    afloat = (
        6
        * slope.EMERGENCE_RATIO
        * found.force
        * (4 / np.pi * found.break_length)
        / (test["width"] * test["thickness"] ** 2)
    )
    given = {
        r"\gamma": UNIT_WEIGHT(1000 * GRAVITY),
        "h": DISPLACEMENT(test["thickness"]),
        "x_f": LENGTH(test["break_length"]),
    }
    return Problem(
        question=f"{words} The crack opens {LENGTH(test['break_length'])} from the edge, in ice that is already "
        f"clear of the "
        f"water. What is the flexural strength?",
        answer=STRESS(found.flexural_strength),
        slips={
            "That uses the formulas for a sheet that stays afloat.": afloat,
            "That takes the thickness for H. Lifted ice has its draft.": found.flexural_strength
            * test["thickness"]
            / found.reserve_depth,
        },
        hint="In the thin regime the break length alone gives the strength.",
        working=Working(given)
        .step("Draft", "H", "", DISPLACEMENT(found.reserve_depth))
        .step(
            "Thin ice", r"\sigma", r"\frac{3\,[[\gamma]]\,[[H]]\,[[x_f]]^2}{[[h]]^2}", STRESS(found.flexural_strength)
        ),
    )


def _modulus_error(draw: Draw) -> Problem:
    crack, thickness = draw.number(0.02, 0.04, 0.005), draw.number(0.02, 0.05, 0.005)
    error = slope.error_budget(_weak_ice(draw), break_length_error=crack, thickness_error=thickness).modulus["x-F"]
    return Problem(
        question=f"A sheet breaks while all of it is afloat. Its break length is known to {PERCENT(crack)} and its "
        f"thickness "
        f"to {PERCENT(thickness)}, independently. What is the error of the modulus found from them?",
        answer=PERCENT(error),
        slips={
            "That adds the two parts. Independent errors add as squares.": 4 * crack + 3 * thickness,
            "That leaves out the powers with which the readings enter E.": np.hypot(crack, thickness),
        },
        hint="E goes as the fourth power of the break length, and as one over the cube of the thickness.",
        working=Working({"e_x": PERCENT(crack), "e_h": PERCENT(thickness)}).step(
            "Each error times its power, added as squares",
            "e_E",
            r"\sqrt{(4\,[[e_x]])^2+(3\,[[e_h]])^2}",
            PERCENT(error),
        ),
    )


MODULUS_FROM_TRAVEL = Exercise("2c-modulus-from-travel", "Modulus from travel and force", _modulus_from_travel)
STRENGTH_FROM_CRACK = Exercise("2c-strength-from-crack", "Strength from crack and force", _strength_from_crack)
FORCE_NUMBER = Exercise("2c-force-number", "Can x-F be trusted?", _force_number)
THIN_STRENGTH = Exercise("2c-thin-strength", "Strength with a ruler alone", _thin_strength)
MODULUS_ERROR = Exercise("2c-modulus-error", "An error bar", _modulus_error)
