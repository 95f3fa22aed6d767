"""Showing the working a step at a time, without giving away an answer that was not asked for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import takewhile

from generator.figures.shapes import Drawing, Label
from generator.render.document import Block, Equation, Figure, Items, Paragraph, Step, Table
from generator.render.plain import plain_line, plain_maths
from grader.key.model import option_index
from grader.marking.wording import options_of
from notation.numbers import to_decimal
from unitload.practice.attempts import Attempt
from unitload.practice.problems import Problem

_NUMBER = re.compile(r"(?<![\w.])\d+(?:[\u2009\u202f\u00a0 ]\d{3}\b)*(?:\.\d+)?")
_TELLING_FIGURES = 3  # with fewer, only an exact match counts
_ROUNDING = Decimal("0.0005")
_COMMON = range(1, 5)  # these are in almost any formula


@dataclass(frozen=True)
class Spoiler:
    """Steps that are held back until the student agrees to see them."""

    place: int
    steps: int  # how many of the part's steps would then be showing
    title: str
    parts: tuple[int, ...]  # the open parts whose answers they hold
    opening: tuple[Block, ...] = ()  # as much of the next step as can be shown freely


def ask_for_steps(
    problem: Problem, attempt: Attempt, place: int, steps: int, *, anyway: bool = False
) -> Attempt | Spoiler:
    """Show a part's first `steps` steps. The last that earns marks closes the part."""
    work, working = attempt.parts[place], problem.working[place]
    steps = max(min(steps, len(working)), work.steps)
    fresh = working[work.steps : steps]
    # Steps without marks may follow the answer: a check, or another method.
    is_whole = steps >= max((n for n, s in enumerate(working, 1) if s.marks), default=len(working))
    spoilt = _given_away(problem, attempt, place, tuple(b for step in fresh for b in step.blocks))
    if is_whole and not work.closed and problem.parts[place].kind != "manual":
        spoilt.add(place)
    if spoilt and not anyway:
        parts = tuple(sorted(spoilt))
        if len(fresh) != 1:
            return Spoiler(place, steps, "", parts)
        opening = _opening(problem, attempt, place, fresh[0], parts)
        return Spoiler(place, steps, fresh[0].title, parts, opening)
    for other in spoilt:
        attempt = attempt.with_part(other, replace(attempt.parts[other], told=True))
    shown = work.shown or (is_whole and not work.closed)
    return attempt.with_part(place, replace(attempt.parts[place], steps=steps, shown=shown))


def ask_for_answer(problem: Problem, attempt: Attempt, place: int) -> Attempt | Spoiler:
    """Show a part's answer, with as much of its working as leaves the other parts unspoilt."""
    work, working = attempt.parts[place], problem.working[place]
    if problem.parts[place].kind == "manual":  # its working is its answer
        return ask_for_steps(problem, attempt, place, len(working))
    if not work.closed:
        attempt = attempt.with_part(place, replace(work, shown=True))
    safe = work.steps
    while safe < len(working) and not _given_away(problem, attempt, place, working[safe].blocks):
        safe += 1
    if safe == work.steps < len(working) and work.closed:
        return ask_for_steps(problem, attempt, place, len(working))
    return attempt.with_part(place, replace(attempt.parts[place], steps=safe))


def steps_showing(problem: Problem, attempt: Attempt, place: int) -> tuple[Step, ...]:
    if attempt.solution:
        return problem.working[place]
    count = attempt.parts[place].steps
    return problem.working[place][:count] if count else ()


def gives_answer(number: Decimal, answer: Decimal) -> bool:
    """Whether a number in the working is the size of an answer, perhaps in other units."""
    if not number or not answer:
        return False
    digits = len(number.normalize().as_tuple().digits)
    shift = round((answer / number).log10())
    if shift % 3 or (digits == 1 and (shift or number in _COMMON)):
        return False
    scaled = number.scaleb(shift)
    return scaled == to_decimal(answer, max(digits, _TELLING_FIGURES)) or (
        abs(scaled - answer) <= _ROUNDING * answer
    )


def _opening(
    problem: Problem, attempt: Attempt, place: int, step: Step, spoilt: tuple[int, ...]
) -> tuple[Block, ...]:
    """Nothing, unless each of the answers that the step holds can be placed within it."""
    if _given_away(problem, attempt, place, step.blocks) != set(spoilt):
        return ()
    return tuple(takewhile(lambda b: not _given_away(problem, attempt, place, (b,)), step.blocks))


def _given_away(
    problem: Problem, attempt: Attempt, place: int, blocks: tuple[Block, ...]
) -> set[int]:
    """The open parts whose answers can be read in some working of the part at `place`."""
    text = "\n".join(_texts(blocks))
    numbers = _numbers(text) - _numbers("\n".join(_statement(problem)))

    def holds(other: int) -> bool:
        expected = problem.expected[other]
        if isinstance(value := expected.value, Decimal):
            return any(gives_answer(number, abs(value)) for number in numbers)
        if value:
            option = options_of(problem.parts[other], expected)[option_index(value)]
            return bool(re.search(rf"\b{re.escape(option)}(?!\w)", text, re.IGNORECASE))
        model = (block for step in problem.working[other][-1:] for block in step.blocks)
        return other != place and any(isinstance(b, Figure) and b in blocks for b in model)

    works = enumerate(attempt.parts)
    return {other for other, work in works if not (work.closed or work.told) and holds(other)}


def _numbers(text: str) -> set[Decimal]:
    return {Decimal(re.sub(r"\s", "", found)) for found in _NUMBER.findall(text)}


def _statement(problem: Problem) -> Iterator[str]:
    yield from _texts((*problem.variant.text, *problem.figures))
    for answer in problem.variant.answers:
        yield from _texts(answer.ask)


def _texts(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Paragraph():
                yield plain_line(block.content)
            case Equation():
                yield from map(plain_maths, (block.left, *block.sides))
            case Items():
                yield from map(plain_line, block.items)
            case Table():
                rows = (block.header, *block.rows, block.footer)
                yield from (plain_line(cell) for row in rows for cell in row)
            case Figure():
                yield plain_line(block.caption)
                yield block.picture.description
                shapes = block.picture.shapes if isinstance(block.picture, Drawing) else ()
                yield from (shape.plain for shape in shapes if isinstance(shape, Label))
