"""How far from the key an answer may lie. All in exact arithmetic, with the edge included."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from notation.errors import UnitloadError
from notation.numbers import machine_number
from notation.quantities import parse_amount
from notation.units import Unit

_DIGITS = re.compile(
    r"(\d{1,2})\s*(?:(s\.?\s?f\.?|sig\w*\.? fig\w*\.?|figures?)|d\.?\s?p\.?|decimal places?)"
)
_REMEDY = "Write a tolerance like 2%, 0.05 mm, 3 sf or 2 dp."


@dataclass(frozen=True)
class Tolerance:
    """An absolute `amount` is in the part's unit; a relative one is a percentage."""

    kind: Literal["relative", "absolute", "figures", "places"]
    amount: Decimal

    def margin(self, expected: Decimal, scale: Decimal = Decimal(0)) -> Decimal:
        """The half-width of the accepted range. `scale` stands in for a key of zero."""
        size = abs(expected) or scale
        if self.kind == "absolute":
            return self.amount
        if self.kind == "places":
            return Decimal(5).scaleb(-int(self.amount) - 1)
        if self.kind == "relative" or not size:
            return size * self.amount / 100
        return Decimal(5).scaleb(size.adjusted() - int(self.amount))

    def written(self, unit: Unit) -> str:
        """Text that `parse_tolerance` reads back."""
        suffix = {"relative": "%", "figures": " sf", "places": " dp"}.get(self.kind)
        if suffix is None and unit.text == "%":
            suffix = ""
        return (
            machine_number(self.amount) + (f" {unit.text}" if suffix is None else suffix)
        ).strip()


DEFAULT_TOLERANCE = Tolerance("relative", Decimal(1))


def parse_tolerance(text: str, unit: Unit) -> Tolerance:
    """Read the tolerance of a part that is asked in `unit`."""
    text = text.strip().removeprefix("±").strip()
    if digits := _DIGITS.fullmatch(text.lower()):
        count = Decimal(digits[1])
        if count > 12 or (digits[2] and not count):
            raise UnitloadError(f"the tolerance '{text}' is out of range", "Use 1 to 12 digits.")
        return Tolerance("figures" if digits[2] else "places", count)
    try:
        amount, own = parse_amount(text)
    except UnitloadError as error:
        raise UnitloadError(f"cannot read the tolerance: {error.cause}", _REMEDY) from error
    if amount < 0:
        raise UnitloadError(f"the tolerance '{text}' is negative", _REMEDY)
    if own.plain == "%":
        if amount >= 100:
            raise UnitloadError(f"a tolerance of {text} accepts zero", "Keep it below 100%.")
        return Tolerance("relative", amount)
    if not own.factors and (not amount or unit.plain in ("", "%")):
        return Tolerance("absolute", amount)
    if not own.factors:
        raise UnitloadError(
            f"the tolerance '{text}' could be a share or an amount",
            f"Write {machine_number(amount * 100)}% or {text} {unit.text}.",
        )
    if own.dimension != unit.dimension:
        raise UnitloadError(
            f"the tolerance '{text}' is {own.dimension}, but the answer is {unit.dimension}",
            _REMEDY,
        )
    return Tolerance("absolute", own.converted(amount, unit))
