"""The controls, picture and working that the labs on thermal thrust share."""

from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Choice,
    Label,
    Line,
    Map,
    Mark,
    Picture,
    Slider,
    Span,
    Values,
    Working,
    box,
    palette,
)
from icewidgets.kit.quantities import CRACK_OPENING, HOURS, LINE_FORCE, NUMBER, SMALL_LENGTH, TEMPERATURE, THICKNESS
from icewidgets.labs._drawing import ICE, STRUCTURE, WATER, roomy
from icewidgets.labs._guide import HOUR
from solvers.harbor import thermal

EVENT = ("thickness", "surface_temperature", "duration", "ice_type")
SITE = (*EVENT, "restraint", "crack_strain", "snow_depth", "snow_density")
UNCHECKED = "The effects of snow and cracks are estimates that have not been checked against measurements."

THICKNESS_CONTROL = Slider("thickness", "Ice thickness", THICKNESS, 0.75, 0.5, 1, step=0.01, limits=(0.1, 2))
COLD_CONTROL = Slider(
    "surface_temperature", "Surface at the start", TEMPERATURE, -20, -30, -10, step=0.5, limits=(-45, -1)
)
DURATION_CONTROL = Slider(
    "duration",
    "Time to warm to melting",
    HOURS,
    10 * HOUR,
    5 * HOUR,
    20 * HOUR,
    step=HOUR / 2,
    limits=(HOUR, 72 * HOUR),
)
TYPE_CONTROL = Choice("ice_type", "Kind of ice", {"columnar": "Columnar (S1)", "snow": "Snow ice (T1)"}, "columnar")
SNOW_CONTROL = Slider("snow_depth", "Snow on the ice", SMALL_LENGTH, 0, 0, 0.2, step=0.005, limits=(0, 1))
CRACK_CONTROL = Slider("crack_strain", "Dry cracks", CRACK_OPENING, 0, 0, 1.5e-3, step=5e-5, limits=(0, 5e-3))
RESTRAINT_CONTROL = Choice(
    "restraint",
    "The sheet is held",
    {"uniaxial": "In one direction", "biaxial": "All round"},
    "uniaxial",
    group="Ice and snow",
)

_COLD_TO_WARM = ("#14548a", "#2671a6", "#3f92c4", "#66aed5", "#93c8e3", "#dcedf6", "#fde8a8")


def chosen(values: Values, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: values[name] for name in names}


def section(run: thermal.Simulation, index: int, title: str, crack_strain: float = 0.0) -> Picture:
    """The sheet against a wall at one moment, coloured by temperature, with an arrow for the stress at each level."""
    top, thickness = run.depth[0], run.depth[-1]
    frame = roomy(thickness, (1,))
    levels = top + (np.arange(60) + 0.5) / 60 * (thickness - top)
    temperature = np.interp(levels, run.depth, run.temperature[index])
    sky = -roomy(0.1 - top, (0.3,))
    marks: list[Mark] = [
        Span(y=(0.08 * thickness, None), fill=WATER),
        Map(
            [2, 8],
            levels,
            np.column_stack([temperature] * 2),
            "Temperature",
            quantity=TEMPERATURE,
            limits=(min(-30, run.temperature[0, 0]), 0),
            colors=_COLD_TO_WARM,
        ),
        box(-1, 0, sky, 1.2 * frame, **STRUCTURE),
        Line([0, 10, np.nan, 0, 10, np.nan, 0, 10], np.repeat([top, 0, thickness], 3)[:-1], color=ICE["edge"], width=1),
        Label(-0.5, 0.5 * frame, "wall", "center"),
        Label(
            9.9,
            top - 0.09 * frame,
            f"{'snow' if top else 'ice'} surface at {TEMPERATURE(round(run.temperature[index, 0], 1) + 0.0)}",
            "left",
        ),
        Label(9.9, thickness + 0.09 * frame, "water", "left", color=palette.BLUE),
        Label(
            0.15, top - 0.09 * frame, f"thrust {LINE_FORCE(round(run.thrust[index], -1))}", "right", color=palette.RED
        ),
    ]
    if top:
        marks += [box(0, 10, top, 0, "Snow", fill=palette.WHITE, opacity=0.7)]
    scale, inside = 5 / roomy(run.peak_stress, (1.5e6,)), run.depth >= 0
    marks.append(Line(scale * run.stress[index, inside], run.depth[inside], color=palette.RED, pin=True))
    for level in np.arange(0.03 * frame, thickness, 0.1 * frame):
        push = scale * np.interp(level, run.depth, run.stress[index])
        marks += [Arrow(push, level, 0, level, color=palette.RED)] * bool(push > 0.1)
    for place in (6, 7.3, 8.6) if crack_strain else ():
        half = 0.02 + 50 * min(crack_strain, 3e-3)
        marks.append(Line([place - half, place, place + half], [0, 0.9 * thickness, 0], color=ICE["edge"], width=1))
    return Picture(
        title,
        Axis("", limits=(-1, 10), ticks={}),
        Axis("Depth", THICKNESS, (1.2 * frame, sky)),
        marks,
        aspect=4.2,
        scale="free",
    )


def table_working(site: dict[str, Any], adjusted: thermal.AdjustedThrust) -> Working:
    """From the weather to the thrust, by the table."""
    working = Working({"r": NUMBER(adjusted.restraint_factor)})
    if site.get("snow_depth"):
        working.step("Top of the ice, under the snow", "T_s", "", TEMPERATURE(adjusted.ice_surface_temperature))
    if site.get("crack_strain"):
        working.note(
            f"Cracks of {CRACK_OPENING(site['crack_strain'])} stay open until the top of the ice is at "
            f"{TEMPERATURE(adjusted.effective_temperature)}."
        )
    words = (
        f"Table 5, at {THICKNESS(site['thickness'])}, {TEMPERATURE(adjusted.effective_temperature)} and "
        f"{HOURS(site['duration'])}"
    )
    working.step(words, "p_5", "", LINE_FORCE(adjusted.thrust / adjusted.restraint_factor))
    return working.step("Times the factor for restraint", "p", r"[[r]]\,[[p_5]]", LINE_FORCE(adjusted.thrust))
