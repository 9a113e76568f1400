"""The runs in non-dimensional form, with their regressions: the report's figures 12 and 13."""

from dataclasses import replace
from functools import cache

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Slider,
    Toggle,
    Values,
    View,
    Working,
    box,
    marker,
    palette,
)
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, STRESS
from icewidgets.labs.ridges._shared import RIDGE_ICE, RUNS, SIZE, height_axis, ice_of_run, section_marks
from solvers import ridge

MISSING_SHEET = Prediction(
    "3-missing-sheet",
    "Plot the measured loads as if each ridge stood alone. Where does a straight line through them cross zero width?",
    ["At zero force", "Well above zero", "Well below zero"],
    right=1,
    explanation="A ridge of no width would carry nothing, but the sheet is still there and still has to be pushed "
    "down. The intercept is the part of the load that the lone beam leaves out.",
)


@cache
def _form(attached: bool) -> ridge.NonDimensional:
    return ridge.non_dimensional(RUNS.sheet, ridge=RUNS.ridge, load=RUNS.load, attached=attached)


@cache
def _fit(series: str, attached: bool) -> ridge.Regression:
    return ridge.regression(series=series, attached=attached)


def _chart(series: str, figure: int, attached: bool, index: int) -> Chart:
    form, fit, own, ends = _form(attached), _fit(series, attached), RUNS.series == series, np.array([0, 1.05])
    marks: list[Mark] = [
        Line(ends, ends, "Model", color=palette.GREY, style="dashed", pin=False),
        Line(ends, fit.slope * ends + fit.intercept, "Regression"),
        Points(form.width[own], form.force[own], "Measured"),
    ]
    if own[index]:
        marks.append(replace(marker(form.width[index], form.force[index], "This test"), hollow=True, size=190))
    return Chart(
        f"{series} (figure {figure})",
        Axis("Width number", limits=(0, 1.05)),
        Axis("Force number", limits=(-0.1, 1.2)),
        marks,
    )


def _view(values: Values) -> View:
    index = values.test - 1
    sheet, beam = ice_of_run(index)
    hinge, form = ridge.hinge_crack(sheet, ridge=beam), _form(values.attached)
    series, half, equivalent = str(RUNS.series[index]), beam.width / 2, form.equivalent_thickness[index]
    fit = _fit(series, values.attached)
    state = hinge.final if hinge.final_load > hinge.onset_load else hinge.onset
    alone: list[Mark] = [
        box(-2, 2, state.sheet_bottom, beam.thickness, "Sheet, left out", fill=palette.WHITE, edge=palette.GHOST),
        box(-half, half, 0, beam.thickness, "Ridge", **RIDGE_ICE),
    ]
    marks = section_marks(beam, hinge, state) if values.attached else alone
    marks += [
        Line(
            half * np.array([-1, 1, 1, -1, -1]),
            equivalent * np.array([0, 0, 1, 1, 0]),
            "Plain rectangle of the same stiffness",
            color=palette.INK,
            style="dashed",
        ),
        Label(0, max(equivalent, beam.thickness), f"equivalent rectangle: {SIZE(equivalent)} thick"),
    ]

    def working() -> Working:
        known = {
            "F": FORCE(RUNS.load[index]),
            "W": SIZE(beam.width),
            r"\ell_R": SIZE(hinge.ridge_length if values.attached else hinge.detached_length),
            "y": SIZE(form.fibre_distance[index]),
            "H_I": SIZE(equivalent),
            r"\sigma_g": STRESS(form.governing_stress[index]),
        }
        return (
            Working(known)
            .step("Width number", "N_W", r"[[W]]/[[\ell_R]]", NUMBER(form.width[index]))
            .step(
                "Distance to the failing fibre, over half the rectangle's thickness",
                "Y",
                r"2\,[[y]]/[[H_I]]",
                NUMBER(form.fibre_ratio[index]),
            )
            .step(
                "Force number, from the measured load",
                "N_F",
                r"\frac{6\,[[F]]\,[[Y]]}{6.2\,[[\sigma_g]]\,[[H_I]]^2}",
                NUMBER(form.force[index]),
            )
        )

    if not values.attached:
        verdict = "Without the sheet the line misses the origin: part of the load does not come from the ridge at all."
    elif series == "CONE10":
        verdict = "With the sheet, the thinner ridges fall on the model's line: slope 1, through the origin."
    else:
        verdict = (
            "With the sheet the offset has gone, but the line is too steep: the thicker ridges are stronger "
            "than the model allows."
        )
    return View(
        answers={
            f"Slope for {series}": NUMBER(fit.slope),
            "Intercept": NUMBER(fit.intercept),
            "Scatter (rms)": NUMBER(fit.rms),
        },
        verdict=verdict,
        picture=Picture(
            f"{series} run {RUNS.run[index]} at its peak load",
            Axis("Across the ridge", LENGTH, (-1.15, 1.15)),
            height_axis(0.1),
            marks,
            aspect=4.8,
        ),
        charts=[
            _chart(name, figure, values.attached, index) for name, figure in zip(ridge.SERIES, (12, 13), strict=True)
        ],
        working=working,
    )


NUMBERS = Lab(
    key="3-numbers",
    title="Every test on one line?",
    controls=[Slider("test", "Test, of 23", NUMBER, 2, 1, 23, whole=True), Toggle("attached", "Count the sheet")],
    presets=[
        Preset(
            "Report, case 1: the ridge alone",
            {},
            "The report's slopes are 0.911 and 1.409, and its intercepts 0.264 and 0.165.",
        ),
        Preset(
            "Report, case 2: with the sheet",
            {"attached": True},
            "The report's slopes are 1.011 and 1.416, and its intercepts −0.022 and −0.033.",
        ),
    ],
    view=_view,
)
