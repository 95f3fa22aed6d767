"""The rows of one table as attempts."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from grader.key import Part
from grader.sheets.assigning import Assignment
from grader.sheets.attempts import Answers, Attempt, Queried
from grader.sheets.markup import without_markup
from grader.sheets.sources import Layout, Rows, Source, unpack
from grader.sheets.table import Numeric, Table, cell
from grader.sheets.times import date_orders
from notation.units import Unit, UnitError, parse_unit

_UNFINISHED = re.compile(
    r"progress|never|overdue|abandon|not (?:yet )?(?:sub|start|fin)|draft|incomplete|unfinished"
    r"|unsubmitted|started|bearbeitung|nie |en cours|jamais|en curso|nunca",
    re.I,
)
_PLAIN = re.compile(r"[^<&:\\]*")


@dataclass(frozen=True)
class Sheet:
    """A table whose columns are understood."""

    table: Table
    top: int
    roles: dict[str, list[int]]
    rows: Rows
    layout: Layout
    assignment: Assignment

    def column(self, role: str) -> int | None:
        return self.roles[role][0] if role in self.roles else None


def attempts_of(
    sheet: Sheet, owners: dict[int, str], parts: Sequence[Part]
) -> dict[str, list[Attempt]]:
    """By student. `owners` gives, by row, the student whose it is."""
    answers = _answers_by_row(sheet, parts)
    status, number = sheet.column("status"), sheet.column("attempt")
    time = sheet.column("finished" if "finished" in sheet.roles else "started")
    day_first = date_orders(cell(row, time) for _, row in sheet.rows)
    if time is None and number is None:
        answers = _without_empty_columns(answers)
    attempts: dict[str, list[Attempt]] = {}
    for index, student in owners.items():
        row, own = sheet.table.rows[index], attempts.setdefault(student, [])
        count = int(text) if re.fullmatch(r"[0-9]{1,4}", text := cell(row, number)) else None
        # In a long table, an attempt goes on until a part comes round again.
        numbered = [a for a in own if a.number == count] if sheet.layout.is_long else []
        going_on = [a for a in numbered if a.time == cell(row, time)] or numbered
        if going_on and answers[index].keys().isdisjoint(going_on[-1].answers):
            going_on[-1].answers.update(answers[index])
        else:
            finished = not _UNFINISHED.search(cell(row, status))
            place = sheet.table.place(index)
            own.append(Attempt(place, answers[index], finished, count, cell(row, time), day_first))
    return attempts


def _without_empty_columns(answers: dict[int, Answers]) -> dict[int, Answers]:
    """Such a column may be another marker's to fill, in another file."""
    filled = {place for row in answers.values() for place, text in row.items() if text}
    return {
        index: row if row.keys() <= filled else {p: row[p] for p in row if p in filled}
        for index, row in answers.items()
    }


def heading_unit(source: Source, part: Part) -> Unit | None:
    """The unit that a heading asks for, if the paper asks for another of the same kind."""
    named = re.search(r"[(\[]\s*(?:in )?([^()\[\]]{1,20})[)\]]\W*$", source.prompt)
    try:
        unit = parse_unit(named[1]) if named else None
    except UnitError:
        return None
    differs = unit and unit.dimension == part.unit.dimension and unit.size != part.unit.size
    return unit if differs else None


def _answers_by_row(sheet: Sheet, parts: Sequence[Part]) -> dict[int, Answers]:
    answers: dict[int, Answers] = {index: {} for index, _ in sheet.rows}
    for source, places in sheet.assignment.answers:
        other_unit = heading_unit(source, parts[places[0]]) if len(places) == 1 else None
        unit_column = sheet.assignment.unit_columns.get(places[0], sheet.layout.unit_column)
        first, is_plain = places[0], len(places) == 1 and unit_column is None and not other_unit
        for index, text in source.cells:
            row = answers[index]
            if is_plain and first not in row and _PLAIN.fullmatch(text):  # most are: a short cut
                row[first] = text
                continue
            for place, answer in zip(places, _pieces(text, len(places)), strict=True):
                if unit_column is not None and answer.strip():
                    answer = _with_unit(answer, cell(sheet.table.rows[index], unit_column))
                elif other_unit:
                    answer = Queried(answer, unit=other_unit)
                row[place] = _either(row[place], answer) if place in row else answer
    for index in _shifted_rows(sheet):
        why = (
            "The row has more cells than there are headings, so its answers may have slipped along."
        )
        answers[index] = {place: Queried(text, why) for place, text in answers[index].items()}
    return answers


def _pieces(text: str, width: int) -> list[str]:
    if width == 1 and _PLAIN.fullmatch(text):
        return [text]
    text = without_markup(text)
    why = f"The cell should hold {width} answer{'s' * (width > 1)}, and cannot be divided so."
    return unpack(text, width) or [Queried(text, why)] * width


def _with_unit(answer: str, unit: str) -> str:
    joined = f"{answer} {unit}".strip()
    return Numeric(joined) if isinstance(answer, Numeric) else joined


def _either(first: str, second: str) -> str:
    """Forms that branch have several columns for a part, and a student fills in one."""
    if first.strip() in ("", "-") or second.strip() in ("", "-", first.strip()):
        return second if first.strip() in ("", "-") else first
    return Queried(f"{first} | {second}", "Two columns give different answers to this part.")


def _shifted_rows(sheet: Sheet) -> list[int]:
    """An unquoted decimal comma makes a row too long, and moves every answer after it."""
    if sheet.table.dialect is None or not sheet.rows:
        return []
    width = len(sheet.table.rows[sheet.top])
    usual = Counter(len(row) for _, row in sheet.rows).most_common(1)[0][0]
    return [
        index
        for index, row in sheet.rows
        if len(row) > width and (len(row) > usual or "".join(row[width:]).strip())
    ]
