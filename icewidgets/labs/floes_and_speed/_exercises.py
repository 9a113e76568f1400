"""The exercises of chapter 2b."""

from dataclasses import replace
from typing import Any

import numpy as np

from icewidgets.kit import Draw, Exercise, Problem, Working, quietly
from icewidgets.kit.quantities import (
    ACCELERATION,
    ANGLE,
    DENSITY,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MODULUS,
    SPEED,
    STRESS,
    THICKNESS,
    TIME,
    UNIT_WEIGHT,
)
from icewidgets.labs.floes_and_speed._floe import floe_working
from solvers import GRAVITY, IceSheet, slope

_FACE: dict[str, Any] = {"slope_angle": 30, "friction": 0}


def _ice(draw: Draw) -> tuple[IceSheet, str]:
    """Ice so thick and weak that it breaks while all of it is afloat."""
    sheet = IceSheet(
        thickness=draw.number(0.9, 1.5, 0.1),
        flexural_strength=draw.number(0.2e6, 0.3e6, 5e4),
        modulus=draw.number(4e9, 6e9, 5e8),
    )
    return sheet, (
        f"Spring ice on a lake is {THICKNESS(sheet.thickness)} thick, with σ = {STRESS(sheet.flexural_strength)}, "
        f"E = {MODULUS(sheet.modulus)} and a density of {DENSITY(sheet.density)}."
    )


def _endless_floe(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    given = {
        "E": MODULUS(sheet.modulus),
        "h": THICKNESS(sheet.thickness),
        r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
    }
    return Problem(
        question=f"{words} It breaks while all of it is afloat. From what length on can a floe be treated as endless?",
        answer=LENGTH(3 * sheet.beam_length),
        slips={
            "That is one beam length. The far end is felt for three.": sheet.beam_length,
            "That uses the plate length ℓ. A strip has the beam length L.": 3 * sheet.plate_length,
        },
        hint="Find the beam length, and see in the table where c comes within about 1 % of its last value.",
        working=Working(given)
        .step("Beam length", "L", r"\left(\frac{[[E]]\,[[h]]^3}{3\,[[\gamma]]}\right)^{1/4}", LENGTH(sheet.beam_length))
        .step("Three of them", "a", r"3\,[[L]]", LENGTH(3 * sheet.beam_length)),
    )


def _floe_force(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    width, length = draw.number(4, 12, 1), round(draw.choice((1.5, 2)) * sheet.beam_length, 1)
    result = slope.floe_failure(sheet, width=width, length=length, **_FACE)
    return Problem(
        question=f"{words} A floe {LENGTH(length)} long and {LENGTH(width)} wide rides up a slope, and stays afloat. "
        f"What vertical force breaks it?",
        answer=FORCE(result.vertical_force),
        slips={
            "That is the force for an endless sheet.": slope.static_failure(sheet, width=width, **_FACE).vertical_force,
            "That is the force on a strip one metre wide.": result.vertical_force / width,
        },
        hint="Find a/L, read c from the table, and use F = σbh²/(6cL).",
        working=floe_working(sheet, width, length, result),
    )


def _flooding(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    width, length = draw.number(3, 8, 1), draw.number(4, 8, 1)
    with quietly():
        force = slope.floe_failure(sheet, width=width, length=length, **_FACE).limit_force
    given = {r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight), "b": LENGTH(width), "a": LENGTH(length)}
    return Problem(
        question=f"{words} A floe {LENGTH(length)} long and {LENGTH(width)} wide is short enough to be rigid. What "
        f"force, "
        f"lifting one edge, brings water onto the other?",
        answer=FORCE(force),
        slips={
            "That takes the draft. The far end has only its freeboard to lose.": force * sheet.draft / sheet.freeboard,
            "That sinks the whole floe evenly. An edge force tilts it.": 2 * force,
            "That uses the travel of the lifted edge. The far end moves half as much.": force / 2,
        },
        hint="The far end of a rigid floe sinks by 2F/(γba).",
        working=Working(given)
        .step("Freeboard", "f", "", DISPLACEMENT(sheet.freeboard))
        .step("The far end sinks by that much", "F", r"[[\gamma]]\,[[b]]\,[[a]]\,[[f]]/2", FORCE(force)),
    )


def _time_scale(draw: Draw) -> Problem:
    sheet, words = _ice(draw)
    time = slope.dynamic_failure(sheet, width=1, speed=0.01, **_FACE).time_scale
    return Problem(
        question=f"{words} What is its time scale T, which divides slow loading from fast?",
        answer=TIME(time),
        slips={
            "That takes the freeboard. The mass of the ice is that of its draft in water.": np.sqrt(
                sheet.freeboard / GRAVITY
            ),
            "That takes the whole thickness in place of the draft.": np.sqrt(sheet.thickness / GRAVITY),
            "That is the period of bobbing, 2πT.": 2 * np.pi * time,
        },
        hint="T = √(d/g), where d is the draft.",
        working=Working({"g": ACCELERATION(GRAVITY)})
        .step("Draft", "d", "", THICKNESS(sheet.draft))
        .step("Time scale", "T", r"\sqrt{[[d]]/[[g]]}", TIME(time)),
    )


def _time_to_break(draw: Draw) -> Problem:
    sheet = replace(_ice(draw)[0], flexural_strength=0.7e6)
    speed, angle = draw.number(0.01, 0.03, 0.005), draw.number(50, 60, 2)
    result = slope.dynamic_failure(sheet, width=1, slope_angle=angle, friction=0, speed=speed)
    travel, time = result.edge_displacement, result.time_to_failure
    return Problem(
        question=f"A sheet breaks when its edge has risen by {DISPLACEMENT(travel):3}. It drifts slowly, at "
        f"{SPEED(speed)}, "
        f"onto a {ANGLE(angle)} slope. How long after first contact does it break?",
        answer=TIME(time),
        slips={
            "That has the edge rising at the drift speed. The slope turns v into v tan θ.": travel / speed,
            "That has the edge rising at v sin θ, but v is horizontal, not along the face.": time
            / np.cos(np.radians(angle)),
        },
        hint="For each metre of drift the edge rises tan θ metres.",
        working=Working({"v": SPEED(speed), r"\theta": ANGLE(angle), "y_0": DISPLACEMENT(travel)})
        .step("Speed of the edge", "u", r"[[v]]\,\tan[[\theta]]", SPEED(result.edge_speed))
        .step("Time to the break", "t_f", "[[y_0]]/[[u]]", TIME(time)),
    )


ENDLESS_FLOE = Exercise("2b-endless-floe", "How long is endless?", _endless_floe)
FLOE_FORCE = Exercise("2b-floe-force", "Breaking a floe", _floe_force)
FLOODING = Exercise("2b-flooding", "Wet feet on a small floe", _flooding)
TIME_SCALE = Exercise("2b-time-scale", "The sheet's own clock", _time_scale)
TIME_TO_BREAK = Exercise("2b-time-to-break", "Time to the break", _time_to_break)
