"""Choosing the redundants, and solving the released structure."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from generator.mechanics.beams import STIFFNESS_KEYS, section_matrices
from generator.mechanics.equilibrium import Equilibrium, Row
from generator.mechanics.model import Model
from generator.mechanics.quantities import REACTION_NAMES, REACTIONS, Quantity
from generator.mechanics.structure import Array, Structure, StructureError

_INDEPENDENT = (1e-3, 1e-8)  # a poorly conditioned choice is taken only when nothing else is left


@dataclass(frozen=True)
class Preference:
    """The setter's redundants, which must serve, and forces that the parts ask for, which may."""

    required: tuple[Quantity, ...] = ()
    asked: tuple[Quantity, ...] = ()


@dataclass(frozen=True, eq=False)
class Release:
    """`idle` redundants strain nothing, so compatibility cannot find them: they are left at 0."""

    redundants: tuple[Quantity, ...]
    idle: tuple[Quantity, ...]
    unit_cases: Array  # a column of forces for each redundant, then for each idle one
    inverse: Array  # the released structure's forces under each unit load
    rigid_states: Array  # a column for each self-stress that strains nothing


def release_of(model: Model, preference: Preference) -> Release:
    structure = model.structure
    yielding = tuple(
        tuple(bool(getattr(m, key)) for key in STIFFNESS_KEYS[structure.kind])
        if m.type == "beam"
        else (bool(m.EA or m.k or m.strain or m.gap),)
        for m in structure.members.values()
    )
    soft = tuple((r.node, r.freedom) for r in structure.restraints if r.stiffness or r.gap)
    # Whatever may open or soften is best taken as a redundant.
    special = (
        *(Quantity("axial", member=m.name) for m in structure.members.values() if m.gap),
        *(_reaction((r.node, r.freedom)) for r in structure.restraints if r.gap),
    )
    hints = special + tuple(q for q in preference.asked if _is_natural(structure, q))
    return _release(model.equilibrium, yielding, soft, preference.required, hints)


@lru_cache(maxsize=48)
def _release(
    equilibrium: Equilibrium,
    yielding: tuple[tuple[bool, ...], ...],
    soft: tuple[Row, ...],
    required: tuple[Quantity, ...],
    hints: tuple[Quantity, ...],
) -> Release:
    stresses = equilibrium.self_stresses
    if not stresses.size and not required:
        return Release((), (), stresses, equilibrium.cleaned(equilibrium.inverse), stresses)
    rigid = _rigid_states(equilibrium, yielding, soft)
    natural = list(dict.fromkeys([*required, *hints, *_candidates(equilibrium.skeleton, soft)]))
    idle = independent(equilibrium, rigid, natural)
    determined = (q for q in natural if is_determined(equilibrium, rigid, q))
    chosen = independent(equilibrium, stresses, [*idle, *determined, *natural])
    for quantity in required:
        if quantity not in chosen:
            raise StructureError(
                f"{quantity} cannot be a redundant: statics and the other redundants fix it",
                f"The structure has {equilibrium.redundants} redundant(s). Choose others, "
                "or leave `redundants` out.",
            )
    active = tuple(quantity for quantity in chosen if quantity not in idle)
    rows = np.array([equilibrium.functional(quantity) for quantity in (*active, *idle)])
    cases = stresses @ np.linalg.inv(rows @ stresses)
    inverse = equilibrium.inverse - cases @ (rows @ equilibrium.inverse)
    return Release(active, idle, *map(equilibrium.cleaned, (cases, inverse, rigid)))


def is_determined(equilibrium: Equilibrium, rigid_states: Array, quantity: Quantity) -> bool:
    if not rigid_states.size:
        return True
    row, scale = equilibrium.functional(quantity), equilibrium.column_scale
    sizes = np.abs(rigid_states.T / scale).max(axis=1)
    return bool((np.abs(row @ rigid_states) <= 1e-8 * sizes * (np.abs(row) @ scale)).all())


def independent(
    equilibrium: Equilibrium, states: Array, candidates: Iterable[Quantity]
) -> tuple[Quantity, ...]:
    """The earliest candidates whose values fix a mixture of the states, as far as they can."""
    chosen: list[Quantity] = []
    basis = np.zeros((0, states.shape[1]))
    options = list(candidates)
    for threshold in _INDEPENDENT:
        for quantity in options:
            if len(chosen) == states.shape[1]:
                return tuple(chosen)
            row = equilibrium.functional(quantity)
            fresh = row @ states / (np.linalg.norm(row * equilibrium.column_scale) or 1)
            for _ in range(2):  # twice, to keep the basis orthogonal
                fresh -= basis.T @ (basis @ fresh)
            if (size := np.linalg.norm(fresh)) > threshold:
                chosen.append(quantity)
                basis = np.vstack([basis, fresh / size])
    return tuple(chosen)


def _rigid_states(
    equilibrium: Equilibrium, yielding: tuple[tuple[bool, ...], ...], soft: tuple[Row, ...]
) -> Array:
    """The self-stresses that load only what cannot strain. Stiffness values play no part."""
    structure, stresses = equilibrium.skeleton, equilibrium.self_stresses
    scale = equilibrium.column_scale
    probes = [stresses[equilibrium.restraint_columns[row]][None] for row in soft]
    for member, flags in zip(structure.members.values(), yielding, strict=True):
        own = stresses[equilibrium.member_columns[member.name]]
        if member.type == "beam":
            axis = structure.axes[member.name]
            rows = section_matrices(structure.kind, axis, axis.length * np.array([0, 0.3, 0.7, 1]))
            rows = rows[:, list(flags)].reshape(-1, 3)
            weights = np.linalg.norm(rows * scale[equilibrium.member_columns[member.name]], axis=1)
            probes.append(rows / weights[:, None] @ own)
        elif flags[0]:
            probes.append(own)
    count = stresses.shape[1]
    padded = np.vstack([*probes, np.zeros((count, count))])
    _, values, right = np.linalg.svd(padded, full_matrices=False)
    return np.asarray(stresses @ right[values < 1e-8].T)


def _reaction(row: Row) -> Quantity:
    return Quantity(REACTION_NAMES[row[1]], node=row[0])


def _is_natural(structure: Structure, quantity: Quantity) -> bool:
    """Whether a person who had to find this force would take it as the redundant."""
    if quantity.name not in REACTIONS:
        return quantity.name == "axial" and structure.members[quantity.member].type != "beam"
    held = [r.freedom for r in structure.restraints if r.node == quantity.node]
    return len(held) == 1 or (held == ["x", "y"] and quantity.name == "reaction_x")


def _candidates(structure: Structure, soft: tuple[Row, ...]) -> Iterator[Quantity]:
    """Every possible redundant, in the order that a person would think of them."""
    members = list(structure.members.values())[::-1]
    beams = [member for member in members if member.type == "beam"]
    by_length = sorted(members, key=lambda m: -round(structure.axes[m.name].length, 9))
    bars = [Quantity("axial", member=m.name) for m in by_length if m.type == "bar"]
    yield from (Quantity("axial", member=m.name) for m in members if m.type in ("cable", "spring"))
    yield from map(_reaction, soft)
    if beams:
        yield from bars
    yield from _support_moments(structure)
    yield from map(_reaction, _restraints_in_order(structure))
    yield from bars
    for beam in beams[::-1]:
        for name in ("moment", "axial" if structure.kind == "plane" else "torque", "shear"):
            yield Quantity(name, beam.nodes[0], beam.name)


def _support_moments(structure: Structure) -> list[Quantity]:
    """For a beam with several redundants: they leave simple spans, and round far better."""
    members = structure.members.values()
    level = len({point[1] for point in structure.nodes.values()}) == 1
    if structure.kind != "plane" or not level or any(m.centre or m.hinged for m in members):
        return []
    moments = []
    for restraint in structure.restraints:
        meeting = [m for m in members if m.type == "beam" and restraint.node in m.nodes]
        if restraint.freedom == "rotation":
            moments.append(_reaction((restraint.node, "rotation")))
        elif restraint.freedom == "y" and len(meeting) == 2:
            at = structure.axes[meeting[0].name].length * meeting[0].nodes.index(restraint.node)
            moments.append(Quantity("moment", restraint.node, meeting[0].name, at))
    several = sum(restraint.freedom != "x" for restraint in structure.restraints) > 3
    xs = [structure.nodes[r.node][0] for r in structure.restraints if r.freedom == "y"]
    inner = [q for q in moments if not q.member or min(xs) < structure.nodes[q.node][0] < max(xs)]
    return inner if several else []


def _restraints_in_order(structure: Structure) -> list[Row]:
    """Props first, inner before outer; then the later of the weaker supports."""
    held: dict[str, list[str]] = {}
    for restraint in structure.restraints:
        held.setdefault(restraint.node, []).append(restraint.freedom)
    middle = np.mean([structure.nodes[node] for node in held] or [(0, 0, 0)], axis=0).tolist()

    def order(node: str) -> tuple[int, float, int]:
        distance = math.dist(structure.nodes[node], middle) / structure.size
        nearness = round(distance, 6) if len(held[node]) == 1 else 0
        return len(held[node]), nearness, -list(held).index(node)

    return [(node, f) for node in sorted(held, key=order) for f in held[node]]
