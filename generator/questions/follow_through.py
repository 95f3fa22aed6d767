"""A part's answer as a formula in the earlier answers, for the key to store.

The grader puts in a student's own earlier values. There is one formula for each route.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from generator.mechanics import quantities as kinds
from generator.mechanics.beams import section_matrices
from generator.mechanics.carrying import Route, routes
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Array, LineLoad, NodeLoad
from generator.questions.calls import SIGNATURES
from generator.questions.case import Case, quantity_calls
from generator.questions.checker import MAIN
from generator.questions.question import Part
from notation.carried import formula_value
from notation.errors import UnitloadError
from notation.evaluation import FUNCTIONS
from notation.expressions import (
    MAX_LENGTH,
    Binary,
    Call,
    Expression,
    ExpressionError,
    Name,
    Number,
    children,
    source,
    walk,
)

_PROBES = (1.25, 1.5)
_CUBIC, _CURVED = 3, 12  # degrees for a moment under a linear load, and for any other


@dataclass(frozen=True)
class Earlier:
    """A quantity that an earlier part gave: the quantity is the part's answer times `ratio`."""

    part: str
    ratio: float
    value: float


Known = Mapping[tuple[str, Quantity], Earlier]  # by stage and quantity


@dataclass(frozen=True, eq=False, kw_only=True)
class _Supposing(Case):
    """A case in which a quantity, or an earlier part, has some other value."""

    origin: Case
    quantity_value: float = math.nan
    parts: Mapping[str, float] = field(default_factory=dict)

    def ask(self, quantity: Quantity, stage: str) -> float:
        return super().ask(quantity, stage) if self.parts else self.quantity_value

    def part(self, part_id: str) -> float:
        return self.parts[part_id] if part_id in self.parts else self.origin.part(part_id)


def follow_through(case: Case) -> dict[str, tuple[str, ...]]:
    known: dict[tuple[str, Quantity], Earlier] = {}
    repeats: dict[tuple[str, Expression], str] = {}
    found: dict[str, tuple[str, ...]] = {}
    for part in case.question.parts:
        if part.answer is None:
            continue
        carries = part.follow_through and (known or repeats or found)
        found[part.id] = (
            tuple(dict.fromkeys(_formulas(case, part, known, repeats))) if carries else ()
        )
        if not _is_given(case, part.answer.tree):
            repeats[part.stage, part.answer.tree] = part.id
        for key, earlier in _gives(case, part, part.answer.tree):
            known.setdefault(key, earlier)
    return found


def _is_given(case: Case, node: Expression) -> bool:
    return isinstance(node, Number) or (isinstance(node, Name) and node.text in case.values)


def _gives(
    case: Case, part: Part, answer: Expression
) -> Iterator[tuple[tuple[str, Quantity], Earlier]]:
    """The quantity that the part asks for, if its answer is a multiple of just one."""
    calls = list(quantity_calls(case.layout, answer, part.stage))
    if len(calls) != 1 or case.layout.uses[f"part({part.id})"] & {"part()", "solve()", "given()"}:
        return
    ((call, stage),) = calls
    quantity = case.quantity(call, stage)
    value = case.ask(quantity, stage)
    ratios = []
    for probe in (factor * (value or 1.0) for factor in _PROBES):
        supposed = _Supposing(
            case.question, case.values, solved=case.solved, origin=case, quantity_value=probe
        )
        try:
            ratios.append(probe / supposed.evaluate(answer, part.stage))
        except (UnitloadError, ZeroDivisionError):
            return
    if math.isclose(*ratios, rel_tol=1e-9) and quantity.name not in kinds.COUNTS:
        yield (stage, quantity), Earlier(part.id, ratios[0], value)


def _formulas(
    case: Case, part: Part, known: Known, repeats: Mapping[tuple[str, Expression], str]
) -> Iterator[str]:
    if part.answer is None:
        return
    by_stage = {}
    for stage in {stage for _, stage in quantity_calls(case.layout, part.answer.tree, part.stage)}:
        if forces := tuple(q for own, q in known if own == stage and q.is_force):
            by_stage[stage] = routes(case.analysis(stage).solution, forces)
    for n in range(max(map(len, by_stage.values()), default=0) + 1):
        taken = {stage: found[n] for stage, found in by_stage.items() if n < len(found)}
        try:
            text = _Rewriter(case, known, repeats, taken).text(part.answer.tree, part.stage)
            if text and _gives_the_key(case, part, text):
                yield text
        except ExpressionError:  # too long for the key, or a zero that the fit has lost
            continue


def _gives_the_key(case: Case, part: Part, text: str) -> bool:
    """Only a fitted polynomial can fail this, and only a long formula can fail to parse."""
    if len(text) < 300 and "peak" not in text and "zero_at" not in text:
        return True
    return math.isclose(formula_value(text, case.part), case.part(part.id), rel_tol=1e-6)


@dataclass(frozen=True)
class _Rewriter:
    """Each method gives a formula, or None for something that no earlier answer changes."""

    case: Case
    known: Known
    repeats: Mapping[tuple[str, Expression], str]
    routes: Mapping[str, Route]
    lets: dict[str, str | None] = field(default_factory=dict)

    def text(self, node: Expression, stage: str) -> str | None:
        if earlier := self.repeats.get((stage, node)):
            return f"part({earlier})"
        if isinstance(node, Name):
            if node.text in self.case.layout.lets and node.text not in self.lets:
                self.lets[node.text] = self.text(self.case.layout.lets[node.text].tree, MAIN)
            return self.lets.get(node.text)
        if isinstance(node, Call) and node.function not in FUNCTIONS:
            return self._call(node, stage)
        texts = [self.text(child, stage) for child in children(node)]
        if not any(texts):
            return None
        pairs = zip(texts, children(node), strict=True)
        inner = [text or _number(self.case.evaluate(child, stage)) for text, child in pairs]
        if sum(map(len, inner)) > MAX_LENGTH:
            raise ExpressionError("the formula is too long")
        if isinstance(node, Binary):
            return f"({inner[0]}{node.operator}{inner[1]})"
        return f"{node.function}({','.join(inner)})" if isinstance(node, Call) else f"(-{inner[0]})"

    def _call(self, call: Call, stage: str) -> str | None:
        if call.function == "part":
            return source(call)
        if call.function == "stage":
            return self.text(call.arguments[1], source(call.arguments[0]))
        if call.function not in SIGNATURES:
            return self._if_linear_in_parts(call, stage)
        quantity = self.case.quantity(call, stage)
        if earlier := self.known.get((stage, quantity)):
            return f"({_number(earlier.ratio)}*part({earlier.part}))"
        if not self.routes and (from_energy := self._from_energy(quantity, stage)):
            return from_energy
        if stage not in self.routes:
            return None
        solution = self.case.analysis(stage).solution
        linear = not (solution.model.laws or solution.model.gaps)
        if quantity.name == "energy" and linear:
            return self._energy(stage)
        if quantity.is_force or (quantity.is_movement and linear):
            rates = self.routes[stage].rates(solution, quantity)
            return self._linear(self.case.ask(quantity, stage), rates, stage)
        return (
            self._on_moments(quantity, stage)
            if quantity.name in kinds.PEAKS + kinds.POSITIONS
            else None
        )

    def _from_energy(self, quantity: Quantity, stage: str) -> str | None:
        """The movement under a lone load, from the strain energy that its work equals."""
        energy = self.known.get((stage, Quantity("energy")))
        loads = self.case.analysis(stage).structure.loads
        if not (energy and energy.value and len(loads) == 1 and isinstance(loads[0], NodeLoad)):
            return None
        if (quantity.node, kinds.MOVEMENTS.get(quantity.name)) != (loads[0].node, loads[0].freedom):
            return None
        rate = self.case.ask(quantity, stage) / energy.value * energy.ratio
        return f"({_number(rate)}*part({energy.part}))"

    def _energy(self, stage: str) -> str | None:
        """It is quadratic in the errors."""
        analysis, route = self.case.analysis(stage), self.routes[stage]
        model, solution = analysis.model, analysis.solution
        if np.isnan(route.changes).any():
            return None
        strains = model.flexibility @ solution.actual.forces
        for name, beam in model.beams.items():
            elastic = solution.actual.samples(name) * beam.compliance
            own = np.einsum("n,nki,nk->i", beam.panels.weights, beam.matrices, elastic)
            strains[model.equilibrium.member_columns[name]] = own
        slopes, curvatures = (
            strains @ route.changes,
            route.changes.T @ model.flexibility @ route.changes,
        )
        carried = [self.known[stage, force] for force in route.carried]
        errors = [f"({_number(e.ratio)}*part({e.part})-{_number(e.value)})" for e in carried]
        terms = [_number(analysis.value(Quantity("energy")))]
        for error, slope, row in zip(errors, slopes, curvatures, strict=True):
            second = (
                f"+{_number(c / 2)}*{other}" for c, other in zip(row, errors, strict=True) if c
            )
            terms.append(f"{error}*({_number(slope)}{''.join(second)})")
        return f"({'+'.join(terms)})"

    def _linear(self, value: float, rates: Array, stage: str) -> str | None:
        if np.isnan(rates).any() or not rates.any():
            return None
        terms = []
        for force, rate in zip(self.routes[stage].carried, rates.tolist(), strict=True):
            if rate:
                earlier = self.known[stage, force]
                value = _less(value, rate * earlier.value)
                terms.append(f"{_number(rate * earlier.ratio)}*part({earlier.part})")
        return f"({'+'.join([_number(value)] * bool(value) + terms)})"

    def _on_moments(self, quantity: Quantity, stage: str) -> str | None:
        analysis = self.case.analysis(stage)
        members = [quantity.member] if quantity.member else list(analysis.model.beams)
        polynomials = [self._polynomial(member, stage) for member in members]
        if not all(polynomials) or "part" not in str(polynomials):
            return None
        upward = [",".join(terms) for terms in polynomials]
        downward = [",".join(f"-{term}" for term in terms) for terms in polynomials]
        name = quantity.name
        if name in kinds.POSITIONS:
            length = _number(analysis.structure.axes[quantity.member].length)
            if name == "zero_moment_at":
                return f"({length}*zero_at({quantity.which or 1},{upward[0]}))"
            return f"({length}*peak_at({(upward if name == 'max_moment_at' else downward)[0]}))"
        sides = {"max_moment": upward, "min_moment": downward}.get(name, upward + downward)
        peak = f"max({','.join(f'peak({side})' for side in sides)})"
        return f"(-{peak})" if name == "min_moment" else peak

    def _polynomial(self, member: str, stage: str) -> list[str]:
        """The moment along a beam, in powers of s over its length. Empty when out of reach."""
        solution, route = self.case.analysis(stage).solution, self.routes[stage]
        beam, columns = (
            solution.model.beams[member],
            solution.model.equilibrium.member_columns[member],
        )
        if np.isnan(route.changes[columns]).any():
            return []
        loads = solution.structure.loads_on(member)
        curved = beam.axis.curvature or any(
            isinstance(w, LineLoad) and w.profile.function for w in loads
        )
        shares, fit = _fitting(_CURVED if curved else _CUBIC)
        s = shares * beam.axis.length
        changes = section_matrices(beam.kind, beam.axis, s)[:, 2] @ route.changes[columns]
        series = fit @ np.column_stack([solution.actual.sections(member, s)[:, 2], changes])
        if not curved:
            series[np.abs(series) < 1e-11 * np.abs(series).max(axis=0)] = 0
        return [self._linear(row[0], row[1:], stage) or _number(row[0]) for row in series]

    def _if_linear_in_parts(self, call: Call, stage: str) -> str | None:
        """A `solve` or a `given` cannot go in the key, but a straight line through it can."""
        used = {
            source(n.arguments[0])
            for n in walk(call)
            if isinstance(n, Call) and n.function == "part"
        }
        case = self.case
        true = {part: case.part(part) for part in sorted(used) if case.part(part)}

        def with_parts(parts: dict[str, float]) -> float:
            return _Supposing(case.question, case.values, origin=case, parts=parts).evaluate(
                call, stage
            )

        if not true:
            return None
        value = case.evaluate(call, stage)
        try:
            rates = {p: (with_parts({p: 1.25 * v}) - value) / (0.25 * v) for p, v in true.items()}
            probe = with_parts({part: 0.9 * v for part, v in true.items()})
        except UnitloadError:
            return None
        total = sum(rates[part] * v for part, v in true.items())
        if not math.isclose(probe, value - 0.1 * total, rel_tol=1e-7):
            return None
        terms = (f"{_number(rate)}*part({part})" for part, rate in rates.items())
        return f"({_number(value - total)}+{'+'.join(terms)})"


@cache
def _fitting(degree: int) -> tuple[Array, Array]:
    """Points from 0 to 1, and the matrix from values there to the coefficients of the powers."""
    shares = (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    return shares, np.asarray(np.linalg.inv(np.vander(shares, increasing=True)), dtype=float)


def _less(value: float, other: float) -> float:
    return 0.0 if math.isclose(value, other, rel_tol=1e-11) else value - other


def _number(value: float) -> str:
    return f"({value:.12g})" if value < 0 else f"{value + 0.0:.12g}"
