"""The share of the thrust that one pier of a row has to carry."""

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
from icewidgets.kit.quantities import CRACK_OPENING, FORCE, LENGTH, LINE_FORCE, NUMBER
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy
from icewidgets.labs.thermal_thrust import _shared
from solvers.harbor import thermal

SHARE_OF_A_PIER = Prediction(
    "6a-share-of-a-pier",
    f"Piers {LENGTH(2)} wide stand in a row, with gaps of {LENGTH(9)}. What width of the expanding sheet does each "
    f"hold back?",
    [f"Its own {LENGTH(2)}", f"About {LENGTH(5)}", f"The whole bay, {LENGTH(11)}"],
    right=1,
    explanation="The ice in a gap cannot slide through without dragging on the ice that is held, so part of its "
    "thrust arches across to the piers. Petrunichev's rule counts a third of it.",
)

_PIER = ("width", "left_span", "right_span")
_SITE = tuple(name for name in _shared.SITE if name != "snow_density")


def _plan(values: Values, loaded: float, force: float) -> Picture:
    width, half = values.width, values.width / 2
    reach = roomy(1.5 * width + max(values.left_span, values.right_span), (16, 30))
    left = -half - (loaded - width) * values.left_span / (values.left_span + values.right_span)
    marks: list[Mark] = [
        Span(fill=ICE["fill"]),
        box(left, left + loaded, 0, 6, "Loaded width", fill=palette.TINTS[1], pin=True),
    ]
    for start in (-half, -half - values.left_span - width, half + values.right_span):
        marks.append(box(start, start + width, -2.2, 0, **STRUCTURE))
    marks += [Arrow(x, 5.6, x, 3.6, color=palette.GREY) for x in reach * np.linspace(-0.9, 0.9, 10)]
    marks += [
        Arrow(0, 3, 0, 0, color=palette.RED),
        Label(0, 1.6, f"{FORCE(force)}", "right", color=palette.RED),
        Arrow(left, -2.9, left + loaded, -2.9, both=True),
        Label(left + loaded, -2.9, f"{LENGTH(loaded)}", "right"),
        Label(-0.98 * reach, 2.4, "the sheet expands", "right"),
    ]
    return Picture(
        "A row of piers from above",
        Axis("Distance along the row", LENGTH, (-reach, reach)),
        Axis("", limits=(-3.8, 6), ticks={}),
        marks,
        aspect=4.6,
        scale="free",
    )


def pier_steps(working: Working, pier: dict[str, float], thrust: float) -> Working:
    """Add the loaded width and the force to a calculation that has found the thrust p."""
    return (
        working.step("Width of the pier", "b", "", LENGTH(pier["width"]))
        .step("Mean of the two spans", "s", "", LENGTH((pier["left_span"] + pier["right_span"]) / 2))
        .step("Loaded width", "b_e", "[[b]]+[[s]]/3", LENGTH(thermal.loaded_width(**pier)))
        .step("Force on the pier", "P", r"[[p]]\,[[b_e]]", FORCE(thermal.pier_force(thrust=thrust, **pier)))
    )


def _view(values: Values) -> View:
    site, pier = _shared.chosen(values, _SITE), _shared.chosen(values, _PIER)
    adjusted, loaded = thermal.adjusted_thrust(**site), thermal.loaded_width(**pier)
    force, bare = thermal.pier_force(
        thrust=np.array([adjusted.thrust, adjusted.bare_thrust * adjusted.restraint_factor]), **pier
    )
    mean = (values.left_span + values.right_span) / 2
    spans, cracks = np.array([0, max(20, mean)]), np.linspace(0, max(1.5e-3, values.crack_strain), 31)
    with quietly():
        cracked = thermal.adjusted_thrust(**_shared.chosen(values | {"crack_strain": cracks}, _SITE)).thrust
    by_span = thermal.pier_force(thrust=adjusted.thrust, width=values.width, left_span=spans, right_span=spans)
    forces, relieved = (
        Axis("Force on the pier", FORCE, (0, roomy(bare, (2e6, 4e6)))),
        bool(values.snow_depth or values.crack_strain),
    )
    verdict = f"The pier carries {NUMBER(loaded / values.width):2} times the thrust on its own face."
    return View(
        answers={
            "Force on the pier": FORCE(force),
            "Thrust": LINE_FORCE(adjusted.thrust),
            "Loaded width": LENGTH(loaded),
        },
        verdict=verdict + f" If the snow blows away and the cracks refreeze, the force is {FORCE(bare)}." * relieved,
        picture=_plan(values, loaded, force),
        charts=[
            Chart(
                "Wider spans",
                Axis("Mean span", LENGTH, (0, spans[-1])),
                forces,
                [
                    Line(spans, by_span, "With the spans' share"),
                    Line(spans, by_span[[0, 0]], "Own face only", color=palette.GREY, style="dashed"),
                    marker(mean, force, ""),
                ],
            ),
            Chart(
                "Relief by dry cracks",
                Axis("Sum of the cracks' widths", CRACK_OPENING, (0, cracks[-1])),
                forces,
                [
                    Line(cracks, thermal.pier_force(thrust=cracked, **pier), "By tables 5 and 6"),
                    marker(values.crack_strain, force, ""),
                ],
            ),
        ],
        cautions=[f"{_shared.UNCHECKED} Neither can be relied on to be there."] * relieved,
        working=lambda: pier_steps(_shared.table_working(site, adjusted), pier, adjusted.thrust),
    )


PIER = Lab(
    key="6a-pier",
    title="The load on a pier",
    controls=[
        Slider("width", "Width of the pier", LENGTH, 2, 0.5, 6, step=0.1, limits=(0.1, 50)),
        Slider("left_span", "Span to the left", LENGTH, 9, 1, 20, step=0.5, limits=(0.1, 200)),
        Slider("right_span", "Span to the right", LENGTH, 9, 1, 20, step=0.5, limits=(0.1, 200)),
        _shared.COLD_CONTROL,
        _shared.DURATION_CONTROL,
        _shared.CRACK_CONTROL,
        *(
            replace(control, group="Ice and snow")
            for control in (
                _shared.THICKNESS_CONTROL,
                _shared.TYPE_CONTROL,
                _shared.RESTRAINT_CONTROL,
                _shared.SNOW_CONTROL,
            )
        ),
    ],
    presets=[
        Preset("The worked example", {}, "The thrust is that of the guide's example; the piers are made up."),
        Preset(
            "Snow ice in a walled basin",
            {"ice_type": "snow", "restraint": "biaxial"},
            "Held all round, snow ice pushes twice as hard as the table says.",
        ),
    ],
    view=_view,
)
