"""The description of a structure, in SI. It is all that the two solvers share.

x is right, y is up and z is towards the reader; turning follows the right-hand rule. A member runs
from its first node to its last, and s is the distance along it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from notation.errors import UnitloadError

Array = NDArray[np.float64]
Vector = tuple[float, float, float]
Kind = Literal["plane", "grid", "space"]
MemberType = Literal["bar", "beam", "spring", "cable"]

FREEDOMS: dict[Kind, tuple[str, str, str]] = {
    "plane": ("x", "y", "rotation"),
    "grid": ("z", "rot_x", "rot_y"),
    "space": ("x", "y", "z"),
}
TRANSLATIONS = ("x", "y", "z")


class StructureError(UnitloadError):
    """The structure cannot be solved, or cannot give what was asked of it."""


@dataclass(frozen=True)
class Gap:
    """A part that bears in one sense only (+1 is tension, or a positive reaction), after a play."""

    width: float
    sense: int


@dataclass(frozen=True)
class Member:
    """A stiffness of None means that this kind of strain is ignored.

    `strain` gives a non-linear bar's strain from its tension, in place of `EA`. `centre` makes a
    beam an arc, anticlockwise from its first node.
    """

    name: str
    type: MemberType
    nodes: tuple[str, ...]
    EA: float | None = None
    EI: float | None = None
    GA: float | None = None
    GJ: float | None = None
    k: float | None = None
    hinged: tuple[str, ...] = ()
    centre: Vector | None = None
    strain: Callable[[float], float] | None = None
    gap: Gap | None = None


@dataclass(frozen=True)
class Restraint:
    """One direction that a support holds: rigidly, or through a spring."""

    node: str
    freedom: str
    stiffness: float | None = None
    gap: Gap | None = None


@dataclass(frozen=True)
class Profile:
    """An intensity along a member: linear from `start` to `end`, unless it has a function of s."""

    start: float
    end: float
    function: Callable[[float], float] | None = None

    def at(self, s: Array, length: float) -> Array:
        if self.function:
            return np.array([self.function(point) for point in s.tolist()])
        return self.start + (self.end - self.start) / length * s


@dataclass(frozen=True)
class NodeLoad:
    """A force or couple. Every load's `source` numbers the entry of the file that it came from."""

    node: str
    freedom: str
    value: float
    source: int = -1


@dataclass(frozen=True)
class Settlement:
    node: str
    freedom: str
    value: float
    source: int = -1


@dataclass(frozen=True)
class LineLoad:
    """Per length of member: along x, y or z, along the member (t), or to its left (n)."""

    member: str
    direction: str
    profile: Profile
    source: int = -1


@dataclass(frozen=True)
class Thermal:
    """A rise in temperature, or a difference per depth (positive when the right is hotter)."""

    member: str
    effect: Literal["heat", "gradient"]
    profile: Profile
    alpha: float
    source: int = -1


@dataclass(frozen=True)
class Misfit:
    member: str
    value: float
    source: int = -1


Load = NodeLoad | Settlement | LineLoad | Thermal | Misfit
MemberLoad = LineLoad | Thermal | Misfit


@dataclass(frozen=True)
class Axis:
    """The centre-line of a member in the x-y plane. `heading` is its direction at s = 0."""

    start: Vector
    length: float
    heading: float
    curvature: float = 0.0

    def headings(self, s: Array) -> Array:
        return self.heading + self.curvature * s

    def offsets(self, s: Array) -> tuple[Array, Array]:
        """x and y, measured from the start."""
        if not self.curvature:
            return s * math.cos(self.heading), s * math.sin(self.heading)
        half = self.curvature * s / 2
        chord = 2 * np.sin(half) / self.curvature
        return chord * np.cos(self.heading + half), chord * np.sin(self.heading + half)


@dataclass(frozen=True, eq=False)
class Structure:
    kind: Kind
    nodes: Mapping[str, Vector]
    members: Mapping[str, Member]
    restraints: tuple[Restraint, ...]
    loads: tuple[Load, ...] = ()

    @cached_property
    def axes(self) -> dict[str, Axis]:
        """For cables and space bars, only the length means anything."""
        return {name: self._axis(member) for name, member in self.members.items()}

    @cached_property
    def size(self) -> float:
        """A length that stands for the whole, to weigh moments against forces."""
        spans = (max(line) - min(line) for line in zip(*self.nodes.values(), strict=True))
        return max(spans) or 1.0

    def loads_on(self, member: str) -> list[MemberLoad]:
        return [w for w in self.loads if isinstance(w, MemberLoad) and w.member == member]

    def _axis(self, member: Member) -> Axis:
        points = [self.nodes[node] for node in member.nodes]
        (x0, y0, _), (x1, y1, _) = points[:2]
        if member.centre is None:
            length = sum(math.dist(a, b) for a, b in pairwise(points))
            return Axis(points[0], length, math.atan2(y1 - y0, x1 - x0))
        cx, cy, _ = member.centre
        radius, first = math.hypot(x0 - cx, y0 - cy), math.atan2(y0 - cy, x0 - cx)
        sweep = (math.atan2(y1 - cy, x1 - cx) - first) % math.tau
        return Axis(points[0], radius * sweep, first + math.pi / 2, 1 / radius)
