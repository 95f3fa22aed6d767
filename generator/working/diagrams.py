"""Model diagrams: those that a part asks for, and those that round off a solution."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, cast

from generator import figures
from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.questions.case import Case, quantity_calls
from generator.questions.question import Part
from generator.render.document import Figure
from generator.working.book import Book
from generator.working.compatibility import SOLVED
from generator.working.drafts import Draft, say, step
from generator.working.extremes import candidates_in
from generator.working.fields import MOST_FIELDS, curve_of
from generator.working.forces import show_actual, show_actual_fields
from generator.working.naming import is_level
from generator.working.page import Page

if TYPE_CHECKING:
    from generator.figures.diagrams import Force

_MOVEMENTS = (*kinds.MOVEMENTS, *kinds.CHORD_MOVEMENTS)
_FORCES = (*kinds.SECTION_FORCES, *kinds.PEAKS, *kinds.POSITIONS)


def sketch_steps(book: Book, kind: str) -> list[Draft]:
    """The values that fix the diagram, and then the diagram."""
    page, method = book.page(book.case, book.part.stage), book.method
    if kind == "mechanism" and not page.analysis.model.equilibrium.mechanisms:
        return step("No mechanism", 1, [say("It cannot move without straining a member.")])
    if kind in ("deflection", "mechanism"):
        drafts = step("What the sketch shows", 1, [say(_rule_for(page, kind))])
        return drafts + step("Sketch", 2, _diagram(page, kind, again=True))
    beams = [m for m in page.analysis.model.beams if _is_determined(page, m, kind)]
    drafts = show_actual_fields(page, [(member, kind) for member in beams], method)
    if kind == "axial":
        ties = [Quantity("axial", member=tie.name) for tie in page.analysis.model.ties.values()]
        drafts += show_actual(page, list(filter(page.solution.is_determined, ties)), method)
    if kind == "moment":
        bent = [m for m in beams if curve_of(page, page.actual, (m, kind))][:MOST_FIELDS]
        drafts += step("Key values", 1.5, candidates_in(page, bent))
    plot = say("Plot these values along each length, with their signs.")
    return drafts + step("Diagram", 3, _diagram(page, kind, again=True) or [plot])


def _rule_for(page: Page, kind: str) -> str:
    if kind == "mechanism":
        return "No member changes its length or its shape."
    if not page.analysis.model.beams:
        return "The bars stay straight, and the joints move to suit their changes in length."
    return "The shape fits the supports and joints, and curves as the moments bend it."


def closing_diagrams(book: Book) -> Iterator[Figure]:
    """Each comes after the last part that it would give away, unless a part asks for it."""
    case, part = book.case, book.part
    if not book.pictures or (case, part.stage) not in book.pages:
        return
    page = book.page(case, part.stage)
    parts = [other for other in case.question.parts if other.stage == part.stage]
    asked = {other: _asked(case, other) for other in parts}
    # Reactions alone call for no diagram, unless it took the moments to find them.
    reactions = kinds.REACTIONS if SOLVED in page.shown else ()
    forces = [other for other in parts if asked[other] & {*_FORCES, *reactions}]
    moves = [other for other in parts if asked[other].intersection(_MOVEMENTS)]
    wanted = list(_force_diagrams(page, asked)) if (forces or moves)[-1:] == [part] else []
    if moves[-1:] == [part] and page.analysis.scale(Quantity("ux")):  # a shaft only twists
        wanted.append("deflection")
    for kind in wanted:
        if all(other.sketch != kind for other in parts):
            yield from _diagram(page, kind)


def _asked(case: Case, part: Part) -> set[str]:
    calls = quantity_calls(case.layout, part.answer.tree, part.stage) if part.answer else ()
    return {call.function for call, stage in calls if stage == part.stage}


def _force_diagrams(page: Page, asked: dict[Part, set[str]]) -> Iterator[str]:
    beams = page.analysis.model.beams
    bends = any(member.EI or member.GJ for member in page.structure.members.values())
    if not bends and not any(names.intersection(_FORCES) - {"axial"} for names in asked.values()):
        return
    shear = any("shear" in names for names in asked.values())
    straight = is_level(page.structure) and any(set(_FORCES) & names for names in asked.values())
    kinds_wanted = ["shear"] * (shear or straight) + ["moment"]
    for kind in kinds_wanted + ["torque"] * (page.structure.kind == "grid"):
        stressed = any(curve_of(page, page.actual, (member, kind)) for member in beams)
        if stressed and all(_is_determined(page, member, kind) for member in beams):
            yield kind


def _is_determined(page: Page, member: str, kind: str) -> bool:
    places = (0.0, 0.4 * page.structure.axes[member].length)
    return all(page.solution.is_determined(Quantity(kind, member=member, at=s)) for s in places)


def _diagram(page: Page, kind: str, *, again: bool = False) -> list[Figure]:
    key = (kind, page.part) if again else kind
    if kind == "deflection":
        draw = partial(figures.deflected_shape, page.case, page.stage)
    elif kind == "mechanism":
        draw = partial(figures.mechanism_figure, page.case, page.stage)
    else:
        draw = partial(figures.force_diagram, page.case, page.stage, cast("Force", kind))
    return page.figure(key, draw, "")  # each carries its own legend
