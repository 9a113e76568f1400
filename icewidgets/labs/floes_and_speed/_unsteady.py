"""The sheet that meets the slope at speed: the bending wave through time, and the break against speed."""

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
    Rule,
    Slider,
    Span,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import (
    ACCELERATION,
    ANGLE,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    PERCENT,
    SPEED,
    STRESS,
    THICKNESS,
    TIME,
)
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ice, roomy, water
from solvers import GRAVITY, IceSheet, slope

FIRST_CONTACT = Prediction(
    "2b-first-contact",
    f"A sheet drifts onto a slope at a steady {SPEED(0.6)}. Between first contact and the break, the force…",
    ["grows steadily", "stays constant", "jumps, falls back, and grows again"],
    right=2,
    explanation="The edge must first be set moving upward, which takes a sharp jolt. After that ever less ice "
    "has to be "
    "accelerated, and the force falls until the lost buoyancy builds it up again.",
)
FASTER_ICE = Prediction(
    "2b-faster-ice",
    "Much faster ice breaks against the same slope into…",
    ["longer pieces", "pieces of the same length", "shorter pieces"],
    right=2,
    explanation="The ice behind the edge has no time to rise, so its inertia holds it down as a stiffer bed of springs "
    "would. The bend is sharper and nearer the edge.",
)

_SPEEDS = np.geomspace(0.02, 5, 140)


def _case(values: Values, **changes: Any) -> dict[str, Any]:
    return _slope.face_of(values, speed=values.speed, ramp_rate=float(values.ramp_rate)) | changes


def _motion(values: Values) -> dict[str, Any]:
    return {name: value for name, value in _case(values).items() if name != "friction"}


def _wave(title: str, values: Values, sheet: IceSheet, time: float, crack: float | None) -> Picture:
    """The deflection over the edge's travel: in millimetres the early wave would be far too small to see."""
    reach = roomy(3 * sheet.beam_length, (2, 5, 12, 32, 65))
    # The points lie closest where the sharpest bends are.
    x = reach * np.append(np.linspace(0, 1, 130) ** 1.5, (1.5, 3, 10))
    profile = slope.dynamic_profile(sheet, x=x, time=time, **_motion(values))
    with quietly():
        # Any travel gives the same shape while the edge stays at the surface.
        slow = slope.static_profile(
            sheet, width=1, x=x, direction=values.direction, edge_displacement=1e-9 * sheet.thickness
        )
    y, half, sense = profile.deflection / (profile.edge_displacement or 1), 0.06, 1 if values.direction == "up" else -1
    marks: list[Mark] = [
        *water(),
        ice(x, y - half, y + half, pin=True),
        Line(
            x,
            slow.deflection / slow.edge_displacement,
            "Shape of slow ice",
            color=palette.GREEN,
            style="dashed",
            pin=False,
        ),
        Arrow(-0.012 * reach, y[0] - 0.35 * sense, -0.012 * reach, y[0], color=palette.RED),
        Label(0.03 * reach, 1.1 * sense, f"the edge has moved {DISPLACEMENT(profile.edge_displacement)}", "right"),
    ]
    if crack is not None:
        middle = np.interp(crack, x, y)
        zigzag = crack + 0.002 * reach * np.array([0, 1, -1, 1, 0]), middle + half * np.linspace(-1.6, 1.6, 5)
        marks += [
            Line(*zigzag, color=palette.RED, width=3),
            Label(crack, middle + 3.4 * half * sense, f"crack at {LENGTH(crack)}", "right", color=palette.RED),
        ]
    return Picture(
        f"{title} (thickness not to scale)",
        Axis("Distance from the edge", LENGTH, (-0.03 * reach, reach)),
        Axis("Share of edge travel", PERCENT, (-0.4, 1.25) if sense > 0 else (-1.25, 0.4)),
        marks,
        aspect=4.4,
        scale="free",
    )


def _working(values: Values, sheet: IceSheet, result: slope.DynamicFailure) -> Working:
    given = {
        "d": THICKNESS(sheet.draft),
        "g": ACCELERATION(GRAVITY),
        "v": SPEED(values.speed),
        "b": LENGTH(values.width),
    }
    given |= {
        r"\theta": ANGLE(values.slope_angle),
        r"\sigma": STRESS(sheet.flexural_strength),
        "h": THICKNESS(sheet.thickness),
    }
    return (
        Working(given)
        .step("Time scale, from the draft", "T", r"\sqrt{[[d]]/[[g]]}", TIME(result.time_scale))
        .step("Speed of the edge", "u", r"[[v]]\,\tan[[\theta]]", SPEED(result.edge_speed))
        .step("Breaking moment", "M_f", r"[[\sigma]]\,[[b]]\,[[h]]^2/6", MOMENT(result.peak_moment))
        .step("The peak moment first reaches it after", "t_f", "", TIME(result.time_to_failure))
        .step("By the report's eq 89 it would do so after", "t_{89}", "", TIME(result.approximate_time_to_failure))
        .step("Vertical force at the break, from the report's eq 83", "F", "", FORCE(result.vertical_force))
        .step("Slope factor", r"\phi", "", NUMBER(result.force_ratio))
        .step("Horizontal force", "P", r"[[\phi]]\,[[F]]", FORCE(result.horizontal_force))
    )


def _force_words(result: slope.DynamicFailure) -> str:
    return "Vertical force at the break" if result.valid else "Force at the break (outside the model)"


def _wave_view(values: Values) -> View:
    sheet = _slope.sheet_of(values)
    result = slope.dynamic_failure(sheet, **_case(values))
    end = result.time_to_failure
    now, broken = values.progress * end, values.progress >= 1
    times = np.append(end * np.linspace(0, 1, 110) ** 2, now)
    history = slope.dynamic_history(sheet, time=times, **_motion(values))
    crack = result.break_length if broken else None
    time = Axis("Time since contact", TIME, (0, 1.03 * end))
    if not broken:
        verdict = (
            f"After {TIME(now)} the peak moment is "
            f"{PERCENT(history.peak_moment[-1] / result.peak_moment):2} of that which breaks the ice."
        )
    elif end < 0.5 * result.time_scale:
        verdict = (
            "The first jolt breaks the ice, while the bend is still close to the edge. Inertia governs, not buoyancy."
        )
    elif result.greatest_vertical_force > 1.02 * result.vertical_force:
        verdict = (
            "The sheet survives the jolt and breaks later, much as slow ice would. But the jolt was the greater force."
        )
    else:
        verdict = "The jolt is small and has died away long before the break: this ice behaves as slow ice."
    return View(
        answers={
            _force_words(result): FORCE(result.vertical_force),
            "Greatest force": FORCE(result.greatest_vertical_force),
            "Time to the break": TIME(end),
            "Time by eq 89": TIME(result.approximate_time_to_failure),
        },
        verdict=verdict,
        picture=_wave("The bending wave", values, sheet, now, crack),
        charts=[
            Chart(
                "Force through time",
                time,
                Axis("Vertical force", FORCE),
                [
                    Line(times[:-1], history.vertical_force[:-1], "Force on the edge"),
                    marker(now, history.vertical_force[-1], ""),
                ],
            ),
            Chart(
                "Peak moment through time",
                time,
                Axis("Moment", MOMENT, (0, 1.25 * result.peak_moment)),
                [
                    Rule(y=result.peak_moment, text="breaks"),
                    Line(times[:-1], history.peak_moment[:-1], "True peak"),
                    Line(
                        times[:-1],
                        history.approximate_peak_moment[:-1],
                        "Report, eq 89",
                        color=palette.ORANGE,
                        style="dashed",
                    ),
                    marker(now, history.peak_moment[-1], ""),
                ],
            ),
        ],
        working=lambda: _working(values, sheet, result),
    )


def _speed_charts(values: Values, sheet: IceSheet, result: slope.DynamicFailure) -> list[Chart]:
    sweep = slope.dynamic_failure(sheet, **_case(values, speed=_SPEEDS))
    # Each run of speeds at which the model warns is shaded.
    edges = np.flatnonzero(np.diff(np.r_[True, sweep.valid, True])).reshape(-1, 2)
    shaded: list[Mark] = [
        Span(
            x=(_SPEEDS[max(first - 1, 0)], _SPEEDS[last - 1]),
            fill=palette.TINTS[1],
            label="Outside the model" * (index == 0),
        )
        for index, (first, last) in enumerate(edges)
    ]
    speed = Axis("Ice speed", SPEED, (_SPEEDS[0], _SPEEDS[-1]), log=True)
    forces: list[Mark] = [
        Line(_SPEEDS, sweep.vertical_force, "At the break"),
        Line(_SPEEDS, sweep.approximate_vertical_force, "By eq 89", color=palette.ORANGE, style="dashed"),
        Line(_SPEEDS, sweep.greatest_vertical_force, "Greatest", color=palette.INK, style="dotted"),
        marker(values.speed, result.vertical_force, ""),
    ]
    lengths: list[Mark] = [
        Line(_SPEEDS, sweep.break_length, "Break length"),
        marker(values.speed, result.break_length, ""),
    ]
    return [
        Chart("Force against speed", speed, Axis("Vertical force", FORCE, log=True), [*shaded, *forces]),
        Chart("Break length against speed", speed, Axis("Break length", LENGTH), [*shaded, *lengths]),
    ]


def _speed_view(values: Values) -> View:
    sheet = _slope.sheet_of(values)
    result = slope.dynamic_failure(sheet, **_case(values))
    with quietly():
        slow = slope.static_failure(sheet, **_slope.face_of(values))
        charts = _speed_charts(values, sheet, result)
    share = result.break_length / slow.break_length
    if not result.valid:
        verdict = "The unsteady beam does not hold here, as the caution explains. Take its numbers as a trend only."
    elif result.time_to_failure < 0.5 * result.time_scale:
        verdict = f"The first jolt breaks the ice, into pieces {PERCENT(share):2} as long as those of slow ice."
    else:
        verdict = (
            f"The sheet survives the jolt. Slow ice would break under {FORCE(slow.vertical_force)}, "
            f"{LENGTH(slow.break_length)} from the edge."
        )
    return View(
        answers={
            _force_words(result): FORCE(result.vertical_force),
            "By eq 89": FORCE(result.approximate_vertical_force),
            "Greatest force": FORCE(result.greatest_vertical_force),
            "Break length": LENGTH(result.break_length),
        },
        verdict=verdict,
        picture=_wave("The sheet as it breaks", values, sheet, result.time_to_failure, result.break_length),
        charts=charts,
        working=lambda: _working(values, sheet, result),
    )


_SPEED = Slider("speed", "Ice speed", SPEED, 0.6, 0.02, 5, log=True, limits=(0.001, 10))
# A choice and not a slider, because the solver tabulates the response afresh for each rate.
_RAMP = Choice(
    "ramp_rate", "Ramp rate, k", {"10": "10: a soft contact", "50": "50", "250": "250: a hard contact"}, "50"
)
_SHARED = (
    _slope.THICKNESS_CONTROL,
    _slope.SLOPE_CONTROL,
    _RAMP,
    replace(_slope.DIRECTION_CONTROL, group=_slope.MORE),
    replace(_slope.FRICTION_CONTROL, group=_slope.MORE),
    *_slope.PROPERTY_CONTROLS,
)
_PRESETS = [
    Preset(
        "Report, example 1, drifting slowly", {"speed": 0.05}, "The report's static solution gives 8100 N and 8.0 m."
    ),
    Preset("A river at break-up", {"speed": 1}),
]
WAVE = Lab(
    key="2b-wave",
    title="Watch the bending wave",
    controls=[
        Slider("progress", "Time, up to the break", PERCENT, 1, 0, 1, step=0.01, play=True),
        _SPEED,
        *_SHARED,
    ],
    presets=_PRESETS,
    view=_wave_view,
)
SPEED_SWEEP = Lab(
    key="2b-speed",
    title="Speed the ice up",
    controls=[replace(_SPEED, default=0.3), *_SHARED],
    presets=_PRESETS,
    view=_speed_view,
)
