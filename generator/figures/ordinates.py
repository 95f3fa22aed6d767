"""A section force along one beam: its curve, and the values that a diagram must show."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from generator.figures.form import rounded
from generator.mechanics.model import State

_SAME = 1e-9
_ROUND = 32
_DIGITS = 10

Ordinate = tuple[float, float]  # a share of the member's length, and the value there


@dataclass(frozen=True)
class Curve:
    points: tuple[Ordinate, ...]  # only the two ends, if it is straight
    peaks: tuple[Ordinate, ...]  # between the ends
    zeros: tuple[float, ...]  # where it changes sign

    @property
    def greatest(self) -> float:
        return max([abs(value) for _, value in self.points])

    @property
    def is_constant(self) -> bool:
        first = self.points[0][1]
        return all(abs(value - first) <= _SAME * abs(first) for _, value in self.points)

    def over(self, size: float) -> Curve:
        """In multiples of `size`, and rounded so that curves of one shape are equal."""

        def scaled(ordinates: tuple[Ordinate, ...]) -> tuple[Ordinate, ...]:
            return tuple([(rounded(s, _DIGITS), rounded(v / size, _DIGITS)) for s, v in ordinates])

        zeros = tuple(rounded(share, _DIGITS) for share in self.zeros)
        return Curve(scaled(self.points), scaled(self.peaks), zeros)


def curve_of(state: State, member: str, column: int) -> Curve:
    """`column` is the place of the force among a beam's section forces."""
    beam = state.model.beams[member]
    panels, length = beam.panels, beam.axis.length
    samples = state.samples(member)[:, column]
    points = list(zip((panels.s / length).tolist(), samples.tolist(), strict=True))
    points[-1] = 1.0, points[-1][1]
    first, last = points[0][1], points[-1][1]
    values = [value for _, value in points]
    noise = _SAME * max(map(abs, values))
    if all(abs(first + (last - first) * share - value) <= noise for share, value in points):
        zeros = [first / (first - last)] if first * last < 0 else []
        return Curve((points[0], points[-1]), (), tuple(zeros))

    def refined(shares: list[float]) -> list[float]:
        found: list[float] = (panels.interpolation(np.array(shares) * length) @ samples).tolist()
        return [value if abs(value) > noise else 0.0 for value in found]

    steps = [b - a for a, b in pairwise(values)]
    peaks: list[Ordinate] = []
    if min(steps) < -noise and max(steps) > noise:
        shares = _distinct((panels.landmarks(samples, of_slope=True) / length).tolist())
        turns = list(zip(shares, refined(shares), strict=True))
        triples = zip(turns, turns[1:], turns[2:], strict=False)
        peaks = [b for a, b, c in triples if (b[1] - a[1]) * (b[1] - c[1]) > noise**2]
    if beam.axis.curvature:  # the samples are too sparse in the middle to bend round an arc
        even = [n / _ROUND for n in range(_ROUND + 1)]
        points = [points[0], *zip(even[1:-1], refined(even[1:-1]), strict=True), points[-1]]
    points = sorted([*points, *peaks])
    zeros = []
    if min(v for _, v in points) < 0 < max(v for _, v in points):
        shares = _distinct((panels.landmarks(samples, of_slope=False) / length).tolist())
        signs = refined([(a + b) / 2 for a, b in pairwise(shares)])
        zeros = [s for s, a, b in zip(shares[1:], signs, signs[1:], strict=False) if a * b < 0]
    return Curve(tuple(points), tuple(peaks), tuple(zeros))


def _distinct(shares: list[float]) -> list[float]:
    """A root that falls on the edge of a panel is found twice."""
    return [s for n, s in enumerate(shares) if not n or s - shares[n - 1] > 1e-6]
