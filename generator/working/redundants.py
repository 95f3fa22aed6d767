"""Redundant structures by the force method: release, flexibilities and compatibility."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import combinations_with_replacement

import numpy as np

from generator import figures
from generator.mechanics.quantities import Quantity
from generator.questions.methods import Method
from generator.render.document import Block, Equation, Figure
from generator.working.bars import Pair, free_extensions, member_table
from generator.working.compatibility import MOST_EQUATIONS, SOLVED, show_compatibility, unknown
from generator.working.drafts import Draft, listed, say, step
from generator.working.fields import function_table, show_fields
from generator.working.naming import words_for
from generator.working.page import RELEASE, LoadCase, Page
from generator.working.pen import added
from generator.working.resultants import bodies_on
from generator.working.statics import idle_note, show_forces
from generator.working.stiffness import show_laws, show_stiffnesses
from generator.working.work import Work, real_needs, unit_case_blocks, virtual_needs, work_of
from notation.dimensions import MOMENT

_MOST_IN_FULL = 3  # redundants whose unit cases and coefficients are all written out
_MOST_INTEGRALS = 26


def show_redundants(page: Page, method: Method | None = None) -> list[Draft]:
    """All the way to the value of every redundant."""
    count = len(page.redundants)
    if not count or not page.first_time(SOLVED):
        return []
    is_new = page.first_time(RELEASE)
    blocks = [*(_release(page) if is_new else _as_before(page)), *_released_figure(page)]
    drafts = step("Redundants" if count > 1 else "Redundant", 1.5 if is_new else 0.5, blocks)
    if count <= MOST_EQUATIONS:
        drafts += _under_the_loads(page)
    for case in page.unit_cases if count <= _MOST_IN_FULL else ():
        statics = unit_case_blocks(page, case, *virtual_needs(page, page.unit_cases))
        if statics or is_new:
            title = f"Unit value of redundant {case.label}" if count > 1 else "Unit redundant"
            drafts += step(title, 1.5 if count == 1 else 1, [*_unit_case(page, case), *statics])
    return drafts + _coefficients(page) + show_compatibility(page, method)


def _release(page: Page) -> Iterator[Block]:
    redundants = page.solution.redundants
    yield from _degree(page)
    yield from idle_note(page)
    if page.redundants == redundants:
        yield say(f"Release {_unknowns(page)}. What is left is statically determinate.")
    else:
        yield say(f"Release {_symbols(page, redundants)}, to leave it statically determinate.")
        yield _by_symmetry(page)


def _symbols(page: Page, forces: Iterable[Quantity]) -> str:
    return listed([f"${page.symbol(force)}$" for force in forces])


def _unknowns(page: Page) -> str:
    if len(page.redundants) > MOST_EQUATIONS:
        return _symbols(page, page.redundants)
    return "; ".join(
        f"${unknown(page, n)} = {page.symbol(force)}$, {words_for(page.structure, force)}"
        for n, force in enumerate(page.redundants)
    )


def _by_symmetry(page: Page) -> Block:
    reduction, count = page.reduction, len(page.redundants)
    facts = [
        f"${page.symbol(twin)} = {'-' * (sign < 0)}{page.symbol(leader)}$"
        for twin, (leader, sign) in reduction.twins.items()
    ]
    if vanishing := reduction.vanishing:
        facts.insert(0, f"{_symbols(page, vanishing)} {'are' if vanishing[1:] else 'is'} zero")
    forces = "antisymmetric" if reduction.is_antisymmetric else "symmetric too"
    return say(
        f"The structure is symmetric about its {reduction.line} centre line and the forces on it "
        f"are {forces}, so {listed(facts)}. That leaves {count} unknown{'s' * (count > 1)}: "
        f"{_unknowns(page)}."
    )


def _as_before(page: Page) -> Iterator[Block]:
    where = page.where(RELEASE)
    yield say(
        f"Release the structure as {'in ' * (where != 'above')}{where}, and reuse its statics."
    )


def _released_figure(page: Page) -> list[Figure]:
    names = {
        force: page.pen.linear((share, unknown(page, n)) for n, share in enumerate(row))
        if row.any()
        else ""
        for force, row in zip(page.solution.redundants, page.shares, strict=True)
    }
    draw = partial(figures.released_figure, page.case, page.stage, names)
    few = len(names) <= MOST_EQUATIONS
    return page.figure(RELEASE, draw, "The released structure") if few else []


def _degree(page: Page) -> Iterator[Block]:
    structure, degree = page.structure, page.analysis.model.equilibrium.redundants
    bodies, each = bodies_on(page), 3 if structure.kind == "space" else 2
    pins = sum(len(piece) == 1 for piece in bodies.pieces)
    rigid = len(bodies.pieces) - pins - len(bodies.cuts) + len(bodies.loops)
    forces = [
        (len(page.analysis.model.ties), 1, "member force"),
        (len(structure.restraints), 1, "reaction"),
        (len(bodies.loops), 3, "closed loop"),
    ]
    equations = [(rigid, 3, "rigid body" if pins or rigid > 1 else ""), (pins, each, "pin joint")]
    hinges = sum(n * k for n, k, _ in forces) - sum(n * k for n, k, _ in equations) - degree
    equations.append((hinges, 1, "moment release" if hinges != len(bodies.hinges) else "hinge"))
    unknowns = [_counted(n, k, noun, "forces in") for n, k, noun in forces if n]
    known = [
        _counted(n, k, noun, "for") if k > 1 else f"1 for {_each_of(n, noun)}"
        for n, k, noun in equations
        if n > 0
    ]
    terms = [
        "-" * (side * n < 0) + (rf"{k} \times {abs(n)}" if k > 1 and n > 1 else str(k * abs(n)))
        for things, side in ((forces, 1), (equations, -1))
        for n, k, _ in things
        if n
    ]
    yield say(f"Unknowns: {listed(unknowns)}. Equations of statics: {listed(known)}.")
    yield Equation(r"\text{Degree of indeterminacy}", (added(terms), str(degree)))


def _counted(count: int, each: int, noun: str, link: str) -> str:
    if each == 1:
        return f"{count} {noun}{'s' * (count > 1)}"
    return f"{each} {link} {_each_of(count, noun)}" if noun else f"{each} for the whole"


def _each_of(count: int, noun: str) -> str:
    return f"each of {count} {noun}s".replace("ys", "ies") if count > 1 else f"the {noun}"


def _under_the_loads(page: Page) -> list[Draft]:
    primary = page.primary
    fields, forces = real_needs(page, page.unit_cases)
    title = "Released structure under the loads"
    if not page.analysis.model.load_size:
        for thing in (*fields, *forces):
            page.first_time((primary.key, thing))
        return step(title, 0.5, [say("There are no loads, so nothing in it is stressed.")])
    drafts = show_forces(page, primary, forces) + show_fields(page, primary, fields)
    blocks = [block for draft in drafts for block in draft.blocks]
    opening = say("The subscript 0 marks this case, in which the redundants are zero.")
    return step(title, 2, [opening, *blocks] if blocks else [])


def _unit_case(page: Page, case: LoadCase) -> Iterator[Block]:
    number = int(case.label) - 1
    others = ", the other redundants zero," * (len(page.unit_cases) > 1)
    yield say(
        f"With ${unknown(page, number)} = 1${others} and no other load (subscript {case.label}):"
    )
    page.first_time((case.key, page.redundants[number]))


def _coefficients(page: Page) -> list[Draft]:
    cases, primary = page.unit_cases, page.primary
    blocks = [*show_stiffnesses(page), *free_extensions(page), *show_laws(page)]
    if page.analysis.model.laws or len(cases) > _MOST_IN_FULL:
        few = len(cases) <= _MOST_IN_FULL
        blocks += member_table(page, [primary, *cases], []) if few else _in_outline(page)
        return step("Member forces" if few else "Flexibility coefficients", 2, blocks)
    pairs: dict[str, Pair] = {rf"\Delta_{{{case.label}}}": (primary, case) for case in cases}
    for first, second in combinations_with_replacement(cases, 2):
        pairs[f"f_{{{first.label}{second.label}}}"] = first, second
    works = {symbol: work_of(page, *pair) for symbol, pair in pairs.items()}
    blocks.append(say(_meaning(page)))
    tabled = list(pairs.values()) if len(cases) < _MOST_IN_FULL else []
    blocks += member_table(page, [primary, *cases], tabled)
    integrals = sum(bool(item.expression) for work in works.values() for item in work.items)
    for symbol, work in works.items():
        if _is_known(page, pairs[symbol]):
            blocks.append(
                Equation(symbol, (rf"{work.common.of([work.total])} \quad \text{{(as before)}}",))
            )
            continue
        in_full = integrals <= _MOST_INTEGRALS or symbol in (r"\Delta_{1}", "f_{11}")
        blocks += _coefficient(page, symbol, work, pairs[symbol], in_full=in_full)
    return step("Flexibility coefficients", 2 + 0.5 * len(cases), blocks)


def _is_known(page: Page, pair: Pair) -> bool:
    """Whether an earlier stage has worked out this same flexibility."""
    if pair[0].state.loaded or page.kin is None or SOLVED not in page.kin.shown:
        return False
    unchanged = np.array_equal(page.solution.flexibility, page.kin.solution.flexibility)
    return unchanged and not page.kin.analysis.model.laws


def _meaning(page: Page) -> str:
    if len(page.unit_cases) > 1:
        return (
            r"$\Delta_{i}$ is the movement at release $i$ with the redundants zero, and "
            "$f_{ij} = f_{ji}$ is the movement there for $X_{j} = 1$."
        )
    return (
        r"$\Delta_{1}$ is the movement at the release with $X = 0$, and "
        "$f_{11}$ is the movement there for $X = 1$."
    )


def _coefficient(
    page: Page, symbol: str, work: Work, pair: Pair, *, in_full: bool
) -> Iterator[Block]:
    page.watch([work.size / 3], work.total)
    total, written = work.common.of([work.total]), [i for i in work.items if i.expression]
    sides = [work.formula]
    if len(page.unit_cases) == 1 and len({item.expression for item in written}) > 1:
        yield Equation(symbol, (sides.pop(),))
        yield from work.lines()
    elif in_full and len(written) <= _MOST_INTEGRALS:
        sides.append(work.expression())
    values = [work.values()] * (len(work.alike()) > 1 or len(sides) < 2)
    sides = [side for side in dict.fromkeys([*sides, *values]) if side != total]
    unit = page.pen.unit(MOMENT / pair[0].per / pair[1].per).latex
    plain = work.total and unit and r"\frac" not in total
    yield Equation(symbol, (*sides, total + rf"\,{unit}" * bool(plain)))


def _in_outline(page: Page) -> Iterator[Block]:
    """With many redundants, the unit cases are listed and one coefficient stands for them all."""
    cases, first = page.unit_cases, page.unit_cases[0]
    yield say("Apply a unit value of each redundant in turn to the released structure.")
    if len(cases) <= MOST_EQUATIONS:
        yield from function_table(page, cases, virtual_needs(page, cases)[0])
        yield from member_table(page, [page.primary, *cases], [])
    elif not page.analysis.model.laws:
        yield say("For example, with $X_{1} = 1$:")
        yield from unit_case_blocks(page, first, *virtual_needs(page, [first]))
        yield from member_table(page, [first], [(first, first)], free=False)
    if not page.analysis.model.laws:
        yield say(_meaning(page) + " For example:")
        work = work_of(page, first, first)
        yield from _coefficient(page, "f_{11}", work, (first, first), in_full=True)
