"""Ice that lifts a long wall, and ice left hanging between piles."""

from dataclasses import replace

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
    Prediction,
    Preset,
    Rule,
    Slider,
    Span,
    Values,
    View,
    Working,
    box,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import AREA, DISPLACEMENT, FORCE, LENGTH, LINE_FORCE, THICKNESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE, STRUCTURE, WATER, roomy
from icewidgets.labs._guide import MODULUS_CONTROL, plate_working, sheet_of
from icewidgets.labs.uplift import _shared
from solvers import IceSheet
from solvers.harbor import uplift

WALL_OR_PILE = Prediction(
    "6d-wall-or-pile",
    "The same sheet is frozen to a pile and to a long wall. Which is pulled harder on each metre of its edge "
    "before the ice cracks?",
    ["The pile", "The wall", "Both equally"],
    right=0,
    explanation="A metre of wall holds down only the strip of ice in front of it. A pile holds down a whole circle "
    "of ice, and all that load funnels into a ring a metre or two long.",
)


def wall_working(sheet: IceSheet, limit: uplift.WallLimit) -> Working:
    return (
        plate_working(sheet, {})
        .step(
            "Uplift when the sheet cracks",
            "p",
            r"\frac{\sqrt{2}\,[[\sigma]]\,[[h]]^2}{6\,[[\ell]]}",
            LINE_FORCE(limit.line_force),
        )
        .step(
            "Rise that causes it",
            r"\delta",
            r"\frac{[[p]]}{\sqrt{2}\,[[\gamma]]\,[[\ell]]}",
            DISPLACEMENT(limit.water_rise),
        )
    )


def drag_working(sheet: IceSheet, area: float, fall: float) -> Working:
    given = {
        r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
        "S": AREA(area),
        "d": THICKNESS(sheet.draft),
        r"\delta": THICKNESS(fall),
    }
    force = FORCE(uplift.down_drag(sheet, tributary_area=area, water_fall=fall))
    return Working(given).step(
        "Buoyancy lost, up to the whole draft d", "P", r"[[\gamma]]\,[[S]]\,\min([[\delta]],\ [[d]])", force
    )


def _wall_view(values: Values) -> View:
    sheet = sheet_of(values)
    limit = uplift.wall_limit(sheet)
    cracked, share = values.rise > limit.water_rise, min(values.rise / limit.water_rise, 1)
    reach, size = roomy(5 * sheet.plate_length, (80,)), roomy(values.rise, (0.15,))
    x, drawn = reach * np.append(np.linspace(0, 1, 50) ** 1.3, [3, 10]), size * (0.15 + 0.4 * min(sheet.thickness, 1))
    top = (
        np.full_like(x, values.rise)
        if cracked
        else uplift.wall_profile(sheet, water_rise=values.rise, distance=x).elevation
    )
    words = "cracked along the wall" if cracked else f"{LINE_FORCE(share * limit.line_force)}"
    marks: list[Mark] = [
        Rule(y=0, style="dotted"),
        *_shared.afloat(x, top - drawn, top, -size),
        Line(x, top, "Top of the ice", color=palette.INK, width=1),
        box(-0.05 * reach, 0, -size, 1.1 * size, **STRUCTURE),
        Arrow(-0.025 * reach, 0, -0.025 * reach, 0 if cracked else share * size, color=palette.RED),
        Label(0, 1.25 * size, words, "right", color=palette.RED),
    ]
    radii = np.geomspace(0.15, 300, 50)
    with quietly():
        around = uplift.pile_limits(sheet, radius=radii).first_crack_force / (2 * np.pi * radii)
    return View(
        answers={
            "Uplift at the first crack": LINE_FORCE(limit.line_force),
            "Rise that causes it": DISPLACEMENT(limit.water_rise),
        },
        verdict="The sheet has cracked along the wall, which caps the uplift."
        if cracked
        else "The wall holds down a strip of ice a few plate lengths wide, and the uplift grows in step with the rise.",
        picture=Picture(
            "The sheet beside a wall (thickness not to scale)",
            Axis("Distance from the wall", LENGTH, (-0.05 * reach, reach)),
            Axis("Rise", DISPLACEMENT, (-0.7 * size, 1.45 * size)),
            marks,
            aspect=4.4,
        ),
        charts=[
            Chart(
                "From a pile to a wall: first-crack uplift on each length of edge",
                Axis("Radius of a round structure", LENGTH, (radii[0], radii[-1]), log=True),
                Axis("Uplift", LINE_FORCE, log=True),
                [
                    Line(radii, around, "Round structure"),
                    Line(radii[[0, -1]], [limit.line_force] * 2, "Straight wall", color=palette.GREEN, style="dashed"),
                ],
            )
        ],
        cautions=_shared.weak_ice(values),
        working=lambda: wall_working(sheet, limit),
    )


def _drag_view(values: Values) -> View:
    sheet, spacing = sheet_of(values), values.spacing
    falls = np.array([0, sheet.draft, max(1.2, values.fall, sheet.draft)])
    *curve, force = uplift.down_drag(sheet, tributary_area=spacing**2, water_fall=np.append(falls, values.fall))
    frame, reach = roomy(max(values.fall, sheet.thickness), (1.25,)), roomy(1.5 * spacing, (12,))
    marks: list[Mark] = [
        Span(y=(None, -values.fall), fill=WATER),
        Rule(y=0, style="dotted"),
        box(-reach, reach, -sheet.draft, sheet.freeboard, **ICE),
        box(
            -spacing / 2,
            spacing / 2,
            -sheet.draft,
            sheet.freeboard,
            "Carried by the middle pile",
            fill=palette.TINTS[1],
            edge=ICE["edge"],
        ),
        *(
            box(x - 0.15, x + 0.15, -2 * frame, 0.25 * frame, **STRUCTURE)
            for x in spacing * np.arange(-6, 7)
            if abs(x) < reach
        ),
        Arrow(0, 0.7 * frame, 0, 0.26 * frame, color=palette.RED),
        Label(0, 0.52 * frame, f"{FORCE(force)}", "right", color=palette.RED),
    ]
    hanging = values.fall >= sheet.draft
    return View(
        answers={"Down-drag now": FORCE(force), "With all buoyancy lost": FORCE(curve[1])},
        verdict="The ice hangs clear of the water, and the pile carries its whole weight. The guide advises "
        "allowing for this."
        if hanging
        else f"The ice has lost part of its buoyancy. It hangs clear once the water has fallen by its draft, "
        f"{THICKNESS(sheet.draft)}.",
        picture=Picture(
            "Ice hanging on a grid of piles",
            Axis("Distance", LENGTH, (-reach, reach)),
            Axis("Level", THICKNESS, (-1.2 * frame, 0.75 * frame)),
            marks,
            aspect=4.4,
        ),
        charts=[
            Chart(
                "Down-drag on an inner pile",
                Axis("Fall of the water", THICKNESS, (0, falls[-1])),
                Axis("Force", FORCE, (0, roomy(1.05 * curve[1], (3e5, 6e5)))),
                [Line(falls, curve, "Down-drag"), marker(values.fall, force)],
            )
        ],
        notes=[
            "A pile at the edge of the group also carries the sheet beyond it: check it against the first crack "
            "and the wedges too."
        ],
        working=lambda: drag_working(sheet, spacing**2, values.fall),
    )


def _is_wall(values: Values) -> bool:
    return bool(values.case == "wall")


WALLS = Lab(
    key="6d-walls",
    title="Walls and hanging ice",
    controls=[
        Choice("case", "Case", {"wall": "Water rises at a wall", "drag": "Water falls among piles"}, "wall"),
        _shared.THICKNESS_CONTROL,
        Slider(
            "rise",
            "Rise of the water",
            DISPLACEMENT,
            0.07,
            0,
            0.15,
            step=0.002,
            limits=(0, 1),
            play=True,
            when=_is_wall,
        ),
        Slider(
            "fall",
            "Fall of the water",
            THICKNESS,
            0.3,
            0,
            1.2,
            step=0.02,
            limits=(0, 5),
            play=True,
            when=lambda values: not _is_wall(values),
        ),
        Slider(
            "spacing",
            "Spacing of the piles",
            LENGTH,
            5,
            2,
            8,
            step=0.1,
            limits=(1, 20),
            when=lambda values: not _is_wall(values),
        ),
        replace(_shared.STRENGTH_CONTROL, when=_is_wall),
        replace(MODULUS_CONTROL, when=_is_wall),
    ],
    presets=[
        Preset("The guide's wall", {}, "The guide gives 803 lbf/ft (11.7 kN/m) at a rise of 0.27 ft."),
        Preset(
            "A severe seiche, falling",
            {"case": "drag", "fall": 1.0},
            "The guide reports changes of a metre within a few hours.",
        ),
    ],
    view=lambda values: _wall_view(values) if _is_wall(values) else _drag_view(values),
)
