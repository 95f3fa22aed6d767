"""A quantity as a formula in the forces that earlier parts asked for, along one route."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.carrying import Route
from generator.mechanics.panels import Panels
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Array, LineLoad
from generator.questions.follow_through.earlier import Earlier, number, straight_line

_CUBIC, _CURVED = 3, 12  # degrees for a moment under a linear load, and for any other


@dataclass(frozen=True)
class Carrier:
    """`earlier` follows `route.carried`. A formula of None means that nothing is carried."""

    analysis: Analysis
    route: Route
    earlier: tuple[Earlier, ...]

    def formula(self, quantity: Quantity) -> str | None:
        model = self.analysis.model
        linear = not (model.laws or model.gaps)
        if quantity.is_force or (quantity.is_movement and linear):
            rates = self.route.rates(self.analysis.solution, quantity)
            return self._linear(self.analysis.value(quantity), rates)
        if quantity.name == "energy" and linear:
            return self._energy()
        return (
            self._on_moments(quantity) if quantity.name in kinds.PEAKS + kinds.POSITIONS else None
        )

    def _linear(self, value: float, rates: Array) -> str | None:
        if np.isnan(rates).any():
            return None
        return straight_line(value, dict(zip(self.earlier, rates.tolist(), strict=True)))

    def _energy(self) -> str | None:
        """It is quadratic in the errors."""
        model, actual, changes = (
            self.analysis.model,
            self.analysis.solution.actual,
            self.route.changes,
        )
        if np.isnan(changes).any():
            return None
        strains = model.flexibility @ actual.forces
        for name, beam in model.beams.items():
            elastic = actual.samples(name) * beam.compliance
            own = np.einsum("n,nki,nk->i", beam.panels.weights, beam.matrices, elastic)
            strains[model.equilibrium.member_columns[name]] = own
        errors = [f"({earlier.times(1)}-{number(earlier.value)})" for earlier in self.earlier]
        terms = [number(self.analysis.value(Quantity("energy")))]
        curvatures = changes.T @ model.flexibility @ changes
        for error, slope, row in zip(errors, strains @ changes, curvatures, strict=True):
            second = (
                f"+{number(c / 2)}*{other}" for c, other in zip(row, errors, strict=True) if c
            )
            terms.append(f"{error}*({number(slope)}{''.join(second)})")
        return f"({'+'.join(terms)})"

    def _on_moments(self, quantity: Quantity) -> str | None:
        members = [quantity.member] if quantity.member else list(self.analysis.model.beams)
        polynomials = [self._polynomial(member) for member in members]
        upward = [",".join(terms) for terms in polynomials]
        if not all(polynomials) or not any("part" in terms for terms in upward):
            return None
        downward = [",".join(f"-{term}" for term in terms) for terms in polynomials]
        name = quantity.name
        if name in kinds.POSITIONS:
            length = number(self.analysis.structure.axes[quantity.member].length)
            if name == "zero_moment_at":
                return f"({length}*zero_at({quantity.which or 1},{upward[0]}))"
            return f"({length}*peak_at({(upward if name == 'max_moment_at' else downward)[0]}))"
        sides = {"max_moment": upward, "min_moment": downward}.get(name, upward + downward)
        peak = f"max({','.join(f'peak({side})' for side in sides)})"
        return f"(-{peak})" if name == "min_moment" else peak

    def _polynomial(self, member: str) -> list[str]:
        """The moment along a beam, in powers of s over its length. Empty when out of reach."""
        solution = self.analysis.solution
        beam = solution.model.beams[member]
        changes = self.route.changes[solution.model.equilibrium.member_columns[member]]
        if np.isnan(changes).any():
            return []
        loads = (load for load in solution.structure.loads_on(member) if isinstance(load, LineLoad))
        curved = beam.axis.curvature or any(load.profile.function for load in loads)
        moments = np.column_stack(
            [solution.actual.samples(member)[:, 2], beam.matrices[:, 2] @ changes]
        )
        series = _fitting(beam.panels, _CURVED if curved else _CUBIC) @ moments
        if not curved:
            series[np.abs(series) < 1e-11 * np.abs(series).max(axis=0)] = 0
        return [self._linear(row[0], row[1:]) or number(row[0]) for row in series]


@lru_cache(maxsize=256)
def _fitting(panels: Panels, degree: int) -> Array:
    """From a beam's samples to the coefficients of the powers, through Chebyshev points."""
    shares = (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    at_points = panels.interpolation(shares * panels.edges[-1])
    return np.asarray(np.linalg.solve(np.vander(shares, increasing=True), at_points), dtype=float)
