"""The compatibility equations and their solution, with gaps and non-linear bars."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.polynomial import polynomial

from generator.mechanics.structure import Array, LineLoad, NodeLoad
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.bars import bars_of, member_table
from generator.working.drafts import Draft, capital, say, step
from generator.working.integrals import gaps_of
from generator.working.naming import dimension_of, words_for
from generator.working.page import ACTUAL, Page
from generator.working.pen import IMPLIES, added, bracketed, product
from generator.working.statics import stated, values_of
from generator.working.stiffness import common_to, strain_under
from generator.working.work import work_of
from notation.dimensions import MOMENT
from notation.errors import UnitloadError
from notation.symbols import upright

SOLVED = "redundants"
MOST_EQUATIONS = 6
_MOST_DEGREE = 7


def unknown(page: Page, index: int) -> str:
    return "X" if len(page.redundants) == 1 else f"X_{{{index + 1}}}"


def superposition(page: Page, letter: str) -> str:
    """F_0 + X F_1"""
    count = len(page.unit_cases)
    if count > 3:
        return rf"{letter}_{{0}} + \sum X_{{i}} {letter}_{{i}}"
    terms = [f"{unknown(page, n)} {letter}_{{{n + 1}}}" for n in range(count)]
    return added([f"{letter}_{{0}}", *terms])


def show_compatibility(page: Page, method: Method | None) -> list[Draft]:
    redundants = page.redundants
    nonlinear = bool(page.analysis.model.laws)
    blocks = [_principle(page, method), *_assumptions(page)]
    if len(redundants) > MOST_EQUATIONS:
        blocks.append(say(f"Solving these {len(redundants)} equations together gives"))
        blocks += values_of(page, page.actual, redundants)
    else:
        blocks += _nonlinear(page) if nonlinear else _linear(page)
    for redundant in page.solution.redundants:
        page.first_time((ACTUAL, redundant))
    return step("Compatibility", 2.5, blocks) + step("Check the gaps", 1, _gap_checks(page))


def _principle(page: Page, method: Method | None) -> Block:
    model, single = page.analysis.model, len(page.unit_cases) == 1
    own, terms = ("X", "f_{11} X") if single else ("X_{i}", r"\sum_{j} f_{ij} X_{j}")
    index = "1" if single else "i"
    fit = rf"\sum F_{{{index}}}\,e" if model.laws else rf"\Delta_{{{index}}} + {terms}"
    if method not in ("castigliano", "complementary-energy", "strain-energy"):
        return say(f"The real structure fits together where it was released, so ${fit} = 0$.")
    plain = method != "complementary-energy" and is_plainly_elastic(page)
    letter = "U" if plain else "C"
    name = "By the theorem of least work" if plain else "The complementary energy is stationary"
    return say(rf"{name}: $\partial {letter}/\partial {own} = {fit} = 0$.")


def is_plainly_elastic(page: Page) -> bool:
    """Whether strain energy and complementary energy are one and the same."""
    model = page.analysis.model
    loads = (isinstance(load, NodeLoad | LineLoad) for load in page.structure.loads)
    return all(loads) and not model.laws and not model.gaps


def _open_releases(page: Page) -> list[int]:
    gaps, redundants = gaps_of(page), page.redundants
    opened = [gaps[column] for column in page.solution.fit.open_gaps]
    return [n for n, redundant in enumerate(redundants) if redundant in opened]


def _assumptions(page: Page) -> Iterator[Block]:
    for column, force in gaps_of(page).items():
        place = f"in {force.member}" if force.member else f"at {force.node}"
        if column in page.solution.fit.open_gaps:
            yield say(f"Suppose that the gap {place} stays open, so ${page.symbol(force)} = 0$.")
        else:
            yield say(f"Suppose that the gap {place} closes: its play $g$ is counted in the sums.")


def _equations(page: Page) -> tuple[Array, Array]:
    """f and Δ in the units of the working, without the travel of open gaps that are released."""
    solution, pen = page.solution, page.pen
    sizes = np.array([pen.unit(dimension_of(q)).scale for q in page.redundants])
    mismatch = solution.mismatch @ page.shares
    columns = {force: column for column, force in gaps_of(page).items()}
    for n in _open_releases(page):
        mismatch[n] -= solution.fit.travel[columns[page.redundants[n]]]
    work = pen.unit(MOMENT).scale
    matrix = page.shares.T @ solution.flexibility @ page.shares * np.outer(sizes, sizes) / work
    # Each root is what that flexibility's would be if nothing in it cancelled.
    cases = np.abs(np.column_stack([case.state.forces for case in page.unit_cases]))
    roots = np.sqrt(solution.model.flexibility.diagonal() @ cases**2 / work) * sizes
    matrix[np.abs(matrix) < 1e-11 * np.outer(roots, roots)] = 0
    mismatch = mismatch * sizes / work
    model = solution.model
    softest = (model.flexibility.diagonal() * model.equilibrium.column_scale**2).max()
    reach = roots @ np.abs(_values(page)) + model.load_size * np.sqrt(softest / work)
    mismatch[np.abs(mismatch) < 1e-11 * roots * reach] = 0
    return matrix, mismatch


def _values(page: Page) -> Array:
    return np.array([page.force(redundant, page.actual) for redundant in page.redundants])


def _results(page: Page, indices: list[int]) -> str:
    redundants = page.redundants
    results = (f"{unknown(page, n)} = {stated(page, page.actual, redundants[n])}" for n in indices)
    return r", \quad ".join(results)


def _linear(page: Page) -> Iterator[Block]:
    pen, equations = page.pen, _equations(page)
    diagonal = equations[0].diagonal()
    common = common_to(page, [float(diagonal[diagonal > 1e-9 * diagonal.max()].min(initial=1))])
    matrix, mismatch = (own / common.size for own in equations)
    closed = [n for n in range(len(mismatch)) if n not in _open_releases(page)]
    if closed and (factor := common.stiffness or common.power.replace("-", "")):
        yield say(f"Multiplying through by ${factor}$:")
    for row in closed:
        terms = [(matrix[row, n], unknown(page, n)) for n in closed]
        left = pen.linear([(mismatch[row], ""), *terms])
        tail = IMPLIES + _results(page, closed) if len(closed) == 1 else ""
        yield Equation(f"{left} = 0{tail}")
    if len(closed) > 1:
        own, values = matrix[np.ix_(closed, closed)], _values(page)[closed]
        sizes = np.abs(np.linalg.pinv(own)) @ np.abs(own) @ np.abs(values)
        page.watch([float(sizes.max())], float(np.abs(values).max()))
        yield Equation(rf"\Rightarrow\; {_results(page, closed)}")


def _nonlinear(page: Page) -> Iterator[Block]:
    cases = page.unit_cases
    closed = [n for n in range(len(cases)) if n not in _open_releases(page)]
    yield say(f"Each extension $e$ follows from the bar's force, $F = {superposition(page, 'F')}$.")
    if len(cases) == 1 and closed and (series := _as_polynomial(page)):
        yield from _in_full(page)
        yield Equation(f"{page.pen.polynomial(series, 'X')} = 0")
    if not closed:
        return
    yield say("Solving by iteration:")
    yield Equation(_results(page, closed))
    yield say("As a check, the extensions under these forces fit together.")
    yield from member_table(page, [page.actual, *cases], [(page.actual, cases[n]) for n in closed])
    for work in (work_of(page, page.actual, cases[n]) for n in closed):
        if len(work.items) > 1:
            yield Equation(work.formula, (work.values(), "0"))


def _in_full(page: Page) -> Iterator[Block]:
    """The one equation, bar by bar, when a few bars are all that it has."""
    (case,), pen = page.unit_cases, page.pen
    bars = [bar for bar in bars_of(page) if case.state.value(bar.force)]
    if len(bars) > MOST_EQUATIONS or len(work_of(page, page.actual, case).items) > 1:
        return
    terms = []
    for bar in bars:
        first, unit = (page.force(bar.force, own) for own in (page.primary, case))
        force = pen.linear([(first, ""), (unit, "X")])
        strain = strain_under(page, bar.name, force if force == "X" else bracketed(force))
        whole = strain if bar.stiffness else bracketed(strain)
        terms.append(product(pen.number(unit), pen.number(bar.length), whole))
    yield Equation(f"{added(terms)} = 0")


def _as_polynomial(page: Page) -> list[float]:
    """The one equation in powers of X, scaled so that X has a coefficient of 1, if it is such."""
    solution, model = page.solution, page.analysis.model
    case, value = solution.unit_cases[0].forces, float(solution.fit.values[0])
    reach = 2 * max(abs(value), float(np.abs(solution.primary.forces).max()))
    shares = np.cos(np.linspace(0, np.pi, 2 * _MOST_DEGREE))
    states = (solution.primary.forces + share * reach * case for share in shares)
    try:
        misses = np.array([case @ (model.deformations(f) + solution.fit.travel) for f in states])
    except UnitloadError:  # the law has no value so far from the answer
        return []
    series, size = polynomial.polyfit(shares, misses, _MOST_DEGREE), np.abs(misses).max()
    if not size or np.abs(polynomial.polyval(shares, series) - misses).max() > 1e-10 * size:
        return []
    own = page.pen.own(reach, dimension_of(solution.redundants[0]))
    powers = [float(c) / own**n if abs(c) > 1e-9 * size else 0.0 for n, c in enumerate(series)]
    return [coefficient / (powers[1] or 1) for coefficient in powers]


def _gap_checks(page: Page) -> Iterator[Block]:
    solution, pen, gaps = page.solution, page.pen, page.analysis.model.gaps
    for column, force in gaps_of(page).items():
        words, dimension = words_for(page.structure, force), MOMENT / dimension_of(force)
        if column not in solution.fit.open_gaps:
            value = stated(page, page.actual, force)
            yield say(
                f"{capital(words)}, ${value}$, is of the sense that can be borne, as supposed."
            )
            continue
        travel = gaps[column].sense * float(solution.fit.travel[column])
        sides = [pen.amount(travel, dimension)]
        if force in solution.redundants and not page.analysis.model.laws:
            row, (matrix, mismatch) = solution.redundants.index(force), _equations(page)
            pairs = zip(matrix[row].tolist(), _values(page).tolist(), strict=True)
            terms = [product(pen.number(f), pen.number(x)) for f, x in pairs if f and x]
            total = added([pen.number(mismatch[row]), *terms][: MOST_EQUATIONS + 1])
            if terms and len(terms) <= MOST_EQUATIONS:
                sides.insert(0, f"-{bracketed(total)}" if gaps[column].sense > 0 else total)
        yield Equation(
            rf"\text{{Play taken up at }} {upright(force.member or force.node)}", tuple(sides)
        )
        width = pen.amount(gaps[column].width, dimension)
        yield say(f"This is no more than the ${width}$ available, so the gap does stay open.")
