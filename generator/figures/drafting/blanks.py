"""Digits are all one size, so students whose values differ only in digits can share a layout.

A drawing is laid out with a blank for each digit, and each student's own are then filled in.
"""

from __future__ import annotations

import re

from generator.figures.shapes import Drawing, Label
from generator.render.document import Maths

_FIRST = 0x100000  # blanks are characters for private use
_DIGIT = re.compile("[0-9]")
_DIGIT_OR_BLANK = re.compile(f"[1-9{chr(_FIRST)}-\U0010ffff]")


class Blanks:
    def __init__(self) -> None:
        self._digits: dict[int, str] = {}
        self._texts: dict[Maths, Maths] = {}

    def blanked(self, text: Maths) -> Maths:
        """Texts that were equal are still equal, and no others are."""
        if (blank := self._texts.get(text)) is None:
            latex, plain = _DIGIT.sub(self._blank, text.latex), _DIGIT.sub(self._blank, text.plain)
            blank = self._texts[text] = Maths(latex, plain)
        return blank

    def filled(self, drawing: Drawing, description: str) -> Drawing:
        digits = self._digits
        shapes = [
            Label(s.centre, s.latex.translate(digits), s.plain.translate(digits))
            if type(s) is Label
            else s
            for s in drawing.shapes
        ]
        return Drawing(drawing.width, drawing.height, tuple(shapes), description)

    def _blank(self, digit: re.Match[str]) -> str:
        code = _FIRST + len(self._digits)
        self._digits[code] = digit[0]
        return chr(code)


def zeroed(latex: str) -> str:
    """With 0 for each digit or blank."""
    return _DIGIT_OR_BLANK.sub("0", latex)
