"""The working for a whole question: a page for each structure, and the choice of method."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache

from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.questions.case import Case, quantity_calls
from generator.questions.methods import METHOD_NAMES, Method
from generator.questions.question import Layout, Part, Question
from generator.working import natural, special
from generator.working.asking import method_of
from generator.working.drafts import CannotApply, Draft
from generator.working.kinship import inherit
from generator.working.naming import symbol_of
from generator.working.page import Goal, Page
from generator.working.pen import Pen
from notation.units import Unit

_NEED_UNIT_LOADS = (*kinds.MOVEMENTS, *kinds.CHORD_MOVEMENTS)


@dataclass(eq=False)
class Book:
    """`part` is the one in hand; `alternatives` gathers the steps of its second method."""

    case: Case
    pen: Pen
    part: Part
    pictures: bool
    pages: dict[tuple[Case, str], Page] = field(default_factory=dict)
    shown: dict[Hashable, str] = field(default_factory=dict)  # `let`s and solved params
    symbols: dict[str, str] = field(default_factory=dict)  # of the parts' answers
    alternatives: list[Draft] = field(default_factory=list)
    losses: list[float] = field(default_factory=list)

    @property
    def method(self) -> Method | None:
        return method_of(self.case.question, self.part)

    def page(self, case: Case, stage: str) -> Page:
        if (case, stage) not in self.pages:
            fresh = Page(
                case,
                stage,
                self.pen,
                pictures=self.pictures and case is self.case,
                numbers_real_case=_has_unit_loads(self.case.question, self.case.layout, stage),
                losses=self.losses,
            )
            inherit(fresh, self.pages.values())
            self.pages[case, stage] = fresh
        page = self.pages[case, stage]
        page.part = self.part.id
        return page

    def goal(self, page: Page, quantity: Quantity, sign: int = 1, unit: Unit | None = None) -> Goal:
        """As an earlier part named it, if one did."""
        sign = sign if quantity.is_movement else 1
        unit = unit or page.goal(quantity).unit
        if earlier := page.found.get(quantity):
            return Goal(quantity, earlier.symbol, earlier.sign, unit)
        return Goal(quantity, symbol_of(page.structure, quantity, self.pen, sign), sign, unit)

    def find(self, page: Page, goal: Goal) -> list[Draft]:
        """By the part's method if that can apply. Nothing, if it has been found before."""
        if goal.quantity in page.found:
            return []
        before = page.bookmark()
        drafts = (
            _by(page, goal, self.method)
            or _by(page, goal, special.NATURAL.get(goal.quantity.name))
            or natural.find(page, goal, self.method)
        )
        if method := self.part.alternative:
            # A movement's second method builds on the real forces; a force's starts afresh.
            after = page.bookmark()
            figures = {key: part for key, part in page.shown.items() if _is_figure(key)}
            if not goal.quantity.is_movement:
                page.go_back(before)
                page.shown |= figures
            self._add_alternative(page, goal, method, drafts)
            page.go_back(after)
        page.found[goal.quantity] = goal
        page.first_time(goal.quantity)
        return drafts

    def _add_alternative(self, page: Page, goal: Goal, method: Method, main: list[Draft]) -> None:
        drafts = _by(page, goal, method)
        if not drafts and natural.applies(page, goal, method):
            drafts = natural.find(page, goal, method)
        if method != self.method and drafts != main:
            name = METHOD_NAMES[method]
            for n, draft in enumerate(drafts):
                lead = "Alternative" if n else f"Alternative, by {name}"
                title = draft.title[:1].lower() + draft.title[1:]
                self.alternatives.append(Draft(f"{lead}: {title}", 0, draft.blocks))


@lru_cache(maxsize=1024)
def _has_unit_loads(question: Question, layout: Layout, stage: str) -> bool:
    return any(
        call.function in _NEED_UNIT_LOADS and own == stage
        for part in question.parts
        if part.answer and not part.steps
        if method_of(question, part) not in (*special.METHODS, "strain-energy")
        for call, own in quantity_calls(layout, part.answer.tree, part.stage)
    )


def _is_figure(key: Hashable) -> bool:
    return isinstance(key, tuple) and key[0] == "figure"


def _by(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    if method is None or method not in special.METHODS:
        return []
    before = page.bookmark()
    try:
        return special.METHODS[method](page, goal)
    except CannotApply:
        page.go_back(before)
        return []
