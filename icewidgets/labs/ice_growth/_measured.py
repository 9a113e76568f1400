"""The reader's dated ice thicknesses, typed or uploaded, paired with the degree-days of the uploaded weather."""

import re
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

import numpy as np

from icewidgets.files.errors import FileError
from icewidgets.kit import Control, Refusal, Text, Toggle, Values, read_amount
from icewidgets.kit.quantities import SMALL_LENGTH
from icewidgets.labs._weather import DATE_ORDERS, Files, Source, has_upload, uploaded_winters
from solvers import growth

if TYPE_CHECKING:
    from icewidgets.files.ice_thickness import IceThickness

_GROUP = "Your measured ice"
_UNITS = {"cm": "cm", "mm": "mm", "m": "m", "in": "inches", "ft": "feet"}
_LINE = re.compile(r"\s*(\d{4}-\d\d-\d\d)[\s,;]+(.*)")


@dataclass(frozen=True, eq=False)
class Paired:
    index: np.ndarray  # °C·day
    thickness: np.ndarray  # m
    fit: growth.CoefficientFit
    note: str


def _read(files: Files, **settings: str) -> tuple["IceThickness", tuple[str, ...]]:
    """The readings, and the titles among which the reader may choose another column."""
    from icewidgets.files.ice_thickness import read_ice_thickness
    from icewidgets.files.table import read_table

    if len(files) != 1:
        raise FileError("measured ice", "give one file.")
    [(name, content)] = files
    return read_ice_thickness(content, name, **settings), read_table(content, name, sheet=settings.get("sheet")).header


ICE_FILE = Source("ice", _read, {"source": "fitted"})


def measured_controls() -> list[Control]:
    return [
        *ICE_FILE.controls("File of dates and thicknesses", _GROUP),
        ICE_FILE.correction("unit", "Thickness unit", lambda _: _UNITS, _GROUP),
        ICE_FILE.correction("column", "Thickness column", lambda read: {title: title for title in read[1]}, _GROUP),
        ICE_FILE.correction("date_order", "Order of their dates", lambda _: DATE_ORDERS, _GROUP),
        ICE_FILE.removal("Remove the file", _GROUP),
        Text(
            "typed",
            "Or lines like 2014-02-03 57 cm",
            lines=4,
            most=5000,
            group=_GROUP,
            then=lambda values: {"source": "fitted"} if values.typed.strip() else {},
        ),
        Toggle("midwinter", "Midwinter readings only", True, group=_GROUP),
    ]


def measured_notes(values: Values) -> list[str]:
    return [f"From {values.ice.files[0][0]}: {' '.join(values.ice.result[0].notes)}"] if values.ice else []


def _typed(line: str) -> tuple[date, float]:
    if not (match := _LINE.fullmatch(line)):
        raise Refusal("Start with a date written like 2014-02-03, then give the thickness and its unit.")
    try:
        day = date.fromisoformat(match[1])
    except ValueError:
        raise Refusal(f"There is no such date as {match[1]}.") from None
    thickness, *other = read_amount(match[2], SMALL_LENGTH)
    if other or not 0 <= thickness <= 10:
        raise Refusal(f"“{match[2]}” is not clearly a thickness from 0 to 10 m.")
    return day, thickness


def paired_readings(values: Values) -> Paired:
    """The file's readings and the typed ones, fitted together. Raises the reason if there is nothing to fit."""
    readings: list[tuple[date, float]] = []
    if values.ice:
        from_file = values.ice.result[0]
        readings += zip(from_file.dates.tolist(), from_file.thickness.tolist(), strict=True)
    for number, line in enumerate(values.typed.splitlines(), 1):
        try:
            readings += [_typed(line)] if line.strip() else []
        except Refusal as refusal:
            raise Refusal(f"Line {number} of your readings: {refusal}") from None
    if not readings:
        raise Refusal(f"There are no readings to fit. Type or upload some under “{_GROUP}”.")
    if not has_upload(values):
        raise Refusal("Upload the site's air temperatures too: each reading needs the degree-days up to its date.")
    days, thickness = [day for day, _ in readings], np.array([depth for _, depth in readings])
    index = growth.freezing_index_on_dates_c_days(
        uploaded_winters(values, values.freezing_point), dates=np.array(days, dtype="datetime64[D]")
    )
    north = values.weather.result.hemisphere == "north"
    months, season = ((12, 1, 2), "December to February") if north else ((6, 7, 8), "June to August")
    in_season = np.array([day.month in months or not values.midwinter for day in days])
    used = in_season & ~np.isnan(index)
    reasons = {
        f"being outside {season}": (~in_season).sum(),
        "having no weather for their winter": (in_season & ~used).sum(),
    }
    note = (
        f"Readings fitted: {used.sum()} of {used.size}"
        + "".join(f"; {count} left out as {why}" for why, count in reasons.items() if count)
        + "."
    )
    if used.sum() < 2 or not index[used] @ thickness[used] > 0:
        raise Refusal(f"The fit needs two or more readings, with ice after frost. {note}")
    return Paired(
        index[used],
        thickness[used],
        growth.fit_coefficient(freezing_index_c_days=index[used], thickness=thickness[used]),
        note,
    )
