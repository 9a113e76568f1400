import pytest

from icewidgets.labs.sloping_structures import BENDING, FRICTION, SCALING


def answers(lab, **values):
    return [getattr(answer, "value", answer) for answer in lab.evaluate(**values).answers.values()]


def test_the_presets_give_the_reports_examples():
    assert answers(BENDING, **BENDING.presets[0].values) == pytest.approx([6450, 8100, 8.02], rel=2e-3)
    assert answers(BENDING, **BENDING.presets[1].values)[1:] == pytest.approx([2950, 3.06], rel=2e-3)
    assert answers(FRICTION, **FRICTION.presets[0].values)[0] == pytest.approx(6700, abs=50)


def test_a_jammed_face_is_a_wall():
    force, factor, _, crushing = answers(FRICTION, slope_angle=70, friction=0.4)
    assert (force, factor) == (crushing, "jammed")


def test_soft_model_ice_errs_by_a_fourth_root_except_below_the_critical_stiffness():
    assert answers(SCALING)[0] == pytest.approx(2**0.25 - 1)
    assert answers(SCALING, **SCALING.presets[0].values)[0] == 0
