"""The controls and working that the labs on bubblers share. The defaults are the guide's example."""

from icewidgets.kit import Amount, Quantity, Slider, Working
from icewidgets.kit.quantities import (
    CONDUCTIVITY,
    HEAT_FLUX,
    HEAT_TRANSFER,
    LENGTH,
    LINE_AIR_FLOW,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    THICKNESS,
    WIND_SPEED,
)
from icewidgets.labs._guide import FOOT
from solvers import growth
from solvers.harbor import bubbler

ORIFICE = Quantity("orifice size", si=("mm",), us=("in",))
GUIDE_FLOW = 0.06 * FOOT**2 / 60
DEGREE_F = TEMPERATURE_CHANGE.unit("US").factor

AIR_FLOW_CONTROL = Slider(
    "air_flow", "Air flow", LINE_AIR_FLOW, GUIDE_FLOW, 1e-3 / 60, 6.5e-3 / 60, step=1e-4 / 60, limits=(1e-6, 2e-3)
)
DEPTH_CONTROL = Slider("depth", "Depth of water", LENGTH, 10 * FOOT, 1.5, 4.9, step=0.1, limits=(0.5, 30))
WATER_CONTROL = Slider(
    "water_temperature", "Water temperature", TEMPERATURE, DEGREE_F / 2, 0.05, 1, step=0.01, limits=(0.05 * DEGREE_F, 5)
)
AIR_CONTROL = Slider("air_temperature", "Air temperature", TEMPERATURE, -42 * DEGREE_F, -40, 0, step=0.5)
WIND_CONTROL = Slider("wind_speed", "Wind speed", WIND_SPEED, 4.5, 0, 15, step=0.5, limits=(0, 40), group="Weather")


def balance_working(state: bubbler.Suppression, water: float, air: float, wind: float, **more: Amount) -> Working:
    given = {
        r"\Delta T_w": TEMPERATURE_CHANGE(water),
        r"\Delta T_a": TEMPERATURE_CHANGE(-air),
        "k_i": CONDUCTIVITY(growth.ICE_CONDUCTIVITY),
    }
    return (
        Working(given | more)
        .step("Heat transfer from the plume to the ice", "H_b", "", HEAT_TRANSFER(state.heat_transfer_coefficient))
        .step("Heat brought by the water", "q", r"[[H_b]]\,[[\Delta T_w]]", HEAT_FLUX(state.heat_flux))
        .step(
            f"Heat transfer to a wind of {WIND_SPEED(wind)}", "H_a", "", HEAT_TRANSFER(state.air_transfer_coefficient)
        )
        .step("The air film, kᵢ/Hₐ, and any snow, as a thickness of ice", "h_e", "", THICKNESS(state.insulation))
        .step(
            "Equilibrium thickness",
            "h_b",
            r"\max\left(0,\ \frac{[[k_i]]\,[[\Delta T_a]]}{[[q]]}-[[h_e]]\right)",
            THICKNESS(state.thickness),
        )
    )
