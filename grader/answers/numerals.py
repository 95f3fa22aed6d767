"""One run of digits: which of its marks is the decimal mark, and which group thousands."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal
from enum import Enum, auto

from grader.answers.entry import DecimalMark, Unreadable


class Doubt(Enum):
    """A point at which text can be taken in a second way."""

    SEPARATOR = auto()  # 2,750
    UNUSUAL_SEPARATOR = auto()  # 2.750 for 2750
    DIVISOR = auto()  # 1/2pi
    POWER_OF_TEN = auto()  # 4.2x103, 4.2x10-3, 4.2x10e3, 4.2e^3
    RAISED_POINT = auto()  # 27·5
    RADIANS = auto()  # sin(30)


Ask = Callable[[Doubt], bool]  # whether to take the second way

NUMERAL = re.compile(
    r"(?:[1-9]\d{0,2}(?:(?: \d{3})+|(?:'\d{3})+)(?![\d/])|\d+|(?=[.,]\d))"
    r"(?:[.,]\d{3}(?: \d{3})*(?: \d{1,3})(?![\d.,/])|(?:[.,]\d+)+|\.(?!\.))?"
)
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})"
    r"(?:(?!(?P=mark))[.,](?P<fraction>\d+))?"
)


def numeral_value(text: str, mark: DecimalMark | None, ask: Ask) -> Decimal:
    """The value of text that `NUMERAL` matched."""
    if found := _ONE_GROUP.fullmatch(text):
        groups = _is_grouping(found[1], mark, ask)
        return Decimal(text.replace(found[1], "" if groups else "."))
    digits = text.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") < 2:
        return Decimal(digits.replace(",", "."))
    if grouped := _GROUPED.fullmatch(text):
        return Decimal(re.sub("[.,]", "", grouped["whole"]) + "." + (grouped["fraction"] or ""))
    raise Unreadable(f"The points and commas in {text} do not make one number.")


def _is_grouping(separator: str, mark: DecimalMark | None, ask: Ask) -> bool:
    if separator == ",":
        return ask(Doubt.SEPARATOR) if mark is None else mark == "point"
    # Calculators show a point everywhere, so even a class that writes commas may type one.
    return mark != "point" and ask(Doubt.UNUSUAL_SEPARATOR) != (mark == "comma")


def count_figures(text: str) -> int:
    """Zeros at the end of a whole number are taken not to count."""
    digits = text.replace(".", "") if "." in text else text if "," in text else text.rstrip("0 '")
    return len((digits if digits.isdigit() else re.sub(r"\D", "", digits)).lstrip("0"))
