"""The design formulas on one chart, and a vertical pile against a cone."""

from dataclasses import replace
from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Flag,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Shape,
    Slider,
    Span,
    Table,
    Values,
    View,
    Working,
    box,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ANGLE, FORCE, LENGTH, MODULUS, NUMBER, STRESS, THICKNESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE, STRUCTURE, WATER, roomy
from icewidgets.labs.piles import _shared
from solvers import IceSheet, pile, slope

THIN_ICE = Prediction(
    "4-thin-ice",
    f"Ice {THICKNESS(0.1)} thick drifts against a round pier {LENGTH(30)} across. How does it give way?",
    ["It crushes", "It buckles"],
    right=1,
    explanation="Like a thin ruler pressed on its end, the sheet bows out of its plane before the stress is high "
    "enough "
    "to crush it. Thin ice and wide structures favour buckling; at a marina pile the ice nearly always crushes.",
)

# Each method's name, colour and marker.
_METHODS: dict[str, tuple[str, str, Any]] = {
    "ductile": ("Frederking and Gold", palette.BLUE, "circle"),
    "iso19906": ("ISO 19906", palette.RED, "square"),
    "korzhavin": ("Korzhavin", palette.GREEN, "diamond"),
    "flat_rule": ("Old flat rule", palette.ORANGE, "cross"),
    "buckling": ("Buckling", palette.PURPLE, "triangle-down"),
}
_OUTSIDE = {"ductile": "Outside its tested range", "iso19906": "Too narrow: d/h ≤ 2"}
_INPUTS = (
    "speed",
    "floe_diameter",
    "surface_temperature",
    "strength_coefficient",
    "crushing_strength",
    "contact_factor",
)


def _run(values: Values) -> float:
    """How far the cone stands out from the pile at the water line."""
    return values.cone_height / np.tan(np.radians(values.slope_angle))


def _picture(values: Values, sheet: IceSheet, upright: float, cone: float) -> Picture:
    """The two faces close up, one above the other. The far side of a wide pile is out of the picture."""
    height, run, top, under = values.cone_height, _run(values), sheet.freeboard, -sheet.draft
    size = roomy(max(height / 1.5, sheet.thickness, run / 3), (1,))
    # Each scene reaches this far below and above its water line.
    deep, high, upper = 1.2 * size, 1.9 * size, 3.5 * size
    width, flare = values.diameter, run * (1 + deep / height)
    face = complex(run, height)
    block = (
        -run + face * np.array([0.15, 0.95, 0.95, 0.15]) + np.array([0, 0, 1j, 1j]) * sheet.thickness * face / abs(face)
    )
    start, longest = -5.4 * size, 3.6 * size / max(upright, cone)
    marks: list[Mark] = [
        Span(y=(upper - deep, upper), fill=WATER),
        box(-20 * size, 0, upper + under, upper + top, **ICE),
        box(0, width, upper - deep, upper + high, **STRUCTURE),
        Span(y=(-deep, 0), fill=WATER),
        Shape([-20 * size, -run, -run * (1 + sheet.draft / height), -20 * size], [top, top, under, under], **ICE),
        Shape(block.real, block.imag, **ICE),
        box(0, width, -deep, high, **STRUCTURE),
        Shape([0, width, width + flare, -flare], [height, height, -deep, -deep], **STRUCTURE),
    ]
    for level, words, force in ((upper, "upright, up to", upright), (0, "with a cone,", cone)):
        marks += [
            Arrow(start, level + 0.6 * size, start + longest * force, level + 0.6 * size, color=palette.RED),
            Label(start - 0.2 * size, level + 1.25 * size, f"{words} {FORCE(force)}", "right", color=palette.RED),
        ]
    return Picture(
        "The same ice, twice",
        Axis("Distance from the pile's face", LENGTH, (-5.6 * size, 2.4 * size)),
        Axis("", LENGTH, (-deep, upper + high), ticks={}),
        marks,
        aspect=1.2,
        scale="true",
    )


def _status(name: str, estimate: pile.Estimate) -> Flag:
    if estimate.preempted:
        return Flag("Crushes first" if name == "buckling" else "Buckles first", False)
    return Flag("In range", True) if estimate.within_range else Flag(_OUTSIDE[name], False)


def _working(values: Values, sheet: IceSheet, found: dict[str, pile.Estimate], cone: slope.RalstonLoad) -> Working:
    known = {
        "h": THICKNESS(sheet.thickness),
        "d": LENGTH(values.diameter),
        "C_R": STRESS(values.strength_coefficient),
        "h_1": THICKNESS(1),
        "n": NUMBER(pile.iso19906_factors(thickness=sheet.thickness, width=values.diameter).thickness_exponent),
        "k_1": NUMBER(pile.ROUND_SHAPE_FACTOR),
        "k_2": NUMBER(values.contact_factor),
        r"\sigma_c": STRESS(values.crushing_strength),
        "p": STRESS(found["ductile"].pressure),
        "p_0": STRESS(pile.FLAT_RULE_PRESSURE),
        r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
        r"\ell": LENGTH(sheet.plate_length),
        "H_B": FORCE(cone.breaking_force),
        "H_R": FORCE(cone.rideup_force),
    }
    formulas = {
        "ductile": r"[[p]]\,[[d]]\,[[h]]",
        "iso19906": r"[[C_R]]\,([[h]]/[[h_1]])^{[[n]]}\,([[d]]/[[h]])^{-0.16}\,[[d]]\,[[h]]",
        "korzhavin": r"[[k_1]]\,[[k_2]]\sqrt{1+5\,[[h]]/[[d]]}\;[[\sigma_c]]\,[[d]]\,[[h]]",
        "flat_rule": r"[[p_0]]\,[[d]]\,[[h]]",
        "buckling": r"[[\gamma]]\,[[\ell]]^3\left(\frac{[[d]]}{[[\ell]]}+\frac{3.32}{1+0.25\,[[d]]/[[\ell]]}\right)",
    }
    working = Working(known)
    for name, formula in formulas.items():
        working.step(_METHODS[name][0], "F", formula, FORCE(found[name].force))
    return working.step(
        "Cone, by Ralston: breaking and riding up", "F", "[[H_B]]+[[H_R]]", FORCE(cone.horizontal_force)
    )


def _view(values: Values) -> View:
    sheet = IceSheet(thickness=values.thickness, flexural_strength=values.flexural_strength, modulus=values.modulus)
    ends = (min(0.2, values.diameter), max(50, values.diameter))
    sweep = np.geomspace(ends[0], min(ends[1], 0.9 * values.floe_diameter), 60)
    # The present pile comes last, so one call serves the answers and the curves. The table reports the ranges.
    diameters = np.append(sweep, values.diameter)
    with quietly():
        curves = pile.compare_methods(sheet, diameter=diameters, **{name: values[name] for name in _INPUTS})
    cones = slope.ralston_load(
        sheet,
        waterline_diameter=diameters + 2 * _run(values),
        top_diameter=diameters,
        rideup_thickness=sheet.thickness,
        slope_angle=values.slope_angle,
        friction=values.friction,
    )
    found = {
        name: pile.Estimate(**{field: row[-1] for field, row in vars(curve).items()}) for name, curve in curves.items()
    }
    cone = slope.RalstonLoad(**{field: row[-1] for field, row in vars(cones).items()})

    marks: list[Mark] = []
    for name, (words, color, shape) in _METHODS.items():
        force, applies = curves[name].force[:-1], curves[name].applies[:-1]
        outside = ~applies | ~np.append(applies[1:], True) | ~np.append(True, applies[:-1])
        marks += [
            Points(values.diameter, found[name].force, words, color=color, marker=shape),
            Line(sweep, np.where(applies, force, np.nan), words, color=color),
            Line(sweep, np.where(outside, force, np.nan), color=color, style="dotted"),
        ]
    marks += [
        Points(values.diameter, cone.horizontal_force, "With a cone", marker="triangle-up"),
        Line(sweep, cones.horizontal_force[:-1], "With a cone", color=palette.INK),
        Line([], [], "Does not apply", color=palette.GREY, style="dotted", pin=False),
    ]
    # Never empty: buckling applies unless it is above every crushing force, and then the flat rule does.
    valid = {name: estimate.force for name, estimate in found.items() if estimate.applies}
    highest, lowest = max(valid, key=valid.__getitem__), min(valid, key=valid.__getitem__)
    if len(valid) == 1:
        verdict = f"Only one estimate applies here: {_METHODS[highest][0]}."
    else:
        verdict = (
            f"Highest: {_METHODS[highest][0]}. Lowest: {_METHODS[lowest][0]}. They differ by a factor of "
            f"{NUMBER(valid[highest] / valid[lowest]):2}."
        )
    rows: list[list[Any]] = [
        [_METHODS[name][0], FORCE(estimate.force), STRESS(estimate.pressure), _status(name, estimate)]
        for name, estimate in found.items()
    ]
    return View(
        answers={
            "Highest estimate in range": FORCE(valid[highest]),
            "Lowest": FORCE(valid[lowest]),
            "With a cone": FORCE(cone.horizontal_force),
        },
        verdict=f"{verdict} The cone takes {NUMBER(cone.horizontal_force / valid[lowest]):2} times the lowest.",
        picture=_picture(values, sheet, valid[highest], cone.horizontal_force),
        charts=[
            Chart(
                "Force against diameter",
                Axis("Pile diameter", LENGTH, ends, log=True),
                Axis("Force", FORCE, log=True),
                marks,
            )
        ],
        tables=[Table("The upright pile", ["Method", "Force", "Effective pressure", "Does it apply?"], rows)],
        cautions=["This cone takes more than the bare pile would: it is too steep, too rough or too wide for it."]
        if cone.horizontal_force > valid[highest]
        else [],
        notes=[
            "Speed, floe size and temperature act on Frederking and Gold's curve only, and the first two only "
            "below the transition."
        ],
        working=lambda: _working(values, sheet, found, cone),
    )


_ICE, _CONE = "More about the ice", "More about the cone"
RULES = Lab(
    key="4-rules",
    title="Five answers, and a cone",
    controls=[
        Slider("diameter", "Pile diameter", LENGTH, 2, 0.2, 50, log=True, limits=(0.05, 200)),
        replace(_shared.THICKNESS_CONTROL, low=0.06),
        Slider("strength_coefficient", "ISO strength coefficient", STRESS, 1.8e6, 0.5e6, 3e6, limits=(1e5, 1e7)),
        Slider("crushing_strength", "Korzhavin's strength", STRESS, 2e6, 0.5e6, 4e6, limits=(1e5, 1e7)),
        Slider("slope_angle", "Slope of the cone", ANGLE, 50, 30, 70, step=1, limits=(20, 70)),
        Slider("contact_factor", "Korzhavin's contact factor", NUMBER, 0.5, 0.3, 1, step=0.05, group=_ICE),
        *(
            replace(control, group=_ICE)
            for control in (
                _shared.TEMPERATURE_CONTROL,
                replace(_shared.SPEED_CONTROL, default=0.1),
                replace(_shared.FLOE_CONTROL, default=1000, low=100),
            )
        ),
        Slider("modulus", "Elastic modulus", MODULUS, 5e9, 1e9, 10e9, group=_ICE, limits=(1e8, 2e10)),
        Slider("flexural_strength", "Flexural strength", STRESS, 0.7e6, 0.2e6, 2e6, group=_ICE),
        Slider("friction", "Friction coefficient", NUMBER, 0.15, 0, 0.3, step=0.01, group=_CONE),
        Slider("cone_height", "Height above the water", LENGTH, 1, 0.5, 1.5, step=0.05, group=_CONE, limits=(0.1, 20)),
    ],
    presets=[
        Preset("A bridge pier", {}, "The strengths are examples. A design takes them from its own code and site."),
        Preset(
            "A marina pile in spring",
            {"diameter": 0.3, "thickness": 0.4, "surface_temperature": 0, "crushing_strength": 0.7e6},
        ),
        Preset(
            "Wortley: thin ice on a long wall",
            {"diameter": 30.48, "thickness": 0.1524, "modulus": 5.171e9},
            f"The guide gives a buckling load of {FORCE(4430e3)}.",
        ),
    ],
    view=_view,
)
