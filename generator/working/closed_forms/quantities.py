"""Any quantity of one stage, in exact terms."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.quantities import Quantity
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact
from generator.working.closed_forms.model import Model
from generator.working.closed_forms.ritz import Ritz
from generator.working.closed_forms.series import Series, root_near
from generator.working.closed_forms.solution import Solution


@dataclass(frozen=True, eq=False)
class Stage:
    """`rely_on` is told of everything about this draw that another might not share."""

    model: Model
    rely_on: Callable[[Callable[[Analysis], Hashable]], None]

    @cached_property
    def solution(self) -> Solution:
        self.rely_on(_open_gaps)
        return Solution(self.model, _open_gaps(self.model.analysis))

    @cached_property
    def ritz(self) -> Ritz:
        return Ritz(self.model)

    def value(self, quantity: Quantity, at: Exact | None) -> Exact:
        """`at` is the distance along the member, where the question gives one."""
        model, name, member = self.model, quantity.name, quantity.member
        if name in kinds.COUNTS or name in kinds.MECHANISM_SHAPE:
            raise NoClosedForm
        if name == "length":
            return model.length(member)
        if name == "ritz":
            return self.ritz.coefficients[quantity.which]
        if name == "ritz_uy":
            return self.ritz.deflection.at(model.nodes[quantity.node][0])
        if name in kinds.REACTIONS:
            return self.solution.reaction((quantity.node, kinds.REACTIONS[name]))
        if quantity.is_movement:
            return self.solution.movement(quantity)
        if name in kinds.PEAKS or name in kinds.POSITIONS:
            return self._located(quantity)
        if name == "energy":
            return self.solution.energy()
        if member not in model.beams:
            return self.solution.tension(member) * int(name == "axial")
        s = at if at is not None else model.length(member) * int(quantity.at > 0)
        if name == "ritz_moment":
            return self.ritz.moment(member, s)
        return self.solution.section(member, kinds.SECTION_FORCES[name]).at(s)

    def _located(self, quantity: Quantity) -> Exact:
        self.rely_on(lambda analysis: _whereabouts(analysis, quantity))
        section = self.model.analysis.section(quantity)
        moment, length = self.solution.section(section.member, 2), self.model.length(section.member)
        if (end := _whereabouts(self.model.analysis, quantity)[1]) is not None:
            s = length * end
        else:
            vanishing = moment if quantity.name == "zero_moment_at" else moment.slope()
            s = _zero_near(vanishing, section.at, length)
        if quantity.name in kinds.POSITIONS:
            return s
        return abs(moment.at(s)) if quantity.name == "largest_moment" else moment.at(s)


def _open_gaps(analysis: Analysis) -> tuple[int, ...]:
    return analysis.solution.fit.open_gaps


def _whereabouts(analysis: Analysis, quantity: Quantity) -> tuple[str, int | None, bool]:
    """The member of a peak or zero, the end that it is at (if any), and its sign."""
    section = analysis.section(quantity)
    share = section.at / analysis.structure.axes[section.member].length
    end = next((end for end in (0, 1) if abs(share - end) < 1e-9), None)
    return section.member, end, section.moment < 0


def _zero_near(function: Series, at: float, length: Exact) -> Exact:
    share = Fraction(at / length.value).limit_denominator(24)
    if abs(share * length.value - at) < 1e-9 * at and not function.at(length * share):
        return length * share
    coefficients = function.coefficients()
    if len(coefficients) > 2 and not function.at(length):
        # Take out the root at the far end, by Horner's rule.
        coefficients = list(accumulate(coefficients[:0:-1], lambda a, b: a * length + b))[::-1]
    return root_near(coefficients, at)
