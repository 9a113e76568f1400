import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from solvers import IceSheet, InputError, ValidityWarning, growth, properties
from solvers._tables import load_table


def test_thermal_properties_match_the_table_s_us_customary_columns():
    ice = properties.thermal_properties(temperature=[0, -10, -20, -30, -40])
    assert ice.conductivity / 0.144228 == pytest.approx([15.6, 16.1, 16.8, 17.6, 18.6], rel=0.003)
    assert ice.specific_heat / 4186.8 == pytest.approx([0.506, 0.487, 0.468, 0.450, 0.431], rel=0.003)
    assert ice.expansion / 1.8e-6 == pytest.approx([30, 29, 28, 27, 26])


@pytest.mark.parametrize(
    ("name", "customary", "metric"),
    [("ice_adhesion", "psi", "kpa"), ("ice_strengths", "psi", "kpa"), ("ice_moduli", "ksi", "mpa")],
)
@pytest.mark.parametrize("end", ["low", "high"])
def test_the_two_unit_systems_of_each_table_agree_to_the_last_digit_printed(name, customary, metric, end):
    table = load_table(name)
    assert table[f"{end}_{metric}"] / 6.894757 == pytest.approx(table[f"{end}_{customary}"], rel=0.02, abs=0.5)


def test_water_is_densest_near_four_degrees_and_meets_a_second_formula():
    temperature = np.linspace(0, 25, 251)
    density = properties.fresh_water_density(temperature=temperature)
    assert temperature[density.argmax()] == pytest.approx(4)
    # An independent polynomial for lake water, at zero salinity.
    polynomial = [999.8395, 6.7914e-2, -9.0894e-3, 1.0171e-4, -1.2846e-6, 1.1592e-8, -5.0125e-11]
    assert density == pytest.approx(np.polynomial.polynomial.polyval(temperature, polynomial), abs=0.005)


@given(st.floats(0.01, 3), st.floats(0, 2), st.floats(50, 600))
def test_the_water_displaced_weighs_as_much_as_the_ice_and_snow(thickness, snow_depth, snow_density):
    afloat = properties.flotation(thickness=thickness, snow_depth=snow_depth, snow_density=snow_density)
    displaced = min(afloat.draft, thickness) + afloat.slush_depth * snow_density / 917
    assert 1000 * displaced == pytest.approx(917 * thickness + snow_density * snow_depth)
    assert afloat.slush_depth <= snow_depth
    assert afloat.slush_depth == pytest.approx(max(-afloat.freeboard, 0), abs=1e-12)


def test_flotation_runs_from_the_bare_sheet_to_flooding():
    bare = properties.flotation(thickness=0.4)
    assert bare.draft == pytest.approx(IceSheet(thickness=0.4, flexural_strength=1e6, modulus=5e9).draft)
    loaded = properties.flotation(thickness=0.4, snow_depth=bare.flooding_snow_depth * np.array([0.999, 1.001]))
    assert loaded.flooded.tolist() == [False, True]


def test_strength_follows_the_fourth_root_and_stops_at_the_transition():
    ice = properties.compressive_strength(strain_rate=[1e-4 / 16, 1e-4, 2e-4, 1], temperature=-10)
    assert ice.strength / 98066.5 == pytest.approx([28.25, 56.5, 67.19, 67.19], rel=1e-4)
    assert ice.brittle.tolist() == [False, False, False, True]


@given(st.floats(-30, 0))
def test_the_creep_law_is_a_flow_law_with_the_activation_energy_on_the_rate(temperature):
    rate = 1e-5 * np.exp(-20 / 1.98e-3 * (1 / (temperature + 273.15) - 1 / 263.15))
    ice = properties.compressive_strength(strain_rate=rate, temperature=temperature, temperature_law="creep")
    assert ice.strength == pytest.approx(properties.compressive_strength(strain_rate=1e-5, temperature=-10).strength)


def test_schematic_creep_slows_steadies_and_speeds_up():
    creep = properties.schematic_creep(time_fraction=np.linspace(0, 1, 101))
    rate, stage = np.diff(creep.strain), creep.stage[:-1]
    assert np.all(np.diff(rate[stage == "primary"]) < 0)
    assert np.all(np.diff(rate[stage == "tertiary"]) > 0)
    assert rate[stage == "secondary"] == pytest.approx(rate.min(), rel=0.2)
    assert creep.strain[-1] == pytest.approx(1)


@pytest.mark.parametrize(
    ("reason", "call"),
    [
        ("−40", lambda: properties.thermal_properties(temperature=-50)),
        ("0 and 40", lambda: properties.fresh_water_density(temperature=-2)),
        ("this cold", lambda: properties.compressive_strength(strain_rate=1e-4, temperature=-30)),
    ],
)
def test_untested_input_is_flagged(reason, call):
    with pytest.warns(ValidityWarning, match=reason):
        call()


@pytest.mark.parametrize(
    ("solver", "arguments"),
    [
        (properties.thermal_properties, {"temperature": 5}),
        (properties.compressive_strength, {"strain_rate": -1, "temperature": -5}),
        (properties.flotation, {"snow_density": 950, "thickness": 1}),
        (properties.flotation, {"density": 1000, "thickness": 1}),
        (properties.schematic_creep, {"time_fraction": 2}),
    ],
)
def test_the_impossible_first_argument_is_named(solver, arguments):
    with pytest.raises(InputError, match=f"^{next(iter(arguments))} is"):
        solver(**arguments)


def test_steady_conduction_is_the_slope_of_stefans_rule():
    index = 5 * np.array([19.99, 20, 20.01])
    before, now, after = growth.stefan_thickness(freezing_index_c_days=index)
    flow = properties.steady_conduction(thickness=now, surface_temperature=-5)
    slope = (after - before) / (0.02 * 86400)
    assert flow.growth_rate == pytest.approx(slope * flow.conductivity / growth.ICE_CONDUCTIVITY)


@pytest.mark.parametrize("surface", [12, 4, 2, 0, -20])
def test_the_schematic_lake_never_has_dense_water_over_light(surface):
    water = properties.schematic_lake_temperature(surface_temperature=surface, depth_fraction=np.linspace(0, 1, 20))
    assert (np.diff(properties.fresh_water_density(temperature=water)) >= 0).all()
