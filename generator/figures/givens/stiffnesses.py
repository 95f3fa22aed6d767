"""What to write about members' stiffnesses: enough to tell them apart, and no more."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from generator.figures.drafting.phrases import EQUALS, listed, maths, phrase
from generator.figures.givens.algebra import Product, terms_of
from generator.figures.givens.voice import Voice
from generator.questions.fields import Formula
from generator.questions.plan import Plan
from generator.render.document import Maths
from notation.dimensions import LINE_LOAD, Dimension
from notation.expressions import Expression, Name

_KEYS = {"beam": ("EI", "GJ", "EA", "GA"), "bar": ("EA",), "cable": ("EA",)}
_RIGID = phrase("rigid")
_FEW = 4  # with more members than this alike, a note speaks for them


@dataclass(frozen=True)
class Stiffnesses:
    """`each` is all that is said of each member; a drawing says it with `labels` and `notes`."""

    each: Mapping[str, Maths]
    labels: Mapping[str, Maths]
    notes: tuple[Maths, ...]


def stiffnesses_of(voice: Voice, stage: str, own: Mapping[str, str]) -> Stiffnesses:
    """`own` has the setter's labels, which replace ours."""
    plan = voice.case.layout.plans[stage]
    each = {name: maths(latex) for name, latex in own.items() if name in plan.members}
    labels, notes = dict(each), list[Maths]()
    for kind, keys in _KEYS.items():
        names = [n for n, m in plan.members.items() if m.type == kind and n not in own]
        columns = [_column(voice, plan, names, key) for key in keys] if names else []
        columns = [column for column in columns if any(column.values())]
        varied = [column for column in columns if len(set(column.values())) > 1]
        shared = [text for c in columns if c not in varied and (text := c[names[0]])]
        each |= {n: listed(t) for n in names if (t := [x for c in columns if (x := c[n])])}
        texts = {n: listed(t) for n in names if (t := [x for c in varied if (x := c[n])])}
        common, count = Counter(texts.values()).most_common(1)[0] if texts else (_RIGID, 0)
        if count > _FEW and len(texts) == len(names):
            texts = {name: text for name, text in texts.items() if text != common}
            notes.append(phrase(f"unlabelled {kind}s: ", common))
        labels |= texts
        if shared and shared != [_RIGID] * (len({m.type for m in plan.members.values()}) == 1):
            partly = (
                "other" if any(plan.members[n].type == kind for n in own if n in each) else "all"
            )
            single = len(names) == 1 and not texts
            labels |= {names[0]: listed(shared)} if single else {}
            notes += [] if single else [phrase(f"{partly} {kind}s: ", listed(shared))]
    springs = dict(_springs(voice, stage, own))
    return Stiffnesses(each | springs, labels | springs, tuple(notes))


def spring_rate(voice: Voice, formula: Formula, value: float, dimension: Dimension) -> Maths:
    """A rate that is derived keeps its symbol, since finding it may be the student's task."""
    term = _tidy(formula.tree)
    params = voice.case.question.params
    if term and any(isinstance(node, Name) and node.text not in params for node, _ in term[0]):
        return voice.term(*term)
    if not term or voice.is_secret(formula.tree):
        return voice.term(*term) if term else maths("k")
    size = voice.size(formula.tree, value, dimension, "k")
    return phrase(voice.term(*term), EQUALS, size) if term[1] == len(term[0]) == 1 else size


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
            strains = entry.EA or entry.EI or entry.GJ or entry.GA
            column[name] = _RIGID if key == _KEYS[entry.type][0] and not strains else None
    return column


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
    simple = 0 < len(powers) <= 3 and len(product) <= 4 and powers.count(1) >= len(powers) - 1
    return (product, number) if simple and max(powers) == 1 else None
