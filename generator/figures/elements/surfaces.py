"""Flat things: the wall or the floor of a space truss, and a rigid plate."""

from __future__ import annotations

from collections.abc import Sequence

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.drafting.points import unit, widest_gap
from generator.figures.drafting.sheet import FINE, Layer
from generator.figures.elements.scene import Scene

_BORDER = 6.5  # of a wall, beyond its supports
_PAD = 1.5  # the radius of a fixing on it
_FEW = 6


def draw_backing(scene: Scene, pins: Sequence[str]) -> bool:
    """One surface for all the pins of a space truss, if they lie on one side of it."""
    points = [scene.structure.nodes[node] for node in pins]
    for axis in (1, 2, 0) if len(pins) > 2 else ():
        levels, every = {p[axis] for p in points}, [p[axis] for p in scene.structure.nodes.values()]
        if len(levels) == 1 and min(every) < max(every) and levels < {min(every), max(every)}:
            break
    else:
        return False
    first, second = (other for other in range(3) if other != axis)
    corners = []
    for pick_first, pick_second in ((min, min), (max, min), (max, max), (min, max)):
        corner, border = list(points[0]), 0j
        for along, pick in ((first, pick_first), (second, pick_second)):
            corner[along] = pick(point[along] for point in points)
            border += unit(scene.basis[along]) * pick(-_BORDER, _BORDER)
        corners.append(scene.place((corner[0], corner[1], corner[2])) + border)
    _surface(scene, corners, FINE)
    for node in pins:
        scene.sheet.circle(scene.nodes[node], _PAD, "ink", 0)
        scene.sheet.circle(scene.nodes[node], 0.7, "paper", 0)
    surface = "wall" if axis != 1 else "floor" if min(every) in levels else "ceiling"
    where = listed(map(named, pins)) if len(pins) <= _FEW else phrase("each black ring")
    scene.sheet.note(phrase(f"pinned to the {surface} at ", where))
    return True


def draw_plate(scene: Scene, corners: Sequence[str]) -> None:
    points = [scene.nodes[node] for node in corners]
    _surface(scene, points, 0.5)
    for n, node in enumerate(corners):
        edges = [unit(points[other % len(points)] - points[n]) for other in (n - 1, n + 1)]
        scene.taken[node] += [*edges, -widest_gap(edges)]


def _surface(scene: Scene, corners: list[complex], width: float) -> None:
    """Labels may stand on it, but not on its edge."""
    scene.sheet.stroke(corners, width, fill="shade", layer=Layer.SHADING)
    scene.sheet.reserve([*corners, corners[0]], width / 2)
