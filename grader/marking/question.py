"""Marking the parts of one question in order, carrying each answer on to the next."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from decimal import Decimal

from grader.answers.choices import read_choice
from grader.answers.entry import BLANK, DecimalMark, Entry
from grader.answers.reader import read_number
from grader.key import Expected, Part
from grader.marking.carrying import Earlier, Recall, awaited
from grader.marking.judging import UNIT_MISSING, in_unit_asked, judge, mistake_credit
from grader.marking.marks import Mark, Verdict, share_of
from grader.marking.wording import option_text, options_of

BY_HAND = "This part is marked by hand."

_BLANK = Mark("blank")


def mark_question(
    parts: Sequence[Part],
    expected: Sequence[Expected],
    typed: Sequence[str],
    decimal_mark: DecimalMark | None = None,
) -> list[Mark]:
    """A mark for each of the parts of one `Item`. Give "" for a part that is not answered."""
    entries = [
        read_entry(text, part, key, decimal_mark)
        for part, key, text in zip(parts, expected, typed, strict=True)
    ]
    return mark_entries(parts, expected, entries, {})


def read_entry(
    typed: str, part: Part, expected: Expected, decimal_mark: DecimalMark | None = None
) -> Entry:
    if part.kind == "number":
        return read_number(typed, part.unit, part.sense, decimal_mark)
    return read_choice(typed, options_of(part, expected)) if part.kind == "choice" else BLANK


def mark_entries(
    parts: Sequence[Part],
    expected: Sequence[Expected],
    entries: Sequence[Entry],
    awarded: Mapping[str, Decimal],
) -> list[Mark]:
    """`awarded` holds, by label, the marks that a person has given."""
    marks: list[Mark] = []

    recalled: dict[str, Earlier] = {}

    def earlier(id_: str) -> Earlier | None:
        for place, mark in enumerate(() if id_ in recalled else marks):
            if parts[place].id == id_ and parts[place].kind == "number":
                recalled[id_] = _carried(parts[place], expected[place], entries[place], mark)
        return recalled.get(id_)

    for part, key, entry in zip(parts, expected, entries, strict=True):
        mark = _mark(part, key, entry, earlier)
        marks.append(_overruled(mark, awarded[part.label], part) if part.label in awarded else mark)
    return marks


def _mark(part: Part, expected: Expected, entry: Entry, earlier: Recall) -> Mark:
    if part.kind == "manual":
        return Mark("review", note=BY_HAND)
    if entry.fault:
        return Mark("review", note=entry.fault, unreadable=True)
    if entry.letters:
        return _agreed([_choice(letter, part, expected) for letter in entry.letters], [])
    if not entry.readings:
        if entry.may_be_zero and expected.value == 0:
            return Mark("review", note="It may mean zero, or no answer.", unreadable=True)
        return _BLANK
    mark = judge(entry.readings[0], part, expected, earlier)
    if others := entry.readings[1:]:
        likely = [judge(each, part, expected, earlier) for each in others if each.likely]
        worth_trying = [each for each in others if not each.likely and mark.marks < part.marks]
        mark = _agreed([mark, *likely], [judge(r, part, expected, earlier) for r in worth_trying])
    if mark.verdict in ("correct", "review") or not expected.formulas:
        return mark
    may_gain = mark.mistake != UNIT_MISSING and mark.marks < share_of(
        part.marks, part.follow_through
    )
    if may_gain and mark.read_as is not None and (labels := awaited(expected, earlier)):
        note = f"It may follow from the answer to {' and '.join(labels)}, which could not be read."
        return Mark("review", note=note, read_as=mark.read_as, seen=mark.seen)
    return mark


def _choice(letter: str, part: Part, expected: Expected) -> Mark:
    echo = option_text(letter, options_of(part, expected))
    if letter == expected.value:
        return Mark("correct", part.marks, read_as=letter, seen=echo)
    for mistake in expected.mistakes:
        if mistake.value == letter:
            verdict, share, note, name = mistake_credit(mistake)
            return Mark(verdict, share_of(part.marks, share), note, letter, echo, name)
    return Mark("wrong", read_as=letter, seen=echo)


def _agreed(likely: list[Mark], unlikely: list[Mark]) -> Mark:
    """The first mark, unless it matters which reading is taken."""
    first = likely[0]
    rivals = [mark for mark in likely if mark.marks != first.marks]
    rivals += [
        mark for mark in unlikely if mark.marks > first.marks and mark.read_as != first.read_as
    ]
    if not rivals:
        return first
    echo = " or ".join(dict.fromkeys(mark.echo for mark in (first, *rivals)))
    return Mark("review", note=f"It can be read as {echo}.", seen=echo, unreadable=True)


def _overruled(mark: Mark, marks: Decimal, part: Part) -> Mark:
    if mark.verdict != "review" and marks == mark.marks:
        return mark._replace(decided=True)
    verdict: Verdict = "correct" if marks == part.marks else "partial" if marks else "wrong"
    return Mark(verdict, marks, "", mark.read_as, mark.seen, "", mark.unreadable, True)


def _carried(part: Part, expected: Expected, entry: Entry, mark: Mark) -> Earlier:
    assert isinstance(expected.value, Decimal)
    scale = part.unit.scale
    key = float(expected.value) * scale
    right = mark.verdict == "correct"
    if mark.unreadable:
        return Earlier(part.label, key, (key,), in_review=not right)
    values = (in_unit_asked(reading, part) for reading in entry.readings if reading.likely)
    own = tuple([float(value) * scale for value in values if value])
    # A right answer may have been rounded only when it was written down.
    return Earlier(part.label, key, (*own, key) if right or not own else own, in_review=False)
