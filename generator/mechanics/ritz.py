"""Rayleigh-Ritz estimates for a level beam, from trial shapes that the setter gives."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Chebyshev

from generator.mechanics.panels import Panels, panels_for
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import (
    Array,
    LineLoad,
    Member,
    NodeLoad,
    Structure,
    StructureError,
)

_DEGREES = (24, 96)


@dataclass(frozen=True)
class Trial:
    """Shapes as functions of x. `sense` is +1 when they describe upward movement, -1 downward."""

    shapes: Mapping[str, Callable[[float], float]]
    sense: int = 1


@dataclass(frozen=True, eq=False)
class Ritz:
    """The potential energy is ½ aᵀ `stiffness` a − `loads` · a, for the coefficients a."""

    structure: Structure
    shapes: dict[str, Chebyshev]  # upward movement for a unit coefficient
    stiffness: Array
    loads: Array
    coefficients: Array

    def value(self, quantity: Quantity) -> float:
        rates = self.rates(quantity)
        total = float(rates @ self.coefficients)
        return total if abs(total) > 1e-9 * np.abs(rates) @ np.abs(self.coefficients) else 0.0

    def rates(self, quantity: Quantity) -> Array:
        """Its value for a unit of each coefficient."""
        if quantity.name == "ritz":
            return np.array([float(name == quantity.which) for name in self.shapes])
        if quantity.name == "ritz_uy":
            return self._at(self.structure.nodes[quantity.node][0], 0)
        member = self.structure.members[quantity.member]
        run = _run(self.structure, member)
        x = self.structure.nodes[member.nodes[0]][0] + run * quantity.at
        return run * (member.EI or 0) * self._at(x, 2)

    def _at(self, x: float, order: int) -> Array:
        values = _values(self.shapes, np.array([x]), order)[:, 0]
        sizes = np.array([np.abs(shape.coef).max() for shape in self.shapes.values()])
        return np.where(np.abs(values) * self.structure.size**order > 1e-8 * sizes, values, 0.0)


def estimate(structure: Structure, trial: Trial) -> Ritz:
    _refuse_unsuitable(structure)
    xs = [point[0] for point in structure.nodes.values()]
    shapes = {
        name: trial.sense * _series(name, shape, min(xs), max(xs))
        for name, shape in trial.shapes.items()
    }
    stiffness, loads = np.zeros((len(shapes), len(shapes))), np.zeros(len(shapes))
    for member in structure.members.values():
        own_stiffness, own_loads = _member_terms(structure, member, shapes)
        stiffness += own_stiffness
        loads += own_loads

    def at(node: str, freedom: str) -> Array:
        x = np.array([structure.nodes[node][0]])
        return _values(shapes, x, int(freedom == "rotation"))[:, 0] * (freedom != "x")

    for load in structure.loads:
        if isinstance(load, NodeLoad):
            loads += load.value * at(load.node, load.freedom)
    for restraint in structure.restraints:
        moves = at(restraint.node, restraint.freedom)
        if restraint.stiffness:
            stiffness += restraint.stiffness * np.outer(moves, moves)
            continue
        reach = structure.size if restraint.freedom == "rotation" else 1
        for (name, shape), move in zip(shapes.items(), moves, strict=True):
            if abs(move) * reach > 1e-8 * np.abs(shape.coef).max():
                raise StructureError(
                    f"the trial shape {name} moves the support at {restraint.node} "
                    f"({restraint.freedom})",
                    "Every trial shape must satisfy the supports.",
                )
    return Ritz(structure, shapes, *_solved(stiffness, loads))


def _solved(stiffness: Array, loads: Array) -> tuple[Array, Array, Array]:
    sizes = np.sqrt(np.diag(stiffness))
    if not sizes.all() or np.linalg.cond(stiffness / np.outer(sizes, sizes)) > 1e9:
        raise StructureError(
            "the trial shapes are not independent, or one of them bends nothing",
            "Remove any shape that the others can make.",
        )
    stiffness = np.where(np.abs(stiffness) > 1e-10 * np.outer(sizes, sizes), stiffness, 0.0)
    loads = np.where(np.abs(loads) > 1e-11 * np.abs(loads).max(), loads, 0.0)
    return stiffness, loads, np.asarray(np.linalg.solve(stiffness, loads), dtype=float)


def _member_terms(
    structure: Structure, member: Member, shapes: dict[str, Chebyshev]
) -> tuple[Array, Array]:
    axis, run = structure.axes[member.name], _run(structure, member)
    lines = [load for load in structure.loads_on(member.name) if isinstance(load, LineLoad)]
    # A product of two shapes has twice their degree, and a panel integrates about 16.
    pieces = 1 + max(shape.degree() for shape in shapes.values()) // 6
    edges = {*panels_for(axis, [load.profile for load in lines]).edges}
    panels = Panels(tuple(sorted(edges | {axis.length * n / pieces for n in range(pieces)})))
    x = axis.start[0] + run * panels.s
    curvatures = _values(shapes, x, 2)
    upward = np.zeros(len(x))
    for load in lines:
        upward += {"y": 1, "n": run}.get(load.direction, 0) * load.profile.at(panels.s, axis.length)
    stiffness = (member.EI or 0) * (curvatures * panels.weights) @ curvatures.T
    return stiffness, _values(shapes, x, 0) @ (upward * panels.weights)


def _values(shapes: dict[str, Chebyshev], x: Array, order: int) -> Array:
    return np.array([shape.deriv(order)(x) for shape in shapes.values()])


def _run(structure: Structure, member: Member) -> int:
    first, last = (structure.nodes[node][0] for node in member.nodes)
    return 1 if last > first else -1


def _series(name: str, shape: Callable[[float], float], start: float, end: float) -> Chebyshev:
    for degree in _DEGREES:
        series = Chebyshev.interpolate(np.vectorize(shape, otypes=[float]), degree, [start, end])
        noise = 1e-13 * np.abs(series.coef).max()
        if np.abs(series.coef[-4:]).max() <= noise:
            return series.trim(noise)
    raise StructureError(
        f"the trial shape {name} is not smooth enough to bend",
        "Use polynomials, sines or exponentials over the whole beam.",
    )


def _refuse_unsuitable(structure: Structure) -> None:
    level = len({point[1] for point in structure.nodes.values()}) == 1
    plain = all(
        m.type == "beam" and m.EI and not (m.GA or m.hinged or m.centre)
        for m in structure.members.values()
    )
    forces_only = all(isinstance(load, NodeLoad | LineLoad) for load in structure.loads)
    gaps = any(restraint.gap for restraint in structure.restraints)
    if structure.kind != "plane" or not (level and plain and forces_only) or gaps:
        raise StructureError(
            "Rayleigh-Ritz needs one level beam with EI, loaded by forces and couples",
            "Remove hinges, bars, arcs, GA, gaps, heat, misfit and settlement.",
        )
