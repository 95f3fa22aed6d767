"""The order in which to solve a determinate structure: the shortest way to each force."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from generator.mechanics.quantities import Quantity
from generator.working.balances import WHOLE, Balance, about_pins, sections_through, usual_balances
from generator.working.bodies import Bodies

_MOST_TOGETHER = 3  # unknowns that are solved simultaneously by choice
_MOST_SECTIONS = 24


@dataclass(frozen=True, eq=False)
class Move:
    """As many equations as forces that they find."""

    balances: tuple[Balance, ...]
    finds: tuple[Quantity, ...]

    @cached_property
    def needs(self) -> list[Quantity]:
        used = dict.fromkeys(q for balance in self.balances for q in balance.coefficients)
        return [quantity for quantity in used if quantity not in self.finds]


Plan = Mapping[Quantity, Move]


@lru_cache(maxsize=64)
def plan_of(bodies: Bodies) -> Plan:
    planner = _Planner(bodies)
    planner.offer(usual_balances(bodies))
    while planner.unsolved:
        if not planner.advance():
            planner.offer(_further_balances(bodies, planner))
            if not planner.advance():
                planner.finish()
    return planner.moves


def moves_for(
    plan: Plan, wanted: Iterable[Quantity], known: Callable[[Quantity], bool]
) -> list[Move]:
    """Just those that are needed, each after what it needs, staying with a body while they can."""
    needed: set[Move] = set()
    pending = list(wanted)
    for quantity in pending:
        move = plan.get(quantity)
        if move and move not in needed and not known(quantity):
            needed.add(move)
            pending += move.needs
    if len(needed) < 2:
        return list(needed)
    waiting = [move for move in dict.fromkeys(plan.values()) if move in needed]
    before = {m: {plan[q] for q in m.needs if q in plan and not known(q)} for m in waiting}
    ordered: list[Move] = []
    while waiting:
        title = ordered[-1].balances[0].title if ordered else WHOLE
        ready = [move for move in waiting if needed.isdisjoint(before[move])]
        ordered.append(next((m for m in ready if m.balances[0].title == title), ready[0]))
        waiting.remove(ordered[-1])
        needed.remove(ordered[-1])
    return ordered


def _further_balances(bodies: Bodies, planner: _Planner) -> Iterator[Balance]:
    """For when no joint or body can be solved alone."""
    yield from about_pins(bodies)
    bars = [q.member for q in planner.forces(planner.unsolved) if q.member and not q.node]
    for bar in bars[:_MOST_SECTIONS]:
        yield from sections_through(bodies, bar, bodies.given)


class _Planner:
    """Sets of unknown forces are held as the bits of an integer."""

    def __init__(self, bodies: Bodies) -> None:
        acting = dict.fromkeys(q for actions in bodies.unknowns.values() for q, _ in actions)
        self.order = [quantity for quantity in acting if quantity not in bodies.given]
        self.bits = {quantity: 1 << n for n, quantity in enumerate(self.order)}
        self.unsolved = (1 << len(self.order)) - 1
        self.uses: dict[Balance, int] = {}  # its unknowns, and all that those solved rest on
        self.moves: dict[Quantity, Move] = {}

    def forces(self, mask: int) -> list[Quantity]:
        return [quantity for n, quantity in enumerate(self.order) if mask >> n & 1]

    def offer(self, balances: Iterable[Balance]) -> None:
        for balance in balances:
            self.uses[balance] = sum(self.bits.get(q, 0) for q in balance.coefficients)

    def advance(self) -> bool:
        """Make the move that rests on fewest forces. Only at a joint are equations best paired."""
        groups: dict[int, list[Balance]] = {}
        for balance, uses in self.uses.items():
            if 0 < (sought := uses & self.unsolved).bit_count() <= _MOST_TOGETHER:
                groups.setdefault(sought, []).append(balance)
        options: list[tuple[float, int, int]] = []
        for sought, balances in groups.items():
            if len(balances) >= (count := sought.bit_count()):
                balances.sort(key=lambda balance: self.uses[balance].bit_count())
                at_joint = all(len(balance.sites) == 1 for balance in balances[:count])
                bother = (count - 1) * (-0.6 if at_joint else 1.5)
                cost = self.uses[balances[count - 1]].bit_count() + bother
                options.append((cost, len(options), sought))
        if any(self._make(sought, groups[sought]) for *_, sought in sorted(options)):
            return True
        return any(self._make(sought, self._within(sought)) for sought in groups)

    def finish(self) -> None:
        if not self._make(self.unsolved, self._within(self.unsolved)):
            self.unsolved = 0

    def _within(self, sought: int) -> list[Balance]:
        left = self.unsolved
        return [b for b, uses in self.uses.items() if uses & left and not uses & left & ~sought]

    def _make(self, sought: int, offered: Sequence[Balance]) -> bool:
        finds = self.forces(sought)
        chosen = _independent(offered, finds) if len(finds) > 1 else offered[:1]
        if len(chosen) < len(finds):
            return False
        self.moves.update(dict.fromkeys(finds, Move(tuple(chosen), tuple(finds))))
        rests_on = 0
        for balance in chosen:
            rests_on |= self.uses[balance]
        self.unsolved &= ~sought
        self.uses = {
            balance: uses | rests_on if uses & sought else uses
            for balance, uses in self.uses.items()
            if uses & self.unsolved
        }
        return True


def _independent(balances: Sequence[Balance], finds: Sequence[Quantity]) -> list[Balance]:
    chosen: list[Balance] = []
    basis = np.zeros((0, len(finds)))
    for balance in balances:
        row = np.array([balance.coefficients.get(quantity, 0.0) for quantity in finds])
        fresh = row - basis.T @ (basis @ row)
        if len(chosen) < len(finds) and (size := (fresh @ fresh) ** 0.5) > 1e-7 * abs(row).max():
            chosen.append(balance)
            basis = np.vstack([basis, fresh / size])
    return chosen
