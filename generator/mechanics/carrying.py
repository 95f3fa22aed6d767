"""How a wrong force spreads to later results, by each route that a student might take."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from generator.mechanics.equilibrium import Equilibrium
from generator.mechanics.quantities import REACTIONS, Quantity
from generator.mechanics.releases import independent
from generator.mechanics.solution import Solution
from generator.mechanics.structure import TRANSLATIONS, Array

MAX_ROUTES = 6


@dataclass(frozen=True, eq=False)
class Route:
    """`changes` has a column of forces for a unit error in each `carried` force.

    A force that this route cannot reach is NaN. When `as_redundants`, the columns are
    self-stresses and unit loads act on the structure released at the carried forces.
    """

    carried: tuple[Quantity, ...]
    changes: Array
    as_redundants: bool

    def rates(self, solution: Solution, quantity: Quantity) -> Array:
        """The change in a force or a movement for a unit error in each carried force."""
        equilibrium = solution.model.equilibrium
        if quantity.is_force:
            row = equilibrium.functional(quantity)
        else:
            virtual = solution.unit_load(quantity).forces
            if self.as_redundants:
                errors = [equilibrium.functional(force) @ virtual for force in self.carried]
                virtual = equilibrium.cleaned(virtual - self.changes @ errors)
            row = virtual @ solution.model.flexibility
        touched = row != 0
        rates = row[touched] @ self.changes[touched]
        noise = 1e-10 * (np.abs(row[touched]) @ np.abs(self.changes[touched]))
        return np.where(np.abs(rates) <= noise, 0.0, rates)


def routes(solution: Solution, known: tuple[Quantity, ...]) -> tuple[Route, ...]:
    """`known` are the forces that earlier parts asked for."""
    release = solution.release
    return _routes(solution.model.equilibrium, release.idle, release.redundants, known)


@lru_cache(maxsize=128)
def _routes(
    equilibrium: Equilibrium,
    idle: tuple[Quantity, ...],
    redundants: tuple[Quantity, ...],
    known: tuple[Quantity, ...],
) -> tuple[Route, ...]:
    found: dict[frozenset[Quantity], Route] = {}
    for lead in known if redundants else ():
        chosen = independent(
            equilibrium, equilibrium.self_stresses, [*idle, lead, *known, *redundants]
        )
        carried = tuple(force for force in chosen if force in known)
        if carried and frozenset(carried) not in found:
            rows = np.array([equilibrium.functional(force) for force in chosen])
            cases = equilibrium.self_stresses @ np.linalg.inv(rows @ equilibrium.self_stresses)
            changes = equilibrium.cleaned(cases[:, [chosen.index(force) for force in carried]])
            found[frozenset(carried)] = Route(carried, changes, as_redundants=True)
    # Statics is needed only for reactions that the redundants do not account for.
    reactions = tuple(
        force
        for force in known
        if (force.node, REACTIONS.get(force.name, "")) in equilibrium.restraint_columns
    )
    covered = any(set(reactions) <= carried for carried in found)
    statics = () if covered or not reactions else _static_routes(equilibrium, reactions)
    return (*found.values(), *statics, *_table_routes(equilibrium, known, found))[:MAX_ROUTES]


def _table_routes(
    equilibrium: Equilibrium, known: tuple[Quantity, ...], covered: Iterable[frozenset[Quantity]]
) -> Iterator[Route]:
    """Wrong bar forces copied into a member table, with every other force right."""
    members = equilibrium.skeleton.members
    bars = tuple(q for q in known if q.name == "axial" and members[q.member].type != "beam")
    if bars and not any(set(bars) <= carried for carried in covered):
        changes = np.array([equilibrium.functional(bar) for bar in bars]).T
        yield Route(bars, changes, as_redundants=False)


def _static_routes(equilibrium: Equilibrium, reactions: tuple[Quantity, ...]) -> Iterator[Route]:
    """Free bodies that grow from a wrong reaction, or from whichever support is nearest."""
    columns = equilibrium.restraint_columns
    alone = np.full((len(equilibrium.column_scale), len(reactions)), np.nan)
    alone[list(columns.values())] = 0
    balanced = alone.copy()
    asked = [(force.node, REACTIONS[force.name]) for force in reactions]
    for n, row in enumerate(asked):
        alone[columns[row], n] = balanced[columns[row], n] = 1
        partners = [other for other in columns if other[1] == row[1] and other != row]
        if len(partners) == 1 and partners[0] not in asked and _only_resolving(equilibrium, row[1]):
            balanced[columns[partners[0]], n] = -1
    supports = list(dict.fromkeys(node for node, _ in columns))
    yield Route(reactions, _joint_by_joint(equilibrium, balanced, supports), as_redundants=False)
    for node in dict.fromkeys(force.node for force in reactions):
        yield Route(reactions, _joint_by_joint(equilibrium, alone, [node]), as_redundants=False)


def _only_resolving(equilibrium: Equilibrium, freedom: str) -> bool:
    """Whether the two reactions in this direction follow from one another alone."""
    return freedom in TRANSLATIONS or equilibrium.skeleton.kind == "grid"


def _joint_by_joint(equilibrium: Equilibrium, reactions: Array, starts: list[str]) -> Array:
    nodes, forces = equilibrium.skeleton.nodes, reactions.copy()
    rows: dict[str, list[int]] = {node: [] for node in nodes}
    for (node, freedom), row in equilibrium.rows.items():
        if not freedom.startswith("hinge"):
            rows[node].append(row)
    pending = sorted(nodes, key=lambda node: min(math.dist(nodes[node], nodes[s]) for s in starts))
    while True:
        for node in pending:
            block = equilibrium.matrix[rows[node]]
            unknown = np.isnan(forces[:, 0])
            sought = unknown & (np.abs(block).max(axis=0) > 1e-12)
            if sought.sum() > len(block):
                continue
            known_part = block[:, ~unknown] @ forces[~unknown]
            values, _, rank, _ = np.linalg.lstsq(block[:, sought], -known_part, rcond=1e-9)
            if rank == sought.sum():
                forces[sought] = np.where(np.abs(values) > 1e-12, values, 0)
                pending.remove(node)
                break
        else:
            return forces
