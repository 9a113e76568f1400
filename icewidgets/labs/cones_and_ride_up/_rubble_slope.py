"""What the labs on Croasdale's load share: its controls, its five parts, its picture and its working."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Label,
    Line,
    Mark,
    Picture,
    Refusal,
    Shape,
    Slider,
    Values,
    Working,
    box,
    palette,
)
from icewidgets.kit.quantities import (
    ACCELERATION,
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    MODULUS,
    NUMBER,
    PERCENT,
    PRESSURE,
    STRESS,
    THICKNESS,
    UNIT_WEIGHT,
)
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy, water
from solvers import GRAVITY, IceSheet, slope


@dataclass(frozen=True)
class Part:
    field: str
    name: str
    doing: str
    color: str


PARTS = (
    Part("breaking_force", "Break", "breaking the sheet", palette.BLUE),
    Part("push_force", "Push", "pushing the sheet through the rubble", palette.INK),
    Part("rideup_force", "Ride up", "driving the blocks up the face", palette.ORANGE),
    Part("lift_force", "Lift", "lifting the rubble", palette.GREEN),
    Part("turn_force", "Turn", "turning the blocks at the top", palette.PURPLE),
)

THICKNESS_CONTROL = replace(_slope.THICKNESS_CONTROL, default=0.5, low=0.1, high=2, step=0.05, limits=(0.02, 5))
STRENGTH_CONTROL = replace(_slope.PROPERTY_CONTROLS[0], default=0.5e6)
DENSITY_CONTROL = replace(_slope.PROPERTY_CONTROLS[3], default=917, step=1)
SLOPE_CONTROL = replace(_slope.SLOPE_CONTROL, default=45, low=20, high=70)
HEIGHT_CONTROL = Slider("rubble_height", "Height of the rubble", LENGTH, 3, 0, 8, step=0.1, limits=(0, 30))
WIDTH_CONTROL = Slider("width", "Width of the face", LENGTH, 20, 2, 100, step=1, limits=(0.5, 1000))
_RUBBLE = "The rubble"
MORE_CONTROLS = (
    Slider("rubble_gap", "Gentler than the face by", ANGLE, 10, 0, 19, step=1, group=_RUBBLE, limits=(0, 60)),
    Slider("ice_friction", "Friction of ice on ice", NUMBER, 0.1, 0, 0.3, step=0.01, group=_RUBBLE, limits=(0, 1)),
    Slider(
        "rubble_friction_angle", "Angle of internal friction", ANGLE, 35, 20, 55, step=1, group=_RUBBLE, limits=(0, 70)
    ),
    Slider("rubble_cohesion", "Cohesion", PRESSURE, 0, 0, 1e4, step=250, group=_RUBBLE, limits=(0, 1e5)),
    Slider("rubble_porosity", "Porosity", PERCENT, 0.3, 0, 0.5, step=0.01, group=_RUBBLE),
    STRENGTH_CONTROL,
    _slope.PROPERTY_CONTROLS[1],
    Slider("poisson_ratio", "Poisson's ratio", NUMBER, 0.33, 0.2, 0.45, step=0.01, group=_slope.MORE, limits=(0, 0.5)),
    DENSITY_CONTROL,
    _slope.PROPERTY_CONTROLS[4],
)
_NAMES = (
    "width",
    "friction",
    "ice_friction",
    "rubble_height",
    "rubble_friction_angle",
    "rubble_cohesion",
    "rubble_porosity",
)


def sheet_of(values: Values, **changes: Any) -> IceSheet:
    return _slope.sheet_of(values, poisson_ratio=values.poisson_ratio, **changes)


def rubble_of(values: Values, **changes: Any) -> dict[str, Any]:
    """The keywords of `slope.croasdale_load` other than its two angles."""
    return {name: values[name] for name in _NAMES} | changes


def case_of(values: Values, **changes: Any) -> dict[str, Any]:
    angle = changes.get("slope_angle", values.slope_angle)
    if values.rubble_gap >= values.slope_angle:
        raise Refusal(
            "The rubble would lie flat, and its load would be infinite. Steepen the face, or make the rubble less "
            "gentle."
        )
    return rubble_of(values, slope_angle=angle, rubble_angle=angle - values.rubble_gap) | changes


def best_slope(values: Values, sheet: IceSheet, **changes: Any) -> slope.BestSlope:
    return slope.best_slope_angle(sheet, rubble_angle_below_slope=values.rubble_gap, **rubble_of(values, **changes))


def beam_load(values: Values, sheet: IceSheet, slope_angle: Any) -> Any:
    """The horizontal force of chapter 2a on the same face."""
    return slope.static_failure(
        sheet, width=values.width, slope_angle=slope_angle, friction=values.friction
    ).horizontal_force


def blocks(start: complex, end: complex, thickness: float, count: int) -> list[Mark]:
    """Slabs lying on the face between two points, given as x + iy, from its foot up."""
    if abs(end - start) < 1e-9:
        return []
    normal = -1j * thickness * (end - start) / abs(end - start)
    ends = np.linspace(start, end, count + 1)
    slabs = (np.array([low, high, high + normal, low + normal]) for low, high in pairwise(ends))
    return [Shape(slab.real, slab.imag, **ICE) for slab in slabs]


def picture(
    sheet: IceSheet, case: dict[str, Any], load: slope.CroasdaleLoad | None, more: Sequence[Mark] = ()
) -> Picture:
    """The face under its blocks and rubble, to scale; with a `load`, each part is marked where it acts."""
    angle, height, thickness = np.radians(case["slope_angle"]), case["rubble_height"], sheet.thickness
    size = roomy(max(height + 2 * thickness, 2.2 * sheet.draft), (2, 4.5, 7, 11))
    along, out = -np.cos(angle) + 1j * np.sin(angle), np.sin(angle) + 1j * np.cos(angle)
    top, deep, far = along * height / np.sin(angle), -along * 3 * size / np.sin(angle), 40 * size
    # The sheet's top meets the top of the blocks here, and the wedge of rubble stands on both.
    corner = thickness * out + along * (sheet.freeboard - thickness * np.cos(angle)) / np.sin(angle)
    toe = corner + height / np.tan(np.radians(case["rubble_angle"])) + top.real
    wedge = np.array([corner, corner + top, toe])
    edge = -along * sheet.draft / np.sin(angle)
    crack = max(edge.real, corner.real) + 0.9 * size
    marks: list[Mark] = [
        *water(),
        Shape(wedge.real, wedge.imag, "Rubble", fill="#d5e2ea", edge="#41647c"),
        box(corner.real, far, -sheet.draft, sheet.freeboard, **ICE),
        Shape(
            [deep.real, top.real, top.real, -far, -far],
            [deep.imag, height, height + thickness, height + thickness, deep.imag],
            **STRUCTURE,
        ),
        *blocks(edge, top, thickness, int(np.clip(abs(top - edge) / (3 * thickness), 1, 6))),
        Line(
            crack + 0.015 * size * np.array([0, 1, -1, 0]),
            np.linspace(-sheet.draft, sheet.freeboard, 4),
            color=palette.RED,
        ),
        *more,
    ]
    if load is not None:
        step, middle = 0.2 * size, top / 2 - 0.08 * size * out
        lifted, pushed, turned = (
            wedge.mean() + 0.3 * step,
            crack + 0.9 * size + 1j * (sheet.freeboard + 0.3 * step),
            top + thickness * out + 0.3j * step,
        )
        arrows = (
            (
                crack - 1j * (sheet.draft + step),
                crack - 1j * sheet.draft,
                crack - 1j * (sheet.draft + 0.6 * step),
                "right",
            ),
            (pushed + 1.5 * step, pushed, pushed + 0.75 * step + 0.1j * step, "above"),
            (middle - 0.7 * step * along, middle + 0.7 * step * along, middle - 0.4 * step * out, "left"),
            (lifted, lifted + 1.3j * step, lifted + 0.95j * step, "right"),
            (turned, turned + step * (0.9 + 0.4j), turned + step * (0.9 + 0.4j), "right"),
        )
        for part, (tail, tip, place, side) in zip(PARTS, arrows, strict=True):
            if force := getattr(load, part.field):
                words: Any = f"{part.name} {FORCE(force):2}", side
                marks += [
                    Arrow(tail.real, tail.imag, tip.real, tip.imag, color=part.color),
                    Label(place.real, place.imag, *words),
                ]
    left = -1.1 * size - max(abs(top.real) - 0.9 * size, 0) - 0.8 * size
    return Picture(
        "The face, the blocks and the rubble (the crack is drawn too near)",
        Axis("Distance from the water line", LENGTH, (left, left + 4.6 * size)),
        Axis("Height", LENGTH, (-max(0.35 * size, sheet.draft + 0.24 * size), 1.08 * size)),
        marks,
        aspect=3.9,
        scale="true",
    )


def working(sheet: IceSheet, case: dict[str, Any], load: slope.CroasdaleLoad) -> Working:
    """The steps of `slope.croasdale_load`, for labs and exercises alike."""
    given = {
        "h": THICKNESS(sheet.thickness),
        "E": MODULUS(sheet.modulus),
        r"\sigma": STRESS(sheet.flexural_strength),
        r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
        r"\rho_i": DENSITY(sheet.density),
        "g": ACCELERATION(GRAVITY),
        "w": LENGTH(case["width"]),
        "r": LENGTH(case["rubble_height"]),
        "c": PRESSURE(case["rubble_cohesion"]),
        r"\theta": ANGLE(case["slope_angle"]),
        r"\beta": ANGLE(case["rubble_angle"]),
        r"\psi": ANGLE(case["rubble_friction_angle"]),
        r"\mu": NUMBER(case["friction"]),
        r"\mu_i": NUMBER(case["ice_friction"]),
        "e": NUMBER(case["rubble_porosity"]),
    }
    rideup = (
        r"\frac{[[w]]\,[[r]]}{\cos[[\theta]]-[[\mu]]\sin[[\theta]]}"
        r"\left([[p]]+[[\rho_i]]\,[[g]]\,[[h]]\,(1+[[\mu]]\cot[[\theta]])\right)"
    )
    drag = (
        r"\frac{[[\mu_i]]+[[\mu]]}{2}\,[[\gamma_r]]\,[[r]]\,[[q]]\,"
        r"([[\mu_i]]\,[[s]]\sin[[\theta]]+\cos[[\theta]]\cot[[\theta]])"
    )
    lift = r"[[\phi]]\,[[w]]\,[[r]]\,[[q]]\left(\frac{[[\gamma_r]]\,[[r]]}{2}([[s]]+[[q]]\tan[[\psi]])+[[c]]\right)"
    turn = r"\frac{1.5\,[[w]]\,[[h]]^2\,[[\rho_i]]\,[[g]]\cos[[\theta]]}{\sin[[\theta]]-[[\mu]]\cos[[\theta]]}"
    return (
        Working(given)
        .step("Plate length", r"\ell", "", LENGTH(sheet.plate_length))
        .step("Length of the crack", "l_c", r"[[w]]+\pi^2\,[[\ell]]/4", LENGTH(load.crack_length))
        .step("Slope factor", r"\phi", r"\tan([[\theta]]+\arctan[[\mu]])", NUMBER(load.force_ratio))
        .step(
            "Break the sheet",
            "H_B",
            r"0.68\,[[\phi]]\,[[\sigma]]\left(\frac{[[\gamma]]\,[[h]]^5}{[[E]]}\right)^{1/4}[[l_c]]",
            FORCE(load.breaking_force),
        )
        .step(
            "Unit weight of the rubble",
            r"\gamma_r",
            r"[[\rho_i]]\,[[g]]\,(1-[[e]])",
            UNIT_WEIGHT(load.rubble_unit_weight),
        )
        .step("Shape of the wedge", "q", r"1-\tan[[\beta]]/\tan[[\theta]]", NUMBER(round(load.wedge_factor, 12)))
        .step("Its base over its height", "s", r"\cot[[\beta]]-\cot[[\theta]]", NUMBER(round(load.wedge_spread, 12)))
        .step(
            "Push the sheet through the rubble",
            "H_P",
            r"\frac{[[w]]\,[[r]]^2\,[[\mu_i]]\,[[\gamma_r]]\,[[q]]^2}{2\tan[[\beta]]}",
            FORCE(load.push_force),
        )
        .step("Drag of the rubble on the blocks", "p", drag, PRESSURE(load.rubble_drag))
        .step("Drive the blocks up the face", "H_R", rideup, FORCE(load.rideup_force))
        .step("Lift the rubble", "H_L", lift, FORCE(load.lift_force))
        .step("Turn the blocks at the top", "H_T", turn, FORCE(load.turn_force))
        .step(
            "The thrust delays the crack",
            "k",
            r"\frac{1}{1-[[H_B]]/([[\sigma]]\,[[l_c]]\,[[h]])}",
            NUMBER(load.prestress_factor),
        )
        .step("Horizontal load", "P", r"[[k]]\,([[H_B]]+[[H_P]]+[[H_R]]+[[H_L]]+[[H_T]])", FORCE(load.horizontal_force))
    )
