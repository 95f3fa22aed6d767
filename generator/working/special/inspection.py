"""What a person sees in a framework: its rigid parts, and its simplest states of self-stress."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from generator.mechanics.equilibrium import Equilibrium
from generator.mechanics.structure import Array, Structure

_TOLERANCE = 1e-8


@lru_cache(maxsize=64)
def rigid_parts(equilibrium: Equilibrium) -> list[list[str]]:
    """The joints of each part of a truss that grows from a triangle, in order of joining."""
    structure, parts = equilibrium.skeleton, list[list[str]]()
    links: dict[str, list[str]] = {node: [] for node in structure.nodes}
    for first, last in (m.nodes for m in structure.members.values() if len(m.nodes) == 2):
        links[first].append(last)
        links[last].append(first)
    for first, last in ((a, b) for a, others in links.items() for b in others):
        if not any(first in part and last in part for part in parts):
            parts += [part for part in [_grown(structure, links, [first, last])] if len(part) > 2]
    return [part for part in parts if not any(set(part) < set(other) for other in parts)]


def _grown(structure: Structure, links: dict[str, list[str]], part: list[str]) -> list[str]:
    needed = 3 if structure.kind == "space" else 2

    def joiners() -> Iterator[str]:
        for node in (node for node in structure.nodes if node not in part):
            ends = [structure.nodes[other] for other in links[node] if other in part]
            if len(ends) >= (count := min(needed, len(part))):
                bars = np.subtract(ends, structure.nodes[node]) / structure.size
                yield from [node] * int(np.linalg.matrix_rank(bars, _TOLERANCE) >= count)

    while node := next(joiners(), ""):
        part.append(node)
    return part


@lru_cache(maxsize=64)
def simple_stresses(equilibrium: Equilibrium) -> Array:
    """A row of forces for each state of self-stress. Each is as local as the others allow."""
    states = (equilibrium.self_stresses.T / equilibrium.column_scale).copy()
    for n, state in enumerate(states):
        pivot = int(np.flatnonzero(np.abs(state) > 1e-3 * np.abs(state).max())[-1])
        others = np.arange(len(states)) != n
        states[others] -= np.outer(states[others, pivot], state / state[pivot])
    while _thinned(states):
        pass
    states = np.where(_used(states), states, 0.0)
    largest = np.abs(states) > np.abs(states).max(axis=1, keepdims=True) * (1 - _TOLERANCE)
    states /= states[np.arange(len(states)), largest.argmax(axis=1)][:, None]
    return np.array(sorted(states, key=lambda state: np.flatnonzero(state).tolist()))


def _thinned(states: Array) -> bool:
    """Take one state from another, if that leaves fewer forces in it."""
    used = _used(states)
    for i, j in np.argwhere(~np.eye(len(states), dtype=bool)):
        for column in np.flatnonzero(used[i] & used[j]):
            trial = states[i] - states[j] * states[i, column] / states[j, column]
            if _used(trial).sum() < used[i].sum():
                states[i] = trial
                return True
    return False


def _used(states: Array) -> NDArray[np.bool_]:
    return np.asarray(np.abs(states) > _TOLERANCE * np.abs(states).max(axis=-1, keepdims=True))
