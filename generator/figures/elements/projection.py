"""The point of view: straight on for a plane structure, and oblique for the others."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from itertools import combinations

from generator.figures.drafting.points import LEFT, RIGHT, UP, bounds
from generator.mechanics.structure import Structure, Vector

Basis = tuple[complex, complex, complex]  # where x, y and z point on the page
Chord = tuple[complex, complex]

_PLANE: Basis = (RIGHT, UP, 0j)
_GRID: Basis = (RIGHT, cmath.rect(0.7, math.radians(40)), UP)
_TOWARDS = [
    cmath.rect(-size, math.radians(a)) for size in (0.6, 0.45) for a in (35, 22, 50, 145, 158)
]
# From the front, with z towards the reader; then from the right and from the left.
_SPACE: list[Basis] = [
    *((RIGHT, UP, way) for way in _TOWARDS),
    *((way, UP, LEFT) for way in _TOWARDS),
    *((-way, UP, RIGHT) for way in _TOWARDS),
]
_MOST_COMPARED = 40  # members; a larger truss takes the first view
_AMPLE = 0.12  # a clearance, as a share of the drawing's height


def basis_of(structure: Structure) -> Basis:
    if structure.kind != "space":
        return _GRID if structure.kind == "grid" else _PLANE
    if len(structure.members) > _MOST_COMPARED:
        return _SPACE[0]
    order, size = list(structure.nodes), structure.size
    points = (
        (round(x / size, 6), round(y / size, 6), round(z / size, 6))
        for x, y, z in structure.nodes.values()
    )
    bars = ((order.index(m.nodes[0]), order.index(m.nodes[1])) for m in structure.members.values())
    return _clearest_view(tuple(points), tuple(bars))


@lru_cache(maxsize=256)
def _clearest_view(points: tuple[Vector, ...], bars: tuple[tuple[int, int], ...]) -> Basis:
    def confusion(basis: Basis) -> float:
        at = [x * basis[0] + y * basis[1] + z * basis[2] for x, y, z in points]
        return _confusion(at, bars) + 0.012 * _SPACE.index(basis)

    return min(_SPACE, key=confusion)


def nearness(basis: Basis, point: Vector) -> float:
    """It grows towards the reader."""
    x, y, z = basis
    pairs = ((y, z), (z, x), (x, y))
    return sum((a.conjugate() * b).imag * part for (a, b), part in zip(pairs, point, strict=True))


def crossing(first: Chord, second: Chord) -> tuple[float, float] | None:
    """The shares of their lengths at which two lines cross, away from their ends."""
    a, b = ((end - first[0]) / (first[1] - first[0] or 1) for end in second)
    if a.imag * b.imag > -1e-9:
        return None
    other = a.imag / (a.imag - b.imag)
    share = a.real + (b.real - a.real) * other
    return (share, other) if 0.01 < share < 0.99 else None


def _confusion(at: list[complex], bars: tuple[tuple[int, int], ...]) -> float:
    """It grows as nodes come close to one another, or to other members, and as members cross."""
    low, high = bounds(at)
    ample = _AMPLE * max((high - low).imag, (high - low).real / 2.2, 1e-9)
    gaps = [abs(first - second) / 2 for first, second in combinations(at, 2)]
    for bar in bars:
        start, chord = at[bar[0]], at[bar[1]] - at[bar[0]]
        others = ((point - start) / (chord or 1) for n, point in enumerate(at) if n not in bar)
        gaps += [abs(point.imag * chord) for point in others if 0 < point.real < 1]
    chords = [(at[first], at[second]) for first, second in bars]
    crossings = sum(bool(crossing(*pair)) for pair in combinations(chords, 2))
    return 0.15 * crossings + sum((1 - gap / ample) ** 2 for gap in gaps if gap < ample)
