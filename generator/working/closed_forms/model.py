"""A plan in exact terms. Its rows and columns are those of the numerical equilibrium matrix.

The unknown of a bar or spring is its force over its length, which keeps roots out of the statics.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Protocol

from generator.mechanics.analysis import Analysis
from generator.mechanics.beams import STIFFNESS_KEYS
from generator.mechanics.equilibrium import Equilibrium, Row, hinge_row
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS
from generator.questions.fields import Formula
from generator.questions.plan import Plan
from generator.questions.plan_check import NODE_ACTIONS
from generator.questions.structure_schema import LoadEntry
from generator.working.closed_forms.beams import Beam, Line, arc, chord, norm, straight
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.elimination import Vector, add_to
from generator.working.closed_forms.exact import Exact, constant, total
from generator.working.closed_forms.polynomials import Algebra
from generator.working.closed_forms.series import Series, polynomial
from notation.expressions import Expression


class Values(Protocol):
    @property
    def algebra(self) -> Algebra: ...

    def exact(self, node: Expression) -> Exact: ...

    def series(self, node: Expression, variable: str) -> Series: ...

    def angles(self) -> list[Exact]: ...


@dataclass(frozen=True, eq=False)
class Model:
    plan: Plan
    analysis: Analysis
    values: Values

    @property
    def layout(self) -> Equilibrium:
        return self.analysis.model.equilibrium

    @cached_property
    def zero(self) -> Exact:
        return constant(self.values.algebra, 0)

    @cached_property
    def nodes(self) -> dict[str, list[Exact]]:
        return {name: self._point(point) for name, point in self.plan.nodes.items()}

    @cached_property
    def beams(self) -> dict[str, Beam]:
        return {name: self._beam(name) for name in self.analysis.model.beams}

    def read(self, formula: Formula) -> Exact:
        return self.values.exact(formula.tree)

    def chords(self, member: str) -> Iterator[tuple[str, str, list[Exact]]]:
        for first, last in pairwise(self.plan.members[member].nodes):
            yield first, last, chord(self.nodes[first], self.nodes[last])

    def length(self, member: str) -> Exact:
        if member in self.beams:
            return self.beams[member].line.length
        return total(self.values.algebra, (norm(run) for *_, run in self.chords(member)))

    def tension(self, member: str) -> Exact:
        """In a bar, spring or cable whose unknown is 1."""
        return self.length(member) if len(self.plan.members[member].nodes) == 2 else self.zero + 1

    @cached_property
    def matrix(self) -> dict[Row, Vector]:
        rows: dict[Row, Vector] = {row: {} for row in self.layout.rows}
        for name, columns in self.layout.member_columns.items():
            for row, entries in (
                self._beam_actions(name) if name in self.beams else self._pulls(name)
            ):
                for column, entry in enumerate(entries if row in rows else (), columns.start):
                    add_to(rows[row], column, entry)
        for row, column in self.layout.restraint_columns.items():
            rows[row][column] = self.zero + 1
        return rows

    @cached_property
    def loads(self) -> dict[Row, Exact]:
        loads: dict[Row, Exact] = {}
        for entry, key, formulas in self.actions():
            if key in NODE_ACTIONS:
                add_to(loads, (str(entry.node), NODE_ACTIONS[key]), self.read(formulas[0]))
        for name, beam in self.beams.items():
            action = [own.at(beam.line.length) for own in beam.load_action]
            for row, entries in self._far_end(name) if beam.loads else ():
                for share, own in zip(entries if row in self.matrix else (), action, strict=False):
                    add_to(loads, row, share * own)
        return loads

    def actions(self, member: str = "") -> Iterator[tuple[LoadEntry, str, tuple[Formula, ...]]]:
        """On one member, or else on the nodes."""
        for entry in self.plan.loads:
            if (entry.member or "") == member:
                yield from ((entry, *action) for action in entry.actions().items())

    def free_strains(self, member: str, length: Exact) -> list[Series]:
        strains = [polynomial(self.zero)] * 3
        for entry, key, formulas in self.actions(member):
            if key == "misfit":
                strains[0] += polynomial(self.read(formulas[0]) / length)
            elif entry.alpha and key in ("heat", "gradient"):
                strain = self._profile(formulas, length) * self.read(entry.alpha)
                strains[0 if key == "heat" else 2] += strain
        return strains

    def tie_flexibility(self, member: str) -> Exact:
        entry = self.plan.members[member]
        if entry.strain:
            raise NoClosedForm
        if entry.EA:
            return self.length(member) / self.read(entry.EA)
        return self.read(entry.k).inverse() if entry.k else self.zero

    @cached_property
    def support_movements(self) -> dict[Row, Exact]:
        """Settlements, and the play in gaps that have closed."""
        moved: dict[Row, Exact] = defaultdict(lambda: self.zero)
        for entry, key, formulas in self.actions():
            if key.startswith("settle_"):
                moved[str(entry.node), key.removeprefix("settle_")] += self.read(formulas[0])
        for node, holds in self.plan.supports.items():
            for hold in holds:
                if hold.gap:
                    moved[node, hold.freedom] -= self.read(hold.gap) * hold.pushes
        return moved

    def _point(self, point: list[Formula]) -> list[Exact]:
        return [*map(self.read, point), self.zero][:3]

    def _line(self, name: str) -> Line:
        entry, axis = self.plan.members[name], self.analysis.structure.axes[name]
        first, last = (self.nodes[node] for node in entry.nodes)
        if not entry.centre:
            return straight(first, last)
        sweep = axis.length * axis.curvature
        return arc(first, last, self._point(entry.centre), sweep, self.values.angles())

    def _beam(self, name: str) -> Beam:
        kind, line = self.plan.kind, self._line(name)
        stiffnesses = (getattr(self.plan.members[name], key) for key in STIFFNESS_KEYS[kind])
        compliances = [self.read(own).inverse() if own else None for own in stiffnesses]
        lines = ((key, formulas) for _, key, formulas in self.actions(name) if key[0] == "w")
        loads = [(key[1], self._profile(formulas, line.length)) for key, formulas in lines]
        return Beam(kind, line, compliances, loads, self.free_strains(name, line.length))

    def _profile(self, formulas: tuple[Formula, ...], length: Exact) -> Series:
        first, last = (self.values.series(own.tree, "s") for own in (formulas[0], formulas[-1]))
        if len(formulas) == 1:
            return first
        start = first.at(self.zero)
        return polynomial(start, (last.at(length) - start) / length)

    def _pulls(self, name: str) -> Iterator[tuple[Row, list[Exact]]]:
        pulleys = len(self.plan.members[name].nodes) > 2
        for first, last, run in self.chords(name):
            for freedom, along in zip(TRANSLATIONS, run, strict=True):
                pull = along / norm(run) if pulleys else along
                yield (first, freedom), [pull]
                yield (last, freedom), [-pull]

    def _beam_actions(self, name: str) -> Iterator[tuple[Row, list[Exact]]]:
        first = self.plan.members[name].nodes[0]
        for n, freedom in enumerate(FREEDOMS[self.plan.kind]):
            yield (first, freedom), [self.zero + int(n == own) for own in range(3)]
        if hinge_row(first, name) in self.layout.rows:
            yield hinge_row(first, name), [m.at(self.zero) for m in self.beams[name].matrix[2]]
        yield from self._far_end(name)

    def _far_end(self, name: str) -> Iterator[tuple[Row, list[Exact]]]:
        ((_, last, (x, y, _)),) = self.chords(name)
        beam, nil, one = self.beams[name], self.zero, self.zero + 1
        plane = [[one, nil, nil], [nil, one, nil], [y, -x, one]]
        grid = [[one, nil, nil], [-y, one, nil], [x, nil, one]]
        transport = plane if self.plan.kind == "plane" else grid
        for freedom, entries in zip(FREEDOMS[self.plan.kind], transport, strict=True):
            yield (last, freedom), [-entry for entry in entries]
        if hinge_row(last, name) in self.layout.rows:
            yield hinge_row(last, name), [-m.at(beam.line.length) for m in beam.matrix[2]]
