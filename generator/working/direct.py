"""Movements that need no unit load: that of a support, and the extension of one member."""

from __future__ import annotations

from generator.mechanics.quantities import MOVEMENTS, REACTION_NAMES, Quantity
from generator.mechanics.structure import Restraint
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.bars import FREE, bars_of, free_extensions
from generator.working.drafts import Draft, say, step
from generator.working.forces import show_actual
from generator.working.integrals import imposed_movements, springs_of
from generator.working.page import Goal, Page
from generator.working.pen import added, bracketed, fraction, product
from generator.working.stiffness import show_laws, show_stiffnesses, strain_under

Term = tuple[str, str]  # in symbols, and in numbers


def at_a_glance(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    """Nothing, if it is not such a movement."""
    quantity = goal.quantity
    if quantity.name == "extension":
        member = page.structure.members[quantity.member]
        return _extension(page, goal, method) if member.type != "beam" and not member.gap else []
    for held in page.structure.restraints:
        own = (held.node, held.freedom) == (quantity.node, MOVEMENTS.get(quantity.name))
        if own and not quantity.member and not held.gap:
            return _of_support(page, goal, held, method)
    return []


def _of_support(page: Page, goal: Goal, held: Restraint, method: Method | None) -> list[Draft]:
    pen, reaction = page.pen, Quantity(REACTION_NAMES[held.freedom], held.node)
    moves = [value for force, value, _ in imposed_movements(page) if force == reaction]
    terms: list[Term] = [("c", added(map(pen.number, moves)))] * bool(moves)
    if not held.stiffness:
        text = f"{held.node} moves that way only as far as its support does."
        return step("By inspection", 1, [say(text), page.conclude(goal)])
    force, stiffness = page.force(reaction, page.actual), springs_of(page)[reaction]
    terms.append(
        (
            fraction(f"-{page.symbol(reaction)}", "k"),
            fraction(pen.number(-force), pen.number(stiffness)),
        )
    )
    lead = say("The spring gives way against the force that it applies.")
    return show_actual(page, [reaction], method) + _steps(page, goal, [lead], terms)


def _extension(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    pen, force = page.pen, Quantity("axial", member=goal.quantity.member)
    symbol, tension = page.symbol(force), pen.number(page.force(force, page.actual))
    terms: list[Term] = []
    if stiffness := springs_of(page).get(force):
        terms.append((fraction(symbol, "k"), fraction(tension, pen.number(stiffness))))
    for bar in (bar for bar in bars_of(page) if bar.force == force):
        length = pen.number(bar.length)
        if bar.stiffness:
            numbers = fraction(product(tension, length), pen.number(bar.stiffness))
            terms.append((fraction(f"{symbol} L", "EA"), numbers))
        elif page.structure.members[bar.name].strain:
            strain = strain_under(page, bar.name, bracketed(tension))
            terms.append((r"\varepsilon L", product(bracketed(strain), length)))
        terms += [(FREE[cause], pen.number(value)) for cause, value in bar.free.items()]
    if not terms:
        return step("By inspection", 1, [say("It cannot change in length."), page.conclude(goal)])
    drafts = show_actual(page, [force], method)
    lead = [*show_stiffnesses(page), *free_extensions(page), *show_laws(page)]
    return drafts + _steps(page, goal, lead, terms)


def _steps(page: Page, goal: Goal, lead: list[Block], terms: list[Term]) -> list[Draft]:
    formula, numbers = (added(side) for side in zip(*terms, strict=True))
    if goal.sign < 0:
        formula, numbers = (f"-{bracketed(side)}" for side in (formula, numbers))
    drafts = step("Flexibility", 1, [Equation(goal.symbol, (formula,)), *lead])
    return drafts + step("Movement", 1, [page.conclude(goal, numbers)])
