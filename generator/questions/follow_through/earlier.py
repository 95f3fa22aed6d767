"""What the earlier parts have told the student."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.questions.case import Case, quantity_calls
from generator.questions.question import Part
from notation.errors import UnitloadError
from notation.expressions import Expression, Name, Number

_PROBES = (1.25, 1.5)


@dataclass(frozen=True)
class Earlier:
    """A quantity that a part gave: the quantity is the part's answer times `ratio`."""

    part: str
    ratio: float
    value: float

    def times(self, rate: float) -> str:
        return f"{number(rate * self.ratio)}*part({self.part})"


@dataclass(frozen=True)
class Known:
    """`quantities` and `expressions` are by stage; `expressions` and `lets` give the part."""

    quantities: dict[tuple[str, Quantity], Earlier] = field(default_factory=dict)
    expressions: dict[tuple[str, Expression], str] = field(default_factory=dict)
    lets: dict[str, str] = field(default_factory=dict)

    def learn(self, case: Case, part: Part, answer: Expression) -> None:
        if isinstance(answer, Name) and answer.text in case.layout.lets:
            self.lets[answer.text] = part.id
        elif not isinstance(answer, Name | Number):
            self.expressions[part.stage, answer] = part.id
        for key, earlier in _multiple_of_one_quantity(case, part, answer):
            self.quantities.setdefault(key, earlier)


def number(value: float) -> str:
    return f"({value:.12g})" if value < 0 else f"{value + 0.0:.12g}"


def straight_line(value: float, rates: Mapping[Earlier, float]) -> str | None:
    """Something that is `value` when the earlier answers are right, and changes at these rates."""
    terms = []
    for earlier, rate in rates.items():
        if rate:
            share = rate * earlier.value
            value = 0.0 if math.isclose(value, share, rel_tol=1e-11) else value - share
            terms.append(earlier.times(rate))
    return f"({'+'.join([number(value)] * bool(value) + terms)})" if terms else None


@dataclass(frozen=True, eq=False, kw_only=True)
class _WithQuantity(Case):
    supposed: float

    def ask(self, quantity: Quantity, stage: str) -> float:
        return self.supposed


def _multiple_of_one_quantity(
    case: Case, part: Part, answer: Expression
) -> Iterator[tuple[tuple[str, Quantity], Earlier]]:
    calls = list(quantity_calls(case.layout, answer, part.stage))
    if len(calls) != 1 or case.layout.uses[f"part({part.id})"] & {"part()", "solve()", "given()"}:
        return
    ((call, stage),) = calls
    quantity = case.quantity(call, stage)
    value = case.ask(quantity, stage)
    ratios = []
    for probe in (factor * (value or 1.0) for factor in _PROBES):
        supposed = _WithQuantity(case.question, case.values, solved=case.solved, supposed=probe)
        try:
            ratios.append(probe / supposed.evaluate(answer, part.stage))
        except (UnitloadError, ZeroDivisionError):
            return
    if math.isclose(*ratios, rel_tol=1e-9) and quantity.name not in kinds.COUNTS:
        yield (stage, quantity), Earlier(part.id, ratios[0], value)
