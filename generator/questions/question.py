"""A question that has been read and checked, before any value is drawn."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from generator.questions.calls import Request, request
from generator.questions.fields import Formula
from generator.questions.figure_schema import FigureEntry
from generator.questions.methods import Method
from generator.questions.params import Param
from generator.questions.plan import Plan
from generator.questions.schema import Sketch
from generator.questions.unit_system import UnitSystem
from generator.questions.wording import Wording
from grader.key.model import Band, Kind, Sense
from notation.dimensions import Dimension
from notation.errors import Place
from notation.expressions import Call
from notation.symbols import latex_name
from notation.tolerances import Tolerance
from notation.units import Unit

LAYOUT = "layout"  # the param that chooses between layouts


@dataclass(frozen=True)
class OwnStep:
    title: str
    marks: Decimal
    text: Wording


@dataclass(frozen=True)
class OwnMistake:
    name: str
    answer: Formula
    feedback: Wording
    share: Decimal


@dataclass(frozen=True)
class Choice:
    text: Wording
    when: Formula


@dataclass(frozen=True, eq=False)
class Part:
    """Shares are fractions of `marks`. A `method` of None asks for the natural one."""

    id: str
    kind: Kind
    ask: Wording
    marks: Decimal
    answer: Formula | None
    unit: Unit
    tolerance: Tolerance
    band: Band | None
    missing_unit: Decimal
    follow_through: Decimal
    positive: Sense | None
    symbol: str
    stage: str
    method: Method | None
    alternative: Method | None
    choices: tuple[Choice, ...]
    sketch: Sketch | None
    model_answer: Wording | None
    steps: tuple[OwnStep, ...]
    steps_before: tuple[OwnStep, ...]
    steps_after: tuple[OwnStep, ...]
    mistakes: tuple[OwnMistake, ...]
    mistake_credit: Mapping[str, Decimal]
    place: Place


@dataclass(frozen=True)
class Stage:
    """How a stage is presented. Its structure is in each layout's `plans`."""

    title: str
    figure: FigureEntry
    caption: Wording | None


@dataclass(frozen=True, eq=False)
class Layout:
    """One shape that the question can take. Most questions have just one, with no name."""

    name: str
    title: str
    plans: Mapping[str, Plan]  # by stage; empty for a question of plain formulas
    lets: Mapping[str, Formula]
    aliases: Mapping[str, str]
    dimensions: Mapping[str, Dimension]  # of params and lets
    uses: Mapping[str, frozenset[str]]  # by let, and by `part(id)`: see `Checker.examine`
    powers: frozenset[str]  # params that decide a dimension, and so cannot be changed
    units: UnitSystem
    _requests: dict[tuple[str, Call], Request] = field(default_factory=dict)

    def request(self, call: Call, stage: str) -> Request:
        if (found := self._requests.get((stage, call))) is None:
            found = self._requests[stage, call] = request(call, self.plans[stage], self.aliases)
        return found


@dataclass(frozen=True, eq=False)
class Question:
    id: str
    title: str
    topics: tuple[str, ...]
    difficulty: str
    minutes: int | None
    path: Path
    fingerprint: str  # changes with the content, but not with comments or spacing
    params: Mapping[str, Param]
    symbols: Mapping[str, str]
    requires: tuple[Formula, ...]
    layouts: Mapping[str, Layout]
    stages: Mapping[str, Stage]  # `main` is always there
    text: Wording
    parts: tuple[Part, ...]

    @property
    def marks(self) -> Decimal:
        return sum((part.marks for part in self.parts), Decimal(0))

    @cached_property
    def parts_by_id(self) -> dict[str, Part]:
        return {part.id: part for part in self.parts}

    def symbol(self, name: str) -> str:
        """The LaTeX of a param or a `let`."""
        return self.symbols.get(name) or latex_name(name)
