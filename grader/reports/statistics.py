"""How the class did on each part."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import StatisticsError, correlation, fmean, median

from grader.key import Expected, Key, Part
from grader.marking.cohort import Result
from grader.marking.judging import UNIT_MISSING
from grader.marking.marks import Mark, Verdict
from grader.sheets.options import Notice
from notation.numbers import plain_number

FEWEST_TO_JUDGE = 3
_ALIKE = 0.02


@dataclass(frozen=True)
class PartStatistics:
    part: Part
    title: str  # of its question
    verdicts: Counter[Verdict]
    facility: float | None  # the mean share of its marks
    discrimination: float | None  # the correlation with the marks on all other parts
    mistakes: list[tuple[str, int]]  # the commonest first


def part_statistics(key: Key, results: Sequence[Result]) -> Iterator[PartStatistics]:
    """Leaves out the absent, answers in review, and questions that a student did not choose."""
    owners = [(q.number, item.title) for q in key.questions for item in q.items for _ in item.parts]
    for place, (part, (number, title)) in enumerate(zip(key.parts, owners, strict=True)):
        sitters = [
            (result.marks[place], total)
            for result in results
            if (total := result.total) and number not in total.dropped
        ]
        settled = [(mark.marks, total.marks) for mark, total in sitters if mark.verdict != "review"]
        own = [float(marks) for marks, _ in settled]
        rest = [float(total - (0 if part.voided else marks)) for marks, total in settled]
        yield PartStatistics(
            part,
            title,
            Counter(mark.verdict for mark, _ in sitters),
            fmean(own) / float(part.marks) if own and part.marks else None,
            _correlation(own, rest),
            Counter(mark.mistake for mark, _ in sitters if mark.mistake).most_common(),
        )


def _correlation(first: Sequence[float], second: Sequence[float]) -> float | None:
    try:
        return correlation(first, second) if len(first) >= FEWEST_TO_JUDGE else None
    except StatisticsError:  # everyone has the same mark
        return None


def key_warnings(key: Key, results: Sequence[Result]) -> Iterator[Notice]:
    """Parts on which most of those who answered differ from the key."""
    present = [result for result in results if result.total]
    for place, part in enumerate(key.parts):
        verdicts = Counter([result.marks[place].verdict for result in present])
        answered = verdicts["correct"] + verdicts["partial"] + verdicts["wrong"]
        judged = part.kind != "manual" and not part.voided and answered >= FEWEST_TO_JUDGE
        if not judged or verdicts["correct"] * 2 >= answered:
            continue
        against = [
            (result.student.expected[place], mark)
            for result in present
            if (mark := result.marks[place]).verdict in ("partial", "wrong")
            and mark.mistake != UNIT_MISSING
        ]
        if len(against) * 2 > answered:
            text = f"{part.label}: {len(against)} of {answered} answers disagree with the key."
            yield Notice("Check the key", text + _shared_view(against))


def _shared_view(against: Sequence[tuple[Expected, Mark]]) -> str:
    """Each has other numbers, so students who agree are out by the same ratio."""
    ratios = sorted(
        float(mark.read_as / expected.value)
        for expected, mark in against
        if isinstance(mark.read_as, Decimal)
        and isinstance(expected.value, Decimal)
        and expected.value
    )
    runs = ((i, bisect_right(ratios, r + abs(r) * _ALIKE)) for i, r in enumerate(ratios))
    start, end = max(runs, key=lambda run: run[1] - run[0], default=(0, 0))
    if end - start > 1 and (end - start) * 2 > len(against):
        ratio = plain_number(median(ratios[start:end]), 3)
        return f" {end - start} of them are {ratio} times their key."
    named = Counter(mark.mistake for _, mark in against if mark.mistake).most_common(1)
    if named and named[0][1] * 2 > len(against):
        return f" {named[0][1]} of them show one mistake: {named[0][0]}."
    return ""
