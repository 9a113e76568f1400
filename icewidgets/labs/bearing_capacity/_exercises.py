"""The exercises of chapter 6c."""

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import (
    ACCELERATION,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MODULUS,
    STRESS,
    THICKNESS,
    TRAVEL_SPEED,
)
from icewidgets.labs._guide import plate_working
from icewidgets.labs.bearing_capacity._shared import load_working
from solvers import GRAVITY, IceSheet
from solvers.harbor import bearing


def _ice(draw: Draw, thinnest: float = 0.3, thickest: float = 0.5) -> tuple[IceSheet, str]:
    sheet = IceSheet(
        thickness=draw.number(thinnest, thickest, 0.02),
        flexural_strength=draw.number(3.5e5, 6.5e5, 5e4),
        modulus=draw.number(4e9, 6e9, 5e8),
    )
    return sheet, f"Lake ice is {THICKNESS(sheet.thickness)} thick, with E = {MODULUS(sheet.modulus)} and ν = 1/3."


def _edge_distance(draw: Draw) -> Problem:
    sheet, words = _ice(draw, 0.3, 0.8)
    distance = bearing.check_load(sheet, force=0, radius=1).edge_distance
    return Problem(
        question=f"{words} How far from a wet crack must a load stand for the formulas of this chapter to hold?",
        answer=LENGTH(distance),
        slips={
            "That is one plate length. The guide asks for two.": sheet.plate_length,
            "That uses the beam length L. A sheet has the plate length ℓ, with 12(1 − ν²) under the root.": 2
            * sheet.beam_length,
        },
        hint="A wet crack is a free edge. Find ℓ first.",
        working=plate_working(sheet, {}).step("Two plate lengths", "d", r"2\,[[\ell]]", LENGTH(distance)),
    )


def _load_limit(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    radius = draw.number(0.9, 1.5, 0.1)
    check = bearing.check_load(sheet, force=0, radius=radius)
    return Problem(
        question=f"{words} The allowable stress is {STRESS(sheet.flexural_strength)}. What load on a circle of "
        f"radius {LENGTH(radius)} reaches it?",
        answer=FORCE(check.safe_load),
        slips={
            "That uses the misprinted 1.396, and is 78 % too high.": bearing.misprinted_safe_load(sheet, radius=radius),
            "That takes the diameter for a.": bearing.safe_load(sheet, radius=2 * radius),
        },
        hint="Find ℓ, then A = a/ℓ and K ≈ 2/(0.616 − ln A).",
        working=load_working(sheet, radius, check),
    )


def _one_wheel(draw: Draw) -> Problem:
    sheet, words = _ice(draw, 0.4, 0.6)
    radius, force = draw.number(0.08, 0.11, 0.01), draw.number(10e3, 30e3, 2e3)
    check = bearing.check_load(sheet, force=force, radius=radius)
    # A sheet of the same plate length, but so thin that Westergaard's correction does not apply.
    thin = IceSheet(
        thickness=sheet.thickness / 20, flexural_strength=sheet.flexural_strength, modulus=sheet.modulus * 20**3
    )
    uncorrected = bearing.check_load(thin, force=0, radius=radius).kelvin_factor
    return Problem(
        question=f"{words} One wheel puts {FORCE(force)} on a patch of radius {LENGTH(radius)}. What is the "
        f"tension beneath it?",
        answer=STRESS(check.stress),
        slips={
            "That uses the patch's own radius. It is below 1.724h, so take Westergaard's.": check.stress
            * check.kelvin_factor
            / uncorrected,
            "That uses the guide's misprinted 1.396. The coefficient is 0.785.": bearing.implied_stress(
                sheet, force=force, radius=radius, coefficient=bearing.MISPRINTED_COEFFICIENT
            ),
        },
        hint="Replace a by Westergaard's radius, find K, and solve P = 0.785 K σh² for the stress σ.",
        working=load_working(sheet, radius, check, force)
        .until("C")
        .step("Tension", r"\sigma_P", r"\frac{[[P]]}{[[C]]\,[[K]]\,[[h]]^2}", STRESS(check.stress)),
    )


def _freeboard(draw: Draw) -> Problem:
    sheet, words = _ice(draw, 0.16, 0.3)
    force = bearing.check_load(sheet, force=0, radius=0).flooding_load
    return Problem(
        question=f"{words} Its freeboard is {DISPLACEMENT(sheet.freeboard)}. Leaving stress aside, what load on a "
        f"small footprint would sink its top to the water line?",
        answer=FORCE(force),
        slips={
            "That sinks the ice by its whole thickness. Only the freeboard is above the water.": force
            * sheet.thickness
            / sheet.freeboard,
            "That uses the beam length L in place of the plate length ℓ.": force
            * (sheet.beam_length / sheet.plate_length) ** 2,
        },
        hint="Set the deflection P/8γℓ² equal to the freeboard.",
        working=plate_working(sheet, {"f": DISPLACEMENT(sheet.freeboard)}).step(
            "Load that uses up the freeboard", "P_f", r"8\,[[\gamma]]\,[[\ell]]^2\,[[f]]", FORCE(force)
        ),
    )


def _shallows(draw: Draw) -> Problem:
    sheet, words = _ice(draw, 0.4, 0.7)
    depth = draw.number(1.5, 3.5, 0.1)
    critical = bearing.critical_speed(sheet, depth=depth)
    return Problem(
        question=f"{words} The water under it is {LENGTH(depth)} deep. What is the critical speed of a moving load?",
        answer=TRAVEL_SPEED(critical.shallow_water_speed),
        slips={"That is the limit for deep water, but the lower of the two limits governs.": critical.deep_water_speed},
        hint="Work out both limits, and take the lower.",
        working=Working({"g": ACCELERATION(GRAVITY), "D": LENGTH(depth)})
        .note(f"The depth is less than half of ℓ = {LENGTH(sheet.plate_length)}, so the water is shallow.")
        .step("Critical speed", "c", r"\sqrt{[[g]]\,[[D]]}", TRAVEL_SPEED(critical.shallow_water_speed)),
    )


EDGE_DISTANCE = Exercise("6c-edge-distance", "Away from the crack", _edge_distance)
LOAD_LIMIT = Exercise("6c-load-limit", "A pile driver on mats", _load_limit)
ONE_WHEEL = Exercise("6c-one-wheel", "Under one wheel", _one_wheel)
FREEBOARD = Exercise("6c-freeboard", "Wet feet", _freeboard)
SHALLOWS = Exercise("6c-shallows", "The wave in the shallows", _shallows)
