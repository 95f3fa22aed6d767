"""review.csv as the marker left it, perhaps after a spreadsheet program has saved it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from grader.key import Key, Student
from grader.marking.decisions import Decision, answer_token
from grader.marking.question import read_entry
from grader.results.review_list import COLUMNS, DECIDED, basis_of
from grader.sheets.attempts import Answers
from grader.sheets.files import read_tables
from grader.sheets.headings import squeezed
from grader.sheets.labels import Labels
from grader.sheets.matching import Register
from grader.sheets.table import cell
from notation.errors import Place, UnitloadError

Row = Mapping[str, str]


def with_new_decisions(
    stored: Mapping[str, Decision], path: Path, key: Key, scripts: Mapping[str, Sequence[Answers]]
) -> dict[str, Decision]:
    """A row that was deleted changes nothing. A decided row that was emptied is withdrawn."""
    decisions = dict(stored)
    answers = _Answers(key, scripts, stored)
    seen: dict[str, Decision] = {}
    for row, place in _rows(path):
        decides = row["marks"] or row["read_as"]
        if not decides and row["status"] == DECIDED:
            decisions.pop(row["token"], None)
        elif not decides and row["token"] in stored and stored[row["token"]].is_made:
            continue  # an older copy of the list was saved over the newer
        if not decides and not row["reason"]:
            continue
        try:
            token, decision = answers.decision(row)
            if decides and seen.setdefault(token, decision) != decision:
                raise UnitloadError("an earlier row decides this answer otherwise", "Delete one.")
        except UnitloadError as error:
            raise error.at(place) from None
        decisions[token] = decision
    return decisions


def _rows(path: Path) -> Iterator[tuple[Row, Place]]:
    if not path.exists() or not path.stat().st_size:
        return
    table = read_tables(path)[0]
    for top, row in enumerate(table.rows[:20]):
        names = [squeezed(heading) for heading in row]
        if {"id", "part", "marks"} <= set(names):
            columns = {n: names.index(squeezed(n)) for n in COLUMNS if squeezed(n) in names}
            for index in range(top + 1, len(table.rows)):
                if "".join(table.rows[index][len(row) :]).strip():
                    cause, remedy = (
                        "this row has too many cells",
                        "Put quotes round text with commas.",
                    )
                    raise UnitloadError(cause, remedy, table.place(index))
                texts = {name: cell(table.rows[index], columns.get(name)) for name in COLUMNS}
                yield (
                    {n: re.sub(r"^'(?=[-=+@])", "", t) for n, t in texts.items()},
                    table.place(index),
                )
            return
    raise UnitloadError(
        "it has lost its headings id, part and marks",
        "Put them back, or delete the file: decisions from earlier runs are kept elsewhere.",
        table.place(),
    )


class _Answers:
    """Finds the answer that a row is about."""

    def __init__(
        self, key: Key, scripts: Mapping[str, Sequence[Answers]], stored: Mapping[str, Decision]
    ) -> None:
        self.key, self.scripts, self.stored = key, scripts, stored
        self.labels = Labels(key)
        self.students = {student.id: student for student in key.students}

    @cached_property
    def register(self) -> Register:
        return Register(self.key.students, {})

    @cached_property
    def by_token(self) -> dict[str, tuple[Student, int, str]]:
        return {
            token: (student, place, typed)
            for student in self.key.students
            for place in range(len(self.key.parts))
            for token, typed in self.tokens(student, place).items()
        }

    def tokens(self, student: Student, place: int) -> dict[str, str]:
        label = self.key.parts[place].label
        texts = (script.get(place, "") for script in self.scripts.get(student.id, ()))
        return {answer_token(self.key, student, label, typed): typed for typed in texts}

    def decision(self, row: Row) -> tuple[str, Decision]:
        said = Decision(
            row["id"],
            row["part"],
            row["typed"],
            _marks(row["marks"]),
            row["read_as"],
            row["reason"],
        )
        token = row["token"] or self.token_for(said)
        before = self.stored.get(token)
        if before and (before.marks, before.read_as, before.reason) == (
            said.marks,
            said.read_as,
            said.reason,
        ):
            return token, before
        if token not in self.by_token:  # made on an answer that has since changed
            return token, replace(said, student=self.student_id(said) or said.student)
        student, place, typed = self.by_token[token]
        part, expected = self.key.parts[place], student.expected[place]
        if (
            self.student_id(said) not in (None, student.id)
            or said.part.lower() != part.label.lower()
        ):
            raise UnitloadError(
                f"this row's token is that of {student.id} {part.label}",
                "If you copied the row to decide another answer, empty its token.",
            )
        if not said.fits(part):
            raise UnitloadError(f"{said.marks} is more than the {part.marks} on offer", "Lower it.")
        entry = read_entry(said.read_as, part, expected)
        if said.read_as and said.marks is None and (entry.fault or part.kind == "manual"):
            raise UnitloadError(
                f"read_as '{said.read_as}' cannot be marked. {entry.fault}".strip(),
                "Write a plain number with its unit, or give marks instead.",
            )
        basis = basis_of(part, expected)
        return token, replace(
            said, student=student.id, part=part.label, typed=str(typed), basis=basis
        )

    def student_id(self, said: Decision) -> str | None:
        return self.register.match([("id", said.student)], "").id

    def token_for(self, said: Decision) -> str:
        """Of a row that the marker added, to overrule a mark that was not in review."""
        id_ = self.student_id(said)
        if id_ is None or id_ not in self.scripts:
            raise UnitloadError(
                f"the sheets have no answers from '{said.student}'", "Check the id."
            )
        place, *others = self.labels.required(said.part)
        if others:
            raise UnitloadError(f"'{said.part}' is more than one part", "Give each its own row.")
        tokens = self.tokens(self.students[id_], place)
        matching = [t for t, typed in tokens.items() if said.typed in ("", typed.strip())]
        if len(matching) != 1:
            texts = " or ".join(f"'{typed}'" for typed in tokens.values())
            raise UnitloadError(
                f"the answer of {id_} to {said.part} is {texts}, not '{said.typed}'",
                "Put the answer that you mean under typed.",
            )
        return matching[0]


def _marks(text: str) -> Decimal | None:
    if not text:
        return None
    if not re.fullmatch(r"[0-9]{1,6}(?:[.,][0-9]{0,6})?|[.,][0-9]{1,6}", text):
        raise UnitloadError(f"marks '{text}' is not a number from 0 up", "Write it like 2 or 1.5.")
    return Decimal(text.replace(",", "."))
