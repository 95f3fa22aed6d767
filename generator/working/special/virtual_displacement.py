"""A force in a determinate structure, from the work done in a virtual displacement."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from generator.mechanics.quantities import REACTIONS
from generator.mechanics.structure import TRANSLATIONS
from generator.render.document import Block, Equation, Table
from generator.working import wrenches
from generator.working.drafts import CannotApply, Draft, line, listed, say, step
from generator.working.naming import dimension_of, words_for
from generator.working.page import ACTUAL, Goal, Page
from generator.working.pen import added, product, times
from generator.working.resultants import Resultant, loads_on
from generator.working.special.motion import Motion, Rigid
from generator.working.special.motion_figure import motion_figure
from generator.working.special.motion_words import (
    ANGLE,
    DISTANCE,
    angle_of,
    described,
    name_of,
    way_of,
)
from generator.working.statics import resultant_notes
from notation.dimensions import FORCE, LENGTH, MOMENT

MOST_LOADS = 20
_TIMES = r" \times "


@dataclass(frozen=True)
class _Work:
    """A load, and its movement along its own line for a unit movement at the release."""

    place: str
    load: Resultant
    movement: float
    turn: float  # of the body that it acts on


def virtual_displacement(page: Page, goal: Goal) -> list[Draft]:
    quantity = goal.quantity
    if not quantity.is_force or page.solution.redundants or page.analysis.model.gaps:
        raise CannotApply
    if not page.analysis.model.equilibrium.functional(quantity).any():
        raise CannotApply
    motion = Motion(page, quantity)
    works = list(_works(motion))
    if len(works) > MOST_LOADS:
        raise CannotApply
    amount = DISTANCE if dimension_of(quantity) == FORCE else ANGLE
    figure = page.figure(
        ("virtual", quantity),
        lambda: motion_figure(motion),
        f"Virtual displacement for ${goal.symbol}$",
    )
    page.first_time((ACTUAL, quantity))
    shape = [*described(motion, amount), *figure]
    return [
        *step("Release", 1, [say(_release(page, goal, amount))]),
        *step("The mechanism", 2, [*shape, *_table(page, works, amount)]),
        *step("Virtual work", 2, _equation(page, goal, works, amount)),
    ]


def _release(page: Page, goal: Goal, amount: str) -> str:
    quantity, symbol = goal.quantity, f"${goal.symbol}$"
    node, member = quantity.node, quantity.member
    if freedom := REACTIONS.get(quantity.name):
        if freedom in TRANSLATIONS:
            move = f"Move {node} {way_of(page, freedom, 1)} by a small distance"
        else:
            way = "anticlockwise" if freedom == "rotation" else f"about ${freedom[-1]}$"
            move = f"Turn {node} {way} through a small angle"
        words = words_for(page.structure, quantity)
        freed = f"Remove the restraint that gives {words}, and apply {symbol} in its place."
        return f"{freed} {move} ${amount}$."
    if page.structure.members[member].type != "beam":
        return (
            f"Cut {member}, and apply its tension {symbol} to the joints in its place. "
            f"Let it lengthen by a small amount ${amount}$, while no other member strains."
        )
    place = f"at {node}" if node else f"${page.pen.amount(quantity.at, LENGTH)}$ from its first end"
    joint, move = {
        "moment": (
            "a hinge",
            "Let it kink in the sense of a positive moment, through a small angle",
        ),
        "torque": (
            "a swivel",
            "Let it twist in the sense of a positive torque, through a small angle",
        ),
        "shear": ("a slide across the beam", "Let it slip in the sense of a positive shear, by"),
        "axial": ("a slide along the beam", "Let it open by a small amount"),
    }[quantity.name]
    freed = f"Insert {joint} in {member} {place}, with {symbol} applied to each side of it."
    return f"{freed} {move} ${amount}$."


def _works(motion: Motion) -> Iterator[_Work]:
    page = motion.page
    turns = {node: piece.screw[5] for piece in motion.pieces for node in _reached(page, piece)}
    for node in page.structure.nodes:
        for load in loads_on(page, page.actual, [(node, "")]):
            movement = wrenches.component(motion.at_node(node), load.wrench)
            yield _Work(f"at {node}", load, movement, turns.get(node, 0.0))
    for body in motion.bodies:
        alike: dict[Hashable, list[tuple[str, Resultant]]] = {}
        for piece in body:
            for load in loads_on(page, page.actual, [], (piece.member, piece.start, piece.end)):
                uniform = load.written.count(_TIMES) == 1 and not load.integrated
                key = load.written.partition(_TIMES)[0], *(round(v, 9) for v in load.wrench[:3])
                alike.setdefault(key if uniform else load, []).append((name_of(page, piece), load))
        for group in alike.values():
            load, screw = _together([load for _, load in group]), body[0].screw
            place = f"on {listed(list(dict.fromkeys(name for name, _ in group)))}"
            yield _Work(place, load, wrenches.component(screw, load.wrench), screw[5])


def _together(loads: Sequence[Resultant]) -> Resultant:
    """One uniform load that runs over several members."""
    if len(loads) == 1:
        return loads[0]
    sizes = [load.size for load in loads]
    wrench = np.average([load.wrench for load in loads], axis=0, weights=sizes)
    lengths = " + ".join(load.written.partition(_TIMES)[2] for load in loads)
    written = product(loads[0].written.partition(_TIMES)[0], f"({lengths})")
    return Resultant(sum(sizes), written, tuple(wrench.tolist()))


def _reached(page: Page, piece: Rigid) -> list[str]:
    first, last = page.structure.members[piece.member].nodes
    return [first] * (not piece.start) + [last] * (
        piece.end == page.structure.axes[piece.member].length
    )


def _table(page: Page, works: Sequence[_Work], amount: str) -> Iterator[Block]:
    if not (busy := [work for work in works if work.movement]):
        return
    pen, rows = page.pen, []
    yield from resultant_notes(page, (work.load for work in busy))
    for work in busy:
        is_force = max(map(abs, work.load.wrench[:3])) > 1e-6
        unit = pen.unit(FORCE if is_force else MOMENT)
        size = dict.fromkeys((work.load.written, pen.number(work.load.size)))
        movement = [times(pen.ratio(work.movement), amount)]
        if is_force and work.turn and (angle := angle_of(page, work.turn, amount)) != amount:
            movement.insert(0, product(pen.number(work.movement / abs(work.turn)), angle))
        name = f"{'Force' if is_force else 'Couple'} {work.place}"
        cells = (rf"${' = '.join(size)}\,{unit.latex}$", f"${' = '.join(movement)}$")
        rows.append(((name,), *map(line, cells)))
    if any(work.place.startswith("on") for work in busy) and page.first_time("centroids"):
        yield say("On a rigid length, a distributed load does the same work as its resultant.")
    yield Table((("Load",), ("Size",), ("Movement in its own direction",)), tuple(rows), "lrr")


def _equation(page: Page, goal: Goal, works: Sequence[_Work], amount: str) -> Iterator[Block]:
    pen, sign = page.pen, -1 if goal.quantity.name in REACTIONS else 1
    busy = [work for work in works if work.movement]
    page.watch(terms := [work.load.size * work.movement for work in busy], sum(terms))

    done = [
        "-" * (work.movement < 0)
        + product(pen.number(work.load.size), times(pen.ratio(abs(work.movement)), amount))
        for work in busy
    ]
    text = "Nothing strains and the other supports do no work, so the total work is zero"
    if sign > 0:
        text = f"Nothing else strains, and ${goal.symbol}$ opposes the movement. The work is zero"
    yield say(text + ":" if busy else f"No load does any work, so neither can ${goal.symbol}$:")
    own = "-" * (sign > 0) + rf"{goal.symbol}\,{amount}"
    yield Equation(added([own, *done]), ("0",))
    shares = added(pen.number(sign * term) for term in terms)
    yield page.conclude(goal, shares)
