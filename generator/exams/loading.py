"""From an exam file to a checked exam."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_uppercase

from generator.exams.exam import Exam, ExamQuestion, Item, Section
from generator.exams.schema import (
    FORMAT,
    MAX_QUESTIONS,
    ExamEntry,
    ExamQuestionEntry,
    SectionEntry,
)
from generator.questions import Question, find_question
from generator.questions.fields import located
from generator.render.document import Block
from generator.render.markdown import parse_markdown
from generator.validation import refuse_newer, validate
from generator.yamlfile import Text, read_yaml
from notation.errors import UnitloadError


def load_exam(path: Path) -> Exam:
    data = read_yaml(path)
    refuse_newer(data, FORMAT)
    if "parts" in data:
        raise UnitloadError(
            "it is a question, not an exam",
            "List it under `questions` in an exam file; `unitload init DIR` writes one.",
            data.place,
        )
    entry = validate(ExamEntry, data)
    _check_outline(entry)
    reader = _Reader(path.parent, str(entry.seed))
    sections = [
        reader.section(own, str(own.title or f"Section {letter}"))
        for own, letter in zip(entry.sections, ascii_uppercase, strict=False)
    ] or [reader.section(entry, "")]
    rubric, own_data = _markdown(entry.rubric), _markdown(entry.data)
    return Exam(path, entry, tuple(sections), rubric, own_data, tuple(_warnings(sections)))


def _check_outline(entry: ExamEntry) -> None:
    """All that can be refused without reading a question."""
    if not entry.seed.strip():
        raise UnitloadError("the seed is empty", "Give any secret text.", entry.place("seed"))
    if bool(entry.questions) == bool(entry.sections):
        raise UnitloadError(
            "it has both `questions` and `sections`"
            if entry.questions
            else "it has no `questions`",
            "List the questions under `questions`, or under each of the `sections`.",
            entry.place("sections"),
        )
    if entry.sections and entry.answer:
        raise UnitloadError(
            "it is not clear which questions `answer` applies to",
            "Put it in a section.",
            entry.place("answer"),
        )
    _check_weights(entry.sections, "section")
    listed = [*entry.questions, *(q for section in entry.sections for q in section.questions)]
    for question in listed:
        _check_form(question)
    if (count := sum(len(q.group or q.pool) or 1 for q in listed)) > MAX_QUESTIONS:
        raise UnitloadError(
            f"it has {count} questions, and the limit is {MAX_QUESTIONS}",
            "Split it into several exams.",
            entry.place("sections" if entry.sections else "questions"),
        )


def _check_form(entry: ExamQuestionEntry) -> None:
    forms = [entry.question is not None, bool(entry.group), bool(entry.pool)]
    if sum(forms) != 1 or bool(entry.pool) != bool(entry.pick):
        raise UnitloadError(
            "it is not clear what this question is",
            "Give `question`, or `group`, or `pick` with `from`.",
            entry.place(),
        )
    if entry.same_values and not entry.group:
        raise UnitloadError(
            "`same_values` needs a `group`", "Remove it.", entry.place("same_values")
        )
    if entry.pick and entry.pick > len(entry.pool):
        raise UnitloadError(
            f"it picks {entry.pick} from {len(entry.pool)}", "Pick fewer.", entry.place("pick")
        )


def _check_weights(entries: Sequence[SectionEntry | ExamQuestionEntry], noun: str) -> None:
    without = [entry for entry in entries if entry.weight is None]
    if 0 < len(without) < len(entries):
        raise UnitloadError(
            f"this {noun} has no weight, though others beside it have",
            "Give a weight to all of them, or to none.",
            without[0].place(),
        )


@dataclass
class _Reader:
    folder: Path
    seed: str
    number: int = 0
    loaded: dict[str, Question] = field(default_factory=dict)
    seen: Counter[str] = field(default_factory=Counter)

    def section(self, entry: SectionEntry | ExamEntry, title: str) -> Section:
        _check_weights(entry.questions, "question")
        questions = tuple(question for own in entry.questions for question in self._questions(own))
        if entry.answer and entry.answer > len(questions):
            raise UnitloadError(
                f"students cannot answer {entry.answer} of {len(questions)} questions",
                "Ask for fewer, or add questions.",
                entry.place("answer"),
            )
        best = entry.answer if entry.answer != len(questions) else None
        if isinstance(entry, ExamEntry):
            return Section(title, questions, best=best)
        return Section(title, questions, _markdown(entry.instructions), entry.weight, best)

    def _questions(self, entry: ExamQuestionEntry) -> Iterator[ExamQuestion]:
        if entry.pick:
            groups = [[question] for question in self._picked(entry.pick, entry.pool)]
        else:
            references = entry.group if entry.question is None else [entry.question]
            groups = [[self._load(reference) for reference in references]]
        for group in groups:
            self.number += 1
            items = []
            for place, question in enumerate(group, 1):
                number = f"{self.number}.{place}" if len(group) > 1 else str(self.number)
                follows = entry.same_values and place > 1
                items.append(Item(number, question, self.seen[question.id], follows))
                self.seen[question.id] += 1
            yield ExamQuestion(self.number, tuple(items), str(entry.title or ""), entry.weight)

    def _picked(self, count: int, references: Sequence[Text]) -> list[Question]:
        pool = [self._load(reference) for reference in references]

        def rank(place: int) -> bytes:
            return hashlib.sha256(json.dumps([self.seed, "pick", pool[place].id]).encode()).digest()

        return [pool[place] for place in sorted(sorted(range(len(pool)), key=rank)[:count])]

    def _load(self, reference: Text) -> Question:
        if reference not in self.loaded:
            with located(reference.place):
                self.loaded[reference] = find_question(str(reference), self.folder)
        return self.loaded[reference]


def _markdown(text: Text | None) -> tuple[Block, ...]:
    if text is None:
        return ()
    with located(text.place):
        return parse_markdown(str(text))


def _warnings(sections: Sequence[Section]) -> Iterator[str]:
    for section in sections:
        if section.best and len({question.worth for question in section.questions}) > 1:
            yield (
                f"{section.title or 'The exam'} offers a choice between questions of unequal "
                "worth. Give them all the same weight."
            )
