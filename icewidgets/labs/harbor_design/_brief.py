"""The brief: what the student may change, and whether a design has reached it."""

import math
from dataclasses import dataclass

from icewidgets.files.design import FITTED_TOWN
from icewidgets.kit import Flag, Table, Values
from icewidgets.kit.quantities import AREA, DAYS, LENGTH, LINE_AIR_FLOW, THICKNESS
from icewidgets.labs.harbor_design._values import FIELDS, start_values
from solvers.harbor import design as solver

_START = start_values()
# A limit that is typed in the other system, to the figures shown, is that limit.
_SLACK = 2e-3
# The least and the most that each free choice may be.
_FREE = {
    "pile_embedment": (0, 8),
    "pile_diameter": (0, 0.35),
    "bubbler_air_flow": (0, 5e-3 / 60),
    "bubbler_outage": (2 * 86400, math.inf),
    "pier_width": (2, math.inf),
    "pier_span": (6, math.inf),
    "vehicle_contact_area": (0, 5),
}
_CLAUSES = {
    f"Piles at most {THICKNESS(_FREE['pile_diameter'][1]):4} across and {LENGTH(_FREE['pile_embedment'][1]):4} "
    f"into the bed": (
        "pile_diameter",
        "pile_embedment",
    ),
    f"Any bubbler uses at most {LINE_AIR_FLOW(_FREE['bubbler_air_flow'][1]):4}, and may stop for "
    f"{DAYS(_FREE['bubbler_outage'][0])}": (
        "bubbler_air_flow",
        "bubbler_outage",
    ),
    f"Piers at least {LENGTH(_FREE['pier_width'][0]):4} wide and {LENGTH(_FREE['pier_span'][0]):4} apart": (
        "pier_width",
        "pier_span",
    ),
    f"Mats of at most {AREA(_FREE['vehicle_contact_area'][1]):4} under the vehicle": ("vehicle_contact_area",),
}


@dataclass(frozen=True)
class Progress:
    """`changed` lists the givens that differ from the brief's; the clauses count only while it is empty."""

    changed: list[str]
    clauses: dict[str, bool]

    @property
    def met(self) -> bool:
        return not self.changed and all(self.clauses.values())

    def table(self) -> Table:
        rows = [[words, Flag("Met" if met else "Not yet", met)] for words, met in self.clauses.items()]
        return Table("The brief", ["Requirement", "Result"], rows)  # type: ignore[arg-type]


def _same(value: float | str, given: float | str) -> bool:
    if isinstance(value, str) or isinstance(given, str):
        return value == given
    return math.isclose(value, given, rel_tol=_SLACK)


def progress(values: Values, result: solver.Assessment) -> Progress:
    def counts(name: str) -> bool:
        return name != "thickness" and (values.bubbler or not name.startswith("bubbler"))

    def allowed(name: str) -> bool:
        return not counts(name) or _FREE[name][0] * (1 - _SLACK) <= values[name] <= _FREE[name][1] * (1 + _SLACK)

    changed = ["the site"] * (values.site != FITTED_TOWN)
    changed += [f"the {part}" for part in ("pier", "wall", "vehicle") if not values[part]]
    changed += [
        f"“{field.label}”"
        for name, field in FIELDS.items()
        if name not in _FREE and counts(name) and not _same(values[name], _START[name])
    ]
    clauses = {words: all(map(allowed, names)) for words, names in _CLAUSES.items()}
    return Progress(changed, {"Every check is met": bool(result.utilization <= 1), **clauses})
