"""A student's rows, from all the sheets, as the one script that counts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from grader.sheets.options import AttemptRule
from grader.sheets.times import read_time
from notation.errors import Place
from notation.units import Unit


class Queried(str):
    """A cell's text, with a reason why a person must look, or another unit that it may be in."""

    why: str
    unit: Unit | None

    def __new__(cls, text: str, why: str = "", unit: Unit | None = None) -> Queried:
        made = super().__new__(cls, text)
        made.why, made.unit = why, unit
        return made


Answers = dict[int, str]  # by place in `Key.parts`


@dataclass(slots=True)
class Attempt:
    place: Place
    answers: Answers = field(default_factory=dict)
    finished: bool = True
    number: int | None = None
    time: str = ""
    day_first: tuple[bool, ...] = (True, False)

    @property
    def is_empty(self) -> bool:
        return all(text.strip() in ("", "-") for text in self.answers.values())


@dataclass(frozen=True, slots=True)
class Choice:
    scripts: list[Answers]  # more than one only if the best is to count
    remark: str = ""


def choose(attempts: Sequence[Attempt], rule: AttemptRule) -> Choice:
    """Each part is taken from the attempt that counts among those which have a place for it."""
    if len(attempts) == 1 and attempts[0].finished:
        return Choice([attempts[0].answers])
    finished = [attempt for attempt in attempts if attempt.finished]
    started = [attempt for attempt in attempts if not attempt.is_empty]
    if not finished and not started:
        return Choice([], "began an attempt but gave no answers, and is counted as absent")
    # An empty row that bears no sign of an attempt is only a line in a list.
    counted = [a for a in finished if a.time or a.number or not a.is_empty] or finished or started
    orders = [_in_order(counted, way, rule) for way in (0, -1)]
    (ordered, basis), (otherwise, _) = orders
    script = _merged(ordered)
    if not finished:
        return Choice([_queried(script, "The attempt was never handed in.")], "finished no attempt")
    if rule != "best" and script != _merged(otherwise):
        why = "Which attempt is the later depends on whether the dates put the day or month first."
        return Choice([_queried(script, why)], "has attempts whose dates can be read in two ways")
    if sum(len(attempt.answers) for attempt in attempts) == len(script):
        return Choice([script])
    if rule == "best":
        scripts = [script | attempt.answers for attempt in reversed(ordered)]
        return Choice(scripts, f"has {len(attempts)} attempts; the best finished one counts")
    which = f"the {rule} finished one {basis} counts ({ordered[-1].place})"
    return Choice([script], f"has {len(attempts)} attempts; {which}")


def _in_order(attempts: list[Attempt], way: int, rule: AttemptRule) -> tuple[list[Attempt], str]:
    """The one that counts comes last."""
    times = [read_time(a.time, day_first=a.day_first[way]) for a in attempts]
    numbered = all(a.number for a in attempts) and len({a.place.file for a in attempts}) == 1
    timed = all(times)

    def rank(place: int) -> tuple[int, datetime]:
        number, time = attempts[place].number, times[place]
        return number if numbered and number else 0, time if timed and time else datetime.min

    ordered = [attempts[place] for place in sorted(range(len(attempts)), key=rank)]
    basis = "by number" if numbered else "by time" if timed else "by position"
    return ordered[::-1] if rule == "first" else ordered, basis


def _merged(attempts: Sequence[Attempt]) -> Answers:
    return {place: text for attempt in attempts for place, text in attempt.answers.items()}


def _queried(script: Answers, why: str) -> Answers:
    return {place: Queried(text, why) for place, text in script.items()}
