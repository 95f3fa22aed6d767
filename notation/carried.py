"""The value of a follow-through formula."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from notation.evaluation import Constants, evaluate
from notation.expressions import Call, ExpressionError, parse, source
from notation.polynomials import POLYNOMIAL_FUNCTIONS


def formula_value(formula: str, part: Callable[[str], float]) -> float:
    """`part` gives an earlier answer from its id. All values are in SI."""
    return evaluate(parse(formula), _Carrying(part))


@dataclass(frozen=True)
class _Carrying:
    part: Callable[[str], float]

    def name(self, name: str) -> float:
        return Constants({}).name(name)

    def call(self, call: Call) -> float:
        if call.function == "part":
            return self.part(source(call.arguments[0]))
        try:
            return POLYNOMIAL_FUNCTIONS[call.function](*(evaluate(a, self) for a in call.arguments))
        except ValueError as error:
            raise ExpressionError(f"{source(call)} has no value") from error
