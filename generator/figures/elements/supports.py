"""Supports, each turned to a side of its node that the members leave free."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection, Sequence

from generator.figures.drafting.phrases import listed, maths, named, phrase
from generator.figures.drafting.points import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    clearance,
    clearest,
    dot,
    unit,
    widest_gap,
)
from generator.figures.drafting.sheet import MEDIUM, THIN, Layer, Spot
from generator.figures.drafting.symbols import HATCH, ground, spring
from generator.figures.elements.scene import Scene
from generator.figures.elements.surfaces import draw_backing
from generator.mechanics.structure import TRANSLATIONS, Restraint
from generator.render.document import Maths

_HEIGHT, _BASE = 3.5, 2.1  # of a pin's triangle, and half its base
_WHEEL = 0.55
_SPRING = 9.5
_GAP = 1.3
_BRACKET = 5.0
_WIRE = 17.0
_IN_A_NOTE = 6  # nodes
_CLEAR = 55  # degrees between a support's axis and a member, for the two not to touch
_HELD = {"rotation": phrase("rotation"), "rot_x": maths(r"\theta_x"), "rot_y": maths(r"\theta_y")}


def draw_supports(scene: Scene, restraints: Sequence[Restraint]) -> None:
    place_supports(scene, restraints)
    label_supports(scene, restraints)


def label_supports(
    scene: Scene,
    restraints: Sequence[Restraint],
    remarks: Sequence[tuple[Maths, ...]] = (),
) -> None:
    """`remarks` are the labels of each one's spring or gap."""
    for n, restraint in enumerate(restraints):
        node, freedom = restraint.node, restraint.freedom
        if spots := scene.yielding.get((node, freedom)):
            about = [phrase("about ", maths(freedom[-1]))] * ("_" in freedom)
            if texts := [*(remarks[n] if remarks else ()), *about]:
                scene.sheet.label(listed(texts), spots, subject=named(node))


def place_supports(
    scene: Scene, restraints: Sequence[Restraint], wires: Collection[str] = ()
) -> None:
    """Their symbols, without labels. The springs at `wires` are drawn as wires."""
    held: dict[str, list[Restraint]] = {}
    for restraint in restraints:
        held.setdefault(restraint.node, []).append(restraint)
    rigid_support = {"plane": _plane, "grid": _grid, "space": _space}[scene.structure.kind]
    rigid = {
        node: tuple(r.freedom for r in own if not r.stiffness and not r.gap)
        for node, own in held.items()
    }
    pins = [node for node, freedoms in rigid.items() if freedoms == TRANSLATIONS]
    backed = pins if draw_backing(scene, pins) else []
    unusual: dict[Maths, list[str]] = {}  # what is said of those with no well-known symbol
    for node, own in held.items():
        if rigid[node] and node not in backed and (said := rigid_support(scene, node, rigid[node])):
            unusual.setdefault(said, []).append(node)
        for restraint in (r for r in own if r.stiffness or r.gap):
            turning = restraint.freedom not in TRANSLATIONS
            symbol = _coil if turning else _wire if node in wires else _yielding
            scene.yielding[node, restraint.freedom] = symbol(scene, restraint)
    for said, nodes in unusual.items():
        for start in range(0, len(nodes), _IN_A_NOTE):
            scene.sheet.note(
                phrase(said, " at ", listed(map(named, nodes[start : start + _IN_A_NOTE])))
            )


def _plane(scene: Scene, node: str, held: tuple[str, ...]) -> Maths | None:
    if held == ("x", "y", "rotation"):
        _wall(scene, node)
    elif held == ("x", "y"):
        _pin(scene, node, clearest(_pin_sides(scene, node), scene.taken[node], _CLEAR))
    elif held == ("rotation",):
        corners = [scene.nodes[node] + 1.4 * c for c in (1 + 1j, 1j - 1, -1 - 1j, 1 - 1j)]
        scene.sheet.stroke(corners, MEDIUM, fill="shade", layer=Layer.SHADING)
        scene.sheet.reserve(corners, 0.2, filled=True)
        return _only(held)
    elif "rotation" in held:
        _slide(scene, node, scene.axis(held[0]))
    else:
        _roller(scene, node, _side(scene, node, held[0]))
    return None


def _grid(scene: Scene, node: str, held: tuple[str, ...]) -> Maths | None:
    beams = scene.joined[node]
    clamps = False
    if len(beams) == 1:
        along = scene.heading(beams[0], float(node != beams[0].nodes[0]))
        needed = {"z"} | {
            f for f, part in (("rot_y", along.real), ("rot_x", along.imag)) if abs(part) > 1e-6
        }
        if clamps := needed <= set(held):
            _wall_patch(scene, node, scene.flat(along * 1j))
    if not clamps and len(held) == 3:
        _wall_patch(scene, node, scene.flat(scene.heading(beams[0], 0) * 1j) if beams else RIGHT)
    elif not clamps and "z" in held:
        _pin(scene, node, DOWN)
    if held == ("z",) or len(held) == 3:
        return None
    return phrase("built in but free to twist") if clamps else _only(held)


def _space(scene: Scene, node: str, held: tuple[str, ...]) -> Maths | None:
    if len(held) == 3:
        _pin(scene, node, clearest((DOWN, UP, LEFT, RIGHT), scene.taken[node], 40))
        return None
    for freedom in held:
        way, point = _side(scene, node, freedom), scene.nodes[node]
        scene.sheet.line((point, point + way * 5), MEDIUM)
        scene.sheet.circle(point + way * 5, 0.55)
        ground(scene.sheet, point + way * 5.6, way, 2.2)
        _occupy(scene, node, way, 5.6, 15)
    return _only(held)


def _only(held: tuple[str, ...]) -> Maths:
    names = (_HELD.get(freedom) or maths(freedom) for freedom in held)
    return phrase("held only in ", listed(names, " and "))


def _pin_sides(scene: Scene, node: str) -> Sequence[complex]:
    """Supports that stand in one upright line are on a wall."""
    point = scene.nodes[node]
    sideways = (LEFT, RIGHT) if point.real <= scene.middle.real else (RIGHT, LEFT)
    points = [scene.nodes[r.node] for r in scene.structure.restraints if r.freedom == "x"]
    upright = any(other != point and abs(other.real - point.real) < 0.01 for other in points)
    if upright and abs(point.real - scene.middle.real) > 1:
        return (*sideways, DOWN, UP)
    on_ring = sum(bool(member.centre) for member in scene.joined[node]) > 1
    blocked = clearance(DOWN, scene.taken[node]) < _CLEAR
    hung = (blocked or on_ring) and point.imag > scene.middle.imag + 1
    return (UP, *sideways, DOWN) if hung else (DOWN, *sideways, UP)


def _side(scene: Scene, node: str, freedom: str) -> complex:
    way = scene.axis(freedom)
    if scene.structure.kind == "grid":  # all on one side, as they would be built
        springs = (r.node for r in scene.structure.restraints if r.freedom == "z" and r.stiffness)
        return clearest((-way, way), [w for n in springs for w in scene.leaving[n]], 30)
    outward = dot(way, scene.nodes[node] - scene.middle) > 0 and abs(way.imag) < 0.99
    return clearest((way, -way) if outward else (-way, way), scene.taken[node], 40)


def _occupy(scene: Scene, node: str, way: complex, depth: float, spread: float) -> None:
    turn = cmath.rect(1, math.radians(spread))
    scene.taken[node] += [way, way * turn, way / turn]
    scene.solid[node].append(way)
    scene.depths[node, way] = depth + HATCH


def _seat(scene: Scene, node: str, way: complex) -> complex:
    """A support touches the face of a beam, not its centre-line."""
    ends = zip(scene.joined[node], scene.leaving[node], strict=True)
    faces = (
        scene.widths.get(m.name, 0) * abs(dot(way * 1j, along))
        for m, along in ends
        if m.type == "beam"
    )
    return scene.nodes[node] + way * max(faces, default=0) / 2


def _triangle(scene: Scene, apex: complex, way: complex, *, rolls: bool) -> float:
    """Returns the depth of the ground."""
    sheet, height = scene.sheet, _HEIGHT - 0.6 * rolls
    corners = (apex, apex + way * (height + _BASE * 1j), apex + way * (height - _BASE * 1j))
    sheet.stroke(corners, 0.25, fill="paper")
    sheet.reserve(corners, 0.15, filled=True)
    for across in (-1.2j, 1.2j) * rolls:
        sheet.circle(apex + way * (height + _WHEEL + 0.1 + across), _WHEEL)
    depth = height + (2 * _WHEEL + 0.3) * rolls
    ground(sheet, apex + way * depth, way)
    return depth


def _pin(scene: Scene, node: str, way: complex) -> None:
    _occupy(scene, node, way, _triangle(scene, _seat(scene, node, way), way, rolls=False), 35)


def _roller(scene: Scene, node: str, way: complex) -> None:
    seat = _bracket(scene, node, way)
    depth = _triangle(scene, seat, way, rolls=True)
    if abs(seat - scene.nodes[node]) < _BRACKET:
        _occupy(scene, node, way, depth, 35)


def _bracket(scene: Scene, node: str, way: complex) -> complex:
    """Where a support bears: on the node, or on a short bracket if members are in its way."""
    point, taken = scene.nodes[node], scene.taken[node]
    if clearance(way, taken) >= (46 if any(m.centre for m in scene.joined[node]) else 40):
        return _seat(scene, node, way)
    sides = sorted((way * 1j, way * -1j), key=lambda side: -dot(side, point - scene.middle - 0.1j))
    out = clearest(sides, taken, 60)
    if clearance(out, taken) < 40:
        return _seat(scene, node, way)
    end = point + out * (_BRACKET + 0.1)
    scene.sheet.line((point, end + out * 0.3), 0.6)
    _occupy(scene, node, out, _BRACKET + 2, 1)
    taken.append(unit(out + way))
    return end


def _wall(scene: Scene, node: str) -> None:
    point, leaving = scene.nodes[node], scene.leaving[node]
    beams = [way for m, way in zip(scene.joined[node], leaving, strict=True) if m.type == "beam"]
    square = clearest((DOWN, LEFT, RIGHT, UP), beams or leaving)
    way = square if clearance(square, leaving) > 110 else widest_gap(leaving)
    if clearance(way, leaving) > 100:
        ground(scene.sheet, point, way, 4.2)
        _occupy(scene, node, way, 0, 75)
        return
    # The members run on past the node, so a stub joins it to the wall.
    way = clearest((DOWN, UP, LEFT, RIGHT), leaving, 90)
    scene.sheet.line((point, point + way * 2.2), 1.6)
    ground(scene.sheet, point + way * 2.2, way)
    _occupy(scene, node, way, 2.2, 50)


def _slide(scene: Scene, node: str, held: complex) -> None:
    """Plates on rollers, which hold the node along one axis and stop it turning."""
    sheet, leaving = scene.sheet, scene.leaving[node]
    behind = clearest((-held, held), leaving)
    if len(leaving) == 1 and clearance(behind, leaving) <= 100:  # the beam runs on through a sleeve
        point = scene.nodes[node]
        sheet.line(
            (point, point - leaving[0] * 3.6), scene.widths.get(scene.joined[node][0].name, THIN)
        )
    for way in [behind] if clearance(behind, leaving) > 100 else [held, -held]:
        seat = scene.nodes[node] if clearance(way, leaving) > 100 else _seat(scene, node, way)
        if seat == scene.nodes[node]:
            sheet.line((seat + way * (0.2 + 2.6j), seat + way * (0.2 - 2.6j)), 0.5)
        else:
            seat -= way * 0.45
        for across in (-1.6j, 0, 1.6j):
            sheet.circle(seat + way * (0.55 + _WHEEL + across), _WHEEL)
        ground(sheet, seat + way * (0.75 + 2 * _WHEEL), way)
        _occupy(scene, node, way, 2.4, 60)


def _wall_patch(scene: Scene, node: str, across: complex) -> None:
    """A piece of upright wall, seen obliquely."""
    point, side = scene.nodes[node], across * 4.2
    corners = [point + a * side + b * 3.2j for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    scene.sheet.stroke(corners, THIN, fill="shade", layer=Layer.SHADING)
    scene.sheet.reserve(corners, 0.1, filled=True)
    scene.taken[node] += [UP, DOWN, unit(across), -unit(across)]


def _yielding(scene: Scene, restraint: Restraint) -> list[Spot]:
    node, gap = restraint.node, restraint.gap
    way = (
        scene.axis(restraint.freedom) * -gap.sense if gap else _side(scene, node, restraint.freedom)
    )
    clear = _GAP * bool(gap and gap.width)
    start = _bracket(scene, node, way) + way * clear
    if restraint.stiffness:
        spring(scene.sheet, start, start + way * _SPRING)
        ground(scene.sheet, start + way * _SPRING, way, 2.8)
        if gap:
            scene.sheet.line((start + way * 1.5j, start - way * 1.5j), MEDIUM)
        depth, half = _SPRING, 1.6
    else:
        depth, half = _triangle(scene, start, way, rolls=True), 3.4
    _occupy(scene, node, way, clear + depth, 30)
    sides = sorted((way * 1j, way * -1j), key=lambda side: -side.real - side.imag)
    spots = [(start + way * depth * 0.55 + side * half, side) for side in sides]
    below = (start + way * (depth + HATCH), way)
    return [*spots, below] if restraint.stiffness else [below, *spots]


def _wire(scene: Scene, restraint: Restraint) -> list[Spot]:
    """Level supports hang from above."""
    node, way = restraint.node, scene.axis(restraint.freedom)
    point, way = scene.nodes[node], UP if way == UP else _side(scene, node, restraint.freedom)
    scene.sheet.line((point, point + way * _WIRE), 0.25)
    scene.sheet.circle(point, 0.5, "ink")
    ground(scene.sheet, point + way * _WIRE, way, 2.8)
    _occupy(scene, node, way, _WIRE, 5)
    return [(point + way * _WIRE * 0.6, way * turn) for turn in (-1j, 1j)]


def _coil(scene: Scene, restraint: Restraint) -> list[Spot]:
    """A spiral spring, or a stop, against turning."""
    node = restraint.node
    point, way = scene.nodes[node], clearest((LEFT, RIGHT, UP, DOWN), scene.taken[node], 50)
    turns = [point + way * cmath.rect(0.6 + n / 14, (n - 32) * math.pi / 9) for n in range(33)]
    scene.sheet.stroke([*turns, point + way * 5], 0.25)
    scene.sheet.reserve_box(point - 3 - 3j, point + 3 + 3j)
    scene.sheet.reserve((point, point + way * 5), 0.15)
    ground(scene.sheet, point + way * 5, way, 2.4)
    _occupy(scene, node, way, 5, 30)
    sides = sorted((way * 1j, way * -1j, way), key=lambda side: -side.imag)
    return [(point + side * (6.5 if side == way else 3.2), side) for side in sides]
