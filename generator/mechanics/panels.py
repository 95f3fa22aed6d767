"""Functions along a member, held as Chebyshev samples on panels.

A smooth load needs one panel and is integrated to round-off; a kink gets panels that shrink
towards it.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.polynomial import chebyshev

from generator.mechanics.structure import Array, Axis, Profile, StructureError

POINTS = 17
MAX_PANELS = 400
_ORDERS = np.arange(POINTS)
_NODES = -np.cos(np.pi * _ORDERS / (POINTS - 1))
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_NODES, POINTS - 1))
_INTEGRATE = chebyshev.chebvander(_NODES, POINTS) @ chebyshev.chebint(_TO_SERIES, lbnd=-1) / 2
_INTEGRATE[0] = 0
_DERIVE = chebyshev.chebder(np.eye(POINTS))
_SHARES = (_NODES + 1) / 2


@dataclass(frozen=True)
class Panels:
    edges: tuple[float, ...]

    @cached_property
    def s(self) -> Array:
        return np.concatenate([a + (b - a) * _SHARES for a, b in pairwise(self.edges)])

    @cached_property
    def weights(self) -> Array:
        """`weights @ samples` is the integral."""
        return np.concatenate([(b - a) * _INTEGRATE[-1] for a, b in pairwise(self.edges)])

    def running_integral(self, samples: Array) -> Array:
        pieces: list[Array] = []
        for (a, b), own in self._each(samples):
            pieces.append((b - a) * (_INTEGRATE @ own) + (pieces[-1][-1] if pieces else 0))
        return np.concatenate(pieces)

    def interpolation(self, s: Array) -> Array:
        """The matrix that takes the samples to the values at `s`."""
        edges = np.array(self.edges)
        panel = np.searchsorted(edges[1:-1], s, side="right")
        x = 2 * (s - edges[panel]) / (edges[panel + 1] - edges[panel]) - 1
        angles = np.arccos(np.minimum(np.maximum(x, -1), 1))
        matrix = np.zeros((len(s), len(edges) - 1, POINTS))
        matrix[np.arange(len(s)), panel] = np.cos(angles[:, None] * _ORDERS) @ _TO_SERIES
        return matrix.reshape(len(s), -1)

    def landmarks(self, samples: Array, *, of_slope: bool) -> Array:
        """The panels' edges, and every s at which the function (or its slope) is zero."""
        found = list(self.edges)
        noise = 1e-12 * np.abs(samples).max()
        for (a, b), own in self._each(samples):
            series = (_TO_SERIES @ own).tolist()
            while series and abs(series[-1]) <= noise:
                series.pop()
            if of_slope:
                series = (
                    (_DERIVE[: len(series) - 1, : len(series)] @ series).tolist() if series else []
                )
            roots = _roots(series)
            inside = [x.real for x in roots if abs(x.imag) < 1e-9 and abs(x.real) < 1 - 1e-12]
            found += [a + (b - a) * (x + 1) / 2 for x in inside]
        return np.array(sorted(found))

    def _each(self, samples: Array) -> Iterator[tuple[tuple[float, float], Array]]:
        for panel, ends in enumerate(pairwise(self.edges)):
            yield ends, samples[panel * POINTS : (panel + 1) * POINTS]


def _roots(series: list[float]) -> list[complex]:
    """Most moments are straight lines or parabolas, which need no eigenvalues."""
    if len(series) < 3:
        return [-series[0] / series[1]] if len(series) == 2 else []
    if len(series) > 3:
        return list(chebyshev.chebroots(series))
    a, b, c = 2 * series[2], series[1], series[0] - series[2]
    q = -(b + math.copysign(1, b) * cmath.sqrt(b * b - 4 * a * c)) / 2
    return [q / a, c / q] if q else [0]


def panels_for(axis: Axis, profiles: Sequence[Profile]) -> Panels:
    quarter_turns = max(1, math.ceil(axis.length * axis.curvature / (math.pi / 2) - 1e-9))
    even = _even_panels(axis.length, quarter_turns)
    curved = [profile for profile in profiles if profile.function]
    if not curved:
        return even
    edges, pending = [0.0], list(pairwise(even.edges))[::-1]
    peaks = np.zeros(len(curved))
    while pending:
        a, b = pending.pop()
        samples = np.array([p.at(a + (b - a) * _SHARES, axis.length) for p in curved])
        peaks = np.maximum(peaks, np.abs(samples).max(axis=1))
        tails = np.abs(samples @ _TO_SERIES[-3:].T).max(axis=1)
        if (tails * (b - a) <= 1e-11 * peaks * axis.length).all():
            edges.append(b)
        else:
            pending += [((a + b) / 2, b), (a, (a + b) / 2)]
        if len(edges) + len(pending) > MAX_PANELS:
            raise StructureError(
                "a load varies too sharply with s to be integrated",
                "Put a node where it jumps, and load each member separately.",
            )
    return Panels(tuple(edges))


@lru_cache(maxsize=512)
def _even_panels(length: float, count: int) -> Panels:
    return Panels(tuple(length * n / count for n in range(count + 1)))
