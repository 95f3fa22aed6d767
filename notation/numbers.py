"""Rounding and printing numbers."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

KEY_FIGURES = 12

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LEVEL = "0123456789-+"
_LOWER = str.maketrans(_RAISED, _LEVEL)
_RAISE = str.maketrans(_LEVEL, _RAISED)
_SUPERSCRIPTS = re.compile(f"[{_RAISED}]+")


def superscript(power: int) -> str:
    return str(power).translate(_RAISE)


def lower_superscripts(text: str) -> str:
    """10³ becomes 10^3. Do this before NFKC, which would make it 103."""
    return _SUPERSCRIPTS.sub(lambda run: "^" + run[0].translate(_LOWER), text)


def to_decimal(value: float | Decimal, figures: int = KEY_FIGURES) -> Decimal:
    """Round as a person would: halves go up, and binary round-off does not tip them."""
    exact = value if isinstance(value, Decimal) else Decimal(f"{value:.{KEY_FIGURES}g}")
    return _context(figures).normalize(exact) if exact else Decimal(0)


def rounded(value: float, figures: int) -> float:
    return float(to_decimal(value, figures))


def machine_number(value: float | Decimal, figures: int = KEY_FIGURES) -> str:
    """For files: plain digits, with an exponent only when the number is very large or small."""
    number = to_decimal(value, figures)
    return format(number, "f" if -10 < number.adjusted() < 16 else "e")


@lru_cache(maxsize=8192)
def plain_number(value: float | Decimal, figures: int = KEY_FIGURES) -> str:
    """For people: −36.5, 12 500, 23×10⁻⁶."""
    digits, power = _split(value, figures)
    text = _grouped(digits, "\u202f").replace("-", "−")
    return f"{text}×10{superscript(power)}" if power else text


@lru_cache(maxsize=8192)
def latex_number(value: float | Decimal, figures: int = KEY_FIGURES) -> str:
    """The same for maths mode."""
    digits, power = _split(value, figures)
    text = _grouped(digits, r"\,")
    return rf"{text}\times 10^{{{power}}}" if power else text


@lru_cache
def _context(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP)


def _split(value: float | Decimal, figures: int) -> tuple[str, int]:
    """The digits, and a power of ten that is a multiple of three."""
    number = to_decimal(value, figures)
    size = number.adjusted()
    power = 0 if -5 < size < 6 else size - size % 3
    return format(number.scaleb(-power), "f"), power


def _grouped(digits: str, space: str) -> str:
    whole, point, fraction = digits.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", space)
    return whole + point + fraction
