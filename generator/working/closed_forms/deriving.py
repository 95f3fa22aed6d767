"""The closed forms of all of a question's parts, for one draw and any that branches as it does."""

from __future__ import annotations

from collections.abc import Hashable
from contextlib import suppress
from functools import partial

from generator.questions.case import Case
from generator.working.closed_forms.effort import Allowance, NoClosedForm
from generator.working.closed_forms.polynomials import Algebra
from generator.working.closed_forms.reading import Reader, Test
from generator.working.closed_forms.symbols import section_properties
from generator.working.closed_forms.textbook import brackets, length, textbook
from notation.errors import UnitloadError
from notation.expressions import Call, Expression, Name, Number, walk

MAX_LENGTH = 64
MAX_NUMBER = 99_999


def derive(
    case: Case, parts: list[str], allowance: Allowance
) -> tuple[dict[str, Expression], list[tuple[Test, Hashable]]]:
    """The forms that are short, by part, and what they rely on."""
    forms: dict[str, Expression] = {}
    relied: list[tuple[Test, Hashable]] = []
    for kept in dict.fromkeys((frozenset[str](), section_properties(case))):
        reader = Reader(Algebra(allowance), case, kept, relied)
        for part in parts:
            with suppress(NoClosedForm, UnitloadError, ArithmeticError, ValueError, RecursionError):
                familiar = {own for earlier in forms.values() for own in brackets(earlier)}
                form = textbook(reader.part(part), familiar)
                # A form in the params alone is given up only for one that is much shorter.
                if _is_short(form) and (
                    part not in forms or 2 * length(form) < length(forms[part])
                ):
                    forms[part] = form
    # Brackets were turned to be positive, so these forms suit only draws in which they still are.
    differences = {own for form in forms.values() for own in brackets(form) if own.operator == "-"}
    signs = [partial(_is_negative, difference) for difference in differences]
    return forms, relied + [(test, test(case)) for test in signs]


def _is_negative(tree: Expression, case: Case) -> bool:
    return case.evaluate(tree) < 0


def _is_of_an_odd_angle(node: Expression) -> bool:
    """Such as sin(47/100), which says no more than its value does."""
    is_wave = isinstance(node, Call) and node.function in ("sin", "cos", "tan")
    return is_wave and not any(isinstance(own, Name) for own in walk(node))


def _is_short(form: Expression) -> bool:
    numbers = [node.value for node in walk(form) if isinstance(node, Number)]
    if any(map(_is_of_an_odd_angle, walk(form))):
        return False
    return length(form) <= MAX_LENGTH and max(numbers, default=0) <= MAX_NUMBER
