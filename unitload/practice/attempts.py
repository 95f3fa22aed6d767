"""A student's work on one problem, and how each of their actions changes it.

The history stores these fields by name: changing one needs a new version of its format.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from grader.key import Expected
from grader.marking import Mark, Verdict, mark_question
from grader.marking.marks import ZERO, share_of
from unitload.practice.problems import Problem
from unitload.practice.shelf import tidy_topics

Rating = Literal["right", "partly", "wrong"]

KEPT_AFTER_A_TRY = 0.7  # of a part's worth to mastery
KEPT_AFTER_A_HINT = 0.8

_NO_ANSWER = "No answer was found in that."
_NEAR_MISS = "It is close. Look for a small term left out, or for rounding too early."
_CLOSE = Decimal("0.05")
_RATINGS: dict[Rating, tuple[Verdict, Decimal]] = {
    "right": ("correct", Decimal(1)),
    "partly": ("partial", Decimal("0.5")),
    "wrong": ("wrong", ZERO),
}


@dataclass(frozen=True)
class Work:
    """On one part. `verdict`, `marks`, `note`, `echo` and `mistake` are those of `typed`."""

    id: str
    out_of: Decimal
    draft: str = ""  # what is in the field
    fault: str = ""  # why the draft could not be marked
    typed: str = ""  # the last entry that was marked
    verdict: Verdict = "blank"
    marks: Decimal = ZERO
    note: str = ""
    echo: str = ""
    mistake: str = ""
    tries: int = 0
    steps: int = 0  # of the working, shown so far
    shown: bool = False  # the answer was asked for
    told: bool = False  # a hint gave the answer away
    credit: float = 0.0  # towards mastery, from 0 to 1

    @property
    def closed(self) -> bool:
        return self.shown or self.verdict == "correct"

    @property
    def touched(self) -> bool:
        return bool(self.tries or self.steps or self.shown)


@dataclass(frozen=True)
class Attempt:
    question: str
    fingerprint: str
    seed: str
    title: str
    topics: tuple[str, ...]
    parts: tuple[Work, ...]
    repeat: int = 0  # how many times this very problem was attempted before
    solution: bool = False  # all of the working was asked for

    @property
    def marks(self) -> Decimal:
        return sum((work.marks for work in self.parts), ZERO)

    @property
    def out_of(self) -> Decimal:
        return sum((work.out_of for work in self.parts), ZERO)

    @property
    def finished(self) -> bool:
        return all(work.closed for work in self.parts)

    @property
    def coverage(self) -> float:
        """The share of the problem, by marks, that has been tried."""
        tried = sum(work.out_of for work in self.parts if work.touched)
        return float(tried / self.out_of) if tried else 0.0

    @property
    def score(self) -> float:
        """How well what has been tried went, allowing for hints and further tries."""
        earned = sum(work.credit * float(work.out_of) for work in self.parts)
        return earned / float(self.out_of) / self.coverage if earned else 0.0

    def with_part(self, place: int, work: Work) -> Attempt:
        return replace(self, parts=(*self.parts[:place], work, *self.parts[place + 1 :]))


def begin(problem: Problem, repeat: int = 0) -> Attempt:
    question = problem.question
    parts = tuple(Work(part.id, part.marks) for part in problem.parts)
    topics = tidy_topics(question.topics)
    return Attempt(
        question.id, question.fingerprint, problem.seed, question.title, topics, parts, repeat
    )


def with_drafts(attempt: Attempt, drafts: Mapping[int, str]) -> Attempt:
    """Keep what has been typed, by the part's place, without marking it."""
    for place, text in drafts.items():
        work = attempt.parts[place]
        if not work.closed and text.strip() != work.draft:
            attempt = attempt.with_part(place, replace(work, draft=text.strip(), fault=""))
    return attempt


def check(problem: Problem, attempt: Attempt) -> Attempt:
    """Mark the drafts. One that is unreadable, or is the same answer again, costs no try."""
    entries = [work.typed if work.closed else work.draft or work.typed for work in attempt.parts]
    graded = mark_question(problem.parts, problem.expected, entries)
    marks = map(_with_advice, graded, problem.expected)
    parts = (
        work if work.closed or not work.draft or part.kind == "manual" else _marked(work, mark)
        for part, work, mark in zip(problem.parts, attempt.parts, marks, strict=True)
    )
    return replace(attempt, parts=tuple(parts))


def rate(attempt: Attempt, place: int, rating: Rating) -> Attempt:
    """The student's own verdict on a sketch or an explanation, once they have seen the model."""
    work = attempt.parts[place]
    if not work.shown:
        return attempt
    verdict, share = _RATINGS[rating]
    marks = share_of(work.out_of, share)
    return attempt.with_part(
        place, replace(work, verdict=verdict, marks=marks, tries=1, credit=float(share))
    )


def with_solution(attempt: Attempt) -> Attempt:
    parts = (work if work.closed else replace(work, shown=True) for work in attempt.parts)
    return replace(attempt, parts=tuple(parts), solution=True)


def _with_advice(mark: Mark, expected: Expected) -> Mark:
    value, key = mark.read_as, expected.value
    if mark.verdict != "wrong" or mark.note or not isinstance(value, Decimal):
        return mark
    is_close = isinstance(key, Decimal) and abs(value - key) <= _CLOSE * abs(key)
    return mark._replace(note=_NEAR_MISS) if is_close else mark


def _marked(work: Work, mark: Mark) -> Work:
    same = bool(work.tries) and (work.draft == work.typed or mark.echo == work.echo)
    if mark.verdict in ("review", "blank") and not same:
        return replace(work, fault=mark.note or _NO_ANSWER)
    if same and mark.marks <= work.marks and mark.verdict != "correct":
        # Follow-through stands even after the slip that it followed from is put right.
        return replace(work, typed=work.draft, fault="")
    tries = work.tries + (not same)
    kept = 0 if work.told else KEPT_AFTER_A_TRY ** (tries - 1) * KEPT_AFTER_A_HINT**work.steps
    return replace(
        work,
        typed=work.draft,
        fault="",
        verdict=mark.verdict,
        marks=mark.marks,
        note=mark.note,
        echo=mark.echo,
        mistake=mark.mistake,
        tries=tries,
        credit=max(work.credit, kept * float(mark.marks / (work.out_of or 1))),
    )
