"""The second set of loads that the reciprocal theorem needs, and what is known about it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from generator.mechanics.analysis import Analysis
from generator.mechanics.equilibrium import Row
from generator.mechanics.quantities import MOVEMENTS, Quantity
from generator.mechanics.structure import TRANSLATIONS, NodeLoad, Structure
from generator.questions.case import Case, quantity_calls
from generator.working.page import Goal, Page
from notation.dimensions import FORCE, MOMENT, Dimension
from notation.errors import UnitloadError

_MOVEMENT_NAMES = {freedom: name for name, freedom in MOVEMENTS.items()}
_NUDGE = 1.01


@dataclass(frozen=True)
class SecondSystem:
    """Another stage of the question; or, with `load`, this stage under that load alone."""

    stage: str
    load: NodeLoad | None = None

    def analysis(self, case: Case) -> Analysis:
        own = case.analysis(self.stage)
        if self.load is None:
            return own
        return Analysis(replace(own.structure, loads=(self.load,)), own.preference)

    def page(self, first: Page) -> Page:
        case = replace(first.case, solved={self.stage: self.analysis(first.case)})
        return Page(case, self.stage, first.pen, first.part, pictures=False, losses=first.losses)


def second_system(page: Page, goal: Goal) -> SecondSystem:
    """It must load the goal, and nothing else whose movement has yet to be found."""
    row = goal.quantity.node, MOVEMENTS[goal.quantity.name]
    for stage in page.case.layout.plans:
        other = page.case.analysis(stage).structure
        if stage != page.stage and _is_same(other, page.structure):
            rows = node_loads(other)
            found = all(own == row or movement_of(own) in page.found for own in rows)
            if row in rows and found and all(isinstance(w, NodeLoad) for w in other.loads):
                return SecondSystem(stage)
    dimension, (first, *others) = dimension_at(row), page.structure.loads
    size = goal.sign * page.pen.unit(dimension).scale
    if (
        not others
        and isinstance(first, NodeLoad)
        and dimension_at(("", first.freedom)) == dimension
    ):
        size = first.value
    return SecondSystem(page.stage, NodeLoad(*row, size))


def node_loads(structure: Structure) -> dict[Row, float]:
    """Those that can do work."""
    held = {(r.node, r.freedom) for r in structure.restraints if not r.stiffness}
    totals: dict[Row, float] = {}
    for load in structure.loads:
        if isinstance(load, NodeLoad) and (row := (load.node, load.freedom)) not in held:
            totals[row] = totals.get(row, 0.0) + load.value
    return {row: total for row, total in totals.items() if total}


def movement_of(row: Row) -> Quantity:
    return Quantity(_MOVEMENT_NAMES[row[1]], row[0])


def dimension_at(row: Row) -> Dimension:
    return FORCE if row[1] in TRANSLATIONS else MOMENT


def earlier_part(page: Page, second: SecondSystem, quantity: Quantity) -> str:
    """The part that has found this movement of the second system, if one has."""
    case = page.case
    for part in case.question.parts if second.load is None else ():
        if part.id == page.part:
            break
        calls = quantity_calls(case.layout, part.answer.tree, part.stage) if part.answer else ()
        if any(own == second.stage and case.quantity(c, own) == quantity for c, own in calls):
            return part.id
    return ""


def measured(page: Page, second: SecondSystem, quantity: Quantity, value: float) -> str:
    """The param that gives this movement as a measurement: it stays equal when that is changed."""
    for name in _equal_params(page.case, abs(value)):
        try:
            nudged = second.analysis(page.case.varied(name, abs(value) * _NUDGE)).value(quantity)
        except UnitloadError:
            continue
        if math.isclose(nudged, value * _NUDGE, rel_tol=1e-8):
            return name
    return ""


def _equal_params(case: Case, size: float) -> Iterator[str]:
    for name, param in case.question.params.items():
        told = isinstance(case.values[name], Decimal) and not param.hidden
        if size and told and math.isclose(case.named(name), size, rel_tol=1e-8):
            yield name


def _is_same(first: Structure, second: Structure) -> bool:
    shapes = [(own.nodes, own.members, own.restraints) for own in (first, second)]
    return shapes[0] == shapes[1]
