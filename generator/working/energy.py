"""Strain energy."""

from __future__ import annotations

from collections.abc import Iterator

from generator.mechanics.quantities import Quantity
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.bars import member_table
from generator.working.drafts import Draft, say, step
from generator.working.forces import show_actual, show_actual_fields
from generator.working.page import Goal, Page
from generator.working.pen import added, bracketed, fraction, product
from generator.working.redundants import show_redundants
from generator.working.stiffness import reference_of, show_laws, show_stiffnesses
from generator.working.work import Work, real_needs, work_of
from notation.dimensions import MOMENT

ENERGY = Quantity("energy")
_HALF = r"\tfrac{1}{2}"


def show_energy(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    if not page.first_time(ENERGY):
        return []
    actual = page.actual
    fields, forces = real_needs(page, [actual])
    drafts = show_redundants(page, method) + show_actual(page, forces, method)
    drafts += show_actual_fields(page, fields, method)
    work = work_of(page, actual, actual)
    if not work.items:
        reason = say("Nothing that can strain is stressed.")
        return drafts + step("Strain energy", 1, [reason, page.conclude(goal)])
    page.watch([work.size / 2], work.total)
    drafts += step("Strain energy", 3, _terms(page, goal, work))
    return drafts + step("Total energy", 1, _total(page, goal, work))


def _terms(page: Page, goal: Goal, work: Work) -> Iterator[Block]:
    if not page.analysis.model.laws:
        whole = bracketed(work.formula) if " + " in work.formula else work.formula
        yield Equation(goal.symbol, (_HALF + whole,))
    yield from (*show_stiffnesses(page), *show_laws(page))
    yield from member_table(page, [page.actual], [(page.actual, page.actual)], free=False)
    yield from work.lines()


def _total(page: Page, goal: Goal, work: Work) -> Iterator[Block]:
    pen = page.pen
    is_one_factor = work.common.size != 1 or len(work.items) == 1
    sides = [product(_HALF, work.values()) if is_one_factor else _HALF + bracketed(work.values())]
    if reference := reference_of(page):
        above = pen.number(work.total * reference.value / 2)
        sides.append(fraction(above, pen.number(reference.value)))
    if page.analysis.model.laws:
        extra = pen.own(page.analysis.value(ENERGY), MOMENT) - work.total / 2
        yield say(
            r"A non-linear bar stores $\int F\,de$, the area under its curve. Integrating the laws "
            f"adds ${pen.number(extra)}$ to the sum of ${_HALF} F e$."
        )
        sides = [added([sides[0], pen.number(extra)])]
    yield page.conclude(goal, *sides)
