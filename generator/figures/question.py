"""The figures of a question's stem. They tell the student what is given, and nothing more."""

from __future__ import annotations

import math
from collections.abc import Iterator

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.elements.angles import draw_angles
from generator.figures.elements.dimensions import draw_dimensions
from generator.figures.elements.loads import draw_loads
from generator.figures.elements.members import draw_members
from generator.figures.elements.scene import QUESTION, Scene, drawn
from generator.figures.elements.stations import Stations
from generator.figures.elements.supports import draw_supports
from generator.figures.givens.description import coordinates, describe
from generator.figures.givens.loads import Givens
from generator.figures.givens.stiffnesses import Stiffnesses, stiffnesses_of
from generator.figures.givens.voice import Voice
from generator.figures.section import section_drawing
from generator.figures.shapes import Drawing
from generator.mechanics.structure import LineLoad, Load, Structure
from generator.questions.case import Case
from generator.questions.figure_schema import FigureEntry
from generator.questions.loading import image_path
from generator.questions.printing import filled
from generator.questions.variant import Variant
from generator.render.document import Figure, Image, Line, Maths, Paragraph
from generator.render.plain import plain_line

_ROOM_FOR_COORDINATES = 6  # nodes of a space truss; with more, a list goes underneath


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
    case, hidden = givens.voice.case, entry.hide
    structure = case.analysis(givens.stage).structure
    restraints = [r for r in structure.restraints if r.node not in entry.hide_supports]
    stiffnesses = _stiffnesses(givens, entry)
    description = str(entry.description or describe(givens, restraints, stiffnesses.each, hidden))
    measured, in_space = "dimensions" not in hidden, structure.kind == "space"

    def paint(scene: Scene) -> str:
        draw_members(scene, restraints)
        rates = "stiffnesses" not in hidden
        draw_supports(scene, restraints, lambda r: givens.yielding(r, rates=rates))
        if "loads" not in hidden:
            draw_loads(scene, givens)
            if any(_is_slanted(structure, load) for load in givens.loads):
                scene.sheet.note(phrase("distributed loads are per length of member"))
        stations = Stations(scene, givens) if measured and not in_space else None
        if stations:
            draw_angles(stations)
        texts = _locate_nodes(scene, givens) if measured and in_space else None
        if "names" not in hidden or (measured and in_space):
            scene.name_nodes(texts)
        _label_members(scene, givens, stiffnesses)
        if stations:
            draw_dimensions(stations)
        scene.show_axes()
        return description

    return drawn(structure, QUESTION, paint)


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


def _label_members(scene: Scene, givens: Givens, stiffnesses: Stiffnesses) -> None:
    for name, member in scene.structure.members.items():
        if texts := [text for text in (stiffnesses.labels.get(name), givens.play(member)) if text]:
            scene.label_member(member, listed(texts))
    for note in stiffnesses.notes:
        scene.sheet.note(note)


def _locate_nodes(scene: Scene, givens: Givens) -> dict[str, Maths] | None:
    """Dimension lines cannot fix a point in an oblique view, so a space truss has coordinates."""
    structure, unit = scene.structure, givens.voice.length_unit
    points = {
        name: coordinates(givens.voice, givens.plan.nodes[name], point, structure.size)
        for name, point in structure.nodes.items()
    }
    if not givens.voice.is_secret(*(f.tree for own in givens.plan.nodes.values() for f in own)):
        scene.sheet.note(phrase("coordinates in ", Maths(unit.latex, unit.plain)))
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
        return texts
    for text in texts.values():
        scene.sheet.note(text)
    return None
