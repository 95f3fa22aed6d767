"""Finding the redundants that make the structure fit together."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from generator.mechanics.model import Model
from generator.mechanics.structure import Array, StructureError

MAX_GAPS = 8
_MAX_ITERATIONS = 200


@dataclass(frozen=True, eq=False)
class Fit:
    values: Array  # of the redundants
    travel: Array  # the free movement in each gap, by column
    open_gaps: tuple[int, ...] = ()


def fit(model: Model, primary: Array, cases: Array) -> Fit:
    """`cases` has a column of forces for each redundant; `primary` carries the loads."""
    for count in range(len(model.gaps) + 1):
        for open_gaps in combinations(model.gaps, count):
            found = _with_open_gaps(model, primary, cases, list(open_gaps))
            if found is not None and _respects_gaps(model, primary + cases @ found.values, found):
                return found
    if model.gaps:
        raise StructureError(
            "no state of the gaps can carry these loads, so the structure is a mechanism",
            "A `gap` takes only compression and a `slack` only tension: check their senses, "
            "and that something can strain once they close.",
        )
    raise StructureError(
        "the compatibility equations have no single solution",
        "Check that each `strain` rises with the force, and that no stiffness is extreme.",
    )


def _with_open_gaps(model: Model, primary: Array, cases: Array, opened: list[int]) -> Fit | None:
    """Newton's method. An open gap adds an unknown, its travel, and the equation force = 0."""
    count = cases.shape[1]
    travel = np.zeros(len(primary))
    for column, gap in model.gaps.items():
        travel[column] = 0 if column in opened else gap.sense * gap.width
    border = cases[opened]
    if opened and np.linalg.matrix_rank(border, tol=1e-9) < len(opened):
        return None
    if model.gaps and _is_locked(model, cases, opened):
        return None
    unknowns = np.zeros(count + len(opened))
    if not count:
        return Fit(unknowns, travel)

    def residual(trial: Array) -> Array:
        forces = primary + cases @ trial[:count]
        mismatch = cases.T @ (model.deformations(forces) + travel) + border.T @ trial[count:]
        return np.concatenate([mismatch, forces[opened]])

    for iteration in range(_MAX_ITERATIONS):
        forces = primary + cases @ unknowns[:count]
        matrix = np.zeros((len(unknowns), len(unknowns)))
        matrix[:count, :count] = cases.T @ _tangent(model, forces) @ cases
        matrix[count:, :count], matrix[:count, count:] = border, border.T
        try:
            step = np.linalg.solve(matrix, -residual(unknowns))
        except np.linalg.LinAlgError:
            return None
        change = np.abs(cases @ step[:count]).max()
        settled = not model.laws or change <= 1e-12 * np.abs(forces).max()
        # The complementary energy is convex, so its slope along the step shows an overshoot.
        while not settled and (iteration or not opened):
            before, after = (
                residual(x)[:count] @ step[:count] for x in (unknowns, unknowns + step)
            )
            if after <= abs(before) / 2 or np.abs(step).max() < 1e-14 * np.abs(forces).max():
                break
            step /= 2
        unknowns += step
        if settled:
            travel[opened] = unknowns[count:]
            return Fit(unknowns[:count], travel, tuple(opened))
    return None


def _is_locked(model: Model, cases: Array, opened: list[int]) -> bool:
    """Whether closing the other gaps leaves a self-stress that strains nothing."""
    scale = model.equilibrium.column_scale
    basis = np.linalg.qr(cases / scale[:, None])[0]
    if opened:
        basis = basis @ np.linalg.svd(basis[opened])[2][len(opened) :].T
    flexibility = model.flexibility * np.outer(scale, scale)
    softest = flexibility.diagonal().max() or 1.0
    flexibility[list(model.laws), list(model.laws)] = softest
    return bool((np.linalg.eigvalsh(basis.T @ flexibility @ basis) < 1e-13 * softest).any())


def _tangent(model: Model, forces: Array) -> Array:
    if not model.laws:
        return model.flexibility
    matrix = model.flexibility.copy()
    nudge = 1e-6 * (np.abs(forces).max() or 1e6)
    for column, law in model.laws.items():
        force = float(forces[column])
        matrix[column, column] = (law(force + nudge) - law(force - nudge)) / (2 * nudge)
    return matrix


def _respects_gaps(model: Model, forces: Array, found: Fit) -> bool:
    noise = 1e-9 * np.abs(forces).max(initial=0)
    return all(
        gap.sense * found.travel[column] <= gap.width * (1 + 1e-9)
        if column in found.open_gaps
        else gap.sense * forces[column] >= -noise
        for column, gap in model.gaps.items()
    )
