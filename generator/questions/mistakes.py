"""Likely wrong answers, found by solving the model that a slip would amount to."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from generator.mechanics import quantities as kinds
from generator.mechanics.analysis import Analysis
from generator.mechanics.structure import (
    TRANSLATIONS,
    LineLoad,
    Load,
    Misfit,
    NodeLoad,
    Structure,
    Thermal,
)
from generator.questions.case import Case
from generator.questions.plan import Plan
from generator.questions.printing import filled
from generator.questions.question import Part
from generator.questions.wording import plain_text
from grader.key.model import Mistake
from notation.dimensions import NUMBER
from notation.errors import UnitloadError
from notation.expressions import Name, walk
from notation.numbers import to_decimal

MAX_LOAD_GROUPS = 4  # beyond this, a match with "one load missed" says little

_FACTORS = (
    ("factor", "twice too large", 2.0, "This is twice the answer. Look for a lost factor of ½."),
    ("factor", "half the answer", 0.5, "This is half the answer. Look for a lost factor of 2."),
    ("prefix", "1000 times too large", 1e3, "This is 1000 times too large. Check your units."),
    ("prefix", "1000 times too small", 1e-3, "This is 1000 times too small. Check your units."),
)
FACTOR_NAMES = frozenset(name for _, name, _, _ in _FACTORS)
_SIGN = "The size is right, but the sign is not. Check which way the question takes as positive."


@dataclass(frozen=True)
class Slip:
    """A wrong way to do the whole question, as the case that it amounts to."""

    kind: str
    name: str
    feedback: str
    case: Case


@dataclass(frozen=True, eq=False, kw_only=True)
class _Altered(Case):
    origin: Case
    alter: Callable[[Structure], Structure]

    def _analyse(self, stage: str) -> Analysis:
        true = self.origin.analysis(stage)
        altered = self.alter(true.structure)
        return true if altered is true.structure else Analysis(altered, true.preference, true.trial)


@dataclass(frozen=True, eq=False, kw_only=True)
class _Released(Case):
    """The released structure taken for the real one."""

    origin: Case

    def _analyse(self, stage: str) -> Analysis:
        return self.origin.analysis(stage).released()


def slips(case: Case) -> list[Slip]:
    """Call this after the parts have been answered."""
    solved = [analysis for analysis in case.solved.values() if analysis.is_solved]
    altered = partial(_Altered, case.question, case.values, origin=case)
    found = []
    if any(len({m.EI for m in a.structure.members.values() if m.EI}) > 1 for a in solved):
        feedback = "This takes one EI throughout. Use each length's own stiffness."
        found.append(
            Slip("stiffness", "step in EI ignored", feedback, altered(alter=_one_stiffness))
        )
    if any(analysis.solution.redundants for analysis in solved):
        feedback = "This leaves out the redundant. Find it from compatibility, and add its effect."
        released = _Released(case.question, case.values, origin=case)
        found.append(Slip("redundant", "redundant left out", feedback, released))
    for name, loads in _load_groups(case).items():
        without = altered(alter=partial(_without, loads))
        found.append(Slip("load", f"{name} missed", f"This leaves out the {name}.", without))
    return found


def mistakes_of(case: Case, part: Part, found: list[Slip]) -> Iterator[Mistake]:
    """The most telling first. They may repeat one another, or lie close to the answer."""
    answer = case.part(part.id)

    def mistake(name: str, value: float, feedback: str, share: Decimal) -> Mistake:
        return Mistake(name, to_decimal(value / part.unit.scale), feedback, share)

    for own in part.mistakes:
        feedback = plain_text(filled(case, own.feedback, part.stage))
        yield mistake(own.name, case.value(own.answer, part.stage), feedback, own.share)
    if not answer or _is_count(case, part):
        return
    derived = [("sign", "sign reversed", -answer, _SIGN)]
    derived += [(s.kind, s.name, _answer(s.case, part), s.feedback) for s in found]
    derived += [(kind, name, factor * answer, text) for kind, name, factor, text in _scalings(part)]
    for kind, name, value, feedback in derived:
        if value:
            yield mistake(name, value, feedback, part.mistake_credit.get(kind, Decimal(0)))


def _scalings(part: Part) -> Iterator[tuple[str, str, float, str]]:
    if part.unit.plain == "rad":
        yield "angle", "degrees for radians", math.degrees(1), "This is in degrees, not radians."
    if part.unit.plain == "°":
        yield "angle", "radians for degrees", math.radians(1), "This is in radians, not degrees."
    yield from _FACTORS if part.unit.dimension != NUMBER or part.unit.factors else _FACTORS[:2]


def _is_count(case: Case, part: Part) -> bool:
    return any(f"{name}()" in case.layout.uses[f"part({part.id})"] for name in kinds.COUNTS)


def _answer(case: Case, part: Part) -> float:
    """0 where the slip leads nowhere."""
    if case.layout.uses[f"part({part.id})"] & {"solve()", "given()"}:
        return 0.0
    try:
        return case.part(part.id)
    except UnitloadError:
        return 0.0


def _one_stiffness(structure: Structure) -> Structure:
    stiffnesses = {member.EI for member in structure.members.values() if member.EI}
    if len(stiffnesses) < 2:
        return structure
    members = {n: replace(m, EI=m.EI and min(stiffnesses)) for n, m in structure.members.items()}
    return replace(structure, members=members)


def _without(loads: set[Load], structure: Structure) -> Structure:
    kept = tuple(load for load in structure.loads if load not in loads)
    return structure if len(kept) == len(structure.loads) else replace(structure, loads=kept)


def _load_groups(case: Case) -> dict[str, set[Load]]:
    """What a person would call one load, such as the same w on two members."""
    found: dict[str, set[Load]] = {}
    for stage, analysis in case.solved.items():
        groups: dict[object, list[Load]] = {}
        for load in analysis.structure.loads if analysis.is_solved else ():
            groups.setdefault(_group(case.layout.plans[stage], load), []).append(load)
        for loads in groups.values() if 2 <= len(groups) <= MAX_LOAD_GROUPS else ():
            found.setdefault(_load_name(loads), set()).update(loads)
    return found


def _group(plan: Plan, load: Load) -> object:
    if isinstance(load, LineLoad):
        formulas = plan.loads[load.source].actions()[f"w{load.direction}"]
        names = (node for own in formulas for node in walk(own.tree) if isinstance(node, Name))
        upward = load.profile.start + load.profile.end > 0
        return next((name for name in names if name.text != "s"), None), load.direction, upward
    return (load.node, load.freedom in TRANSLATIONS) if isinstance(load, NodeLoad) else type(load)


def _load_name(loads: list[Load]) -> str:
    first = loads[0]
    if isinstance(first, NodeLoad):
        return f"{'load' if first.freedom in TRANSLATIONS else 'couple'} at {first.node}"
    if isinstance(first, LineLoad):
        members = dict.fromkeys(load.member for load in loads if isinstance(load, LineLoad))
        return f"distributed load on {', '.join(members)}"
    if isinstance(first, Thermal):
        return "change in temperature"
    return "lack of fit" if isinstance(first, Misfit) else "settlement"
