"""The Rayleigh-Ritz method: trial shape, strain energy, load potential and stationarity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement

import numpy as np

from generator.mechanics.quantities import RITZ
from generator.mechanics.structure import Array, Member, NodeLoad
from generator.render.document import Block, Equation
from generator.working.curves import Curve
from generator.working.drafts import CannotApply, Draft, say, step
from generator.working.page import Goal, Page
from generator.working.pen import IMPLIES, added, bracketed, labelled, power, product
from generator.working.special import profiles
from generator.working.special.equations import Condition, Side, System, solved
from notation.dimensions import FLEXURAL_STIFFNESS, FORCE, LENGTH, LINE_LOAD, MOMENT
from notation.expressions import Expression, Name
from notation.symbols import latex_expression, latex_name

_ENERGY = "total potential energy"
_MOST_WRITTEN = 4  # shapes whose integrals are all written out


def rayleigh_ritz(page: Page, goal: Goal) -> list[Draft]:
    quantity = goal.quantity
    if quantity.name not in RITZ:
        raise CannotApply
    trial, drafts = _Trial(page), []
    if page.first_time(_ENERGY):
        drafts += step("Trial shape", 1, trial.shape())
        drafts += step("Strain energy", 2, trial.strain_energy())
        drafts += step("Potential of the loads", 2, trial.potential())
    if quantity.name == "ritz":
        blocks = list(trial.stationarity(latex_name(quantity.which)))
        if not blocks:
            blocks = [
                say(f"This was found in {page.where(('unknown', latex_name(quantity.which)))}.")
            ]
        return drafts + step("Stationary potential energy", 1.5, [*blocks, page.conclude(goal)])
    drafts += step("Stationary potential energy", 1.5, trial.stationarity())
    return drafts + step("The estimate", 1, trial.estimate(goal))


@dataclass(frozen=True, eq=False)
class _Trial:
    """In the units of the working, and in the sense that the setter's shapes describe."""

    page: Page

    @cached_property
    def names(self) -> list[str]:
        return [latex_name(name) for name in self.page.analysis.ritz.shapes]

    @cached_property
    def sense(self) -> int:
        return self.page.analysis.trial.sense if self.page.analysis.trial else 1

    @cached_property
    def scale(self) -> float:
        return self.page.pen.unit(LENGTH).scale

    @cached_property
    def stiffness(self) -> Array:
        return self.page.analysis.ritz.stiffness * self.page.pen.own(1, LINE_LOAD)

    @cached_property
    def loads(self) -> Array:
        return self.page.analysis.ritz.loads * self.page.pen.own(1, FORCE)

    @cached_property
    def beams(self) -> list[Member]:
        return profiles.beams_in_order(self.page.structure)

    @cached_property
    def system(self) -> System:
        conditions = [
            Condition(
                rf"\partial\Pi/\partial {name}",
                Side([*zip(row.tolist(), self.names, strict=True), (-float(load), "")]),
            )
            for name, row, load in zip(self.names, self.stiffness, self.loads, strict=True)
        ]
        return solved(conditions, self.names)

    def values(self, x: Array, order: int) -> Array:
        """A row for each shape, or for its slope or curvature."""
        shapes = self.page.analysis.ritz.shapes.values()
        own = [shape.deriv(order)(x * self.scale) for shape in shapes]
        return np.asarray(np.array(own) * self.sense * self.scale**order)

    def at(self, x: float, order: int) -> list[float]:
        size = self.page.structure.size / self.scale
        own = self.values(np.array([x]), order)[:, 0].tolist()
        return [value if abs(value) * size**order > 1e-7 else 0.0 for value in own]

    def place(self, node: str) -> float:
        return self.page.structure.nodes[node][0] / self.scale

    @cached_property
    def trees(self) -> list[Expression]:
        entry = self.page.case.layout.plans[self.page.stage].ritz
        return [formula.tree for formula in entry.shapes.values()] if entry else []

    @cached_property
    def curves(self) -> list[Curve]:
        ends = sorted(map(self.place, self.page.structure.nodes))
        x = ends[0] + (ends[-1] - ends[0]) * profiles.SHARES
        return [
            profiles.curve_through(x, samples, profiles.rates_in(self.page, [tree], "x"))
            for tree, samples in zip(self.trees, self.values(x, 0), strict=True)
        ]

    def written(self, n: int, order: int) -> str:
        curve = self.curves[n].slope().slope() if order else self.curves[n]
        return curve.written("x", self.page.pen) if curve.exact else _phi(n, order)

    def shape(self) -> Iterator[Block]:
        pen, symbol = self.page.pen, self.page.case.question.symbol
        formulas = [
            latex_expression(t, lambda n: symbol(n.text) if isinstance(n, Name) else None)
            for t in self.trees
        ]
        origin = [node for node in self.page.structure.nodes if not self.place(node)]
        yield say(
            f"Take the deflection, {'upwards' if self.sense > 0 else 'downwards'} positive, as "
            f"$v = {added(name + _phi(n) for n, name in enumerate(self.names))}$, with $x$ in "
            f"${pen.unit(LENGTH).latex}${f' from {origin[0]}' if origin else ''}. "
            f"{'Each' if formulas[1:] else 'The'} shape satisfies the supports."
        )
        for n, formula in enumerate(formulas):
            text = f"{_phi(n)} = {formula}"
            if self.curves[n].exact:
                text += rf" = {self.written(n, 0)}, \quad {_phi(n, 2)} = {self.written(n, 2)}"
            yield Equation(text)

    def strain_energy(self) -> Iterator[Block]:
        pen, count = self.page.pen, len(self.names)
        springs = [r for r in self.page.structure.restraints if r.stiffness and r.freedom != "x"]
        yield say(
            r"The strain energy is $U = \tfrac{1}{2}\int EI\,(v'')^2\,dx"
            + r" + \tfrac{1}{2}\sum k\,v^2" * bool(springs)
            + r" = \tfrac{1}{2}\sum K_{ij}\,a_i\,a_j$, "
            + r"where $K_{ij} = \int EI\,\phi_i''\,\phi_j''\,dx$"
            + ", with a term for each spring" * bool(springs)
            + f". In ${pen.unit(LINE_LOAD).latex}$,"
        )
        pairs = list(combinations_with_replacement(range(count), 2))
        for i, j in (pair for pair in pairs if self.stiffness[pair]):
            terms = list(self._bending(i, j))
            for spring in springs:
                turns = int(spring.freedom == "rotation")
                own = self.at(self.place(spring.node), turns)
                size = pen.number(spring.stiffness or 0, MOMENT if turns else LINE_LOAD)
                terms += [product(size, pen.number(own[i]), pen.number(own[j]))] * bool(
                    own[i] * own[j]
                )
            sides = [added(terms)] * (count <= _MOST_WRITTEN)
            yield Equation(
                f"K_{{{i + 1}{',' * (count > 9)}{j + 1}}}",
                (*sides, pen.number(float(self.stiffness[i, j]))),
            )
        if any(not self.stiffness[pair] for pair in pairs):
            yield say("The other products integrate to zero, because those shapes are orthogonal.")
        energy = [
            (float(self.stiffness[i, j]) / 2, power(self.names[i], 2))
            if i == j
            else (float(self.stiffness[i, j]), rf"{self.names[i]}\,{self.names[j]}")
            for i, j in pairs
        ]
        yield Equation("U", (pen.linear(energy),))

    def _bending(self, i: int, j: int) -> Iterator[str]:
        first, second = (bracketed(self.written(n, 2)) for n in (i, j))
        integrand = power(first, 2) if i == j else first + second
        rigidities = [self.page.pen.number(m.EI or 0, FLEXURAL_STIFFNESS) for m in self.beams]
        yield from self._integrals([rigidity + integrand for rigidity in rigidities])

    def _integrals(self, integrands: Sequence[str]) -> Iterator[str]:
        """One for each run of beams with the same integrand."""
        ends = [profiles.ends_of(self.page.structure, beam) for beam in self.beams]
        start = 0
        for n, integrand in enumerate(integrands):
            if integrands[n + 1 : n + 2] != [integrand]:
                low, high = (
                    self.page.pen.number(self.place(e)) for e in (ends[start][0], ends[n][1])
                )
                yield from [rf"\int_{{{low}}}^{{{high}}} {integrand}\,dx"] * bool(integrand)
                start = n + 1

    def _intensity(self, beam: Member) -> str:
        page = self.page
        first, last = map(self.place, beam.nodes)
        samples = (
            profiles.upward_load(page.structure, beam) * self.sense * page.pen.own(1, LINE_LOAD)
        )
        x = first + (last - first) * profiles.SHARES
        curve = profiles.curve_through(x, samples, profiles.load_rates(page, beam.name))
        return (bracketed(curve.written("x", page.pen)) if curve.exact else "w") if curve else ""

    def potential(self) -> Iterator[Block]:
        pen, intensities = self.page.pen, [self._intensity(beam) for beam in self.beams]
        points = [
            w for w in self.page.structure.loads if isinstance(w, NodeLoad) and w.freedom != "x"
        ]
        kinds = [r"\int w\,\phi_i\,dx"] * any(intensities)
        kinds += dict.fromkeys(
            r"\sum P\,\phi_i" if w.freedom == "y" else r"\sum M\,\phi_i'" for w in points
        )
        yield say(
            rf"The loads lose potential as they move: $V = -\sum Q_i\,a_i$, "
            rf"where $Q_i = {added(kinds)}$. "
            f"In ${pen.unit(FORCE).latex}$,"
        )
        for n, load in enumerate(self.loads.tolist()):
            shape = self.written(n, 0)
            shape = shape if shape.startswith("\\") and " " not in shape else bracketed(shape)
            terms = list(self._integrals([own and own + shape for own in intensities]))
            for w in points:
                size = pen.number(self.sense * w.value, FORCE if w.freedom == "y" else MOMENT)
                share = self.at(self.place(w.node), int(w.freedom == "rotation"))[n]
                terms += [product(size, pen.number(share))] * bool(share and w.value)
            yield Equation(f"Q_{{{n + 1}}}", tuple(dict.fromkeys((added(terms), pen.number(load)))))
        yield Equation("V", (pen.linear(zip((-self.loads).tolist(), self.names, strict=True)),))

    def stationarity(self, sought: str = "") -> Iterator[Block]:
        """For one coefficient, whose value is left to the caller; or else for them all."""
        page, pen, wanted = self.page, self.page.pen, [sought] if sought else self.names
        groups = self.system.needed(wanted, lambda name: ("unknown", name) in page.shown)
        if groups:
            earlier = f", with $U$ and $V$ from {page.where(_ENERGY)}" * (
                page.shown[_ENERGY] != page.part
            )
            yield say(rf"The total potential energy $\Pi = U + V$ is stationary{earlier}:")
        for group in groups:
            values = {name: self.system.values[name] * self.scale for name in group.finds}
            others = [
                name for name in values if page.first_time(("unknown", name)) and name != sought
            ]
            results = r", \quad ".join(
                f"{name} = {pen.amount(values[name], LENGTH)}" for name in others
            )
            for condition in group.conditions:
                text = condition.written(pen, self.system.before(group))
                text += IMPLIES + results if results and len(values) == 1 else ""
                yield Equation(labelled(condition.label, text))
            if results and len(values) > 1:
                yield Equation(rf"\Rightarrow\; {results}")

    def estimate(self, goal: Goal) -> Iterator[Block]:
        page, pen, quantity = self.page, self.page.pen, goal.quantity
        sign, factor = self.sense * goal.sign, []
        if quantity.name == "ritz_uy":
            x, order, function = self.place(quantity.node), 0, "v"
        else:
            beam = page.structure.members[quantity.member]
            run = profiles.run_of(page.structure, beam)
            x, order, function = (
                self.place(beam.nodes[0]) + run * quantity.at / self.scale,
                2,
                r"EI\,v''",
            )
            sign, factor = sign * run, [pen.number(beam.EI or 0, FLEXURAL_STIFFNESS)]
        pairs = zip(self.names, self.at(x, order), strict=True)
        terms = [(self.system.values[name], share) for name, share in pairs]
        page.watch(parts := [a * b for a, b in terms], sum(parts))
        text = added(product(pen.number(a), pen.number(b)) for a, b in terms if a * b)
        yield say(
            f"This is ${'-' * (sign < 0)}{function}$ of the trial shape at $x = {pen.number(x)}$:"
        )
        if text != "0" and (factor or sign < 0):
            text = "-" * (sign < 0) + "".join(factor) + bracketed(text)
        yield page.conclude(goal, text)


def _phi(n: int, order: int = 0) -> str:
    return rf"\phi_{{{n + 1}}}" + "'" * order
