"""Marks filled into a gradebook that was downloaded from Moodle, Canvas or Blackboard."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Literal

from grader.key import Key
from grader.sheets.assigning import columns_called
from grader.sheets.files import read_tables
from grader.sheets.headings import body, columns_by_role, heading_rows, role_of, squeezed
from grader.sheets.matching import Register
from grader.sheets.options import Notice
from grader.sheets.table import Dialect, Table, cell
from grader.sheets.understanding import IDENTIFYING
from notation.errors import UnitloadError
from notation.numbers import machine_number

_TOPIC = "Gradebook"
_NUMBER = r"\d+(?:[.,]\d+)?"
# Canvas's "Midterm (9001)", Blackboard's "Midterm [...] |9001", and Moodle's "Midterm (Real)".
_GRADE_HEADING = re.compile(
    r"(?!(?:course|category|weighted)? ?total\b).*(?:\(\d+\)|\|\d+|\(Real\))|Grade", re.I
)


@dataclass(frozen=True)
class Gradebook:
    table: Table
    column: int
    rows: dict[int, str]  # the student in each
    out_of: Decimal | None
    notices: tuple[Notice, ...]


def read_gradebook(
    path: Path, key: Key, column: str | None, aliases: Mapping[str, str]
) -> Gradebook:
    table = read_tables(path)[0]
    if not (tops := heading_rows(table)):
        cause = "no column is headed id, email or username"
        raise UnitloadError(cause, "Give the gradebook as it was downloaded.", table.place())
    roles, register = columns_by_role(table, tops[0]), Register(key.students, aliases)
    rows, notices = {}, []
    for index, row in body(table, tops[0], roles):
        given = [(role, cell(row, c)) for role in IDENTIFYING for c in roles.get(role, ())]
        match = register.match(given, "")
        if match.id is None:
            notices.append(Notice(_TOPIC, f"{table.place(index)} was left alone: {match.remark}"))
        else:
            rows[index] = match.id
    if not rows:
        raise UnitloadError("it has none of the key's students", "Check the course.", table.place())
    chosen = _column(table, tops[0], column, key.title)
    return Gradebook(table, chosen, rows, _out_of(table, tops[0], chosen), tuple(notices))


def _column(table: Table, top: int, name: str | None, title: str) -> int:
    headings = table.rows[top]
    found = [c for c, heading in enumerate(headings) if _GRADE_HEADING.fullmatch(heading.strip())]
    if name:
        called = [
            c for c in columns_called(name, table, top) if c in found or not role_of(headings[c])
        ]
        chosen = [c for c in called if c in found] or called
    else:
        chosen = [c for c in found if squeezed(title) in squeezed(headings[c])]
        # A lone column is taken only if that overwrites no other test's marks.
        if not chosen and len(found) == 1:
            rows = body(table, top, columns_by_role(table, top))
            chosen = [] if any(cell(row, found[0]).strip("-") for _, row in rows) else found
    if len(chosen) != 1:
        names = "; ".join(headings[column] for column in found) or "none that looks like a test"
        raise UnitloadError(
            f"no one column is called '{name}'" if name else "it is not clear which column to fill",
            f"Name it with --gradebook-column. It has: {names}.",
            table.place(top),
        )
    return chosen[0]


def _out_of(table: Table, top: int, column: int) -> Decimal | None:
    stated = re.findall(rf"Total Pts: (?:up to )?({_NUMBER})", table.rows[top][column])
    below = table.rows[top + 1 : top + 4]
    stated += [cell(row, column) for row in below if cell(row, 0).lower() == "points possible"]
    for place, heading in enumerate(table.rows[top]):
        stated += [cell(below[0], place)] if squeezed(heading) == "maximumgrade" else []
    numbers = [Decimal(text.replace(",", ".")) for text in stated if re.fullmatch(_NUMBER, text)]
    return next(filter(None, numbers), None)


def fill(
    book: Gradebook, marks: Mapping[str, tuple[Decimal, Decimal]]
) -> tuple[bytes, list[Notice]]:
    """`marks` holds each final mark and what it is out of. All else is left as it was."""
    rows = [list(row) for row in book.table.rows]
    dialect = book.table.dialect or Dialect()
    point = "," if dialect.separator == ";" else "."
    filled = {index: id_ for index, id_ in book.rows.items() if id_ in marks}
    for index, id_ in filled.items():
        mark, out_of = marks[id_]
        mark = (mark * (book.out_of or out_of) / out_of).quantize(Decimal("0.01"), ROUND_HALF_UP)
        rows[index] += [""] * (book.column + 1 - len(rows[index]))
        rows[index][book.column] = machine_number(mark).replace(".", point)
    text = io.StringIO()
    quoting: Literal[0, 1] = csv.QUOTE_ALL if dialect.quote_all else csv.QUOTE_MINIMAL
    csv.writer(
        text, delimiter=dialect.separator, lineterminator=dialect.line_end, quoting=quoting
    ).writerows(rows)
    return text.getvalue().encode(dialect.encoding), _notices(book, marks, len(filled))


def _notices(
    book: Gradebook, marks: Mapping[str, tuple[Decimal, Decimal]], filled: int
) -> list[Notice]:
    out_of = book.out_of or next((out_of for _, out_of in marks.values()), None)
    scale = f", out of {machine_number(out_of)}" if out_of else ""
    heading = book.table.rows[heading_rows(book.table)[0]][book.column]
    texts = [f"Final marks put into '{heading}'{scale}: {filled}."]
    if waiting := len(book.rows) - filled:
        texts.append(f"Absent or provisional, and left as they were: {waiting}.")
    if book.table.dialect is None:
        texts.append(f"The copy is CSV, with the values of sheet {book.table.sheet} alone.")
    listed = set(book.rows.values())
    texts += [
        f"{id_} has a mark, but no row in the gradebook." for id_ in marks if id_ not in listed
    ]
    return [*(Notice(_TOPIC, text) for text in texts), *book.notices]
