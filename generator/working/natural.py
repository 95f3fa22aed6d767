"""The usual working for each kind of quantity: statics, and the force method."""

from __future__ import annotations

import math
from itertools import pairwise

from generator.mechanics import quantities as kinds
from generator.questions.methods import Method
from generator.working.drafts import Draft, capital, say, step
from generator.working.energy import ENERGY, show_energy
from generator.working.extremes import find_extreme
from generator.working.forces import find_force
from generator.working.movements import find_movement, sole_load
from generator.working.naming import words_for
from generator.working.page import Goal, Page
from generator.working.pen import added, product, squared
from notation.dimensions import LENGTH

ENERGY_METHODS = ("unit-load", "castigliano", "complementary-energy", "strain-energy")


def find(page: Page, goal: Goal, method: Method | None = None) -> list[Draft]:
    """`method` changes the wording or the route where it can apply, and is otherwise ignored."""
    quantity = goal.quantity
    if quantity.is_force:
        return find_force(page, goal, method)
    if quantity.is_movement:
        return find_movement(page, goal, method)
    if quantity.name in kinds.PEAKS + kinds.POSITIONS:
        return find_extreme(page, goal, method)
    if quantity.name == "length":
        return step("Length", 0.5, [page.conclude(goal, _length(page, quantity.member))])
    words = capital(words_for(page.structure, quantity))
    drafts = show_energy(page, goal, method) if quantity == ENERGY else []
    return drafts or step("Result", 1, [say(f"{words}:"), page.conclude(goal)])


def applies(page: Page, goal: Goal, method: Method) -> bool:
    """Whether `find` would really use that method."""
    if goal.quantity.is_movement:
        return method in ENERGY_METHODS and (
            method != "strain-energy" or bool(sole_load(page, goal))
        )
    if not goal.quantity.is_force and goal.quantity.name not in kinds.PEAKS + kinds.POSITIONS:
        return False
    return method in (ENERGY_METHODS if page.solution.redundants else ("statics", "joints"))


def _length(page: Page, member: str) -> str:
    structure, pen = page.structure, page.pen
    axis = structure.axes[member]
    if axis.curvature:
        radius = pen.number(1 / axis.curvature, LENGTH)
        return product(radius, pen.angle(axis.length * axis.curvature))
    chords = []
    for first, second in pairwise(
        structure.nodes[node] for node in structure.members[member].nodes
    ):
        pairs = zip(first, second, strict=True)
        sides = [pen.number(abs(a - b), LENGTH) for a, b in pairs if not math.isclose(a, b)]
        squares = added(squared(side, side) for side in sides)
        chords.append(sides[0] if len(sides) == 1 else rf"\sqrt{{{squares}}}")
    return added(chords)
