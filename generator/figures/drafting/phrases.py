"""The wording of labels. Each is maths, with a plain twin for terminals and descriptions."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from generator.render.document import Maths
from generator.render.plain import plain_maths
from notation.symbols import upright

EQUALS = Maths("=", " = ")
_WORDS = re.compile(r"\\text\w*\{[^{}]*\}")
_TEXT = r"\text{"


@lru_cache(maxsize=1024)
def maths(latex: str) -> Maths:
    return Maths(_WORDS.sub(lambda words: _spaced(words[0]), latex), plain_maths(latex))


@lru_cache(maxsize=1024)
def named(name: str) -> Maths:
    """A node or a member."""
    return Maths(upright(name), name)


def phrase(*pieces: str | Maths) -> Maths:
    """Strings are our own words, never a user's: they are not escaped."""
    latex = plain = ""
    for piece in pieces:
        text = _words(piece) if isinstance(piece, str) else piece
        latex, plain = latex + text.latex, plain + text.plain
    return Maths(latex, plain)


def capitalised(text: Maths) -> Maths:
    """If it starts with words, not a symbol."""
    if not text.latex.startswith(_TEXT):
        return text
    first = text.plain[0].upper()
    return Maths(_TEXT + first + text.latex[len(_TEXT) + 1 :], first + text.plain[1:])


@lru_cache(maxsize=256)
def _words(words: str) -> Maths:
    return Maths(_TEXT + _spaced(words) + "}" if words else "", words)


def _spaced(words: str) -> str:
    """With spaces of a fixed width, so that a label's size does not depend on the text round it."""
    return words.replace("\\ ", " ").replace(" ", r"\;")


def listed(items: Iterable[Maths], between: str = ", ") -> Maths:
    return phrase(*[piece for item in items for piece in (between, item)][1:])
