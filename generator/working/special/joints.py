"""A truss in terms of the movements of its joints, in the units of the working."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from generator.mechanics.equilibrium import Row
from generator.mechanics.quantities import REACTION_NAMES, Quantity
from generator.mechanics.structure import TRANSLATIONS, Member, Settlement
from generator.working.drafts import CannotApply
from generator.working.page import Page, remembered
from generator.working.special.equations import Term, collected
from notation.dimensions import FORCE, LENGTH, LINE_LOAD


@dataclass(frozen=True)
class Mirror:
    """`images` takes each joint to its reflection, and `twins` each bar."""

    axis: str
    images: dict[str, str]
    twins: dict[str, str]


@dataclass(frozen=True, eq=False)
class Joints:
    page: Page

    @cached_property
    def bars(self) -> dict[str, Member]:
        return dict(self.page.structure.members)

    @cached_property
    def rows(self) -> dict[Row, int]:
        return self.page.analysis.model.equilibrium.rows

    @cached_property
    def held(self) -> dict[Row, float]:
        """The stiffness of each restraint, which is infinite for a rigid one."""
        pen, restraints = self.page.pen, self.page.structure.restraints
        return {
            (r.node, r.freedom): pen.own(r.stiffness or math.inf, LINE_LOAD) for r in restraints
        }

    @cached_property
    def free(self) -> list[Row]:
        return [row for row in self.rows if self.held.get(row) != math.inf]

    @cached_property
    def _symbols(self) -> dict[Row, str]:
        return {row: self.page.symbol(Quantity(f"u{row[1]}", row[0])) for row in self.rows}

    def symbol(self, row: Row) -> str:
        return self._symbols[row]

    def reaction(self, row: Row) -> Quantity:
        return Quantity(REACTION_NAMES[row[1]], row[0])

    def settlement(self, row: Row) -> float:
        loads = (w for w in self.page.structure.loads if isinstance(w, Settlement))
        return self.page.pen.own(sum(w.value for w in loads if (w.node, w.freedom) == row), LENGTH)

    def load(self, row: Row) -> float:
        return self.page.pen.own(float(self.page.analysis.model.loads[self.rows[row]]), FORCE)

    def movement(self, row: Row) -> Term:
        return (1.0, self.symbol(row)) if row in self.free else (self.settlement(row), "")

    def pull(self, bar: str, row: Row) -> float:
        """What a unit tension applies to a joint."""
        share = float(
            self.page.analysis.model.equilibrium.matrix[self.rows[row], self._column(bar)]
        )
        return share if abs(share) > 1e-12 else 0.0

    def extension(self, bar: str) -> list[Term]:
        rows = (row for row in self.rows if row[0] in self.bars[bar].nodes)
        return self.combined((-self.pull(bar, row), row) for row in rows)

    def combined(self, shares: Iterable[tuple[float, Row]]) -> list[Term]:
        moves = ((share, self.movement(row)) for share, row in shares)
        return [(share * size, name) for share, (size, name) in moves if share * size]

    def stiffness(self, bar: str) -> float:
        column = self._column(bar)
        flexibility = float(self.page.analysis.model.flexibility[column, column])
        return self.page.pen.own(1 / flexibility, LINE_LOAD) if flexibility else math.inf

    def free_extension(self, bar: str) -> float:
        own = self.page.analysis.model.free_deformation[self._column(bar)]
        return self.page.pen.own(float(own), LENGTH)

    @cached_property
    def mirror(self) -> Mirror | None:
        """A line or plane about which the truss, its supports and its loads are all symmetric."""
        return next(filter(None, map(self._mirror_in, TRANSLATIONS)), None)

    @cached_property
    def by_symmetry(self) -> dict[str, Term]:
        """The movements that follow from others."""
        found: dict[str, Term] = {}
        for row in self.free if self.mirror else ():
            image, sign = self._image(row, self.mirror)
            if self.rows[image] < self.rows[row] or (image == row and sign < 0):
                found[self.symbol(row)] = (0.0, "") if image == row else (sign, self.symbol(image))
        return found

    def reduced(self, terms: Iterable[Term]) -> list[Term]:
        """In the independent movements alone, and in their order."""
        pairs = ((value, self.by_symmetry.get(name, (1.0, name))) for value, name in terms)
        order = [*self._symbols.values(), ""]
        own = collected((value * sign, name) for value, (sign, name) in pairs)
        return sorted(own, key=lambda term: order.index(term[1]))

    def original(self, bar: str) -> str:
        """Of a bar and its reflection, the one that is worked out."""
        twin = self.mirror.twins[bar] if self.mirror else bar
        return min(bar, twin, key=list(self.bars).index)

    def _column(self, bar: str) -> int:
        return int(self.page.analysis.model.equilibrium.member_columns[bar].start)

    def _image(self, row: Row, mirror: Mirror | None) -> tuple[Row, float]:
        if mirror is None:
            return row, 1.0
        return (mirror.images[row[0]], row[1]), -1.0 if row[1] == mirror.axis else 1.0

    def _mirror_in(self, axis: str) -> Mirror | None:
        structure, n = self.page.structure, TRANSLATIONS.index(axis)
        low, *_, high = sorted(point[n] for point in structure.nodes.values())
        images = {}
        for name, point in structure.nodes.items():
            image = (*point[:n], low + high - point[n], *point[n + 1 :])
            images[name] = min(structure.nodes, key=lambda o: math.dist(structure.nodes[o], image))
            if (
                low == high
                or math.dist(structure.nodes[images[name]], image) > 1e-9 * structure.size
            ):
                return None
        routes = {
            own: name for name, bar in self.bars.items() for own in (bar.nodes, bar.nodes[::-1])
        }
        twins = {
            n: routes.get(tuple(map(images.__getitem__, b.nodes)), "") for n, b in self.bars.items()
        }
        mirror = Mirror(axis, images, twins)
        return mirror if set(twins.values()) == set(twins) and self._is_alike(mirror) else None

    def _is_alike(self, mirror: Mirror) -> bool:
        pairs = [
            (own(bar), own(twin))
            for bar, twin in mirror.twins.items()
            for own in (self.stiffness, self.free_extension)
        ]
        for row in self.rows:
            image, sign = self._image(row, mirror)
            pairs.append((self.held.get(row, 0.0), self.held.get(image, 0.0)))
            pairs += [(own(row), sign * own(image)) for own in (self.load, self.settlement)]
        return all(math.isclose(a, b, rel_tol=1e-9) for a, b in pairs)


@remembered
def joints_of(page: Page) -> Joints:
    model = page.analysis.model
    turning = any(freedom not in TRANSLATIONS for _, freedom in model.equilibrium.rows)
    if model.beams or model.gaps or model.laws or turning or page.solution.release.idle:
        raise CannotApply
    return Joints(page)
