"""A structure's plan: its description in formulas, after any layout and stage are laid over it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from generator.mechanics.structure import FREEDOMS, TRANSLATIONS, Kind
from generator.questions.fields import Formula, formula
from generator.questions.structure_schema import (
    MAX_MEMBERS,
    Change,
    GapEntry,
    Layer,
    LoadEntry,
    MemberEntry,
    RitzEntry,
    Support,
)
from generator.validation import validate
from generator.yamlfile import Items, Map, Text
from notation.errors import Place, UnitloadError, suggest

_NAMED_SUPPORTS: dict[Kind, dict[str, tuple[str, ...]]] = {
    "plane": {"fixed": FREEDOMS["plane"], "pin": ("x", "y"), "roller": ("y",)},
    "grid": {"fixed": FREEDOMS["grid"], "pin": ("z",), "roller": ("z",)},
    "space": {"fixed": TRANSLATIONS, "pin": TRANSLATIONS, "roller": ("y",)},
}


@dataclass(frozen=True)
class Hold:
    """One direction that a support holds."""

    freedom: str
    stiffness: Formula | None = None
    gap: Formula | None = None
    pushes: int = 1


@dataclass(frozen=True, eq=False)
class Plan:
    """A built structure's loads give their place in `loads` as their `source`."""

    kind: Kind
    place: Place
    nodes: Mapping[str, list[Formula]] = field(default_factory=dict)
    members: Mapping[str, MemberEntry] = field(default_factory=dict)
    supports: Mapping[str, tuple[Hold, ...]] = field(default_factory=dict)
    loads: tuple[LoadEntry, ...] = ()
    redundants: tuple[Formula, ...] = ()
    ritz: RitzEntry | None = None

    def overlaid(self, layer: Layer) -> Plan:
        plan = self._without(layer) if isinstance(layer, Change) else self
        nodes = {**plan.nodes, **{str(name): point for name, point in layer.nodes.items()}}
        for name in layer.supports:
            refuse_unknown("node", name, nodes)
        holds = {str(n): tuple(_holds(self.kind, n, s)) for n, s in layer.supports.items()}
        loads = plan.loads if layer.loads is None else tuple(layer.loads)
        return replace(
            plan,
            place=layer.place(),
            nodes=nodes,
            members={**plan.members, **{str(name): m for name, m in layer.members.items()}},
            supports={**plan.supports, **holds},
            loads=loads + tuple(layer.add_loads if isinstance(layer, Change) else ()),
            redundants=plan.redundants if layer.redundants is None else tuple(layer.redundants),
            ritz=layer.ritz or plan.ritz,
        )

    def _without(self, change: Change) -> Plan:
        """What is removed takes its loads with it, and any node that is left bare."""
        for name in change.remove_members:
            refuse_unknown("member", name, self.members)
        for name in change.remove_supports:
            refuse_unknown("support", name, self.supports)
        members = {n: m for n, m in self.members.items() if n not in change.remove_members}
        joined = {node for m in (*members.values(), *change.members.values()) for node in m.nodes}
        bare = {node for n in change.remove_members for node in self.members[n].nodes} - joined
        unheld = bare | set(change.remove_supports)
        reshaped = change.remove_members or unheld or change.members or change.supports
        if len({*members, *change.members}) > MAX_MEMBERS:
            raise UnitloadError(
                f"it has over the limit of {MAX_MEMBERS} members", "Use fewer.", change.place()
            )
        return replace(
            self,
            nodes={name: point for name, point in self.nodes.items() if name not in bare},
            members=members,
            supports={name: held for name, held in self.supports.items() if name not in unheld},
            loads=tuple(load for load in self.loads if not _goes(load, change)),
            redundants=() if reshaped else self.redundants,
        )


def _goes(load: LoadEntry, change: Change) -> bool:
    settles = all(key.startswith("settle") for key in load.actions())
    return load.member in change.remove_members or (settles and load.node in change.remove_supports)


def refuse_unknown(what: str, name: Text, known: Mapping[str, object]) -> None:
    if name not in known:
        raise UnitloadError(f"there is no {what} '{name}'", suggest(name, known), name.place)


def _holds(kind: Kind, node: Text, support: Support) -> Iterator[Hold]:
    named = _NAMED_SUPPORTS[kind]
    if isinstance(support, Text) and support in named:
        yield from map(Hold, named[support])
        return
    if not isinstance(support, Items | Map) or not support:
        raise UnitloadError(
            f"'{support or ''}' is not a support",
            f"Use fixed, pin, roller, or a list of what is held: [{', '.join(FREEDOMS[kind])}].",
            node.place,
        )
    for freedom in support:
        if freedom not in FREEDOMS[kind] or list(support).count(freedom) > 1:
            raise UnitloadError(
                f"a support in a {kind} structure cannot hold '{freedom}', or not twice",
                f"Use {', '.join(FREEDOMS[kind])}.",
                node.place,
            )
    for freedom in (f for f in FREEDOMS[kind] if f in support):
        how = support[freedom] if isinstance(support, Map) else "held"
        if isinstance(how, Map):
            entry = validate(GapEntry, how)
            yield Hold(freedom, entry.k, entry.gap, 1 if entry.pushes == "positive" else -1)
        elif isinstance(how, str):
            yield Hold(freedom, formula(how) if isinstance(how, Text) and how != "held" else None)
        else:
            raise UnitloadError(
                f"{freedom} has no value", "Write held, or a stiffness.", node.place
            )
