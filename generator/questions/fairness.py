"""What makes one draw unfair to the student who gets it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from generator.mechanics.analysis import Analysis
from generator.mechanics.by_hand import FIGURES, solved_by_hand, value_by_hand
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import Solution
from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.questions.mistakes import mistakes_of, slips
from generator.questions.question import Part
from generator.questions.scales import Scales
from grader.key.model import Mistake
from notation.errors import UnitloadError
from notation.expressions import Call
from notation.numbers import rounded, to_decimal

NEARLY_ZERO = 0.01  # of the largest quantity of the answer's kind
_COMPARED_FIGURES = 9  # so that round-off cannot make two machines judge a draw differently


@dataclass(frozen=True)
class Fault:
    kind: Literal["zero", "rounding", "mistake"]
    part: str
    name: str = ""

    def __str__(self) -> str:
        what = {
            "zero": "the answer is nearly zero by accident",
            "rounding": f"working to {FIGURES} figures misses the tolerance",
            "mistake": f"the mistake '{self.name}' gives an answer within tolerance",
        }
        return f"part {self.part}: {what[self.kind]}"


@dataclass(frozen=True)
class Assessment:
    """`mistakes` holds, by part, those that can be told from the answer and from one another."""

    faults: frozenset[Fault]
    mistakes: dict[str, tuple[Mistake, ...]]
    scales: dict[str, Decimal]


@dataclass(frozen=True, eq=False, kw_only=True)
class _ByHand(Case):
    origin: Case
    solutions: dict[str, Solution] = field(default_factory=dict)

    def _analyse(self, stage: str) -> Analysis:
        return self.origin.analysis(stage)

    def written(self, value: float) -> float:
        return rounded(value, FIGURES)

    def quantity(self, call: Call, stage: str = MAIN) -> Quantity:
        return self.origin.quantity(call, stage)

    def trial(self, call: Call, stage: str = MAIN) -> tuple[float, Case]:
        return self.origin.trial(call, stage)

    def ask(self, quantity: Quantity, stage: str) -> float:
        analysis = self.analysis(stage)
        if not analysis.is_solved:
            return self.written(analysis.value(quantity))
        if stage not in self.solutions:
            self.solutions[stage] = solved_by_hand(analysis.solution)
        return value_by_hand(analysis, self.solutions[stage], quantity)


def assess(case: Case) -> Assessment:
    parts = [part for part in case.question.parts if part.answer]
    values = {part.id: case.part(part.id) for part in parts}
    sizes, found = Scales(case), slips(case)
    by_hand = _ByHand(case.question, case.values, origin=case)
    faults: set[Fault] = set()
    mistakes, scales = {}, {}
    for part in parts:
        value = values[part.id]
        key = _compared(value, part)
        scale = scales[part.id] = to_decimal(
            0.0 if value else sizes.for_zero(part) / part.unit.scale
        )
        margin = part.tolerance.margin(key, scale)
        relative = part.tolerance.kind in ("relative", "figures")
        if relative and abs(value) < NEARLY_ZERO * (1 - 1e-9) * sizes.of_part(part):
            faults.add(Fault("zero", part.id))
        if value and not _survives_rounding(by_hand, part, key, margin):
            faults.add(Fault("rounding", part.id))
        candidates = list(mistakes_of(case, part, found))
        close = [m for m in candidates if abs(_number(m) - key) <= margin]
        faults.update(Fault("mistake", part.id, mistake.name) for mistake in close)
        mistakes[part.id] = tuple(_distinct(part, [m for m in candidates if m not in close]))
    return Assessment(frozenset(faults), mistakes, scales)


def _compared(value: float, part: Part) -> Decimal:
    return to_decimal(value / part.unit.scale, _COMPARED_FIGURES)


def _number(mistake: Mistake) -> Decimal:
    return to_decimal(Decimal(mistake.value), _COMPARED_FIGURES)


def _survives_rounding(by_hand: Case, part: Part, key: Decimal, margin: Decimal) -> bool:
    """The last step is not rounded: the paper says how many figures the answer needs."""
    try:
        value = by_hand.value(part.answer, part.stage) if part.answer else 0.0
    except UnitloadError:
        return False
    return abs(_compared(value, part) - key) <= margin


def _distinct(part: Part, mistakes: list[Mistake]) -> Iterator[Mistake]:
    seen: list[Decimal] = []
    for mistake in mistakes:
        value = _number(mistake)
        margin = part.tolerance.margin(value)
        if all(abs(value - other) > margin for other in seen):
            seen.append(value)
            yield mistake
