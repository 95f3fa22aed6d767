"""The rows of marks.csv and details.csv, which the workbook repeats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from grader.key import Key, Part
from grader.marking.cohort import Result
from grader.marking.marks import Mark
from grader.sheets.writing import Cell

MARKS_FILE = "marks.csv"
DETAILS_FILE = "details.csv"
VOID = "This part is void, and counts for nobody."


def counted(part: Part, mark: Mark) -> Decimal | None:
    """Nothing, rather than zero, for a part that is void or waits for a person."""
    return None if part.voided or mark.verdict == "review" else mark.marks


def marks_rows(key: Key, results: Sequence[Result]) -> Iterator[Sequence[Cell]]:
    pooled = any(section.best for section in key.sections)
    labels = [part.label for part in key.parts]
    yield ["id", "name", *labels, "total", "out_of", "percent", "status", *["not_counted"] * pooled]
    for result in results:
        row: list[Cell] = [result.student.id, result.student.name]
        if total := result.total:
            row += map(counted, key.parts, result.marks)
            row += [total.marks, total.out_of, total.percent]
        else:
            row += [None] * (len(labels) + 3)
        dropped = " ".join(f"Q{number}" for number in total.dropped) if total else ""
        yield [*row, result.status, *[dropped] * pooled]


def details_rows(key: Key, results: Sequence[Result]) -> Iterator[Sequence[Cell]]:
    yield "id", "part", "typed", "read_as", "expected", "verdict", "marks", "note"
    pools = {part.label: question.number for question in key.questions for part in question.parts}
    for result in results:
        id_, total = result.student.id, result.total
        if total is None:
            for part, expected in zip(key.parts, result.student.expected, strict=True):
                yield id_, part.label, "", None, expected.value, "blank", None, "Absent."
            continue
        for part, expected, typed, mark in result.parts(key):
            note = mark.note
            if part.voided:
                note = f"{VOID} {note}".strip()
            elif total.dropped and pools[part.label] in total.dropped:
                note = f"{note} This question is not among those that count.".strip()
            marks = counted(part, mark)
            yield id_, part.label, typed, mark.read_as, expected.value, mark.verdict, marks, note
