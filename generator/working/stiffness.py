"""Stiffnesses as the working writes them: multiples of one EI where that will do, else numbers."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from generator.mechanics.beams import STIFFNESS_KEYS
from generator.questions.printing import amount
from generator.questions.question import Layout, Question
from generator.render.document import Block, Equation
from generator.working.drafts import listed, say
from generator.working.page import Page, remembered
from generator.working.pen import Pen, added, bracketed, fraction, labelled, product, times
from notation.dimensions import FLEXURAL_STIFFNESS, FORCE, LENGTH, NUMBER
from notation.expressions import Binary, Call, Expression, Name, walk
from notation.numbers import rounded
from notation.symbols import latex_expression

DIMENSIONS = {"EI": FLEXURAL_STIFFNESS, "GJ": FLEXURAL_STIFFNESS, "EA": FORCE, "GA": FORCE}
_MOST_STATED = 5


@dataclass(frozen=True)
class Reference:
    """A flexural stiffness that is common to every term, in the units of the working."""

    symbol: str
    value: float


@remembered
def reference_of(page: Page) -> Reference | None:
    structure, model = page.structure, page.analysis.model
    others = [key for key in STIFFNESS_KEYS.get(structure.kind, ()) if key != "EI"]
    members = structure.members.values()
    if (
        any(getattr(m, key) for m in members for key in (*others, "k", "strain"))
        or any(restraint.stiffness for restraint in structure.restraints)
        or any(beam.free_strains for beam in model.beams.values())
        or model.gaps
        or model.free_extensions
        or model.free_deformation[list(model.equilibrium.restraint_columns.values())].any()
    ):
        return None
    for base, _ in Counter(_bases(page.case.layout, page.stage, "EI")).most_common():
        value = page.case.evaluate(base, page.stage)
        ratios = [member.EI / value for member in members if member.EI]
        if all(math.isclose(r, rounded(r, 4)) for r in ratios):
            return Reference(
                _symbol(page.case.question, base), page.pen.own(value, FLEXURAL_STIFFNESS)
            )
    return None


def stiffness_of(page: Page, member: str, key: str) -> str:
    value = page.pen.own(getattr(page.structure.members[member], key), DIMENSIONS[key])
    if reference := reference_of(page):
        return times(page.pen.number(value / reference.value), reference.symbol)
    return page.pen.number(value)


@dataclass(frozen=True)
class Common:
    """What the terms of a sum have in common: 1/EI, a power of ten, or nothing."""

    pen: Pen
    size: float = 1.0
    stiffness: str = ""
    power: str = ""

    def of(self, values: Sequence[float]) -> str:
        """Their sum, with this taken outside."""
        text = added(self.pen.number(value / self.size) for value in values if value)
        several = sum(map(bool, values)) > 1
        if text == "0" or not (self.stiffness or self.power):
            return text
        if not self.stiffness:
            return product(bracketed(text) if several else text, self.power)
        return (
            fraction("1", self.stiffness) + bracketed(text)
            if several
            else fraction(text, self.stiffness)
        )


def common_to(page: Page, values: Iterable[float]) -> Common:
    if reference := reference_of(page):
        return Common(page.pen, 1 / reference.value, reference.symbol)
    largest = max(map(abs, values), default=0.0)
    if not 0 < largest < 0.05:
        return Common(page.pen)
    exponent = 3 * math.floor(math.log10(largest * 2) / 3)
    return Common(page.pen, 10.0**exponent, power=f"10^{{{exponent}}}")


def show_stiffnesses(page: Page) -> Iterator[Block]:
    """The units, and the stiffnesses that have to be multiplied out or converted."""
    if not page.first_time("stiffnesses"):
        return
    force, length = page.pen.unit(FORCE).latex, page.pen.unit(LENGTH).latex
    statements = []
    stated = {
        base: DIMENSIONS[key]
        for key in DIMENSIONS
        for base in _bases(page.case.layout, page.stage, key)
        if not page.is_unstressed
    }
    for base, dimension in list(stated.items())[:_MOST_STATED]:
        value = page.pen.amount(page.case.evaluate(base, page.stage), dimension)
        given = latex_expression(base, lambda leaf: _given(page, leaf))
        if given != value or reference_of(page):
            statements.append(
                (_symbol(page.case.question, base), tuple(dict.fromkeys((given, value))))
            )
    if len(statements) == 1:
        ((symbol, sides),) = statements
        yield Equation(
            labelled(rf"\text{{Work in }} {force} \text{{ and }} {length}", symbol), sides
        )
    else:
        yield say(f"Work in ${force}$ and ${length}$.")
        yield from (Equation(*statement) for statement in statements)


def show_laws(page: Page) -> Iterator[Block]:
    """The strain of each non-linear bar, in symbols and then in the units of the working."""
    bars: dict[Expression, list[str]] = {}
    for name, entry in page.case.layout.plans[page.stage].members.items():
        if entry.strain:
            bars.setdefault(entry.strain.tree, []).append(name)

    def symbol(leaf: Name | Call) -> str | None:
        return "F" if leaf == Name("force") else _named(page.case.question, leaf)

    for law, names in bars.items() if page.first_time("laws") else ():
        yield say(f"In {listed(names)} the extension is $e = \\varepsilon L$, where")
        sides = latex_expression(law, symbol), strain_under(page, names[0], "F")
        yield Equation(r"\varepsilon", sides)


def strain_under(page: Page, bar: str, force: str) -> str:
    """A bar's law, with that force and the numbers put in."""
    entry, dimensions = page.case.layout.plans[page.stage].members[bar], page.case.layout.dimensions

    def number(leaf: Name | Call) -> str | None:
        if isinstance(leaf, Name) and leaf.text != "force" and leaf.text in dimensions:
            return page.pen.number(page.case.named(leaf.text), dimensions[leaf.text])
        return force if leaf == Name("force") else None

    if entry.strain is None:
        return fraction(force, stiffness_of(page, bar, "EA"))
    return latex_expression(entry.strain.tree, number)


@lru_cache(maxsize=1024)
def _bases(layout: Layout, stage: str, key: str) -> list[Expression]:
    """Each member's stiffness without its numerical factors, where that leaves just symbols."""
    formulas = (getattr(entry, key) for entry in layout.plans[stage].members.values())
    bases = (_stripped(layout, formula.tree) for formula in formulas if formula)
    return [base for base in bases if base and _is_symbol(base)]


def _stripped(layout: Layout, node: Expression) -> Expression | None:
    dimensions = layout.dimensions
    if isinstance(node, Binary) and node.operator in "*/":
        left, right = _stripped(layout, node.left), _stripped(layout, node.right)
        if left and right:
            return Binary(node.operator, left, right)
        if left or not right or node.operator == "*":
            return left or right
    names = (dimensions.get(n.text, NUMBER) for n in walk(node) if isinstance(n, Name))
    return node if any(dimension != NUMBER for dimension in names) else None


def _is_symbol(node: Expression) -> bool:
    return all(
        isinstance(n, Name) or (isinstance(n, Binary) and n.operator == "*") for n in walk(node)
    )


def _named(question: Question, leaf: Name | Call) -> str | None:
    return question.symbol(leaf.text) if isinstance(leaf, Name) else None


@lru_cache(maxsize=1024)
def _symbol(question: Question, node: Expression) -> str:
    text = latex_expression(node, lambda leaf: _named(question, leaf))
    return re.sub(r"(?<![\\a-zA-Z])([A-Z])\\,(?=[A-Z])", r"\1", text)


def _given(page: Page, leaf: Name | Call) -> str | None:
    known = isinstance(leaf, Name) and leaf.text in page.case.layout.dimensions
    return amount(page.case, leaf, page.stage).latex if known else None
