"""Calibrates the thermal simulation to the 50 and 100 cm rows of Wortley's table 5, and reports the 75 cm rows.

Run `python scripts/fit_thermal_rheology.py`. It takes a few seconds and rewrites solvers/data/thermal_calibration.csv.
"""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from solvers.harbor import thermal

TARGET = Path(__file__).parents[1] / "solvers" / "data" / "thermal_calibration.csv"
HEADER = """\
# A calibration, not measured properties of ice: written by scripts/fit_thermal_rheology.py, which fits the simulation
# to the 50 and 100 cm rows of thermal_thrust.csv by least squares in the logarithm of the thrust.
ice_type,modulus_pa,stiffening_per_c,creep_stress_pa
"""
FITTED, HELD_OUT = (0, 2), (1,)


def law(modulus: float, stiffening: float, creep_stress: float) -> thermal.Rheology:
    """From GPa, % per °C and MPa, in which all three are near 1."""
    return thermal.Rheology(modulus=modulus * 1e9, stiffening=stiffening / 100, creep_stress=creep_stress * 1e6)


def ratios(ice_type: str, rheology: thermal.Rheology, rows: tuple[int, ...]) -> NDArray[np.float64]:
    """Simulated ÷ tabulated thrust."""
    table, found = thermal.thrust_table(ice_type=ice_type), []
    for (i, j, k), thrust in np.ndenumerate(table.thrust):
        if i in rows:
            run = thermal.simulate(
                thickness=table.thickness[i],
                surface_temperature=table.surface_temperature[j],
                duration=table.duration[k],
                rheology=rheology,
            )
            found.append(run.peak_thrust / thrust)
    return np.array(found)


def fit(ice_type: str, *fixed: float) -> list[float]:
    def misfit(free: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.log(ratios(ice_type, law(*free, *fixed), FITTED))

    return [*least_squares(misfit, np.ones(3 - len(fixed)), bounds=(0.01, 10), ftol=1e-6).x, *fixed]


def main() -> None:
    snow = fit("snow")
    # Left free, the columnar rows ask for no creep at all, which is absurd for a slow warming: borrow the snow ice's.
    laws = {"columnar": law(*fit("columnar", snow[2])), "snow": law(*snow)}
    rows = [f"{name},{it.modulus:.3e},{it.stiffening:.4f},{it.creep_stress:.2e}\n" for name, it in laws.items()]
    TARGET.write_text(HEADER + "".join(rows), encoding="utf-8")
    for name, rheology in laws.items():
        for title, part in (("fitted", FITTED), ("held out", HELD_OUT)):
            error = ratios(name, rheology, part) - 1
            print(f"{name}, {title}: {error.min():+.1%} to {error.max():+.1%}, rms {np.sqrt(np.mean(error**2)):.1%}")


if __name__ == "__main__":
    main()
