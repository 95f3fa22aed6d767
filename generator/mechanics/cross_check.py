"""Check the force method's answers against the stiffness solver."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import Solution
from generator.mechanics.stiffness.solver import Owner, Result, elements_of, solve
from generator.mechanics.structure import TRANSLATIONS, StructureError

TOLERANCE = 1e-6  # of the value
FLOOR = 1e-8  # of the largest value of its kind

# What is compared, the two values, and the size of such things in this structure.
Comparison = tuple[object, float, float, float]


class SolversDisagree(StructureError):
    pass


def cross_check(analysis: Analysis) -> None:
    """Compare every movement of a node and everything that has been asked of the analysis."""
    asked = [q for q in analysis.values if _is_checked(analysis, q)]
    if not asked:
        return
    try:
        comparisons = list(_comparisons(analysis, asked))
    except np.linalg.LinAlgError as error:
        raise _disagreement("the stiffness matrix is singular") from error
    for what, first, second, scale in comparisons:
        if not abs(first - second) <= TOLERANCE * abs(first) + FLOOR * scale:
            raise _disagreement(
                f"{what} is {first:.9g} by the force method and {second:.9g} by stiffness (SI)"
            )


def _is_checked(analysis: Analysis, quantity: Quantity) -> bool:
    if quantity.name == "energy":
        return not analysis.model.laws
    located = quantity.name in kinds.PEAKS + kinds.POSITIONS
    return quantity.is_force or quantity.is_movement or located


def _disagreement(detail: str) -> SolversDisagree:
    return SolversDisagree(
        f"the two solvers disagree, so no key was made: {detail}",
        "Look for a structure that is nearly a mechanism, or for an extreme stiffness "
        "(leave a stiffness out to make a member rigid).",
    )


def _comparisons(analysis: Analysis, asked: list[Quantity]) -> Iterator[Comparison]:
    solution, size = analysis.solution, analysis.structure.size
    equilibrium = solution.model.equilibrium
    result, travels = _second_result(solution)
    force, length = _sizes(solution, result)
    for owner, first, second in travels:
        yield f"the travel in the gap of {owner}", first, second, length
    for row, n in equilibrium.rows.items():
        if row in result.movements:
            scale = length * 100 / (1 if row[1] in TRANSLATIONS else size)
            yield row, float(solution.displacements[n]), result.movements[row], scale

    @cache
    def moment(member: str, at: float) -> float:
        return result.value(Quantity("moment", member=member, at=at))

    for quantity in asked:
        value = analysis.values[quantity]
        if quantity.is_force:
            weight = np.abs(equilibrium.functional(quantity)) @ equilibrium.column_scale
            yield quantity, value, result.value(quantity), force * max(float(weight), 1)
        elif quantity.is_movement:
            turning = quantity.name not in ("ux", "uy", "uz", "extension")
            yield quantity, value, result.value(quantity), length / (size if turning else 1)
        elif quantity.name == "energy":
            yield quantity, value, result.value(quantity), force * length
        else:
            yield from _section_comparisons(analysis, moment, quantity, force * size)


def _sizes(solution: Solution, result: Result) -> tuple[float, float]:
    """A typical force and movement, which are not zero just because everything cancels.

    They come from the loads and the second solver, so a wild first answer cannot excuse itself.
    """
    model, scale, size = (
        solution.model,
        solution.model.equilibrium.column_scale,
        solution.structure.size,
    )
    moved = (
        abs(u) * (1 if row[1] in TRANSLATIONS else size) for row, u in result.movements.items()
    )
    length = max(*moved, np.abs(model.free_deformation * scale).max())
    held = np.abs(np.concatenate(list(result.forces.values()))).max() / max(size, 1)
    force = max(model.load_size, min(held, np.abs(solution.actual.forces / scale).max()))
    flexibilities = model.flexibility.diagonal() * scale**2
    softest = flexibilities.max()
    length = max(length, 1e-3 * force * softest)
    # Where nothing is stressed, round-off is set by the stiffest member.
    stiffest = flexibilities[flexibilities > 1e-9 * softest].min(initial=softest or 1e-12)
    return float(force or length / stiffest), float(length)


def _second_result(solution: Solution) -> tuple[Result, list[tuple[Owner, float, float]]]:
    """Solve the linear structure that the first solver says it has become.

    A non-linear bar takes its secant stiffness, and an open gap is taken out. If the two solvers
    then agree, the bars obey their laws and the gaps' travels are as claimed.
    """
    model, elements = solution.model, elements_of(solution.structure)
    owners: dict[int, Owner] = {column: tie.name for column, tie in model.ties.items()}
    owners |= {column: row for row, column in model.equilibrium.restraint_columns.items()}
    for column, law in model.laws.items():
        force = float(solution.actual.forces[column]) or 1e-3 * model.load_size or 1.0
        secant = np.array([[law(force) / force]])
        elements[owners[column]] = replace(elements[owners[column]], flexibility=secant)
    opened = {column: elements.pop(owners[column]) for column in solution.fit.open_gaps}
    for column, gap in model.gaps.items():
        if element := elements.get(owners[column]):
            elements[owners[column]] = replace(element, free=element.free + gap.sense * gap.width)
    result = solve(solution.structure, elements)
    travel = solution.fit.travel
    return result, [(owners[c], travel[c], result.stretch(e)[0]) for c, e in opened.items()]


def _section_comparisons(
    analysis: Analysis, moment: Callable[[str, float], float], quantity: Quantity, scale: float
) -> Iterator[Comparison]:
    """The moment there is the same, and the second solver finds none beyond a peak."""
    section, extreme = analysis.section(quantity), quantity.name.partition("_")[0]
    yield quantity, section.moment, moment(section.member, section.at), scale
    if extreme == "zero":
        return
    moments = [section.moment]
    for member in [quantity.member] if quantity.member else analysis.model.beams:
        length = analysis.structure.axes[member].length
        near = [section.at - length / 1000, section.at + length / 1000] * (member == section.member)
        points = [at for at in near if 0 < at < length] + [length * n / 4 for n in range(5)]
        moments += [moment(member, at) for at in points]
    if extreme == "largest":
        yield quantity, abs(section.moment), max(map(abs, moments)), scale
    else:
        yield quantity, section.moment, (max if extreme == "max" else min)(moments), scale
