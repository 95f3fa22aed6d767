"""Variants as one PDF: a single one with its working, a practice set, or a catalogue."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from generator.exams.questions import printed_item
from generator.exams.solutions import solutions_of
from generator.questions import Variant
from generator.render.pdf import Source, write_pdf
from generator.render.templating import render

_NO_TOPIC = "other"


def write_variant_pdf(path: Path, variant: Variant, note: str = "") -> None:
    """The question, then its scheme. `note` goes at the foot of each page."""
    item, solutions = printed_item(variant, ""), solutions_of(variant)
    body = render("variant.tex", item=item, solutions=solutions, note=note)
    write_pdf(path, Source(str(variant.question.path), body))


def write_worksheet_pdf(
    path: Path, variants: Sequence[Variant], title: str = "Practice problems", note: str = ""
) -> None:
    """The questions, then a page of answers, then the worked solutions."""
    problems = [(printed_item(v, str(n)), solutions_of(v)) for n, v in enumerate(variants, 1)]
    write_pdf(
        path, Source(title, render("worksheet.tex", title=title, problems=problems, note=note))
    )


def write_catalogue_pdf(
    path: Path, variants: Sequence[Variant], title: str = "Question bank"
) -> None:
    """Each question with its figure and details, under the first of its topics."""
    by_topic: dict[str, list[Variant]] = {}
    for variant in sorted(variants, key=_topic):
        by_topic.setdefault(_topic(variant), []).append(variant)
    topics = [
        (
            topic.replace("-", " ").capitalize(),
            [(printed_item(v, f"{major}.{minor}"), _details(v)) for minor, v in enumerate(own, 1)],
        )
        for major, (topic, own) in enumerate(by_topic.items(), 1)
    ]
    body = render("catalogue.tex", title=title, topics=topics, count=len(variants))
    write_pdf(path, Source(title, body))


def _topic(variant: Variant) -> str:
    return next(iter(variant.question.topics), _NO_TOPIC)


def _details(variant: Variant) -> str:
    question = variant.question
    minutes = f"{question.minutes} minutes" if question.minutes else ""
    return " · ".join(filter(None, (question.difficulty, minutes, ", ".join(question.topics))))
