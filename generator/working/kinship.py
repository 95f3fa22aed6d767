"""What a later stage, or a changed value, can take over from working that has been shown."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import numpy as np

from generator.mechanics.model import Model
from generator.working.page import ACTUAL, PRIMARY, RELEASE, UNIT_LOAD, Page

_CONVENTIONS = ("span", "sense", "exposed", "reaction senses", "tension", "virtual forces", RELEASE)


def inherit(page: Page, earlier: Iterable[Page]) -> None:
    """Statics depends on the shape alone, so a structure of the same shape need not repeat it."""
    kin = next((other for other in earlier if _has_same_shape(page, other)), None)
    if kin is None:
        return
    page.kin, page.labels = kin, dict(kin.labels)
    shared: set[Hashable] = {UNIT_LOAD, *_CONVENTIONS, *kin.solution.redundants, *kin.labels}
    if _has_same_loads(page.analysis.model, kin.analysis.model):
        shared |= {PRIMARY, "resultant"} if page.solution.redundants else {ACTUAL, "resultant"}
        page.numbers_real_case = kin.numbers_real_case
    for key, part in kin.shown.items():
        subject = key[key[0] == "figure"] if isinstance(key, tuple) else key
        if subject in shared and (isinstance(key, tuple) or subject in _CONVENTIONS):
            page.shown[key] = part


def _has_same_shape(page: Page, other: Page) -> bool:
    if not (page.analysis.is_solved and other.analysis.is_solved and other.shown):
        return False
    first, second = page.solution.release, other.solution.release
    same_releases = (first.redundants, first.idle) == (second.redundants, second.idle)
    same_releases = same_releases and page.reduction == other.reduction
    return same_releases and page.analysis.model.equilibrium is other.analysis.model.equilibrium


def _has_same_loads(first: Model, second: Model) -> bool:
    return np.array_equal(first.loads, second.loads) and all(
        np.array_equal(beam.load_action, second.beams[name].load_action)
        for name, beam in first.beams.items()
    )
