"""The HTML report and the students' feedback pages. Each is one file that needs nothing else."""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from statistics import fmean, median, pstdev
from typing import get_args

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from grader.key import Expected, Key, Part, Question, Student
from grader.marking.cohort import Result
from grader.marking.marks import ZERO, Mark, Verdict
from grader.marking.wording import expected_text
from grader.reports.similarity import Similarity
from grader.reports.statistics import PartStatistics
from grader.results.tables import counted
from grader.sheets.options import ColumnUse, Notice, by_topic
from notation.numbers import plain_number
from notation.quantities import plain_amount


@dataclass(frozen=True, slots=True)
class _Answer:
    part: Part
    title: str  # of its item, on the first part of each
    typed: str
    mark: Mark
    marks: Decimal | None
    key: str
    tolerance: str


def report_page(
    key: Key,
    results: Sequence[Result],
    parts: Sequence[PartStatistics],
    similar: Sequence[Similarity],
    columns: Sequence[ColumnUse],
    notices: Sequence[Notice],
) -> str:
    percents = [float(result.total.percent) for result in results if result.total]
    bins = Counter(min(int(percent // 10), 9) for percent in percents)
    mistakes = [(count, each, name) for each in parts for name, count in each.mistakes]
    return (_environment().get_template("report.html")).render(
        key=key,
        results=results,
        statuses=Counter(result.status for result in results),
        pending=sum(result.pending for result in results),
        averages=percents and (fmean(percents), median(percents), pstdev(percents)),
        histogram=[bins[tens] for tens in range(10)],
        parts=parts,
        verdicts=get_args(Verdict),
        mistakes=sorted(mistakes, key=lambda each: -each[0])[:12],
        similar=similar,
        columns=columns,
        notices=by_topic(notices),
    )


def feedback_page(key: Key, result: Result) -> str:
    outcomes = result.parts(key)
    questions = []
    for question in key.questions:
        answers = list(_answers(question, outcomes))
        earned = sum((answer.marks or ZERO for answer in answers), ZERO)
        out_of = sum((part.marks for part in question.parts if not part.voided), ZERO)
        questions.append((question, answers, earned, out_of))
    template = _environment().get_template("feedback.html")
    return template.render(key=key, result=result, questions=questions)


def feedback_name(student: Student) -> str:
    safe = re.fullmatch(r"\w[\w.@+~ -]{0,120}", student.stem)
    return f"{student.stem if safe else hashlib.sha256(student.id.encode()).hexdigest()[:12]}.html"


def _answers(
    question: Question, outcomes: Iterator[tuple[Part, Expected, str, Mark]]
) -> Iterator[_Answer]:
    for item in question.items:
        for place in range(len(item.parts)):
            part, expected, typed, mark = next(outcomes)
            title = item.title if place == 0 and len(question.items) > 1 else ""
            key, tolerance = expected_text(part, expected), _tolerance(part, expected)
            yield _Answer(part, title, typed, mark, counted(part, mark), key, tolerance)


def _tolerance(part: Part, expected: Expected) -> str:
    if not isinstance(expected.value, Decimal):
        return ""
    value, scale = expected.value, expected.scale
    widest = max(
        part.tolerance, part.widened or part.tolerance, key=lambda t: t.margin(value, scale)
    )
    if not (margin := widest.margin(value, scale)):
        return "exactly"
    if widest.kind == "relative" and value:
        return f"±{plain_number(widest.amount)}%"
    return f"±{plain_amount(margin, part.unit, 3)}"


def _subscripts(text: str) -> Markup:
    """The key holds a part's wording as plain text, with T_B for a symbol."""
    pieces = re.split(r"(?<=\b[^\W\d_])_([^\W_]+)", text)
    return Markup().join(
        Markup("<sub>{}</sub>").format(piece) if place % 2 else piece
        for place, piece in enumerate(pieces)
    )


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("templates", "reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "number": plain_number,
        "feedback_name": feedback_name,
        "subscripts": _subscripts,
    }
    return environment
