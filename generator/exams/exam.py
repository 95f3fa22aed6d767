"""An exam that has been read and checked."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from generator.exams.schema import ExamEntry
from generator.questions import Question
from generator.render.document import Block

TEMPLATES = "templates"


@dataclass(frozen=True)
class Item:
    """One question file. Its number is 2, or 2.1 within a group."""

    number: str
    question: Question
    repeat: int = 0  # how often the same question has come before
    follows: bool = False  # whether it takes over the values of the items before it in its group

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(part_label(self.number, part.id) for part in self.question.parts)


@dataclass(frozen=True)
class ExamQuestion:
    number: int
    items: tuple[Item, ...]
    title: str = ""
    weight: Decimal | None = None

    @property
    def marks(self) -> Decimal:
        return sum((item.question.marks for item in self.items), Decimal(0))

    @property
    def worth(self) -> Decimal:
        """Beside the other questions of its section."""
        return self.marks if self.weight is None else self.weight


@dataclass(frozen=True)
class Section:
    """An exam without sections has one with no title."""

    title: str
    questions: tuple[ExamQuestion, ...]
    instructions: tuple[Block, ...] = ()
    weight: Decimal | None = None
    best: int | None = None

    @property
    def marks(self) -> Decimal:
        return sum(sorted(q.marks for q in self.questions)[-(self.best or 0) :], Decimal(0))

    @cached_property
    def questions_worth(self) -> Decimal:
        """Of as many questions as a student answers."""
        return sum(sorted(q.worth for q in self.questions)[-(self.best or 0) :], Decimal(0))

    @property
    def worth(self) -> Decimal:
        return self.questions_worth if self.weight is None else self.weight


@dataclass(frozen=True, eq=False)
class Exam:
    path: Path
    entry: ExamEntry
    sections: tuple[Section, ...]
    rubric: tuple[Block, ...] = ()
    data: tuple[Block, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return str(self.entry.title)

    @property
    def seed(self) -> str:
        return str(self.entry.seed)

    @property
    def templates(self) -> Path | None:
        folder = self.path.absolute().parent / TEMPLATES
        return folder if folder.is_dir() and not folder.is_symlink() else None

    @cached_property
    def questions(self) -> tuple[ExamQuestion, ...]:
        return tuple(question for section in self.sections for question in section.questions)

    @cached_property
    def items(self) -> tuple[Item, ...]:
        return tuple(item for question in self.questions for item in question.items)


def part_label(number: str, part: str) -> str:
    """1a. A part whose id starts with a digit is 1(2), since 12 would be another question."""
    return f"{number}({part})" if number and part[0].isdecimal() else f"{number}{part}"
