"""Physical dimensions. Angles are pure numbers, and temperatures are differences."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

# Force stands where SI has mass, so that errors and derived units read as an engineer's do.
BASES = ("force", "length", "time", "temperature", "current", "substance")
BASE_SYMBOLS = ("N", "m", "s", "K", "A", "mol")

Power = int | Fraction


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Power, ...] = (0,) * len(BASES)

    @staticmethod
    def of(**powers: Power) -> Dimension:
        return Dimension(tuple(_whole(powers.get(base, 0)) for base in BASES))

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: Power) -> Dimension:
        return Dimension(tuple(_whole(own * power) for own in self.powers))

    def __str__(self) -> str:
        if self in _NAMES:
            return _NAMES[self]
        factors = zip(BASES, self.powers, strict=True)
        return " × ".join(b if p == 1 else f"{b}^{p}" for b, p in factors if p)


def _whole(power: Power) -> Power:
    return int(power) if power.denominator == 1 else power


NUMBER = Dimension()
FORCE = Dimension.of(force=1)
LENGTH = Dimension.of(length=1)
TEMPERATURE = Dimension.of(temperature=1)
MOMENT = FORCE * LENGTH
LINE_LOAD = FORCE / LENGTH
STRESS = FORCE / LENGTH**2
FLEXURAL_STIFFNESS = FORCE * LENGTH**2

_NAMES = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    TEMPERATURE: "a temperature",
    MOMENT: "a moment or energy",
    LINE_LOAD: "a force per length",
    STRESS: "a stress",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    Dimension.of(time=1): "a time",
    Dimension.of(force=1, length=-1, time=2): "a mass",
}
