"""Melting ice that is already there, with water that is renewed and with water that is not."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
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
    Span,
    Values,
    View,
    Working,
    box,
    marker,
    palette,
)
from icewidgets.kit.quantities import DAYS, GROWTH_RATE, LENGTH, NUMBER, SMALL_LENGTH, TEMPERATURE, THICKNESS
from icewidgets.labs._drawing import GROUND, STRUCTURE, WATER, ice, roomy
from icewidgets.labs._guide import DAY, FOOT, INCH
from icewidgets.labs.bubblers import _shared
from solvers.harbor import bubbler

SEALED_BASIN = Prediction(
    "6b-sealed-basin",
    f"A basin {LENGTH(3)} deep is shut off from the lake, with its water at {TEMPERATURE(0.3)}. For how long can "
    f"bubblers keep melting its ice?",
    ["A few days", "About a month", "All winter"],
    right=0,
    explanation="Bubbles make no heat; they only fetch it. Water so near freezing holds very little: it takes over "
    "200 volumes of it to melt one of ice.",
)

_SPAN = 20 * DAY
_TIMES = np.linspace(0, _SPAN, 61)


def _picture(values: Values, thickness: float, water: float) -> Picture:
    spacing, depth, band = values.line_spacing, values.depth, values.band_width
    frame, lines = roomy(depth, (3.5, 5)), spacing * np.array([0.5, 1.5, 2.5])
    x = np.concatenate([[0], (lines[:, None] + band * np.array([-0.5, -0.5, 0.5, 0.5])).ravel(), [3 * spacing]])
    # The ice is drawn at twice its thickness, or it would be a mere line.
    beside = max(values.thickness, thickness)
    underside = -2 * np.array([beside, *[beside, thickness, thickness, beside] * 3, beside])
    supply = "trapped" if values.basin == "closed" else "renewed"
    rising = np.linspace(-0.95 * depth, max(-2.2 * thickness - 0.1, -0.9 * depth), 7)
    marks: list[Mark] = [
        Span(y=(None, 0), fill=WATER),
        Span(y=(None, -depth), fill=GROUND["fill"]),
        ice(x, underside, 0),
        Points(
            np.repeat(lines, 7) + 0.15 * band * np.sin(2.4 * np.arange(21)),
            np.tile(rising, 3),
            color=palette.BLUE,
            size=20,
            hollow=True,
        ),
        Label(
            1.5 * spacing,
            0.14 * frame,
            f"day {values.time / DAY:.3g}: {SMALL_LENGTH(thickness)} over each line",
            "center",
        ),
        Label(spacing, -0.72 * depth, f"{supply} water, {TEMPERATURE(round(water, 2)):4}", "center"),
    ]
    if values.basin == "closed":
        marks += [box(at, at + 0.03 * spacing, -depth, 0.1 * frame, **STRUCTURE) for at in (0, 2.97 * spacing)]
    return Picture(
        "Three lines (ice drawn twice as thick)",
        Axis("Distance", LENGTH, (0, 3 * spacing)),
        Axis("Level", LENGTH, (-1.1 * frame, 0.27 * frame)),
        marks,
        aspect=4.4,
        scale="free",
    )


def _working(values: Values, state: bubbler.Suppression, reserve: bubbler.ThermalReserve) -> Working:
    return (
        _shared.balance_working(
            state,
            values.water_temperature,
            values.air_temperature,
            values.wind_speed,
            h=THICKNESS(values.thickness),
            S=LENGTH(values.line_spacing),
            D=LENGTH(values.depth),
            B=LENGTH(values.band_width),
        )
        .step(
            "Rate of melting if the ice lost no heat to the air, q/ρλ",
            "r",
            "",
            GROWTH_RATE(bubbler.melt_rate(heat_flux=state.heat_flux)),
        )
        .step(
            "The guide's melt-out time",
            "t",
            "[[h]]/[[r]]",
            DAYS(bubbler.melt_time(thickness=values.thickness, heat_flux=state.heat_flux)),
        )
        .step("Volumes of water that melt one of ice", "N", "", NUMBER(reserve.volume_ratio))
        .step(
            "Ice that a closed basin can melt",
            "h_r",
            r"\frac{[[S]]\,[[D]]}{[[N]]\,[[B]]}",
            THICKNESS(reserve.melted_thickness),
        )
    )


def _view(values: Values) -> View:
    weather = {name: values[name] for name in ("air_temperature", "wind_speed")}
    basin = {name: values[name] for name in ("water_temperature", "depth", "line_spacing", "band_width")}
    state = bubbler.suppression(
        air_flow=values.air_flow, depth=values.depth, water_temperature=values.water_temperature, **weather
    )
    start = {"thickness": values.thickness, "heat_flux": state.heat_flux}
    reserve = bubbler.thermal_reserve(**basin)
    run = bubbler.closed_basin(duration=_SPAN, **start, **basin, **weather)
    renewed, sealed = (
        bubbler.thickness_after(time=_TIMES, **start, **weather),
        np.interp(_TIMES, run.time, run.thickness),
    )
    cooled = np.interp(_TIMES, run.time, run.water_temperature)
    closed, melt_out = values.basin == "closed", bubbler.melt_time(**start, **weather)
    now = float(np.interp(values.time, _TIMES, sealed if closed else renewed))
    water = float(np.interp(values.time, _TIMES, cooled)) if closed else values.water_temperature
    if closed:
        verdict = (
            f"The water loses 63 % of its warmth in {DAYS(run.time_constant):2}. The ice gets no thinner "
            f"than {SMALL_LENGTH(run.thickness.min())}, and any frost then thickens it."
        )
    elif np.isfinite(melt_out):
        verdict = "With its water renewed, the plume brings more heat than the air takes, and melts right through."
    else:
        verdict = (
            f"In this frost the ice never melts out. It heads for its equilibrium thickness, "
            f"{SMALL_LENGTH(state.thickness)}."
        )
    days = Axis("Time", DAYS, (0, _SPAN))
    return View(
        answers={
            "Melt-out, water renewed": DAYS(melt_out) if np.isfinite(melt_out) else "never",
            "The same, with no frost": DAYS(bubbler.melt_time(**start)),
            "All that a closed basin can melt": SMALL_LENGTH(reserve.melted_thickness),
        },
        verdict=verdict,
        picture=_picture(values, now, water),
        charts=[
            Chart(
                "Ice over the line",
                days,
                Axis("Thickness", SMALL_LENGTH, (0, roomy(max(sealed.max(), renewed.max()), (0.8, 1.2)))),
                [
                    Line(_TIMES, renewed, "Water renewed"),
                    Line(_TIMES, sealed, "Closed basin", color=palette.GREEN, style="dashed"),
                    marker(values.time, now, ""),
                ],
            ),
            Chart(
                "Warmth of the water",
                days,
                Axis("Temperature", TEMPERATURE, (0, roomy(1.05 * values.water_temperature, (0.6, 1.1)))),
                [
                    Line([0, _SPAN], [values.water_temperature] * 2, "Water renewed"),
                    Line(_TIMES, cooled, "Closed basin", color=palette.GREEN, style="dashed"),
                    marker(values.time, water, ""),
                ],
            ),
        ],
        notes=["The ice between the lines is not computed."],
        working=lambda: _working(values, state, reserve),
    )


_LAYOUT = "Bubbler and basin"
MELT_OUT = Lab(
    key="6b-melt-out",
    title="Melting out, and running out",
    controls=[
        Slider("time", "Time", DAYS, 5 * DAY, 0, _SPAN, step=DAY / 3, play=True),
        Choice("basin", "The water is", {"open": "Renewed from the lake", "closed": "Shut in a closed basin"}, "open"),
        Slider("thickness", "Ice at the start", SMALL_LENGTH, 0.4, 0.05, 0.8, step=0.01, limits=(0.01, 2)),
        _shared.WATER_CONTROL,
        replace(_shared.AIR_CONTROL, default=-5),
        replace(_shared.AIR_FLOW_CONTROL, group=_LAYOUT),
        replace(_shared.DEPTH_CONTROL, group=_LAYOUT),
        Slider(
            "line_spacing", "Spacing of the lines", LENGTH, 30 * FOOT, 3, 30, step=0.5, limits=(3, 200), group=_LAYOUT
        ),
        Slider("band_width", "Width of the melted band", LENGTH, 3 * FOOT, 0.3, 3, step=0.1, group=_LAYOUT),
        _shared.WIND_CONTROL,
    ],
    presets=[
        Preset(
            "The guide's closed basin",
            {"basin": "closed", "water_temperature": _shared.DEGREE_F, "air_temperature": 0.0, "thickness": 16 * INCH},
            "The guide finds that this water, at 33 °F, can melt 9 in (23 cm).",
        ),
        Preset("Midwinter", {"air_temperature": -20.0}, "The frost takes back much of what the plume brings."),
    ],
    view=_view,
)
