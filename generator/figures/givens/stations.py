"""What is known so far of a structure's geometry, as its dimensions are drawn.

Each distinct x, and each distinct y, is a station. A radius or an angle ties some stations
together, and dimension lines then tie up the rest.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from generator.figures.form import form_of, rounded
from generator.figures.givens.loads import Givens
from generator.mechanics.structure import Vector
from generator.render.document import Maths
from notation.expressions import Expression

_DIGITS = 8  # to which two coordinates must agree, as shares of the structure's size


class Site(NamedTuple):
    """A node of a structure's form; or, with no name, the centre of an arc."""

    name: str
    point: Vector


class Mark(NamedTuple):
    """A site, and where it is in the structure itself."""

    site: Site
    point: Vector
    formulas: Sequence[Expression]

    def to(self, other: Mark) -> complex:
        """In the structure's own x-y plane."""
        return complex(other.point[0] - self.point[0], other.point[1] - self.point[1])


class Stations:
    """An `axis` is 0 for x, or 1 for y."""

    def __init__(self, givens: Givens) -> None:
        self.givens, self.voice, self.length_unit = givens, givens.voice, givens.voice.length_unit
        sites, formulas = form_of(givens.structure).nodes, givens.plan.nodes
        self.nodes = {
            name: Mark(Site(name, sites[name]), point, [f.tree for f in formulas[name]])
            for name, point in givens.structure.nodes.items()
        }
        self.centres: list[Mark] = []
        self._ties: list[dict[float, float]] = [{}, {}]

    def station(self, coordinate: float) -> float:
        return rounded(coordinate / self.givens.structure.size, _DIGITS)

    def along(self, axis: int) -> list[list[Mark]]:
        """The marks at each station, in order."""
        stations: dict[float, list[Mark]] = {}
        for mark in (*self.nodes.values(), *self.centres):
            stations.setdefault(self.station(mark.point[axis]), []).append(mark)
        return [stations[station] for station in sorted(stations)]

    def leader(self, axis: int, mark: Mark) -> float:
        """The one station that stands for all that are tied to this mark's."""
        station = self.station(mark.point[axis])
        while station in self._ties[axis]:
            station = self._ties[axis][station]
        return station

    def is_loose(self, axis: int, first: Mark, second: Mark) -> bool:
        return self.leader(axis, first) != self.leader(axis, second)

    def tie(self, axis: int, first: Mark, second: Mark) -> None:
        if self.is_loose(axis, first, second):
            self._ties[axis][self.leader(axis, second)] = self.leader(axis, first)

    def is_round(self, length: float) -> bool:
        own = abs(length) / self.length_unit.scale
        return math.isclose(float(f"{own:.5g}"), own, rel_tol=1e-9, abs_tol=1e-12)

    def is_told(self, *marks: Mark) -> bool:
        return not self.voice.is_secret(*(formula for mark in marks for formula in mark.formulas))

    def distance(self, axis: int, first: Mark, second: Mark) -> Maths:
        value = second.point[axis] - first.point[axis]
        return self.voice.distance(first.formulas[axis], second.formulas[axis], value)
