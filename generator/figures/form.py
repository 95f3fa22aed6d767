"""What a drawing sees of a structure. Most students in a class share it, whatever their values."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from generator.mechanics.structure import (
    Gap,
    Kind,
    Member,
    MemberType,
    Restraint,
    Structure,
    Vector,
)

DIGITS = 12  # of a length, as a share of the structure's size


class _Member(NamedTuple):
    name: str
    type: MemberType
    nodes: tuple[str, ...]
    EA: int | None
    EI: int | None
    GJ: int | None
    hinged: tuple[str, ...]
    centre: Vector | None
    linear: bool
    gap: Gap | None


@lru_cache(maxsize=32)
def form_of(structure: Structure) -> Structure:
    """Unloaded and of unit size, with ranks for stiffnesses. Equal forms are one object."""
    size, members = structure.size, structure.members.values()
    ranks = (_ranks([getattr(m, key) for m in members]) for key in ("EA", "EI", "GJ"))
    return _form(
        structure.kind,
        tuple([(name, _scaled(point, size)) for name, point in structure.nodes.items()]),
        tuple(
            _Member(m.name, m.type, m.nodes, ea, ei, gj, m.hinged, centre, not m.strain, _gap(m))
            for m, ea, ei, gj in zip(members, *ranks, strict=True)
            for centre in [m.centre and _scaled(m.centre, size)]
        ),
        symbolic(structure.restraints),
    )


def symbolic(restraints: Iterable[Restraint]) -> tuple[Restraint, ...]:
    """Without the sizes of their springs and gaps."""
    return tuple(
        Restraint(r.node, r.freedom, r.stiffness and 1.0, _gap(r)) if r.stiffness or r.gap else r
        for r in restraints
    )


def rounded(value: float, digits: int = DIGITS) -> float:
    """Never −0, which is equal to 0 as a cache's key but has another angle."""
    steps = 10.0**digits
    return round(value * steps) / steps  # quicker than rounding in decimal


def _scaled(point: Vector, size: float) -> Vector:
    return rounded(point[0] / size), rounded(point[1] / size), rounded(point[2] / size)


def _gap(part: Member | Restraint) -> Gap | None:
    return part.gap and Gap(float(bool(part.gap.width)), part.gap.sense)


def _ranks(values: list[float | None]) -> list[int | None]:
    """From 1 for the least. Values that differ only by round-off share a rank."""
    ranks: dict[float | None, int] = {}
    rank, last = 0, 0.0
    for value in sorted({value for value in values if value}):
        rank += value - last > 1e-9 * value
        ranks[value], last = rank, value
    return [ranks.get(value) for value in values]


@lru_cache(maxsize=256)
def _form(
    kind: Kind,
    nodes: tuple[tuple[str, Vector], ...],
    members: tuple[_Member, ...],
    restraints: tuple[Restraint, ...],
) -> Structure:
    built = {
        m.name: Member(
            *(m.name, m.type, m.nodes, m.EA, m.EI),
            GJ=m.GJ,
            hinged=m.hinged,
            centre=m.centre,
            strain=None if m.linear else abs,
            gap=m.gap,
        )
        for m in members
    }
    return Structure(kind, dict(nodes), built, restraints)
