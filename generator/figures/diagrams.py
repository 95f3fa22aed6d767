"""Diagrams of bending moment, shear force, axial force and torque."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.drafting.points import UP, dot, unit
from generator.figures.drafting.sheet import Layer, Rank, Spot
from generator.figures.elements.members import draw_members, outline
from generator.figures.elements.scene import SCHEME, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.givens.description import noun
from generator.figures.givens.voice import amount
from generator.figures.ordinates import Curve, curve_of
from generator.figures.shapes import Drawing
from generator.mechanics.by_hand import FIGURES
from generator.mechanics.model import State
from generator.mechanics.quantities import SECTION_FORCES, Quantity
from generator.mechanics.structure import Member, Structure
from generator.questions.case import Case
from generator.render.document import Maths
from notation.dimensions import FORCE, LENGTH, MOMENT, NUMBER, Dimension
from notation.numbers import latex_number, plain_number
from notation.units import Unit

Force = Literal["moment", "shear", "axial", "torque"]

_TITLES = {"moment": "bending moment", "shear": "shear force", "axial": "axial force"}
_CONVENTIONS = {"moment": ", on the tension side", "axial": ", tension positive"}
_BEAM_RANGE, _BEAM_HEIGHT, _FRAME_HEIGHT = 19.0, 12.0, 7.0
_MOST_POSITIONS = 6
_ROOMY = SCHEME._replace(height=36, tall=52, short=24, highest=72)


@dataclass(frozen=True, eq=False)
class _Diagram:
    structure: Structure
    kind: Force
    curves: Mapping[str, Curve]
    ties: Mapping[str, float]  # the forces in bars, springs and cables
    unit: Unit
    length: Unit

    @property
    def is_beam(self) -> bool:
        return noun(self.structure) in ("beam", "shaft")

    def number(self, value: float, *, signed: bool = True) -> Maths:
        own = (value if signed else abs(value)) / self.unit.scale
        return Maths(latex_number(own, FIGURES), plain_number(own, FIGURES))

    def position(self, member: str, share: float) -> Maths:
        distance = amount(share * self.structure.axes[member].length, self.length, FIGURES)
        nodes = self.structure.members[member].nodes
        along = () if self.is_beam else (" along ", named(member))
        return phrase(distance, " from ", named(nodes[0]), *along)


def force_diagram(
    case: Case, stage: str, kind: Force, state: State | None = None, per: Dimension = NUMBER
) -> Drawing:
    """Of the actual forces, or of another `state`. `per` is the dimension of a unit action."""
    analysis, units = case.analysis(stage), case.layout.units
    structure, unknown = analysis.structure, list[str]()
    if state is None:
        solution = analysis.solution
        state = solution.actual
        unknown = [
            name
            for name in structure.members
            if solution.release.idle and not _is_known(case, stage, kind, name)
        ]
    known = [m for m in structure.members.values() if m.name not in unknown]
    absent = kind == ("axial" if structure.kind == "grid" else "torque")
    beams = [m.name for m in known if m.type == "beam" and not absent]
    diagram = _Diagram(
        structure,
        kind,
        {name: curve_of(state, name, SECTION_FORCES[kind]) for name in beams},
        {m.name: _tension(state, m) for m in known if m.type != "beam" and kind == "axial"},
        units.consistent((MOMENT if kind in ("moment", "torque") else FORCE) / per),
        units.consistent(LENGTH),
    )
    notes = [*_notes(diagram), *(phrase(named(name), " is not determined") for name in unknown)]
    description = _description(diagram, notes)

    def paint(scene: Scene) -> str:
        _draw(scene, diagram)
        for note in notes:
            scene.sheet.note(note)
        return description

    return drawn(structure, _ROOMY, paint)


def _is_known(case: Case, stage: str, kind: Force, member: str) -> bool:
    analysis = case.analysis(stage)
    places = (share * analysis.structure.axes[member].length for share in (0, 0.4, 1))
    return all(analysis.solution.is_determined(Quantity(kind, member=member, at=s)) for s in places)


def _tension(state: State, member: Member) -> float:
    force = float(state.action(member.name)[0])
    return force if abs(force) > state.noise else 0.0


def _draw(scene: Scene, diagram: _Diagram) -> None:
    structure = scene.structure
    if scene.structure.members.keys() == diagram.ties.keys():
        draw_members(scene)
        draw_supports(scene, structure.restraints)
    else:
        outline(scene, 0.5)
    curves = {name: curve for name, curve in diagram.curves.items() if curve.greatest}
    scale = _scale(scene, diagram, curves)
    done: dict[tuple[str, str], complex] = {}
    for name, curve in curves.items():
        _shade(scene, diagram, structure.members[name], curve, scale)
    for name, curve in curves.items():
        _values(scene, diagram, structure.members[name], curve, scale, done)
    for name, force in diagram.ties.items():
        text, spots = diagram.number(force), scene.beside(structure.members[name])
        text = Maths(f"+{text.latex}", f"+{text.plain}") if force > 0 else text
        scene.sheet.label(text, spots, beside=True, subject=named(name))
    scene.name_nodes()


def _scale(scene: Scene, diagram: _Diagram, curves: Mapping[str, Curve]) -> float:
    """Millimetres for a unit of force."""
    greatest = max((curve.greatest for curve in curves.values()), default=1.0)
    if not diagram.is_beam:
        lengths = sorted(scene.length(scene.structure.members[name]) for name in diagram.curves)
        return (
            min(_FRAME_HEIGHT, max(3.0, 0.35 * lengths[len(lengths) // 2])) / greatest
            if lengths
            else 0
        )
    values = [0.0, *(value for curve in curves.values() for _, value in curve.points)]
    return min(_BEAM_HEIGHT / greatest, _BEAM_RANGE / (max(values) - min(values) or 1))


def _positive(scene: Scene, diagram: _Diagram, member: Member, share: float) -> complex:
    """The side on which a positive value is drawn."""
    if scene.structure.kind == "grid":
        return -UP if diagram.kind == "moment" else UP
    if diagram.kind == "moment":
        return scene.tangent(member, share) * -1j
    return UP if diagram.is_beam else scene.outside(member, share)


def _tip(scene: Scene, diagram: _Diagram, member: Member, share: float, height: float) -> Spot:
    way = _positive(scene, diagram, member, share)
    return scene.at(member, share) + way * height, way * math.copysign(1, height)


def _shade(scene: Scene, diagram: _Diagram, member: Member, curve: Curve, scale: float) -> None:
    base, points = scene.trace(member), curve.points
    if member.centre and len(points) == 2:
        (_, first), (_, last), count = *points, len(base) - 1
        points = [(n / count, first + (last - first) * n / count) for n in range(count + 1)]
    tips = [_tip(scene, diagram, member, share, value * scale)[0] for share, value in points]
    scene.sheet.stroke([*tips, *base[::-1]], 0, fill="shade", layer=Layer.SHADING)
    scene.sheet.line([base[0], *tips, base[-1]], 0.25)
    for node, (share, value), (_, next_to) in zip(
        member.nodes, (points[0], points[-1]), (points[1], points[-2]), strict=True
    ):
        side = _tip(scene, diagram, member, share, value or next_to)[1]
        scene.taken[node] += [side] * bool(value) + [unit(side + scene.towards(member, node))]
    for share in curve.zeros:
        scene.sheet.circle(scene.at(member, share), 0.4, "ink")


def _values(
    scene: Scene,
    diagram: _Diagram,
    member: Member,
    curve: Curve,
    scale: float,
    done: dict[tuple[str, str], complex],
) -> None:
    """`done` holds the values already written at each node, and the sides they are on."""
    # On a frame the side shows a moment's sense, and its sign depends on the way a member runs.
    signed = diagram.kind != "moment" or diagram.is_beam
    flip = (
        -1
        if diagram.kind == "moment"
        and scene.structure.kind == "plane"
        and scene.tangent(member, 0).real < 0
        else 1
    )
    marks = [*curve.peaks, curve.points[0], curve.points[-1]]
    if curve.is_constant:
        marks = [(0.5, curve.points[0][1])]
    for share, value in (mark for mark in marks if mark[1]):
        text = diagram.number(value * flip, signed=signed)
        point, out = _tip(scene, diagram, member, share, value * scale)
        along = scene.tangent(member, share)
        if share in (0, 1):
            node = member.nodes[int(share)]
            if (node, text.plain) in done and len(scene.joined[node]) == 2:
                continue
            done[node, text.plain] = out
            inward = -along if share else along
            spots = [(point, out), (point, unit(out + inward)), (point, unit(out - inward))]
            spots += [(point - out * 1.2, -inward), (point + inward * 3, unit(out + inward))]
            spots += [(point + out * 1.5, way) for _, way in spots[:3]]
            where = phrase(named(member.name), " at ", named(node))
            scene.sheet.label(text, spots, subject=where)
        else:
            reach = 0.2 * scene.length(member) if curve.is_constant else 2.0
            spots = [(point + along * reach * step, out) for step in (0, 1, -1)]
            spots += [(scene.at(member, share), way) for way in (-out, out)]
            scene.sheet.label(text, spots, beside=True, subject=named(member.name))


def _notes(diagram: _Diagram) -> Iterator[Maths]:
    title, unit = _TITLES.get(diagram.kind, diagram.kind), diagram.unit
    if not any(c.greatest for c in diagram.curves.values()) and not any(diagram.ties.values()):
        yield phrase(f"no {title}") if diagram.curves or diagram.ties else phrase(title)
        return
    in_unit = (" in ", Maths(unit.latex, unit.plain)) if unit.factors else ()
    yield phrase(title, *in_unit, _CONVENTIONS.get(diagram.kind, ""))
    places = []
    for name, curve in diagram.curves.items():
        places += [phrase("peak at ", diagram.position(name, share)) for share, _ in curve.peaks]
        places += [phrase("zero at ", diagram.position(name, share)) for share in curve.zeros]
    if len(places) <= (_MOST_POSITIONS if diagram.is_beam else 2):
        yield from places


def _description(diagram: _Diagram, notes: list[Maths]) -> str:
    facts = [f"{name}: {diagram.number(force).plain}" for name, force in diagram.ties.items()]
    for name, curve in diagram.curves.items():
        first, last = diagram.structure.members[name].nodes
        start, end = (diagram.number(curve.points[n][1]).plain for n in (0, -1))
        peaks = "".join(f", a peak of {diagram.number(value).plain}" for _, value in curve.peaks)
        run = f"{start} at {first}{peaks}, {end} at {last}"
        facts.append(f"{name}: {f'{start} throughout' if curve.is_constant else run}")
    remarks = "; ".join(note.plain for note in notes)
    return f"A diagram on the {noun(diagram.structure)}: {remarks}. {'; '.join(facts)}."
