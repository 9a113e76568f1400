import numpy as np
import pytest
from hypothesis import given
from pytest import approx

from solvers import IceSheet, InputError, ValidityWarning, slope
from tests.solvers.slope.ice import FACE, beyond_validity, directions, ice, sheets

PAIRS = [("force", "displacement"), ("displacement", "break_length"), ("force", "break_length")]


def exact_readings(sheet, pair, direction="up"):
    result = slope.static_failure(sheet, **FACE, direction=direction)
    readings = {
        "force": result.vertical_force,
        "displacement": result.edge_displacement,
        "break_length": result.break_length,
    }
    return {"thickness": sheet.thickness} | {name: readings[name] for name in pair}


@beyond_validity
@pytest.mark.parametrize("pair", PAIRS)
@given(sheets, directions)
def test_every_method_undoes_the_static_solution(pair, sheet, direction):
    found = slope.infer_properties(
        width=2, density=sheet.density, direction=direction, **exact_readings(sheet, pair, direction)
    )
    assert found.flexural_strength == approx(sheet.flexural_strength)
    if found.modulus_determined:
        assert found.modulus == approx(sheet.modulus, rel=1e-5)
    else:
        assert (found.method, found.regime) == ("x-F", "thin") and sheet.modulus <= found.modulus_bound * 1.001


def test_force_and_break_length_lose_the_modulus_near_one():
    test = {"thickness": 0.022, "width": 0.8, "density": 920, "break_length": 1}
    with pytest.warns(ValidityWarning, match="undetermined"):
        found = slope.infer_properties(**test, force=160, break_length_error=0.01)
    assert not found.modulus_determined and np.isnan(found.modulus)
    assert found.strength_error == approx(0.02 * found.flexural_strength)
    with pytest.warns(ValidityWarning, match="above 0.85"):
        growth = slope.infer_properties(**test, force=[120, 140, 155, 158.5]).modulus_sensitivity["force"]
    assert (np.diff(np.abs(growth)) > 0).all() and abs(growth[-1]) > 20


@beyond_validity
@pytest.mark.parametrize("pair", PAIRS)
@pytest.mark.parametrize("thickness", [0.4, 0.03, 0.005])
def test_sensitivities_match_differences(pair, thickness):
    readings = exact_readings(ice(thickness), pair)
    found = slope.infer_properties(width=2, density=920, **readings)
    for name, value in readings.items():
        moved = slope.infer_properties(width=2, density=920, **readings | {name: value * (1 + 1e-6)})
        if found.modulus_determined:
            assert (moved.modulus / found.modulus - 1) * 1e6 == approx(found.modulus_sensitivity[name], abs=1e-3)
            change = moved.flexural_strength / found.flexural_strength - 1
            assert change * 1e6 == approx(found.strength_sensitivity[name], abs=1e-3)


@pytest.mark.parametrize("pair", PAIRS)
def test_propagated_errors_match_the_scatter_of_virtual_tests(pair):
    noise = {f"{name}_noise": 0.005 for name in ("thickness", "force", "displacement", "break_length")}
    tests = vars(slope.virtual_lift_test(ice(0.05), width=1, seed=3, repeats=4000, **noise))
    readings = {key: tests[key] for name in ("thickness", *pair) for key in (name, f"{name}_error")}
    found = slope.infer_properties(width=1, density=920, **readings)
    assert (found.flexural_strength.mean(), found.modulus.mean()) == approx((1e6, 5e9), rel=0.005)
    assert found.flexural_strength.std() == approx(found.strength_error.mean(), rel=0.05)
    assert found.modulus.std() == approx(found.modulus_error.mean(), rel=0.05)


def test_virtual_tests_follow_their_seed():
    sheet = slope.mystery_sheet(seed=5, thickness=0.03)
    one, many = (slope.virtual_lift_test(sheet, width=0.8, seed=1, repeats=count) for count in (None, 5))
    assert one.force == many.force[0] != slope.virtual_lift_test(sheet, width=0.8, seed=2).force
    assert many.record_force[-1] == approx(many.force) and one.record_displacement[-1] == one.displacement
    assert sheet.modulus != slope.mystery_sheet(seed=6, thickness=0.03).modulus
    with pytest.raises(InputError, match="seed"):
        slope.virtual_lift_test(sheet, width=0.8, seed=1.5)


@pytest.mark.parametrize(
    ("readings", "message"),
    [
        ({"force": 60}, "exactly two"),
        ({"force": 60, "displacement": 0.08, "break_length": 0.7}, "exactly two"),
        ({"force": -60, "displacement": 0.08}, "force is -60 N"),
        ({"force": 60, "displacement": 0.08, "density": 1010}, "sinks"),
        ({"force": 60, "displacement": 0.08, "force_error": -1}, "force_error"),
    ],
)
def test_impossible_readings_are_refused(readings, message):
    with pytest.raises(InputError, match=message):
        slope.infer_properties(thickness=0.013, width=0.8, **readings)


@beyond_validity
@pytest.mark.parametrize("thickness", [0.06, 0.3])
@pytest.mark.parametrize("method", slope.METHODS)
def test_the_error_budget_matches_the_scatter_of_many_tests(method, thickness):
    sheet = IceSheet(thickness=thickness, flexural_strength=1e6, modulus=2e9, density=920)
    sizes = {"thickness": 0.002, "force": 0.005, "displacement": 0.003, "break_length": 0.002}
    noises = {f"{name}_noise": size for name, size in sizes.items()}
    tests = slope.virtual_lift_test(sheet, width=1, seed=1, repeats=5000, **noises)
    readings = {name: getattr(tests, name) for name in ("thickness", *slope.METHODS[method])}
    found = slope.infer_properties(width=1, density=920, **readings)
    budget = slope.error_budget(sheet, **{f"{name}_error": size for name, size in sizes.items()})
    assert np.log(found.modulus).std() == approx(budget.modulus[method], rel=0.05)
    assert np.log(found.flexural_strength).std() == approx(budget.strength[method], rel=0.05)
