"""What the chapters on Wortley's guide share: its customary units in SI, its ice, and the plate length worked out."""

from typing import Any

from icewidgets.kit import Amount, Slider, Values, Working
from icewidgets.kit.quantities import HOURS, LENGTH, MODULUS, NUMBER, STRESS, THICKNESS, UNIT_WEIGHT
from solvers import GRAVITY, IceSheet

INCH = THICKNESS.unit("US").factor
FOOT = LENGTH.unit("US").factor
PSI = STRESS.unit("US").factor
KIP = 1000 * PSI * INCH**2
HOUR = HOURS.unit("SI").factor
DAY = 24 * HOUR

GUIDE_MODULUS = 750e3 * PSI
MODULUS_CONTROL = Slider(
    "modulus", "Elastic modulus", MODULUS, GUIDE_MODULUS, 2e9, 10e9, limits=(0.5e9, 12e9), group="Ice"
)


def sheet_of(values: Values, **changes: Any) -> IceSheet:
    given = {name: values[name] for name in ("thickness", "flexural_strength", "modulus")}
    return IceSheet(**given | changes)


def plate_working(sheet: IceSheet, given: dict[str, Amount], strength: str = r"\sigma") -> Working:
    """A calculation that knows the sheet's h, `strength`, E, ν and γ as well as `given`, and starts by finding ℓ."""
    known = {
        "h": THICKNESS(sheet.thickness),
        strength: STRESS(sheet.flexural_strength),
        "E": MODULUS(sheet.modulus),
        r"\nu": NUMBER(sheet.poisson_ratio),
        r"\gamma": UNIT_WEIGHT(sheet.water_density * GRAVITY),
    }
    return Working(known | given).step(
        "Plate length",
        r"\ell",
        r"\left(\frac{[[E]]\,[[h]]^3}{12\,(1-[[\nu]]^2)\,[[\gamma]]}\right)^{1/4}",
        LENGTH(sheet.plate_length),
    )
