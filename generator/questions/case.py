"""A question with one set of values: what its expressions are worth, in SI."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.cross_check import cross_check
from generator.mechanics.quantities import Quantity
from generator.mechanics.releases import Preference
from generator.questions.building import build_structure, build_trial, value_of
from generator.questions.calls import SIGNATURES
from generator.questions.checker import MAIN, option_key, option_word
from generator.questions.fields import Formula, located
from generator.questions.params import Value
from generator.questions.question import LAYOUT, Layout, Question
from generator.questions.unknowns import find_root
from notation.evaluation import FUNCTIONS, evaluate
from notation.expressions import Call, Expression, Name, children, source


@dataclass(frozen=True, eq=False)
class Case:
    """Everything is worked out when first needed, and kept. `values` are in the params' units."""

    question: Question
    values: Mapping[str, Value]
    _known: dict[str, float] = field(default_factory=dict)
    solved: dict[str, Analysis] = field(default_factory=dict)  # the stages looked at so far
    _quantities: dict[tuple[str, Call], Quantity] = field(default_factory=dict)
    _trials: dict[tuple[str, Call], tuple[float, Case]] = field(default_factory=dict)

    @cached_property
    def layout(self) -> Layout:
        named = "" not in self.question.layouts
        return self.question.layouts[str(self.values[LAYOUT]) if named else ""]

    def scope(self, stage: str = MAIN) -> StageScope:
        return StageScope(self, stage)

    def value(self, formula: Formula, stage: str = MAIN) -> float:
        return value_of(formula, StageScope(self, stage))

    def evaluate(self, node: Expression, stage: str = MAIN) -> float:
        return evaluate(node, StageScope(self, stage))

    def named(self, name: str) -> float:
        """A param or a `let`."""
        if name not in self._known:
            if name in self.layout.lets:
                self._known[name] = self.written(self.value(self.layout.lets[name]))
            elif name in self.values:
                self._known[name] = float(self.values[name]) * self.question.params[name].unit.scale
            else:
                return math.pi
        return self._known[name]

    def part(self, part_id: str) -> float:
        """The answer to a part."""
        key, part = f"part({part_id})", self.question.parts_by_id[part_id]
        if key not in self._known and part.answer:
            self._known[key] = self.written(self.value(part.answer, part.stage))
        return self._known[key]

    def written(self, value: float) -> float:
        """An intermediate result, as it is carried forward."""
        return value

    def analysis(self, stage: str = MAIN) -> Analysis:
        if stage not in self.solved:
            self.solved[stage] = self._analyse(stage)
        return self.solved[stage]

    def _analyse(self, stage: str) -> Analysis:
        plan, scope = self.layout.plans[stage], self.scope(stage)
        structure = build_structure(plan, scope)
        calls = [formula.tree for formula in plan.redundants if isinstance(formula.tree, Call)]
        required = [self.layout.request(call, stage).quantity(structure, scope) for call in calls]
        preference = Preference(tuple(required), _asked_forces(self.question, self.layout, stage))
        return Analysis(structure, preference, build_trial(plan, scope))

    def quantity(self, call: Call, stage: str = MAIN) -> Quantity:
        if (found := self._quantities.get((stage, call))) is None:
            asked, structure = self.layout.request(call, stage), self.analysis(stage).structure
            found = self._quantities[stage, call] = asked.quantity(structure, self.scope(stage))
        return found

    def ask(self, quantity: Quantity, stage: str) -> float:
        return self.analysis(stage).value(quantity)

    def varied(self, name: str, value: float) -> Case:
        """The same, with one param changed to a value in SI."""
        own = Decimal(value / self.question.params[name].unit.scale)
        return _Varied(self.question, {**self.values, name: own}, origin=self)

    def trial(self, call: Call, stage: str = MAIN) -> tuple[float, Case]:
        """The value of a `solve` or a `given`, and the case in which its param has been changed."""
        if (stage, call) not in self._trials:
            name, *rest = call.arguments
            if call.function == "given":
                case = self.varied(source(name), self.evaluate(rest[0], stage))
                self._trials[stage, call] = case.evaluate(rest[1], stage), case
            else:
                self._trials[stage, call] = self._solve(source(name), rest[0], rest[1:], stage)
        return self._trials[stage, call]

    def cross_check(self) -> None:
        """Have the second solver confirm all that has been asked so far."""
        for stage, analysis in self.solved.items():
            with located(self.layout.plans[stage].place):
                cross_check(analysis)
        for _, case in self._trials.values():
            case.cross_check()

    def _solve(
        self, name: str, equation: Expression, bounds: list[Expression], stage: str
    ) -> tuple[float, Case]:
        cases: dict[float, Case] = {self.named(name): self}

        def sides(value: float) -> tuple[float, float]:
            case = cases.setdefault(value, self.varied(name, value))
            left, right = (case.evaluate(side, stage) for side in children(equation))
            return left, right

        guess = self.named(name) or self.question.params[name].unit.scale
        limits = [self.evaluate(bound, stage) for bound in bounds]
        root = find_root(sides, guess, limits, f"{name} that makes {source(equation)}")
        return root, self.varied(name, root) if cases[root] is self else cases[root]


@dataclass(frozen=True, eq=False, kw_only=True)
class _Varied(Case):
    """Earlier parts keep their answers."""

    origin: Case

    def part(self, part_id: str) -> float:
        return self.origin.part(part_id)


@dataclass(frozen=True)
class StageScope:
    case: Case
    stage: str

    def name(self, name: str) -> float:
        return self.case.named(name)

    def call(self, call: Call) -> float:
        case, function = self.case, call.function
        if function in SIGNATURES:
            return case.ask(case.quantity(call, self.stage), self.stage)
        first = source(call.arguments[0])
        if function == "part":
            return case.part(first)
        if function == "stage":
            return case.evaluate(call.arguments[1], first)
        if function == "chosen":
            return float(option_key(str(case.values[first])) == option_word(call.arguments[1]))
        return case.trial(call, self.stage)[0]


def quantity_calls(layout: Layout, node: Expression, stage: str) -> Iterator[tuple[Call, str]]:
    """Each quantity that an expression asks for, through its `let` names too, with its stage.

    Those inside `solve` and `given` belong to another case, and are left out.
    """
    pending, seen = [(node, stage)], set()
    while pending:
        node, stage = pending.pop()
        if isinstance(node, Name) and node.text in layout.lets and node.text not in seen:
            seen.add(node.text)
            pending.append((layout.lets[node.text].tree, MAIN))
        elif not isinstance(node, Call) or node.function in FUNCTIONS:
            pending += [(child, stage) for child in reversed(children(node))]
        elif node.function in SIGNATURES:
            yield node, stage
        elif node.function == "stage":
            pending.append((node.arguments[1], source(node.arguments[0])))


@lru_cache(maxsize=1024)
def _asked_forces(question: Question, layout: Layout, stage: str) -> tuple[Quantity, ...]:
    """The reactions and axial forces that the parts ask for: hints for the choice of redundants."""
    answers = [(part.answer.tree, part.stage) for part in question.parts if part.answer]
    calls = [found for answer in answers for found in quantity_calls(layout, *answer)]
    requests = [layout.request(call, stage) for call, own in calls if own == stage]
    return tuple(
        Quantity(r.name, "" if r.member else r.node, r.member)
        for r in requests
        if r.name in (*kinds.REACTIONS, "axial")
    )
