"""Tables of numbers, with the units in the headings and the sums at the foot."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from generator.render.document import Line, Maths, Table
from generator.working.pen import Pen
from notation.dimensions import LENGTH, Dimension

MOST_ROWS = 30


@dataclass(frozen=True)
class Column:
    """`values` are in the units of the working. None leaves a cell blank."""

    heading: str
    dimension: Dimension
    values: Sequence[float | None]
    summed: bool = False

    @property
    def total(self) -> float:
        values = [value for value in self.values if value]
        total = sum(values)
        return total if abs(total) > 1e-10 * sum(map(abs, values)) else 0.0


def table_of(pen: Pen, title: str, names: Sequence[str], columns: Sequence[Column]) -> Table:
    """Past `MOST_ROWS`, the rows that add least share one row, which has only their sums."""
    sums = [column for column in columns if column.summed]
    order = sorted(range(len(names)), key=lambda n: -sum(abs(c.values[n] or 0) for c in sums))
    count = len(names) if len(names) <= MOST_ROWS else MOST_ROWS - 6
    kept, others = sorted(order[:count]), order[count:]
    header: list[Line] = [(title,)]
    rows: list[list[Line]] = [[(names[n],)] for n in kept]
    rows += [[(f"{len(others)} others",)]] * bool(others)
    footer: list[Line] = [(Maths(r"\sum"),)]
    for column in columns:
        unit, scale = _unit(pen, column)
        header.append((Maths(column.heading), *((" (", Maths(unit), ")") if unit else ())))
        rest = sum(column.values[n] or 0 for n in others) if column.summed else None
        for row, value in zip(rows, [*(column.values[n] for n in kept), rest], strict=False):
            row.append(("",) if value is None else (Maths(pen.number(value / scale)),))
        footer.append((Maths(pen.number(column.total / scale)),) if column.summed else ("",))
    align = "l" + "r" * len(columns)
    return Table(tuple(header), tuple(map(tuple, rows)), align, tuple(footer) if sums else ())


def _unit(pen: Pen, column: Column) -> tuple[str, float]:
    """One that keeps the numbers short, and its size in the units of the working."""
    own = pen.unit(column.dimension)
    largest = max((abs(value) for value in column.values if value), default=1.0)
    if 0.05 <= largest < 1e6:
        return own.latex, 1.0
    movement = pen.units.movement
    if column.dimension == LENGTH and 0.005 < largest * own.scale / movement.scale < 1e3:
        return movement.latex, movement.scale / own.scale
    exponent = 3 * math.floor(math.log10(largest * 2) / 3)
    return rf"10^{{{exponent}}}" + rf"\,{own.latex}" * bool(own.latex), 10.0**exponent
