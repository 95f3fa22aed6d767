"""Rewriting an answer's expression, with numbers for all that no earlier answer changes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import chord_loads
from generator.mechanics.structure import NodeLoad
from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.questions.follow_through.earlier import Earlier, Known, number, straight_line
from generator.questions.follow_through.forces import Carrier
from generator.questions.follow_through.probing import Prober
from notation.errors import UnitloadError
from notation.evaluation import FUNCTIONS
from notation.expressions import (
    MAX_LENGTH,
    Binary,
    Call,
    Expression,
    ExpressionError,
    Name,
    children,
    source,
)


@dataclass(frozen=True)
class Rewriter:
    """Each method gives a formula, or None for something that no earlier answer changes."""

    case: Case
    known: Known
    prober: Prober
    carriers: Mapping[str, Carrier]  # by stage
    _lets: dict[str, str | None] = field(default_factory=dict)

    def text(self, node: Expression, stage: str) -> str | None:
        if isinstance(node, Name):
            return self._name(node.text)
        if earlier := self.known.expressions.get((stage, node)):
            return f"part({earlier})"
        if isinstance(node, Call) and node.function not in FUNCTIONS:
            return self._call(node, stage)
        texts = [self.text(child, stage) for child in children(node)]
        if not any(texts):
            return None
        pairs = zip(texts, children(node), strict=True)
        inner = [text or number(self.case.evaluate(child, stage)) for text, child in pairs]
        if sum(map(len, inner)) > MAX_LENGTH:
            raise ExpressionError("the formula is too long")
        if isinstance(node, Binary):
            return f"({inner[0]}{node.operator}{inner[1]})"
        return f"{node.function}({','.join(inner)})" if isinstance(node, Call) else f"(-{inner[0]})"

    def _name(self, name: str) -> str | None:
        if name in self.known.lets:
            return f"part({self.known.lets[name]})"
        if name in self.case.layout.lets and name not in self._lets:
            self._lets[name] = self.text(self.case.layout.lets[name].tree, MAIN)
        return self._lets.get(name)

    def _call(self, call: Call, stage: str) -> str | None:
        if call.function == "part":
            return source(call)
        if call.function == "stage":
            return self.text(call.arguments[1], source(call.arguments[0]))
        found = None
        if call.function in SIGNATURES:
            found = self._quantity(self.case.quantity(call, stage), stage)
        elif call.function == "solve":
            found = self._in_proportion(call, stage)
        return found or self.prober.formula(call, stage)

    def _quantity(self, quantity: Quantity, stage: str) -> str | None:
        if earlier := self.known.quantities.get((stage, quantity)):
            return f"({earlier.times(1)})"
        if quantity.name in kinds.RITZ:
            return self._from_coefficients(quantity, stage)
        if stage in self.carriers:
            return self.carriers[stage].formula(quantity)
        shortcuts = (
            self._from_energy,
            self._from_extensions,
            self._from_end_movements,
            self._by_symmetry,
        )
        return next(filter(None, (shortcut(quantity, stage) for shortcut in shortcuts)), None)

    def _from_coefficients(self, quantity: Quantity, stage: str) -> str | None:
        ritz = self.case.analysis(stage).ritz
        terms = (self.known.quantities.get((stage, Quantity("ritz", which=n))) for n in ritz.shapes)
        rates = {e: rate for e, rate in zip(terms, ritz.rates(quantity).tolist(), strict=True) if e}
        return straight_line(self.case.ask(quantity, stage), rates)

    def _from_energy(self, quantity: Quantity, stage: str) -> str | None:
        """The movement under a lone load, from the strain energy that its work equals."""
        energy = self.known.quantities.get((stage, Quantity("energy")))
        loads = self.case.analysis(stage).structure.loads
        if not (energy and energy.value and len(loads) == 1 and isinstance(loads[0], NodeLoad)):
            return None
        if (quantity.node, kinds.MOVEMENTS.get(quantity.name)) != (loads[0].node, loads[0].freedom):
            return None
        return f"({energy.times(self.case.ask(quantity, stage) / energy.value)})"

    def _from_extensions(self, quantity: Quantity, stage: str) -> str | None:
        """A joint's movement, from a member table that holds the student's own extensions."""
        analysis, rates = self.case.analysis(stage), {}
        for (own, other), earlier in (
            self.known.quantities.items() if quantity.name in kinds.MOVEMENTS else ()
        ):
            if (own, other.name) == (
                stage,
                "extension",
            ) and other.member not in analysis.model.beams:
                unit = analysis.solution.unit_load(quantity)
                rates[earlier] = unit.value(Quantity("axial", member=other.member))
        return straight_line(self.case.ask(quantity, stage), rates)

    def _from_end_movements(self, quantity: Quantity, stage: str) -> str | None:
        """A bar's extension, turn or force, as the displacement method finds it."""
        analysis = self.case.analysis(stage)
        if quantity.name in kinds.CHORD_MOVEMENTS:
            stiffness, chord = 1.0, quantity
        elif quantity.name == "axial" and analysis.model.equilibrium.redundants:
            member = analysis.structure.members[quantity.member]
            if member.type == "beam" or member.gap:
                return None
            stiffness = member.k or (member.EA or 0) / analysis.structure.axes[member.name].length
            chord = Quantity("extension", member=member.name)
        else:
            return None
        rates: dict[Earlier, float] = {}
        for load in chord_loads(analysis.structure, chord):
            if earlier := self.known.quantities.get(
                (stage, Quantity(f"u{load.freedom}", load.node))
            ):
                rates[earlier] = rates.get(earlier, 0) + stiffness * load.value
        return straight_line(self.case.ask(quantity, stage), rates)

    def _by_symmetry(self, quantity: Quantity, stage: str) -> str | None:
        """A movement that mirrors one found before."""
        value = self.case.ask(quantity, stage) if quantity.name in kinds.MOVEMENTS else 0.0
        for (own, other), earlier in self.known.quantities.items() if value else ():
            alike = (own, other.name) == (stage, quantity.name)
            if alike and math.isclose(abs(value), abs(earlier.value), rel_tol=1e-9):
                return f"({earlier.times(value / earlier.value)})"
        return None

    def _in_proportion(self, call: Call, stage: str) -> str | None:
        """A linear equation, solved by scaling what was found for the param's given value."""
        name, equation, *_ = call.arguments
        left, right = children(equation)
        residual, given = Binary("-", left, right), self.case.named(source(name))
        if not (given and (at_given := self.text(residual, stage))):
            return None
        none = self.case.varied(source(name), 0.0)
        try:
            at_none = none.evaluate(residual, stage)
            root = given * at_none / (at_none - self.case.evaluate(residual, stage))
            # What does not depend on the param is just as wrong when the param is zero.
            steady = {
                (own, quantity): earlier
                for (own, quantity), earlier in self.known.quantities.items()
                if math.isclose(none.ask(quantity, own), earlier.value, rel_tol=1e-9)
            }
        except (UnitloadError, ZeroDivisionError):
            return None
        if not math.isclose(root, self.case.evaluate(call, stage), rel_tol=1e-8):
            return None
        unchanged = Known(steady)
        start = Rewriter(none, unchanged, Prober(none, unchanged), {}).text(residual, stage)
        start = start or number(at_none)
        return f"({number(given)}*{start}/({start}-{at_given}))"
