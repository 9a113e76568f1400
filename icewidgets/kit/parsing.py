"""Reads an amount as people type it: `8,1 kN`, `8100 N`, `1.82 kip`, `2×10⁻⁴`."""

import math
import re
from functools import cache
from typing import Any

from icewidgets.kit._unit_table import UNITS, Unit
from icewidgets.kit.errors import Refusal
from icewidgets.kit.units import SYSTEMS, Quantity

_PLAIN = str.maketrans("−–⁻⁰¹²³⁴⁵⁶⁷⁸⁹\u00a0\u202f\u2009º", "---0123456789   °")
_AMOUNT = re.compile(
    r"(?P<number>[-+]?\s?(?:[0-9]|[.,][0-9])(?:[0-9.,]| (?=[0-9]{3}\b))*)"
    r"(?:[eE](?P<power>[-+]?[0-9]{1,3})|\s*[×x*·]\s*10\s*(?:\^|\*\*)?\s*(?P<times>[-+]?[0-9]{1,3}))?\s*(?P<unit>.*)"
)
# Names with one-digit powers only: Pint would otherwise evaluate whatever arithmetic it is given.
_NAME = r"\(?[A-Za-zµμ°%‰_]+(?:\^?-?[1-4])?\)?"
_UNIT_EXPRESSION = re.compile(rf"(?:1?/)?{_NAME}(?:[/*]{_NAME}){{0,4}}")
_ALIASES = {'"': "in", "'": "ft", "deg": "°", "degrees": "°", "pcf": "lb/ft³", "cfm": "ft³/min", "hr": "h", "hrs": "h"}


def _numbers(digits: str) -> list[float]:
    """Every reading of the digits: `8,100` is 8100 to some readers and 8.1 to others."""
    digits = digits.replace(" ", "")
    found = []
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", digits):
        found.append(float(digits.replace(",", "")))
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}((\.[0-9]{3})+,[0-9]+|(\.[0-9]{3}){2,})", digits):
        found.append(float(digits.replace(".", "").replace(",", ".")))
    if re.fullmatch(r"[-+]?[0-9]*[.,]?[0-9]*", digits):
        found.append(float(digits.replace(",", ".")))
    return found


def _spelling(symbol: str) -> str:
    """A key under which `°C·day`, `C days` and `degC-day` meet."""
    symbol = _ALIASES.get(symbol.lower(), symbol).translate(_PLAIN).lower()
    symbol = symbol.replace("days", "day").replace("sqrt", "√").replace("µ", "u").replace("μ", "u")
    return re.sub(r"deg(?=[cf])|°(?=[cf])|(?<=f)°|[\s·*^()]|-(?=[a-z])", "", symbol)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _by_pint(number: float, symbol: str, like: Unit) -> float | None:
    symbol = re.sub(r"\s*([/*])\s*|[\s·]+|-(?=[A-Za-z])", lambda match: match[1] or "*", symbol.replace("**", "^"))
    if not _UNIT_EXPRESSION.fullmatch(symbol):
        return None
    symbol = re.sub(r"(?<=[A-Za-z])\^?(-?[1-4])", r"**\1", symbol)
    # Engineers write lb for a force as readily as for a mass.
    for spelling in (symbol, re.sub(r"\b(lbs?|pounds?)\b", "lbf", symbol)):
        try:
            expression = "1" + spelling if spelling.startswith("/") else spelling
            return float(like.to_si(_registry().Quantity(number, expression).to(like.pint).magnitude))
        except Exception:  # Pint's parser fails with errors of many unrelated types.
            continue
    return None


def _to_si(number: float, symbol: str, quantity: Quantity, assumed: Unit | None) -> float:
    own = [unit for system in SYSTEMS for unit in quantity.units(system)]
    if not symbol:
        if assumed is None and own[0].symbol:
            raise Refusal(f"The number needs a unit, such as {own[0].symbol} or {own[-1].symbol}.")
        return float((assumed or own[0]).to_si(number))
    if own[0].symbol == "K" and _spelling(symbol) == "c":
        return number
    for unit in own:
        if unit.symbol and _spelling(unit.symbol) == _spelling(symbol):
            return float(unit.to_si(number))
    value = _by_pint(number, UNITS[symbol].symbol if symbol in UNITS else _ALIASES.get(symbol, symbol), own[0])
    if value is None:
        examples = " or ".join(dict.fromkeys(unit.symbol for unit in (own[0], own[-1]))) or "no unit"
        raise Refusal(f"“{symbol}” is not a unit of {quantity.name}. Use, for example, {examples}.")
    return value


def read_amount(text: str, quantity: Quantity, assumed: Unit | None = None) -> list[float]:
    """The SI values that `text` can mean: one, or two if a comma is ambiguous. A bare number is in `assumed`, if given.

    >>> from icewidgets.kit.quantities import FORCE
    >>> read_amount("8,1 kN", FORCE), read_amount("8,100 N", FORCE)
    ([8100.0], [8100.0, 8.1])
    """
    match = _AMOUNT.fullmatch(text.strip().translate(_PLAIN)) if len(text) <= 60 else None
    numbers = _numbers(match["number"]) if match else []
    if not match or not numbers:
        shown = text if len(text) <= 30 else text[:30] + "…"
        raise Refusal(f"“{shown}” is not a number." if text.strip() else "Type a number.")
    scale = float(f"1e{match['power'] or match['times'] or 0}")
    values = [_to_si(number * scale, match["unit"].strip(" ."), quantity, assumed) for number in numbers]
    if not all(map(math.isfinite, values)):
        raise Refusal(f"“{text}” is too large a number.")
    return values
