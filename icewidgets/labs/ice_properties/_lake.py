"""A lake cools, turns over and freezes from the top; heat then has to leave through the ice."""

import numpy as np

from icewidgets.kit import (
    Arrow,
    Axis,
    Chart,
    Choice,
    Lab,
    Label,
    Line,
    Map,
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
    Working,
    box,
    marker,
    palette,
)
from icewidgets.kit.quantities import (
    CONDUCTIVITY,
    DENSITY,
    DIFFUSIVITY,
    EXPANSION,
    GROWTH_RATE,
    HEAT_FLUX,
    LATENT_HEAT,
    SPECIFIC_HEAT,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    THICKNESS,
)
from icewidgets.labs._drawing import GROUND, ICE
from solvers import growth, properties

LAKE_BED = Prediction(
    "1a-lake-bed",
    f"The top of the ice on a deep lake is at {TEMPERATURE(-20)}. The water on the lake bed is at about…",
    [f"{TEMPERATURE(-10)}", f"{TEMPERATURE(0)}", f"{TEMPERATURE(4):2}", "its summer temperature"],
    right=2,
    explanation=f"Fresh water is densest at {TEMPERATURE(4):2}. Water of that temperature settles on the bed in "
    f"autumn, "
    "and anything colder floats on it, out of reach of the depths.",
)

_DENSEST = properties.DENSEST_WATER_TEMPERATURE
_PROPERTIES = {
    "conductivity": ("Conductivity", CONDUCTIVITY),
    "specific_heat": ("Specific heat", SPECIFIC_HEAT),
    "diffusivity": ("Diffusivity", DIFFUSIVITY),
    "expansion": ("Expansion", EXPANSION),
}


def _picture(values: Values, bed: float, flux: float) -> Picture:
    surface = values.surface_temperature
    depth = np.linspace(1, 0, 24)
    water = properties.schematic_lake_temperature(surface_temperature=surface, depth_fraction=depth)
    # The ice is drawn far thicker than the lake's depth would allow, or it would not show.
    underside = -0.08 - 0.35 * min(values.thickness, 1)
    marks: list[Mark] = [
        Map(
            [2.5, 7.5],
            np.linspace(-1, underside if surface < 0 else 0, depth.size),
            np.column_stack([water, water]),
            "Water",
            quantity=TEMPERATURE,
            limits=(0, 12),
            colors=("#eaf5fb", "#9ccbe6", "#bfe0cf", "#f7d9a0"),
        ),
        Shape(
            [0, 0.7, 1.3, 2.2, 3.2, 6.8, 7.8, 8.7, 9.3, 10, 10, 0],
            [0.1, 0.1, -0.5, -0.88, -1, -1, -0.88, -0.5, 0.1, 0.1, -1.15, -1.15],
            **GROUND,
        ),
        Label(5, -0.98, f"{TEMPERATURE(round(bed, 1))} on the bed"),
    ]
    if surface < 0:
        rise = 0.1 + 0.35 * min(flux / 300, 1)
        marks.insert(1, box(0.5, 9.5, underside, 0.03, **ICE))
        marks += [Arrow(x, 0.04, x, 0.04 + rise, color=palette.RED) for x in (2, 3, 7, 8)]
        marks += [
            Label(5, 0.04, f"ice, {TEMPERATURE(surface)} on top"),
            Label(5, underside, f"{TEMPERATURE(0)} under the ice", "below"),
            Label(8.05, 0.04 + rise, "heat", "right", color=palette.RED),
        ]
    else:
        marks.append(Label(5, 0.03, f"{TEMPERATURE(surface)} at the surface"))
    if surface > _DENSEST:
        marks += [Arrow(x, -0.1, x, -0.8, color=palette.BLUE) for x in (2.4, 7.6)]
        marks += [Arrow(x, -0.8, x, -0.1, color=palette.RED) for x in (3.1, 6.9)]
        marks.append(Label(5, -0.42, "cooled water sinks", "center"))
    elif surface >= 0:
        marks.append(Label(5, -0.2, "colder water floats", "center"))
    across, up = Axis("", limits=(0, 10), ticks={}), Axis("", limits=(-1.15, 0.55), ticks={})
    return Picture("Section through the lake (schematic)", across, up, marks, scale="free")


def _density_chart(top: float) -> Chart:
    sweep = np.linspace(0, 12, 49)
    return Chart(
        "Density of fresh water",
        Axis("Water temperature", TEMPERATURE, (0, 12)),
        Axis("Density", DENSITY, (999.4, 1000.1)),
        [
            Rule(x=_DENSEST, text="densest"),
            Line(sweep, properties.fresh_water_density(temperature=sweep), "Water"),
            marker(top, properties.fresh_water_density(temperature=top), "At the top of the water"),
        ],
    )


def _property_chart(name: str, mean_temperature: float | None) -> Chart:
    (words, quantity), table = _PROPERTIES[name], properties.thermal_table()
    marks: list[Mark] = [
        Line(table.temperature, getattr(table, name)),
        Points(table.temperature, getattr(table, name), "The guide's table 3"),
    ]
    if mean_temperature is not None:
        present = getattr(properties.thermal_properties(temperature=mean_temperature), name)
        marks.append(marker(mean_temperature, present, "Middle of the sheet"))
    return Chart(
        f"{words} of ice", Axis("Ice temperature", TEMPERATURE, (-42, 2)), Axis(words, quantity, zero=False), marks
    )


def conduction_working(thickness: float, surface_temperature: float) -> Working:
    flow = properties.steady_conduction(thickness=thickness, surface_temperature=surface_temperature)
    given = {
        "h": THICKNESS(thickness),
        r"\Delta T": TEMPERATURE_CHANGE(-surface_temperature),
        r"\rho_i": DENSITY(growth.ICE_DENSITY),
        r"\lambda": LATENT_HEAT(growth.LATENT_HEAT),
    }
    return (
        Working(given)
        .step(
            f"Conductivity at the mean temperature, {TEMPERATURE(flow.mean_temperature)}",
            "k",
            "",
            CONDUCTIVITY(flow.conductivity),
        )
        .step("Heat flow through the ice", "q", r"\frac{[[k]]\,[[\Delta T]]}{[[h]]}", HEAT_FLUX(flow.heat_flux))
        .step(
            "Growth at the underside",
            r"\frac{dh}{dt}",
            r"\frac{[[q]]}{[[\rho_i]]\,[[\lambda]]}",
            GROWTH_RATE(flow.growth_rate),
        )
    )


def _view(values: Values) -> View:
    surface = values.surface_temperature
    top, bed = np.ravel(properties.schematic_lake_temperature(surface_temperature=surface, depth_fraction=[0, 1]))
    flow = properties.steady_conduction(thickness=values.thickness, surface_temperature=min(surface, 0))
    frozen = surface < 0
    if frozen:
        verdict = (
            "Frozen over: the lake can now lose heat only through its ice, and each bit lost freezes more "
            "water onto the underside."
        )
    elif surface > _DENSEST:
        verdict = (
            "Turning over: water that cools at the surface gets denser and sinks, so the whole lake has to "
            "cool together."
        )
    else:
        verdict = (
            f"Layered: below {TEMPERATURE(_DENSEST):2} cooling makes water lighter. It stays on top, and "
            f"only that thin layer has to reach the freezing point."
        )

    def working() -> Working:
        if frozen:
            return conduction_working(values.thickness, surface)
        densities = np.ravel(properties.fresh_water_density(temperature=[top, _DENSEST]))
        return Working().step(
            "The water at the top falls short of the greatest density by",
            r"\Delta\rho",
            "",
            DENSITY(densities[1] - densities[0]),
        )

    return View(
        answers={
            "Water on the bed": TEMPERATURE(bed),
            "Heat lost through the ice": HEAT_FLUX(flow.heat_flux) if frozen else "no ice",
            "Growth of the ice": GROWTH_RATE(flow.growth_rate) if frozen else "no ice",
        },
        verdict=verdict,
        picture=_picture(values, bed, float(flow.heat_flux)),
        charts=[
            _density_chart(top),
            _property_chart(values.property, float(flow.mean_temperature) if frozen else None),
        ],
        working=working,
    )


LAKE = Lab(
    key="1a-lake",
    title="Cool a lake",
    controls=[
        Slider("surface_temperature", "Surface temperature", TEMPERATURE, 8, -24, 12, step=0.5, limits=(-60, 12)),
        Slider("thickness", "Ice thickness", THICKNESS, 0.2, 0.05, 1, limits=(0.005, 5)),
        Choice(
            "property", "Property of ice", {name: words for name, (words, _) in _PROPERTIES.items()}, "conductivity"
        ),
    ],
    presets=[
        Preset("Autumn: turning over", {}),
        Preset("The eve of freeze-up", {"surface_temperature": 0.5}),
        Preset("A cold night on new ice", {"surface_temperature": -10, "thickness": 0.05}),
        Preset("Midwinter", {"surface_temperature": -10, "thickness": 0.5}),
    ],
    view=_view,
)
