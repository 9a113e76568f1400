"""The published table of thrusts beside the simulation that is calibrated to it."""

from functools import cache

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Points,
    Prediction,
    Preset,
    Table,
    Values,
    View,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import HOURS, LINE_FORCE, PERCENT, TEMPERATURE, THICKNESS
from icewidgets.labs._drawing import roomy
from icewidgets.labs._guide import HOUR
from icewidgets.labs.thermal_thrust import _shared
from solvers.harbor import thermal

TWICE_THE_ICE = Prediction(
    "6a-twice-the-ice",
    f"The same ten-hour warming acts on ice {THICKNESS(0.5)} thick and on ice {THICKNESS(1)} thick. The thicker "
    f"sheet pushes…",
    ["barely harder", "about twice as hard", "about four times as hard"],
    right=0,
    explanation="In ten hours the warmth reaches only a few tenths of a metre down. The ice below that does not "
    "expand, so it hardly matters how much of it there is.",
)


@cache
def _calibration(ice_type: str) -> thermal.Calibration:
    return thermal.calibration(ice_type=ice_type)


def _reading(values: Values, thrust: float, simulated: float) -> Chart:
    table = thermal.thrust_table(ice_type=values.ice_type)
    cold = np.append(table.surface_temperature, values.surface_temperature)
    hours = np.unique([*table.duration, values.duration])
    with quietly():
        rows = thermal.tabulated_thrust(
            thickness=values.thickness, surface_temperature=cold[:, None], duration=hours, ice_type=values.ice_type
        )
    marks: list[Mark] = [Line(hours, rows[-1], "Table 5")]
    for temperature, row in zip(cold[:-1], rows, strict=False):
        marks += [
            Line(hours, row, color=palette.GREY, width=1),
            Label(hours[-1], row[-1], f"{TEMPERATURE(temperature)}", "right"),
        ]
    marks += [
        marker(values.duration, thrust, "Reading"),
        Points([values.duration], [simulated], "Simulation", marker="diamond", size=190, hollow=True),
    ]
    return Chart(
        "Reading the table",
        Axis("Time to warm", HOURS, (0, 1.25 * hours[-1])),
        Axis("Thrust", LINE_FORCE, (0, roomy(max(rows.max(), simulated), (5e5,)))),
        marks,
    )


def _misfit(fit: thermal.Calibration) -> Chart:
    return Chart(
        "The misfit at all 27 entries",
        Axis("Thrust in table 5", LINE_FORCE, (0, 5e5)),
        Axis("Simulation's error", PERCENT, (-0.25, 0.25)),
        [
            Line([0, 5e5], [0, 0], color=palette.GREY, width=1),
            Points(fit.tabulated[::2].ravel(), fit.error[::2].ravel(), "Fitted", color=palette.GREY, hollow=True),
            Points(fit.tabulated[1].ravel(), fit.error[1].ravel(), "Held out", color=palette.GREEN, marker="square"),
        ],
    )


@cache
def _table(ice_type: str) -> Table:
    table, fit = thermal.thrust_table(ice_type=ice_type), _calibration(ice_type)
    rows = [
        [f"{THICKNESS(table.thickness[i])}, {HOURS(table.duration[k])}"]
        + [f"{LINE_FORCE(fit.tabulated[i, j, k])} / {LINE_FORCE(fit.simulated[i, j, k])}" for j in range(3)]
        for i, k in np.ndindex(3, 3)
    ]
    return Table(
        "Table 5 / simulation",
        ["Ice, warming", *(f"From {TEMPERATURE(cold)}" for cold in table.surface_temperature)],
        rows,
    )


def _view(values: Values) -> View:
    event = _shared.chosen(values, _shared.EVENT)
    reading, run, fit = thermal.adjusted_thrust(**event), thermal.simulate(**event), _calibration(values.ice_type)
    return View(
        answers={
            "Thrust by table 5": LINE_FORCE(reading.thrust),
            "Simulated": LINE_FORCE(run.peak_thrust),
            "Difference": PERCENT(round(run.peak_thrust / reading.thrust - 1, 3)),
        },
        verdict=f"Design with the table. For this kind of ice the simulation is out by up to "
        f"{PERCENT(fit.worst_fitted_error):2} on the rows that it was fitted to, and "
        f"{PERCENT(fit.worst_held_out_error):2} on the {THICKNESS(0.75)} rows, which were held out.",
        picture=_shared.section(run, run.peak_index, "The simulated sheet at its peak thrust"),
        charts=[_reading(values, reading.thrust, run.peak_thrust), _misfit(fit)],
        tables=[_table(values.ice_type)],
        working=lambda: _shared.table_working(event, reading),
    )


TABLE = Lab(
    key="6a-table",
    title="The table and the simulation",
    controls=[_shared.THICKNESS_CONTROL, _shared.COLD_CONTROL, _shared.DURATION_CONTROL, _shared.TYPE_CONTROL],
    presets=[
        Preset("The guide's example, columnar ice", {}, "The guide reads 15 kip/ft (219 kN/m)."),
        Preset("The guide's example, snow ice", {"ice_type": "snow"}, "The guide reads 11 kip/ft (160 kN/m)."),
        Preset(
            "The worst fit",
            {"thickness": 0.5, "surface_temperature": -30.0, "duration": 20 * HOUR},
            "The simulation errs on the unsafe side here.",
        ),
    ],
    view=_view,
)
