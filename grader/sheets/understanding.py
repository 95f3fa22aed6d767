"""Finding a table's headings and what each column is for, or saying why it holds no answers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from grader.sheets.assigning import NAME_THEM, assign, columns_called, sources_called
from grader.sheets.headings import (
    SEARCHED_ROWS,
    body,
    columns_by_role,
    heading_rows,
    role_of,
    squeezed,
)
from grader.sheets.labels import Labels
from grader.sheets.matching import Register
from grader.sheets.options import ColumnUse, Notice
from grader.sheets.responses import Sheet, heading_unit
from grader.sheets.sources import Source, find_layout
from grader.sheets.table import Table, cell, column_letters
from notation.errors import UnitloadError

IDENTIFYING = ("id", "email", "username")

Told = Sequence[tuple[str, str]]  # what a column is for, and its name

_SCORE_HEADING = re.compile(r"[A-Z]\. ?\d+ ?/ ?[\d.,]+")


def understand(
    table: Table, labels: Labels, register: Register, told: Told, heeded: set[tuple[str, str]]
) -> Sheet:
    """Adds to `heeded` those of the marker's instructions that found their column."""
    id_column = next((name for use, name in told if use == "id"), None)
    tops = heading_rows(table, id_column)
    fullest = max(range(min(len(table.rows), 20)), key=lambda i: sum(map(bool, table.rows[i])))
    top = tops[0] if tops else fullest
    roles = columns_by_role(table, top)
    if not id_column and "id" not in roles and (found := _known_ids(table, top, register)):
        roles["id"] = found
    if not (tops or id_column or "id" in roles):
        raise UnitloadError(
            "no column is headed id, email or username",
            "Add a row of headings, or name the column that identifies students: --column id=A.",
            table.place(),
        )
    sheet = _read_from(table, top, roles, labels, told, heeded)
    _refuse_scores(sheet)
    if not sheet.rows:
        raise UnitloadError("it has headings but no students", "Download it again.", table.place())
    if not sheet.assignment.answers:
        headings = ", ".join([text[:30] for text in table.rows[sheet.top] if text][:12])
        raise UnitloadError(
            f"none of its columns holds responses to the exam's parts (it has {headings})",
            f"Head the columns {labels.parts[0].label} and so on. {NAME_THEM}",
            table.place(sheet.top),
        )
    return sheet


def _known_ids(table: Table, top: int, register: Register) -> list[int]:
    """The first column that mostly names the key's students, unless one is headed as doing so."""
    headings, below = table.rows[top], table.rows[top + 1 : top + 1 + SEARCHED_ROWS]

    def names_students(column: int) -> bool:
        texts = [text for row in below if (text := cell(row, column))]
        is_headed = not register.recognises(headings[column])
        return is_headed and sum(map(register.recognises, texts)) * 2 > len(texts)

    found = {c: role_of(heading) for c, heading in enumerate(headings) if names_students(c)}
    if any(role in IDENTIFYING for role in found.values()):
        return []
    return [column for column, role in found.items() if role in (None, "name")][:1]


def _read_from(
    table: Table,
    top: int,
    roles: dict[str, list[int]],
    labels: Labels,
    told: Told,
    heeded: set[tuple[str, str]],
) -> Sheet:
    for use, name in told:
        if use == "id" and (columns := columns_called(name, table, top)):
            heeded.add((use, name))
            by_name = role_of(table.rows[top][columns[0]]) == "name"
            roles = {role: each for role, each in roles.items() if role not in IDENTIFYING}
            roles["chosen name" if by_name else "chosen id"] = columns[:1]
    rows = list(body(table, top, roles))
    layout = find_layout(table, top, rows)
    chosen = [*roles.get("chosen id", ()), *roles.get("id", ())]
    instructions: list[tuple[list[Source], tuple[int, ...]]] = [
        ([source for source in layout.sources if source.column in chosen], ())
    ]
    for use, name in told:
        if use != "id" and (sources := sources_called(name, layout, table, top)):
            heeded.add((use, name))
            instructions.append((sources, () if use == "ignore" else labels.required(use)))
    return Sheet(table, top, roles, rows, layout, assign(layout, labels, instructions, table))


def _refuse_scores(sheet: Sheet) -> None:
    headings = [heading.strip() for heading in sheet.table.rows[sheet.top]]
    place = sheet.table.place(sheet.top)
    if not sheet.assignment.answers and any(map(_SCORE_HEADING.fullmatch, headings)):
        raise UnitloadError(
            "this is Moodle's Grades report, which holds scores, not answers",
            "In the quiz, download the Responses report instead (Results, then Responses).",
            place,
        )
    if {"total", "outof", "percent", "status"} <= set(map(squeezed, headings)):
        raise UnitloadError(
            "this is a table of marks, not of responses", "Give the students' answers.", place
        )


def column_uses(sheet: Sheet, labels: Labels) -> Iterator[ColumnUse]:
    uses: dict[int, dict[str, None]] = {}
    for role in (*IDENTIFYING, "chosen id", "chosen name"):
        for column in sheet.roles.get(role, ()):
            uses[column] = {f"student's {role.removeprefix('chosen ')}": None}
    for source, places in sheet.assignment.answers:
        uses.setdefault(source.column, {}).update({labels.parts[p].label: None for p in places})
    for place, column in sheet.assignment.unit_columns.items():
        uses[column] = {f"unit of {labels.parts[place].label}": None}
    for column in sorted(uses):
        heading = _short(sheet.table.rows[sheet.top][column])
        where = str(sheet.table.place())
        yield ColumnUse(where, column_letters(column), heading, ", ".join(uses[column]))


def column_notices(sheet: Sheet, labels: Labels) -> Iterator[Notice]:
    where, assignment = sheet.table.place(), sheet.assignment
    if assignment.by_position:
        yield Notice(
            "Columns taken by position",
            f"{where} has no part labels, so its answers were taken in the paper's order. "
            "If that is wrong, use --column.",
        )
    unused = (
        f"{where}: column {column_letters(each.column)} ({_short(each.prompt or each.heading)})"
        for each in assignment.unused
        if any(text.strip("- ") for _, text in each.cells)
    )
    yield from (Notice("Unused columns", text) for text in dict.fromkeys(unused))
    conflicts = (
        f"{where} asks for {part.label} in {unit.plain}, but the paper asks in {part.unit.plain}. "
        f"A bare number that is right only in {unit.plain} goes to review."
        for source, places in assignment.answers
        if len(places) == 1 and (unit := heading_unit(source, part := labels.parts[places[0]]))
    )
    yield from (Notice("Units in headings", text) for text in dict.fromkeys(conflicts))


def _short(heading: str) -> str:
    text = " ".join(heading.split()) or "no heading"
    return text if len(text) <= 60 else f"{text[:59]}…"
