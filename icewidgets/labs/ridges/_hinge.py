"""The cone pushes the ridge down, and the hinge cracks grow from onset to final failure."""

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Choice,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Points,
    Prediction,
    Preset,
    Rule,
    Shape,
    Slider,
    Values,
    View,
    marker,
    palette,
)
from icewidgets.kit.quantities import FORCE, LENGTH, MODULUS, MOMENT, NUMBER, STRESS
from icewidgets.labs._drawing import STRUCTURE, ice, roomy, water
from icewidgets.labs.ridges._shared import (
    RIDGE_FIELDS,
    RIDGE_ICE,
    SHEET_FIELDS,
    SIZE,
    height_axis,
    hinge_working,
    ice_of_run,
    section_picture,
    wedge,
)
from solvers import IceSheet, ridge

FIRST_CRACK = Prediction(
    "3-first-crack",
    "The top of a narrow ridge has just cracked. The sheet frozen to its sides is whole. As the cone pushes on, "
    "the load…",
    ["drops to nothing at once", "can never pass the load that opened the crack", "can climb higher still"],
    right=2,
    explanation="The sheet is weaker than the ridge, but it stretches more than twice as far before it breaks. It "
    "takes over the tension that the crack lets go, as the steel does in a concrete beam.",
)

_STAGES = np.concatenate([[0], np.linspace(1, 2, 21)])


def _ridge_picture(
    sheet: IceSheet, beam: ridge.Ridge, hinge: ridge.HingeCrack, state: ridge.SectionState, scale: float
) -> Picture:
    reach = scale * roomy(1.25 * hinge.ridge_length / scale, (2.2,))
    deepest = beam.thickness + hinge.bending(x=0, load=hinge.peak_load).deflection
    depth = scale * roomy(deepest / scale, (0.16, 0.25))
    side = reach * np.append(np.linspace(0, 1, 25), (2, 5))
    x = np.concatenate([-side[:0:-1], side])
    top = sheet.freeboard - hinge.bending(x=x, load=state.load).deflection
    contact, at_hinge = top[len(side) - 1], np.interp(hinge.hinge_distance, x, top)
    marks: list[Mark] = [
        *water(),
        Shape(reach * np.array([-0.2, -0.03, 0.03, 0.2]), contact + depth * np.array([1.3, 0, 0, 1.3]), **STRUCTURE),
        ice(x, top - beam.thickness, top, "Ridge", pin=True, **RIDGE_ICE),
        ice(x, top - sheet.thickness, top, "Sheet, frozen to its side"),
        wedge(0, contact - beam.thickness, -beam.thickness, 0.1 * (sheet.freeboard - contact) * reach / depth),
        Arrow(0, contact + 0.4 * depth, 0, contact, color=palette.RED),
        Label(-0.12 * reach, 0.36 * depth, f"load {FORCE(state.load)}", "left"),
        Label(0, contact - beam.thickness, "centre crack", "below"),
        Label(
            hinge.hinge_distance, max(at_hinge, 0), "hinge crack" if state.crack_depth else "hinge", color=palette.RED
        ),
    ]
    opening = 0.03 * reach * state.crack_depth / beam.thickness
    marks += [wedge(sense * hinge.hinge_distance, at_hinge, state.crack_depth, opening) for sense in (-1, 1)]
    return Picture(
        "The ridge, seen from the side",
        Axis("Along the ridge", LENGTH, (-reach, reach)),
        Axis("Height", SIZE, (-1.05 * depth, 0.5 * depth)),
        marks,
        aspect=4.8,
    )


def _stress_chart(beam: ridge.Ridge, state: ridge.SectionState, depth: float) -> Chart:
    crushing, cracking, tip = beam.compressive_strength, beam.flexural_strength, state.crack_tip
    under, top = state.sheet_bottom, state.sheet_top
    return Chart(
        "Stress at the hinge",
        Axis("Stress, tension positive", STRESS, (-1.12 * crushing, max(0.75 * crushing, 1.3 * cracking))),
        height_axis(depth),
        [
            Line(
                [-crushing] * 2 + [np.nan] + [cracking] * 2,
                [0, top, np.nan, 0, top],
                color=palette.GREY,
                style="dotted",
            ),
            Label(-0.9 * crushing, top, "crushes", color=palette.GREY),
            Label(cracking, top, "cracks", color=palette.GREY),
            Line(
                [0, state.bottom_stress, state.tip_stress, 0, 0, 0],
                [0, 0, tip, tip, top, 0],
                "In the ridge",
                color=palette.INK,
            ),
            Shape(
                [0, state.sheet_bottom_stress, state.sheet_top_stress, 0],
                [under, under, top, top],
                "In the sheet",
                fill=palette.SKY,
                edge=palette.BLUE,
            ),
        ],
    )


def _load_charts(hinge: ridge.HingeCrack, state: ridge.SectionState, stage: float, reach: float) -> list[Chart]:
    x = np.linspace(0, reach, 40)
    largest = max(hinge.onset.moment, hinge.final.moment)
    moments: list[Mark] = [
        Line(x, hinge.bending(x=x, load=state.load).moment, "Moment"),
        marker(hinge.hinge_distance, state.moment, "Hinge"),
    ]
    loads: list[Mark] = [
        Rule(y=hinge.detached_load, text="ridge alone"),
        Line(_STAGES, hinge.section(stage=_STAGES).load, "With the sheet"),
        Points(stage, state.load, color=palette.RED, size=110),
    ]
    return [
        Chart(
            "Bending moment",
            Axis("Distance from the cone", LENGTH, (0, reach)),
            Axis("Moment", MOMENT, (-0.1 * largest, 1.3 * largest)),
            moments,
        ),
        Chart(
            "Load as the crack grows",
            Axis("Stage", NUMBER, (0, 2.1), ticks={0: "no load", 1: "onset", 2: "failure"}),
            Axis("Load", FORCE),
            loads,
        ),
    ]


def _verdict(hinge: ridge.HingeCrack, state: ridge.SectionState, stage: float) -> str:
    if stage < 1:
        return f"Still whole: at {FORCE(state.load)} the top of the ridge has a tension of {STRESS(state.tip_stress)}."
    if hinge.first_damage != "ridge cracks":
        alone = (
            f" The ridge then stands alone, up to {FORCE(hinge.final_load)}."
            if hinge.final_load > hinge.final.load
            else ""
        )
        return f"No hinge crack opens: the {hinge.failure_mode} first, at {FORCE(hinge.onset_load)}.{alone}"
    if stage == 1:
        return "Onset: the top of the ridge has reached its flexural strength, and the sheet is still whole."
    if stage < 2:
        tension = STRESS(state.sheet_top_stress)
        return f"The crack is {SIZE(state.crack_depth)} deep, and the sheet's tension has risen to {tension}."
    ending = (
        "The sheet carries the load past that of the first crack."
        if hinge.final_load > hinge.onset_load
        else "The sheet cannot make up for the crack, so the peak came at the onset."
    )
    return f"Final failure: the {hinge.failure_mode}, at {FORCE(hinge.final_load)}. {ending}"


def _view(values: Values) -> View:
    scale = float(values.scale)
    sheet, beam = ridge.froude_scaled(
        IceSheet(**{name: values[name] for name in SHEET_FIELDS}),
        ridge=ridge.Ridge(**{name: values[f"ridge_{name}"] for name in RIDGE_FIELDS}),
        scale=scale,
    )
    hinge = ridge.hinge_crack(sheet, ridge=beam)
    state = hinge.section(stage=values.stage)
    if values.charts == "section":
        reach = scale * roomy((beam.width / 2 + hinge.effective_flange) / scale, (1.1,))
        depth = scale * roomy(values.ridge_thickness / 1.21, (0.1,))
        section = section_picture("The transformed section", beam, hinge, state, frame=(reach, depth), aspect=350 / 165)
        charts = [section, _stress_chart(beam, state, depth)]
    else:
        charts = _load_charts(hinge, state, values.stage, scale * roomy(3 * hinge.ridge_length / scale, (4,)))
    sizes = (
        f"At this scale the ridge is {SIZE(beam.thickness)} thick and {SIZE(beam.width)} wide, with a flexural "
        f"strength of {STRESS(beam.flexural_strength)}, in a sheet {SIZE(sheet.thickness)} thick."
    )
    return View(
        answers={
            "Peak load on the cone": FORCE(hinge.peak_load),
            "At the onset": FORCE(hinge.onset_load),
            "At final failure": FORCE(hinge.final_load),
            "Ridge alone": FORCE(hinge.detached_load),
        },
        verdict=_verdict(hinge, state, values.stage),
        picture=_ridge_picture(sheet, beam, hinge, state, scale),
        charts=charts,
        notes=[sizes] if scale > 1 else [],
        working=lambda: hinge_working(sheet, beam, hinge),
    )


def _run_values(index: int) -> dict[str, float]:
    sheet, beam = ice_of_run(index)
    return {name: getattr(sheet, name) for name in SHEET_FIELDS} | {
        f"ridge_{name}": getattr(beam, name) for name in RIDGE_FIELDS
    }


_START, _MORE = _run_values(1), "Strength and stiffness"
HINGE = Lab(
    key="3-hinge",
    title="Push the ridge down until it breaks",
    controls=[
        Slider("stage", "Stage: 1 onset, 2 failure", NUMBER, 2, 0, 2, step=0.04, play=True),
        Slider("ridge_width", "Ridge width", SIZE, _START["ridge_width"], 0.1, 1, step=0.01, limits=(0.02, 100)),
        Slider("ridge_thickness", "Ridge thickness", SIZE, _START["ridge_thickness"], 0.05, 0.12, limits=(0.01, 30)),
        Slider("thickness", "Sheet thickness", SIZE, _START["thickness"], 0.01, 0.05, limits=(0.002, 5)),
        Choice("scale", "Size", {"1": "as set above", "30": "enlarged 30 times"}, "1"),
        Choice("charts", "Charts", {"section": "Section and stress", "load": "Moment and load"}, "section"),
        Slider(
            "flexural_strength",
            "Sheet: flexural strength",
            STRESS,
            _START["flexural_strength"],
            5e3,
            80e3,
            group=_MORE,
            limits=(1e3, 5e6),
        ),
        Slider("modulus", "Sheet: modulus", MODULUS, _START["modulus"], 10e6, 140e6, group=_MORE, limits=(1e6, 2e10)),
        Slider(
            "ridge_flexural_strength",
            "Ridge: flexural strength",
            STRESS,
            _START["ridge_flexural_strength"],
            40e3,
            150e3,
            group=_MORE,
            limits=(1e3, 5e6),
        ),
        Slider(
            "ridge_compressive_strength",
            "Ridge: crushing strength",
            STRESS,
            _START["ridge_compressive_strength"],
            80e3,
            300e3,
            group=_MORE,
            limits=(1e3, 2e7),
        ),
        Slider(
            "ridge_modulus",
            "Ridge: modulus",
            MODULUS,
            _START["ridge_modulus"],
            50e6,
            350e6,
            group=_MORE,
            limits=(1e6, 2e10),
        ),
    ],
    presets=[
        Preset(
            "CONE10 run 2: the sheet tears",
            {},
            "The report gives 137 N alone, 251 N at the onset and 310 N at failure. The test gave 269 N.",
        ),
        Preset(
            "CONE10 run 1: the ridge crushes",
            _run_values(0),
            "The report gives 75 N alone, 182 N at the onset and 247 N at failure. The test gave 213 N.",
        ),
        Preset(
            "CONE10 run 14: a wide ridge",
            _run_values(11),
            "The report gives 398 N alone, 497 N at the onset and 321 N at failure. The test gave 474 N.",
        ),
        Preset(
            "Full scale: run 2 enlarged 30 times",
            {"scale": "30"},
            "The scale is an illustration; the report names none.",
        ),
    ],
    view=_view,
)
