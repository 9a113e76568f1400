"""The pressure round a pile, and the force through the transition from ductile to brittle."""

from dataclasses import replace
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
    Prediction,
    Preset,
    Slider,
    Span,
    Values,
    View,
    box,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ANGLE, FORCE, LENGTH, SLOW_SPEED, SPEED, STRAIN_RATE, STRESS, TEMPERATURE
from icewidgets.labs._drawing import WATER, roomy
from icewidgets.labs.piles import _shared
from solvers import pile

FASTER_ICE = Prediction(
    "4-faster-ice",
    f"Ice drifts against a pile at {SLOW_SPEED(1e-3)}. A gale then drives it a hundred times faster. By this model "
    f"the force…",
    ["grows a hundredfold", "grows about threefold", "stays the same"],
    right=2,
    explanation=f"The fourth root of 100 is about 3, but the law stops at the transition. For a pile {LENGTH(1)} "
    f"across that "
    f"comes at about {SLOW_SPEED(2.5e-4)}, far slower than a snail. Almost any ice that you can see moving is past it.",
)

_DISTRIBUTIONS = {"cosine": "cos θ", "elastic": "(1.22 + cos θ)/2.22"}


def _plan(values: Values, load: pile.DuctileCrushing) -> Picture:
    radius = values.diameter / 2
    size = roomy(radius, (1,))
    full_scale = roomy(load.nose_pressure, (6e6,))
    length = 1.35 * size * load.nose_pressure / full_scale
    marks: list[Mark] = [
        Span(fill=_shared.SHEET_FILL),
        box(0, 20 * size, -radius, radius, fill=WATER),
        *_shared.loaded_pile(
            0,
            radius,
            -length,
            label="Pressure on the face",
            distribution=values.distribution,
            contact_angle=values.contact_angle,
        ),
        Arrow(-3.1 * size, 1.95 * size, -2.4 * size, 1.95 * size),
        Label(
            -2.4 * size,
            1.95 * size,
            f"ice at {SLOW_SPEED(values.speed):2}, {'brittle' if load.brittle else 'ductile'}",
            "right",
        ),
        Label(-radius - length, 0, f"{STRESS(load.nose_pressure):2}", "left", color=palette.RED),
        Label(1.6 * size, radius, "wake", color=palette.BLUE),
        Label(0, 0, "pile" if radius > 0.25 * size else "", "center"),
    ]
    return Picture(
        "The pile, seen from above",
        Axis("Along the drift", LENGTH, (-3.2 * size, 1.65 * size)),
        Axis("Across", LENGTH, (-1.9 * size, 2.2 * size)),
        marks,
        aspect=1.2,
        scale="true",
    )


def _speed_chart(case: dict[str, Any], load: pile.DuctileCrushing) -> Chart:
    low, high = min(1e-6, case["speed"]), max(1, case["speed"])
    speeds = np.append(np.geomspace(min(low, load.transition_speed), load.transition_speed, 30), high)
    sweep: dict[str, Any] = case | {"speed": speeds}
    return Chart(
        "Force against speed",
        Axis("Speed of the ice", SPEED, (low, high), log=True),
        Axis("Force", FORCE),
        [
            Span(x=(load.transition_speed, None), fill=palette.TINTS[1], label="Brittle: an upper limit"),
            Line(speeds, pile.ductile_crushing(**sweep).force, "Force"),
            marker(case["speed"], load.force),
        ],
    )


def _rate_chart(case: dict[str, Any], load: pile.DuctileCrushing) -> Chart:
    curve = _shared.rate_curve(load, case, f"Surface at {TEMPERATURE(case['surface_temperature'])}")
    marks: list[Mark] = [
        _shared.TRANSITION,
        Line(
            curve.x,
            np.asarray(curve.y) / load.temperature_factor,
            f"{TEMPERATURE(-10)} throughout, K = 1",
            color=palette.PURPLE,
            style="dotted",
        ),
        curve,
        _shared.rate_curve(
            load, case | {"surface_temperature": 0}, "Melting throughout", color=palette.GREEN, style="dashed"
        ),
        marker(load.strain_rate, load.pressure, ""),
    ]
    return Chart(
        "Pressure against strain rate (figure 7)",
        replace(_shared.RATE_AXIS, limits=(1e-7, 1)),
        Axis("Effective pressure", STRESS),
        marks,
    )


def _round_chart(case: dict[str, Any], load: pile.DuctileCrushing) -> Chart:
    angles = np.linspace(0, 90, 61)
    cosine, elastic = (
        pile.contact_profile(angle=angles, distribution=name, contact_angle=90) for name in _DISTRIBUTIONS
    )
    return Chart(
        "Round the pile (figures 2 and 3)",
        Axis("Angle from the nose, θ", ANGLE, (0, 90)),
        Axis("Share of the value at the nose", limits=(0, 1.1)),
        [
            Span(x=(case["contact_angle"], None), fill=palette.TINTS[4], label="No contact"),
            Line(angles, cosine.stress_ratio, "Stress, cosine", color=palette.RED),
            Line(angles, elastic.stress_ratio, "Stress, elastic", color=palette.RED, style="dashed"),
            Line(angles, cosine.strain_rate_ratio, "Rate, cosine", style="dotted"),
            Line(angles, elastic.strain_rate_ratio, "Rate, elastic", style="dash_dotted"),
        ],
    )


_CHARTS = {"speed": _speed_chart, "rate": _rate_chart, "round": _round_chart}


def _view(values: Values) -> View:
    case = _shared.case_of(values, "temperature_law", "distribution", "contact_angle")
    load = pile.ductile_crushing(**case)
    with quietly():
        chart = _CHARTS[values.chart](case, load)
    if load.brittle:
        verdict = f"Brittle: past {SLOW_SPEED(load.transition_speed)} the speed has no effect on this upper limit."
    else:
        verdict = (
            f"Ductile: the force grows as the fourth root of the speed, up to {FORCE(load.peak_force)} at "
            f"{SLOW_SPEED(load.transition_speed)}."
        )
    return View(
        answers={
            "Force on the pile": FORCE(load.force),
            "Effective pressure": STRESS(load.pressure),
            "Strain rate": STRAIN_RATE(load.strain_rate),
        },
        verdict=verdict,
        picture=_plan(values, load),
        charts=[chart],
        working=lambda: _shared.crushing_working(case, load),
    )


CRUSHING = Lab(
    key="4-speed",
    title="From creeping to crushing",
    controls=[
        _shared.SPEED_CONTROL,
        _shared.DIAMETER_CONTROL,
        _shared.THICKNESS_CONTROL,
        _shared.TEMPERATURE_CONTROL,
        Choice("distribution", "Strain rate round the pile", _DISTRIBUTIONS, "cosine"),
        Choice(
            "chart",
            "Chart",
            {"speed": "Force against speed", "rate": "Pressure against strain rate", "round": "Stress round the pile"},
            "speed",
        ),
        Slider(
            "contact_angle",
            "Half-angle of contact",
            ANGLE,
            pile.RIGID_CONTACT_ANGLE,
            20,
            90,
            step=1,
            group=_shared.MORE,
        ),
        replace(_shared.FLOE_CONTROL, group=_shared.MORE),
        replace(_shared.LAW_CONTROL, group=_shared.MORE),
    ],
    presets=[
        Preset(
            "Paper, figure 7: cold ice at its peak",
            {"speed": 1e-3, "chart": "rate"},
            "The figure is for a floe 40 diameters across. Its measured points are not in the copy used here.",
        ),
        Preset(
            "Spring break-up",
            {"speed": 1, "surface_temperature": 0},
            "Melting ice is weaker than the law says, so this is still an upper limit.",
        ),
        Preset("Contact over half the pile", {"contact_angle": 90}),
    ],
    view=_view,
)
