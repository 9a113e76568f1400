"""What the labs on tank tests share: the look of each method, the picture of a test, and the inverse working."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from icewidgets.kit import Amount, Arrow, Axis, Label, Line, Mark, Picture, Points, Working, palette
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, MODULUS, NUMBER, SMALL_LENGTH, STRESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ice, roomy, water
from solvers import GRAVITY, IceSheet, slope

COLORS = {"y-F": palette.BLUE, "x-y": palette.GREEN, "x-F": palette.PURPLE}
_MARKERS: dict[str, Any] = {"y-F": "circle", "x-y": "square", "x-F": "triangle-up"}
_OFFSETS = {"y-F": -0.16, "x-y": 0, "x-F": 0.16}
METHOD_WORDS = {"y-F": "y-F: travel and force", "x-y": "x-y: crack and travel", "x-F": "x-F: crack and force"}


def inputs_for(method: str, test: Mapping[str, Any]) -> dict[str, Any]:
    """`test` without the reading that `method` does not use."""
    unused = {"force", "displacement", "break_length"} - set(slope.METHODS[method])
    return {name: value for name, value in test.items() if name not in unused}


def method_points(method: str, place: ArrayLike, values: ArrayLike) -> Points:
    """One method's results, set a little aside so that those which agree do not hide each other."""
    return Points(
        np.add(place, _OFFSETS[method]), values, method, color=COLORS[method], marker=_MARKERS[method], size=70
    )


def modulus_cell(modulus: float) -> Amount | str:
    return "undetermined" if np.isnan(modulus) else MODULUS(modulus)


def sheet_from(inputs: Mapping[str, Any], strength: ArrayLike, modulus: ArrayLike) -> IceSheet:
    """The ice that explains a test. Where its modulus is undetermined, pass the bound: the stiffest that does."""
    given = {name: inputs[name] for name in ("thickness", "density", "water_density") if name in inputs}
    return IceSheet(flexural_strength=strength, modulus=modulus, **given)


def lift_picture(
    title: str,
    sheet: IceSheet,
    *,
    direction: str = "up",
    progress: float = 1,
    more: Sequence[Mark] = (),
    least_rise: float = 0,
) -> Picture:
    """The sheet on the lifting bar, at `progress` of its travel to failure, with a dimension to its crack."""
    end = slope.static_failure(sheet, width=1, slope_angle=45, friction=0, direction=direction)
    reach = roomy(2.2 * end.break_length, (1.5, 3, 6))
    x = reach * np.append(np.linspace(0, 1, 60), (1.5, 3, 10))
    travel = None if progress >= 1 else progress * end.edge_displacement
    y = slope.static_profile(sheet, width=1, x=x, direction=direction, edge_displacement=travel).deflection
    rise = roomy(1.1 * (max(end.edge_displacement, least_rise) + sheet.thickness), (0.08, 0.12, 0.18, 0.25))
    lifted = direction == "up"
    low, high = (-max(0.55 * rise, 1.5 * sheet.thickness), rise) if lifted else (-rise, 0.4 * rise)
    bottom, top, step = y - sheet.draft, y + sheet.freeboard, 0.2 * (high - low)
    contact = bottom[0] if lifted else top[0]
    tail = contact - step if lifted else contact + step
    marks: list[Mark] = [
        *water(),
        ice(x, bottom, top, pin=True),
        Line(reach * np.array([-0.012, -0.012, 0.015]), [10 * high, contact, contact], color=palette.GREY, width=3),
        Arrow(-0.03 * reach, tail, -0.03 * reach, contact, color=palette.RED),
        Label(-0.03 * reach, (tail + contact) / 2, "F", "left", color=palette.RED),
        *more,
    ]
    if progress >= 1:
        crack, level = end.break_length, low + 0.35 * step
        across = np.linspace(np.interp(crack, x, bottom), np.interp(crack, x, top), 5)
        marks += [
            Line(crack + 0.003 * reach * np.array([0, 1, -1, 1, 0]), across, color=palette.RED, width=3),
            Arrow(0, level, crack, level, both=True),
            Label(crack, level, f"crack at {LENGTH(crack)}", "right"),
        ]
    along = Axis("Distance from the edge", LENGTH, (-0.07 * reach, reach))
    return Picture(title, along, Axis("Height", SMALL_LENGTH, (low, high)), marks, aspect=4.6)


def inverse_working(inputs: Mapping[str, Any], found: slope.InferredProperties) -> Working:
    """The steps of `slope.infer_properties` for one test, ending with the modulus and then the strength."""
    given = {"h": DISPLACEMENT(inputs["thickness"]), "b": LENGTH(inputs["width"]), "F": FORCE(found.force)}
    given |= {"y_0": DISPLACEMENT(found.displacement), "x_f": LENGTH(found.break_length)}
    given[r"\gamma"] = UNIT_WEIGHT(inputs.get("water_density", 1000) * GRAVITY)
    reserve = "draft" if inputs.get("direction", "up") == "up" else "freeboard"
    steps = Working(given).step(
        f"By the {found.method} method. The reserve is the {reserve}", "H", "", DISPLACEMENT(found.reserve_depth)
    )
    if found.method == "x-F":
        steps.step(
            "Force number", "F^*", r"\frac{[[F]]}{[[\gamma]]\,[[b]]\,[[H]]\,[[x_f]]}", NUMBER(found.force_number)
        )
    else:
        steps.step("Travel over reserve", "y^*", "[[y_0]]/[[H]]", NUMBER(found.displacement_ratio))
    thin = r"\frac{3\,[[\gamma]]\,[[H]]\,[[x_f]]^2}{[[h]]^2}"
    if not found.modulus_determined:
        steps.note("F* has reached 1, so these readings do not depend on the modulus.")
        return steps.step("Flexural strength", r"\sigma", thin, STRESS(found.flexural_strength))
    if found.regime == "thick":
        length = r"\frac{2\,[[F]]}{[[\gamma]]\,[[b]]\,[[y_0]]}" if found.method == "y-F" else r"4\,[[x_f]]/\pi"
        steps.step("The edge stayed at the surface, so the beam length is", "L", length, LENGTH(found.beam_length))
    else:
        emerged = NUMBER(found.emerged_length / found.beam_length)
        steps.step("The emerged length, in beam lengths, that gives this number", r"\xi", "", emerged)
        length = r"\frac{[[x_f]]}{[[\xi]]+\pi/4-\arctan[[\xi]]}"
        if found.method == "y-F":
            length = r"\frac{2\,[[F]]}{[[\gamma]]\,[[b]]\,[[H]]\,(1+[[\xi]])}"
        elif found.regime == "thin":
            length = r"\frac{2\,[[x_f]]}{1+[[\xi]]}"
        steps.step("Beam length", "L", length, LENGTH(found.beam_length))
    steps.step("Elastic modulus", "E", r"\frac{3\,[[\gamma]]\,[[L]]^4}{[[h]]^3}", MODULUS(found.modulus))
    if found.regime == "thick":
        if found.method == "x-y":
            steps.step("The force that goes with this", "F", r"[[\gamma]]\,[[b]]\,[[L]]\,[[y_0]]/2", FORCE(found.force))
        strength = r"\frac{6\times 0.3224\,[[F]]\,[[L]]}{[[b]]\,[[h]]^2}"
    else:
        ratio = r"\left(\frac{1+[[\xi]]}{2}\right)^2"
        if found.regime == "intermediate":
            ratio = r"\sqrt{\frac{1+[[\xi]]^2}{2}}\,\exp\left(\arctan[[\xi]]-\frac{\pi}{4}\right)"
        steps.step("Strength ratio", "m", ratio, NUMBER(found.strength_ratio))
        strength = r"\frac{[[m]]\,[[E]]\,[[h]]\,[[H]]}{[[L]]^2}"
    return steps.step("Flexural strength", r"\sigma", strength, STRESS(found.flexural_strength))
