import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from solvers import InputError, ValidityWarning, properties
from solvers.harbor import thermal

EVENT = {"thickness": 0.75, "surface_temperature": -20, "duration": 36e3}
events = st.fixed_dictionaries(
    {
        "thickness": st.floats(0.5, 1),
        "surface_temperature": st.floats(-30, -10),
        "duration": st.floats(18e3, 72e3),
        "ice_type": st.sampled_from(thermal.ICE_TYPES),
    }
)
# Table 5 as it is also printed, in kN/m: by thickness, then duration, then columnar and snow ice at each temperature.
PRINTED = [
    [[73, 58, 160, 117, 277, 190], [88, 73, 204, 160, 336, 233], [131, 102, 263, 190, 394, 263]],
    [[73, 58, 160, 117, 292, 204], [102, 73, 219, 160, 350, 263], [131, 117, 292, 219, 438, 292]],
    [[73, 58, 160, 117, 292, 219], [102, 73, 219, 175, 365, 277], [131, 117, 292, 233, 467, 321]],
]


@pytest.mark.parametrize(("first", "ice_type"), list(enumerate(thermal.ICE_TYPES)))
def test_the_lookup_meets_the_metric_column_of_the_table(first, ice_type):
    thickness, duration, cold = np.ix_([0.5, 0.75, 1], [18e3, 36e3, 72e3], [-10, -20, -30])
    found = thermal.tabulated_thrust(
        thickness=thickness, surface_temperature=cold, duration=duration, ice_type=ice_type
    )
    np.testing.assert_allclose(found / 1e3, np.array(PRINTED)[..., first::2], atol=0.6)


def test_the_middle_of_a_cell_is_the_mean_of_its_corners():
    found = thermal.tabulated_thrust(thickness=0.875, surface_temperature=-25, duration=54e3)
    assert found == pytest.approx(thermal.thrust_table().thrust[1:, 1:, 1:].mean())


@pytest.mark.parametrize(
    ("name", "edge", "beyond", "change"),
    [
        ("thickness", 0.5, 0.2, 0),
        ("thickness", 1.016, 1.5, 1),
        ("surface_temperature", -10, -4, -1),
        ("surface_temperature", -30, -40, 1),
        ("duration", 18e3, 3600, 0),
        ("duration", 72e3, 1e5, 1),
    ],
)
def test_beyond_the_table_is_never_silent(name, edge, beyond, change):
    event = {**EVENT, "surface_temperature": -30}
    at_edge = thermal.tabulated_thrust(**{**event, name: edge})
    with pytest.warns(ValidityWarning, match="table"):
        assert np.sign(thermal.tabulated_thrust(**{**event, name: beyond}) - at_edge) == change
    with pytest.warns(ValidityWarning, match="calibrated"):
        assert thermal.simulate(**{**event, name: beyond}).peak_thrust > 0


def test_the_warming_wave_meets_the_fourier_series():
    run, ice = thermal.simulate(**EVENT), properties.thermal_properties(temperature=-10)
    n, frequency, t = np.arange(1, 200)[:, None], np.pi / 36e3, run.time[40]
    rate = ice.diffusivity * (n * np.pi / 0.75) ** 2
    past = np.linspace(0, t, 20_001)
    lag = np.trapezoid(10 * frequency * np.sin(frequency * past) * np.exp(-rate * (t - past)), past)[:, None]
    series = (2 / (n * np.pi) * lag * np.sin(n * np.pi * run.depth / 0.75)).sum(axis=0)
    exact = -10 * (1 + np.cos(frequency * t)) * (1 - run.depth / 0.75) - series
    np.testing.assert_allclose(run.temperature[40], exact, atol=0.02)


def test_snow_and_ice_meet_a_time_stepped_solution():
    run = thermal.simulate(**EVENT, snow_depth=0.1, snow_density=350)
    ice, step = properties.thermal_properties(temperature=-10), 0.01
    centres = np.arange(-0.095, 0.75, step)
    half = step / 2 / np.where(centres < 0, ice.conductivity / 7.2, ice.conductivity)
    resistance, capacity = np.append(half, 0) + np.append(0, half), np.where(centres < 0, 350, 916) * ice.specific_heat

    def rate(t, temperature):
        flux = np.diff([-10 * (1 + np.cos(np.pi * t / 36e3)), *temperature, 0]) / resistance
        return np.diff(flux) / (capacity * step)

    start = -20 * (1 - np.cumsum(resistance)[:-1] / resistance.sum())
    stepped = solve_ivp(rate, (0, run.time[70]), start, method="LSODA", rtol=1e-6, lband=1, uband=1).y[:, -1]
    np.testing.assert_allclose(np.interp(centres, run.depth, run.temperature[70]), stepped, atol=0.06)


def test_the_surface_stress_meets_a_direct_integration_of_the_law():
    run, law = thermal.simulate(**{**EVENT, "surface_temperature": -30}), thermal.calibrated_rheology()

    def state(t, crept):
        cold = 15 * (1 + np.cos(np.pi * t / 36e3))
        strain = 54e-6 * (30 - cold) - 0.09e-6 * (900 - cold**2)
        return cold, law.modulus * np.exp(law.stiffening * cold) * np.maximum(strain - crept, 0)

    def creep(t, crept):
        cold, stress = state(t, crept)
        return 1e-8 * (stress / law.creep_stress) ** 3 * np.exp(67e3 / 8.31446 * (1 / 273.15 - 1 / (273.15 - cold)))

    crept = solve_ivp(creep, run.time[[0, -1]], [0], t_eval=run.time, rtol=1e-8, atol=1e-12).y[0]
    np.testing.assert_allclose(run.stress[:, 0], state(run.time, crept)[1], atol=1e-3 * run.peak_stress)


@given(events, st.floats(0.01, 0.5), st.floats(100, 450), st.floats(0, 1e-3))
@pytest.mark.filterwarnings("ignore:The table of thermal thrusts starts at −10")
def test_snow_and_cracks_lower_the_thrust_and_the_estimate_credits_them_with_less(event, snow, density, cracks):
    cover = {"snow_depth": snow, "snow_density": density, "crack_strain": cracks}
    bare, covered = thermal.simulate(**event), thermal.simulate(**event, **cover)
    estimate = thermal.adjusted_thrust(**event, **cover)
    assert bare.peak_thrust == pytest.approx(estimate.bare_thrust, rel=0.2)
    assert covered.peak_thrust / bare.peak_thrust <= estimate.thrust / estimate.bare_thrust + 0.02
    assert 0 <= estimate.thrust < estimate.bare_thrust
    assert covered.peak_index < covered.time.size - 1
    assert covered.stress.min() == 0


def test_biaxial_restraint_doubles_only_snow_ice():
    for ice_type, factor in (("columnar", 1), ("snow", 2)):
        held = thermal.adjusted_thrust(**EVENT, ice_type=ice_type, restraint="biaxial")
        assert held.thrust == factor * thermal.tabulated_thrust(**EVENT, ice_type=ice_type)


def test_the_warming_rates_meet_the_metric_column_of_the_table():
    printed = [[2.4, 1.7, 0.9], [2.6, 1.8, 0.9], [2.9, 1.9, 1.0], [3.1, 2.1, 1.1]]
    np.testing.assert_allclose(thermal.warming_rates().rate * 3600, printed, atol=0.05)


@pytest.mark.parametrize(
    "bad",
    [
        {"thickness": 0},
        {"surface_temperature": 5},
        {"duration": np.nan},
        {"ice_type": "S9"},
        {"restraint": "no"},
        {"crack_strain": -1},
    ],
)
@pytest.mark.parametrize("solver", [thermal.adjusted_thrust, thermal.simulate])
def test_bad_input_is_named(solver, bad):
    with pytest.raises(InputError, match=f"^{next(iter(bad))} is"):
        solver(**{**EVENT, **bad})
