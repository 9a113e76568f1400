"""The shape of a creep test. Schematic: its constants are chosen for a clear drawing and measure nothing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solvers._checks import Numbers, number, together

_PRIMARY_END, _TERTIARY_START = 0.2, 0.6
# Shares of the strain at failure.
_ELASTIC, _DELAYED, _VISCOUS, _DAMAGE = 0.08, 0.17, 0.35, 0.40
_DELAY = _PRIMARY_END / 4


@dataclass(frozen=True)
class SchematicCreep:
    """`strain` and its four parts as fractions of the strain at failure, and the `stage` of creep by name."""

    strain: Numbers
    elastic: Numbers
    delayed_elastic: Numbers
    viscous: Numbers
    damage: Numbers
    stage: Numbers


def schematic_creep(*, time_fraction: ArrayLike) -> SchematicCreep:
    """A schematic creep curve under constant stress, from loading (0) to failure (1). Not for calculation.

    The stages are those of Wortley (1978), part I, who gives no constants: an instant and a delayed elastic strain
    ("primary"), steady flow ("secondary"), and flow that speeds up until the ice fails ("tertiary").

    >>> schematic_creep(time_fraction=[0.1, 0.4, 0.9]).stage.tolist()
    ['primary', 'secondary', 'tertiary']
    """
    time = number("time_fraction", time_fraction, at_least=0, at_most=1)
    parts = {
        "elastic": _ELASTIC,
        "delayed_elastic": _DELAYED * np.expm1(-time / _DELAY) / np.expm1(-1 / _DELAY),
        "viscous": _VISCOUS * time,
        "damage": _DAMAGE * (np.maximum(time - _TERTIARY_START, 0) / (1 - _TERTIARY_START)) ** 3,
    }
    stage = np.select([time < _PRIMARY_END, time < _TERTIARY_START], ["primary", "secondary"], "tertiary")
    return SchematicCreep(**together(strain=sum(parts.values()), stage=stage, **parts))
