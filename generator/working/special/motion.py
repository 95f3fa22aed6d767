"""The mechanism that is left when one force of a determinate structure is released."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from generator.mechanics.equilibrium import hinge_row
from generator.mechanics.quantities import REACTIONS, Quantity
from generator.mechanics.structure import FREEDOMS, Array, Vector
from generator.working import wrenches
from generator.working.naming import dimension_of
from generator.working.page import Page
from generator.working.wrenches import AXES, TURNS, Screw
from notation.dimensions import FORCE, LENGTH


@dataclass(frozen=True)
class Rigid:
    """A member, or the stretch of one on one side of a cut, and the screw by which it moves."""

    member: str
    start: float
    end: float
    screw: Screw


@dataclass(frozen=True, eq=False)
class Motion:
    """For a unit movement at the release, with lengths in the units of the working.

    A support moves with its reaction. A member opens in the sense of its force.
    """

    page: Page
    released: Quantity

    @cached_property
    def scale(self) -> float:
        return self.page.pen.unit(LENGTH).scale

    @cached_property
    def _opening(self) -> Array:
        size = self.scale if dimension_of(self.released) == FORCE else 1.0
        sense = -1 if self.released.name in REACTIONS else 1
        return sense * size * self.page.analysis.model.equilibrium.functional(self.released)

    @cached_property
    def _movements(self) -> dict[tuple[str, str], float]:
        """In SI."""
        equilibrium = self.page.analysis.model.equilibrium
        values = self._opening @ self.page.solution.release.inverse
        sizes = np.abs(values * equilibrium.row_scale)
        values = np.where(sizes > 1e-10 * sizes.max(), values, 0.0)
        return dict(zip(equilibrium.rows, values.tolist(), strict=True))

    def point(self, node: str) -> Vector:
        return wrenches.scaled(self.page.structure.nodes[node], 1 / self.scale)

    def shift(self, node: str) -> Vector:
        x, y, z = (self._movements.get((node, axis), 0.0) / self.scale for axis in AXES)
        return x, y, z

    def at_node(self, node: str) -> Screw:
        return self._screw(node, self._at(node))

    @cached_property
    def pieces(self) -> list[Rigid]:
        """A released tie and a cable have no place here, nor has a bar in space."""
        structure, found = self.page.structure, list[Rigid]()
        for name, member in structure.members.items():
            if member.type == "beam":
                found += self._beam(name)
            elif (
                name != self.released.member
                and len(member.nodes) == 2
                and structure.kind == "plane"
            ):
                found.append(
                    Rigid(name, 0.0, structure.axes[name].length, self._bar(*member.nodes))
                )
        return found

    @cached_property
    def bodies(self) -> list[list[Rigid]]:
        """The pieces that move as one."""
        bodies: list[list[Rigid]] = []
        for piece in self.pieces:
            same = (body for body in bodies if np.allclose(body[0].screw, piece.screw, 1e-8, 1e-10))
            if (body := next(same, None)) is None:
                bodies.append(body := [])
            body.append(piece)
        return bodies

    def _at(self, node: str) -> Array:
        freedoms = FREEDOMS[self.page.structure.kind]
        return np.array([self._movements.get((node, freedom), 0.0) for freedom in freedoms])

    def _beam(self, name: str) -> Iterator[Rigid]:
        model, first = self.page.analysis.model, self.page.structure.members[name].nodes[0]
        beam = model.beams[name]
        hinge = self._movements.get(hinge_row(first, name), 0.0)
        before = self._at(first) + hinge * beam.matrices[0, 2]
        after = before + self._opening[model.equilibrium.member_columns[name]]
        cut = self.released.at if name == self.released.member else beam.axis.length
        if cut > 0:
            yield Rigid(name, 0.0, cut, self._screw(first, before))
        if cut < beam.axis.length:
            yield Rigid(name, cut, beam.axis.length, self._screw(first, after))

    def _bar(self, first: str, last: str) -> Screw:
        (dx, dy, _), (du, dv, _) = (
            np.subtract(own(last), own(first)) for own in (self.point, self.shift)
        )
        return self._screw(
            first, np.array([*self._at(first)[:2], (dx * dv - dy * du) / (dx**2 + dy**2)])
        )

    def _screw(self, node: str, movement: Array) -> Screw:
        """The movement at the origin, and the rotation, of a body that moves so at this node."""
        total = np.zeros(6)
        for freedom, size in zip(FREEDOMS[self.page.structure.kind], movement, strict=True):
            if freedom in AXES:
                total += size / self.scale * np.array(wrenches.resolving(AXES[freedom]))
            else:
                total += size * np.array(
                    wrenches.moments_about(self.point(node), AXES[TURNS[freedom]])
                )
        weights = np.repeat([1, self.page.structure.size / self.scale], 3)
        return tuple(np.where(np.abs(total * weights) > 1e-10, total, 0.0).tolist())


def movement_at(screw: Screw, point: Vector) -> Vector:
    x, y, z = (wrenches.component(screw, wrenches.force_at(point, axis)) for axis in AXES.values())
    return x, y, z
