from pathlib import Path

import numpy as np


def load(name):
    """The cases of one file as a structured array; blank cells are NaN."""
    return np.genfromtxt(Path(__file__).with_name(f"{name}.csv"), delimiter=",", names=True)
