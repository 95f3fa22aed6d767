"""Linear conditions on named unknowns, solved in the order that a person would take them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from generator.working.drafts import CannotApply
from generator.working.pen import Pen, added, fraction, product, times

Term = tuple[float, str]  # a coefficient and its unknown, which is empty for a plain number
Values = Mapping[str, float]

MOST_TOGETHER = 10
_NOISE = 1e-9


@dataclass(frozen=True)
class Side:
    terms: Sequence[Term] = ()
    divisor: float = 1.0

    def written(self, pen: Pen, known: Values) -> str:
        text = added(substituted(self.terms, pen, known))
        return (
            text if self.divisor == 1 or text == "0" else fraction(text, pen.number(self.divisor))
        )


@dataclass(frozen=True, eq=False)
class Condition:
    label: str
    left: Side
    right: Side = Side()

    @cached_property
    def terms(self) -> list[Term]:
        """All on one side."""
        sides = ((self.left, 1), (self.right, -1))
        return [(sign * c / side.divisor, name) for side, sign in sides for c, name in side.terms]

    @cached_property
    def unknowns(self) -> dict[str, float]:
        return {name: value for value, name in collected(self.terms) if name}

    def written(self, pen: Pen, known: Values) -> str:
        return f"{self.left.written(pen, known)} = {self.right.written(pen, known)}"


@dataclass(frozen=True, eq=False)
class Group:
    """As many conditions as the unknowns that they find."""

    conditions: tuple[Condition, ...]
    finds: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class System:
    groups: tuple[Group, ...]
    values: Values

    def needed(self, wanted: Iterable[str], is_known: Callable[[str], bool]) -> list[Group]:
        """The groups that lead to these unknowns, in order."""
        sought, found = set(wanted), []
        for group in reversed(self.groups):
            if any(name in sought and not is_known(name) for name in group.finds):
                found.append(group)
                sought.update(name for own in group.conditions for _, name in own.terms)
        return found[::-1]

    def before(self, group: Group) -> Values:
        earlier = self.groups[: self.groups.index(group)]
        return {name: self.values[name] for own in earlier for name in own.finds}


def solved(conditions: Sequence[Condition], order: Sequence[str]) -> System:
    """`order` lists the unknowns, which must be as many as the conditions."""
    pending, groups, values = list(conditions), [], dict[str, float]()
    while pending:
        group = _smallest(pending, [name for name in order if name not in values])
        values |= _solution(group, values)
        groups.append(group)
        pending = [condition for condition in pending if condition not in group.conditions]
    return System(tuple(groups), values)


def collected(terms: Iterable[Term]) -> list[Term]:
    """Like terms added, with the plain number last."""
    parts: dict[str, list[float]] = {}
    for value, name in terms:
        parts.setdefault(name, []).append(value)
    totals = ((net(parts[name]), name) for name in sorted(parts, key=lambda own: not own))
    return [term for term in totals if term[0]]


def net(values: Iterable[float]) -> float:
    """Their sum, or 0 where they cancel."""
    own = list(values)
    return sum(own) if abs(sum(own)) > _NOISE * sum(map(abs, own)) else 0.0


def worth(terms: Iterable[Term], known: Values) -> list[float]:
    return [value * (known[name] if name else 1) for value, name in terms]


def substituted(terms: Iterable[Term], pen: Pen, known: Values) -> list[str]:
    """Each term, with a number in place of any unknown that has been found."""
    texts = []
    for value, name in terms:
        if not value or known.get(name) == 0:
            continue
        if name not in known:
            texts.append(times(pen.number(value), name))
        elif abs(abs(value) - 1) < _NOISE:
            texts.append(pen.number(value * known[name]))
        else:
            texts.append(product(pen.number(value), pen.number(known[name])))
    return texts


def _smallest(pending: Sequence[Condition], unknown: Sequence[str]) -> Group:
    left = frozenset(unknown)
    sought = {condition: left.intersection(condition.unknowns) for condition in pending}
    for names in _candidates(sought):
        within = [condition for condition in pending if sought[condition] <= names]
        if 0 < len(names) == len(within) <= MOST_TOGETHER:
            return Group(tuple(within), tuple(name for name in unknown if name in names))
    raise CannotApply


def _candidates(sought: Mapping[Condition, frozenset[str]]) -> Iterator[frozenset[str]]:
    yield from sorted(sought.values(), key=len)
    yield from sorted((a | b for a, b in combinations(sought.values(), 2) if a & b), key=len)
    yield _core(sought)


def _core(sought: Mapping[Condition, frozenset[str]]) -> frozenset[str]:
    """The unknowns that must be found together. One that is in a single condition can wait."""
    sets = list(sought.values())
    while True:
        uses = Counter(name for names in sets for name in names)
        kept = [names for names in sets if all(uses[name] > 1 for name in names)]
        if len(kept) == len(sets):
            return frozenset(uses)
        sets = kept


def _solution(group: Group, known: Values) -> Values:
    given = [
        worth((term for term in own.terms if not term[1] or term[1] in known), known)
        for own in group.conditions
    ]
    if len(group.finds) == 1:
        (name,), (condition,) = group.finds, group.conditions
        return {name: -net(given[0]) / condition.unknowns[name] or 0.0}
    matrix = np.array(
        [[c.unknowns.get(name, 0.0) for name in group.finds] for c in group.conditions]
    )
    rows = np.abs(matrix).max(axis=1)
    try:
        inverse = np.linalg.inv(matrix / rows[:, None]) / rows
    except np.linalg.LinAlgError:
        raise CannotApply from None
    values = -inverse @ [sum(own) for own in given]
    noise = _NOISE * np.abs(inverse) @ [sum(map(abs, own)) for own in given]
    return dict(zip(group.finds, np.where(np.abs(values) > noise, values, 0).tolist(), strict=True))
