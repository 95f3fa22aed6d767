"""Diagrams of bending moment, shear force, axial force and torque."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.drafting.points import UP, dot, unit
from generator.figures.drafting.sheet import FINE, Layer, Rank, Spot
from generator.figures.elements.bar_forces import break_bars, label_bars
from generator.figures.elements.members import draw_members, outline
from generator.figures.elements.scene import ROOMY, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.givens.description import FORCE_NAMES, noun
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

_CONVENTIONS = {"moment": ", on the tension side", "axial": ", tension positive"}
_BEAM_RANGE, _BEAM_HEIGHT, _FRAME_HEIGHT = 19.0, 12.0, 7.0
_MOST_POSITIONS = 5


@dataclass(frozen=True, eq=False)
class _Diagram:
    structure: Structure
    kind: Force
    curves: Mapping[str, Curve]
    ties: Mapping[str, float]  # the forces in bars, springs and cables
    unit: Unit
    length: Unit

    @cached_property
    def is_beam(self) -> bool:
        return noun(self.structure) in ("beam", "shaft")

    def number(self, value: float, plus: str = "") -> Maths:
        own = value / self.unit.scale
        return Maths(f"{{{plus}{latex_number(own, FIGURES)}}}", plus + plain_number(own, FIGURES))

    def position(self, member: str, share: float) -> Maths:
        distance = amount(share * self.structure.axes[member].length, self.length, FIGURES)
        nodes = self.structure.members[member].nodes
        along = () if self.is_beam else (" along ", named(member))
        return phrase(distance, " from ", named(nodes[0]), *along)

    def from_left_end(self, places: Sequence[tuple[str, float]]) -> Maths:
        """Several positions on a level beam, in brief."""
        xs = {node: point[0] for node, point in self.structure.nodes.items()}
        origin, distances = min(xs, key=xs.__getitem__), []
        for member, share in places:
            first, last = (xs[node] for node in self.structure.members[member].nodes)
            distances.append(first + (last - first) * share - xs[origin])
        texts = (amount(distance, self.length, FIGURES) for distance in sorted(distances))
        return phrase(listed(texts), " from ", named(origin))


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

    return drawn(structure, ROOMY, paint)


def _is_known(case: Case, stage: str, kind: Force, member: str) -> bool:
    analysis = case.analysis(stage)
    places = (share * analysis.structure.axes[member].length for share in (0, 0.4, 1))
    return all(analysis.solution.is_determined(Quantity(kind, member=member, at=s)) for s in places)


def _tension(state: State, member: Member) -> float:
    force = float(state.action(member.name)[0])
    return force if abs(force) > state.noise else 0.0


def _draw(scene: Scene, diagram: _Diagram) -> None:
    structure = scene.structure
    forces = {n: diagram.number(force, "+" * (force > 0)) for n, force in diagram.ties.items()}
    break_bars(scene, forces)
    if structure.members.keys() == diagram.ties.keys():
        draw_members(scene)
        draw_supports(scene, structure.restraints)
    else:
        outline(scene, 0.5)
    label_bars(scene, forces)
    for point in scene.nodes.values() if diagram.is_beam else ():
        scene.sheet.line((point - 0.6j, point + 0.6j), 0.25)
    curves = {name: curve for name, curve in diagram.curves.items() if curve.greatest}
    scale = _scale(scene, diagram, curves)
    done: dict[tuple[str, str], complex] = {}
    for name, curve in sorted(curves.items(), key=lambda entry: not entry[1].is_constant):
        _shade(scene, diagram, structure.members[name], curve, scale)
        _values(scene, diagram, structure.members[name], curve, scale, done)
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
    normal = scene.outside(member, share)
    return -normal if normal.imag < -0.7 and not member.centre else normal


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
    """`done` holds the values already written for each node, and where their ordinates end."""
    inner = [(0.5, curve.points[0][1])] if curve.is_constant else curve.peaks
    for share, value in (mark for mark in inner if mark[1]):
        point, out = _tip(scene, diagram, member, share, value * scale)
        step = scene.tangent(member, share) * (scene.length(member) / 5 if curve.is_constant else 2)
        spots = [(point + step * n + out * more, out) for more in (0, 1.2) for n in (0, 1, -1)]
        slant = unit(step) * 1j  # in an oblique view, the ordinate is not square to its member
        spots.append((point, slant if dot(slant, out) > 0 else -slant))
        text = _written(scene, diagram, member, value)
        scene.sheet.label(text, spots, Rank.FORCE, beside=True, subject=named(member.name))
        if not curve.is_constant:
            scene.sheet.line((scene.at(member, share), point), FINE)
    for node, (share, value) in zip(member.nodes, (curve.points[0], curve.points[-1]), strict=True):
        point, out = _tip(scene, diagram, member, share, value * scale)
        text = _written(scene, diagram, member, value)
        other = done.get((node, text.plain))
        corner = diagram.kind == "moment" and sum(m.type == "beam" for m in scene.joined[node]) == 2
        done[node, text.plain] = point
        if (
            value
            and not curve.is_constant
            and (other is None or not (corner or abs(other - point) < 2))
        ):
            where = phrase(named(member.name), " at ", named(node))
            scene.sheet.label(
                text, _end_spots(point, out, scene.towards(member, node)), subject=where
            )


def _written(scene: Scene, diagram: _Diagram, member: Member, value: float) -> Maths:
    """A moment's sign depends on the way that its member runs, so a frame shows only its size."""
    if diagram.kind != "moment":
        return diagram.number(value)
    if not diagram.is_beam:
        return diagram.number(abs(value))
    backwards = scene.structure.kind == "plane" and scene.tangent(member, 0).real < 0
    return diagram.number(-value if backwards else value)


def _end_spots(tip: complex, out: complex, inward: complex) -> list[Spot]:
    outside = [out, unit(out + inward), unit(out - inward)]
    spots = [(tip, way) for way in outside]
    spots += [(tip - out * 1.2, -inward), (tip + inward * 3, outside[1])]
    return [*spots, (tip - out * 0.8, unit(inward - out)), *((tip + out * 1.5, w) for w in outside)]


def _notes(diagram: _Diagram) -> Iterator[Maths]:
    title, unit = FORCE_NAMES[diagram.kind], diagram.unit
    if not any(c.greatest for c in diagram.curves.values()) and not any(diagram.ties.values()):
        yield phrase(f"no {title}") if diagram.curves or diagram.ties else phrase(title)
        return
    in_unit = (" in ", Maths(unit.latex, unit.plain)) if unit.factors else ()
    yield phrase(title, *in_unit, _CONVENTIONS.get(diagram.kind, ""))
    peaks = [(name, share) for name, curve in diagram.curves.items() for share, _ in curve.peaks]
    zeros = [(name, share) for name, curve in diagram.curves.items() for share in curve.zeros]
    for words, places in (("peak at ", peaks), ("zero at ", zeros)):
        if len(peaks + zeros) <= 2:
            yield from (phrase(words, diagram.position(*place)) for place in places)
        elif diagram.is_beam and 0 < len(places) <= _MOST_POSITIONS:
            yield phrase(words, diagram.from_left_end(places))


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
