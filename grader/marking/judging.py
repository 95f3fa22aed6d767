"""The credit that one reading of a number earns."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from grader.answers.entry import Reading
from grader.answers.spellings import convert
from grader.key import Expected, Mistake, Part
from grader.key.decoding import mistakes_near
from grader.marking.carrying import Recall, targets
from grader.marking.marks import ONE, ZERO, Mark, Verdict, share_of
from notation.numbers import to_decimal
from notation.tolerances import Tolerance

UNIT_MISSING = "unit missing"


class _Credit(NamedTuple):
    verdict: Verdict
    share: Decimal
    note: str = ""
    mistake: str = ""


_FULL = _Credit("correct", ONE)


def judge(reading: Reading, part: Part, expected: Expected, earlier: Recall) -> Mark:
    key, unit = expected.value, reading.unit
    assert isinstance(key, Decimal)
    seen = reading, part.unit
    value = in_unit_asked(reading, part)
    if value is None:
        asked = f"in {part.unit.plain}" if part.unit.plain else "as a pure number"
        note = f"The unit is of the wrong kind: the answer is asked {asked}."
        return Mark("wrong", ZERO, note, None, seen, "wrong kind of unit")
    if accepts(part, key, value, expected.scale):
        if not part.missing_unit:
            return Mark("correct", part.marks, "", value, seen)
        credit = _FULL
    else:
        credits = list(_lesser_credits(value, key, part, expected, earlier))
        credit = max(credits or [_diagnosis(reading, value, key, part)], key=lambda c: c.share)
    if part.missing_unit and credit.share and unit is None and value and part.unit.factors:
        credit = _without_unit(credit, part)
    marks = share_of(part.marks, credit.share)
    return Mark(credit.verdict, marks, credit.note, value, seen, credit.mistake)


def in_unit_asked(reading: Reading, part: Part) -> Decimal | None:
    if reading.unit is None or reading.unit is part.unit:
        return reading.number
    return convert(reading.number, reading.unit, part.unit)


def accepts(part: Part, target: Decimal, value: Decimal, scale: Decimal = ZERO) -> bool:
    error = abs(value - target)
    return error <= part.tolerance.margin(target, scale) or (
        part.widened is not None and error <= part.widened.margin(target, scale)
    )


def _within(tolerance: Tolerance, target: Decimal, value: Decimal, scale: Decimal) -> bool:
    return abs(value - target) <= tolerance.margin(target, scale)


def mistake_credit(mistake: Mistake) -> _Credit:
    verdict: Verdict = "partial" if mistake.share else "wrong"
    note = mistake.feedback or f"It matches a known mistake: {mistake.name}."
    return _Credit(verdict, mistake.share, note, mistake.name)


def _lesser_credits(
    value: Decimal, key: Decimal, part: Part, expected: Expected, earlier: Recall
) -> Iterator[_Credit]:
    """Every ground for marks or feedback. Of those that earn the same, the first is reported."""
    band, scale = part.band, expected.scale
    for target in targets(part, expected, earlier) if part.follow_through else ():
        source = f"the answer given for {' and '.join(target.sources)}"
        if accepts(part, target.value, value, scale):
            yield _Credit("follow-through", part.follow_through, f"It follows from {source}.")
        elif band and band.share and _within(band.tolerance, target.value, value, scale):
            near_key = _within(band.tolerance, key, value, scale)
            if not near_key:
                note = f"It is close to what follows from {source}."
                yield _Credit("partial", band.share * part.follow_through, note)
    matches = [
        (abs(mistake.value - value), mistake)
        for mistake in mistakes_near(expected, value, _reach(part, value, scale))
        if isinstance(mistake.value, Decimal) and accepts(part, mistake.value, value, scale)
    ]
    yield from (mistake_credit(each) for _, each in sorted(matches, key=lambda match: match[0]))
    if band and band.share and _within(band.tolerance, key, value, scale):
        yield _Credit("partial", band.share, "It is close, but outside the tolerance.")


def _reach(part: Part, value: Decimal, scale: Decimal) -> Decimal:
    """No target that accepts this value is further from it, under any tolerance up to 90%."""
    size = max(10 * abs(value), scale)
    return max(part.tolerance.margin(size), part.widened.margin(size) if part.widened else ZERO)


def _diagnosis(reading: Reading, value: Decimal, key: Decimal, part: Part) -> _Credit:
    """What can be said of a wrong number with no knowledge of the question."""
    if value and key:
        in_typed_unit = key * reading.number / value
        if (
            reading.figures
            and to_decimal(in_typed_unit, min(reading.figures, 12)) == reading.number
        ):
            note = "Too few figures: it is rounded so far that it lies outside the tolerance."
            return _Credit("wrong", ZERO, note, "too few figures")
        if accepts(part, key, -value):
            return _Credit("wrong", ZERO, "The size is right, but not the sign.", "sign reversed")
        shift = (abs(key / value) * 3).adjusted()
        if shift and _within(_SAME_DIGITS, key, value.scaleb(shift), ZERO):
            note = "The digits are right, but not the power of ten: check the units."
            return _Credit("wrong", ZERO, note, "power of ten")
    return _Credit("wrong", ZERO)


_SAME_DIGITS = Tolerance("relative", Decimal("0.5"))


def _without_unit(credit: _Credit, part: Part) -> _Credit:
    share = credit.share * (1 - part.missing_unit)
    verdict: Verdict = "partial" if credit.verdict == "correct" else credit.verdict
    note = f"{credit.note} The unit is missing.".strip()
    return _Credit(verdict if share else "wrong", share, note, credit.mistake or UNIT_MISSING)
