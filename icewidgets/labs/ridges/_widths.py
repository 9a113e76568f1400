"""The three loads against the ridge's width, over the measured runs: the report's figures 7 to 11."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Lab,
    Line,
    Mark,
    Points,
    Prediction,
    Preset,
    Rule,
    Slider,
    Span,
    Table,
    Values,
    View,
    marker,
    palette,
)
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, PERCENT
from icewidgets.labs.ridges._shared import RIDGE_FIELDS, RUNS, SHEET_FIELDS, SIZE, hinge_working, section_picture
from solvers import IceSheet, ridge

WIDER_RIDGE = Prediction(
    "3-wider-ridge",
    "An engineer leaves the sheet out and treats the ridge as a lone beam. For which ridge is that the worse mistake?",
    ["A narrow ridge", "A wide ridge", "It is the same for both"],
    right=0,
    explanation="The sheet adds the same flanges and the same extra buoyancy whatever the ridge's width, so they "
    "count for most beside a narrow ridge. For the narrowest in the tests the lone beam gives a third of the "
    "measured load.",
)

# By figure of the report: the series, and the cone's diameter at the water line.
_FIGURES = {
    "7": ("CONE10", 1.28),
    "8": ("CONE10", 1.48),
    "9": ("CONE12", 1.08),
    "10": ("CONE12", 1.28),
    "11": ("CONE12", 1.48),
}
_LOADS = {"peak_load": "Peak, with the sheet", "onset_load": "Onset only", "detached_load": "Ridge alone"}
_WIDTHS = np.linspace(0.1, 1.05, 77)


def _chosen(figure: str) -> Any:
    series, diameter = _FIGURES[figure]
    return (RUNS.series == series) & np.isclose(RUNS.waterline_diameter, diameter)


def _ice_at(figure: str, width: Any) -> tuple[IceSheet, ridge.Ridge]:
    """The ice weakened from run to run, so its properties are interpolated between the runs' widths."""
    chosen = _chosen(figure)

    def between(source: object, names: tuple[str, ...]) -> dict[str, Any]:
        return {name: np.interp(width, RUNS.ridge.width[chosen], getattr(source, name)[chosen]) for name in names}

    return IceSheet(**between(RUNS.sheet, SHEET_FIELDS)), ridge.Ridge(
        **between(RUNS.ridge, RIDGE_FIELDS) | {"width": width}
    )


@cache
def _predicted() -> ridge.HingeCrack:
    return ridge.hinge_crack(RUNS.sheet, ridge=RUNS.ridge)


@cache
def _curves(figure: str) -> list[Mark]:
    sheet, beam = _ice_at(figure, _WIDTHS)
    sweep, chosen = ridge.hinge_crack(sheet, ridge=beam), _chosen(figure)
    return [
        Span(
            x=(None, _WIDTHS[sweep.failure_mode == "ridge crushes"].max()), label="Ridge crushes", fill=palette.TINTS[1]
        ),
        Line(_WIDTHS, sweep.detached_load, "Alone", color=palette.GREY, style="dotted"),
        Line(_WIDTHS, sweep.onset_load, "Onset"),
        Line(_WIDTHS, sweep.final_load, "Final", color=palette.GREEN, style="dashed"),
        Points(RUNS.ridge.width[chosen], RUNS.load[chosen], "Measured"),
    ]


@cache
def _table(figure: str) -> Table:
    predicted = _predicted()
    loads = (predicted.detached_load, predicted.onset_load, predicted.final_load, RUNS.load)
    rows: list[list[Any]] = [
        [
            str(RUNS.run[index]),
            SIZE(RUNS.ridge.width[index]),
            *(FORCE(load[index]) for load in loads),
            str(predicted.failure_mode[index]),
        ]
        for index in np.flatnonzero(_chosen(figure))
    ]
    return Table(
        f"The runs of figure {figure}", ["Run", "Width", "Alone", "Onset", "Final", "Measured", "Predicted end"], rows
    )


def _view(values: Values) -> View:
    sheet, beam = _ice_at(values.figure, values.width)
    hinge = ridge.hinge_crack(sheet, ridge=beam)
    series = _FIGURES[values.figure][0]
    ratio = getattr(_predicted(), values.compared) / RUNS.load
    thin, mean = RUNS.series == "CONE10", ratio[RUNS.series == series].mean()
    widths = Axis("Ridge width", SIZE, (0, 1.05))
    misfit: list[Mark] = [
        Span(y=(None, 1), fill=palette.TINTS[4], label="Unsafe"),
        Rule(y=1),
        Points(RUNS.ridge.width[thin], ratio[thin], "CONE10, thinner", color=palette.BLUE),
        Points(RUNS.ridge.width[~thin], ratio[~thin], "CONE12, thicker", color=palette.RED, marker="square"),
    ]
    peak = "final failure" if hinge.final_load > hinge.onset_load else "the onset"
    judgement = (
        f"is unsafe: it averages {PERCENT(1 - mean):2} too low"
        if mean < 1
        else f"averages {PERCENT(mean - 1):1} too high"
    )
    return View(
        answers={
            "Peak load at this width": FORCE(hinge.peak_load),
            "Model ÷ test, CONE10": NUMBER(ratio[thin].mean()),
            "Model ÷ test, CONE12": NUMBER(ratio[~thin].mean()),
        },
        verdict=f"At this width the {hinge.failure_mode} in the end, and the peak comes at {peak}. For {series} "
        f"the load compared {judgement}.",
        picture=section_picture(
            "The section at final failure", beam, hinge, hinge.final, frame=(1.15, 0.107), aspect=4.8
        ),
        charts=[
            Chart(
                f"Load against width (figure {values.figure})",
                widths,
                Axis("Load", FORCE, (0, 600 if series == "CONE10" else 1200)),
                [*_curves(values.figure), replace(marker(values.width, hinge.peak_load, ""), hollow=True)],
            ),
            Chart("All 23 runs", widths, Axis("Model ÷ test", limits=(0.2, 1.45)), misfit),
        ],
        tables=[_table(values.figure)],
        working=lambda: hinge_working(sheet, beam, hinge),
    )


WIDTHS = Lab(
    key="3-widths",
    title="The model against 23 tests",
    controls=[
        Slider("width", "Ridge width", SIZE, 0.4, 0.1, 1, step=0.01),
        Choice(
            "figure",
            "Tests",
            {figure: f"{series}, {LENGTH(cone)} cone" for figure, (series, cone) in _FIGURES.items()},
            "7",
        ),
        Choice("compared", "Load to compare", _LOADS, "peak_load"),
    ],
    presets=[
        Preset("Report, figure 7: the thinner ridge", {}),
        Preset(
            "Report, figure 10: the thicker ridge",
            {"figure": "10", "width": 0.59},
            "For run 7 the report predicts 588 N. The test gave 762 N.",
        ),
    ],
    view=_view,
)
