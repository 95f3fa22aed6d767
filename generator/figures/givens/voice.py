"""Values as a figure may print them: a number where the student is told it, or else a symbol."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from generator.figures.drafting.phrases import maths
from generator.figures.givens.algebra import (
    Product,
    Terms,
    are_same_size,
    difference,
    latex_term,
    terms_of,
)
from generator.questions.case import Case
from generator.questions.printing import amount_in, unit_of
from generator.questions.question import Layout, Question
from generator.render.document import Maths
from notation.dimensions import LENGTH, NUMBER, Dimension
from notation.evaluation import FUNCTIONS
from notation.expressions import Call, Expression, Name, Unary, walk
from notation.numbers import KEY_FIGURES
from notation.units import Unit, parse_unit

SAME = 1e-9


@dataclass(frozen=True, eq=False)
class _Secrets:
    names: frozenset[str]
    lets: Mapping[str, Terms]  # those that are secret only for what they are made of
    answers: tuple[Terms, ...] = ()  # formulas that parts ask for, in params alone
    written_out: Mapping[str, Terms] | None = None


@dataclass(frozen=True, eq=False)
class Voice:
    case: Case
    secrets: _Secrets

    @staticmethod
    def to_student(case: Case, *, values: bool = True) -> Voice:
        return Voice(case, _secrets(case.question, case.layout, True, values))

    @staticmethod
    def to_marker(case: Case) -> Voice:
        """Answers may be shown. A hidden param is still only a guess, so it keeps its symbol."""
        return Voice(case, _secrets(case.question, case.layout, False, True))

    @property
    def length_unit(self) -> Unit:
        return self.case.layout.units.usual(LENGTH)

    def is_secret(self, *nodes: Expression) -> bool:
        secrets = self.secrets
        if not secrets.names and not secrets.answers:
            return False
        return any(_standing(secrets, node) != "told" for node in nodes)

    def is_asked(self, node: Expression) -> bool:
        """Whether a part asks for this very formula, so that even its symbols would tell."""
        return _standing(self.secrets, node) == "asked"

    def size(self, node: Expression, value: float, dimension: Dimension, letter: str) -> Maths:
        """The size of `value`, which `node` gives. `letter` stands for what cannot be written."""
        if not self.is_secret(node):
            unit, whole = _unit(self.case.question, self.case.layout, node, dimension)
            digits = self.case.values[whole] if whole else ""
            return amount(abs(value), unit, KEY_FIGURES if 6 < len(str(digits)) < 14 else None)
        if self.is_asked(node):
            return maths(letter)
        if "s" in names_in(node) and "s" not in self.case.layout.dimensions:
            return self._multiple(node, value, dimension, letter)
        unit, _ = _unit(self.case.question, self.case.layout, node, dimension)
        return self._symbolic(terms_of(node, self.secrets.lets), value, unit)

    def distance(self, start: Expression, end: Expression, value: float) -> Maths:
        """The size of the difference between two coordinates, which is `value`."""
        if not self.is_secret(start, end):
            return amount(abs(value), self.length_unit)
        if self.is_asked(start) or self.is_asked(end):
            return maths("?")
        lets = self.secrets.lets
        terms = difference(terms_of(end, lets), terms_of(start, lets))
        return self._symbolic(terms, value, self.length_unit)

    def term(self, product: Product, number: float) -> Maths:
        """In symbols, but for pure numbers that the student is told: k*EI is 2EI."""
        kept = []
        for node, power in product:
            name = node.text if isinstance(node, Name) else ""
            if self.case.layout.dimensions.get(name) == NUMBER and not self.is_secret(node):
                number *= self.case.named(name) ** power
            else:
                kept.append((node, power))
        return _term(self.case.question, tuple(kept), round(number, 12))

    def _symbolic(self, terms: Terms, value: float, unit: Unit) -> Maths:
        """What is told is added up into one number: 6 m − a."""
        sign, told, pieces = math.copysign(1, value), 0.0, []
        for product, number in terms.items():
            if self.is_secret(*(node for node, _ in product)):
                pieces.append((number * sign < 0, self.term(product, number).latex))
            else:
                told += sign * number * math.prod(self.case.evaluate(n) ** p for n, p in product)
        if abs(told) > SAME * abs(value) or not pieces:
            pieces.append((told < 0, amount(abs(told), unit).latex))
        pieces.sort(key=lambda piece: piece[0])
        return maths("".join("+-"[less] + latex for less, latex in pieces).removeprefix("+"))

    def _multiple(self, node: Expression, value: float, dimension: Dimension, letter: str) -> Maths:
        """A point on a load that varies, as a multiple of the one name that sets its size."""
        dimensions = self.case.layout.dimensions
        alike = [name for name in names_in(node) if dimensions.get(name) == dimension]
        if len(alike) != 1 or not self.case.named(alike[0]):
            return maths(letter)
        return self.term(((Name(alike[0]), 1),), value / self.case.named(alike[0]))


def amount(value: float, unit: Unit, figures: int | None = None) -> Maths:
    """`value` is in SI."""
    return _amount(float(f"{value:.13g}"), unit, figures)


def degrees(angle: float) -> Maths:
    return amount(round(abs(angle), 11), parse_unit("deg"), 4)


@lru_cache(maxsize=4096)
def _amount(value: float, unit: Unit, figures: int | None) -> Maths:
    return amount_in(value, unit, figures).maths


@lru_cache(maxsize=1024)
def _term(question: Question, product: Product, number: float) -> Maths:
    return maths(latex_term(product, number, question.symbol))


@lru_cache(maxsize=4096)
def names_in(node: Expression) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n.text for n in walk(node) if isinstance(n, Name)))


@lru_cache(maxsize=4096)
def _unit(
    question: Question, layout: Layout, node: Expression, dimension: Dimension
) -> tuple[Unit, str]:
    """The unit to print it in, and the param that it is, if it is one."""
    bare = _unsigned(node)
    whole = bare.text if isinstance(bare, Name) and bare.text in question.params else ""
    alike = (name for name in names_in(node) if layout.dimensions.get(name) == dimension)
    units = (unit_of(question, layout, Name(name)) for name in alike)
    usual = parse_unit("rad") if dimension == NUMBER else layout.units.usual(dimension)
    return next((unit for unit in units if unit.factors), usual), whole


@lru_cache(maxsize=4096)
def _standing(secrets: _Secrets, node: Expression) -> str:
    if secrets.names.intersection(names_in(node)):
        return "secret"
    terms = terms_of(node, secrets.written_out) if secrets.answers else {}
    return "asked" if any(are_same_size(terms, a) for a in secrets.answers) else "told"


@lru_cache(maxsize=256)
def _secrets(question: Question, layout: Layout, examined: bool, values: bool) -> _Secrets:
    if not values:
        return _Secrets(frozenset(layout.dimensions), {})
    written_out: dict[str, Terms] = {}
    for name, formula in layout.lets.items():
        written_out[name] = terms_of(formula.tree, written_out)
    asked = [_unsigned(p.answer.tree) for p in question.parts if p.answer and examined]
    # A multiple of one param is no secret: the student needs that param, and it tells all.
    answers = tuple(t for node in asked if not _is_one_name(t := terms_of(node, written_out)))
    names = {name for name, param in question.params.items() if param.hidden}
    lets: dict[str, Terms] = {}
    for name, formula in layout.lets.items():
        own = (terms_of(Name(name)), written_out[name])
        if any(are_same_size(own[0], terms_of(node)) for node in asked) or any(
            are_same_size(own[1], answer) for answer in answers
        ):
            names.add(name)
        elif names.intersection(names_in(formula.tree)):
            names.add(name)
            lets[name] = terms_of(formula.tree, lets)
    possible = tuple(answer for answer in answers if not _is_solved_for(answer))
    return _Secrets(frozenset(names), lets, possible, written_out)


def _unsigned(node: Expression) -> Expression:
    if isinstance(node, Unary):
        return _unsigned(node.operand)
    if isinstance(node, Call) and node.function == "abs":
        return _unsigned(node.arguments[0])
    return node


def _is_one_name(terms: Terms) -> bool:
    factors = [factor for product in terms for factor in product]
    return len(terms) == 1 and all(isinstance(n, Name) and len(factors) == 1 for n, _ in factors)


def _is_solved_for(terms: Terms) -> bool:
    """Whether it needs the structure or another part, so that no given can be the same."""
    calls = (n for product in terms for f, _ in product for n in walk(f) if isinstance(n, Call))
    return any(call.function not in FUNCTIONS for call in calls)
