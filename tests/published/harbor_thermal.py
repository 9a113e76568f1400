import numpy as np

from solvers._customary import FOOT, HOUR, INCH, KIP
from solvers.harbor import thermal
from tests.published import Comparison, Row

TITLE = "6a Thermal thrust"
SOURCE = "Drouin and Michel 1974, in Wortley 1978"


def _simulated():
    held_out, fitted = [], []
    for ice_type in thermal.ICE_TYPES:
        table, found = thermal.thrust_table(ice_type=ice_type), thermal.calibration(ice_type=ice_type)
        for (i, j, k), thrust in np.ndenumerate(table.thrust):
            case = f"{table.thickness[i]:g} m of {ice_type} ice, {table.surface_temperature[j]:g} °C"
            row = Row(f"{case}, {table.duration[k] / HOUR:g} h, kN/m", thrust / 1e3, found.simulated[i, j, k] / 1e3)
            (held_out if i == 1 else fitted).append(row)
    yield Comparison(
        "The simulation on the rows held out of its calibration",
        f"{SOURCE}, table 5",
        held_out,
        relative=0.15,
        note="These rows lie between the fitted ones, so they test interpolation only. The table is itself computed "
        "from laboratory tests, and is rounded to 14.6 kN/m.",
    )
    yield Comparison(
        "The simulation on the rows it was calibrated to",
        f"{SOURCE}, table 5",
        fitted,
        relative=0.2,
        note="A fit of five constants, not a validation.",
    )


def comparisons():
    def example(ice_type):
        thrust = thermal.tabulated_thrust(
            thickness=30 * INCH, surface_temperature=-20, duration=10 * HOUR, ice_type=ice_type
        )
        return thrust * FOOT / KIP

    spreads = {0.25: 9, 0.5: 18, 1.0: 36, 1.5: 54, 2.0: 72, 0.556: 20}
    return [
        Comparison(
            "30 in of ice warmed from −4 °F in 10 hours",
            f"{SOURCE}, part II",
            [Row("Columnar ice, kip/ft", 15, example("columnar")), Row("Snow ice, kip/ft", 11, example("snow"))],
            relative=0.005,
        ),
        Comparison(
            "Warming taken up by cracks",
            f"{SOURCE}, table 6 and its example",
            [
                Row(f"{gap:g} mm/m, °F", rise, thermal.crack_spread(crack_strain=gap / 1e3) * 1.8)
                for gap, rise in spreads.items()
            ],
            relative=0.01,
        ),
        *_simulated(),
    ]
