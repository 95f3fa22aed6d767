"""The displacement method for trusses: compatibility, the bar law and equilibrium of the joints."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.mechanics.equilibrium import Row
from generator.mechanics.quantities import REACTIONS, Quantity
from generator.render.document import Block, Equation, Line, Table
from generator.working.compatibility import SOLVED
from generator.working.drafts import CannotApply, Draft, capital, line, listed, say, step
from generator.working.naming import words_for
from generator.working.page import ACTUAL, Goal, Page, remembered
from generator.working.pen import IMPLIES, added, at_joint, bracketed, labelled
from generator.working.special import bar_law
from generator.working.special.bar_law import extension_symbol, force_symbol
from generator.working.special.compatibility import by_compatibility
from generator.working.special.equations import (
    Condition,
    Side,
    System,
    Term,
    collected,
    solved,
    substituted,
    worth,
)
from generator.working.special.joints import Joints, joints_of
from notation.dimensions import FORCE, LENGTH, LINE_LOAD

MOST_BARS = 24
_MOVED = "joint movements"
_MIRRORS = {"x": "vertical centre line", "y": "horizontal centre line"}


def displacement(page: Page, goal: Goal) -> list[Draft]:
    joints, quantity = joints_of(page), goal.quantity
    if not (quantity.is_movement or quantity.name == "axial" or quantity.name in REACTIONS):
        raise CannotApply
    if not page.solution.redundants:
        return by_compatibility(joints, goal)
    truss = _truss_of(page)
    if len(truss.bars) > MOST_BARS or math.inf in map(joints.stiffness, truss.bars):
        raise CannotApply
    if not page.first_time(_MOVED):
        return step(_title(page, quantity), 1, truss.answer(goal))
    drafts = [
        *step("Unknown movements", 1, truss.unknowns()),
        *step("Compatibility", 1.8, truss.compatibility()),
        *step("Bar law", 1.6, truss.law()),
        *step("Equilibrium", 2, truss.equilibrium()),
    ]
    return drafts + step("Solution", 1, [*truss.solution(goal), *truss.answer(goal)])


@remembered
def _truss_of(page: Page) -> _Truss:
    return _Truss(joints_of(page))


def _title(page: Page, quantity: Quantity) -> str:
    words = words_for(page.structure, quantity).removeprefix("the ")
    if quantity.node:
        words = f"{words.removesuffix(quantity.node)}joint {quantity.node}"
    return capital(words)


@dataclass(frozen=True, eq=False)
class _Truss:
    joints: Joints

    @property
    def page(self) -> Page:
        return self.joints.page

    @cached_property
    def bars(self) -> list[str]:
        return [bar for bar in self.joints.bars if self.joints.original(bar) == bar]

    @cached_property
    def rows(self) -> list[Row]:
        joints = self.joints
        return [row for row in joints.free if joints.symbol(row) not in joints.by_symmetry]

    @cached_property
    def stretches(self) -> dict[str, list[Term]]:
        """The elastic part of each extension."""
        joints = self.joints
        return {
            bar: joints.reduced([*joints.extension(bar), (-joints.free_extension(bar), "")])
            for bar in self.bars
        }

    def force(self, bar: str) -> list[Term]:
        return [(self.joints.stiffness(bar) * value, name) for value, name in self.stretches[bar]]

    def pulls(self, row: Row) -> list[Term]:
        """The share of each bar's force that acts in this direction at this joint."""
        joints = self.joints
        return collected((joints.pull(bar, row), joints.original(bar)) for bar in joints.bars)

    def others(self, row: Row) -> list[Term]:
        """The load, and the push of a spring support."""
        joints, spring = self.joints, self.joints.held.get(row, 0.0)
        terms = [(-spring, joints.symbol(row)), (spring * joints.settlement(row), "")]
        return [term for term in (*terms, (joints.load(row), "")) if term[0]]

    @cached_property
    def conditions(self) -> dict[Row, Condition]:
        found = {}
        for row in self.rows:
            forces = [
                (share * v, name) for share, bar in self.pulls(row) for v, name in self.force(bar)
            ]
            terms = self.joints.reduced(forces + self.others(row))
            found[row] = Condition(at_joint(row[0], rf"\sum F_{row[1]}"), Side(terms))
        return found

    @cached_property
    def system(self) -> System:
        return solved(list(self.conditions.values()), [*map(self.joints.symbol, self.rows)])

    def unknowns(self) -> Iterator[Block]:
        joints, pen = self.joints, self.page.pen
        moving = {node for node, _ in joints.free}
        settled = [row for row in joints.rows if row not in joints.free and joints.settlement(row)]
        still = [n for n in self.page.structure.nodes if n not in moving | {n for n, _ in settled}]
        text = bar_law.senses(joints)
        if still:
            text += f" {'Joints' if still[1:] else 'Joint'} {listed(still)} cannot move."
        if settled:
            values = {joints.symbol(row): joints.settlement(row) for row in settled}
            text += f" The supports impose ${bar_law.results(joints, values, values)}$."
        if joints.mirror and joints.by_symmetry:
            about = _MIRRORS.get(joints.mirror.axis, "")
            if self.page.structure.kind == "space":
                about = f"central plane at right angles to ${joints.mirror.axis}$"
            yield say(
                f"{text} The truss and all that acts on it are symmetric about the {about}, so"
            )
            own = (f"{name} = {pen.linear([term])}" for name, term in joints.by_symmetry.items())
            yield Equation(r", \quad ".join(own))
            text = "Bars that mirror each other carry the same force."
        names = [f"${joints.symbol(row)}$" for row in self.rows]
        if not names:
            raise CannotApply
        yield say(
            f"{text} The {'unknowns are' if names[1:] else 'one unknown is'} {listed(names)}."
        )

    def compatibility(self) -> Iterator[Block]:
        joints, pen = self.joints, self.page.pen
        yield say("Each bar extends by the relative movement of its ends, resolved along it.")
        for bar in self.bars:
            own = joints.extension(bar)
            reduced = joints.reduced(own)
            forms = [reduced] if set(own) == set(reduced) else [own, reduced]
            yield Equation(extension_symbol(joints, bar), tuple(map(pen.linear, forms)))

    def law(self) -> Iterator[Block]:
        joints, pen = self.joints, self.page.pen
        yield from bar_law.free_extensions(joints, self.bars)
        elastic = "(e - e_0)" if any(map(joints.free_extension, self.bars)) else r"\,e"
        yield say(
            f"The tension in each bar is $F = k{elastic}$, where its stiffness is $k = EA/L$."
        )
        yield self._stiffnesses()
        for bar in self.bars:
            stretch, force = self.stretches[bar], pen.linear(self.force(bar))
            working = pen.number(joints.stiffness(bar)) + bracketed(pen.linear(stretch))
            plain = len(stretch) < 2 and all(value == 1 for value, _ in stretch)
            yield Equation(force_symbol(joints, bar), (force,) if plain else (working, force))

    def _stiffnesses(self) -> Table:
        pen, structure = self.page.pen, self.page.structure
        columns = (("L", LENGTH), ("EA", FORCE), ("k", LINE_LOAD))
        header = [line(f"${name}$ (${pen.unit(dimension).latex}$)") for name, dimension in columns]
        rows: list[tuple[Line, ...]] = []
        for bar in self.bars:
            stiffness, twin = structure.members[bar].EA, self.joints.mirror
            name = ", ".join(dict.fromkeys((bar, twin.twins[bar] if twin else bar)))
            sizes = [
                pen.number(structure.axes[bar].length, LENGTH),
                pen.number(stiffness or 0, FORCE),
            ]
            cells = [*(sizes if stiffness else ["", ""]), pen.number(self.joints.stiffness(bar))]
            rows.append(((name,), *(line(f"${cell}$") if cell else ("–",) for cell in cells)))
        return Table((("Bar",), *header), tuple(rows), "lrrr")

    def equilibrium(self) -> Iterator[Block]:
        pen = self.page.pen
        yield say("Resolve at each joint, with the bars' forces in terms of the movements.")
        for row, condition in self.conditions.items():
            forces = [(share, force_symbol(self.joints, bar)) for share, bar in self.pulls(row)]
            text = (
                f"{pen.linear(forces + self.others(row))} = 0{IMPLIES}{condition.written(pen, {})}"
            )
            yield Equation(labelled(condition.label, text))

    def solution(self, goal: Goal) -> Iterator[Block]:
        names = [self.joints.symbol(row) for row in self.rows]
        for condition in self.conditions.values():
            terms = worth(condition.terms, self.system.values)
            self.page.watch(terms, terms[-1] if not condition.terms[-1][1] else 0.0)
        if others := [name for name in names if name != goal.symbol]:
            results = bar_law.results(self.joints, others, self.system.values)
            yield Equation(labelled(r"\text{Solving}", results))

    def answer(self, goal: Goal) -> Iterator[Block]:
        page, quantity = self.page, goal.quantity
        if page.shown[_MOVED] != page.part:
            yield say(f"Use the movements that were found in {page.where(_MOVED)}.")
        if quantity.name in REACTIONS:
            yield from self._reaction(goal)
        elif quantity.name == "axial":
            bar = self.joints.original(quantity.member)
            same = [force_symbol(self.joints, bar)] * (bar != quantity.member)
            yield page.conclude(goal, *same, *self._sides(self.force(bar)))
        else:
            terms = self.joints.reduced(bar_law.movement_terms(self.joints, quantity))
            yield page.conclude(goal, *self._sides([(goal.sign * v, name) for v, name in terms]))
        if quantity.is_force:
            page.first_time((ACTUAL, quantity))
        if all((ACTUAL, redundant) in page.shown for redundant in page.solution.redundants):
            page.first_time(SOLVED)

    def _sides(self, terms: Sequence[Term]) -> list[str]:
        pen, values = self.page.pen, self.system.values
        self.page.watch(parts := worth(terms, values), sum(parts))
        if len(terms) == 1 and abs(terms[0][0]) == 1:
            return [pen.linear(terms)]
        return [pen.linear(terms), added(substituted(terms, pen, values))]

    def _reaction(self, goal: Goal) -> Iterator[Block]:
        page, joints = self.page, self.joints
        row = goal.quantity.node, REACTIONS[goal.quantity.name]
        if row not in joints.held:
            raise CannotApply
        forces = {}
        for _, bar in self.pulls(row):
            own = page.goal(Quantity("axial", member=bar))
            forces[own.symbol] = page.force(own.quantity, page.actual)
            if page.first_time((ACTUAL, own.quantity)):
                yield page.conclude(own, *self._sides(self.force(bar))[1:])
        terms = [(-share, force_symbol(joints, bar)) for share, bar in self.pulls(row)]
        terms.append((-joints.load(row), ""))
        page.watch(parts := worth(terms, forces), sum(parts))
        yield say(f"The reaction balances the other forces on joint {row[0]}:")
        yield page.conclude(
            goal, page.pen.linear(terms), added(substituted(terms, page.pen, forces))
        )
