"""The wording of labels. Each is maths, with a plain twin for terminals and descriptions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from generator.render.document import Maths
from generator.render.plain import plain_maths
from notation.symbols import upright

EQUALS = Maths("=", " = ")


def maths(latex: str) -> Maths:
    return Maths(latex, plain_maths(latex))


@lru_cache(maxsize=1024)
def named(name: str) -> Maths:
    """A node or a member."""
    return Maths(upright(name), name)


def phrase(*pieces: str | Maths) -> Maths:
    """Strings are our own words, never a user's: they are not escaped."""
    latex = (rf"\text{{{p}}}" if isinstance(p, str) else p.latex for p in pieces if p)
    return Maths("".join(latex), "".join(p if isinstance(p, str) else p.plain for p in pieces))


def listed(items: Iterable[Maths], between: str = ", ") -> Maths:
    return phrase(*[piece for item in items for piece in (between, item)][1:])
