"""The exercises of chapter 4."""

from typing import Any

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, SLOW_SPEED, STRAIN_RATE, STRESS, TEMPERATURE, THICKNESS
from icewidgets.labs.piles._shared import crushing_working
from solvers import pile, properties


def _case(draw: Draw, speed: float) -> tuple[dict[str, Any], pile.DuctileCrushing, str]:
    case: dict[str, Any] = {
        "thickness": draw.number(0.3, 0.8, 0.05),
        "diameter": draw.number(0.5, 2, 0.1),
        "speed": speed,
        "floe_diameter": draw.number(200, 800, 100),
        "surface_temperature": draw.choice((-5, -10)),
    }
    load = pile.ductile_crushing(**case)
    words = (
        f"A floe {LENGTH(case['floe_diameter'])} across and {THICKNESS(case['thickness'])} thick moves at "
        f"{SLOW_SPEED(speed)} against a rigid pile {LENGTH(case['diameter'])} in diameter. "
        f"Its surface is at {TEMPERATURE(case['surface_temperature'])}, so K = {NUMBER(load.temperature_factor)}. "
        f"What is the upper limit to the force?"
    )
    return case, load, words


def _transition(draw: Draw) -> Problem:
    case, load, _ = _case(draw, 1e-5)
    return Problem(
        question=f"A floe {LENGTH(case['floe_diameter'])} across moves against a pile {LENGTH(case['diameter'])} "
        f"in diameter. At what speed does the ice at the pile turn brittle?",
        answer=SLOW_SPEED(load.transition_speed),
        slips={
            "The floe factor k is missing.": load.transition_speed / load.floe_factor,
            "That divides by k. The strain rate is v/(kd), so k multiplies here.": load.transition_speed
            / load.floe_factor**2,
        },
        hint="Find k from D/d. Then set v/(kd) equal to the strain rate of the transition.",
        working=crushing_working(case, load)
        .until("k")
        .step("The transition is at", r"\dot\varepsilon_t", "", STRAIN_RATE(properties.TRANSITION_STRAIN_RATE))
        .step("Speed", "v_t", r"[[k]]\,[[d]]\,[[\dot\varepsilon_t]]", SLOW_SPEED(load.transition_speed)),
    )


def _creeping(draw: Draw) -> Problem:
    case, load, words = _case(draw, draw.number(1e-5, 3e-5, 5e-6))
    return Problem(
        question=words,
        answer=FORCE(load.force),
        slips={
            "That is the peak at the transition, which this slow ice does not reach.": load.peak_force,
            "The floe factor k is missing from the strain rate.": load.force * load.floe_factor**0.25,
        },
        hint="Work down the chain: k, the strain rate, the strength, the effective pressure, the force.",
        working=crushing_working(case, load),
    )


def _drifting(draw: Draw) -> Problem:
    case, load, words = _case(draw, draw.number(0.2, 0.9, 0.1))
    return Problem(
        question=words,
        answer=FORCE(load.force),
        slips={
            "That carries the law past the transition. The strength stops growing there.": load.force
            * (load.strain_rate / load.effective_strain_rate) ** 0.25,
            "The half is missing: G belongs with the radius, not the diameter.": 2 * load.force,
        },
        hint="Compare the strain rate with that of the transition before you use it.",
        working=crushing_working(case, load),
    )


def _wide_pier(draw: Draw) -> Problem:
    thickness, width, strength = draw.number(0.4, 0.7, 0.05), draw.number(5, 12, 1), draw.number(1.6e6, 2.4e6, 2e5)
    force = pile.iso19906_force(thickness=thickness, width=width, strength_coefficient=strength)
    factors = pile.iso19906_factors(thickness=thickness, width=width)
    known = {"C_R": STRESS(strength), "h": THICKNESS(thickness), "h_1": THICKNESS(1), "d": LENGTH(width)}
    return Problem(
        question=f"Ice {THICKNESS(thickness)} thick crushes against a pier {LENGTH(width)} wide. The strength "
        f"coefficient is {STRESS(strength)}. What force does the ISO 19906 formula give?",
        answer=FORCE(force),
        slips={
            "The thickness factor is missing.": force / factors.thickness_factor,
            "The factor for the ratio of width to thickness is missing.": force / factors.aspect_factor,
        },
        hint="The ice is thinner than the reference thickness, so find the exponent n first.",
        working=Working(known)
        .step("Exponent", "n", r"-0.5+\frac{[[h]]}{5\,[[h_1]]}", NUMBER(factors.thickness_exponent))
        .step("Thickness factor", "f_h", r"([[h]]/[[h_1]])^{[[n]]}", NUMBER(factors.thickness_factor))
        .step("Width factor", "f_d", r"([[d]]/[[h]])^{-0.16}", NUMBER(factors.aspect_factor))
        .step("Force", "F", r"[[C_R]]\,[[f_h]]\,[[f_d]]\,[[d]]\,[[h]]", FORCE(force)),
    )


def _marina_pile(draw: Draw) -> Problem:
    thickness, width = draw.number(0.5, 0.7, 0.05), draw.number(0.25, 0.4, 0.05)
    strength, contact = draw.number(0.7e6, 1.5e6, 1e5), draw.choice((0.5, 0.6, 0.7))
    force = pile.korzhavin_force(
        thickness=thickness,
        width=width,
        crushing_strength=strength,
        shape_factor=pile.ROUND_SHAPE_FACTOR,
        contact_factor=contact,
    )
    indentation = pile.indentation_factor(thickness=thickness, width=width)
    known = {
        "h": THICKNESS(thickness),
        "d": LENGTH(width),
        r"\sigma_c": STRESS(strength),
        "k_1": NUMBER(pile.ROUND_SHAPE_FACTOR),
        "k_2": NUMBER(contact),
    }
    return Problem(
        question=f"Ice {THICKNESS(thickness)} thick, with a crushing strength of {STRESS(strength)}, meets a round "
        f"pile {THICKNESS(width)} in diameter. The contact factor is {NUMBER(contact)}. What force does "
        f"Korzhavin's formula give?",
        answer=FORCE(force),
        slips={
            "The root is missing: the ice beside a narrow pile confines the ice in front of it.": force / indentation,
            "That is for a flat face. A round one has k₁ = 0.9.": force / pile.ROUND_SHAPE_FACTOR,
            "The ratio under the root is upside down.": force
            / indentation
            * pile.indentation_factor(thickness=width, width=thickness),
        },
        hint="Multiply the plain force, strength times d times h, by three factors: shape, contact and the root.",
        working=Working(known)
        .step("Confinement", "k_3", r"\sqrt{1+5\,[[h]]/[[d]]}", NUMBER(indentation))
        .step("Force", "F", r"[[k_1]]\,[[k_2]]\,[[k_3]]\,[[\sigma_c]]\,[[d]]\,[[h]]", FORCE(force)),
    )


TRANSITION_SPEED = Exercise("4-transition-speed", "When does it turn brittle?", _transition)
CREEPING_FLOE = Exercise("4-creeping-floe", "A creeping floe", _creeping)
DRIFTING_FLOE = Exercise("4-drifting-floe", "A drifting floe", _drifting)
WIDE_PIER = Exercise("4-wide-pier", "A wide pier by ISO 19906", _wide_pier)
MARINA_PILE = Exercise("4-marina-pile", "A marina pile by Korzhavin", _marina_pile)
