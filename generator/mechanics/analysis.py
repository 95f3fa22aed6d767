"""The front of the mechanics: ask a structure for any quantity."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from generator.mechanics import quantities as kinds
from generator.mechanics.model import Model
from generator.mechanics.peaks import Section, locate
from generator.mechanics.quantities import Quantity
from generator.mechanics.releases import Preference
from generator.mechanics.ritz import Ritz, Trial, estimate
from generator.mechanics.solution import Solution, solve
from generator.mechanics.structure import TRANSLATIONS, Structure, StructureError
from generator.mechanics.virtual_work import strain_energy

_FORCES = ("axial", "shear", "reaction_x", "reaction_y", "reaction_z")
_LENGTHS = ("ux", "uy", "uz", "extension")


@dataclass(frozen=True, eq=False)
class Analysis:
    """Nothing is solved until it is asked for, so a mechanism can still be classified."""

    structure: Structure
    preference: Preference = field(default_factory=Preference)
    trial: Trial | None = None
    values: dict[Quantity, float] = field(default_factory=dict)  # all that has been asked so far
    _sections: dict[Quantity, Section] = field(default_factory=dict)

    @cached_property
    def model(self) -> Model:
        return Model(self.structure)

    @cached_property
    def solution(self) -> Solution:
        return solve(self.model, self.preference)

    @property
    def is_solved(self) -> bool:
        return "solution" in vars(self)

    def released(self) -> Analysis:
        """What someone finds who leaves every redundant at zero."""
        true = self.solution
        wrong = replace(
            true, fit=replace(true.fit, values=0 * true.fit.values), actual=true.primary
        )
        analysis = Analysis(self.structure, self.preference, self.trial)
        vars(analysis).update(model=self.model, solution=wrong)
        return analysis

    @cached_property
    def ritz(self) -> Ritz:
        if self.trial is None:
            raise StructureError("there are no trial shapes", "Give them under `ritz`.")
        self.model.equilibrium.refuse_mechanism()
        return estimate(self.structure, self.trial)

    def value(self, quantity: Quantity) -> float:
        """In SI."""
        if quantity not in self.values:
            self.values[quantity] = self._find(quantity)
        return self.values[quantity]

    def section(self, quantity: Quantity) -> Section:
        """Where a peak or a zero of the moment is."""
        if quantity not in self._sections:
            self._sections[quantity] = self._locate(quantity)
        return self._sections[quantity]

    def _locate(self, quantity: Quantity) -> Section:
        solution = self.solution
        for member in [quantity.member] if quantity.member else self.model.beams:
            for share in (0, 0.4, 1) if solution.release.idle else ():
                at = share * self.structure.axes[member].length
                solution.refuse_undetermined(Quantity("moment", member=member, at=at))
        return locate(solution.actual, quantity)

    def scale(self, quantity: Quantity) -> float:
        """The largest quantity of the same kind anywhere in the structure."""
        name = quantity.name
        if name in kinds.POSITIONS:
            return self.structure.axes[quantity.member].length
        if name in kinds.MECHANISM_SHAPE:
            return 1.0
        if name in kinds.RITZ:
            if name == "ritz_moment":
                return self._largest_forces[1]
            return float(np.abs(self.ritz.coefficients).max())
        if quantity.is_movement:
            return self._largest_movements[name not in _LENGTHS]
        if quantity.is_force or name in kinds.PEAKS:
            return self._largest_forces[name not in _FORCES]
        return abs(self.value(quantity))

    def _find(self, quantity: Quantity) -> float:
        name = quantity.name
        if quantity.is_force:
            return self.solution.force(quantity)
        if quantity.is_movement:
            return self.solution.movement(quantity)
        if name in kinds.PEAKS:
            moment = self.section(quantity).moment
            return abs(moment) if name == "largest_moment" else moment
        if name in kinds.POSITIONS:
            return self.section(quantity).at
        if name in kinds.COUNTS:
            return float(getattr(self.model.equilibrium, name))
        if name in kinds.MECHANISM_SHAPE:
            return self._mechanism().get((quantity.node, kinds.MECHANISM_SHAPE[name]), 0.0)
        if name in kinds.RITZ:
            return self.ritz.value(quantity)
        if name == "length":
            return self.structure.axes[quantity.member].length
        return strain_energy(self.solution.actual)

    def _mechanism(self) -> dict[tuple[str, str], float]:
        equilibrium = self.model.equilibrium
        if equilibrium.mechanisms != 1:
            raise StructureError(
                f"the structure has {equilibrium.mechanisms} mechanisms, so no single shape",
                "Ask for a mechanism's shape only where there is exactly one.",
            )
        return equilibrium.mechanism_shapes[0]

    @cached_property
    def _largest_forces(self) -> tuple[float, float]:
        """The largest force and the largest moment."""
        state, equilibrium = self.solution.actual, self.model.equilibrium
        largest = [0.0, 0.0]
        singles = [(column, False) for column in self.model.ties] + [
            (column, freedom not in TRANSLATIONS)
            for (_, freedom), column in equilibrium.restraint_columns.items()
        ]
        for column, turning in singles:
            largest[turning] = max(largest[turning], abs(float(state.forces[column])))
        for name in self.model.beams:
            sizes = np.abs(state.samples(name)).max(axis=0).tolist()
            for size, turning in zip(
                sizes, (self.structure.kind == "grid", False, True), strict=True
            ):
                largest[turning] = max(largest[turning], size)
        return largest[0], largest[1]

    @cached_property
    def _largest_movements(self) -> tuple[float, float]:
        """The largest movement, between the nodes too, and the largest rotation."""
        solution, largest = self.solution, [0.0, 0.0]
        for (_, freedom), row in self.model.equilibrium.rows.items():
            turning = freedom not in TRANSLATIONS
            largest[turning] = max(largest[turning], abs(float(solution.displacements[row])))
        noise = 1e-11 * (solution.deformation_sizes * self.model.equilibrium.column_scale).max()
        for name in self.model.beams:
            along = float(np.abs(solution.deflected(name)).max())
            largest[0] = max(largest[0], along if along > noise else 0.0)
        return largest[0], largest[1] or largest[0] / self.structure.size
