"""Just enough algebra for labels: an expression as a sum of numbers times products."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from fractions import Fraction

from notation.expressions import Binary, Expression, Name, Number, Unary, source
from notation.numbers import latex_number
from notation.symbols import latex_expression

Product = tuple[tuple[Expression, int], ...]  # factors that cannot be taken apart, with powers
Terms = dict[Product, float]

_MOST_TERMS = 12


def terms_of(node: Expression, lets: Mapping[str, Terms] | None = None) -> Terms:
    """Names in `lets` are written out."""
    if isinstance(node, Number):
        return {(): node.value} if node.value else {}
    if isinstance(node, Name) and lets and node.text in lets:
        return lets[node.text]
    if isinstance(node, Unary) and node.operator == "-":
        return difference({}, terms_of(node.operand, lets))
    if isinstance(node, Binary):
        found = _combined(node.operator, terms_of(node.left, lets), terms_of(node.right, lets))
        if found is not None and len(found) <= _MOST_TERMS:
            return found
    return {((node, 1),): 1.0}


def difference(left: Terms, right: Terms) -> Terms:
    total = dict(left)
    for product, number in right.items():
        _add(total, product, -number)
    return total


def are_same_size(first: Terms, second: Terms) -> bool:
    """Equal, or equal and opposite."""
    return not difference(first, second) or not difference(first, difference({}, second))


def latex_term(product: Product, number: float, symbol: Callable[[str], str]) -> str:
    """Its size, on one line: 2EI, 3L/4, 1.5w."""

    def factor(node: Expression, power: int) -> str:
        latex = latex_expression(node, lambda n: symbol(n.text) if isinstance(n, Name) else None)
        loose = isinstance(node, Unary) or (isinstance(node, Binary) and node.operator != "^")
        latex = f"({latex})" if loose else latex
        return latex + " " if power == 1 else f"{{{latex}}}^{{{power}}}"

    top, bottom = _fraction(abs(number))
    above = [factor(node, power) for node, power in product if power > 0]
    below = [factor(node, -power) for node, power in product if power < 0]
    below = [str(bottom)] * (bottom != 1) + below
    text = "".join([latex_number(top, 4)] * (top != 1 or not above) + above)
    if not below:
        return text.strip()
    return f"{text}/{below[0] if len(below) == 1 else '(' + ''.join(below) + ')'}".strip()


def _fraction(number: float) -> tuple[float, int]:
    near = Fraction(number).limit_denominator(16)
    decimal = near.denominator in (5, 10) or (near > 1 and near.denominator in (2, 4))
    if decimal or not math.isclose(near, number):
        return number, 1
    return near.numerator, near.denominator


def _combined(operator: str, left: Terms, right: Terms) -> Terms | None:
    if operator in "+-":
        return difference(left, right if operator == "-" else difference({}, right))
    if operator == "/" and len(right) == 1:
        [(product, number)] = right.items()
        return _times(left, {tuple((node, -power) for node, power in product): 1 / number})
    if operator == "^" and right.keys() == {()} and right[()] in (2, 3, 4):
        total = left
        for _ in range(int(right[()]) - 1):
            total = _times(total, left)
        return total
    return _times(left, right) if operator == "*" else None


def _times(left: Terms, right: Terms) -> Terms:
    total: Terms = {}
    for first, a in left.items():
        for second, b in right.items():
            powers = dict(first)
            for node, power in second:
                powers[node] = powers.get(node, 0) + power
            # Roots of numbers lead, as in √2 EA.
            ordered = sorted(powers.items(), key=lambda f: not source(f[0]).startswith("sqrt("))
            _add(total, tuple(factor for factor in ordered if factor[1]), a * b)
    return total


def _add(total: Terms, product: Product, number: float) -> None:
    product = next((known for known in total if set(known) == set(product)), product)
    before = total.pop(product, 0.0)
    if abs(before + number) > 1e-12 * abs(number) and math.isfinite(before + number):
        total[product] = before + number
