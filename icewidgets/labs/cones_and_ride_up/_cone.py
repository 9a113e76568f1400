"""Ralston's cone, in section and in plan."""

from dataclasses import replace
from typing import Any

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
    Shape,
    Slider,
    Span,
    Values,
    View,
    Working,
    band,
    box,
    circle,
    marker,
    palette,
    quietly,
)
from icewidgets.kit.quantities import ACCELERATION, ANGLE, DENSITY, FORCE, LENGTH, NUMBER, PERCENT, STRESS, THICKNESS
from icewidgets.labs import _slope
from icewidgets.labs._drawing import ICE, STRUCTURE, roomy, water
from icewidgets.labs.cones_and_ride_up import _rubble_slope as rubble
from solvers import GRAVITY, IceSheet, InputError, slope

WIDER_CONE = Prediction(
    "2d-wider-cone",
    f"A cone {LENGTH(4)} across stands in ice half a metre thick. Make it twice as wide, and the force that breaks "
    f"the ice…",
    ["grows by about a fifth", "doubles", "grows fourfold"],
    right=0,
    explanation="A narrow cone is nearly a point load, and a plate's resistance to that depends on σh², not on "
    "the size "
    "of the point. It is the ride-up force, which follows the cone's area, that grows fourfold.",
)


def cone_working(sheet: IceSheet, cone: dict[str, Any], load: slope.RalstonLoad) -> Working:
    """The steps of `slope.ralston_load`, for the lab and the exercises alike."""
    given = {
        "h": THICKNESS(sheet.thickness),
        r"\sigma": STRESS(sheet.flexural_strength),
        r"\rho_i": DENSITY(sheet.density),
        "g": ACCELERATION(GRAVITY),
        "w": LENGTH(cone["waterline_diameter"]),
        "w_T": LENGTH(cone["top_diameter"]),
        "h_R": THICKNESS(cone["rideup_thickness"]),
        r"\theta": ANGLE(cone["slope_angle"]),
        r"\mu": NUMBER(cone["friction"]),
    }
    friction = (
        r"\frac{\sin[[\theta]]+[[\theta]]/\cos[[\theta]]}{(\pi/2)\sin^2[[\theta]]+2\,[[\mu]]\,[[\theta]]\cos[[\theta]]}"
    )
    breaking = (
        r"\frac{[[\sigma]]\,[[h]]^2\tan[[\theta]]}{3\,(1-[[\mu]]\,[[g_r]])}"
        r"\left(\frac{1+2.711\,[[x]]\ln[[x]]}{[[x]]-1}+[[G]]\,([[x]]-1)([[x]]+2)\right)"
    )
    rideup = (
        r"\frac{[[\rho_i]]\,[[g]]\,[[h_R]]\,([[w]]^2-[[w_T]]^2)}{4\cos[[\theta]]}\,"
        r"\frac{\tan[[\theta]]+[[\mu]]\,[[E_e]]-[[\mu]]\,[[f_r]]\,[[g_r]]\cos[[\theta]]}{1-[[\mu]]\,[[g_r]]}"
    )
    return (
        Working(given)
        .step(
            "Weight number", "G", r"\frac{[[\rho_i]]\,[[g]]\,[[w]]^2}{4\,[[\sigma]]\,[[h]]}", NUMBER(load.weight_number)
        )
        .step("Ring crack over water line", "x", r"1+(3\,[[G]]+2.711/2)^{-1/2}", NUMBER(load.crack_ratio))
        .step("Friction factor, with θ in radians where it stands alone", "g_r", friction, NUMBER(load.friction_factor))
        .step("Break the sheet", "H_B", breaking, FORCE(load.breaking_force))
        .step("Complete elliptic integral of the first kind, at sin²θ", "K", "", NUMBER(load.first_elliptic))
        .step("And of the second kind", "E_e", "", NUMBER(load.second_elliptic))
        .step("Ride-up factor", "f_r", r"\sin[[\theta]]+[[\mu]]\,[[K]]\cos[[\theta]]", NUMBER(load.rideup_factor))
        .step("Drive the blocks up the cone", "H_R", rideup, FORCE(load.rideup_force))
        .step("Horizontal load", "P", "[[H_B]]+[[H_R]]", FORCE(load.horizontal_force))
    )


def _cone(values: Values, diameter: Any) -> dict[str, Any]:
    given = {name: values[name] for name in ("rideup_thickness", "slope_angle", "friction")}
    return given | {"waterline_diameter": diameter, "top_diameter": values.neck * diameter}


def _section(values: Values, sheet: IceSheet, load: slope.RalstonLoad) -> Picture:
    radius, neck, rise = values.diameter / 2, values.neck * values.diameter / 2, np.tan(np.radians(values.slope_angle))
    height, cover = (radius - neck) * rise, values.rideup_thickness
    size = roomy(max(height + 1.5 * cover, 0.62 * radius, 2.5 * sheet.thickness), (2.5, 4, 7, 12))
    depth, far, crack = 1.3 * sheet.draft, 60 * size, load.crack_ratio * radius
    foot, edge = radius + depth / rise, radius + sheet.draft / rise
    half = np.array([neck + 1j * far, neck + 1j * height, foot - 1j * depth, foot - 1j * far])
    outline = np.concatenate([half, -half[::-1].conj()])
    marks: list[Mark] = [
        *water(),
        box(radius, far, -sheet.draft, sheet.freeboard, **ICE),
        Shape(outline.real, outline.imag, **STRUCTURE),
        *rubble.blocks(edge - 1j * sheet.draft, neck + 1j * height, cover, 3),
        Line(
            crack + 0.015 * size * np.array([0, 1, -1, 0]),
            np.linspace(-sheet.draft, sheet.freeboard, 4),
            color=palette.RED,
        ),
        Label(
            max(crack, foot + 0.05 * size), -sheet.draft - 0.12 * size, f"Break {FORCE(load.breaking_force):2}", "right"
        ),
        Label((radius + neck) / 2 + 1.2 * cover, height / 2 + cover, f"Ride up {FORCE(load.rideup_force):2}", "right"),
        Arrow(-radius, 0, radius, 0, both=True),
        Label(0, 0.02 * size, f"{LENGTH(values.diameter)}"),
        Arrow(3.5 * size, 0.3 * size, 3 * size, 0.3 * size, color=palette.GREY),
        Label(3.25 * size, 0.32 * size, "drift", color=palette.GREY),
    ]
    across = Axis("Distance from the axis", LENGTH, (-2.2 * size, 3.7 * size))
    return Picture(
        "The cone in section", across, Axis("Height", LENGTH, (-0.55 * size, size)), marks, aspect=3.9, scale="true"
    )


def _plan(values: Values, load: slope.RalstonLoad) -> Picture:
    radius = values.diameter / 2
    crack = load.crack_ratio * radius
    size = roomy(1.1 * crack, (4, 7, 12, 20))
    ring = np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 25))
    spokes = (ring[::4, None] * np.array([values.neck * radius, crack, np.nan])).ravel()
    covered = np.concatenate([radius * ring, values.neck * radius * ring[::-1]])
    marks: list[Mark] = [
        Span(fill=ICE["fill"]),
        box(-50 * size, 0, -crack, crack, fill=palette.TINTS[0]),
        circle(0, 0, radius, **STRUCTURE),
        Shape(covered.real, covered.imag, "Ice on the cone", fill="#d5e2ea", edge=ICE["edge"]),
        circle(0, 0, values.neck * radius, **STRUCTURE),
        Line(crack * ring.real, crack * ring.imag, "Cracks", color=palette.RED),
        Line(spokes.real, spokes.imag, color=palette.RED),
        Label(-1.1 * radius, 0, "wake", "left"),
    ]
    axis = Axis("", LENGTH, (-size, size))
    return Picture(
        "The cone from above", replace(axis, label="Distance from the axis"), axis, marks, aspect=2.12, scale="true"
    )


def _chart(values: Values, sheet: IceSheet, load: slope.RalstonLoad) -> Chart:
    widths = roomy(values.diameter, (20, 60)) * np.linspace(0.01, 1, 30)
    sweep = slope.ralston_load(sheet, **_cone(values, widths))
    marks: list[Mark] = [
        band(widths, 0, sweep.breaking_force, "Break", fill=palette.BLUE, opacity=0.75),
        band(widths, sweep.breaking_force, sweep.horizontal_force, "Ride up", fill=palette.ORANGE, opacity=0.75),
        Line(widths, sweep.horizontal_force, "Total", color=palette.INK),
        Line(widths, _beam(values, sheet, widths), "1981 beam", color=palette.INK, style="dashed"),
        marker(values.diameter, load.horizontal_force, ""),
    ]
    return Chart(
        "Load against diameter",
        Axis("Diameter at the water line", LENGTH, (0, widths[-1])),
        Axis("Horizontal force", FORCE),
        marks,
    )


def _beam(values: Values, sheet: IceSheet, width: Any) -> Any:
    """The force of chapter 2a on a plane as wide as the cone, or NaN where ice would jam on that plane."""
    try:
        return slope.static_failure(
            sheet, width=width, slope_angle=values.slope_angle, friction=values.friction
        ).horizontal_force
    except InputError:
        return np.nan * width


def _view(values: Values) -> View:
    sheet = IceSheet(
        thickness=values.thickness,
        flexural_strength=values.flexural_strength,
        modulus=values.modulus,
        density=values.density,
    )
    cone = _cone(values, values.diameter)
    load = slope.ralston_load(sheet, **cone)
    with quietly():
        beam, chart = _beam(values, sheet, values.diameter), _chart(values, sheet, load)
    crushing = slope.crushing_force(
        thickness=values.thickness, width=values.diameter, crushing_strength=values.crushing_strength
    )
    share = load.breaking_force / load.horizontal_force
    governs = (
        f"Breaking governs, with {PERCENT(share):2}"
        if share >= 0.5
        else f"Ride-up governs, with {PERCENT(1 - share):2}"
    )
    against = (
        f"The cone takes {PERCENT(load.horizontal_force / crushing):2} of the force that would crush the same width."
        if load.horizontal_force < crushing
        else "Crushing the same width would take less force, so this cone does not help."
    )
    return View(
        answers={
            "Horizontal load, P": FORCE(load.horizontal_force),
            "1981 beam, as wide": "jams" if np.isnan(beam) else FORCE(beam),
            "Crushing, as wide": FORCE(crushing),
        },
        verdict=f"{governs} of the load. {against}",
        picture=_section(values, sheet, load),
        charts=[_plan(values, load), chart],
        working=lambda: cone_working(sheet, cone, load),
    )


CONE = Lab(
    key="2d-cone",
    title="Size a cone",
    controls=[
        Slider("diameter", "Diameter at the water line", LENGTH, 6, 2, 20, step=0.25, limits=(0.5, 200)),
        Slider("neck", "Neck, as a share of that", PERCENT, 0.5, 0.1, 1, step=0.01, limits=(0, 1)),
        rubble.THICKNESS_CONTROL,
        Slider("rideup_thickness", "Ice on the cone", THICKNESS, 0.5, 0, 4, step=0.05, limits=(0, 15)),
        replace(rubble.SLOPE_CONTROL, default=55),
        _slope.FRICTION_CONTROL,
        rubble.STRENGTH_CONTROL,
        rubble.DENSITY_CONTROL,
        replace(_slope.PROPERTY_CONTROLS[1], label="Modulus, for the beam"),
        Slider("crushing_strength", "Crushing strength", STRESS, 1e6, 0.5e6, 5e6, group=_slope.MORE, limits=(1e5, 1e7)),
    ],
    presets=[
        Preset("IceFloe: a small cone", {"neck": 0.7}, "OpenFAST IceFloe gives 568.6 kN."),
        Preset(
            "IceFloe: a wide cone",
            {"diameter": 14, "neck": 0.3, "rideup_thickness": 1, "slope_angle": 45, "friction": 0.1},
            "OpenFAST IceFloe gives 1.144 MN.",
        ),
    ],
    view=_view,
)
