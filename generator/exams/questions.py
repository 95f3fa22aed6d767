"""A variant as a paper prints it. Nothing here holds an answer."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from string import ascii_uppercase

from generator.exams.exam import part_label
from generator.exams.precision import counted, hint
from generator.figures import question_figures
from generator.questions import Answer, Variant
from generator.render.document import Block, Emphasis, Figure, Line, Maths, Paragraph
from notation.numbers import plain_number
from notation.units import Unit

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

    @property
    def ask_without_box(self) -> tuple[Block, ...]:
        """The ask, followed by what would have stood beside its box."""
        unit = ("in ", *self.unit, "; " if self.hint else "") if self.unit else ()
        if self.choices or not (unit or self.hint):
            return self.ask
        note = (" (", *unit, self.hint, ")")
        if self.ask and isinstance(last := self.ask[-1], Paragraph):
            return (*self.ask[:-1], Paragraph((*last.content, *note)))
        return (*self.ask, Paragraph(note))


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


def _whole_percent(share: Decimal) -> str:
    return f"{plain_number(100 * share, 1 if share < Decimal('0.1') else 2)}%"


def _captioned(figure: Figure, number: str, numeral: str) -> Figure:
    name = " ".join(filter(None, ("Figure", number, f"({numeral})" if numeral else "")))
    if name == "Figure":
        return figure
    rest = (": ", *figure.caption) if figure.caption else ()
    return replace(figure, caption=(Emphasis((name,), strong=True), *rest))


def _unit(unit: Unit) -> Line:
    if unit.plain == "°":  # too small to notice alone
        return ("degrees",)
    return (Maths(unit.latex),) if unit.factors else ()


def _part(answer: Answer, number: str, percent_of: Decimal | None) -> PrintedPart:
    part = answer.part
    return PrintedPart(
        id=part.id,
        label=part_label(number, part.id),
        ask=answer.ask,
        choices=tuple(zip(ascii_uppercase, answer.choices, strict=False)),
        marks=part.marks,
        worth=_whole_percent(part.marks / percent_of)
        if percent_of
        else counted(part.marks, "mark"),
        has_box=part.kind != "manual",
        unit=_unit(part.unit),
        hint=hint(answer),
    )
