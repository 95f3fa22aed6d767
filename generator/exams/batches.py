"""Drawing and typesetting a batch of students into the draft of a build."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from generator.exams.documents import paper_and_scheme
from generator.exams.exam import Exam
from generator.exams.folder import PAPERS, SCHEMES, pdf_path, source_path
from generator.exams.keys import Senses, senses_of, variant_key
from generator.exams.variants import as_printed, draw_variants
from generator.questions import Variant
from generator.render.images import pictures_in
from generator.render.latex import escape, respelt
from generator.render.pdf import Source, standalone, typeset
from generator.render.templating import render
from grader.key import Student
from notation.errors import Place, UnitloadError

_NOUNS = {PAPERS: "paper", SCHEMES: "scheme"}


@dataclass(frozen=True)
class Order:
    """The files to make for one student, who has no variants yet unless they were issued."""

    student: Student
    files: frozenset[Path]
    earlier: tuple[Student, ...] = ()


@dataclass(frozen=True)
class Batch:
    orders: tuple[Order, ...]
    draft: Path
    print_file: Path  # where its papers go, joined for printing


@dataclass
class Made:
    students: list[Student] = field(default_factory=list)
    senses: set[Senses] = field(default_factory=set)
    warnings: Counter[str] = field(default_factory=Counter)  # with how many students each affects


def make_batch(exam: Exam, batch: Batch, tick: Callable[[], None]) -> Made:
    """`tick` is called as each student is drawn."""
    made, preamble = Made(), render("preamble.tex", exam.templates)
    sources: dict[Path, Source] = {}
    for order in batch.orders:
        student, variants = _variants(exam, order)
        bodies = paper_and_scheme(exam, student, variants)
        for kind, body in zip((PAPERS, SCHEMES), bodies, strict=True):
            if (path := source_path(kind, student.stem)) in order.files:
                _write_source(batch.draft / path, standalone(body, preamble))
            if (path := pdf_path(kind, student.stem)) in order.files:
                sources[path] = Source(f"the {_NOUNS[kind]} of {student.id}", body)
        made.students.append(student)
        made.senses.add(senses_of(variants))
        made.warnings.update(_warnings(exam, student, variants, "".join(bodies)))
        tick()
    if sources:
        papers = [at for at, path in enumerate(sources) if path.parent.name == PAPERS]
        result = typeset(list(sources.values()), preamble)
        for path, pdf in zip(sources, result.documents(), strict=True):
            _write(batch.draft / path, pdf)
        if papers:
            _write(batch.print_file, result.for_duplex(papers))
    return made


def _variants(exam: Exam, order: Order) -> tuple[Student, list[Variant]]:
    student = order.student
    if not student.variants:
        variants = draw_variants(exam, student, order.earlier)
        return replace(student, variants=tuple(map(variant_key, variants))), variants
    variants = []
    for item, stored in zip(exam.items, student.variants, strict=True):
        variants.append(variant := as_printed(item.question, stored.params))
        for answer, expected in zip(variant.answers, stored.expected, strict=True):
            if not _agree(answer.value, expected.value):
                raise UnitloadError(
                    f"the key has {expected.value} for {student.id} in part {answer.part.id}, "
                    f"but the question now gives {answer.value}",
                    "Restore key.json from a copy, or build into a new folder.",
                    Place(str(item.question.path)),
                )
    return student, variants


def _agree(first: Decimal | str | None, second: Decimal | str | None) -> bool:
    """The last figures may differ from one computer to another."""
    if isinstance(first, Decimal) and isinstance(second, Decimal):
        return math.isclose(first, second, rel_tol=1e-8)
    return first == second


def _warnings(
    exam: Exam, student: Student, variants: Sequence[Variant], latex: str
) -> Iterator[str]:
    for item, variant in zip(exam.items, variants, strict=True):
        for warning in variant.warnings:
            yield f"Question {item.number} ({item.question.id}): {warning}"
    if letters := respelt(latex):
        who = f"{student.name} {student.id}".strip()
        if own := respelt(escape(who)):
            yield f"The fonts lack {own}, so {who} is printed in Latin letters"
        if rest := "".join(letter for letter in letters if letter not in own):
            yield f"The fonts lack {rest}, which the exam's text prints in Latin letters instead"


def _write_source(path: Path, latex: str) -> None:
    _write(path, latex.encode())
    for name, content in pictures_in(latex).items():
        if not path.with_name(name).exists():
            _write(path.with_name(name), content)


def _write(path: Path, content: bytes) -> None:
    """No care is needed: nothing in the draft counts until all of it is whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
