"""Gauss-Lobatto points for the loads on a member."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.polynomial import Legendre

from generator.mechanics.structure import Array, Axis, Profile

_ORDER = 12
_LEGENDRE = Legendre.basis(_ORDER - 1)
_ROOTS = np.array([-1, *_LEGENDRE.deriv().roots().real, 1])
_SHARES = (_ROOTS + 1) / 2
_WEIGHTS = 1 / (_ORDER * (_ORDER - 1) * _LEGENDRE(_ROOTS) ** 2)
_MAX_PIECES = 2000


def breaks(axis: Axis, profiles: Sequence[Profile]) -> list[float]:
    """Values of s between which one rule integrates every load."""
    curved = [profile for profile in profiles if profile.function]
    count = max(3 if curved else 1, math.ceil(axis.length * axis.curvature))
    edges = {axis.length * n / count for n in range(count + 1)}
    for profile in curved:
        pending = list(pairwise(sorted(edges)))
        peak = 0.0
        while pending and len(edges) < _MAX_PIECES:
            a, b = pending.pop()
            middle = a + 0.47 * (b - a)  # off centre, so that errors cannot cancel by symmetry
            s, weights = points([a, middle, b], b)
            values = profile.at(s, axis.length)
            peak = max(peak, np.abs(values).max())
            whole = (b - a) * _WEIGHTS @ profile.at(a + (b - a) * _SHARES, axis.length)
            if abs(whole - weights @ values) > 1e-12 * peak * axis.length:
                edges.add(middle)
                pending += [(a, middle), (middle, b)]
    return sorted(edges)


def points(edges: Sequence[float], end: float) -> tuple[Array, Array]:
    """Points and weights for the integral from the first edge to `end`."""
    pieces = [(a, min(b, end) - a) for a, b in pairwise(edges) if a <= end]
    return (
        np.concatenate([start + width * _SHARES for start, width in pieces]),
        np.concatenate([width * _WEIGHTS for _, width in pieces]),
    )
