"""What a student is told, in the same words in the browser and in the terminal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from grader.marking import Verdict
from notation.numbers import plain_number
from unitload.practice.attempts import Work
from unitload.practice.hints import Spoiler
from unitload.practice.problems import Problem

Tone = Literal["right", "near", "wrong", "unread"]

_HEADLINES: dict[Verdict, tuple[Tone, str]] = {
    "correct": ("right", "Correct"),
    "follow-through": ("near", "Right method, carried from an earlier slip"),
    "partial": ("near", "Partly right"),
    "wrong": ("wrong", "Not right"),
}
_CARRIED = "That earns follow-through marks. Put the earlier part right, then work this one again."
_NO_DIAGNOSIS = "It matches no common mistake. A hint may show where you went astray."


@dataclass(frozen=True)
class Feedback:
    tone: Tone
    headline: str
    detail: str = ""
    echo: str = ""


def feedback_on(work: Work) -> Feedback | None:
    if work.fault and not (work.closed and work.typed):
        free = "" if work.closed else " That cost no attempt."
        return Feedback("unread", "Not marked", work.fault + free)
    if work.verdict not in _HEADLINES:
        return None
    tone, headline = _HEADLINES[work.verdict]
    if work.mistake:
        headline += f": {work.mistake}"
    detail = work.note
    if not work.closed and work.verdict == "follow-through":
        detail = f"{detail} {_CARRIED}"
    elif not work.closed and not detail:
        detail = _NO_DIAGNOSIS
    return Feedback(tone, headline, detail, work.echo)


def warning_of(problem: Problem, spoiler: Spoiler) -> str:
    names = [
        "this part" if place == spoiler.place else problem.parts[place].label
        for place in spoiler.parts
    ]
    subject = f"The step “{spoiler.title}”" if spoiler.title else "The working"
    if spoiler.opening:
        subject = "The rest of this step"
    return f"{subject} gives away the answer{'s' * (len(names) > 1)} to {_listed(names)}."


def marks_text(marks: Decimal, out_of: Decimal | None = None) -> str:
    """3 marks, or 1.5 of 3 marks."""
    whole = marks if out_of is None else out_of
    share = "" if out_of is None else f"{plain_number(marks)} of "
    return f"{share}{plain_number(whole)} mark{'s' * (whole != 1)}"


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
