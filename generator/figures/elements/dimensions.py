"""The fewest dimensions, radii and angles that fix a structure's geometry.

Each distinct x, and each distinct y, is a station. A radius or an angle ties some stations
together, and dimension lines then tie up the rest.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from generator.figures.drafting.measures import (
    Measure,
    angle_mark,
    centre_mark,
    dimension_lines,
    radius_arrow,
)
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import SQUARE, clearance, dot, unit
from generator.figures.drafting.sheet import FINE, Rank
from generator.figures.elements.scene import Scene
from generator.figures.givens.loads import Givens
from generator.figures.givens.voice import amount, degrees
from generator.mechanics.structure import Member, Vector
from generator.render.document import Maths
from notation.expressions import Expression

_DIGITS = 8  # to which two coordinates must agree, as shares of the structure's size


@dataclass(frozen=True, eq=False)
class _Mark:
    """A node, or the centre of an arc."""

    name: str
    point: Vector
    formulas: Sequence[Expression]
    at: complex


class Survey:
    """Radii and angles are drawn first, among the members; dimension lines last, round all else."""

    def __init__(self, scene: Scene, givens: Givens) -> None:
        self._scene, self._givens, self._voice = scene, givens, givens.voice
        self._nodes = {
            name: _Mark(name, point, [f.tree for f in givens.plan.nodes[name]], scene.nodes[name])
            for name, point in scene.structure.nodes.items()
        }
        self._marks = list(self._nodes.values())
        self._ties: list[dict[float, float]] = [{}, {}]  # for x and y: each station's leader
        # Whether an angle already leans on a dimension. A second might lean on the first.
        self._sloped = False

    def draw_angles(self) -> None:
        circles: dict[tuple[float, ...], list[Member]] = {}
        structure = self._scene.structure
        for member in structure.members.values():
            if member.centre:
                radius = 1 / structure.axes[member.name].curvature
                key = tuple(map(self._station, (*member.centre, radius)))
                circles.setdefault(key, []).append(member)
        for arcs in circles.values():
            self._circle(arcs)
        for member in structure.members.values():
            if not member.centre and structure.kind == "plane":
                self._slope(member)

    def draw_dimensions(self) -> None:
        scene = self._scene
        for axis in (0, 1):
            stations: dict[float, list[_Mark]] = {}
            for mark in self._marks:
                stations.setdefault(self._station(mark.point[axis]), []).append(mark)
            out = self._outward(axis, stations)
            measures = [
                self._measure(axis, stations[low], stations[high], out)
                for low, high in self._links(axis, sorted(stations), stations)
            ]
            if measures:
                # Among the bars of a truss, an extension line could be taken for one of them.
                crossing = all(m.type == "beam" for m in scene.structure.members.values())
                dimension_lines(scene.sheet, measures, unit(scene.basis[axis]), out, crossing)

    def _station(self, coordinate: float) -> float:
        return round(coordinate / self._scene.structure.size, _DIGITS)

    def _leader(self, axis: int, station: float) -> float:
        while station in self._ties[axis]:
            station = self._ties[axis][station]
        return station

    def _leaders(self, axis: int, *marks: _Mark) -> list[float]:
        return [self._leader(axis, self._station(mark.point[axis])) for mark in marks]

    def _is_loose(self, axis: int, first: _Mark, second: _Mark) -> bool:
        return len(set(self._leaders(axis, first, second))) == 2

    def _tie(self, axis: int, first: _Mark, second: _Mark) -> None:
        own, other = self._leaders(axis, first, second)
        if own != other:
            self._ties[axis][own] = other

    def _is_round(self, length: float) -> bool:
        own = abs(length) / self._voice.length_unit.scale
        return math.isclose(float(f"{own:.5g}"), own, rel_tol=1e-9, abs_tol=1e-12)

    def _is_told(self, *marks: _Mark) -> bool:
        return not self._voice.is_secret(*(formula for mark in marks for formula in mark.formulas))

    def _circle(self, arcs: Sequence[Member]) -> None:
        scene, sheet = self._scene, self._scene.sheet
        point, formulas = (
            arcs[0].centre or (0, 0, 0),
            self._givens.plan.members[arcs[0].name].centre,
        )
        centre = _Mark("", point, [f.tree for f in formulas or ()], scene.place(point))
        self._marks.append(centre)
        centre_mark(sheet, centre.at)
        ends = [self._nodes[node] for node in dict.fromkeys(n for a in arcs for n in a.nodes)]
        spokes = [unit(end.at - centre.at) for end in ends]
        for end in ends:
            offset = _offset(centre, end)
            square = _is_multiple(offset, 90)
            plain = self._is_round(offset.real) and self._is_round(offset.imag)
            if square or (_is_multiple(offset, 0.5) and self._is_told(centre, end) and not plain):
                if not square and (
                    self._is_loose(0, centre, end) or self._is_loose(1, centre, end)
                ):
                    spokes.append(self._bearing(centre, end))
                self._tie(0, centre, end)
                self._tie(1, centre, end)
        tips = [scene.at(arc, share) for share in (0.5, 0.3, 0.7, 0.15, 0.85) for arc in arcs]
        tip = max(
            tips,
            key=lambda tip: (
                min(clearance(unit(tip - centre.at), [*spokes, *SQUARE]), 28)
                + 3 * dot(unit(tip - centre.at), 0.3 + 1j)
            ),
        )
        radius_arrow(
            sheet, centre.at, tip - unit(tip - centre.at) * 0.4, self._radius(centre, ends)
        )

    def _radius(self, centre: _Mark, ends: Sequence[_Mark]) -> Maths:
        for end in ends:
            offset = _offset(centre, end)
            if self._is_told(centre, end):
                return amount(abs(offset), self._voice.length_unit)
            if _is_multiple(offset, 90):
                return self._distance(int(abs(offset.imag) > abs(offset.real)), centre, end)
        return maths("R")

    def _bearing(self, centre: _Mark, end: _Mark) -> complex:
        """A spoke to a node on a circle, with its angle. Returns the middle of that."""
        scene, offset = self._scene, _offset(centre, end)
        level = complex(math.copysign(1, offset.real))
        scene.sheet.line((centre.at, end.at), FINE, dashed=True)
        scene.taken[end.name].append(unit(centre.at - end.at))
        reach = min(12.0, 0.8 * abs(end.at - centre.at))
        scene.sheet.line((centre.at, centre.at + level * reach), FINE, dashed=True)
        text = degrees(cmath.phase(offset / level))
        angle_mark(scene.sheet, centre.at, level, end.at - centre.at, text)
        return unit(level + unit(end.at - centre.at))

    def _slope(self, member: Member) -> None:
        """A member at a round angle is given by that, if its run or rise is awkward."""
        first, second = sorted((self._nodes[n] for n in member.nodes[:2]), key=lambda m: m.point[1])
        offset = _offset(first, second)
        if _is_multiple(offset, 90) or not _is_multiple(offset, 1):
            return
        awkward = [
            a for a, part in enumerate((offset.real, offset.imag)) if not self._is_round(part)
        ]
        if not any(self._is_loose(a, first, second) for a in awkward) or not self._is_told(
            first, second
        ):
            return
        scene = self._scene
        if self._is_round(abs(offset)) and (len(awkward) == 2 or self._sloped):
            awkward = [0, 1]
            text = amount(abs(offset), self._voice.length_unit)
            scene.label_member(member, text, Rank.VALUE)
        elif len(awkward) == 2 or self._sloped:
            return
        self._sloped = self._sloped or len(awkward) == 1
        for axis in awkward:
            self._tie(axis, first, second)
        self._angle(first, second)

    def _angle(self, low: _Mark, high: _Mark) -> None:
        """From the level or the upright, at whichever end has no other member in the angle."""
        scene, options = self._scene, []
        for upright in (False, True):
            for corner, far in ((low, high), (high, low)):
                way = unit(far.at - corner.at)
                datum = (
                    1j * math.copysign(1, way.imag)
                    if upright
                    else complex(math.copysign(1, way.real))
                )
                half = abs(math.degrees(cmath.phase(way / datum))) / 2
                crowded = clearance(unit(way + datum), scene.taken[corner.name]) < half - 1
                drawn = clearance(datum, scene.leaving[corner.name]) == 0
                options.append(((crowded, not drawn), corner, way, datum))
        (_, missing), corner, way, datum = min(options, key=lambda option: option[0])
        if missing:
            scene.sheet.line((corner.at, corner.at + datum * 11), FINE, dashed=True)
        scene.taken[corner.name] += [datum, unit(way + datum)]
        angle_mark(scene.sheet, corner.at, datum, way, degrees(cmath.phase(way / datum)))

    def _links(
        self, axis: int, order: Sequence[float], stations: dict[float, list[_Mark]]
    ) -> Iterator[tuple[float, float]]:
        """Neighbours not yet tied; or others tied to those, if they give a round number."""
        groups: dict[float, list[float]] = {}
        for station in order:
            groups.setdefault(self._leader(axis, station), []).append(station)
        group = {station: members for members in groups.values() for station in members}
        for low, high in pairwise(order):
            if not self._is_loose(axis, stations[low][0], stations[high][0]):
                continue

            def awkwardness(pair: tuple[float, float]) -> tuple[bool, bool, float]:
                first, second = (stations[station] for station in pair)
                length = second[0].point[axis] - first[0].point[axis]
                unnamed = not all(any(mark.name for mark in own) for own in (first, second))
                return not self._is_round(length), unnamed, abs(length)

            pairs = [(a, b) for a in group[low][-8:] for b in group[high][:8]]
            first, second = sorted(min(pairs, key=awkwardness)) if len(pairs) > 1 else (low, high)
            yield first, second
            self._tie(axis, stations[low][0], stations[high][0])

    def _outward(self, axis: int, stations: dict[float, list[_Mark]]) -> complex:
        """Below; and to the side from which the extension lines are shorter."""
        way = unit(self._scene.basis[1 - axis])
        if self._scene.is_level:
            return -1j
        if axis == 0 or self._scene.structure.kind == "grid":
            return way if axis else -way

        def travel(out: complex) -> float:
            edge = self._scene.sheet.reach(out)
            return sum(edge - max(dot(m.at, out) for m in marks) for marks in stations.values())

        return way if travel(way) <= travel(-way) + 1 else -way

    def _measure(self, axis: int, low: list[_Mark], high: list[_Mark], out: complex) -> Measure:
        ends = [max(marks, key=lambda mark: dot(mark.at, out)) for marks in (low, high)]
        told = [
            min(marks, key=lambda m: self._voice.is_secret(m.formulas[axis]))
            for marks in (low, high)
        ]
        first, second = (named(end.name) if end.name else phrase("centre") for end in ends)
        subject = phrase(first, " to ", second, " along ", maths("xy"[axis]))
        return Measure(ends[0].at, ends[1].at, self._distance(axis, *told), subject)

    def _distance(self, axis: int, first: _Mark, second: _Mark) -> Maths:
        value = second.point[axis] - first.point[axis]
        return self._voice.distance(first.formulas[axis], second.formulas[axis], value)


def _offset(first: _Mark, second: _Mark) -> complex:
    return complex(second.point[0] - first.point[0], second.point[1] - first.point[1])


def _is_multiple(way: complex, step: float) -> bool:
    """Whether a direction is a whole number of steps, in degrees, from the level."""
    steps = math.degrees(cmath.phase(way)) / step
    return abs(steps - round(steps)) * step < 1e-6
