"""A level beam's elastic line: one expression for the moment, integrated over each uniform length.

Everything is in the units of the working. x runs from one end, and v is upwards.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from generator.mechanics.quantities import REACTION_NAMES, Quantity
from generator.mechanics.structure import Array, Member, NodeLoad, Restraint, Settlement, Structure
from generator.working.curves import Wave
from generator.working.drafts import CannotApply
from generator.working.page import Page
from generator.working.special import profiles
from generator.working.special.equations import Condition, Side, System, solved
from generator.working.special.macaulay import Piece, from_rest, merged, patch, slope_of, terms_at
from notation.dimensions import FLEXURAL_STIFFNESS, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER
from notation.symbols import upright

MOST_LENGTHS = 5
MOST_PIECES = 14


@dataclass(frozen=True, eq=False)
class Length:
    """Between changes of stiffness and hinges. `lines` are EIv″, EIv′ and EIv."""

    members: tuple[Member, ...]
    nodes: tuple[str, ...]
    rigidity: float  # 1 where it is rigid
    lines: tuple[list[Piece], list[Piece], list[Piece]]

    @property
    def is_rigid(self) -> bool:
        return not self.members[0].EI


@dataclass(frozen=True, eq=False)
class ElasticLine:
    """Where `symbolic`, the reactions are unknowns, to be found along with the constants."""

    page: Page
    symbolic: bool

    @cached_property
    def sense(self) -> int:
        """-1 when x runs leftwards, from the end opposite a wall, whose reactions then drop out."""
        structure = self.page.structure
        beams = profiles.beams_in_order(structure)
        left, right = (profiles.ends_of(structure, beams[end])[end] for end in (0, -1))
        walls = {r.node for r in structure.restraints if r.freedom == "rotation"}
        return -1 if left in walls and right not in walls else 1

    @cached_property
    def members(self) -> list[Member]:
        members = profiles.beams_in_order(self.page.structure)[:: self.sense]
        if any(member.GA for member in members) or self.page.analysis.model.gaps:
            raise CannotApply
        return members

    @cached_property
    def places(self) -> dict[str, float]:
        """Each node's x, in order."""
        structure = self.page.structure
        ends = [profiles.ends_of(structure, member)[:: self.sense] for member in self.members]
        origin = structure.nodes[ends[0][0]][0]
        nodes = (ends[0][0], *(last for _, last in ends))
        return {n: self.page.pen.own(abs(structure.nodes[n][0] - origin), LENGTH) for n in nodes}

    @cached_property
    def end(self) -> float:
        return max(self.places.values())

    @cached_property
    def supports(self) -> dict[Quantity, Restraint]:
        held = [r for r in self.page.structure.restraints if r.freedom != "x"]
        held.sort(key=lambda r: self.places[r.node])
        return {Quantity(REACTION_NAMES[r.freedom], r.node): r for r in held}

    @cached_property
    def moment(self) -> list[Piece]:
        """Sagging. It includes what acts at the far end, so that beyond it the moment is zero."""
        page, pieces = self.page, []
        for reaction, held in self.supports.items():
            pieces.append(self._action(held.node, held.freedom, *self._reaction(reaction)))
        for load in page.structure.loads:
            if isinstance(load, NodeLoad) and load.freedom != "x":
                size = page.pen.own(load.value, FORCE if load.freedom == "y" else MOMENT)
                pieces.append(self._action(load.node, load.freedom, size, ""))
        loads = self._along(profiles.upward_load, page.pen.own(1, LINE_LOAD))
        pieces = merged(pieces + from_rest(from_rest(loads)))
        if sum(piece.start < self.end for piece in pieces) > MOST_PIECES:
            raise CannotApply
        return pieces

    @cached_property
    def free_curvature(self) -> list[Piece]:
        return self._along(profiles.free_curvature, self.page.pen.unit(LENGTH).scale)

    @cached_property
    def lengths(self) -> list[Length]:
        nodes = list(self.places)
        breaks = [
            n
            for n, (a, b) in enumerate(pairwise(self.members), 1)
            if a.EI != b.EI or nodes[n] in a.hinged + b.hinged
        ]
        if len(breaks) >= MOST_LENGTHS:
            raise CannotApply
        reaches = enumerate(pairwise([0, *breaks, len(self.members)]))
        return [self._length(n, self.members[a:b], nodes[a : b + 1]) for n, (a, b) in reaches]

    @cached_property
    def system(self) -> System:
        names = [self.page.symbol(reaction) for reaction in self.supports if self.symbolic]
        names += [constant(n) for n in range(2 * len(self.lengths))]
        conditions = [*(self._statics() if self.symbolic else ()), *self._held(), *self._joins()]
        return solved(conditions, names)

    def length_at(self, node: str, member: str = "") -> Length:
        """At a hinge, that of the member which is named, or else of the one that is not hinged."""
        options = [(m, own) for own in self.lengths for m in own.members if node in m.nodes]
        return max(options, key=lambda pair: (pair[0].name == member, node not in pair[0].hinged))[
            1
        ]

    def moment_in(self, member: Member) -> list[Piece]:
        """What makes up the moment along one member."""
        start = min(self.places[node] for node in member.nodes)
        return [piece for piece in self.moment if piece.start <= start]

    def _reaction(self, reaction: Quantity) -> tuple[float, str]:
        page = self.page
        return (
            (1.0, page.symbol(reaction))
            if self.symbolic
            else (page.force(reaction, page.actual), "")
        )

    def _action(self, node: str, freedom: str, size: float, unknown: str) -> Piece:
        if freedom == "y":
            return Piece(self.places[node], Wave(1), size, unknown)
        return Piece(self.places[node], Wave(0), -self.sense * size, unknown)

    def _along(self, sampled: Callable[[Structure, Member], Array], scale: float) -> list[Piece]:
        pieces: list[Piece] = []
        for member in self.members:
            first, last = (self.places[node] for node in member.nodes)
            start, samples = min(first, last), sampled(self.page.structure, member) * scale
            if samples.any():
                x = first - start + (last - first) * profiles.SHARES
                curve = profiles.curve_through(
                    x, samples, profiles.load_rates(self.page, member.name)
                )
                pieces += patch(curve, start, max(first, last))
        pieces = merged(pieces)
        if any(piece.wave.function and 0 < piece.start < self.end for piece in pieces):
            raise CannotApply
        return [piece for piece in pieces if piece.start < self.end]

    def _length(self, number: int, members: list[Member], nodes: list[str]) -> Length:
        stiffness = members[0].EI
        rigidity = self.page.pen.own(stiffness, FLEXURAL_STIFFNESS) if stiffness else 1.0
        thermal = [Piece(p.start, p.wave, p.size * rigidity) for p in self.free_curvature]
        pieces = merged(thermal + (self.moment if stiffness else []))
        lines = [[piece for piece in pieces if piece.start < self.places[nodes[-1]]]]
        for n in (2 * number, 2 * number + 1):
            lines.append([*(p.integral() for p in lines[-1]), Piece(0.0, Wave(), 1.0, constant(n))])
        return Length(tuple(members), tuple(nodes), rigidity, (lines[0], lines[1], lines[2]))

    def _label(self, node: str, condition: str) -> str:
        x = self.page.pen.number(self.places[node])
        return rf"\text{{At }} {upright(node)}\ (x = {x}),\ {condition}"

    def _statics(self) -> Iterator[Condition]:
        last = list(self.places)[-1]
        yield Condition(r"\sum F_y", Side(terms_at(slope_of(self.moment), self.end)))
        yield Condition(rf"\sum M_{{{upright(last)}}}", Side(terms_at(self.moment, self.end)))
        hinges = {node: member for member in self.members for node in member.hinged}
        for node, member in hinges.items():
            if any((r.node, r.freedom) == (node, "rotation") for r in self.supports.values()):
                raise CannotApply
            if 0 < (x := self.places[node]) < self.end:
                terms = terms_at(self.moment_in(member), x)
                yield Condition(self._label(node, r"\text{hinge}"), Side(terms))

    def _held(self) -> Iterator[Condition]:
        pen, loads = self.page.pen, self.page.structure.loads
        for reaction, held in self.supports.items():
            turns, length = held.freedom == "rotation", self.length_at(held.node)
            movement, force, sense = (NUMBER, MOMENT, self.sense) if turns else (LENGTH, FORCE, 1)
            settled = (w for w in loads if isinstance(w, Settlement) and w.node == held.node)
            moves = [
                (sense * pen.own(w.value, movement), "")
                for w in settled
                if w.freedom == held.freedom
            ]
            if held.stiffness:
                size, name = self._reaction(reaction)
                moves.append((-sense * size / pen.own(held.stiffness, force / movement), name))
            terms = terms_at(length.lines[1 if turns else 2], self.places[held.node])
            words = "spring" if held.stiffness else "rotation" if turns else "settlement"
            label = rf"\text{{{words}}}" if moves else "v' = 0" if turns else "v = 0"
            left = Side(terms, length.rigidity if moves else 1.0)
            yield Condition(self._label(held.node, label), left, Side(moves))

    def _joins(self) -> Iterator[Condition]:
        for first, second in pairwise(self.lengths):
            node, same = second.nodes[0], first.rigidity == second.rigidity
            hinged = node in first.members[-1].hinged + second.members[0].hinged
            for line, words in ((1, "same slope"), (2, "same deflection"))[hinged:]:
                left, right = (
                    Side(
                        terms_at(own.lines[line], self.places[node]), 1.0 if same else own.rigidity
                    )
                    for own in (first, second)
                )
                yield Condition(self._label(node, rf"\text{{{words}}}"), left, right)


def constant(number: int) -> str:
    return f"C_{{{number + 1}}}"
