"""Units as students write them: in words, in any case, and with inch marks."""

from __future__ import annotations

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product

from grader.answers.arithmetic import PI
from grader.answers.entry import Unreadable
from notation.dimensions import FORCE, LENGTH, NUMBER, TEMPERATURE
from notation.units import Unit, UnitError, parse_unit

_MAX_SPELLINGS = 32
_ANGLES = ("rad", "°", "rev", "rpm")
_US_SYMBOLS = {"kip", "ft", "in", "lb", "klf"}
# What a word may be when its capitals are ignored. Nobody means megametres or millipascals.
_FORCES = ("N", "kN", "MN", "GN", "mN", "kip", "kips", "lb", "lbs", "lbf")
_LENGTHS = ("m", "mm", "cm", "km", "in", "ft")
_OTHERS = ("Pa", "kPa", "MPa", "GPa", "J", "kJ", "MJ", "mJ", "W", "kW", "Hz", "kHz", "°C", "°F")
_SYMBOLS = (
    *_FORCES,
    *_LENGTHS,
    *_OTHERS,
    *(f"{force} {length}" for force, length in product(_FORCES, _LENGTHS) if force != "mN"),
    *(f"{length} {force}" for length, force in product(_LENGTHS, _FORCES) if force != "mN"),
)
_BY_LETTERS: dict[str, list[str]] = {}
for _symbol in _SYMBOLS:
    _BY_LETTERS.setdefault(_symbol.replace(" ", "").lower(), []).append(_symbol)

_WORD = re.compile(r"(°?[^\W\d_]+)")
_PHRASES = [
    (re.compile(pattern, re.I), plain)
    for pattern, plain in (
        (r"^\((.*)\)$|^[*·] ?(.*)", r"\1\2"),
        (r"\"|''", " in "),
        (r"'", " ft "),
        (r"\b(in|ft|lb|lbs|sq|cu|deg)\.(?![a-z])", r"\1"),
        (r"\b(kilo|mega|giga|milli|micro|centi)[- ]", r"\1"),
        (r"\bk (?=n|pa\b)", "k"),
        (r"(?:°|\bdeg(?:ree)?s?) ?(?:c|celsius|centigrade)\b|\bcentigrade\b", "°C"),
        (r"(?:°|\bdeg(?:ree)?s?) ?(?:f|fahrenheit)\b", "°F"),
        (r"(?:°|\bdeg(?:ree)?s?) ?(?:k|kelvins?)\b", "K"),
        (r"^([CF]) ?°$|^o([CF])$", r"°\1\2"),
        (r"\bmicrons?\b", "µm"),
        (r"\bper ?cent\b", "%"),
        (r"\b(?:square|sq) ?([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu) ([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r"\bper\b", "/"),
        (r" x ", " "),
        (r"\b(\w*newton)(?=\w*met[er]{2})", r"\1 "),
    )
]


@lru_cache(maxsize=4096)
def read_units(text: str, asked: Unit) -> tuple[Unit, ...]:
    """What `text` may be. A unit that is spelt rightly and is of the kind asked is just that."""
    plain = _plain(text, asked)
    exact = _known(plain)
    if _has(asked, _ANGLES) and text in ("'", '"', "''"):
        raise Unreadable("Minutes and seconds of arc need their degrees in front.")
    if exact and not asked.factors and exact.dimension == NUMBER and _has(exact, _ANGLES):
        raise Unreadable("It gives an angle where a pure number is asked.")
    if exact and exact.dimension == asked.dimension:
        return (exact,)
    others = [unit for spelling in _spellings(plain) if (unit := _known(spelling))]
    fitting = {unit.size: unit for unit in others if unit.dimension == asked.dimension}
    if fitting:
        return (*([exact] if exact else []), *fitting.values())
    unit = exact or next(iter(others), None)
    if unit is None or _ends_in_a_remark(plain, unit):
        raise Unreadable(f"'{text}' after the number is not a known unit.")
    return (unit,)


def convert(number: Decimal, unit: Unit, asked: Unit) -> Decimal | None:
    """Exact wherever the result can be; None for a unit of another kind."""
    ratio = _ratio(unit, asked)
    if ratio is None:
        return None
    return number if ratio == (1, 1) else number * ratio[0] / ratio[1]


@lru_cache(maxsize=4096)
def _ratio(unit: Unit, asked: Unit) -> tuple[int, int] | None:
    if unit.dimension != asked.dimension:
        return None
    if unit.dimension == NUMBER and _has(asked, _ANGLES) and _has(unit, ("%", "ε")):
        return None
    ratio = unit.size / asked.size
    # A hertz is a whole turn each second, although a radian counts as a pure number.
    if _has(unit, ("Hz",)) and _has(asked, _ANGLES):
        ratio *= 2 * Fraction(PI)
    elif _has(asked, ("Hz",)) and _has(unit, _ANGLES):
        ratio /= 2 * Fraction(PI)
    return ratio.as_integer_ratio()


def _has(unit: Unit, endings: tuple[str, ...]) -> bool:
    return any(symbol.endswith(endings) for symbol, _ in unit.factors)


def _plain(text: str, asked: Unit) -> str:
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    text = text.strip()
    symbols = {symbol for symbol, _ in asked.factors}
    if symbols & {"K", "°C", "°F"}:
        text = re.sub(r"(?<![\w°])([cf])\b", lambda m: f"°{m[1].upper()}", text, flags=re.I)
        text = re.sub(r"\bk\b", "K", text)
        if asked.dimension == TEMPERATURE and re.fullmatch(r"°|deg(ree)?s?", text, re.I):
            return asked.text
    elif symbols & _US_SYMBOLS:
        text = re.sub(r"\b[kK](?=ft\b|in\b|\b)", "kip ", text).strip()
    return text


def _known(text: str) -> Unit | None:
    if not text or re.search(r"[^\W\d] \(?\d|\d\d|^1$", text):  # "5 kN 2" is no square
        return None
    try:
        unit = parse_unit(text)
    except UnitError:
        return None
    return unit if all(-4 <= power <= 6 for _, power in unit.factors) else None


def _spellings(text: str) -> list[str]:
    pieces = _WORD.split(text)
    choices = [
        _BY_LETTERS.get(piece.lower(), [piece.lower()] if len(piece) > 2 else [piece])
        if place % 2
        else [piece]
        for place, piece in enumerate(pieces)
    ]
    return ["".join(choice) for choice in islice(product(*choices), _MAX_SPELLINGS)]


def _ends_in_a_remark(text: str, unit: Unit) -> bool:
    """In "5 kN min" and "5 kN A", the last word is hardly minutes or amperes."""
    if re.fullmatch(r"[A-IL-MO-VX-Zhlt]|min", text):
        return True
    if " " not in text and "(" not in text:
        return False
    symbol, power = unit.factors[-1]
    last = parse_unit(symbol).dimension
    repeated = symbol in dict(unit.factors[:-1]) or text.endswith((" in", " N"))
    return power > 0 and (last not in (FORCE, LENGTH) or repeated)
