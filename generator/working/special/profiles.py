"""Loads and shapes along a level beam, as short sums in one coordinate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from generator.mechanics.structure import Array, LineLoad, Member, Structure, Thermal
from generator.questions.case import Case
from generator.working.curves import Curve, Wave
from generator.working.drafts import CannotApply
from generator.working.naming import is_level
from generator.working.page import Page
from notation.dimensions import LENGTH
from notation.errors import UnitloadError
from notation.expressions import Binary, Call, Expression, Name, Number, Unary, walk

SHARES: Array = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2  # where a length is sampled
_MOST_DEGREE = 7
_EXACT = 1e-10


def beams_in_order(structure: Structure) -> list[Member]:
    """From left to right, where they make one level beam."""
    members = list(structure.members.values())
    if structure.kind != "plane" or not is_level(structure):
        raise CannotApply
    members.sort(key=lambda member: min(structure.nodes[node][0] for node in member.nodes))
    ends = [ends_of(structure, member) for member in members]
    joined = all(a[1] == b[0] for a, b in pairwise(ends))
    if not joined or any(member.type != "beam" for member in members):
        raise CannotApply
    return members


def ends_of(structure: Structure, member: Member) -> list[str]:
    """Left, then right."""
    return sorted(member.nodes, key=lambda node: structure.nodes[node][0])


def run_of(structure: Structure, member: Member) -> int:
    """1 if it runs to the right, or else -1."""
    return 1 if ends_of(structure, member)[0] == member.nodes[0] else -1


def upward_load(structure: Structure, member: Member) -> Array:
    """At the `SHARES` of its length, in SI."""
    length, total = structure.axes[member.name].length, 0 * SHARES
    for load in structure.loads_on(member.name):
        if isinstance(load, LineLoad):
            share = {"y": 1, "n": run_of(structure, member)}.get(load.direction, 0)
            total = total + share * load.profile.at(length * SHARES, length)
    return total


def free_curvature(structure: Structure, member: Member) -> Array:
    """Likewise, from differences in temperature. Sagging is positive."""
    length, total = structure.axes[member.name].length, 0 * SHARES
    for load in structure.loads_on(member.name):
        if isinstance(load, Thermal) and load.effect == "gradient":
            total = total + load.alpha * load.profile.at(length * SHARES, length)
    return total * run_of(structure, member)


def load_rates(page: Page, member: str) -> list[float]:
    """Of the sines and cosines in a beam's loads, per unit of length as printed."""
    entries = [
        entry for entry in page.case.layout.plans[page.stage].loads if entry.member == member
    ]
    trees = [f.tree for entry in entries for formulas in entry.actions().values() for f in formulas]
    return rates_in(page, trees, "s")


def rates_in(page: Page, trees: Iterable[Expression], variable: str) -> list[float]:
    scale, rates = page.pen.unit(LENGTH).scale, []
    for call in (node for tree in trees for node in walk(tree)):
        if isinstance(call, Call) and call.function in ("sin", "cos"):
            start, end = (_at(page.case, call.arguments[0], variable, x) for x in (0.0, scale))
            rates += [abs(end - start)] * (end != start)
    return list({f"{rate:.10g}": rate for rate in rates}.values())


def curve_through(x: Array, samples: Array, rates: Sequence[float] = ()) -> Curve:
    """A polynomial, with sines and cosines at these rates (or their doubles) if it needs them."""
    size, reach = float(np.abs(samples).max()), float(np.abs(x).max())
    if not size:
        return Curve(())
    options = [(rates, degree) for degree in range(-1, 3) if rates]
    options += [([2 * rate for rate in rates], 0)] * bool(rates)
    for own, degree in (*options, *(((), n) for n in range(_MOST_DEGREE + 1))):
        waves = [Wave(n) for n in range(degree + 1)]
        waves += [Wave(0, function, rate) for rate in own for function in ("sin", "cos")]
        design = np.column_stack([wave.at(x) / reach**wave.degree for wave in waves])
        values = np.linalg.lstsq(design, samples, rcond=None)[0]
        if np.abs(design @ values - samples).max() <= _EXACT * size:
            kept = zip(waves, values.tolist(), strict=True)
            return Curve(tuple((w, v / reach**w.degree) for w, v in kept if abs(v) > 1e-8 * size))
    return Curve((), exact=False)


def with_number(node: Expression, variable: str, value: float) -> Expression:
    if node == Name(variable):
        return Number(value, repr(value))
    if isinstance(node, Unary):
        return Unary(node.operator, with_number(node.operand, variable, value))
    if isinstance(node, Binary):
        left, right = (with_number(side, variable, value) for side in (node.left, node.right))
        return Binary(node.operator, left, right)
    if isinstance(node, Call):
        return Call(node.function, tuple(with_number(a, variable, value) for a in node.arguments))
    return node


def _at(case: Case, node: Expression, variable: str, value: float) -> float:
    try:
        return case.evaluate(with_number(node, variable, value))
    except UnitloadError:
        return 0.0
