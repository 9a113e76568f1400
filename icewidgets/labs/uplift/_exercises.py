"""The exercises of chapter 6d."""

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import AREA, DENSITY, FORCE, LENGTH, LINE_FORCE, MODULUS, STRESS, THICKNESS
from icewidgets.labs.uplift._buckling import buckling_working
from icewidgets.labs.uplift._shared import pile_working
from icewidgets.labs.uplift._walls import drag_working, wall_working
from solvers import IceSheet
from solvers.harbor import uplift


def _ice(draw: Draw, thinnest: float = 0.4, thickest: float = 0.8) -> tuple[IceSheet, str]:
    sheet = IceSheet(
        thickness=draw.number(thinnest, thickest, 0.02),
        flexural_strength=draw.number(1.4e6, 1.6e6, 1e5),
        modulus=draw.number(4e9, 6e9, 5e8),
    )
    return (
        sheet,
        f"Lake ice is {THICKNESS(sheet.thickness)} thick, with σ = {STRESS(sheet.flexural_strength)}, E = "
        f"{MODULUS(sheet.modulus)} and ν = 1/3.",
    )


def _least_uplift(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    pile = draw.number(0.1, 0.2, 0.025)
    radius = pile + uplift.COLLAR_WIDTH["steel"]
    limits = uplift.pile_limits(sheet, radius=radius)
    return Problem(
        question=f"{words} What is the least uplift to design for on a steel pile {THICKNESS(2 * pile)} in diameter?",
        answer=FORCE(limits.first_crack_force),
        slips={
            "The collar is missing: the crack forms outside it.": uplift.pile_limits(
                sheet, radius=pile
            ).first_crack_force,
            "That is the load of six wedges, which is near the most, not the least.": limits.wedge_force,
        },
        hint="Add the collar to the pile's radius, find A = a/ℓ, and use the first-crack formula.",
        working=pile_working(sheet, pile, radius, limits).until("P_1"),
    )


def _slippery_jacket(draw: Draw) -> Problem:
    thickness, pile, resistance = (
        draw.number(0.4, 0.8, 0.05),
        draw.number(0.1, 0.2, 0.025),
        draw.number(30e3, 70e3, 5e3),
    )
    adhesion = resistance / uplift.adhesion_force(thickness=thickness, pile_radius=pile, adhesion=1)
    return Problem(
        question=f"A pile {THICKNESS(2 * pile)} in diameter may be pulled with no more than {FORCE(resistance)}. "
        f"Ice grips it over a length of {THICKNESS(thickness)}. How low must a jacket bring the adhesion for the "
        f"ice to slip in time?",
        answer=STRESS(adhesion),
        slips={
            "That takes the diameter for the radius.": adhesion / 2,
            "That adds a collar. The slip is on the pile's own surface.": adhesion
            * pile
            / (pile + uplift.COLLAR_WIDTH["steel"]),
        },
        hint="Divide the force by the area of contact.",
        working=Working({"P": FORCE(resistance), "r": THICKNESS(pile), "h": THICKNESS(thickness)}).step(
            "Adhesion", r"\tau", r"\frac{[[P]]}{2\pi\,[[r]]\,[[h]]}", STRESS(adhesion)
        ),
    )


def _bulkhead(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    limit = uplift.wall_limit(sheet)
    return Problem(
        question=f"{words} It is frozen to a long wall, and the water rises until it cracks. What is the uplift on "
        f"each unit of the wall's length?",
        answer=LINE_FORCE(limit.line_force),
        slips={
            "The factor √2 is missing.": limit.line_force / 2**0.5,
            "That uses the beam length L for ℓ.": limit.line_force * sheet.plate_length / sheet.beam_length,
        },
        hint="Find ℓ, then p = √2 σh²/6ℓ.",
        working=wall_working(sheet, limit).until("p"),
    )


def _hanging_ice(draw: Draw) -> Problem:
    sheet, _ = _ice(draw, 0.4, 0.7)
    area, fall = draw.number(12, 30, 2), draw.number(0.9, 1.2, 0.1)
    force = uplift.down_drag(sheet, tributary_area=area, water_fall=fall)
    return Problem(
        question=f"Each pile of a dock carries {AREA(area)} of ice, {THICKNESS(sheet.thickness)} thick and of "
        f"density {DENSITY(sheet.density)}. The water falls by {THICKNESS(fall)}. What is the down-drag on a pile?",
        answer=FORCE(force),
        slips={
            "The ice cannot lose more buoyancy than it had. The fall counts only up to the draft.": force
            * fall
            / sheet.draft,
            "That weighs the ice as if it were water.": force * sheet.thickness / sheet.draft,
        },
        hint="Compare the fall with the draft. Is the ice still touching the water?",
        working=drag_working(sheet, area, fall),
    )


def _breakwater(draw: Draw) -> Problem:
    sheet, words = _ice(draw, 0.12, 0.24)
    width, strength = draw.number(25, 45, 5), draw.number(2e6, 2.4e6, 1e5)
    limit = uplift.horizontal_limit(sheet, width=width, crushing_strength=strength)
    return Problem(
        question=f"{words} Its crushing strength is {STRESS(strength)}. What is the greatest force that it can put "
        f"on a breakwater {LENGTH(width)} long?",
        answer=FORCE(limit.force),
        slips={
            "That is the crushing force. This sheet buckles under less.": limit.crushing_force,
            "The second term in the bracket is missing.": sheet.water_unit_weight * sheet.plate_length**2 * width,
        },
        hint="Work out both the buckling and the crushing force.",
        working=buckling_working(sheet, width, strength, limit),
    )


LEAST_UPLIFT = Exercise("6d-least-uplift", "The pull on a dock pile", _least_uplift)
SLIPPERY_JACKET = Exercise("6d-slippery-jacket", "A slippery jacket", _slippery_jacket)
BULKHEAD = Exercise("6d-bulkhead", "Lifting a bulkhead", _bulkhead)
HANGING_ICE = Exercise("6d-hanging-ice", "Left hanging", _hanging_ice)
BREAKWATER = Exercise("6d-breakwater", "Thin ice on a breakwater", _breakwater)
