"""The marks that figures are made of: arrows, couples, ground, springs and axes."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence

from generator.figures.drafting.points import arc, unit
from generator.figures.drafting.sheet import FINE, MEDIUM, THIN, Sheet, Spot
from generator.render.document import Maths

HEAD = 2.4  # the length of a force's arrowhead
SMALL_HEAD = 1.5
HATCH = 1.3
_BARB = 0.27  # half a head's width, as a share of its length


def head(sheet: Sheet, tip: complex, way: complex, size: float = SMALL_HEAD) -> None:
    back, side = tip - way * size, way * 1j * size * _BARB
    sheet.stroke((tip, back + side, back - side), 0, fill="ink")


def small_arrow(sheet: Sheet, tail: complex, tip: complex) -> None:
    """One of a row, whose room the caller reserves."""
    way, size = unit(tip - tail), min(SMALL_HEAD, abs(tip - tail))
    sheet.stroke((tail, tip - way * size * 0.9), THIN)
    head(sheet, tip, way, size)


def arrow(
    sheet: Sheet,
    points: Sequence[complex],
    width: float = MEDIUM,
    size: float = HEAD,
    *,
    heads: int = 1,
    dashed: bool = False,
) -> None:
    """Along a line or a curve, with the head at its last point."""
    tip = points[-1]
    behind = [point for point in points if abs(point - tip) > 0.8 * size] or [points[0]]
    last = max(n for n, point in enumerate(points) if point == behind[-1])
    way = unit(tip - points[last])
    sheet.stroke((*points[: last + 1], tip - way * size * 0.8), width, dashed=dashed)
    for count in range(heads):
        head(sheet, tip - way * size * 0.8 * count, way, size)
    sheet.reserve(points, width / 2)
    sheet.reserve((tip, tip - way * size * (0.2 + 0.8 * heads)), size * _BARB)


def turning_arrow(
    sheet: Sheet,
    centre: complex,
    middle: complex,
    sense: float,
    radius: float = 4.2,
    sweep: float = 1.25 * math.pi,
    *,
    dashed: bool = False,
) -> list[Spot]:
    """An arc whose middle lies in the direction `middle`; anticlockwise for a positive sense."""
    turn = math.copysign(sweep, sense)
    points = arc(centre, radius, cmath.phase(middle) - turn / 2, turn)
    arrow(sheet, points, THIN if dashed else MEDIUM, 2.0, dashed=dashed)
    ways = (middle * cmath.rect(1, share * sweep) for share in (0, 0.2, -0.2, 0.4, -0.4))
    return [(centre + way * (radius + 0.4), way) for way in ways]


def ground(sheet: Sheet, centre: complex, way: complex, half: float = 3.4) -> None:
    """A surface across `way`, hatched on that side."""
    along, depth = way * 1j, way * HATCH
    first, last = centre - along * half, centre + along * half
    sheet.stroke((first, last), MEDIUM)
    count = round((2 * half - HATCH) / 1.1)
    for n in range(count + 1):
        start = first + along * (2 * half - HATCH) * n / count
        sheet.stroke((start, start + depth + along * HATCH), FINE)
    sheet.reserve((first, last, last + depth, first + depth), 0.2, filled=True)


def spring(sheet: Sheet, start: complex, end: complex, width: float = 0.3) -> None:
    way, middle = unit(end - start), (start + end) / 2
    half = min(abs(end - start) * 0.33, 5.0)
    turns = 6 if half < 3.5 else 8
    first, last = middle - way * half, middle + way * half
    coils = [first + way * (2 * half * (n + 0.5) / turns + 1.3j * (-1) ** n) for n in range(turns)]
    sheet.stroke((start, first, *coils, last, end), width)
    sheet.reserve((start, end), width / 2)
    sheet.reserve((first, last), 1.5)


def arrow_spots(near: complex, far: complex) -> list[Spot]:
    """Places for an arrow's label: past its far end, or else to either side."""
    way = unit(far - near)
    side = way * 1j if (way * 1j).real + 2 * (way * 1j).imag > 0 else way * -1j
    besides = [
        (far - way * back + sense * side * 0.5, sense * side)
        for back in (1.5, abs(far - near) / 2)
        for sense in (1, -1)
    ]
    corners = [(far, unit(way + sense * side)) for sense in (1, -1)]
    return [(far + way * 0.5, way), *corners, *besides]


def axes(sheet: Sheet, origin: complex, ends: Mapping[Maths, complex]) -> None:
    """`ends` are measured from the origin."""
    for name, end in ends.items():
        arrow(sheet, (origin, origin + end), THIN, SMALL_HEAD)
        sheet.label(name, arrow_spots(origin, origin + end))
