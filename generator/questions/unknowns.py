"""Solving an equation for one param."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from notation.errors import UnitloadError

SEARCH_FACTOR = 1000  # either side of the guess, when the setter gives no bounds
_SCAN_POINTS = 13
_MAX_STEPS = 80

Sides = Callable[[float], tuple[float, float]]


def find_root(sides: Sides, guess: float, bounds: Sequence[float], sought: str) -> float:
    """The one value at which the two sides are equal. `sides` has been called with it."""
    low, high = sorted(bounds or (guess / SEARCH_FACTOR, guess * SEARCH_FACTOR))
    found: dict[float, tuple[float, float]] = {}
    failures: list[UnitloadError] = []

    def residual(value: float) -> float:
        """NaN where the structure cannot be made or solved."""
        if value not in found:
            try:
                found[value] = sides(value)
            except UnitloadError as error:
                failures.append(error)
                found[value] = math.nan, math.nan
        left, right = found[value]
        return 0.0 if abs(left - right) <= 1e-12 * abs(left) else left - right

    middle = guess if low < guess < high else low + 0.382 * (high - low)
    root = _if_linear(residual, low, middle, high)
    if root is not None and (not bounds or low <= root <= high):
        error = abs(residual(root))
        if error <= 1e-9 * max(map(abs, (*found[middle], *found[root]))):
            return root
    roots = _scan(residual, low, high, geometric=not bounds)
    if len(roots) == 1:
        return roots[0]
    if len(failures) == len(found):
        raise failures[0]
    raise UnitloadError(
        f"there is {'more than one' if roots else 'no'} value of {sought}, "
        f"between {low:.4g} and {high:.4g} (SI)",
        "Give bounds that hold exactly one: solve(NAME, left == right, low, high).",
    )


def _if_linear(residual: Callable[[float], float], *points: float) -> float | None:
    """Most such equations are linear, and then three values settle it."""
    (x0, x1, x2), (y0, y1, y2) = points, map(residual, points)
    if not x0 < x1 < x2 or y0 == y1:
        return None
    slope = (y1 - y0) / (x1 - x0)
    if not math.isclose(slope, (y2 - y1) / (x2 - x1), rel_tol=1e-8):
        return None
    return x1 - y1 / slope


def _scan(
    residual: Callable[[float], float], low: float, high: float, *, geometric: bool
) -> list[float]:
    shares = [n / (_SCAN_POINTS - 1) for n in range(1, _SCAN_POINTS - 1)]
    inner = [low * (high / low) ** t if geometric else low + (high - low) * t for t in shares]
    points = [low, *inner, high]
    roots = [x for x in points if residual(x) == 0]
    for a, b in pairwise(points):
        if residual(a) * residual(b) < 0 and (root := _refine(residual, a, b)) is not None:
            roots.append(root)
    return roots


def _refine(residual: Callable[[float], float], a: float, b: float) -> float | None:
    """False position with the Anderson-Björck rule. None where the sign changes at a pole."""
    ya, yb = residual(a), residual(b)
    small = 1e-7 * max(abs(ya), abs(yb))
    for _ in range(_MAX_STEPS):
        x = b - yb * (b - a) / (yb - ya)
        y = residual(x)
        if not y or math.isnan(y) or abs(x - b) <= 1e-13 * abs(x):
            return x if abs(y) <= small else None
        if y * yb < 0:
            a, ya = b, yb
        else:
            ya *= 1 - y / yb if y / yb < 1 else 0.5
        b, yb = x, y
    return None
