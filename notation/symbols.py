"""Names and expressions as LaTeX for maths mode."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from notation.expressions import (
    ATOM_PRECEDENCE,
    PRECEDENCE,
    Binary,
    Call,
    Expression,
    Name,
    Number,
    Unary,
    precedence,
)
from notation.numbers import latex_number

# Gives the LaTeX of a name or a call, or None to have it printed in the usual way.
Leaf = Callable[[Name | Call], str | None]

_GREEK = {
    *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda"),
    *("mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega"),
    *("Gamma", "Delta", "Theta", "Lambda", "Sigma", "Phi", "Psi", "Omega"),
}
_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_SIGNS |= {"and": r"\text{ and }", "or": r"\text{ or }"}
_FUNCTIONS = {"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "log": r"\ln"}
_FUNCTIONS |= {name: "\\" + name for name in ("sin", "cos", "tan", "exp", "min", "max")}


@lru_cache(maxsize=1024)
def latex_name(name: str) -> str:
    """alpha, dT, P1, EIb and sigma_max, as an engineer would set them."""
    if name == "dT":
        return r"\Delta T"
    stem, _, subscript = name.partition("_")
    if not subscript and stem not in _GREEK:
        split = re.fullmatch(r"(\D+)(\d+)|([A-Z]+)([a-z])", stem)
        stem, subscript = filter(None, split.groups()) if split else (stem, "")
    if stem in _GREEK:
        stem = rf"\{'var' * (stem == 'epsilon')}{stem}"
    elif len(stem) > 1 and not stem.isupper():
        stem = upright(stem)
    if not subscript:
        return stem or upright(name)
    short = len(subscript) == 1 and subscript.isalnum()
    return (stem or "{}") + "_{" + (subscript if short else upright(subscript)) + "}"


def upright(name: str) -> str:
    """A node's or member's name, or any other word made of letters, digits and underscores."""
    return r"\mathrm{" + name.replace("_", r"\_") + "}"


def latex_expression(node: Expression, leaf: Leaf = lambda _: None) -> str:
    """`leaf` may give symbols, or values for a substitution; values are bracketed as need be."""
    if isinstance(node, Number):
        return latex_number(node.value)
    if isinstance(node, Name):
        return leaf(node) or latex_name(node.text)
    if isinstance(node, Call):
        return leaf(node) or _call(node, leaf)
    if isinstance(node, Unary):
        sign = "-" if node.operator == "-" else r"\text{not }"
        return sign + _operand(node.operand, PRECEDENCE["*"], leaf)
    return _binary(node, leaf)


def _binary(node: Binary, leaf: Leaf) -> str:
    level = precedence(node)
    if node.operator == "/":
        above, below = latex_expression(node.left, leaf), latex_expression(node.right, leaf)
        if isinstance(node.left, Unary) and above.startswith("-"):
            return rf"-\frac{{{above[1:]}}}{{{below}}}"
        return rf"\frac{{{above}}}{{{below}}}"
    if node.operator == "^":
        base = latex_expression(node.left, leaf)
        compound = precedence(node.left) < ATOM_PRECEDENCE or re.search(r"^-|\^|\\,|\\times", base)
        return f"{_bracketed(base) if compound else base}^{{{latex_expression(node.right, leaf)}}}"
    left = _operand(node.left, level, leaf, first=True)
    right = _operand(node.right, level + (node.operator == "-"), leaf)
    if node.operator != "*":
        return f"{left} {_SIGNS.get(node.operator, node.operator)} {right}"
    numeric = re.match(r"[\d.]|\\frac", right)
    return rf"{left} \times {right}" if numeric else rf"{left}\,{right}"


def _operand(node: Expression, least: int, leaf: Leaf, *, first: bool = False) -> str:
    text = latex_expression(node, leaf)
    loose = precedence(node) < least or (text.startswith("-") and not first)
    return _bracketed(text) if loose else text


def _call(node: Call, leaf: Leaf) -> str:
    inside = r",\, ".join(latex_expression(argument, leaf) for argument in node.arguments)
    if node.function == "sqrt":
        return rf"\sqrt{{{inside}}}"
    if node.function == "abs":
        return rf"\left|{inside}\right|"
    return _FUNCTIONS.get(node.function, upright(node.function)) + _bracketed(inside)


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"
