"""The value of an expression, in SI. Conditions are 1 or 0."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Protocol

from notation.expressions import (
    Binary,
    Call,
    Expression,
    ExpressionError,
    Name,
    Number,
    Unary,
    children,
    source,
    walk,
)

# A difference this much smaller than its terms is round-off.
ROUND_OFF = 1e-11


class Scope(Protocol):
    """What gives meaning to names, and to functions other than `FUNCTIONS`."""

    def name(self, name: str) -> float: ...

    def call(self, call: Call) -> float: ...


@dataclass(frozen=True)
class Constants:
    """A scope of plain values."""

    values: Mapping[str, float]

    def name(self, name: str) -> float:
        if name in self.values:
            return self.values[name]
        if name == "pi":
            return math.pi
        raise ExpressionError(f"'{name}' has no value here")

    def call(self, call: Call) -> float:
        raise ExpressionError(f"'{call.function}' is not a function here")


def _subtract(left: float, right: float) -> float:
    difference = left - right
    return 0.0 if abs(difference) < ROUND_OFF * abs(left) else difference


def _circular(function: Callable[[float], float]) -> Callable[[float], float]:
    def exact_at_right_angles(angle: float) -> float:
        value = function(angle)
        if abs(value) > 1e15:
            raise OverflowError
        return 0.0 if abs(value) < 1e-15 * abs(angle) else value

    return exact_at_right_angles


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "sin": _circular(math.sin),
    "cos": _circular(math.cos),
    "tan": _circular(math.tan),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "atan2": math.atan2,
    "exp": math.exp,
    "log": math.log,
}

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": lambda left, right: _subtract(left, -right),
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "<": lambda left, right: float(_subtract(left, right) < 0),
    "<=": lambda left, right: float(_subtract(left, right) <= 0),
    ">": lambda left, right: float(_subtract(left, right) > 0),
    ">=": lambda left, right: float(_subtract(left, right) >= 0),
    "==": lambda left, right: float(_subtract(left, right) == 0),
    "!=": lambda left, right: float(_subtract(left, right) != 0),
}


def evaluate(node: Expression, scope: Scope) -> float:
    """Raises `ExpressionError` rather than return infinity or a complex number."""
    if isinstance(node, Name):
        return scope.name(node.text)
    if isinstance(node, Number):
        return node.value if node.value < math.inf else _apply(float, node, node.value)
    if isinstance(node, Binary):
        left = evaluate(node.left, scope)
        if node.operator == "and":
            return left and evaluate(node.right, scope)
        if node.operator == "or":
            return left or evaluate(node.right, scope)
        return _apply(_OPERATORS[node.operator], node, left, evaluate(node.right, scope))
    if isinstance(node, Call):
        if node.function not in FUNCTIONS:
            return scope.call(node)
        return _apply(FUNCTIONS[node.function], node, *(evaluate(a, scope) for a in node.arguments))
    value = evaluate(node.operand, scope)
    return 0.0 - value if node.operator == "-" else float(not value)


def function_of(node: Expression, name: str, scope: Scope) -> Callable[[float], float]:
    """An arithmetic expression as a function of one name. All the rest is worked out once."""
    if Name(name) not in walk(node):
        value = evaluate(node, scope)
        return lambda _: value
    if isinstance(node, Name | Number):
        return float
    first, *others = (function_of(child, name, scope) for child in children(node))
    if isinstance(node, Unary):
        return lambda x: 0.0 - first(x)
    function = _OPERATORS[node.operator] if isinstance(node, Binary) else FUNCTIONS[node.function]
    if len(others) == 1:
        (second,) = others
        return lambda x: _apply(function, node, first(x), second(x))
    return lambda x: _apply(function, node, first(x), *[other(x) for other in others])


def _apply(function: Callable[..., float], node: Expression, *values: float) -> float:
    try:
        result = function(*values)
        if math.isfinite(result):
            return result
        fault = "is too large"
    except OverflowError:
        fault = "is too large"
    except ZeroDivisionError:
        fault = "divides by zero"
    except (ValueError, TypeError):
        fault = "has no real value"
    raise ExpressionError(
        f"{source(node)} {fault}", "Correct the expression, or rule such values out with `require`."
    )
