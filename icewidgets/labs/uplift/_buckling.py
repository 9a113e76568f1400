"""A sheet pushed against a structure buckles or crushes, whichever is easier."""

from dataclasses import replace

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
    Shape,
    Slider,
    Values,
    View,
    Working,
    box,
    marker,
    palette,
)
from icewidgets.kit.quantities import FORCE, LENGTH, STRESS, THICKNESS
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy
from icewidgets.labs._guide import FOOT, INCH, MODULUS_CONTROL, PSI, plate_working
from icewidgets.labs.uplift import _shared
from solvers import IceSheet
from solvers.harbor import uplift

WHAT_BUCKLES = Prediction(
    "6d-what-buckles",
    "Wind drives a sheet against a structure. When is it most likely to buckle before it crushes?",
    ["Thin ice on a narrow pile", "Thin ice on a long wall", "Thick ice on a narrow pile", "Thick ice on a long wall"],
    right=1,
    explanation="Thin ice is slender, like a thin strut. And in front of a pile the stress spreads out into the "
    "sheet at once, whereas in front of a wall the whole sheet stays squeezed.",
)


def buckling_working(sheet: IceSheet, width: float, strength: float, limit: uplift.HorizontalLimit) -> Working:
    return (
        plate_working(sheet, {"b": LENGTH(width), r"\sigma_c": STRESS(strength)})
        .step(
            "Buckling",
            "P_b",
            r"[[\gamma]]\,[[\ell]]^3\left(\frac{[[b]]}{[[\ell]]}+\frac{3.32}{1+0.25\,[[b]]/[[\ell]]}\right)",
            FORCE(limit.buckling_force),
        )
        .step("Crushing", "P_c", r"[[\sigma_c]]\,[[b]]\,[[h]]", FORCE(limit.crushing_force))
        .step("The lesser governs", "P", r"\min([[P_b]],\ [[P_c]])", FORCE(limit.force))
    )


def _picture(sheet: IceSheet, limit: uplift.HorizontalLimit) -> Picture:
    reach, size = roomy(6 * sheet.plate_length, (50, 100)), roomy(sheet.thickness, (0.5, 1))
    x, buckles = reach * np.linspace(0, 1, 80), limit.regime == "buckling"
    # The wavelength, 2πℓ, is that of a buckled strip. The height and the decay are only drawn.
    wave = 0.6 * size * np.cos(x / sheet.plate_length) * np.exp(-x / (5 * sheet.plate_length)) * buckles
    marks: list[Mark] = [
        *_shared.afloat(x, wave - sheet.draft, wave + sheet.freeboard, -2 * size),
        box(-0.06 * reach, 0, -2 * size, size, **STRUCTURE),
        Arrow(0.97 * reach, 0.45 * size, 0.8 * reach, 0.45 * size, color=palette.RED),
        Label(0.97 * reach, 0.75 * size, f"{FORCE(limit.force)}", "left", color=palette.RED),
        Label(0.06 * reach, 0.85 * size, "the sheet buckles" if buckles else "the edge crushes", "right"),
    ]
    for piece in range(0 if buckles else 12):
        corners = np.exp(1j * (piece + np.array([0, 1.9, 3.3, 4.9])))
        level = np.interp(piece, [0, 11], [-sheet.draft - 0.2 * size, 0.3 * size])
        marks.append(
            Shape(
                reach * (0.011 + 0.016 * (piece % 2) + 0.011 * corners.real), level + 0.11 * size * corners.imag, **ICE
            )
        )
    return Picture(
        "How it fails (a sketch)",
        Axis("Distance from the structure", LENGTH, (-0.06 * reach, reach)),
        Axis("Level", THICKNESS, (-1.3 * size, 1.1 * size)),
        marks,
        aspect=4.4,
    )


def _view(values: Values) -> View:
    sheet = IceSheet(thickness=values.thickness, flexural_strength=_shared.STRONG_ICE, modulus=values.modulus)
    strength = values.crushing_strength
    limit = uplift.horizontal_limit(sheet, width=values.width, crushing_strength=strength)
    widths = np.geomspace(min(0.3, values.width), max(300, values.width), 50)
    pressure = uplift.horizontal_limit(sheet, width=widths, crushing_strength=strength).buckling_pressure
    needs = f"Buckling needs a pressure of {STRESS(limit.buckling_pressure)}"
    return View(
        answers={
            "Horizontal force": FORCE(limit.force),
            "To buckle": FORCE(limit.buckling_force),
            "To crush": FORCE(limit.crushing_force),
        },
        verdict=f"{needs}, less than the crushing strength, so the sheet buckles."
        if limit.regime == "buckling"
        else f"{needs}, but the ice crushes first, at {STRESS(strength)}.",
        picture=_picture(sheet, limit),
        charts=[
            Chart(
                "The lower curve governs",
                Axis("Width of the structure", LENGTH, (widths[0], widths[-1]), log=True),
                Axis("Pressure", STRESS, (min(3e5, 0.8 * pressure[-1], strength), max(3e7, 1.2 * strength)), log=True),
                [
                    Line(widths, pressure, "Buckling"),
                    Line(widths[[0, -1]], [strength] * 2, "Crushing", color=palette.GREEN, style="dashed"),
                    marker(values.width, min(limit.buckling_pressure, strength)),
                ],
            )
        ],
        notes=[
            "The buckling formula tends to that of an edge that is free to lift. An edge that is frozen to the "
            "structure can carry more."
        ],
        working=lambda: buckling_working(sheet, values.width, strength, limit),
    )


BUCKLING = Lab(
    key="6d-buckling",
    title="Buckle or crush",
    controls=[
        replace(_shared.THICKNESS_CONTROL, default=6 * INCH, low=0.05),
        Slider("width", "Width of the structure", LENGTH, 100 * FOOT, 0.3, 300, log=True, limits=(0.05, 2000)),
        Slider("crushing_strength", "Crushing strength", STRESS, 300 * PSI, 0.5e6, 4e6, limits=(1e5, 1e7)),
        MODULUS_CONTROL,
    ],
    presets=[
        Preset("The guide's wall", {}, "The guide gives 996 kip (4430 kN) and 138 psi, with ℓ rounded to 11.9 ft."),
        Preset(
            "The same ice on a pile",
            {"width": 12 * INCH},
            "Narrow structures can feel more than the plain crushing strength: see chapter 4.",
        ),
    ],
    view=_view,
)
