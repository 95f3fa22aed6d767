"""Exact values: a polynomial over a product of sums. No greatest common divisor is ever sought."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.polynomials import RING, Algebra, Factors, Poly, reciprocal

MAX_POWER = 24


@dataclass(frozen=True, eq=False, slots=True)
class Exact:
    algebra: Algebra
    top: Poly
    under: Factors = field(default_factory=dict)

    @property
    def value(self) -> float:
        below = math.prod(self.algebra.value(f) ** n for f, n in self.under.items())
        return self.algebra.value(self.top) / below

    @property
    def size(self) -> int:
        return len(self.top) + sum(map(len, self.under))

    @property
    def rational(self) -> Fraction | None:
        if self.under or not self.top.is_ground:
            return None
        number = self.top.coeff(1)
        return Fraction(int(number.numerator), int(number.denominator))

    def __bool__(self) -> bool:
        return bool(self.top)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Exact) and (self.top, self.under) == (other.top, other.under)

    def __hash__(self) -> int:
        return hash(frozenset(self.top))

    def __neg__(self) -> Exact:
        return Exact(self.algebra, -self.top, self.under)

    def __abs__(self) -> Exact:
        return -self if self.value < 0 else self

    def __add__(self, addend: Operand) -> Exact:
        other = self._like(addend)
        if not (self and other):
            return self or other
        self.algebra.allowance.spend(1 + (len(self.top) + len(other.top)) // 2)
        under = self.under | {f: max(n, self.under.get(f, 0)) for f, n in other.under.items()}
        left, right = (
            self.algebra.expanded(x.top, {f: n - x.under.get(f, 0) for f, n in under.items()})
            for x in (self, other)
        )
        return self._cancelled(left + right, under)

    def __sub__(self, other: Operand) -> Exact:
        return self + -other

    def __mul__(self, multiplier: Operand) -> Exact:
        other = self._like(multiplier)
        if not (self and other):
            return other if self else self
        under = self.under | {f: n + self.under.get(f, 0) for f, n in other.under.items()}
        return self._cancelled(self.algebra.times(self.top, other.top), under)

    def __truediv__(self, divisor: Operand) -> Exact:
        return self * (divisor.inverse() if isinstance(divisor, Exact) else 1 / Fraction(divisor))

    def __pow__(self, power: int) -> Exact:
        if abs(power) > MAX_POWER:
            raise NoClosedForm
        base, result = self.inverse() if power < 0 else self, self._like(1)
        for _ in range(abs(power)):
            result *= base
        return result

    def inverse(self) -> Exact:
        if not self:
            raise NoClosedForm
        algebra = self.algebra
        lead, under = algebra.factored(self.top)
        top = algebra.expanded(RING.one, self.under)
        if algebra.has_roots(lead):
            conjugate, norm = algebra.norm(lead)
            return self._cancelled(algebra.times(top, conjugate), under) / Exact(algebra, norm)
        return self._cancelled(algebra.times(top, reciprocal(lead)), under)

    def _like(self, other: Operand) -> Exact:
        return other if isinstance(other, Exact) else constant(self.algebra, other)

    def _cancelled(self, top: Poly, under: Factors) -> Exact:
        left: Factors = {}
        for factor, power in under.items() if top else ():
            while power and (quotient := self.algebra.quotient(top, factor)) is not None:
                top, power = quotient, power - 1
            if power:
                left[factor] = power
        return Exact(self.algebra, top, left)


Operand = Exact | Fraction | int


def constant(algebra: Algebra, number: Fraction | int) -> Exact:
    return Exact(algebra, RING.ground_new(RING.domain(number.numerator, number.denominator)))


def total(algebra: Algebra, terms: Iterable[Exact]) -> Exact:
    return sum(terms, constant(algebra, 0))
