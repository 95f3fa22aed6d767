"""Reads printed LaTeX back into numbers, each with the most that rounding could have moved it.

It shares nothing with the code that writes the working, apart from the sizes of units.
"""

import re
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from notation.errors import UnitloadError
from notation.units import parse_unit

FEWEST_FIGURES = 4

_UNIT = re.compile(r"(?<=[\d}])(?:\\,)?\\mathrm\{((?:[^{}]|\{[^{}]*\})*)\}(?!_)")
_UNIT_SIGNS = {r"\,": "~", r"{}^{\circ}": "°", r"\mu{}": "µ", r"\varepsilon": "ε", r"\%": "%"}
_TOKEN = re.compile(r"«[^»]*»|\d+(?:\\,\d{3}(?!\d))*(?:\.\d+)?|\\[A-Za-z]+|\\.|\S")
_SPACING = {r"\,", r"\;", r"\!", "\\ ", r"\displaystyle"}
_SIZING = re.compile(r"\\(left|right|[bB]igg?[lr]?)$")
_GREEK = re.compile(
    r"\\(alpha|beta|gamma|[dD]elta|varepsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|[sS]igma"
    r"|tau|[pP]hi|chi|[pP]si|[oO]mega|Pi)$"
)
_FUNCTIONS = {
    **{rf"\{name}": getattr(np, name) for name in ("sin", "cos", "tan", "exp")},
    **{rf"\{name}": getattr(np, name) for name in ("arcsin", "arccos", "arctan")},
    r"\ln": np.log,
}
_ENDS = {"+", "-", ")", "]", "}", "|", ",", r"\rangle", ""}
_GAUSS = np.polynomial.legendre.leggauss(40)


class Unreadable(Exception):
    """Words, a general formula, or a symbol that has been given no value."""


@dataclass(frozen=True)
class Rounded:
    value: object
    error: object = 0.0

    def __add__(self, other):
        return Rounded(self.value + other.value, self.error + other.error)

    def __neg__(self):
        return Rounded(-self.value, self.error)

    def __mul__(self, other):
        error = abs(self.value) * other.error + abs(other.value) * self.error
        return Rounded(self.value * other.value, error + self.error * other.error)

    def through(self, function):
        with np.errstate(all="ignore"):
            value = function(np.asarray(self.value, dtype=float))
            shifts = [
                abs(function(self.value + s * self.error) - value) for s in (np.float64(-1), 1)
            ]
        return Rounded(value, np.fmax(*shifts))

    def __truediv__(self, other):
        return self * other.through(np.reciprocal)

    def agrees(self, other):
        slack = 1.01 * (self.error + other.error) + 1e-12 * abs(self.value)
        return bool(np.all(abs(self.value - other.value) <= slack))


def _marked_unit(match):
    """A unit that follows a number becomes one token."""
    text = match[1]
    for sign, plain in _UNIT_SIGNS.items():
        text = text.replace(sign, plain)
    text = text.replace(r"\Omega", "Ω").replace("{", "").replace("}", "")
    try:
        parse_unit(text.replace("~", " "))
    except UnitloadError:
        return match[0]
    return f"«{text}»"


def tokens_of(latex):
    found = _TOKEN.findall(_UNIT.sub(_marked_unit, latex))
    return [token for token in found if token not in _SPACING and not _SIZING.match(token)]


def name_of(latex):
    """What a lone symbol is looked up by, or None for anything else."""
    reader = Reader(latex, {}, None)
    try:
        name = reader.symbol()
    except Unreadable:
        return None
    return None if reader.peek() else name


def value_of(latex, symbols, unit_size):
    """`unit_size` gives a unit's size in the consistent units of the working."""
    reader = Reader(latex, symbols, unit_size)
    value = reader.sum()
    if reader.peek():
        raise Unreadable(latex)
    return value


class Reader:
    def __init__(self, latex, symbols, unit_size):
        self.tokens = tokens_of(latex) if isinstance(latex, str) else latex
        self.at, self.symbols, self.unit_size = 0, symbols, unit_size

    def peek(self, ahead=0):
        return self.tokens[self.at + ahead] if self.at + ahead < len(self.tokens) else ""

    def take(self, *wanted):
        token = self.peek()
        if not token or (wanted and token not in wanted):
            raise Unreadable(token)
        self.at += 1
        return token

    def group(self, opening="{", closing="}"):
        """The tokens inside the next bracket, or else the next token."""
        if self.peek() != opening:
            return [self.take()]
        start, depth = self.at, 0
        while depth := depth + {opening: 1, closing: -1}.get(self.take(), 0):
            pass
        return self.tokens[start + 1 : self.at - 1]

    def inner(self, tokens, symbols=None):
        return value_of(tokens, self.symbols | (symbols or {}), self.unit_size)

    def sum(self):
        total = Rounded(0.0) if self.peek() in ("+", "-") else self.product()
        while self.peek() in ("+", "-"):
            total += self.product() if self.take() == "+" else -self.product()
        return total

    def product(self):
        total = self.power()
        while self.peek() not in _ENDS:
            if self.peek() == "/":
                self.take()
                total /= self.power()
            else:
                self.at += self.peek() in (r"\times", r"\cdot")
                total *= self.power()
        return total

    def power(self):
        base = self.atom()
        if self.peek() != "^":
            return base
        self.take()
        exponent = self.inner(self.group()).value
        return base.through(lambda value: value**exponent)

    def atom(self):
        token = self.peek()
        if token[:1].isdigit():
            return self.number()
        if token in ("(", "["):
            return self.bracket()
        if token.startswith("«"):
            return Rounded(self.unit_size(parse_unit(self.take()[1:-1].replace("~", " "))))
        if token == "{":
            return self.inner(self.group())
        if token not in _SPECIAL and token not in _FUNCTIONS:
            return self.looked_up()
        self.take()
        if token in _FUNCTIONS:
            return self.function(_FUNCTIONS[token])
        return _SPECIAL[token](self)

    def number(self):
        number = Decimal(self.take().replace("\\,", ""))
        figures = max(FEWEST_FIGURES, len(number.normalize().as_tuple().digits))
        is_base = number == 10 and self.peek() == "^"
        error = 0.5 * 10.0 ** (number.adjusted() + 1 - figures) if number and not is_base else 0.0
        return Rounded(float(number), error)

    def bracket(self):
        inside = self.group(*("()" if self.peek() == "(" else "[]"))
        if self.peek() != "_":
            return self.inner(inside)
        low, high = ({"x": limit, "s": limit} for limit in self.limits())
        return self.inner(inside, high) + -self.inner(inside, low)

    def limits(self):
        self.take("_")
        low = self.inner(self.group())
        self.take("^")
        return low, self.inner(self.group())

    def integral(self):
        low, high = self.limits()
        start = self.at
        while not (self.take() == "d" and self.peek() in ("x", "s", r"\theta", r"\phi")):
            pass
        body, variable = self.tokens[start : self.at - 1], self.take()
        half = (high.value - low.value) / 2
        points = np.append(low.value + half * (1 + _GAUSS[0]), [low.value, high.value])
        own = self.inner(body, {variable: Rounded(points)}) + Rounded(0 * points, 0 * points)
        edges = abs(own.value[-2]) * low.error + abs(own.value[-1]) * high.error
        weights = half * _GAUSS[1]
        return Rounded(weights @ own.value[:-2], abs(weights) @ own.error[:-2] + edges)

    def function(self, function):
        exponent = 1
        if self.peek() == "^":
            self.take()
            exponent = self.inner(self.group()).value
        argument = self.bracket() if self.peek() == "(" else self.atom()
        return argument.through(function).through(lambda value: value**exponent)

    def extreme(self, choose):
        reader = Reader(self.group("(", ")"), self.symbols, self.unit_size)
        values = [reader.sum()]
        while reader.peek():
            reader.take(",")
            values.append(reader.sum())
        return choose(values, key=lambda rounded: rounded.value)

    def enclosed(self, closing):
        value = self.sum()
        self.take(closing)
        return value

    def column_sum(self):
        """A sum that a table has worked out."""
        start, depth = self.at, 0
        while self.peek() and (depth or self.peek() not in _ENDS):
            depth += {"{": 1, "}": -1}.get(self.take(), 0)
        return self.known(r"\sum" + "".join(self.tokens[start : self.at]))

    def symbol(self):
        token = self.take()
        if token in (r"\mathrm", r"\hat", r"\tilde", r"\bar", r"\text"):
            name = f"{token}{{{''.join(self.group())}}}"
        elif _GREEK.match(token) or (token.isalpha() and len(token) == 1):
            name = token
        else:
            raise Unreadable(token)
        if name + self.peek() in ("EI", "EA", "GJ", "GA", r"\DeltaT"):
            name += self.take()
        if self.peek() == "_":
            self.take()
            name += f"_{{{''.join(self.group())}}}"
            if "mathrm" in name and self.peek() == "(" and self.peek(2) == ")":
                name += "".join(self.take() for _ in range(3))
        while self.peek() == "'":
            name += self.take()
        return name

    def looked_up(self):
        return self.known(self.symbol())

    def known(self, name):
        if name not in self.symbols:
            raise Unreadable(name)
        return self.symbols[name]


def _fraction(reader):
    return reader.inner(reader.group()) / reader.inner(reader.group())


def _braced(reader):
    value = reader.inner(reader.group())
    reader.take("_")
    reader.group()
    return value


_SPECIAL = {
    r"\pi": lambda _: Rounded(np.pi),
    r"\frac": _fraction,
    r"\tfrac": _fraction,
    r"\dfrac": _fraction,
    r"\sqrt": lambda reader: reader.inner(reader.group()).through(np.sqrt),
    r"\underbrace": _braced,
    r"\int": Reader.integral,
    r"\sum": Reader.column_sum,
    r"\min": lambda reader: reader.extreme(min),
    r"\max": lambda reader: reader.extreme(max),
    "|": lambda reader: reader.enclosed("|").through(abs),
    r"\langle": lambda reader: reader.enclosed(r"\rangle").through(lambda v: np.maximum(v, 0)),
}
