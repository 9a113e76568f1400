"""What the pile labs share: controls, the pressure drawn round a pile and the worked steps."""

from typing import Any

import numpy as np

from icewidgets.kit import Axis, Choice, Line, Mark, Rule, Shape, Slider, Values, Working, circle, palette
from icewidgets.kit.quantities import (
    DISTANCE,
    FORCE,
    LENGTH,
    NUMBER,
    SLOW_SPEED,
    STRAIN_RATE,
    STRESS,
    TEMPERATURE,
    THICKNESS,
)
from icewidgets.labs._drawing import STRUCTURE
from solvers import pile, properties

MORE = "Ice and contact"
SHEET_FILL = "#eef5fa"
PRESSURE: dict[str, Any] = {"fill": "#f7d5b5", "edge": palette.RED}
LAWS = {"printed": "As printed", "creep": "From creep theory"}
CASE = ("thickness", "diameter", "speed", "floe_diameter", "surface_temperature")

THICKNESS_CONTROL = Slider("thickness", "Ice thickness", THICKNESS, 0.5, 0.1, 1, step=0.02, limits=(0.01, 5))
DIAMETER_CONTROL = Slider("diameter", "Pile diameter", LENGTH, 1, 0.2, 2, step=0.05, limits=(0.02, 100))
SPEED_CONTROL = Slider("speed", "Speed of the ice", SLOW_SPEED, 5e-5, 1e-6, 1, log=True, limits=(1e-8, 10))
FLOE_CONTROL = Slider("floe_diameter", "Floe diameter", DISTANCE, 40, 40, 4000, log=True, limits=(1, 1e5))
TEMPERATURE_CONTROL = Slider(
    "surface_temperature", "Surface temperature", TEMPERATURE, -10, -15, 0, step=0.5, limits=(-40, 0)
)
LAW_CONTROL = Choice("temperature_law", "Temperature law", LAWS, "printed")


def case_of(values: Values, *more: str) -> dict[str, Any]:
    return {name: values[name] for name in (*CASE, *more)}


def loaded_pile(centre: complex, radius: float, nose: complex, *, label: str = "", **contact: Any) -> list[Mark]:
    """A pile in plan. Points are complex; `nose` is the arrow that the pressure makes where the ice arrives."""
    half_angle = contact.get("contact_angle", pile.RIGID_CONTACT_ANGLE)
    angles = half_angle * np.linspace(-1, 1, 41)
    outward = np.exp(1j * (np.radians(angles) + np.angle(nose)))
    face = centre + radius * outward
    edge = face + abs(nose) * pile.contact_profile(angle=angles, **contact).stress_ratio * outward
    outline = np.concatenate([edge, face[::-1]])
    rays = np.column_stack([face[::5], edge[::5], np.full(9, complex(np.nan, np.nan))]).ravel()
    return [
        Shape(outline.real, outline.imag, label, pin=True, **PRESSURE),
        circle(centre.real, centre.imag, radius, **STRUCTURE),
        Line(rays.real, rays.imag, color=palette.RED, width=1),
    ]


RATE_AXIS = Axis("Strain rate", STRAIN_RATE, (1e-7, 1e-1), log=True)
TRANSITION = Rule(x=properties.TRANSITION_STRAIN_RATE, text="brittle")


def rate_curve(load: pile.DuctileCrushing, case: dict[str, Any], label: str, **style: Any) -> Line:
    """F/dh against the strain rate, for the case that gave `load`."""
    rates = np.append(np.geomspace(1e-7, properties.TRANSITION_STRAIN_RATE, 25), 1)
    speeds = load.transition_speed * rates / properties.TRANSITION_STRAIN_RATE
    return Line(rates, pile.ductile_crushing(**case | {"speed": speeds}).pressure, label, **style)


def crushing_working(case: dict[str, Any], load: pile.DuctileCrushing) -> Working:
    known = {
        "h": THICKNESS(case["thickness"]),
        "d": LENGTH(case["diameter"]),
        "v": SLOW_SPEED(case["speed"]),
        "D": LENGTH(case["floe_diameter"]),
        r"\sigma_0": STRESS(properties.REFERENCE_STRENGTH),
    }
    working = (
        Working(known)
        .step(
            "Floe factor",
            "k",
            r"0.225\left(1.836-1.22\,\frac{[[d]]}{[[D]]}+\ln\frac{[[D]]}{[[d]]}\right)",
            NUMBER(load.floe_factor),
        )
        .step("Strain rate", r"\dot\varepsilon", r"\frac{[[v]]}{[[k]]\,[[d]]}", STRAIN_RATE(load.strain_rate))
    )
    if load.brittle:
        working.step(
            "That is past the transition, so the law stops at",
            r"\dot\varepsilon",
            "",
            STRAIN_RATE(load.effective_strain_rate),
        )
    return (
        working.step(
            f"Strength at {TEMPERATURE(properties.REFERENCE_TEMPERATURE)}",
            r"\sigma_c",
            r"[[\sigma_0]]\,[[\dot\varepsilon]]^{1/4}",
            STRESS(load.reference_strength),
        )
        .step(
            f"Temperature factor, averaged from {TEMPERATURE(case['surface_temperature'])} at the surface to the water",
            "K",
            "",
            NUMBER(load.temperature_factor),
        )
        .step("Geometry factor, summed round the face", "G", "", NUMBER(load.geometry_factor))
        .step("Effective pressure", "p", r"[[K]]\,[[G]]\,[[\sigma_c]]/2", STRESS(load.pressure))
        .step("Force", "F", r"[[p]]\,[[d]]\,[[h]]", FORCE(load.force))
    )
