"""review.csv as it is written: what a person must decide, then what has been decided."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from grader.key import Expected, Key, Part
from grader.marking.cohort import Result
from grader.marking.decisions import Decision, answer_token
from grader.marking.wording import expected_text
from grader.sheets.options import Notice
from grader.sheets.writing import Cell
from notation.numbers import machine_number

REVIEW_FILE = "review.csv"
COLUMNS = (
    *("id", "name", "part", "typed", "why", "expected", "out_of"),
    *("marks", "read_as", "reason", "status", "token"),
)
OPEN, DECIDED = "open", "decided"


def basis_of(part: Part, expected: Expected) -> str:
    widened = f", widened to {part.widened.written(part.unit)}" if part.widened else ""
    return f"{expected_text(part, expected)} for {machine_number(part.marks)}{widened}".strip()


def review_rows(
    key: Key, results: Sequence[Result], decisions: Mapping[str, Decision]
) -> list[Sequence[Cell]]:
    """A part at a time, as scripts are marked."""
    involved = {decision.student for decision in decisions.values()}
    rows: list[tuple[bool, int, list[Cell]]] = []
    for result in results:
        student = result.student
        if not result.pending and student.id not in involved:
            continue
        for place, (part, expected, typed, mark) in enumerate(result.parts(key)):
            is_open = mark.verdict == "review" and not part.voided
            if not is_open and not mark.decided:
                continue
            token = answer_token(key, student, part.label, typed)
            made = decisions.get(token) or Decision(student.id, part.label, typed)
            row: list[Cell] = [student.id, student.name, part.label, typed]
            row += [mark.note if is_open else "", expected_text(part, expected), part.marks]
            row += [made.marks if made.fits(part) else None, made.read_as, made.reason]
            rows.append((not is_open, place, [*row, OPEN if is_open else DECIDED, token]))
    return [COLUMNS, *(row for *_, row in sorted(rows, key=lambda each: each[:2]))]


def decision_notices(
    key: Key, results: Sequence[Result], decisions: Mapping[str, Decision]
) -> Iterator[Notice]:
    """Decisions that no longer apply, or that were made under another key."""
    by_id = {result.student.id: result for result in results}
    places = {part.label: place for place, part in enumerate(key.parts)}
    for token, decision in decisions.items():
        if not decision.is_made:
            continue
        which, result = f"{decision.student} {decision.part}", by_id.get(decision.student)
        if result is None or not result.typed or decision.part not in places:
            yield Notice("Decisions set aside", f"{which}: there is no such answer in this run")
            continue
        place = places[decision.part]
        part, typed = key.parts[place], result.typed[place]
        basis = basis_of(part, result.student.expected[place])
        if token != answer_token(key, result.student, part.label, typed):
            if not result.marks[place].decided:
                change = (
                    f"it was made on '{decision.typed}', and the answer or the paper is now another"
                )
                yield Notice("Decisions set aside", f"{which}: {change} ('{typed}')")
        elif not decision.fits(part):
            yield Notice(
                "Decisions set aside", f"{which}: it gives more marks than the part now has"
            )
        elif decision.marks is not None and decision.basis != basis and not part.voided:
            change = f"the key was {decision.basis} and is now {basis}"
            yield Notice(
                "Decisions that stand, but were made under an earlier key", f"{which}: {change}"
            )
