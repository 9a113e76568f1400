import csv
import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from icewidgets.files.spreadsheet import csv_text


def read_back(cell):
    return list(csv.reader(io.StringIO(csv_text([cell, "b"], [[cell, 1]]))))


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "＝1"])
def test_formulas_become_text(text):
    assert read_back(text) == [["'" + text, "b"], ["'" + text, "1"]]


def test_a_formula_after_another_separator_becomes_text():
    assert read_back("Ada;=1+1")[1][0] == "Ada;'=1+1"


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_numbers_are_left_alone(value):
    assert [float(read_back(cell)[1][0]) for cell in (value, np.float64(value), str(value))] == [value] * 3
