import warnings

from solvers import ValidityWarning, pile
from tests import peer_cases
from tests.published import Comparison, Row

TITLE = "4 Piles"
PAPER = "Frederking and Gold 1971"


def _against_icefloe(title, file, solver, **columns):
    cases = peer_cases.load(file)
    inputs = {argument: cases[column] for argument, column in columns.items()}
    # Some of the peer's cases are narrower than the ISO formula is meant for.
    with warnings.catch_warnings(action="ignore", category=ValidityWarning):
        forces = solver(thickness=cases["thickness_m"], width=cases["width_m"], **inputs)
    rows = [
        Row(
            f"Case {case['case']:g}: h {case['thickness_m']:g} m, w {case['width_m']:g} m (kN)",
            case["force_N"] / 1e3,
            force / 1e3,
        )
        for case, force in zip(cases, forces, strict=True)
    ]
    note = "Agreement with this program, not with the text of the standard."
    return Comparison(title, "OpenFAST IceFloe, commit 2895884d", rows, relative=1e-9, note=note)


def comparisons():
    return [
        Comparison(
            "Strain rate from the speed of the floe",
            f"{PAPER}, text on figures 5 to 7",
            [
                Row("k for a floe 40 diameters wide", 1.25, pile.floe_factor(floe_ratio=40)),
                Row("k for a floe 1000 diameters wide", 2, pile.floe_factor(floe_ratio=1000)),
                Row("εa/u at a/l = 0.05", 0.45, pile.strain_displacement_ratio(floe_ratio=20)),
                Row("εa/u at a/l = 0.001", 0.25, pile.strain_displacement_ratio(floe_ratio=1000)),
            ],
            relative=0.05,
            note="The paper quotes round readings of its figures.",
        ),
        _against_icefloe(
            "Crushing by ISO 19906:2010", "iso19906_2010_crushing", pile.iso19906_force, strength_coefficient="C_R_Pa"
        ),
        _against_icefloe(
            "Crushing by Korzhavin's formula",
            "iec61400_korzhavin_crushing",
            pile.korzhavin_force,
            crushing_strength="crushing_strength_Pa",
            shape_factor="k1_shape",
            contact_factor="k2_contact",
        ),
    ]
