"""The functions that ask something of a structure: their arguments and their dimensions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS, Structure
from generator.questions.plan import Plan
from notation.dimensions import FORCE, LENGTH, MOMENT, NUMBER, Dimension
from notation.errors import UnitloadError, suggest
from notation.evaluation import Scope, evaluate
from notation.expressions import Call, Expression, source, word

_AT_NODES = {**kinds.MOVEMENTS, **kinds.REACTIONS, **kinds.MECHANISM_SHAPE}

# For each function, its dimension and its arguments. One that ends in ? may be left out.
SIGNATURES: dict[str, tuple[Dimension, tuple[str, ...]]] = {
    **{n: (LENGTH if f in TRANSLATIONS else NUMBER, ("node",)) for n, f in kinds.MOVEMENTS.items()},
    **{n: (FORCE if f in TRANSLATIONS else MOMENT, ("node",)) for n, f in kinds.REACTIONS.items()},
    **dict.fromkeys(kinds.MECHANISM_SHAPE, (NUMBER, ("node",))),
    **dict.fromkeys(kinds.PEAKS, (MOMENT, ("member?",))),
    **dict.fromkeys(kinds.COUNTS, (NUMBER, ())),
    **dict.fromkeys(
        ("max_moment_at", "min_moment_at", "extension", "length"), (LENGTH, ("member",))
    ),
    **dict.fromkeys(("moment", "torque", "ritz_moment"), (MOMENT, ("member", "at"))),
    "rotation": (NUMBER, ("node", "member?")),
    "axial": (FORCE, ("member", "at?")),
    "shear": (FORCE, ("member", "at")),
    "zero_moment_at": (LENGTH, ("member", "number?")),
    "bar_rotation": (NUMBER, ("member", "axis?")),
    "energy": (MOMENT, ()),
    "ritz": (LENGTH, ("term",)),
    "ritz_uy": (LENGTH, ("node",)),
}
_NOT_IN = {
    "plane": ("torque",),
    "grid": ("axial", *kinds.CHORD_MOVEMENTS),
    "space": ("torque", "shear", "moment"),
}


@dataclass(frozen=True)
class Request:
    """A quantity whose place along its member, `at`, may still depend on the values."""

    name: str
    node: str = ""
    member: str = ""
    at: Expression | None = None
    which: str = ""

    def quantity(self, structure: Structure, scope: Scope) -> Quantity:
        if self.name not in (*kinds.SECTION_FORCES, "ritz_moment"):
            return Quantity(self.name, self.node, self.member, which=self.which)
        member, length = structure.members[self.member], structure.axes[self.member].length
        if member.type != "beam" and self.at is None:
            return Quantity(self.name, member=self.member)
        at = evaluate(self.at, scope) if self.at else length * (self.node == member.nodes[-1])
        if not -1e-9 <= at / length <= 1 + 1e-9:
            raise UnitloadError(
                f"{at:.6g} m is not on member {self.member}, which is {length:.6g} m long",
                f"Measure from its first end, {member.nodes[0]}.",
            )
        if member.type != "beam":
            return Quantity(self.name, member=self.member)
        for node, end in zip(member.nodes, (0.0, length), strict=True):
            if abs(at - end) <= 1e-9 * length:
                return Quantity(self.name, node, self.member, end)
        return Quantity(self.name, member=self.member, at=at)


def request(call: Call, plan: Plan, aliases: Mapping[str, str]) -> Request:
    """Check a call's arguments against the plan."""
    name, slots = call.function, SIGNATURES[call.function][1]
    if not sum("?" not in slot for slot in slots) <= len(call.arguments) <= len(slots):
        form = ", ".join(slots).replace("?", " if need be")
        raise UnitloadError(f"{source(call)} has the wrong arguments", f"Write {name}({form}).")
    if name in _NOT_IN[plan.kind] or _AT_NODES.get(name, "") not in ("", *FREEDOMS[plan.kind]):
        raise UnitloadError(
            f"a {plan.kind} structure has no {name}",
            "Check the quantity and the structure's `kind`.",
        )
    found: dict[str, str] = {}
    at = None
    for slot, argument in zip((slot.rstrip("?") for slot in slots), call.arguments, strict=False):
        text = word(argument) or source(argument)
        text = aliases.get(text, text)
        if slot == "at" and text in plan.members[found["member"]].nodes:
            found["node"] = text
        elif slot == "at":
            at = argument
        elif text in (known := _choices(slot, plan)):
            found[slot if slot in ("node", "member") else "which"] = text
        else:
            raise UnitloadError(
                f"in {source(call)}, there is no {slot} '{text}'", suggest(text, known)
            )
    result = Request(
        name, found.get("node", ""), found.get("member", ""), at, found.get("which", "")
    )
    _refuse_senseless(result, call, plan)
    return result


def _choices(slot: str, plan: Plan) -> list[str]:
    if slot == "term":
        return list(plan.ritz.shapes) if plan.ritz else []
    if slot == "axis":
        return list(TRANSLATIONS) if plan.kind == "space" else ["z"]
    if slot == "number":
        return [str(n) for n in range(1, 10)]
    return list(plan.nodes if slot == "node" else plan.members)


def _refuse_senseless(asked: Request, call: Call, plan: Plan) -> None:
    member = plan.members.get(asked.member)
    if asked.name in kinds.REACTIONS and asked.node not in plan.supports:
        raise UnitloadError(
            f"{source(call)} asks about a node with no support", suggest(asked.node, plan.supports)
        )
    if asked.name == "rotation" and member and asked.node not in member.nodes:
        raise UnitloadError(
            f"in {source(call)}, {asked.node} is not an end of {asked.member}",
            suggest(asked.node, member.nodes),
        )
    if asked.name in ("rotation", "bar_rotation") and member and len(member.nodes) > 2:
        raise UnitloadError(f"{source(call)} has no one value on a cable", "Ask about a bar.")
    if asked.name == "bar_rotation" and plan.kind == "space" and not asked.which:
        raise UnitloadError(
            f"{source(call)} needs an axis", f"Write bar_rotation({asked.member}, z)."
        )
    if asked.name == "extension" and member and member.centre:
        raise UnitloadError(f"{source(call)} is not defined for an arc", "Use ux and uy.")
    if asked.name in kinds.PEAKS + kinds.POSITIONS:
        loaded = {load.member for load in plan.loads if any(k[0] == "w" for k in load.actions())}
        names = [asked.member] if member else plan.members
        if not any(plan.members[n].type == "beam" or n in loaded for n in names):
            raise UnitloadError(f"{source(call)} needs a beam", "Bars carry no bending moment.")
