"""Two matters of time: the speed at which a load resonates, and how long it takes to thicken the ice."""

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
from icewidgets.kit.quantities import (
    ACCELERATION,
    HOURS,
    LENGTH,
    NUMBER,
    PERCENT,
    SMALL_LENGTH,
    TEMPERATURE,
    THICKNESS,
    TRAVEL_SPEED,
    WIND_SPEED,
)
from icewidgets.labs._drawing import GROUND, ICE, STRUCTURE, WATER, ice, roomy
from icewidgets.labs._guide import DAY, GUIDE_MODULUS, INCH, plate_working
from icewidgets.labs.bearing_capacity import _shared
from solvers import GRAVITY, IceSheet
from solvers.harbor import bearing

NEARING_THE_SHORE = Prediction(
    "6c-nearing-the-shore",
    "A truck keeps a steady speed as it leaves deep water for the shallows. Its speed, as a share of the "
    "critical speed…",
    ["falls", "stays the same", "rises"],
    right=2,
    explanation="Waves travel more slowly in shallow water, so the critical speed drops towards the shore. A speed "
    "that was half of critical in the middle of the lake can be critical where the ice is often cracked.",
)


def _wave(values: Values, critical: bearing.CriticalSpeed) -> Picture:
    deepest, reach = roomy(values.depth, (5, 10, 20, 30)), roomy(0.6 * critical.wavelength, (100, 250, 600))
    x = reach * np.linspace(-1, 1, 81)
    top = 0.07 * deepest * (1 - np.cos(2 * np.pi * x / critical.wavelength))
    half, level = critical.wavelength / 2, 0.5 * deepest
    marks: list[Mark] = [
        Span(y=(None, 0), fill=WATER),
        Span(y=(None, -values.depth), fill=GROUND["fill"]),
        ice(x, 0, top, fill=WATER, edge=None),
        ice(x, top, top + 0.08 * deepest),
        box(-0.03 * reach, 0.03 * reach, 0.08 * deepest, 0.25 * deepest, **STRUCTURE),
        Arrow(0.04 * reach, 0.3 * deepest, 0.2 * reach, 0.3 * deepest, color=palette.RED),
        Label(0.2 * reach, 0.33 * deepest, f"{TRAVEL_SPEED(values.speed)}", "right", color=palette.RED),
        Arrow(-half, level, half, level, both=True),
        Label(
            -half,
            level + 0.14 * deepest,
            f"wavelength {LENGTH(critical.wavelength)}, moving at {TRAVEL_SPEED(critical.speed)}",
            "right",
        ),
        Label(-0.98 * reach, -values.depth - 0.12 * deepest, "lake bed", "right"),
    ]
    return Picture(
        "The slowest wave in the ice (its height and the ice are not to scale)",
        Axis("Distance from the load", LENGTH, (-reach, reach)),
        Axis("Level", LENGTH, (-1.25 * deepest, 0.8 * deepest)),
        marks,
        aspect=4.4,
        scale="free",
    )


def _speed_working(sheet: IceSheet, depth: float, critical: bearing.CriticalSpeed) -> Working:
    return (
        plate_working(sheet, {"g": ACCELERATION(GRAVITY), "D": LENGTH(depth)})
        .step("Limit in deep water", "c_d", r"1.325\sqrt{[[g]]\,[[\ell]]}", TRAVEL_SPEED(critical.deep_water_speed))
        .step("Limit in shallow water", "c_s", r"\sqrt{[[g]]\,[[D]]}", TRAVEL_SPEED(critical.shallow_water_speed))
        .step("The least wave speed, by a search over all wavelengths", "c", "", TRAVEL_SPEED(critical.speed))
    )


def _speed_view(values: Values) -> View:
    sheet = IceSheet(thickness=values.thickness, flexural_strength=_shared.ALLOWABLE, modulus=GUIDE_MODULUS)
    critical = bearing.critical_speed(sheet, depth=values.depth)
    share = values.speed / critical.speed
    lengths = np.geomspace(10, max(1500, 1.5 * critical.wavelength), 60)
    depths = roomy(values.depth, (30,)) * np.linspace(0.05, 1, 40) ** 2
    speeds, yours = (
        Axis("Speed", TRAVEL_SPEED, (0, max(22, 1.2 * critical.speed, 1.1 * values.speed))),
        Rule(y=values.speed, label="The load's speed", color=palette.RED),
    )
    sets = "The depth" if critical.shallow_water_speed < critical.deep_water_speed else "The stiffness of the ice"
    danger = "A load at that speed would ride its own wave, and stress the ice far more than at rest."
    return View(
        answers={"Critical speed": TRAVEL_SPEED(critical.speed), "The load's speed, as a share of it": PERCENT(share)},
        verdict=f"{sets} chiefly sets the critical speed here. "
        + (
            danger
            if share < 1
            else "This load has reached it, or had to pass through it: the static results do not hold."
        ),
        picture=_wave(values, critical),
        charts=[
            Chart(
                "Every wavelength has its speed",
                Axis("Wavelength", LENGTH, (lengths[0], lengths[-1]), log=True),
                speeds,
                [
                    Line(lengths, bearing.wave_speed(sheet, depth=values.depth, wavelength=lengths), "Wave speed"),
                    yours,
                    marker(critical.wavelength, critical.speed, "Slowest"),
                ],
            ),
            Chart(
                "Towards the shore",
                Axis("Depth of water", LENGTH, (0, depths[-1])),
                speeds,
                [
                    Line(depths, bearing.critical_speed(sheet, depth=depths).speed, "Critical speed"),
                    yours,
                    marker(values.depth, critical.speed, ""),
                ],
            ),
        ],
        cautions=[
            _shared.NO_GO_AHEAD,
            "The critical speed is not a speed limit: stresses start to grow well below it.",
        ],
        working=lambda: _speed_working(sheet, values.depth, critical),
    )


def _layers(values: Values, flood: bearing.Flooding) -> Picture:
    thickness, layer, frame = values.thickness, values.layer, roomy(values.thickness + values.layer, (0.6, 1.2))
    new = {"fill": palette.SKY, "edge": ICE["edge"]}
    marks: list[Mark] = [
        Span(y=(None, -0.08 * thickness), fill=WATER),
        box(0.3, 4.7, -thickness, 0, **ICE),
        box(5.3, 9.7, -thickness, 0, **ICE),
        box(0.3, 4.7, 0, layer, "New ice", **new),
        box(5.3, 9.7, -thickness - layer, -thickness, **new),
        Arrow(1, layer / 2, 1, 0.5 * frame, color=palette.RED),
        Arrow(6, -thickness - layer / 2, 6, 0.5 * frame, color=palette.RED),
        Label(1.05, 0.42 * frame, f"flooded on top: {HOURS(flood.freeze_time)}", "right"),
        Label(6.05, 0.42 * frame, f"grown from below: {HOURS(flood.natural_time)}", "right"),
    ]
    return Picture(
        "The way out for the heat of freezing",
        Axis("", limits=(0, 10), ticks={}),
        Axis("Level", THICKNESS, (-1.05 * frame, 0.6 * frame)),
        marks,
        aspect=4.4,
        scale="free",
    )


def _flooding_view(values: Values) -> View:
    weather = {"air_temperature": values.air_temperature, "wind_speed": values.wind_speed}
    flood = bearing.flooding(thickness=values.thickness, layer=values.layer, **weather)
    layers = np.linspace(0.002, 0.15, 30)
    with quietly():
        sweep = bearing.flooding(thickness=values.thickness, layer=layers, **weather)
    given = {
        "h": THICKNESS(values.thickness),
        "d": THICKNESS(values.layer),
        "t_f": HOURS(flood.freeze_time),
        "t_n": HOURS(flood.natural_time),
    }
    return View(
        answers={
            "Flooded layer freezes in": HOURS(flood.freeze_time),
            "Next flood after": HOURS(flood.cycle_time),
            "Growth from below takes": HOURS(flood.natural_time),
        },
        verdict=f"The flood freezes {NUMBER(flood.speed_up):2} times as fast, because its heat need not pass "
        f"through the old ice. These times run about 80 % long against the guide's two field figures for flooding.",
        picture=_layers(values, flood),
        charts=[
            Chart(
                "Time to add a layer",
                Axis("Thickness of the layer", SMALL_LENGTH, (0, 0.15)),
                Axis("Time", HOURS),
                [
                    Line(layers, sweep.freeze_time, "Flooded on top"),
                    Line(layers, sweep.natural_time, "Grown from below", color=palette.GREEN, style="dashed"),
                    Rule(y=DAY, label="One day: the longest that a flood should take"),
                    marker(values.layer, flood.freeze_time, ""),
                ],
            )
        ],
        cautions=[
            "Count only ice that has been measured and found frozen through. A calculated thickness is no go-ahead "
            "to use it."
        ],
        working=lambda: (
            Working(given)
            .note(
                f"A layer d = {SMALL_LENGTH(values.layer)} takes t = ρλd(h + d/2 + k/Hₐ)/(kΔT), where h is the ice "
                f"above it."
            )
            .step("On top, with no ice above it", "t_f", "", HOURS(flood.freeze_time))
            .step(f"Under {THICKNESS(values.thickness)} of ice", "t_n", "", HOURS(flood.natural_time))
            .step("Freezing, and as long again to cool", "t_c", r"2\,[[t_f]]", HOURS(flood.cycle_time))
        ),
    )


def _moving(values: Values) -> bool:
    return bool(values.question == "speed")


def _flooding(values: Values) -> bool:
    return not _moving(values)


SPEED_AND_FLOODING = Lab(
    key="6c-speed-and-flooding",
    title="Moving loads and thicker ice",
    controls=[
        Choice("question", "Question", {"speed": "Critical speed", "flooding": "Thickening by flooding"}, "speed"),
        _shared.THICKNESS_CONTROL,
        Slider("depth", "Depth of water", LENGTH, 15, 1, 30, step=0.5, limits=(0.2, 500), when=_moving),
        Slider("speed", "Speed of the load", TRAVEL_SPEED, 20 / 3.6, 0, 60 / 3.6, step=1 / 3.6, when=_moving),
        Slider("layer", "Depth of each flood", SMALL_LENGTH, 0.05, 0.01, 0.15, step=0.005, when=_flooding),
        Slider("air_temperature", "Air temperature", TEMPERATURE, -20, -40, -5, step=1, when=_flooding),
        Slider("wind_speed", "Wind speed", WIND_SPEED, 4.5, 0, 15, step=0.5, when=_flooding),
    ],
    presets=[
        Preset("The shallows", {"depth": 3.0}, "Near the shore the depth alone sets the critical speed."),
        Preset(
            "The guide's flooding example",
            {"question": "flooding", "thickness": 12 * INCH, "layer": 5 * INCH, "air_temperature": -28.9},
            "Rose and Silversides found about 15 hours on top and 60 from below. The guide gives no wind speed.",
        ),
    ],
    view=lambda values: _speed_view(values) if _moving(values) else _flooding_view(values),
)
