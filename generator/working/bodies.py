"""A structure taken apart into free bodies, and the unknown forces that act on each.

Beams that meet make one body, hinges and all. A closed loop of beams is cut at a member's end,
where the section forces join the unknowns. Each body is then a tree, so that any section of a
beam has two sides.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise

from generator.mechanics.equilibrium import Equilibrium
from generator.mechanics.quantities import REACTION_NAMES, Quantity
from generator.mechanics.structure import Structure, Vector
from generator.working import wrenches
from generator.working.naming import is_level
from generator.working.wrenches import Screw, Wrench

# (node, "") is a node, ("", member) is a beam, and (node, member) is that beam's very end.
Site = tuple[str, str]

COMPONENTS = {"plane": ("axial", "shear", "moment"), "grid": ("torque", "shear", "moment")}


@dataclass(frozen=True, eq=False)
class Bodies:
    """Lengths are in units of `scale`. `released` forces are given, not found by statics."""

    skeleton: Structure
    released: tuple[Quantity, ...]
    scale: float
    _sides: dict[Site, list[Site]] = field(default_factory=dict, repr=False)

    @cached_property
    def points(self) -> dict[str, Vector]:
        return {n: wrenches.scaled(p, 1 / self.scale) for n, p in self.skeleton.nodes.items()}

    @cached_property
    def beams(self) -> list[str]:
        return [member.name for member in self.skeleton.members.values() if member.type == "beam"]

    @cached_property
    def hinges(self) -> list[Quantity]:
        members = self.skeleton.members.values()
        return [self.at_end("moment", node, m.name) for m in members for node in m.hinged]

    @cached_property
    def given(self) -> frozenset[Quantity]:
        return frozenset((*self.released, *self.hinges))

    def at_end(self, name: str, node: str, member: str) -> Quantity:
        last = node == self.skeleton.members[member].nodes[1]
        return Quantity(name, node, member, self.skeleton.axes[member].length if last else 0.0)

    @cached_property
    def cuts(self) -> list[Site]:
        """A level beam is also parted at hinges and releases, to solve each span alone."""
        level = self.skeleton.kind == "plane" and is_level(self.skeleton)
        ends = [node for name in self.beams for node in self.skeleton.members[name].nodes]
        moments = [*self.hinges, *(q for q in self.released if q.name == "moment")]
        parted = {q.node: q.member for q in moments if level and ends.count(q.node) == 2}
        return list(dict.fromkeys([*self.loops, *parted.items()]))

    @cached_property
    def loops(self) -> list[Site]:
        """The ends at which loops are opened: for choice, those that have been released."""
        given = [(q.node, q.member) for q in (*self.given, *self.released)]
        ends = [(node, name) for name in self.beams for node in self.skeleton.members[name].nodes]
        group: dict[Site, Site] = {}

        def root(site: Site) -> Site:
            while site in group:
                site = group[site]
            return site

        cuts = []
        for node, name in sorted(ends, key=given.count):
            first, second = root((node, "")), root(("", name))
            if first == second:
                cuts.append((node, name))
            else:
                group[second] = first
        return cuts

    @cached_property
    def links(self) -> dict[Site, list[Site]]:
        links: dict[Site, list[Site]] = {(node, ""): [] for node in self.skeleton.nodes}
        for name in self.beams:
            links["", name] = [(node, name) for node in self.skeleton.members[name].nodes]
            for node, _ in links["", name]:
                links[node, name] = [("", name)]
                if (node, name) not in self.cuts:
                    links[node, name].append((node, ""))
                    links[node, ""].append((node, name))
        return links

    def reach(self, start: Site, barred: Site = ("", "")) -> list[Site]:
        found, seen = [start], {start, barred}
        for site in found:
            fresh = [other for other in self.links[site] if other not in seen]
            seen.update(fresh)
            found += fresh
        return found

    def side(self, node: str, member: str) -> list[Site]:
        """All that lies beyond this end of a beam."""
        if (node, member) not in self._sides:
            self._sides[node, member] = self.reach((node, member), ("", member))
        return self._sides[node, member]

    @cached_property
    def pieces(self) -> list[list[Site]]:
        """Each body of beams, and each pin joint."""
        pieces: list[list[Site]] = []
        seen: set[Site] = set()
        for node in self.skeleton.nodes:
            if (node, "") not in seen:
                pieces.append(self.reach((node, "")))
                seen.update(pieces[-1])
        return pieces

    @cached_property
    def unknowns(self) -> dict[Site, list[tuple[Quantity, Wrench]]]:
        """What a unit value of each reaction, tie force and cut force applies, and where."""
        found: dict[Site, list[tuple[Quantity, Wrench]]] = {site: [] for site in self.links}
        for site, quantity, wrench in self._actions():
            found[site].append((quantity, wrench))
        return found

    def coefficients(self, sites: Iterable[Site], screw: Screw) -> dict[Quantity, float]:
        """A force with both its ends in the body drops out."""
        totals: dict[Quantity, float] = {}
        for site in sites:
            for quantity, wrench in self.unknowns[site]:
                if share := wrenches.component(screw, wrench):
                    total = totals.get(quantity, 0.0) + share
                    totals[quantity] = total if abs(total) > 1e-9 * abs(share) else 0.0
        return {quantity: total for quantity, total in totals.items() if total}

    def section(self, name: str, member: str, s: float) -> tuple[Wrench, Screw]:
        axis = self.skeleton.axes[member]
        return wrenches.section_action(self.skeleton.kind, axis, s, name, self.scale)

    def _actions(self) -> Iterator[tuple[Site, Quantity, Wrench]]:
        for held in self.skeleton.restraints:
            wrench = wrenches.along_freedom(self.points[held.node], held.freedom)
            yield (held.node, ""), Quantity(REACTION_NAMES[held.freedom], held.node), wrench
        for tie in self.skeleton.members.values():
            for ends in pairwise(tie.nodes) if tie.type != "beam" else ():
                for near, far in (ends, ends[::-1]):
                    pull = wrenches.towards(self.points[near], self.points[far])
                    wrench = wrenches.force_at(self.points[near], pull)
                    yield (near, ""), Quantity("axial", member=tie.name), wrench
        for node, member in self.cuts:
            for name in COMPONENTS[self.skeleton.kind]:
                quantity = self.at_end(name, node, member)
                wrench = self.section(name, member, quantity.at)[0]
                before, after = ((node, ""), (node, member))[:: -1 if quantity.at else 1]
                yield before, quantity, wrench
                yield after, quantity, tuple(-value for value in wrench)


@lru_cache(maxsize=64)
def bodies_of(equilibrium: Equilibrium, released: tuple[Quantity, ...], scale: float) -> Bodies:
    return Bodies(equilibrium.skeleton, released, scale)
