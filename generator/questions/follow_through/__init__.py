"""A part's answer as formulas in the earlier answers, for the key to store.

The grader puts in a student's own earlier values. There is one formula for each route.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from generator.mechanics.carrying import routes
from generator.questions.case import Case, quantity_calls
from generator.questions.follow_through.earlier import Known
from generator.questions.follow_through.forces import Carrier
from generator.questions.follow_through.probing import Prober
from generator.questions.follow_through.rewriting import Rewriter
from generator.questions.question import Part
from notation.carried import formula_value
from notation.expressions import Expression, ExpressionError

_SURELY_SOUND = 150  # characters: too few for a fitted polynomial, or to fail to parse


def follow_through(case: Case) -> dict[str, tuple[str, ...]]:
    """By part, for those whose answer is a number."""
    known, found = Known(), dict[str, tuple[str, ...]]()
    prober = Prober(case, known)
    for part in case.question.parts:
        if part.answer:
            carries = part.follow_through and found
            formulas = _formulas(case, part, part.answer.tree, prober) if carries else ()
            found[part.id] = tuple(dict.fromkeys(formulas))
            known.learn(case, part, part.answer.tree)
    return found


def _formulas(case: Case, part: Part, answer: Expression, prober: Prober) -> Iterator[str]:
    stages = dict.fromkeys(stage for _, stage in quantity_calls(case.layout, answer, part.stage))
    by_stage = {stage: _carriers(case, prober.known, stage) for stage in stages}
    # The last time round, no force is carried: the student works the structure out afresh.
    for n in range(max(map(len, by_stage.values()), default=0) + 1):
        taken = {stage: found[n] for stage, found in by_stage.items() if n < len(found)}
        try:
            text = Rewriter(case, prober.known, prober, taken).text(answer, part.stage)
            if text and _gives_the_key(case, part, text):
                yield text
        except ExpressionError:  # too long for the key, or a zero that the fit has lost
            continue


def _carriers(case: Case, known: Known, stage: str) -> list[Carrier]:
    forces = tuple(q for own, q in known.quantities if own == stage and q.is_force)
    analysis = case.analysis(stage)
    return [
        Carrier(analysis, route, tuple(known.quantities[stage, force] for force in route.carried))
        for route in (routes(analysis.solution, forces) if forces else ())
    ]


def _gives_the_key(case: Case, part: Part, text: str) -> bool:
    """A polynomial that was fitted to a moment with a kink may not."""
    if len(text) < _SURELY_SOUND:
        return True
    return math.isclose(formula_value(text, case.part), case.part(part.id), rel_tol=1e-6)
