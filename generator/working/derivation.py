"""An expression: how each thing in it is found, and then its formula with the values put in."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.questions.printing import amount, unit_of
from generator.render.document import Block, Emphasis, Equation, Paragraph
from generator.working.book import Book
from generator.working.drafts import Draft, say
from generator.working.page import ACTUAL
from generator.working.solving import solution_of
from notation.evaluation import FUNCTIONS
from notation.expressions import Binary, Call, Expression, Name, Number, Unary, children, source
from notation.symbols import latex_expression, upright
from notation.units import Unit

LETS = "Intermediate values"
_AFTER_UNIT = re.compile(r"(?<=\})\\,(?=\\(?!mathrm))")  # where a gap would not read as a product


@dataclass(frozen=True)
class Written:
    formula: str
    substituted: str

    def equation(self, symbol: str, value: str) -> Equation:
        left, *sides = dict.fromkeys(filter(None, (symbol, self.formula, self.substituted)))
        return Equation(left, (*(side for side in sides if side not in (value, "0")), value))


@dataclass(eq=False)
class Derivation:
    """Writing an expression adds to `drafts` the working of whatever is new in it."""

    book: Book
    drafts: list[Draft] = field(default_factory=list)
    _leaves: list[Written] = field(default_factory=list)
    _stage: str | None = None

    def write(self, node: Expression, case: Case, stage: str) -> Written:
        tree = self._resolved(node, case, stage)

        def leaf(part: Name | Call) -> Written | None:
            own = isinstance(part, Name) and part.text.startswith("#")
            return self._leaves[int(source(part)[1:])] if own else None

        formula = latex_expression(tree, lambda part: own.formula if (own := leaf(part)) else None)
        values = latex_expression(
            tree, lambda part: own.substituted if (own := leaf(part)) else None
        )
        return Written(
            formula, values if values == formula else _AFTER_UNIT.sub(r" \\times ", values)
        )

    def value(self, node: Expression, case: Case, stage: str, unit: Unit | None = None) -> str:
        unit = unit or unit_of(case.question, case.layout, node, stage)
        return self.book.pen.amount_in(case.evaluate(node, stage), unit)

    def add(self, drafts: list[Draft], stage: str) -> None:
        """Saying so, whenever the working moves to another stage of the structure."""
        question = self.book.case.question
        if drafts and stage != (self._stage or self.book.part.stage):
            self._stage = stage
            title = question.stages[stage].title or (
                "The structure as first described" if stage == MAIN else f"Stage {stage}"
            )
            drafts = _opened(drafts, Paragraph((Emphasis((title,)),)))
        if drafts and self.drafts and drafts[0].title == self.drafts[-1].title:
            self.drafts[-1], drafts = self.drafts[-1].extended(*drafts[0].blocks), drafts[1:]
        self.drafts += drafts

    def _leaf(self, symbol: str, value: str) -> Name:
        self._leaves.append(Written(symbol, value))
        return Name(f"#{len(self._leaves) - 1}")

    def _resolved(self, node: Expression, case: Case, stage: str, sign: int = 1) -> Expression:
        """The same sum, of leaves that each have a symbol and a value."""
        if isinstance(node, Name):
            return self._name(node, case)
        if isinstance(node, Unary):
            inner = self._resolved(node.operand, case, stage, -1)
            undone = isinstance(inner, Unary) and inner.operator == node.operator
            return (
                inner.operand
                if isinstance(inner, Unary) and undone
                else Unary(node.operator, inner)
            )
        if isinstance(node, Binary):
            left, right = (self._resolved(side, case, stage) for side in (node.left, node.right))
            if node.operator in "+-" and (total := abs(case.evaluate(node, stage))):
                self.book.losses.append(abs(case.evaluate(node.left, stage)) / total)
            return _tidied(Binary(node.operator, left, right))
        return self._call(node, case, stage, sign) if isinstance(node, Call) else node

    def _name(self, node: Name, case: Case) -> Expression:
        symbol = case.question.symbol(node.text)
        if node.text in case.layout.lets:
            self._show_lets(node.text, case)
            return self._leaf(symbol, self.value(node, case, MAIN))
        if not isinstance(value := case.values.get(node.text), Decimal):
            return node
        drawn = value == self.book.case.values[node.text]
        return self._leaf(
            symbol, amount(case, node).latex if drawn else self.value(node, case, MAIN)
        )

    def _show_lets(self, wanted: str, case: Case) -> None:
        """In the order that the file gives them, which keeps a long chain from recursing."""
        lets, book = case.layout.lets, self.book
        if (wanted, case.named(wanted)) in book.shown:
            return
        needed = [wanted]
        for name in needed:
            used = dict.fromkeys(_names_in(lets[name].tree))
            needed += [other for other in used if other in lets and other not in needed]
        for name in (name for name in lets if name in needed):
            if (key := (name, case.named(name))) not in book.shown:
                book.shown[key] = book.part.id
                written = self.write(lets[name].tree, case, MAIN)
                value = self.value(Name(name), case, MAIN)
                self._add_let(written.equation(case.question.symbol(name), value))

    def _add_let(self, equation: Equation) -> None:
        if self.drafts and self.drafts[-1].title == LETS:
            last = self.drafts.pop().extended(equation)
            self.drafts.append(replace(last, weight=min(3, last.weight + 0.5)))
        else:
            self.drafts.append(Draft(LETS, 1, (equation,)))

    def _call(self, call: Call, case: Case, stage: str, sign: int) -> Expression:
        function, arguments = call.function, call.arguments
        if function in FUNCTIONS:
            return Call(function, tuple(self._resolved(a, case, stage) for a in arguments))
        if function in SIGNATURES:
            return self._quantity(call, case, stage, sign)
        first = source(arguments[0])
        if function == "stage":
            return self._resolved(arguments[1], case, first, sign)
        if function == "given":
            return self._given(call, case, stage, sign)
        value = self.value(call, case, stage)
        if function == "part":
            symbol = self.book.symbols.get(first) or rf"[\text{{part }}({upright(first)})]"
            return self._leaf(symbol, value)
        if function == "solve":
            self.solve(call, case, stage)
            return self._leaf(case.question.symbol(first), value)
        return Number(case.evaluate(call, stage), value)

    def solve(self, call: Call, case: Case, stage: str, unit: Unit | None = None) -> None:
        if (key := (call, case, stage)) not in self.book.shown:
            self.book.shown[key] = self.book.part.id
            solution_of(self, call, case, stage, unit)

    def _quantity(self, call: Call, case: Case, stage: str, sign: int) -> Expression:
        page, quantity = self.book.page(case, stage), case.quantity(call, stage)
        unit = unit_of(case.question, case.layout, call, stage)
        goal = self.book.goal(page, quantity, sign, unit if quantity.is_movement else None)
        to_hand = (ACTUAL, quantity) in page.shown
        drafts = self.book.find(page, goal)
        self.add([] if to_hand and drafts[-1:] and drafts[-1].title == "Result" else drafts, stage)
        value = self.book.pen.amount_in(goal.sign * page.analysis.value(quantity), goal.unit)
        marks = [stage] * (stage != self.book.part.stage) + ["new"] * (case is not self.book.case)
        tags = ",".join(map(upright, marks))
        leaf = self._leaf(f"{{{goal.symbol}}}^{{({tags})}}" if marks else goal.symbol, value)
        return leaf if goal.sign > 0 else Unary("-", leaf)

    def _given(self, call: Call, case: Case, stage: str, sign: int) -> Expression:
        name, new, body = call.arguments
        param = case.question.params[source(name)]
        written = self.write(new, case, stage)
        setting = written.equation(
            case.question.symbol(source(name)), self.value(new, case, stage, param.unit)
        )
        start = len(self.drafts)
        inner = self._resolved(body, case.trial(call, stage)[1], stage, sign)
        blocks = (say("Work the problem with this value, and all else unchanged."), setting)
        self.drafts.insert(start, Draft("New value", 0.3, blocks))
        return inner


def _tidied(node: Binary) -> Expression:
    """Without the minus signs that cancel, which movements measured downwards bring in."""
    left, right = node.left, node.right
    if isinstance(left, Unary) and node.operator == "^" and source(right) == "2":
        return Binary("^", left.operand, right)
    if isinstance(left, Unary) and isinstance(right, Unary) and node.operator in "*/":
        return Binary(node.operator, left.operand, right.operand)
    if isinstance(right, Unary) and node.operator in "+-":
        return Binary("-" if node.operator == "+" else "+", left, right.operand)
    return node


def _names_in(node: Expression) -> list[str]:
    """Those whose values it uses as they stand: not a node's name, nor any under a `given`."""
    if isinstance(node, Call) and node.function not in FUNCTIONS:
        return _names_in(node.arguments[1]) if node.function == "stage" else []
    if isinstance(node, Name):
        return [node.text]
    return [name for child in children(node) for name in _names_in(child)]


def _opened(drafts: list[Draft], block: Block) -> list[Draft]:
    return [replace(drafts[0], blocks=(block, *drafts[0].blocks)), *drafts[1:]]
