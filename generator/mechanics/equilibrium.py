"""The equilibrium matrix and its rank: `matrix @ forces + loads = 0`.

There is a row for each way that a node can move and one for each hinge. There is a column for
each bar, spring, cable and restraint, and three for each beam. It depends on geometry alone.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from generator.mechanics.beams import section_matrix, transport
from generator.mechanics.quantities import REACTIONS, SECTION_FORCES, Quantity
from generator.mechanics.structure import (
    FREEDOMS,
    TRANSLATIONS,
    Array,
    Kind,
    Member,
    MemberType,
    Restraint,
    Structure,
    StructureError,
    Vector,
)

RANK_TOLERANCE = 1e-9
ROUND_OFF = 1e-12

Row = tuple[str, str]  # a node and a freedom, or a node and "hinge MEMBER"


def hinge_row(node: str, member: str) -> Row:
    return node, f"hinge {member}"


@dataclass(frozen=True, eq=False)
class Equilibrium:
    skeleton: Structure
    rows: dict[Row, int]
    member_columns: dict[str, slice]
    restraint_columns: dict[Row, int]
    matrix: Array
    row_scale: Array  # 1 for a force and the structure's size for a moment
    column_scale: Array

    @cached_property
    def _decomposition(self) -> tuple[Array, Array, Array]:
        return np.linalg.svd(self.matrix * self.column_scale / self.row_scale[:, None])

    @cached_property
    def rank(self) -> int:
        return int((self._decomposition[1] > RANK_TOLERANCE).sum())

    @property
    def redundants(self) -> int:
        return len(self.column_scale) - self.rank

    @property
    def mechanisms(self) -> int:
        return len(self.rows) - self.rank

    @cached_property
    def self_stresses(self) -> Array:
        """A column for each way that the structure can be stressed with no load."""
        return self._decomposition[2][self.rank :].T * self.column_scale[:, None]

    @cached_property
    def inverse(self) -> Array:
        """`inverse @ loads` is one set of forces that balances the loads."""
        left, values, right = self._decomposition
        scaled = right[: self.rank].T / values[: self.rank] @ left[:, : self.rank].T
        return -scaled * self.column_scale[:, None] / self.row_scale

    @cached_property
    def mechanism_shapes(self) -> list[dict[Row, float]]:
        """Each has a largest movement of +1, and is as local as the others allow."""
        shapes = self._decomposition[0][:, self.rank :].T.copy()
        moving = np.array([freedom in TRANSLATIONS for _, freedom in self.rows])
        for n, shape in enumerate(shapes):
            pivot = _first_largest(shape, moving)
            shape /= shape[pivot]
            others = np.arange(len(shapes)) != n
            shapes[others] -= np.outer(shapes[others, pivot], shape)
        shapes = np.array([shape / shape[_first_largest(shape, moving)] for shape in shapes])
        return [
            {r: shape[i] / self.row_scale[i] for r, i in self.rows.items() if abs(shape[i]) > 1e-8}
            for shape in shapes
        ]

    def refuse_mechanism(self) -> None:
        if not self.mechanisms:
            return
        rows = [row for shape in self.mechanism_shapes for row in shape]
        sliding = {node for node, freedom in rows if freedom in TRANSLATIONS}
        loose = sliding or {node for node, _ in rows}
        names = ", ".join(node for node in self.skeleton.nodes if node in loose)
        raise StructureError(
            f"the structure is a mechanism: {names} can {'move' if sliding else 'turn'} "
            "without straining any member",
            "Add a support or a member that holds it, even if the loads do not push that way.",
        )

    def functional(self, quantity: Quantity) -> Array:
        """The row that takes the forces to a reaction or section force, member loads apart."""
        row = np.zeros(len(self.column_scale))
        if quantity.name in REACTIONS:
            column = self.restraint_columns.get((quantity.node, REACTIONS[quantity.name]))
            if column is not None:
                row[column] = 1
        elif self.skeleton.members[quantity.member].type == "beam":
            axis = self.skeleton.axes[quantity.member]
            matrix = section_matrix(self.skeleton.kind, axis, quantity.at)
            row[self.member_columns[quantity.member]] = matrix[SECTION_FORCES[quantity.name]]
        elif quantity.name == "axial":
            row[self.member_columns[quantity.member]] = 1
        return row

    def cleaned(self, forces: Array, noise: float = 0.0) -> Array:
        """One set of forces, or a column for each of several, with round-off made zero."""
        sizes = np.abs(forces.T / self.column_scale).T
        floor = ROUND_OFF * np.maximum(sizes.max(axis=0, initial=0), noise)
        return np.where(sizes > floor, forces, 0.0)


def _first_largest(shape: Array, preferred: Array) -> int:
    sizes = np.abs(shape)
    if (sizes * preferred).max() > 1e-8:
        sizes = sizes * preferred
    return int(np.argmax(sizes > sizes.max() * (1 - 1e-9)))


def equilibrium_of(structure: Structure) -> Equilibrium:
    """Variants and altered models that share their geometry share this too."""
    return _assemble(
        structure.kind,
        tuple(structure.nodes.items()),
        tuple((m.name, m.type, m.nodes, m.hinged, m.centre) for m in structure.members.values()),
        tuple((r.node, r.freedom) for r in structure.restraints),
    )


@lru_cache(maxsize=48)
def _assemble(
    kind: Kind,
    nodes: tuple[tuple[str, Vector], ...],
    outlines: tuple[tuple[str, MemberType, tuple[str, ...], tuple[str, ...], Vector | None], ...],
    held: tuple[Row, ...],
) -> Equilibrium:
    members = {o[0]: Member(*o[:3], hinged=o[3], centre=o[4]) for o in outlines}
    skeleton = Structure(kind, dict(nodes), members, tuple(Restraint(*row) for row in held))
    rows = {row: n for n, row in enumerate(_rows(skeleton))}
    freedoms: list[str] = []
    member_columns = {}
    for member in members.values():
        own = FREEDOMS[kind] if member.type == "beam" else ("x",)
        member_columns[member.name] = slice(len(freedoms), len(freedoms) + len(own))
        freedoms += own
    restraint_columns = {row: len(freedoms) + n for n, row in enumerate(held)}
    freedoms += [freedom for _, freedom in held]

    matrix = np.zeros((len(rows), len(freedoms)))
    for member in members.values():
        actions = _beam_actions if member.type == "beam" else _tie_actions
        for row, entry in actions(skeleton, member):
            if row in rows:
                matrix[rows[row], member_columns[member.name]] += entry
    for row, column in restraint_columns.items():
        matrix[rows[row], column] = 1
    scales = (
        np.array([1.0 if freedom in TRANSLATIONS else skeleton.size for freedom in line])
        for line in ([freedom for _, freedom in rows], freedoms)
    )
    return Equilibrium(skeleton, rows, member_columns, restraint_columns, matrix, *scales)


def _rows(structure: Structure) -> list[Row]:
    beams = [member for member in structure.members.values() if member.type == "beam"]
    # A hinge in a grid still passes torque, so its node still turns.
    turning = {n for b in beams for n in b.nodes if n not in b.hinged or structure.kind == "grid"}
    held = {(restraint.node, restraint.freedom) for restraint in structure.restraints}
    return [
        (node, freedom)
        for node in structure.nodes
        for freedom in FREEDOMS[structure.kind]
        if freedom in TRANSLATIONS or node in turning or (node, freedom) in held
    ] + [hinge_row(node, beam.name) for beam in beams for node in beam.hinged]


def _tie_actions(structure: Structure, member: Member) -> list[tuple[Row, Array]]:
    actions = []
    for first, second in pairwise(member.nodes):
        chord = np.subtract(structure.nodes[second], structure.nodes[first])
        for freedom, cosine in zip(TRANSLATIONS, chord / np.linalg.norm(chord), strict=True):
            actions += [((first, freedom), cosine), ((second, freedom), -cosine)]
    return actions


def _beam_actions(structure: Structure, member: Member) -> list[tuple[Row, Array]]:
    first, freedoms = member.nodes[0], FREEDOMS[structure.kind]
    at_first = section_matrix(structure.kind, structure.axes[member.name], 0.0)[2]
    return [
        *zip([(first, freedom) for freedom in freedoms], np.eye(3), strict=True),
        (hinge_row(first, member.name), at_first),
        *far_end_actions(structure, member),
    ]


def far_end_actions(structure: Structure, member: Member) -> list[tuple[Row, Array]]:
    """What an action about a beam's first node puts into the rows of its last."""
    kind, axis, last = structure.kind, structure.axes[member.name], member.nodes[1]
    return [
        *zip([(last, freedom) for freedom in FREEDOMS[kind]], -transport(kind, axis), strict=True),
        (hinge_row(last, member.name), -section_matrix(kind, axis, axis.length)[2]),
    ]
