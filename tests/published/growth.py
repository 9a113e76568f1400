from solvers import growth
from tests.published import Comparison, Row

TITLE = "1b Ice growth"
INCH = 0.0254


def steady_index(normal):
    return growth.running_freezing_index_c_days(temperature=[normal.mean_temperature] * normal.days)[-1]


def comparisons():
    thickness = growth.stefan_thickness(freezing_index_c_days=750 / 1.8, coefficient=growth.GUIDE_COEFFICIENT)
    snow = 6 * growth.snow_equivalence(density=350)
    return [
        Comparison(
            "The square-root rule",
            "Wortley 1978, part IV",
            [Row("750 °F·day at 0.8 in/√(°F·day), thickness (in)", 22, thickness / INCH)],
            absolute=0.5,
            note="The guide rounds to the inch.",
        ),
        Comparison(
            "Snow as an equal layer of ice",
            "Wortley 1978, example under table 7",
            [Row("6 in of snow at 350 kg/m³, as ice (in)", 43.2, snow)],
            absolute=0.05,
        ),
        Comparison(
            "Normal freezing indices of five Great Lakes towns",
            "Wortley 1978, table 1, after Striegl 1952",
            [
                Row(f"{normal.town} (°C·day)", normal.freezing_index_c_days, steady_index(normal))
                for normal in growth.great_lakes_winters()
            ],
            absolute=0.5,
            note="Computed from each town's length of season and mean temperature in the same table.",
        ),
    ]
