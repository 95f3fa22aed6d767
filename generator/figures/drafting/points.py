"""Points and directions on the page are complex numbers, in millimetres: times 1j turns left."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
SQUARE = (UP, DOWN, LEFT, RIGHT)
DIAGONAL = tuple(way * cmath.rect(1, math.pi / 4) for way in (UP, RIGHT, LEFT, DOWN))
COMPASS = SQUARE + DIAGONAL


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def clearance(way: complex, taken: Iterable[complex]) -> int:
    """The angle, in degrees, from a direction to the nearest of some others."""
    x, y, nearest = way.real, way.imag, -1.0
    for other in taken:
        if (cosine := x * other.real + y * other.imag) > nearest:
            nearest = cosine
    return round(math.degrees(math.acos(min(nearest, 1.0))))


def clearest(ways: Sequence[complex], taken: Sequence[complex], enough: int = 180) -> complex:
    """The first that is clear by `enough` degrees, or else the clearest."""
    return max(ways, key=lambda way: min(clearance(way, taken), enough))


def widest_gap(taken: Sequence[complex]) -> complex:
    """The direction furthest from all of these."""
    angles = sorted(cmath.phase(way + 0j) for way in taken) or [-math.pi / 2]
    gaps = zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
    start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0], 6))
    return cmath.rect(1, (start + end) / 2)


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    """Chords that stray from the circle by less than the eye can see."""
    count = max(2, math.ceil(abs(sweep) * math.sqrt(radius / 0.25)))
    return [centre + cmath.rect(radius, start + sweep * n / count) for n in range(count + 1)]


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    """The lower left and upper right corners of the box round them."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
