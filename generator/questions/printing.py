"""A case's values as the page prints them, in the question's own units."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from generator.mechanics import quantities as kinds
from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.checker import MAIN, Checker
from generator.questions.fields import Formula
from generator.questions.question import LAYOUT, Layout, Question
from generator.questions.wording import Slot, Wording
from generator.render.document import Block, Maths
from notation.dimensions import LENGTH, NUMBER, Dimension
from notation.expressions import Binary, Call, Expression, Name, children, source
from notation.numbers import KEY_FIGURES, to_decimal
from notation.quantities import latex_amount, plain_amount
from notation.units import NO_UNIT, Unit, parse_unit

DERIVED_FIGURES = 4
EXACT_FIGURES = 6  # a derived value that ends within this many figures is printed whole


@dataclass(frozen=True)
class Amount:
    number: Decimal
    unit: Unit

    @property
    def latex(self) -> str:
        return latex_amount(self.number, self.unit, 28)

    @property
    def plain(self) -> str:
        return plain_amount(self.number, self.unit, 28)

    @property
    def maths(self) -> Maths:
        return Maths(self.latex, self.plain)


def amount_in(value: float, unit: Unit, figures: int | None = None) -> Amount:
    """`value` is in SI."""
    own = value / unit.scale
    if figures is None:
        exact = math.isclose(to_decimal(own, EXACT_FIGURES), own, rel_tol=10.0 ** (1 - KEY_FIGURES))
        figures = EXACT_FIGURES if exact else DERIVED_FIGURES
    return Amount(to_decimal(own, figures), unit)


def amount(case: Case, node: Expression, stage: str = MAIN) -> Amount:
    """An expression's value, in the unit that its own params suggest. A param is printed whole."""
    if isinstance(node, Name) and isinstance(value := case.values.get(node.text), Decimal):
        return Amount(value, case.question.params[node.text].unit)
    return amount_in(case.evaluate(node, stage), unit_of(case.question, case.layout, node, stage))


def filled(case: Case, text: Wording, stage: str = MAIN) -> tuple[Block, ...]:
    def holds(condition: Formula) -> bool:
        return bool(case.value(condition, stage))

    return text.filled(lambda slot: _slot(case, slot, stage), holds)


def _slot(case: Case, slot: Slot, stage: str) -> str | Maths:
    node = slot.formula.tree
    if isinstance(node, Name):
        if node.text == LAYOUT and case.layout.name:
            return case.layout.title
        if isinstance(words := case.values.get(node.text, case.layout.aliases.get(node.text)), str):
            return words
    value = case.value(slot.formula, stage)
    shown = amount(case, node, stage)
    if slot.unit or slot.figures:
        shown = amount_in(value, slot.unit or shown.unit, slot.figures)
    return Amount(shown.number, NO_UNIT).maths if slot.bare else shown.maths


@lru_cache(maxsize=8192)
def dimension_of(
    question: Question, layout: Layout, node: Expression, stage: str = MAIN
) -> Dimension:
    lets = {name: (layout.dimensions[name], frozenset[str]()) for name in layout.lets}
    parts = {part.id: part.unit.dimension for part in question.parts}
    found = Checker(
        question.params, layout.plans, layout.aliases, lets, parts, stage=stage
    ).type_of(node)
    return found if isinstance(found, Dimension) else NUMBER


@lru_cache(maxsize=8192)
def unit_of(question: Question, layout: Layout, node: Expression, stage: str = MAIN) -> Unit:
    """k*EI keeps the unit of EI, and 2*theta stays in degrees."""
    dimension = dimension_of(question, layout, node, stage)
    inner = children(node)
    if isinstance(node, Name):
        if node.text in layout.lets:
            return unit_of(question, layout, layout.lets[node.text].tree)
        return question.params[node.text].unit if node.text in question.params else NO_UNIT
    if isinstance(node, Call):
        first = source(inner[0]) if inner else ""
        if node.function == "part":
            return question.parts_by_id[first].unit
        if node.function in ("stage", "given", "solve"):
            body = inner[0 if node.function == "solve" else -1]
            return unit_of(question, layout, body, first if node.function == "stage" else stage)
        if node.function in ("asin", "acos", "atan", "atan2"):
            return parse_unit("deg")
        if node.function in (*kinds.MOVEMENTS, *kinds.CHORD_MOVEMENTS, "ritz", "ritz_uy"):
            return layout.units.movement if dimension == LENGTH else parse_unit("rad")
        if node.function not in ("abs", "min", "max"):
            inner = () if node.function in (*SIGNATURES, "chosen") or dimension == NUMBER else inner
    units = [unit for child in inner if (unit := unit_of(question, layout, child, stage)).factors]
    if dimension == NUMBER and isinstance(node, Binary) and node.operator in "*/^":
        kept = len(units) == 1 and node.operator != "^"
        over = node.operator == "/" and unit_of(question, layout, node.right, stage).factors
        units = units if kept and not over else []
    return next((u for u in units if u.dimension == dimension), layout.units.usual(dimension))
