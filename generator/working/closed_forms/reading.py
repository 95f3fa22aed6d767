"""A question's expressions as exact values, on the branches that one draw takes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import MAX_POWER, Exact, constant
from generator.working.closed_forms.functions import applied, cos_sin, pi, square_root
from generator.working.closed_forms.model import Model
from generator.working.closed_forms.polynomials import RING, Algebra, Generator
from generator.working.closed_forms.quantities import Stage
from generator.working.closed_forms.series import Series, polynomial, root_near, waves
from generator.working.closed_forms.symbols import ANGLES, fixed_number, rank_of
from generator.working.closed_forms.textbook import LOAD
from notation.evaluation import FUNCTIONS
from notation.expressions import (
    Binary,
    Call,
    Expression,
    Name,
    Number,
    Unary,
    children,
    source,
    walk,
)

Test = Callable[[Case], Hashable]
MAX_MEMBERS = 40


@dataclass(frozen=True, eq=False)
class Reader:
    """`kept` are the `let` names that stay as symbols. `relied` notes each branch that is taken.

    Inside `solve` and `given`, `case` is the trial case, and `reach` leads to it from a draw.
    """

    algebra: Algebra
    case: Case
    kept: frozenset[str]
    relied: list[tuple[Test, Hashable]]
    changed: Mapping[str, Exact] = field(default_factory=dict)
    reach: Callable[[Case], Case] = lambda case: case
    origin: Reader | None = None
    _known: dict[str, Exact] = field(default_factory=dict)
    _stages: dict[str, Stage] = field(default_factory=dict)

    def exact(self, node: Expression, stage: str = MAIN) -> Exact:
        self.algebra.allowance.spend(1)
        if isinstance(node, Number):
            return constant(self.algebra, Fraction(repr(node.value)))
        if isinstance(node, Name):
            return self._named(node.text)
        if isinstance(node, Call):
            return self._call(node, stage)
        if node.operator not in ("+", "-", "*", "/", "^"):
            return self._condition(node, stage)
        if isinstance(node, Unary):
            return -self.exact(node.operand, stage)
        left, right = self.exact(node.left, stage), self.exact(node.right, stage)
        if node.operator in "+-":
            return left + right if node.operator == "+" else left - right
        if node.operator in "*/":
            return left * right if node.operator == "*" else left / right
        if (power := right.rational) is None or power.denominator > 2:
            raise NoClosedForm
        return (left if power.denominator == 1 else square_root(left)) ** power.numerator

    def series(self, node: Expression, variable: str) -> Series:
        if Name(variable) not in walk(node):
            return polynomial(self.exact(node))
        if isinstance(node, Name):
            return polynomial(constant(self.algebra, 0), constant(self.algebra, 1))
        first, *others = (self.series(child, variable) for child in children(node))
        if isinstance(node, Binary):
            return _combined(node.operator, first, others[0])
        if isinstance(node, Unary) and node.operator == "-":
            return -first
        if isinstance(node, Call) and node.function in ("cos", "sin"):
            start, rate, *higher = *first.coefficients(), constant(self.algebra, 0)
            if not any(higher):
                return waves(*cos_sin(start), rate)[node.function == "sin"]
        raise NoClosedForm

    def angles(self) -> list[Exact]:
        params = self.case.question.params.values()
        return [self._named(param.name) for param in params if param.unit.text in ANGLES]

    def part(self, part_id: str) -> Exact:
        if self.origin:
            return self.origin.part(part_id)
        key, part = f"part({part_id})", self.case.question.parts_by_id[part_id]
        if key not in self._known and part.answer:
            self._known[key] = self.exact(part.answer.tree, part.stage)
        return self._known[key]

    def _named(self, name: str) -> Exact:
        if name not in self._known:
            self._known[name] = self.changed[name] if name in self.changed else self._meaning(name)
        return self._known[name]

    def _meaning(self, name: str) -> Exact:
        case = self.case
        if name in case.layout.lets and (self.changed or name not in self.kept):
            return self.exact(case.layout.lets[name].tree)
        if name not in case.layout.dimensions:
            return pi(self.algebra)
        if (number := fixed_number(case, name)) is not None:
            self._rely_on(lambda other: other.values[name])
            degrees = case.question.params[name].unit.text == "deg"
            return pi(self.algebra) * (number / 180) if degrees else constant(self.algebra, number)
        made = Generator(Name(name), case.named(name), rank_of(case, name))
        return Exact(self.algebra, self.algebra.generator(made.tree, lambda: made))

    def _rely_on(self, test: Test) -> None:
        reach = self.reach
        self.relied.append((lambda case: test(reach(case)), test(self.case)))

    def _condition(self, node: Expression, stage: str) -> Exact:
        self._rely_on(lambda case: case.evaluate(node, stage))
        return constant(self.algebra, Fraction(self.case.evaluate(node, stage)))

    def _call(self, call: Call, stage: str) -> Exact:
        function, arguments = call.function, call.arguments
        if function in SIGNATURES:
            at = self.case.layout.request(call, stage).at
            place = None if at is None else self.exact(at, stage)
            return self._stage(stage).value(self.case.quantity(call, stage), place)
        if function in FUNCTIONS:
            return self._function(call, stage)
        if function == "part":
            return self.part(source(arguments[0]))
        if function == "stage":
            return self.exact(arguments[1], source(arguments[0]))
        if function == "given":
            trial = self._trial(call, stage, self.exact(arguments[1], stage))
            return trial.exact(arguments[2], stage)
        return self._solved(call, stage) if function == "solve" else self._condition(call, stage)

    def _function(self, call: Call, stage: str) -> Exact:
        function, arguments = call.function, call.arguments
        if function in ("abs", "min", "max"):
            options = (*arguments, Unary("-", arguments[0])) if function == "abs" else arguments

            def winner(case: Case) -> int:
                values = [float(f"{case.evaluate(option, stage):.10g}") for option in options]
                return values.index(min(values) if function == "min" else max(values))

            self._rely_on(winner)
            return self.exact(options[winner(self.case)], stage)
        values = [self.exact(argument, stage) for argument in arguments]
        if function in ("cos", "sin", "tan"):
            cos, sin = cos_sin(values[0])
            return sin / cos if function == "tan" else sin if function == "sin" else cos
        return square_root(values[0]) if function == "sqrt" else applied(function, *values)

    def _stage(self, name: str) -> Stage:
        if name not in self._stages:
            plan = self.case.layout.plans[name]
            if len(plan.members) > MAX_MEMBERS:
                raise NoClosedForm
            self._stages[name] = Stage(
                Model(plan, self.case.analysis(name), self),
                lambda test: self._rely_on(lambda case: test(case.analysis(name))),
            )
        return self._stages[name]

    def _trial(self, call: Call, stage: str, value: Exact) -> Reader:
        reach = self.reach
        return replace(
            self,
            case=self.case.trial(call, stage)[1],
            changed={**self.changed, source(call.arguments[0]): value},
            reach=lambda case: reach(case).trial(call, stage)[1],
            origin=self,
            _known={},
            _stages={},
        )

    def _solved(self, call: Call, stage: str) -> Exact:
        """For an equation that is linear or quadratic in its unknown, once cleared of fractions."""
        root, algebra = self.case.trial(call, stage)[0], self.algebra
        unknown = algebra.generator((self, stage, call), lambda: Generator(None, root, (LOAD, 0)))
        trial = self._trial(call, stage, Exact(algebra, unknown))
        left, right = (trial.exact(side, stage) for side in children(call.arguments[1]))
        index, by_power = RING.gens.index(unknown), dict[int, dict[tuple[int, ...], object]]()
        for m, number in (left - right).top.items():
            by_power.setdefault(m[index], {})[(*m[:index], 0, *m[index + 1 :])] = number
        powers = range(min(by_power, default=0), max(by_power, default=0) + 1)
        return root_near([Exact(algebra, RING.dtype(by_power.get(n, {}))) for n in powers], root)


def _combined(operator: str, left: Series, right: Series) -> Series:
    if operator in ("+", "-", "*"):
        return (
            left * right if operator == "*" else left + right if operator == "+" else left - right
        )
    number, *varying = right.coefficients()
    if operator == "/" and not varying:
        return left * number.inverse()
    power = number.rational
    if operator != "^" or varying or power is None or power not in range(1, MAX_POWER):
        raise NoClosedForm
    result = left
    for _ in range(int(power) - 1):
        result *= left
    return result
