"""Rayleigh-Ritz estimates in exact terms."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from generator.questions.plan_check import NODE_ACTIONS
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.elimination import Elimination, Vector
from generator.working.closed_forms.exact import Exact, total
from generator.working.closed_forms.functions import cos_sin
from generator.working.closed_forms.model import Model
from generator.working.closed_forms.series import Series, polynomial, waves


@dataclass(frozen=True, eq=False)
class Ritz:
    model: Model

    @cached_property
    def shapes(self) -> dict[str, Series]:
        """Upward movement, in terms of x."""
        if (entry := self.model.plan.ritz) is None:
            raise NoClosedForm
        sense = 1 if entry.positive == "up" else -1
        return {n: self.model.values.series(f.tree, "x") * sense for n, f in entry.shapes.items()}

    @cached_property
    def coefficients(self) -> dict[str, Exact]:
        shapes = list(self.shapes.values())
        rows: dict[int, Vector] = {i: {} for i in range(len(shapes))}
        for i, first in enumerate(shapes):
            for j, second in enumerate(shapes[: i + 1]):
                rows[i][j] = rows[j][i] = self._stiffness(first, second)
        found = Elimination(rows).solve(dict(enumerate(map(self._work, shapes))))
        return {name: found.get(n, self.model.zero) for n, name in enumerate(self.shapes)}

    @cached_property
    def deflection(self) -> Series:
        terms = (shape * self.coefficients[name] for name, shape in self.shapes.items())
        return sum(terms, polynomial(self.model.zero))

    def moment(self, member: str, s: Exact) -> Exact:
        start, run = self._placed(member)
        return self.deflection.slope().slope().at(start + run * s) * run * self._rigidity(member)

    def _placed(self, member: str) -> tuple[Exact, Exact]:
        """The x of its first end, and ±1 for the way that it runs."""
        start = self.model.nodes[self.model.plan.members[member].nodes[0]][0]
        return start, self.model.beams[member].line.cos.at(self.model.zero)

    def _rigidity(self, member: str) -> Exact:
        return (self.model.beams[member].compliances[2] or self.model.zero).inverse()

    def _at(self, shape: Series, node: str, freedom: str) -> Exact:
        own = shape.slope() if freedom == "rotation" else shape
        return own.at(self.model.nodes[node][0]) * int(freedom != "x")

    def _stiffness(self, first: Series, second: Series) -> Exact:
        model, terms = self.model, []
        integral = (first.slope().slope() * second.slope().slope()).integral()
        for name, member in model.plan.members.items():
            start, end = (integral.at(model.nodes[node][0]) for node in member.nodes)
            terms.append((end - start) * self._placed(name)[1] * self._rigidity(name))
        for node, holds in model.plan.supports.items():
            for hold in holds:
                if hold.stiffness:
                    a, b = (self._at(shape, node, hold.freedom) for shape in (first, second))
                    terms.append(a * b * model.read(hold.stiffness))
        return total(model.values.algebra, terms)

    def _work(self, shape: Series) -> Exact:
        model = self.model
        terms = [
            model.read(formulas[0]) * self._at(shape, str(entry.node), NODE_ACTIONS[key])
            for entry, key, formulas in model.actions()
        ]
        for name, beam in model.beams.items():
            start, run = self._placed(name)
            for direction, intensity in beam.loads:
                upward = intensity * (run if direction == "n" else int(direction == "y"))
                terms.append(beam.over_length(upward * _shifted(shape, start, run)))
        return total(model.values.algebra, terms)


def _shifted(shape: Series, start: Exact, run: Exact) -> Series:
    """In terms of s, where x = start + run × s."""
    found = shape * 0
    for (power, rate, sine), size in shape.terms.items():
        term = waves(*cos_sin(rate * start), rate * run)[sine] * size
        for _ in range(power):
            term *= polynomial(start, run)
        found += term
    return found
