"""A weather file whose freezing indices are known."""

import numpy as np


def steady_winters(colds):
    """CSV bytes of winters from 2000-01 on, each with 100 days at its own degrees of frost."""
    rows = ["Date,Mean temperature (°C)"]
    for year, cold in enumerate(colds, 2000):
        days = np.arange(f"{year}-07-01", f"{year + 1}-07-01", dtype="datetime64[D]")
        rows += [f"{day},{-cold if 150 <= count < 250 else 12}" for count, day in enumerate(days)]
    return "\n".join(rows).encode()
