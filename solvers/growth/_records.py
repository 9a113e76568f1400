"""The published tables and the figures computed from public records that ship with the package."""

from dataclasses import dataclass

import numpy as np

from solvers._checks import Array
from solvers._tables import load_table
from solvers.growth._winters import Dates, Winter, winters


@dataclass(frozen=True)
class NormalWinter:
    town: str
    first_day: str  # month-day, as "11-12"
    last_day: str
    days: int
    mean_temperature: float  # °C
    freezing_index_c_days: float


@dataclass(frozen=True)
class RecordIce:
    town: str
    region: str
    latitude: float  # degrees north
    january_temperature: float | None  # °C; None where the table is blank
    thickness: float | None  # m


@dataclass(frozen=True, eq=False)
class WinterIndices:
    labels: tuple[str, ...]
    freezing_index_c_days: Array
    credit: str


@dataclass(frozen=True, eq=False)
class IceReadings:
    dates: Dates
    freezing_index_c_days: Array  # reached on each date
    thickness: Array  # m
    credit: str


def great_lakes_winters() -> tuple[NormalWinter, ...]:
    """Wortley 1978, table 1. It sums normal temperatures, so it describes an ordinary winter, not a design one.

    >>> round(great_lakes_winters()[0].freezing_index_c_days)
    1204
    """
    return tuple(
        NormalWinter(str(town), str(first), str(last), int(days), _celsius(mean), float(index_f_days / 1.8))
        for town, first, last, days, mean, index_f_days, _ in zip(
            *load_table("great_lakes_winters").values(), strict=True
        )
    )


def great_lakes_ice() -> tuple[RecordIce, ...]:
    """Wortley 1978, table 2: the thickest solid ice seen from 1899 to 1951.

    >>> round(great_lakes_ice()[0].thickness, 2)
    0.97
    """
    return tuple(
        RecordIce(
            str(town),
            str(region),
            float(latitude),
            None if np.isnan(january) else _celsius(january),
            None if np.isnan(inches) else float(inches * 0.0254),
        )
        for town, region, latitude, january, inches in zip(*load_table("great_lakes_ice").values(), strict=True)
    )


def milwaukee_indices() -> WinterIndices:
    """The freezing index below 0 °C of every complete winter at Milwaukee.

    >>> milwaukee_indices().labels[0]
    '1938-39'
    """
    table = load_table("milwaukee_winters")
    credit = "Computed from NOAA GHCN-Daily, station USW00014839 (Milwaukee)"
    return WinterIndices(tuple(table["winter"].tolist()), table["freezing_index_c_days"], credit)


def milwaukee_examples(*, freezing_point: float = 0.0) -> tuple[Winter, ...]:
    """Four Milwaukee winters day by day, oldest first: the coldest, the median, the mildest and 2013-14.

    Rebuilt from running degree-day sums of the record behind `milwaukee_indices`, which cover October to April.

    >>> max(round(winter.freezing_index_c_days) for winter in milwaukee_examples())
    896
    """
    table = load_table("milwaukee_degree_days")
    dates, temperature = [], []
    for title, total in table.items():
        dates.append(np.datetime64(f"{title[:4]}-10-01") + np.arange(total.size).astype("timedelta64[D]"))
        temperature.append(-np.diff(total, prepend=0))
    return winters(dates=np.concatenate(dates), temperature=np.concatenate(temperature), freezing_point=freezing_point)


def mendota_readings() -> IceReadings:
    """Ice measured on Lake Mendota from December to February, beside the index that Madison had reached that day.

    >>> mendota_readings().thickness.size
    22
    """
    table = load_table("mendota_ice")
    credit = "Ice: NTL-LTER data set 34. Index computed from Anderson and Robertson 2020, NTL-LTER"
    dates = table["date"].astype("datetime64[D]")
    return IceReadings(dates, table["freezing_index_c_days"], table["thickness_m"], credit)


def _celsius(fahrenheit: float) -> float:
    return float((fahrenheit - 32) / 1.8)
