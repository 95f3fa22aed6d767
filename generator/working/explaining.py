"""From a variant to the steps of each of its parts."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal

from generator.questions.printing import filled
from generator.questions.question import OwnStep
from generator.questions.variant import Answer, Variant
from generator.render.document import Block, Step
from generator.working.answers import choice_steps, number_steps
from generator.working.book import Book
from generator.working.closed_forms import closed_form
from generator.working.diagrams import closing_diagrams, sketch_steps
from generator.working.drafts import Draft, flowed, say, step
from generator.working.marks import shares
from generator.working.pen import FIGURES, Pen

_MOST_FIGURES = 9
_LOOSEST = 0.01  # a wider tolerance is no reason for rougher working


def explain(variant: Variant, *, pictures: bool = True) -> tuple[tuple[Step, ...], ...]:
    """The steps of each part, whose marks add up to the part's.

    It is written with four figures, and again with more if its sums cancel too far for those.
    """
    book, steps = _written(variant, FIGURES, pictures=pictures)
    figures = _figures_needed(variant, max(book.losses, default=1.0))
    return steps if figures == FIGURES else _written(variant, figures, pictures=pictures)[1]


def _written(
    variant: Variant, figures: int, *, pictures: bool
) -> tuple[Book, tuple[tuple[Step, ...], ...]]:
    case = variant.case
    book = Book(case, Pen(case.layout.units, figures), case.question.parts[0], pictures)
    return book, tuple(_part(book, answer) for answer in variant.answers)


def _figures_needed(variant: Variant, loss: float) -> int:
    """Rounding, magnified by `loss`, must stay well inside the tightest tolerance."""
    margins = [
        float((answer.accepted[1] - answer.value) / abs(answer.value))
        for answer in variant.answers
        if answer.accepted and answer.value and isinstance(answer.value, Decimal)
    ]
    margin = max(min(_LOOSEST, *margins, 1), 10.0**-_MOST_FIGURES)
    needed = math.ceil(1 + math.log10(0.4 * max(loss, 3) / margin))
    return min(max(FIGURES, needed), _MOST_FIGURES)


def _part(book: Book, answer: Answer) -> tuple[Step, ...]:
    part = book.part = answer.part
    book.alternatives.clear()
    before, own, after = (_own(book, s) for s in (part.steps_before, part.steps, part.steps_after))
    if own:
        book.symbols[part.id] = part.symbol
        return (*before, *own, *after)
    *drafts, last = _derived(book, answer)
    drafts.append(last.extended(*_closed_form(book), *closing_diagrams(book)))
    left = part.marks - sum(given.marks for given in (*before, *after))
    marks = shares(left, *(draft.weight for draft in drafts))
    derived = map(_step, drafts, marks)
    others = (_step(draft, Decimal(0)) for draft in book.alternatives)
    return (*before, *derived, *after, *others)


def _step(draft: Draft, marks: Decimal) -> Step:
    return Step(draft.title, marks, flowed(draft.blocks))


def _derived(book: Book, answer: Answer) -> list[Draft]:
    part = answer.part
    if part.answer:
        return number_steps(book, part.answer.tree)
    if part.choices:
        return choice_steps(book, answer)
    drafts = sketch_steps(book, part.sketch) if part.sketch else []
    model = filled(book.case, part.model_answer, part.stage) if part.model_answer else ()
    drafts += step("Model answer", 2, model)
    return drafts or step("Model answer", 1, [say("To be judged by the marker.")])


def _own(book: Book, steps: Iterable[OwnStep]) -> list[Step]:
    return [Step(s.title, s.marks, filled(book.case, s.text, book.part.stage)) for s in steps]


def _closed_form(book: Book) -> list[Block]:
    latex = closed_form(book.case, book.part) if book.part.answer else None
    symbol = book.symbols.get(book.part.id)
    lead = f"{symbol} = " if symbol else ""
    text = rf"In symbols, {'the answer is ' * (not symbol)}$\displaystyle {lead}{latex}$."
    return [say(text)] if latex else []
