"""The least and the greatest uplift on a pile, the slip that may cap both, and what the field has shown."""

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
    Slider,
    Span,
    Table,
    Values,
    View,
    band,
    circle,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import FORCE, NUMBER, STRESS, THICKNESS
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy
from icewidgets.labs._guide import INCH, MODULUS_CONTROL, PSI, sheet_of
from icewidgets.labs.uplift import _shared
from solvers.harbor import uplift

BEST_REMEDY = Prediction(
    "6d-best-remedy",
    "Which does more to cut the first-crack uplift on a steel pile?",
    ["Halving the pile's diameter", "Halving the ice's thickness", "Both do about the same"],
    right=1,
    explanation="The load goes nearly with the square of the thickness. The diameter enters only through a "
    "logarithm, and the collar of ice dilutes even that.",
)

_FIELD = uplift.field_loads()
_PLOTTED = [load for load in _FIELD if load.thickness and load.force]
_FIELD_TABLE = Table(
    "Measured on full-size piles",
    ["Observer", "Pile", "Action", "Ice", "Largest force", "Adhesion"],
    [
        [
            load.observer,
            load.pile + (f", {THICKNESS(load.diameter):2}" if load.diameter else ""),
            load.action,
            f"{THICKNESS(load.thickness):2}" if load.thickness else "–",
            f"{FORCE(load.force)}" if load.force else "–",
            " to ".join(dict.fromkeys(f"{STRESS(at)}" for at in (load.least_adhesion, load.greatest_adhesion) if at))
            or "–",
        ]
        for load in _FIELD
    ],
)


def _picture(values: Values, radius: float) -> Picture:
    """The three ways to fail, side by side, with the pile and its collar to scale."""
    size, pile = roomy(1.5 * radius, (0.6, 1)), values.diameter / 2
    ring, spokes = np.exp(1j * np.linspace(0, 2 * np.pi, 37)), np.exp(1j * np.pi / 3 * np.arange(6))[:, None]
    wedges = np.append((spokes * [radius, 0.95 * size, np.nan]).ravel(), 0.95 * size * ring)
    marks: list[Mark] = [Span(fill=ICE["fill"])]
    for place, crack, name in zip(
        (-3.8, 0, 3.8), (radius * ring, wedges, pile * ring), ("first crack", "six wedges", "slip"), strict=True
    ):
        x = place * size
        marks += [
            circle(x, 0, radius, "Collar of ice", fill=palette.TINTS[0], edge=ICE["edge"]),
            circle(x, 0, pile, "Pile", **STRUCTURE),
            Line(x + crack.real, crack.imag, "Where it lets go", color=palette.RED, width=2.5, pin=False),
            Label(x, -1.18 * size, name, "center"),
        ]
    bare = Axis("", THICKNESS, (-5.7 * size, 5.7 * size), ticks={})
    return Picture(
        "Three ways to let go, from above (real wedges are metres long)",
        bare,
        Axis("", THICKNESS, (-1.45 * size, 1.05 * size), ticks={}),
        marks,
        aspect=4.6,
        scale="true",
    )


def _chart(values: Values, radius: float, first: float) -> Chart:
    thickness = np.geomspace(min(0.1, values.thickness), max(1, values.thickness), 20)
    with quietly():
        sweep = uplift.pile_limits(sheet_of(values, thickness=thickness), radius=radius)
    slip = uplift.adhesion_force(thickness=thickness, pile_radius=values.diameter / 2, adhesion=values.adhesion)
    marks: list[Mark] = [
        band(thickness, sweep.first_crack_force, sweep.wedge_force, fill=palette.TINTS[0]),
        Line(thickness, sweep.first_crack_force, "First crack"),
        Line(thickness, sweep.wedge_force, "Wedges", color=palette.INK, style="dashed"),
        Line(thickness, slip, "Slip", color=palette.GREEN, style="dotted"),
        *(
            Points(
                [load.thickness or 0],
                [load.force or 0],
                f"Measured {load.action}",
                color=palette.PURPLE,
                marker="triangle-up" if load.action == "uplift" else "triangle-down",
            )
            for load in _PLOTTED
        ),
        marker(values.thickness, first, ""),
    ]
    return Chart(
        "The bracket on the uplift",
        Axis("Ice thickness", THICKNESS, (thickness[0], thickness[-1]), log=True),
        Axis("Force", FORCE, (min(3e3, first), max(3e6, first)), log=True),
        marks,
    )


def _view(values: Values) -> View:
    sheet, radius = sheet_of(values), _shared.collar_radius(values)
    limits = uplift.pile_limits(sheet, radius=radius)
    first, wedge = limits.first_crack_force, limits.wedge_force
    slip = uplift.adhesion_force(thickness=values.thickness, pile_radius=values.diameter / 2, adhesion=values.adhesion)
    if slip < first:
        verdict = (
            "The ice would slip before it cracks, but only while the adhesion stays this low. The guide "
            "counts on no such relief for a bare pile."
        )
    else:
        verdict = (
            f"The ice cracks before it slips. Design for no less than the first crack, with a factor of 2 or "
            f"3 on the resistance; the wedges take {NUMBER(wedge / first):2} times as much."
        )
    return View(
        answers={
            "Least: first crack": FORCE(first),
            "Near the most: wedges": FORCE(wedge),
            "Slip on the pile": FORCE(slip),
        },
        verdict=verdict,
        picture=_picture(values, radius),
        charts=[_chart(values, radius, first)],
        tables=[_FIELD_TABLE],
        cautions=_shared.weak_ice(values),
        working=lambda: (
            _shared.pile_working(sheet, values.diameter / 2, radius, limits)
            .step("Adhesion", r"\tau", "", STRESS(values.adhesion))
            .step("Slip, on the pile's own radius", "P_a", r"2\pi\,[[r]]\,[[h]]\,[[\tau]]", FORCE(slip))
        ),
    )


BRACKET = Lab(
    key="6d-bracket",
    title="Crack, wedge or slip",
    controls=[
        _shared.THICKNESS_CONTROL,
        _shared.DIAMETER_CONTROL,
        Slider("adhesion", "Adhesion to the pile", STRESS, 100 * PSI, 50e3, 1e6, step=1e4, limits=(1e3, 3e6)),
        _shared.MATERIAL_CONTROL,
        _shared.STRENGTH_CONTROL,
        MODULUS_CONTROL,
    ],
    presets=[
        Preset(
            "The guide's example",
            {},
            "The guide gives 33 kip (147 kN) for the first crack and 147 kip (654 kN) for the wedges.",
        ),
        Preset(
            "Hodek and Doud's pile",
            {"thickness": _PLOTTED[0].thickness, "diameter": _PLOTTED[0].diameter},
            "The guide reports no strength or collar for this pile, so its design values stand in.",
        ),
        Preset(
            "Remedy: a bubbler",
            {"thickness": 4 * INCH},
            "The ice over the guide's running bubbler. It is only a band in thick ice, so read the wedge load, not "
            "the first crack. Chapter 6e also allows for a power cut.",
        ),
        Preset(
            "Remedy: a slippery jacket",
            {"adhesion": 25 * PSI},
            "The lowest adhesion that the guide lists for plastics. Wraps tried in the field worked their way out "
            "of the ice.",
        ),
    ],
    view=_view,
)
