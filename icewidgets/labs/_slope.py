"""What the chapters on slopes share: the ice's controls, and the picture of a sheet bent against a face."""

from typing import Any

import numpy as np

from icewidgets.kit import Arrow, Axis, Choice, Label, Line, Mark, Picture, Shape, Slider, Values, Working, palette
from icewidgets.kit.quantities import (
    ANGLE,
    DENSITY,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MODULUS,
    NUMBER,
    STRESS,
    THICKNESS,
    UNIT_WEIGHT,
)
from icewidgets.labs._drawing import STRUCTURE, ice, roomy, water
from solvers import IceSheet, slope

MORE = "Ice and water"
THICKNESS_CONTROL = Slider("thickness", "Ice thickness", THICKNESS, 0.4, 0.02, 1.0, limits=(0.005, 5))
SLOPE_CONTROL = Slider("slope_angle", "Slope angle", ANGLE, 30, 5, 85, step=1, limits=(1, 89))
FRICTION_CONTROL = Slider("friction", "Friction coefficient", NUMBER, 0.15, 0, 0.6, step=0.01, limits=(0, 2))
DIRECTION_CONTROL = Choice("direction", "The slope", {"up": "lifts the ice", "down": "pushes the ice down"}, "up")
PROPERTY_CONTROLS = (
    Slider("flexural_strength", "Flexural strength", STRESS, 1e6, 0.1e6, 2e6, group=MORE, limits=(1e4, 5e6)),
    Slider("modulus", "Elastic modulus", MODULUS, 5e9, 0.5e9, 10e9, group=MORE, limits=(1e7, 2e10)),
    Slider("width", "Width of the strip", LENGTH, 1, 0.5, 20, step=0.5, group=MORE, limits=(0.1, 500)),
    Slider("density", "Ice density", DENSITY, 920, 850, 950, group=MORE, limits=(700, 1050)),
    Slider("water_density", "Water density", DENSITY, 1000, 1000, 1030, step=1, group=MORE, limits=(950, 1050)),
)


def sheet_of(values: Values, **changes: Any) -> IceSheet:
    names = ("thickness", "flexural_strength", "modulus", "density", "water_density")
    return IceSheet(**({name: values[name] for name in names} | changes))


def face_of(values: Values, **changes: Any) -> dict[str, Any]:
    return {name: values[name] for name in ("width", "slope_angle", "friction", "direction")} | changes


def face_shape(contact: float, slope_angle: float, direction: str, reach: float) -> Shape:
    """A face through the point (0, contact), drawn `reach` above and below it."""
    rise = reach if direction == "up" else -reach
    run = reach / np.tan(np.radians(slope_angle))
    back = -max(run, 100 * reach)
    return Shape([run, -run, back, back], contact + np.array([-rise, rise, rise, -rise]), **STRUCTURE)


def frame_for(sheet: IceSheet, edge_displacement: float) -> tuple[float, float]:
    """How far along the sheet, and how far above and below the water, a picture must reach."""
    length = roomy(1.55 * sheet.beam_length, (1.5, 4, 12, 32))
    return length, roomy(1.05 * max(sheet.thickness, edge_displacement + 0.5 * sheet.thickness), (0.15, 0.4, 1.1))


def bent_sheet(
    sheet: IceSheet,
    profile: slope.Profile,
    *,
    slope_angle: float,
    direction: str,
    crack: float | None,
    frame: tuple[float, float],
) -> Picture:
    """The sheet as `profile` bends it, with the edge force, and the crack if there is one."""
    (length, height), x = frame, profile.x
    bottom, top = profile.deflection - sheet.draft, profile.deflection + sheet.freeboard
    sense = 1 if direction == "up" else -1
    contact = bottom[0] if direction == "up" else top[0]
    low, high = (-height, 0.55 * height) if direction == "up" else (-1.3 * height, 0.45 * height)
    arrow = 0.17 * (high - low)
    marks: list[Mark] = [
        *water(),
        face_shape(contact, slope_angle, direction, 6 * height),
        ice(x, bottom, top, pin=True),
        Arrow(0, contact - sense * arrow, 0, contact, color=palette.RED),
        Label(0, contact - sense * 0.7 * arrow, "F", "left", color=palette.RED),
        Arrow(0.97 * length, 0.8 * high, 0.88 * length, 0.8 * high, color=palette.GREY),
        Label(0.88 * length, 0.8 * high, "drift", "left", color=palette.GREY),
    ]
    if crack is not None:
        across = np.linspace(np.interp(crack, x, bottom), np.interp(crack, x, top), 6)
        marks += [
            Line(crack + 0.003 * length * np.array([0, 1, -1, 1, -1, 0]), across, color=palette.RED, width=3),
            Label(crack, across[-1] + 0.3 * arrow, f"crack at {LENGTH(crack)}", "right", color=palette.RED),
        ]
    return Picture(
        "The sheet against the slope",
        Axis("Distance from the edge", LENGTH, (-0.1 * length, length)),
        Axis("Height", THICKNESS, (low, high)),
        marks,
        aspect=4.2,
    )


def static_working(sheet: IceSheet, face: dict[str, Any], result: slope.Failure) -> Working:
    """The steps of `slope.static_failure`, for labs and exercises alike."""
    working = Working(
        {
            "h": THICKNESS(sheet.thickness),
            "E": MODULUS(sheet.modulus),
            r"\sigma": STRESS(sheet.flexural_strength),
            r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
            r"\rho_i": DENSITY(sheet.density),
            r"\rho_w": DENSITY(sheet.water_density),
            "b": LENGTH(face["width"]),
            r"\theta": ANGLE(face["slope_angle"]),
            r"\mu": NUMBER(face["friction"]),
            "c": NUMBER(slope.EMERGENCE_RATIO),
        }
    )
    length = LENGTH(result.beam_length)
    working.step("Beam length", "L", r"\left(\frac{[[E]]\,[[h]]^3}{3\,[[\gamma]]}\right)^{1/4}", length)
    if face["direction"] == "up":
        reserve = "Lifted ice can lose its draft", r"\frac{[[\rho_i]]}{[[\rho_w]]}\,[[h]]"
    else:
        reserve = "Ice pushed down can gain only its freeboard", r"\left(1-\frac{[[\rho_i]]}{[[\rho_w]]}\right)[[h]]"
    working.step(reserve[0], "H", reserve[1], THICKNESS(result.reserve_depth))
    working.step(
        "Strength ratio", "m", r"\frac{[[\sigma]]\,[[L]]^2}{[[E]]\,[[h]]\,[[H]]}", NUMBER(result.strength_ratio)
    )
    force, crack, emerged = FORCE(result.vertical_force), LENGTH(result.break_length), LENGTH(result.emerged_length)
    if result.regime == "thick":
        working.step(
            "Thick ice, as m is at most c = 0.322",
            "F",
            r"[[\gamma]]\,[[b]]\,[[L]]\,[[H]]\,\frac{[[m]]}{2\,[[c]]}",
            force,
        )
        working.step("Break length", "x_f", r"\frac{\pi}{4}\,[[L]]", crack)
        working.step("Travel of the edge", "y_0", r"\frac{[[m]]}{[[c]]}\,[[H]]", DISPLACEMENT(result.edge_displacement))
    else:
        if result.regime == "thin":
            working.step("Thin ice, as m is at least 1", "x_0", r"\left(2\sqrt{[[m]]}-1\right)[[L]]", emerged)
            where = r"\frac{[[L]]+[[x_0]]}{2}"
        else:
            words = (
                "Intermediate ice, as m is between 0.322 and 1: x₀ = ξL, where √((1 + ξ²)/2) exp(arctan ξ − π/4) = m"
            )
            working.step(words, "x_0", "", emerged)
            where = r"[[x_0]]+\left(\frac{\pi}{4}-\arctan\frac{[[x_0]]}{[[L]]}\right)[[L]]"
        working.step("Vertical force", "F", r"[[\gamma]]\,[[b]]\,[[H]]\,\frac{[[L]]+[[x_0]]}{2}", force)
        working.step("Break length", "x_f", where, crack)
    ratio = r"\frac{\sin[[\theta]]+[[\mu]]\cos[[\theta]]}{\cos[[\theta]]-[[\mu]]\sin[[\theta]]}"
    working.step("Slope factor", r"\phi", ratio, NUMBER(result.force_ratio))
    return working.step("Horizontal force", "P", r"[[\phi]]\,[[F]]", FORCE(result.horizontal_force))
