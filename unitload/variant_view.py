"""A variant and its working, for the terminal."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from rich.console import Group, RenderableType
from rich.rule import Rule
from rich.text import Text

from generator.figures import question_figures
from generator.questions import Answer, Variant
from generator.render.document import Emphasis, Step
from generator.render.terminal import blocks_terminal, line_terminal, step_terminal
from grader.key.model import option_letter
from notation.numbers import plain_number
from notation.quantities import plain_amount


def variant_view(variant: Variant, working: tuple[tuple[Step, ...], ...]) -> RenderableType:
    title = line_terminal((Emphasis((variant.question.title,), strong=True),))
    stem = blocks_terminal((*variant.text, *question_figures(variant)))
    parts = (piece for pair in zip(variant.answers, working, strict=True) for piece in _part(*pair))
    return Group(title, "", stem, *parts)


def _part(answer: Answer, steps: tuple[Step, ...]) -> Iterator[RenderableType]:
    part = answer.part
    yield ""
    yield Rule(Text(f"({part.id})  [{plain_number(part.marks)}]"), align="left")
    yield blocks_terminal(answer.ask)
    for n, choice in enumerate(answer.expected.options):
        yield line_terminal((f"  {option_letter(n)}. {choice}",))
    yield ""
    yield from map(step_terminal, steps)
    if isinstance(answer.value, Decimal) and answer.accepted:
        low, high = (plain_number(end, 5) for end in answer.accepted)
        words = f" ({answer.direction})" if answer.direction else ""
        result = f"Answer: {plain_amount(answer.value, part.unit, 4)}{words}"
        yield Text.assemble((result, "bold green"), f"   accept {low} to {high}")
    elif answer.value:
        yield Text(f"Answer: {answer.value}", "bold green")
