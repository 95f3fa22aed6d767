"""Printing numbers, sums and products in the question's consistent units."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from generator.questions.unit_system import UnitSystem
from notation.dimensions import NUMBER, Dimension
from notation.numbers import latex_number
from notation.quantities import latex_amount
from notation.symbols import upright
from notation.units import Unit

FIGURES = 4
IMPLIES = r" \quad\Rightarrow\; "
LABEL_END = r"{:} \quad "
_LARGEST_DENOMINATOR = 12


@dataclass(frozen=True)
class Pen:
    """A method that takes a dimension takes its value in SI; the others take it as printed."""

    units: UnitSystem
    figures: int = FIGURES
    _known: dict[Hashable, Unit] = field(default_factory=dict, compare=False, repr=False)

    def unit(self, dimension: Dimension) -> Unit:
        if (unit := self._known.get(dimension.powers)) is None:
            names = self.units.force, self.units.length, self.units.temperature
            unit = self._known[dimension.powers] = _consistent(*names, dimension)
        return unit

    def own(self, value: float, dimension: Dimension) -> float:
        """From SI to the consistent unit."""
        return value / self.unit(dimension).scale

    def number(self, value: float, dimension: Dimension = NUMBER) -> str:
        own = value if dimension is NUMBER else self.own(value, dimension)
        return _printed(float(own), self.figures)

    def factor(self, value: float, dimension: Dimension = NUMBER) -> str:
        """The same, in brackets if it is negative."""
        return enclosed(self.number(value, dimension))

    def amount(self, value: float, dimension: Dimension) -> str:
        """With its consistent unit."""
        return self.amount_in(value, self.unit(dimension)) if value else "0"

    def own_amount(self, value: float, dimension: Dimension) -> str:
        """The same, for a value that is in that unit already."""
        return self.amount(value * self.unit(dimension).scale, dimension)

    def amount_in(self, value: float, unit: Unit) -> str:
        """`value` is in SI."""
        return _printed(value / unit.scale, self.figures) + _after_number(unit)

    def ratio(self, value: float) -> str:
        """Thirds, sevenths and the like as fractions; anything else as a decimal."""
        if _figures_for(value, self.figures) == self.figures and abs(value) < _LARGEST_DENOMINATOR:
            for below in (3, 6, 7, 9, 11, 12):
                above = round(value * below)
                if above and abs(value * below - above) < 1e-9:
                    return rf"{'-' * (value < 0)}\tfrac{{{abs(above)}}}{{{below}}}"
            if 0 < abs(value) < 1 and _figures_for(1 / value, self.figures) > self.figures:
                return rf"{'-' * (value < 0)}\tfrac{{1}}{{{self.number(1 / abs(value))}}}"
        return self.number(value)

    def angle(self, radians: float) -> str:
        """A simple fraction of π where it is one."""
        turns = Fraction(radians / math.pi).limit_denominator(_LARGEST_DENOMINATOR)
        if not turns or abs(turns * math.pi - radians) > 1e-9:
            return self.number(radians)
        above = times(str(turns.numerator), r"\pi")
        return above if turns.denominator == 1 else f"{above}/{turns.denominator}"

    def linear(self, terms: Iterable[tuple[float, str]]) -> str:
        """Each coefficient with its symbol, which may be empty: 3x - 2y + 1."""
        return added(times(self.number(value), symbol) for value, symbol in terms if value)

    def polynomial(self, coefficients: Iterable[float], variable: str = "x") -> str:
        """From the constant upwards."""
        return self.linear((value, power(variable, n)) for n, value in enumerate(coefficients))


def _figures_for(value: float, figures: int) -> int:
    """A value that ends one figure later is printed whole."""
    return figures + bool(abs(float(f"{value:.{figures}e}") - value) <= 1e-10 * abs(value))


@lru_cache(maxsize=8192)
def _printed(value: float, figures: int) -> str:
    """No half is ever rounded, so Python's own format serves for numbers of an everyday size."""
    figures = _figures_for(value, figures)
    return f"{value:.{figures}g}" if 1e-4 <= abs(value) < 9999 else latex_number(value, figures)


@lru_cache(maxsize=256)
def _after_number(unit: Unit) -> str:
    return latex_amount(1, unit).removeprefix("1")


@lru_cache(maxsize=1024)
def _consistent(force: str, length: str, temperature: str, dimension: Dimension) -> Unit:
    return UnitSystem(force, length, temperature, {}).consistent(dimension)


def added(terms: Iterable[str]) -> str:
    """Terms that carry their own minus signs, as a sum."""
    return " + ".join(terms).replace("+ -", "- ") or "0"


def bracketed(text: str) -> str:
    return rf"\left({text}\right)" if r"\frac" in text else f"({text})"


def enclosed(number: str) -> str:
    return bracketed(number) if number.startswith("-") else number


def times(number: str, symbol: str) -> str:
    """3x, -x or 3."""
    if not symbol:
        return number
    if number in ("1", "-1"):
        return number[:-1] + symbol
    return rf"{number}\,{symbol}" if number.endswith("}") else number + symbol


def product(*numbers: str) -> str:
    first, *rest = numbers
    return r" \times ".join([first, *map(enclosed, rest)])


def squared(first: str, second: str) -> str:
    """The product of two numbers, as a square if they are the same."""
    if first != second:
        return product(first, second)
    return power(first if first.replace(".", "").isdigit() else bracketed(first), 2)


def fraction(above: str, below: str) -> str:
    """A lone minus sign goes in front."""
    if above.startswith("-") and " + " not in above and " - " not in above:
        return rf"-\frac{{{above[1:]}}}{{{below}}}"
    return rf"\frac{{{above}}}{{{below}}}"


def power(base: str, exponent: int) -> str:
    return "" if not exponent else base if exponent == 1 else f"{base}^{{{exponent}}}"


def at_joint(node: str, label: str) -> str:
    return rf"\text{{Joint }} {upright(node)}\ \ {label}"


def labelled(label: str, maths: str) -> str:
    """An equation with its name in front."""
    return label + LABEL_END + maths
