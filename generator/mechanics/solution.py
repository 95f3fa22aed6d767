"""The force method, as taught. Its intermediate results are the working."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from generator.mechanics.beams import STIFFNESS_KEYS
from generator.mechanics.compatibility import Fit, fit
from generator.mechanics.equilibrium import hinge_row
from generator.mechanics.model import Model, State
from generator.mechanics.quantities import MOVEMENTS, Quantity
from generator.mechanics.releases import Preference, Release, is_determined, release_of
from generator.mechanics.structure import (
    FREEDOMS,
    TRANSLATIONS,
    Array,
    NodeLoad,
    Structure,
    StructureError,
)


@dataclass(frozen=True, eq=False)
class Solution:
    """`actual` = `primary` + each redundant's value × its unit case."""

    model: Model
    release: Release
    primary: State  # the released structure under the loads
    fit: Fit
    actual: State

    @property
    def structure(self) -> Structure:
        return self.model.structure

    @property
    def redundants(self) -> tuple[Quantity, ...]:
        return self.release.redundants

    @cached_property
    def unit_cases(self) -> tuple[State, ...]:
        """The released structure under a unit value of each redundant."""
        cases = self.release.unit_cases.T[: len(self.redundants)]
        return tuple(State(self.model, case, loaded=False) for case in cases)

    @cached_property
    def flexibility(self) -> Array:
        """f_ij in the compatibility equations f X + Δ = 0. Non-linear bars are left out."""
        cases = self.release.unit_cases[:, : len(self.redundants)]
        return cases.T @ self.model.flexibility @ cases

    @cached_property
    def mismatch(self) -> Array:
        """Δ_i in those equations, with the travel in any gap."""
        cases = self.release.unit_cases[:, : len(self.redundants)]
        return cases.T @ (self.model.deformations(self.primary.forces) + self.fit.travel)

    @cached_property
    def deformations(self) -> Array:
        return self.model.deformations(self.actual.forces) + self.fit.travel

    @cached_property
    def deformation_sizes(self) -> Array:
        """The deformations as they would be if nothing cancelled: the measure of round-off."""
        elastic: Array = np.abs(self.model.flexibility) @ np.abs(self.actual.forces)
        sizes = elastic + np.abs(self.model.free_deformation) + np.abs(self.deformations)
        # A rigid member's is not quite zero either, since cos(90°) is not.
        scale = self.model.equilibrium.column_scale
        return np.asarray(sizes + 1e-3 * (sizes * scale).max() / scale)

    @cached_property
    def displacements(self) -> Array:
        """One for each row of the equilibrium matrix: a unit load at every node at once."""
        return self._work(self.release.inverse.T)

    def force(self, quantity: Quantity) -> float:
        self.refuse_undetermined(quantity)
        return self.actual.value(quantity)

    def movement(self, quantity: Quantity) -> float:
        return float(self._work(self.unit_load(quantity).forces))

    def unit_load(self, quantity: Quantity) -> State:
        """The released structure under the unit action that does work through a movement."""
        loads = self.model.node_loads(self.virtual_loads(quantity))
        forces = self.model.equilibrium.cleaned(self.release.inverse @ loads)
        return State(self.model, forces, loaded=False)

    def virtual_loads(self, quantity: Quantity) -> list[NodeLoad]:
        """That unit action. A couple on a hinged end also has an entry in the hinge's own row."""
        member = self.structure.members.get(quantity.member)
        if member and (quantity.name not in MOVEMENTS or member.type != "beam"):
            return chord_loads(self.structure, quantity)
        wanted = [
            (quantity.node, MOVEMENTS[quantity.name]),
            hinge_row(quantity.node, quantity.member),
        ]
        if rows := [row for row in wanted if row in self.model.equilibrium.rows]:
            return [NodeLoad(*row, 1.0) for row in rows]
        raise StructureError(
            f"{quantity} has no single value, because every member at {quantity.node} is pinned",
            f"Ask for one member's end, as in rotation({quantity.node}, MEMBER).",
        )

    def node_movement(self, node: str) -> Array:
        """Along x, y and z."""
        return self._at(node, TRANSLATIONS)

    def deflected(self, member: str, s: Array | None = None) -> Array:
        """A beam's movement along x, y and z at each s, or else at its own `panels.s`."""
        beam, first = self.model.beams[member], self.structure.members[member].nodes[0]
        turn = self._at(first, (hinge_row(first, member)[1],))[0]
        start = self._at(first, FREEDOMS[self.structure.kind]) + turn * beam.matrices[0, 2]
        samples = beam.movements(self.actual.action(member), start)
        return samples if s is None else beam.panels.interpolation(s) @ samples

    def is_determined(self, quantity: Quantity) -> bool:
        return is_determined(self.model.equilibrium, self.release.rigid_states, quantity)

    def refuse_undetermined(self, quantity: Quantity) -> None:
        if not self.is_determined(quantity):
            states = self.release.rigid_states
            shares = self.model.equilibrium.functional(quantity) @ states
            raise StructureError(
                f"{quantity} is not determined: rigid members can share it in any proportion",
                _missing_stiffness(self.model, states @ shares),
            )

    def _at(self, node: str, freedoms: tuple[str, ...]) -> Array:
        rows = (self.model.equilibrium.rows.get((node, freedom)) for freedom in freedoms)
        return np.array([0.0 if row is None else self.displacements[row] for row in rows])

    def _work(self, virtual: Array) -> Array:
        work = virtual @ self.deformations
        return np.where(np.abs(work) > 1e-11 * (np.abs(virtual) @ self.deformation_sizes), work, 0)


def solve(model: Model, preference: Preference) -> Solution:
    equilibrium = model.equilibrium
    equilibrium.refuse_mechanism()
    release = release_of(model, preference)
    offsets = np.array([model.load_term(q) for q in release.redundants + release.idle])
    primary = release.inverse @ model.loads - release.unit_cases @ offsets
    primary = equilibrium.cleaned(primary, model.load_size)
    _refuse_forced_rigid_members(model, release)
    cases = release.unit_cases[:, : len(release.redundants)]
    found = fit(model, primary, cases)
    forces = equilibrium.cleaned(primary + cases @ found.values, _force_noise(model, cases))
    forces[list(found.open_gaps)] = 0
    return Solution(model, release, State(model, primary, True), found, State(model, forces, True))


def chord_loads(structure: Structure, quantity: Quantity) -> list[NodeLoad]:
    """Unit forces that pull a member's nodes apart, or forces that make a unit couple on it."""
    nodes, loads = structure.members[quantity.member].nodes, []
    for first, second in pairwise(nodes):
        chord = np.subtract(structure.nodes[second], structure.nodes[first])
        if quantity.name == "extension":
            force = chord / np.linalg.norm(chord)
        else:
            axis = np.eye(3)[TRANSLATIONS.index(quantity.which or "z")]
            across = np.cross(axis, chord)
            if np.linalg.norm(across) < 1e-9 * structure.size:
                raise StructureError(
                    f"{quantity.member} lies along the axis that {quantity} asks about",
                    "Ask about another axis.",
                )
            force = across / (across @ across)
        for freedom, value in zip(TRANSLATIONS, force.tolist(), strict=True):
            if value and freedom in FREEDOMS[structure.kind]:
                loads += [NodeLoad(first, freedom, -value), NodeLoad(second, freedom, value)]
    return loads


def _force_noise(model: Model, cases: Array) -> float:
    """The force that the free deformations would cause if none of them cancelled."""
    stiffness = np.einsum("ij,ij->j", cases, model.flexibility @ cases)
    if not cases.size or model.laws or model.gaps:
        return model.load_size
    values = np.abs(cases.T) @ np.abs(model.free_deformation) / stiffness
    return max(model.load_size, (np.abs(cases) @ values / model.equilibrium.column_scale).max())


def _refuse_forced_rigid_members(model: Model, release: Release) -> None:
    free, scale = model.free_deformation, model.equilibrium.column_scale
    for state in release.rigid_states.T:
        if abs(state @ free) > 1e-8 * np.abs(state / scale).max() * np.abs(free * scale).max():
            raise StructureError(
                "heat, misfit or settlement would have to strain members that are rigid",
                _missing_stiffness(model, state),
            )


def _missing_stiffness(model: Model, forces: Array) -> str:
    state = State(
        model, model.equilibrium.cleaned(forces, 1e3 * np.abs(forces).max()), loaded=False
    )
    wanted: dict[str, list[str]] = {}
    for name, member in model.structure.members.items():
        if member.type == "beam":
            first, _, bending = STIFFNESS_KEYS[model.structure.kind]
            along, _, moment = np.abs(state.samples(name)).max(axis=0) > 0
            keys = [first] * int(along) + [bending] * int(moment)
        else:
            keys = ["k" if member.type == "spring" else "EA"] * int(state.action(name).any())
        for key in keys:
            wanted.setdefault(key, []).append(name)
    return "Give " + "; ".join(f"{k} to {', '.join(names)}" for k, names in wanted.items()) + "."
