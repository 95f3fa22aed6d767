"""Functions along a beam as short sums: powers of x, or sines and cosines on an arc."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from generator.mechanics.panels import Panels
from generator.mechanics.structure import Array
from generator.working.pen import Pen, added, bracketed, power, product, times
from generator.working.spans import Span

_EXACT = 1e-9
_MOST_DEGREE = 8
_MOST_CANCELLING = 3000  # with enough large terms, any function fits


class Wave(NamedTuple):
    """position^degree, times the sine or cosine of `rate` × position if it has a `function`."""

    degree: int = 0
    function: str = ""
    rate: float = 1.0

    def at(self, position: Array | float) -> Array:
        value = position**self.degree
        if self.function:
            value = value * (np.sin if self.function == "sin" else np.cos)(self.rate * position)
        return np.asarray(value)

    def written(self, position: str, pen: Pen) -> str:
        """`position` is the variable, or a number in brackets."""
        text = power(position, self.degree)
        if not self.function:
            return text
        angle = times(pen.number(self.rate), position)
        return rf"{text}\{self.function}{' ' + angle if angle == position else f'({angle})'}"


ONE, COS, SIN = Wave(), Wave(0, "cos"), Wave(0, "sin")
_POWERS = tuple(map(Wave, range(_MOST_DEGREE)))


@dataclass(frozen=True)
class Curve:
    """In the units of the working. One that is not `exact` has no short form, and no terms."""

    terms: tuple[tuple[Wave, float], ...]
    exact: bool = True

    def __bool__(self) -> bool:
        return bool(self.terms) or not self.exact

    @property
    def constant(self) -> float | None:
        if self.exact and all(wave == ONE for wave, _ in self.terms):
            return sum(value for _, value in self.terms)
        return None

    def size_at(self, position: Array | float) -> Array:
        """What it would come to if its terms did not cancel."""
        return np.asarray(sum(np.abs(value * wave.at(position)) for wave, value in self.terms))

    def slope(self) -> Curve:
        found: dict[Wave, float] = {}
        for wave, value in self.terms:
            pieces = [(wave._replace(degree=wave.degree - 1), value * wave.degree)]
            if wave.function:
                other, sign = ("cos", 1) if wave.function == "sin" else ("sin", -1)
                pieces.append((wave._replace(function=other), sign * value * wave.rate))
            for piece, share in pieces:
                total = found.get(piece, 0.0) + share
                found[piece] = total if abs(total) > _EXACT * abs(share) else 0.0
        return Curve(tuple(pair for pair in found.items() if pair[1]), self.exact)

    def written(self, variable: str, pen: Pen, *, ratios: bool = False) -> str:
        """`ratios` prints thirds as fractions, which suits a unit load."""
        number: Callable[[float], str] = pen.ratio if ratios else pen.number
        values, terms = dict(self.terms), []
        if ONE in values and math.isclose(values[ONE], -values.get(COS, 0.0), rel_tol=_EXACT):
            values.pop(COS)
            terms.append(times(number(values.pop(ONE)), rf"(1 - \cos {variable})"))
        terms += [times(number(v), wave.written(variable, pen)) for wave, v in values.items()]
        return added(terms)

    def substituted(self, position: str, pen: Pen) -> str:
        """With a number in place of the variable."""
        plain = position if position.replace(".", "").isdigit() else bracketed(position)
        terms = []
        for wave, value in self.terms:
            factor = wave.written(bracketed(position) if wave.function else plain, pen)
            terms.append(product(pen.number(value), factor) if factor else pen.number(value))
        return added(terms)


def fitted(span: Span, panels: Panels, samples: Array) -> Curve:
    """The shortest usual form that passes through the samples."""
    size = float(np.abs(samples).max())
    if not size:
        return Curve(())
    edges = tuple(round(edge / panels.edges[-1], 13) for edge in panels.edges)
    reach = span.extent if span.is_arc else 1.0
    unit = span.extent / reach
    for waves in _forms(span.is_arc):
        design, inverse = _fitting(waves, edges, reach, span.backwards)
        values = inverse @ samples
        is_plausible = len(waves) <= 4 or np.abs(values).max() < _MOST_CANCELLING * size
        if is_plausible and np.abs(design @ values - samples).max() <= _EXACT * size:
            kept = zip(waves, values.tolist(), strict=True)
            return Curve(
                tuple(
                    (w._replace(rate=w.rate / unit) if w.function else w, v / unit**w.degree)
                    for w, v in kept
                    if abs(v) > 10 * _EXACT * size
                )
            )
    return Curve((), exact=False)


def _forms(is_arc: bool) -> Iterator[tuple[Wave, ...]]:
    if is_arc:
        first = (ONE, COS, SIN)
        growing = (Wave(1), Wave(1, "cos"), Wave(1, "sin"))
        double = (Wave(0, "cos", 2), Wave(0, "sin", 2))
        yield from (first, first + growing[:1], first + growing[1:], first + growing)
        yield first + growing[1:] + (Wave(2, "cos"), Wave(2, "sin"))
        yield from (first + double, first + growing + double)
        yield first + growing + (Wave(2), Wave(2, "cos"), Wave(2, "sin"))
        return
    for degree in (3, 5):
        yield _POWERS[: degree + 1]
    for rate in (math.pi, math.pi / 2, 2 * math.pi, 3 * math.pi):
        yield ONE, Wave(1), Wave(2), Wave(0, "sin", rate), Wave(0, "cos", rate)
    yield _POWERS


@lru_cache(maxsize=256)
def _fitting(
    waves: tuple[Wave, ...], edges: tuple[float, ...], reach: float, backwards: bool
) -> tuple[Array, Array]:
    shares = Panels(edges).s
    design = np.column_stack([w.at(reach * (1 - shares if backwards else shares)) for w in waves])
    return design, np.asarray(np.linalg.pinv(design), dtype=float)
