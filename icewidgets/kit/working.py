"""Worked steps: each formula is written once, and shown with symbols, with numbers and with its result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from icewidgets.kit.units import Amount, System, in_units

_SYMBOL = re.compile(r"\[\[(.+?)\]\]")
_SLOT = re.compile(r"SLOT(\d+)")


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> str:
    """Native MathML, which needs no script. Only for the workbook's own formulas: LaTeX can carry links."""
    from latex2mathml.converter import convert

    markup = convert(latex, display="block" if display else "inline")
    # Browsers would space a slash as they do a plus sign, and a name like tan as they do a variable.
    markup = re.sub(r"<mo>(/|&#x0002F;)</mo>", '<mo lspace="0" rspace="0">/</mo>', markup)
    markup = re.sub(
        r"<mi>(sin|cos|tan|cot|arctan|tanh|ln|exp|log)</mi>", r'<mo lspace=".17em" rspace=".17em">\1</mo>', markup
    )
    # A dot over a letter is all but invisible unless it is set as an accent, at full size.
    markup = re.sub(r"<mover>(?=<mi>[^<]*</mi><mo[^>]*>&#x002D9;)", '<mover accent="true">', markup)
    return markup.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


@dataclass(frozen=True)
class _Step:
    text: str
    symbol: str = ""
    formula: str = ""
    result: Amount | None = None
    used: tuple[Amount, ...] = ()


class Working:
    r"""Steps of a calculation. In a formula `[[h]]` stands for the given or earlier result whose LaTeX symbol is `h`.

    >>> from icewidgets.kit.quantities import AREA, LENGTH
    >>> working = Working({"b": LENGTH(2), "h": LENGTH(0.4)}).step("Section", "A", r"[[b]]\,[[h]]", AREA(0.8))
    >>> "8.61\u00a0ft²" in working.html("US")
    True
    """

    def __init__(self, given: Mapping[str, Amount] | None = None) -> None:
        self._known = dict(given or {})
        self._steps: list[_Step] = []

    def step(self, text: str, symbol: str, formula: str, result: Amount) -> "Working":
        """Add `symbol = formula = numbers = result`. The formula may be empty, for a value read or found by search."""
        used = tuple(self._known[name] for name in _SYMBOL.findall(formula))
        self._steps.append(_Step(text, symbol, formula, result, used))
        self._known[symbol] = result
        return self

    def note(self, text: str) -> "Working":
        self._steps.append(_Step(text))
        return self

    def until(self, symbol: str) -> "Working":
        """Drop the steps after the one that gives `symbol`."""
        del self._steps[[step.symbol for step in self._steps].index(symbol) + 1 :]
        return self

    @property
    def result(self) -> Amount | None:
        """What the last step with a result comes to."""
        return next((step.result for step in reversed(self._steps) if step.result), None)

    def html(self, system: System) -> str:
        return f'<ol class="iw-steps">{"".join(_step_html(step, system) for step in self._steps)}</ol>'


def _step_html(step: _Step, system: System) -> str:
    text = f"<span>{escape(in_units(step.text, system))}</span>"
    if step.result is None:
        return f'<li class="iw-remark">{text}</li>'
    symbols = _SYMBOL.sub(r"{\1}", step.formula)
    parts = [mathml(r"\displaystyle " + step.symbol + (f" = {symbols}" if symbols else ""))]
    if step.used:
        # The numbers go into slots after typesetting, so a formula is typeset once however often they change.
        slots = iter(range(len(step.used)))
        slotted = _SYMBOL.sub(lambda _: rf"{{\text{{SLOT{next(slots)}}}}}", step.formula)
        numbers = [f"({amount.text(system, 4, trim=True)})" for amount in step.used]
        parts.append(_SLOT.sub(lambda slot: escape(numbers[int(slot[1])]), mathml(r"\displaystyle =\; " + slotted)))
    parts.append(f"<b>= {escape(step.result.text(system))}</b>")
    return f'<li>{text}<div class="iw-equation" tabindex="0">{" ".join(parts)}</div></li>'
