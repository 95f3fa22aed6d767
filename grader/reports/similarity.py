"""Students whose wrong answers are right for a classmate's paper, more often than by chance.

The parts of one item share their numbers, so an item is one piece of evidence, not several. Its
chance is the share of the class whose keys fit the same answers, or a floor if that is smaller.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import comb, prod

from grader.key import Key, Part, Student
from grader.marking.cohort import Result

FEWEST_PARTS = 2
_CHANCE_A_PART = 0.03
_CHANCE_AN_ITEM = 0.001  # a misread figure can give all of a classmate's answers to one item
_FALSE_FLAGS_A_CLASS = 0.2
_FALSE_FLAGS_A_STUDENT = 0.01


@dataclass(frozen=True, slots=True)
class Similarity:
    student: Student
    classmate: Student
    parts: tuple[str, ...]
    chance: float  # of so good a fit with some classmate's key


class _Keys:
    """Finds the students for whom a value would be right."""

    def __init__(self, part: Part, values: Sequence[object]) -> None:
        self.part = part
        numbers = sorted((v, i) for i, v in enumerate(values) if isinstance(v, Decimal) and v)
        self.values = [value for value, _ in numbers]
        self.students = [index for _, index in numbers]

    def fitting(self, value: Decimal) -> list[int]:
        margin = self.part.tolerance.margin
        low = bisect_left(self.values, value, key=lambda key: key + margin(key))
        high = bisect_right(self.values, value, key=lambda key: key - margin(key))
        return self.students[low:high]


def similarities(key: Key, results: Sequence[Result]) -> list[Similarity]:
    """The least likely first."""
    by_part = zip(*(student.expected for student in key.students), strict=True)
    keys = [_Keys(p, [e.value for e in each]) for p, each in zip(key.parts, by_part, strict=False)]
    limit = min(_FALSE_FLAGS_A_STUDENT, _FALSE_FLAGS_A_CLASS / max(len(results), 1))
    found = (min(_matches(key, keys, result), key=_chance, default=None) for result in results)
    return sorted((each for each in found if each and each.chance < limit), key=_chance)


def _chance(similarity: Similarity) -> float:
    return similarity.chance


def _matches(key: Key, keys: Sequence[_Keys], result: Result) -> Iterator[Similarity]:
    fits = {
        place: keys[place].fitting(mark.read_as)
        for place, mark in enumerate(result.marks)
        if mark.verdict in ("wrong", "follow-through")
        and isinstance(mark.read_as, Decimal)
        and not mark.mistake
    }
    if len(fits) < FEWEST_PARTS:
        return
    item_of = [number for number, item in enumerate(key.items) for _ in item.parts]
    counts: Counter[int] = Counter()
    for students in fits.values():
        counts.update(students)
    sets = {place: set(students) for place, students in fits.items()}
    others = len(key.students) - 1
    for index, count in counts.most_common(5):
        if count < FEWEST_PARTS or key.students[index] is result.student:
            continue
        matched = [place for place in fits if index in sets[place]]
        chances = [
            _item_chance([sets[place] for place in matched if item_of[place] == item], others)
            for item in {item_of[place] for place in matched}
        ]
        ways = comb(len({item_of[place] for place in fits}), len(chances))
        labels = tuple(key.parts[place].label for place in matched)
        yield Similarity(result.student, key.students[index], labels, prod(chances) * ways * others)


def _item_chance(fitting: Sequence[set[int]], others: int) -> float:
    floor = max(_CHANCE_A_PART ** len(fitting), _CHANCE_AN_ITEM)
    return max(floor, (len(set.intersection(*fitting)) - 1) / max(others - 1, 1))
