"""One draw of a question: its text filled in, and its answers."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from generator.questions.case import Case
from generator.questions.question import Part, Question
from generator.render.document import Block
from grader.key.model import OPPOSITE, Expected, Sense


@dataclass(frozen=True)
class Answer:
    """`expected` is just what the key stores. `sense` is the way that a positive value points."""

    part: Part
    ask: tuple[Block, ...]
    choices: tuple[tuple[Block, ...], ...]
    expected: Expected
    sense: Sense | None = None

    @property
    def value(self) -> Decimal | str | None:
        """A number in the part's unit, a choice's letter, or None where a person marks."""
        return self.expected.value

    @property
    def accepted(self) -> tuple[Decimal, Decimal] | None:
        """The least and the greatest number that earn the marks."""
        if not isinstance(self.value, Decimal):
            return None
        margin = self.part.tolerance.margin(self.value, self.expected.scale)
        return self.value - margin, self.value + margin

    @property
    def direction(self) -> Sense | None:
        """Which way the answer itself points."""
        if self.sense is None or not isinstance(self.value, Decimal) or not self.value:
            return None
        return self.sense if self.value > 0 else OPPOSITE[self.sense]


@dataclass(frozen=True, eq=False)
class Variant:
    case: Case
    answers: tuple[Answer, ...]
    text: tuple[Block, ...]
    warnings: tuple[str, ...] = ()

    @property
    def question(self) -> Question:
        return self.case.question

    @property
    def printed(self) -> dict[str, str]:
        """Every param's value, as `fixed` and `--set` accept it: enough to make this again."""
        values = self.case.values
        return {name: param.written(values[name]) for name, param in self.question.params.items()}
