"""Radii and angles, where they say more plainly than coordinates where the nodes are."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from generator.figures.drafting.measures import angle_mark, centre_mark, radius_arrow
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import SQUARE, bounds, clearance, dot, unit
from generator.figures.drafting.sheet import FINE, Rank
from generator.figures.elements.scene import Scene
from generator.figures.elements.stations import Mark, Stations
from generator.figures.givens.voice import amount, degrees
from generator.mechanics.structure import Member
from generator.render.document import Maths

_NEAR = 12.0  # a centre that is further than this outside the structure is not drawn
_DATUM = 11.0  # the length of a line that an angle is measured from


def draw_angles(stations: Stations) -> None:
    structure = stations.scene.structure
    circles: dict[tuple[float, ...], list[Member]] = {}
    for member in structure.members.values():
        if member.centre:
            circle = (*member.centre, 1 / structure.axes[member.name].curvature)
            circles.setdefault(tuple(map(stations.station, circle)), []).append(member)
    for arcs in circles.values():
        _circle(stations, arcs)
    leaning = False
    for member in structure.members.values():
        if not member.centre and structure.kind == "plane":
            leaning |= _slope(stations, member, may_lean=not leaning)


def _circle(stations: Stations, arcs: Sequence[Member]) -> None:
    scene, point = stations.scene, arcs[0].centre or (0, 0, 0)
    formulas = stations.givens.plan.members[arcs[0].name].centre or ()
    centre = Mark("", point, [formula.tree for formula in formulas], scene.place(point))
    ends = [stations.nodes[node] for node in dict.fromkeys(n for a in arcs for n in a.nodes)]
    tips = [scene.at(arc, share) for share in (0.5, 0.3, 0.7, 0.15, 0.85) for arc in arcs]
    radius = _radius(stations, centre, ends)
    low, high = bounds([*scene.nodes.values(), *tips])
    beyond = (low - centre.at, centre.at - high)
    if max(part for gap in beyond for part in (gap.real, gap.imag)) > _NEAR:
        # A shallow arc is fixed by its ends and its radius.
        tip = scene.at(arcs[0], 0.62)
        inward = unit(centre.at - tip)
        radius_arrow(scene.sheet, tip + inward * 8, tip + inward * 0.4, phrase("radius ", radius))
        return
    stations.centres.append(centre)
    centre_mark(scene.sheet, centre.at)
    spokes = [*SQUARE, *(way for end in ends for way in _spoke(stations, centre, end))]

    def merit(tip: complex) -> float:
        way = unit(tip - centre.at)
        return min(clearance(way, spokes), 28) + 3 * dot(way, 0.3 + 1j)

    tip = max(tips, key=merit)
    radius_arrow(scene.sheet, centre.at, tip - unit(tip - centre.at) * 0.4, radius)


def _radius(stations: Stations, centre: Mark, ends: Sequence[Mark]) -> Maths:
    for end in ends:
        offset = centre.to(end)
        if stations.is_told(centre, end):
            return amount(abs(offset), stations.voice.length_unit)
        if _is_multiple(offset, 90):
            return stations.distance(int(abs(offset.imag) > abs(offset.real)), centre, end)
    return maths("R")


def _spoke(stations: Stations, centre: Mark, end: Mark) -> list[complex]:
    """Ties a node to its circle, by an angle if need be. Returns the directions that this takes."""
    scene, offset, way = stations.scene, centre.to(end), unit(end.at - centre.at)
    square = _is_multiple(offset, 90)
    plain = stations.is_round(offset.real) and stations.is_round(offset.imag)
    if not square and (plain or not _is_multiple(offset, 0.5) or not stations.is_told(centre, end)):
        return [way]
    loose = any(stations.is_loose(axis, centre, end) for axis in (0, 1))
    for axis in (0, 1):
        stations.tie(axis, centre, end)
    if square or not loose:
        return [way]
    level = complex(math.copysign(1, offset.real))
    reach = min(_DATUM, 0.8 * abs(end.at - centre.at))
    for far in (end.at, centre.at + level * reach):
        scene.sheet.line((centre.at, far), FINE, dashed=True)
    scene.taken[end.name].append(-way)
    subject = phrase("angle of ", named(end.name))
    angle_mark(scene.sheet, centre.at, level, way, degrees(cmath.phase(offset / level)), subject)
    return [way, unit(level + way)]


def _slope(stations: Stations, member: Member, *, may_lean: bool) -> bool:
    """A member at a round angle is given by that, if its run or its rise is awkward.

    Returns whether the angle leans on a dimension, having no length of its own. Only one may,
    since a second could lean on the first.
    """
    low, high = sorted((stations.nodes[n] for n in member.nodes[:2]), key=lambda m: m.point[1])
    offset = low.to(high)
    if _is_multiple(offset, 90) or not _is_multiple(offset, 1) or not stations.is_told(low, high):
        return False
    awkward = [a for a in (0, 1) if not stations.is_round((offset.real, offset.imag)[a])]
    if not any(stations.is_loose(axis, low, high) for axis in awkward):
        return False
    leans = may_lean and len(awkward) == 1
    if not leans:
        if not stations.is_round(abs(offset)):
            return False
        length = amount(abs(offset), stations.voice.length_unit)
        stations.scene.label_member(member, length, Rank.VALUE)
    for axis in awkward if leans else (0, 1):
        stations.tie(axis, low, high)
    _angle(stations.scene, member, low, high)
    return leans


def _angle(scene: Scene, member: Member, low: Mark, high: Mark) -> None:
    """From the level or the upright, at whichever end has nothing else in the angle."""
    options = []
    for datum in (complex(math.copysign(1, low.to(high).real)), 1j):
        for corner, sense in ((low, 1), (high, -1)):
            way, own = unit(low.to(high)) * sense, datum * sense
            half = abs(math.degrees(cmath.phase(way / own))) / 2
            crowded = clearance(unit(way + own), scene.taken[corner.name]) < half - 1
            missing = clearance(own, scene.leaving[corner.name]) > 0
            options.append((crowded, missing, corner, way, own))
    _, missing, corner, way, datum = min(options, key=lambda option: option[:2])
    if missing:
        scene.sheet.line((corner.at, corner.at + datum * _DATUM), FINE, dashed=True)
    scene.taken[corner.name] += [datum, unit(way + datum)]
    subject = phrase("angle of ", named(member.name))
    angle_mark(scene.sheet, corner.at, datum, way, degrees(cmath.phase(way / datum)), subject)


def _is_multiple(way: complex, step: float) -> bool:
    """Whether a direction is a whole number of steps, in degrees, from the level."""
    steps = math.degrees(cmath.phase(way)) / step
    return abs(steps - round(steps)) * step < 1e-6
