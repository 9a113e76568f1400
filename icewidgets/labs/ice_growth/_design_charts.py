"""The pictures of the design lab: every winter on record, and the fit that reaches beyond them."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from icewidgets.kit import Axis, Chart, Line, Mark, Picture, Points, Rule, Shape, Span, band, marker, palette, quietly
from icewidgets.kit.quantities import FREEZING_INDEX, THICKNESS, YEARS
from icewidgets.labs._drawing import ICE, WATER, roomy
from icewidgets.labs.ice_growth._shared import mendota_coefficient, rule
from solvers import growth


def _years(labels: Sequence[str]) -> np.ndarray:
    return np.array([int(label.split("-")[0]) for label in labels], dtype=float)


def _slabs(labels: Sequence[str], thickness: np.ndarray, name: str, fill: str) -> Shape:
    """All the winters as one outline, which costs one mark however long the record."""
    x = _years(labels)[:, None] + [-0.5, -0.5, 0.5, 0.5]
    return Shape(x.ravel(), (thickness[:, None] * [0, -1, -1, 0]).ravel(), name, fill=fill, edge=ICE["edge"])


def record_picture(
    winters: growth.WinterIndices,
    used: slice,
    incomplete: Sequence[str],
    coefficient: float,
    design: growth.DesignWinter | None,
) -> Picture:
    thickness = rule(winters.freezing_index_c_days, coefficient)
    years = _years([*winters.labels, *incomplete])
    frame = roomy(max([*thickness, design.upper_thickness if design else 0]), (1.2, 1.6, 2, 3))
    marks: list[Mark] = [Span(y=(None, 0), fill=WATER)]
    if design:
        marks.append(
            Span(y=(-float(design.upper_thickness), -float(design.lower_thickness)), fill="#f7c98b", label="90 % band")
        )
        marks.append(Rule(y=-float(design.thickness), label="Design thickness", color=palette.RED, style="solid"))
    if len(winters.labels[used]) < len(winters.labels):
        marks.append(_slabs(winters.labels, thickness, "Not fitted", "#b4bfc7"))
    if winters.labels:
        marks.append(_slabs(winters.labels[used], thickness[used], "Ice of each winter", ICE["fill"]))
    if incomplete:
        marks.append(
            Points(
                _years(incomplete),
                np.full(len(incomplete), -0.07 * frame),
                "Incomplete",
                marker="cross",
                color=palette.RED,
            )
        )
    first, last = int(years.min()) - 1, int(years.max()) + 1
    step = int(roomy(max((last - first) / 6, 1)))
    across = Axis(
        "Year in which the winter began",
        limits=(first, last),
        ticks={float(year): str(year) for year in range(first, last + 1) if year % step == 0},
    )
    return Picture(
        "Every winter's ice, by the rule", across, Axis("Depth", THICKNESS, (-frame, 0.04 * frame)), marks, scale="free"
    )


@lru_cache(maxsize=4)
def _periods(longest: float) -> np.ndarray:
    return 1 + np.geomspace(0.01, longest - 1, 50)


def fit_charts(fit: growth.ExtremeFit, period: float, coefficient: float, design: growth.DesignWinter) -> list[Chart]:
    periods = _periods(roomy(period, (500,)))
    with quietly():
        curve = growth.design_winter(fit, return_period=periods, coefficient=coefficient)
    across = Axis("Return period", YEARS, (1, periods[-1]), log=True)
    index: list[Mark] = [
        band(periods, curve.lower_c_days, curve.upper_c_days, "90 % band", fill=palette.TINTS[1]),
        Line(periods, curve.freezing_index_c_days, "Fit"),
        Points(fit.observed_return_period, fit.observed_c_days, "Winters", size=25, hollow=True),
        marker(period, float(design.freezing_index_c_days), ""),
    ]
    others = {
        "The guide's α": (growth.GUIDE_COEFFICIENT, palette.INK),
        "Mendota's α": (mendota_coefficient(), palette.GREEN),
    }
    thickness: list[Mark] = [band(periods, curve.lower_thickness, curve.upper_thickness, fill=palette.TINTS[1])]
    thickness += [
        Line(periods, rule(curve.freezing_index_c_days, other), name, color=color, style="dashed", pin=False)
        for name, (other, color) in others.items()
        if other != coefficient
    ]
    thickness += [Line(periods, curve.thickness, "This α"), marker(period, float(design.thickness), "")]
    return [
        Chart("How rare is a winter?", across, Axis("Freezing index", FREEZING_INDEX), index),
        Chart("What the coefficient does", across, Axis("Ice thickness", THICKNESS), thickness),
    ]
