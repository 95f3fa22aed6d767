"""Dimension lines."""

from __future__ import annotations

from collections.abc import Sequence

from generator.figures.drafting.measures import Measure, dimension_lines
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import DOWN, dot, unit
from generator.figures.elements.scene import Scene
from generator.figures.givens.survey import Distance, Survey

_ALONG = [phrase(" along ", maths(axis)) for axis in "xy"]


def draw_dimensions(scene: Scene, survey: Survey) -> None:
    """They go round everything else, so they are drawn last."""
    # Among the bars of a truss, an extension line could be taken for one of them.
    crossing = all(member.type == "beam" for member in scene.structure.members.values())
    for axis, distances in enumerate(survey.distances):
        if distances:
            out = _outward(scene, axis, distances)
            measures = [_measure(scene, axis, distance, out) for distance in distances]
            along = unit(scene.basis[axis])
            dimension_lines(scene.sheet, measures, along, out, crossing, scene.nodes.values())


def _outward(scene: Scene, axis: int, distances: Sequence[Distance]) -> complex:
    """Below; and to the side from which the extension lines are shorter."""
    way = unit(scene.basis[1 - axis])
    if axis == 0:
        return DOWN if scene.is_level else -way
    stations = dict.fromkeys(station for distance in distances for station in distance[:2])
    points = [[scene.place(site.point) for site in station] for station in stations]

    def travel(out: complex) -> float:
        edge = scene.sheet.reach(out)
        return sum(edge - max(dot(point, out) for point in station) for station in points)

    return way if scene.structure.kind == "grid" or travel(way) <= travel(-way) + 1 else -way


def _measure(scene: Scene, axis: int, distance: Distance, out: complex) -> Measure:
    start, end = (
        max(station, key=lambda site: dot(scene.project(site.point), out))
        for station in (distance.low, distance.high)
    )
    first, second = (named(site.name) if site.name else phrase("centre") for site in (start, end))
    subject = phrase(first, " to ", second, _ALONG[axis])
    return Measure(scene.place(start.point), scene.place(end.point), distance.text, subject)
