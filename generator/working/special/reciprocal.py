"""A movement from the reciprocal theorem of Maxwell and Betti."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from generator.mechanics.equilibrium import Row
from generator.mechanics.quantities import MOVEMENTS, Quantity
from generator.mechanics.structure import LineLoad, NodeLoad
from generator.render.document import Block, Equation
from generator.working import natural
from generator.working.drafts import CannotApply, Draft, listed, say, step
from generator.working.naming import dimension_of
from generator.working.page import Goal, Page
from generator.working.pen import added, bracketed, labelled, product, times
from generator.working.special import macaulay, profiles
from generator.working.special.double_integration import double_integration, line_of, show_line
from generator.working.special.elastic_line import ElasticLine
from generator.working.special.second_system import (
    SecondSystem,
    dimension_at,
    earlier_part,
    measured,
    movement_of,
    node_loads,
    second_system,
)
from notation.dimensions import LINE_LOAD, MOMENT
from notation.symbols import upright

MOST_LOADS = 6
_SPREAD = r"A distributed load does work $\int w\,\bar{v}\,dx$ along the second set's deflection:"
_WAYS = {
    "x": ("to the right", "to the left"),
    "y": ("upwards", "downwards"),
    "z": ("upwards", "downwards"),
    "rotation": ("anticlockwise", "clockwise"),
}


def reciprocal(page: Page, goal: Goal) -> list[Draft]:
    quantity, model, loads = goal.quantity, page.analysis.model, page.structure.loads
    if quantity.name not in MOVEMENTS or quantity.member or model.gaps or model.laws:
        raise CannotApply
    row, points = (quantity.node, MOVEMENTS[quantity.name]), node_loads(page.structure)
    spread = list(dict.fromkeys(load.member for load in loads if isinstance(load, LineLoad)))
    if not all(isinstance(load, NodeLoad | LineLoad) for load in loads) or len(points) > MOST_LOADS:
        raise CannotApply
    second = second_system(page, goal) if loads else None
    # With a single load at the goal itself, the theorem would only restate the question.
    if second is None or (second.load and not spread and set(points) <= {row}):
        raise CannotApply
    other = second.page(page)
    if row not in (known := node_loads(other.structure)):
        raise CannotApply
    drafts = step("The theorem", 1.5, _theorem(page, second, known))
    integrals = []
    if spread:
        line = line_of(other)
        drafts += _of_second(show_line(line, list(line.system.values)))
        integrals = [_integral(page, line, name) for name in spread]
    drafts += _movements(page, other, second, [movement_of(own) for own in points])
    blocks: list[Block] = [say(_SPREAD), *(equation for equation, _ in integrals)] if spread else []
    works = [work for _, work in integrals]
    return drafts + step("Reciprocal work", 2, [*blocks, *_equated(page, other, goal, works)])


def _barred(page: Page, quantity: Quantity) -> str:
    letter, _, subscript = page.symbol(quantity).partition("_")
    return rf"\bar{{{letter}}}_{subscript}"


def _theorem(page: Page, second: SecondSystem, loads: Mapping[Row, float]) -> Iterator[Block]:
    def described(row: Row, size: float) -> str:
        axis = f"{'along' if len(row[1]) == 1 else 'about'} ${'-' * (size < 0)}{row[1][-1]}$"
        usual = row[1] in _WAYS and page.structure.kind != "space"
        way = _WAYS[row[1]][size < 0] if usual else axis
        return f"${page.pen.amount(abs(size), dimension_at(row))}$ {way} at {row[0]}"

    if page.first_time("reciprocal theorem"):
        yield say(
            "On a linear elastic structure, the work of one set of loads through the movements "
            "that a second set causes equals the work of the second through those of the first."
        )
    source = "" if second.load else " the other loading in the question, which is"
    yield say(
        f"As the second set take{source} {listed([described(*load) for load in loads.items()])}, "
        "and mark its movements with a bar. Loads and movements take their signs from the axes."
    )


def _movements(
    page: Page, other: Page, second: SecondSystem, wanted: list[Quantity]
) -> list[Draft]:
    drafts: list[Draft] = []
    blocks: list[Block] = []
    for quantity in wanted:
        goal = replace(other.goal(quantity), symbol=_barred(page, quantity))
        value = other.analysis.value(quantity)
        if part := earlier_part(page, second, quantity):
            blocks.append(
                Equation(
                    labelled(rf"\text{{From part }} ({upright(part)})", goal.symbol),
                    other.conclude(goal).sides,
                )
            )
        elif name := measured(page, second, quantity, value):
            given = "-" * (value < 0) + page.case.question.symbol(name)
            blocks.append(
                Equation(
                    labelled(r"\text{As measured}", goal.symbol), other.conclude(goal, given).sides
                )
            )
        else:
            drafts += _found(other, goal)
    return _of_second(drafts) + step("Movements under the second set", 1, blocks)


def _found(other: Page, goal: Goal) -> list[Draft]:
    before = other.bookmark()
    try:
        return double_integration(other, goal)
    except CannotApply:
        if other.solution.redundants:  # the theorem would save nothing
            raise
        other.go_back(before)
        return natural.find(other, goal)


def _of_second(drafts: list[Draft]) -> list[Draft]:
    return [
        replace(d, title=f"Second set: {d.title[0].lower()}{d.title[1:]}", weight=d.weight / 2)
        for d in drafts
    ]


def _integral(page: Page, line: ElasticLine, name: str) -> tuple[Equation, float]:
    pen, member = page.pen, page.structure.members[name]
    first, last = (line.places[node] for node in member.nodes)
    start, end = sorted((first, last))
    samples = profiles.upward_load(page.structure, member) * pen.own(1, LINE_LOAD)
    x = first + (last - first) * profiles.SHARES
    load = profiles.curve_through(x, samples, profiles.load_rates(page, name))
    if not load.exact:
        raise CannotApply
    length, values = line.length_at(member.nodes[0], name), line.system.values
    own = (p for p in length.lines[2] if p.start <= start)
    pieces = macaulay.merged(
        replace(p, size=p.size * values.get(p.unknown, 1), unknown="") for p in own
    )
    shares, weights = np.polynomial.legendre.leggauss(16)
    places = (start + end + (end - start) * shares) / 2
    intensity = sum(size * wave.at(places) for wave, size in load.terms)
    terms = [
        float(weights @ (intensity * [piece.at(place) for place in places]))
        * (end - start)
        / 2
        / length.rigidity
        for piece in pieces
    ]
    page.watch(terms, sum(terms))
    shape = rf"\frac{{{macaulay.written(pieces, pen, start)}}}{{{pen.number(length.rigidity)}}}"
    limits = f"_{{{pen.number(start)}}}^{{{pen.number(end)}}}"
    integral = rf"\int{limits} {bracketed(load.written('x', pen))}{shape}\,dx"
    amount = pen.amount(sum(terms) * pen.unit(MOMENT).scale, MOMENT)
    return Equation(f"W_{{{upright(name)}}}", (integral, amount)), sum(terms)


def _equated(page: Page, other: Page, goal: Goal, spread: list[float]) -> Iterator[Block]:
    pen, row = page.pen, (goal.quantity.node, MOVEMENTS[goal.quantity.name])

    def works(loads: Mapping[Row, float], moved: Page) -> list[tuple[float, Quantity, float]]:
        own = ((pen.own(size, dimension_at(at)), movement_of(at)) for at, size in loads.items())
        return [(size, q, pen.own(moved.analysis.value(q), dimension_of(q))) for size, q in own]

    seconds = node_loads(other.structure)
    lever = goal.sign * pen.own(seconds.pop(row), dimension_at(row))
    left, right = works(seconds, page), works(node_loads(page.structure), other)
    sides = (
        [
            times(pen.number(lever), goal.symbol),
            *(times(pen.number(w), page.symbol(q)) for w, q, _ in left),
        ],
        [*(times(pen.number(w), _barred(page, q)) for w, q, _ in right), *map(pen.number, spread)],
    )
    yield say(
        "Equate the work of the second set through the real movements "
        "to that of the real loads through the barred movements:"
    )
    yield Equation(added(sides[0]), (added(sides[1]),))
    sign = 1 if lever > 0 else -1
    pairs = [(sign * w, moved) for w, _, moved in right] + [
        (-sign * w, moved) for w, _, moved in left
    ]
    lever, spread = sign * lever, [sign * work for work in spread]
    page.watch(terms := [w * moved for w, moved in pairs] + spread, sum(terms))
    texts = [product(pen.number(w), pen.number(moved)) for w, moved in pairs if moved]
    total = added([*texts, *map(pen.number, spread)])
    yield page.conclude(goal, total if lever == 1 else rf"\frac{{{total}}}{{{pen.number(lever)}}}")
