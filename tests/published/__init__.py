"""Published values beside computed ones: the one source of both the tests and docs/validation.md.

Each module here holds `TITLE`, the heading of its section, and `comparisons()`.
"""

import pkgutil
from dataclasses import dataclass
from importlib import import_module


@dataclass(frozen=True)
class Row:
    case: str
    published: float
    computed: float

    @property
    def difference(self):
        return self.computed - self.published


@dataclass(frozen=True)
class Comparison:
    """Rows agree within `relative` of the published value, or within `absolute` in the row's own unit."""

    title: str
    source: str
    rows: list[Row]
    relative: float = 0.0
    absolute: float = 0.0
    note: str = ""

    def misses(self):
        return [
            row
            for row in self.rows
            if not abs(row.difference) <= max(self.relative * abs(row.published), self.absolute)
        ]


def topics():
    modules = [import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)]
    return sorted((module for module in modules if hasattr(module, "comparisons")), key=lambda module: module.TITLE)
