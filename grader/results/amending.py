"""Changing a key after the exam, and saying whose marks changed and why."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import count
from pathlib import Path

from grader.key import KEY_FILE, Expected, Key, Part
from grader.marking.cohort import Result
from grader.marking.marks import Mark
from grader.marking.wording import expected_text
from grader.results.tables import counted
from grader.sheets.labels import Labels
from grader.storage import write_whole
from notation.errors import Place, UnitloadError
from notation.tolerances import Tolerance, parse_tolerance

EARLIER_KEYS = "earlier-keys"


@dataclass(frozen=True, slots=True)
class Change:
    """Marks are None where a part is void or in review."""

    id: str
    name: str
    part: str
    typed: str
    verdict_before: str
    verdict_after: str
    marks_before: Decimal | None
    marks_after: Decimal | None
    total_before: Decimal
    total_after: Decimal
    why: str


def amend(key: Key, widen: Mapping[str, str], void: Sequence[str], restore: Sequence[str]) -> Key:
    """Parts are named by label, or by their question's number. `restore` undoes the other two."""
    labels = Labels(key)
    parts = list(key.parts)
    for place in (place for text in restore for place in labels.required(text)):
        parts[place] = replace(parts[place], voided=False, widened=None)
    for place in (place for text in void for place in labels.required(text)):
        parts[place] = replace(parts[place], voided=True)
    for text, tolerance in widen.items():
        numbers = [place for place in labels.required(text) if parts[place].kind == "number"]
        if not numbers:
            raise UnitloadError(f"{text} has no tolerance to widen", "Its answer is not a number.")
        for place in numbers:
            parts[place] = replace(
                parts[place], widened=_wider(key, place, parts[place], tolerance)
            )
    if all(part.voided for part in parts):
        raise UnitloadError("that would leave no part to mark", "Void fewer parts.")
    by_label = {part.label: part for part in parts}
    return key.with_parts(lambda part: by_label[part.label])


def _wider(key: Key, place: int, part: Part, text: str) -> Tolerance:
    try:
        new = parse_tolerance(text, part.unit)
    except UnitloadError as error:
        raise error.at(Place("--widen", None, part.label)) from None
    old = part.widened or part.tolerance
    keys = [student.expected[place] for student in key.students]
    gains = [
        new.margin(each.value, each.scale) - old.margin(each.value, each.scale)
        for each in keys
        if isinstance(each.value, Decimal)
    ]
    if new != part.widened and (max(gains) <= 0 or (part.widened and min(gains) < 0)):
        raise UnitloadError(
            f"{text} is not wider than the {old.written(part.unit)} that {part.label} has",
            f"Give a wider tolerance. --restore {part.label} takes back an earlier widening.",
        )
    return new


def keep_old_key(folder: Path) -> Path:
    """Copy key.json to the next free name, unless a run that was cut short has done so."""
    content = (folder / KEY_FILE).read_bytes()
    names = (folder / EARLIER_KEYS / f"key-{number}.json" for number in count(1))
    last, path = None, next(names)
    while path.exists():
        last, path = path, next(names)
    if last and last.read_bytes() == content:
        return last
    write_whole(path, content)
    return path


def changes(
    old: Key, before: Sequence[Result], new: Key, after: Sequence[Result]
) -> Iterator[Change]:
    earlier = {result.student.id: result for result in before}
    for now in after:
        then = earlier.get(now.student.id)
        if then is None or then.total is None or now.total is None:
            continue
        was = {part.label: (part, expected, mark) for part, expected, _, mark in then.parts(old)}
        for part, expected, typed, mark in now.parts(new):
            old_part, old_expected, old_mark = was.get(part.label, (None, expected, Mark("blank")))
            marks = counted(old_part, old_mark) if old_part else None, counted(part, mark)
            if marks[0] != marks[1] or (old_part and old_part.voided != part.voided):
                why = (
                    _why(old_part, old_expected, part, expected) if old_part else "The part is new."
                )
                who = now.student.id, now.student.name, part.label, str(typed)
                totals = then.total.marks, now.total.marks
                yield Change(*who, old_mark.verdict, mark.verdict, *marks, *totals, why)


def _why(old: Part, old_expected: Expected, new: Part, expected: Expected) -> str:
    if old.voided != new.voided:
        return "The part was voided." if new.voided else "The part counts again."
    reasons = []
    keys = expected_text(old, old_expected), expected_text(new, expected)
    if keys[0] != keys[1]:
        reasons.append("The key went from {} to {}.".format(*keys))
    tolerances = [(part.widened or part.tolerance).written(part.unit) for part in (old, new)]
    if tolerances[0] != tolerances[1]:
        reasons.append("The tolerance went from {} to {}.".format(*tolerances))
    if old.marks != new.marks:
        reasons.append(f"The part went from {old.marks} marks to {new.marks}.")
    return " ".join(reasons) or "What earns follow-through or partial credit has changed."
