"""Reading and printing units.

We split the text into symbols ourselves; Pint only ever sees one curated symbol at a time.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from notation.dimensions import BASES, NUMBER, Dimension
from notation.errors import UnitloadError
from notation.numbers import lower_superscripts, superscript

MAX_LENGTH = 60
MAX_POWER = 12

Factors = tuple[tuple[str, int], ...]

_TOKEN = re.compile(r"\s*(?:(°?[^\W\d_]+|[°%])|(\^?\s*\(-?\d+\)|\^\s*-?\d+|-?\d+)|(\S))")
_PRODUCT_SIGNS = "*·⋅∙×.-"
_LATEX_SYMBOLS = {
    "µ": r"\mu{}",
    "°": r"{}^{\circ}",
    "Ω": r"\Omega",
    "ε": r"\varepsilon",
    "%": r"\%",
}


class UnitError(UnitloadError):
    pass


@dataclass(frozen=True)
class Unit:
    """`size` is exact, in newtons, metres, seconds, kelvins and radians."""

    text: str
    factors: Factors
    size: Fraction
    dimension: Dimension

    def __hash__(self) -> int:
        return hash(self.text)

    @cached_property
    def scale(self) -> float:
        """Multiply a value in this unit by this to get SI."""
        return float(self.size)

    @cached_property
    def plain(self) -> str:
        """As people write it: kN·m², N/mm²."""
        return self._print("·", lambda symbol, p: symbol + (superscript(p) if p != 1 else ""))

    @cached_property
    def latex(self) -> str:
        """For maths mode."""

        def factor(symbol: str, power: int) -> str:
            letters = "".join(_LATEX_SYMBOLS.get(letter, letter) for letter in symbol)
            return letters if power == 1 else f"{letters}^{{{power}}}"

        return r"\mathrm{" + self._print(r"\,", factor) + "}" if self.factors else ""

    def converted(self, number: Decimal, to: Unit) -> Decimal:
        """A number of this unit, in another of the same dimension. Exact wherever it can be."""
        ratio = self.size / to.size
        return number * ratio.numerator / ratio.denominator

    def _print(self, times: str, factor: Callable[[str, int], str]) -> str:
        above = [factor(symbol, power) for symbol, power in self.factors if power > 0]
        below = [factor(symbol, -power) for symbol, power in self.factors if power < 0]
        if not above or not below:
            return times.join(factor(symbol, power) for symbol, power in self.factors)
        divisor = below[0] if len(below) == 1 else f"({times.join(below)})"
        return f"{times.join(above)}/{divisor}"


NO_UNIT = Unit("", (), Fraction(1), NUMBER)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read `kN*m^2`, `kN·m²`, `kNm`, `N/mm2`, `1/K` or `J/(kg K)`. Empty text is no unit."""
    text = text.strip()
    if text in ("", "1"):
        return NO_UNIT
    if len(text) > MAX_LENGTH:
        raise UnitError(f"a unit has at most {MAX_LENGTH} characters", "Shorten it.")
    normal = unicodedata.normalize("NFKC", lower_superscripts(text).replace("º", "°"))
    normal = re.sub(r"^1\s*/", "/", normal.replace("**", "^").replace("−", "-"))
    tokens = _TOKEN.findall(normal)[::-1]
    factors = _product(tokens, text)
    if tokens or not factors:
        raise _unreadable(text)
    return unit_of(tuple(factors), text)


def unit_of(factors: Factors, text: str = "") -> Unit:
    """The product of known symbols, each raised to its power."""
    size, dimension = Fraction(1), NUMBER
    for symbol, power in factors:
        found = _look_up(symbol)
        if found is None or abs(power) > MAX_POWER:
            raise _unreadable(text or symbol)
        size *= found[1] ** power
        dimension *= found[2] ** power
    text = text or "*".join(s if p == 1 else f"{s}^{p}" for s, p in factors)
    return Unit(text, factors, size, dimension)


def _product(tokens: list[tuple[str, str, str]], text: str) -> list[tuple[str, int]]:
    factors: list[tuple[str, int]] = []
    sign, dangling = 1, False
    while tokens and tokens[-1][2] != ")":
        word, _, mark = tokens.pop()
        if word:
            group = _symbols(word, text)
            raised = len(group) - 1  # kNm2 squares the metre alone
        elif mark == "(":
            group, raised = _product(tokens, text), 0
            if not tokens:
                raise _unreadable(text)
            tokens.pop()
        elif mark and mark in _PRODUCT_SIGNS + "/" and not dangling and (factors or mark == "/"):
            if sign < 0 and mark == "*":
                raise UnitError(
                    f"the unit '{text}' can be read in two ways",
                    "Put what divides in brackets, as in J/(kg*K), or put it last.",
                )
            sign, dangling = (-1 if mark == "/" else sign), True
            continue
        else:
            raise _unreadable(text)
        power = int(tokens.pop()[1].strip("^() \t\n")) if tokens and tokens[-1][1] else 1
        factors += [(s, p * sign * (power if i >= raised else 1)) for i, (s, p) in enumerate(group)]
        dangling = False
    if dangling:
        raise _unreadable(text)
    return factors


def _symbols(word: str, text: str) -> list[tuple[str, int]]:
    """One symbol, or a force and a length run together."""
    if found := _look_up(word):
        return [(found[0], 1)]
    for cut in range(1, len(word)):
        first, second = _look_up(word[:cut]), _look_up(word[cut:])
        if first and second and {first[2], second[2]} == _FORCE_AND_LENGTH:
            return [(first[0], 1), (second[0], 1)]
    raise _unreadable(text)


_FORCE_AND_LENGTH = {Dimension.of(force=1), Dimension.of(length=1)}
_PREFIXED = {
    *("newton", "metre", "second", "ampere", "mole", "radian", "strain", "gram", "hertz"),
    *("litre", "pascal", "bar", "joule", "watt", "volt", "ohm", "coulomb", "farad", "henry"),
}


@lru_cache(maxsize=4096)
def _look_up(word: str) -> tuple[str, Fraction, Dimension] | None:
    """The usual symbol, the size and the dimension of one word."""
    if word in ("%", "percent"):
        return "%", Fraction(1, 100), NUMBER
    registry = _registry()
    for prefix, name, _ in sorted(registry.parse_unit_name(word)):
        if prefix and name not in _PREFIXED:
            continue
        # Ns and kNs are not plurals.
        if word.endswith("s") and len(word) < 4 and name != "second" and word != "lbs":
            continue
        size, _ = registry.get_root_units(prefix + name)
        powers = registry.get_dimensionality(prefix + name)
        dimension = Dimension.of(**{base: int(powers[f"[{base}]"]) for base in BASES})
        return registry.get_symbol(prefix + name), Fraction(size), dimension
    return None


@cache
def _registry() -> Any:
    import pint  # late, because it imports NumPy

    return pint.UnitRegistry(str(Path(__file__).with_suffix(".txt")), non_int_type=Fraction)


def _unreadable(text: str) -> UnitError:
    return UnitError(
        f"'{text}' is not a unit that Unitload knows",
        "Write units like kN, kN*m^2, N/mm^2 or 1/K. Capitals matter.",
    )
