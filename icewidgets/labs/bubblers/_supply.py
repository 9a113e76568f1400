"""The orifices, and the duty of the compressor that feeds them."""

import numpy as np

from icewidgets.kit import (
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
    band,
    box,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import AIR_FLOW, LENGTH, LINE_AIR_FLOW, NUMBER, POWER, STRESS, UNIT_WEIGHT
from icewidgets.labs._drawing import GROUND, STRUCTURE, WATER, ice, roomy
from icewidgets.labs._guide import FOOT, INCH
from icewidgets.labs.bubblers import _shared
from icewidgets.labs.bubblers._shared import ORIFICE
from solvers.harbor import bubbler

SMALLER_HOLES = Prediction(
    "6b-smaller-holes",
    "Deposits halve the diameter of every orifice. To pass the same air, the pressure drop across them must be…",
    ["twice as great", "4 times as great", "16 times as great"],
    right=2,
    explanation="A quarter of the area needs four times the speed, and the drop goes with the square of the speed. "
    "That is why the guide insists on cleaning the lines before each winter.",
)

_INPUTS = ("air_flow", "depth", "length", "spacing", "diameter", "discharge_coefficient", "line_loss")
_SHOWN = 10.0  # m of line in the picture


def _picture(values: Values, supply: bubbler.AirSupply) -> Picture:
    depth, frame = values.depth, roomy(values.depth, (3.5, 5))
    holes, heights = (
        values.spacing * (np.arange(np.ceil(min(_SHOWN, values.length) / values.spacing)) + 0.5),
        np.linspace(0.1, 0.92, 7),
    )
    width = bubbler.plume_profile(air_flow=values.air_flow, depth=depth, height=heights * depth).half_width
    x = holes[:, None] + width * np.sin(2.4 * np.arange(holes.size * 7)).reshape(-1, 7)
    marks: list[Mark] = [
        Span(y=(None, 0), fill=WATER),
        Span(y=(None, -depth), fill=GROUND["fill"]),
        ice([-1, _SHOWN], -0.04 * frame, 0),
        box(-2.5, -1, -1.3 * frame, 0.04 * frame, **GROUND),
        box(-2.1, -1.3, 0.04 * frame, 0.26 * frame, **STRUCTURE),
        Line(
            [-1.3, -0.6, -0.6, min(_SHOWN, values.length)],
            [0.12 * frame, 0.12 * frame, -depth, -depth],
            color=palette.INK,
            width=3,
        ),
        Points(x.ravel(), np.tile((heights - 1) * depth, holes.size), color=palette.BLUE, size=20, hollow=True),
        Label(-0.5, 0.2 * frame, f"compressor: {AIR_FLOW(supply.flow)} at {STRESS(supply.pressure)}", "right"),
        Label(-0.5, -depth - 0.13 * frame, f"{AIR_FLOW(supply.orifice_flow)} from each orifice", "right"),
    ]
    return Picture(
        "The start of the line, from the side",
        Axis("Distance along the line", LENGTH, (-2.5, _SHOWN)),
        Axis("Level", LENGTH, (-1.25 * frame, 0.33 * frame)),
        marks,
        aspect=4.4,
        scale="free",
    )


def supply_working(given: dict[str, float], supply: bubbler.AirSupply) -> Working:
    known = {
        "Q": LINE_AIR_FLOW(given["air_flow"]),
        "D": LENGTH(given["depth"]),
        "L": LENGTH(given["length"]),
        "s": LENGTH(supply.orifice_spacing),
        r"\gamma": UNIT_WEIGHT(supply.hydrostatic_pressure / given["depth"]),
        "p_l": STRESS(given["line_loss"]),
    }
    return (
        Working(known)
        .step("Free air for the whole line", "Q_t", r"[[Q]]\,[[L]]", AIR_FLOW(supply.flow))
        .step("Through one orifice", "Q_o", r"[[Q]]\,[[s]]", AIR_FLOW(supply.orifice_flow))
        .step(
            f"Drop across an orifice of {ORIFICE(given['diameter'])}",
            r"\Delta p",
            "",
            STRESS(supply.orifice_pressure_drop),
        )
        .step("Pressure at the compressor", "p", r"[[\gamma]]\,[[D]]+[[\Delta p]]+[[p_l]]", STRESS(supply.pressure))
    )


def _view(values: Values) -> View:
    given = {name: values[name] for name in _INPUTS}
    supply = bubbler.air_supply(**given)
    sizes = np.geomspace(min(0.6e-3, values.diameter), max(2.5e-3, values.diameter), 50)
    with quietly():
        sweep, picture = bubbler.air_supply(**given | {"diameter": sizes}).pressure, _picture(values, supply)
    head, piped = supply.hydrostatic_pressure, supply.hydrostatic_pressure + values.line_loss
    largest = max(
        (head, "the depth of water"), (supply.orifice_pressure_drop, "the orifices"), (values.line_loss, "the pipes")
    )
    return View(
        answers={
            "Free air": AIR_FLOW(supply.flow),
            "Gauge pressure": STRESS(supply.pressure),
            "Power, without losses": POWER(supply.ideal_power),
            "Orifices": str(supply.orifice_count),
        },
        verdict=f"The largest part of the pressure, {STRESS(largest[0])}, goes on {largest[1]}. The orifices are "
        f"{NUMBER(values.spacing / values.depth):2} of the depth apart; the guide advises a third to a half.",
        picture=picture,
        charts=[
            Chart(
                "Where the pressure goes",
                Axis("Diameter of the orifices", ORIFICE, (sizes[0], sizes[-1])),
                Axis("Gauge pressure", STRESS, (0, roomy(supply.pressure, (1.2e5,)))),
                [
                    band(sizes, piped, sweep, fill=palette.TINTS[1]),
                    Span(y=(0, head), fill=WATER),
                    Line(sizes, sweep, "At the compressor"),
                    Rule(y=head, label="Depth of water alone"),
                    marker(values.diameter, supply.pressure),
                ],
            )
        ],
        cautions=[f"The guide advises against a bubbler in {LENGTH(bubbler.MINIMUM_DEPTH)} of water or less."]
        * (values.depth <= bubbler.MINIMUM_DEPTH),
        notes=[
            "Friction in the pipes is not computed: enter it under Losses. A real blower needs more power, by its "
            "efficiency."
        ],
        working=lambda: supply_working(given, supply),
    )


SUPPLY = Lab(
    key="6b-supply",
    title="Orifices and compressor",
    controls=[
        Slider("spacing", "Spacing of the orifices", LENGTH, 1, 0.4, 2.5, step=0.05, limits=(0.1, 10)),
        Slider(
            "diameter",
            "Diameter of the orifices",
            ORIFICE,
            3 / 64 * INCH,
            0.6e-3,
            2.5e-3,
            step=5e-5,
            limits=(2e-4, 1e-2),
        ),
        Slider("length", "Length of the line", LENGTH, 200, 10, 600, step=10, limits=(1, 1e4)),
        _shared.AIR_FLOW_CONTROL,
        _shared.DEPTH_CONTROL,
        Slider("line_loss", "Friction in the pipes", STRESS, 0, 0, 30e3, step=500, limits=(0, 3e5), group="Losses"),
        Slider("discharge_coefficient", "Discharge coefficient", NUMBER, 0.6, 0.4, 1, step=0.01, group="Losses"),
    ],
    presets=[
        Preset(
            "The guide's rules, closest", {"spacing": 10 * FOOT / 3}, "Orifices of 3/64 in, a third of the depth apart."
        ),
        Preset("The guide's rules, widest", {"spacing": 10 * FOOT / 2}, "Orifices of 3/64 in, half the depth apart."),
        Preset("Partly clogged", {"diameter": 0.8e-3}),
    ],
    view=_view,
)
