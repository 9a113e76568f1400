"""The check cases with which the guide's own appendix exposes its misprinted safe load."""

from dataclasses import dataclass

from solvers._checks import Array, Numbers, plain, positive
from solvers._customary import INCH, POUND, PSI
from solvers._sheet import IceSheet
from solvers._tables import load_table
from solvers.harbor.bearing._single import check_load


@dataclass(frozen=True)
class CheckCases:
    """One load on circles of several radii, and the published stress under the centre of each."""

    sheet: IceSheet  # with the guide's allowable stress, which plays no part in the cases
    force: float  # N
    radius: Array  # m
    stress: Array  # Pa


def check_cases() -> CheckCases:
    """Nevel's (1977) two cases for the centre of a circle, from the guide's appendix III.

    >>> (check_cases().stress / 1e3).round().tolist()
    [1334.0, 1936.0]
    """
    table = load_table("plate_check_cases")
    sheet = IceSheet(
        thickness=table["thickness_in"][0] * INCH, flexural_strength=100 * PSI, modulus=table["modulus_psi"][0] * PSI
    )
    return CheckCases(sheet, float(table["load_lb"][0]) * POUND, table["radius_in"] * INCH, table["stress_psi"] * PSI)


def implied_stress(sheet: IceSheet, *, force: Numbers, radius: Numbers, coefficient: Numbers) -> Numbers:
    """The stress, Pa, that P = C σh² A/kei′A claims for a trial coefficient C. Only for testing C against a source.

    >>> cases = check_cases()
    >>> round(implied_stress(cases.sheet, force=cases.force, radius=0.508, coefficient=1.396) / 1e3)
    751
    """
    check = check_load(sheet, force=force, radius=radius)
    return plain(check.stress * check.coefficient / positive("coefficient", coefficient))
