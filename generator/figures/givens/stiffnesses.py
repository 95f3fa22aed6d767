"""What to write about members' stiffnesses: enough to tell them apart, and no more."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from generator.figures.drafting.phrases import EQUALS, listed, maths, phrase
from generator.figures.givens.algebra import Product, terms_of
from generator.figures.givens.voice import Voice, names_in
from generator.mechanics.structure import Structure
from generator.questions.fields import Formula
from generator.questions.plan import Plan
from generator.questions.question import Layout
from generator.render.document import Maths
from notation.dimensions import LINE_LOAD, MOMENT, NUMBER, Dimension
from notation.expressions import Expression, Name

_KEYS = {"beam": ("EI", "GJ", "EA", "GA"), "bar": ("EA",), "cable": ("EA",)}
_MANY = 12  # labels
_RIGID = phrase("rigid")
_FEW = {"beam": 4, "bar": 3, "cable": 3}  # with more alike than this, a note speaks for them


@dataclass(frozen=True)
class Stiffnesses:
    """`each` is all that is said of each member; a drawing says it with `labels` and `notes`."""

    each: Mapping[str, Maths]
    labels: Mapping[str, Maths]
    notes: tuple[Maths, ...]


def stiffnesses_of(voice: Voice, stage: str, own: Mapping[str, str]) -> Stiffnesses:
    """`own` has the setter's labels, which replace ours."""
    plan = voice.case.layout.plans[stage]
    numbers = tuple(voice.case.named(name) for name in _numbers(plan, voice.case.layout))
    springs = tuple(_springs(voice, stage, own))
    found = _stiffnesses(_Told(voice.secrets, numbers, voice), plan, tuple(own.items()), springs)
    if len(found.labels) <= _MANY:
        return found
    return _by_direction(found, voice.case.analysis(stage).structure)


def _by_direction(found: Stiffnesses, structure: Structure) -> Stiffnesses:
    """In a large plane frame, one note speaks for all the members that run one way."""
    groups: dict[str, list[str]] = {}
    for name, member in structure.members.items() if structure.kind == "plane" else ():
        rise = abs(math.sin(structure.axes[name].heading))
        way = "level" if rise < 1e-6 else "upright" if rise > 1 - 1e-12 else "sloping"
        groups.setdefault(f"{'curved' if member.centre else way} members: ", []).append(name)
    labels, notes = dict(found.labels), []
    for words, names in groups.items():
        texts = {labels.get(name) for name in names}
        if len(names) > _FEW["beam"] and len(texts) == 1 and (text := texts.pop()):
            labels = {name: own for name, own in labels.items() if name not in names}
            notes.append(phrase(words, text))
    return (
        Stiffnesses(found.each, labels, (*notes, *map(_of_the_rest, found.notes)))
        if notes
        else found
    )


def _of_the_rest(note: Maths) -> Maths:
    latex, plain = (text.replace("unlabelled", "remaining") for text in (note.latex, note.plain))
    return Maths(latex, plain)


@dataclass(frozen=True)
class _Told:
    """A voice, compared only by what can change its words for a stiffness."""

    secrets: object
    numbers: tuple[float, ...]
    voice: Voice = field(compare=False)


@lru_cache(maxsize=256)
def _numbers(plan: Plan, layout: Layout) -> list[str]:
    """The pure numbers that its stiffnesses are made of."""
    formulas = (getattr(entry, key) for entry in plan.members.values() for key in _KEYS["beam"])
    names = (name for formula in formulas if formula for name in names_in(formula.tree))
    return [name for name in dict.fromkeys(names) if layout.dimensions.get(name) == NUMBER]


@lru_cache(maxsize=256)
def _stiffnesses(
    told: _Told,
    plan: Plan,
    setters: tuple[tuple[str, str], ...],
    springs: tuple[tuple[str, Maths], ...],
) -> Stiffnesses:
    voice, own = told.voice, dict(setters)
    each = {name: maths(latex) for name, latex in setters if name in plan.members} | dict(springs)
    labels, notes = dict(each), list[Maths]()
    for kind, keys in _KEYS.items():
        names = [n for n, m in plan.members.items() if m.type == kind and n not in own]
        columns = [c for key in keys if any((c := _column(voice, plan, names, key)).values())]
        varied = [column for column in columns if len(set(column.values())) > 1]
        each |= _joined(names, columns)
        texts = _joined(names, varied)
        for shared in _joined(names[:1], [c for c in columns if c not in varied]).values():
            if len(names) == len(plan.members):
                notes += [phrase(shared, " throughout")] * bool(texts or _is_unexpected(shared))
            elif len(names) == 1:
                texts = {names[0]: shared}
            else:
                others = any(plan.members[name].type == kind for name in own if name in labels)
                notes.append(phrase(f"{'other ' * others}{kind}s: ", shared))
        for common, count in Counter(texts.values()).most_common(1):
            if count > _FEW[kind] and len(texts) == len(names):
                texts = {name: text for name, text in texts.items() if text != common}
                notes.append(phrase(f"unlabelled {kind}s: ", common))
        labels |= texts
    return Stiffnesses(each, labels, tuple(notes))


def _joined(names: list[str], columns: list[dict[str, Maths | None]]) -> dict[str, Maths]:
    rows = {name: [text for column in columns if (text := column[name])] for name in names}
    return {name: listed(row) for name, row in rows.items() if row}


def _is_unexpected(text: Maths) -> bool:
    """One plain EI for all goes without saying; 2EI does not, nor does axial strain as well."""
    return any(mark in text.plain for mark in "0123456789,")


def spring_rate(voice: Voice, formula: Formula, value: float, dimension: Dimension) -> Maths:
    """A rate that is derived keeps its symbols, since finding it may be the student's task."""
    terms = list(terms_of(formula.tree).items())
    if len(terms) != 1 or voice.is_asked(formula.tree):
        return maths("k")
    [(product, number)], params = terms, voice.case.question.params
    symbols, names = voice.term(product, number), names_in(formula.tree)
    if not _tidy(formula.tree):
        return phrase(maths("k"), EQUALS, symbols)
    if voice.is_secret(formula.tree) or any(name not in params for name in names):
        return symbols
    size = phrase(voice.size(formula.tree, value, dimension, "k"), "/rad" * (dimension == MOMENT))
    return phrase(symbols, EQUALS, size) if number == len(product) == 1 else size


def _springs(voice: Voice, stage: str, own: Mapping[str, str]) -> Iterator[tuple[str, Maths]]:
    members = voice.case.analysis(stage).structure.members
    for name, entry in voice.case.layout.plans[stage].members.items():
        if entry.k and name not in own:
            yield name, spring_rate(voice, entry.k, members[name].k or 0, LINE_LOAD)


def _column(voice: Voice, plan: Plan, names: list[str], key: str) -> dict[str, Maths | None]:
    """One stiffness of each member, where a label can say it."""
    column: dict[str, Maths | None] = {}
    for name in names:
        entry = plan.members[name]
        if formula := getattr(entry, key):
            term = _tidy(formula.tree)
            column[name] = term and _stated(key, voice.term(*term))
        elif entry.strain:
            column[name] = phrase("non-linear")
        else:
            stands_out = key == _KEYS[entry.type][0] and name in _rigid(plan)
            column[name] = _RIGID if stands_out else None
    return column


@lru_cache(maxsize=256)
def _rigid(plan: Plan) -> set[str]:
    """Members that cannot strain, unless that is all of them and the question is one of statics."""
    members = plan.members.items()
    rigid = {n for n, m in members if not (m.EA or m.EI or m.GJ or m.GA or m.k or m.strain)}
    return rigid if len(rigid) < len(members) else set()


def _stated(key: str, text: Maths) -> Maths:
    """2EI speaks for itself, but a torsional stiffness of 2EI does not."""
    capitals = "".join(letter for letter in text.plain if letter in "EIGJA")
    return text if capitals.startswith(key) else phrase(maths(key), EQUALS, text)


@lru_cache(maxsize=2048)
def _tidy(node: Expression) -> tuple[Product, float] | None:
    """A number times a few names. Anything more is for the question's text to explain."""
    terms = terms_of(node)
    if len(terms) != 1:
        return None
    [(product, number)] = terms.items()
    powers = [power for factor, power in product if isinstance(factor, Name)]
    simple = 0 < len(powers) <= 4 and len(product) <= len(powers) + 1
    return (product, number) if simple and set(powers) == {1} else None
