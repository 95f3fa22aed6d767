"""A student's variants: drawn afresh, or made again from the values that were printed."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence

from generator.exams.exam import Exam, Item
from generator.questions import Question, Variant, draw
from grader.key import Student
from notation.errors import Place, UnitloadError

_RESIT_ATTEMPTS = 10


def draw_variants(exam: Exam, student: Student, earlier: Sequence[Student]) -> list[Variant]:
    """`earlier` are this student's own former draws, which a resit avoids where it can."""
    variants: list[Variant] = []
    so_far: dict[str, str] = {}
    for place, item in enumerate(exam.items):
        so_far = so_far | variants[-1].printed if item.follows else {}
        varying = (name for name, param in item.question.params.items() if param.count > 1)
        shared = {name: so_far[name] for name in varying if name in so_far}
        seen = [former.variants[place].params for former in earlier]
        variants.append(_drawn(exam.seed, item, student, shared, seen))
    return variants


def as_printed(question: Question, params: Mapping[str, str]) -> Variant:
    """The question may have been corrected since, and so may have lost or gained params."""
    for name, param in question.params.items():
        if name not in params and param.count > 1:
            raise UnitloadError(
                f"the param {name} varies, but the papers were printed without it",
                "Give it a fixed `value`.",
                Place(str(question.path)),
            )
    return draw(question, fixed={n: text for n, text in params.items() if n in question.params})


def _drawn(
    seed: str,
    item: Item,
    student: Student,
    shared: Mapping[str, str],
    seen: Sequence[Mapping[str, str]],
) -> Variant:
    for attempt in range(_RESIT_ATTEMPTS):
        occasion = (item.repeat, student.draw, attempt)
        own_seed = json.dumps([seed, *occasion]) if any(occasion) else seed
        variant = draw(item.question, own_seed, student.id, shared)
        if not seen or variant.printed not in seen:
            break
    return variant
