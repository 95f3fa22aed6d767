"""Blocks as rich renderables. Text is never read as markup or as terminal codes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rich import box
from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text

from generator.figures.shapes import Drawing
from generator.render.document import (
    Block,
    Emphasis,
    Equation,
    Figure,
    Items,
    Line,
    Paragraph,
    Step,
    Table,
)
from generator.render.plain import plain_line, plain_maths
from generator.render.sketch import sketch
from notation.numbers import plain_number

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def blocks_terminal(blocks: Iterable[Block]) -> RenderableType:
    return Group(*map(_block, blocks))


def step_terminal(step: Step) -> RenderableType:
    """The title with its marks, and the working indented under it."""
    title = _text(step.title, "bold")
    if step.marks:
        title.append(f"  [{plain_number(step.marks)}]", "not bold dim")
    return Group(title, Padding(blocks_terminal(step.blocks), (0, 0, 0, 2), expand=False))


def line_terminal(line: Line) -> Text:
    text = Text()
    for piece in line:
        if isinstance(piece, Emphasis):
            inner = line_terminal(piece.content)
            inner.stylize("bold" if piece.strong else "italic")
            text.append(inner)
        else:
            text.append(_text(plain_line((piece,))))
    return text


def _text(text: str, style: str = "") -> Text:
    return Text(_CONTROL.sub(" ", text), style)


def _block(block: Block) -> RenderableType:
    match block:
        case Paragraph():
            return line_terminal(block.content)
        case Equation():
            return _Equation(block)
        case Items():
            grid = RichTable.grid(padding=(0, 1))
            for number, item in enumerate(block.items, 1):
                grid.add_row(f"{number}." if block.numbered else "•", line_terminal(item))
            return grid
        case Table():
            return _table(block)
        case Figure():
            return _figure(block)


def _table(table: Table) -> RenderableType:
    grid = RichTable(
        box=box.SIMPLE,
        show_header=any(table.header),
        show_footer=bool(table.footer),
        collapse_padding=True,
        pad_edge=False,
    )
    for at, align in enumerate(table.align):
        header, footer = (row[at] if at < len(row) else () for row in (table.header, table.footer))
        grid.add_column(
            line_terminal(header),
            line_terminal(footer),
            justify="left" if align == "l" else "right" if align == "r" else "center",
            overflow="fold",  # a number cut short would be a wrong number
        )
    for row in table.rows:
        grid.add_row(*map(line_terminal, row))
    return grid


def _figure(figure: Figure) -> RenderableType:
    picture = figure.picture
    pieces: list[RenderableType] = [_Sketch(picture)] if isinstance(picture, Drawing) else []
    if figure.caption:
        pieces.append(line_terminal((Emphasis(figure.caption),)))
    return Group("", *pieces, _text(picture.description, "dim"), "")


@dataclass(frozen=True)
class _Sketch:
    drawing: Drawing

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        for row in sketch(self.drawing, options.max_width):
            yield _text(row)


@dataclass(frozen=True)
class _Equation:
    """On one line if it fits, or else a line for each side."""

    equation: Equation

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        left, *sides = map(plain_maths, (self.equation.left, *self.equation.sides))
        whole = " = ".join((left, *sides))
        if not sides or len(whole) + 2 <= options.max_width:
            yield Padding(_text(whole), (0, 0, 0, 2), expand=False)
            return
        grid = RichTable.grid(padding=(0, 1))
        grid.add_column(overflow="fold")
        grid.add_column(width=1)
        grid.add_column(overflow="fold")
        for at, side in enumerate(sides):
            grid.add_row(_text("" if at else left), "=", _text(side))
        yield Padding(grid, (0, 0, 0, 2), expand=False)
