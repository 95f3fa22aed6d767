"""Radii and angles."""

from __future__ import annotations

import cmath
import math

from generator.figures.drafting.measures import angle_mark, centre_mark, radius_arrow
from generator.figures.drafting.phrases import named, phrase
from generator.figures.drafting.points import SQUARE, clearance, dot, unit
from generator.figures.drafting.sheet import FINE, Rank
from generator.figures.elements.scene import Scene
from generator.figures.givens.survey import Radius, Slope, Survey
from generator.figures.givens.voice import degrees
from generator.mechanics.structure import Vector

_DATUM = 11.0  # the length of a line that an angle is measured from


def draw_angles(scene: Scene, survey: Survey) -> None:
    for radius in survey.radii:
        _circle(scene, radius)
    for slope in survey.slopes:
        if slope.length:
            scene.label_member(scene.structure.members[slope.member], slope.length, Rank.VALUE)
        _angle(scene, slope)


def _circle(scene: Scene, radius: Radius) -> None:
    arcs = [scene.structure.members[name] for name in radius.arcs]
    centre = scene.place(arcs[0].centre or (0, 0, 0))
    if not radius.centre:
        tip = scene.at(arcs[0], 0.62)
        inward, text = unit(centre - tip), phrase("radius ", radius.text)
        radius_arrow(scene.sheet, tip + inward * 8, tip + inward * 0.4, text)
        return
    centre_mark(scene.sheet, centre)
    spokes = [*SQUARE, *(unit(scene.nodes[node] - centre) for arc in arcs for node in arc.nodes)]
    spokes += [_spoke(scene, centre, arcs[0].centre or (0, 0, 0), node) for node in radius.angled]

    def merit(tip: complex) -> float:
        way = unit(tip - centre)
        return min(clearance(way, spokes), 28) + 3 * dot(way, 0.3 + 1j)

    tips = (scene.at(arc, share) for share in (0.5, 0.3, 0.7, 0.15, 0.85) for arc in arcs)
    tip = max(tips, key=merit)
    radius_arrow(scene.sheet, centre, tip - unit(tip - centre) * 0.4, radius.text)


def _spoke(scene: Scene, centre: complex, origin: Vector, node: str) -> complex:
    """A node's angle from the level. Returns the direction that its label takes."""
    (x, y, _), end = scene.structure.nodes[node], scene.nodes[node]
    offset, way = complex(x - origin[0], y - origin[1]), unit(end - centre)
    level = complex(math.copysign(1, offset.real))
    for far in (end, centre + level * min(_DATUM, 0.8 * abs(end - centre))):
        scene.sheet.line((centre, far), FINE, dashed=True)
    scene.taken[node].append(-way)
    subject = phrase("angle of ", named(node))
    angle_mark(scene.sheet, centre, level, way, degrees(cmath.phase(offset / level)), subject)
    return unit(level + way)


def _angle(scene: Scene, slope: Slope) -> None:
    """From the level or the upright, at whichever end has nothing else in the angle."""
    rise, options = unit(scene.nodes[slope.high] - scene.nodes[slope.low]), []
    for datum in (complex(math.copysign(1, rise.real)), 1j):
        for node, sense in ((slope.low, 1), (slope.high, -1)):
            way, own = rise * sense, datum * sense
            half = abs(math.degrees(cmath.phase(way / own))) / 2
            crowded = clearance(unit(way + own), scene.taken[node]) < half - 1
            missing = clearance(own, scene.leaving[node]) > 0
            options.append((crowded, missing, node, way, own))
    _, missing, node, way, datum = min(options, key=lambda option: option[:2])
    corner = scene.nodes[node]
    if missing:
        scene.sheet.line((corner, corner + datum * _DATUM), FINE, dashed=True)
    scene.taken[node] += [datum, unit(way + datum)]
    subject = phrase("angle of ", named(slope.member))
    angle_mark(scene.sheet, corner, datum, way, degrees(cmath.phase(way / datum)), subject)
