"""Everything about a plan that can be checked before any value is drawn."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from generator.mechanics.compatibility import MAX_GAPS
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS, Kind
from generator.questions.fields import Formula
from generator.questions.plan import Plan, refuse_unknown
from generator.questions.structure_schema import LoadEntry, MemberEntry
from notation.dimensions import (
    FLEXURAL_STIFFNESS,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    TEMPERATURE,
    Dimension,
)
from notation.errors import UnitloadError

# Checks a formula's dimension, given the dimensions of any names reserved there.
Expect = Callable[[Formula, Dimension, Mapping[str, Dimension]], None]

NODE_ACTIONS = {"fx": "x", "fy": "y", "fz": "z", "m": "rotation", "mx": "rot_x", "my": "rot_y"}
MEMBER_KEYS = {
    **{"EA": FORCE, "GA": FORCE, "EI": FLEXURAL_STIFFNESS, "GJ": FLEXURAL_STIFFNESS},
    **{"k": LINE_LOAD, "gap": LENGTH, "slack": LENGTH, "strain": NUMBER},
}
_STRETCH = {"heat": TEMPERATURE, "misfit": LENGTH}
_PLANE_LOADS = dict.fromkeys(("wx", "wy", "wt", "wn"), LINE_LOAD)
_GRADIENT = {"gradient": TEMPERATURE / LENGTH}

_TIE_KEYS = {
    "bar": ("ends", "EA", "strain", "gap", "slack"),
    "spring": ("ends", "k", "gap", "slack"),
    "cable": ("through", "ends", "EA", "slack"),
}
_ALLOWED_KEYS: dict[Kind, dict[str, tuple[str, ...]]] = {
    "plane": {"beam": ("ends", "EI", "EA", "GA", "hinged", "centre"), **_TIE_KEYS},
    "grid": {"beam": ("ends", "EI", "GJ", "GA", "hinged", "centre")},
    "space": {**_TIE_KEYS},
}


def action_dimensions(plan: Plan, load: LoadEntry) -> dict[str, Dimension]:
    """The keys that may load this node or member."""
    if load.member is None:
        own = FREEDOMS[plan.kind]
        return {
            key: FORCE if f in TRANSLATIONS else MOMENT
            for key, f in NODE_ACTIONS.items()
            if f in own
        } | {f"settle_{f}": LENGTH if f in TRANSLATIONS else NUMBER for f in own}
    member = plan.members[load.member]
    if plan.kind == "grid":
        return {"wz": LINE_LOAD, **_GRADIENT}
    if member.type == "beam":
        return {**_PLANE_LOADS, **_STRETCH, **_GRADIENT}
    plain_bar = member.type == "bar" and not (member.strain or member.gap or member.slack)
    return {**_PLANE_LOADS, **_STRETCH} if plain_bar and plan.kind == "plane" else _STRETCH


def check_plan(plan: Plan, expect: Expect) -> None:
    if not plan.members:
        raise UnitloadError("the structure has no members", "Add `members`.", plan.place)
    for name, point in plan.nodes.items():
        _check_point(plan, f"node {name}", point, expect)
    for name, member in plan.members.items():
        _check_member(plan, name, member, expect)
    joined = {node for member in plan.members.values() for node in member.nodes}
    for name, point in plan.nodes.items():
        if name not in joined:
            raise UnitloadError(
                f"no member meets node {name}, so the structure is a mechanism",
                "Join it to a member, splitting one in two if it lies on it, or remove it.",
                point[0].place,
            )
    for hold in (hold for held in plan.supports.values() for hold in held):
        sliding = hold.freedom in TRANSLATIONS
        if hold.stiffness:
            expect(hold.stiffness, LINE_LOAD if sliding else MOMENT, {})
        if hold.gap:
            expect(hold.gap, LENGTH if sliding else NUMBER, {})
    for load in plan.loads:
        _check_load(plan, load, expect)
    for shape in plan.ritz.shapes.values() if plan.ritz else ():
        expect(shape, NUMBER, {"x": LENGTH})
    gaps = [m for m in plan.members.values() if m.gap or m.slack]
    if len(gaps) + sum(bool(h.gap) for held in plan.supports.values() for h in held) > MAX_GAPS:
        raise UnitloadError(f"it has over the limit of {MAX_GAPS} gaps", "Use fewer.", plan.place)


def _check_point(plan: Plan, what: str, point: list[Formula], expect: Expect) -> None:
    if len(point) != (3 if plan.kind == "space" else 2):
        raise UnitloadError(
            f"{what} has {len(point)} coordinates",
            "Give [x, y], or [x, y, z] in a structure with `kind: space`.",
            point[0].place,
        )
    for coordinate in point:
        expect(coordinate, LENGTH, {})


def _check_member(plan: Plan, name: str, member: MemberEntry, expect: Expect) -> None:
    allowed = _ALLOWED_KEYS[plan.kind]
    if member.type not in allowed:
        raise UnitloadError(
            f"a {plan.kind} structure cannot have a {member.type}",
            f"Use {', '.join(allowed)}.",
            member.place("type"),
        )
    for key in sorted(member.model_fields_set - {"type", *allowed[member.type]}):
        raise UnitloadError(
            f"a {member.type} in a {plan.kind} structure has no {key}",
            f"It takes {', '.join(allowed[member.type])}.",
            member.place(key),
        )
    for pair in (("ends", "through"), ("EA", "strain"), ("gap", "slack")):
        if member.model_fields_set >= set(pair):
            raise UnitloadError(
                f"{name} has both {' and '.join(pair)}", "Keep one.", member.place()
            )
    if not member.nodes:
        raise UnitloadError(
            f"{name} has no nodes", f"Give `{allowed[member.type][0]}`.", member.place()
        )
    for node in member.nodes:
        refuse_unknown("node", node, plan.nodes)
    for node in member.hinged:
        refuse_unknown(f"end of {name} named", node, dict.fromkeys(member.nodes))
    if member.centre:
        _check_point(plan, f"the centre of {name}", member.centre, expect)
    for key, dimension in MEMBER_KEYS.items():
        if value := getattr(member, key):
            expect(value, dimension, {"force": FORCE} if key == "strain" else {})


def _check_load(plan: Plan, load: LoadEntry, expect: Expect) -> None:
    actions = load.actions()
    if (load.node is None) == (load.member is None) or not actions:
        raise UnitloadError(
            "a load needs one node or one member, and something that acts on it",
            "Write it like {node: A, fy: -P} or {member: AB, wy: -w}.",
            load.place(),
        )
    if load.node is not None:
        refuse_unknown("node", load.node, plan.nodes)
    if load.member is not None:
        refuse_unknown("member", load.member, plan.members)
    allowed = action_dimensions(plan, load)
    held = [hold.freedom for hold in plan.supports.get(load.node or "", ())]
    for key, formulas in actions.items():
        if key not in allowed:
            raise UnitloadError(
                f"{key} cannot act on {load.node or load.member} in a {plan.kind} structure",
                f"Use {', '.join(allowed)}.",
                load.place(key),
            )
        varies = load.member is not None and key != "misfit"
        if len(formulas) > 1 and not varies:
            raise UnitloadError(f"{key} has one value", "Remove the brackets.", load.place(key))
        if key.startswith("settle_") and key.removeprefix("settle_") not in held:
            raise UnitloadError(
                f"{key} needs a support that holds {load.node} in that direction",
                "Add the support, or remove the settlement.",
                load.place(key),
            )
        for formula in formulas:
            expect(formula, allowed[key], {"s": LENGTH} if varies else {})
    if bool(load.heat or load.gradient) != bool(load.alpha):
        raise UnitloadError(
            "heat or gradient and alpha go together", "Give both, or neither.", load.place()
        )
    if load.alpha:
        expect(load.alpha, TEMPERATURE**-1, {})
