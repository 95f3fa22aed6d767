"""Diagrams of bending moment, shear force, axial force and torque."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.elements.plots import Plot, plotted
from generator.figures.form import form_of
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
        return noun(form_of(self.structure)) in ("beam", "shaft")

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
    blanks = Blanks()
    drawing = plotted(form_of(structure), _plot(diagram, notes, blanks))
    return blanks.filled(drawing, _description(diagram, notes))


def _is_known(case: Case, stage: str, kind: Force, member: str) -> bool:
    analysis = case.analysis(stage)
    places = (share * analysis.structure.axes[member].length for share in (0, 0.4, 1))
    return all(analysis.solution.is_determined(Quantity(kind, member=member, at=s)) for s in places)


def _tension(state: State, member: Member) -> float:
    force = float(state.action(member.name)[0])
    return force if abs(force) > state.noise else 0.0


def _plot(diagram: _Diagram, notes: Sequence[Maths], blanks: Blanks) -> Plot:
    greatest = max((curve.greatest for curve in diagram.curves.values()), default=0) or 1
    curves = []
    for name, curve in diagram.curves.items():
        marks = (curve.points[0], *curve.peaks, curve.points[-1])
        texts = tuple(blanks.blanked(_written(diagram, name, value)) for _, value in marks)
        curves.append((name, curve.over(greatest), texts))
    ties = ((n, blanks.blanked(diagram.number(f, "+" * (f > 0)))) for n, f in diagram.ties.items())
    remarks = tuple(map(blanks.blanked, notes))
    return Plot(diagram.kind, diagram.is_beam, tuple(curves), tuple(ties), remarks)


def _written(diagram: _Diagram, member: str, value: float) -> Maths:
    """A moment's sign depends on the way that its member runs, so a frame shows only its size."""
    if diagram.kind != "moment":
        return diagram.number(value)
    if not diagram.is_beam:
        return diagram.number(abs(value))
    structure = diagram.structure
    backwards = structure.kind == "plane" and math.cos(structure.axes[member].heading) < 0
    return diagram.number(-value if backwards else value)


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
