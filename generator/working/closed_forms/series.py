"""Functions along a member: sums of sⁿ, sⁿ cos ks and sⁿ sin ks, which integrate by rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact, Operand, constant, total
from generator.working.closed_forms.functions import cos_sin, square_root
from generator.working.closed_forms.polynomials import Algebra


class Wave(NamedTuple):
    power: int
    rate: Exact  # k, which is 0 for a plain power
    sine: bool = False


Term = tuple[Wave, Exact]


@dataclass(frozen=True, eq=False)
class Series:
    algebra: Algebra
    terms: dict[Wave, Exact]

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: Series) -> Series:
        return gathered(self.algebra, (*self.terms.items(), *other.terms.items()))

    def __neg__(self) -> Series:
        return Series(self.algebra, {wave: -size for wave, size in self.terms.items()})

    def __sub__(self, other: Series) -> Series:
        return self + -other

    def __mul__(self, other: Series | Operand) -> Series:
        if not isinstance(other, Series):
            return gathered(self.algebra, ((w, size * other) for w, size in self.terms.items()))
        pairs = ((a, b) for a in self.terms.items() for b in other.terms.items())
        return gathered(self.algebra, (term for pair in pairs for term in _product(*pair)))

    def at(self, s: Exact) -> Exact:
        return total(
            self.algebra,
            (size * s**w.power * cos_sin(w.rate * s)[w.sine] for w, size in self.terms.items()),
        )

    def slope(self) -> Series:
        def terms() -> Iterator[Term]:
            for (power, rate, sine), size in self.terms.items():
                yield Wave(power - 1, rate, sine), size * power
                yield Wave(power, rate, not sine), size * rate * (1 if sine else -1)

        return gathered(self.algebra, terms())

    def integral(self) -> Series:
        """From 0."""
        found = gathered(self.algebra, (t for term in self.terms.items() for t in _integral(*term)))
        start = (size for wave, size in found.terms.items() if not (wave.power or wave.sine))
        return found - polynomial(total(self.algebra, start))

    def coefficients(self) -> list[Exact]:
        """Of a polynomial, from the constant upwards."""
        if any(wave.rate for wave in self.terms):
            raise NoClosedForm
        sizes = {wave.power: size for wave, size in self.terms.items()}
        return [sizes.get(n, constant(self.algebra, 0)) for n in range(max(sizes, default=0) + 1)]


def gathered(algebra: Algebra, terms: Iterable[Term]) -> Series:
    found: dict[Wave, Exact] = {}
    for wave, size in terms:
        algebra.allowance.spend(1)
        if wave.rate and wave.rate.value < 0:
            wave, size = wave._replace(rate=-wave.rate), -size if wave.sine else size
        if size and (wave.rate or not wave.sine):
            found[wave] = found[wave] + size if wave in found else size
    return Series(algebra, {wave: size for wave, size in found.items() if size})


def polynomial(*coefficients: Exact) -> Series:
    algebra = coefficients[0].algebra
    zero = constant(algebra, 0)
    return Series(algebra, {Wave(n, zero): size for n, size in enumerate(coefficients) if size})


def waves(cos: Exact, sin: Exact, rate: Exact) -> tuple[Series, Series]:
    """The cosine and sine of an angle that starts with these, and grows at this rate."""
    even, odd = Wave(0, rate), Wave(0, rate, sine=True)
    return (
        gathered(rate.algebra, [(even, cos), (odd, -sin)]),
        gathered(rate.algebra, [(even, sin), (odd, cos)]),
    )


def root_near(coefficients: list[Exact], value: float) -> Exact:
    """Of a polynomial that is at most a quadratic, once any root at 0 is taken out."""
    while coefficients and not coefficients[0]:
        coefficients = coefficients[1:]
    if len(coefficients) == 2:
        return -coefficients[0] / coefficients[1]
    if len(coefficients) != 3:
        raise NoClosedForm
    middle = -coefficients[1] / coefficients[2] / 2
    spread = square_root(middle * middle - coefficients[0] / coefficients[2])
    return middle + spread if value > middle.value else middle - spread


def _product(first: Term, second: Term) -> Iterator[Term]:
    (a, size), (b, other) = first, second
    power, size = a.power + b.power, size * other
    if not (a.rate and b.rate):
        yield Wave(power, a.rate or b.rate, a.sine or b.sine), size
        return
    half, sine = size * Fraction(1, 2), a.sine != b.sine
    yield Wave(power, a.rate + b.rate, sine), -half if a.sine and b.sine else half
    yield Wave(power, a.rate - b.rate, sine), -half if b.sine and not a.sine else half


def _integral(wave: Wave, size: Exact) -> Iterator[Term]:
    power, rate, sine = wave
    if not rate:
        yield Wave(power + 1, rate), size / (power + 1)
        return
    size = (-size if sine else size) / rate
    yield Wave(power, rate, not sine), size
    if power:
        yield from _integral(Wave(power - 1, rate, not sine), size * -power)
