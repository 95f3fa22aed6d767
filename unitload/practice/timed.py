"""A timed set: a mock exam, in which nothing is marked or revealed until the end.

The history stores these fields by name: changing one needs a new version of its format.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from unitload.practice.attempts import Attempt, begin, check, with_drafts, with_solution
from unitload.practice.problems import Problem, fresh_seed

MAX_PROBLEMS = 12
MAX_MINUTES = 600
GRACE_SECONDS = 5  # for answers that are on their way as the time runs out
_MINUTES_A_MARK = 1.5  # where a question does not say how long it takes


@dataclass(frozen=True)
class Task:
    question: str
    seed: str
    title: str
    fingerprint: str
    typed: dict[str, str] = field(default_factory=dict)  # by part id


@dataclass(frozen=True)
class TimedSet:
    id: str
    started: float
    deadline: float
    tasks: tuple[Task, ...]
    ended: float | None = None

    def is_overdue(self, now: float) -> bool:
        return self.ended is None and now > self.deadline + GRACE_SECONDS

    def with_task(self, place: int, task: Task) -> TimedSet:
        return replace(self, tasks=(*self.tasks[:place], task, *self.tasks[place + 1 :]))


def start(problems: Sequence[Problem], minutes: int | None, now: float) -> TimedSet:
    """Without `minutes`, it lasts as long as its questions should take."""
    questions = [problem.question for problem in problems]
    allowed = minutes or sum(
        each.minutes or math.ceil(float(each.marks) * _MINUTES_A_MARK) for each in questions
    )
    tasks = tuple(
        Task(question.id, problem.seed, question.title, question.fingerprint)
        for question, problem in zip(questions, problems, strict=True)
    )
    return TimedSet(fresh_seed(), now, now + 60 * allowed, tasks)


def with_answers(
    timed: TimedSet, place: int, problem: Problem, typed: Mapping[int, str]
) -> TimedSet:
    task = timed.tasks[place]
    answers = task.typed | {problem.parts[at].id: text.strip() for at, text in typed.items()}
    return timed.with_task(place, replace(task, typed=answers))


def progress(problem: Problem, task: Task) -> tuple[int, int, int]:
    """Of the parts that take an entry: how many are answered, are unreadable, and there are."""
    readings = [
        problem.reading(place, task.typed.get(part.id, ""))
        for place, part in enumerate(problem.parts)
        if part.kind != "manual"
    ]
    answered = sum(bool(echo) for echo, _ in readings)
    return answered, sum(bool(fault) for _, fault in readings), len(readings)


def weakest_topic(attempts: Sequence[Attempt]) -> str | None:
    """The one in which most marks were lost."""
    lost: dict[str, Decimal] = defaultdict(Decimal)
    for attempt in attempts:
        for topic in attempt.topics:
            lost[topic] += attempt.out_of - attempt.marks
    return max((topic for topic in lost if lost[topic]), key=lost.__getitem__, default=None)


def hand_in(
    timed: TimedSet, problems: Mapping[int, Problem], now: float
) -> tuple[TimedSet, list[Attempt]]:
    """Mark the problems, which are given by place: one whose file has gone is left out."""
    attempts = []
    for place, problem in problems.items():
        task = replace(timed.tasks[place], fingerprint=problem.question.fingerprint)
        timed = timed.with_task(place, task)
        drafts = {at: task.typed.get(part.id, "") for at, part in enumerate(problem.parts)}
        attempts.append(with_solution(check(problem, with_drafts(begin(problem), drafts))))
    return replace(timed, ended=min(now, timed.deadline)), attempts
