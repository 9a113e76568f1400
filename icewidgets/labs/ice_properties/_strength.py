"""A block of ice in a testing machine: strength against strain rate and temperature, creep, and measured ranges."""

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Bar,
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
    Span,
    Values,
    View,
    Working,
    box,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DURATION, MODULUS, NUMBER, PERCENT, STRAIN_RATE, STRESS, TEMPERATURE, TIME
from icewidgets.labs._drawing import ICE, STRUCTURE
from solvers import properties

FASTER_SQUEEZE = Prediction(
    "1a-faster-squeeze",
    "One block of ice is squeezed by 1 % in three hours, and its twin a hundred times faster. The second resists with…",
    ["a third of the stress", "the same stress", "about three times the stress", "a hundred times the stress"],
    right=2,
    explanation="Ice that is given time flows out of the way. Its strength grows with the fourth root of the "
    "strain rate, and the fourth root of 100 is 3.16.",
)

_LAWS = {"printed": "As printed", "creep": "By creep theory"}
_RANGES = {
    "strengths": ("Measured strengths (Lavrov)", "Strength", STRESS, properties.strength_ranges),
    "moduli": ("Measured moduli (Lavrov)", "Modulus", MODULUS, properties.modulus_ranges),
    "friction": ("Measured friction (Lavrov)", "Friction coefficient", NUMBER, properties.friction_ranges),
    "adhesion": ("Measured adhesion (Freiberger and Lacks)", "Adhesion", STRESS, properties.adhesion_ranges),
}
_STAGES = {
    "primary": "Primary creep: the block shortened at once, like a spring, and goes on shortening ever more slowly.",
    "secondary": "Secondary creep: the ice flows at a steady rate, like a very stiff liquid. This strain is permanent.",
    "tertiary": "Tertiary creep: damage builds up and the flow quickens until the block fails, under the same load.",
}


def _machine(shortening: float, push: float, load: str, cracks: int, words: str) -> Picture:
    """A block of unit height that has lost `shortening` of it, and bulges to make up the volume."""
    height = 1 - shortening
    up = np.linspace(0, 1, 13)
    half = 0.32 * (1 + 1.3 * shortening * np.sin(np.pi * up))
    marks: list[Mark] = [
        box(-0.6, 0.6, -0.1, 0, **STRUCTURE),
        box(-0.6, 0.6, height, height + 0.1, **STRUCTURE),
        Shape(np.append(half, -half[::-1]), height * np.append(up, up[::-1]), fill="#dcebf5", edge=ICE["edge"]),
        box(-2.02, -1.38, 0, 1, fill="#dcebf5", edge=ICE["edge"]),
        Label(-1.7, -0.1, "before", "below"),
        Line([-1.38, -0.1], [1, 1], color=palette.GHOST, style="dotted"),
        Arrow(0, height + 0.27 + 0.4 * push, 0, height + 0.1, color=palette.RED),
        Label(0.03, height + 0.26, load, "right", color=palette.RED),
        Label(0, -0.1, words, "below"),
    ]
    zigzag = np.array([0, 0.04, -0.03, 0.03, -0.04, 0.02, 0])
    for x in (0.0, -0.17, 0.18)[:cracks]:
        marks.append(Line(x + zigzag, np.linspace(0, height, 7), color=palette.INK))
    across, upward = Axis("", limits=(-3.9, 2.5), ticks={}), Axis("", limits=(-0.4, 1.7), ticks={})
    return Picture("The block (schematic)", across, upward, marks, scale="free")


def _rate_chart(values: Values, strength: float) -> Chart:
    rates = np.sort(np.append(np.geomspace(1e-7, 1e-2, 50), properties.TRANSITION_STRAIN_RATE))
    with quietly():
        sweep = properties.compressive_strength(
            strain_rate=rates, temperature=values.temperature, temperature_law=values.law
        )
    return Chart(
        "Strength against strain rate",
        Axis("Strain rate", STRAIN_RATE, (1e-7, 1e-2), log=True),
        Axis("Crushing strength", STRESS),
        [
            Span(x=(properties.TRANSITION_STRAIN_RATE, None), label="Brittle: an upper limit", fill=palette.TINTS[1]),
            Line(rates, sweep.strength, "Strength"),
            marker(values.strain_rate, strength, ""),
        ],
    )


def _temperature_chart(values: Values, strength: float) -> Chart:
    sweep = np.linspace(min(-20, values.temperature), 0, 41)
    with quietly():
        printed, creep = (
            properties.compressive_strength(
                strain_rate=values.strain_rate, temperature=sweep, temperature_law=law
            ).strength
            for law in _LAWS
        )
    return Chart(
        "Strength against temperature",
        Axis("Ice temperature", TEMPERATURE, (sweep[0], 0)),
        Axis("Crushing strength", STRESS),
        [
            Rule(y=max(item.high for item in properties.strength_ranges().values()), label="Lavrov's highest"),
            Line(sweep, printed, _LAWS["printed"]),
            Line(sweep, creep, _LAWS["creep"], color=palette.GREEN, style="dashed"),
            marker(values.temperature, strength, ""),
        ],
    )


def _range_chart(kind: str) -> Chart:
    title, words, quantity, read = _RANGES[kind]
    ranges = read()
    widest = max(item.high for item in ranges.values())
    marks: list[Mark] = []
    for row, (name, item) in enumerate(ranges.items()):
        if item.low == item.high:
            marks.append(Points([item.low], [-row], marker="diamond", color=palette.BLUE))
        else:
            marks.append(Bar(-row, item.low, item.high, horizontal=True, width=0.5, fill=palette.SKY))
        on_left = item.low > 0.5 * widest
        marks.append(Label(item.low if on_left else item.high, -row, name, "left" if on_left else "right"))
    return Chart(
        title, Axis(words, quantity, (0, 1.3 * widest)), Axis("", limits=(0.4 - len(ranges), 0.6), ticks={}), marks
    )


def strength_working(strain_rate: float, temperature: float, law: str = "printed") -> Working:
    result = properties.compressive_strength(strain_rate=strain_rate, temperature=temperature, temperature_law=law)
    rate = "The strain rate, capped at the transition" if result.brittle else "The strain rate"
    power = "" if law == "printed" else r"\frac{1}{4}\times"
    colder = r"\left(\frac{1}{273.15 + [[T]]} - \frac{1}{263.15}\right)"
    factor = rf"\exp\left[{power}{properties.ACTIVATION_TEMPERATURE:.0f}{colder}\right]"
    return (
        Working({r"\sigma_0": STRESS(properties.REFERENCE_STRENGTH), "T": NUMBER(temperature)})
        .step(rate, r"\dot\varepsilon", "", STRAIN_RATE(result.effective_strain_rate))
        .step("Temperature factor, with T in °C", "K", factor, NUMBER(result.temperature_factor))
        .step(
            "Crushing strength", r"\sigma_c", r"[[K]]\,[[\sigma_0]]\,[[\dot\varepsilon]]^{1/4}", STRESS(result.strength)
        )
    )


def _creep_view(values: Values, ranges: list[Chart]) -> View:
    time = np.linspace(0, 1, 61)
    curve, now = (properties.schematic_creep(time_fraction=at) for at in (time, values.time))
    marks: list[Mark] = []
    for stage, tint in zip(_STAGES, palette.TINTS, strict=False):
        during = time[curve.stage == stage]
        marks += [
            Span(x=(during[0], min(during[-1] + time[1], 1)), fill=tint),
            Label(during.mean(), 1.02, stage, "center"),
        ]
    marks += [Line(np.append(0, time), np.append(0, curve.strain), "Strain"), marker(values.time, now.strain, "")]
    chart = Chart(
        "Creep (schematic)",
        Axis("Share of the time to failure", PERCENT, (0, 1)),
        Axis("Share of the final strain", PERCENT, (0, 1.1)),
        marks,
    )
    parts = {"e": now.elastic, "d": now.delayed_elastic, "v": now.viscous, "t": now.damage}
    given = {rf"\varepsilon_{letter}": PERCENT(part) for letter, part in parts.items()}
    total = " + ".join(f"[[{symbol}]]" for symbol in given)
    return View(
        answers={"Stage of creep": str(now.stage).capitalize(), "Share of the final strain": PERCENT(now.strain)},
        verdict=_STAGES[str(now.stage)],
        picture=_machine(
            0.35 * float(now.strain),
            0.3,
            "steady load",
            int(values.time > 0.8) + 2 * (values.time >= 1),
            f"{now.stage} creep",
        ),
        charts=ranges or [chart],
        working=lambda: Working(given).step(
            "Elastic, delayed elastic, viscous and tertiary parts", r"\varepsilon", total, PERCENT(now.strain)
        ),
        notes=["Only the shape of the creep curve means anything: the guide gives no constants for creep."],
    )


def _view(values: Values) -> View:
    ranges = [_range_chart(values.chart)] if values.chart in _RANGES else []
    if values.test == "creep":
        return _creep_view(values, ranges)
    result = properties.compressive_strength(
        strain_rate=values.strain_rate, temperature=values.temperature, temperature_law=values.law
    )
    strength, brittle = float(result.strength), bool(result.brittle)
    bulge = 0.02 if brittle else 0.06 + 0.08 * np.log10(properties.TRANSITION_STRAIN_RATE / values.strain_rate)
    verdict = (
        "Brittle: the ice has no time to flow, so it cracks. Squeezing faster gains no more strength, and may "
        "lose some."
        if brittle
        else "Ductile: the ice flows, and the slower it is squeezed the less it resists."
    )
    return View(
        answers={
            "Crushing strength": STRESS(strength),
            "Time to shorten by 1 %": (TIME if brittle else DURATION)(0.01 / values.strain_rate),
        },
        verdict=verdict,
        picture=_machine(
            bulge,
            min(strength / 1e7, 1),
            f"{STRESS(strength)}",
            3 * brittle,
            "it splits" if brittle else "it flows",
        ),
        charts=ranges or [_rate_chart(values, strength), _temperature_chart(values, strength)],
        working=lambda: strength_working(values.strain_rate, values.temperature, values.law),
    )


def _squeezing(values: Values) -> bool:
    return bool(values.test == "rate")


def _charts(values: Values) -> dict[str, str]:
    first = "Rate and temperature" if _squeezing(values) else "The creep curve"
    return {"test": first, **{kind: f"Measured {kind}" for kind in _RANGES}}


STRENGTH = Lab(
    key="1a-strength",
    title="Squeeze a block of ice",
    controls=[
        Choice("test", "Test", {"rate": "Squeeze at a steady rate", "creep": "Hold a steady load (creep)"}, "rate"),
        Slider(
            "strain_rate", "Strain rate", STRAIN_RATE, 1e-5, 2e-7, 1e-2, log=True, limits=(1e-7, 1e-2), when=_squeezing
        ),
        Slider("temperature", "Ice temperature", TEMPERATURE, -10, -20, 0, step=0.5, limits=(-40, 0), when=_squeezing),
        Choice("law", "Temperature factor", _LAWS, "printed", when=_squeezing),
        Slider(
            "time",
            "Share of the time to failure",
            PERCENT,
            0.4,
            0,
            1,
            step=0.02,
            play=True,
            when=lambda values: not _squeezing(values),
        ),
        Choice("chart", "Charts", _charts, "test"),
    ],
    presets=[
        Preset(
            "The peak: the transition",
            {"strain_rate": properties.TRANSITION_STRAIN_RATE, "chart": "strengths"},
            f"Frederking and Gold's tests at {TEMPERATURE(-10)} reached their greatest strength at this rate.",
        ),
        Preset("A slow push in a thaw", {"strain_rate": 1e-6, "temperature": -1}),
        Preset("A load left standing", {"test": "creep", "time": 0}),
    ],
    view=_view,
)
