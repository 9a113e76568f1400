import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from solvers import GRAVITY, InputError, ValidityWarning
from solvers.harbor import bubbler

LINE = {"air_flow": 6e-5, "depth": 3.0}


def test_the_momentum_of_the_plume_grows_by_the_buoyancy_of_its_air():
    height, offset = np.array([[1.499], [1.501]]), np.linspace(-1, 1, 2001)
    momentum = 1000 * np.trapezoid(bubbler.plume_profile(**LINE, height=height, offset=offset).velocity ** 2, offset)
    air = 6e-5 * 101325 / (101325 + 1000 * GRAVITY * 1.5) / bubbler.plume(**LINE).bubble_velocity
    assert np.diff(momentum)[0] / 0.002 == pytest.approx(1000 * GRAVITY * air, rel=1e-6)
    top = bubbler.plume_profile(**LINE, height=3, offset=offset).velocity
    assert np.trapezoid(top, offset) == pytest.approx(bubbler.plume(**LINE).water_flow)


@given(st.floats(2e-5, 1e-4), st.floats(2, 4.8), st.floats(0.05, 0.3), st.floats(-40, -20))
def test_the_required_flow_inverts_the_equilibrium(flow, depth, water, air):
    site = {"depth": depth, "water_temperature": water, "air_temperature": air}
    thickness = bubbler.suppression(air_flow=flow, **site).thickness
    assert bubbler.required_air_flow(thickness=thickness, **site) == pytest.approx(flow)


def test_snow_thins_the_ice_wind_thickens_it_and_a_thaw_clears_it():
    def thickness(**weather):
        return bubbler.equilibrium_thickness(**{"heat_flux": 140, "air_temperature": -34.4, **weather})

    assert thickness() > 15 * 0.0254  # the guide's last reading of its figure 4
    assert thickness() - thickness(snow_depth=0.02, snow_density=350) == pytest.approx(0.02 * 7.2)
    assert thickness(wind_speed=10) > thickness()
    assert thickness(air_temperature=3) == 0


@pytest.mark.parametrize(("start", "air"), [(0.6, -20), (0, -20), (0.05, -20), (0.9, -2), (0.9, 0)])
def test_the_thickness_through_time_meets_a_numerical_integration(start, air):
    def rate(_, h):
        return (-air / (h / 2.24 + 1 / 23.2) - 200) / (916 * 334e3)

    time = np.linspace(0, 12 * 86400, 7)
    stepped = solve_ivp(rate, time[[0, -1]], [start], t_eval=time, rtol=1e-10, atol=1e-12).y[0]
    case = {"thickness": start, "heat_flux": 200, "air_temperature": air}
    np.testing.assert_allclose(bubbler.thickness_after(time=time, **case), stepped, atol=1e-8)
    if stepped[-1] < start:
        assert bubbler.melt_time(final_thickness=stepped[-1], **case) == pytest.approx(time[-1], rel=1e-6)


def test_ice_never_melts_past_its_equilibrium():
    case = {"heat_flux": 200, "air_temperature": -20}
    assert bubbler.melt_time(thickness=0.5, **case) == np.inf
    assert bubbler.thickness_after(time=1e9, thickness=0.5, **case) == pytest.approx(
        bubbler.equilibrium_thickness(**case)
    )
    assert bubbler.thickness_after(time=1e9, thickness=0.5, heat_flux=200) == 0


def test_the_orifice_and_the_compressor_agree():
    diameter = bubbler.orifice_diameter(air_flow=6e-5, spacing=1.2, pressure_drop=8e3)
    supply = bubbler.air_supply(**LINE, length=121, spacing=1.2, diameter=diameter, line_loss=2e3)
    assert supply.pressure == pytest.approx(3000 * GRAVITY + 1e4)
    assert supply.orifice_count == 101
    pressure = np.linspace(101325, 101325 + supply.pressure, 500)
    assert supply.ideal_power == pytest.approx(np.trapezoid(supply.flow * (101325 / pressure) ** (1 / 1.4), pressure))


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("6 ft", lambda: bubbler.suppression(air_flow=6e-5, depth=1.82, water_temperature=0.3, air_temperature=-9)),
        ("air flows", lambda: bubbler.heat_transfer_coefficient(air_flow=1e-3, depth=3)),
        ("depths", lambda: bubbler.plume(air_flow=6e-5, depth=9)),
        ("half the depth", lambda: bubbler.air_supply(**LINE, length=50, spacing=1.6)),
        ("expands", lambda: bubbler.air_supply(**LINE, length=50, diameter=3e-4)),
    ],
)
def test_untested_input_is_flagged(words, call):
    with pytest.warns(ValidityWarning, match=words):
        call()


@pytest.mark.parametrize(
    ("argument", "call"),
    [
        ("water_temperature", lambda: bubbler.suppression(**LINE, water_temperature=0, air_temperature=-9)),
        ("height", lambda: bubbler.plume_profile(**LINE, height=4)),
        ("final_thickness", lambda: bubbler.melt_time(thickness=0.1, final_thickness=0.2, heat_flux=90)),
        ("band_width", lambda: bubbler.thermal_reserve(water_temperature=1, depth=3, line_spacing=1, band_width=2)),
    ],
)
def test_bad_input_is_named(argument, call):
    with pytest.raises(InputError, match=f"^{argument} is"):
        call()
