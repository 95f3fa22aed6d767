"""Reactions and member forces, from named equations of equilibrium."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from generator import figures
from generator.mechanics.quantities import REACTION_NAMES, REACTIONS, Quantity
from generator.render.document import Block, Emphasis, Equation, Paragraph
from generator.working import wrenches
from generator.working.balances import WHOLE, Balance, sections_through
from generator.working.drafts import Draft, listed, say, step
from generator.working.naming import NOUNS, dimension_of, is_level, words_for
from generator.working.page import ACTUAL, LoadCase, Page, remembered
from generator.working.pen import IMPLIES, added, at_joint, labelled, product, times
from generator.working.planning import Move, moves_for, plan_of
from generator.working.resultants import Resultant, bodies_on, loads_on
from notation.dimensions import FORCE, MOMENT, NUMBER

MOST_EQUATIONS = 26  # in one step; of any more, only the first and the last are written out
_MOST_SIMULTANEOUS = 8
_MOST_TERMS = 14
_MOST_JOINT_EQUATIONS = 3  # before a section is the quicker way to one bar
_MOST_VALUES = 12

_SENSES = {
    "plane": "to the right, upwards and anticlockwise",
    "grid": "upwards, and by the right-hand rule about $x$ and $y$",
    "space": "along the axes",
}


@remembered
def reactions_of(page: Page) -> list[Quantity]:
    """All that have one value."""
    every = (Quantity(REACTION_NAMES[r.freedom], r.node) for r in page.structure.restraints)
    return [reaction for reaction in every if page.solution.is_determined(reaction)]


def show_forces(
    page: Page,
    load_case: LoadCase,
    wanted: Iterable[Quantity],
    *,
    by_section: bool = False,
    leading: bool = False,
) -> list[Draft]:
    """The equations that lead to these reactions, tie forces and forces at cuts.

    `leading` makes sure that the first step stops short of the result.
    """
    wanted = list(wanted)
    if not (moves := moves_to(page, load_case, wanted)):
        return []
    if by_section:
        moves = _shortened(page, load_case, moves, wanted)
    outer = [all(q.name in REACTIONS for q in move.finds) for move in moves]
    count = outer.index(False) if False in outer else len(moves)
    figure = _free_body(page, load_case) if count else []
    if leading and count in (0, len(moves)):
        opening = [*figure, *_conventions(page, moves), say(_intention(moves))]
        drafts, figure = step("Free body", 1, opening), []
    else:
        drafts = []
    if count:
        blocks = [*figure, *solved(page, load_case, moves[:count])]
        drafts += step("Reactions", min(2, 1 + 0.5 * count), blocks)
    if rest := moves[count:]:
        blocks = solved(page, load_case, rest)
        drafts += step(_title(rest), min(3, 1 + 0.4 * len(rest)), blocks)
    return drafts


def _intention(moves: Sequence[Move]) -> str:
    """The idea behind the equations, without any of their numbers."""
    first, last = moves[0].balances[0], moves[-1].balances[0]
    start, body = (own.title[0].lower() + own.title[1:] for own in (first, last))
    if any(move.balances[0].title.startswith("Cut") for move in moves):
        return "Take a section, with an equation in which only one of the cut bars appears."
    if start != body:
        return f"Start with {start}, and work towards {body}."
    if len(moves[0].balances) > 1:
        return "No equation has just one unknown, so several are solved together."
    if len(moves) > 1:
        return f"Write the equations of equilibrium for {body}."
    return f"For {body}, ${last.label} = 0$ has only one unknown."


def moves_to(page: Page, load_case: LoadCase, wanted: Iterable[Quantity]) -> list[Move]:
    plan = plan_of(bodies_on(page))
    return moves_for(plan, wanted, lambda quantity: (load_case.key, quantity) in page.shown)


def solved(page: Page, load_case: LoadCase, moves: Sequence[Move]) -> list[Block]:
    """Each move's equations and results, under the name of its free body."""
    if not moves:
        return []
    for move in moves:
        for quantity in move.finds:
            page.first_time((load_case.key, quantity))
    blocks, moves = _without_idle_supports(page, load_case, moves)
    blocks += _conventions(page, moves)
    if len(moves) <= MOST_EQUATIONS:
        return blocks + _written(page, load_case, moves)
    head, tail = moves[:6], moves[-2:]
    used = [q for move in tail for q in move.needs if all(q not in m.finds for m in (*head, *tail))]
    blocks += [*_written(page, load_case, head), say("Carry on in the same way, joint by joint.")]
    return blocks + values_of(page, load_case, used) + _written(page, load_case, tail)


def values_of(page: Page, load_case: LoadCase, forces: Iterable[Quantity]) -> list[Block]:
    """The forces stated in a row, without working."""
    results = [stated(page, load_case, quantity) for quantity in dict.fromkeys(forces)]
    results[_MOST_VALUES:] = [r"\ldots"] * (len(results) > _MOST_VALUES)
    return [Equation(r", \quad ".join(results))] if results else []


def stated(page: Page, load_case: LoadCase, quantity: Quantity) -> str:
    """A unit load's forces are ratios, and go without units."""
    if load_case.per == NUMBER:
        value = page.pen.own_amount(page.force(quantity, load_case), dimension_of(quantity))
    else:
        value = page.pen.ratio(page.force(quantity, load_case))
    return f"{page.symbol(quantity, load_case)} = {value}"


def known_terms(
    page: Page, load_case: LoadCase, balance: Balance, sought: Sequence[Quantity], sign: float = 1
) -> list[tuple[float, str]]:
    """The value and the text of every term but those in the `sought` forces."""
    pen, terms = page.pen, []
    for quantity, share in balance.coefficients.items():
        if quantity not in sought and (value := page.force(quantity, load_case)):
            terms.append((value, pen.number(abs(value)), sign * share))
    for load in loads_on(page, load_case, balance.sites, balance.stretch):
        if share := wrenches.component(balance.screw, load.wrench):
            terms.append((load.size, load.written, sign * share))
    written = []
    for value, size, share in terms:
        arm = [pen.number(abs(share))] * (abs(abs(share) - 1) > 1e-9)
        written.append((value * share, "-" * (value * share < 0) + product(size, *arm)))
    if len(written) > _MOST_TERMS:
        rest = sum(value for value, _ in written[_MOST_TERMS - 1 :])
        lumped = rf"\underbrace{{{pen.number(abs(rest))}}}_{{\text{{the rest}}}}"
        written[_MOST_TERMS - 1 :] = [(rest, "-" * (rest < 0) + lumped)]
    return written


def resultant_notes(page: Page, loads: Iterable[Resultant]) -> Iterator[Block]:
    """For loads that are neither rectangles nor triangles."""
    notes = []
    for load in loads:
        if load.integrated and page.first_time(("resultant", load.integrated, load.written)):
            unit = page.pen.unit(FORCE if max(map(abs, load.wrench[:3])) > 1e-6 else MOMENT)
            notes.append(rf"${load.written}\,{unit.latex}$ on {load.integrated}")
    if notes:
        yield say(f"By integration, the distributed load has a resultant of {listed(notes)}.")


def _written(page: Page, load_case: LoadCase, moves: Sequence[Move]) -> list[Block]:
    blocks: list[Block] = []
    if load_case.key != ACTUAL:
        idle = [move for move in moves if _is_idle(page, load_case, move)]
        if zeros := [page.symbol(quantity, load_case) for move in idle for quantity in move.finds]:
            blocks.append(say(f"By inspection, ${' = '.join(zeros[:_MOST_VALUES])} = 0$."))
        moves = [move for move in moves if move not in idle]
    title = WHOLE if _is_all_outside(moves) else ""
    for move in moves:
        if (count := len(move.finds)) > _MOST_SIMULTANEOUS:
            reason = "No joint or section has few enough unknowns"
            blocks.append(say(f"{reason}, so solve the {count} equations that remain together:"))
            blocks += values_of(page, load_case, move.finds)
            continue
        results = r", \quad ".join(stated(page, load_case, q) for q in move.finds)
        for balance in move.balances:
            loads = loads_on(page, load_case, balance.sites, balance.stretch)
            blocks += resultant_notes(page, loads)
            label = balance.label
            if balance.title.startswith("Joint "):
                label = at_joint(balance.sites[0][0], label)
            elif balance.title != title:
                blocks.append(Paragraph((Emphasis((balance.title,)),)))
            title = balance.title
            text = f"{_left_side(page, load_case, balance, move.finds)} = 0"
            if count == 1:
                text = results if _is_idle(page, load_case, move) else text + IMPLIES + results
            blocks.append(Equation(labelled(label, text)))
        blocks += [Equation(rf"\Rightarrow\; {results}")] * (count > 1)
    return blocks


def _is_all_outside(moves: Sequence[Move]) -> bool:
    """Then it goes without saying that the free body is the whole structure."""
    return all(balance.title == WHOLE for move in moves for balance in move.balances)


def _without_idle_supports(
    page: Page, load_case: LoadCase, moves: Sequence[Move]
) -> tuple[list[Block], Sequence[Move]]:
    """Supports that only steady a self-balanced structure need no equations."""
    rest = [move for move in moves if any(q.name not in REACTIONS for q in move.finds)]
    if len(rest) == len(moves) or any(page.force(q, load_case) for q in reactions_of(page)):
        return [], moves
    if not load_case.state.loaded:
        return [say("The reactions are zero.")], rest
    loads = (
        "The loads balance one another" if page.analysis.model.load_size else "There are no loads"
    )
    return [say(f"{loads}, so the reactions are zero.")], rest


def _is_idle(page: Page, load_case: LoadCase, move: Move) -> bool:
    """Whether its forces are zero because there is nothing for them to balance."""
    if any(page.force(quantity, load_case) for quantity in move.finds):
        return False
    return not any(known_terms(page, load_case, own, move.finds) for own in move.balances)


def _left_side(page: Page, load_case: LoadCase, balance: Balance, finds: Sequence[Quantity]) -> str:
    unknown = [
        times(page.pen.number(balance.coefficients[q]), page.symbol(q, load_case))
        for q in finds
        if q in balance.coefficients
    ]
    return added([*unknown, *(text for _, text in known_terms(page, load_case, balance, finds))])


def idle_note(page: Page) -> Iterator[Block]:
    idle = page.solution.release.idle
    if idle and page.first_time("idle"):
        names = listed([words_for(page.structure, quantity) for quantity in idle])
        yield say(
            f"Take {names} as zero: {'it strains' if len(idle) == 1 else 'they strain'} nothing "
            "that can yield, so any value would give the same answers."
        )


def _conventions(page: Page, moves: Sequence[Move]) -> Iterator[Block]:
    if any(q in page.solution.release.idle for move in moves for q in move.needs):
        yield from idle_note(page)
    finds = [quantity for move in moves for quantity in move.finds]
    if any(q.name in REACTIONS for q in finds) and page.first_time("reaction senses"):
        yield say(f"Reactions are positive {_SENSES[page.structure.kind]}.")
    if any(q.member and not q.node for q in finds) and page.first_time("tension"):
        yield say("Take tension as positive, so that each member pulls on its joints.")
    for node, member in dict.fromkeys((q.node, q.member) for q in finds if q.node and q.member):
        own = [q for q in finds if (q.node, q.member) == (node, member)]
        fresh = [q for q in own if page.first_time(("exposed", q))]
        names = listed([f"the {NOUNS[q.name]} ${page.symbol(q)}$" for q in fresh])
        if fresh and (node, member) in bodies_on(page).loops:
            yield say(f"Open the loop by cutting {member} at {node}, which exposes {names}.")
        elif fresh:
            yield say(f"Part the beam at {node}, which exposes {names}.")


def _free_body(page: Page, load_case: LoadCase) -> Sequence[Block]:
    if load_case.key != ACTUAL or page.solution.redundants:
        return []
    reactions = reactions_of(page)
    if page.structure.kind == "grid" and is_level(page.structure):  # it need not bend, or twist
        reactions = [reaction for reaction in reactions if page.force(reaction, load_case)]
    labels = {reaction: page.symbol(reaction) for reaction in reactions}
    return page.figure(
        "free body",
        lambda: figures.free_body_figure(page.case, page.stage, labels),
        "Free-body diagram",
    )


def _title(moves: Sequence[Move]) -> str:
    starts = {move.balances[0].title.split()[0] for move in moves} - {WHOLE.split()[0]}
    if "Cut" in starts:
        return "Method of sections"
    return "Method of joints" if starts == {"Joint"} else "Equilibrium of each part"


def _shortened(
    page: Page, load_case: LoadCase, moves: list[Move], wanted: Sequence[Quantity]
) -> list[Move]:
    """One section, where the joints are a long way round to a single bar."""
    (bar, *others), bodies = wanted, bodies_on(page)
    joints = sum(len(move.finds) for move in moves if move.finds[0].name not in REACTIONS)
    if others or not bar.member or joints <= _MOST_JOINT_EQUATIONS:
        return moves
    options = [moves]
    for balance in sections_through(bodies, bar.member, bodies.given):
        move = Move((balance,), (bar,))
        before = moves_to(page, load_case, move.needs)
        if all(bar not in earlier.finds for earlier in before):
            options.append([*before, move])
    return min(options, key=lambda option: sum(len(move.finds) for move in option))
