"""The answers of a careful person who writes every intermediate value to a few figures."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.model import State
from generator.mechanics.peaks import locate
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import Solution
from generator.mechanics.structure import Array

FIGURES = 4


def written(values: Array) -> Array:
    sizes = np.abs(values)
    steps = 10.0 ** (np.floor(np.log10(np.where(sizes > 0, sizes, 1)) + 1e-9) - FIGURES + 1)
    # The nudge sends exact halves the same way on every machine.
    return np.asarray(np.round(values / steps * (1 + 1e-10)) * steps)


def solved_by_hand(solution: Solution) -> Solution:
    values = solution.fit.values
    if not len(values):
        return solution
    if not (solution.model.gaps or solution.model.laws):
        values = np.linalg.lstsq(*_equations(solution), rcond=None)[0] / _sizes(solution)
    values = written(values)
    cases = solution.release.unit_cases[:, : len(values)]
    actual = State(solution.model, solution.primary.forces + cases @ values, loaded=True)
    return replace(solution, fit=replace(solution.fit, values=values), actual=actual)


def _sizes(solution: Solution) -> Array:
    return np.asarray(np.sqrt(solution.flexibility.diagonal()))


def _equations(solution: Solution) -> tuple[Array, Array]:
    sizes = _sizes(solution)
    return written(solution.flexibility) / np.outer(sizes, sizes), -written(
        solution.mismatch
    ) / sizes


def value_by_hand(analysis: Analysis, rounded: Solution, quantity: Quantity) -> float:
    """`rounded` is `solved_by_hand` of the analysis's solution."""
    exact = analysis.value(quantity)
    if exact and quantity.is_force:
        shares = np.array([case.value(quantity) for case in rounded.unit_cases])
        terms = np.append(written(shares) * rounded.fit.values, rounded.primary.value(quantity))
    elif exact and quantity.is_movement:
        works = rounded.unit_load(quantity).forces * rounded.deformations
        equilibrium = rounded.model.equilibrium
        starts = [columns.start for columns in equilibrium.member_columns.values()]
        terms = np.add.reduceat(works, [*starts, *equilibrium.restraint_columns.values()])
    elif exact and quantity.name in kinds.PEAKS and rounded.redundants:
        moment = locate(rounded.actual, quantity).moment
        terms = np.array([abs(moment) if quantity.name == "largest_moment" else moment])
    else:
        terms = np.array([exact])
    return float(written(written(terms).sum(keepdims=True))[0])
