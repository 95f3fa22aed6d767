"""The grammar of expressions. Text becomes a tree of data; nothing is ever run as code."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from notation.errors import UnitloadError
from notation.numbers import lower_superscripts

MAX_LENGTH = 4000
MAX_DEPTH = 100


class ExpressionError(UnitloadError):
    pass


@dataclass(frozen=True)
class Number:
    value: float
    text: str  # kept, because a node or a member may be named 14


@dataclass(frozen=True)
class Name:
    text: str


@dataclass(frozen=True)
class Unary:
    operator: str  # - or not
    operand: Expression


@dataclass(frozen=True)
class Binary:
    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


Expression = Number | Name | Unary | Binary | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PRECEDENCE = {"or": 1, "and": 2, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6}
PRECEDENCE["^"] = 8
UNARY_PRECEDENCE = {"not": 3, "-": 7}
ATOM_PRECEDENCE = 9

_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{_NUMBER}(?![\w'])|\w+'*|[<>=!]=|\S")
_SPELLINGS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="})


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(
            f"an expression has at most {MAX_LENGTH} characters", "Name its pieces under `let`."
        )
    return _Parser(text).whole()


def children(node: Expression) -> tuple[Expression, ...]:
    if isinstance(node, Binary):
        return node.left, node.right
    if isinstance(node, Unary):
        return (node.operand,)
    return node.arguments if isinstance(node, Call) else ()


def walk(node: Expression) -> Iterator[Expression]:
    """The node and all below it, parents first."""
    yield node
    for child in children(node):
        yield from walk(child)


def word(node: Expression) -> str | None:
    """The text of an argument that may be a node's, member's or part's name."""
    return node.text if isinstance(node, Name | Number) else None


def precedence(node: Expression) -> int:
    if isinstance(node, Binary):
        return PRECEDENCE[node.operator]
    return UNARY_PRECEDENCE[node.operator] if isinstance(node, Unary) else ATOM_PRECEDENCE


def source(node: Expression) -> str:
    """Text that parses back to the same tree."""

    def bracketed(child: Expression, least: int) -> str:
        return source(child) if precedence(child) >= least else f"({source(child)})"

    if isinstance(node, Number | Name):
        return node.text
    if isinstance(node, Call):
        return f"{node.function}({', '.join(map(source, node.arguments))})"
    level = precedence(node)
    if isinstance(node, Unary):
        return ("not " if node.operator == "not" else "-") + bracketed(node.operand, level)
    if node.operator == "^":
        return f"{bracketed(node.left, level + 1)}^{bracketed(node.right, level)}"
    sign = node.operator if node.operator in "*/" else f" {node.operator} "
    return bracketed(node.left, level) + sign + bracketed(node.right, level + 1)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        normal = lower_superscripts(text).translate(_SPELLINGS).replace("**", "^")
        self.tokens: list[str] = ["", *reversed(_TOKEN.findall(normal))]

    def whole(self) -> Expression:
        node = self.expression(0, 0)
        if self.tokens[-1]:
            raise self.unexpected()
        return node

    def expression(self, least: int, depth: int) -> Expression:
        node = self.operand(depth)
        compared: Expression | None = None
        while PRECEDENCE.get(self.tokens[-1], -1) >= least:
            operator = self.tokens.pop()
            depth += 1
            tighter = UNARY_PRECEDENCE["-"] if operator == "^" else PRECEDENCE[operator] + 1
            right = self.expression(tighter, depth)
            if operator in COMPARISONS and compared is not None:  # a < b < c
                node = Binary("and", node, Binary(operator, compared, right))
            else:
                node = Binary(operator, node, right)
            compared = right if operator in COMPARISONS else None
        return node

    def operand(self, depth: int) -> Expression:
        if depth > MAX_DEPTH:
            raise ExpressionError(
                f"an expression may be at most {MAX_DEPTH} operations deep",
                "Name its pieces under `let`.",
            )
        if self.take("+"):
            return self.expression(UNARY_PRECEDENCE["-"], depth + 1)
        for operator, level in UNARY_PRECEDENCE.items():
            if self.take(operator):
                return Unary(operator, self.expression(level, depth + 1))
        if self.take("("):
            inner = self.expression(0, depth + 1)
            self.close()
            return inner
        token = self.tokens[-1]
        if re.fullmatch(_NUMBER, token):
            return Number(float(token), self.tokens.pop())
        if not re.match(r"\w", token) or token in PRECEDENCE:
            raise self.unexpected()
        self.tokens.pop()
        return Call(token, self.arguments(depth + 1)) if self.take("(") else Name(token)

    def arguments(self, depth: int) -> tuple[Expression, ...]:
        if self.take(")"):
            return ()
        found = [self.expression(0, depth)]
        while self.take(","):
            found.append(self.expression(0, depth))
        self.close()
        return tuple(found)

    def take(self, token: str) -> bool:
        found = self.tokens[-1] == token
        if found:
            self.tokens.pop()
        return found

    def close(self) -> None:
        if not self.take(")"):
            raise self.unexpected()

    def unexpected(self) -> ExpressionError:
        token = self.tokens[-1]
        if not token:
            return ExpressionError(
                f"the expression '{self.text}' ends too soon", "Check its brackets and operators."
            )
        remedy = "An expression holds numbers, names, + - * / ^, comparisons and functions."
        if token == "=":
            remedy = "Write == to compare."
        elif token == ",":
            remedy = "Write decimals with a point."
        elif re.match(r"[\w(]", token):
            remedy = "Write * to multiply. A value with a unit belongs under `params`."
        return ExpressionError(f"'{token}' is out of place in '{self.text}'", remedy)
