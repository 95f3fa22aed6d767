"""A number with its unit: as a setter writes it, and as a page prints it."""

from __future__ import annotations

import re
from decimal import Decimal

from notation.errors import UnitloadError
from notation.numbers import KEY_FIGURES, latex_number, plain_number
from notation.units import Unit, parse_unit

MAX_EXPONENT = 100

_AMOUNT = re.compile(
    r"([-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:[eE][-+]?\d{1,3})?)(?![\d.,])\s*(.*)", re.S
)


def parse_amount(text: str) -> tuple[Decimal, Unit]:
    """Read a setter's `0.05 mm` or `2.4e6`. Students' answers are the grader's to read."""
    match = _AMOUNT.fullmatch(text.strip().replace("−", "-"))
    if match is None or re.match(r"(?!1\s*/)\d|[_/]\d|[x×*]\s*10", match[2]):
        raise UnitloadError(
            f"'{text}' is not a plain number",
            "Write it like 12500, 2.5 or 2.3e-5: a decimal point, and no spaces or commas.",
        )
    number = Decimal(match[1])
    if abs(number.adjusted()) > MAX_EXPONENT:
        raise UnitloadError(
            f"'{text}' is out of range", f"Keep powers of ten within ±{MAX_EXPONENT}."
        )
    return number, parse_unit(match[2])


def plain_amount(value: float | Decimal, unit: Unit, figures: int = KEY_FIGURES) -> str:
    """`value` is in `unit`."""
    space = "" if unit.plain in ("", "°", "%") else " "
    return plain_number(value, figures) + space + unit.plain


def latex_amount(value: float | Decimal, unit: Unit, figures: int = KEY_FIGURES) -> str:
    """`value` is in `unit`. For maths mode."""
    space = "" if unit.plain in ("", "°", "%") else r"\,"
    return latex_number(value, figures) + space + unit.latex
