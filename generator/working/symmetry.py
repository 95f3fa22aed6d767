"""The redundants that are left to find, once symmetry or antisymmetry has settled the others."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from generator.mechanics.quantities import REACTION_NAMES, Quantity
from generator.mechanics.solution import Solution
from generator.mechanics.structure import Array, LineLoad, Member, NodeLoad, Structure, Vector
from generator.working.wrenches import place_on

_LINES = ("vertical", "horizontal")
_SAMPLED = np.array([0.13, 0.5, 0.79])  # shares of each member's length
_CLOSE = 1e-9


@dataclass(frozen=True)
class Reduction:
    """Each of the `twins` is a `carried` redundant times a sign. Those `vanishing` are zero."""

    carried: tuple[Quantity, ...]
    twins: Mapping[Quantity, tuple[Quantity, int]] = field(default_factory=dict)
    vanishing: tuple[Quantity, ...] = ()
    line: str = ""
    is_antisymmetric: bool = False

    def share(self, redundant: Quantity, carried: Quantity) -> int:
        """The value of the one, for a unit value of the other."""
        leader, sign = self.twins.get(redundant, (redundant, 1))
        return sign * (leader == carried)


@dataclass(frozen=True)
class _Mirror:
    """It reverses the coordinate numbered `across`."""

    structure: Structure
    across: int

    def reflects(self, first: Vector, second: Vector) -> bool:
        spread = [point[self.across] for point in self.structure.nodes.values()]
        image = list(first)
        image[self.across] = min(spread) + max(spread) - image[self.across]
        return math.dist(image, second) <= _CLOSE * self.structure.size

    def odd_forces(self, parity: int) -> tuple[str, ...]:
        """Those that would have to be their own opposites, on the line itself."""
        across, along = (REACTION_NAMES[axis] for axis in ("xy", "yx")[self.across])
        return ("shear", "reaction_m", across) if parity > 0 else ("axial", "moment", along)


def reduction_of(solution: Solution) -> Reduction:
    """Only what the solution itself bears out is claimed."""
    structure, redundants = solution.structure, solution.redundants
    plain = all(isinstance(load, NodeLoad | LineLoad) for load in structure.loads)
    linear = not solution.model.laws and not solution.model.gaps
    if len(redundants) > 1 and structure.kind == "plane" and plain and linear:
        for mirror in (_Mirror(structure, 0), _Mirror(structure, 1)):
            if parity := _parity(solution, mirror):
                found = _reduced(solution, mirror, parity)
                if 0 < len(found.carried) < len(redundants):
                    return found
    return Reduction(redundants)


def _reduced(solution: Solution, mirror: _Mirror, parity: int) -> Reduction:
    values = {force: solution.actual.value(force) for force in solution.redundants}
    places = {force: _place(solution.structure, force) for force in values}
    carried: list[Quantity] = []
    twins, vanishing = {}, []
    for force, value in values.items():
        leaders = [
            other
            for other in carried
            if other.name == force.name
            and mirror.reflects(places[force], places[other])
            and math.isclose(abs(values[other]), abs(value), rel_tol=_CLOSE)
        ]
        on_line = mirror.reflects(places[force], places[force])
        if not value and on_line and force.name in mirror.odd_forces(parity):
            vanishing.append(force)
        elif value and leaders:
            twins[force] = leaders[0], round(value / values[leaders[0]])
        else:
            carried.append(force)
    return Reduction(tuple(carried), twins, tuple(vanishing), _LINES[mirror.across], parity < 0)


def _place(structure: Structure, force: Quantity) -> Vector:
    if force.node:
        return structure.nodes[force.node]
    member = structure.members[force.member]
    if member.type == "beam":
        return place_on(structure.axes[member.name], force.at, 1.0)[0]
    return _middle(structure, member)


def _middle(structure: Structure, member: Member) -> Vector:
    if member.centre:
        axis = structure.axes[member.name]
        return place_on(axis, axis.length / 2, 1.0)[0]
    first, last = (structure.nodes[member.nodes[end]] for end in (0, -1))
    return (first[0] + last[0]) / 2, (first[1] + last[1]) / 2, 0.0


def _parity(solution: Solution, mirror: _Mirror) -> int:
    """1 where the forces in a symmetric structure are symmetric, -1 if antisymmetric, or else 0."""
    structure, nodes = solution.structure, solution.structure.nodes
    images = {}
    for name, point in nodes.items():
        if (image := next((n for n in nodes if mirror.reflects(point, nodes[n])), None)) is None:
            return 0
        images[name] = image
    if not _has_mirrored_supports(solution, images):
        return 0
    own, reflected = [], []
    for member in structure.members.values():
        if (twin := _twin(mirror, images, member)) is None:
            return 0
        own.append(_forces(solution, member, _SAMPLED))
        # A reflection swaps a member's left and right faces, unless it also runs the other way.
        if twin.nodes[0] == images[member.nodes[0]]:
            reflected.append(_forces(solution, twin, _SAMPLED) * (1, -1))
        else:
            reflected.append(_forces(solution, twin, 1 - _SAMPLED))
    noise = _CLOSE * np.abs(own).max()
    misses = {sign: np.abs(np.array(own) - sign * np.array(reflected)).max() for sign in (1, -1)}
    return next((sign for sign, miss in misses.items() if miss < noise), 0)


def _has_mirrored_supports(solution: Solution, images: Mapping[str, str]) -> bool:
    """One that carries nothing, such as the sideways hold of a pin, need not be."""
    held = {(r.node, r.freedom): r.stiffness for r in solution.structure.restraints}
    return all(
        held.get((images[node], freedom), math.nan) == stiffness
        or not solution.actual.value(Quantity(REACTION_NAMES[freedom], node))
        for (node, freedom), stiffness in held.items()
    )


def _twin(mirror: _Mirror, images: Mapping[str, str], member: Member) -> Member | None:
    def build(own: Member) -> Member:
        return replace(own, name="", nodes=(), hinged=(), centre=None)

    structure, route = mirror.structure, tuple(images[node] for node in member.nodes)
    for other in structure.members.values():
        if (
            other.nodes in (route, route[::-1])
            and build(other) == build(member)
            and set(other.hinged) == {images[node] for node in member.hinged}
            and mirror.reflects(_middle(structure, member), _middle(structure, other))
        ):
            return other
    return None


def _forces(solution: Solution, member: Member, shares: Array) -> Array:
    """The axial force, and the moment as a force, at each of these places."""
    structure = solution.structure
    sections = solution.actual.sections(member.name, shares * structure.axes[member.name].length)
    return sections[:, ::2] / (1, structure.size)
