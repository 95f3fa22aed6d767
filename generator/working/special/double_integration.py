"""Double integration of a level beam's curvature, by Macaulay's method."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from generator.mechanics.quantities import Quantity
from generator.render.document import Block, Equation
from generator.working import natural
from generator.working.compatibility import SOLVED
from generator.working.drafts import CannotApply, Draft, say, step
from generator.working.naming import dimension_of
from generator.working.page import ACTUAL, Goal, Page, remembered
from generator.working.pen import IMPLIES, added, bracketed, fraction, labelled
from generator.working.special import macaulay, profiles
from generator.working.special.elastic_line import ElasticLine, Length
from generator.working.special.equations import worth
from generator.working.statics import show_forces
from notation.dimensions import FLEXURAL_STIFFNESS

_SYMBOLIC = "reactions found by integration"
_ALONG = ("ux", "axial", "reaction_x", "length", "extension")
_MOMENT = "moment along the whole beam"
_MOST_IN_A_ROW = 7  # terms


def double_integration(page: Page, goal: Goal) -> list[Draft]:
    quantity, line = goal.quantity, line_of(page)
    if quantity.name in ("uy", "rotation"):
        length = line.length_at(quantity.node, quantity.member)
        pieces = length.lines[2 if quantity.name == "uy" else 1]
        drafts = show_line(line, _unknowns(pieces, line.places[quantity.node]))
        return drafts + step(_title(quantity), 1, _movement(line, goal, length, pieces))
    if not line.symbolic or quantity.name in _ALONG:
        raise CannotApply
    if quantity.name in ("moment", "shear"):
        drafts = show_line(line, _unknowns(*_section(line, quantity)[:2]), quantity)
        return drafts + step(_title(quantity), 1, _section_force(line, goal))
    # Once the redundants are known, any other force is a matter of statics.
    drafts = show_line(line, [page.symbol(quantity)] * (quantity in line.supports), quantity)
    return drafts if drafts and quantity in line.supports else drafts + natural.find(page, goal)


def line_of(page: Page) -> ElasticLine:
    """The reactions of a redundant beam are unknowns, unless another method has found them."""
    redundants = page.solution.redundants
    if not any(member.EI for member in page.structure.members.values()):
        raise CannotApply
    if any(q.name in _ALONG and page.analysis.value(q) for q in redundants):
        raise CannotApply
    unknown = bool(redundants) and SOLVED not in page.shown
    return _line(page, symbolic=unknown or _SYMBOLIC in page.shown)


@remembered
def _line(page: Page, *, symbolic: bool) -> ElasticLine:
    return ElasticLine(page, symbolic)


def show_line(
    line: ElasticLine, wanted: Sequence[str], asked: Quantity | None = None
) -> list[Draft]:
    """The moment, its integrals, and the conditions that give these unknowns and the redundants."""
    page, drafts, moments = line.page, [], []
    if page.first_time(_MOMENT):
        if line.symbolic:
            page.first_time(_SYMBOLIC)
            page.first_time(SOLVED)
            moments = [q for q in page.solution.redundants if q.name in ("moment", "shear")]
            wanted = [
                *wanted,
                *(page.symbol(q) for q in page.solution.redundants if q in line.supports),
            ]
            wanted += [name for q in moments for name in _unknowns(*_section(line, q)[:2])]
        else:
            used = [q for q, held in line.supports.items() if _is_used(line, held.node)]
            drafts += show_forces(page, page.actual, used)
        drafts += step("Bending moment", 1.5, _moment(line))
        drafts += step("Integrate twice", 2, _integrals(line))
    several = len(line.lengths) > 1
    title = "Boundary and matching conditions" if several else "Boundary conditions"
    blocks = list(_conditions(line, wanted, page.symbol(asked) if asked else ""))
    blocks += [b for q in moments if q != asked for b in _section_force(line, page.goal(q))]
    return drafts + step(title, 2 + several, blocks)


def _unknowns(pieces: Sequence[macaulay.Piece], x: float) -> list[str]:
    return [name for _, name in macaulay.terms_at(pieces, x)]


def _is_used(line: ElasticLine, node: str) -> bool:
    springs = {held.node for held in line.supports.values() if held.stiffness}
    return line.places[node] < line.end or node in springs


def _moment(line: ElasticLine) -> Iterator[Block]:
    pen, origin = line.page.pen, next(iter(line.places))
    pieces = [piece for piece in line.moment if piece.start < line.end]
    text = (
        f"Measure $x$ {'to the right' if line.sense > 0 else 'to the left'} from {origin}, "
        "with the deflection $v$ upwards and sagging moments positive."
    )
    if line.symbolic:
        text += (
            " Statics cannot find the reactions, so keep them as unknowns, "
            "positive upwards and anticlockwise."
        )
    if any(piece.start for piece in (*pieces, *line.free_curvature)):
        text += r" A bracket $\langle x - a \rangle$ counts only where $x > a$."
    yield say(f"{text} In ${pen.unit(dimension_of(Quantity('moment'))).latex}$,")
    yield Equation("M", (macaulay.written(pieces, pen),))
    if line.free_curvature:
        yield say(r"The difference in temperature adds a curvature of $\alpha \Delta T / d$:")
        yield Equation(r"\kappa", (macaulay.written(line.free_curvature, pen),))


def _integrals(line: ElasticLine) -> Iterator[Block]:
    pen = line.page.pen
    law = r"EI\,v'' = M + EI\,\kappa" if line.free_curvature else r"EI\,v'' = M"
    if len(line.lengths) > 1:
        yield say(f"Integrate ${law}$ over each length in turn, with two constants for each.")
    for length in line.lengths:
        first, last = length.nodes[0], length.nodes[-1]
        start, end = (pen.number(line.places[node]) for node in (first, last))
        stiffness = f"$EI = {pen.amount(length.members[0].EI or 0, FLEXURAL_STIFFNESS)}$"
        if len(line.lengths) == 1:
            yield say(f"The curvature is given by ${law}$, where {stiffness}.")
        else:
            state = "it is rigid" if length.is_rigid else stiffness
            yield say(rf"From {first} to {last} (${start} \le x \le {end}$), {state}:")
        yield from _lines(line, length)


def _lines(line: ElasticLine, length: Length) -> Iterator[Block]:
    """Side by side, where they are short. The curvature is left out if it is just the moment."""
    factor, start = "" if length.is_rigid else r"EI\,", line.places[length.nodes[0]]
    texts = [
        f"{factor}{symbol} = {macaulay.written(pieces, line.page.pen, start)}"
        for pieces, symbol in zip(length.lines, ("v''", "v'", "v"), strict=True)
    ]
    if len(line.lengths) == 1 and not line.free_curvature:
        del texts[0]
    is_short = sum(map(len, length.lines)) <= _MOST_IN_A_ROW
    yield from map(Equation, [r", \quad ".join(texts)] if is_short else texts)


def _conditions(line: ElasticLine, wanted: Sequence[str], last: str) -> Iterator[Block]:
    page, system = line.page, line.system
    reactions = {page.symbol(reaction): reaction for reaction in line.supports}

    def stated(name: str) -> str:
        if name not in reactions:
            return f"{name} = {page.pen.number(system.values[name])}"
        page.first_time((ACTUAL, reaction := reactions[name]))
        return f"{name} = {page.pen.amount(page.analysis.value(reaction), dimension_of(reaction))}"

    for group in system.needed(wanted, lambda name: ("unknown", name) in page.shown):
        known = system.before(group)
        for name in group.finds:
            page.first_time(("unknown", name))
        results = r", \quad ".join(map(stated, sorted(group.finds, key=lambda own: own == last)))
        for condition in group.conditions:
            text = condition.written(page.pen, known)
            if len(group.finds) == 1 and not results.startswith(text):
                text += IMPLIES + results
            yield Equation(labelled(condition.label, text))
        if len(group.finds) > 1:
            yield Equation(rf"\Rightarrow\; {results}")


def _movement(
    line: ElasticLine, goal: Goal, length: Length, pieces: Sequence[macaulay.Piece]
) -> Iterator[Block]:
    page, turns = line.page, goal.quantity.name == "rotation"
    x, values = line.places[goal.quantity.node], line.system.values
    sign = goal.sign * (line.sense if turns else 1)
    _confirm(line, goal.quantity, pieces, x, (line.sense if turns else 1) / length.rigidity)
    function = "-" * (sign < 0) + ("v'" if turns else "v")
    where = f" in the length {length.nodes[0]}{length.nodes[-1]}" * (len(line.lengths) > 1)
    yield say(f"This is ${function}$ at $x = {page.pen.number(x)}${where}{_earlier(page)}:")
    text = added(macaulay.evaluated(pieces, x, page.pen, values))
    if text != "0" and not length.is_rigid:
        text = fraction(text, page.pen.number(length.rigidity))
    elif sign < 0 and text != "0":
        text = bracketed(text)
    yield page.conclude(goal, f"-{text}".removeprefix("--") if sign < 0 and text != "0" else text)


def _section(line: ElasticLine, quantity: Quantity) -> tuple[list[macaulay.Piece], float, int]:
    """The function that gives a moment or a shear force, its x, and the sign that it needs."""
    structure = line.page.structure
    member = structure.members[quantity.member]
    first, last = (line.places[node] for node in member.nodes)
    share = quantity.at / structure.axes[member.name].length
    x = last if share == 1 else first + (last - first) * share
    if quantity.name == "shear":
        return macaulay.slope_of(line.moment_in(member)), x, line.sense
    return line.moment_in(member), x, profiles.run_of(structure, member)


def _section_force(line: ElasticLine, goal: Goal) -> Iterator[Block]:
    page, quantity = line.page, goal.quantity
    pieces, x, sign = _section(line, quantity)
    if not page.first_time((ACTUAL, quantity)):
        yield say(f"This was found in {page.where((ACTUAL, quantity))}.")
        yield page.conclude(goal)
        return
    _confirm(line, quantity, pieces, x, sign)
    text = added(macaulay.evaluated(pieces, x, page.pen, line.system.values))
    function = "-" * (sign < 0) + ("M" if quantity.name == "moment" else "dM/dx")
    yield say(f"${goal.symbol}$ is ${function}$ at $x = {page.pen.number(x)}${_earlier(page)}:")
    yield page.conclude(goal, f"-{bracketed(text)}" if sign < 0 and text != "0" else text)


def _confirm(
    line: ElasticLine, quantity: Quantity, pieces: Sequence[macaulay.Piece], x: float, scale: float
) -> None:
    """The line is solved apart from the key, so the two are compared before it is printed."""
    page = line.page
    terms = [scale * term for term in worth(macaulay.terms_at(pieces, x), line.system.values)]
    value = page.pen.own(page.analysis.value(quantity), dimension_of(quantity))
    if not math.isclose(sum(terms), value, abs_tol=1e-7 * sum(map(abs, terms))):
        raise CannotApply
    page.watch(terms, value)


def _earlier(page: Page) -> str:
    return f", from {page.where(_MOMENT)}" * (page.shown[_MOMENT] != page.part)


def _title(quantity: Quantity) -> str:
    noun = {"uy": "Deflection", "rotation": "Slope", "moment": "Moment", "shear": "Shear force"}
    return noun[quantity.name] + f" at {quantity.node}" * bool(quantity.node)
