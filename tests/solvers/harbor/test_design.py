import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

from solvers import InputError, ValidityWarning, growth
from solvers.harbor import design

INCH, FOOT, KIP, PSI, DAY = 0.0254, 0.3048, 4448.2216, 6894.757, 86400

PILE = design.Pile(
    diameter=12 * INCH, embedment=8, skin_friction=30e3, tributary_area=15, dead_load=20e3, toe_resistance=100e3
)
LINE = design.Bubbler(air_flow=6e-5, depth=3, length=100, water_temperature=0.2, air_temperature=-23, outage=2 * DAY)
BARE = design.Harbor(
    pile=PILE,
    pier=design.Pier(width=2, span=6, thrust_resistance=1.5e6, uplift_resistance=1e6),
    wall=design.Wall(thrust_resistance=400e3, uplift_resistance=50e3),
    vehicle=design.Vehicle(mass=3000, contact_area=4, measured_thickness=0.4),
)
BUBBLED = replace(BARE, bubbler=LINE)


def changed(harbor, part, **values):
    return replace(harbor, **{part: replace(getattr(harbor, part), **values)})


def test_the_demands_are_those_of_the_guides_examples():
    checks = design.assess(BARE, thickness=24 * INCH).checks
    assert tuple(checks) == design.CHECKS
    assert checks["pile uplift"].demand == pytest.approx(33 * KIP, rel=0.01)
    assert checks["wall uplift"].demand == pytest.approx(0.803 * KIP / FOOT, rel=0.005)
    wedges = design.assess(changed(BARE, "pile", criterion="wedges"), thickness=24 * INCH)
    assert wedges.checks["pile uplift"].demand == pytest.approx(147.4 * KIP, rel=0.005)
    checks = design.assess(BARE, thickness=30 * INCH).checks
    assert checks["wall thrust"].demand == pytest.approx(15 * KIP / FOOT)
    assert checks["pier thrust"].demand == pytest.approx(15 * KIP / FOOT * (2 + 6 / 3))


def test_the_load_that_the_guide_approves_by_its_misprint_is_refused():
    harbor = changed(
        BARE,
        "vehicle",
        mass=20 * KIP / 9.80665,
        contact_area=40 * FOOT**2,
        measured_thickness=15 * INCH,
        allowable_stress=100 * PSI,
    )
    check = design.assess(harbor, thickness=0.75).checks["vehicle cracking"]
    assert check.capacity == pytest.approx(14.1 * KIP, rel=0.005)
    assert check.margin == pytest.approx(-0.42, abs=0.005)


def test_the_vehicle_never_stands_on_the_design_ice():
    mild = design.assess(BARE, thickness=0.5).checks
    severe = design.assess(changed(BARE, "ice", flexural_strength=3e6), thickness=1).checks
    assert all(mild[name] == severe[name] for name in ("vehicle cracking", "vehicle flooding"))


def test_resistances_and_down_drag_by_statics():
    checks = design.assess(changed(BUBBLED, "pile", tributary_area=40), thickness=0.8).checks
    shaft = np.pi * 0.3048 * 8 * 30e3
    assert checks["pile uplift"].capacity == pytest.approx(shaft + 20e3)
    assert checks["pile down-drag"].capacity == pytest.approx(shaft + 100e3)
    # The ice between the piles keeps its whole thickness, bubbler or not.
    assert checks["pile down-drag"].demand == pytest.approx(917 * 9.80665 * 0.8 * 40 + 20e3)


@given(thickness=st.floats(0.5, 1), water=st.floats(0.02, 0.3), days=st.floats(0, 60))
def test_a_bubbler_never_adds_load_and_protects_only_the_piles(thickness, water, days):
    bare = design.assess(BARE, thickness=thickness)
    result = design.assess(changed(BUBBLED, "bubbler", water_temperature=water, outage=days * DAY), thickness=thickness)
    kept = result.pile.protection
    assert 0 < kept.running.force <= kept.stopped.force <= bare.pile.force
    assert all(result.checks[name] == bare.checks[name] for name in design.CHECKS[2:])
    assert result.checks[result.governing].margin == min(check.margin for check in result.checks.values())


def test_regrowth_agrees_with_integrating_the_heat_balance():
    kept = design.pile_case(BUBBLED, thickness=0.85).protection
    grown = integrate.solve_ivp(
        lambda _, h: 23 / (h / 2.24 + 1 / (3.4 + 4.4 * 4.5)) / (916 * 334e3),
        (0, 2 * DAY),
        [kept.running.thickness],
        rtol=1e-9,
    )
    assert kept.stopped.thickness == pytest.approx(grown.y[0, -1], rel=1e-5)


@pytest.mark.parametrize("toe", [0, 100e3])
def test_an_outage_as_long_as_the_grace_time_leaves_no_margin(toe):
    harbor = changed(BUBBLED, "pile", toe_resistance=toe, tributary_area=5)
    grace = design.pile_case(harbor, thickness=0.85).grace_time()
    checks = design.assess(changed(harbor, "bubbler", outage=grace), thickness=0.85).checks
    assert min(checks["pile uplift"].margin, checks["pile down-drag"].margin) == pytest.approx(0, abs=1e-4)


def test_grace_is_none_for_a_weak_pile_and_endless_for_a_strong_one():
    grace = design.pile_case(changed(BUBBLED, "pile", embedment=[1, 8, 30]), thickness=0.85).grace_time()
    assert grace[0] == 0 < grace[1] < grace[2] == np.inf


def test_open_water_and_shallow_water_get_no_unearned_credit():
    mild = design.pile_case(changed(BUBBLED, "bubbler", air_temperature=-2, outage=0), thickness=0.8)
    assert mild.protection.suppression.thickness == 0
    assert mild.protection.running.thickness == design.THINNEST_CREDITED
    with pytest.warns(ValidityWarning) as caught:
        shallow = design.pile_case(changed(BUBBLED, "bubbler", depth=1.5), thickness=0.8)
    assert any("no credit" in str(warning.message) for warning in caught)
    assert shallow.force == shallow.loads.force


@pytest.mark.parametrize(
    ("thickness", "thaw"), [(1.1, {}), (0.8, {"surface_temperature": -35}), (0.8, {"duration": 30 * 3600})]
)
def test_table_5_is_never_left_silently(thickness, thaw):
    assert not design.assess(BARE, thickness=0.8).beyond_table
    with pytest.warns(ValidityWarning, match="extrapolated"):
        assert design.assess(changed(BARE, "warming", **thaw), thickness=thickness).beyond_table


@pytest.mark.parametrize(
    ("part", "values", "words"),
    [
        ("ice", {"flexural_strength": 7e5}, "weaker than the guide"),
        ("vehicle", {"allowable_stress": 1e6}, "allowable stress"),
        ("vehicle", {"measured_thickness": 0.8}, "as thick as the design ice"),
        ("warming", {"crack_strain": 1e-4}, "snow or cracks"),
        ("factors", {"pile": 1.2}, "2 or 3"),
        ("bubbler", {"water_temperature": 1}, "measure it"),
    ],
)
def test_hopeful_inputs_warn(part, values, words):
    with pytest.warns(ValidityWarning, match=words):
        design.assess(changed(BUBBLED, part, **values), thickness=0.8)


@pytest.mark.parametrize(
    ("part", "key", "value"),
    [("pile", "embedment", 0), ("pile", "material", "tin"), ("pier", "span", np.nan), ("factors", "pile", 0.5)],
)
def test_impossible_inputs_are_named(part, key, value):
    with pytest.raises(InputError, match=f"{part}.{key}"):
        changed(BARE, part, **{key: value})


def test_a_short_record_is_designed_to_the_top_of_its_band():
    indices = growth.milwaukee_indices().freezing_index_c_days
    whole = design.ice_from_winters(freezing_index_c_days=indices, return_period=20, coefficient=0.02)
    with pytest.warns(ValidityWarning, match="short record"):
        short = design.ice_from_winters(freezing_index_c_days=indices[:12], return_period=20, coefficient=0.02)
    assert whole.thickness == whole.winter.thickness
    assert short.thickness == short.winter.upper_thickness > short.winter.thickness


def test_a_towns_record_says_that_it_has_no_return_period():
    with pytest.warns(ValidityWarning, match="no return period"):
        assert design.record_thickness(town="Duluth") == pytest.approx(38 * INCH)
    with pytest.raises(InputError, match="town"):
        design.record_thickness(town="Chicago")


def test_the_sweep_is_seeded_and_each_case_is_an_ordinary_assessment():
    sweep = design.sweep(BUBBLED, thickness=0.7)
    assert sweep.utilization().shape == (10_000,)
    assert np.array_equal(sweep.utilization(), design.sweep(BUBBLED, thickness=0.7).utilization())
    assert not np.array_equal(sweep.utilization(), design.sweep(BUBBLED, thickness=0.7, seed=1).utilization())
    harbor = BUBBLED
    for name, drawn in sweep.inputs.items():
        assert np.std(np.log(np.abs(drawn))) == pytest.approx(design.ASSUMED_SPREADS[name], rel=0.03)
        if "." in name:
            harbor = changed(harbor, name.partition(".")[0], **{name.partition(".")[2]: drawn[7]})
    with warnings.catch_warnings(action="ignore", category=ValidityWarning):
        one = design.assess(harbor, thickness=sweep.inputs["thickness"][7])
    assert [sweep.utilization(name)[7] for name in one.checks] == pytest.approx(
        [c.utilization for c in one.checks.values()]
    )


def test_the_shares_match_the_variances_of_a_power_law():
    # Wall uplift is σ h^(5/4) E^(−1/4), so its logarithm is normal, and Spearman's ρ is (6/π) asin(r/2).
    sweep = design.sweep(BARE, thickness=0.7)
    parts = {"thickness": 1.25 * 0.15, "ice.flexural_strength": 0.25, "ice.modulus": 0.25 * 0.3}
    total, shares = np.linalg.norm(list(parts.values())), sweep.influence("wall uplift")
    for name, share in shares.items():
        assert share == pytest.approx((6 / np.pi * np.arcsin(parts.get(name, 0) / total / 2)) ** 2, abs=0.02)
    spearman = stats.spearmanr(sweep.inputs["thickness"], sweep.utilization("wall thrust")).statistic
    assert sweep.influence("wall thrust")["thickness"] == pytest.approx(spearman**2)


def test_a_check_that_no_input_sways_has_no_shares():
    sweep = design.sweep(BARE, thickness=0.7, spreads={"vehicle.mass": 0.1}, cases=200)
    assert sweep.influence("wall uplift") == {"vehicle.mass": 0}
