"""How large an answer would be if nothing in it cancelled: what a zero is measured against."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import StructureError
from generator.questions.calls import SIGNATURES
from generator.questions.case import Case, quantity_calls
from generator.questions.checker import MAIN
from generator.questions.question import Part
from notation.dimensions import FORCE, LENGTH, MOMENT
from notation.expressions import Binary, Call, Expression, Name, Unary, source

_OF_THE_SAME_KIND = {FORCE: "reaction_x", MOMENT: "reaction_m", LENGTH: "ux"}


@dataclass(frozen=True, eq=False)
class Scales:
    case: Case
    _named: dict[str, float] = field(default_factory=dict)

    def for_zero(self, part: Part) -> float:
        """The largest quantity of the part's kind in the structure. With no structure, 0."""
        layout = self.case.layout
        if not layout.plans or part.answer is None:
            return 0.0
        asks = any(quantity_calls(layout, part.answer.tree, part.stage))
        if asks or "part()" in layout.uses[f"part({part.id})"]:
            return self.of_part(part)
        angle = part.unit.plain.endswith(("rad", "°"))
        name = "rotation" if angle else _OF_THE_SAME_KIND.get(part.unit.dimension)
        try:
            return self.case.analysis(part.stage).scale(Quantity(name)) if name else 0.0
        except StructureError:
            return 0.0

    def of_part(self, part: Part) -> float:
        key = f"part({part.id})"
        if key not in self._named:
            self._named[key] = self._of(part.answer.tree, part.stage) if part.answer else 0.0
        return self._named[key]

    def _of(self, node: Expression, stage: str) -> float:
        case = self.case
        if isinstance(node, Unary):
            return self._of(node.operand, stage)
        if isinstance(node, Name) and node.text in case.layout.lets:
            if node.text not in self._named:
                self._named[node.text] = self._of(case.layout.lets[node.text].tree, MAIN)
            return self._named[node.text]
        size = None
        if isinstance(node, Binary):
            size = self._of_binary(node, stage)
        elif isinstance(node, Call):
            size = self._of_call(node, stage)
        return size if size is not None and math.isfinite(size) else abs(case.evaluate(node, stage))

    def _of_binary(self, node: Binary, stage: str) -> float | None:
        left = self._of(node.left, stage)
        if node.operator in "+-":
            return max(left, self._of(node.right, stage))
        if node.operator == "*":
            return left * self._of(node.right, stage)
        right = self.case.evaluate(node.right, stage)
        if node.operator == "/":
            return left / abs(right)
        return (
            math.pow(left, right)
            if node.operator == "^" and 0 < right <= 4 and left < 1e70
            else None
        )

    def _of_call(self, call: Call, stage: str) -> float | None:
        function, arguments = call.function, call.arguments
        if function in SIGNATURES:
            return self.case.analysis(stage).scale(self.case.quantity(call, stage))
        if function == "part":
            return self.of_part(self.case.question.parts_by_id[source(arguments[0])])
        if function == "stage":
            return self._of(arguments[1], source(arguments[0]))
        if function == "given":
            return Scales(self.case.trial(call, stage)[1])._of(arguments[2], stage)
        if function in ("abs", "min", "max"):
            value = abs(self.case.evaluate(call, stage))
            deciding = (a for a in arguments if abs(self.case.evaluate(a, stage)) == value)
            return max(self._of(argument, stage) for argument in deciding)
        return math.sqrt(self._of(arguments[0], stage)) if function == "sqrt" else None
