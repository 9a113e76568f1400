"""A sail and a keel afloat: height from force, and force from height."""

from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Choice,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Slider,
    Values,
    View,
    Working,
    box,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ACCELERATION, DENSITY, LENGTH, LINE_FORCE, NUMBER, PERCENT, STRESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy, water
from icewidgets.labs.rubble import _shared
from solvers import GRAVITY, rubble

HARDER_PUSH = Prediction(
    "5-harder-push",
    "The wind rises, and the sheet pushes twice as hard on a pile of rubble. The pile grows…",
    ["about 40 % higher", "twice as high", "four times as high"],
    right=0,
    explanation="A higher pile spreads the push over a taller section and also weighs more on each block, so the force "
    "it can hold grows as H². Twice the force builds √2 = 1.41 times the height.",
)

_MATERIAL = ("porosity", "density", "water_density", "friction_angle")


def _picture(pile: rubble.Pileup) -> Picture:
    size = roomy(pile.keel_depth, (30, 40))
    sail, keel, wall = pile.sail_height, pile.keel_depth, 1.15 * size
    column, arrow = 0.98 * size, 0.16 * size
    marks: list[Mark] = [
        *water(),
        box(-size, 0, -0.025 * size, 0.004 * size, **ICE),
        _shared.heap(sail, wall, "Sail", fill=ICE["fill"], pin=True),
        _shared.heap(-keel, wall, "Keel", pin=True),
        box(wall, 3 * size, -3 * size, 0.22 * size, **STRUCTURE),
        _shared.blocks(-keel, wall, size / 13),
        Arrow(-0.33 * size, 0.06 * size, -0.02 * size, 0.06 * size, color=palette.RED),
        Label(-0.17 * size, 0.08 * size, f"{LINE_FORCE(pile.line_force)}", color=palette.RED),
        Label(0.42 * size, sail, f"sail {LENGTH(sail)}"),
        Label(min(0.6 * keel, 0.5 * size), -keel, f"keel {LENGTH(keel)}", "left"),
        Arrow(column, sail + arrow, column, sail),
        Label(column, sail + 0.75 * arrow, "weight", "left"),
        Arrow(column, -keel - arrow, column, -keel, color=palette.BLUE),
        Label(column, -keel - 0.75 * arrow, "buoyancy", "left", color=palette.BLUE),
    ]
    return Picture(
        "Rubble afloat against a wall",
        Axis("Distance from the apex", LENGTH, (-0.4 * size, 1.25 * size)),
        Axis("Height", LENGTH, (-1.1 * size, 0.28 * size)),
        marks,
        aspect=1.2,
        scale="true",
    )


def pileup_working(pile: rubble.Pileup, material: dict[str, Any], *, from_force: bool) -> Working:
    known = {
        r"\rho_i": DENSITY(material["density"]),
        r"\rho_w": DENSITY(material["water_density"]),
        "e": NUMBER(material["porosity"]),
        "g": ACCELERATION(GRAVITY),
        "F": LINE_FORCE(pile.line_force),
        "H_s": LENGTH(pile.sail_height),
    }
    working = (
        _shared.coefficient_working(known, material["friction_angle"])
        .step("Weight of the sail", r"\gamma_s", r"(1-[[e]])\,[[\rho_i]]\,[[g]]", UNIT_WEIGHT(pile.sail_unit_weight))
        .step(
            "Buoyancy of the keel",
            r"\gamma_k",
            r"(1-[[e]])\,([[\rho_w]]-[[\rho_i]])\,[[g]]",
            UNIT_WEIGHT(pile.keel_unit_weight),
        )
    )
    if from_force:
        working.step(
            "The sail's share of the push",
            "F_s",
            r"\frac{[[F]]\,[[\gamma_k]]}{[[\gamma_s]]+[[\gamma_k]]}",
            LINE_FORCE(pile.sail_force),
        )
        working.step(
            "Height of the sail", "H_s", r"\sqrt{\frac{[[F_s]]}{[[C]]\,[[\gamma_s]]}}", LENGTH(pile.sail_height)
        )
    working.step("Depth of the keel", "H_k", r"[[H_s]]\,[[\gamma_s]]/[[\gamma_k]]", LENGTH(pile.keel_depth))
    if not from_force:
        working.step("Push on the sail", "F_s", r"[[C]]\,[[\gamma_s]]\,[[H_s]]^2", LINE_FORCE(pile.sail_force))
        working.step("Push on the keel", "F_k", r"[[C]]\,[[\gamma_k]]\,[[H_k]]^2", LINE_FORCE(pile.keel_force))
        working.step("The whole push", "F", "[[F_s]]+[[F_k]]", LINE_FORCE(pile.line_force))
    return working


def _view(values: Values) -> View:
    material, from_force = {name: values[name] for name in _MATERIAL}, values.given == "line_force"
    pile = rubble.floating_pileup(**{values.given: values[values.given]}, **material)
    forces = roomy(pile.line_force, (5e5,)) * np.linspace(0, 1, 40) ** 2
    with quietly():
        sweep = rubble.floating_pileup(line_force=forces, **material)
    sizes = {"Height of the sail": LENGTH(pile.sail_height), "Depth of the keel": LENGTH(pile.keel_depth)}
    push = {"Push of the sheet": LINE_FORCE(pile.line_force)}
    curves: list[Mark] = [
        Line(forces, sweep.keel_depth, "Keel"),
        Line(forces, sweep.sail_height, "Sail", color=palette.GREEN, style="dashed"),
        Points(pile.line_force, [pile.sail_height, pile.keel_depth], "Present value", color=palette.RED, size=110),
    ]
    return View(
        answers={**sizes, **push} if from_force else {**push, **sizes},
        verdict=f"The sail's weight and the keel's buoyancy balance at "
        f"{STRESS(pile.sail_height * pile.sail_unit_weight)}. The keel is "
        f"{NUMBER(pile.keel_depth / pile.sail_height):2} times as deep as the sail is high, and takes "
        f"{PERCENT(pile.keel_force / pile.line_force):2} of the push.",
        picture=_picture(pile),
        charts=[
            Chart(
                "Limiting size against force",
                Axis("Push of the sheet", LINE_FORCE, (0, forces[-1])),
                Axis("Height or depth", LENGTH),
                curves,
            )
        ],
        working=lambda: pileup_working(pile, material, from_force=from_force),
    )


PILEUP = Lab(
    key="5-pileup",
    title="Build a sail and a keel",
    controls=[
        Choice(
            "given",
            "Find",
            {"line_force": "the height from the force", "sail_height": "the force from the height"},
            "line_force",
        ),
        Slider(
            "line_force",
            "Push of the sheet",
            LINE_FORCE,
            2e5,
            1e4,
            5e5,
            step=1e4,
            limits=(100, 1e7),
            when=lambda values: values.given == "line_force",
        ),
        Slider(
            "sail_height",
            "Height of the sail",
            LENGTH,
            2,
            0.5,
            3,
            step=0.05,
            limits=(0.05, 20),
            when=lambda values: values.given == "sail_height",
        ),
        _shared.FRICTION_CONTROL,
        Slider("porosity", "Porosity", PERCENT, 0.27, 0.1, 0.4, step=0.01, limits=(0, 0.6)),
        Slider("water_density", "Water density", DENSITY, 1025, 1000, 1030, step=1),
        Slider("density", "Ice density", DENSITY, 917, 850, 930, step=1, group="The ice"),
    ],
    presets=[
        Preset("At sea", {}, "This porosity gives the sail about the unit weight that the paper takes as typical."),
        Preset("A sail seen on a lake", {"given": "sail_height", "sail_height": 1, "water_density": 1000}),
    ],
    view=_view,
)
