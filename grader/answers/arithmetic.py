"""The number or sum at the start of an answer, in every way that it can be taken.

This grammar is looser than a setter's: products may be implied, and it never fails on a doubt.
"""

from __future__ import annotations

import math
import re
from decimal import Context, Decimal, DecimalException, localcontext
from typing import NamedTuple

from grader.answers.entry import DecimalMark, Unreadable
from grader.answers.numerals import NUMERAL, Doubt, count_figures, numeral_value
from notation.evaluation import FUNCTIONS
from notation.quantities import MAX_EXPONENT

MAX_DEPTH = 20
PI = Decimal("3.14159265358979323846264338327950288")
NOT_A_NUMBER = "It is not a number, with or without a unit."

_CONTEXT = Context(prec=40, Emax=4 * MAX_EXPONENT, Emin=-4 * MAX_EXPONENT)
_OUT_OF_RANGE = f"It has a power of ten beyond ±{MAX_EXPONENT}."
_NO_VALUE = "The arithmetic has no finite, real value."

_WORD = r"(?:√|sqrt|root|sin|cos|tan|pi(?![a-z]))"
_OPERAND = rf"(?:[-+] ?)?(?:[\d(]|[.,]\d|{_WORD})"


def _token(pattern: str) -> re.Pattern[str]:
    return re.compile(f" ?(?:{pattern})", re.I)


_SIGN = _token(r"([-+])")
_ADD = _token(rf"([-+])(?= ?(?![-+]){_OPERAND})")
_MULTIPLY = _token(rf"([*x·/])(?= ?{_OPERAND})")
_IMPLIED = _token(rf"(?={_WORD}|\( ?[-+]?(?:[\d(.]|{_WORD})|(?<= )10 ?(?:\^|\*\*))")
_AFTER_BRACKET = re.compile(r"(?<=[)i])(?=\d)")
_TIMES_POWER_OF_TEN = _token(r"[*x·] ?(?=10 ?(?:\^|\*\*))")
_RAISE = _token(r"\^|\*\*")
_OPEN, _CLOSE = _token(r"\("), _token(r"\)")
_PI = _token(r"pi(?![a-z])")
_ROOT = _token(r"√|sqrt|root")
_CIRCULAR = _token(r"(sin|cos|tan)")
_DEGREES = _token(r"°|deg(?:rees?)?\b")
_NUMERAL = _token(f"({NUMERAL.pattern})")
# A short cut: a numeral that none of the patterns below could take further.
_PLAIN = _token(r"(\d+(?:\.(?:\d\d?|\d{4,}))?)(?=$|[/^)+]| [a-df-wyz]|[*x]10\^)")
_MIXED = _token(r"(\d+) (\d{1,3}) ?/ ?(\d{1,3})(?![\d.,^])")
_RAISED_POINT = _token(r"(\d+)·(?!10 ?[\^*])(\d+)(?![.,]?\d)")
_POINT_AS_TIMES = _token(r"(\d+[.,]\d+)\.10\^([-+]?\d+)")
_EXPONENT = _token(r"e ?(?:([-+]?) ?(\d+)|\(([-+]?)(\d+)\))(?![.,]?\d)")
_LOST_POWER = _token(
    r"(?:[*x·] ?10(?: ?e|(?=[-+1-9])| (?=[-+]?\d))|e\^)\(?([-+]?\d\d?)\)?(?![.,]?\d| ?\^)"
)
_LITERAL = _token(
    rf"[-+]? ?({NUMERAL.pattern}) ?(?:e ?[-+]?\d+|[*x·] ?10 ?(?:\^|\*\*) ?\(?[-+]?\d+\)?)?"
)


class Sum(NamedTuple):
    value: Decimal
    rest: str  # the text that follows it
    figures: int | None
    likely: bool


def read_sums(text: str, mark: DecimalMark | None) -> list[Sum]:
    """The plainest reading comes first."""
    found, faults = [], []
    ways: list[frozenset[Doubt]] = [frozenset()]
    for way in ways:
        parser = _Parser(text, mark, way)
        try:
            found.append(parser.whole())
        except Unreadable as fault:
            faults.append(str(fault))
        ways += [way | {doubt} for doubt in parser.met if way | {doubt} not in ways]
    if not any(each.likely for each in found):
        raise Unreadable(faults[0])
    return found


class _Parser:
    def __init__(self, text: str, mark: DecimalMark | None, way: frozenset[Doubt]) -> None:
        self.text, self.mark, self.way = text, mark, way
        self.at = 0
        self.depth = 0
        self.met: list[Doubt] = []

    def ask(self, doubt: Doubt) -> bool:
        if doubt not in self.met:
            self.met.append(doubt)
        return doubt in self.way

    def take(self, token: re.Pattern[str], doubt: Doubt | None = None) -> re.Match[str] | None:
        found = token.match(self.text, self.at)
        if found is None or (doubt and not self.ask(doubt)):
            return None
        self.at = found.end()
        return found

    def whole(self) -> Sum:
        try:
            with localcontext(_CONTEXT):
                value = self.sum()
        except (DecimalException, OverflowError) as error:
            raise Unreadable(_NO_VALUE) from error
        literal = _LITERAL.fullmatch(self.text, 0, self.at)
        figures = count_figures(literal[1]) if literal else None
        likely = Doubt.UNUSUAL_SEPARATOR not in self.way
        return Sum(_in_range(value), self.text[self.at :].strip(), figures, likely)

    def sum(self) -> Decimal:
        value = self.product()
        while sign := self.take(_ADD):
            value += self.product() * (-1 if sign[1] == "-" else 1)
        return value

    def product(self) -> Decimal:
        value = self.signed()
        while True:
            if self.take(_IMPLIED) or self.take(_AFTER_BRACKET):
                value *= self.power()
            elif operator := self.take(_MULTIPLY):
                value = value / self.divisor() if operator[1] == "/" else value * self.signed()
            else:
                return value

    def divisor(self) -> Decimal:
        value = self.signed()
        while self.take(_IMPLIED, Doubt.DIVISOR) or self.take(_TIMES_POWER_OF_TEN, Doubt.DIVISOR):
            value *= self.power()
        return value

    def signed(self) -> Decimal:
        sign = self.take(_SIGN)
        return self.power().copy_negate() if sign and sign[1] == "-" else self.power()

    def power(self) -> Decimal:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable("Its brackets or powers go too deep.")
        value = self.atom()
        if self.take(_RAISE):
            exponent = self.signed()
            if abs(exponent) > MAX_EXPONENT:
                raise Unreadable(_OUT_OF_RANGE)
            value = _in_range(value**exponent)
        self.depth -= 1
        return value

    def atom(self) -> Decimal:
        if plain := self.take(_PLAIN):
            return Decimal(plain[1])
        if self.take(_OPEN):
            return self.closed(self.sum())
        if self.take(_PI):
            return PI
        if self.take(_ROOT):
            return (self.atom() if _OPEN.match(self.text, self.at) else self.power()).sqrt()
        if function := self.take(_CIRCULAR):
            return Decimal(f"{FUNCTIONS[function[1].lower()](self.angle()):.15g}")
        return self.number()

    def closed(self, value: Decimal) -> Decimal:
        if not self.take(_CLOSE):
            raise Unreadable("A bracket is not closed, or holds more than numbers.")
        return value

    def angle(self) -> float:
        start, bracket = self.at, self.take(_OPEN)
        value = self.sum() if bracket else self.number()
        degrees = bool(self.take(_DEGREES))
        if bracket:
            self.closed(value)
        radians = not degrees and ("pi" in self.text[start : self.at] or self.ask(Doubt.RADIANS))
        return float(_in_range(value)) if radians else math.radians(_in_range(value))

    def number(self) -> Decimal:
        if mixed := self.take(_MIXED):
            whole, above, below = map(Decimal, mixed.groups())
            if above >= below:
                raise Unreadable("It is neither one number nor a whole number and a fraction.")
            return whole + above / below
        if old_style := self.take(_POINT_AS_TIMES):
            return _scaled(numeral_value(old_style[1], self.mark, self.ask), old_style[2])
        if raised := self.take(_RAISED_POINT, Doubt.RAISED_POINT):
            value = Decimal(f"{raised[1]}.{raised[2]}")
        elif numeral := self.take(_NUMERAL):
            value = numeral_value(numeral[1], self.mark, self.ask)
        else:
            raise Unreadable(NOT_A_NUMBER)
        if exponent := self.take(_EXPONENT):
            return _scaled(value, "".join(filter(None, exponent.groups())))
        if lost := self.take(_LOST_POWER, Doubt.POWER_OF_TEN):
            return _scaled(value, lost[1])
        if (natural := _LOST_POWER.match(self.text, self.at)) and "^" in natural[0]:
            self.at = natural.end()
            return value * Decimal(natural[1]).exp()
        return value


def _scaled(value: Decimal, exponent: str) -> Decimal:
    if abs(int(exponent)) > MAX_EXPONENT:
        raise Unreadable(_OUT_OF_RANGE)
    return value.scaleb(int(exponent))


def _in_range(value: Decimal) -> Decimal:
    if not value.is_finite():
        raise Unreadable(_NO_VALUE)
    if value and abs(value.adjusted()) > MAX_EXPONENT:
        raise Unreadable(_OUT_OF_RANGE)
    return value
