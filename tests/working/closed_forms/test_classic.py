"""Derived forms against the published ones, at values that neither has seen."""

from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from generator.questions import Case, draw, load_question
from generator.working.closed_forms import closed_expression, showing_closed_forms
from notation.evaluation import evaluate
from notation.expressions import parse, source

CLASSIC = Path(__file__).parents[2] / "cases" / "classic"
PUBLISHED = yaml.safe_load((Path(__file__).parent / "classic.yaml").read_text(encoding="utf-8"))

# The parts that show none. Each is zero, or is asked as a formula already, or is too long.
ZERO = {
    "cantilever-with-opposed-uniform-loads": "b",
    "determinate-panel-with-heated-diagonal": "ac",
    "inverted-king-post-truss": "d",
}
FORMULAS = {
    "braced-panel-with-slack-diagonal": "a",
    "lamp-post-semicircle": "a",
    "seven-bar-truss-nonlinear-bars": "b",
    "simple-beam-half-parabolic-load-ritz": "ab",
    "simple-beam-parabolic-load-sine-series": "ab",
    "space-truss-end-post-rotation": "abc",
    "thin-open-section-torsion": "abc",
    "triangular-bar-torsion-warping": "abc",
    "two-cell-frame-shear-flow": "a",
}
LONG = {
    "beam-with-strut-and-pulley-cable": "abc",
    "braced-panel-with-slack-diagonal": "bcd",
    "cantilever-frame-with-outrigger-truss": "abcd",
    "propped-hook-bending-shear-axial": "b",
    "ring-with-floor-beam-under-couple": "abcde",
    "tied-column-with-quarter-circle-arm": "c",
    "truss-braced-span-allowable-load": "bd",
}


class Published:
    def __init__(self, case, forms):
        self.case, self.forms = case, forms

    def name(self, name):
        where = self.forms.get("where", {})
        return evaluate(parse(where[name]), self) if name in where else self.case.named(name)

    def call(self, call):
        return evaluate(parse(self.forms[source(call.arguments[0])]), self)


def nudged(case):
    """Every value with a unit is changed, each by its own small share."""
    params = case.question.params
    values = {
        name: value * (1 + Decimal(n + 1) / 397) if params[name].unit.factors else value
        for n, (name, value) in enumerate(case.values.items())
    }
    return Case(case.question, values)


@pytest.mark.parametrize("name", PUBLISHED)
def test_classic_problem(name):
    case = draw(load_question(CLASSIC / f"{name}.yaml")).case
    with showing_closed_forms():
        forms = {part.id: closed_expression(case, part) for part in case.question.parts}
    missing = "".join(sorted(ZERO.get(name, "") + FORMULAS.get(name, "") + LONG.get(name, "")))
    assert "".join(part for part, form in forms.items() if form is None) == missing
    other = nudged(case)
    for part, form in forms.items():
        if form is not None:
            expected = evaluate(parse(PUBLISHED[name][part]), Published(other, PUBLISHED[name]))
            assert other.evaluate(form) == pytest.approx(expected, rel=1e-9), part
