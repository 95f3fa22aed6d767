"""A variant as a paper prints it. Nothing here holds an answer."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from string import ascii_uppercase

from generator.exams.exam import part_label
from generator.exams.precision import counted, hint
from generator.figures import question_figures
from generator.questions import Answer, Variant
from generator.questions.wording import plain_text
from generator.render.document import Block, Emphasis, Figure, Line, Maths
from notation.numbers import plain_number

_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii")


@dataclass(frozen=True)
class PrintedPart:
    id: str
    label: str
    ask: tuple[Block, ...]
    choices: tuple[tuple[str, tuple[Block, ...]], ...]
    marks: Decimal
    worth: str  # "6 marks", or "30%"
    has_box: bool
    unit: Line
    hint: str


@dataclass(frozen=True)
class PrintedItem:
    number: str
    id: str
    title: str
    marks: str
    text: tuple[Block, ...]
    figures: tuple[Figure, ...]
    parts: tuple[PrintedPart, ...]


def printed_item(variant: Variant, number: str, percent_of: Decimal | None = None) -> PrintedItem:
    """With `percent_of`, each part shows its share of that many marks."""
    question = variant.question
    figures = question_figures(variant)
    return PrintedItem(
        number=number,
        id=question.id,
        title=question.title,
        marks=counted(question.marks, "mark"),
        text=variant.text,
        figures=tuple(
            _captioned(figure, number, _ROMAN[at] if len(figures) > 1 else "")
            for at, figure in enumerate(figures)
        ),
        parts=tuple(_part(answer, number, percent_of) for answer in variant.answers),
    )


def percent(share: Decimal) -> str:
    return f"{plain_number(100 * share, 3)}%"


def _captioned(figure: Figure, number: str, numeral: str) -> Figure:
    name = " ".join(filter(None, ("Figure", number, f"({numeral})" if numeral else "")))
    if name == "Figure":
        return figure
    rest = (": ", *figure.caption) if figure.caption else ()
    return replace(figure, caption=(Emphasis((name,), strong=True), *rest))


def _part(answer: Answer, number: str, percent_of: Decimal | None) -> PrintedPart:
    part = answer.part
    return PrintedPart(
        id=part.id,
        label=part_label(number, part.id),
        ask=answer.ask,
        choices=tuple(zip(ascii_uppercase, answer.choices, strict=False)),
        marks=part.marks,
        worth=percent(part.marks / percent_of) if percent_of else counted(part.marks, "mark"),
        has_box=part.kind != "manual",
        unit=(Maths(part.unit.latex),) if part.unit.factors else (),
        hint=hint(part, None if "positive" in plain_text(answer.ask).lower() else answer.sense),
    )
