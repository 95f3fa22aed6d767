"""Movements by the unit-load method, or the same sums worded as an energy theorem."""

from __future__ import annotations

from dataclasses import replace

from generator import figures
from generator.mechanics.model import State
from generator.mechanics.quantities import MOVEMENTS
from generator.mechanics.structure import TRANSLATIONS, LineLoad, NodeLoad
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.bars import free_extensions, member_table
from generator.working.castigliano import Varied, varied_load
from generator.working.compatibility import is_plainly_elastic
from generator.working.direct import at_a_glance
from generator.working.drafts import Draft, say, step
from generator.working.energy import ENERGY, show_energy
from generator.working.forces import show_actual, show_actual_fields
from generator.working.naming import dimension_of
from generator.working.page import UNIT_LOAD, Goal, LoadCase, Page
from generator.working.pen import fraction, product
from generator.working.redundants import show_redundants
from generator.working.stiffness import reference_of, show_laws, show_stiffnesses
from generator.working.work import Work, real_needs, unit_case_blocks, virtual_needs, work_of
from notation.dimensions import FORCE, LENGTH, MOMENT

_WAYS = {
    "x": ("to the right", "to the left"),
    "y": ("upwards", "downwards"),
    "z": ("upwards", "downwards"),
    "rotation": ("anticlockwise", "clockwise"),
}


def find_movement(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    is_apt = method == "strain-energy" or (method is None and ENERGY in page.shown)
    if is_apt and (load := sole_load(page, goal)):
        return _by_real_work(page, goal, load)
    if drafts := at_a_glance(page, goal, method):
        return drafts
    virtual = unit_load(page, goal)
    work = work_of(page, page.actual, virtual)
    drafts = _real_forces(page, virtual, method)
    energetic = method in ("castigliano", "complementary-energy")
    force = varied_load(page, goal, method) if energetic else None
    opening = _varied_load(page, goal, virtual, force) if force else _unit_load(page, goal, virtual)
    blocks = [opening, *_figure(page, goal)]
    blocks += unit_case_blocks(
        page, virtual, *virtual_needs(page, [virtual]), tabled=bool(work.items)
    )
    if not page.first_time((virtual.key, "applied")):
        blocks.append(
            say(f"Its internal forces are those from {page.where((virtual.key, 'applied'))}.")
        )
    drafts += step(force.title if force else "Unit load", 2, blocks)
    return drafts + _summed(page, goal, virtual, work, force)


def unit_load(page: Page, goal: Goal) -> LoadCase:
    """On the released structure, pointing the way that the movement is measured."""
    quantity, solution, key = goal.quantity, page.solution, (goal.quantity, goal.sign)
    label = page.labels.setdefault(key, str(len(page.redundants) + len(page.labels) + 1))
    state = State(solution.model, goal.sign * solution.unit_load(quantity).forces, loaded=False)
    loads = (replace(w, value=goal.sign * w.value) for w in solution.virtual_loads(quantity))
    return LoadCase(key, state, label, MOMENT / dimension_of(quantity), tuple(loads))


def sole_load(page: Page, goal: Goal) -> float:
    """The one load, if the movement is where and how it acts; or else 0."""
    quantity = goal.quantity
    loads = [w for w in page.structure.loads if isinstance(w, LineLoad) or _is_live(w)]
    if quantity.member or not is_plainly_elastic(page):
        return 0.0
    own = quantity.node, MOVEMENTS[quantity.name]
    values = [w.value for w in loads if isinstance(w, NodeLoad) and (w.node, w.freedom) == own]
    return goal.sign * sum(values) if len(values) == len(loads) else 0.0


def _is_live(load: object) -> bool:
    return isinstance(load, NodeLoad) and bool(load.value)


def _real_forces(page: Page, virtual: LoadCase, method: Method | None) -> list[Draft]:
    if page.is_unstressed:
        text = "The structure is statically determinate and has no loads, so nothing is stressed."
        return step("Real forces", 0.5, [say(text)] * page.first_time("unstressed"))
    fields, forces = real_needs(page, [virtual])
    drafts = show_redundants(page, method) + show_actual(page, forces, method)
    return drafts + show_actual_fields(page, fields, method)


def _action(page: Page, goal: Goal, size: str) -> str:
    """Such as 'a unit load downwards at A'."""
    quantity, backwards = goal.quantity, goal.sign < 0
    member = page.structure.members.get(quantity.member)
    if quantity.name == "extension" and member:
        way = "together" if backwards else "apart"
        return f"a pair of {size} forces that pull the ends of {member.name} {way}"
    freedom = MOVEMENTS.get(quantity.name, "rotation")
    plane = page.structure.kind == "plane"
    if freedom in TRANSLATIONS:
        along = f"along ${'-' * backwards}{freedom}$"
        way = along if page.structure.kind == "space" else _WAYS[freedom][backwards]
        return f"a {size} load {way} at {quantity.node}"
    axis = quantity.which or freedom[-1]
    way = _WAYS["rotation"][backwards] if plane else f"about ${'-' * backwards}{axis}$"
    if member and (quantity.name == "bar_rotation" or member.type != "beam"):
        return f"a {size} couple {way} to {member.name}, as equal and opposite forces at its ends"
    return f"a {size} couple {way} " + (
        f"to end {quantity.node} of {member.name}" if member else f"at {quantity.node}"
    )


def _on_released(page: Page, reason: str) -> str:
    if not page.solution.redundants:
        return ""
    if not page.first_time("virtual forces"):
        return " Use the released structure again."
    return f" {reason}, so use the released structure."


def _unit_load(page: Page, goal: Goal, virtual: LoadCase) -> Block:
    action = _action(page, goal, "unit")
    released = _on_released(page, "Any forces in equilibrium with it will serve")
    return say(f"Apply {action}, with no other load (subscript {virtual.label}).{released}")


def _varied_load(page: Page, goal: Goal, virtual: LoadCase, force: Varied) -> Block:
    letter, symbol = "M" if page.analysis.model.beams else "F", force.symbol
    unit = virtual.letter(letter)
    if force.value:
        noun = "load" if dimension_of(goal.quantity) == LENGTH else "couple"
        opening = f"Let ${symbol}$ be the {noun} at {goal.quantity.node}, and vary it alone."
    else:
        opening = f"Add {_action(page, goal, 'dummy')}, of size ${symbol}$."
    released = _on_released(page, "A small change in a redundant does not alter the energy")
    rate = rf"{'-' * (force.sense < 0)}\partial {letter}/\partial {symbol}"
    return say(
        f"{opening}{released} Each internal force is linear in ${symbol}$, so "
        f"${unit} = {rate}$ is its value for ${symbol} = {force.sense}$ acting alone."
    )


def _figure(page: Page, goal: Goal) -> list[Block]:
    """After the first, words are enough for a single load at a node."""
    released, quantity = page.solution.redundants, goal.quantity
    return list(
        page.figure(
            (quantity, goal.sign) if quantity.member else UNIT_LOAD,
            lambda: figures.unit_load_figure(page.case, page.stage, quantity, goal.sign, released),
            f"The unit load for ${goal.symbol}$",
        )
    )


def _summed(
    page: Page, goal: Goal, virtual: LoadCase, work: Work, force: Varied | None
) -> list[Draft]:
    if not work.items:
        text = "Nothing that it stresses is strained, so it does no work."
        return step("Virtual work", 1, [say(text), page.conclude(goal)])
    page.watch([work.size / 2], work.total)
    sides = [work.formula]
    blocks: list[Block] = []
    if force:
        blocks.append(say(force.theorem))
        sides.insert(0, force.derivative)
    blocks.append(Equation(goal.symbol, tuple(sides)))
    if page.first_time(("sum", virtual.key)):
        blocks += [*show_stiffnesses(page), *free_extensions(page), *show_laws(page)]
        blocks += member_table(page, [page.actual, virtual], [(page.actual, virtual)])
        blocks += work.lines()
    else:
        blocks.append(say("These are the very terms that were evaluated above."))
    closing = [work.values()] * (len(work.items) > 1)
    if (reference := reference_of(page)) and work.total:
        above = page.pen.number(work.total * reference.value)
        closing.append(fraction(above, page.pen.number(reference.value)))
    noun = "Displacement" if dimension_of(goal.quantity) == LENGTH else "Rotation"
    title = "Differentiate the energy" if force else "Virtual work"
    return step(title, 3, blocks) + step(noun, 1, [page.conclude(goal, *closing)])


def _by_real_work(page: Page, goal: Goal, load: float) -> list[Draft]:
    drafts = show_energy(page, page.goal(ENERGY), "strain-energy")
    pen, turning = page.pen, dimension_of(goal.quantity) != LENGTH
    energy = pen.number(page.analysis.value(ENERGY), MOMENT)
    size = pen.factor(load, MOMENT if turning else FORCE)
    text = (
        f"The only load is applied gradually and moves through ${goal.symbol}$, so its work, "
        rf"$\tfrac{{1}}{{2}} \times {size} \times {goal.symbol}$, is all stored as $U$."
    )
    result = page.conclude(goal, fraction(product("2", energy), size))
    return drafts + step("Work equals strain energy", 1.5, [say(text), result])
