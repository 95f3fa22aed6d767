"""Steps before they have marks, and the prose that goes in them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from generator.render.document import Block, Line, Maths, Paragraph

_DOLLAR = re.compile(r"(?<!\\)\$")
_MOST_LISTED = 12


class CannotApply(Exception):
    """The method does not suit this quantity or this structure, so the natural one is used."""


@dataclass(frozen=True)
class Draft:
    """`weight` is its claim on the part's marks: 1 for a line or two, 3 for the heart of it."""

    title: str
    weight: float
    blocks: tuple[Block, ...]

    def extended(self, *blocks: Block) -> Draft:
        return Draft(self.title, self.weight, (*self.blocks, *blocks))


class Remark(Paragraph):
    """A sentence of ours, as against a setter's paragraph."""

    @property
    def is_finished(self) -> bool:
        return isinstance(end := self.content[-1], str) and end.endswith(".")


def step(title: str, weight: float, blocks: Iterable[Block]) -> list[Draft]:
    """One draft, or none when there is nothing to show."""
    content = tuple(blocks)
    return [Draft(title, weight, content)] if content else []


def line(text: str) -> Line:
    """Our own wording, with $maths$. A setter's titles must not pass through here."""
    pieces = _DOLLAR.split(text)
    return tuple(Maths(piece) if n % 2 else piece for n, piece in enumerate(pieces) if piece)


@lru_cache(maxsize=2048)
def say(text: str) -> Paragraph:
    return Remark(line(text))


def flowed(blocks: Iterable[Block]) -> tuple[Block, ...]:
    """Sentences that follow one another run on as one paragraph."""
    joined: list[Block] = []
    for block in blocks:
        last = joined[-1] if joined else None
        if isinstance(last, Remark) and isinstance(block, Remark) and last.is_finished:
            joined[-1] = Remark((*last.content, " ", *block.content))
        else:
            joined.append(block)
    return tuple(Paragraph(b.content) if isinstance(b, Remark) else b for b in joined)


def listed(names: Sequence[str], last: str = "and") -> str:
    """A, B and C. A long list is cut short."""
    if len(names) > _MOST_LISTED:
        names = [*names[: _MOST_LISTED - 2], f"{len(names) - _MOST_LISTED + 2} others"]
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]
