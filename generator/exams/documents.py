"""One student's paper and mark scheme, as LaTeX."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from generator.exams.enrolment import is_numbered_version
from generator.exams.exam import Exam, ExamQuestion, Section
from generator.exams.precision import counted, general_instructions
from generator.exams.questions import PrintedItem, percent, printed_item
from generator.exams.solutions import solutions_of
from generator.questions import Variant
from generator.render.document import Block
from generator.render.latex import blocks_latex
from generator.render.templating import Latex, render
from generator.working import data_sheet
from grader.key import Student

_PAPER_SIZES = {"a4": ("210mm", "297mm"), "letter": ("215.9mm", "279.4mm")}
_NUMBER_WORDS = ("NO", "ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE")


@dataclass(frozen=True)
class Candidate:
    """`anonymous` is for a numbered version, on which the student writes their own details."""

    id: str
    name: str
    resit: int
    anonymous: bool


@dataclass(frozen=True)
class PrintedQuestion:
    number: int
    title: str
    marks: Decimal
    worth: str
    item_numbers: tuple[str, ...]


@dataclass(frozen=True)
class PrintedSection:
    title: str
    rule: str
    worth: str
    instructions: tuple[Block, ...]
    questions: tuple[PrintedQuestion, ...]


@dataclass(frozen=True)
class PrintedExam:
    """What is the same for every student. The seed is kept out of the templates' reach."""

    title: str
    institution: str
    course: str
    date: str
    duration: str
    setter: str
    referee: str
    size: tuple[str, str]
    cover: bool
    boxes: bool
    instructions: tuple[str, ...]
    rubric: tuple[Block, ...]
    data_sheet: Latex
    marks: Decimal
    sections: tuple[PrintedSection, ...]


def paper_and_scheme(exam: Exam, student: Student, variants: Sequence[Variant]) -> tuple[str, str]:
    in_percent = exam.entry.marks == "percent"
    wholes = [q.marks if in_percent else None for q in exam.questions for _ in q.items]
    items: dict[str, PrintedItem] = {
        item.number: printed_item(variant, item.number, whole)
        for item, variant, whole in zip(exam.items, variants, wholes, strict=True)
    }
    shared = {
        "exam": _printed_exam(exam),
        "candidate": Candidate(
            student.id, student.name, student.draw, is_numbered_version(student)
        ),
        "items": items,
    }
    large = exam.entry.large_print or student.id in exam.entry.large_print_for
    solutions = dict(zip(items, map(solutions_of, variants), strict=True))
    return (
        render("paper.tex", exam.templates, **shared, large_print=large),
        render("scheme.tex", exam.templates, **shared, solutions=solutions),
    )


@lru_cache(maxsize=4)
def _printed_exam(exam: Exam) -> PrintedExam:
    entry = exam.entry
    formulas = data_sheet([item.question for item in exam.items]) if entry.data_sheet else ()
    data = (*formulas, *exam.data)
    return PrintedExam(
        title=exam.title,
        institution=entry.institution or "",
        course=entry.course or "",
        date=entry.date or "",
        duration=entry.duration or "",
        setter=entry.setter or "",
        referee=entry.referee or "",
        size=_PAPER_SIZES[entry.paper],
        cover=entry.cover,
        boxes=entry.answer_boxes,
        instructions=tuple(_instructions(exam, has_data=bool(data))),
        rubric=exam.rubric,
        data_sheet=Latex(blocks_latex(data)),
        marks=sum((section.marks for section in exam.sections), Decimal(0)),
        sections=tuple(_section(exam, section) for section in exam.sections),
    )


def _instructions(exam: Exam, *, has_data: bool) -> Iterator[str]:
    if any(section.best for section in exam.sections):
        for section in exam.sections:
            yield f"{section.title}. {_rule(section)}" if section.title else _rule(section)
        yield "If you answer more than are asked for, your best answers count."
    else:
        yield _rule(Section("", exam.questions))
    if exam.entry.marks == "percent":
        yield "The percentage beside each part is its approximate share of that question's marks."
    else:
        yield "The marks for each part are shown in the right margin."
    parts = [part for item in exam.items for part in item.question.parts]
    yield from general_instructions(parts, boxes=exam.entry.answer_boxes)
    if any(param.count > 1 for item in exam.items for param in item.question.params.values()):
        yield "Use the values printed on your own paper: they differ between candidates."
    if has_data:
        yield "There is a data sheet at the end of the paper."


def _rule(section: Section) -> str:
    count = len(section.questions)
    if section.best:
        return f"Answer {_word(section.best)} of the {_word(count).lower()} questions."
    if count <= 2:
        return "Answer BOTH questions." if count == 2 else "Answer the ONE question."
    return f"Answer ALL {_word(count).lower()} questions."


def _word(number: int) -> str:
    return _NUMBER_WORDS[number] if number < len(_NUMBER_WORDS) else str(number)


def _section(exam: Exam, section: Section) -> PrintedSection:
    weighted = any(s.weight for s in exam.sections) or any(q.weight for q in exam.questions)
    whole = sum(own.worth for own in exam.sections)
    share = section.worth / whole if whole else Decimal(0)

    def worth(marks: Decimal, part_of_paper: Decimal) -> str:
        of_paper = f"{percent(part_of_paper)} of the paper"
        if exam.entry.marks == "percent":
            return of_paper
        return f"{counted(marks, 'mark')}, {of_paper}" if weighted else counted(marks, "mark")

    def printed(question: ExamQuestion) -> PrintedQuestion:
        within = question.worth / (section.questions_worth or 1)
        own = share / section.best if section.best else share * within
        numbers = tuple(item.number for item in question.items)
        marks = question.marks
        return PrintedQuestion(question.number, question.title, marks, worth(marks, own), numbers)

    questions = tuple(map(printed, section.questions))
    return PrintedSection(
        section.title, _rule(section), worth(section.marks, share), section.instructions, questions
    )
