"""Exams and variants in the form that the grader reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from generator.exams.exam import Exam, Item, part_label
from generator.exams.loading import load_exam
from generator.exams.variants import as_printed
from generator.questions import Answer, Variant
from generator.questions.wording import plain_text
from grader import key as keys
from grader.key import Key, Sense, keep_amendments
from notation.errors import Place, UnitloadError

Senses = tuple[Sense | None, ...]  # of every part of an exam, for one student


def part_keys(variant: Variant, number: str = "") -> tuple[keys.Part, ...]:
    """A variant's parts. Their keys are each `answer.expected`, or `variant_key(...).expected`."""
    return tuple(_part(answer, number) for answer in variant.answers)


def variant_key(variant: Variant) -> keys.Variant:
    return keys.Variant(variant.printed, tuple(answer.expected for answer in variant.answers))


def senses_of(variants: Iterable[Variant]) -> Senses:
    return tuple(answer.sense for variant in variants for answer in variant.answers)


def blank_key(exam: Exam, sample: Sequence[Variant], seed_fingerprint: str) -> Key:
    """A key with no students yet. `sample` is any one student's variants."""
    variants = iter(sample)
    questions = tuple(
        keys.Question(q.number, tuple(_item(item, next(variants)) for item in q.items), q.weight)
        for q in exam.questions
    )
    return Key(exam.title, seed_fingerprint, questions, (), sections_of(exam))


def sections_of(exam: Exam) -> tuple[keys.Section, ...]:
    return tuple(
        keys.Section(s.title, tuple(q.number for q in s.questions), s.weight, s.best)
        for s in exam.sections
        if s.title or s.best
    )


def with_common_senses(key: Key, found: Iterable[Senses]) -> Key:
    """Where the positive way differs between students, a word such as "down" goes to review."""
    disputed = {
        part.label
        for senses in found
        for part, sense in zip(key.parts, senses, strict=True)
        if sense != part.sense
    }
    return key.with_parts(lambda p: replace(p, sense=None) if p.label in disputed else p)


def rekey(exam_file: Path, key: Key) -> Key:
    """The key that the exam's questions now give for the values that were printed.

    Questions that have not changed are left as they are, and so are voids and widenings.
    """
    exam = load_exam(exam_file)
    _check_same_parts(exam, key)
    pairs = list(enumerate(zip(exam.items, key.items, strict=True)))
    changed = [at for at, (new, old) in pairs if new.question.fingerprint != old.fingerprint]
    if not key.students:
        return key
    sample = [
        as_printed(new.question, key.students[0].variants[at].params) for at, (new, _) in pairs
    ]
    found: set[Senses] = set()

    def corrected(student: keys.Student) -> keys.Student:
        own, stored = list(sample), list(student.variants)
        for at in changed:
            own[at] = as_printed(exam.items[at].question, stored[at].params)
            stored[at] = variant_key(own[at])
        found.add(senses_of(own))
        return replace(student, variants=tuple(stored))

    new = replace(
        blank_key(exam, sample, key.seed_fingerprint),
        students=tuple(map(corrected, key.students)),
        superseded=tuple(map(corrected, key.superseded)),
    )
    kept = {p.label: p for at, (_, old) in pairs if at not in changed for p in old.parts}
    new = with_common_senses(new, found).with_parts(lambda part: kept.get(part.label, part))
    return keep_amendments(new, key)


def _check_same_parts(exam: Exam, key: Key) -> None:
    now = [(item.question.id, item.labels) for item in exam.items]
    then = [(item.id, tuple(part.label for part in item.parts)) for item in key.items]
    if now == then:
        return
    cause = f"it has {len(now)} questions, but the papers had {len(then)}"
    for (name, labels), (old_name, old_labels) in zip(now, then, strict=False):
        if (name, labels) != (old_name, old_labels):
            cause = (
                f"it has {name} ({', '.join(labels)}) where the papers had "
                f"{old_name} ({', '.join(old_labels)})"
            )
            break
    raise UnitloadError(
        cause,
        "Keep the questions and parts that were printed. A part can be voided instead.",
        Place(str(exam.path)),
    )


def _item(item: Item, variant: Variant) -> keys.Item:
    question = item.question
    parts = part_keys(variant, item.number)
    return keys.Item(question.id, question.title, question.fingerprint, parts)


def _part(answer: Answer, number: str) -> keys.Part:
    part = answer.part
    same_for_all = not (part.ask.slots or part.ask.conditions)
    return keys.Part(
        id=part.id,
        label=part_label(number, part.id),
        marks=part.marks,
        kind=part.kind,
        unit=part.unit,
        tolerance=part.tolerance,
        band=part.band,
        missing_unit=part.missing_unit,
        follow_through=part.follow_through,
        sense=answer.sense,
        options=answer.expected.options,
        ask=plain_text(answer.ask) if same_for_all else "",
    )
