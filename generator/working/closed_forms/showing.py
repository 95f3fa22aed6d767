"""Closed forms are derived once, and checked against the key each time that they are shown."""

from __future__ import annotations

import math
import re
import threading
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.question import Layout, Part, Question
from generator.working.closed_forms.effort import QUESTION_EFFORT, Allowance, current_allowance
from notation.errors import UnitloadError
from notation.expressions import Call, Expression, Name, Number, Unary, source, walk
from notation.numbers import latex_number
from notation.symbols import latex_expression

MAX_BRANCHES = 12
_AGREEMENT = 1e-8
_RATIO_FIGURES = 6
_lock = threading.Lock()


@dataclass(frozen=True)
class _Branch:
    forms: Mapping[str, Expression]
    relied: Sequence[tuple[Callable[[Case], Hashable], Hashable]]


def closed_form(case: Case, part: Part) -> str | None:
    """The LaTeX of a part's answer in the params' symbols, where that is short and tells more."""
    if (form := closed_expression(case, part)) is None:
        return None
    latex, ratios = _written(case.question, form)
    # A ratio often reaches the page only through a length or a load, so its symbol is explained.
    symbols = {name: re.sub(r"^\((.*)\)$", r"\1", case.question.symbol(name)) for name in ratios}
    values = r",\ ".join(f"{symbols[name]} = {_ratio(case.named(name))}" for name in ratios)
    return latex + rf" \quad ({values})" * bool(ratios)


@lru_cache(maxsize=1024)
def _written(question: Question, form: Expression) -> tuple[str, list[str]]:
    """Its LaTeX, and the params in it that are plain numbers."""
    symbol, params = question.symbol, question.params
    latex = latex_expression(form, lambda n: symbol(n.text) if isinstance(n, Name) else None)
    names = dict.fromkeys(node.text for node in walk(form) if isinstance(node, Name))
    return latex, [name for name in names if name in params and not params[name].unit.factors]


def _ratio(value: float) -> str:
    """1/3, where the decimal would run on."""
    short, exact = latex_number(value, _RATIO_FIGURES), Fraction(value).limit_denominator(12)
    return str(exact) if short != latex_number(value) and math.isclose(exact, value) else short


def closed_expression(case: Case, part: Part) -> Expression | None:
    allowance, parts = current_allowance(), _derived_parts(case.question, case.layout)
    if allowance is None or part.id not in parts or not case.part(part.id):
        return None
    try:
        form = _forms(case, parts, allowance).get(part.id)
        if form is None or isinstance(form.operand if isinstance(form, Unary) else form, Number):
            return None
        true = math.isclose(case.evaluate(form), case.part(part.id), rel_tol=_AGREEMENT)
    except UnitloadError:
        return None
    return form if true else None


def _forms(case: Case, parts: list[str], allowance: Allowance) -> Mapping[str, Expression]:
    with _lock:
        branches = _branches(case.question.fingerprint, case.layout.name)
        for branch in branches:
            if _takes(case, branch):
                return branch.forms
        if allowance.left <= 0 or len(branches) == MAX_BRANCHES:
            return {}
        from generator.working.closed_forms.deriving import derive  # SymPy is slow to import

        own = Allowance(QUESTION_EFFORT)
        branches.append(_Branch(*derive(case, parts, own)))
        allowance.left -= QUESTION_EFFORT - own.left
        return branches[-1].forms


@lru_cache(maxsize=1)
def _taken(case: Case) -> dict[int, bool]:
    return {}


def _takes(case: Case, branch: _Branch) -> bool:
    """The parts of one draw ask in turn, so the answer is kept until the next draw."""
    known = _taken(case)
    if id(branch) not in known:
        known[id(branch)] = all(test(case) == outcome for test, outcome in branch.relied)
    return known[id(branch)]


@lru_cache(maxsize=1024)
def _branches(fingerprint: str, layout: str) -> list[_Branch]:
    return []


@lru_cache(maxsize=1024)
def _derived_parts(question: Question, layout: Layout) -> list[str]:
    """Those that rest on a structure or an equation. A plain formula is its own closed form."""
    derived: set[str] = set()

    def is_derived(node: Expression) -> bool:
        if isinstance(node, Call) and node.function not in ("part", "redundants", "mechanisms"):
            return node.function in (*SIGNATURES, "solve")
        return source(node) in derived if isinstance(node, Name | Call) else False

    formulas = {**layout.lets, **{f"part({part.id})": part.answer for part in question.parts}}
    for name, formula in formulas.items():
        if formula and any(map(is_derived, walk(formula.tree))):
            derived.add(name)
    return [part.id for part in question.parts if f"part({part.id})" in derived]
