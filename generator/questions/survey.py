"""Many draws of one question: how it varies, and how often a draw is unfair."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from generator.questions.drawing import Draws, accidental, draw, naming_values
from generator.questions.fairness import assess
from generator.questions.question import Question
from generator.questions.variant import Answer, Variant
from notation.errors import UnitloadError

MAX_ERRORS = 3  # more of them would say nothing new
_SEED = "check"


@dataclass(frozen=True)
class PartSurvey:
    """`shared` is the share of pairs of students in which one's answer earns the other's mark.

    `unfair` gives the share of first draws with each kind of fault: zero, rounding or mistake.
    """

    id: str
    unit: str
    least: Decimal | str | None
    greatest: Decimal | str | None
    shared: float | None
    unfair: dict[str, float]


@dataclass(frozen=True)
class Survey:
    """`warnings` gives the share of variants with each fault that redrawing did not cure."""

    draws: int
    variants: int
    estimated: bool
    parts: tuple[PartSurvey, ...]
    warnings: dict[str, float]
    errors: tuple[str, ...]


def survey(question: Question, draws: int, inspect: Callable[[Variant], object]) -> Survey:
    """`inspect` is tried on the first variant of each layout, to find errors in presenting it."""
    issued: list[tuple[Answer, ...]] = []
    seen, layouts, errors = set[tuple[object, ...]](), set[str](), list[str]()
    unfair, warnings = Counter[tuple[str, str]](), Counter[str]()
    attempts = usable = 0
    for student in map(str, range(draws if combinations(question) > 1 else 1)):
        try:
            variant = draw(question, _SEED, student)
            first = Draws(question, _SEED, student, {})
            case = next(iter(first))
            redrawn = variant.warnings or case.values != variant.case.values
            faults = accidental(case, assess(case)) if redrawn else frozenset()
            if variant.case.layout.name not in layouts:
                layouts.add(variant.case.layout.name)
                with naming_values(variant.case):
                    inspect(variant)
        except UnitloadError as error:
            errors.append(str(error))
            if len(errors) == MAX_ERRORS or not issued:
                break
            continue
        attempts += first.broken.total() + 1
        usable += not faults
        unfair.update({(fault.part, fault.kind) for fault in faults})
        warnings.update(variant.warnings)
        issued.append(variant.answers)
        seen.add(tuple(variant.case.values.values()))
    # When nearly every draw repeats an earlier one, all the variants have been seen.
    estimated = len(issued) > 1 and 6 * len(seen) > len(issued)
    likely = round(combinations(question) * usable / attempts) if estimated else 0
    return Survey(
        draws=len(issued),
        variants=max(len(seen), likely),
        estimated=estimated,
        parts=tuple(_parts(issued, unfair)),
        warnings={fault: count / len(issued) for fault, count in warnings.most_common()},
        errors=tuple(dict.fromkeys(errors)),
    )


def combinations(question: Question) -> int:
    return math.prod(
        len(set(param.listed)) or param.count
        for param in question.params.values()
        if not param.owner
    )


def _parts(
    issued: list[tuple[Answer, ...]], unfair: Counter[tuple[str, str]]
) -> Iterator[PartSurvey]:
    for answers in zip(*issued, strict=True):
        part = answers[0].part
        numbers = sorted(a.value for a in answers if isinstance(a.value, Decimal))
        letters = sorted(a.value for a in answers if isinstance(a.value, str))
        if not (values := numbers or letters):
            yield PartSurvey(part.id, "", None, None, None, {})
            continue
        matches = sum(count * count for count in Counter(letters).values())
        for low, high in filter(None, (answer.accepted for answer in answers)):
            matches += bisect_right(numbers, high) - bisect_left(numbers, low)
        pairs = len(values) * (len(values) - 1)
        shared = (matches - len(values)) / pairs if pairs else 1.0
        faults = {
            kind: n / len(issued) for (id_, kind), n in sorted(unfair.items()) if id_ == part.id
        }
        yield PartSurvey(part.id, part.unit.plain, values[0], values[-1], shared, faults)
