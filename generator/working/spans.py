"""How position is measured along each beam: from the end that makes the simpler free body."""

from __future__ import annotations

import math
from dataclasses import dataclass

from generator.mechanics.structure import Axis, LineLoad, NodeLoad
from generator.working.page import Page, remembered
from generator.working.pen import Pen
from generator.working.resultants import bodies_on
from notation.dimensions import LENGTH
from notation.symbols import upright

_MOST_WEIGHED = 30  # in a frame with more beams, the smaller side is taken


@dataclass(frozen=True)
class Span:
    """`variable` runs from 0 at `origin` to `extent`: a length as printed, or an arc's angle."""

    member: str
    axis: Axis
    origin: str
    backwards: bool
    variable: str
    extent: float

    @property
    def is_arc(self) -> bool:
        return bool(self.axis.curvature)

    def s_at(self, position: float) -> float:
        share = position / self.extent
        return self.axis.length * (1 - share if self.backwards else share)

    def position_at(self, s: float) -> float:
        share = s / self.axis.length
        return self.extent * (1 - share if self.backwards else share)

    def written(self, position: float, pen: Pen) -> str:
        return pen.angle(position) if self.is_arc else pen.number(position)

    def heading(self, pen: Pen) -> str:
        """AB (x from A, 0 to 3)"""
        reach = rf"0 \le {self.variable} \le {self.written(self.extent, pen)}"
        return rf"{upright(self.member)}\ ({reach} \text{{ from }} {upright(self.origin)})"


@remembered
def span_of(page: Page, member: str) -> Span:
    if page.kin:
        return span_of(page.kin, member)
    axis, ends = page.structure.axes[member], page.structure.members[member].nodes
    origin = min(ends, key=lambda node: _effort(page, node, member))
    names = {*page.case.question.params, *page.case.layout.lets}
    if axis.curvature:
        variable, extent = r"\phi" if "theta" in names else r"\theta", axis.length * axis.curvature
        turns = extent / math.pi * 12
        extent = round(turns) * math.pi / 12 if abs(turns - round(turns)) < 1e-9 else extent
    else:
        axes = (page.structure.axes[name] for name in page.analysis.model.beams)
        level = all(abs(math.sin(own.heading)) < 1e-9 and not own.curvature for own in axes)
        variable = "x" if level and "x" not in names else "s"
        extent = page.pen.own(axis.length, LENGTH)
    return Span(member, axis, origin, origin != ends[0], variable, extent)


def _effort(page: Page, node: str, member: str) -> float:
    """A force that has to be found first costs more than a load does."""
    bodies, structure = bodies_on(page), page.structure
    sites = bodies.side(node, member)
    if len(bodies.beams) > _MOST_WEIGHED:
        return len(sites)
    screw = bodies.section("moment", member, 0.43 * structure.axes[member].length)[1]
    forces = bodies.coefficients(sites, screw)
    if structure.kind == "grid":
        forces = {**forces, **bodies.coefficients(sites, bodies.section("torque", member, 0)[1])}
    sought = sum(force not in bodies.given for force in forces)
    places = set(sites)
    loads = sum(
        ((w.node, "") if isinstance(w, NodeLoad) else ("", w.member)) in places
        for w in structure.loads
        if isinstance(w, NodeLoad | LineLoad)
    )
    return 4 * bool(sought) + 1.5 * sought + 0.5 * len(forces) + loads + 0.01 * len(sites)
