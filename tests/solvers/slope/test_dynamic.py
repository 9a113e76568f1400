import numpy as np
import pytest
from hypothesis import given
from pytest import approx

from solvers import GRAVITY, InputError, ValidityWarning, slope
from tests.solvers.slope.ice import FACE, answers, beyond_validity, decades, directions, ice, sheets


def invert(transform, time):
    """Bromwich's integral on a path that clears the branch points at ±i: independent of the solver's sine transform."""
    nodes, weights = np.polynomial.legendre.leggauss(200)
    corner = 1 / time + 1j * (2 + 30 / time)
    total = 0
    for start, end in ((1 / time, corner), (corner, corner - 40 / time)):
        s = (start + (end - start) * (nodes + 1) / 2)[:, None]
        root = (s + 1j) ** 0.25 * (s - 1j) ** 0.25
        total = total + (end - start) / 2 * weights @ (np.exp(s * time) * transform(s, root))
    return total.imag / np.pi


def test_response_at_the_default_ramp_rate():
    response = slope.unit_response(time=[0.1, 0.5, 2, 10])
    assert response.vertical_force == approx([1.039, 0.501, 0.945, 4.989], rel=0.01)
    assert response.approximate_peak_moment == approx([0.160, 0.171, 0.307, 1.607], rel=0.01)
    assert response.peak_moment == approx([0.230, 0.240, 0.295, 1.608], rel=0.01)


@pytest.mark.parametrize("rate", [2, 50, 1000])
@pytest.mark.parametrize("time", [0.003, 0.1, 0.5, 2, 10, 41])
def test_response_and_shape_invert_the_reports_transforms(time, rate):
    x = np.linspace(0, 4, 801) * min(time, 1) ** 0.5

    def edge(s):
        return rate / (s**2 * (s + rate))

    force = invert(lambda s, root: edge(s) * root**3 / 2, time).item()
    rough = invert(lambda s, root: edge(s) * root**2 * slope.EMERGENCE_RATIO / 2, time).item()
    deflection = invert(lambda s, root: edge(s) * np.exp(-x * root) * np.cos(x * root), time)
    moment = invert(lambda s, root: edge(s) * root**2 / 2 * np.exp(-x * root) * np.sin(x * root), time)
    unit = slope.unit_response(time=time, ramp_rate=rate)
    assert (unit.vertical_force, unit.approximate_peak_moment, unit.peak_moment) == approx(
        (force, rough, moment.max()), rel=2e-3
    )
    assert unit.peak_position == approx(x[moment.argmax()], abs=x[1])

    sheet = ice()
    scale, length = np.sqrt(sheet.draft / GRAVITY), sheet.beam_length
    profile = slope.dynamic_profile(
        sheet, width=1, slope_angle=45, speed=1 / scale, x=x * length, time=time * scale, ramp_rate=rate
    )
    assert profile.deflection == approx(deflection, abs=1e-3 * deflection[0])
    assert profile.moment / (sheet.water_unit_weight * length**2) == approx(moment, abs=2e-3 * moment.max())


def test_slow_ice_breaks_as_the_static_sheet_and_fast_ice_breaks_shorter():
    static = slope.static_failure(ice(), **FACE)
    assert answers(slope.dynamic_failure(ice(), **FACE, speed=1e-4)) == approx(answers(static), rel=1e-4)
    fast = slope.dynamic_failure(ice(), **FACE, speed=1)
    assert fast.break_length < static.break_length / 2 and fast.vertical_force > static.vertical_force


@beyond_validity
@given(sheets, directions, decades(-3, 0.5))
def test_the_sheet_breaks_when_the_stress_first_reaches_the_strength(sheet, direction, speed):
    result = slope.dynamic_failure(sheet, **FACE, speed=speed, direction=direction)
    case = {"width": 2, "slope_angle": 30, "speed": speed, "direction": direction}
    history = slope.dynamic_history(sheet, **case, time=result.time_to_failure * np.linspace(0, 1, 300))
    assert history.peak_moment.max() == approx(2 * sheet.flexural_strength * sheet.thickness**2 / 6)
    assert history.vertical_force[-1] == approx(result.vertical_force)
    assert history.vertical_force.max() <= result.greatest_vertical_force * (1 + 1e-9)
    at_crack = slope.dynamic_profile(sheet, **case, x=result.break_length, time=result.time_to_failure)
    assert at_crack.stress == approx(sheet.flexural_strength, rel=3e-3)
    rough = slope.dynamic_history(sheet, **case, time=result.approximate_time_to_failure)
    assert (rough.approximate_peak_moment, rough.vertical_force) == approx(
        (result.peak_moment, result.approximate_vertical_force)
    )


@pytest.mark.parametrize(
    ("change", "reason"), [({"speed": 0.01, "direction": "down"}, "leaves the water"), ({"speed": 1.5}, "ramp rate")]
)
def test_limits_of_the_model_warn(change, reason):
    with pytest.warns(ValidityWarning, match=reason):
        assert not slope.dynamic_failure(ice(), **FACE | change).valid


def test_ramp_rates_broadcast_and_are_checked():
    both = slope.unit_response(time=[[0.1], [1]], ramp_rate=[2, 50]).vertical_force
    assert both[0, 1] == slope.unit_response(time=0.1).vertical_force != both[0, 0]
    for change in ({"speed": 0}, {"speed": 1, "ramp_rate": 0}):
        with pytest.raises(InputError, match=list(change)[-1]):
            slope.dynamic_failure(ice(), **FACE | change)
