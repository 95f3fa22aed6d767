"""What needs the solver cannot go in the key, but a simple law through it can."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.questions.case import Case
from generator.questions.follow_through.earlier import Earlier, Known, number, straight_line
from notation.errors import UnitloadError
from notation.expressions import Call, source, walk

_UP, _DOWN = 1.25, 0.9


@dataclass(frozen=True, eq=False, kw_only=True)
class _Supposing(Case):
    """Some earlier answers are out by a factor, and so are the `let` names that they gave."""

    origin: Case
    factors: Mapping[str, float]
    lets: Mapping[str, str]

    def part(self, part_id: str) -> float:
        return self.origin.part(part_id) * self.factors.get(part_id, 1)

    def named(self, name: str) -> float:
        return (
            self.part(self.lets[name])
            if self.lets.get(name) in self.factors
            else super().named(name)
        )


@dataclass(frozen=True)
class Prober:
    case: Case
    known: Known
    _cases: dict[tuple[tuple[str, float], ...], Case] = field(default_factory=dict)

    def formula(self, call: Call, stage: str) -> str | None:
        """Where the call is linear in the earlier answers behind it, or a product of powers."""
        named = (n for n in walk(call) if isinstance(n, Call) and n.function == "part")
        behind = {source(node.arguments[0]) for node in named} | set(self.known.lets.values())
        earlier = [Earlier(p, 1, self.case.part(p)) for p in sorted(behind) if self.case.part(p)]
        value = self.case.evaluate(call, stage)
        if not (earlier and value):
            return None
        try:
            ratios = {e: self._with({e.part: _UP}).evaluate(call, stage) / value for e in earlier}
            ratios = {e: ratio for e, ratio in ratios.items() if abs(ratio - 1) > 1e-9}
            if not ratios:
                return None
            probe = self._with({e.part: _DOWN for e in ratios}).evaluate(call, stage) / value
        except UnitloadError:
            return None
        slopes = {e: (ratio - 1) / (_UP - 1) for e, ratio in ratios.items()}
        if math.isclose(probe, 1 + (_DOWN - 1) * sum(slopes.values()), rel_tol=1e-7):
            return straight_line(value, {e: slope * value / e.value for e, slope in slopes.items()})
        powers = {e: round(math.log(abs(ratio) or 1, _UP), 6) for e, ratio in ratios.items()}
        if math.isclose(probe, _DOWN ** sum(powers.values()), rel_tol=1e-6):
            factors = (f"(part({e.part})/{number(e.value)})^{number(n)}" for e, n in powers.items())
            return f"({number(value)}*{'*'.join(factors)})"
        return None

    def _with(self, factors: dict[str, float]) -> Case:
        case = self.case
        supposed = _Supposing(
            case.question, case.values, origin=case, factors=factors, lets=dict(self.known.lets)
        )
        return self._cases.setdefault(tuple(factors.items()), supposed)
