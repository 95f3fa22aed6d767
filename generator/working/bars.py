"""What bars and cables add to a virtual-work sum: a member table, or terms if they are few."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Thermal
from generator.render.document import Block, Equation
from generator.working.drafts import say
from generator.working.integrals import Item, paired
from generator.working.page import LoadCase, Page, remembered
from generator.working.pen import fraction, labelled, product, squared
from generator.working.tables import Column, table_of
from notation.dimensions import FORCE, LENGTH, MOMENT, NUMBER, TEMPERATURE
from notation.symbols import upright

Pair = tuple[LoadCase, LoadCase]  # the real forces, and the virtual ones

_FEWEST_TABULATED = 3
_MOST_IDLE = 13  # up to this many bars are all listed, even those that add nothing
FREE = {"heat": r"e_{T}", "misfit": r"\lambda"}


@dataclass(frozen=True)
class Bar:
    """In the units of the working. `free` has its extensions from heat and misfit."""

    force: Quantity
    column: int
    length: float
    stiffness: float | None
    free: dict[str, float]

    @property
    def name(self) -> str:
        return self.force.member


@remembered
def bars_of(page: Page) -> list[Bar]:
    """Those that can change in length. A spring counts only for its heat or misfit."""
    model, pen, bars = page.analysis.model, page.pen, []
    for column, tie in model.ties.items():
        free = {c: pen.own(e, LENGTH) for c, e in model.free_extensions.get(column, {}).items()}
        if tie.EA or tie.strain or free:
            length = pen.own(page.structure.axes[tie.name].length, LENGTH)
            stiffness = pen.own(tie.EA, FORCE) if tie.EA else None
            bars.append(Bar(Quantity("axial", member=tie.name), column, length, stiffness, free))
    return bars


def listed_bars(page: Page, virtuals: Sequence[LoadCase]) -> list[Bar]:
    bars = [bar for bar in bars_of(page) if bar.free or not page.is_unstressed]
    busy = [bar for bar in bars if any(case.state.forces[bar.column] for case in virtuals)]
    return bars if busy and _FEWEST_TABULATED <= len(bars) <= _MOST_IDLE else busy


def is_tabulated(page: Page) -> bool:
    return len(bars_of(page)) >= _FEWEST_TABULATED or bool(page.analysis.model.laws)


def tensions(page: Page, load_case: LoadCase, bars: Sequence[Bar]) -> list[float]:
    state, scale = load_case.state, page.own(1.0, FORCE, load_case)
    forces = (float(state.forces[bar.column]) for bar in bars)
    return [force * scale if abs(force) > state.noise else 0.0 for force in forces]


def bar_items(page: Page, real: LoadCase, virtual: LoadCase, *, free: bool) -> Iterator[Item]:
    """When there is a table, each item is the sum of one of its columns."""
    bars, pen = listed_bars(page, [virtual]), page.pen
    if is_tabulated(page):
        for column in _products(page, bars, (real, virtual), free=free):
            size = sum(abs(value) for value in column.values if value)
            yield Item("", rf"\sum {column.heading}", "", column.total, size)
        return
    forces = zip(bars, tensions(page, real, bars), tensions(page, virtual, bars), strict=True)
    for bar, first, second in forces:
        if first and bar.stiffness:
            above = product(squared(pen.number(first), pen.number(second)), pen.number(bar.length))
            value = first * second * bar.length / bar.stiffness
            expression = fraction(above, pen.number(bar.stiffness))
            formula = rf"\sum {_elastic_heading(page, real, virtual)}"
            yield Item(upright(bar.name), formula, expression, value, abs(value))
        for cause, extension in bar.free.items() if free else ():
            place = rf"{upright(bar.name)}\text{{, {cause}}}"
            formula = rf"\sum {virtual.letter('F')} {FREE[cause]}"
            expression = product(pen.number(second), pen.number(extension))
            yield Item(place, formula, expression, second * extension, abs(second * extension))


def member_table(
    page: Page, cases: Sequence[LoadCase], pairs: Sequence[Pair], *, free: bool = True
) -> Iterator[Block]:
    """The force in each bar in each case, and the products for each pair."""
    virtuals = [case for case in cases if not case.state.loaded] or cases
    bars = listed_bars(page, virtuals)
    if not bars or not is_tabulated(page):
        return
    if flexibility := _one_flexibility(page):
        if page.first_time("one flexibility"):
            yield say("Every bar has the same flexibility, $f = L/EA$.")
        columns = [Column("f", LENGTH / FORCE, [flexibility] * len(bars))]
    else:
        columns = [Column("L", LENGTH, [bar.length for bar in bars])]
        if any(bar.stiffness for bar in bars) and not page.is_unstressed:
            columns.append(Column("EA", FORCE, [bar.stiffness for bar in bars]))
    for case in cases:
        if any(forces := tensions(page, case, bars)):
            columns.append(Column(case.letter("F"), FORCE / case.per, forces))
        for bar in bars:
            page.first_time((case.key, bar.force))
    if page.analysis.model.laws and pairs:
        columns.append(Column("e", LENGTH, _extensions(page, pairs[0][0], bars)))
    for cause, symbol in FREE.items() if free else ():
        values = [bar.free.get(cause, 0.0) for bar in bars]
        if any(
            e and case.state.value(bar.force)
            for case in virtuals
            for bar, e in zip(bars, values, strict=True)
        ):
            columns.append(Column(symbol, LENGTH, values))
    for pair in pairs:
        columns += _products(page, bars, pair, free=free and pair[0].state.loaded)
    yield table_of(page.pen, "Bar", [bar.name for bar in bars], columns)
    if len(bars) < len(bars_of(page)):
        yield say("The other bars add nothing to the sums.")


def free_extensions(page: Page) -> Iterator[Block]:
    """How far heat would stretch each bar if it were free, and what λ means."""
    pen = page.pen
    bars = [bar for bar in bars_of(page) if bar.free]
    if not bars or not page.first_time("free extensions"):
        return
    if any("misfit" in bar.free for bar in bars):
        yield say(r"A bar that is made too long has a positive misfit $\lambda$.")
    for bar in [bar for bar in bars if "heat" in bar.free][:_MOST_IDLE]:
        load, *others = (w for w in page.structure.loads_on(bar.name) if isinstance(w, Thermal))
        sides = [r"\int \alpha\,\Delta T\,ds"]
        if not others and not load.profile.function:
            heat = pen.number((load.profile.start + load.profile.end) / 2, TEMPERATURE)
            alpha = pen.number(load.alpha, NUMBER / TEMPERATURE)
            sides = [r"\alpha\,\Delta T\,L", product(alpha, heat, pen.number(bar.length))]
        value = pen.own_amount(bar.free["heat"], LENGTH)
        yield Equation(labelled(upright(bar.name), FREE["heat"]), (*sides, value))


@remembered
def _one_flexibility(page: Page) -> float:
    """L/EA, where the bars' stiffnesses differ just so as to share it; or else 0."""
    bars = bars_of(page)
    if not is_tabulated(page):
        return 0.0
    first, *others = (bar.length / (bar.stiffness or math.inf) for bar in bars)
    is_shared = all(math.isclose(first, other) for other in others)
    differ = not all(math.isclose(bars[0].length, bar.length) for bar in bars)
    return first if is_shared and differ else 0.0


def _elastic_heading(page: Page, real: LoadCase, virtual: LoadCase) -> str:
    forces = paired(real.letter("F"), virtual.letter("F"))
    return f"{forces} f" if _one_flexibility(page) else fraction(f"{forces} L", "EA")


def _extensions(page: Page, real: LoadCase, bars: Sequence[Bar]) -> list[float]:
    laws, scale = page.analysis.model.laws, page.pen.unit(FORCE).scale
    return [
        page.pen.own(laws[bar.column](force * scale), LENGTH)
        if bar.column in laws
        else (force * bar.length / bar.stiffness if bar.stiffness else 0.0)
        for bar, force in zip(bars, tensions(page, real, bars), strict=True)
    ]


def _products(page: Page, bars: Sequence[Bar], pair: Pair, *, free: bool) -> Iterator[Column]:
    real, virtual = pair
    unit, letter = tensions(page, virtual, bars), virtual.letter("F")
    elastic = f"{letter} e" if page.analysis.model.laws else _elastic_heading(page, real, virtual)
    extensions = {elastic: _extensions(page, real, bars)}
    for cause, symbol in FREE.items() if free else ():
        extensions[f"{letter} {symbol}"] = [bar.free.get(cause, 0.0) for bar in bars]
    for heading, values in extensions.items():
        if any(works := [force * e for force, e in zip(unit, values, strict=True)]):
            yield Column(heading, MOMENT / real.per / virtual.per, works, summed=True)
