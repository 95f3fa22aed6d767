"""Loads as a drawing needs them: their senses, their shapes and their labels, but no sizes."""

from __future__ import annotations

from typing import NamedTuple

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import phrase
from generator.figures.form import rounded
from generator.figures.givens.loads import Givens, is_uniform
from generator.mechanics.structure import LineLoad, Misfit, NodeLoad, Settlement, Thermal
from generator.render.document import Maths

_STEPS = 48  # along a curved profile


class Action(NamedTuple):
    node: str
    freedom: str
    sign: int
    text: Maths
    is_movement: bool


class Outline(NamedTuple):
    """A profile, at even steps along its member: only its two ends, if it is straight."""

    values: tuple[float, ...]

    @property
    def is_curved(self) -> bool:
        return len(self.values) > 2

    @property
    def is_uniform(self) -> bool:
        return not self.is_curved and self.values[0] == self.values[1]

    def at(self, share: float) -> float:
        steps = len(self.values) - 1
        step = min(int(share * steps), steps - 1)
        first, second = self.values[step : step + 2]
        return first + (second - first) * (share * steps - step)


class Spread(NamedTuple):
    """A distributed load, as a share of the greatest."""

    member: str
    direction: str
    outline: Outline
    peak_share: float
    peak: float
    peak_text: Maths
    end_texts: tuple[Maths, ...]


class Warming(NamedTuple):
    """A change of temperature or a gradient, as a share of its own peak."""

    member: str
    is_gradient: bool
    outline: Outline
    text: Maths


class Loading(NamedTuple):
    actions: tuple[Action, ...] = ()
    spreads: tuple[Spread, ...] = ()
    warmings: tuple[Warming, ...] = ()
    misfits: tuple[tuple[str, Maths], ...] = ()


def loading_of(givens: Givens, blanks: Blanks) -> Loading:
    loads = givens.loads
    lines = [w for w in loads if isinstance(w, LineLoad) and givens.peak(w)[1]]
    greatest = max([abs(givens.peak(w)[1]) for w in lines], default=1)
    return Loading(
        tuple([_action(givens, w, blanks) for w in loads if isinstance(w, NodeLoad | Settlement)]),
        tuple([_spread(givens, w, greatest, blanks) for w in lines]),
        tuple([_warming(givens, w, blanks) for w in loads if isinstance(w, Thermal)]),
        tuple(
            [(w.member, blanks.blanked(givens.strain(w))) for w in loads if isinstance(w, Misfit)]
        ),
    )


def _action(givens: Givens, load: NodeLoad | Settlement, blanks: Blanks) -> Action:
    text, moves = givens.size(load), isinstance(load, Settlement)
    if moves:
        text = phrase("moves " if load.freedom in "xyz" else "turns ", text)
    return Action(load.node, load.freedom, -1 if load.value < 0 else 1, blanks.blanked(text), moves)


def _spread(givens: Givens, load: LineLoad, greatest: float, blanks: Blanks) -> Spread:
    (share, peak), profile = givens.peak(load), load.profile
    outline = _outline(givens, load, greatest)
    ends = () if outline.is_uniform else ((profile.start, False), (profile.end, True))
    return Spread(
        load.member,
        load.direction,
        outline,
        round(share, 6),
        rounded(peak / greatest),
        blanks.blanked(givens.intensity(load, peak, last=share == 1)),
        tuple([blanks.blanked(givens.intensity(load, value, last=last)) for value, last in ends]),
    )


def _warming(givens: Givens, load: Thermal, blanks: Blanks) -> Warming:
    outline = _outline(givens, load, abs(givens.peak(load)[1]) or 1)
    text = blanks.blanked(givens.strain(load))
    return Warming(load.member, load.effect == "gradient", outline, text)


def _outline(givens: Givens, load: LineLoad | Thermal, size: float) -> Outline:
    profile = load.profile
    values = [profile.start, profile.start if is_uniform(profile) else profile.end]
    if function := profile.function:
        length = givens.structure.axes[load.member].length
        values[1:1] = [function(length * n / _STEPS) for n in range(1, _STEPS)]
    return Outline(tuple([rounded(value / size) for value in values]))
