"""Adding up: pools, weights and voided parts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from grader.key import Key, Section
from grader.marking.marks import ZERO


@dataclass(frozen=True, slots=True)
class Total:
    marks: Decimal
    out_of: Decimal
    fraction: Decimal  # weighted, from 0 to 1
    dropped: tuple[int, ...] = ()  # the questions of a pool that do not count

    @property
    def percent(self) -> Decimal:
        return (100 * self.fraction).quantize(Decimal("0.01"), ROUND_HALF_UP)


@dataclass(frozen=True, slots=True)
class _Question:
    number: int
    places: tuple[int, ...]  # of its parts that are not void
    out_of: Decimal
    weight: Decimal


class Scheme:
    """How an exam's marks are added up. A void part counts for nobody, and is not in `out_of`."""

    def __init__(self, key: Key) -> None:
        places = {part.label: place for place, part in enumerate(key.parts)}
        questions = {}
        for question in key.questions:
            live = [part for part in question.parts if not part.voided]
            if out_of := sum((part.marks for part in live), ZERO):
                own = tuple(places[part.label] for part in live)
                weight = out_of if question.weight is None else question.weight
                questions[question.number] = _Question(question.number, own, out_of, weight)
        placed = {number for section in key.sections for number in section.questions}
        rest = Section("", tuple(number for number in questions if number not in placed))
        self._sections = [
            (section, members)
            for section in (*key.sections, rest)
            if (members := [questions[n] for n in section.questions if n in questions])
        ]

    def total(self, marks: Sequence[Decimal]) -> Total:
        """`marks` is in the order of `Key.parts`."""
        earned = out_of = weighted = weights = ZERO
        dropped: list[int] = []
        for section, questions in self._sections:
            scores = [(sum([marks[place] for place in q.places], ZERO), q) for q in questions]
            if section.best:
                scores.sort(key=lambda score: score[0] / score[1].out_of, reverse=True)
                dropped += [question.number for _, question in scores[section.best :]]
                del scores[section.best :]
            earned += sum(score for score, _ in scores)
            out_of += sum(question.out_of for _, question in scores)
            if within := sum(question.weight for _, question in scores):
                weight = within if section.weight is None else section.weight
                weighted += weight * sum(s * q.weight / q.out_of for s, q in scores) / within
                weights += weight
        fraction = round(weighted / weights, 12) if weights else ZERO
        return Total(earned, out_of, fraction, tuple(sorted(dropped)))
