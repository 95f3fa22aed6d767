"""A beam's differential equation y' = A y + b, solved by its transfer matrix.

y holds three movements and the three forces on the far face of a cut, in the axes t (along), n (to
the left) and z. Plane: u_t, u_n, θ_z, F_t, F_n, M_z. Grid: u_z, θ_t, θ_n, F_z, M_t, M_n.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from generator.mechanics.stiffness import quadrature
from generator.mechanics.structure import (
    Array,
    Axis,
    Kind,
    LineLoad,
    Member,
    MemberLoad,
    Misfit,
)


@dataclass(frozen=True, eq=False)
class Transfer:
    kind: Kind
    member: Member
    axis: Axis
    loads: list[MemberLoad]

    @cached_property
    def compliance(self) -> Array:
        m = self.member
        stiffnesses = (m.EA, m.GA, m.EI) if self.kind == "plane" else (m.GA, m.GJ, m.EI)
        return np.array([1 / stiffness if stiffness else 0.0 for stiffness in stiffnesses])

    @cached_property
    def _series(self) -> Array:
        """The terms of exp(A s), which end after four for a straight beam."""
        c = self.axis.curvature
        plane, grid = [[0, c, 0], [-c, 0, 1], [0, 0, 0]], [[0, 0, -1], [0, 0, c], [0, -c, 0]]
        system = np.zeros((6, 6))
        system[:3, :3] = np.array(plane if self.kind == "plane" else grid)
        system[3:, 3:] = -system[:3, :3].T
        system[:3, 3:] = np.diag(self.compliance)
        terms = [np.eye(6)]
        for n in range(1, 22 + int(5 * c * self.axis.length) if c else 4):
            terms.append(terms[-1] @ system * (self.axis.length / n))
        return np.array(terms).reshape(-1, 36)

    @cached_property
    def edges(self) -> list[float]:
        profiles = [load.profile for load in self.loads if not isinstance(load, Misfit)]
        return quadrature.breaks(self.axis, profiles)

    def matrices(self, s: Array) -> Array:
        powers = (s[:, None] / self.axis.length) ** np.arange(len(self._series))
        return np.asarray(powers @ self._series).reshape(-1, 6, 6)

    def particular(self, end: float) -> Array:
        """y at `end`, when y is zero at the start."""
        if not self.loads:
            return np.zeros(6)
        s, weights = quadrature.points(self.edges, end)
        return np.asarray(
            np.einsum("n,nij,nj->i", weights, self.matrices(end - s), self._forcing(s))
        )

    def forces(self, start: Array, s: float) -> Array:
        """The three forces at s, from those at the start."""
        return np.asarray(self.matrices(np.array([s]))[0, 3:, 3:] @ start + self.particular(s)[3:])

    def to_local(self, s: float) -> Array:
        angle = self.axis.heading + self.axis.curvature * s
        c, n = math.cos(angle), math.sin(angle)
        if self.kind == "plane":
            return np.array([[c, n, 0], [-n, c, 0], [0, 0, 1]])
        return np.array([[1, 0, 0], [0, c, n], [0, -n, c]])

    def _forcing(self, s: Array) -> Array:
        b = np.zeros((len(s), 6))
        for load in self.loads:
            if isinstance(load, Misfit):
                b[:, 0] += load.value / self.axis.length
                continue
            value = load.profile.at(s, self.axis.length)
            if not isinstance(load, LineLoad):
                sign = 1 if self.kind == "plane" else -1  # in a grid, sagging turns about −n
                b[:, 0 if load.effect == "heat" else 2] += sign * load.alpha * value
            elif load.direction in "tnz":
                b[:, 4 if load.direction == "n" else 3] -= value
            else:
                turn = (math.pi / 2 if load.direction == "y" else 0) - self.axis.headings(s)
                b[:, 3] -= value * np.cos(turn)
                b[:, 4] -= value * np.sin(turn)
        return b
