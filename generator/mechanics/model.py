"""A structure as the force method sees it: loads, flexibilities and states of force."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from generator.mechanics.beams import Beam, beam_of, free_strains
from generator.mechanics.equilibrium import Equilibrium, equilibrium_of, far_end_actions
from generator.mechanics.panels import panels_for
from generator.mechanics.quantities import SECTION_FORCES, Quantity
from generator.mechanics.structure import (
    Array,
    Gap,
    Member,
    NodeLoad,
    Settlement,
    Structure,
    StructureError,
    Thermal,
)


@dataclass(frozen=True, eq=False)
class Model:
    """The deformations, conjugate to the forces, are `flexibility @ forces + free_deformation`."""

    structure: Structure

    @cached_property
    def equilibrium(self) -> Equilibrium:
        return equilibrium_of(self.structure)

    @cached_property
    def beams(self) -> dict[str, Beam]:
        members = self.structure.members.values()
        return {m.name: beam_of(self.structure, m) for m in members if m.type == "beam"}

    @cached_property
    def ties(self) -> dict[int, Member]:
        """Bars, springs and cables, by column."""
        columns, members = self.equilibrium.member_columns, self.structure.members.values()
        return {columns[m.name].start: m for m in members if m.type != "beam"}

    @cached_property
    def loads(self) -> Array:
        rows = self.equilibrium.rows
        vector = self.node_loads(w for w in self.structure.loads if isinstance(w, NodeLoad))
        for name, beam in self.beams.items():
            if beam.load_action[-1].any():
                for row, entry in far_end_actions(self.structure, self.structure.members[name]):
                    if row in rows:
                        vector[rows[row]] += entry @ beam.load_action[-1]
        return vector

    @cached_property
    def load_size(self) -> float:
        """The largest load, as a force, even where the loads balance one another."""
        scale, columns = self.equilibrium.column_scale, self.equilibrium.member_columns
        along = (np.abs(b.load_action / scale[columns[n]]).max() for n, b in self.beams.items())
        return float(max([np.abs(self.loads / self.equilibrium.row_scale).max(), *along]))

    def node_loads(self, loads: Iterable[NodeLoad]) -> Array:
        rows = self.equilibrium.rows
        vector = np.zeros(len(rows))
        for load in loads:
            if (load.node, load.freedom) in rows:
                vector[rows[load.node, load.freedom]] += load.value
            elif load.value:
                raise StructureError(
                    f"nothing at {load.node} can take a couple, so it is a mechanism",
                    "Join a beam to it without a hinge, or apply the couple elsewhere.",
                )
        return vector

    @cached_property
    def flexibility(self) -> Array:
        size = len(self.equilibrium.column_scale)
        matrix = np.zeros((size, size))
        for name, beam in self.beams.items():
            columns = self.equilibrium.member_columns[name]
            matrix[columns, columns] = beam.flexibility
        for column, tie in self.ties.items():
            if tie.k or tie.EA:
                length = self.structure.axes[tie.name].length
                matrix[column, column] = length / tie.EA if tie.EA else 1 / (tie.k or 1)
        for restraint in self.structure.restraints:
            if restraint.stiffness:
                column = self.equilibrium.restraint_columns[restraint.node, restraint.freedom]
                matrix[column, column] = 1 / restraint.stiffness
        return matrix

    @cached_property
    def free_deformation(self) -> Array:
        vector = np.zeros(len(self.equilibrium.column_scale))
        for name, beam in self.beams.items():
            vector[self.equilibrium.member_columns[name]] = beam.load_deformation
        for column, extensions in self.free_extensions.items():
            vector[column] = sum(extensions.values())
        for load in self.structure.loads:
            if isinstance(load, Settlement):
                vector[self.equilibrium.restraint_columns[load.node, load.freedom]] -= load.value
        return vector

    @cached_property
    def free_extensions(self) -> dict[int, dict[str, float]]:
        """For each tie that has any, by column, the extensions from heat and misfit."""
        found = {}
        for column, tie in self.ties.items():
            if loads := self.structure.loads_on(tie.name):
                axis = self.structure.axes[tie.name]
                panels = panels_for(axis, [w.profile for w in loads if isinstance(w, Thermal)])
                strains = free_strains(loads, axis, panels).items()
                found[column] = {cause: float(panels.weights @ e[:, 0]) for cause, e in strains}
        return found

    @cached_property
    def laws(self) -> dict[int, Callable[[float], float]]:
        """For each non-linear bar, by column, its extension under a tension."""

        def law(strain: Callable[[float], float], length: float) -> Callable[[float], float]:
            return lambda tension: length * strain(tension)

        axes = self.structure.axes
        return {c: law(t.strain, axes[t.name].length) for c, t in self.ties.items() if t.strain}

    @cached_property
    def gaps(self) -> dict[int, Gap]:
        columns = self.equilibrium.restraint_columns
        return {column: tie.gap for column, tie in self.ties.items() if tie.gap} | {
            columns[r.node, r.freedom]: r.gap for r in self.structure.restraints if r.gap
        }

    def deformations(self, forces: Array) -> Array:
        """Gaps apart."""
        vector: Array = self.flexibility @ forces + self.free_deformation
        for column, law in self.laws.items():
            vector[column] += law(float(forces[column]))
        return vector

    def load_term(self, quantity: Quantity) -> float:
        """What a beam's own loads add to a section force."""
        if quantity.name not in SECTION_FORCES or quantity.member not in self.beams:
            return 0.0
        row = self.equilibrium.functional(quantity)[
            self.equilibrium.member_columns[quantity.member]
        ]
        return float(row @ self.beams[quantity.member].load_action_at(quantity.at))


@dataclass(frozen=True, eq=False)
class State:
    """Forces in equilibrium: with the real loads when `loaded`, or else with a unit action."""

    model: Model
    forces: Array
    loaded: bool

    @cached_property
    def noise(self) -> float:
        """A force below this, or a moment below this times the size, is round-off."""
        largest = np.abs(self.forces / self.model.equilibrium.column_scale).max(initial=0)
        return 1e-11 * max(float(largest), self.model.load_size if self.loaded else 0)

    def value(self, quantity: Quantity) -> float:
        """A reaction or a section force."""
        row = self.model.equilibrium.functional(quantity)
        total = float(row @ self.forces) + (self.model.load_term(quantity) if self.loaded else 0)
        weight = np.abs(row) @ self.model.equilibrium.column_scale
        return total if abs(total) > self.noise * weight else 0.0

    def action(self, member: str) -> Array:
        return self.forces[self.model.equilibrium.member_columns[member]]

    def sections(self, member: str, s: Array) -> Array:
        """A row for each s: axial force (torque in a grid), shear force and bending moment."""
        if member not in self.model.beams:
            return np.tile([self.action(member)[0], 0.0, 0.0], (len(s), 1))
        beam = self.model.beams[member]
        return self._cleaned(beam.sections(self.action(member), s, loaded=self.loaded))

    def samples(self, member: str) -> Array:
        """The same at the beam's own `panels.s`, which is quicker."""
        beam = self.model.beams[member]
        return self._cleaned(beam.samples(self.action(member), loaded=self.loaded))

    def _cleaned(self, sections: Array) -> Array:
        size = self.model.structure.size
        weights = np.array([size if self.model.structure.kind == "grid" else 1, 1, size])
        return np.where(np.abs(sections) > self.noise * weights, sections, 0.0)
