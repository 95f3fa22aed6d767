"""Whether an exam is still the one that was issued."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from generator.exams.exam import Exam
from generator.exams.folder import EARLIER
from generator.exams.keys import sections_of
from grader.key import Key
from notation.errors import Place, UnitloadError

_LISTED = 5


def refuse_changes(exam: Exam, seed_fingerprint: str, key: Key, folder: Path) -> None:
    changes = list(_changes(exam, key))
    if seed_fingerprint != key.seed_fingerprint:
        changes.insert(0, "the seed has changed")
    if not changes:
        return
    more = f"; and {len(changes) - _LISTED} more" if len(changes) > _LISTED else ""
    raise UnitloadError(
        f"since the papers in {folder} were issued, {'; '.join(changes[:_LISTED])}{more}",
        "Nothing was changed. You can:\n"
        "  - undo the change, to add late students to the same exam;\n"
        "  - build into a new folder, with --out;\n"
        f"  - add --start-again, if nobody has the papers yet (they move to {folder / EARLIER});\n"
        "  - use `unitload regrade`, to correct the key after the exam.",
        Place(str(exam.path)),
    )


def _changes(exam: Exam, key: Key) -> Iterator[str]:
    now = [[item.question.id for item in question.items] for question in exam.questions]
    if now != [[item.id for item in question.items] for question in key.questions]:
        yield "the list of questions has changed"
        return
    for item, issued in zip(exam.items, key.items, strict=True):
        if item.question.fingerprint != issued.fingerprint:
            yield f"question {item.number} ({issued.id}) has changed"
    if [q.weight for q in exam.questions] != [q.weight for q in key.questions]:
        yield "the questions' weights have changed"
    layout = [(s.questions, s.weight, s.best) for s in sections_of(exam)]
    if layout != [(s.questions, s.weight, s.best) for s in key.sections]:
        yield "the sections have changed"
