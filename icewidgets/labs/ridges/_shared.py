"""What the ridge labs share: the runs, the drawing of the transformed section and the worked steps."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from icewidgets.kit import Axis, Label, Line, Mark, Picture, Quantity, Shape, Working, box, palette
from icewidgets.kit.quantities import FORCE, LENGTH, MODULUS, NUMBER, SECOND_MOMENT, STRESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE
from solvers import IceSheet, ridge

SIZE = Quantity("ridge size", si=("cm", "m"), us=("in",))
RIDGE_ICE: dict[str, Any] = {"fill": "#dfe8ee", "edge": ICE["edge"]}
RUNS = ridge.measured_runs()
SHEET_FIELDS = ("thickness", "flexural_strength", "modulus")
RIDGE_FIELDS = tuple(field.name for field in fields(ridge.Ridge))


def ice_of_run(index: int) -> tuple[IceSheet, ridge.Ridge]:
    return (
        replace(RUNS.sheet, **{name: getattr(RUNS.sheet, name)[index] for name in SHEET_FIELDS}),
        ridge.Ridge(**{name: getattr(RUNS.ridge, name)[index] for name in RIDGE_FIELDS}),
    )


def height_axis(depth: float) -> Axis:
    return Axis("Height", SIZE, (-0.08 * depth, 1.25 * depth))


def section_marks(beam: ridge.Ridge, hinge: ridge.HingeCrack, state: ridge.SectionState) -> list[Mark]:
    """The ridge with its flanges as ridge ice, the outline of the sheet that they stand for, and the crack."""
    half, top, under = beam.width / 2, beam.thickness, state.sheet_bottom
    flange, reach = half + hinge.transformed_flange, half + hinge.effective_flange
    return [
        box(-reach, reach, under, top, "Sheet that helps", fill=ICE["fill"], edge=palette.GHOST),
        box(-flange, flange, under, top, "The same, as ridge ice", fill=palette.SKY, edge=ICE["edge"]),
        box(-half, half, 0, top, **RIDGE_ICE),
        box(-half, half, state.crack_tip, top, "Cracked", fill="#f3c3a3", edge=palette.RED),
    ]


def section_picture(
    title: str,
    beam: ridge.Ridge,
    hinge: ridge.HingeCrack,
    state: ridge.SectionState,
    *,
    frame: tuple[float, float],
    aspect: float,
) -> Picture:
    """`frame` is how far the picture reaches to either side, and the thickest ridge that it holds."""
    reach, depth = frame
    axis = state.neutral_axis
    marks = [
        *section_marks(beam, hinge, state),
        Line([-9 * reach, 9 * reach], [axis, axis], color=palette.INK, style="dashed"),
        Label(reach, axis, "neutral axis", "below"),
    ]
    if state.crack_depth > 0:
        marks.append(Label(0, beam.thickness, f"crack {SIZE(state.crack_depth):2} deep", color=palette.RED))
    return Picture(title, Axis("Across the ridge", LENGTH, (-reach, reach)), height_axis(depth), marks, aspect=aspect)


def wedge(x: float, top: float, depth: float, opening: float) -> Shape:
    """An open crack."""
    return Shape(x + opening * np.array([-1, 1, 0]), [top, top, top - depth], fill=palette.RED, edge=palette.RED)


def given(sheet: IceSheet, beam: ridge.Ridge) -> Working:
    return Working(
        {
            "h": SIZE(sheet.thickness),
            "E": MODULUS(sheet.modulus),
            r"\sigma": STRESS(sheet.flexural_strength),
            r"\nu": NUMBER(sheet.poisson_ratio),
            r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
            "H": SIZE(beam.thickness),
            "W": SIZE(beam.width),
            "E_R": MODULUS(beam.modulus),
            r"\sigma_R": STRESS(beam.flexural_strength),
            r"\sigma_c": STRESS(beam.compressive_strength),
        }
    )


def flange_working(sheet: IceSheet, beam: ridge.Ridge, hinge: ridge.HingeCrack) -> Working:
    return (
        given(sheet, beam)
        .step(
            "Plate length of the sheet",
            r"\ell",
            r"\left(\frac{[[E]]\,[[h]]^3}{12(1-[[\nu]]^2)\,[[\gamma]]}\right)^{1/4}",
            SIZE(sheet.plate_length),
        )
        .step("Effective flange", "b", r"\frac{\sqrt{2}\,[[\ell]]}{1-[[\nu]]^2}", SIZE(hinge.effective_flange))
        .step("Modular ratio", "n", r"[[E]]/[[E_R]]", NUMBER(hinge.modular_ratio))
        .step("One flange, as ridge ice", "b_n", r"[[n]]\,[[b]]", SIZE(hinge.transformed_flange))
    )


def hinge_working(sheet: IceSheet, beam: ridge.Ridge, hinge: ridge.HingeCrack) -> Working:
    onset, final = hinge.onset, hinge.final
    working = (
        flange_working(sheet, beam, hinge)
        .step(
            "Neutral axis",
            "z",
            r"\frac{[[W]]\,[[H]]^2/2+2\,[[b_n]]\,[[h]]\,([[H]]-[[h]]/2)}{[[W]]\,[[H]]+2\,[[b_n]]\,[[h]]}",
            SIZE(onset.neutral_axis),
        )
        .step("Second moment, by parallel axes", "I", "", SECOND_MOMENT(onset.second_moment))
        .step("Foundation modulus", "k", r"[[\gamma]]\,([[W]]+2\sqrt{2}\,[[\ell]])", STRESS(hinge.foundation_modulus))
        .step(
            "Ridge length", r"\ell_R", r"\left(\frac{4\,[[E_R]]\,[[I]]}{[[k]]}\right)^{1/4}", SIZE(hinge.ridge_length)
        )
    )
    if hinge.first_damage == "ridge cracks":
        (
            working.step(
                "Load at the onset",
                "F_1",
                r"\frac{6.2\,[[\sigma_R]]\,[[I]]}{([[H]]-[[z]])\,[[\ell_R]]}",
                FORCE(hinge.onset_load),
            )
        )
    formula = {
        "ridge crushes": r"\frac{6.2\,[[\sigma_c]]\,[[I_2]]}{[[z_2]]\,[[\ell_R]]}",
        "sheet tears": r"\frac{6.2\,[[\sigma]]\,[[I_2]]}{[[n]]\,([[H]]-[[z_2]])\,[[\ell_R]]}",
    }[hinge.failure_mode]
    return (
        working.step(
            "Neutral axis at failure, from the balance of tension and compression", "z_2", "", SIZE(final.neutral_axis)
        )
        .step("Second moment of what is still whole", "I_2", "", SECOND_MOMENT(final.second_moment))
        .step(f"Load at which the {hinge.failure_mode}", "F_2", formula, FORCE(final.load))
        .step("The peak is the largest load on the way", "F", "", FORCE(hinge.peak_load))
    )
