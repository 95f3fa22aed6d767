"""One beam in exact terms, with the unknowns and signs of `generator.mechanics.beams`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from generator.mechanics.structure import Kind
from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact, constant
from generator.working.closed_forms.functions import cos_sin, pi, share_of_pi, square_root
from generator.working.closed_forms.series import Series, polynomial, waves

Point = Sequence[Exact]
Triple = list[Series]


@dataclass(frozen=True, eq=False)
class Line:
    """A centre-line: the cosine and sine of its heading, and its offsets from its first node."""

    length: Exact
    cos: Series
    sin: Series

    @cached_property
    def x(self) -> Series:
        return self.cos.integral()

    @cached_property
    def y(self) -> Series:
        return self.sin.integral()


def chord(first: Point, last: Point) -> list[Exact]:
    return [b - a for a, b in zip(first, last, strict=True)]


def norm(vector: Point) -> Exact:
    first, *others = [x for x in vector if x]
    return square_root(sum((x * x for x in others), first * first)) if others else abs(first)


def straight(first: Point, last: Point) -> Line:
    dx, dy, _ = run = chord(first, last)
    length = norm(run)
    return Line(length, polynomial(dx / length), polynomial(dy / length))


def arc(first: Point, last: Point, centre: Point, sweep: float, angles: Sequence[Exact]) -> Line:
    """Its sweep must be a multiple of 15 degrees, give or take one or two of one of `angles`."""
    (x0, y0, _), (x1, y1, _) = chord(centre, first), chord(centre, last)
    radius = norm((x0, y0))
    turn = ((x0 * x1 + y0 * y1) / radius**2, (x0 * y1 - y0 * x1) / radius**2)
    extras = [angle * times for angle, times in product(angles, (1, -1, 2, -2))]
    for extra in (constant(radius.algebra, 0), *extras):
        if (share := share_of_pi(sweep - extra.value)) is not None:
            angle = pi(radius.algebra) * share + extra
            if not any(a - b for a, b in zip(cos_sin(angle), turn, strict=True)):
                return Line(radius * angle, *waves(-y0 / radius, x0 / radius, radius.inverse()))
    raise NoClosedForm


@dataclass(frozen=True, eq=False)
class Beam:
    kind: Kind
    line: Line
    compliances: Sequence[Exact | None]
    loads: Sequence[tuple[str, Series]]  # each direction and intensity
    free_strains: Triple

    @cached_property
    def matrix(self) -> list[Triple]:
        """From an action about the first node to the section forces."""
        line = self.line
        x, y, cos, sin = line.x, line.y, line.cos, line.sin
        zero, one = (polynomial(constant(x.algebra, n)) for n in (0, 1))
        if self.kind == "plane":
            return [[cos, sin, zero], [sin, -cos, zero], [y, -x, one]]
        return [[x * sin - y * cos, cos, sin], [-one, zero, zero], [-y * sin - x * cos, sin, -cos]]

    @cached_property
    def load_action(self) -> Triple:
        action = [Series(self.line.length.algebra, {})] * 3
        for load in self.loads:
            action = [
                a - rate.integral() for a, rate in zip(action, self._rate(*load), strict=True)
            ]
        return action

    def section(self, which: int, action: Sequence[Exact], *, loaded: bool = True) -> Series:
        totals = [polynomial(own) for own in action]
        if loaded:
            totals = [a + b for a, b in zip(totals, self.load_action, strict=True)]
        first, second, third = (a * b for a, b in zip(self.matrix[which], totals, strict=True))
        return first + second + third

    def deformation(self, action: Sequence[Exact], *, loaded: bool) -> list[Exact]:
        """Conjugate to the unknowns."""
        rates = [Series(self.line.length.algebra, {})] * 3
        for which, compliance in enumerate(self.compliances):
            strain = self.free_strains[which] * int(loaded)
            if compliance:
                strain += self.section(which, action, loaded=loaded) * compliance
            rates = [r + m * strain for r, m in zip(rates, self.matrix[which], strict=True)]
        return [self.over_length(rate) for rate in rates]

    def over_length(self, integrand: Series) -> Exact:
        return integrand.integral().at(self.line.length)

    def _rate(self, direction: str, w: Series) -> Triple:
        line, zero = self.line, w * 0
        if direction == "z":
            return [w, line.y * w, -line.x * w]
        if direction in "xy":
            fx, fy = (w, zero) if direction == "x" else (zero, w)
        elif direction == "t":
            fx, fy = w * line.cos, w * line.sin
        else:
            fx, fy = -w * line.sin, w * line.cos
        return [fx, fy, line.x * fy - line.y * fx]
