"""One beam, straight or curved, in a plane frame or a grid.

A beam's unknowns are the three components, in global axes, of the action that it applies to its
first node. Its section forces are (axial, shear, moment), or (torque, shear, moment) in a grid.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from generator.mechanics.panels import Panels, panels_for
from generator.mechanics.structure import (
    Array,
    Axis,
    Kind,
    LineLoad,
    Member,
    MemberLoad,
    Misfit,
    Structure,
    Thermal,
)

STIFFNESS_KEYS: dict[Kind, tuple[str, ...]] = {
    "plane": ("EA", "GA", "EI"),
    "grid": ("GJ", "GA", "EI"),
}


def section_matrices(kind: Kind, axis: Axis, s: Array) -> Array:
    """At each s, the matrix from an action about the first node to the section forces."""
    x, y = axis.offsets(s)
    angle = axis.headings(s)
    cos, sin = np.cos(angle), np.sin(angle)
    zero, one = np.zeros_like(s), np.ones_like(s)
    if kind == "plane":
        rows = [[cos, sin, zero], [sin, -cos, zero], [y, -x, one]]
    else:
        rows = [[x * sin - y * cos, cos, sin], [-one, zero, zero], [-y * sin - x * cos, sin, -cos]]
    return np.array(rows).transpose(2, 0, 1)


@lru_cache(maxsize=2048)
def section_matrix(kind: Kind, axis: Axis, s: float) -> Array:
    matrix: Array = section_matrices(kind, axis, np.array([s]))[0]
    return matrix


@lru_cache(maxsize=512)
def transport(kind: Kind, axis: Axis) -> Array:
    """Takes an action about the first node to the same action about the last."""
    x, y = (float(offset[0]) for offset in axis.offsets(np.array([axis.length])))
    if kind == "plane":
        return np.array([[1, 0, 0], [0, 1, 0], [y, -x, 1]])
    return np.array([[1, 0, 0], [-y, 1, 0], [x, 0, 1]])


@lru_cache(maxsize=512)
def _sampled(kind: Kind, axis: Axis, panels: Panels) -> tuple[Array, Array]:
    """The section matrices at the samples, and each section force's product integrals."""
    matrices = section_matrices(kind, axis, panels.s)
    return matrices, np.einsum("n,nki,nkj->kij", panels.weights, matrices, matrices)


@dataclass(frozen=True, eq=False)
class Beam:
    kind: Kind
    axis: Axis
    panels: Panels
    compliance: Array  # strain per unit of each section force; 0 where rigid
    matrices: Array
    products: Array
    load_action: Array  # at each sample, what the loads so far add to the unknowns
    free_strains: dict[str, Array]  # at each sample, by cause: heat, gradient or misfit

    @cached_property
    def flexibility(self) -> Array:
        matrix: Array = (self.compliance @ self.products.reshape(3, 9)).reshape(3, 3)
        return matrix

    @cached_property
    def load_deformation(self) -> Array:
        """The deformation, conjugate to the unknowns, when they are all zero."""
        strains = self.strains(np.zeros(3))
        return np.asarray(np.einsum("n,nki,nk->i", self.panels.weights, self.matrices, strains))

    def samples(self, action: Array, *, loaded: bool) -> Array:
        """The section forces at `panels.s`."""
        if not loaded:
            return self.matrices @ action
        return np.asarray(np.einsum("nki,ni->nk", self.matrices, action + self.load_action))

    def sections(self, action: Array, s: Array, *, loaded: bool) -> Array:
        matrices = section_matrices(self.kind, self.axis, s)
        if not loaded or not self.load_action.any():
            return matrices @ action
        total = action + self.panels.interpolation(s) @ self.load_action
        return np.asarray(np.einsum("nki,ni->nk", matrices, total))

    def load_action_at(self, s: float) -> Array:
        if s in (0, self.axis.length):
            return np.asarray(self.load_action[-1 if s else 0])
        return np.asarray(self.panels.interpolation(np.array([s]))[0] @ self.load_action)

    def strains(self, action: Array) -> Array:
        elastic = self.samples(action, loaded=True) * self.compliance
        return sum(self.free_strains.values(), elastic)

    def movements(self, action: Array, start: Array) -> Array:
        """The x, y and z movement at `panels.s`, given the first end's three movements."""
        s = self.panels.s
        rates = np.einsum("nki,nk->ni", self.matrices, self.strains(action))
        motion = start + self.panels.running_integral(rates)
        (x, y), (a, b, c) = self.axis.offsets(s), motion.T
        if self.kind == "plane":
            return np.column_stack([a - c * y, b + c * x, 0 * s])
        return np.column_stack([0 * s, 0 * s, a + b * y - c * x])


def beam_of(structure: Structure, member: Member) -> Beam:
    kind, axis = structure.kind, structure.axes[member.name]
    loads = structure.loads_on(member.name)
    panels = panels_for(axis, [load.profile for load in loads if not isinstance(load, Misfit)])
    stiffnesses = (getattr(member, key) for key in STIFFNESS_KEYS[kind])
    compliance = np.array([1 / stiffness if stiffness else 0.0 for stiffness in stiffnesses])
    action = np.zeros((len(panels.s), 3))
    for load in loads:
        if isinstance(load, LineLoad):
            action -= panels.running_integral(_action_rate(load, axis, panels.s))
    strains = free_strains(loads, axis, panels)
    return Beam(kind, axis, panels, compliance, *_sampled(kind, axis, panels), action, strains)


def free_strains(loads: list[MemberLoad], axis: Axis, panels: Panels) -> dict[str, Array]:
    strains: dict[str, Array] = {}
    for load in loads:
        if isinstance(load, LineLoad):
            continue
        cause = load.effect if isinstance(load, Thermal) else "misfit"
        own = strains.setdefault(cause, np.zeros((len(panels.s), 3)))
        if isinstance(load, Thermal):
            own[:, 0 if cause == "heat" else 2] += load.alpha * load.profile.at(
                panels.s, axis.length
            )
        else:
            own[:, 0] += load.value / axis.length
    return strains


def _action_rate(load: LineLoad, axis: Axis, s: Array) -> Array:
    """The load per length, as an action about the first node."""
    intensity = load.profile.at(s, axis.length)
    x, y = axis.offsets(s)
    if load.direction == "z":
        return np.array([intensity, y * intensity, -x * intensity]).T
    if load.direction in "xy":
        fx, fy = (intensity, 0 * s) if load.direction == "x" else (0 * s, intensity)
    else:
        angle = axis.headings(s) + (np.pi / 2 if load.direction == "n" else 0)
        fx, fy = intensity * np.cos(angle), intensity * np.sin(angle)
    return np.array([fx, fy, x * fy - y * fx]).T
