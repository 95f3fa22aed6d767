"""The keys of an exam file."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from generator.questions.fields import SCALAR, Words, scalar
from generator.validation import Entry
from generator.yamlfile import Map, Text
from notation.errors import UnitloadError
from notation.quantities import parse_amount

FORMAT = 1
MAX_QUESTIONS = 500


def _weight(text: Text) -> Decimal:
    number, unit = parse_amount(text)
    if unit.plain not in ("", "%") or not Decimal("0.001") <= number <= 10_000:
        raise UnitloadError(f"'{text}' cannot be a weight", "Give a number above 0, such as 2.")
    return number


def _spelt_out(value: object) -> object:
    """A lone id stands for {question: id}."""
    if not isinstance(value, Text):
        return value
    entry = Map({Text.at("question", value.place): value})
    entry.place = value.place
    return entry


Weight = Annotated[Decimal, scalar(_weight), WithJsonSchema(SCALAR)]
References = Annotated[list[Words], Field(min_length=1, max_length=MAX_QUESTIONS)]


class ExamQuestionEntry(Entry):
    """One of: `question`; `group`; or `pick` with `from`."""

    question: Words | None = None
    """A bank id, or a path from the exam file's folder."""
    group: References = []
    """Several questions under one number."""
    same_values: bool = False
    """In a group, a param that varies takes the value that it had earlier in the group."""
    pick: int | None = Field(None, ge=1)
    """How many of `from` the seed chooses, the same for the whole class."""
    pool: References = Field([], alias="from")
    title: Words | None = None
    """Printed beside the question's number."""
    weight: Weight | None = None
    """Beside the other questions of its section. The default is its marks."""


Questions = Annotated[
    list[
        Annotated[
            ExamQuestionEntry,
            BeforeValidator(_spelt_out, json_schema_input_type=str | ExamQuestionEntry),
        ]
    ],
    Field(min_length=1, max_length=MAX_QUESTIONS),
]


class SectionEntry(Entry):
    title: Words | None = None
    """The default is Section A, Section B and so on."""
    instructions: Words | None = None
    """Markdown, printed under the title."""
    weight: Weight | None = None
    """Beside the other sections."""
    answer: int | None = Field(None, ge=1)
    """Students answer this many of the questions, and their best count."""
    questions: Questions


class ExamEntry(Entry):
    """A Unitload exam. It has either `questions` or `sections`."""

    format: int = Field(FORMAT, ge=1)
    title: Words
    seed: Words
    """Secret text, from which every student's values follow."""
    questions: Questions = []
    answer: int | None = Field(None, ge=1)
    """Students answer this many of `questions`, and their best count."""
    sections: Annotated[list[SectionEntry], Field(min_length=1, max_length=26)] = []
    institution: Words | None = None
    course: Words | None = None
    date: Words | None = None
    duration: Words | None = None
    rubric: Words | None = None
    """Markdown, printed on the cover."""
    setter: Words | None = None
    referee: Words | None = None
    cover: bool = True
    """False puts a short heading on the first page instead."""
    data_sheet: bool = False
    """Adds the formulas that the questions need."""
    data: Words | None = None
    """Markdown of your own for the data sheet."""
    marks: Literal["marks", "percent"] = "marks"
    """What stands beside a part: its marks, or its share of the question."""
    answer_boxes: bool = True
    paper: Literal["a4", "letter"] = "a4"
    large_print: bool = False
    """18 point type for everyone."""
    large_print_for: list[Words] = []
    """The ids of the students who need it."""
