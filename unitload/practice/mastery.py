"""How well each topic is known, from the problems that have been tried."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

LEARNING_RATE = 0.4  # how far a whole problem moves mastery towards its score
DAY = 86_400


@dataclass(frozen=True)
class Result:
    """An attempt in brief. `score` and `coverage` are as `Attempt` has them."""

    question: str
    topics: tuple[str, ...]
    when: float
    score: float
    coverage: float


@dataclass(frozen=True)
class Mastery:
    level: float = 0.0  # from 0 to 1
    problems: int = 0
    last_seen: float | None = None

    @property
    def percent(self) -> int:
        return round(100 * self.level)

    @property
    def word(self) -> str:
        if not self.problems:
            return "Not started"
        return "Strong" if self.level >= 0.75 else "Fair" if self.level >= 0.4 else "Needs work"


def mastery_by_topic(results: Iterable[Result]) -> dict[str, Mastery]:
    """`results` run from the oldest, so that the newest count most."""
    found: dict[str, Mastery] = {}
    for result in results:
        for topic in result.topics:
            was = found.get(topic, Mastery())
            level = was.level + LEARNING_RATE * result.coverage * (result.score - was.level)
            found[topic] = Mastery(level, was.problems + 1, result.when)
    return found
