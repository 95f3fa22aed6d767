"""Finding the value of a param that meets a condition: one trial, then scaling or iteration."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from generator.questions.case import Case
from generator.questions.printing import dimension_of, unit_of
from generator.render.document import Block, Equation
from generator.working.drafts import Draft, say, step
from generator.working.pen import Pen, added, bracketed, fraction, product
from generator.working.tables import Column, table_of
from notation.errors import UnitloadError
from notation.expressions import Call, Expression, children, source
from notation.numbers import rounded
from notation.units import Unit

if TYPE_CHECKING:
    from generator.working.derivation import Derivation


@dataclass(frozen=True)
class _Condition:
    """Two sides that a param must make equal. Values are in SI."""

    case: Case
    stage: str
    name: str
    sides: tuple[Expression, ...]
    root: float
    pen: Pen
    unit: Unit

    @property
    def symbol(self) -> str:
        return self.case.question.symbol(self.name)

    def at(self, value: float) -> list[float]:
        """NaN where the structure cannot be made."""
        case = (
            self.case if value == self.case.named(self.name) else self.case.varied(self.name, value)
        )
        try:
            return [case.evaluate(side, self.stage) for side in self.sides]
        except UnitloadError:
            return [math.nan, math.nan]

    def param(self, value: float) -> str:
        return self.pen.amount_in(value, self.unit)

    def side(self, value: float) -> str:
        """In the unit of the simpler side, which is usually a limit that the question gives."""
        sides = sorted(self.sides, key=lambda side: len(source(side)))
        units = [unit_of(self.case.question, self.case.layout, s, self.stage) for s in sides]
        return self.pen.amount_in(value, max(units, key=lambda unit: bool(unit.factors)))


def solution_of(work: Derivation, call: Call, case: Case, stage: str, unit: Unit | None) -> None:
    name, sides = source(call.arguments[0]), children(call.arguments[1])
    root, solved = case.trial(call, stage)
    unit = unit or case.question.params[name].unit
    condition = _Condition(case, stage, name, sides, root, work.book.pen, unit)
    trial = case if not math.isnan(condition.at(case.named(name))[0]) else solved
    guess, start = trial.named(name), len(work.drafts)
    written = [work.write(side, trial, stage) for side in sides]
    opening = (
        say(f"The value of ${condition.symbol}$ must make"),
        Equation(written[0].formula, (written[1].formula,)),
        say(f"Start from a trial value, ${condition.symbol} = {condition.param(guess)}$."),
    )
    work.drafts.insert(start, Draft("Condition", 1, opening))
    values = [
        own.equation("", condition.side(trial.evaluate(side, stage)))
        for own, side in zip(written, sides, strict=True)
        if own.formula != own.substituted
    ]
    work.drafts += step("Both sides at the trial value", 1, values)
    formulas = [own.formula for own in written]
    blocks = (
        list(_scaled(condition, guess, formulas))
        or list(_interpolated(work, condition, guess, formulas))
        or list(_iterated(condition, formulas))
    )
    work.drafts += step("Solve", 2, blocks)


def _scaled(condition: _Condition, guess: float, formulas: list[str]) -> Iterator[Block]:
    """When the ratio of the sides goes as a simple power of the param."""
    root, symbol = condition.root, condition.symbol
    left, right = condition.at(guess)
    if not (left * right > 0 and root * guess > 0) or math.isclose(root, guess):
        return
    order = Fraction(math.log(right / left) / math.log(root / guess)).limit_denominator(2)
    middle = (root + guess) / 2
    probe = condition.at(middle)
    pairs = ((right / left, root / guess), (probe[0] * right / left, middle / guess))
    if not order or not math.isclose(pairs[0][0], pairs[0][1] ** order, rel_tol=1e-7):
        return
    if not math.isclose(pairs[1][0], probe[1] * pairs[1][1] ** order, rel_tol=1e-7):
        return
    subject = f"${formulas[0]}$" if math.isclose(probe[1], right) else "The ratio of left to right"
    law = symbol if abs(order) == 1 else f"{{{symbol}}}^{{{abs(order)}}}"
    yield say(f"{subject} is {'inversely ' * (order < 0)}proportional to ${law}$, so")
    ratio = fraction(*map(condition.side, (right, left) if order > 0 else (left, right)))
    if abs(order) != 1:
        ratio = f"{bracketed(ratio)}^{{{1 / abs(order)}}}"
    yield Equation(symbol, (product(condition.param(guess), ratio), condition.param(root)))


def _interpolated(
    work: Derivation, condition: _Condition, guess: float, formulas: list[str]
) -> Iterator[Block]:
    """When the difference of the sides is a straight line in the param."""
    root, symbol = condition.root, condition.symbol
    other = 0.0 if guess and not math.isnan(condition.at(0.0)[0]) else 2 * (guess or root)
    first, second = (left - right for left, right in map(condition.at, (guess, other)))
    if first == second or not math.isclose(
        other + (guess - other) * second / (second - first), root, rel_tol=1e-7
    ):
        return
    work.book.losses.append(abs(second / (second - first)))
    yield say(
        f"The left side less the right is linear in ${symbol}$. It is ${condition.side(first)}$ at "
        f"the trial value, and the same working gives ${condition.side(second)}$ when "
        f"${symbol} = {condition.param(other)}$. It is therefore zero when"
    )
    below = added([condition.side(second), condition.side(-first)])
    shift = product(condition.param(guess - other), fraction(condition.side(second), below))
    total = added([condition.param(other)] * bool(other) + [shift])
    yield Equation(symbol, (total, condition.param(root)))


def _iterated(condition: _Condition, formulas: list[str]) -> Iterator[Block]:
    case, pen, root = condition.case, condition.pen, condition.root
    scale = condition.unit.scale
    near = [rounded(root / scale * share, figures) * scale for share, figures in _APPROACH]
    trials = {v: sides for v in (*near, root) if not math.isnan((sides := condition.at(v))[0])}
    own = case.layout.dimensions[condition.name]
    kinds = [dimension_of(case.question, case.layout, s, condition.stage) for s in condition.sides]
    kind = max(kinds, key=lambda dimension: any(dimension.powers))
    columns = [Column(condition.symbol, own, [pen.own(value, own) for value in trials])]
    for n, formula in enumerate(formulas):
        columns.append(Column(formula, kind, [pen.own(v[n], kind) for v in trials.values()]))
    yield say("The condition is not linear, so repeat the working with better and better values.")
    yield table_of(pen, "Trial", [str(n + 2) for n in range(len(trials))], columns)
    yield Equation(condition.symbol, (condition.param(root),))


_APPROACH = ((0.85, 2), (1.1, 2), (0.99, 3))  # shares of the root, and figures to round them to
