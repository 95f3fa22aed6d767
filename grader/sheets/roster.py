"""The class list."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.sheets.files import read_tables
from grader.sheets.headings import (
    body,
    clean_identity,
    columns_by_role,
    heading_rows,
    stacked_tables,
)
from grader.sheets.table import Table, cell
from notation.errors import Place, UnitloadError

MAX_ID_LENGTH = 100


@dataclass(frozen=True, slots=True)
class Person:
    id: str
    name: str = ""
    email: str = ""
    username: str = ""


@dataclass(frozen=True)
class Roster:
    people: tuple[Person, ...]
    warnings: tuple[str, ...] = ()  # whatever had to be assumed; show them


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    """Read a class list in any shape that an answer sheet may have."""
    tables = [each for table in read_tables(path, encoding) for each in stacked_tables(table)]
    headed = [(table, tops[0]) for table in tables if (tops := heading_rows(table))]
    if not headed:
        raise UnitloadError(
            "no column is headed id, email or username",
            "Put a row such as id,name,email above the students.",
            tables[0].place(),
        )
    first, first_top = headed[0]
    alike = [
        (table, top)
        for table, top in headed
        if table.sheet == first.sheet or table.rows[top] == first.rows[first_top]
    ]
    warnings = [*first.warnings]
    warnings += [
        f"{table.place()} was not used: its headings are not those of sheet {first.sheet}."
        for table in tables
        if all(table is not used for used, _ in alike)
    ]
    places: dict[str, Place] = {}
    people = []
    for table, top in alike:
        for person, place in _people(table, top, warnings):
            _check_id(person, place, places)
            places[person.id] = place
            people.append(person)
    if not people:
        raise UnitloadError("it lists no students", "Add a row for each.", first.place())
    return Roster(tuple(people), tuple(warnings))


def _people(table: Table, top: int, warnings: list[str]) -> Iterator[tuple[Person, Place]]:
    roles = columns_by_role(table, top)
    source = next((role for role in ("id", "username", "email") if role in roles), "id")
    if source != "id":
        warnings.append(f"{table.place()} has no ids, so each student's {source} serves as one.")
    column = {role: columns[0] for role, columns in roles.items()}
    rows = dict(body(table, top, roles))
    for index, row in enumerate(table.rows[top + 1 :], top + 1):
        if index not in rows and row != table.rows[top] and (id_ := cell(row, column.get(source))):
            warnings.append(f"{table.place(index)}: '{id_}' was taken not to be a student.")
    for index, row in rows.items():
        if any(text.strip() for text in row[len(table.rows[top]) :]):
            raise UnitloadError(
                "this row has more cells than there are headings",
                'Put a name that holds a comma in quotation marks: "One, Student".',
                table.place(index),
            )
        id_, email, username = (
            clean_identity(cell(row, column.get(role))) for role in (source, "email", "username")
        )
        yield Person(id_, name_in(row, column), email, username), table.place(index)


def name_in(row: list[str], column: dict[str, int]) -> str:
    first, last, whole = (cell(row, column.get(r)) for r in ("first name", "last name", "name"))
    # Beside a first name, "Name" is the surname, and the other way about.
    if not (first and last) and whole and (first or last) not in whole:
        first, last = first or whole, last or whole
    elif whole:
        first, last = whole, ""
    return " ".join(f"{first} {last}".split())


def _check_id(person: Person, place: Place, seen: dict[str, Place]) -> None:
    if not person.id:
        who = person.name or person.email or person.username or "this row"
        raise UnitloadError(f"{who} has an empty id", "Fill it in, or delete the row.", place)
    if earlier := seen.get(person.id):
        where = f"line {earlier.line}" if earlier.line else earlier.detail
        raise UnitloadError(
            f"the id '{person.id}' is a duplicate of that at {where}",
            "Give each student one row, and an id of their own.",
            place,
        )
    if re.fullmatch(r"\d[.,]\d+[eE]\+\d+|#[A-Z/0]+[!?]?", person.id):
        raise UnitloadError(
            f"a spreadsheet has turned this id into {person.id}",
            "Download the list again, and do not save it from a spreadsheet program.",
            place,
        )
    if len(person.id) > MAX_ID_LENGTH or not person.id.isprintable():
        raise UnitloadError(
            f"an id must be one line of at most {MAX_ID_LENGTH} characters", "Correct it.", place
        )
