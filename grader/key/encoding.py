"""A key as JSON data. Numbers are written as text, so that they stay exact."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from grader.key.model import Expected, Key, Part, Question, Section, Student
from notation.numbers import machine_number
from notation.tolerances import Tolerance

Data = dict[str, Any]
# The name, feedback and share of a mistake are stored once, and students refer to them by place.
Catalogue = dict[tuple[str, str, Decimal], int]


def encode(key: Key) -> Data:
    catalogue: Catalogue = {}
    students = [_student(student, catalogue) for student in key.students]
    superseded = [_student(student, catalogue) for student in key.superseded]
    return {
        "title": key.title,
        "seed_fingerprint": key.seed_fingerprint,
        "sections": [_section(section) for section in key.sections],
        "questions": [_question(question) for question in key.questions],
        "mistakes": [
            {"name": name, "feedback": feedback, "share": _text(share)}
            for name, feedback, share in catalogue
        ],
        "students": students,
        "superseded": superseded,
    }


def _text(value: Decimal | str | None) -> str | None:
    return value if value is None or isinstance(value, str) else machine_number(value)


def _present(data: Mapping[str, Any]) -> Data:
    return {name: value for name, value in data.items() if value}


def _section(section: Section) -> Data:
    optional = {"weight": _text(section.weight), "best": section.best}
    return {"title": section.title, "questions": section.questions, **_present(optional)}


def _question(question: Question) -> Data:
    items = [
        {
            "id": item.id,
            "title": item.title,
            "fingerprint": item.fingerprint,
            "parts": [_part(part) for part in item.parts],
        }
        for item in question.items
    ]
    return {
        "number": question.number,
        **_present({"weight": _text(question.weight)}),
        "items": items,
    }


def _tolerance(tolerance: Tolerance) -> Data:
    return {"kind": tolerance.kind, "amount": _text(tolerance.amount)}


def _part(part: Part) -> Data:
    band = part.band
    return _present(
        {
            "id": part.id,
            "label": part.label,
            "marks": _text(part.marks),
            "kind": part.kind,
            "unit": part.unit.text,
            "tolerance": _tolerance(part.tolerance),
            "band": band and {"tolerance": _tolerance(band.tolerance), "share": _text(band.share)},
            "missing_unit": part.missing_unit and _text(part.missing_unit),
            "follow_through": _text(part.follow_through),
            "sense": part.sense,
            "options": part.options,
            "ask": part.ask,
            "voided": part.voided,
            "widened": part.widened and _tolerance(part.widened),
        }
    )


def _student(student: Student, catalogue: Catalogue) -> Data:
    who = {name: getattr(student, name) for name in ("name", "email", "username", "stem", "draw")}
    variants = [
        {
            "params": dict(variant.params),
            "expected": [_expected(each, catalogue) for each in variant.expected],
        }
        for variant in student.variants
    ]
    return {"id": student.id, **_present(who), "variants": variants}


def _expected(expected: Expected, catalogue: Catalogue) -> Data:
    mistakes = [
        (catalogue.setdefault((m.name, m.feedback, m.share), len(catalogue)), _text(m.value))
        for m in expected.mistakes
    ]
    optional = {
        "scale": expected.scale and _text(expected.scale),
        "mistakes": mistakes,
        "formulas": expected.formulas,
        "options": expected.options,
    }
    return {"value": _text(expected.value), **_present(optional)}
