"""Follow-through: what a part's answer would be, given the student's own earlier answers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from grader.key import Expected, Part
from notation.errors import UnitloadError
from notation.evaluation import Constants, evaluate
from notation.expressions import Call, Expression, ExpressionError, parse, word
from notation.numbers import to_decimal
from notation.polynomials import POLYNOMIAL_FUNCTIONS

_MAX_COMBINATIONS = 32
_NUMERAL = re.compile(
    r"(?<![\w.])(?<!part\()(?<!part\( )([0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?)(?![\w.])"
)
_PART = re.compile(r"\bpart\s*\(\s*([^()\s]+)\s*\)")


class Earlier(NamedTuple):
    """An earlier part, with values in SI."""

    label: str
    key: float
    own: tuple[float, ...]  # what the student may have gone on with; the key, if nothing is carried
    in_review: bool


Recall = Callable[[str], Earlier | None]  # by id; None if no such number comes earlier


class Target(NamedTuple):
    value: Decimal  # in the part's unit
    sources: tuple[str, ...]  # the labels of the answers that were carried


def targets(part: Part, expected: Expected, earlier: Recall) -> Iterator[Target]:
    for formula in expected.formulas:
        ids = _needs(formula)
        needed = [each for id_ in ids if (each := earlier(id_))]
        if len(needed) < len(ids):
            continue
        for values in islice(product(*(each.own for each in needed)), _MAX_COMBINATIONS):
            sources = [e.label for e, value in zip(needed, values, strict=True) if value != e.key]
            if not sources:
                continue
            shape, numbers = _parsed(formula)
            try:
                result = evaluate(shape, _Scope(numbers, dict(zip(ids, values, strict=True))))
            except ExpressionError:
                continue  # the student's values lead nowhere: the root of a negative, say
            yield Target(to_decimal(result / part.unit.scale), tuple(sources))


def awaited(expected: Expected, earlier: Recall) -> list[str]:
    """The labels of the answers in review that this part depends on."""
    needed = map(earlier, _needs(" ".join(expected.formulas)))
    return [each.label for each in needed if each and each.in_review]


@lru_cache(maxsize=16)
def _parsed(formula: str) -> tuple[Expression, tuple[float, ...]]:
    """A class's formulas differ only in their numbers: with those set apart, one parse serves."""
    pieces = _NUMERAL.split(formula)
    return _shape(tuple(pieces[::2])), tuple(map(float, pieces[1::2]))


@lru_cache(maxsize=4096)
def _shape(between: tuple[str, ...]) -> Expression:
    try:
        return parse(between[0] + "".join(f"_{n}{text}" for n, text in enumerate(between[1:])))
    except ExpressionError as error:
        cause = f"a follow-through formula in the key is damaged: {error.cause}"
        raise UnitloadError(cause, "Restore key.json from a copy.") from error


@lru_cache(maxsize=16)
def _needs(formula: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_PART.findall(formula)))


class _Scope(NamedTuple):
    numbers: tuple[float, ...]  # named _0, _1...
    answers: Mapping[str, float]

    def name(self, name: str) -> float:
        return self.numbers[int(name[1:])] if name[0] == "_" else Constants({}).name(name)

    def call(self, call: Call) -> float:
        try:
            if call.function == "part":
                return self.answers[word(call.arguments[0]) or ""]
            arguments = (evaluate(argument, self) for argument in call.arguments)
            return POLYNOMIAL_FUNCTIONS[call.function](*arguments)
        except (LookupError, ValueError, ArithmeticError, TypeError) as error:
            raise ExpressionError(f"{call.function} has no value here") from error
