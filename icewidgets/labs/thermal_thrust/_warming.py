"""One warming, followed down through the snow and the ice."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Lab,
    Line,
    Map,
    Prediction,
    Preset,
    Rule,
    Slider,
    Values,
    View,
    Working,
    marker,
    palette,
)
from icewidgets.kit.quantities import (
    DENSITY,
    HOURS,
    LINE_FORCE,
    MODULUS,
    PERCENT,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    THICKNESS,
)
from icewidgets.labs._drawing import roomy
from icewidgets.labs._guide import HOUR, INCH
from icewidgets.labs.thermal_thrust import _shared
from solvers.harbor import thermal

QUICK_OR_SLOW = Prediction(
    "6a-quick-or-slow",
    f"The surface of a thick sheet warms from {TEMPERATURE(-20)} to melting point. Which warming pushes harder on "
    f"a wall?",
    ["A quick one, over 5 hours", "A slow one, over 20 hours", "Both push equally hard"],
    right=1,
    explanation="The stress at the surface is about the same in both. But heat creeps into ice slowly, and the "
    "slow warming has time to reach deeper, so more of the thickness is pushing at once.",
)


def _forces(run: thermal.Simulation, index: int, depth: Axis, time: Axis) -> list[Chart]:
    inside = run.depth >= 0
    return [
        Chart(
            "Stress through the ice",
            Axis("Compression", STRESS, (0, roomy(run.peak_stress, (1.5e6,)))),
            depth,
            [
                Line(run.stress[index, inside], run.depth[inside], "Now", color=palette.RED),
                Line(
                    run.stress[run.peak_index, inside],
                    run.depth[inside],
                    "At the peak thrust",
                    color=palette.INK,
                    style="dashed",
                    width=1,
                    pin=False,
                ),
            ],
        ),
        Chart(
            "Thrust through time",
            time,
            Axis("Thrust", LINE_FORCE, (0, roomy(run.peak_thrust, (3.2e5, 5e5)))),
            [Line(run.time, run.thrust, "Simulation"), marker(run.time[index], run.thrust[index], "Now")],
        ),
    ]


def _heat(run: thermal.Simulation, index: int, depth: Axis, time: Axis) -> list[Chart]:
    times, levels = np.linspace(0, run.time[-1], 60), np.linspace(run.depth[0], run.depth[-1], 50)
    rows = np.minimum(np.searchsorted(run.time, times), run.time.size - 1)
    warming = np.column_stack([np.interp(levels, run.depth, run.temperature[row] - run.temperature[0]) for row in rows])
    cold = run.temperature[0, 0]
    return [
        Chart(
            "Temperature through the ice",
            Axis("Temperature", TEMPERATURE, (min(-30, cold), 0)),
            depth,
            [
                Line(run.temperature[index], run.depth, "Now"),
                Line(
                    run.temperature[0], run.depth, "At the start", color=palette.INK, style="dashed", width=1, pin=False
                ),
            ],
        ),
        Chart(
            "The wave of warmth",
            replace(time, limits=(0, run.time[-1])),
            replace(depth, limits=(run.depth[-1], run.depth[0])),
            [
                Map(
                    times,
                    levels,
                    warming,
                    "Warmed by",
                    quantity=TEMPERATURE_CHANGE,
                    limits=(0, -cold),
                    colors=palette.HEAT[:5],
                ),
                Rule(x=run.time[index], text="now", color=palette.INK),
            ],
        ),
    ]


def _working(values: Values, run: thermal.Simulation) -> Working:
    law = thermal.calibrated_rheology(ice_type=values.ice_type)
    return (
        Working({"h": THICKNESS(values.thickness)})
        .note(
            f"Heat conduction gives the temperature at {run.depth.size} levels. At each, the expansion that the "
            f"wall prevents becomes stress, less what creep relieves."
        )
        .step("Apparent modulus at melting point, fitted to table 5", "E_0", "", MODULUS(law.modulus))
        .step("Greatest stress, at any time and depth", r"\sigma_{max}", "", STRESS(run.peak_stress))
        .step(
            f"Mean stress over the thickness after {HOURS(run.peak_time)}",
            r"\sigma_m",
            "",
            STRESS(run.peak_thrust / values.thickness),
        )
        .step("Peak thrust", "p", r"[[\sigma_m]]\,[[h]]", LINE_FORCE(run.peak_thrust))
    )


def _view(values: Values) -> View:
    run = thermal.simulate(**_shared.chosen(values, _shared.SITE))
    index = int(np.argmin(np.abs(run.time - values.progress * run.time[-1])))
    depth = Axis("Depth", THICKNESS, (roomy(values.thickness, (1,)), run.depth[0] if values.charts == "heat" else 0))
    time = Axis("Time", HOURS, (0, roomy(run.time[-1] / HOUR, (40, 60)) * HOUR))
    lag = run.peak_time - values.duration
    if run.peak_thrust < 1:
        verdict = "The cracks never close, so the ice expands into them and does not push at all."
    else:
        verdict = (
            f"The thrust peaks {HOURS(max(lag, 0)):2} after the surface is warmest, because the warmth is "
            f"still travelling down."
        )
    return View(
        answers={
            "Peak thrust, simulated": LINE_FORCE(run.peak_thrust),
            "Thrust now": LINE_FORCE(round(run.thrust[index], -1)),
            "Greatest stress": STRESS(run.peak_stress),
        },
        verdict=verdict,
        picture=_shared.section(
            run, index, f"The sheet after {HOURS(run.time[index])}; arrows show the stress", values.crack_strain
        ),
        charts=(_forces if values.charts == "thrust" else _heat)(run, index, depth, time),
        cautions=[_shared.UNCHECKED] * bool(values.snow_depth or values.crack_strain),
        notes=[
            "The simulation is calibrated to table 5, which is the one to design with. Its surface cools again: a "
            "lasting thaw can push harder."
        ],
        working=lambda: _working(values, run),
    )


WARMING = Lab(
    key="6a-warming",
    title="Follow a warming into the ice",
    controls=[
        Slider("progress", "Time through the event", PERCENT, 0.6, 0, 1, step=0.01, play=True),
        _shared.DURATION_CONTROL,
        _shared.COLD_CONTROL,
        _shared.SNOW_CONTROL,
        _shared.CRACK_CONTROL,
        Choice("charts", "Charts", {"thrust": "Stress and thrust", "heat": "Temperature"}, "thrust"),
        replace(_shared.THICKNESS_CONTROL, group="Ice and snow"),
        replace(_shared.TYPE_CONTROL, group="Ice and snow"),
        _shared.RESTRAINT_CONTROL,
        Slider("snow_density", "Density of the snow", DENSITY, 300, 100, 450, step=10, group="Ice and snow"),
    ],
    presets=[
        Preset("The guide's example", {}, "Table 5 gives 219 kN/m (15 kip/ft)."),
        Preset(
            "The guide's snow cover",
            {"thickness": 24 * INCH, "snow_depth": 6 * INCH, "snow_density": 350.0},
            "The guide calls the thrust under this snow very small or nil. The simulation finds it small, but not nil.",
        ),
        Preset(
            "Cracked ice",
            {"crack_strain": 5e-4},
            "By the guide's table 6 these cracks absorb the first 10 K (18 F°) of the warming.",
        ),
    ],
    view=_view,
)
