"""Digits are all one size, so students whose values differ only in digits can share a layout.

A drawing is laid out with a blank for each digit, and each student's own are then filled in.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import count

from generator.figures.shapes import Drawing, Label
from generator.render.document import Maths

_FIRST = 0x100000  # blanks are characters for private use
_DIGIT = re.compile("[0-9]")
_DIGIT_OR_BLANK = re.compile(f"[1-9{chr(_FIRST)}-\U0010ffff]")


class Blanks:
    def __init__(self) -> None:
        self._digits = ""
        self._texts: dict[Maths, Maths] = {}

    def blanked(self, text: Maths) -> Maths:
        """Texts that were equal are still equal, and no others are."""
        if (blank := self._texts.get(text)) is None:
            blank, digits = _blanked(text.latex, text.plain, len(self._digits))
            self._texts[text] = blank
            self._digits += digits
        return blank

    def filled(self, drawing: Drawing, description: str) -> Drawing:
        """A drawing's labels are the last of its shapes."""
        digits, shapes = dict(enumerate(self._digits, _FIRST)), list(drawing.shapes)
        for n in reversed(range(len(shapes))):
            if not isinstance(label := shapes[n], Label):
                break
            if not label.latex.isascii():
                latex, plain = label.latex.translate(digits), label.plain.translate(digits)
                shapes[n] = Label(label.centre, latex, plain)
        return Drawing(drawing.width, drawing.height, tuple(shapes), description)


@lru_cache(maxsize=4096)
def _blanked(latex: str, plain: str, used: int) -> tuple[Maths, str]:
    """With the digits that were taken out. `used` counts the blanks before these."""
    codes = count(_FIRST + used)
    texts = (_DIGIT.sub(lambda _: chr(next(codes)), text) for text in (latex, plain))
    return Maths(*texts), "".join(_DIGIT.findall(latex + plain))


def zeroed(latex: str) -> str:
    """With 0 for each digit or blank."""
    return _DIGIT_OR_BLANK.sub("0", latex)
