"""Forces, couples and movements at nodes."""

from __future__ import annotations

import cmath
import math

from generator.figures.drafting.phrases import named
from generator.figures.drafting.points import (
    COMPASS,
    UP,
    clearance,
    clearest,
    dot,
    unit,
    widest_gap,
)
from generator.figures.drafting.sheet import MEDIUM, THIN, Rank, Spot
from generator.figures.drafting.symbols import HEAD, arrow, arrow_spots, turning_arrow
from generator.figures.elements.scene import Scene
from generator.mechanics.structure import TRANSLATIONS
from generator.render.document import Maths

LENGTH = 9.5
_CLEAR = 24  # degrees between an arrow and a member, for the arrow to be told from it
_ASIDE = 2.4
_RADIUS = 5.8


def draw_action(
    scene: Scene, node: str, freedom: str, sign: float, text: Maths, *, movement: bool = False
) -> None:
    """A force or a couple; or the `movement` of a support, which is dashed."""
    sense = math.copysign(1, sign)
    if freedom in TRANSLATIONS:
        way = scene.axis(freedom) * sense
        spots = _shift(scene, node, way) if movement else force(scene, node, way)
    elif freedom == "rotation":
        spots = _couple(scene, node, sense, movement)
    elif (scene.is_level and freedom == "rot_x") or movement:
        spots = ring(scene, scene.nodes[node], 1 if freedom == "rot_x" else 1j, sense, movement)
        scene.taken[node].append(UP)
    else:
        spots = force(scene, node, scene.axis(freedom) * sense, heads=2)
    scene.sheet.label(text, spots, Rank.FORCE, subject=named(node))


def force(scene: Scene, node: str, way: complex, heads: int = 1) -> list[Spot]:
    """It pushes on the node or pulls from it, whichever is clearer."""
    point, taken = scene.nodes[node], scene.taken[node]
    on_beam = any(member.type == "beam" for member in scene.joined[node])

    def merit(side: complex) -> tuple[float, ...]:
        room = clearance(side, scene.solid[node])
        free = sum(scene.sheet.is_clear(point + side * reach, 0.5) for reach in (8, 11, 14))
        outward = dot(side, unit(point - scene.middle)) if abs(point - scene.middle) > 1 else 0
        return (
            room >= _CLEAR,
            free,
            min(room, 45),
            round(outward - 0.75 * on_beam * dot(side, way), 3),
        )

    side = max((-way, way), key=merit)
    start = point + side * (0.75 if on_beam else 1.1)
    length = LENGTH
    if clearance(side, scene.solid[node]) < _CLEAR:
        side, start = _out_of_the_way(scene, node, way)
    else:
        length += max(0.0, scene.spreads.get((node, side), 0) - 4.5)
        taken.append(side)
        scene.solid[node].append(side)
    far = start + side * length
    arrow(scene.sheet, (start, far) if side == way else (far, start), 0.45, HEAD, heads=heads)
    return arrow_spots(start, far)


def _out_of_the_way(scene: Scene, node: str, way: complex) -> tuple[complex, complex]:
    """Beyond a support or another arrow, or else alongside the member that is in the way."""
    point, leaving = scene.nodes[node], scene.leaving[node]
    for side in (-way, way):
        if clearance(side, leaving) >= _CLEAR:
            depth = scene.depths.get((node, side), LENGTH + 6) + 1
            scene.depths[node, side] = depth + LENGTH + 5
            return side, point + side * depth
    corners = [(side, across) for side in (way, -way) for across in (way * 1j, way * -1j)]
    corners.sort(key=lambda corner: -corner[1].imag)
    side, across = max(corners, key=lambda c: min(clearance(unit(sum(c)), scene.taken[node]), 40))
    scene.taken[node].append(unit(side + across))
    foot = point + across * _ASIDE
    scene.sheet.line((point, foot + across * 0.8), THIN)
    return side, foot


def _shift(scene: Scene, node: str, way: complex) -> list[Spot]:
    """Beside the support that moves, on its outer side."""
    point = scene.nodes[node]
    behind = next((side for at, side in scene.depths if at == node), -UP)
    if abs(dot(behind, way)) > 0.9:
        across = max((way * 1j, way * -1j), key=lambda side: dot(side, point - scene.middle))
        middle = point + behind * 4.5 + across * 6
    else:
        across = behind
        middle = point + behind * (scene.depths.get((node, behind), 4) + 2)
    arrow(scene.sheet, (middle - way * 3, middle + way * 3), THIN, 2.0, dashed=True)
    return [(middle + across * 0.5, across), *arrow_spots(middle - way * 3, middle + way * 3)]


def _couple(scene: Scene, node: str, sense: float, movement: bool) -> list[Spot]:
    """Round the clearest side of the node, with room inside for the node's name."""
    taken, count = scene.taken[node], scene.couples.get(node, 0)
    scene.couples[node] = count + 1
    away = scene.nodes[node] - scene.middle
    ways = sorted(COMPASS, key=lambda way: -round(way.imag * away.imag + 0.01 * way.imag, 3))
    middle = clearest([*ways, widest_gap(taken)], taken)
    sweep = min(max(2 * math.radians(clearance(middle, taken)) - 0.4, 2.2), 3.7)
    centre, radius = scene.nodes[node], _RADIUS + 2.2 * count
    return turning_arrow(scene.sheet, centre, middle, sense, radius, sweep, dashed=movement)


def ring(
    scene: Scene, centre: complex, axis: complex, sense: float, dashed: bool = False
) -> list[Spot]:
    """A couple about a level axis, seen obliquely. It is open where it passes behind."""
    across = scene.flat(axis * 1j)  # with z, this makes a right-handed pair about the axis
    start = 0.25 if across.imag >= 0 else 0.25 + math.pi
    start -= math.atan2(across.imag, 1) if abs(across.imag) > 0.01 else 0
    turns = (cmath.rect(4.8, start + 0.35 + (math.tau - 1.2) * n / 20) for n in range(21))
    points = [centre + across * turn.real + UP * turn.imag for turn in turns]
    width = THIN if dashed else MEDIUM
    arrow(scene.sheet, points if sense > 0 else points[::-1], width, 2.2, dashed=dashed)
    top, bottom = max(points, key=lambda p: p.imag), min(points, key=lambda p: p.imag)
    return [(top + 0.4j, UP), (bottom - 0.4j, -UP), (top + 0.4j, unit(1 + 1j)), (top, unit(1j - 1))]
