"""Small weather files whose freezing indices are known by construction."""

from datetime import date, timedelta


def winters_file(
    frosts, *, first=2000, title="Date,Mean temperature (°C)", spelling="%Y-%m-%d", skip=lambda day: False
):
    """A winter for each of `frosts`: 100 days that far below zero from 1 December, and 10 degrees otherwise."""
    rows = [title]
    for year, frost in enumerate(frosts, first):
        day = date(year, 7, 1)
        while day < date(year + 1, 7, 1):
            cold = 0 <= (day - date(year, 12, 1)).days < 100
            rows += [] if skip(day) else [f"{day.strftime(spelling)},{-frost if cold else 10}"]
            day += timedelta(days=1)
    return "\n".join(rows).encode()


# A few winter days that fit °C and °F alike.
NO_UNIT = b"date,temp\n2020-01-20,-5\n2020-01-21,3\n2020-01-22,-8\n"
