"""Peaks and zeros of a polynomial between 0 and 1.

Follow-through formulas call these, so that a largest moment can be found again from a student's
own reaction without a solver. Coefficients run from the constant upwards.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

_BISECTIONS = 52
_NEGLIGIBLE = 1e-9


def value_at(coefficients: Sequence[float], x: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def zeros(coefficients: Sequence[float]) -> list[float]:
    """Where the sign changes, strictly between 0 and 1, in order."""
    if len(coefficients) < 2:
        return []
    noise = _NEGLIGIBLE * max(map(abs, coefficients))
    points = [x for x in _turning_points(coefficients) if abs(value_at(coefficients, x)) > noise]
    found = []
    for low, high in pairwise(points):
        rising = value_at(coefficients, low) < 0
        if rising == (value_at(coefficients, high) < 0):
            continue
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            low, high = (
                (middle, high) if (value_at(coefficients, middle) < 0) == rising else (low, middle)
            )
        found.append(low)
    return found


def _turning_points(coefficients: Sequence[float]) -> list[float]:
    slope = [power * coefficient for power, coefficient in enumerate(coefficients)][1:]
    return [0.0, *zeros(slope), 1.0]


def peak_at(*coefficients: float) -> float:
    return max(_turning_points(coefficients), key=lambda x: value_at(coefficients, x))


def peak(*coefficients: float) -> float:
    return value_at(coefficients, peak_at(*coefficients))


def zero_at(which: float, *coefficients: float) -> float:
    """The first, second... change of sign. Raises ValueError when there is none."""
    found = zeros(coefficients)
    if not 1 <= which <= len(found):
        raise ValueError("the polynomial does not change sign there")
    return found[int(which) - 1]


POLYNOMIAL_FUNCTIONS: dict[str, Callable[..., float]] = {
    "peak": peak,
    "peak_at": peak_at,
    "zero_at": zero_at,
}
