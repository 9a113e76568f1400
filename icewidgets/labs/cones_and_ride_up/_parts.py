"""Croasdale's five loads, beside the single one of the 1981 beam."""

import numpy as np

from icewidgets.kit import (
    Axis,
    Bar,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Prediction,
    Preset,
    Values,
    View,
    band,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, PERCENT
from icewidgets.labs import _slope
from icewidgets.labs._drawing import roomy
from icewidgets.labs.cones_and_ride_up import _rubble_slope as rubble
from solvers import IceSheet, slope

BREAKING_SHARE = Prediction(
    "2d-breaking-share",
    f"Rubble stands {LENGTH(3)} high on a wide 45° face, in ice half a metre thick. Breaking the sheet accounts for…",
    ["nearly all of the load", "about three quarters of it", "less than a third of it"],
    right=2,
    explanation="Breaking is under a third of the total. It takes more force to drive the broken blocks up the face "
    "than to make them.",
)


def _bars(load: slope.CroasdaleLoad, beam: float) -> Chart:
    forces = {part.name: (getattr(load, part.field), part.color) for part in rubble.PARTS}
    forces["1981 beam"] = beam, palette.GHOST
    marks: list[Mark] = []
    for place, (force, color) in enumerate(forces.values()):
        marks += [Bar(place, 0, force, fill=color, horizontal=True), Label(force, place, f"{FORCE(force)}", "right")]
    longest = max(force for force, _ in forces.values())
    names = Axis("", limits=(5.6, -0.6), ticks={float(place): name for place, name in enumerate(forces)})
    return Chart("The five parts, and the beam", Axis("Horizontal force", FORCE, (0, 1.4 * longest)), names, marks)


def _stack(values: Values, sheet: IceSheet, load: slope.CroasdaleLoad, beam: float) -> Chart:
    heights = np.linspace(0, roomy(values.rubble_height, (8, 15, 30)), 25)
    sweep = slope.croasdale_load(sheet, **rubble.case_of(values, rubble_height=heights))
    levels = np.cumsum([0 * heights, *(getattr(sweep, part.field) for part in rubble.PARTS)], axis=0)
    marks: list[Mark] = [
        band(heights, levels[index], levels[index + 1], part.name, fill=part.color, edge=palette.WHITE, opacity=0.75)
        for index, part in enumerate(rubble.PARTS)
    ]
    marks += [
        Line(heights, sweep.horizontal_force, "Total", color=palette.INK),
        Line(heights[[0, -1]], [beam, beam], "1981 beam", color=palette.INK, style="dashed"),
        marker(values.rubble_height, load.horizontal_force, ""),
    ]
    return Chart(
        "The load as the rubble grows",
        Axis("Height of the rubble", LENGTH, (0, heights[-1])),
        Axis("Horizontal force", FORCE),
        marks,
    )


def _view(values: Values) -> View:
    sheet, case = rubble.sheet_of(values), rubble.case_of(values)
    load = slope.croasdale_load(sheet, **case)
    with quietly():
        beam = rubble.beam_load(values, sheet, values.slope_angle)
        charts = [_stack(values, sheet, load, beam), _bars(load, beam)]
    forces = {part.doing: getattr(load, part.field) for part in rubble.PARTS}
    largest = max(forces, key=lambda doing: forces[doing])
    return View(
        answers={
            "Horizontal load, P": FORCE(load.horizontal_force),
            "Vertical load": FORCE(load.vertical_force),
            "1981 beam": FORCE(beam),
            "Times the beam": NUMBER(load.horizontal_force / beam),
        },
        verdict=f"The largest part, {PERCENT(forces[largest] / sum(forces.values())):2} of the sum, goes into "
        f"{largest}. "
        f"The thrust delays the crack, which adds {PERCENT(load.prestress_factor - 1):2} to the sum.",
        picture=rubble.picture(sheet, case, load),
        charts=charts,
        working=lambda: rubble.working(sheet, case, load),
    )


FIVE_PARTS = Lab(
    key="2d-parts",
    title="Pile up the rubble",
    controls=[
        rubble.HEIGHT_CONTROL,
        rubble.THICKNESS_CONTROL,
        rubble.SLOPE_CONTROL,
        _slope.FRICTION_CONTROL,
        rubble.WIDTH_CONTROL,
        *rubble.MORE_CONTROLS,
    ],
    presets=[
        Preset(
            "IceFloe: a narrow, steep face",
            {
                "thickness": 1,
                "width": 5,
                "flexural_strength": 7e5,
                "modulus": 8e9,
                "poisson_ratio": 0.3,
                "density": 916.2,
                "water_density": 999.8,
                "slope_angle": 60,
                "ice_friction": 0.05,
                "rubble_gap": 20,
                "rubble_friction_angle": 45,
            },
            "OpenFAST IceFloe gives 2.660 MN.",
        ),
        Preset(
            "IceFloe: a wide face in thick ice",
            {
                "thickness": 2,
                "width": 100,
                "flexural_strength": 7e5,
                "modulus": 2e9,
                "poisson_ratio": 0.3,
                "slope_angle": 35,
                "friction": 0.1,
                "ice_friction": 0.05,
                "rubble_height": 10,
                "rubble_cohesion": 5000,
            },
            "OpenFAST IceFloe gives 57.54 MN.",
        ),
        Preset("The first break: no rubble yet", {"rubble_height": 0}),
    ],
    view=_view,
)
