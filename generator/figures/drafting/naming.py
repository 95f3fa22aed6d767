"""Places for the name of a point, with the best first."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from generator.figures.drafting.points import COMPASS, SQUARE, clearance, dot, unit, widest_gap
from generator.figures.drafting.sheet import Spot

_BEARING = 5  # degrees


def name_spots(
    point: complex,
    taken: Sequence[complex],
    held: Sequence[complex],
    away: complex,
    reaches: Sequence[float],
) -> Iterator[Spot]:
    """Next to it; then tucked in beside a support on a `held` side; then at further `reaches`."""
    ways = _ways_out(_bearings(taken), complex(round(away.real / 6), round(away.imag / 6)))
    yield from ((point + way * 0.4, way) for way in ways)
    for way, turn, out in product(held, (1j, -1j), (1.6, 3.2)):
        yield point + way * (2.6 + turn * out), way * turn
    yield from ((point + way * reach, way) for reach in reaches for way in ways)


@lru_cache(maxsize=4096)
def _ways_out(bearings: frozenset[int], away: complex) -> list[complex]:
    """Directions for a node's name: clear of what is there, then outwards and upwards."""
    taken = [cmath.rect(1, math.radians(bearing * _BEARING)) for bearing in sorted(bearings)]
    outward = unit(away) if abs(away.imag) > 0.5 else 0j

    def merit(way: complex) -> float:
        square = 4 * (way in SQUARE)
        return min(clearance(way, taken), 70) + 8 * dot(way, outward) + 5 * way.imag + square

    return sorted([*COMPASS, widest_gap(taken)], key=merit, reverse=True)


def _bearings(ways: Sequence[complex]) -> frozenset[int]:
    """Coarse, so that nodes which look alike share their work."""
    steps = 360 // _BEARING
    return frozenset([round(cmath.phase(way) * steps / math.tau) % steps for way in ways])
