"""Sparse Gaussian elimination of exact values, which can be replayed for any right-hand side."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Generic, TypeVar

from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact, constant

R = TypeVar("R", bound=Hashable)
Vector = dict[int, Exact]  # zeros are left out


def add_to(vector: dict[R, Exact], key: R, amount: Exact) -> None:
    if amount:
        vector[key] = vector[key] + amount if key in vector else amount
        if not vector[key]:
            del vector[key]


class Elimination(Generic[R]):
    """Each row maps columns to entries. An unknown that the rows leave free is taken as zero."""

    def __init__(self, rows: Mapping[R, Vector]) -> None:
        self._steps: list[tuple[R, R, Exact]] = []
        self._pivots: list[tuple[R, int, Exact, Vector]] = []
        pending = {name: {c: x for c, x in row.items() if x} for name, row in rows.items()}
        while pending := {name: row for name, row in pending.items() if row}:
            # The shortest row and its simplest entry: the method of joints, in effect.
            name = min(pending, key=lambda own: len(pending[own]))
            row = pending.pop(name)
            column = min(row, key=lambda own: row[own].size)
            inverse = row.pop(column).inverse()
            self._pivots.append((name, column, inverse, row))
            for other_name, other in pending.items():
                if column in other:
                    multiple = -other.pop(column) * inverse
                    self._steps.append((name, other_name, multiple))
                    for own, entry in row.items():
                        add_to(other, own, entry * multiple)

    def solve(self, right: Mapping[R, Exact]) -> Vector:
        sides = {name: side for name, side in right.items() if side}
        for source, target, multiple in self._steps:
            if source in sides:
                add_to(sides, target, sides[source] * multiple)
        if set(sides) - {name for name, *_ in self._pivots}:
            raise NoClosedForm
        return self._substituted(sides, {})

    def null_space(self, columns: list[int]) -> list[Vector]:
        fixed = {column for _, column, *_ in self._pivots}
        one = constant(self._pivots[0][2].algebra, 1)
        return [self._substituted({}, {column: one}) for column in columns if column not in fixed]

    def _substituted(self, sides: Mapping[R, Exact], found: Vector) -> Vector:
        for name, column, inverse, row in reversed(self._pivots):
            terms = [-entry * found[own] for own, entry in row.items() if own in found]
            terms += [sides[name]] if name in sides else []
            if terms:
                add_to(found, column, sum(terms[1:], terms[0]) * inverse)
        return found
