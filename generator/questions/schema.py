"""The keys of a question file."""

from __future__ import annotations

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from generator.questions.fields import FormulaField, Identifier, Marks, Share, UnitField, Words
from generator.questions.figure_schema import FigureEntry
from generator.questions.methods import Method
from generator.questions.structure_schema import LayoutEntry, StageEntry, StructureEntry
from generator.validation import Entry
from grader.key.model import Sense
from notation.units import NO_UNIT

FORMAT = 1

Sketch = Literal["moment", "shear", "axial", "torque", "deflection", "mechanism"]
MistakeKind = Literal["sign", "stiffness", "redundant", "load", "factor", "prefix", "angle"]


class ParamEntry(Entry):
    """One of: `value`; `choose`; `from`, `to` and `step`; or `options`."""

    value: Words | None = None
    choose: Annotated[list[Words], Field(min_length=1, max_length=10_000)] = []
    start: Words | None = Field(None, alias="from")
    to: Words | None = None
    step: Words | None = None
    unit: UnitField = NO_UNIT
    options: Annotated[dict[Words, dict[Identifier, Words]], Field(max_length=1000)] = {}
    """Named sets of values that are drawn together, such as materials."""
    units: dict[Identifier, UnitField] = {}
    """The units of the values in `options`."""
    example: Words | None = None
    """The value when there is no seed."""
    hidden: bool = False
    """The student is not told it: figures show its symbol."""


class StepEntry(Entry):
    title: Words
    text: Words
    marks: Marks = Decimal(0)


class MistakeEntry(Entry):
    name: Words | None = None
    answer: FormulaField
    feedback: Words
    credit: Share = Decimal(0)


class ChoiceEntry(Entry):
    text: Words
    when: FormulaField
    """The condition under which this is the right choice."""


class PartialEntry(Entry):
    within: Words
    credit: Share = Decimal("0.5")


class MarkingEntry(Entry):
    """Set on a part, or on the question for all its parts."""

    tolerance: Words | None = None
    """2%, 0.05 mm, 3 sf or 2 dp. The default is 1%."""
    partial: PartialEntry | None = None
    """A wider band that earns a share of the marks."""
    missing_unit: Share | None = None
    """The share of the marks that a missing unit costs."""
    follow_through: Share | None = None
    """The share of the marks for an answer that follows from an earlier slip."""
    mistake_credit: dict[MistakeKind, Share] = {}
    method: Method | None = None


class PartEntry(MarkingEntry):
    """One of: `answer`; `choices`; or `sketch` and `model_answer`, which a person marks."""

    id: Identifier
    ask: Words
    marks: Marks
    answer: FormulaField | None = None
    unit: UnitField = NO_UNIT
    positive: Sense | None = None
    """Lets students answer with words such as "down" or "hogging"."""
    symbol: Words | None = None
    """LaTeX for the answer in the working."""
    choices: Annotated[list[ChoiceEntry], Field(min_length=2, max_length=12)] = []
    sketch: Sketch | None = None
    model_answer: Words | None = None
    stage: Identifier | None = None
    alternative: Method | None = None
    steps: Annotated[list[StepEntry], Field(max_length=30)] = []
    """In place of the derived working."""
    steps_before: Annotated[list[StepEntry], Field(max_length=30)] = []
    steps_after: Annotated[list[StepEntry], Field(max_length=30)] = []
    mistakes: Annotated[list[MistakeEntry], Field(max_length=30)] = []


class QuestionEntry(MarkingEntry):
    """A Unitload question."""

    format: int = Field(FORMAT, ge=1)
    id: Words
    title: Words
    topics: list[Words] = []
    difficulty: Literal["easy", "medium", "hard"] = "medium"
    minutes: int | None = Field(None, ge=1, le=600)
    params: Annotated[dict[Identifier, ParamEntry], Field(max_length=200)] = {}
    let: Annotated[dict[Identifier, FormulaField], Field(max_length=200)] = {}
    symbols: dict[Identifier, Words] = {}
    """LaTeX for params and `let` names, where the name itself will not do."""
    require: Annotated[list[FormulaField], Field(max_length=100)] = []
    structure: StructureEntry | None = None
    layouts: Annotated[dict[Words, LayoutEntry], Field(max_length=100)] = {}
    """One is drawn for each variant, and laid over `structure`."""
    stages: Annotated[dict[Identifier, StageEntry], Field(max_length=12)] = {}
    """The same structure with other loads, members or supports."""
    figure: FigureEntry = FigureEntry()
    text: Words
    parts: Annotated[list[PartEntry], Field(min_length=1, max_length=52)]
