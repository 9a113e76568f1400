import gzip
import io
import zipfile
from contextlib import suppress
from datetime import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from icewidgets.files.errors import AmbiguityError, FileError
from icewidgets.files.table import MAX_BYTES, read_table


def read(text, **options):
    return read_table(text.encode(), "t.csv", **options)


def workbook(**sheets):
    book, data = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save(data)
    return data.getvalue()


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac-roman"])
@pytest.mark.parametrize(("separator", "newline"), [(";", "\r\n"), ("\t", "\r"), ("|", "\n"), ("  ", "\n")])
def test_encodings_and_separators(encoding, separator, newline):
    text = "Prüfung;Wärme (°C)\nA1;-1,5\nA2;2\n".replace(";", separator).replace("\n", newline)
    table = read_table(text.encode(encoding), "t.csv")
    assert table.header == ("Prüfung", "Wärme (°C)")
    assert table.numbers("WÄRME").values.tolist() == [-1.5, 2]


def test_tank_tests_keep_their_row_numbers_and_their_bad_rows():
    table = read(
        "Lift tests, March\n\nRun,h,F\n,mm,kN\nF-1,50,0.2\n\nF-2,lost,broke\nF-3,52,0,3\nF-4,55,n/a\nThe end\n"
    )
    force = table.numbers("F")
    assert (table.header, table.row_numbers) == (("Run", "h (mm)", "F (kN)"), (5, 7, 8, 9))
    np.testing.assert_equal(force.values, [0.2, np.nan, np.nan, np.nan])
    assert sorted(force.problems) == [7, 8]
    assert "1, 10" in table.notes[1]


def test_a_comment_is_left_out_but_a_spreadsheet_error_is_a_bad_cell():
    table = read("a,b,c\n#DIV/0!,1,2\n#,3,4\n" + "5,6,7\n" * 30)
    assert (table.header, table.row_numbers[:2], list(table.numbers("a").problems)) == (("a", "b", "c"), (2, 4), [2])


def test_titles_that_differ_only_in_case_stay_apart():
    table = read("h (m),H (m)\n1,2\n")
    assert (table.position("h"), table.position("H")) == (0, 1)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Name\nAda Lovelace\nLi Na\nNan\n", ["Ada Lovelace", "Li Na", "Nan"]),
        ("Ada Lovelace\nLi Na\n", ["Ada Lovelace", "Li Na"]),
        ("Student list\n\nNAME\nAda\n=1+1\n", ["Ada", "=1+1"]),
        ("Class of 2026\nName\nAda\n", ["Ada"]),
        ("Name\nLovelace, Ada\nNoether, Emmy\n", ["Lovelace, Ada", "Noether, Emmy"]),
        ('name,id\n"Lovelace, Ada",17\nEmmy,18\n', ["Lovelace, Ada", "Emmy"]),
        ("Student 1\nStudent 2\n", ["Student 1", "Student 2"]),
    ],
)
def test_rosters(text, names):
    assert read(text, expect=("name", "student")).text(0) == names


@pytest.mark.parametrize(("encoding", "name"), [("cp1250", "Łukasz Wałęsa"), ("cp1252", "Søren Ångström")])
def test_names_in_legacy_code_pages(encoding, name):
    assert read_table(f"Name\n{name}\n".encode(encoding), "t.csv").text(0) == [name]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("−3,5", -3.5),
        ("1 234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("2E3", 2000),
        ("－３．５", -3.5),
        ("(3.5)", -3.5),
        ("3.5-", -3.5),
    ],
)
def test_spellings_of_numbers(cell, value):
    assert read(f"run;x\n1;{cell}\n").numbers("x").values.tolist() == [value]


def test_brackets_beside_minus_signs_are_not_guessed():
    assert list(read("run;x\n1;-2\n2;(3)\n").numbers("x").problems) == [3]


def test_a_comma_before_three_digits_needs_evidence():
    with pytest.raises(AmbiguityError) as asked:
        read("h;F\n50;1,234\n").numbers("F")
    assert (asked.value.question, asked.value.options) == ("decimal", ("point", "comma"))
    assert read("h;F\n50;1,234\n", decimal="point").numbers("F").values[0] == 1234
    assert read("h;F\n50,5;1,234\n").numbers("F").values[0] == 1.234


def test_workbooks():
    rows = [["Log"], [], ["Date", "T"], [datetime(2020, 1, 2), -1.5], [datetime(2020, 1, 3, 6), None]]
    table = read_table(workbook(About=[["Read me"]], Data=rows), "t.xlsx")
    assert (table.rows, table.row_numbers) == ((("2020-01-02", "-1.5"), ("2020-01-03 06:00:00", "")), (4, 5))
    with pytest.raises(AmbiguityError, match="Choose the sheet: A, B"):
        read_table(workbook(A=rows, B=rows), "t.xlsx")
    assert read_table(workbook(A=rows, B=rows[:4]), "t.xlsx", sheet="B").row_numbers == (4,)


def test_archives():
    for data in (gzip.compress(b"a,b\n1,2\n"), zipped({"Metadaten.txt": "x", "produkt_tag.txt": "a,b\n1,2\n"})):
        assert read_table(data, "t").rows == (("1", "2"),)


REFUSED = {
    "empty": lambda: b" \n",
    "no rows": lambda: b"a,b\n",
    "over the limit": lambda: b"1" * (MAX_BYTES + 1),
    "unpacks to more": lambda: gzip.compress(b"1" * (MAX_BYTES + 1), 1),
    "unpacks to over": lambda: zipped({"[Content_Types].xml": b" " * (4 * MAX_BYTES + 1)}),
    "damaged": lambda: workbook(A=[[1]])[:900],
    "not a readable xlsx": lambda: zipped({"[Content_Types].xml": "<"}),
    "not a text table": lambda: bytes(range(256)),
    "JSON": lambda: b'{"daily": [1, 2]}',
    "row 2 has a quotation mark": lambda: b'a,b\n1,"2\n3,4\n',
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_file_and_the_cause(cause):
    with pytest.raises(FileError, match=f"^mine.csv: .*{cause}"):
        read_table(REFUSED[cause](), "mine.csv")


@given(st.binary(max_size=60) | st.text('a1.,;\t"\n #-()', max_size=60).map(str.encode))
def test_any_bytes_give_a_rectangle_or_a_file_error(data):
    with suppress(FileError):
        table = read_table(data, "t")
        assert {len(row) for row in table.rows} == {len(table.header)}
        assert table.numbers(0).values.size == len(table.row_numbers)
