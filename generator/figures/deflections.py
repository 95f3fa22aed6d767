"""How a structure moves: under its loads, or freely as a mechanism."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import phrase
from generator.figures.drafting.points import COMPASS, dot, unit
from generator.figures.drafting.sheet import THIN, Rank
from generator.figures.drafting.symbols import SMALL_HEAD, arrow, spring
from generator.figures.elements.members import PIN, outline
from generator.figures.elements.scene import SCHEME, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.form import form_of, rounded
from generator.figures.givens.description import noun
from generator.figures.givens.voice import amount
from generator.figures.shapes import Drawing
from generator.mechanics.analysis import Analysis
from generator.mechanics.panels import Panels
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import Solution
from generator.mechanics.structure import TRANSLATIONS, Array, Member, Structure
from generator.questions.case import Case
from generator.render.document import Maths

_REACH = 7.0  # the largest movement as drawn, in millimetres
_DIGITS = 4  # of a movement, as a share of the largest
_FINE_STEPS = np.linspace(0, 1, 121)
_ON_LINES, _ON_ARCS = 8, 3  # fine steps to one that is drawn
_WIDTHS = {"beam": 0.7, "bar": 0.5, "cable": 0.25}
_ANY_MOVEMENT = Quantity("ux")

Movement = Sequence[float]  # along x, y and z
Rows = tuple[tuple[float, ...], ...]


def deflected_shape(case: Case, stage: str) -> Drawing:
    """Exaggerated, over the unloaded outline, with the largest movement marked."""
    analysis = _flexible(case.analysis(stage))
    structure, solution = analysis.structure, analysis.solution
    nodes = {node: solution.node_movement(node).tolist() for node in structure.nodes}
    beams = {name: _along(solution, name) for name in solution.model.beams}
    where, share, largest = _largest(nodes, beams)
    size = math.hypot(*largest) if analysis.scale(_ANY_MOVEMENT) else 0.0
    true = analysis is case.analysis(stage)
    text = amount(size, case.layout.units.movement, 3) if true else None
    note = "deflected shape, exaggerated" if true else "deflected shape, for a uniform stiffness"
    place = f"at {where}" if share is None else f"{share:.0%} of the way along {where}"
    remark = f"It moves most {place}{f', by {text.plain}' if text else ''}."
    scale, blanks = 1 / size if size else 0.0, Blanks()
    curves = []
    for name, moves in beams.items():
        seen = moves[:: _ON_ARCS if structure.members[name].centre else _ON_LINES] * scale
        curves.append((name, tuple(map(tuple, (seen.round(_DIGITS) + 0.0).tolist()))))
    drawing = _deflected(
        form_of(structure),
        tuple(_scaled(move, scale) for move in nodes.values()),
        tuple(curves),
        (where, share, _scaled(largest, scale), text and blanks.blanked(text)) if size else None,
        note if size else "no deflection",
        tuple(case.question.stages[stage].figure.hide_supports),
    )
    remark = remark if size else "It stays on its line."
    return blanks.filled(drawing, f"The deflected {noun(structure)}. {remark}")


def _scaled(move: Movement, scale: float) -> tuple[float, ...]:
    return tuple([rounded(part * scale, _DIGITS) if part else 0.0 for part in move])


@lru_cache(maxsize=256)
def _deflected(
    form: Structure,
    nodes: Rows,
    beams: tuple[tuple[str, Rows], ...],
    largest: tuple[str, float | None, tuple[float, ...], Maths | None] | None,
    note: str,
    hidden: tuple[str, ...],
) -> Drawing:
    """The largest movement is 1. A beam's are at even steps along it."""
    curves = dict(beams)

    def paint(scene: Scene) -> str:
        scale = _reach(scene)

        def bent(member: Member) -> list[complex]:
            moves = curves[member.name]
            steps = ((n / (len(moves) - 1), move) for n, move in enumerate(moves))
            return [scene.at(member, share) + scene.project(move) * scale for share, move in steps]

        if largest:
            where, share, move, text = largest
            start = scene.nodes[where] if share is None else scene.at(form.members[where], share)
            _mark(scene, start, scene.project(move) * scale, text)
        shifts = {n: scene.project(move) * scale for n, move in zip(form.nodes, nodes, strict=True)}
        _moved(scene, shifts, bent, hidden)
        scene.sheet.note(phrase(note))
        return ""

    return drawn(form, SCHEME, paint)


def mechanism_figure(case: Case, stage: str) -> Drawing:
    """One way in which it can move without straining any member."""
    analysis = case.analysis(stage)
    structure, equilibrium = analysis.structure, analysis.model.equilibrium
    count = equilibrium.mechanisms
    shape = equilibrium.mechanism_shapes[0] if count else {}
    nodes = {n: [float(shape.get((n, f), 0)) for f in TRANSLATIONS] for n in structure.nodes}
    moving = {node: move for node, move in nodes.items() if any(move)}
    size = max((math.hypot(*move) for move in moving.values()), default=1.0)
    notes = [f"one of {count} mechanisms"] * (count > 1) + ["there is no mechanism"] * (not count)
    notes += ["it can turn without any node moving"] * (count > 0 and not moving)
    moves = [
        f"{node} moves {part:+.3g} along {axis}".replace("-", "−")
        for node, move in moving.items()
        for axis, part in zip(TRANSLATIONS, move, strict=True)
        if part
    ]

    def paint(scene: Scene) -> str:
        scale = _reach(scene) / size
        shifts = {node: scene.project(move) * scale for node, move in nodes.items()}
        for node in moving:
            _mark(scene, scene.nodes[node], shifts[node])
        _moved(scene, shifts, lambda member: _carried(scene, member, shifts), ())
        for note in notes:
            scene.sheet.note(phrase(note))
        return f"The {noun(structure)} as a mechanism: {'; '.join(notes + moves)}."

    return drawn(structure, SCHEME, paint)


def _flexible(analysis: Analysis) -> Analysis:
    """A question of statics gives no stiffness, but may still ask for a sketch of the shape."""
    structure, members = analysis.structure, analysis.structure.members
    if any(m.EA or m.EI or m.GA or m.GJ or m.k or m.strain or m.gap for m in members.values()):
        return analysis
    if analysis.scale(_ANY_MOVEMENT):
        return analysis
    bends = any(member.type == "beam" for member in members.values())
    uniform = {
        name: replace(m, EI=1.0) if m.type == "beam" else m if bends else replace(m, EA=1.0)
        for name, m in members.items()
    }
    return Analysis(replace(structure, members=uniform))


def _reach(scene: Scene) -> float:
    return min(_REACH, max(3.0, 0.25 * scene.typical))


def _largest(
    nodes: Mapping[str, Movement], beams: Mapping[str, Array]
) -> tuple[str, float | None, Movement]:
    """A node; or a beam, and a share of its length."""
    node = max(nodes, key=lambda name: math.hypot(*nodes[name]))
    best: tuple[str, float | None, Movement] = node, None, nodes[node]
    for name, moves in beams.items():
        at = int(np.argmax((moves**2).sum(axis=1)))
        if math.hypot(*moves[at]) > math.hypot(*best[2]) * (1 + 1e-9):
            best = name, float(_FINE_STEPS[at]), moves[at].tolist()
    return best


def _along(solution: Solution, name: str) -> Array:
    """A beam's movement at each of the fine steps."""
    beam = solution.model.beams[name]
    edges = tuple(rounded(edge / beam.axis.length) for edge in beam.panels.edges)
    return _refinement(edges) @ solution.deflected(name)


@lru_cache(maxsize=16)
def _refinement(edges: tuple[float, ...]) -> Array:
    return Panels(edges).interpolation(_FINE_STEPS)


def _carried(scene: Scene, member: Member, shifts: Mapping[str, complex]) -> list[complex]:
    """A beam that moves with its ends, and keeps its shape."""
    points = scene.trace(member)
    first, last = (shifts[node] for node in member.nodes)
    chord = points[-1] - points[0] or 1
    shares = ((point - points[0]) / chord for point in points)
    level = scene.structure.kind == "grid"
    return [
        p + first + (last - first) * (s.real if level else s)
        for p, s in zip(points, shares, strict=True)
    ]


def _moved(
    scene: Scene,
    shifts: Mapping[str, complex],
    bent: Callable[[Member], list[complex]],
    hidden: Collection[str],
) -> None:
    """Afterwards the scene's nodes are in their new places, with their supports and names."""
    sheet, structure = scene.sheet, scene.structure
    outline(scene, THIN, dashed=True)
    for member in structure.members.values():
        points = [scene.nodes[node] + shifts[node] for node in member.nodes]
        if member.type == "spring":
            spring(sheet, points[0], points[1])
        else:
            sheet.line(bent(member) if member.type == "beam" else points, _WIDTHS[member.type])
    for node, members in scene.joined.items():
        scene.nodes[node] += shifts[node]
        rigid = sum(m.type == "beam" and node not in m.hinged for m in members)
        pinned = rigid < min(2, len(members))
        sheet.circle(scene.nodes[node], PIN if pinned else 0.45, "paper" if pinned else "ink", 0.25)
    draw_supports(scene, [r for r in structure.restraints if r.node not in hidden])
    for node, shift in shifts.items():
        scene.taken[node] += [unit(-shift)] * (abs(shift) > 0.5)
    scene.name_nodes()


def _mark(scene: Scene, start: complex, shift: complex, text: Maths | None = None) -> None:
    if abs(shift) > 2.8:
        arrow(scene.sheet, (start, start + shift - unit(shift) * 0.6), THIN, SMALL_HEAD)
    if text:
        ways = sorted(COMPASS, key=lambda way: -dot(way, shift))
        spots = [(start + shift + way * reach, way) for reach in (0.6, 2.5) for way in ways]
        scene.sheet.label(text, spots, Rank.REMARK, subject=phrase("largest movement"))
