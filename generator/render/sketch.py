"""A drawing as a rough sketch in braille dots, with its labels."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from textwrap import wrap

from generator.figures.shapes import Circle, Drawing, Label, Path, Point

_DOTS_A_MILLIMETRE = 1.25  # at which a character is about as wide as one in a label
_BITS = ((1, 8), (2, 16), (4, 32), (64, 128))  # of a cell: four rows of two dots
_BRAILLE = 0x2800
_HATCH_LENGTH = 3  # thin strokes shorter than this, in millimetres, would only smudge


def sketch(drawing: Drawing, columns: int = 80) -> list[str]:
    """The rows of the sketch, none wider than `columns`."""
    scale = min(_DOTS_A_MILLIMETRE, (2 * columns - 1) / max(drawing.width, 1))
    width, height = int(drawing.width * scale) // 2 + 1, int(drawing.height * scale) // 4 + 1

    def dot(point: Point) -> tuple[int, int]:
        return round(point[0] * scale), round((drawing.height - point[1]) * scale)

    cells = [[0] * width for _ in range(height)]
    for shape in drawing.shapes:
        if not isinstance(shape, Label):
            for x, y in map(dot, _trace(shape, 0.7 / scale)):
                if 0 <= x < 2 * width and 0 <= y < 4 * height:
                    cells[y // 4][x // 2] |= _BITS[y % 4][x % 2]
    rows = [[chr(_BRAILLE + cell) if cell else " " for cell in row] for row in cells]
    taken: set[tuple[int, int]] = set()
    notes: list[str] = []  # labels that are wider than the sketch go under it, whole
    for shape in drawing.shapes:
        if isinstance(shape, Label) and len(shape.plain) > width:
            notes += wrap(shape.plain, columns)
        elif isinstance(shape, Label):
            _write(rows, shape.plain, dot(shape.centre), taken)
    return "\n".join("".join(row).rstrip() for row in rows).strip("\n").split("\n") + notes


def _trace(shape: Path | Circle, step: float) -> Iterator[Point]:
    if not shape.width and shape.fill != "ink":
        return
    if isinstance(shape, Circle):
        (x, y), count = shape.centre, max(8, int(math.tau * shape.radius / step))
        for angle in (math.tau * n / count for n in range(count)):
            yield x + shape.radius * math.cos(angle), y + shape.radius * math.sin(angle)
        return
    points = shape.points + shape.points[:1] if shape.closed else shape.points
    if len(points) == 2 and shape.width < 0.3 and math.dist(*points) < _HATCH_LENGTH:
        return
    for (x0, y0), (x1, y1) in pairwise(points):
        count = int(math.hypot(x1 - x0, y1 - y0) / step) + 1
        for n in range(0, count + 1, 4 if shape.dashed else 1):
            yield x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * n / count


def _write(
    rows: list[list[str]], text: str, dot: tuple[int, int], taken: set[tuple[int, int]]
) -> None:
    """On the nearest row where it covers no other label: half a number would mislead."""
    start = max(0, min(round((dot[0] - len(text)) / 2), len(rows[0]) - len(text)))
    span = range(start - 1, start + len(text) + 1)
    for row in sorted(range(len(rows)), key=lambda row: abs(4 * row + 1.5 - dot[1])):
        if not any((row, column) in taken for column in span):
            rows[row][start : start + len(text)] = text
            taken.update((row, column) for column in span[1:-1])
            return
