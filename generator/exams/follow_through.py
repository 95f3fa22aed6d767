"""Follow-through in words, for whoever marks from the scheme."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from decimal import Decimal

from generator.exams.keys import part_keys
from generator.questions import Answer, Variant
from generator.render.document import Line, Maths
from generator.render.latex import escape
from grader.marking.carrying import Earlier, targets
from notation.numbers import latex_number

_EARLIER = re.compile(r"part\((\w+'*)\)")
_FIGURES = 4


def follow_through_text(variant: Variant, answer: Answer) -> Line:
    """What earns the marks. Where it is a straight line in the earlier answers, that is given."""
    formulas = answer.expected.formulas
    names = sorted(set(_EARLIER.findall(" ".join(formulas))))
    own = f"the candidate's own {' and '.join(f'({name})' for name in names)}"
    rule = _straight_line(variant, answer) if len(formulas) == 1 else None
    return (Maths(rule), f", using {own}.") if rule else (f"an answer that follows from {own}.",)


def _straight_line(variant: Variant, answer: Answer) -> str | None:
    """Found by asking the grader, so that the scheme says what the marking will do."""
    needed = _EARLIER.findall(answer.expected.formulas[0])
    sources = {a.part.id: a for a in variant.answers if a.part.id in needed}
    true = {name: float(a.value) for name, a in sources.items() if isinstance(a.value, Decimal)}
    if not isinstance(answer.value, Decimal) or len(true) < len(sources) or not all(true.values()):
        return None
    part, value = part_keys(variant)[variant.answers.index(answer)], float(answer.value)

    def following(factors: Mapping[str, float]) -> float:
        si = {name: true[name] * sources[name].part.unit.scale for name in true}
        earlier = {n: Earlier(n, v, (v * factors.get(n, 1),), False) for n, v in si.items()}
        return next((float(t.value) for t in targets(part, answer.expected, earlier.get)), math.nan)

    changes = {name: following({name: 2}) - value for name in true}
    total = sum(changes.values())
    size = abs(value) + sum(map(abs, changes.values()))
    # A change of sign shows up abs() and the like.
    if not abs(following(dict.fromkeys(true, -0.5)) - (value - 1.5 * total)) <= 1e-8 * size:
        return None
    terms = [latex_number(value - total, _FIGURES)] if abs(value - total) > 1e-8 * size else []
    terms += [_term(change / true[name], name) for name, change in changes.items() if change]
    return " + ".join(terms).replace("+ -", "- ")


def _term(rate: float, name: str) -> str:
    factor = latex_number(rate, _FIGURES)
    return {"1": "", "-1": "-"}.get(factor, rf"{factor}\times") + rf"\text{{({escape(name)})}}"
