"""The room that a label takes in Latin Modern. Where it is unsure, it overestimates."""

from __future__ import annotations

import string
from functools import lru_cache
from typing import NamedTuple

from generator.figures.drafting.blanks import zeroed
from generator.figures.shapes import LABEL_POINTS
from generator.render import symbols
from generator.render.maths import tokens_of

EM = LABEL_POINTS * 25.4 / 72.27
_SCRIPT = 0.82  # 6 point type is two thirds of the size, but broader


def _widths(characters: str, hundredths: str) -> dict[str, float]:
    return {c: int(width) / 100 for c, width in zip(characters, hundredths.split(), strict=True)}


# From the metrics of lmr9 and lmmi9, with italic corrections, rounded up.
_UPRIGHT = _widths(
    string.ascii_letters + string.digits + ".,:;()[]/%!|'_°·",
    """52 58 46 58 46 32 52 58 29 32 55 29 86 58 52 58 55 41 41 40 58 55 75 55 55 46
    78 73 75 79 70 68 81 78 38 53 80 65 95 78 80 70 80 76 58 75 78 78 106 78 78 63
    52 52 52 52 52 52 52 52 52 52 29 29 29 29 40 40 29 29 52 86 29 29 33 78 48 29""",
) | _widths("+-−=×∘ΔΩαβγδεθλμσφω", "80 80 80 80 80 52 86 75 66 64 59 50 48 51 60 62 63 68 68")
_ITALIC = _UPRIGHT | _widths(
    string.ascii_letters,
    """55 45 45 54 48 61 53 60 36 48 57 33 91 62 50 52 50 50 48 38 60 54 77 59 55 53
    78 83 81 88 82 80 81 93 53 67 95 70 111 93 82 80 82 79 69 75 81 83 112 93 83 78""",
)
_SPACES = {",": 0.172, ":": 0.23, ";": 0.29, " ": 0.35, "quad": 1.03, "qquad": 2.06, "enspace": 0.6}
_ROUND = dict.fromkeys("+-−×·±", 0.23) | dict.fromkeys("=<>:" + "≤≥≈≠→", 0.29)  # space each side
_DEPTHS = dict.fromkeys("fgjpqyQ,;βγζημξρφϕχψ_", 0.2) | dict.fromkeys("+-−×%", 0.09)
_TALL = "()[]{}/|%'"


class _Box(NamedTuple):
    """In ems."""

    width: float
    height: float
    depth: float


@lru_cache(maxsize=8192)
def label_size(latex: str) -> tuple[float, float]:
    """Its width and its height, in millimetres."""
    return _size(zeroed(latex))


@lru_cache(maxsize=2048)
def _size(latex: str) -> tuple[float, float]:
    box = _group(tokens_of(latex)[::-1], _ITALIC)
    return box.width * EM, (box.height + box.depth) * EM


def _group(tokens: list[str], font: dict[str, float], *, words: bool = False) -> _Box:
    width = height = depth = 0.0
    while tokens and (token := tokens.pop()) != "}":
        if token in "^_":
            box = _script(_argument(tokens, font), raised=token == "^")
        elif token.isspace():
            box = _Box(0.35 * words, 0, 0)
        elif words and token != "{" and token[0] != "\\":
            box = _character(token, font)
        else:
            box = _atom(token, tokens, font)
            mark = symbols.SYMBOLS.get(token[1:], token)
            width += 0.172 if mark in ",;" else 2 * _ROUND.get(mark, 0) if width else 0
        width, height, depth = width + box.width, max(height, box.height), max(depth, box.depth)
    return _Box(width, height, depth)


def _argument(tokens: list[str], font: dict[str, float], *, words: bool = False) -> _Box:
    while tokens and tokens[-1].isspace():
        tokens.pop()
    token = tokens.pop() if tokens else "{"
    return _group(tokens, font, words=words) if token == "{" else _atom(token, tokens, font)


def _script(box: _Box, *, raised: bool) -> _Box:
    width, height, depth = (size * _SCRIPT for size in box)
    if raised:
        return _Box(width + 0.06, height + 0.36, 0)
    return _Box(width + 0.06, height, depth + 0.17)


def _atom(token: str, tokens: list[str], font: dict[str, float]) -> _Box:
    if token == "{":
        return _group(tokens, font)
    if len(token) == 1:
        return _character(token, font)
    name = token[1:]
    if name in _SPACES:
        return _Box(_SPACES[name], 0, 0)
    if name in symbols.SYMBOLS or name in symbols.ESCAPED:
        return _character(symbols.SYMBOLS.get(name, name), font)
    if name in symbols.FUNCTIONS:
        return _Box(sum(_UPRIGHT[letter] for letter in name) + 0.35, 0.7, 0.2)
    if name in symbols.ARGUMENTS:
        return _applied(name, tokens, font)
    return _Box(0.25, 0.9, 0.4)  # such as \left, which may enlarge what follows


def _applied(name: str, tokens: list[str], font: dict[str, float]) -> _Box:
    words = name in symbols.TEXT_STYLES
    first = _argument(tokens, _UPRIGHT if words or name == "mathrm" else font, words=words)
    if name in ("mathrm", "text", "textrm", "mbox"):
        return first._replace(width=first.width + 0.08 * (not words))  # the italic correction
    if symbols.ARGUMENTS[name] == 2:
        second = _argument(tokens, font)
        size = 1.0 if name == "dfrac" else _SCRIPT
        above, below = ((box.height + box.depth) * size for box in (first, second))
        return _Box(max(first.width, second.width) * size + 0.3, above + 0.6, below + 0.1)
    if name == "sqrt":
        return _Box(first.width + 0.9, first.height + 0.3, first.depth + 0.2)
    return _Box(first.width * 1.25, first.height + 0.3, first.depth)  # an accent, or bold


def _character(mark: str, font: dict[str, float]) -> _Box:
    if mark in _TALL:
        return _Box(font.get(mark, 0.52), 0.76, 0.25 * (mark != "'"))
    if mark in font:
        return _Box(font[mark], 0.72, _DEPTHS.get(mark, 0))
    return _Box(1.05, 0.9, 0.2)
