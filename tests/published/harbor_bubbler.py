from solvers._customary import FOOT, INCH
from solvers.harbor import bubbler
from tests.published import Comparison, Row

TITLE = "6b Bubblers"
GUIDE = "Wortley 1978, part III"
BTU_FLUX = 3.154591  # W/m² in a Btu/(h·ft²)
FLOW = FOOT**2 / 60


def _thickness(flow, warmth, air):
    state = bubbler.suppression(
        air_flow=flow * FLOW, depth=10 * FOOT, water_temperature=warmth / 1.8, air_temperature=(air - 32) / 1.8
    )
    return state.thickness / INCH


def comparisons():
    table = bubbler.heat_transfer_table()
    computed = bubbler.heat_transfer_coefficient(air_flow=table.air_flow, depth=table.depth)
    reserve = bubbler.thermal_reserve(
        water_temperature=1 / 1.8, depth=10 * FOOT, line_spacing=30 * FOOT, band_width=3 * FOOT
    )
    readings = (
        (0.06, 0.5, -10, 4),
        (0.06, 0.5, -30, 7),
        (0.03, 0.5, -10, 5),
        (0.03, 0.5, -30, 9),
        (0.06, 0.25, -10, 11),
    )
    return [
        Comparison(
            "Heat transfer coefficients",
            "Ashton 1974, in Wortley 1978, table 8",
            [
                Row(f"{depth / FOOT:.0f} ft deep, {flow / FLOW:.2f} ft²/min, W/(m²·K)", printed, value)
                for depth, flow, printed, value in zip(
                    table.depth, table.air_flow, table.coefficient, computed, strict=True
                )
            ],
            relative=0.02,
            note="All the entries legible in the copy used here. They are the only check on the plume's constants.",
        ),
        Comparison(
            "Equilibrium thickness over 10 ft of water",
            f"{GUIDE}, readings of figure 4",
            [
                Row(
                    f"{flow} ft²/min, water at {32 + warmth} °F, air at {air} °F, in",
                    read,
                    _thickness(flow, warmth, air),
                )
                for flow, warmth, air, read in readings
            ],
            absolute=1,
            note=f"The sixth reading is 'more than 15 in'; the model gives {_thickness(0.06, 0.25, -30):.1f} in.",
        ),
        Comparison(
            "Melting and the thermal reserve",
            GUIDE,
            [
                Row("Melt by 28.5 Btu/(h·ft²), in/day", 1, bubbler.melt_rate(heat_flux=28.5 * BTU_FLUX) * 86400 / INCH),
                Row("Melt by 100 Btu/(h·ft²), in/day", 3.5, bubbler.melt_rate(heat_flux=100 * BTU_FLUX) * 86400 / INCH),
                Row("Volumes of water at 33 °F to melt one of ice", 132, reserve.volume_ratio),
                Row("Ice that a closed basin melts, ft", 0.76, reserve.melted_thickness / FOOT),
            ],
            relative=0.005,
        ),
    ]
