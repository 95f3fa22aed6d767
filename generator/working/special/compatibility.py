"""The movements of a determinate truss, joint by joint, from the extensions of its bars."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from generator.mechanics.equilibrium import Row
from generator.mechanics.quantities import Quantity
from generator.render.document import Block, Equation
from generator.working.drafts import CannotApply, Draft, listed, say, step
from generator.working.page import Goal
from generator.working.pen import IMPLIES, added, fraction, labelled, product
from generator.working.special import bar_law
from generator.working.special.equations import (
    Condition,
    Group,
    Side,
    System,
    solved,
    substituted,
    worth,
)
from generator.working.special.joints import Joints
from generator.working.statics import show_forces
from notation.dimensions import FORCE, LENGTH
from notation.symbols import upright

MOST_BARS = 21


def by_compatibility(joints: Joints, goal: Goal) -> list[Draft]:
    page, quantity = joints.page, goal.quantity
    if not quantity.is_movement or len(joints.bars) > MOST_BARS:
        raise CannotApply
    if quantity.name == "extension":
        return _extension(joints, goal)
    terms = [(goal.sign * v, name) for v, name in bar_law.movement_terms(joints, quantity)]
    bars = {_fit(joints, bar): bar for bar in joints.bars}
    springs = {_give(joints, row): row for row in joints.free if row in joints.held}
    system = solved([*bars, *springs], [*map(joints.symbol, joints.free)])
    groups = system.needed((n for _, n in terms), lambda name: ("unknown", name) in page.shown)
    used = [condition for group in groups for condition in group.conditions]
    fresh = [
        bar for own, bar in bars.items() if own in used and ("extension", bar) not in page.shown
    ]
    reactions = [joints.reaction(springs[own]) for own in used if own in springs]
    drafts = _forces(joints, fresh, reactions)
    busy = sum(bool(_law_terms(joints, bar)) for bar in fresh)
    drafts += step("Extensions", min(2, 0.3 + 0.6 * busy), _extensions(joints, fresh))
    blocks = list(_movements(joints, system, groups))
    if not groups and (known := [name for _, name in terms if name]):
        blocks.append(
            say(f"Use the movements that were found in {page.where(('unknown', known[0]))}.")
        )
    pen = page.pen
    page.watch(parts := worth(terms, system.values), sum(parts))
    sides = [pen.linear(terms), *[added(substituted(terms, pen, system.values))] * (len(terms) > 1)]
    closing = page.conclude(goal, *sides)
    ending = f"{closing.left} = {closing.sides[-1]}"
    if len(closing.sides) > 1 or not (blocks and _ends_with(blocks[-1], ending)):
        blocks.append(closing)
    return drafts + step("Compatibility", 3 if groups else 1, blocks)


def _ends_with(block: Block, text: str) -> bool:
    return isinstance(block, Equation) and block.left.endswith(text)


def _extension(joints: Joints, goal: Goal) -> list[Draft]:
    page, bar = joints.page, goal.quantity.member
    if not page.first_time(("extension", bar)):
        found = say(f"This was found in {page.where(('extension', bar))}.")
        return step("Extension", 1, [found, page.conclude(goal)])
    drafts, text = _forces(joints, [bar], []), added(_law_terms(joints, bar))
    closing = page.conclude(goal, text if goal.sign > 0 else f"-({text})")
    return drafts + step("Extension", 1, [_law(joints, [bar]), closing])


def _fit(joints: Joints, bar: str) -> Condition:
    extension = joints.page.analysis.value(Quantity("extension", member=bar))
    own = joints.page.pen.own(extension, LENGTH)
    return Condition(
        rf"\text{{Bar }} {upright(bar)}", Side(joints.extension(bar)), Side([(own, "")])
    )


def _give(joints: Joints, row: Row) -> Condition:
    page = joints.page
    force, stiffness = page.force(joints.reaction(row), page.actual), joints.held[row]
    moves = Side([(-force, ""), (joints.settlement(row) * stiffness, "")], stiffness)
    return Condition(rf"\text{{Spring at }} {upright(row[0])}", Side([joints.movement(row)]), moves)


def _forces(joints: Joints, bars: Sequence[str], others: list[Quantity]) -> list[Draft]:
    page = joints.page
    if page.solution.actual.forces.any():
        elastic = [bar for bar in bars if joints.stiffness(bar) < math.inf]
        return show_forces(
            page, page.actual, [Quantity("axial", member=b) for b in elastic] + others
        )
    if not page.first_time("free of force"):
        return []
    text = "The truss is statically determinate and carries no load, so no bar has any force in it."
    return step("Equilibrium", 0.7, [say(text)])


def _law(joints: Joints, bars: Sequence[str]) -> Block:
    stressed = [joints.bars[bar] for bar in bars if _elastic_term(joints, bar)]
    terms = dict.fromkeys("FL/EA" if bar.EA else "F/k" for bar in stressed)
    formula = " + ".join(filter(None, [*terms, bar_law.free_formula(joints, bars)]))
    misfit = r", where $\lambda$ is its lack of fit" * ("lambda" in formula)
    unit = joints.page.pen.unit(LENGTH).latex
    if not formula:
        return say(f"Nothing changes the length of {'bars' if bars[1:] else 'bar'} {listed(bars)}.")
    return say(f"A bar extends by $e = {formula}${misfit}. With lengths in ${unit}$,")


def _extensions(joints: Joints, bars: Sequence[str]) -> Iterator[Block]:
    page = joints.page
    busy = [bar for bar in bars if _law_terms(joints, bar)]
    for bar in bars:
        page.first_time(("extension", bar))
    if busy:
        yield _law(joints, busy)
    for bar in busy:
        own = page.goal(Quantity("extension", member=bar))
        yield page.conclude(own, added(_law_terms(joints, bar)))
    if idle := [bar for bar in bars if bar not in busy]:
        yield _law(joints, idle)


def _law_terms(joints: Joints, bar: str) -> list[str]:
    return _elastic_term(joints, bar) + bar_law.free_terms(joints, bar)


def _elastic_term(joints: Joints, bar: str) -> list[str]:
    page, member = joints.page, joints.bars[bar]
    pen, force = page.pen, page.force(Quantity("axial", member=bar), page.actual)
    if force and member.EA:
        length = pen.number(page.structure.axes[bar].length, LENGTH)
        return [fraction(product(pen.number(force), length), pen.number(member.EA, FORCE))]
    if force and member.k:
        return [fraction(pen.number(force), pen.number(joints.stiffness(bar)))]
    return []


def _movements(joints: Joints, system: System, groups: Sequence[Group]) -> Iterator[Block]:
    page = joints.page
    if groups and page.first_time("fitting together"):
        yield say(
            "Each extension is the relative movement of the bar's ends, resolved along it. "
            + bar_law.senses(joints)
        )
    for group in groups:
        known, found = system.before(group), bar_law.results(joints, group.finds, system.values)
        for name in group.finds:
            page.first_time(("unknown", name))
        for condition in group.conditions:
            text = condition.written(page.pen, known)
            if len(group.finds) == 1:
                text = found if found.startswith(text) else text + IMPLIES + found
            yield Equation(labelled(condition.label, text))
        if len(group.finds) > 1:
            yield Equation(rf"\Rightarrow\; {found}")
