"""Three piles in one floe: the effect of the diameter is an effect of the strain rate."""

from dataclasses import replace
from functools import cache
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
    Span,
    Toggle,
    Values,
    View,
    palette,
    quietly,
)
from icewidgets.kit.quantities import LENGTH, NUMBER, SLOW_SPEED, STRESS
from icewidgets.labs.piles import _shared
from solvers import pile

WIDER_PILE = Prediction(
    "4-wider-pile",
    "One floe creeps past a thin pile and a thick one. Which feels the higher pressure?",
    ["The thin pile", "The thick pile", "Both feel the same"],
    right=0,
    explanation="The same movement is squeezed into a shorter length of ice in front of the thin pile. That ice is "
    "strained faster, and ice that is strained faster is stronger.",
)

_DIAMETERS = np.array([0.25, 1, 4])
_PLACES = (-8.5, 0, 8.5)
_SWEEP = np.geomspace(0.1, 10, 41)


def _picture(loads: pile.DuctileCrushing, speeds: Any) -> Picture:
    marks: list[Mark] = [Span(fill=_shared.SHEET_FILL)]
    for index, (place, diameter) in enumerate(zip(_PLACES, _DIAMETERS, strict=True)):
        radius = diameter / 2
        marks += _shared.loaded_pile(
            complex(place, -radius),
            radius,
            1j * loads.nose_pressure[index] / 2e6,
            label="" if index else "Pressure on the face",
        )
        marks += [
            Arrow(place, 3, place, 1.9),
            Label(place, 2.5, f"{SLOW_SPEED(speeds[index]):2}", "right"),
            Label(place, -4.9, f"p = {STRESS(loads.pressure[index])}", "center", color=palette.RED),
            Label(place, -5.1, f"d = {LENGTH(diameter)}", "below"),
        ]
    return Picture(
        "Three piles, seen from above",
        Axis("", LENGTH, (-13, 14.5), ticks={}),
        Axis("", LENGTH, (-6.6, 3.2), ticks={}),
        marks,
        aspect=3.7,
        scale="true",
    )


@cache
def _floe_curves() -> tuple[Line, Line]:
    ratios = np.geomspace(10, 20_000, 40)
    return Line(1 / ratios, pile.strain_displacement_ratio(floe_ratio=ratios), "εa/u"), Line(
        1 / ratios, pile.floe_factor(floe_ratio=ratios), "k"
    )


def _floe_charts(floe: float, loads: pile.DuctileCrushing) -> list[Chart]:
    ratio = _DIAMETERS / floe
    axis, (strain, factor) = Axis("Pile ÷ floe, d/D", limits=(5e-5, 0.1), log=True), _floe_curves()
    return [
        Chart(
            "Strain for a given travel (figure 5)",
            axis,
            Axis("εa/u", limits=(0, 0.6)),
            [
                strain,
                Points(
                    ratio, pile.strain_displacement_ratio(floe_ratio=1 / ratio), "The three piles", color=palette.RED
                ),
            ],
        ),
        Chart(
            "Floe factor (figure 6)",
            axis,
            Axis("k", limits=(0, 3)),
            [factor, Points(ratio, loads.floe_factor, "The three piles", color=palette.RED)],
        ),
    ]


def _view(values: Values) -> View:
    case = {
        "thickness": 0.5,
        "diameter": 1,
        "speed": values.speed,
        "floe_diameter": values.floe_diameter,
        "surface_temperature": -10,
    }
    middle = pile.ductile_crushing(**case)

    def cases(diameters: np.ndarray) -> dict[str, Any]:
        speeds = np.full(len(diameters), values.speed)
        if values.matched:
            speeds = middle.strain_rate * diameters * pile.floe_factor(floe_ratio=values.floe_diameter / diameters)
        return case | {"diameter": diameters, "speed": speeds}

    three = cases(_DIAMETERS)
    loads = pile.ductile_crushing(**three)
    pressures = Axis("Effective pressure", STRESS, (0, 3.6e6))
    if values.charts == "floe":
        charts = _floe_charts(values.floe_diameter, loads)
    else:
        with quietly():
            by_diameter = Line(_SWEEP, pile.ductile_crushing(**cases(_SWEEP)).pressure, "Any pile")
            by_rate = _shared.rate_curve(middle, case, "Any pile, any floe")
        charts = [
            Chart(
                "Pressure against diameter",
                Axis("Pile diameter", LENGTH, (0.1, 10), log=True),
                pressures,
                [by_diameter, Points(_DIAMETERS, loads.pressure, "The three piles", color=palette.RED)],
            ),
            Chart(
                "The same against strain rate",
                _shared.RATE_AXIS,
                pressures,
                [
                    _shared.TRANSITION,
                    by_rate,
                    Points(loads.strain_rate, loads.pressure, "The three piles", color=palette.RED),
                ],
            ),
        ]
    if loads.brittle.all():
        verdict = "All three are past the transition, so speed, diameter and floe size have no effect on the pressure."
    elif values.matched:
        verdict = (
            "Each pile now has the speed that gives it the middle one's strain rate, and the diameter has no "
            "effect on the pressure."
        )
    else:
        verdict = (
            f"The ice at the thinnest pile is strained "
            f"{NUMBER(loads.strain_rate[0] / loads.strain_rate[-1]):2} times as fast as at the thickest. That "
            f"alone makes its pressure higher."
        )
    return View(
        answers={
            "Pressure, thinnest ÷ thickest": NUMBER(loads.pressure[0] / loads.pressure[-1]),
            "On the middle pile": STRESS(middle.pressure),
            "Its floe factor, k": NUMBER(middle.floe_factor),
        },
        verdict=verdict,
        picture=_picture(loads, three["speed"]),
        charts=charts,
        working=lambda: _shared.crushing_working(case, middle).until("p"),
    )


SIZE = Lab(
    key="4-size",
    title="Is it size, or is it speed?",
    controls=[
        replace(_shared.SPEED_CONTROL, default=3e-5, low=3e-6, high=0.01, limits=None),
        replace(_shared.FLOE_CONTROL, default=200, limits=None),
        Toggle("matched", "Match the strain rates"),
        Choice("charts", "Charts", {"pressure": "Pressure", "floe": "Floe size"}, "pressure"),
    ],
    presets=[
        Preset(
            "Paper: a floe of 40 diameters",
            {"floe_diameter": 40, "charts": "floe"},
            "The paper reads k = 1.25 from its figure.",
        ),
        Preset(
            "Paper: a floe of 1000 diameters",
            {"floe_diameter": 1000, "charts": "floe"},
            "The paper reads k = 2, which is Korzhavin's value.",
        ),
    ],
    view=_view,
)
