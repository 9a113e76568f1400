"""The temperature through the sheet, and the factor K in both of its forms."""

from dataclasses import replace
from functools import cache

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Lab,
    Label,
    Line,
    Map,
    Mark,
    Picture,
    Prediction,
    Preset,
    Rule,
    Shape,
    Span,
    Values,
    View,
    box,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import FORCE, NUMBER, PERCENT, STRESS, TEMPERATURE
from icewidgets.labs._drawing import STRUCTURE, WATER
from icewidgets.labs.piles import _shared
from solvers import pile

COLD_SNAP = Prediction(
    "4-cold-snap",
    f"A cold snap takes the surface of the ice from {TEMPERATURE(-10)} to {TEMPERATURE(-30)}. By the law as "
    f"printed, the force grows…",
    ["by about half", "about threefold", "about ninefold"],
    right=2,
    explanation=f"K goes from 0.53 to 4.76, and the pressure to {STRESS(28e6)}. That is over three times the "
    f"highest strength in "
    "Lavrov's table, which is a reason to doubt the law. Creep theory gives the first answer.",
)

_DEPTHS = np.linspace(0, 1, 25)


def _law_line(x: np.ndarray, y: np.ndarray, law: str) -> Line:
    if law == "printed":
        return Line(x, y, _shared.LAWS[law])
    return Line(x, y, _shared.LAWS[law], color=palette.GREEN, style="dashed")


@cache
def _mean_curves() -> list[Mark]:
    surface = np.linspace(-40, 0, 41)
    return [
        _law_line(surface, pile.mean_temperature_factor(surface_temperature=surface, temperature_law=law), law)
        for law in _shared.LAWS
    ]


def _picture(profile: pile.TemperatureProfile, load: pile.DuctileCrushing) -> Picture:
    # One scale throughout, so the pressure of very cold ice runs off the picture.
    length = 1.5 * profile.factor
    nose = load.reference_strength * profile.factor
    marks: list[Mark] = [
        Span(y=(0.09, None), fill=WATER),
        Map(
            [-7.5, -2.5],
            _DEPTHS * 0.96 + 0.02,
            np.column_stack([profile.temperature] * 2),
            "Ice temperature",
            quantity=TEMPERATURE,
            limits=(-30, 0),
            colors=palette.SEQUENTIAL[::-1],
        ),
        box(0, 1, -1, 2, **STRUCTURE),
        Line([0, -10, -10, 0], [0, 0, 1, 1], color="#41647c", width=1),
        Shape(
            np.append(-length, [0, 0]), np.append(_DEPTHS, [1, 0]), "Pressure at the nose", pin=True, **_shared.PRESSURE
        ),
        *(Arrow(-length[row], _DEPTHS[row], 0, _DEPTHS[row], color=palette.RED) for row in range(2, 24, 5)),
        Label(-8.3, 0, f"surface {TEMPERATURE(profile.temperature[0])}"),
        Label(-8.3, 1, f"water {TEMPERATURE(0)}", "below"),
        Label(-np.clip(length[0] / 2, 0.6, 4), 0, f"{STRESS(nose[0]):2}", color=palette.RED),
        Label(-0.7, 1, f"{STRESS(nose[-1]):2}", "below", color=palette.RED),
        Label(0.5, 0.5, "pile", "center"),
    ]
    return Picture(
        "The sheet against the pile, seen from the side",
        Axis("", NUMBER, (-10, 1.6), ticks={}),
        Axis("Depth", PERCENT, (1.3, -0.3), ticks={0: "top", 1: "base"}),
        marks,
        aspect=4.8,
        scale="free",
    )


def _view(values: Values) -> View:
    case, surface = _shared.case_of(values, "temperature_law"), values.surface_temperature
    load = pile.ductile_crushing(**case)
    other_law = next(law for law in _shared.LAWS if law != values.temperature_law)
    with quietly():
        other = pile.ductile_crushing(**case | {"temperature_law": other_law})
    profiles = {
        law: pile.temperature_profile(surface_temperature=surface, depth_fraction=_DEPTHS, temperature_law=law)
        for law in _shared.LAWS
    }
    own = profiles[values.temperature_law]
    levels: list[Mark] = [
        *(_law_line(profile.factor, _DEPTHS, law) for law, profile in profiles.items()),
        Rule(x=load.temperature_factor, label="Mean, K", color=palette.RED),
    ]
    return View(
        answers={
            "Temperature factor, K": NUMBER(load.temperature_factor),
            "Force on the pile": FORCE(load.force),
            "Effective pressure": STRESS(load.pressure),
        },
        verdict=f"The top of the sheet is {NUMBER(own.factor[0] / own.factor[-1]):2} times as strong as its base. "
        f"The other law gives K = {NUMBER(other.temperature_factor)} and a force of {FORCE(other.force)}.",
        picture=_picture(own, load),
        charts=[
            Chart(
                "Strength through the sheet",
                Axis("Strength factor", limits=(0.1, 30), log=True),
                Axis("Depth", PERCENT, (1, 0)),
                levels,
            ),
            Chart(
                "The mean factor (figure 4)",
                Axis("Surface temperature", TEMPERATURE, (min(-31, surface), 0)),
                Axis("K", limits=(0.1, max(10, 1.2 * load.temperature_factor)), log=True),
                [*_mean_curves(), marker(surface, load.temperature_factor, "")],
            ),
        ],
        working=lambda: _shared.crushing_working(case, load),
    )


COLD = Lab(
    key="4-cold",
    title="Cold on top, melting below",
    controls=[
        replace(_shared.TEMPERATURE_CONTROL, low=-30),
        _shared.LAW_CONTROL,
        *(
            replace(control, group="Pile and floe")
            for control in (
                _shared.DIAMETER_CONTROL,
                _shared.THICKNESS_CONTROL,
                replace(_shared.SPEED_CONTROL, default=0.01),
                _shared.FLOE_CONTROL,
            )
        ),
    ],
    presets=[
        Preset("Paper, figure 7", {}),
        Preset("A cold snap, as printed", {"surface_temperature": -30}),
        Preset("A cold snap, by creep theory", {"surface_temperature": -30, "temperature_law": "creep"}),
    ],
    view=_view,
)
