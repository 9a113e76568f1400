"""One load on a circle: its bowl, its two limits, and what real ice has carried."""

import numpy as np

from icewidgets.kit import (
    Axis,
    Chart,
    Lab,
    Line,
    Mark,
    Points,
    Prediction,
    Preset,
    Slider,
    Values,
    View,
    band,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import DISPLACEMENT, FORCE, LENGTH, PERCENT, STRESS, THICKNESS
from icewidgets.labs._drawing import roomy
from icewidgets.labs._guide import MODULUS_CONTROL, PSI, sheet_of
from icewidgets.labs.bearing_capacity import _shared
from solvers.harbor import bearing

WIDER_FOOTPRINT = Prediction(
    "6c-wider-footprint",
    f"A load stands on a circle of radius {LENGTH(1)}, on {THICKNESS(0.4)} of ice. Mats spread it over four times "
    f"the area. The load that reaches the allowable stress grows by…",
    ["nothing", "about a third", "a factor of two", "a factor of four"],
    right=1,
    explanation="It grows by 35 %. The ice fails by bending over a bowl tens of metres wide, not by the pressure "
    "under the load, and either footprint is small beside that bowl.",
)

_TANK = bearing.breakthrough_tests(loading="distributed")
_BLOCK = bearing.breakthrough_tests(loading="concentrated")


def _verdict(check: bearing.LoadCheck) -> str:
    share = f"{PERCENT(check.utilization)} of the allowable stress"
    if check.utilization > 1:
        return f"Overloaded: the underside is at {share}" + (
            ", and the top is under water." if check.submerged else "."
        )
    if check.submerged:
        return f"Overloaded: the underside is at only {share}, but the top sinks below the water line and can flood."
    first = "freeboard" if check.flooding_load < check.safe_load else "stress"
    return f"On paper the underside is at {share}, and the {first} would be the first limit reached."


def _charts(values: Values, limit: float) -> list[Chart]:
    thickest = roomy(values.thickness, (1,))
    thickness = np.geomspace(min(0.1, values.thickness), thickest, 40)
    with quietly():
        sweep = bearing.check_load(sheet_of(values, thickness=thickness), force=values.force, radius=values.radius)
    stress = Line(thickness, sweep.safe_load, "Allowable stress reached")
    limits: list[Mark] = [
        stress,
        Line(thickness, sweep.flooding_load, "Freeboard used up", color=palette.GREEN, style="dashed"),
        marker(values.thickness, values.force, "Your load"),
    ]
    gold = [
        bearing.gold_load(thickness=thickness, coefficient=at)
        for at in (bearing.GOLD_FIRST_FAILURES, bearing.GOLD_GOOD_ICE)
    ]
    observed: list[Mark] = [
        band(thickness, gold[0], gold[1], "Gold: some failures", fill=palette.TINTS[1]),
        Line(thickness, np.minimum(sweep.safe_load, sweep.flooding_load), "Calculated limit"),
        Points(_TANK.thickness, _TANK.force, "Tank broke through", marker="square"),
        Points(_BLOCK.thickness, _BLOCK.force, "Block broke through", color=palette.PURPLE),
        marker(values.thickness, values.force, ""),
    ]
    return [
        Chart(
            "The two limits",
            Axis("Ice thickness", THICKNESS, (0, thickest)),
            Axis("Load", FORCE, (0, roomy(1.05 * max(limit, values.force), (2.5e5, 4.5e5)))),
            limits,
        ),
        Chart(
            "What real ice has carried",
            Axis("Ice thickness", THICKNESS, (thickness[0], thickest), log=True),
            Axis("Load", FORCE, (min(2e3, limit, values.force), max(2e6, limit, values.force)), log=True),
            observed,
        ),
    ]


def _view(values: Values) -> View:
    sheet = sheet_of(values)
    check = bearing.check_load(sheet, force=values.force, radius=values.radius)
    limit = min(check.safe_load, check.flooding_load)
    return View(
        answers={
            "Calculated load limit": FORCE(limit),
            "Stress under your load": STRESS(check.stress),
            "Deflection": DISPLACEMENT(check.deflection),
            "Assumes no edge within": LENGTH(check.edge_distance),
        },
        verdict=_verdict(check),
        picture=_shared.bowl(sheet, values.force, values.radius, check, "The bowl under the load"),
        charts=_charts(values, limit),
        cautions=_shared.cautions_for(values.force, values.thickness),
        working=lambda: _shared.load_working(sheet, values.radius, check, values.force),
    )


BOWL = Lab(
    key="6c-bowl",
    title="One load and its bowl",
    controls=[
        _shared.THICKNESS_CONTROL,
        Slider("force", "Load", FORCE, 50e3, 5e3, 200e3, step=2.5e3, limits=(100, 1e7)),
        Slider("radius", "Radius of the footprint", LENGTH, 1, 0.1, 3, step=0.05, limits=(0.01, 30)),
        _shared.ALLOWABLE_CONTROL,
        MODULUS_CONTROL,
    ],
    presets=[
        Preset(
            "The guide's example",
            {
                "thickness": _shared.EXAMPLE_SHEET.thickness,
                "force": _shared.EXAMPLE_FORCE,
                "radius": _shared.EXAMPLE_RADIUS,
            },
            "The guide approves this load. It should not have: the next lab shows why.",
        ),
        Preset(
            "Fair ice",
            {"flexural_strength": 50 * PSI},
            "The guide halves the allowable stress for warm or damaged ice.",
        ),
        Preset(
            "A wide load on thin ice",
            {"thickness": 0.15, "force": 17.5e3, "radius": 2.0},
            "The ice floods before it reaches the allowable stress.",
        ),
        Preset(
            "Frankenstein's heaviest tank",
            {"thickness": float(_TANK.thickness[-1]), "force": float(_TANK.force[-1]), "radius": _TANK.radius},
            f"This load broke through, after sinking {DISPLACEMENT(_TANK.deflection[-1])}. Cracked ice sags more "
            f"than this uncracked sheet.",
        ),
    ],
    view=_view,
)
