r"""Recomputes a variant's printed working from its printed numbers.

    audit = check(variant, explain(variant, pictures=False))
    assert not audit.faults and audit.counts["equations"] > 0

To be read, an equation is a chain `a = b = c`. Several may share a line, parted by `\quad` or
`\Rightarrow`, after a label that ends in `{:}`. `symbol = number` gives the symbol its value; a
chain that ends in `= 0` is tested with the values that come next. Sides in x, s or θ are compared
as functions. A table's headings are formulas in its other columns, with any unit in a second piece
of maths. Sides that are general formulas are passed over; a side made of numbers must be readable.
"""

import re
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise

import numpy as np

from generator.render.document import Equation, Maths, Table
from tests.working.printed import Reader, Rounded, Unreadable, name_of, tokens_of, value_of

_POSITIONS = Rounded(np.array([0.3, 1.7, 9.0, 700.0]))
_VARIABLES = dict.fromkeys(("x", "s", r"\theta", r"\phi"), _POSITIONS)
_PARTING = re.compile(r",?\s*\\q?quad\s*(?:\\Rightarrow(?:\\;)?)?|\\Rightarrow(?:\\;)?")
_NUMERIC = re.compile(r"[\d\s.+\-(){}^/]|\\(?:t?frac|times|left|right|,|sqrt|pi)")


@dataclass
class Audit:
    """`counts` has equations, integrals, solutions, integrands, cells, sums, links and keys."""

    units: object
    counts: Counter = field(default_factory=Counter)
    faults: list = field(default_factory=list)
    symbols: dict = field(default_factory=dict)
    functions: dict = field(default_factory=dict)  # by the beam's label
    last: list = field(default_factory=list)  # the values of the latest chain

    def read(self, latex, symbols):
        def size(unit):
            return unit.scale / self.units.consistent(unit.dimension).scale

        try:
            return value_of(latex, symbols, size)
        except Unreadable:
            if isinstance(latex, str) and latex.strip() and not _NUMERIC.sub("", latex):
                self.faults.append(f"cannot read {latex}")
            return None

    def compare(self, first, second, kind, place):
        self.counts[kind] += 1
        if not first.agrees(second):
            self.faults.append(f"{first.value} is not {second.value} in {place}")

    def step(self, step):
        for table in (block for block in step.blocks if isinstance(block, Table)):
            self.table(table)
        equations = (block for block in step.blocks if isinstance(block, Equation))
        chains = [chain for equation in equations for chain in _chains(equation)]
        for n, (label, sides) in enumerate(chains):
            if sides[-1] == "0" and not name_of(sides[0]):
                coming = {}
                for _, later in reversed(chains[n + 1 :]):
                    coming |= self.definitions(later)
                self.chain(sides, self.symbols | coming, "solutions")
            else:
                fresh = self.definitions(sides)
                older = {name: value for name, value in self.symbols.items() if name not in fresh}
                self.chain(
                    sides, older | (_VARIABLES if label else _VARIABLES | older), "equations"
                )
                if not label.startswith(r"\mathrm"):  # that one holds for its own beam alone
                    self.symbols |= {name: fresh[name] for name in fresh.keys() - {"M", "S"}}
                for beam in label.removesuffix(r"\text{, each}").split(r",\ "):
                    self.along_beam(beam.partition("\\ ")[0], sides)

    def definitions(self, sides):
        value = self.read(sides[-1], {})
        return {name: value for name in map(name_of, sides[:-1]) if name and value}

    def chain(self, sides, symbols, kind):
        known = [(s, v) for s in sides if (v := self.read(s, {} if name_of(s) else symbols))]
        for (side, first), (_, second) in pairwise(known):
            self.compare(first, second, "integrals" if r"\int" in side else kind, " = ".join(sides))
        if known:
            self.last = [value for _, value in known]

    def along_beam(self, beam, sides):
        """The factors of an integrand must be functions that were printed for that beam."""
        if beam and name_of(sides[0]) and (function := self.read(sides[-1], _VARIABLES)):
            self.functions.setdefault(beam, []).append(function)
        elif beam in self.functions and r"\int_" in sides[0]:
            reader = Reader(sides[0][sides[0].index(r"\int_") :], {}, None)
            reader.at = reader.tokens.index("(") if "(" in reader.tokens else 0
            while reader.peek() == "(":
                if factor := self.read(reader.group("(", ")"), _VARIABLES):
                    printed = self.functions[beam]
                    nearest = next((f for f in printed if f.agrees(factor)), printed[-1])
                    self.compare(factor, nearest, "integrands", sides[0])

    def table(self, table):
        heads = [
            [piece.latex for piece in cell if isinstance(piece, Maths)] for cell in table.header
        ]
        rows = [list(map(self.cell, row, heads)) for row in table.rows]
        names = [name_of(head[0]) if head else None for head in heads]
        for row, printed in zip(rows, table.rows, strict=True):
            own = {name: value for name, value in zip(names, row, strict=True) if name and value}
            for head, name, value in zip(heads, names, row, strict=True):
                if value and head and not name and (worked := self.read(head[0], own)):
                    self.compare(worked, value, "cells", f"{head[0]} for {printed[0]}")
            self.link(printed[0], own)
        for n, total in enumerate(map(self.cell, table.footer, heads)):
            if total:
                column = sum((row[n] for row in rows if row[n]), Rounded(0.0))
                self.compare(column, total, "sums", f"the sum of {heads[n][0]}")
                self.symbols[r"\sum" + "".join(tokens_of(heads[n][0]))] = total

    def cell(self, cell, head):
        if len(cell) != 1 or not isinstance(cell[0], Maths):
            return None
        value = self.read(cell[0].latex, {})
        unit = (
            self.read(rf"1\,{head[1]}" if head[1][0] == "\\" else head[1], {}) if head[1:] else None
        )
        return value * Rounded(unit.value) if value and unit else value

    def link(self, bar, forces):
        """A bar's force in a table is the one that the joints gave."""
        for name, value in forces.items():
            case = re.fullmatch(r"F_\{(\d+)\}", name)
            key = case and rf"F_{{\mathrm{{{bar[0]}}},{case[1]}}}"
            if key in self.symbols:
                self.compare(self.symbols.pop(key), value, "links", f"{name} of {bar[0]}")

    def key(self, answer):
        """The last value is the key, and the printed sum before it is within tolerance too."""
        unit = answer.part.unit
        size = unit.scale / self.units.consistent(unit.dimension).scale
        if not self.last:
            self.faults.append(f"part {answer.part.id} prints no value")
            return
        self.compare(self.last[-1], Rounded(float(answer.value) * size), "keys", answer.part.id)
        low, high = (float(edge) * size for edge in answer.accepted)
        if answer.value and not all(low <= own.value <= high for own in self.last):
            self.faults.append(f"part {answer.part.id} does not reach its key: {self.last}")


def check(variant, working):
    audit = Audit(variant.case.layout.units)
    for answer, steps in zip(variant.answers, working, strict=True):
        audit.last, part = [], answer.part
        derived = steps[len(part.steps_before) :] if not part.steps else ()
        others = [step for step in derived if step.title.startswith("Alternative")]
        main = derived[: len(derived) - len(others) - len(part.steps_after)]
        for step in main:
            before = dict(audit.symbols)
            audit.step(step)
            if step.title == "Solve":  # the param keeps its own value in later parts
                audit.symbols = before
        if main and isinstance(answer.value, Decimal):
            audit.key(answer)
        for step in others:
            audit.step(step)
    return audit


def _chains(equation):
    label, _, text = " = ".join((equation.left, *equation.sides)).rpartition("{:}")
    for statement in _PARTING.split(text):
        if len(sides := [side.strip() for side in statement.split(" = ")]) > 1:
            yield label, sides
