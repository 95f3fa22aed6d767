"""A number with its unit, once labels and directions have been taken off."""

from __future__ import annotations

import re
from decimal import Decimal

from grader.answers.arithmetic import read_sums
from grader.answers.entry import DecimalMark, Reading, Unreadable
from grader.answers.spellings import read_units
from grader.answers.tidying import SEVERAL
from notation.units import Unit

RANGE = "It gives a range or a limit, not one value."

_PLAIN = r"\d+(?:[.,]\d+)?"
_END = r"(?= ?[^\d\s.,*/^+(·x√-]| ?$)(?! ?(?:pi|sqrt|sin|cos|tan))"
_DASHED = re.compile(rf"-?({_PLAIN}) ?- ?(-?)({_PLAIN}){_END}")
_SLASHED = re.compile(rf"(-?\d+(?:[.,]\d+|\d+)) ?/ ?(-?\d+(?:[.,]\d+|\d+)){_END}")
_BESIDE = re.compile(rf"(-?{_PLAIN}) ?\( ?(-?{_PLAIN}) ?\){_END}")
_HYPHENATED_FRACTION = re.compile(r"(-?\d+)- ?(\d+/\d+(?![\d.,]).*)")
_BRACKETED = re.compile(r"\((\d[\d., ]*)\)((?: ?[^\W\d].*)?)")
_RESTATED = re.compile(r"(.*[^\W\d].*?) \((?:i\.e\. |or |= ?|~ ?)?([-+]?[\d.].*[^\d.)]\d?)\)")
_FEET_AND_INCHES = re.compile(
    r"""(-?)(\d+) ?(?:'|ft\.?|feet|foot)[- ]*(\d[\d./ ]*?) ?(?:"|''|in\.?|inch(?:es)?)"""
)
_DEGREES_AND_MINUTES = re.compile(r"""(-?)(\d+) ?° ?([\d.]+) ?'(?: ?([\d.]+) ?(?:"|''))?""")


def read_amount(text: str, asked: Unit, mark: DecimalMark | None) -> list[Reading]:
    def read(piece: str) -> list[Reading]:
        return _sum_and_unit(piece, asked, mark)

    if found := _FEET_AND_INCHES.fullmatch(text):
        return read(f"{found[1]}(12*{found[2]}+{found[3]}) in")
    if found := _DEGREES_AND_MINUTES.fullmatch(text):
        return read(f"{found[1]}({found[2]}+{found[3]}/60+{found[4] or 0}/3600) °")
    if found := _HYPHENATED_FRACTION.fullmatch(text):
        return read(f"{found[1]} {found[2]}") + read(text)
    if found := _BRACKETED.fullmatch(text):  # an accountant's minus
        return read(text) + read(f"-{text}")
    if (found := _RESTATED.fullmatch(text)) and (both := _restated(found, asked, mark)):
        return both
    if (found := _DASHED.match(text)) and (found[2] or _size(found[3]) > _size(found[1]) * 4 / 5):
        raise Unreadable(RANGE)
    found = _SLASHED.match(text)
    if (found and _are_alike(found[1], found[2])) or (found := _BESIDE.match(text)):  # a hedge?
        sides = [r for side in found.groups() for r in read(side + text[found.end() :])]
        return read(text) + [side._replace(likely=False) for side in sides]
    return read(text)


def _size(plain: str) -> Decimal:
    return abs(Decimal(plain.replace(",", ".")))


def _are_alike(first: str, second: str) -> bool:
    return _size(first) / 2 < _size(second) < _size(first) * 2


def _restated(found: re.Match[str], asked: Unit, mark: DecimalMark | None) -> list[Reading]:
    """Both halves of "0.0125 rad (0.716°)"."""
    try:
        both = _sum_and_unit(found[1], asked, mark) + _sum_and_unit(found[2], asked, mark)
    except Unreadable:
        return []
    return both if all(reading.unit for reading in both) else []


def _sum_and_unit(text: str, asked: Unit, mark: DecimalMark | None) -> list[Reading]:
    if re.match(r"0x[\da-f]", text):
        raise Unreadable("It is not a decimal number.")
    readings, faults = [], []
    for each in read_sums(text, mark):
        try:
            units = _units(each.rest, asked)
        except Unreadable as fault:
            faults.append(str(fault))
        else:
            readings += [Reading(each.value, unit, each.figures, each.likely) for unit in units]
    if not any(reading.likely for reading in readings):
        raise Unreadable(faults[0])
    return readings


def _units(rest: str, asked: Unit) -> tuple[Unit | None, ...]:
    if not rest:
        return (None,)
    try:
        return read_units(rest, asked)
    except Unreadable:
        if re.search(r"(?:\bto|\.\.+|-|~) ?-?\d", rest):
            raise Unreadable(RANGE) from None
        if re.search(r"(?:^|[ ,&])-?\d", rest):
            raise Unreadable(SEVERAL) from None
        raise
