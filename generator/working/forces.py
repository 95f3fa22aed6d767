"""A reaction, a bar's force or the force at a section, in any structure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from generator.mechanics.quantities import REACTIONS, Quantity
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.balances import Balance, at_section
from generator.working.compatibility import SOLVED, superposition, unknown
from generator.working.drafts import Draft, capital, listed, say, step
from generator.working.fields import (
    Field,
    conventions,
    curve_of,
    forces_behind,
    is_superposed,
    show_fields,
    unshown,
    written,
)
from generator.working.naming import LETTERS, NOUNS, words_for
from generator.working.page import ACTUAL, Goal, Page
from generator.working.pen import added, fraction, product
from generator.working.planning import plan_of
from generator.working.redundants import show_redundants
from generator.working.resultants import bodies_on, loads_on
from generator.working.spans import span_of
from generator.working.statics import known_terms, moves_to, resultant_notes, show_forces, values_of
from generator.working.wrenches import component
from notation.dimensions import LENGTH

_MOST_SUPERPOSED = 3  # forces that each get a line


def find_force(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    quantity, bodies = goal.quantity, bodies_on(page)
    acting = quantity in plan_of(bodies) or quantity in bodies.released
    if acting:
        drafts = show_actual(page, [quantity], method, is_goal=True)
        return drafts or recalled(page, goal, page.where((ACTUAL, quantity)))
    if quantity in bodies.hinges or quantity.member not in bodies.beams:
        return step("By inspection", 1, [say(_why_zero(page, quantity)), page.conclude(goal)])
    return _at_section(page, goal, method)


def show_actual(
    page: Page, forces: Sequence[Quantity], method: Method | None, *, is_goal: bool = False
) -> list[Draft]:
    """Real reactions and tie forces, by way of the redundants if they depend on any."""
    drafts = show_redundants(page, method) if _rests_on_redundants(page, forces) else []
    fresh = [force for force in dict.fromkeys(forces) if (ACTUAL, force) not in page.shown]
    mixed = [force for force in fresh if _is_to_hand(page, force)]
    if is_goal and mixed and not drafts:
        text = f"Superpose the loads and the redundants, with values from {page.where(SOLVED)}."
        drafts = step("Method", 0.5, [say(text)])
    busy = [q for q in mixed if is_goal or _is_ever_loaded(page, q)]
    drafts += step("Superposition", 1, _superposed(page, busy))
    for force in mixed:
        page.first_time((ACTUAL, force))
    rest = [force for force in fresh if force not in mixed]
    by_section, leading = is_goal and method != "joints", is_goal and not drafts
    return drafts + show_forces(page, page.actual, rest, by_section=by_section, leading=leading)


def show_actual_fields(page: Page, fields: Sequence[Field], method: Method | None) -> list[Draft]:
    """Real functions along beams, likewise."""
    fresh = unshown(page, page.actual, fields)
    behind = forces_behind(page, page.actual, fresh)
    drafts = show_redundants(page, method) if _rests_on_redundants(page, behind) else []
    drafts += show_actual(page, forces_behind(page, page.actual, fresh), method)
    return drafts + show_fields(page, page.actual, fresh)


def value_at(page: Page, field: Field, s: float) -> str:
    """The real function with the position put in, or nothing where that would show nothing."""
    curve, span = curve_of(page, page.actual, field), span_of(page, field[0])
    position = span.position_at(s)
    if not curve.exact or curve.constant is not None or not (position or span.is_arc):
        return ""
    return curve.substituted(span.written(position, page.pen), page.pen)


def _rests_on_redundants(page: Page, forces: Sequence[Quantity]) -> bool:
    if not page.solution.redundants or SOLVED in page.shown:
        return False
    used = {*forces, *(q for move in moves_to(page, page.actual, forces) for q in move.needs)}
    return not used.isdisjoint(page.solution.redundants)


def _is_to_hand(page: Page, force: Quantity) -> bool:
    cases = (page.primary, *page.unit_cases)
    return len(cases) > 1 and all((case.key, force) in page.shown for case in cases)


def _is_ever_loaded(page: Page, force: Quantity) -> bool:
    return any(page.force(force, case) for case in (page.primary, *page.unit_cases))


def _superposed(page: Page, forces: Sequence[Quantity]) -> Iterator[Block]:
    if len(forces) > _MOST_SUPERPOSED:
        yield say(f"Each real force is $F = {superposition(page, 'F')}$. For example:")
    changed = sorted(forces, key=lambda q: not any(c.state.value(q) for c in page.unit_cases))
    for force in forces if len(forces) <= _MOST_SUPERPOSED else changed[:1]:
        terms = [
            f"{unknown(page, n)} {page.symbol(force, c)}" for n, c in enumerate(page.unit_cases)
        ]
        formula = added([page.symbol(force, page.primary), *terms])
        yield page.conclude(page.goal(force), formula, _mixture(page, force))
    if len(forces) > _MOST_SUPERPOSED:
        yield from values_of(page, page.actual, (q for q in forces if q.name in REACTIONS))


def _mixture(page: Page, force: Quantity) -> str:
    pen, first = page.pen, page.force(force, page.primary)
    pairs = zip(page.redundants, page.unit_cases, strict=True)
    shares = [(page.force(redundant, page.actual), page.force(force, c)) for redundant, c in pairs]
    page.watch([first, *(x * share for x, share in shares)], page.force(force, page.actual))
    terms = (product(pen.number(x), pen.ratio(share)) for x, share in shares if x and share)
    return added([pen.number(first), *terms])


def recalled(page: Page, goal: Goal, where: str) -> list[Draft]:
    """For what earlier working has found already."""
    if where == "above":
        return step("Result", 0.3, [page.conclude(goal)])
    text = f"The working for {where} has already given {words_for(page.structure, goal.quantity)}."
    return step("Earlier working", 0.5, [say(text)]) + step("Result", 1, [page.conclude(goal)])


def _why_zero(page: Page, quantity: Quantity) -> str:
    if quantity.name in REACTIONS:
        return f"The support at {quantity.node} does not hold that direction."
    if quantity.node:
        return f"The hinge at {quantity.node} passes no bending moment to {quantity.member}."
    return f"{quantity.member} is pinned at its ends and carries axial force alone."


def _at_section(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    quantity = goal.quantity
    member, field = quantity.member, (quantity.member, quantity.name)
    drafts = []
    if _rests_on_redundants(page, _others(_simpler_side(page, quantity), quantity)):
        drafts = show_redundants(page, method)
    span, exact = span_of(page, member), curve_of(page, page.actual, field).exact
    position = f"${span.variable} = {span.written(span.position_at(quantity.at), page.pen)}$"
    where = f"{_place(page, quantity)}, where {position} in {member}"
    blocks = list(conventions(page, [field]))
    if exact and (ACTUAL, field) in page.shown:
        curve = curve_of(page, page.actual, field)
        size = float(curve.size_at(span.position_at(quantity.at)))
        page.watch([size], page.force(quantity, page.actual))
        blocks.append(say(f"Evaluate the function from {page.where((ACTUAL, field))} at {where}."))
        blocks.append(page.conclude(goal, *filter(None, [value_at(page, field, quantity.at)])))
    elif is_superposed(page, page.actual, field):
        blocks.append(say(f"Superpose the cases at {where}."))
        formula = superposition(page, LETTERS[quantity.name])
        blocks.append(page.conclude(goal, formula, _mixture(page, quantity)))
    elif exact and quantity.name == "shear" and (ACTUAL, (member, "moment")) in page.shown:
        blocks += _from_slope(page, goal, where)
    else:
        balance = _simpler_side(page, quantity)
        drafts += show_actual(page, _others(balance, quantity), method)
        blocks += _from_free_body(page, goal, balance)
    title = capital(NOUNS[quantity.name])
    if drafts or len(blocks) < 2:
        return drafts + step(title, 1.5, blocks)
    return step("Method", 0.5, blocks[:-1]) + step(title, 1.5, blocks[-1:])


def _place(page: Page, quantity: Quantity) -> str:
    first = page.structure.members[quantity.member].nodes[0]
    return quantity.node or f"${page.pen.amount(quantity.at, LENGTH)}$ from {first}"


def _others(balance: Balance, quantity: Quantity) -> list[Quantity]:
    return [force for force in balance.coefficients if force != quantity]


def _simpler_side(page: Page, quantity: Quantity) -> Balance:
    def effort(balance: Balance) -> float:
        forces = _others(balance, quantity)
        loads = loads_on(page, page.actual, balance.sites, balance.stretch)
        terms = sum(bool(component(balance.screw, load.wrench)) for load in loads)
        unsolved = 20 * _rests_on_redundants(page, forces)
        return unsolved + 3 * len(moves_to(page, page.actual, forces)) + len(forces) + terms

    ends = page.structure.members[quantity.member].nodes
    return min((at_section(bodies_on(page), quantity, node) for node in ends), key=effort)


def _from_free_body(page: Page, goal: Goal, balance: Balance) -> Iterator[Block]:
    quantity = goal.quantity
    yield from resultant_notes(page, loads_on(page, page.actual, balance.sites, balance.stretch))
    kept = listed(sorted(node for node, member in balance.sites if not member))
    kept = f"the side with {kept}" if kept else "the piece that ends at the release"
    action = {"moment": "take moments about the cut", "torque": "take moments about its axis"}
    way = "along" if quantity.name == "axial" else "across"
    yield say(
        f"Cut {quantity.member} at {_place(page, quantity)}, keep {kept}, and "
        f"{action.get(quantity.name, f'resolve {way} the member')}."
    )
    terms = known_terms(page, page.actual, balance, [quantity], -balance.coefficients[quantity])
    page.watch((value for value, _ in terms), page.force(quantity, page.actual))
    yield page.conclude(goal, added(text for _, text in terms))


def _from_slope(page: Page, goal: Goal, where: str) -> Iterator[Block]:
    quantity, pen = goal.quantity, page.pen
    span, field = span_of(page, quantity.member), (quantity.member, "shear")
    slope = fraction(f"d{page.actual.letter('M')}", f"d{span.variable}")
    if span.is_arc:
        slope = fraction("1", pen.number(1 / span.axis.curvature, LENGTH)) + slope
    yield say(f"Differentiate the moment, and evaluate it at {where}:")
    yield Equation("S", ("-" * span.backwards + slope, written(page, page.actual, field)))
    yield page.conclude(goal, *filter(None, [value_at(page, field, quantity.at)]))
