"""The exercises of chapter 3."""

from icewidgets.kit import Draw, Exercise, Problem, Working
from icewidgets.kit.quantities import FORCE, LENGTH, MODULUS, NUMBER, SECOND_MOMENT, STRESS, THICKNESS, UNIT_WEIGHT
from icewidgets.labs.ridges._shared import RUNS, SIZE, flange_working, given, hinge_working
from solvers import IceSheet, ridge


def _case(draw: Draw) -> tuple[IceSheet, ridge.Ridge, ridge.HingeCrack]:
    sheet = IceSheet(thickness=draw.number(1, 1.4, 0.1), flexural_strength=0.7e6, modulus=draw.number(1e9, 1.5e9, 1e8))
    beam = ridge.Ridge(
        thickness=draw.number(3, 4, 0.2),
        width=draw.number(6, 12, 1),
        modulus=draw.number(4e9, 5e9, 5e8),
        flexural_strength=draw.number(0.8e6, 1.2e6, 1e5),
        compressive_strength=3e6,
    )
    return sheet, beam, ridge.hinge_crack(sheet, ridge=beam)


def _size(beam: ridge.Ridge) -> str:
    return f"A ridge is {LENGTH(beam.thickness)} thick and {LENGTH(beam.width)} wide"


def _lone_ridge(draw: Draw) -> Problem:
    sheet, beam, hinge = _case(draw)
    load = hinge.detached_load
    return Problem(
        question=f"{_size(beam)}, with a flexural strength of {STRESS(beam.flexural_strength)} and a modulus of "
        f"{MODULUS(beam.modulus)}. It floats alone in water of unit weight {UNIT_WEIGHT(sheet.water_unit_weight)}. "
        f"What vertical load opens its hinge cracks?",
        answer=FORCE(load),
        slips={
            "That is half the load. Both halves of the ridge push back, and y is H/2, not H.": load / 2,
            "That takes γ for k. The springs under a beam grow with its width: k = γW.": load / beam.width**0.25,
            "The 4 is missing under the root of the ridge length.": load * 2**0.5,
        },
        hint="Find I = WH³/12 and k = γW, then the ridge length. The top fibre is H/2 from the neutral axis.",
        working=given(sheet, beam)
        .step("Second moment", "I", r"[[W]]\,[[H]]^3/12", SECOND_MOMENT(hinge.detached_second_moment))
        .step(
            "Ridge length",
            r"\ell_R",
            r"\left(\frac{4\,[[E_R]]\,[[I]]}{[[\gamma]]\,[[W]]}\right)^{1/4}",
            LENGTH(hinge.detached_length),
        )
        .step("Load", "F", r"\frac{6.2\,[[\sigma_R]]\,[[I]]}{([[H]]/2)\,[[\ell_R]]}", FORCE(load)),
    )


def _flange(draw: Draw) -> Problem:
    sheet, beam, hinge = _case(draw)
    return Problem(
        question=f"A sheet {THICKNESS(sheet.thickness)} thick, with E = {MODULUS(sheet.modulus)} and ν = 1/3, "
        f"floats in water of unit weight {UNIT_WEIGHT(sheet.water_unit_weight)}. It is frozen to a ridge whose "
        f"modulus is {MODULUS(beam.modulus)}. How wide is one flange of the transformed section?",
        answer=SIZE(hinge.transformed_flange),
        slips={
            "That is the flange of sheet ice. Multiply by n to turn it into ridge ice.": hinge.effective_flange,
            "The ratio n is upside down: softer ice makes a narrower flange.": hinge.effective_flange
            / hinge.modular_ratio,
            "That is both flanges together.": 2 * hinge.transformed_flange,
        },
        hint="Find the plate length ℓ, then the effective flange b, and multiply by the modular ratio n.",
        working=flange_working(sheet, beam, hinge),
    )


def _neutral_axis(draw: Draw) -> Problem:
    sheet, beam, hinge = _case(draw)
    axis = hinge.onset.neutral_axis
    return Problem(
        question=f"{_size(beam)}. On each side, flush with its top, is a transformed flange "
        f"{LENGTH(hinge.transformed_flange)} wide and {LENGTH(sheet.thickness)} thick. How far above the ridge's "
        f"underside is the neutral axis?",
        answer=SIZE(axis),
        slips={
            "That is the middle of the ridge. The flanges draw the axis upward.": beam.thickness / 2,
            "That is measured from the top.": beam.thickness - axis,
        },
        hint="The neutral axis passes through the centroid. Each flange has its own centroid at H − h/2.",
        working=hinge_working(sheet, beam, hinge).until("z"),
        tolerance=0.01,
    )


def _onset(draw: Draw) -> Problem:
    sheet, beam, hinge = _case(draw)
    onset = hinge.onset
    return Problem(
        question=f"{_size(beam)}, with a flexural strength of {STRESS(beam.flexural_strength)} and a modulus of "
        f"{MODULUS(beam.modulus)}. It is frozen into a sheet of plate length {LENGTH(sheet.plate_length)}, in "
        f"water of unit weight {UNIT_WEIGHT(sheet.water_unit_weight)}. The transformed section has I = "
        f"{SECOND_MOMENT(onset.second_moment)} and a neutral axis {LENGTH(onset.neutral_axis)} above the "
        f"underside. At what load does it first crack?",
        answer=FORCE(onset.load),
        slips={
            "That takes y to the underside. The crack opens at the top, so y = H − z.": onset.load
            * (beam.thickness / onset.neutral_axis - 1),
            "That is the load on one half of the ridge.": onset.load / 2,
        },
        hint="Find k with the sheet, then the ridge length. The top of the ridge is H − z from the neutral axis.",
        working=hinge_working(sheet, beam, hinge).until("F_1"),
    )


def _full_scale(draw: Draw) -> Problem:
    index, scale = draw.choice(range(len(RUNS.load))), draw.number(22, 40, 2)
    load = RUNS.load[index]
    return Problem(
        question=f"In {RUNS.series[index]} run {RUNS.run[index]} a ridge {SIZE(RUNS.ridge.thickness[index])} thick "
        f"broke under {FORCE(load)}. Take it as a true model at a scale of 1 to {NUMBER(scale)}. What is the load "
        f"at full size?",
        answer=FORCE(load * scale**3),
        slips={
            "That scales the area only. The strength is λ times as large too.": load * scale**2,
            "That scales the load like a length.": load * scale,
        },
        hint="A force is a stress times an area, and at full size both lengths and stresses are λ times as large.",
        working=Working({r"\lambda": NUMBER(scale), "F_m": FORCE(load)}).step(
            "Scaled up", "F", r"[[\lambda]]^3\,[[F_m]]", FORCE(load * scale**3)
        ),
    )


LONE_RIDGE = Exercise("3-lone-ridge", "A ridge on its own", _lone_ridge)
FLANGE = Exercise("3-flange", "The width of a flange", _flange)
NEUTRAL_AXIS = Exercise("3-neutral-axis", "Find the neutral axis", _neutral_axis)
ONSET = Exercise("3-onset", "The first crack", _onset)
FULL_SCALE = Exercise("3-full-scale", "From the basin to the sea", _full_scale)
