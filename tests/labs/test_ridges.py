"""The ridge labs show the report's numbers."""

import numpy as np
import pytest

from icewidgets.kit import Line, Points, Shape
from icewidgets.labs import ridges


def numbers(view):
    return [answer.value for answer in view.answers.values()]


def labelled(chart, label, kind):
    return next(mark for mark in chart.marks if isinstance(mark, kind) and mark.label == label)


@pytest.mark.parametrize(
    ("preset", "loads", "mode"),
    [
        (0, [310, 251, 310, 137], "sheet tears"),
        (1, [247, 182, 247, 75], "ridge crushes"),
        (2, [497, 497, 321, 398], "sheet tears"),
    ],
)
def test_presets_give_tables_2_to_4(preset, loads, mode):
    view = ridges.HINGE.evaluate(**ridges.HINGE.presets[preset].values)
    assert numbers(view) == pytest.approx(loads, rel=0.01)
    assert mode in view.verdict


def test_full_scale_multiplies_every_load_by_the_cube():
    model, full = ridges.HINGE.evaluate(), ridges.HINGE.evaluate(scale="30")
    assert numbers(full) == pytest.approx(27_000 * np.array(numbers(model)))


def test_the_drawn_crack_grows_from_the_onset_to_the_report_s_depth():
    sections = [ridges.HINGE.evaluate(stage=stage).charts[0] for stage in (0.5, 1, 1.5, 2)]
    depths = [np.ptp(labelled(section, "Cracked", Shape).y) for section in sections]
    assert depths[:2] == pytest.approx([0, 0])
    assert 0 < depths[2] < depths[3] == pytest.approx(0.0758 - 0.0346 - 0.0173, rel=0.01)


def test_the_five_figures_hold_all_23_runs_and_their_curves_pass_through_the_predictions():
    views = [ridges.WIDTHS.evaluate(figure=str(figure)) for figure in range(7, 12)]
    assert sum(len(labelled(view.charts[0], "Measured", Points).x) for view in views) == 23
    for view in views:
        onset = labelled(view.charts[0], "Onset", Line)
        for _, width, _, predicted, *_ in view.tables[0].rows:
            assert np.interp(width.value, onset.x, onset.y) == pytest.approx(predicted.value, rel=0.01)
    assert ["unsafe" in view.verdict for view in views] == [False, False, True, True, True]


@pytest.mark.parametrize(
    ("test", "attached", "line"),
    [
        (1, False, [0.911, 0.264, 0.033]),
        (1, True, [1.011, -0.022, 0.037]),
        (23, False, [1.409, 0.165, 0.033]),
        (23, True, [1.416, -0.033, 0.033]),
    ],
)
def test_the_regressions_are_the_report_s(test, attached, line):
    assert numbers(ridges.NUMBERS.evaluate(test=test, attached=attached)) == pytest.approx(line, abs=0.005)
