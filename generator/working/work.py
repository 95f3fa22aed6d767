"""A virtual-work sum: the forces that it needs, its terms and its total."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.mechanics.quantities import REACTIONS, Quantity
from generator.render.document import Block, Equation
from generator.working.bars import bar_items, is_tabulated, listed_bars
from generator.working.drafts import say
from generator.working.fields import Field, curve_of, field_blocks, forces_behind, unshown
from generator.working.integrals import (
    Item,
    beam_items,
    imposed_movements,
    is_elastic,
    springs_of,
    strained_fields,
    support_items,
)
from generator.working.page import LoadCase, Page
from generator.working.pen import added, labelled, product
from generator.working.statics import MOST_EQUATIONS, moves_to, solved, values_of
from generator.working.stiffness import Common, common_to

_MOST_ITEMS = 18
_MOST_IN_FULL = 6  # equations for a unit load, once the method has been shown


@dataclass(frozen=True)
class Work:
    items: tuple[Item, ...]
    common: Common

    @property
    def size(self) -> float:
        return sum(item.size for item in self.items)

    @property
    def total(self) -> float:
        total = sum(item.value for item in self.items)
        return total if abs(total) > 1e-10 * self.size else 0.0

    @property
    def formula(self) -> str:
        return added(dict.fromkeys(item.formula for item in self.items))

    def lines(self) -> Iterator[Block]:
        """Each term on a line of its own, which any that are the same share."""
        groups = [group for group in self.alike() if group[0].expression]
        for item, *twins in groups[:_MOST_ITEMS]:
            names = [own.place.split(r"\text{, ")[0] for own in (item, *twins)]
            place = r",\ ".join(names) + item.place.removeprefix(names[0])
            sides = filter(None, (item.middle, self.common.of([item.value])))
            label = place + r"\text{, each}" * bool(twins)
            yield Equation(labelled(label, item.expression), tuple(sides))
        if len(groups) > _MOST_ITEMS:
            yield say("The other terms follow in the same way.")

    def expression(self) -> str:
        """All the terms in one sum."""
        terms = []
        for item, *twins in self.alike():
            text = item.expression or self.common.of([item.value])
            terms.append(product(str(len(twins) + 1), text) if twins else text)
        return added(terms)

    def alike(self) -> list[list[Item]]:
        groups: dict[object, list[Item]] = {}
        for item in self.items:
            key = (item.formula, item.expression, f"{item.value:.9e}") if item.expression else item
            groups.setdefault(key, []).append(item)
        return list(groups.values())

    def values(self) -> str:
        values = [item.value for item in self.items if item.value]
        values[_MOST_ITEMS:] = [sum(values[_MOST_ITEMS:])] * (len(values) > _MOST_ITEMS)
        return self.common.of(values)


def work_of(page: Page, real: LoadCase, virtual: LoadCase) -> Work:
    """Heat, misfit and settlement come with the real loads, and count for a unit load alone."""
    free = real.state.loaded and not virtual.state.loaded
    makers = (beam_items, bar_items, support_items)
    items = tuple(item for make in makers for item in make(page, real, virtual, free=free))
    return Work(items, common_to(page, (item.value for item in items)))


def virtual_needs(page: Page, virtuals: Sequence[LoadCase]) -> tuple[list[Field], list[Quantity]]:
    """The functions and the forces of these unit loads that do work."""
    fields = [f for f in strained_fields(page) if any(curve_of(page, c, f) for c in virtuals)]
    singles = [*springs_of(page), *(force for force, _, _ in imposed_movements(page))]
    forces = [force for force in singles if any(case.state.value(force) for case in virtuals)]
    return fields, [*(bar.force for bar in listed_bars(page, virtuals)), *forces]


def real_needs(page: Page, virtuals: Sequence[LoadCase]) -> tuple[list[Field], list[Quantity]]:
    """The real ones that strain something which those unit loads bear on."""
    fields, forces = virtual_needs(page, virtuals)
    elastic = [force for force in forces if force.member or force in springs_of(page)]
    return [field for field in fields if is_elastic(page, field)], elastic


def unit_case_blocks(
    page: Page,
    load_case: LoadCase,
    fields: Sequence[Field],
    forces: Sequence[Quantity],
    *,
    tabled: bool = True,
) -> list[Block]:
    """The statics of a unit load: briefly, where the real loads have shown the way.

    `tabled` says that a member table will follow.
    """
    fresh = unshown(page, load_case, fields)
    wanted = [*forces_behind(page, load_case, fresh), *forces]
    moves = moves_to(page, load_case, wanted)
    inner = [n for n, move in enumerate(moves) if move.finds[0].name not in REACTIONS]
    practised = is_tabulated(page) and bool(inner) and not page.first_time("unit load at joints")
    most = 2 if practised else _MOST_IN_FULL if "tension" in page.shown else MOST_EQUATIONS
    brief = inner and len(moves) > most
    if brief and tabled:
        blocks = solved(page, load_case, moves[: inner[0]])
        listed = {bar.force for bar in listed_bars(page, [load_case]) if is_tabulated(page)}
        rest = [q for move in moves[inner[0] :] for q in move.finds if q in wanted]
        if listed:
            letter = load_case.letter("F")
            blocks.append(say(f"Resolving at the joints in turn gives ${letter}$ in the table."))
        blocks += values_of(page, load_case, (q for q in rest if q not in listed))
        for quantity in rest:
            page.first_time((load_case.key, quantity))
    else:
        blocks = solved(page, load_case, moves)
    return blocks + field_blocks(page, load_case, fresh)
