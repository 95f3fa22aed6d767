"""What a figure is made of. Millimetres on the page, x right and y up from the lower left."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = tuple[float, float]
Fill = Literal["none", "paper", "shade", "ink"]

LABEL_POINTS = 9  # the size of the type in labels


class Path(NamedTuple):
    """Straight segments through the points. A width of 0 draws no line."""

    points: tuple[Point, ...]
    width: float = 0.2
    closed: bool = False
    fill: Fill = "none"
    dashed: bool = False


class Circle(NamedTuple):
    centre: Point
    radius: float
    width: float = 0.2
    fill: Fill = "paper"


class Label(NamedTuple):
    """Level text, centred on a point. `latex` is for maths mode; `plain` says the same."""

    centre: Point
    latex: str
    plain: str


Shape = Path | Circle | Label


@dataclass(frozen=True)
class Drawing:
    """Shapes in painting order, and what they show for someone who cannot see them."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: str
