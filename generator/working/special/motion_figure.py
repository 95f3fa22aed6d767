"""A virtual displacement, drawn over the outline of the structure."""

from __future__ import annotations

from itertools import pairwise

from generator.figures.drafting.phrases import maths, phrase
from generator.figures.drafting.points import unit
from generator.figures.drafting.sheet import THIN
from generator.figures.drafting.symbols import SMALL_HEAD, arrow
from generator.figures.elements.members import PIN, outline
from generator.figures.elements.scene import SCHEME, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.shapes import Drawing
from generator.mechanics.quantities import REACTIONS
from generator.mechanics.structure import TRANSLATIONS
from generator.working import wrenches
from generator.working.naming import words_for
from generator.working.special.motion import Motion, Rigid, movement_at

_REACH = 7.0  # the largest movement as drawn, in millimetres
_ARC_STEPS = 16
_BEAM, _BAR = 0.7, 0.42

Trace = list[tuple[complex, complex]]  # points on the page, each with its movement


def motion_figure(motion: Motion) -> Drawing:
    structure, released = motion.page.structure, motion.released
    freed = released.node, REACTIONS.get(released.name, "")

    def paint(scene: Scene) -> str:
        sheet = scene.sheet
        beams = [_trace(scene, motion, p) for p in motion.pieces if _is_beam(motion, p.member)]
        shifts = {node: scene.project(motion.shift(node)) for node in structure.nodes}
        largest = max(map(abs, [*shifts.values(), *(move for beam in beams for _, move in beam)]))
        scale = _REACH / largest if largest else 0.0
        moved = {node: scene.nodes[node] + shift * scale for node, shift in shifts.items()}
        outline(scene, THIN, dashed=True)
        draw_supports(scene, [r for r in structure.restraints if (r.node, r.freedom) != freed])
        for beam in beams:
            sheet.line([point + move * scale for point, move in beam], _BEAM)
        for name, member in structure.members.items():
            if member.type != "beam" and name != released.member:
                for ends in pairwise(member.nodes):
                    sheet.line([moved[node] for node in ends], _BAR)
        for node, members in scene.joined.items():
            if sum(m.type == "beam" and node not in m.hinged for m in members) < min(
                2, len(members)
            ):
                sheet.circle(moved[node], PIN, "paper", 0.25)
            if abs(shifts[node]) * scale > 0.5:
                scene.taken[node].append(unit(shifts[node]))
        _mark_release(scene, motion, moved, scale)
        scene.name_nodes()
        scene.show_axes()
        return f"The mechanism that is left when {words_for(structure, released)} is released."

    return drawn(structure, SCHEME, paint)


def _is_beam(motion: Motion, member: str) -> bool:
    return motion.page.structure.members[member].type == "beam"


def _trace(scene: Scene, motion: Motion, piece: Rigid) -> Trace:
    axis = scene.structure.axes[piece.member]
    steps = _ARC_STEPS if axis.curvature else 1
    places = (piece.start + (piece.end - piece.start) * n / steps for n in range(steps + 1))
    return [_place(scene, motion, piece, s) for s in places]


def _place(scene: Scene, motion: Motion, piece: Rigid, s: float) -> tuple[complex, complex]:
    axis = scene.structure.axes[piece.member]
    move = movement_at(piece.screw, wrenches.place_on(axis, s, motion.scale)[0])
    return scene.at(scene.structure.members[piece.member], s / axis.length), scene.project(move)


def _mark_release(scene: Scene, motion: Motion, moved: dict[str, complex], scale: float) -> None:
    released, sheet = motion.released, scene.sheet
    if REACTIONS.get(released.name) in TRANSLATIONS:
        start, end = scene.nodes[released.node], moved[released.node]
        way = unit(end - start)
        if abs(end - start) > 2 * SMALL_HEAD:
            arrow(sheet, (start, end - way * 0.6), THIN, SMALL_HEAD)
        middle = (start + end) / 2
        sheet.label(maths(r"\delta"), [(middle, way * 1j), (middle, way * -1j), (end, way)])
    elif released.name == "moment":
        piece = next(piece for piece in motion.pieces if piece.member == released.member)
        point, move = _place(scene, motion, piece, released.at)
        sheet.circle(point + move * scale, PIN, "paper", 0.25)
    elif released.member and not _is_beam(motion, released.member):
        member = scene.structure.members[released.member]
        across = scene.tangent(member, 0.5) * 1j
        spots = [(scene.at(member, s), way) for s in (0.5, 0.3, 0.7) for way in (across, -across)]
        sheet.label(phrase("cut"), spots)
