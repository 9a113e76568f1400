"""The sheet bends against the slope until it breaks, in one of three regimes."""

from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Lab,
    Label,
    Line,
    Mark,
    Prediction,
    Preset,
    Rule,
    Slider,
    Span,
    Values,
    View,
    band,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, MODULUS, PERCENT, STRESS, THICKNESS
from icewidgets.labs import _slope
from icewidgets.labs._drawing import roomy
from solvers import IceSheet, slope

THICKER_ICE = Prediction(
    "2a-thicker-ice",
    f"Ice {THICKNESS(0.4)} thick breaks against a slope. Ice twice as thick takes…",
    ["twice the force", "about 2.4 times the force", "four times the force", "eight times the force"],
    right=1,
    explanation="The breaking moment grows fourfold, with h². But thicker ice is stiffer and bends over a longer span, "
    "so the force acts on a lever 1.68 times as long. What is left is 4/1.68 = 2.38, or h to the power 5/4.",
)

_REGIME_TINTS = dict(zip(slope.REGIMES, palette.TINTS, strict=False))
# Close points near the edge, and far ones for a frame that is being held wider than the sheet needs.
_ALONG = np.append(np.linspace(0, 1, 70) ** 1.3, np.geomspace(1.1, 30, 10))
_SWEEP_INPUTS = (
    "flexural_strength",
    "modulus",
    "density",
    "water_density",
    "width",
    "slope_angle",
    "friction",
    "direction",
)


def _verdict(values: Values, result: slope.Failure) -> str:
    reserve, leaves = ("draft", "lifts clear of the water") if values.direction == "up" else ("freeboard", "goes under")
    travel = f"{DISPLACEMENT(result.edge_displacement)}"
    return {
        "thick": f"Thick-ice regime: the sheet cracks after {travel} of travel, before its edge has used up the "
        f"{DISPLACEMENT(result.reserve_depth)} {reserve}, so the water still acts as a spring all along it.",
        "intermediate": f"Intermediate regime: the first {LENGTH(result.emerged_length)} of the sheet {leaves} before "
        "it cracks, but the crack is further back, where the ice still floats.",
        "thin": f"Thin-ice regime: the first {LENGTH(result.emerged_length)} of the sheet {leaves} and cracks in that "
        "part, under a load that no longer grows with travel. The modulus has no say in the force.",
    }[result.regime]


def _stress_chart(sheet: IceSheet, profile: slope.Profile, at: float, length: float) -> Chart:
    return Chart(
        "Tension along the sheet",
        Axis("Distance from the edge", LENGTH, (0, length)),
        Axis("Tensile stress", STRESS, (0, 1.25 * sheet.flexural_strength)),
        [
            Rule(y=sheet.flexural_strength, text="flexural strength"),
            Line(profile.x, profile.stress, "Bending stress"),
            marker(at, np.interp(at, profile.x, profile.stress), "Peak"),
        ],
    )


@lru_cache(maxsize=2)
def _force_curves(thickest: float, **inputs: Any) -> tuple[Mark, ...]:
    """The regimes and the force at every thickness, which neither the thickness nor the travel changes."""
    thickness = np.linspace(0.005, thickest, 60)
    values = Values(inputs | {"thickness": thickness})
    sweep = _slope.sheet_of(values)
    limits = slope.critical_thicknesses(sweep, direction=values.direction)
    minimum, maximum = limits.minimum[0], limits.maximum[0]
    bounds = {"thick": (maximum, None), "intermediate": (minimum, maximum), "thin": (None, minimum)}
    marks: list[Mark] = [
        Span(x=bounds[regime], fill=tint, label=regime.capitalize()) for regime, tint in _REGIME_TINTS.items()
    ]
    with quietly():
        for direction, words, style in (("up", "Lifted", "solid"), ("down", "Pushed down", "dashed")):
            force = slope.static_failure(sweep, **_slope.face_of(values, direction=direction)).horizontal_force
            marks.append(Line(thickness, force, words, color=palette.INK, style=style))  # type: ignore[arg-type]
    return tuple(marks)


def _force_chart(values: Values, result: slope.Failure) -> Chart:
    thickest = roomy(values.thickness, (1,))
    curves = _force_curves(thickest, **{name: values[name] for name in _SWEEP_INPUTS})
    marks = [*curves, marker(values.thickness, result.horizontal_force, "")]
    return Chart(
        "Force at failure", Axis("Ice thickness", THICKNESS, (0, thickest)), Axis("Horizontal force", FORCE), marks
    )


def _regime_map(values: Values) -> Chart:
    modulus = np.array([min(1e8, values.modulus), max(2e10, values.modulus)])
    limits = slope.critical_thicknesses(_slope.sheet_of(values, modulus=modulus), direction=values.direction)
    low, high = 0.004, 6
    bounds = {
        "thick": (limits.maximum, 1e5),
        "intermediate": (limits.minimum, limits.maximum),
        "thin": (1e-9, limits.minimum),
    }
    marks: list[Mark] = []
    for regime, (bottom, top) in bounds.items():
        marks.append(band(modulus, bottom, top, fill=_REGIME_TINTS[regime]))
        # Each name goes at the middle of what can be seen of its region.
        across = np.geomspace(modulus[0], modulus[1], 21)
        seen = [np.clip(np.geomspace(np.max(edge), np.min(edge), 21), low, high) for edge in (bottom, top)]
        weight = np.log(seen[1] / seen[0])
        if weight.max() > 1.2:
            middle = round(np.average(range(21), weights=weight))
            marks.append(Label(across[middle], np.sqrt(seen[0][middle] * seen[1][middle]), regime, "center"))
    marks += [
        Line(modulus, limits.maximum, "Edge leaves the surface", color=palette.INK, width=1.5),
        Line(modulus, limits.minimum, "Crack does too", color=palette.INK, style="dashed", width=1.5),
        marker(values.modulus, values.thickness, ""),
    ]
    return Chart(
        "Map of the regimes",
        Axis("Elastic modulus", MODULUS, (modulus[0], modulus[1]), log=True),
        Axis("Ice thickness", THICKNESS, (low, high), log=True),
        marks,
    )


def _emergence_chart(result: slope.Failure) -> Chart:
    travel = result.edge_displacement / result.reserve_depth
    ratios = np.geomspace(min(0.1, travel), max(30, travel), 70)
    curve, present = slope.emergence_curve(displacement_ratio=ratios), slope.emergence_curve(displacement_ratio=travel)
    return Chart(
        "All sheets on one curve (figure 6)",
        Axis("Travel at failure, y₀/H", log=True, limits=(ratios[0], ratios[-1])),
        Axis("F* and x₀/L", limits=(0, 1.5)),
        [
            Line(ratios, curve.force_number, "Force number F*"),
            Line(ratios, curve.emerged_length, "Emerged length x₀/L", color=palette.GREEN, style="dashed"),
            marker(travel, present.force_number, ""),
        ],
    )


def _view(values: Values) -> View:
    sheet, face = _slope.sheet_of(values), _slope.face_of(values)
    result = slope.static_failure(sheet, **face)
    frame = _slope.frame_for(sheet, result.edge_displacement)
    x = frame[0] * _ALONG
    travel = values.progress * result.edge_displacement
    profile = slope.static_profile(sheet, width=values.width, x=x, direction=values.direction, edge_displacement=travel)
    broken = values.progress >= 1
    crack = result.break_length if broken else None
    peak = crack or x[np.argmax(profile.stress)]
    if values.charts == "force":
        charts = [_stress_chart(sheet, profile, peak, frame[0]), _force_chart(values, result)]
    else:
        charts = [_regime_map(values), _emergence_chart(result)]
    bending = (
        f"Still bending: the edge has moved {DISPLACEMENT(travel)}, and the peak stress is "
        f"{STRESS(profile.stress.max())}."
    )
    return View(
        answers={
            "Horizontal force at failure, P": FORCE(result.horizontal_force),
            "Vertical force, F": FORCE(result.vertical_force),
            "Break length": LENGTH(result.break_length),
        },
        verdict=_verdict(values, result) if broken else bending,
        picture=_slope.bent_sheet(
            sheet, profile, slope_angle=values.slope_angle, direction=values.direction, crack=crack, frame=frame
        ),
        charts=charts,
        working=lambda: _slope.static_working(sheet, face, result),
    )


BENDING = Lab(
    key="2a-bending",
    title="Bend the sheet until it breaks",
    controls=[
        _slope.THICKNESS_CONTROL,
        Slider("progress", "Travel, up to the break", PERCENT, 1, 0, 1, step=0.02, play=True),
        _slope.SLOPE_CONTROL,
        _slope.FRICTION_CONTROL,
        _slope.DIRECTION_CONTROL,
        Choice("charts", "Charts", {"force": "Stress and force", "regimes": "Map of the regimes"}, "force"),
        *_slope.PROPERTY_CONTROLS,
    ],
    presets=[
        Preset(
            "Report, example 1: thick ice", {}, "The report gives F = 8100 N, P = 6450 N and a break length of 8.0 m."
        ),
        Preset(
            "Report, example 2: ice on a beach",
            {"thickness": 0.15, "modulus": 2e9},
            "The report gives F = 2950 N and a break length of 3.06 m.",
        ),
        Preset(
            "Report: an icebreaker's bow",
            {"thickness": 0.8, "direction": "down", "density": 910, "charts": "regimes"},
            "At E/σ = 5000 the report finds the force independent of the modulus in ice thinner than 0.80 m.",
        ),
    ],
    view=_view,
)
