"""The slope with the least load, for a given friction."""

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Line,
    Points,
    Prediction,
    Preset,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ANGLE, FORCE, PERCENT
from icewidgets.labs import _slope
from icewidgets.labs._drawing import roomy
from icewidgets.labs.cones_and_ride_up import _rubble_slope as rubble
from solvers import IceSheet, slope

ROUGHER_FACE = Prediction(
    "2d-rougher-face",
    "Wear raises the friction on a rubble-covered face from 0.05 to 0.4. The slope that gives the least load…",
    ["becomes much gentler", "hardly changes", "becomes much steeper"],
    right=1,
    explanation="Friction punishes a steep face, which comes nearer to jamming, and also a gentle one, where blocks "
    "have far to slide and are hard to turn. The best slope moves by about a degree, but the least load doubles.",
)

_FRICTIONS = np.linspace(0, 0.6, 13)


def _load_chart(values: Values, sheet: IceSheet, load: slope.CroasdaleLoad, best: slope.BestSlope) -> Chart:
    angles = np.linspace(best.gentlest, best.steepest, 60)
    sweep = slope.croasdale_load(sheet, **rubble.case_of(values, slope_angle=angles))
    top = 3.5 * best.horizontal_force
    # The load is unbounded at either end; a ceiling far above the frame keeps the drawing finite.
    total, breaking = (np.minimum(force, 100 * top) for force in (sweep.horizontal_force, sweep.breaking_force))
    return Chart(
        "Load against slope",
        Axis("Slope angle", ANGLE, (20, 70)),
        Axis("Horizontal force", FORCE, (0, top)),
        [
            Line(angles, total, "Total"),
            Line(angles, breaking, "Breaking alone", color=palette.GREY, style="dashed"),
            Points(best.slope_angle, best.horizontal_force, "Least", color=palette.GREEN, marker="diamond", size=110),
            marker(values.slope_angle, load.horizontal_force, ""),
        ],
    )


def _view(values: Values) -> View:
    sheet, case = rubble.sheet_of(values), rubble.case_of(values)
    load = slope.croasdale_load(sheet, **case)
    search = rubble.best_slope(values, sheet, friction=np.append(_FRICTIONS, values.friction))
    best = slope.BestSlope(**{name: column[-1] for name, column in vars(search).items()})
    with quietly():
        by_slope = _load_chart(values, sheet, load, best)
    by_friction = Chart(
        "Best slope against friction",
        Axis("Friction coefficient", limits=(0, roomy(values.friction, (0.6, 1)))),
        Axis("Slope angle", ANGLE, (15, 75)),
        [
            Line(_FRICTIONS, search.slope_angle[:-1], "Best slope", color=palette.GREEN),
            Line(_FRICTIONS, slope.jamming_angle(friction=_FRICTIONS), "Ice jams", color=palette.GREY, style="dashed"),
            marker(values.friction, values.slope_angle, "Your face"),
        ],
    )
    reach = np.array([-1, 1]) * 3 * (values.rubble_height + 2 * values.thickness)
    ghost = Line(
        -reach / np.tan(np.radians(best.slope_angle)), reach, "Best slope", color=palette.GREEN, style="dashed"
    )
    excess = load.horizontal_force / best.horizontal_force - 1
    if excess < 0:
        verdict = "This face is outside the range of 20° to 70° for which the formulas are meant."
    elif excess < 0.01:
        verdict = "This face is within 1 % of the least load."
    else:
        side = (
            "steep: the slope factor has grown"
            if values.slope_angle > best.slope_angle
            else "gentle: the blocks have far to go and are hard to turn"
        )
        verdict = f"This face carries {PERCENT(excess):2} more than it need. It is too {side}."
    if best.at_limit:
        verdict += " The best slope is at the end of the range searched."

    def working() -> Working:
        words = f"The same sum, searched from {ANGLE(best.gentlest)} to {ANGLE(best.steepest)}, is least at"
        return rubble.working(sheet, case, load).step(words, r"\theta_b", "", ANGLE(best.slope_angle))

    return View(
        answers={
            "Best slope": ANGLE(best.slope_angle),
            "Least load": FORCE(best.horizontal_force),
            "Load on your face": FORCE(load.horizontal_force),
        },
        verdict=verdict,
        picture=rubble.picture(sheet, case, None, [ghost]),
        charts=[by_slope, by_friction],
        working=working,
    )


BEST_SLOPE = Lab(
    key="2d-best",
    title="Find the best slope",
    controls=[
        rubble.SLOPE_CONTROL,
        _slope.FRICTION_CONTROL,
        rubble.HEIGHT_CONTROL,
        rubble.THICKNESS_CONTROL,
        rubble.WIDTH_CONTROL,
        *rubble.MORE_CONTROLS,
    ],
    presets=[Preset("A smooth face", {"friction": 0.05}), Preset("A rough face", {"friction": 0.4})],
    view=_view,
)
