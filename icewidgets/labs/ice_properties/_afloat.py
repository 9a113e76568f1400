"""A sheet afloat: draft, freeboard, flooding under snow, and the lengths over which it spreads a load."""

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
    Points,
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
)
from icewidgets.kit.quantities import DENSITY, LENGTH, MODULUS, NUMBER, SMALL_LENGTH, THICKNESS, UNIT_WEIGHT
from icewidgets.labs._drawing import ICE, SNOW, roomy, water
from solvers import IceSheet, properties

SNOW_LOAD = Prediction(
    "1a-snow-load",
    f"Lake ice {SMALL_LENGTH(0.4)} thick is buried by settled snow, a third as dense as ice. Its top goes under "
    f"the water line once the snow is…",
    [
        f"about {SMALL_LENGTH(0.11):2} deep",
        f"about {SMALL_LENGTH(0.4):2} deep",
        f"about {SMALL_LENGTH(1.2):2} deep",
        "never: ice floats",
    ],
    right=0,
    explanation="Only a twelfth of the sheet stands above the water, and that is all the buoyancy it has to spare. "
    "One good snowfall uses it up.",
)

_TABLE = properties.plate_length_table()
_TABLE_MODULUS = _TABLE.modulus[np.abs(_TABLE.modulus - 5e9).argmin()]


def _afloat(values: Values, snow_depth: float | np.ndarray) -> properties.Flotation:
    return properties.flotation(
        thickness=values.thickness,
        snow_depth=snow_depth,
        snow_density=values.snow_density,
        density=values.density,
        water_density=values.water_density,
    )


def _picture(values: Values, afloat: properties.Flotation) -> Picture:
    top, bottom = float(afloat.freeboard), -float(afloat.draft)
    frame = roomy(max(values.thickness, 2 * values.snow_depth), (0.5, 1))
    marks: list[Mark] = [*water(), box(2.6, 7.4, bottom, top, pin=True, **ICE)]
    if values.snow_depth > 0:
        marks.append(box(2.6, 7.4, top, top + values.snow_depth, fill="#e9edf1", edge=SNOW["edge"]))
        marks.append(Label(5, top + values.snow_depth, f"snow {SMALL_LENGTH(values.snow_depth)}"))
    if afloat.flooded:
        marks.append(box(2.6, 7.4, top, 0, "Slush", fill=palette.SKY))
    marks += [
        Label(5, (top + bottom) / 2, "ice", "center"),
        Arrow(2.4, 0, 2.4, bottom, both=True),
        Label(2.35, bottom / 2, "draft", "left"),
        Line([7.4, 8], [top, top], color=palette.INK, width=1),
        Label(8, top, "ice top", "right"),
        Label(0.1, 0, "water line", color=palette.BLUE),
    ]
    return Picture(
        "Section through the sheet",
        Axis("", limits=(0, 10), ticks={}),
        Axis("Height", SMALL_LENGTH, (-1.15 * frame, 0.65 * frame)),
        marks,
        scale="free",
    )


def _freeboard_chart(values: Values, afloat: properties.Flotation) -> Chart:
    deepest = roomy(values.snow_depth, (0.4,))
    snow = np.sort(np.append(np.linspace(0, deepest, 21), min(afloat.flooding_snow_depth, deepest)))
    return Chart(
        "Freeboard under snow",
        Axis("Snow depth", SMALL_LENGTH, (0, deepest)),
        Axis("Freeboard", SMALL_LENGTH),
        [
            Span(y=(None, 0), label="Flooded"),
            Rule(y=0),
            Line(snow, _afloat(values, snow).freeboard, "Freeboard"),
            marker(values.snow_depth, afloat.freeboard, ""),
        ],
    )


def _length_chart(sheet: IceSheet) -> Chart:
    thickest = roomy(float(sheet.thickness), (1.25,))
    sweep, printed = replace(sheet, thickness=np.linspace(0.002, thickest, 40)), _TABLE.modulus == _TABLE_MODULUS
    return Chart(
        "Characteristic lengths",
        Axis("Ice thickness", THICKNESS, (0, thickest)),
        Axis("Length", LENGTH),
        [
            Line(sweep.thickness, sweep.beam_length, "Beam, L", color=palette.GREEN, style="dashed"),
            Line(sweep.thickness, sweep.plate_length, "Plate, ℓ"),
            Points(
                _TABLE.thickness[printed],
                _TABLE.plate_length[printed],
                f"Table 9, {MODULUS(_TABLE_MODULUS)}",
                hollow=True,
            ),
            marker(sheet.thickness, sheet.plate_length, ""),
        ],
    )


def flotation_working(sheet: IceSheet, snow_depth: float, snow_density: float) -> Working:
    afloat = properties.flotation(
        thickness=sheet.thickness,
        snow_depth=snow_depth,
        snow_density=snow_density,
        density=sheet.density,
        water_density=sheet.water_density,
    )
    working = Working(
        {
            "h": SMALL_LENGTH(sheet.thickness),
            "h_s": SMALL_LENGTH(snow_depth),
            r"\rho_i": DENSITY(sheet.density),
            r"\rho_s": DENSITY(snow_density),
            r"\rho_w": DENSITY(sheet.water_density),
            "E": MODULUS(sheet.modulus),
            r"\nu": NUMBER(sheet.poisson_ratio),
            r"\gamma": UNIT_WEIGHT(sheet.water_unit_weight),
        }
    )
    working.step(
        "Snow that floods the sheet",
        "h_f",
        r"\frac{[[\rho_w]] - [[\rho_i]]}{[[\rho_s]]}\,[[h]]",
        SMALL_LENGTH(afloat.flooding_snow_depth),
    )
    if afloat.flooded:
        formula = r"[[h]] + \frac{[[\rho_i]]}{[[\rho_w]]}\,\left([[h_s]] - [[h_f]]\right)"
        working.step(
            "Draft: the extra snow sinks until its own grains carry it", "d", formula, SMALL_LENGTH(afloat.draft)
        )
    else:
        working.step(
            "Draft", "d", r"\frac{[[\rho_i]]\,[[h]] + [[\rho_s]]\,[[h_s]]}{[[\rho_w]]}", SMALL_LENGTH(afloat.draft)
        )
    return (
        working.step("Freeboard", "f", "[[h]] - [[d]]", SMALL_LENGTH(afloat.freeboard))
        .step("Beam length", "L", r"\left(\frac{[[E]]\,[[h]]^3}{3\,[[\gamma]]}\right)^{1/4}", LENGTH(sheet.beam_length))
        .step(
            "Plate length",
            r"\ell",
            r"\left(\frac{[[E]]\,[[h]]^3}{12\,(1 - [[\nu]]^2)\,[[\gamma]]}\right)^{1/4}",
            LENGTH(sheet.plate_length),
        )
    )


def _view(values: Values) -> View:
    afloat = _afloat(values, values.snow_depth)
    # Nothing here depends on the strength, but a sheet has to have one.
    sheet = IceSheet(
        thickness=values.thickness,
        flexural_strength=1e6,
        modulus=values.modulus,
        density=values.density,
        water_density=values.water_density,
    )
    limit = SMALL_LENGTH(afloat.flooding_snow_depth)
    flooded = (
        f"Flooded: the sheet can carry only {limit} of this snow. Water rises through the cracks and turns "
        f"the lowest {SMALL_LENGTH(afloat.slush_depth)} into slush, which will freeze into snow ice."
    )
    return View(
        answers={
            "Freeboard": SMALL_LENGTH(afloat.freeboard),
            "Draft": SMALL_LENGTH(afloat.draft),
            "Plate length ℓ": LENGTH(sheet.plate_length),
            "Beam length L": LENGTH(sheet.beam_length),
        },
        verdict=flooded
        if afloat.flooded
        else f"Dry: the top of the ice is above the water line, and stays so under up to {limit} of this snow.",
        picture=_picture(values, afloat),
        charts=[_freeboard_chart(values, afloat), _length_chart(sheet)],
        working=lambda: flotation_working(sheet, values.snow_depth, values.snow_density),
    )


AFLOAT = Lab(
    key="1a-afloat",
    title="Float a sheet, then bury it",
    controls=[
        Slider("thickness", "Ice thickness", THICKNESS, 0.4, 0.05, 1, limits=(0.005, 10)),
        Slider("snow_depth", "Snow depth", SMALL_LENGTH, 0, 0, 0.25, step=0.005, limits=(0, 3), play=True),
        Slider("snow_density", "Snow density", DENSITY, 300, 100, 450, limits=(20, 700)),
        Slider("modulus", "Elastic modulus", MODULUS, 5e9, 1e9, 10e9, limits=(1e7, 2e10)),
        Slider("density", "Ice density", DENSITY, 917, 850, 950, limits=(700, 990), group="Ice and water"),
        Slider("water_density", "Water density", DENSITY, 1000, 1000, 1030, limits=(990, 1300), group="Ice and water"),
    ],
    presets=[
        Preset("After a heavy snowfall", {"snow_depth": 0.2}),
        Preset("Ice on the sea", {"water_density": 1025, "density": 925, "thickness": 1}),
        Preset(
            "The guide's table 9: 24 in",
            {"thickness": 0.6096, "modulus": float(_TABLE_MODULUS)},
            "The guide gives a plate length of 33.8 ft (10.3 m).",
        ),
    ],
    view=_view,
)
