"""Why force and break length cannot give the modulus of thin ice: errors of measurement, carried through."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Line,
    Mark,
    Prediction,
    Preset,
    Slider,
    Span,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.charts import Style
from icewidgets.kit.quantities import DISPLACEMENT, MODULUS, NUMBER, PERCENT, STRESS
from icewidgets.labs._drawing import roomy
from icewidgets.labs.tank_tests._shared import COLORS, lift_picture
from solvers import IceSheet, slope

RULER_ERROR = Prediction(
    "2c-ruler-error",
    "In run F-1 the broken piece was 70 cm long. Read as 71 cm, it would change the modulus from the x-F method "
    "by about…",
    ["1.4 %", "6 %", "25 %"],
    right=2,
    explanation="The fourth power alone would give 6 %. But F* is 0.99, where it hardly depends on the modulus, so the "
    "modulus must move a long way to explain a small change in it.",
)

_STYLES: dict[str, Style] = {"y-F": "dashed", "x-y": "dotted", "x-F": "solid"}
_ERRORS = ("thickness_error", "force_error", "displacement_error", "break_length_error")
_SYMBOLS = {"thickness": "h", "force": "F", "break_length": "x"}
_THICKNESSES = np.geomspace(0.01, 0.5, 70)
_MODULI = np.geomspace(1e8, 1e11, 60)


def _ice(thickness: Any, strength: float, modulus: Any) -> IceSheet:
    return IceSheet(thickness=thickness, flexural_strength=strength, modulus=modulus, density=920)


@lru_cache(maxsize=4)
def _force_numbers(thickness: float, strength: float) -> np.ndarray:
    end = slope.static_failure(_ice(thickness, strength, _MODULI), width=1, slope_angle=45, friction=0)
    return np.asarray(slope.emergence_curve(displacement_ratio=end.edge_displacement / end.reserve_depth).force_number)


def _error_chart(values: Values, budget: slope.ErrorBudget) -> Chart:
    marks: list[Mark] = []
    if (blind := _THICKNESSES[np.isnan(budget.modulus["x-F"][:-1])]).size:
        marks.append(Span(x=(None, blind.max()), fill=palette.TINTS[1], label="F* = 1"))
    marks += [
        Line(_THICKNESSES, budget.modulus[name][:-1], name, color=COLORS[name], style=style)
        for name, style in _STYLES.items()
    ]
    marks.append(marker(values.thickness, np.fmin(budget.modulus["x-F"][-1], 1.5), ""))
    thickness = Axis("Ice thickness", DISPLACEMENT, (0.01, 0.5), log=True)
    return Chart("Error of the modulus", thickness, Axis("Standard error", PERCENT, (0, 1.5)), marks)


def _view(values: Values) -> View:
    sheet = _ice(values.thickness, values.strength, values.modulus)
    errors = {name: values[name] for name in _ERRORS}
    with quietly():
        budget = slope.error_budget(replace(sheet, thickness=np.append(_THICKNESSES, values.thickness)), **errors)
        x = roomy(2.2 * budget.break_length[-1], (1.5, 3, 6)) * np.linspace(0, 1, 50)
        others = replace(sheet, modulus=values.modulus * np.array([[0.5], [2]]))
        tops = slope.static_profile(others, width=1, x=x).deflection + sheet.freeboard
        ghosts = [
            Line(x, tops[0], "Half the modulus", color=palette.ORANGE, style="dashed", pin=False),
            Line(x, tops[1], "Twice the modulus", color=palette.PURPLE, style="dotted", pin=False),
        ]
        picture = lift_picture(
            "Three sheets of one strength, as they break", sheet, more=ghosts, least_rise=tops[0, 0] - sheet.thickness
        )
        curve = _force_numbers(values.thickness, values.strength)
    number, spread = budget.force_number[-1], budget.force_number_error[-1]
    modulus = {name: error[-1] for name, error in budget.modulus.items()}
    determined = not np.isnan(modulus["x-F"])
    if not determined:
        verdict = (
            "F* is 1: force and break length are the same for all softer ice, so even perfect readings give no modulus."
        )
    elif number * (1 + spread) >= 1:
        verdict = (
            f"F* is {NUMBER(number)}, and its error band reaches 1. Ice of any lower modulus would fit the "
            f"readings too."
        )
    elif number > 0.85:
        verdict = f"F* is {NUMBER(number)}, above the report's limit of 0.85: the curve has begun to flatten."
    else:
        verdict = f"F* is {NUMBER(number)}, well below 1, so force and break length do carry news of the modulus."
    flat = Chart(
        "What x-F has to go on",
        Axis("Elastic modulus", MODULUS, (_MODULI[0], _MODULI[-1]), log=True),
        Axis("Force number, F*", limits=(0, 1.2)),
        [
            Span(y=(number * (1 - spread), number * (1 + spread)), label="Measured, ± one error"),
            Line(_MODULI, curve, "Theory", color=palette.INK),
            marker(values.modulus, number, ""),
        ],
    )

    def working() -> Working:
        steps = Working({f"e_{symbol}": PERCENT(errors[f"{name}_error"]) for name, symbol in _SYMBOLS.items()})
        steps.step("Force number", "F^*", "", NUMBER(number))
        steps.step("Its relative error", "e^*", r"\sqrt{[[e_h]]^2+[[e_F]]^2+[[e_x]]^2}", PERCENT(spread))
        if not determined:
            return steps.note("At F* = 1 the x-F method has no modulus, and so no error to give.")
        for name, symbol in _SYMBOLS.items():
            words = f"Per cent in the x-F modulus for one per cent in the {name.replace('_', ' ')}"
            steps.step(words, f"s_{symbol}", "", NUMBER(round(budget.modulus_sensitivity["x-F"][name][-1], 9)))
        terms = "+".join(rf"([[s_{symbol}]]\,[[e_{symbol}]])^2" for symbol in _SYMBOLS.values())
        return steps.step("Relative error of the modulus", "e_E", rf"\sqrt{{{terms}}}", PERCENT(modulus["x-F"]))

    return View(
        answers={
            "Error of E by x-F": PERCENT(modulus["x-F"]) if determined else "no modulus",
            "By y-F": PERCENT(modulus["y-F"]),
            "By x-y": PERCENT(modulus["x-y"]),
            "Error of σ by x-F": PERCENT(budget.strength["x-F"][-1]),
        },
        verdict=verdict,
        picture=picture,
        charts=[flat, _error_chart(values, budget)],
        notes=["The errors are worked out to first order. Above about 30 % they mean only that the result is poor."],
        working=working,
    )


ERRORS = Lab(
    key="2c-errors",
    title="How errors grow",
    controls=[
        Slider("thickness", "Ice thickness", DISPLACEMENT, 0.04, 0.01, 0.5, log=True),
        Slider("force_error", "Error of the force", PERCENT, 0.05, 0, 0.1, step=0.005),
        Slider("break_length_error", "Error of the break length", PERCENT, 0.02, 0, 0.1, step=0.005),
        Slider("displacement_error", "Error of the travel", PERCENT, 0.03, 0, 0.1, step=0.005),
        Slider("thickness_error", "Error of the thickness", PERCENT, 0.02, 0, 0.1, step=0.005),
        Slider("strength", "Flexural strength", STRESS, 1.09e6, 0.05e6, 1.5e6, log=True, group="The true ice"),
        Slider("modulus", "Elastic modulus", MODULUS, 1.9e9, 0.1e9, 10e9, log=True, group="The true ice"),
    ],
    presets=[
        Preset(
            "Report: run F-1, as x-F finds it",
            dict.fromkeys(_ERRORS, 0)
            | {"thickness": 0.013, "strength": 1e6, "modulus": 4.6e9, "break_length_error": 0.0143},
            "The only error here is one centimetre in the break length, the best that the report claims for it.",
        ),
        Preset(
            "Urea ice",
            {"thickness": 0.03, "strength": 0.1e6, "modulus": 0.18e9},
            "Near the medians of the report's table 4.",
        ),
    ],
    view=_view,
)
