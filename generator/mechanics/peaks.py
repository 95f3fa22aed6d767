"""Where the bending moment peaks, and where it changes sign."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from generator.mechanics.model import State
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import StructureError

_SIZES: dict[str, Callable[[float], float]] = {
    "max": operator.pos,
    "min": operator.neg,
    "largest": abs,
}


@dataclass(frozen=True)
class Section:
    member: str
    at: float
    moment: float


def turning_points(state: State, member: str) -> list[Section]:
    """Every section of a beam that could hold a peak, in order, its ends among them."""
    s = state.model.beams[member].panels.landmarks(state.samples(member)[:, 2], of_slope=True)
    moments = state.sections(member, s)[:, 2]
    return [Section(member, *pair) for pair in zip(s.tolist(), moments.tolist(), strict=True)]


def sign_changes(state: State, member: str) -> list[float]:
    """The values of s inside a beam at which the moment changes sign."""
    s = state.model.beams[member].panels.landmarks(state.samples(member)[:, 2], of_slope=False)
    signs = np.sign(state.sections(member, (s[:-1] + s[1:]) / 2)[:, 2])
    found, last = [], 0.0
    for start, sign in zip(s.tolist(), signs.tolist(), strict=False):
        if sign * last < 0:
            found.append(start)
        last = sign or last
    return found


def locate(state: State, quantity: Quantity) -> Section:
    """The section that a peak or a position refers to."""
    if quantity.name == "zero_moment_at":
        return _zero(state, quantity)
    members = [quantity.member] if quantity.member else list(state.model.beams)
    size = _SIZES[quantity.name.partition("_")[0]]
    sections = [section for member in members for section in turning_points(state, member)]
    best = max(size(section.moment) for section in sections)
    noise = 1e-12 * max(abs(section.moment) for section in sections)
    ties = [section for section in sections if size(section.moment) >= best - noise]
    spread = ties[-1].at - ties[0].at
    if quantity.name.endswith("_at") and spread > 1e-3 * state.model.structure.size:
        raise StructureError(
            f"{quantity} has more than one answer: the moment reaches that value at "
            f"{ties[0].at:.4g} m and at {ties[-1].at:.4g} m",
            "Put a node between them, and ask about one member.",
        )
    return ties[0]


def _zero(state: State, quantity: Quantity) -> Section:
    found = sign_changes(state, quantity.member)
    which = int(quantity.which or 1)
    if len(found) < which or (len(found) > 1 and not quantity.which):
        raise StructureError(
            f"{quantity} has no single answer: the moment changes sign {len(found)} time(s) "
            f"inside {quantity.member}",
            f"Number the one that you mean, as in zero_moment_at({quantity.member}, 1), "
            "or rule these values out with `require`.",
        )
    return Section(quantity.member, found[which - 1], 0.0)
