"""A setter's text: Markdown with maths, in which {{ }} and {% if %} hold our own expressions.

Jinja's sandbox runs only a skeleton that we write. The setter's words reach it as data.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from jinja2 import Template, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from generator.questions.fields import Formula, formula, located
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
from generator.render.markdown import parse_markdown
from generator.render.plain import plain_line
from generator.yamlfile import Text
from notation.errors import Place, UnitloadError
from notation.units import Unit, parse_unit

MAX_LENGTH = 20_000
MAX_SLOTS = 1000

_FIRST_MARK = 0xE000  # values stand in the Markdown as private-use characters
_MARK = re.compile("([\ue000-\uf8ff])")
_TAG = re.compile(r"\{\{(?!\{)(.*?)\}\}|\{%-?(.*?)-?%\}|\{#.*?#\}", re.S)
_FILTER = re.compile(r"""number|figures\(\s*(\d{1,2})\s*\)|to\(\s*["']?(.*?)["']?\s*\)""")
_JINJA = ImmutableSandboxedEnvironment()


@dataclass(frozen=True)
class Slot:
    """One {{ }}."""

    formula: Formula
    unit: Unit | None = None
    figures: int | None = None
    bare: bool = False


@dataclass(frozen=True)
class Wording:
    skeleton: str
    pieces: tuple[str, ...]
    slots: tuple[Slot, ...]
    conditions: tuple[Formula, ...]
    place: Place

    def filled(
        self, value: Callable[[Slot], str | Maths], holds: Callable[[Formula], bool]
    ) -> tuple[Block, ...]:
        markdown = self._markdown(lambda n: holds(self.conditions[n]))

        def fill(mark: str) -> str | Maths:
            return value(self.slots[ord(mark) - _FIRST_MARK])

        with located(self.place):
            blocks = _parsed(markdown)
            return tuple(_block(block, fill) for block in blocks) if self.slots else blocks

    def _markdown(self, holds: Callable[[int], bool]) -> str:
        if not self.conditions:
            return "".join(self.pieces)
        return _compiled(self.skeleton).render(pieces=self.pieces, holds=holds)


def wording(text: Text) -> Wording:
    with located(text.place):
        if len(text) > MAX_LENGTH or text.count("{{") + text.count("{%") > MAX_SLOTS:
            raise UnitloadError(
                f"a text has at most {MAX_LENGTH:,} characters and {MAX_SLOTS:,} values",
                "Shorten it.",
            )
        if odd := _MARK.search(text):
            raise UnitloadError(
                f"the text holds U+{ord(odd[0]):X}, a character from a symbol font",
                r"Type it as maths instead, such as $\alpha$.",
            )
        found = _split(text)
        try:
            _compiled(found.skeleton)
        except (TemplateSyntaxError, SyntaxError, RecursionError) as error:
            raise UnitloadError(
                "its {% if %} and {% endif %} do not pair up, or nest too deep",
                "Close each `if` once.",
            ) from error
        for outcomes in product((True, False), repeat=min(len(found.conditions), 4)):
            _parsed(found._markdown((outcomes * MAX_SLOTS).__getitem__))
        return found


def _split(text: Text) -> Wording:
    skeleton, pieces, slots, conditions = "{{ pieces[0] }}", [""], list[Slot](), list[Formula]()
    end = 0
    for tag in _TAG.finditer(text):
        pieces[-1] += _literal(text[end : tag.start()])
        end = tag.end()
        place = _place_within(text, tag.start())
        if tag[1] is not None:
            pieces[-1] += chr(_FIRST_MARK + len(slots))
            slots.append(_slot(tag[1], place))
        elif tag[2] is not None:
            keyword, _, rest = " ".join(tag[2].split()).partition(" ")
            if keyword in ("if", "elif"):
                keyword += f" holds({len(conditions)})"
                conditions.append(formula(Text.at(rest, place)))
            elif keyword not in ("else", "endif") or rest:
                raise UnitloadError(
                    f"{tag[0]} is not allowed", "Use if, elif, else and endif.", place
                )
            skeleton += f"{{% {keyword} %}}{{{{ pieces[{len(pieces)}] }}}}"
            pieces.append("")
    pieces[-1] += _literal(text[end:])
    return Wording(skeleton, tuple(pieces), tuple(slots), tuple(conditions), text.place)


def _literal(text: str) -> str:
    if unclosed := re.search(r"\{\{ .{0,20}|\{% .{0,20}", text):
        raise UnitloadError(f"'{unclosed[0]}' is never closed", "End it with }} or %}.")
    return text


def _place_within(text: Text, offset: int) -> Place:
    """Text that ends in a new line was written as a block, which starts below its key."""
    if not text.endswith("\n") or text.place.line is None:
        return text.place
    return replace(text.place, line=text.place.line + 1 + text.count("\n", 0, offset))


def _slot(content: str, place: Place) -> Slot:
    expression, *filters = (piece.strip() for piece in content.split("|"))
    slot = Slot(formula(Text.at(expression, place)))
    for text in filters:
        match = _FILTER.fullmatch(text)
        if match is None or (match[1] and not 1 <= int(match[1]) <= 12):
            raise UnitloadError(
                f"'{text}' is not a filter", "Use to(mm), figures(3) or number.", place
            )
        if match[1]:
            slot = replace(slot, figures=int(match[1]))
        elif match[2] is not None:
            with located(place):
                slot = replace(slot, unit=parse_unit(match[2]))
        else:
            slot = replace(slot, bare=True)
    return slot


@lru_cache(maxsize=256)
def _compiled(skeleton: str) -> Template:
    return _JINJA.from_string(skeleton)


_parsed = lru_cache(maxsize=4096)(parse_markdown)

_Fill = Callable[[str], str | Maths]


def _block(block: Block, fill: _Fill) -> Block:
    def lines(cells: tuple[Line, ...]) -> tuple[Line, ...]:
        return tuple(tuple(_line(cell, fill)) for cell in cells)

    if isinstance(block, Paragraph):
        return Paragraph(tuple(_line(block.content, fill)))
    if isinstance(block, Equation):
        return replace(block, left=_maths(block.left, fill))
    if isinstance(block, Items):
        return replace(block, items=lines(block.items))
    if isinstance(block, Table):
        return replace(block, header=lines(block.header), rows=tuple(map(lines, block.rows)))
    return block


def _line(line: Line, fill: _Fill) -> Iterator[Inline]:
    for piece in line:
        if isinstance(piece, str):
            bits = enumerate(_MARK.split(piece))
            yield from (fill(bit) if n % 2 else bit for n, bit in bits if bit)
        elif isinstance(piece, Maths):
            yield Maths(_maths(piece.latex, fill))
        elif isinstance(piece, Emphasis):
            yield Emphasis(tuple(_line(piece.content, fill)), piece.strong)
        else:
            yield Code(plain_line(tuple(_line((piece.text,), fill))))


def _maths(latex: str, fill: _Fill) -> str:
    def one(mark: re.Match[str]) -> str:
        value = fill(mark[0])
        if isinstance(value, str):
            return r"\text{" + re.sub(r"[^\w .,'()-]|_", " ", value) + "}"
        # A power must take in the sign and the unit.
        if latex[mark.end() :].lstrip().startswith("^") and re.search(r"^-|\\", value.latex):
            return rf"\left({value.latex}\right)"
        return "{" + value.latex + "}"

    return _MARK.sub(one, latex)


def plain_text(blocks: tuple[Block, ...]) -> str:
    """Paragraphs as one line of text, for feedback and choices that the key stores."""
    return " ".join(plain_line(block.content) for block in blocks if isinstance(block, Paragraph))
