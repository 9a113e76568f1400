"""Recompute the Milwaukee and Lake Mendota figures in solvers/data from the public records.

Usage: python scripts/compute_growth_data.py MILWAUKEE_WEATHER MADISON_WEATHER NTL_ICE
"""

from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from icewidgets.files.ice_thickness import read_ice_thickness
from icewidgets.files.spreadsheet import csv_text
from icewidgets.files.table import file_bytes
from icewidgets.files.weather import read_weather
from solvers import growth

DATA = Path(__file__).parents[1] / "solvers" / "data"
NOAA = "Computed from the daily maxima and minima of NOAA GHCN-Daily, station USW00014839 (Milwaukee)."
NTL = (
    "Thickness: NTL-LTER data set 34, snow and ice depth.\n"
    "Index: computed from the Madison daily air temperatures of Anderson and Robertson 2020, NTL-LTER."
)
SEASON_DAYS = 212  # from 1 October to the end of April


def write(name: str, about: str, header: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    comment = "".join(f"# {line}\n" for line in f"{about}\nWritten by scripts/compute_growth_data.py.".splitlines())
    (DATA / f"{name}.csv").write_text(comment + csv_text(header, rows), encoding="utf-8")


def write_milwaukee(path: str) -> None:
    winters = [winter for winter in read_weather({path: file_bytes(path)}).winters() if winter.complete]
    write(
        "milwaukee_winters",
        f"The freezing index below 0 °C of each complete winter.\n{NOAA}",
        ("winter", "freezing_index_c_days", "missing_days"),
        ((winter.label, f"{winter.freezing_index_c_days:.2f}", winter.missing_days) for winter in winters),
    )
    ranked = sorted((winter for winter in winters if not winter.missing_days), key=lambda w: w.freezing_index_c_days)
    labels = {ranked[0].label, ranked[len(ranked) // 2].label, ranked[-1].label, "2013-14"}
    sums = {
        f"{winter.label}_c_days": winter.running_sum_c_days[92 : 92 + SEASON_DAYS] - winter.running_sum_c_days[91]
        for winter in winters
        if winter.label in labels
    }
    write(
        "milwaukee_degree_days",
        f"Running sums of degree-days below 0 °C in four winters, a row for each day from 1 October.\n{NOAA}",
        sums,
        ((f"{total:.2f}" for total in day) for day in zip(*sums.values(), strict=True)),
    )


def write_mendota(weather_path: str, ice_path: str) -> None:
    ice = read_ice_thickness(file_bytes(ice_path), ice_path, site="ME")
    record = read_weather({weather_path: file_bytes(weather_path)}).winters()
    index = growth.freezing_index_on_dates_c_days(record, dates=ice.dates)
    growing = np.isin(ice.dates.astype("datetime64[M]").astype(int) % 12 + 1, (12, 1, 2)) & ~np.isnan(index)
    write(
        "mendota_ice",
        f"Ice on Lake Mendota from December to February, and the freezing index reached on that day.\n{NTL}",
        ("date", "freezing_index_c_days", "thickness_m"),
        ((ice.dates[at], f"{index[at]:.1f}", f"{ice.thickness[at]:.3f}") for at in np.flatnonzero(growing)),
    )


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    for argument in ("milwaukee_weather", "madison_weather", "ntl_ice"):
        parser.add_argument(argument)
    arguments = parser.parse_args()
    write_milwaukee(arguments.milwaukee_weather)
    write_mendota(arguments.madison_weather, arguments.ntl_ice)
