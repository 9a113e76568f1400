"""A seiche lifts the sheet round a frozen-in pile until it cracks."""

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Mark,
    Picture,
    Prediction,
    Preset,
    Rule,
    Slider,
    Values,
    View,
    box,
    marker,
    palette,
)
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, PERCENT, STRESS, THICKNESS
from icewidgets.labs._drawing import ICE, STRUCTURE, WATER, roomy
from icewidgets.labs._guide import FOOT, INCH, MODULUS_CONTROL, sheet_of
from icewidgets.labs.uplift import _shared
from solvers import IceSheet
from solvers.harbor import uplift

HOW_MUCH_RISE = Prediction(
    "6d-how-much-rise",
    f"A steel pile is frozen into {THICKNESS(24 * INCH):2} of ice. How far must the water rise to pull on it with "
    f"{FORCE(147e3)}, the weight of 15 tonnes?",
    [f"About {DISPLACEMENT(0.02):1}", f"About {DISPLACEMENT(0.2):1}", f"About {LENGTH(2):1}"],
    right=0,
    explanation="The sheet is so stiff that the pile holds down a dimple tens of metres across. Even a very "
    "shallow dimple of that size displaces many tonnes of water.",
)

_CYCLE = np.linspace(0, 1, 81)


def _picture(
    sheet: IceSheet, values: Values, distance: np.ndarray, elevation: np.ndarray, force: float | None
) -> Picture:
    """`force` is None once the sheet has cracked."""
    reach, size = distance[-4], roomy(values.amplitude, (0.03, 0.1, 0.25))
    rise, drawn = values.amplitude * np.sin(2 * np.pi * values.progress), size * (0.25 + 0.6 * min(sheet.thickness, 1))
    # The pile and its collar are widened, or they would be a hairline.
    pile, collar = 0.012 * reach * (0.6 + min(values.diameter, 2)), 0.012 * reach * (1.6 + min(values.diameter, 2))
    x = np.maximum(distance, collar)
    marks: list[Mark] = [Rule(y=0, style="dotted")]
    for side in (-1, 1):
        marks += _shared.afloat(side * x, elevation - drawn, elevation, -3 * size)
    marks += [
        box(-collar, collar, -3 * size, -drawn, fill=WATER),
        box(-collar, collar, -1.2 * drawn, 0.1 * drawn, **ICE),
        box(-pile, pile, -3 * size, 1.2 * size, **STRUCTURE),
        Line(
            np.concatenate([-x[::-1], [np.nan], x]),
            np.concatenate([elevation[::-1], [np.nan], elevation]),
            "Top of the ice",
            color=palette.INK,
            width=1,
        ),
        Label(
            0.98 * reach,
            rise + 0.3 * size,
            f"water {'up' if rise >= 0 else 'down'} {DISPLACEMENT(round(abs(rise), 5))}",
            "left",
        ),
    ]
    if force is None:
        marks += [
            Line([side * collar] * 2, [-1.2 * drawn, 0.1 * drawn], color=palette.RED, width=3) for side in (-1, 1)
        ]
        marks.append(Label(collar, 1.5 * size, "cracked round the collar", "right", color=palette.RED))
    elif force:
        ends = (1.25 * size, 2 * size)[:: 1 if force > 0 else -1]
        marks += [
            Arrow(0, ends[0], 0, ends[1], color=palette.RED),
            Label(0, 1.6 * size, f"{FORCE(abs(force))}", "right", color=palette.RED),
        ]
    return Picture(
        "The sheet round the pile (pile and thickness not to scale)",
        Axis("Distance from the pile", LENGTH, (-reach, reach)),
        Axis("Rise", DISPLACEMENT, (-2 * size, 2.1 * size)),
        marks,
        aspect=4.4,
    )


def _view(values: Values) -> View:
    sheet, radius = sheet_of(values), _shared.collar_radius(values)
    limits = uplift.pile_limits(sheet, radius=radius)
    cracks = values.amplitude > limits.first_crack_rise
    crack_time = np.arcsin(limits.first_crack_rise / values.amplitude) / (2 * np.pi) if cracks else 1
    cracked, rise = (
        bool(values.progress > crack_time),
        round(values.amplitude * np.sin(2 * np.pi * values.progress), 12),
    )
    reach = roomy(3.5 * sheet.plate_length + radius, (60,))
    distance = radius + (reach - radius) * np.append(np.linspace(0, 1, 40) ** 2, [1.5, 3, 10])
    profile = uplift.pile_profile(
        sheet, radius=radius, water_rise=limits.first_crack_rise if cracked else rise, distance=distance
    )
    force = None if cracked else limits.stiffness * rise
    held = limits.stiffness * values.amplitude * np.sin(2 * np.pi * _CYCLE)
    top = roomy(1.15 * limits.first_crack_force, (2.5e5, 5e5))
    history: list[Mark] = [
        Rule(y=limits.first_crack_force, text="first crack"),
        Line(_CYCLE, held, "If it held" * cracks, color=palette.GREY, style="dotted", pin=False),
        Line(
            crack_time * _CYCLE,
            limits.stiffness * values.amplitude * np.sin(2 * np.pi * crack_time * _CYCLE),
            "Uncracked sheet",
        ),
        marker(min(values.progress, crack_time), limits.first_crack_force if force is None else force, ""),
    ]
    if cracked:
        verdict = (
            f"The sheet has cracked, and is drawn afloat again. If it cracks along radii instead, or jams on "
            f"the collar, the pull can go on growing towards {FORCE(limits.wedge_force)}."
        )
    else:
        fate = (
            "This seiche will crack it."
            if cracks
            else "This seiche never cracks it, so the pile is pulled and pushed in every cycle."
        )
        verdict = (
            f"The sheet is a spring: each {DISPLACEMENT(0.01)} of rise adds {FORCE(0.01 * limits.stiffness)}. {fate}"
        )
    return View(
        answers={
            "Uplift at the first crack": FORCE(limits.first_crack_force),
            "Rise that causes it": DISPLACEMENT(limits.first_crack_rise),
            "Uplift now": "cracked" if force is None else FORCE(force),
        },
        verdict=verdict,
        picture=_picture(
            sheet, values, distance, np.full_like(distance, rise) if cracked else profile.elevation, force
        ),
        charts=[
            Chart(
                "Force on the pile",
                Axis("Time through the cycle", PERCENT, (0, 1)),
                Axis("Uplift", FORCE, (-top, top)),
                history,
            ),
            Chart(
                "Stress in the underside" + " as it cracked" * cracked,
                Axis("Distance from the pile", LENGTH, (0, reach / 3)),
                Axis("Radial tension", STRESS, (-1.1 * sheet.flexural_strength, 1.4 * sheet.flexural_strength)),
                [
                    Rule(y=sheet.flexural_strength, text="flexural strength"),
                    Line(distance, profile.stress, "Bending stress"),
                ],
            ),
        ],
        cautions=_shared.weak_ice(values),
        working=lambda: _shared.pile_working(sheet, values.diameter / 2, radius, limits),
    )


SEICHE = Lab(
    key="6d-seiche",
    title="A seiche lifts the sheet",
    controls=[
        Slider("progress", "Time through the cycle", PERCENT, 0.1, 0, 1, step=0.01, play=True),
        Slider(
            "amplitude", "Greatest rise of the water", DISPLACEMENT, 0.025, 0.005, 0.1, step=0.001, limits=(0.001, 1)
        ),
        _shared.THICKNESS_CONTROL,
        _shared.DIAMETER_CONTROL,
        _shared.MATERIAL_CONTROL,
        _shared.STRENGTH_CONTROL,
        MODULUS_CONTROL,
    ],
    presets=[
        Preset("The guide's example", {}, "The guide gives 33 kip (147 kN) at the first crack."),
        Preset("A ripple", {"amplitude": 0.015, "progress": 0.25}, "Too small to crack this sheet."),
        Preset(
            "Ontonagon harbor",
            {"amplitude": 0.8 * FOOT, "progress": 0.01},
            "The largest amplitude that Hodek and Doud observed there, 0.8 ft.",
        ),
    ],
    view=_view,
)
