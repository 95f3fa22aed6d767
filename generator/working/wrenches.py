"""Forces and couples in space, and the directions in which they are summed."""

from __future__ import annotations

import math
from operator import mul

from generator.mechanics.structure import Axis, Kind, Vector

# A force, then its moment about the origin. A `Screw` picks one component out of a wrench.
Wrench = tuple[float, ...]
Screw = tuple[float, ...]

NOTHING: Vector = (0.0, 0.0, 0.0)
AXES: dict[str, Vector] = {"x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0), "z": (0.0, 0.0, 1.0)}
TURNS = {"rotation": "z", "rot_x": "x", "rot_y": "y"}


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def scaled(vector: Vector, factor: float) -> Vector:
    return vector[0] * factor, vector[1] * factor, vector[2] * factor


def towards(start: Vector, end: Vector) -> Vector:
    chord = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    return scaled(chord, 1 / math.hypot(*chord))


def force_at(point: Vector, direction: Vector) -> Wrench:
    return (*direction, *cross(point, direction))


def couple(axis: Vector) -> Wrench:
    return (*NOTHING, *axis)


def along_freedom(point: Vector, freedom: str) -> Wrench:
    """A hinge's own freedom turns like its node."""
    if freedom in AXES:
        return force_at(point, AXES[freedom])
    return couple(AXES[TURNS.get(freedom, "z")])


def resolving(direction: Vector) -> Screw:
    return (*direction, *NOTHING)


def moments_about(point: Vector, axis: Vector) -> Screw:
    return (*cross(point, axis), *axis)


def component(screw: Screw, wrench: Wrench) -> float:
    total: float = sum(map(mul, screw, wrench))
    if not total:
        return 0.0
    return total if abs(total) > 1e-10 * (1 + max(map(abs, map(mul, screw, wrench)))) else 0.0


def place_on(axis: Axis, s: float, scale: float) -> tuple[Vector, Vector, Vector]:
    """The point at s, in units of `scale`; the tangent; and the normal to its left."""
    half = axis.curvature * s / 2
    chord = 2 * math.sin(half) / axis.curvature if axis.curvature else s
    x = axis.start[0] + chord * math.cos(axis.heading + half)
    y = axis.start[1] + chord * math.sin(axis.heading + half)
    cos, sin = math.cos(axis.heading + 2 * half), math.sin(axis.heading + 2 * half)
    return (x / scale, y / scale, 0.0), (cos, sin, 0.0), (-sin, cos, 0.0)


def section_action(
    kind: Kind, axis: Axis, s: float, name: str, scale: float
) -> tuple[Wrench, Screw]:
    """What a unit section force applies to the length before s, and the screw that measures it."""
    point, tangent, left = place_on(axis, s, scale)
    if name in ("axial", "shear"):
        across = scaled(left if kind == "plane" else AXES["z"], -1)
        direction = tangent if name == "axial" else across
        return force_at(point, direction), resolving(direction)
    turn = tangent if name == "torque" else AXES["z"] if kind == "plane" else scaled(left, -1)
    return couple(turn), moments_about(point, turn)
