"""A variant and its mark scheme, for the terminal."""

from __future__ import annotations

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.rule import Rule
from rich.text import Text

from generator.exams.solutions import Solution, solutions_of
from generator.figures import question_figures
from generator.questions import Answer, Variant
from generator.render.document import Emphasis
from generator.render.terminal import blocks_terminal, line_terminal, step_terminal
from grader.key.model import option_letter
from notation.numbers import plain_number


def variant_view(variant: Variant) -> RenderableType:
    title = line_terminal((Emphasis((variant.question.title,), strong=True),))
    stem = blocks_terminal((*variant.text, *question_figures(variant)))
    pairs = zip(variant.answers, solutions_of(variant), strict=True)
    return Group(title, "", stem, *(piece for pair in pairs for piece in _part(*pair)))


def _part(answer: Answer, solution: Solution) -> Iterator[RenderableType]:
    yield ""
    yield Rule(Text(f"({answer.part.id})  [{plain_number(answer.part.marks)}]"), align="left")
    yield blocks_terminal(answer.ask)
    for n, choice in enumerate(answer.expected.options):
        yield line_terminal((f"  {option_letter(n)}. {choice}",))
    yield ""
    yield from map(step_terminal, solution.steps)
    if solution.answer:
        result = line_terminal(("Answer: ", *solution.answer))
        result.stylize("bold green")
        yield Text.assemble(result, "   ", line_terminal(solution.accepted))
    for heading, note in solution.notes:
        yield Text.assemble(line_terminal((f"{heading}: ", *note)), style="dim")
