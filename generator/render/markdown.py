"""A setter's Markdown as blocks. Links and HTML stay text, and all maths is checked."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from generator.render.document import (
    Block,
    Code,
    Emphasis,
    Equation,
    Inline,
    Items,
    Line,
    Maths,
    Paragraph,
    Table,
)
from generator.render.maths import check_maths

_LISTS = ("bullet_list", "ordered_list")
_TWO_PRICES = re.compile(r"\$[\d\ue000-\uf8ff][^$\\=]*\s\$[\d\ue000-\uf8ff]")


def parse_markdown(text: str) -> tuple[Block, ...]:
    """Private-use characters pass through untouched, so they can stand in for values."""
    return tuple(_blocks(SyntaxTreeNode(_parser().parse(text))))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("zero", {"maxNesting": 20})
    parser.enable(["table", "list", "heading", "fence", "blockquote"])
    parser.enable(["emphasis", "backticks", "escape", "newline", "entity"])
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    parser.inline.ruler.before("math_inline", "price", _price)
    return parser


def _price(state: StateInline, silent: bool) -> bool:
    """The signs in "$5 or $6" are not the ends of maths."""
    if not _TWO_PRICES.match(state.src, state.pos):
        return False
    if not silent:
        state.pending += "$"
    state.pos += 1
    return True


def _blocks(parent: SyntaxTreeNode) -> Iterator[Block]:
    for node in parent.children:
        if node.type == "paragraph":
            yield from _paragraphs(node.children[0].children)
        elif node.type == "heading":
            yield Paragraph((Emphasis(_line(node.children), strong=True),))
        elif node.type == "math_block":
            yield Equation(_checked(node.content))
        elif node.type == "fence":
            yield from (Paragraph((Code(line),)) for line in node.content.splitlines())
        elif node.type == "table":
            yield _table(node)
        elif node.type in _LISTS:
            yield from _list(node)
        else:
            yield from _blocks(node)


def _paragraphs(nodes: list[SyntaxTreeNode]) -> Iterator[Block]:
    """Displayed maths and forced line breaks each end a paragraph."""
    for breaks, run in groupby(nodes, lambda n: n.type in ("math_inline_double", "hardbreak")):
        if breaks:
            yield from (Equation(_checked(node.content)) for node in run if node.content)
        elif line := _trimmed(_line(run)):
            yield Paragraph(line)


def _list(node: SyntaxTreeNode) -> Iterator[Block]:
    """Lists have one level. A table, or a list within an item, follows that item."""
    numbered = node.type == "ordered_list"
    start = int(node.attrs.get("start", 1))
    items = [_item(child) for child in node.children]
    if start == 1 and not any(rest for _, rest in items):
        yield Items(tuple(line for line, _ in items), numbered)
        return
    for number, (line, rest) in enumerate(items, start):
        yield Paragraph(_joined([f"{number}. " if numbered else "• ", *line]))
        yield from rest


def _item(node: SyntaxTreeNode) -> tuple[Line, list[Block]]:
    blocks = list(_blocks(node))
    if blocks and isinstance(blocks[0], Paragraph):
        return blocks[0].content, blocks[1:]
    return (), blocks


def _table(node: SyntaxTreeNode) -> Table:
    head, *body = [row for section in node.children for row in section.children]
    styles = (str(cell.attrs.get("style", ":left")) for cell in head.children)
    header, *rows = [tuple(_line(cell.children) for cell in row.children) for row in (head, *body)]
    return Table(header, tuple(rows), "".join(style.partition(":")[2][0] for style in styles))


def _line(nodes: Iterable[SyntaxTreeNode]) -> Line:
    return _joined(piece for node in nodes for piece in _inlines(node))


def _inlines(node: SyntaxTreeNode) -> Line:
    if node.type in ("em", "strong"):
        return (Emphasis(_line(node.children), strong=node.type == "strong"),)
    if node.type in ("math_inline", "math_inline_double"):
        return (Maths(_checked(node.content)),)
    if node.type == "code_inline":
        return (Code(node.content),)
    if node.type in ("softbreak", "hardbreak"):
        return (" ",)
    return _line(node.children) if node.type == "inline" else (node.content,)


def _joined(pieces: Iterable[Inline]) -> Line:
    line: list[Inline] = []
    for piece in pieces:
        if isinstance(piece, str) and line and isinstance(line[-1], str):
            line[-1] += piece
        elif piece != "":
            line.append(piece)
    return tuple(line)


def _trimmed(line: Line) -> Line:
    pieces = list(line)
    if pieces and isinstance(pieces[0], str):
        pieces[0] = pieces[0].lstrip()
    if pieces and isinstance(pieces[-1], str):
        pieces[-1] = pieces[-1].rstrip()
    return _joined(pieces)


def _checked(latex: str) -> str:
    latex = latex.replace("\n", " ").strip()
    check_maths(latex)
    return latex
