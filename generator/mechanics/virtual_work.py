"""The terms of a virtual-work sum, member by member and cause by cause, and strain energy."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generator.mechanics.model import State
from generator.mechanics.panels import Panels
from generator.mechanics.structure import Settlement

_EFFECTS = {"plane": ("axial", "shear", "bending"), "grid": ("torsion", "shear", "bending")}
ELASTIC_EFFECTS = ("axial", "shear", "bending", "torsion", "spring")


@dataclass(frozen=True)
class Term:
    """`effect` is one of `ELASTIC_EFFECTS`, or heat, gradient, misfit or settlement.

    It belongs to a member, or else to a support's node and freedom.
    """

    effect: str
    value: float
    member: str = ""
    node: str = ""
    freedom: str = ""


def terms(virtual: State, real: State) -> Iterator[Term]:
    """The work of `virtual` forces through `real` strains. Travel in gaps is not included.

    Heat, misfit and settlement count only when `real` is a loaded state.
    """
    model = real.model
    for name, beam in model.beams.items():
        weighted = virtual.samples(name) * beam.panels.weights[:, None]
        works = (weighted * real.samples(name)).sum(axis=0) * beam.compliance
        for n, effect in enumerate(_EFFECTS[beam.kind]):
            if beam.compliance[n]:
                yield Term(effect, float(works[n]), name)
        for cause, strain in beam.free_strains.items() if real.loaded else ():
            yield Term(cause, float((weighted * strain).sum()), name)
    for column, tie in model.ties.items():
        unit, force = float(virtual.forces[column]), float(real.forces[column])
        law, flexibility = model.laws.get(column), float(model.flexibility[column, column])
        if law or flexibility:
            extension = law(force) if law else flexibility * force
            yield Term("spring" if tie.k else "axial", unit * extension, tie.name)
        for cause, extension in (
            model.free_extensions.get(column, {}).items() if real.loaded else ()
        ):
            yield Term(cause, unit * extension, tie.name)
    columns = model.equilibrium.restraint_columns
    for (node, freedom), column in columns.items():
        if flexibility := model.flexibility[column, column]:
            work = virtual.forces[column] * flexibility * real.forces[column]
            yield Term("spring", float(work), node=node, freedom=freedom)
    for load in model.structure.loads if real.loaded else ():
        if isinstance(load, Settlement):
            work = -virtual.forces[columns[load.node, load.freedom]] * load.value
            yield Term("settlement", float(work), node=load.node, freedom=load.freedom)


def strain_energy(state: State) -> float:
    """Elastic strain only, springs and spring supports included."""
    energy = sum(term.value for term in terms(state, state) if term.effect in ELASTIC_EFFECTS) / 2
    # A non-linear bar stores force × extension less its complementary energy, not half of it.
    shares = Panels((0.0, *np.geomspace(1e-4, 1, 9).tolist()))
    for column, law in state.model.laws.items():
        force = float(state.forces[column])
        complementary = force * (shares.weights @ [law(force * share) for share in shares.s])
        energy += force * law(force) / 2 - float(complementary)
    return energy
