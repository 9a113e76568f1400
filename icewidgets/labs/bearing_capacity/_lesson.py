"""Catching the guide's misprinted coefficient with the check cases of its own appendix."""

import numpy as np

from icewidgets.kit import (
    Axis,
    Bar,
    Chart,
    Lab,
    Line,
    Points,
    Prediction,
    Preset,
    Rule,
    Slider,
    Values,
    View,
    Working,
    palette,
    quietly,
)
from icewidgets.kit.quantities import FORCE, NUMBER, PERCENT, SMALL_LENGTH, STRESS, THICKNESS
from icewidgets.labs.bearing_capacity import _shared
from solvers.harbor import bearing

TRUST_THE_SOURCE = Prediction(
    "6c-trust-the-source",
    "A formula has the right units and the right trends, and the worked example beside it roughly agrees with it. "
    "What is still untested?",
    ["Nothing: it is verified", "Its power of the thickness", "Its numerical coefficient"],
    right=2,
    explanation="A pure number has no units and changes no trend, and an example worked from the formula inherits "
    "its mistake. Only a result obtained independently can test it.",
)

_CASES = bearing.check_cases()
_RADII = np.linspace(0.05, 0.75, 30)
_EXAMPLE = bearing.check_load(_shared.EXAMPLE_SHEET, force=0, radius=_shared.EXAMPLE_RADIUS)


def _working(coefficient: float, claimed: float) -> Working:
    factor = bearing.check_load(_CASES.sheet, force=_CASES.force, radius=_CASES.radius[0])
    given = {"P": FORCE(_CASES.force), "h": THICKNESS(_CASES.sheet.thickness), "C": NUMBER(coefficient)}
    return (
        Working(given)
        .step(
            f"Footprint factor A/kei′A for Nevel's radius of {SMALL_LENGTH(_CASES.radius[0])}",
            "K",
            "",
            NUMBER(factor.kelvin_factor),
        )
        .step(
            "The stress that your coefficient claims",
            r"\sigma",
            r"\frac{[[P]]}{[[C]]\,[[K]]\,[[h]]^2}",
            STRESS(claimed),
        )
        .step("The stress in appendix III", r"\sigma_N", "", STRESS(_CASES.stress[0]))
        .step(
            "The coefficient that gives it",
            "C_N",
            r"\frac{[[P]]}{[[K]]\,[[\sigma_N]]\,[[h]]^2}",
            NUMBER(coefficient * claimed / _CASES.stress[0]),
        )
    )


def _view(values: Values) -> View:
    radii = np.append(_CASES.radius[0], _RADII)
    claimed = bearing.implied_stress(_CASES.sheet, force=_CASES.force, radius=radii, coefficient=values.coefficient)
    misfit = claimed[0] / _CASES.stress[0] - 1
    force = _EXAMPLE.safe_load * values.coefficient / _EXAMPLE.coefficient
    with quietly():
        real = bearing.check_load(_shared.EXAMPLE_SHEET, force=force, radius=_shared.EXAMPLE_RADIUS)
    if abs(misfit) < 0.005:
        verdict = "Caught: one coefficient meets both of Nevel's cases, and it is π/(3(1 + ν)) = 0.785."
    elif misfit < 0:
        verdict = (
            f"This coefficient fails the check. It hides {PERCENT(-misfit):2} of the stress, so every load "
            f"that it allows is {PERCENT(real.utilization - 1):2} too high."
        )
    else:
        verdict = (
            f"This coefficient fails the check on the cautious side: it overstates the stress by {PERCENT(misfit):2}."
        )
    return View(
        answers={
            "Stress by your coefficient": STRESS(claimed[0]),
            "Stress in appendix III": STRESS(_CASES.stress[0]),
        },
        verdict=verdict,
        picture=_shared.bowl(
            _shared.EXAMPLE_SHEET,
            force,
            _shared.EXAMPLE_RADIUS,
            real,
            "The guide's example under the load that your coefficient allows",
        ),
        charts=[
            Chart(
                "Nevel's check cases",
                Axis("Radius of the footprint", SMALL_LENGTH, (0, 0.75)),
                Axis("Stress", STRESS, (0, 3e6)),
                [
                    Line(_RADII, claimed[1:], "Your coefficient"),
                    Points(_CASES.radius, _CASES.stress, "Appendix III", marker="square"),
                ],
            ),
            Chart(
                "Stress under the load that it allows",
                Axis("", limits=(-0.6, 2.3), ticks={0: "Promised", 1: "Real"}),
                Axis("Stress", STRESS, (0, 1.5e6)),
                [
                    Bar(0, 0, _shared.ALLOWABLE, fill=palette.GHOST),
                    Bar(1, 0, real.stress, fill=palette.RED if real.utilization > 1 else palette.BLUE),
                    Rule(y=_shared.ALLOWABLE, text="allowable"),
                ],
            ),
        ],
        cautions=["The load in this picture comes from a trial coefficient. It is not a design value."],
        notes=[
            f"Nevel's cases put {FORCE(_CASES.force)} on {THICKNESS(_CASES.sheet.thickness)} of ice; the answers "
            f"above are for his larger circle. The guide's example has {_shared.EXAMPLE_WORDS}."
        ],
        working=lambda: _working(values.coefficient, claimed[0]),
    )


CHECK_THE_SOURCE = Lab(
    key="6c-check-the-source",
    title="Check the guide against itself",
    controls=[
        Slider("coefficient", "Trial coefficient C", NUMBER, bearing.MISPRINTED_COEFFICIENT, 0.6, 1.5, step=0.005)
    ],
    presets=[
        Preset("As the guide prints it", {}, "This is π(1 + ν)/3."),
        Preset(
            "The solution",
            {"coefficient": _EXAMPLE.coefficient},
            "This is π/(3(1 + ν)), from Wyman's equations in appendix III.",
        ),
    ],
    view=_view,
)
