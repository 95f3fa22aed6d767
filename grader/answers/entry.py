"""What a typed answer can turn out to be. These are tuples because a class makes so many."""

from __future__ import annotations

from decimal import Decimal
from typing import Literal, NamedTuple

from notation.quantities import plain_amount
from notation.units import NO_UNIT, Unit

DecimalMark = Literal["point", "comma"]


class Unreadable(Exception):
    """Its one argument is a sentence that says why, fit for the student and for the marker."""


class Reading(NamedTuple):
    """One way of taking a typed number."""

    number: Decimal
    unit: Unit | None = None  # as typed
    figures: int | None = None  # significant figures, unless it was arithmetic
    likely: bool = True  # an unlikely reading never earns a mark; it only prevents a silent zero

    def echo(self, asked: Unit = NO_UNIT) -> str:
        return plain_amount(self.number, self.unit or asked, min(max(self.figures or 0, 6), 12))


class Entry(NamedTuple):
    """Blank, unreadable (`fault` says why), or read in one or more ways, the likeliest first."""

    readings: tuple[Reading, ...] = ()
    letters: tuple[str, ...] = ()  # the readings of a choice
    fault: str = ""
    may_be_zero: bool = False  # a blank such as "none"

    def perhaps_in(self, unit: Unit) -> Entry:
        """The same, allowing that a bare number may have been meant in `unit`."""
        bare = (reading for reading in self.readings if reading.unit is None)
        others = tuple(reading._replace(unit=unit, likely=False) for reading in bare)
        return self._replace(readings=self.readings + others)

    def surely_in(self, unit: Unit) -> Entry:
        readings = tuple(each._replace(unit=each.unit or unit) for each in self.readings)
        return self._replace(readings=readings)


BLANK = Entry()
