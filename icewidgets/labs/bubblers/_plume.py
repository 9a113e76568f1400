"""The plume, and the thickness at which the ice above it settles."""

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Choice,
    Lab,
    Label,
    Line,
    Map,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Slider,
    Span,
    Values,
    View,
    circle,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import HEAT_FLUX, HEAT_TRANSFER, LENGTH, LINE_AIR_FLOW, SMALL_LENGTH, SPEED, TEMPERATURE
from icewidgets.labs._drawing import GROUND, SNOW, STRUCTURE, WATER, ice, roomy
from icewidgets.labs._guide import FOOT
from icewidgets.labs.bubblers import _shared
from solvers.harbor import bubbler

HALF_THE_AIR = Prediction(
    "6b-half-the-air",
    f"A bubbler holds the ice to {SMALL_LENGTH(0.09)}. Which would thicken it more?",
    ["Halving the air flow", "Halving the water's warmth above freezing", "Both do the same"],
    right=1,
    explanation="The heat is proportional to the water's warmth, but grows only with the air flow to the power "
    "0.16. Half the air loses a tenth of the heat, and half the warmth loses half of it.",
)

_SITE = ("air_flow", "depth", "water_temperature", "air_temperature", "wind_speed", "snow_depth")
_SNOW = Slider("snow_depth", "Snow on the ice", SMALL_LENGTH, 0, 0, 0.1, step=0.002, limits=(0, 1), group="Weather")
_SWEEPS = {
    control.name: control
    for control in (_shared.AIR_FLOW_CONTROL, _shared.WATER_CONTROL, _shared.AIR_CONTROL, _shared.WIND_CONTROL, _SNOW)
}
_TABLE = bubbler.heat_transfer_table()
_HEIGHTS = np.linspace(0.04, 0.97, 26)
# Steps of the golden angle scatter the bubbles evenly, and the same way at every move.
_SCATTER = np.sin(2.4 * np.arange(_HEIGHTS.size))


def _picture(values: Values, state: bubbler.Suppression) -> Picture:
    depth, frame = values.depth, roomy(values.depth, (3.5, 5))
    reach, line = 0.55 * frame, {"air_flow": values.air_flow, "depth": depth}
    x, heights = np.linspace(-0.3, 0.3, 61) * frame, (np.arange(30) + 0.5) / 30 * depth
    speed = bubbler.plume_profile(**line, height=heights[:, None], offset=x).velocity
    widths = bubbler.plume_profile(**line, height=_HEIGHTS * depth).half_width
    # Only the thickness over the line is computed. The hollow's shoulders are a sketch.
    across = reach * np.linspace(-1, 1, 41)
    over = min(state.thickness, 0.3 * frame)
    beside = max(0.14 * frame, 1.2 * over)
    underside = -over - (beside - over) * np.clip((np.abs(across) / reach - 0.12) / 0.5, 0, 1) ** 0.8
    bed = -over - depth
    marks: list[Mark] = [
        Span(y=(None, 0), fill=WATER),
        Span(y=(None, bed), fill=GROUND["fill"]),
        Map(
            x,
            bed + heights,
            speed,
            "Upward speed",
            quantity=SPEED,
            limits=(0, 0.15),
            colors=(WATER, *palette.SEQUENTIAL[2:5]),
        ),
        ice(across, underside, 0),
        ice(across[[0, -1]], 0, values.snow_depth, **SNOW),
        circle(0, bed + 0.015 * frame, 0.02 * frame, **STRUCTURE),
        Points(0.8 * widths * _SCATTER, bed + _HEIGHTS * depth, color=palette.WHITE, size=14),
        Label(
            0, 0.07 * frame, f"{SMALL_LENGTH(state.thickness)} of ice" if state.thickness else "open water", "center"
        ),
        Label(0.04 * frame, bed - 0.06 * frame, "air line", "right"),
        Label(-0.97 * reach, 0.07 * frame, f"air {TEMPERATURE(values.air_temperature)}", "right"),
        Label(-0.97 * reach, bed + 0.34 * depth, f"water {TEMPERATURE(round(values.water_temperature, 2)):4}", "right"),
    ]
    for side in (-1, 1):
        marks.append(
            Arrow(side * 0.7 * reach, bed + 0.18 * depth, side * 0.2 * reach, bed + 0.22 * depth, color=palette.RED)
        )
        marks.append(
            Arrow(
                side * 0.2 * reach, -over - 0.14 * depth, side * 0.7 * reach, -beside - 0.1 * depth, color=palette.BLUE
            )
        )
    bottom = -frame * (1.2 if over < 0.15 * frame else 1.42)
    return Picture(
        "Across the line",
        Axis("Distance", LENGTH, (-reach, reach)),
        Axis("Level", LENGTH, (bottom, 0.14 * frame)),
        marks,
        aspect=1.2,
        scale="free",
    )


def _sweep(values: Values, state: bubbler.Suppression) -> Chart:
    control, now = _SWEEPS[values.against], values[values.against]
    along = np.linspace(min(control.low, now), max(control.high, now), 70)
    thickness = bubbler.suppression(**{name: values[name] for name in _SITE} | {control.name: along}).thickness
    return Chart(
        "Equilibrium thickness",
        Axis(control.label, control.quantity, (along[0], along[-1])),
        Axis("Thickness over the line", SMALL_LENGTH, (0, roomy(state.thickness, (0.5, 1.2)))),
        [Line(along, thickness, "Model"), marker(now, state.thickness)],
    )


def _against_table(values: Values, state: bubbler.Suppression) -> Chart:
    flows, depths = np.linspace(1.4e-5, 1.1e-4, 16), np.unique(_TABLE.depth)
    curves = bubbler.heat_transfer_coefficient(air_flow=flows, depth=depths[:, None])
    gaps = np.full((depths.size, 1), np.nan)
    marks: list[Mark] = [
        Line(np.tile(np.append(flows, np.nan), depths.size), np.hstack([curves, gaps]).ravel(), "Model", width=1),
        Points(_TABLE.air_flow, _TABLE.coefficient, "Table 8", marker="square", size=30),
        Label(flows[-1], curves[0, -1], f"{LENGTH(depths[0]):2}", "right"),
        Label(flows[-1], curves[-1, -1], f"{LENGTH(depths[-1]):2}", "right"),
        marker(values.air_flow, state.heat_transfer_coefficient),
    ]
    return Chart(
        "Heat transfer at six depths",
        Axis("Air flow", LINE_AIR_FLOW, (0, max(1.35e-4, values.air_flow))),
        Axis("Coefficient", HEAT_TRANSFER, zero=False),
        marks,
    )


def _view(values: Values) -> View:
    state = bubbler.suppression(**{name: values[name] for name in _SITE})
    with quietly():
        picture, chart = (
            _picture(values, state),
            (_against_table if values.against == "table" else _sweep)(values, state),
        )
    if state.thickness == 0:
        verdict = (
            f"Open water: the plume brings more than the {HEAT_FLUX(state.open_water_flux)} that the air can take away."
        )
    else:
        verdict = (
            f"At this thickness the ice conducts away just the heat that the plume brings. Open water would "
            f"take {HEAT_FLUX(state.open_water_flux)}."
        )
    return View(
        answers={
            "Equilibrium thickness": SMALL_LENGTH(state.thickness),
            "Heat from the water, q": HEAT_FLUX(state.heat_flux),
        },
        verdict=verdict,
        picture=picture,
        charts=[chart],
        cautions=["That is more ice than most winters grow: the bubbler would do little."] * (state.thickness > 1),
        notes=[
            "Only the thickness over the line is computed; the shape of the hollow is a sketch. Ice near a bubbler "
            "is dangerous to walk on."
        ],
        working=lambda: _shared.balance_working(
            state, values.water_temperature, values.air_temperature, values.wind_speed
        ),
    )


PLUME = Lab(
    key="6b-plume",
    title="The plume under the ice",
    controls=[
        _shared.AIR_FLOW_CONTROL,
        _shared.WATER_CONTROL,
        _shared.AIR_CONTROL,
        _shared.DEPTH_CONTROL,
        Choice(
            "against",
            "Chart",
            {name: f"Against {control.label.lower()}" for name, control in _SWEEPS.items()}
            | {"table": "Model and table 8"},
            "air_flow",
        ),
        _shared.WIND_CONTROL,
        _SNOW,
    ],
    presets=[
        Preset("The guide's example", {}, "The guide reads 4 in (10 cm) from its chart."),
        Preset(
            "A cold spell",
            {"air_temperature": -62 * _shared.DEGREE_F, "against": "air_temperature"},
            "At −30 °F the guide reads 7 in (18 cm).",
        ),
        Preset("Half the air", {"air_flow": 0.03 * FOOT**2 / 60}, "The guide reads 5 in (13 cm)."),
        Preset(
            "Half the warmth",
            {"water_temperature": _shared.DEGREE_F / 4, "against": "water_temperature"},
            "At 32¼ °F the guide reads 11 in (28 cm).",
        ),
    ],
    view=_view,
)
