"""Elements. Each stretches by `compatibility @ movements - free`, and resists or forbids that."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from generator.mechanics.stiffness import quadrature
from generator.mechanics.stiffness.transfer import Transfer
from generator.mechanics.structure import (
    FREEDOMS,
    TRANSLATIONS,
    Array,
    Member,
    Misfit,
    Restraint,
    Settlement,
    Structure,
    Thermal,
)

Freedom = tuple[str, str]  # a node and a direction, or a node and "end MEMBER"


@dataclass(frozen=True, eq=False)
class Element:
    freedoms: list[Freedom]
    compatibility: Array
    flexibility: Array
    free: Array
    loads: Array  # on its freedoms, from the loads along it
    transfer: Transfer | None = None

    @cached_property
    def split(self) -> tuple[Array, Array]:
        """The stiffness matrix, and a column for each way in which the element is rigid."""
        if len(self.flexibility) == 1:
            rigid = not self.flexibility[0, 0]
            return self.flexibility if rigid else 1 / self.flexibility, np.ones((1, int(rigid)))
        sizes = np.sqrt(np.abs(self.flexibility.diagonal()))
        sizes[sizes == 0] = 1
        values, modes = np.linalg.eigh(self.flexibility / np.outer(sizes, sizes))
        modes /= sizes[:, None]
        soft = values > 1e-11
        return modes[:, soft] / values[soft] @ modes[:, soft].T, modes[:, ~soft]


def beam_element(structure: Structure, member: Member) -> Element:
    axis = structure.axes[member.name]
    transfer = Transfer(structure.kind, member, axis, structure.loads_on(member.name))
    matrix, particular = (
        transfer.matrices(np.array([axis.length]))[0],
        transfer.particular(axis.length),
    )
    back = matrix[3:, 3:].T  # the inverse of the rigid-body block
    freedoms: list[Freedom] = []
    ends = []
    for node, s in zip(member.nodes, (0, axis.length), strict=True):
        to_local = transfer.to_local(s)
        freedoms += [(node, freedom) for freedom in FREEDOMS[structure.kind]]
        if node in member.hinged:
            to_local[2] = 0
            to_local = np.column_stack([to_local, [0, 0, 1]])
            freedoms.append((node, f"end {member.name}"))
        ends.append(to_local)
    loads = np.concatenate([np.zeros(ends[0].shape[1]), -ends[1].T @ particular[3:]])
    compatibility = np.hstack([-ends[0], back @ ends[1]])
    return Element(
        freedoms, compatibility, back @ matrix[:3, 3:], back @ particular[:3], loads, transfer
    )


def tie_element(structure: Structure, member: Member) -> Element:
    axis = structure.axes[member.name]
    directions = [freedom for freedom in FREEDOMS[structure.kind] if freedom in TRANSLATIONS]
    nodes = list(dict.fromkeys(member.nodes))
    cosines = np.zeros((len(nodes), len(directions)))
    for first, second in pairwise(member.nodes):
        chord = np.subtract(structure.nodes[second], structure.nodes[first])[: len(directions)]
        chord /= np.sqrt(chord @ chord)
        cosines[nodes.index(first)] -= chord
        cosines[nodes.index(second)] += chord
    free = 0.0
    for load in structure.loads_on(member.name):
        if isinstance(load, Misfit):
            free += load.value
        elif isinstance(load, Thermal):
            s, weights = quadrature.points(quadrature.breaks(axis, [load.profile]), axis.length)
            free += load.alpha * float(weights @ load.profile.at(s, axis.length))
    stiffness = member.EA / axis.length if member.EA else member.k
    freedoms = [(node, direction) for node in nodes for direction in directions]
    return _one_way(freedoms, cosines.ravel(), stiffness, free)


def support_element(structure: Structure, restraint: Restraint) -> Element:
    """Its force is the reaction."""
    place = (restraint.node, restraint.freedom)
    settlements = (w for w in structure.loads if isinstance(w, Settlement))
    settled = sum(w.value for w in settlements if (w.node, w.freedom) == place)
    return _one_way([place], -np.ones(1), restraint.stiffness, -settled)


def _one_way(freedoms: list[Freedom], row: Array, stiffness: float | None, free: float) -> Element:
    flexibility = np.array([[1 / stiffness if stiffness else 0.0]])
    return Element(freedoms, row[None], flexibility, np.array([free]), np.zeros(len(row)))
