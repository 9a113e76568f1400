import numpy as np
import pytest
from hypothesis import given
from pytest import approx
from scipy.integrate import solve_bvp

from solvers import InputError, ValidityWarning, slope
from tests.solvers.slope.ice import FACE, answers, beyond_validity, decades, directions, ice, sheets


def collocation(sheet, force, thrust, low, high, length, x):
    """Deflection and moment per metre of width, in SI and under load control, sharing no code with the solvers."""
    rigidity = sheet.modulus * sheet.thickness**3 / 12

    def derivatives(_, state):
        y, tilt, curvature, third = state
        return [
            tilt,
            curvature,
            third,
            -(thrust * curvature + sheet.water_unit_weight * np.clip(y, low, high)) / rigidity,
        ]

    def ends(near, far):
        shear = near[3] + (thrust * near[1] - force) / rigidity
        return [near[2] + thrust * sheet.thickness / 2 / rigidity, shear, far[2], far[3] + thrust * far[1] / rigidity]

    mesh = np.linspace(0, length, 600)
    solution = solve_bvp(derivatives, ends, mesh, np.zeros((4, mesh.size)), tol=1e-8, max_nodes=20_000)
    assert solution.success
    return solution.sol(x)[0], rigidity * solution.sol(x)[2]


def assert_matches(profile, reference, tolerance):
    for own, other in zip((profile.deflection, profile.moment), reference, strict=True):
        assert own == approx(other, abs=tolerance * np.abs(other).max())


@pytest.mark.parametrize(("thickness", "regime"), [(0.4, "thick"), (0.05, "intermediate"), (0.015, "thin")])
def test_each_regime_solves_the_boundary_value_problem(thickness, regime):
    sheet = ice(thickness, modulus=2e9)
    result = slope.static_failure(sheet, **FACE | {"width": 1})
    x = np.linspace(0, 6 * sheet.beam_length, 3001)
    reference = collocation(sheet, result.vertical_force, 0, -np.inf, sheet.draft, 3 * x[-1], x)
    deflection, moment = reference
    assert result.regime == regime
    assert_matches(slope.static_profile(sheet, width=1, x=x), reference, 1e-4)
    assert 6 * moment.max() / thickness**2 == approx(1e6, rel=1e-4)
    assert x[moment.argmax()] == approx(result.break_length, abs=x[1])
    assert x[(deflection <= sheet.draft).argmax()] == approx(result.emerged_length, abs=x[1])
    assert -deflection.min() == approx(result.trough_depth, rel=1e-3)


@pytest.mark.parametrize("angle", [30, 70])
def test_thrust_solves_the_boundary_value_problem(angle):
    sheet, face = ice(), FACE | {"width": 1, "slope_angle": angle}
    result, x = slope.thrust_failure(sheet, **face), np.linspace(0, 60, 3001)
    reference = collocation(sheet, result.vertical_force, result.horizontal_force, -np.inf, np.inf, 200, x)
    assert_matches(slope.thrust_profile(sheet, **face, x=x), reference, 1e-4)
    assert 6 * reference[1].max() / 0.4**2 - result.horizontal_force / 0.4 == approx(1e6, rel=1e-4)


def test_numerical_beam_with_every_effect_solves_the_boundary_value_problem():
    sheet, face = ice(0.06, modulus=2e9), FACE | {"width": 1, "length": 10, "edge_thrust": True}
    result, x = slope.numerical_failure(sheet, **face), np.linspace(0, 10, 500)
    assert result.breaks and result.trough_floods and result.emerged_length > 0
    reference = collocation(sheet, result.vertical_force, result.horizontal_force, -sheet.freeboard, sheet.draft, 10, x)
    assert_matches(slope.numerical_profile(sheet, **face, x=x), reference, 2e-3)


@pytest.mark.parametrize("direction", ["up", "down"])
def test_results_are_continuous_where_the_regime_changes(direction):
    limits = slope.critical_thicknesses(ice(), direction=direction)
    for thickness, regimes in ((limits.minimum, slope.REGIMES[:0:-1]), (limits.maximum, slope.REGIMES[1::-1])):
        result = slope.static_failure(ice(thickness * np.array([1 - 1e-9, 1 + 1e-9])), **FACE, direction=direction)
        assert tuple(result.regime) == regimes
        for below, above in answers(result):
            assert below == approx(above, rel=1e-7)


def test_the_modulus_matters_only_above_the_critical_stiffness():
    critical = 1e6 * slope.critical_stiffness(ice(), direction="down")
    force = slope.static_failure(ice(modulus=critical * np.array([0.3, 1, 2])), **FACE, direction="down").vertical_force
    assert force[0] == approx(force[1]) and force[2] < 0.999 * force[1]


@beyond_validity
@given(sheets, directions, decades(-2, 0))
def test_buoyancy_balances_the_force_at_any_stage(sheet, direction, stage):
    result = slope.static_failure(sheet, **FACE, direction=direction)
    x = np.linspace(0, result.emerged_length + 15 * sheet.beam_length, 20_001)
    edge = stage * result.edge_displacement
    profile = slope.static_profile(sheet, width=2, x=x, direction=direction, edge_displacement=edge)
    travel = profile.deflection * (1 if direction == "up" else -1)
    support = 2 * sheet.water_unit_weight * np.trapezoid(np.minimum(travel, result.reserve_depth), x)
    assert (travel[0], support) == approx((edge, profile.vertical_force), rel=1e-4)
    assert profile.stress.max() <= sheet.flexural_strength * (1 + 1e-9)


@beyond_validity
@given(sheets, directions, decades(0, 2))
def test_froude_scaling_and_the_dimensionless_form(sheet, direction, scale):
    field = slope.static_failure(sheet, **FACE, direction=direction)
    model = slope.static_failure(
        slope.model_sheet(sheet, scale=scale), **FACE | {"width": 2 / scale}, direction=direction
    )
    assert answers(field) == approx(answers(model) * scale ** np.array([3, 3, 1, 1]))
    scaled = slope.scaled_failure(**vars(slope.similarity_numbers(sheet, direction=direction)))
    assert scaled.force * sheet.water_unit_weight * 2 * sheet.thickness**2 == approx(field.vertical_force)
    curve = slope.emergence_curve(displacement_ratio=field.edge_displacement / field.reserve_depth)
    weight = sheet.water_unit_weight * 2 * field.reserve_depth * field.break_length
    assert curve.force_number == approx(field.vertical_force / weight)


@beyond_validity
@given(sheets, directions, decades(-1, 1.85), decades(-2, 0))
def test_thrust_breaks_the_sheet_before_it_buckles(sheet, direction, angle, stage):
    face = FACE | {"slope_angle": angle, "direction": direction}
    result = slope.thrust_failure(sheet, **face)
    assert 0 < result.buckling_ratio < 1
    assert slope.thrust_profile(sheet, **face, x=result.break_length).stress == approx(sheet.flexural_strength)
    edge = stage * result.edge_displacement
    assert abs(slope.thrust_profile(sheet, **face, x=0, edge_displacement=edge).deflection) == approx(edge)


def test_thrust_vanishes_on_a_gentle_smooth_slope():
    face = {"width": 1, "slope_angle": 1e-3, "friction": 0}
    assert answers(slope.thrust_failure(ice(), **face)) == approx(
        answers(slope.static_failure(ice(), **face)), rel=1e-5
    )


def test_thrust_says_where_its_formulas_end():
    with pytest.warns(ValidityWarning, match="leaves the water"):
        result = slope.thrust_failure(ice(), **FACE, direction="down")
        crossing = slope.thrust_profile(ice(), **FACE, direction="down", x=result.emerged_length)
    assert crossing.deflection == approx(-ice().freeboard)
    with pytest.warns(ValidityWarning, match="at the contact"):
        result = slope.thrust_failure(ice(), **FACE | {"slope_angle": 79})
    assert result.fails_at_edge and result.break_length == 0
    assert result.horizontal_force == approx(1e6 * 2 * 0.4 / 2)
    with pytest.raises(InputError, match="against the slope"):
        slope.thrust_failure(ice(), **FACE | {"slope_angle": 81})


def test_friction_is_recovered_from_the_forces():
    ratio = slope.force_ratio(slope_angle=37, friction=[0, 0.13, 0.9])
    friction = slope.friction_from_forces(slope_angle=37, horizontal_force=ratio, vertical_force=1)
    assert friction == approx([0, 0.13, 0.9])
    with pytest.raises(InputError, match="negative"):
        slope.friction_from_forces(slope_angle=45, horizontal_force=1, vertical_force=2)


SOLVERS = [
    (slope.static_failure, {}),
    (slope.thrust_failure, {}),
    (slope.floe_failure, {"length": 90}),
    (slope.numerical_failure, {"edge_thrust": True}),
    (slope.dynamic_failure, {"speed": 0.1}),
]


@pytest.mark.parametrize(("solver", "extra"), SOLVERS)
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"slope_angle": 45, "friction": 1}, "below 45.0°.*jams"),
        ({"slope_angle": 0}, "slope_angle"),
        ({"friction": -0.1}, "friction"),
        ({"width": np.nan}, "width"),
        ({"direction": "left"}, "direction"),
        ({"width": [1, 2], "friction": [0, 0.1, 0.2]}, "broadcasts"),
    ],
)
def test_impossible_input_is_refused(solver, extra, change, message):
    with pytest.raises(InputError, match=message):
        solver(ice(), **FACE | extra | change)


@beyond_validity
@pytest.mark.parametrize(("solver", "extra"), SOLVERS)
def test_arrays_give_what_scalars_do(solver, extra):
    together = solver(ice([[0.01], [0.05], [0.6]]), **FACE | extra | {"slope_angle": [20, 50]})
    for row, thickness in enumerate([0.01, 0.05, 0.6]):
        for name, value in vars(solver(ice(thickness), **FACE | extra | {"slope_angle": 50})).items():
            assert type(value) in (float, bool, str)
            assert getattr(together, name)[row, 1].item() == approx(value)


def test_a_broken_sheet_has_no_profile():
    with pytest.raises(InputError, match=r"at most 0\.1617 m"):
        slope.static_profile(ice(), width=1, x=0, edge_displacement=0.2)
