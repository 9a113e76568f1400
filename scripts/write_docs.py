"""Writes the generated pages, docs/validation.md and docs/api.md: `python -m scripts.write_docs`."""

import dataclasses
import inspect
import re
import warnings
from importlib import import_module
from pathlib import Path

from tests import published

DOCS = Path(__file__).resolve().parents[1] / "docs"
SOLVERS = (
    "solvers",
    "solvers.properties",
    "solvers.sea_ice",
    "solvers.growth",
    "solvers.slope",
    "solvers.ridge",
    "solvers.pile",
    "solvers.rubble",
    "solvers.harbor.thermal",
    "solvers.harbor.bubbler",
    "solvers.harbor.bearing",
    "solvers.harbor.uplift",
    "solvers.harbor.design",
)
OTHERS = (
    "icewidgets.files.errors",
    "icewidgets.files.table",
    "icewidgets.files.weather",
    "icewidgets.files.ice_thickness",
    "icewidgets.files.tank_tests",
    "icewidgets.files.design",
    "icewidgets.files.roster",
    "icewidgets.files.answers",
    "icewidgets.files.progress",
    "icewidgets.kit",
    "icewidgets.labs",
    "icewidgets.labs.course",
)

VALIDATION = """# Validation

Published values beside computed ones. `make docs` writes this page from `tests/published/`, and the tests hold every
row to the tolerance given. Agreement with a peer program shows agreement with that program, not with the text of a
standard. Where a source is wrong, the [errata](errata.md) give the evidence.

The tests in `tests/solvers/` add checks that no table can give: second numerical methods, equilibrium, limits,
similitude and Hypothesis properties. How well the models fit *measurements* is shown in each chapter.
"""
API = """# API

`make docs` writes this page from the docstrings. `help(…)` on any name adds its equation, units, range, source and an
example. Only the names here are public, and they keep working from release to release.

```python
from solvers import IceSheet, slope

sheet = IceSheet(thickness=[0.2, 0.4], flexural_strength=1e6, modulus=5e9)
slope.static_failure(sheet, width=1, slope_angle=30, friction=0.15).horizontal_force
```

- Units are SI, with degrees for angles and °C for temperatures. Names that end in `_c_days` are in °C·day.
- Arguments after `sheet` are keyword-only. Numbers may be arrays and broadcast; scalars in give scalars out.
- Several results come as a frozen dataclass.
- Impossible input raises `InputError`, which names the argument, its value and what is allowed.
- Input outside a model's tested range gives the number and a `ValidityWarning` that says why.
"""


def cell(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|")


def comparison_lines(comparison: published.Comparison) -> list[str]:
    limits = [f"{100 * comparison.relative:g} %"] * bool(comparison.relative)
    limits += [f"{comparison.absolute:g} in the row's unit"] * bool(comparison.absolute)
    rows = []
    for row in comparison.rows:
        # Rounded, so that the last bits of one processor's arithmetic do not change the page.
        gap = f"{round(100 * row.difference / row.published, 2) + 0:+.2f} %" if row.published else ""
        rows.append(f"| {cell(row.case)} | {row.published:.6g} | {round(row.computed, 10) + 0:.5g} | {gap} |")
    table = ["| Case | Published | Computed | Difference |", "|---|--:|--:|--:|", *rows]
    if len(rows) > 12:
        table = [f"<details><summary>{len(rows)} cases</summary>", "", *table, "", "</details>"]
    words = f"{comparison.source.rstrip('.')}. Tolerance: {' or '.join(limits) or 'exact'}. {comparison.note}"
    return ["", f"### {comparison.title}", "", words.strip(), "", *table]


def validation() -> str:
    lines = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for topic in published.topics():
            lines += ["", f"## {topic.TITLE}"]
            lines += [line for comparison in topic.comparisons() for line in comparison_lines(comparison)]
    return VALIDATION + "\n".join(lines) + "\n"


def summary(item: object) -> str:
    text = inspect.cleandoc(item.__doc__ or "").partition("\n\n")[0]
    return "" if re.match(r"\w+\(", text) else cell(text)


def parameter_text(parameter: inspect.Parameter) -> str:
    if parameter.default is parameter.empty:
        stars = {parameter.VAR_KEYWORD: "**", parameter.VAR_POSITIONAL: "*"}.get(parameter.kind, "")
        return stars + parameter.name + "=" * (parameter.kind is parameter.KEYWORD_ONLY)
    default = f"{parameter.default:g}" if type(parameter.default) is float else repr(parameter.default)
    return f"{parameter.name}={default if len(default) < 16 else '…'}"


def entry(name: str, item: object) -> str:
    if inspect.isfunction(inspect.unwrap(item)):
        signature = inspect.signature(item)
        returned = getattr(signature.return_annotation, "__name__", "")
        gives = f" Gives `{returned}`." if dataclasses.is_dataclass(signature.return_annotation) else ""
        return f"| `{name}({', '.join(map(parameter_text, signature.parameters.values()))})` | {summary(item)}{gives} |"
    if inspect.isclass(item):
        fields = [field.name for field in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
        members = [
            *fields,
            *(key for key, value in vars(item).items() if isinstance(value, property) or inspect.isfunction(value)),
        ]
        public = ", ".join(f"`{member}`" for member in dict.fromkeys(members) if not member.startswith("_"))
        return f"| class `{name}` | {summary(item)}{f' Has {public}.' if public else ''} |"
    if inspect.ismodule(item):
        return f"| module `{name}` | {summary(item)} |"
    return f"| `{name}` | {f'{item:g}' if isinstance(item, int | float) else 'A constant.'} |"


def api() -> str:
    lines = []
    for name in (*SOLVERS, *OTHERS):
        module = import_module(name)
        lines += ["", f"## `{name}`", "", summary(module), "", "| Name | What it is |", "|---|---|"]
        lines += [
            entry(public, getattr(module, public))
            for public in sorted(module.__all__, key=lambda key: (not key.islower(), key))
        ]
    return API + "\n".join(lines) + "\n"


PAGES = {"validation.md": validation, "api.md": api}

if __name__ == "__main__":
    for page, write in PAGES.items():
        (DOCS / page).write_text(write(), encoding="utf-8")
