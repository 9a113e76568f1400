import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import InputError, ValidityWarning, sea_ice

METHODS = ("cox_weeks", "frankenstein_garner")


@given(st.floats(-22.9, -1), st.floats(0.1, 10))
def test_the_two_methods_roughly_agree_and_the_brine_holds_all_the_salt(temperature, salinity):
    ice = {"temperature": temperature, "salinity": salinity}
    cox, frankenstein = (sea_ice.brine_volume(method=method, **ice) for method in METHODS)
    assert frankenstein == pytest.approx(cox, rel=0.15)
    salt_in_brine = sea_ice.phase_functions(temperature=temperature)[0]
    assert cox * salt_in_brine == pytest.approx(sea_ice.bulk_density(**ice) * salinity / 1000)


def test_warm_ice_holds_more_brine_and_is_weaker():
    volume = sea_ice.brine_volume(temperature=np.linspace(-30, -1, 59)[:, None], salinity=[2, 6])
    assert np.all(np.diff(sea_ice.flexural_strength(brine_volume=volume), axis=0) < 0)


def test_ice_without_salt_has_no_brine_even_at_the_melting_point():
    assert sea_ice.brine_volume(temperature=[0, -10], salinity=0).tolist() == [0, 0]
    assert sea_ice.flexural_strength(brine_volume=0) == 1.76e6


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("temperature", [0, -0.001, -0.2, 1])
def test_melted_ice_is_refused(method, temperature):
    with pytest.raises(InputError, match=r"^temperature is"):
        sea_ice.brine_volume(temperature=temperature, salinity=6, method=method)


@pytest.mark.parametrize("method", METHODS)
def test_ice_colder_than_the_fit_is_flagged_and_stays_sensible(method):
    with pytest.warns(ValidityWarning):
        volume = sea_ice.brine_volume(temperature=[-22, -41, -80], salinity=6, method=method)
    assert np.all((volume > 0) & (volume <= volume[0]))


def test_brine_in_parts_per_thousand_is_refused():
    with pytest.raises(InputError, match="brine_volume is 40"):
        sea_ice.flexural_strength(brine_volume=40)
