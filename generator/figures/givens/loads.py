"""Loads and gaps in words and values, for labels and descriptions alike."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from generator.figures.drafting.phrases import EQUALS, maths, named, phrase
from generator.figures.givens.stiffnesses import spring_rate
from generator.figures.givens.voice import SAME, Voice
from generator.mechanics.structure import (
    TRANSLATIONS,
    LineLoad,
    Load,
    Member,
    Misfit,
    NodeLoad,
    Profile,
    Restraint,
    Settlement,
    Structure,
    Thermal,
)
from generator.questions.plan import Plan
from generator.questions.plan_check import NODE_ACTIONS
from generator.render.document import Maths
from notation.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, TEMPERATURE
from notation.expressions import Expression

_NODE_KEYS = {freedom: key for key, freedom in NODE_ACTIONS.items()}
_THERMAL = {"heat": (TEMPERATURE, "T"), "gradient": (TEMPERATURE / LENGTH, "T'")}
_SEARCH, _HALVINGS = 24, 12  # in looking for the peak of a curved profile


@dataclass(frozen=True, eq=False)
class Givens:
    """One stage's values, in one voice."""

    voice: Voice
    stage: str
    _peaks: dict[Profile, tuple[float, float]] = field(default_factory=dict)

    @property
    def plan(self) -> Plan:
        return self.voice.case.layout.plans[self.stage]

    @cached_property
    def structure(self) -> Structure:
        return self.voice.case.analysis(self.stage).structure

    @cached_property
    def loads(self) -> list[Load]:
        """Those that are zero in this draw are left out."""
        return [load for load in self.structure.loads if self._acts(load)]

    def size(self, load: NodeLoad | Settlement | Misfit) -> Maths:
        node = self._formula(load)
        if isinstance(load, Misfit):
            return self.voice.size(node, load.value, LENGTH, "e")
        along = load.freedom in TRANSLATIONS
        if isinstance(load, Settlement):
            kind = (LENGTH, r"\Delta") if along else (NUMBER, r"\theta")
        else:
            kind = (FORCE, "F") if along else (MOMENT, "M")
        return self.voice.size(node, load.value, *kind)

    def intensity(self, load: LineLoad | Thermal, value: float, *, last: bool = False) -> Maths:
        """The size of a value that it takes; `last` if that is at the member's far end."""
        kind = _THERMAL[load.effect] if isinstance(load, Thermal) else (LINE_LOAD, "w")
        return self.voice.size(self._formula(load, last), value, *kind) if value else maths("0")

    def strain(self, load: Thermal | Misfit) -> Maths:
        if isinstance(load, Misfit):
            return phrase(self.size(load), " too long" if load.value > 0 else " too short")
        profile, heat = load.profile, load.effect == "heat"

        def signed(value: float, last: bool = False) -> Maths:
            size = self.intensity(load, value, last=last)
            turns = profile.start * profile.end < 0
            sign = "" if not value or not (heat or turns) else "+" if value > 0 else "-"
            if sign and any(mark in size.plain for mark in "+−"):
                size = maths(f"({size.latex})")
            return Maths(f"{{{sign}}}{size.latex}", sign.replace("-", "−") + size.plain)

        start = (maths(r"\Delta T"), EQUALS) if heat else ("gradient ",)
        if profile.function:
            return phrase(*start, signed(self.peak(load)[1]), " at most")
        if is_uniform(profile):
            return phrase(*start, signed(profile.start))
        first, *_, last = self.plan.members[load.member].nodes
        ends = signed(profile.start), " at ", named(first), " to ", signed(profile.end, True)
        return phrase(*start, *ends, " at ", named(last))

    def peak(self, load: LineLoad | Thermal) -> tuple[float, float]:
        """Where it is greatest in size, as a share of the member's length, and its value there."""
        profile = load.profile
        if profile.function is None:
            far = abs(profile.end) > abs(profile.start)
            return float(far), profile.end if far else profile.start
        if profile not in self._peaks:
            length = self.structure.axes[load.member].length
            self._peaks[profile] = _peak(profile.function, length)
        return self._peaks[profile]

    def play(self, member: Member) -> Maths | None:
        """A member's gap or slack."""
        entry = self.plan.members[member.name]
        if not member.gap or not (formula := entry.gap or entry.slack):
            return None
        if not member.gap.width:
            return phrase("compression only" if entry.gap else "tension only")
        size = self.voice.size(formula.tree, member.gap.width, LENGTH, "g")
        return phrase("gap " if entry.gap else "slack ", size)

    def yielding(self, restraint: Restraint, *, rates: bool = True) -> list[Maths]:
        """A support's spring and its gap."""
        if not restraint.stiffness and not restraint.gap:
            return []
        hold = next(h for h in self.plan.supports[restraint.node] if h.freedom == restraint.freedom)
        texts = []
        if hold.stiffness and restraint.stiffness and rates:
            dimension = LINE_LOAD if restraint.freedom in TRANSLATIONS else MOMENT
            rate = spring_rate(self.voice, hold.stiffness, restraint.stiffness, dimension)
            texts.append(rate)
        if hold.gap and restraint.gap:
            width = restraint.gap.width
            dimension = LENGTH if restraint.freedom in TRANSLATIONS else NUMBER
            size = self.voice.size(hold.gap.tree, width, dimension, "g")
            texts.append(phrase("gap ", size) if width else phrase("pushes only"))
        return texts

    def _acts(self, load: Load) -> bool:
        if isinstance(load, LineLoad | Thermal):
            return bool(load.profile.start or load.profile.end or load.profile.function)
        return bool(load.value) or self.voice.is_secret(self._formula(load))

    def _formula(self, load: Load, last: bool = False) -> Expression:
        match load:
            case NodeLoad():
                key = _NODE_KEYS[load.freedom]
            case Settlement():
                key = f"settle_{load.freedom}"
            case LineLoad():
                key = f"w{load.direction}"
            case _:
                key = load.effect if isinstance(load, Thermal) else "misfit"
        tree: Expression = getattr(self.plan.loads[load.source], key)[-last].tree
        return tree


def _peak(function: Callable[[float], float], length: float) -> tuple[float, float]:
    """The best of some even steps, then of ever smaller steps either side of that."""
    values = [function(length * n / _SEARCH) for n in range(_SEARCH + 1)]
    value = max(values, key=abs)
    share, step = values.index(value) / _SEARCH, 1 / _SEARCH
    for _ in range(_HALVINGS):
        step /= 2
        for near in (share - step, share + step):
            if 0 <= near <= 1 and abs(found := function(length * near)) > abs(value) * (1 + 1e-13):
                share, value = near, found
    return share, value


def is_uniform(profile: Profile) -> bool:
    return not profile.function and abs(profile.end - profile.start) <= SAME * abs(profile.start)
