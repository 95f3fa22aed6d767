"""The force method in exact terms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from generator.mechanics.equilibrium import Row, hinge_row
from generator.mechanics.quantities import MOVEMENTS, Quantity
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS
from generator.working.closed_forms.beams import norm
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.elimination import Elimination, Vector, add_to
from generator.working.closed_forms.exact import Exact, total
from generator.working.closed_forms.model import Model
from generator.working.closed_forms.series import Series

MAX_REDUNDANTS = 6


@dataclass(frozen=True, eq=False)
class Solution:
    """`open_gaps` are the columns that carry nothing."""

    model: Model
    open_gaps: tuple[int, ...]
    _movements: dict[Quantity, Exact] = field(default_factory=dict)

    @cached_property
    def _statics(self) -> Elimination[Row]:
        matrix = self.model.matrix.items()
        return Elimination(
            {row: {c: x for c, x in own.items() if c not in self.open_gaps} for row, own in matrix}
        )

    def balancing(self, loads: Mapping[Row, Exact]) -> Vector:
        return self._statics.solve({row: -load for row, load in loads.items()})

    @cached_property
    def forces(self) -> Vector:
        if self.model.layout.redundants > MAX_REDUNDANTS:
            raise NoClosedForm
        forces = self.balancing(self.model.loads)
        columns = [c for c in range(len(self.model.layout.column_scale)) if c not in self.open_gaps]
        if not (cases := self._statics.null_space(columns)):
            return forces
        strained = [self._deformations(case, loaded=False) for case in cases]
        primary = self._deformations(forces, loaded=True)
        rows = {
            i: {j: self._work(a, b) for j, b in enumerate(strained)} for i, a in enumerate(cases)
        }
        values = Elimination(rows).solve({i: -self._work(a, primary) for i, a in enumerate(cases)})
        for index, value in values.items():
            for column, force in cases[index].items():
                add_to(forces, column, force * value)
        return forces

    @cached_property
    def deformations(self) -> Vector:
        return self._deformations(self.forces, loaded=True)

    def reaction(self, row: Row) -> Exact:
        return self.forces.get(self.model.layout.restraint_columns.get(row, -1), self.model.zero)

    def tension(self, member: str) -> Exact:
        return self._action(self.forces, member)[0] * self.model.tension(member)

    def section(self, member: str, which: int) -> Series:
        return self.model.beams[member].section(which, self._action(self.forces, member))

    def movement(self, quantity: Quantity) -> Exact:
        if quantity not in self._movements:
            loads: dict[Row, Exact] = {}
            for row, load in self._unit_action(quantity):
                if row in self.model.matrix:
                    add_to(loads, row, load)
            self._movements[quantity] = self._work(self.balancing(loads), self.deformations)
        return self._movements[quantity]

    def energy(self) -> Exact:
        model = self.model
        twice = [self.reaction(row) ** 2 / stiffness for row, stiffness in self._springs()]
        for name in model.plan.members:
            if name not in model.beams:
                twice.append(self.tension(name) ** 2 * model.tie_flexibility(name))
                continue
            for which, compliance in enumerate(model.beams[name].compliances):
                if compliance:
                    force = self.section(name, which)
                    twice.append(model.beams[name].over_length(force * force) * compliance)
        return total(model.values.algebra, twice) / 2

    def _unit_action(self, quantity: Quantity) -> Iterator[tuple[Row, Exact]]:
        model, one = self.model, self.model.zero + 1
        if quantity.name in MOVEMENTS and (not quantity.member or quantity.member in model.beams):
            yield (quantity.node, MOVEMENTS[quantity.name]), one
            yield hinge_row(quantity.node, quantity.member), one
            return
        for first, last, run in model.chords(quantity.member):
            if quantity.name == "extension":
                force = [along / norm(run) for along in run]
            else:
                axis = TRANSLATIONS.index(quantity.which or "z")
                i, j = (axis + 1) % 3, (axis + 2) % 3
                square = run[i] ** 2 + run[j] ** 2
                force = [{i: -run[j], j: run[i]}.get(n, model.zero) / square for n in range(3)]
            for freedom, own in zip(TRANSLATIONS, force, strict=True):
                if freedom in FREEDOMS[model.plan.kind]:
                    yield from (((first, freedom), -own), ((last, freedom), own))

    def _action(self, forces: Vector, member: str) -> list[Exact]:
        columns = self.model.layout.member_columns[member]
        return [forces.get(c, self.model.zero) for c in range(columns.start, columns.stop)]

    def _springs(self) -> Iterator[tuple[Row, Exact]]:
        for node, holds in self.model.plan.supports.items():
            for hold in holds:
                if hold.stiffness:
                    yield (node, hold.freedom), self.model.read(hold.stiffness)

    def _deformations(self, forces: Vector, *, loaded: bool) -> Vector:
        model, found = self.model, dict[int, Exact]()
        for name, columns in model.layout.member_columns.items():
            action = self._action(forces, name)
            if not (loaded or any(action)):
                continue
            if name in model.beams:
                own = model.beams[name].deformation(action, loaded=loaded)
            else:
                stretch = action[0] * model.tension(name) * model.tie_flexibility(name)
                own = [(stretch + (self._play(name) if loaded else 0)) * model.tension(name)]
            found |= dict(enumerate(own, columns.start))
        held = model.layout.restraint_columns
        for row, stiffness in self._springs():
            add_to(found, held[row], forces.get(held[row], model.zero) / stiffness)
        for row, movement in model.support_movements.items() if loaded else ():
            add_to(found, held[row], -movement)
        return found

    def _play(self, tie: str) -> Exact:
        """Its extension with no force in it."""
        model, entry = self.model, self.model.plan.members[tie]
        length = model.length(tie)
        free = model.free_strains(tie, length)[0].integral().at(length)
        if entry.gap:
            return free - model.read(entry.gap)
        return free + model.read(entry.slack) if entry.slack else free

    def _work(self, forces: Vector, deformations: Vector) -> Exact:
        works = (force * deformations[c] for c, force in forces.items() if c in deformations)
        return total(self.model.values.algebra, works)
