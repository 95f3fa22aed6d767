"""The working for one structure, as far as it has got."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from generator.figures.shapes import Drawing
from generator.mechanics.analysis import Analysis
from generator.mechanics.model import State
from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import Solution
from generator.mechanics.structure import Array, NodeLoad, Structure
from generator.questions.case import Case
from generator.render.document import Equation, Figure
from generator.working.drafts import line
from generator.working.naming import dimension_of, in_case, symbol_of
from generator.working.pen import Pen
from generator.working.symmetry import Reduction, reduction_of
from notation.dimensions import NUMBER, Dimension
from notation.units import Unit, parse_unit

ACTUAL, PRIMARY, RELEASE, UNIT_LOAD = "actual", "primary", "release", "unit load"

Rest = ParamSpec("Rest")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Goal:
    """What to find: `symbol` stands for `sign` × the quantity, and is wanted in `unit`.

    Only a movement has a sign of -1: the unit load then points the way that was asked.
    """

    quantity: Quantity
    symbol: str
    sign: int
    unit: Unit


@dataclass(frozen=True, eq=False)
class LoadCase:
    """A state of force, as the working names it.

    `label` is the subscript in M_0 or M_1. `per` is the dimension of a unit load, by which the
    dimensions of all its forces are divided.
    """

    key: Hashable
    state: State
    label: str
    per: Dimension = NUMBER
    loads: tuple[NodeLoad, ...] = ()

    def letter(self, letter: str) -> str:
        return in_case(letter, self.label)


Bookmark = tuple[dict[Hashable, str], dict[Quantity, Goal], dict[Hashable, str]]


@dataclass(eq=False)
class Page:
    """One stage of one case. Methods add to `shown`, so that nothing is worked out twice."""

    case: Case
    stage: str
    pen: Pen
    part: str = ""
    pictures: bool = True
    numbers_real_case: bool = False  # M_0, where M_1 will follow; otherwise plain M
    shown: dict[Hashable, str] = field(default_factory=dict)  # with the part that showed it
    found: dict[Quantity, Goal] = field(default_factory=dict)
    labels: dict[Hashable, str] = field(default_factory=dict)  # of unit loads
    losses: list[float] = field(default_factory=list)
    kin: Page | None = None  # an earlier page with the same shape, whose statics this one uses
    memory: dict[Hashable, Any] = field(default_factory=dict)
    _symbols: dict[Quantity, str] = field(default_factory=dict)
    _forces: dict[tuple[Quantity, Hashable], float] = field(default_factory=dict)

    @cached_property
    def analysis(self) -> Analysis:
        return self.case.analysis(self.stage)

    @cached_property
    def structure(self) -> Structure:
        return self.analysis.structure

    @property
    def solution(self) -> Solution:
        return self.analysis.solution

    @property
    def is_unstressed(self) -> bool:
        """Heat, misfit and settlement only move a determinate structure."""
        return not self.solution.redundants and not self.analysis.model.load_size

    @cached_property
    def reduction(self) -> Reduction:
        return reduction_of(self.solution)

    @property
    def redundants(self) -> tuple[Quantity, ...]:
        """Those that the working solves for."""
        return self.reduction.carried

    @cached_property
    def shares(self) -> Array:
        """What takes the values of those to the values of all that were released."""
        every, share = self.solution.redundants, self.reduction.share
        return np.array([[share(q, own) for own in self.redundants] for q in every], dtype=float)

    @cached_property
    def actual(self) -> LoadCase:
        """The real structure under its loads."""
        label = "0" if self.numbers_real_case and not self.solution.redundants else ""
        return LoadCase(ACTUAL, self.solution.actual, label, loads=self._node_loads)

    @cached_property
    def primary(self) -> LoadCase:
        """The released structure under the loads."""
        if not self.solution.redundants:
            return self.actual
        return LoadCase(PRIMARY, self.solution.primary, "0", loads=self._node_loads)

    @cached_property
    def unit_cases(self) -> tuple[LoadCase, ...]:
        """The released structure under a unit value of each redundant, with any twin of it."""
        model, cases = self.solution.model, []
        for n, redundant in enumerate(self.redundants):
            forces = self.solution.release.unit_cases[:, : len(self.shares)] @ self.shares[:, n]
            state = State(model, forces, loaded=False)
            cases.append(LoadCase(redundant, state, str(n + 1), dimension_of(redundant)))
        return tuple(cases)

    @property
    def _node_loads(self) -> tuple[NodeLoad, ...]:
        return tuple(load for load in self.structure.loads if isinstance(load, NodeLoad))

    def bookmark(self) -> Bookmark:
        """To go back to, after a method that fails or that later parts must not rely on."""
        return dict(self.shown), dict(self.found), dict(self.labels)

    def go_back(self, bookmark: Bookmark) -> None:
        self.shown, self.found, self.labels = bookmark

    def first_time(self, key: Hashable) -> bool:
        """Whether this has yet to be shown. From now on it has been."""
        fresh = key not in self.shown
        self.shown.setdefault(key, self.part)
        return fresh

    def where(self, key: Hashable) -> str:
        """'part (a)' or 'above', to follow 'from'."""
        part = self.shown.get(key, self.part)
        return "above" if part == self.part else f"part ({part})"

    def symbol(self, quantity: Quantity, load_case: LoadCase | None = None) -> str:
        if (symbol := self._symbols.get(quantity)) is None:
            symbol = self._symbols[quantity] = symbol_of(self.structure, quantity, self.pen)
        plain = load_case is None or load_case.key == ACTUAL
        return symbol if plain or load_case is None else in_case(symbol, load_case.label)

    def goal(self, quantity: Quantity) -> Goal:
        """The quantity in its usual symbol, sense and unit."""
        unit = self.pen.unit(dimension_of(quantity))
        is_angle = quantity.is_movement and not unit.factors
        return Goal(quantity, self.symbol(quantity), 1, parse_unit("rad") if is_angle else unit)

    def own(self, value: float, dimension: Dimension, load_case: LoadCase) -> float:
        """A force or a moment of that load case, from SI to the units of the working."""
        return self.pen.own(value, dimension) * self.pen.unit(load_case.per).scale

    def force(self, quantity: Quantity, load_case: LoadCase) -> float:
        """In the units of the working."""
        if (force := self._forces.get(key := (quantity, load_case.key))) is None:
            value = load_case.state.value(quantity)
            force = self._forces[key] = self.own(value, dimension_of(quantity), load_case)
        return force

    def conclude(self, goal: Goal, *sides: str) -> Equation:
        """symbol = sides... = the value, in the consistent unit and then in the one wanted."""
        # A force that rigid members leave open still has the value that the working assumed.
        source = self.actual.state if goal.quantity.is_force else self.analysis
        value = goal.sign * source.value(goal.quantity)
        own = self.goal(goal.quantity).unit
        units = [own] * (own.scale != goal.unit.scale and bool(value)) + [goal.unit]
        bare = self.pen.number(value / own.scale)
        amounts = [self.pen.amount_in(value, unit) for unit in units]
        kept = [side for side in dict.fromkeys(sides) if side not in (bare, goal.symbol)]
        return Equation(goal.symbol, (*kept, *amounts))

    def watch(self, terms: Iterable[float], total: float) -> None:
        """Note a sum that an answer rests on: if its terms cancel, more figures are printed."""
        size = sum(map(abs, terms))
        if abs(total) > 1e-9 * size:
            self.losses.append(size / abs(total))

    def figure(self, key: Hashable, draw: Callable[[], Drawing], caption: str) -> list[Figure]:
        """The figure, unless it has been shown already."""
        wanted = self.pictures and self.first_time(("figure", key))
        return [Figure(draw(), line(caption))] if wanted else []


def remembered(
    function: Callable[Concatenate[Page, Rest], Result],
) -> Callable[Concatenate[Page, Rest], Result]:
    """Caches, for as long as the page lasts, a function that ignores what has been shown."""

    @wraps(function)
    def recall(page: Page, /, *rest: Rest.args, **named: Rest.kwargs) -> Result:
        key = (function, rest, *named.items()) if named else (function, rest)
        if (result := page.memory.get(key, page)) is page:
            result = page.memory[key] = function(page, *rest, **named)
        return result  # type: ignore[no-any-return]

    return recall
