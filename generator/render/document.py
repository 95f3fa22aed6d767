"""The document model that every renderer reads. Text in it is never markup."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from generator.figures.shapes import Drawing


@dataclass(frozen=True)
class Maths:
    """LaTeX for maths mode. `plain` is how a terminal shows it, when known."""

    latex: str
    plain: str = ""


@dataclass(frozen=True)
class Emphasis:
    content: Line
    strong: bool = False


@dataclass(frozen=True)
class Code:
    text: str


Inline = str | Maths | Emphasis | Code
Line = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    content: Line


@dataclass(frozen=True)
class Equation:
    """Displayed maths: `left` = `sides[0]` = `sides[1]` ..., broken at the signs as need be.

    With no sides, `left` stands alone.
    """

    left: str
    sides: tuple[str, ...] = ()


@dataclass(frozen=True)
class Items:
    items: tuple[Line, ...]
    numbered: bool = False


@dataclass(frozen=True)
class Table:
    """`align` has l, c or r for each column. `footer` is a row of sums under a rule."""

    header: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]
    align: str
    footer: tuple[Line, ...] = ()


@dataclass(frozen=True)
class Image:
    """A setter's own PNG, JPEG or PDF. The width is in millimetres."""

    path: Path
    description: str
    width: float = 100


@dataclass(frozen=True)
class Figure:
    picture: Drawing | Image
    caption: Line = ()


Block = Paragraph | Equation | Items | Table | Figure


@dataclass(frozen=True)
class Step:
    """One step of the working, and the marks that stand beside it."""

    title: str
    marks: Decimal
    blocks: tuple[Block, ...]
