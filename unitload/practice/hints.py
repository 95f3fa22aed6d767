"""Showing the working a step at a time, without giving away an answer that was not asked for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from generator.figures.shapes import Drawing, Label
from generator.render.document import Block, Equation, Figure, Items, Paragraph, Step, Table
from generator.render.plain import plain_line, plain_maths
from grader.marking.wording import options_of
from notation.numbers import to_decimal
from unitload.practice.attempts import Attempt
from unitload.practice.problems import Problem

_NUMBER = re.compile(r"(?<![\w.])\d+(?:[\u2009\u202f\u00a0 ]\d{3}\b)*(?:\.\d+)?")
_TELLING_FIGURES = 3  # so many in agreement is no coincidence, whatever the power of ten


@dataclass(frozen=True)
class Spoiler:
    """Steps that are held back until the student agrees to see them."""

    place: int
    steps: int  # how many of the part's steps would then be showing
    title: str
    parts: tuple[int, ...]  # the open parts whose answers they hold


def ask_for_steps(
    problem: Problem, attempt: Attempt, place: int, steps: int, *, anyway: bool = False
) -> Attempt | Spoiler:
    """Show a part's first `steps` steps. Its very last is the answer, and closes the part."""
    work, working = attempt.parts[place], problem.working[place]
    steps = max(min(steps, len(working)), work.steps)
    fresh = working[work.steps : steps]
    is_whole = steps == len(working)
    spoilt = {other for step in fresh for other in _given_away(problem, attempt, place, step)}
    if is_whole and not work.closed and problem.parts[place].kind != "manual":
        spoilt.add(place)
    if spoilt and not anyway:
        return Spoiler(place, steps, fresh[-1].title if fresh else "", tuple(sorted(spoilt)))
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
    while safe < len(working) and not any(
        True for _ in _given_away(problem, attempt, place, working[safe])
    ):
        safe += 1
    if safe == work.steps < len(working) and work.closed:
        return ask_for_steps(problem, attempt, place, len(working))
    return attempt.with_part(place, replace(attempt.parts[place], steps=safe))


def steps_showing(problem: Problem, attempt: Attempt, place: int) -> tuple[Step, ...]:
    if attempt.solution:
        return problem.working[place]
    count = attempt.parts[place].steps
    return problem.working[place][:count] if count else ()


def _given_away(problem: Problem, attempt: Attempt, place: int, step: Step) -> Iterator[int]:
    """The open parts whose answers can be read in a step of the part at `place`."""
    text = "\n".join((step.title, *_texts(step.blocks)))
    numbers = _numbers(text) - _numbers("\n".join(_statement(problem)))
    for other, (part, expected) in enumerate(zip(problem.parts, problem.expected, strict=True)):
        work, value = attempt.parts[other], expected.value
        if work.closed or work.told:
            continue
        if isinstance(value, Decimal):
            found = any(gives_answer(number, abs(value)) for number in numbers)
        elif value:
            option = options_of(part, expected)[ord(value) - ord("A")]
            found = bool(re.search(rf"\b{re.escape(option)}(?!\w)", text, re.IGNORECASE))
        else:
            model = (block for own in problem.working[other] for block in own.blocks)
            found = other != place and any(
                isinstance(b, Figure) and b in step.blocks for b in model
            )
        if found:
            yield other


def gives_answer(number: Decimal, answer: Decimal) -> bool:
    if not number or not answer:
        return False
    digits = len(number.normalize().as_tuple().digits)
    rounded = to_decimal(answer, max(digits, _TELLING_FIGURES))
    if digits >= _TELLING_FIGURES:  # the working may be in other units than the answer
        return number.scaleb(rounded.adjusted() - number.adjusted()) == rounded
    if digits == 1:  # a bare 2 or 4 is in almost any formula
        return number == rounded and number not in range(1, 5)
    shift = rounded.adjusted() - number.adjusted()
    return shift % 3 == 0 and number.scaleb(shift) == rounded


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
