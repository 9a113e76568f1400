"""The controls and working that the labs on uplift share. The defaults are the guide's example."""

import numpy as np

from icewidgets.kit import Choice, Mark, Slider, Values, Working, band
from icewidgets.kit.quantities import FORCE, LENGTH, NUMBER, STRESS, THICKNESS
from icewidgets.labs._drawing import WATER, ice
from icewidgets.labs._guide import INCH, PSI, plate_working
from solvers import IceSheet
from solvers.harbor import uplift

STRONG_ICE = 200 * PSI
THICKNESS_CONTROL = Slider("thickness", "Ice thickness", THICKNESS, 24 * INCH, 0.1, 1, limits=(0.02, 3))
DIAMETER_CONTROL = Slider("diameter", "Diameter of the pile", THICKNESS, 12 * INCH, 0.1, 1, limits=(0.05, 10))
MATERIAL_CONTROL = Choice(
    "material",
    "Pile",
    {name: f"{name.capitalize()}, collar {THICKNESS(width):2}" for name, width in uplift.COLLAR_WIDTH.items()},
    "steel",
)
STRENGTH_CONTROL = Slider(
    "flexural_strength", "Flexural strength", STRESS, STRONG_ICE, 0.7e6, 2.5e6, limits=(2e5, 5e6), group="Ice"
)


def collar_radius(values: Values) -> float:
    return float(values.diameter / 2 + uplift.COLLAR_WIDTH[values.material])


def afloat(x: np.ndarray, bottom: np.ndarray, top: np.ndarray, bed: float) -> list[Mark]:
    """A sheet with water only beneath it: with its bending exaggerated, a level water line would seem to flood it."""
    return [band(x, bed, bottom, fill=WATER), ice(x, bottom, top)]


def weak_ice(values: Values) -> list[str]:
    words = (
        f"This ice is weaker than the {STRESS(STRONG_ICE)} that the guide takes for loads on structures, so "
        f"the loads are too low for design."
    )
    return [words] * (values.flexural_strength < 0.995 * STRONG_ICE)


def pile_working(sheet: IceSheet, pile_radius: float, radius: float, limits: uplift.PileLimits) -> Working:
    return (
        plate_working(sheet, {"r": LENGTH(pile_radius), "c": LENGTH(radius - pile_radius)})
        .step("Radius of the pile and its collar", "a", "[[r]]+[[c]]", LENGTH(radius))
        .step("Relative radius", "A", r"[[a]]/[[\ell]]", NUMBER(limits.relative_radius))
        .step("First-crack factor, from the Kelvin functions at A", "K_1", "", NUMBER(limits.first_crack_factor))
        .step("First crack", "P_1", r"[[K_1]]\,[[\sigma]]\,[[h]]^2", FORCE(limits.first_crack_force))
        .step(
            "Six wedges", "P_w", r"1.154\,[[\sigma]]\,[[h]]^2\,(1.05+2\,[[A]]+0.5\,[[A]]^3)", FORCE(limits.wedge_force)
        )
    )
