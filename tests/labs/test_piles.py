"""The pile labs show the published numbers, and say when an input or a formula does not count."""

import numpy as np
import pytest

from icewidgets.kit import Line
from icewidgets.labs import piles
from tests import peer_cases


def first(view):
    return next(iter(view.answers.values())).value


def methods(**changes):
    return {name: (force.value, flag) for name, force, _, flag in piles.RULES.evaluate(**changes).tables[0].rows}


def test_past_the_transition_the_lab_says_that_speed_has_no_effect():
    slow, fast, faster = (piles.CRUSHING.evaluate(speed=speed) for speed in (1e-5, 1e-3, 1))
    assert first(slow) < first(fast) == first(faster)
    assert "no effect" in fast.verdict
    assert "no effect" not in slow.verdict


def test_cold_ice_draws_a_caution_under_the_printed_law_only():
    assert piles.COLD.evaluate(surface_temperature=-30).cautions
    assert not piles.COLD.evaluate(surface_temperature=-30, temperature_law="creep").cautions


def test_the_size_effect_vanishes_at_one_strain_rate_and_in_brittle_ice():
    assert first(piles.SIZE.evaluate()) > 1.5
    assert first(piles.SIZE.evaluate(matched=True)) == pytest.approx(1)
    assert first(piles.SIZE.evaluate(speed=0.01)) == pytest.approx(1)


def test_the_table_matches_the_peer_s_iso_cases():
    for case in peer_cases.load("iso19906_2010_crushing"):
        found = methods(thickness=case["thickness_m"], diameter=case["width_m"], strength_coefficient=case["C_R_Pa"])
        assert found["ISO 19906"][0] == pytest.approx(case["force_N"], rel=1e-9)


def test_wortley_s_wall_buckles_at_his_load():
    force, flag = methods(**piles.RULES.presets[2].values)["Buckling"]
    assert force == pytest.approx(4430e3, rel=0.01)
    assert flag.good


def test_the_iso_curve_is_solid_only_between_two_thicknesses_and_buckling():
    chart = piles.RULES.evaluate(thickness=0.3).charts[0]
    curve = next(mark for mark in chart.marks if isinstance(mark, Line) and mark.label == "ISO 19906")
    solid = curve.x[np.isfinite(curve.y)]
    assert 0.6 < solid[0] < 0.67
    assert methods(thickness=0.3, diameter=solid[-1])["ISO 19906"][1].good
    assert methods(thickness=0.3, diameter=1.1 * solid[-1])["ISO 19906"][1].text == "Buckles first"


def test_a_cone_that_would_take_more_than_crushing_draws_a_caution():
    assert piles.RULES.evaluate(slope_angle=70, friction=0.3).cautions
    assert not piles.RULES.evaluate().cautions
