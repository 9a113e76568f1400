"""The stress map against solutions that share no code with it."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special

from solvers import IceSheet, InputError, ValidityWarning
from solvers.harbor import bearing
from solvers.harbor._kelvin import series_b, tabulated
from solvers.harbor.bearing import CircularLoad, RectangularLoad, response, worst_point
from tests.published.harbor_bearing import guide_sheet

SHEET = IceSheet(thickness=0.4, flexural_strength=690e3, modulus=5e9)
LENGTH, NU = SHEET.plate_length, SHEET.poisson_ratio
# The same plate length in a sheet so thin that Westergaard's correction never acts.
FILM = replace(SHEET, thickness=0.004, modulus=5e15)


def solid_layer(wavenumber, thickness):
    """Stress under a three-dimensional elastic layer ÷ that in a thin plate, for one wave of pressure on top."""
    t = np.clip(wavenumber * thickness, 1e-2, 300)
    return t**3 * np.sinh(t) / (3 * (np.sinh(t) ** 2 - t**2))


def spectral(sheet, spectrum, x, y, *, reach, solid=False):
    """w, mean stress and deviator from D∇⁴w + γw = p, by integrating its Fourier transform over wavenumber."""
    edges = np.append(np.linspace(0, 4 / LENGTH, 12, endpoint=False), np.linspace(4 / LENGTH, reach, 150))
    nodes, weights = np.polynomial.legendre.leggauss(6)
    half = np.diff(edges)[:, None] / 2
    k, dk = (edges[:-1, None] + half * (nodes + 1)).reshape(-1, 1), (half * weights).reshape(-1, 1)
    turn = np.exp(1j * np.linspace(0, np.pi, 300, endpoint=False))
    wave = spectrum(k * turn) * np.cos(k * (x * turn.real + y * turn.imag))
    w = wave * k * dk / (600 * np.pi * sheet.water_unit_weight * (1 + (k * LENGTH) ** 4))
    stress = 3 * sheet.water_unit_weight * LENGTH**4 / sheet.thickness**2 * k**2 * w
    stress = stress * (solid_layer(k, sheet.thickness) if solid else 1)
    return w.sum(), (1 + NU) * stress.sum(), (1 - NU) * (stress * turn**2).sum()


def spectrum_of(load):
    def spectrum(k):
        if isinstance(load, CircularLoad):
            z = np.abs(k) * max(load.radius, 1e-9)
            return load.force * 2 * special.j1(z) / z
        k = k * np.exp(-1j * np.radians(load.angle)) / (2 * np.pi)
        return load.force * np.sinc(k.real * load.length) * np.sinc(k.imag * load.width)

    return spectrum


def test_tables_and_series_meet_the_bessel_routines():
    x = np.geomspace(1e-6, 25, 20_001)
    z = x * np.exp(0.25j * np.pi)
    value, slope, disc = tabulated(np.log(x), "value", "slope", "disc")
    exact = special.kv(0, z), -z * special.kv(1, z) / x**2
    for found, right in zip((value, slope), exact, strict=True):
        assert np.all(np.abs(found / right - 1) < np.where(x < 5, 2e-8, 1e-5))
    np.testing.assert_allclose(disc.imag[x < 4], (special.keip(x) / x)[x < 4], rtol=1e-7)
    np.testing.assert_allclose(disc.real[x < 1e-4], np.pi / 8, rtol=1e-7)
    excess, b_slope = series_b(x[x <= 1])
    np.testing.assert_allclose(excess + 1, special.iv(0, z[x <= 1]), rtol=1e-10)
    np.testing.assert_allclose(b_slope, (z * special.iv(1, z) / x**2)[x <= 1], rtol=1e-10)


@pytest.mark.parametrize(
    "load",
    [
        CircularLoad(force=1e3, radius=2),
        CircularLoad(force=1e3, radius=12),
        RectangularLoad(force=1e3, length=4, width=2, angle=25),
        RectangularLoad(force=1e3, length=30, width=3, angle=-70),
    ],
)
@pytest.mark.parametrize("point", [(0, 0), (0.9, 0.5), (3, -4), (-9, 2)])
def test_the_field_meets_a_fourier_solution_of_the_plate(load, point):
    found = response(FILM, loads=[load], x=point[0], y=point[1])
    deflection, mean, deviator = spectral(FILM, spectrum_of(load), *point, reach=20)
    scale = response(FILM, loads=[load], x=0, y=0).max_stress
    assert found.deflection == pytest.approx(deflection, rel=1e-5)
    assert found.mean_stress == pytest.approx(mean, abs=1e-3 * scale)
    assert found.half_difference + 1j * found.shear_stress == pytest.approx(deviator, abs=1e-3 * scale)


@pytest.mark.parametrize(
    "load",
    [
        CircularLoad(force=1e3, radius=0),
        CircularLoad(force=1e3, radius=0.15),
        CircularLoad(force=1e3, radius=0.4),
        RectangularLoad(force=1e3, length=0.05, width=0.05),
        RectangularLoad(force=1e3, length=0.5, width=0.3),
        RectangularLoad(force=1e3, length=3, width=0.02),
        RectangularLoad(force=1e3, length=2.4, width=0.45),
    ],
)
def test_stress_under_and_beside_a_small_load_meets_three_dimensional_elasticity(load):
    for y in (0, 0.1, 0.2, 0.35, 0.6, 1.2):
        _, mean, deviator = spectral(SHEET, spectrum_of(load), 0, y, reach=50, solid=True)
        ratio = response(SHEET, loads=[load], x=0, y=y).max_stress / (mean + abs(deviator))
        assert ratio == pytest.approx(1, abs=0.04)


def test_a_very_long_rectangle_bends_the_sheet_like_a_beam():
    line, y = 1e3, np.array([2, 5, 15, 40])
    found = response(FILM, loads=[RectangularLoad(force=line * 400, length=400, width=0.02)], x=3, y=y)
    s, beta = y / (np.sqrt(2) * LENGTH), 1 / (np.sqrt(2) * LENGTH)
    deflection = line * beta / (2 * FILM.water_unit_weight) * np.exp(-s) * (np.cos(s) + np.sin(s))
    stress = 1.5 * line / (beta * FILM.thickness**2) * np.exp(-s) * (np.cos(s) - np.sin(s))
    np.testing.assert_allclose(found.deflection, deflection, rtol=1e-4)
    np.testing.assert_allclose(found.mean_stress - found.half_difference, stress, rtol=1e-4)
    np.testing.assert_allclose(found.mean_stress + found.half_difference, NU * stress, rtol=1e-4)


@pytest.mark.parametrize("size", [1e-9, 1e-3, 0.1])
def test_far_away_every_footprint_is_a_point_load(size):
    r = np.array([1, 2.5, 5, 12]) * LENGTH
    point = -1e3 * special.kei(r / LENGTH) / (2 * np.pi * SHEET.water_unit_weight * LENGTH**2)
    circle, square = CircularLoad(force=1e3, radius=size), RectangularLoad(force=1e3, length=size, width=size, angle=10)
    one, other = (response(SHEET, loads=[load], x=0.6 * r, y=0.8 * r) for load in (circle, square))
    np.testing.assert_allclose([one.deflection, other.deflection], [point, point], rtol=2e-3)
    np.testing.assert_allclose(other.shear_stress, one.shear_stress, rtol=2e-3)
    assert abs(response(SHEET, loads=[circle, square], x=1e7, y=0).max_stress) < 1e-9


def test_the_displaced_water_carries_the_loads():
    loads = [RectangularLoad(force=3e4, length=9, width=1, angle=40), CircularLoad(force=1e4, x=3, radius=0.2)]
    axis = np.linspace(-110, 110, 111)
    bowl = response(SHEET, loads=loads, x=axis, y=axis[:, None]).deflection
    assert bowl.sum() * 4 * SHEET.water_unit_weight == pytest.approx(4e4, rel=1e-3)


def test_the_rectangle_of_nevel_integrated_over_its_area():
    load = RectangularLoad(force=44482.216, length=60 * 0.0254, width=0.254, angle=30)
    found = response(guide_sheet(10, psi=100, ksi=1000), loads=[load], x=1.27, y=2.032)
    assert found.deflection / 0.0254 == pytest.approx(0.60293, abs=1e-5)


def test_sheets_and_loads_broadcast_like_separate_calls():
    def call(thickness, size):
        loads = [CircularLoad(force=1e4, radius=size), RectangularLoad(force=size, length=size, width=0.3, angle=size)]
        return response(replace(SHEET, thickness=thickness), loads=loads, x=0.1, y=0.1).max_stress

    thicknesses, sizes = np.array([0.2, 0.5, 1]), np.array([0.1, 2, 9])
    separate = [[call(thickness, size) for size in sizes] for thickness in thicknesses]
    np.testing.assert_allclose(call(thicknesses[:, None], sizes), separate, rtol=1e-6)
    assert isinstance(separate[0][0], float)
    assert response(SHEET, loads=[], x=0, y=0).max_stress == 0


place, weight = st.floats(-4, 4), st.floats(1e2, 1e4)
footprints = st.builds(CircularLoad, force=weight, x=place, y=place, radius=st.floats(0, 3)) | st.builds(
    RectangularLoad,
    force=weight,
    x=place,
    y=place,
    length=st.floats(0.05, 8),
    width=st.floats(0.05, 3),
    angle=st.floats(0, 180),
)


@given(st.lists(footprints, min_size=1, max_size=4))
def test_no_point_of_a_fine_map_is_worse_than_the_worst_point(loads):
    worst = worst_point(SHEET, loads=loads)
    axis = np.linspace(-7, 7, 71)
    x, y = (
        np.append(grid, [getattr(load, name) for load in loads])
        for grid, name in zip(np.meshgrid(axis, axis), "xy", strict=True)
    )
    found = response(SHEET, loads=loads, x=x, y=y)
    assert worst.stress >= 0.999 * found.max_stress.max()
    assert worst.max_deflection >= 0.998 * found.deflection.max()
    assert worst.stress == pytest.approx(response(SHEET, loads=loads, x=worst.x, y=worst.y).max_stress)


@pytest.mark.parametrize("radius", [0, 0.1, 1, 10, 20, 30, 45, 200])
def test_the_search_and_the_safe_load_agree_for_one_circle(radius):
    worst = worst_point(SHEET, loads=[CircularLoad(force=1e4, x=2, y=-1, radius=radius)])
    assert worst.safe_load == pytest.approx(bearing.safe_load(SHEET, radius=radius), rel=2e-3)
    assert worst.max_deflection == pytest.approx(
        bearing.check_load(SHEET, force=1e4, radius=radius).deflection, rel=2e-3
    )


def test_a_track_cracks_the_ice_along_its_length():
    worst = worst_point(SHEET, loads=[RectangularLoad(force=1e4, length=5, width=0.5, angle=30)])
    assert (worst.crack_angle, worst.face) == (pytest.approx(30, abs=0.1), "bottom")


def test_the_layouts_say_that_they_are_illustrative_and_weigh_what_they_say():
    for name, loads in bearing.illustrative_layouts().items():
        word, tonnes = name.split()[:2]
        assert (word, sum(load.force for load in loads)) == ("Illustrative", pytest.approx(float(tonnes) * 9806.65))


def test_a_flooded_sheet_is_flagged():
    with pytest.warns(ValidityWarning, match="freeboard"):
        assert worst_point(SHEET, loads=[CircularLoad(force=3e5, radius=3)]).submerged


@pytest.mark.parametrize(
    ("argument", "call"),
    [
        ("force", lambda: CircularLoad(force=-1, radius=1)),
        ("width", lambda: RectangularLoad(force=1, length=1, width=0)),
        ("length", lambda: response(SHEET, loads=[RectangularLoad(force=1, length=1e9, width=1)], x=0, y=0)),
        ("loads", lambda: response(SHEET, loads=[3], x=0, y=0)),
        ("x", lambda: response(SHEET, loads=[], x=np.nan, y=0)),
        ("loads", lambda: worst_point(SHEET, loads=[])),
        ("radius", lambda: worst_point(SHEET, loads=[CircularLoad(force=1, radius=[1, 2])])),
    ],
)
def test_bad_input_is_named(argument, call):
    with pytest.raises(InputError, match=f"^{argument} is"):
        call()
