import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.integrate import solve_ivp

from solvers import InputError, ValidityWarning, growth

YEAR = np.arange("1962-07-01", "1963-07-01", dtype="datetime64[D]")
MEANS = st.lists(st.floats(-40, 30), min_size=1, max_size=60)


def between(first, last):
    return (np.datetime64(first) <= YEAR) & (np.datetime64(last) >= YEAR)


def one_winter(frost=("1962-12-01", "1963-02-28"), without=None, **options):
    temperature = np.where(between(*frost), -5.0, 8.0)
    if without:
        temperature[between(*without)] = np.nan
    [winter] = growth.winters(dates=YEAR, temperature=temperature, **options)
    return winter


@given(MEANS, st.floats(-2, 0))
def test_the_index_is_the_best_of_all_runs_of_days(means, point):
    best = max(sum(point - mean for mean in means[a:b]) for b in range(len(means) + 1) for a in range(b + 1))
    index = growth.running_freezing_index_c_days(temperature=means, freezing_point=point)
    assert index[-1] == pytest.approx(best, abs=1e-9)


def test_a_winter_knows_its_season():
    winter = one_winter()
    assert (winter.label, winter.freezing_index_c_days, winter.complete) == ("1962-63", 450, True)
    assert (str(winter.freezing_start), str(winter.freezing_end)) == ("1962-12-01", "1963-02-28")
    assert one_winter(freezing_point=-2).freezing_index_c_days == 270


@pytest.mark.parametrize(
    ("frost", "without", "complete"),
    [
        (("1962-12-01", "1963-02-28"), ("1962-07-01", "1962-10-31"), True),
        (("1962-12-01", "1963-02-28"), ("1963-01-01", "1963-01-05"), True),
        (("1962-12-01", "1963-02-28"), ("1963-01-01", "1963-01-06"), False),
        (("1963-01-10", "1963-01-20"), ("1963-03-01", "1963-03-31"), False),
        (("1962-09-20", "1963-05-20"), ("1962-07-01", "1962-10-31"), False),
        (("1962-09-20", "1963-05-20"), ("1962-07-01", "1962-08-31"), True),
    ],
)
def test_only_days_that_could_change_the_index_make_a_winter_incomplete(frost, without, complete):
    winter = one_winter(frost, without)
    assert (winter.complete, winter.missing_days) == (complete, between(*without).sum())


def test_a_southern_winter_is_not_cut_in_july():
    days = np.arange("1963-06-21", "1963-07-11", dtype="datetime64[D]")[::-1]
    [winter] = growth.winters(dates=days, temperature=[-3] * 20, hemisphere="south")
    assert (winter.label, winter.freezing_index_c_days) == ("1963", 60)


def test_the_index_on_a_date_needs_only_the_days_before_it():
    record = [one_winter(without=("1963-01-11", "1963-06-30"))]
    index = growth.freezing_index_on_dates_c_days(record, dates=["1963-01-10", "1963-02-10"])
    np.testing.assert_equal(index, [205, np.nan])


@pytest.mark.parametrize(("snow", "initial"), [(0, 0), (0.1, 0.05)])
def test_insulated_growth_solves_the_heat_balance(snow, initial):
    resistance = 1 / 20 + snow * 8.7 / 2.24
    path = solve_ivp(lambda t, h: 12 / (916 * 334e3 * (h / 2.24 + resistance)), (0, 40 * 86400), [initial], rtol=1e-9)
    grown = growth.insulated_growth(freezing_index_c_days=480, snow_depth=snow, initial_thickness=initial)
    assert grown.thickness == pytest.approx(path.y[0, -1], rel=1e-5)


@given(st.floats(0, 5000), st.floats(0, 1))
def test_stefan_is_the_upper_limit(index, snow):
    stefan = growth.stefan_thickness(freezing_index_c_days=index)
    bare = growth.insulated_growth(freezing_index_c_days=index, heat_transfer_coefficient=np.inf)
    assert bare.thickness == pytest.approx(stefan)
    assert 0 <= growth.insulated_growth(freezing_index_c_days=index, snow_depth=snow).thickness <= stefan + 1e-12


@given(MEANS, st.floats(0, 0.5))
def test_daily_steps_meet_the_closed_form(means, snow):
    index = growth.running_freezing_index_c_days(temperature=means)
    closed = growth.insulated_growth(freezing_index_c_days=index, snow_depth=snow).thickness
    assert growth.daily_thickness(temperature=means, snow_depth=snow) == pytest.approx(closed, abs=1e-9)


def test_early_snow_costs_more_ice_than_late_snow():
    snow = np.repeat([0.2, 0.0], 30)
    early, late = (growth.daily_thickness(temperature=[-10] * 60, snow_depth=cover) for cover in (snow, snow[::-1]))
    assert early[-1] < late[-1]


def test_lake_mendota():
    lake = growth.mendota_readings()
    fit = growth.fit_coefficient(freezing_index_c_days=lake.freezing_index_c_days, thickness=lake.thickness)
    [slope], *_ = np.linalg.lstsq(np.sqrt(lake.freezing_index_c_days)[:, None], lake.thickness)
    assert fit.coefficient == pytest.approx(slope)
    assert (fit.count, round(100 * fit.coefficient, 2), round(100 * fit.rms_error, 1)) == (22, 1.69, 9.6)


def test_the_example_winters_agree_with_the_shipped_indices():
    record = growth.milwaukee_indices()
    indices = dict(zip(record.labels, record.freezing_index_c_days, strict=True))
    examples = growth.milwaukee_examples()
    assert [winter.freezing_index_c_days for winter in examples] == pytest.approx([indices[w.label] for w in examples])
    assert [winter.complete for winter in examples] == [True] * 4


@pytest.mark.parametrize(("distribution", "shape"), [("gumbel", 0), ("gev", 0.2), ("gev", -0.1)])
def test_the_fit_recovers_a_known_population(distribution, shape):
    population = stats.genextreme(shape, loc=500, scale=100)
    sample = population.ppf((np.arange(400) + 0.5) / 400)
    fit = growth.fit_extremes(freezing_index_c_days=sample, distribution=distribution)
    design = growth.design_winter(fit, return_period=[2, 10, 100], coefficient=0.02)
    assert design.freezing_index_c_days == pytest.approx(population.isf([0.5, 0.1, 0.01]), rel=0.005)
    assert design.thickness == pytest.approx(0.02 * np.sqrt(design.freezing_index_c_days))
    assert (design.lower_thickness < design.thickness).all() and (design.thickness < design.upper_thickness).all()


@pytest.mark.filterwarnings("ignore::solvers.ValidityWarning")
def test_the_band_covers_the_truth_nine_times_in_ten_even_on_ten_winters():
    truth = stats.gumbel_r(500, 100).isf(1 / 50)
    records = np.random.default_rng(1).gumbel(500, 100, size=(1000, 10))
    bands = [growth.design_winter(growth.fit_extremes(freezing_index_c_days=row), return_period=50) for row in records]
    assert np.mean([band.lower_c_days < truth < band.upper_c_days for band in bands]) == pytest.approx(0.9, abs=0.03)


def test_untested_input_warns():
    with pytest.warns(ValidityWarning, match="short record"):
        fit = growth.fit_extremes(freezing_index_c_days=[100, 200, 300, 400, 600])
    with pytest.warns(ValidityWarning, match="three times"):
        growth.design_winter(fit, return_period=50)
    with pytest.warns(ValidityWarning, match="check its unit"):
        growth.stefan_thickness(freezing_index_c_days=400, coefficient=0.8)
    with pytest.warns(ValidityWarning, match="tabulated"):
        assert growth.snow_equivalence(density=916) == 1


@pytest.mark.parametrize(
    ("call", "arguments", "cause"),
    [
        (growth.stefan_thickness, {"freezing_index_c_days": -1}, "freezing_index_c_days"),
        (growth.insulated_growth, {"freezing_index_c_days": 1, "snow_density": 0}, "snow_density"),
        (growth.fit_extremes, {"freezing_index_c_days": [1, 2]}, "at least 5"),
        (growth.fit_extremes, {"freezing_index_c_days": [0] * 40}, "different"),
        (growth.fit_coefficient, {"freezing_index_c_days": [0, 0], "thickness": [1, 1]}, "above 0"),
        (growth.daily_thickness, {"temperature": [-1] * 3, "snow_depth": [0, 0]}, "each of 3 days"),
        (growth.winters, {"dates": ["2000-01-01"] * 2, "temperature": [1, 2]}, "twice"),
        (growth.winters, {"dates": ["soon"], "temperature": [1]}, "calendar dates"),
        (growth.winters, {"dates": ["2000-01-01"], "temperature": [-9999]}, "temperature"),
    ],
)
def test_impossible_input_is_refused(call, arguments, cause):
    with pytest.raises(InputError, match=cause):
        call(**arguments)


def test_the_rms_error_is_least_at_the_fitted_coefficient():
    lake = growth.mendota_readings()
    readings = {"freezing_index_c_days": lake.freezing_index_c_days, "thickness": lake.thickness}
    fit = growth.fit_coefficient(**readings)
    below, best, above = growth.rms_error(**readings, coefficient=fit.coefficient * np.array([0.99, 1, 1.01]))
    assert below > best < above
    assert best == pytest.approx(fit.rms_error)


def test_a_gumbel_level_is_scipys_quantile():
    from scipy.stats import gumbel_r

    periods = np.array([2, 50, 1000])
    level = growth.gumbel_level(location_c_days=400, scale_c_days=120, return_period=periods)
    assert level.freezing_index_c_days == pytest.approx(gumbel_r.isf(1 / periods, 400, 120))


def test_the_greatest_spell_is_the_winters_index():
    for winter in growth.milwaukee_examples():
        spells = growth.spell_index_c_days(temperature=winter.temperature)
        assert spells.max() == pytest.approx(winter.freezing_index_c_days)
        assert (spells <= winter.running_index_c_days).all()
