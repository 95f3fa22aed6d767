"""Which parts of a sheet are taken: a bitmap with an integer for each row.

A question about a box costs the same however much has been drawn.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import pairwise
from operator import or_

_CELLS = 2  # to a millimetre
_MARGIN = 120  # how far a drawing may reach below and to the left of the origin, in millimetres
_ROWS = 420 * _CELLS

Stamp = tuple[int, Sequence[int]]  # the first row, and the cells taken in each from there


class Occupancy:
    def __init__(self, other: Occupancy | None = None) -> None:
        self._rows: list[int] = other._rows.copy() if other else [0] * _ROWS

    def take(self, stamp: Stamp) -> None:
        first, masks = stamp
        span = slice(first, first + len(masks))
        self._rows[span] = map(or_, self._rows[span], masks)

    def is_free(self, left: float, low: float, right: float, high: float) -> bool:
        rows = self._rows[int((low + _MARGIN) * _CELLS) : int((high + _MARGIN) * _CELLS) + 1]
        return not (taken := reduce(or_, rows, 0)) or not taken & _mask(left, right)


def _mask(left: float, right: float) -> int:
    first = int((left + _MARGIN) * _CELLS) if left > -_MARGIN else 0
    last = int((right + _MARGIN) * _CELLS) if right > -_MARGIN else 0
    return (2 << last) - (1 << first)


def box_stamp(left: float, low: float, right: float, high: float) -> Stamp:
    first = int((low + _MARGIN) * _CELLS)
    return first, [_mask(left, right)] * (int((high + _MARGIN) * _CELLS) + 1 - first)


@lru_cache(maxsize=4096)
def line_stamp(points: tuple[complex, ...], pad: float, filled: bool = False) -> Stamp:
    """All within `pad` of a line through the points, and all between its sides if `filled`."""
    if len(points) == 2:
        return _segment(points[0], points[1], pad)
    xs, ys = [point.real for point in points], [point.imag for point in points]
    first, box = box_stamp(min(xs) - pad, min(ys) - pad, max(xs) + pad, max(ys) + pad)
    if filled and len(set(xs)) <= 2 and len(set(ys)) <= 2:
        return first, box
    rows = [0] * len(box)
    for start, end in pairwise(points):
        row, masks = _segment(start, end, pad)
        span = slice(row - first, row - first + len(masks))
        rows[span] = map(or_, rows[span], masks)
    if filled:
        rows = [mask and (1 << mask.bit_length()) - (mask & -mask) for mask in rows]
    return first, rows


def _segment(start: complex, end: complex, pad: float) -> Stamp:
    if start.imag > end.imag:
        start, end = end, start
    run, rise = end.real - start.real, end.imag - start.imag
    left, right = (start.real, end.real) if run > 0 else (end.real, start.real)
    first, box = box_stamp(left - pad, start.imag - pad, right + pad, end.imag + pad)
    if rise < 0.5 or right - left < 0.5:
        return first, box
    # A sloping band takes the same number of cells in each row, further along each time.
    slope = run / rise
    half = (abs(slope) / 2 + pad * _CELLS * abs(end - start) / rise) + 1e-9
    at = (start.real + _MARGIN) * _CELLS + slope * (first + 0.5 - (start.imag + _MARGIN) * _CELLS)
    band, at, within = (1 << int(2 * half) + 2) - 1, at - half, box[0]
    if min(at, at + slope * len(box)) < 0:
        return first, box
    return first, [band << int(at + slope * row) & within for row in range(len(box))]
