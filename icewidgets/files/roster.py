"""Reads a class list: one column of names, or first and last names, with or without student numbers."""

import unicodedata
from collections import Counter
from dataclasses import dataclass

from icewidgets.files._text import fold
from icewidgets.files.errors import AmbiguityError, FileError
from icewidgets.files.names import matching_form
from icewidgets.files.table import Table, read_table

__all__ = ["Roster", "read_roster"]

_WHOLE = ("name", "names", "full name", "student name", "student", "students", "nom complet", "namn", "navn", "nimi")
_FIRST = (
    "first name",
    "firstname",
    "first",
    "given name",
    "forename",
    "vorname",
    "prénom",
    "förnamn",
    "fornavn",
    "etunimi",
)
_LAST = (
    "last name",
    "lastname",
    "last",
    "surname",
    "family name",
    "nachname",
    "nom",
    "efternamn",
    "etternavn",
    "sukunimi",
)
_NUMBER = (
    "id",
    "student id",
    "student number",
    "id number",
    "matrikelnummer",
    "username",
    "email",
    "e-mail",
    "email address",
)
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Roster:
    """`students` are all different; `notes` say what was understood."""

    students: tuple[str, ...]
    notes: tuple[str, ...]


def _find(table: Table, titles: tuple[str, ...]) -> int | None:
    header = [matching_form(fold(title)) for title in table.header]
    wanted = (matching_form(fold(title)) for title in titles)
    return next((header.index(title) for title in wanted if title in header), None)


def _name_columns(table: Table) -> list[int]:
    whole, first, last = (_find(table, titles) for titles in (_WHOLE, _FIRST, _LAST))
    if first is not None and last is not None:
        return [first, last]
    if whole is not None:
        # Beside a column of first names, "Name" is the family name; beside one of family names, the first.
        return [at for at in (first, whole, last) if at is not None]
    worded = [
        at
        for at in range(len(table.header))
        if any(any(map(str.isalpha, cell)) and "@" not in cell for cell in table.text(at))
    ]
    if len(worded) == 1 or len(table.header) == 1:
        return worded or [0]
    if len(worded) == len(table.header) == 2 and not table.has_header:
        return worded
    raise AmbiguityError(
        table.name, "no column is headed “Name”, so the names cannot be found.", "column", table.header
    )


def read_roster(data: bytes, name: str, *, column: str | None = None) -> Roster:
    """Students who share a name are told apart by their number, or else by a count."""
    table = read_table(data, name, expect=(*_WHOLE, *_FIRST, *_LAST, *_NUMBER, *filter(None, [column])))
    columns = _name_columns(table) if column is None else [table.position(column)]
    number = _find(table, _NUMBER)
    notes = [*table.notes, f"Names are from {' and '.join(f'“{table.header[at]}”' for at in columns)}."]
    entries = []
    for row, cells in zip(table.row_numbers, table.rows, strict=True):
        written = unicodedata.normalize("NFC", " ".join(cells[at] for at in columns))
        student = " ".join("".join(" " if unicodedata.category(sign) == "Cc" else sign for sign in written).split())
        if len(student) > _LONGEST_NAME:
            raise FileError(name, f"the name in row {row} is over {_LONGEST_NAME} characters long.")
        if "\ufffd" in student:
            raise FileError(name, f"the name in row {row} has a damaged letter. Retype it and save the file as UTF-8.")
        if any(map(str.isalnum, student)):
            entries.append((student, "" if number is None else cells[number]))
        else:
            notes.append(f"Row {row} has no name and is left out.")
    if not entries:
        raise FileError(name, "it holds no names.")
    counts = Counter(matching_form(student) for student, _ in entries)
    students: dict[str, str] = {}
    for student, identity in entries:
        unique = f"{student} ({identity})" if identity and counts[matching_form(student)] > 1 else student
        count = 1
        while matching_form(unique) in students:
            count += 1
            unique = f"{student} ({count})"
        if unique != student:
            notes.append(f"More than one student is called {student}; one is listed as {unique}.")
        students[matching_form(unique)] = unique
    return Roster(tuple(students.values()), tuple(notes))
