"""Design formulas for ice crushing against a vertical face.

The ISO and Korzhavin formulas are those of OpenFAST IceFloe, which implements ISO 19906:2010 and IEC 61400-3 (2009).
They were checked against that program, not against the text of the standards.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solvers._checks import Array, Numbers, number, plain, positive, together, warn_if
from solvers._customary import PSI

FLAT_RULE_PRESSURE = 400 * PSI
"""The 400 psi of the old AASHTO rule for bridge piers, Pa."""


@dataclass(frozen=True)
class Iso19906Factors:
    """w/h, the exponent n, (h/1 m)^n and (w/h)^−0.16; `within_range` where the structure is wide, w/h > 2."""

    aspect_ratio: Numbers
    thickness_exponent: Numbers
    thickness_factor: Numbers
    aspect_factor: Numbers
    within_range: Numbers


def _contact(thickness: ArrayLike, width: ArrayLike) -> tuple[Array, Array]:
    return positive("thickness", thickness, "m"), positive("width", width, "m")


def iso19906_factors(*, thickness: ArrayLike, width: ArrayLike) -> Iso19906Factors:
    """The size effects in `iso19906_force`, for lengths in m: n = −0.5 + h/5 below 1 m, and −0.3 from there on.

    >>> iso19906_factors(thickness=0.5, width=10).thickness_exponent
    -0.4
    """
    thickness, width = _contact(thickness, width)
    exponent = np.minimum(thickness / 5 - 0.5, -0.3)
    aspect = width / thickness
    return Iso19906Factors(
        **together(
            aspect_ratio=aspect,
            thickness_exponent=exponent,
            thickness_factor=thickness**exponent,
            aspect_factor=aspect**-0.16,
            within_range=aspect > 2,
        )
    )


def iso19906_force(*, thickness: ArrayLike, width: ArrayLike, strength_coefficient: ArrayLike) -> Numbers:
    """Global crushing force of ISO 19906:2010 as OpenFAST IceFloe implements it, N; lengths in m, C_R in Pa.

    F = C_R (h/1 m)^n (w/h)^−0.16 w h, for wide structures: w/h ≤ 2 draws a warning.

    >>> round(iso19906_force(thickness=1, width=5, strength_coefficient=2.2e6) / 1e6, 2)
    8.5
    """
    thickness, width = _contact(thickness, width)
    strength = positive("strength_coefficient", strength_coefficient, "Pa")
    factors = iso19906_factors(thickness=thickness, width=width)
    warn_if(
        np.logical_not(factors.within_range),
        "The ISO 19906 formula is meant for structures more than twice as wide as the ice is thick.",
    )
    return plain(strength * factors.thickness_factor * factors.aspect_factor * width * thickness)


def indentation_factor(*, thickness: ArrayLike, width: ArrayLike) -> Numbers:
    """√(1 + 5h/w): how much the ice beside a narrow structure raises the pressure in `korzhavin_force`.

    >>> indentation_factor(thickness=0.6, width=1)
    2.0
    """
    thickness, width = _contact(thickness, width)
    return plain(np.sqrt(1 + 5 * thickness / width))


def korzhavin_force(
    *,
    thickness: ArrayLike,
    width: ArrayLike,
    crushing_strength: ArrayLike,
    shape_factor: ArrayLike,
    contact_factor: ArrayLike,
) -> Numbers:
    """Korzhavin's force as OpenFAST IceFloe implements IEC 61400-3 (2009), N; lengths in m, strength in Pa.

    F = k₁ k₂ √(1 + 5h/w) σ_c w h. The shape factor k₁ is 0.9 for a round face and 1 for a flat one; the contact factor
    k₂ runs from 0.3 to 1. Other values draw a warning.

    >>> round(korzhavin_force(thickness=0.6, width=1, crushing_strength=2e6, shape_factor=0.9, contact_factor=0.5))
    1080000
    """
    thickness, width = _contact(thickness, width)
    strength = positive("crushing_strength", crushing_strength, "Pa")
    shape, contact = positive("shape_factor", shape_factor), positive("contact_factor", contact_factor)
    warn_if((shape < 0.9) | (shape > 1), "Korzhavin's shape factor runs from 0.9 (round) to 1 (flat) here.")
    warn_if((contact < 0.3) | (contact > 1), "Korzhavin's contact factor runs from 0.3 to 1.")
    return plain(shape * contact * indentation_factor(thickness=thickness, width=width) * strength * width * thickness)


def flat_rule_force(*, thickness: ArrayLike, width: ArrayLike, pressure: ArrayLike = FLAT_RULE_PRESSURE) -> Numbers:
    """F = p w h, N: one pressure in Pa whatever the size, shape or speed; lengths in m.

    The default is AASHTO's old 400 psi as reported by Wortley (1978), part V, who adds that the pressures measured on
    bridge piers by then were under half of it.

    >>> round(flat_rule_force(thickness=0.5, width=1) / 1e3)
    1379
    """
    thickness, width = _contact(thickness, width)
    return plain(number("pressure", pressure, "Pa", above=0) * width * thickness)
