import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import pytest

from generator.questions import draw, load_question
from generator.render.maths import check_maths
from generator.working.closed_forms import (
    closed_expression,
    closed_form,
    deriving,
    effort,
    showing_closed_forms,
)
from notation.expressions import parse, source

CASES = Path(__file__).parents[2] / "cases"
PARAMS = """
params:
  L: {from: 2, to: 5, step: 0.1, unit: m, example: 3}
  a: {from: 0.5, to: 1.5, step: 0.1, unit: m, example: 0.8}
  P: {from: 5, to: 20, step: 1, unit: kN, example: 11}
  Q: {from: 5, to: 20, step: 1, unit: kN, example: 7}
  w: {from: 2, to: 9, step: 1, unit: kN/m, example: 5}
  EI: {value: 9000, unit: kN*m^2}
  EA: {value: 80000, unit: kN}
  S: {value: 700, unit: kN/m}
  g: {value: 2, unit: mm}
  k: {choose: [2, 3]}
  n: {value: 2}
  theta: {from: 20, to: 50, step: 1, unit: deg, example: 30}
"""
BEAM = "nodes: {A: [0, 0], B: [L, 0]}, members: {AB: {type: beam, ends: [A, B], EI: EI}}"
SPLIT = """nodes: {A: [0, 0], C: [%s, 0], B: [L, 0]},
  members: {AC: {type: beam, ends: [A, C], EI: EI}, CB: {type: beam, ends: [C, B], EI: %s}}"""
TIP = BEAM + ", supports: {A: fixed}, loads: [{node: B, fy: -P}]"
UNIFORM = BEAM + ", loads: [{member: AB, wy: -w}], supports: "
STEPPED = SPLIT + ", supports: {B: fixed}, loads: [{node: A, fy: -P}]"
OFF_CENTRE = SPLIT % ("a", "EI") + ", supports: {A: pin, B: roller}, loads: [{node: C, fy: -P}]"
TRIANGULAR = BEAM + ", supports: {A: pin, B: roller}, loads: [{member: AB, wy: [0, -w]}]"
RITZ = UNIFORM + "{A: pin, B: roller}, ritz: {positive: down, shapes: {c: %s}}"
VEE = """nodes: {A: [-L*sin(theta), L*cos(theta)], B: [L*sin(theta), L*cos(theta)], C: [0, 0]},
  members: {AC: {type: bar, ends: [A, C], EA: EA}, BC: {type: bar, ends: [B, C], EA: EA}},
  supports: {A: pin, B: pin}, loads: [{node: C, fy: -P, fx: Q}]"""
ARC = """nodes: {A: [L, 0], B: [L*cos(theta), L*sin(theta)]},
  members: {AB: {type: beam, ends: [A, B], centre: [0, 0], EI: EI}},
  supports: {A: fixed}, loads: [{node: B, m: P*a}]"""
TRIPOD = """kind: space, nodes: {A: [L, 0, 0], B: [0, 0, L], C: [0, 0, 0], D: [0, L, 0]},
  members: {AD: {type: bar, ends: [A, D], EA: EA}, BD: {type: bar, ends: [B, D], EA: EA},
    CD: {type: bar, ends: [C, D], EA: EA}},
  supports: {A: pin, B: pin, C: pin}, loads: [{node: D, fx: P}]"""
OPPOSED = BEAM + ", supports: {A: fixed}, loads: [{node: B, fy: P}, {node: B, fy: -Q}]"
_serial = count()


@pytest.fixture
def question(tmp_path):
    def written(structure, answer, unit):
        path = tmp_path / "question.yaml"
        path.write_text(
            f"id: q{next(_serial)}\ntitle: Q\ntext: Text.\n{PARAMS}structure: {{{structure}}}\n"
            f"parts: [{{id: a, ask: Find it., answer: '{answer}', unit: '{unit}', marks: 1}}]\n",
            encoding="utf-8",
        )
        return load_question(path)

    with showing_closed_forms():
        yield written


def form_of(question, **fixed):
    form = closed_expression(draw(question, fixed=fixed).case, question.parts[0])
    return form and source(form)


@pytest.mark.parametrize(
    ("structure", "answer", "unit", "expected"),
    [
        (TIP, "-uy(B)", "mm", "P*L^3/(3*EI)"),
        (TIP, "energy()", "J", "P^2*L^3/(6*EI)"),
        (TIP, "moment(AB, a)", "kN*m", "-(P*(L - a))"),
        (TIP, "solve(P, -uy(B) == g)", "kN", "3*EI*g/L^3"),
        (TIP, "given(L, 2*a, -uy(B))", "mm", "8*P*a^3/(3*EI)"),
        (STEPPED % ("L/3", "k*EI"), "rotation(A)", "rad", "P*L^2*(k + 8)/(18*k*EI)"),
        (STEPPED % ("L/3", "n*EI"), "rotation(A)", "rad", "5*P*L^2/(18*EI)"),
        (OFF_CENTRE, "-uy(C)", "mm", "P*a^2*(L - a)^2/(3*EI*L)"),
        (TRIANGULAR, "max_moment(AB)", "kN*m", "sqrt(3)*w*L^2/27"),
        (UNIFORM + "{A: fixed, B: fixed}", "reaction_m(A)", "kN*m", "w*L^2/12"),
        (UNIFORM + "{A: fixed, B: fixed}", "zero_moment_at(AB, 1)", "m", "L/(3 + sqrt(3))"),
        (UNIFORM + "{A: fixed, B: {y: S}}", "reaction_y(B)", "kN", "3*w*S*L^4/(8*(3*EI + S*L^3))"),
        (
            UNIFORM + "{A: fixed, B: {y: {gap: g}}}",
            "reaction_y(B)",
            "kN",
            "3*(w*L^4 - 8*EI*g)/(8*L^3)",
        ),
        (RITZ % "sin(pi*x/L)", "ritz(c)", "mm", "4*w*L^4/(pi^5*EI)"),
        (RITZ % "x*(L - x)/L^2", "ritz_moment(AB, L/2)", "kN*m", "w*L^2/12"),
        (VEE, "-uy(C)", "mm", "P*L/(2*EA*cos(theta)^2)"),
        (VEE, "ux(C)", "mm", "Q*L/(2*EA*sin(theta)^2)"),
        (ARC, "rotation(B)", "rad", "theta*P*L*a/EI"),
        (TRIPOD, "ux(D)", "mm", "(1 + 2*sqrt(2))*P*L/EA"),
    ],
)
def test_standard_results_are_written_as_in_a_textbook(question, structure, answer, unit, expected):
    assert form_of(question(structure, answer, unit)) == source(parse(expected))


def test_latex_uses_the_symbols_of_the_question():
    case = draw(load_question(CASES / "classic" / "heated-truss.yaml")).case
    with showing_closed_forms():
        latex = closed_form(case, case.question.parts[1])
    assert latex == r"\frac{4\,L\,\alpha\,\Delta T}{3 + 4\,\sqrt{2}}"


def test_each_draw_gets_the_form_of_its_own_branch(question):
    asked = question(OPPOSED, "largest_moment()", "kN*m")
    forms = [form_of(asked, P=str(p), Q="10") for p in (15, 6, 18)]
    assert forms == ["L*(P - Q)", "L*(Q - P)", "L*(P - Q)"]


def test_a_gap_that_stays_open_has_its_own_form(question):
    asked = question(UNIFORM + "{A: fixed, B: {y: {gap: g}}}", "-uy(B)", "mm")
    assert [form_of(asked, g=g) for g in ("2", "900")] == ["g", "w*L^4/(8*EI)"]


def test_a_fixed_ratio_that_is_set_anew_is_not_carried_over(question):
    asked = question(STEPPED % ("L/3", "n*EI"), "rotation(A)", "rad")
    assert [form_of(asked, n=n) for n in ("2", "1")] == ["5*P*L^2/(18*EI)", "P*L^2/(2*EI)"]


def test_a_false_form_is_never_shown(question, monkeypatch):
    monkeypatch.setattr(deriving, "derive", lambda *_: ({"a": parse("P*L^3/(4*EI)")}, []))
    assert form_of(question(TIP, "-uy(B)", "mm")) is None


@pytest.mark.parametrize(("answer", "unit"), [("P*L", "kN*m"), ("reaction_x(A)", "kN")])
def test_a_formula_or_a_zero_has_nothing_to_add(question, answer, unit):
    assert form_of(question(TIP, answer, unit)) is None


@pytest.mark.parametrize(
    "answer",
    [
        "uy(B)*((((a/L - Q/P)^9 + 1)^9 + 1)^9)^0",
        "uy(B)*exp(k)^k",
        "uy(B)*sqrt(1.23456789e-300 + 7.654321e299)/1e150",
    ],
)
def test_heavy_algebra_is_given_up(question, answer):
    asked = question(TIP, answer, "mm")
    assert form_of(asked) is None
    assert effort.BUILD_EFFORT - effort.current_allowance().left < 2 * effort.QUESTION_EFFORT


def test_a_spent_allowance_derives_nothing_more(question):
    first, second = question(TIP, "-uy(B)", "mm"), question(TIP, "-rotation(B)", "rad")
    effort.current_allowance().left = 1
    assert [form_of(q) for q in (first, second, first)] == ["P*L^3/(3*EI)", None, "P*L^3/(3*EI)"]


def test_threads_choose_for_themselves(question):
    asked = question(TIP, "-uy(B)", "mm")

    def work(shown):
        with showing_closed_forms(shown=shown):
            return form_of(asked)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, [True, False] * 4)) == ["P*L^3/(3*EI)", None] * 4


def test_sympy_is_not_imported_until_it_is_needed():
    script = "import sys, generator.working.closed_forms; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("family", ["arch", "combined", "continuous", "grid", "hinged", "truss"])
def test_generated_structures_have_forms_that_can_be_typeset(family):
    case = draw(load_question(CASES / "generated" / f"{family}-3.yaml")).case
    with showing_closed_forms():
        forms = [form for part in case.question.parts if (form := closed_form(case, part))]
    assert forms
    for form in forms:
        check_maths(form)
