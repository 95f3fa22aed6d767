"""Marking a whole class."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from grader.answers.entry import DecimalMark, Entry
from grader.key import Expected, Key, Part, Student
from grader.marking.decisions import Decision, answer_token
from grader.marking.marks import Mark
from grader.marking.question import mark_entries, read_entry
from grader.marking.totals import Scheme, Total
from grader.marking.wording import VOUCHER_START, voucher
from grader.sheets.attempts import Answers, Queried
from grader.sheets.table import Numeric
from notation.units import NO_UNIT

Status = Literal["final", "provisional", "absent"]

_HAS_UNIT = re.compile(r"[\d)] ?(?![ex]\W?\d)(?:[^\W\d]|[°%\"])")


@dataclass(frozen=True, slots=True)
class Result:
    """One student's marks. The sequences follow `Key.parts`, and are empty for the absent."""

    student: Student
    typed: Sequence[str] = ()
    marks: Sequence[Mark] = ()
    total: Total | None = None
    pending: int = 0  # parts that wait for a person

    @property
    def status(self) -> Status:
        return "absent" if self.total is None else "provisional" if self.pending else "final"

    def parts(self, key: Key) -> Iterator[tuple[Part, Expected, str, Mark]]:
        return zip(key.parts, self.student.expected, self.typed, self.marks, strict=False)


def mark_class(
    key: Key,
    scripts: Mapping[str, Sequence[Answers]],
    decisions: Mapping[str, Decision],
    decimal_mark: DecimalMark | None,
) -> list[Result]:
    """`decisions` is by token. Of several scripts of one student's, the best counts."""
    marker = _Marker(key, decisions, decimal_mark)
    return [
        max((marker.mark(student, script) for script in scripts[student.id]), key=_standing)
        if student.id in scripts
        else Result(student)
        for student in key.students
    ]


def _standing(result: Result) -> tuple[int, Decimal]:
    """An attempt with more left to decide may yet be the best, so it is brought up first."""
    assert result.total is not None
    return result.pending, result.total.percent


class _Marker:
    def __init__(
        self, key: Key, decisions: Mapping[str, Decision], decimal_mark: DecimalMark | None
    ) -> None:
        self.key, self.decisions, self.decimal_mark = key, decisions, decimal_mark
        self.scheme = Scheme(key)
        self.by_hand = [(n, part) for n, part in enumerate(key.parts) if part.kind == "manual"]
        self.decided = {(each.student, each.part) for each in decisions.values()}
        self.decided_students = {student for student, _ in self.decided}

    def mark(self, student: Student, script: Answers) -> Result:
        typed = [script.get(place, "") for place in range(len(self.key.parts))]
        decisions = self.decisions_on(student, typed)
        awarded = {label: d.marks for label, d in decisions.items() if d.marks is not None}
        for place, part in self.by_hand:
            if typed[place].startswith(VOUCHER_START) and typed[place] == voucher(
                self.key, student
            ):
                awarded.setdefault(part.label, part.marks)
        marks: list[Mark] = []
        for item, variant in zip(self.key.items, student.variants, strict=True):
            texts = typed[len(marks) : len(marks) + len(item.parts)]
            entries = [
                self.entry(text, part, expected, decisions.get(part.label))
                for text, part, expected in zip(texts, item.parts, variant.expected, strict=True)
            ]
            marks += mark_entries(item.parts, variant.expected, entries, awarded)
        pairs = list(zip(marks, self.key.parts, strict=True))
        if decisions:
            marks = [_explained(mark, decisions.get(part.label)) for mark, part in pairs]
        pending = sum([mark.verdict == "review" and not part.voided for mark, part in pairs])
        total = self.scheme.total([mark.marks for mark in marks])
        return Result(student, typed, marks, total, pending)

    def decisions_on(self, student: Student, typed: Sequence[str]) -> dict[str, Decision]:
        """By label: those that were made on just these answers, and still fit the part."""
        if student.id not in self.decided_students:
            return {}
        found = (
            (part, self.decisions.get(answer_token(self.key, student, part.label, text)))
            for part, text in zip(self.key.parts, typed, strict=True)
            if (student.id, part.label) in self.decided
        )
        return {part.label: d for part, d in found if d and d.is_made and d.fits(part)}

    def entry(self, text: str, part: Part, expected: Expected, decision: Decision | None) -> Entry:
        if decision and decision.read_as:
            entry = read_entry(decision.read_as, part, expected, self.decimal_mark)
            # A marker who gives only the number does not take away the student's unit.
            return entry.surely_in(part.unit) if _HAS_UNIT.search(text) else entry
        if isinstance(text, Queried):
            if text.why:
                return Entry(fault=text.why)
            return read_entry(text, part, expected, self.decimal_mark).perhaps_in(
                text.unit or NO_UNIT
            )
        if isinstance(text, Numeric):
            entry = read_entry(text, part, expected, "point")
            # A cell that shows 12% holds 0.12.
            return entry.perhaps_in(NO_UNIT) if part.unit.text == "%" else entry
        return read_entry(text, part, expected, self.decimal_mark)


def _explained(mark: Mark, decision: Decision | None) -> Mark:
    if decision is None or mark.verdict == "review":
        return mark
    said = f"Read by the marker as {decision.read_as}." if decision.read_as else ""
    if decision.marks is not None:
        said += " Marked by hand."
    note = " ".join(filter(None, (said.strip(), decision.reason, mark.note)))
    return mark._replace(note=note, decided=True)
