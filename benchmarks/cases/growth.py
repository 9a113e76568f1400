"""Speed cases for ice growth."""

from collections.abc import Callable

from solvers import growth
from solvers._checks import Numbers

_FIT = growth.fit_extremes(freezing_index_c_days=growth.milwaukee_indices().freezing_index_c_days)

CASES: dict[str, Callable[[Numbers], object]] = {
    "growth.stefan_thickness": lambda u: growth.stefan_thickness(freezing_index_c_days=1500 * u, coefficient=0.02),
    "growth.insulated_growth": lambda u: growth.insulated_growth(freezing_index_c_days=1500 * u, snow_depth=0.2 * u),
    "growth.snow_equivalence": lambda u: growth.snow_equivalence(density=100 + 350 * u),
    "growth.design_winter": lambda u: growth.design_winter(_FIT, return_period=2 + 198 * u),
}
