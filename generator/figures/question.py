"""The figures of a question's stem. They tell the student what is given, and nothing more."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.elements.angles import draw_angles
from generator.figures.elements.dimensions import draw_dimensions
from generator.figures.elements.framework import Framework
from generator.figures.elements.loads import draw_loads
from generator.figures.elements.scene import QUESTION, Scene, drawn
from generator.figures.elements.supports import label_supports
from generator.figures.form import form_of, symbolic
from generator.figures.givens.description import coordinates, describe
from generator.figures.givens.loading import Loading, loading_of
from generator.figures.givens.loads import Givens
from generator.figures.givens.stiffnesses import Stiffnesses, stiffnesses_of
from generator.figures.givens.survey import Survey, survey_of
from generator.figures.givens.voice import Voice
from generator.figures.section import section_drawing
from generator.figures.shapes import Drawing
from generator.mechanics.structure import LineLoad, Load, Structure
from generator.questions.case import Case
from generator.questions.figure_schema import FigureEntry
from generator.questions.loading import image_path
from generator.questions.plan import refuse_unknown
from generator.questions.printing import filled
from generator.questions.variant import Variant
from generator.render.document import Figure, Image, Line, Maths, Paragraph
from generator.render.plain import plain_line

_ROOM_FOR_COORDINATES = 6  # nodes of a space truss; with more, a list goes underneath

Texts = tuple[tuple[str, Maths], ...]


class _Content(NamedTuple):
    """With the structure's form, all that its drawing depends on."""

    framework: Framework
    yielding: tuple[tuple[Maths, ...], ...]  # for each restraint
    loading: Loading
    survey: Survey
    names: Texts
    members: Texts
    notes: tuple[Maths, ...]


def question_figures(variant: Variant) -> tuple[Figure, ...]:
    """The structure, then each stage whose figure is shown. The paper numbers them."""
    case = variant.case
    shown = (name for name, stage in case.question.stages.items() if stage.figure.show)
    return tuple(figure for stage in shown for figure in _figures(case, stage))


def _figures(case: Case, stage: str) -> Iterator[Figure]:
    entry, caption = case.question.stages[stage].figure, _caption(case, stage)
    voice = Voice.to_student(case, values="values" not in entry.hide)
    if entry.image:
        description = str(entry.description or plain_line(caption) or case.question.title)
        path = image_path(entry, case.question.path.parent)
        yield Figure(Image(path, description, entry.width), caption)
    elif stage in case.layout.plans:
        yield Figure(_structure(Givens(voice, stage), entry), caption)
    if entry.section:
        alone = not entry.image and stage not in case.layout.plans
        yield Figure(
            section_drawing(voice, entry.section), caption if alone else ("Cross-section",)
        )


def _caption(case: Case, stage: str) -> Line:
    shown = case.question.stages[stage]
    if shown.caption is None:
        return (shown.title,) if shown.title else ()
    lines = (b.content for b in filled(case, shown.caption, stage) if isinstance(b, Paragraph))
    return tuple(piece for line in lines for piece in (" ", *line))[1:]


def _structure(givens: Givens, entry: FigureEntry) -> Drawing:
    structure, hidden, blanks = givens.structure, entry.hide, Blanks()
    restraints = [r for r in structure.restraints if r.node not in entry.hide_supports]
    stiffnesses, rates = _stiffnesses(givens, entry), "stiffnesses" not in hidden
    measured, in_space = "dimensions" not in hidden, structure.kind == "space"
    names = {} if "names" in hidden else {node: named(node) for node in structure.nodes}
    notes: list[Maths] = []
    if "loads" not in hidden and any(_is_slanted(structure, load) for load in givens.loads):
        notes.append(phrase("distributed loads are per length of member"))
    if measured and in_space:
        names, remarks = _located(givens)
        notes += remarks
    idealised = _idealised(structure, entry)
    content = _Content(
        Framework(symbolic(restraints), plate=tuple(entry.plate), wires=tuple(entry.wires)),
        tuple([tuple(map(blanks.blanked, givens.yielding(r, rates=rates))) for r in restraints]),
        Loading() if "loads" in hidden else loading_of(givens, blanks),
        survey_of(givens, blanks) if measured and not in_space else Survey(),
        tuple(names.items()),
        tuple([(name, blanks.blanked(text)) for name, text in _remarks(givens, stiffnesses)]),
        tuple(map(blanks.blanked, (*notes, *stiffnesses.notes))),
    )
    description = str(entry.description or "") or (
        describe(givens, restraints, stiffnesses.each, hidden) + idealised
    )
    return blanks.filled(_laid_out(form_of(structure), content), description)


@lru_cache(maxsize=256)
def _laid_out(form: Structure, content: _Content) -> Drawing:
    def paint(scene: Scene) -> str:
        label_supports(scene, content.framework.restraints, content.yielding)
        draw_loads(scene, content.loading)
        draw_angles(scene, content.survey)
        if content.names:
            scene.name_nodes(dict(content.names))
        for name, text in content.members:
            scene.label_member(form.members[name], text)
        for note in content.notes:
            scene.sheet.note(note)
        draw_dimensions(scene, content.survey)
        scene.show_axes()
        return ""

    return drawn(form, QUESTION, paint, content.framework)


def _idealised(structure: Structure, entry: FigureEntry) -> str:
    """What the rigid beams and the springs stand for."""
    for node in entry.plate:
        refuse_unknown("node", node, structure.nodes)
    for node in entry.wires:
        refuse_unknown(
            "spring support", node, {r.node: r for r in structure.restraints if r.stiffness}
        )
    plate = f" The rigid beams stand for a plate with corners {', '.join(entry.plate)}."
    wires = f" The springs at {', '.join(entry.wires)} are wires."
    return plate * bool(entry.plate) + wires * bool(entry.wires)


def _is_slanted(structure: Structure, load: Load) -> bool:
    """Whether it might be taken to be per length of plan or of elevation."""
    if not isinstance(load, LineLoad) or load.direction not in "xy":
        return False
    axis = structure.axes[load.member]
    return bool(axis.curvature) or abs(math.sin(2 * axis.heading)) > 1e-6


def _stiffnesses(givens: Givens, entry: FigureEntry) -> Stiffnesses:
    own = {str(name): latex for name, latex in entry.labels.items()}
    found = stiffnesses_of(givens.voice, givens.stage, own)
    if "stiffnesses" not in entry.hide:
        return found
    labels = {name: text for name, text in found.labels.items() if name in own}
    return Stiffnesses(labels, labels, ())


def _remarks(givens: Givens, stiffnesses: Stiffnesses) -> Iterator[tuple[str, Maths]]:
    for name, member in givens.structure.members.items():
        if texts := [text for text in (stiffnesses.labels.get(name), givens.play(member)) if text]:
            yield name, listed(texts)


def _located(givens: Givens) -> tuple[dict[str, Maths], list[Maths]]:
    """Nodes' labels, and notes. Dimension lines cannot fix a point in an oblique view."""
    structure, unit, notes = givens.structure, givens.voice.length_unit, []
    points = {
        name: coordinates(givens.voice, givens.plan.nodes[name], point, structure.size)
        for name, point in structure.nodes.items()
    }
    if not givens.voice.is_secret(*(f.tree for own in givens.plan.nodes.values() for f in own)):
        notes.append(phrase("coordinates in ", Maths(unit.latex, unit.plain)))
        points = {
            name: [
                Maths(
                    t.latex.removesuffix(rf"\,{unit.latex}"), t.plain.removesuffix(f" {unit.plain}")
                )
                for t in own
            ]
            for name, own in points.items()
        }
    texts = {name: phrase(named(name), " (", listed(own), ")") for name, own in points.items()}
    if len(texts) <= _ROOM_FOR_COORDINATES:
        return texts, notes
    return {name: named(name) for name in texts}, [*notes, *texts.values()]
