"""The fewest dimension lines that fix whatever the radii and angles have left loose."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from generator.figures.drafting.measures import Measure, dimension_lines
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import DOWN, dot, unit
from generator.figures.elements.scene import Scene
from generator.figures.elements.stations import Mark, Stations

Station = Sequence[Mark]


def draw_dimensions(stations: Stations) -> None:
    """They go round everything else, so they are drawn last."""
    scene = stations.scene
    # Among the bars of a truss, an extension line could be taken for one of them.
    crossing = all(member.type == "beam" for member in scene.structure.members.values())
    for axis in (0, 1):
        order = stations.along(axis)
        if links := list(_links(stations, axis, order)):
            out = _outward(scene, axis, order)
            measures = [_measure(stations, axis, link, out) for link in links]
            dimension_lines(scene.sheet, measures, unit(scene.basis[axis]), out, crossing)


def _links(
    stations: Stations, axis: int, order: Sequence[Station]
) -> Iterator[tuple[Station, Station]]:
    """Neighbours not yet tied; or others tied to those, if they give a round number."""
    groups: dict[float, list[Station]] = {}
    leaders = [stations.leader(axis, station[0]) for station in order]
    for leader, station in zip(leaders, order, strict=True):
        groups.setdefault(leader, []).append(station)

    def awkwardness(pair: tuple[Station, Station]) -> tuple[bool, bool, float]:
        length = pair[1][0].point[axis] - pair[0][0].point[axis]
        unnamed = not all(station[0].name for station in pair)
        return not stations.is_round(length), unnamed, abs(length)

    for low, high in pairwise(groups[leader] for leader in leaders):
        if stations.is_loose(axis, low[0][0], high[0][0]):
            yield min(((first, second) for first in low for second in high), key=awkwardness)
            stations.tie(axis, low[0][0], high[0][0])


def _outward(scene: Scene, axis: int, order: Sequence[Station]) -> complex:
    """Below; and to the side from which the extension lines are shorter."""
    way = unit(scene.basis[1 - axis])
    if axis == 0:
        return DOWN if scene.is_level else -way

    def travel(out: complex) -> float:
        edge = scene.sheet.reach(out)
        return sum(edge - max(dot(mark.at, out) for mark in station) for station in order)

    return way if scene.structure.kind == "grid" or travel(way) <= travel(-way) + 1 else -way


def _measure(stations: Stations, axis: int, link: tuple[Station, Station], out: complex) -> Measure:
    def is_secret(mark: Mark) -> bool:
        return stations.voice.is_secret(mark.formulas[axis])

    start, end = (max(station, key=lambda mark: dot(mark.at, out)) for station in link)
    text = stations.distance(axis, *(min(station, key=is_secret) for station in link))
    first, second = (named(mark.name) if mark.name else phrase("centre") for mark in (start, end))
    subject = phrase(first, " to ", second, " along ", maths("xy"[axis]))
    return Measure(start.at, end.at, text, subject)
