"""The fewest radii, angles and distances that fix a structure's geometry."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import maths
from generator.figures.drafting.points import bounds
from generator.figures.form import form_of
from generator.figures.givens.loads import Givens
from generator.figures.givens.stations import Mark, Site, Stations
from generator.figures.givens.voice import amount
from generator.mechanics.structure import Member
from generator.render.document import Maths

_NEAR = 0.14  # a centre further outside than this share of the structure's size is not drawn

Station = tuple[Site, ...]


class Radius(NamedTuple):
    """A shallow arc has no `centre`: it is fixed by its ends and its radius."""

    arcs: tuple[str, ...]
    text: Maths
    centre: Site | None = None
    angled: tuple[str, ...] = ()  # nodes that are given by their angles


class Slope(NamedTuple):
    member: str
    low: str
    high: str
    length: Maths | None


class Distance(NamedTuple):
    low: Station
    high: Station
    text: Maths


class Survey(NamedTuple):
    radii: tuple[Radius, ...] = ()
    slopes: tuple[Slope, ...] = ()
    distances: tuple[tuple[Distance, ...], ...] = ()  # along x, and along y


def survey_of(givens: Givens, blanks: Blanks) -> Survey:
    """Radii and angles say more plainly than coordinates where nodes are, so they come first."""
    stations, structure = Stations(givens), givens.structure
    circles: dict[tuple[float, ...], list[Member]] = {}
    for member in structure.members.values():
        if member.centre:
            circle = (*member.centre, 1 / structure.axes[member.name].curvature)
            circles.setdefault(tuple(map(stations.station, circle)), []).append(member)
    radii = tuple([_circle(stations, arcs, blanks) for arcs in circles.values()])
    slopes: list[Slope] = []
    for member in structure.members.values() if structure.kind == "plane" else ():
        may_lean = all(slope.length for slope in slopes)
        if not member.centre and (slope := _slope(stations, member, blanks, may_lean=may_lean)):
            slopes.append(slope)
    distances = tuple([tuple(_distances(stations, axis, blanks)) for axis in (0, 1)])
    return Survey(radii, tuple(slopes), distances)


def _circle(stations: Stations, arcs: Sequence[Member], blanks: Blanks) -> Radius:
    givens, first, names = stations.givens, arcs[0], tuple(arc.name for arc in arcs)
    formulas = [formula.tree for formula in givens.plan.members[first.name].centre or ()]
    site = Site("", form_of(givens.structure).members[first.name].centre or (0, 0, 0))
    centre = Mark(site, first.centre or (0, 0, 0), formulas)
    ends = [stations.nodes[node] for node in dict.fromkeys(n for a in arcs for n in a.nodes)]
    text = blanks.blanked(_radius(stations, centre, ends))
    points = [centre.to(node) for node in stations.nodes.values()]
    for arc in arcs:
        axis, start = givens.structure.axes[arc.name], centre.to(stations.nodes[arc.nodes[0]])
        points += [start * cmath.rect(1, axis.length * axis.curvature * n / 6) for n in range(1, 6)]
    low, high = bounds(points)
    if max(low.real, low.imag, -high.real, -high.imag) > _NEAR * givens.structure.size:
        return Radius(names, text)
    stations.centres.append(centre)
    angled = [end.site.name for end in ends if _needs_angle(stations, centre, end)]
    return Radius(names, text, site, tuple(angled))


def _radius(stations: Stations, centre: Mark, ends: Sequence[Mark]) -> Maths:
    for end in ends:
        offset = centre.to(end)
        if stations.is_told(centre, end):
            return amount(abs(offset), stations.length_unit)
        if _is_multiple(offset, 90):
            return stations.distance(int(abs(offset.imag) > abs(offset.real)), centre, end)
    return maths("R")


def _needs_angle(stations: Stations, centre: Mark, end: Mark) -> bool:
    """Ties a node to its circle, unless distances fix it better."""
    offset = centre.to(end)
    square = _is_multiple(offset, 90)
    plain = stations.is_round(offset.real) and stations.is_round(offset.imag)
    if not square and (plain or not _is_multiple(offset, 0.5) or not stations.is_told(centre, end)):
        return False
    loose = any(stations.is_loose(axis, centre, end) for axis in (0, 1))
    for axis in (0, 1):
        stations.tie(axis, centre, end)
    return loose and not square


def _slope(stations: Stations, member: Member, blanks: Blanks, *, may_lean: bool) -> Slope | None:
    """A member at a round angle is given by that, if its run or its rise is awkward.

    An angle with no length of its own leans on a distance. Only one may, since a second could
    lean on the first.
    """
    low, high = stations.nodes[member.nodes[0]], stations.nodes[member.nodes[1]]
    low, high = (low, high) if low.point[1] <= high.point[1] else (high, low)
    offset = low.to(high)
    if not _is_multiple(offset, 1) or _is_multiple(offset, 90) or not stations.is_told(low, high):
        return None
    awkward = [a for a in (0, 1) if not stations.is_round((offset.real, offset.imag)[a])]
    if not any(stations.is_loose(axis, low, high) for axis in awkward):
        return None
    leans = may_lean and len(awkward) == 1
    if not leans and not stations.is_round(abs(offset)):
        return None
    for axis in awkward if leans else (0, 1):
        stations.tie(axis, low, high)
    length = None if leans else blanks.blanked(amount(abs(offset), stations.length_unit))
    return Slope(member.name, low.site.name, high.site.name, length)


def _distances(stations: Stations, axis: int, blanks: Blanks) -> Iterator[Distance]:
    """Between neighbours not yet tied; or others tied to those, if they give a round number."""
    order, groups = stations.along(axis), dict[float, list[list[Mark]]]()
    leaders = [stations.leader(axis, station[0]) for station in order]
    for leader, station in zip(leaders, order, strict=True):
        groups.setdefault(leader, []).append(station)

    def awkwardness(pair: tuple[list[Mark], list[Mark]]) -> tuple[bool, bool, float]:
        length = pair[1][0].point[axis] - pair[0][0].point[axis]
        unnamed = not all(station[0].site.name for station in pair)
        return not stations.is_round(length), unnamed, abs(stations.station(length))

    def is_secret(mark: Mark) -> bool:
        return stations.voice.is_secret(mark.formulas[axis])

    for low, high in pairwise(groups[leader] for leader in leaders):
        if stations.is_loose(axis, low[0][0], high[0][0]):
            pairs = [(first, second) for first in low for second in high]
            link = min(pairs, key=awkwardness) if len(pairs) > 1 else pairs[0]
            text = stations.distance(axis, *(min(station, key=is_secret) for station in link))
            first, second = (tuple([mark.site for mark in station]) for station in link)
            yield Distance(first, second, blanks.blanked(text))
            stations.tie(axis, low[0][0], high[0][0])


def _is_multiple(way: complex, step: float) -> bool:
    """Whether a direction is a whole number of steps, in degrees, from the level."""
    steps = math.degrees(cmath.phase(way)) / step
    return abs(steps - round(steps)) * step < 1e-6
