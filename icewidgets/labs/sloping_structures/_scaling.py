"""What a model test predicts when its ice is too soft: the report's figures 7 and 8."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Rule,
    Slider,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, PERCENT, STRESS, THICKNESS, UNIT_WEIGHT
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ice, roomy, water
from solvers import IceSheet, slope

SOFT_MODEL_ICE = Prediction(
    "2a-soft-model-ice",
    "Model ice has exactly the right strength but only half the right modulus. Scaled up, the force it gives on "
    "a slope "
    "that lifts thick ice is…",
    ["half the true force", "19 % too high", "19 % too low", "exactly right"],
    right=1,
    explanation="Softer ice bends over a shorter span, so the force has a shorter lever and must be larger. "
    "The modulus enters only as its fourth root, and the fourth root of 2 is 1.19.",
)

# The vertical force does not depend on the face.
_FACE = {"slope_angle": 30, "friction": 0}


def _picture(values: Values, sheet: IceSheet, model: IceSheet, results: list[slope.StaticFailure]) -> Picture:
    length = roomy(1.6 * sheet.beam_length, (12, 25, 40, 70))
    x = length * np.append(np.linspace(0, 1, 60), (2, 10))
    true, modelled = (
        scale * slope.static_profile(ice_sheet, width=1, x=x / scale, direction=values.direction).deflection
        for ice_sheet, scale in ((sheet, 1), (model, values.scale))
    )
    cracks = np.array([results[0].break_length, values.scale * results[1].break_length])
    height = roomy(1.1 * (sheet.thickness + max(abs(true[0]), abs(modelled[0]))), (1.5, 3))
    outline = np.concatenate([modelled[::-1] + sheet.freeboard, modelled - sheet.draft])
    middle = sheet.freeboard - sheet.thickness / 2
    return Picture(
        "The real sheet and the enlarged model, each as it breaks",
        Axis("Distance from the edge", LENGTH, (-0.03 * length, length)),
        Axis("Height", THICKNESS, (-height, (0.6 if values.direction == "up" else 0.25) * height)),
        [
            *water(),
            ice(x, true - sheet.draft, true + sheet.freeboard, "Real sheet"),
            Line(np.concatenate([x[::-1], x]), outline, "Model, enlarged", color=palette.RED, style="dashed"),
            Points(
                cracks[0],
                np.interp(cracks[0], x, true) + middle,
                "Real crack",
                color=palette.BLUE,
                marker="diamond",
                size=90,
            ),
            Points(
                cracks[1],
                np.interp(cracks[1], x, modelled) + middle,
                "Model's crack",
                color=palette.RED,
                marker="cross",
                size=90,
            ),
        ],
        aspect=4.8,
    )


def _charts(values: Values, numbers: slope.SimilarityNumbers, true: float, modelled: float) -> list[Chart]:
    def force(strength_number: object, stiffness: object) -> np.ndarray:
        case = {
            "strength_number": strength_number,
            "stiffness": stiffness,
            "reserve_fraction": numbers.reserve_fraction,
        }
        return slope.scaled_failure(**case).force

    strengths, stiffnesses = np.geomspace(3, 1000, 40), np.geomspace(100, 50_000, 40)
    points: list[Mark] = [
        Line(strengths, force(strengths, values.stiffness), "E/σ of the real ice"),
        Line(
            strengths, force(strengths, values.model_stiffness), "E/σ of the model", color=palette.RED, style="dashed"
        ),
        marker(numbers.strength_number, modelled, ""),
    ]
    critical = slope.scaled_failure(**vars(numbers)).critical_stiffness
    scaled_force = Axis("F° = F/γbh²", log=True, limits=(0.1, 30))
    return [
        Chart("Force against strength (figure 7)", Axis("σ° = σ/γh", limits=(3, 1000), log=True), scaled_force, points),
        Chart(
            "Force against stiffness (figure 8)",
            Axis("E/σ", limits=(100, 50_000), log=True),
            Axis("F° = F/γbh²"),
            [
                Rule(x=critical, text="critical"),
                Line(stiffnesses, force(numbers.strength_number, stiffnesses), "At this σ°", color=palette.INK),
                Points(values.stiffness, true, "Real ice", color=palette.BLUE, marker="diamond", size=90),
                marker(values.model_stiffness, modelled, "Model"),
            ],
        ),
    ]


def _view(values: Values) -> View:
    strength = values.flexural_strength
    sheet = IceSheet(
        thickness=values.thickness, flexural_strength=strength, modulus=values.stiffness * strength, density=910
    )
    model = slope.model_sheet(sheet, scale=values.scale, stiffness=values.model_stiffness)
    real = slope.static_failure(sheet, width=values.width, direction=values.direction, **_FACE)
    tested = slope.static_failure(model, width=values.width / values.scale, direction=values.direction, **_FACE)
    predicted = tested.vertical_force * values.scale**3
    error = round(predicted / real.vertical_force - 1, 9)
    numbers = slope.similarity_numbers(sheet, direction=values.direction)
    critical = slope.critical_stiffness(sheet, direction=values.direction)
    if max(values.stiffness, values.model_stiffness) <= critical:
        verdict = (
            f"Both kinds of ice are below the critical E/σ of {NUMBER(critical)}, so the modulus drops out "
            f"and the model's force is right, though its shape is not."
        )
    elif error == 0:
        verdict = "The model has the real ice's E/σ as well as its σ/γh, so it is a true copy."
    elif abs(error) < 0.005:
        verdict = f"The model's force is all but right. The modulus matters only above an E/σ of {NUMBER(critical)}."
    else:
        verdict = (
            f"Above the critical E/σ of {NUMBER(critical)} the modulus matters: the model's force scales up "
            f"too {'high' if error > 0 else 'low'}."
        )

    def working() -> Working:
        given = {r"\lambda": NUMBER(values.scale), "h": THICKNESS(sheet.thickness), r"\sigma": STRESS(strength)}
        given |= {r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight), r"\alpha": NUMBER(numbers.reserve_fraction)}
        return (
            Working(given)
            .step("Model thickness", "h_m", r"[[h]]/[[\lambda]]", THICKNESS(model.thickness))
            .step("Model strength", r"\sigma_m", r"[[\sigma]]/[[\lambda]]", STRESS(model.flexural_strength))
            .step(
                "Critical stiffness",
                "(E/\\sigma)_c",
                r"\frac{[[\sigma]]}{3\,[[\alpha]]^2\,[[\gamma]]\,[[h]]}",
                NUMBER(critical),
            )
            .step(
                f"Force on the model, which is in the {tested.regime} regime", "F_m", "", FORCE(tested.vertical_force)
            )
            .step("Scaled up", "F", r"[[\lambda]]^3\,[[F_m]]", FORCE(predicted))
        )

    with quietly():
        true, modelled = (
            slope.scaled_failure(**vars(replace(numbers, stiffness=ratio))).force
            for ratio in (values.stiffness, values.model_stiffness)
        )
        picture = _picture(values, sheet, model, [real, tested])
    return View(
        answers={
            "Error of the model": PERCENT(error),
            "Measured in the tank": FORCE(tested.vertical_force),
            "Scaled up": FORCE(predicted),
            "True vertical force": FORCE(real.vertical_force),
        },
        verdict=verdict,
        picture=picture,
        charts=_charts(values, numbers, true, modelled),
        working=working,
    )


_REAL = "The real ice"
SCALING = Lab(
    key="2a-scaling",
    title="Trust a scale model?",
    controls=[
        Slider("model_stiffness", "E/σ of the model ice", NUMBER, 2500, 200, 20_000, log=True),
        Slider("stiffness", "E/σ of the real ice", NUMBER, 5000, 1000, 20_000, log=True),
        Slider("scale", "Scale, 1 to", NUMBER, 25, 2, 60, step=1),
        _slope.DIRECTION_CONTROL,
        Slider("thickness", "Ice thickness", THICKNESS, 1, 0.25, 3, step=0.05, group=_REAL),
        Slider("flexural_strength", "Flexural strength", STRESS, 1e6, 0.2e6, 2e6, group=_REAL),
        Slider("width", "Width of the strip", LENGTH, 10, 1, 50, step=1, group=_REAL),
    ],
    presets=[
        Preset(
            "Report: an icebreaker in 2 m of ice",
            {"thickness": 2, "direction": "down", "stiffness": 2000, "model_stiffness": 500},
            "The report puts the critical E/σ at about 2000 here. Its figures 7 and 8 are for this α of 0.09.",
        ),
    ],
    view=_view,
)
