"""Blocks and steps as LaTeX."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from generator.render.document import (
    Block,
    Emphasis,
    Equation,
    Figure,
    Items,
    Paragraph,
    Step,
    Table,
)
from generator.render.latex.equations import equation_latex
from generator.render.latex.figures import figure_latex
from generator.render.latex.tables import table_latex
from generator.render.latex.text import escape, line_latex
from notation.numbers import machine_number

WHERE = "%% in "


def where(description: str) -> str:
    """A comment by which an error in the lines after it is placed."""
    return f"\n{WHERE}{re.sub(r'[^ -~]', '?', description)}\n"


def blocks_latex(blocks: Iterable[Block]) -> str:
    return "\n".join(_lines(blocks))


def steps_latex(steps: Iterable[Step]) -> str:
    return "\n".join(
        rf"\ULstep{{{escape(step.title)}}}{{{machine_number(step.marks) if step.marks else ''}}}"
        f"\n{blocks_latex(step.blocks)}"
        for step in steps
    )


def _lines(blocks: Iterable[Block]) -> Iterator[str]:
    """Figures that follow each other share a row where they fit."""
    for are_figures, run in groupby(blocks, lambda block: isinstance(block, Figure)):
        lines = list(map(_block, run))
        if are_figures:
            lines = [
                rf"\ULfigures{{{0.85 if len(lines) == 1 else 0.45}}}",
                *lines,
                r"\ULendfigures",
            ]
        yield from lines


def _block(block: Block) -> str:
    match block:
        case Paragraph((Emphasis(heading, strong=True),)):
            return rf"\ULsubheading{{{line_latex(heading)}}}"
        case Paragraph():
            return rf"\ULtext {line_latex(block.content)}\ULendtext"
        case Equation():
            return equation_latex(block)
        case Items():
            return "\n".join(_items(block))
        case Table():
            return table_latex(block)
        case Figure():
            return figure_latex(block)


def _items(items: Items) -> Iterator[str]:
    for number, item in enumerate(items.items, 1):
        label = f"{number}." if items.numbered else r"$\bullet$"
        yield rf"\ULitem{{{label}}}{line_latex(item)}\par"
