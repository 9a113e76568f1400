"""The theory against the report's five tests on a sloping plane."""

from dataclasses import replace

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Choice,
    Lab,
    Line,
    Points,
    Prediction,
    Preset,
    Slider,
    Table,
    Values,
    View,
    marker,
    palette,
)
from icewidgets.kit.quantities import ANGLE, DISPLACEMENT, FORCE, LENGTH, MODULUS, NUMBER, PERCENT, SMALL_LENGTH, STRESS
from icewidgets.labs import _slope
from solvers import slope

FRICTIONLESS_THEORY = Prediction(
    "2a-frictionless-theory",
    "The report compares its tests with a theory that leaves friction out. Which force should that get wrong?",
    ["The vertical force", "The horizontal force", "Both equally"],
    right=1,
    explanation="The vertical force is whatever it takes to break the ice, and the face has no say in it. Friction "
    "enters only through the slope factor, so leaving it out makes the horizontal force too small.",
)

_TESTS = slope.sloping_plane_tests()
_RUNS = {
    str(index + 1): f"Run {index + 1}: {DISPLACEMENT(thickness)} at {ANGLE(angle)}"
    for index, (thickness, angle) in enumerate(zip(_TESTS.thickness, _TESTS.slope_angle, strict=True))
}


def _parity(title: str, measured: np.ndarray, computed: np.ndarray, run: int) -> Chart:
    steep = _TESTS.slope_angle > 40
    return Chart(
        title,
        Axis("Measured", FORCE, (0, 350)),
        Axis("Theory", FORCE, (0, 400)),
        [
            Line([0, 350], [0, 350], "Agreement", color=palette.GREY, style="dashed", width=1, pin=False),
            Points(measured[steep], computed[steep], "45° face", color=palette.BLUE),
            Points(measured[~steep], computed[~steep], "37° face", color=palette.GREEN, marker="square"),
            replace(marker(measured[run], computed[run], "This run"), hollow=True, size=190),
        ],
    )


def _view(values: Values) -> View:
    run = int(values.run) - 1
    sheets = replace(_TESTS.sheet, flexural_strength=values.flexural_strength, modulus=values.modulus)
    face = {"width": _TESTS.width, "slope_angle": _TESTS.slope_angle, "friction": values.friction, "direction": "up"}
    theory = slope.static_failure(sheets, **face)
    sheet, own_face = replace(sheets, thickness=_TESTS.thickness[run]), face | {"slope_angle": _TESTS.slope_angle[run]}
    result = slope.static_failure(sheet, **own_face)
    profile = slope.static_profile(sheet, width=_TESTS.width, x=np.linspace(0, 4.4, 70))
    picture = _slope.bent_sheet(
        sheet, profile, slope_angle=own_face["slope_angle"], direction="up", crack=result.break_length, frame=(4.4, 0.1)
    )
    seen = Points(
        [0, _TESTS.break_length[run]],
        [_TESTS.edge_displacement[run] + sheet.freeboard, -0.03],
        "Measured: rise of the edge, and place of the crack",
        marker="triangle-up",
        size=70,
    )
    vertical = theory.vertical_force / _TESTS.vertical_force - 1
    horizontal = theory.horizontal_force / _TESTS.horizontal_force - 1
    worst = int(np.argmax(np.abs(horizontal)))
    rows = [
        [str(index + 1)]
        + [
            f"{quantity(getattr(_TESTS, name)[index])} / {quantity(getattr(theory, name)[index])}"
            for name, quantity in (
                ("vertical_force", FORCE),
                ("horizontal_force", FORCE),
                ("break_length", LENGTH),
                ("edge_displacement", DISPLACEMENT),
            )
        ]
        for index in range(len(_RUNS))
    ]
    return View(
        answers={
            "Misfit of the horizontal force (rms)": PERCENT(np.sqrt(np.mean(horizontal**2))),
            "Misfit of the vertical force (rms)": PERCENT(np.sqrt(np.mean(vertical**2))),
        },
        verdict=f"The horizontal force is furthest out in run {worst + 1}, where the theory is "
        f"{PERCENT(abs(horizontal[worst])):2} too {'high' if horizontal[worst] > 0 else 'low'}. The forces were "
        f"measured to about 5 %.",
        picture=replace(
            picture,
            title=f"Run {values.run}, as the theory has it",
            y=Axis("Height", SMALL_LENGTH, (-0.06, 0.13)),
            marks=[*picture.marks, seen],
            aspect=4.8,
        ),
        charts=[
            _parity("Vertical force", _TESTS.vertical_force, theory.vertical_force, run),
            _parity("Horizontal force", _TESTS.horizontal_force, theory.horizontal_force, run),
        ],
        tables=[
            Table(
                "The five runs, measured / theory",
                ["Run", "Vertical force", "Horizontal force", "Break length", "Rise of the edge"],
                rows,
            )
        ],
        working=lambda: _slope.static_working(sheet, own_face, result),
    )


TANK = Lab(
    key="2a-tank",
    title="Theory against five tests",
    controls=[
        Slider("friction", "Friction coefficient", NUMBER, 0, 0, 0.3, step=0.01),
        Slider("flexural_strength", "Flexural strength", STRESS, _TESTS.sheet.flexural_strength, 0.6e6, 1.5e6),
        Slider("modulus", "Elastic modulus", MODULUS, _TESTS.sheet.modulus, 1e9, 6e9),
        Choice("run", "In the picture", _RUNS, "3"),
    ],
    presets=[
        Preset(
            "Report, table 3: no friction",
            {},
            "Strength and modulus come from separate lift tests, not from these runs.",
        ),
        Preset(
            "Friction that fits the 37° runs",
            {"friction": 0.13},
            "The report infers 0.13 from the ratio of the two forces at 37°.",
        ),
    ],
    view=_view,
)
