"""A plan and a set of values become a structure."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from generator.mechanics.ritz import Trial
from generator.mechanics.soundness import check_member
from generator.mechanics.structure import (
    Gap,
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
    Vector,
)
from generator.questions.fields import Formula, located
from generator.questions.plan import Hold, Plan
from generator.questions.plan_check import NODE_ACTIONS
from generator.questions.structure_schema import LoadEntry, MemberEntry
from notation.errors import UnitloadError
from notation.evaluation import Scope, evaluate, function_of
from notation.expressions import Name, walk


def value_of(formula: Formula, scope: Scope) -> float:
    try:
        return evaluate(formula.tree, scope)
    except UnitloadError as error:
        raise error.at(formula.place) from None


def build_structure(plan: Plan, scope: Scope) -> Structure:
    nodes = {name: _point(point, scope) for name, point in plan.nodes.items()}
    members = {name: _member(name, entry, scope) for name, entry in plan.members.items()}
    restraints = [_restraint(n, hold, scope) for n, held in plan.supports.items() for hold in held]
    bare = Structure(plan.kind, nodes, members, tuple(restraints))
    for name, member in members.items():
        try:
            check_member(bare, member)
        except UnitloadError as error:
            raise error.at(plan.members[name].place()) from None
    loads = [w for n, entry in enumerate(plan.loads) for w in _loads(entry, n, bare, scope)]
    for load in loads:
        if isinstance(load, LineLoad) and (member := members[load.member]).type == "bar":
            # A bar that is loaded along its length is a beam with a pin at each end.
            members[load.member] = replace(member, type="beam", hinged=member.nodes)
    return replace(bare, loads=tuple(loads))


def build_trial(plan: Plan, scope: Scope) -> Trial | None:
    if plan.ritz is None:
        return None
    shapes = {str(name): _function(shape, "x", scope) for name, shape in plan.ritz.shapes.items()}
    return Trial(shapes, 1 if plan.ritz.positive == "up" else -1)


def _function(formula: Formula, name: str, scope: Scope) -> Callable[[float], float]:
    with located(formula.place):
        function = function_of(formula.tree, name, scope)

    def placed(value: float) -> float:
        try:
            return function(value)
        except UnitloadError as error:
            raise error.at(formula.place) from None

    return placed


def _point(point: list[Formula], scope: Scope) -> Vector:
    x, y, *z = (value_of(coordinate, scope) for coordinate in point)
    return x, y, z[0] if z else 0.0


def _member(name: str, entry: MemberEntry, scope: Scope) -> Member:
    stiffnesses = (entry.EA, entry.EI, entry.GA, entry.GJ, entry.k)
    ea, ei, ga, gj, k = (value_of(formula, scope) if formula else None for formula in stiffnesses)
    return Member(
        name,
        entry.type,
        tuple(map(str, entry.nodes)),
        *(ea, ei, ga, gj, k),
        hinged=tuple(str(node) for node in entry.nodes if node in entry.hinged),
        centre=_point(entry.centre, scope) if entry.centre else None,
        strain=_law(entry.strain, scope) if entry.strain else None,
        gap=_gap(entry.gap or entry.slack, -1 if entry.gap else 1, scope),
    )


def _law(formula: Formula, scope: Scope) -> Callable[[float], float]:
    law = _function(formula, "force", scope)
    if law(0.0) or not law(-1.0) < 0 < law(1.0):
        raise UnitloadError(
            "the strain must be zero with no force, and have the sign of the force",
            "For an even power, write force*abs(force). Use `misfit` for a lack of fit.",
            formula.place,
        )
    return law


def _gap(formula: Formula | None, sense: int, scope: Scope) -> Gap | None:
    if formula is None:
        return None
    if (width := value_of(formula, scope)) < 0:
        raise UnitloadError(f"the gap {formula.text} is negative", "Give its size.", formula.place)
    return Gap(width, sense)


def _restraint(node: str, hold: Hold, scope: Scope) -> Restraint:
    stiffness = None
    if hold.stiffness and (stiffness := value_of(hold.stiffness, scope)) <= 0:
        raise UnitloadError(
            f"the stiffness {hold.stiffness.text} is not positive",
            "Correct it, or leave that direction free.",
            hold.stiffness.place,
        )
    return Restraint(node, hold.freedom, stiffness, _gap(hold.gap, hold.pushes, scope))


def _loads(entry: LoadEntry, source: int, structure: Structure, scope: Scope) -> Iterator[Load]:
    target = str(entry.node or entry.member)
    for key, formulas in entry.actions().items():
        if key in NODE_ACTIONS:
            yield NodeLoad(target, NODE_ACTIONS[key], value_of(formulas[0], scope), source)
        elif key.startswith("settle_"):
            yield Settlement(
                target, key.removeprefix("settle_"), value_of(formulas[0], scope), source
            )
        elif key == "misfit":
            yield Misfit(target, value_of(formulas[0], scope), source)
        else:
            profile = _profile(formulas, structure.axes[target].length, scope)
            if entry.alpha and not key.startswith("w"):
                alpha = value_of(entry.alpha, scope)
                yield Thermal(
                    target, "heat" if key == "heat" else "gradient", profile, alpha, source
                )
            else:
                yield LineLoad(target, key[1], profile, source)


def _profile(formulas: tuple[Formula, ...], length: float, scope: Scope) -> Profile:
    functions = [_function(formula, "s", scope) for formula in formulas]
    curved = len(formulas) == 1 and Name("s") in walk(formulas[0].tree)
    return Profile(functions[0](0.0), functions[-1](length), functions[0] if curved else None)
