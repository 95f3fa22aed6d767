"""SymPy's sparse polynomials, with negative powers and square roots, and with every step counted.

A square root is a generator whose square is known, so its power is always 0 or 1.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from generator.working.closed_forms.effort import Allowance, NoClosedForm
from notation.expressions import Expression

Poly = Any  # SymPy has no type annotations
Monomial = tuple[int, ...]
Factors = dict[Poly, int]

MAX_GENERATORS = 20
MAX_TERMS = 120
MAX_BITS = 96
_FACTOR_TERMS, _FACTOR_GENERATORS, _FACTOR_DEGREE, _FACTOR_BITS = 24, 5, 8, 32


@lru_cache
def _ring(size: int) -> Any:
    return PolyRing([f"g{n}" for n in range(size)], QQ)


RING = _ring(MAX_GENERATORS)


@dataclass(frozen=True)
class Generator:
    """`value` is its worth in one draw, which settles signs. `rank` is its place in a product."""

    tree: Expression | None
    value: float
    rank: tuple[int, int]
    square: Poly | None = None


@dataclass(eq=False)
class Algebra:
    allowance: Allowance
    generators: list[Generator] = field(default_factory=list)
    roots: list[int] = field(default_factory=list)
    _named: dict[Hashable, Poly] = field(default_factory=dict)
    _factored: dict[Poly, Factors] = field(default_factory=dict)
    _norms: dict[Poly, tuple[Poly, Poly]] = field(default_factory=dict)

    def generator(self, key: Hashable, make: Callable[[], Generator]) -> Poly:
        if key not in self._named:
            made, index = make(), len(self.generators)
            if index == MAX_GENERATORS:
                raise NoClosedForm
            self.generators.append(made)
            self.roots += [index] if made.square else []
            self._named[key] = RING.gens[index]
        return self._named[key]

    def value(self, poly: Poly) -> float:
        return math.fsum(
            float(c) * math.prod(g.value**n for g, n in zip(self.generators, m, strict=False) if n)
            for m, c in poly.items()
        )

    def times(self, left: Poly, right: Poly) -> Poly:
        self.allowance.spend(2 + len(left) * len(right))
        product = left * right
        for index in reversed(self.roots):
            if squared := {m: c for m, c in product.items() if m[index] > 1}:
                lowered = {
                    (*m[:index], m[index] - 2, *m[index + 1 :]): c for m, c in squared.items()
                }
                square = self.generators[index].square
                product += self.times(RING.dtype(lowered), square) - RING.dtype(squared)
        if len(product) > MAX_TERMS or _bits(product) > MAX_BITS:
            raise NoClosedForm
        return product

    def expanded(self, poly: Poly, factors: Factors) -> Poly:
        for factor, power in factors.items():
            for _ in range(power):
                poly = self.times(poly, factor)
        return poly

    def quotient(self, poly: Poly, factor: Poly) -> Poly | None:
        """None unless the division is exact."""
        if not self.has_roots(factor):
            return self._plain_quotient(poly, factor)
        conjugate, norm = self.norm(factor)
        lead, rest = split(norm)
        found = self._plain_quotient(self.times(poly, conjugate), rest)
        return found and self.times(found, reciprocal(lead))

    def has_roots(self, poly: Poly) -> bool:
        return any(m[index] for index in self.roots for m in poly)

    def norm(self, poly: Poly) -> tuple[Poly, Poly]:
        """A multiplier that clears it of roots, and the product."""
        if poly not in self._norms:
            conjugate, norm = RING.one, poly
            for index in reversed(self.roots):
                if any(m[index] for m in norm):
                    other = RING.dtype({m: -c if m[index] else c for m, c in norm.items()})
                    conjugate, norm = self.times(conjugate, other), self.times(norm, other)
            if not norm:
                raise NoClosedForm
            self._norms[poly] = conjugate, norm
        return self._norms[poly]

    def factored(self, poly: Poly) -> tuple[Poly, Factors]:
        """One term, and the sums that multiply it. A large sum is left whole."""
        lead, rest = split(poly)
        if rest not in self._factored:
            self._factored[rest] = self._factors(rest) if len(rest) > 1 else {}
        return lead, dict(self._factored[rest])

    def _factors(self, poly: Poly) -> Factors:
        columns = {n: column for n, column in enumerate(zip(*poly, strict=True)) if any(column)}
        prime = any(sum(column) == 1 for column in columns.values())
        large = len(poly) > _FACTOR_TERMS or len(columns) > _FACTOR_GENERATORS
        if prime or large or max(map(sum, poly)) > _FACTOR_DEGREE or _bits(poly) > _FACTOR_BITS:
            return {poly: 1}
        self.allowance.spend(40 * len(poly) * len(columns) ** 2)
        small = _ring(len(columns)).dtype(
            {tuple(m[n] for n in columns): c for m, c in poly.items()}
        )

        def widened(monomial: Monomial) -> Monomial:
            powers = dict(zip(columns, monomial, strict=True))
            return tuple(powers.get(n, 0) for n in range(MAX_GENERATORS))

        return {
            split(RING.dtype({widened(m): c for m, c in factor.items()}))[1]: power
            for factor, power in small.factor_list()[1]
        }

    def _plain_quotient(self, poly: Poly, factor: Poly) -> Poly | None:
        """Long division that stops at the first term which will not go."""
        if len(poly) < 2 <= len(factor):
            return None
        self.allowance.spend(len(poly))
        floor = tuple(map(min, zip(*poly, strict=True)))
        leading, found = max(factor), RING.zero
        while poly:
            top = max(poly)
            step = RING.monomial_ldiv(top, leading)
            if RING.monomial_div(step, floor) is None:
                return None
            self.allowance.spend(2 + len(factor) + len(poly) // 8)
            found[step] = poly[top] / factor[leading]
            poly = poly - factor.mul_term((step, found[step]))
        return found


def split(poly: Poly) -> tuple[Poly, Poly]:
    """What all its terms share, and the rest, which has whole numbers and a positive first term."""
    shared = tuple(map(min, zip(*poly, strict=True)))
    content = poly.content() * (1 if poly[max(poly)] > 0 else -1)
    rest = {RING.monomial_ldiv(m, shared): c / content for m, c in poly.items()}
    return RING.dtype({shared: content}), RING.dtype(rest)


def reciprocal(term: Poly) -> Poly:
    """Of a single term with no root in it."""
    return RING.dtype({tuple(-n for n in m): 1 / c for m, c in term.items()})


def _bits(poly: Poly) -> int:
    return max(
        (int(abs(c.numerator) | c.denominator).bit_length() for c in poly.values()), default=0
    )
