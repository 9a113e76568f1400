"""The closed basin against a general integrator and its two limits."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from solvers import InputError
from solvers.harbor import bubbler

BASIN = {"water_temperature": 0.3, "depth": 3, "line_spacing": 9, "band_width": 1}
START = {"thickness": 0.4, "heat_flux": 300}
MONTH = 30 * 86400


def test_it_agrees_with_a_general_integrator():
    def rates(_, state):
        thickness, warmth = state
        flux = 300 * warmth / 0.3
        return [(2.24 * 15 / (thickness + 2.24 / 23.2) - flux) / (917 * 334e3), -flux * 1 / (4187e3 * 9 * 3)]

    run = bubbler.closed_basin(duration=MONTH, air_temperature=-15, **START, **BASIN)
    other = solve_ivp(rates, (0, MONTH), [0.4, 0.3], t_eval=run.time, rtol=1e-8, atol=1e-10)
    assert run.thickness == pytest.approx(other.y[0], rel=2e-3)
    assert run.water_temperature == pytest.approx(other.y[1], abs=1e-6)


@given(thickness=st.floats(0, 1), flux=st.floats(100, 2000))
def test_without_frost_it_melts_the_reserve_and_no_more(thickness, flux):
    run = bubbler.closed_basin(duration=12 * MONTH, thickness=thickness, heat_flux=flux, **BASIN)
    left = max(thickness - bubbler.thermal_reserve(**BASIN).melted_thickness, 0)
    assert run.thickness[-1] == pytest.approx(left, abs=1e-9)


def test_a_vast_basin_is_as_good_as_the_lake():
    run = bubbler.closed_basin(duration=MONTH, air_temperature=-25, **START, **BASIN | {"line_spacing": 1e8})
    assert run.thickness == pytest.approx(
        bubbler.thickness_after(time=run.time, air_temperature=-25, **START), abs=1e-3
    )


@pytest.mark.parametrize("bad", [{"duration": 0}, {"thickness": -1}, {"heat_flux": np.nan}, {"depth": [2, 3]}])
def test_bad_input_is_named(bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        bubbler.closed_basin(**{"duration": MONTH} | START | BASIN | bad)
