"""The exercises of chapter 5."""

from typing import Any

import numpy as np

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import (
    ANGLE,
    DENSITY,
    LENGTH,
    LINE_FORCE,
    NUMBER,
    PERCENT,
    STRESS,
    THICKNESS,
    UNIT_WEIGHT,
)
from icewidgets.labs.rubble._energy import ICE_DENSITY, lifting_step
from icewidgets.labs.rubble._pileup import pileup_working
from icewidgets.labs.rubble._shared import coefficient_working, force_working
from icewidgets.labs.rubble._stresses import point_working
from solvers import rubble


def _sail_force(draw: Draw) -> Problem:
    height, weight, angle = draw.number(3, 8, 0.5), draw.number(6000, 7000, 200), draw.choice((45, 46, 47, 53, 54, 55))
    force = rubble.line_force(height=height, unit_weight=weight, friction_angle=angle)
    return Problem(
        question=f"A sail has stopped growing at {LENGTH(height)}. Its rubble weighs {UNIT_WEIGHT(weight)} and has "
        f"a friction angle of {ANGLE(angle)}. What is the push on the sail, per unit length?",
        answer=LINE_FORCE(force),
        slips={
            "That uses 0.76, which holds only for φ = 50°.": rubble.line_force(height=height, unit_weight=weight),
            "The tangent is not squared.": force / np.sqrt(rubble.passive_coefficient(friction_angle=angle)),
            "That has the ½ of a retaining wall. Here only the top tenth may fail.": 5 * force,
        },
        hint="Find C from the friction angle, with a tenth of the height allowed to fail.",
        working=force_working(height, weight, angle),
    )


def _sail_height(draw: Draw) -> Problem:
    force, weight = draw.number(6e4, 3e5, 1e4), draw.number(6000, 7000, 200)
    height = rubble.limiting_height(line_force=force, unit_weight=weight)
    return Problem(
        question=f"A push of {LINE_FORCE(force)} acts on a sail alone. The rubble weighs {UNIT_WEIGHT(weight)} and "
        f"has a friction angle of 50°. How high does the sail grow?",
        answer=LENGTH(height),
        slips={"That is H². Take the root.": height**2, "The coefficient C is missing.": np.sqrt(force / weight)},
        hint="Solve the equation of the limiting height for H.",
        working=coefficient_working({"F": LINE_FORCE(force), r"\gamma_r": UNIT_WEIGHT(weight)}, 50).step(
            "Height", "H", r"\sqrt{\frac{[[F]]}{[[C]]\,[[\gamma_r]]}}", LENGTH(height)
        ),
    )


def _afloat(draw: Draw) -> tuple[rubble.Pileup, dict[str, Any], str]:
    material: dict[str, Any] = {
        "porosity": draw.number(0.2, 0.34, 0.02),
        "density": draw.number(900, 920, 5),
        "water_density": 1025,
        "friction_angle": 50,
    }
    pile = rubble.floating_pileup(sail_height=draw.number(1.2, 2.8, 0.2), **material)
    words = (
        f"Floating rubble has a sail {LENGTH(pile.sail_height)} high and a porosity of "
        f"{PERCENT(material['porosity'])} throughout. Ice and water have densities of "
        f"{DENSITY(material['density'])} and {DENSITY(material['water_density'])}."
    )
    return pile, material, words


def _keel_depth(draw: Draw) -> Problem:
    pile, material, words = _afloat(draw)
    return Problem(
        question=f"{words} How deep is its keel?",
        answer=LENGTH(pile.keel_depth),
        slips={
            "That is sail and keel together.": pile.keel_depth + pile.sail_height,
            "The porosity lightens the sail and the keel alike, so it cancels.": pile.keel_depth
            * (1 - material["porosity"]),
        },
        hint="The weight of the sail equals the buoyancy of the keel beneath it.",
        working=pileup_working(pile, material, from_force=False).until("H_k"),
    )


def _whole_push(draw: Draw) -> Problem:
    pile, material, words = _afloat(draw)
    return Problem(
        question=f"{words} The friction angle is 50°. What push, per unit length, built it?",
        answer=LINE_FORCE(pile.line_force),
        slips={
            "That is the sail's share only. The keel takes far more.": pile.sail_force,
            "That is the keel's share only. Add the sail's.": pile.keel_force,
            "That is for solid ice. The pores weigh nothing.": pile.line_force / (1 - material["porosity"]),
        },
        hint="Find the keel's depth, then the force on the sail and on the keel, each with its own unit weight.",
        working=pileup_working(pile, material, from_force=False),
    )


def _mohr_ratio(draw: Draw) -> Problem:
    point = rubble.Stresses(draw.number(24e3, 34e3, 1e3), draw.number(10e3, 16e3, 1e3), draw.number(7e3, 10e3, 1e3))
    return Problem(
        question=f"At a point in a sail the horizontal stress is {STRESS(point.horizontal)}, the vertical stress "
        f"{STRESS(point.vertical)} and the shear stress {STRESS(point.shear)}. What is the Mohr-Coulomb ratio?",
        answer=NUMBER(point.ratio),
        slips={
            "The shear stress is missing from the radius.": rubble.Stresses(point.horizontal, point.vertical, 0).ratio,
            "That is upside down: the ratio is radius over centre.": 1 / point.ratio,
        },
        hint="Divide the radius of Mohr's circle by the stress at its centre.",
        working=point_working(point),
    )


def _lifting(draw: Draw) -> Problem:
    height, thickness = draw.number(3, 9, 0.5), draw.number(0.3, 0.8, 0.1)
    force = rubble.potential_energy_force(height=height, thickness=thickness, density=ICE_DENSITY)
    return Problem(
        question=f"A sheet {THICKNESS(thickness)} thick, of density {DENSITY(ICE_DENSITY)}, builds a sail "
        f"{LENGTH(height)} high. What push per unit length does the potential-energy method give, without friction?",
        answer=LINE_FORCE(force),
        slips={
            "That lifts every block to the very top. On average a block rises half-way.": 2 * force,
            "That includes the 20 % for friction.": force * (1 + rubble.SLIDING_FRICTION_SHARE),
        },
        hint="The sheet is solid ice, so use its own unit weight and not the rubble's.",
        working=lifting_step(Working({"H": LENGTH(height)}), thickness, force),
    )


SAIL_FORCE = Exercise("5-sail-force", "Force from height", _sail_force)
SAIL_HEIGHT = Exercise("5-sail-height", "Height from force", _sail_height)
KEEL_DEPTH = Exercise("5-keel-depth", "What lies below", _keel_depth)
WHOLE_PUSH = Exercise("5-whole-push", "The whole push", _whole_push)
MOHR_RATIO = Exercise("5-mohr-ratio", "How near to failure?", _mohr_ratio)
LIFTING = Exercise("5-lifting", "A lower bound", _lifting)
