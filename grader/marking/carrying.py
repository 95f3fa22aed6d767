"""Follow-through: what a part's answer would be, given the student's own earlier answers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice, product

from grader.key import Expected, Part
from notation.evaluation import Constants, evaluate
from notation.expressions import Call, ExpressionError, parse, word
from notation.numbers import to_decimal
from notation.polynomials import POLYNOMIAL_FUNCTIONS

_MAX_COMBINATIONS = 32
_PART = re.compile(r"\bpart\s*\(\s*([^()\s]+)\s*\)")


@dataclass(frozen=True, slots=True)
class Earlier:
    """An earlier part, with values in SI."""

    label: str
    key: float
    own: tuple[float, ...]  # what the student may have gone on with; the key, if nothing is carried
    in_review: bool


@dataclass(frozen=True, slots=True)
class Target:
    value: Decimal  # in the part's unit
    sources: tuple[str, ...]  # the labels of the answers that were carried


def targets(part: Part, expected: Expected, earlier: Mapping[str, Earlier]) -> Iterator[Target]:
    for formula in expected.formulas:
        ids = _needs(formula)
        if not all(id_ in earlier for id_ in ids):
            continue
        needed = [earlier[id_] for id_ in ids]
        for values in islice(product(*(each.own for each in needed)), _MAX_COMBINATIONS):
            sources = tuple(
                e.label for e, value in zip(needed, values, strict=True) if value != e.key
            )
            if not sources:
                continue
            try:
                result = evaluate(parse(formula), _Answers(dict(zip(ids, values, strict=True))))
            except ExpressionError:
                continue  # the student's values lead nowhere: the root of a negative, say
            yield Target(to_decimal(result / part.unit.scale), sources)


def awaited(expected: Expected, earlier: Mapping[str, Earlier]) -> list[str]:
    """The labels of the answers in review that this part depends on."""
    waiting = {id_: each.label for id_, each in earlier.items() if each.in_review}
    needed = _needs(" ".join(expected.formulas)) if waiting else []
    return [label for id_, label in waiting.items() if id_ in needed]


def _needs(formula: str) -> list[str]:
    return list(dict.fromkeys(_PART.findall(formula)))


@dataclass(frozen=True)
class _Answers:
    values: Mapping[str, float]

    def name(self, name: str) -> float:
        return Constants({}).name(name)

    def call(self, call: Call) -> float:
        try:
            if call.function == "part":
                return self.values[word(call.arguments[0]) or ""]
            arguments = (evaluate(argument, self) for argument in call.arguments)
            return POLYNOMIAL_FUNCTIONS[call.function](*arguments)
        except (LookupError, ValueError, ArithmeticError, TypeError) as error:
            raise ExpressionError(f"{call.function} has no value here") from error
