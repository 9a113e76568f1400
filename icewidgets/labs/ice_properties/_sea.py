"""Sea ice: temperature and salinity set the brine volume, and the brine sets the strength."""

import numpy as np

from icewidgets.kit import (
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
    Shape,
    Slider,
    Span,
    Values,
    View,
    Working,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DENSITY, NUMBER, PERCENT, SALINITY, STRESS, TEMPERATURE
from icewidgets.labs._drawing import ICE
from solvers import sea_ice

SPRING_SEA_ICE = Prediction(
    "1a-spring-sea-ice",
    f"Sea ice with {SALINITY(5)} of salt warms from {TEMPERATURE(-10)} to {TEMPERATURE(-2)}, and is still frozen. "
    f"Its flexural strength…",
    ["stays as it was until it melts", "falls by about a tenth", "falls to about a third", "rises"],
    right=2,
    explanation="The ice melts from within. Its brine pockets swell from 2.8 % of the volume to 12 %, and little "
    "solid ice is left between them.",
)

_METHODS = {"cox_weeks": "Cox and Weeks", "frankenstein_garner": "Frankenstein and Garner"}
_ROWS, _COLUMNS = 3, 12


def _picture(volume: float) -> Picture:
    """One pocket to each unit cell, as an ellipse whose area is the brine's share of the cell."""
    across = min(1.35 * np.sqrt(volume / np.pi), 0.5)
    up = min(volume / (np.pi * across), 0.5) if volume else 0
    angle = np.linspace(0, 2 * np.pi, 17)
    marks: list[Mark] = [Span(fill=ICE["fill"])]
    for row in range(_ROWS):
        centres = np.arange(_COLUMNS + 1)[:, None] + 0.5 * (row % 2)
        # A row is one outline: each pocket starts and ends on the line through their centres.
        x, y = centres - across * np.cos(angle), np.tile(row + 0.5 + up * np.sin(angle), _COLUMNS + 1)
        marks.append(Shape(x.ravel(), y, "Brine pockets" * (row == 0), fill=palette.BLUE))
    marks.append(Label(_COLUMNS / 2, 2, "pure ice", "center"))
    return Picture(
        "A magnified slice (schematic, with the brine's share to scale)",
        Axis("", limits=(0, _COLUMNS), ticks={}),
        Axis("", limits=(0, _ROWS), ticks={}),
        marks,
        aspect=4.6,
        scale="free",
    )


def _brine_chart(values: Values, volume: float) -> Chart:
    marks: list[Mark] = []
    for (method, words), coldest in zip(_METHODS.items(), (30, 22.9), strict=True):
        sweep = -np.geomspace(coldest, 1.5, 50)
        with quietly():
            brine = sea_ice.brine_volume(temperature=sweep, salinity=values.salinity, method=method)
        first = method == "cox_weeks"
        marks.append(
            Line(
                sweep,
                brine,
                words,
                color=palette.BLUE if first else palette.GREEN,
                style="solid" if first else "dashed",
            )
        )
    marks.append(marker(values.temperature, volume, ""))
    return Chart(
        "Brine against temperature",
        Axis("Ice temperature", TEMPERATURE, (-30, 0)),
        Axis("Brine volume", PERCENT),
        marks,
    )


def _strength_chart(volume: float, strength: float) -> Chart:
    sweep = max(0.45, volume) * np.linspace(0, 1, 50) ** 2
    return Chart(
        "Strength against brine",
        Axis("Brine volume", PERCENT, (0, sweep[-1])),
        Axis("Flexural strength", STRESS, (0, 1.1 * sea_ice.BRINE_FREE_STRENGTH)),
        [Line(sweep, sea_ice.flexural_strength(brine_volume=sweep), "Timco and O'Brien"), marker(volume, strength, "")],
    )


def sea_ice_working(temperature: float, salinity: float, method: str) -> Working:
    volume = sea_ice.brine_volume(temperature=temperature, salinity=salinity, method=method)
    working = Working(
        {"S": NUMBER(salinity), "T": NUMBER(temperature), r"\sigma_1": STRESS(sea_ice.BRINE_FREE_STRENGTH)}
    )
    if method == "cox_weeks":
        working.step(
            "Salt in a unit volume of brine", "F_1", "", DENSITY(sea_ice.phase_functions(temperature=temperature)[0])
        )
        working.step(
            "Density of the sea ice",
            r"\rho",
            "",
            DENSITY(sea_ice.bulk_density(temperature=temperature, salinity=salinity)),
        )
        working.step(
            "Brine volume, with S in g/kg", "v", r"\frac{[[S]]}{1000}\,\frac{[[\rho]]}{[[F_1]]}", NUMBER(volume)
        )
    else:
        formula = r"\frac{[[S]]}{1000}\left(\frac{49.185}{|[[T]]|} + 0.532\right)"
        working.step("Brine volume, with S in g/kg and T in °C", "v", formula, NUMBER(volume))
    formula = rf"[[\sigma_1]]\,\exp\left(-{sea_ice.STRENGTH_DECAY}\sqrt{{[[v]]}}\right)"
    return working.step("Flexural strength", r"\sigma", formula, STRESS(sea_ice.flexural_strength(brine_volume=volume)))


def _view(values: Values) -> View:
    volume = float(sea_ice.brine_volume(temperature=values.temperature, salinity=values.salinity, method=values.method))
    strength = float(sea_ice.flexural_strength(brine_volume=volume))
    lost = 1 - strength / sea_ice.BRINE_FREE_STRENGTH
    return View(
        answers={"Flexural strength": STRESS(strength), "Brine volume": PERCENT(volume)},
        verdict=f"Brine fills {PERCENT(volume):2} of the ice and takes away {PERCENT(lost):2} of its strength."
        if volume
        else "With no salt there is no brine, and the formula gives the strength of fresh-water ice.",
        picture=_picture(volume),
        charts=[_brine_chart(values, volume), _strength_chart(volume, strength)],
        working=lambda: sea_ice_working(values.temperature, values.salinity, values.method),
    )


SEA_ICE = Lab(
    key="1a-sea-ice",
    title="Warm a piece of sea ice",
    controls=[
        Slider("temperature", "Ice temperature", TEMPERATURE, -10, -30, -1.5, step=0.5, limits=(-30, -0.1), play=True),
        Slider("salinity", "Salinity of the ice", SALINITY, 5, 0, 12, limits=(0, 20)),
        Choice("method", "Brine volume by", _METHODS, "cox_weeks"),
    ],
    presets=[
        Preset("Salty young ice", {"salinity": 10, "temperature": -5}),
        Preset("Midwinter", {"temperature": -20}),
        Preset("Spring", {"temperature": -2}),
        Preset("Brackish ice", {"salinity": 1}),
    ],
    view=_view,
)
