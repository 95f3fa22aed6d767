"""Assemble and solve K u = p, with rigid members and supports as constraints on u."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from generator.mechanics.quantities import MOVEMENTS, REACTIONS, Quantity
from generator.mechanics.stiffness import quadrature
from generator.mechanics.stiffness.elements import (
    Element,
    Freedom,
    beam_element,
    support_element,
    tie_element,
)
from generator.mechanics.structure import TRANSLATIONS, Array, NodeLoad, Structure

Owner = str | Freedom  # a member, or a support's node and direction


@dataclass(frozen=True, eq=False)
class Result:
    structure: Structure
    elements: Mapping[Owner, Element]
    movements: dict[Freedom, float]
    forces: dict[Owner, Array]

    def value(self, quantity: Quantity) -> float:
        """A force, a movement or the energy."""
        if quantity.name in REACTIONS:
            held = self.forces.get((quantity.node, REACTIONS[quantity.name]))
            return 0.0 if held is None else float(held[0])
        if quantity.is_force:
            return self._section_force(quantity)
        if quantity.name == "energy":
            return sum(map(self._energy, self.elements))
        member = self.structure.members.get(quantity.member)
        if member and (quantity.name not in MOVEMENTS or member.type != "beam"):
            return self._chord_movement(quantity)
        at_node = self.movements.get((quantity.node, MOVEMENTS[quantity.name]), 0.0)
        return self.movements.get((quantity.node, f"end {quantity.member}"), at_node)

    def stretch(self, element: Element) -> Array:
        moved = [self.movements.get(freedom, 0.0) for freedom in element.freedoms]
        return np.asarray(element.compatibility @ moved - element.free)

    def _section_force(self, quantity: Quantity) -> float:
        if quantity.member not in self.elements:  # its gap is open
            return 0.0
        transfer, start = self.elements[quantity.member].transfer, self.forces[quantity.member]
        if transfer is None:
            return float(start[0]) if quantity.name == "axial" else 0.0
        a, b, c = (transfer.forces(start, quantity.at) if quantity.at else start).tolist()
        plane, grid = (
            {"axial": a, "shear": -b, "moment": c},
            {"shear": -a, "torque": b, "moment": -c},
        )
        return float((plane if transfer.kind == "plane" else grid)[quantity.name])

    def _chord_movement(self, quantity: Quantity) -> float:
        nodes = self.structure.members[quantity.member].nodes
        chords = np.diff([self.structure.nodes[node] for node in nodes], axis=0)
        moved = [[self.movements.get((node, axis), 0.0) for axis in TRANSLATIONS] for node in nodes]
        changes = np.diff(moved, axis=0)
        if quantity.name == "extension":
            return float(((chords * changes).sum(axis=1) / np.linalg.norm(chords, axis=1)).sum())
        about = TRANSLATIONS.index(quantity.which or "z")
        i, j = (about + 1) % 3, (about + 2) % 3
        chord, change = chords[0], changes[0]
        return float(
            (chord[i] * change[j] - chord[j] * change[i]) / (chord[i] ** 2 + chord[j] ** 2)
        )

    def _energy(self, owner: Owner) -> float:
        element, start = self.elements[owner], self.forces[owner]
        if (transfer := element.transfer) is None:
            return float(start @ element.flexibility @ start) / 2
        s, weights = quadrature.points(transfer.edges, transfer.axis.length)
        squares = np.array([transfer.forces(start, point) for point in s]) ** 2
        return float(weights @ squares @ transfer.compliance) / 2


def elements_of(structure: Structure) -> dict[Owner, Element]:
    elements: dict[Owner, Element] = {}
    for name, member in structure.members.items():
        elements[name] = (beam_element if member.type == "beam" else tie_element)(structure, member)
    for restraint in structure.restraints:
        elements[restraint.node, restraint.freedom] = support_element(structure, restraint)
    return elements


def solve(structure: Structure, elements: Mapping[Owner, Element]) -> Result:
    """Linear elements only. Where rigid members leave forces undetermined, it gives the least."""
    every = dict.fromkeys(freedom for element in elements.values() for freedom in element.freedoms)
    index = {freedom: n for n, freedom in enumerate(every)}
    sizes = [len(element.free) for element in elements.values()]
    starts = np.cumsum([0, *sizes]).tolist()
    compatibility = np.zeros((starts[-1], len(index)))
    stiffness, loads = np.zeros((starts[-1], starts[-1])), np.zeros(len(index))
    rigid = np.zeros((starts[-1], starts[-1]))
    for element, start, size in zip(elements.values(), starts, sizes, strict=False):
        own, columns = slice(start, start + size), [index[f] for f in element.freedoms]
        compatibility[own, columns] = element.compatibility
        stiffness[own, own], modes = element.split
        rigid[own, start : start + modes.shape[1]] = modes
        loads[columns] += element.loads
    for load in structure.loads:
        if isinstance(load, NodeLoad) and load.value:
            loads[index[load.node, load.freedom]] += load.value

    # Rotations are measured as lengths; one that no element feels is left out.
    scale = np.array([1 if f in TRANSLATIONS else 1 / structure.size for _, f in index])
    used = compatibility.any(axis=0)
    free = np.concatenate([element.free for element in elements.values()])
    solved, forces = _constrained(
        (compatibility * scale)[:, used],
        stiffness,
        rigid[:, rigid.any(axis=0)],
        free,
        (loads * scale)[used],
    )
    movements = np.zeros(len(index))
    movements[used] = solved * scale[used]
    by_owner = {o: forces[a : a + n] for o, a, n in zip(elements, starts, sizes, strict=False)}
    return Result(structure, elements, dict(zip(index, movements.tolist(), strict=True)), by_owner)


def _constrained(
    compatibility: Array, stiffness: Array, rigid: Array, free: Array, loads: Array
) -> tuple[Array, Array]:
    """The movements, and the forces in the elements."""
    rigid = rigid / np.linalg.norm(rigid.T @ compatibility, axis=1)
    left, values, right = np.linalg.svd(rigid.T @ compatibility)
    rank = int((values > 1e-9).sum())
    inverse = right[:rank].T / values[:rank] @ left[:, :rank].T
    allowed = right[rank:].T
    reduced = compatibility @ allowed
    matrix = reduced.T @ stiffness @ reduced
    movements = inverse @ (rigid.T @ free)
    forces = stiffness @ (compatibility @ movements - free)
    # Correcting the forces themselves wins back the digits that a very stiff member loses.
    for _ in range(3):
        step = np.linalg.solve(matrix, allowed.T @ loads - reduced.T @ forces)
        movements += allowed @ step
        forces += stiffness @ (reduced @ step)
    return movements, forces + rigid @ (inverse.T @ (loads - compatibility.T @ forces))
