"""The controls, warnings, picture and working that the labs on bearing capacity share."""

import numpy as np

from icewidgets.kit import Arrow, Axis, Label, Line, Mark, Picture, Slider, Working, box, palette
from icewidgets.kit.quantities import AREA, DISPLACEMENT, FORCE, LENGTH, NUMBER, STRESS, THICKNESS
from icewidgets.labs._drawing import STRUCTURE, ice, roomy, water
from icewidgets.labs._guide import FOOT, GUIDE_MODULUS, INCH, KIP, PSI, plate_working
from solvers import IceSheet
from solvers.harbor import bearing

NO_GO_AHEAD = (
    "This is a calculation for sound, uniform ice, and never a go-ahead to walk, drive or work on real ice. That takes "
    "measurements on the spot and the judgement of someone qualified."
)
ALLOWABLE = 100 * PSI
THICKNESS_CONTROL = Slider("thickness", "Ice thickness", THICKNESS, 0.4, 0.1, 1, limits=(0.03, 3))
# It cannot be typed higher: the guide advises against any more.
ALLOWABLE_CONTROL = Slider(
    "flexural_strength", "Allowable stress", STRESS, ALLOWABLE, 50 * PSI, ALLOWABLE, step=PSI, limits=(1e5, ALLOWABLE)
)

EXAMPLE_SHEET = IceSheet(thickness=15 * INCH, flexural_strength=ALLOWABLE, modulus=GUIDE_MODULUS)
EXAMPLE_FORCE = 20 * KIP
EXAMPLE_AREA = 40 * FOOT**2
EXAMPLE_RADIUS = float(np.sqrt(EXAMPLE_AREA / np.pi))


def cautions_for(force: float, thickness: float) -> list[str]:
    if force <= bearing.gold_load(thickness=thickness):
        return [NO_GO_AHEAD]
    failures = STRESS(bearing.GOLD_FIRST_FAILURES)
    return [NO_GO_AHEAD, f"P/h² is {STRESS(force / thickness**2)}. Gold reports failures from {failures} upward."]


def bowl(sheet: IceSheet, force: float, radius: float, check: bearing.LoadCheck, title: str) -> Picture:
    """A section through the load. The top of the ice and the water line are to scale; the draft would not fit."""
    reach = roomy(max(3.5 * sheet.plate_length, 2 * radius), (40, 60))
    half = reach * np.append(np.linspace(0, 1, 36) ** 1.5, [1.5, 3, 10])
    sag = bearing.response(sheet, loads=[bearing.CircularLoad(force=force, radius=radius)], x=half, y=0).deflection
    x, top = np.concatenate([-half[:0:-1], half]), sheet.freeboard - np.concatenate([sag[:0:-1], sag])
    size = roomy(max(sheet.freeboard, 0.6 * check.deflection), (0.035, 0.06, 0.09))
    drawn, centre = 1.6 * sheet.freeboard, sheet.freeboard - sag[0]
    marks: list[Mark] = [
        *water(),
        ice(x, top - drawn, top),
        Line(x, top, "Top of the ice", color=palette.INK, width=1),
        box(-radius, radius, centre, centre + 0.3 * size, **STRUCTURE),
        Arrow(0, centre + size, 0, centre + 0.3 * size, color=palette.RED),
        Label(0, centre + 0.8 * size, f"{FORCE(force)}", "right", color=palette.RED),
        Label(-0.98 * reach, sheet.freeboard + 0.22 * size, f"freeboard {DISPLACEMENT(sheet.freeboard)}", "right"),
        Label(-0.98 * reach, -1.6 * size, "water", "right", color=palette.BLUE),
    ]
    words = f"{STRESS(check.stress)} of tension"
    if check.utilization > 1:
        words += ": over the allowable stress"
        zigzag = 0.006 * reach * np.array([0, 1, -1, 0])
        marks.append(Line(zigzag, centre - drawn * np.linspace(1, 0.4, 4), color=palette.RED))
    marks.append(Label(0.02 * reach, max(centre - drawn - 0.25 * size, -1.95 * size), words, "right"))
    if check.submerged:
        marks.append(Label(-0.3 * reach, 1.5 * size, "the top is under water", "right", color=palette.RED))
    return Picture(
        f"{title} (the draft is drawn shortened)",
        Axis("Distance from the load", LENGTH, (-reach, reach)),
        Axis("Height", DISPLACEMENT, (-2.2 * size, 2 * size)),
        marks,
        aspect=4.4,
    )


def load_working(sheet: IceSheet, radius: float, check: bearing.LoadCheck, force: float | None = None) -> Working:
    """The safe load, and with a `force` what that force does."""
    working = plate_working(sheet, {"a": LENGTH(radius), "P": FORCE(force or 0)}, r"\sigma_a")
    effective = LENGTH(check.effective_radius)
    if check.effective_radius != radius:
        formula = r"\sqrt{1.6\,[[a]]^2+[[h]]^2}-0.675\,[[h]]"
        working.step("The footprint is under 1.724h, so take Westergaard's radius", "a_e", formula, effective)
    else:
        working.step("The footprint is over 1.724h, so its own radius serves", "a_e", "", effective)
    working.step("Relative radius", "A", r"[[a_e]]/[[\ell]]", NUMBER(check.relative_radius))
    source = "A/kei′A" if check.relative_radius <= 1.5 else "found by a search, as the load is wide"
    working.step(f"Footprint factor, {source}", "K", "", NUMBER(check.kelvin_factor))
    working.step("Coefficient", "C", r"\frac{\pi}{3\,(1+[[\nu]])}", NUMBER(check.coefficient))
    working.step("Load at the allowable stress", "P_s", r"[[C]]\,[[K]]\,[[\sigma_a]]\,[[h]]^2", FORCE(check.safe_load))
    if force is not None:
        working.step("Stress under this load", r"\sigma_P", r"[[\sigma_a]]\,[[P]]/[[P_s]]", STRESS(check.stress))
        working.step("Deflection by Wyman's solution, close to P/8γℓ²", "w", "", DISPLACEMENT(check.deflection))
        working.step("Freeboard", "f", "", DISPLACEMENT(sheet.freeboard))
        working.step("Load that uses up the freeboard", "P_f", r"[[P]]\,[[f]]/[[w]]", FORCE(check.flooding_load))
    return working


EXAMPLE_WORDS = f"{THICKNESS(EXAMPLE_SHEET.thickness)} of ice and a footprint of {AREA(EXAMPLE_AREA)}"
