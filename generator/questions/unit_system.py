"""The units in which derived values are printed: the question's own, wherever it has them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from notation.dimensions import BASE_SYMBOLS, FORCE, LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension
from notation.units import NO_UNIT, Unit, parse_unit, unit_of

_US_LENGTHS = ("in", "ft")


@dataclass(frozen=True)
class UnitSystem:
    force: str
    length: str
    temperature: str
    used: Mapping[Dimension, Unit]  # the first unit that the question uses for each dimension

    def consistent(self, dimension: Dimension) -> Unit:
        """Made from `force` and `length` alone, so that working in them needs no conversions."""
        if dimension == NUMBER:
            return NO_UNIT
        symbols = (self.force, self.length, BASE_SYMBOLS[2], self.temperature, *BASE_SYMBOLS[4:])
        if any(power.denominator != 1 for power in dimension.powers):
            return _fractional(dimension)
        return unit_of(
            tuple((s, int(p)) for s, p in zip(symbols, dimension.powers, strict=True) if p)
        )

    def usual(self, dimension: Dimension) -> Unit:
        """As the question itself gives such a value, or else the consistent unit."""
        if dimension in self.used and dimension != NUMBER:
            return self.used[dimension]
        if dimension == STRESS:
            return parse_unit("ksi" if self.length in _US_LENGTHS else "MPa")
        return self.consistent(dimension)

    @property
    def movement(self) -> Unit:
        return parse_unit("in" if self.length in _US_LENGTHS else "mm")


def unit_system(units: Iterable[Unit], length: Unit | None) -> UnitSystem:
    """`length` is the unit of the structure's geometry, if it has one."""
    used: dict[Dimension, Unit] = {LENGTH: length} if length else {}
    for unit in units:
        used.setdefault(unit.dimension, unit)

    def symbol(dimension: Dimension) -> str:
        ordered = [used[dimension]] if dimension in used else []
        symbols = (s for unit in (*ordered, *used.values()) for s, _ in unit.factors)
        return next((s for s in symbols if parse_unit(s).dimension == dimension), "")

    own_length = symbol(LENGTH) or "m"
    usual_force = "kip" if own_length in _US_LENGTHS else "kN" if own_length == "m" else "N"
    return UnitSystem(symbol(FORCE) or usual_force, own_length, symbol(TEMPERATURE) or "K", used)


def _fractional(dimension: Dimension) -> Unit:
    """Such as the root of a length, which has no unit that can be written."""
    return Unit("SI", (("SI", 1),), Fraction(1), dimension)
