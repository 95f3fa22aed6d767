"""Which problem comes next: by chance, leaning towards weak and long-unseen topics."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from itertools import count

from generator.bank import Listing
from notation.errors import UnitloadError
from unitload.practice.mastery import DAY, Mastery, Result, mastery_by_topic
from unitload.practice.problems import Problem, checked_seed, fresh_seed, problem_of
from unitload.practice.shelf import Focus, Shelf

STALE_AFTER_DAYS = 21
_LEAST_NEED = 0.1  # a mastered topic still comes up
_MOST_STALENESS = 1.0
_RECENT = 5  # so many of the last problems are less likely to come again
_REPEAT_SHARE = 0.25


def need(mastery: Mastery, now: float) -> float:
    """A topic never tried is as weak as can be, but has not had time to go stale."""
    days = 0 if mastery.last_seen is None else max(now - mastery.last_seen, 0) / DAY
    return _LEAST_NEED + (1 - mastery.level) + _MOST_STALENESS * min(days / STALE_AFTER_DAYS, 1)


def choose(pool: Sequence[Listing], results: Sequence[Result], now: float, seed: str) -> Listing:
    """A question weighs as much as its neediest topic. Nothing but `seed` supplies the chance."""
    known = mastery_by_topic(results)
    recent = {result.question for result in results[-_RECENT:]}
    weights = [
        max(need(known.get(topic, Mastery()), now) for topic in each.topics) ** 2
        * (_REPEAT_SHARE if each.id in recent else 1)
        for each in pool
    ]
    point = int.from_bytes(hashlib.sha256(seed.encode()).digest()[:6]) / 2**48 * sum(weights)
    for each, weight in zip(pool, weights, strict=True):
        if (point := point - weight) < 0:
            return each
    return pool[-1]


class Dealer:
    """Deals problems, and repeats no question until all that fit have had a turn.

    With a `seed`, the history is ignored, so that everyone who gives it gets the same problems.
    """

    def __init__(self, shelf: Shelf, focus: Focus, seed: str | None = None) -> None:
        shelf.pool(focus)
        self._shelf, self._focus = shelf, focus
        self._fixed = seed is not None
        self._seeds = iter(fresh_seed, None) if seed is None else _series(checked_seed(seed))
        self.dealt: list[str] = []

    def deal(self, results: Sequence[Result] = (), now: float = 0) -> Problem:
        """A question that is at fault is passed over, unless all are."""
        pool, seed = self._shelf.pool(self._focus), next(self._seeds)
        while True:
            fewest = min(self.dealt.count(each.id) for each in pool)
            due = [each for each in pool if self.dealt.count(each.id) == fewest]
            chosen = choose(due, () if self._fixed else results, now, seed)
            try:
                problem = problem_of(self._shelf.question(chosen.id), seed)
            except UnitloadError:
                pool.remove(chosen)
                if not pool:
                    raise
            else:
                self.dealt.append(chosen.id)
                return problem

    def another_like(self, problem: Problem) -> Problem:
        return problem_of(problem.question, next(self._seeds))


def _series(seed: str) -> Iterator[str]:
    yield seed
    yield from (f"{seed}-{number}" for number in count(2))
