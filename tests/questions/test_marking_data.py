"""Follow-through, named mistakes and fairness, through the grader that uses them."""

from math import degrees, pi, sqrt

import pytest
from pytest import approx

from generator.bank import question_files
from generator.exams import part_keys
from generator.questions import draw, find_question, load_question
from generator.questions.scales import Scales
from generator.questions.survey import survey
from grader.marking.question import mark_question
from notation.carried import formula_value
from tests.made_up import CASES, EA, EI, L, P, W, beam, question

UDL = "[{member: AB, wy: -w}, {member: BC, wy: -w}]"


def verdicts(made, *typed):
    variant = draw(made)
    expected = [answer.expected for answer in variant.answers]
    typed = [f"{value:.5g}" if value != "" else "" for value in typed]
    typed += [""] * (len(expected) - len(typed))
    return [mark.verdict for mark in mark_question(part_keys(variant), expected, typed)]


def test_a_wrong_prop_force_is_carried_to_moments_peaks_and_zeros():
    prop, w, span = 26, 15, 4  # the key is 22.5
    carried = [w * span**2 / 2 - prop * span, prop / w, prop**2 / (2 * w), 2 * prop / w]
    made = find_question("propped-beam")
    assert verdicts(made, prop, *carried)[:5] == ["wrong", *["follow-through"] * 4]
    assert verdicts(made, prop, *(1.1 * value for value in carried))[:5] == ["wrong"] * 5
    assert verdicts(made, "", "", *carried[1:])[:5] == ["blank", "blank", *["wrong"] * 3]


def test_a_wrong_redundant_is_carried_to_a_movement():
    made = question(beam("{A: fixed, C: roller}", UDL), ("reaction_y(C)", "kN"), ("-uy(B)", "m"))
    prop = 4
    drop = 17 * W * L**4 / (384 * EI) - 5 * prop * L**3 / (48 * EI)
    assert verdicts(made, prop, drop) == ["wrong", "follow-through"]


def test_a_wrong_reaction_is_carried_by_statics():
    asked = [
        ("reaction_y(A)", "kN"),
        ("reaction_y(C)", "kN"),
        ("moment(AB, L/4)", "kN*m"),
        ("-uy(B)", "m"),
    ]
    made = question(beam("{A: pin, C: roller}", "[{node: B, fy: -P}]"), *asked)
    left, right = 7, 4
    assert verdicts(made, left, P - left, left * L / 4)[:3] == ["wrong", *["follow-through"] * 2]
    drop = (left + right) * L**3 / (48 * EI)
    assert verdicts(made, left, right, "", drop)[3] == "follow-through"


def test_a_wrong_reaction_is_carried_through_the_joints():
    body = """
    structure:
      nodes: {A: [0, 0], B: [L, L], C: [2*L, 0]}
      members:
        AB: {type: bar, ends: [A, B]}
        BC: {type: bar, ends: [B, C]}
        AC: {type: bar, ends: [A, C]}
      supports: {A: pin, C: roller}
      loads: [{node: B, fy: -P}]
    """
    made = question(body, ("reaction_y(A)", "kN"), ("axial(AB)", "kN"), ("axial(AC)", "kN"))
    assert verdicts(made, 7, -7 * sqrt(2), 7) == ["wrong", "follow-through", "follow-through"]


def test_earlier_answers_are_carried_through_formulas():
    made = load_question(CASES / "classic/wall-truss-equal-flexibility-bars.yaml")
    assert verdicts(made, 4, 3, 5, 36.87) == ["wrong", "wrong", "follow-through", "follow-through"]
    made = question(
        "", ("P*L", "kN*m"), ("part(a)/L + P", "kN"), ("solve(w, w*L^2 == part(a))", "kN/m")
    )
    assert verdicts(made, 60, 25, 3.75) == ["wrong", "follow-through", "follow-through"]


def test_a_wrong_thrust_is_carried_to_the_peak_moment_of_an_arch():
    body = """
    structure:
      nodes: {A: [L, 0], B: [0, L], C: [-L, 0]}
      members:
        AB: {type: beam, ends: [A, B], centre: [0, 0], EI: EI}
        BC: {type: beam, ends: [B, C], centre: [0, 0], EI: EI}
      supports: {A: pin, C: pin}
      loads: [{node: B, fy: -P}]
    """
    made = question(body, ("reaction_x(C)", "kN"), ("max_moment(AB)", "kN*m"))
    thrust = 4
    assert verdicts(made, thrust, L * (sqrt(thrust**2 + P**2 / 4) - P / 2)) == [
        "wrong",
        "follow-through",
    ]


def mistakes(made, part=0):
    return {m.name: float(m.value) for m in draw(made).answers[part].expected.mistakes}


def test_mistakes_come_from_altered_models():
    found = mistakes(find_question("stepped-cantilever"))
    assert found["step in EI ignored"] == approx(12 * 3.6**2 / (2 * 6000))
    assert found["degrees for radians"] == approx(degrees(0.0072))
    loads = "[{member: AB, wy: -w}, {member: BC, wy: -w}, {node: B, fy: -P}]"
    found = mistakes(question(beam("{A: fixed, C: roller}", loads), ("reaction_m(A)", "kN*m")))
    assert found["load at B missed"] == approx(W * L**2 / 8)
    assert found["distributed load on AB, BC missed"] == approx(3 * P * L / 16)
    assert found["redundant left out"] == approx(W * L**2 / 2 + P * L / 2)


def test_the_setter_adds_mistakes_and_gives_credit():
    made = question("""
    mistake_credit: {sign: 50%}
    parts:
      - {id: a, ask: "?", answer: P*L, unit: kN*m, marks: 4,
         mistakes: [{name: arm, answer: P*L/3, feedback: "The arm is {{ L }}.", credit: 25%}]}
    """)
    variant = draw(made)
    keys, expected = part_keys(variant), [variant.answers[0].expected]
    (own,), (sign,) = (mark_question(keys, expected, [typed]) for typed in ("13.33", "-40"))
    assert (own.marks, sign.marks) == (1, 2)
    assert "The arm is 4 m." in own.note


RANGES = """
params:
  P: {from: 100, to: 110, step: 0.5, unit: kN}
  Q: {from: 100, to: 130, step: 0.5, unit: kN}
"""


def test_answers_that_are_nearly_zero_by_accident_are_drawn_again():
    made = question("", ("P - Q", "kN"), params=RANGES)
    for seed in range(150):
        variant = draw(made, str(seed))
        assert abs(variant.answers[0].value) >= 1
        assert not variant.warnings
    share = survey(made, 300, lambda _: None).parts[0].unfair["zero"]
    assert 0.03 < share < 0.15  # 5 of the 61 values of Q lie within 1% of P


def test_draws_in_which_a_mistake_earns_the_mark_are_drawn_again():
    body = """
    parts: [{id: a, ask: "?", answer: P, unit: kN, marks: 1, mistakes: [{answer: Q, feedback: No}]}]
    """
    made = question(body, params=RANGES)
    for seed in range(100):
        values = draw(made, str(seed)).case.values
        assert abs(values["P"] - values["Q"]) > values["P"] / 100


def test_a_key_that_four_figures_cannot_reach_is_warned_of():
    made = question("let: {a: P/3, b: P/3.001}", ("a - b", "kN"), params=RANGES)
    assert draw(made, "1").warnings == ("part a: working to 4 figures misses the tolerance",)


@pytest.mark.parametrize(
    ("values", "variants", "shared"), [("[10, 20, 30, 40]", 4, 0.25), ("[1000, 1001]", 2, 1)]
)
def test_a_survey_counts_variants_and_lucky_classmates(values, variants, shared):
    made = question("", ("P", "kN"), params=f"params: {{P: {{choose: {values}, unit: kN}}}}")
    found = survey(made, 200, lambda _: None)
    assert (found.variants, found.estimated) == (variants, False)
    assert found.parts[0].shared == approx(shared, abs=0.02)


def test_wrong_bar_forces_are_carried_to_extension_energy_and_deflection():
    body = """
    structure:
      nodes: {A: [0, 0], B: [L, 0], C: [0, L]}
      members:
        AB: {type: bar, ends: [A, B], EA: EA}
        BC: {type: bar, ends: [B, C], EA: EA}
      supports: {A: pin, C: pin}
      loads: [{node: B, fy: -P}]
    """
    asked = [("axial(BC)", "kN"), ("extension(BC)", "m"), ("energy()", "kN*m"), ("-uy(B)", "m")]
    made, tie, diagonal = question(body, *asked), 20, sqrt(2) * L
    energy = (tie**2 * diagonal + P**2 * L) / (2 * EA)
    by_unit_load = (tie * sqrt(2) * diagonal + P * L) / EA
    for drop in (2 * energy / P, by_unit_load):
        assert verdicts(made, tie, tie * diagonal / EA, energy, drop)[1:] == ["follow-through"] * 3


def test_a_let_that_the_structure_uses_is_carried():
    body = beam("{A: fixed}", "[{member: BC, wy: -q}]", "let: {q: P/L, B: 2*EI}", "EI: B")
    made = question(body, ("q", "kN/m"), ("B", "kN*m^2"), ("reaction_y(A)", "kN"), ("-uy(C)", "m"))
    load, stiffness = 3, 20000
    drop = 41 * load * L**4 / (384 * stiffness)
    assert verdicts(made, load, stiffness, load * L / 2, drop)[2:] == ["follow-through"] * 2


def test_an_unknown_is_carried_by_proportion():
    body = beam("{A: fixed}", UDL, "stages: {tip: {loads: [{node: C, fy: -P}]}}")
    asked = [("-uy(C)", "m"), ("stage(tip, -uy(C))", "m")]
    made = question(body, *asked, ("solve(w, -uy(C) + stage(tip, -uy(C)) == 50*g)", "kN/m"))
    assert verdicts(made, 0.02, 0.04, W * (0.1 - 0.04) / 0.02)[2] == "follow-through"


def test_a_ritz_coefficient_is_carried():
    body = beam("{A: pin, C: roller}", UDL, "  ritz: {positive: down, shapes: {a1: sin(pi*x/L)}}")
    made = question(body, ("ritz(a1)", "m"), ("ritz_moment(AB, B)", "kN*m"))
    assert verdicts(made, 0.002, EI * 0.002 * (pi / L) ** 2) == ["wrong", "follow-through"]


@pytest.mark.parametrize("path", question_files(), ids=lambda path: path.stem)
def test_with_the_right_earlier_answers_every_formula_gives_the_key(path):
    variant = draw(load_question(path), "formulas")
    scales = Scales(variant.case)
    for answer in variant.answers:
        for formula in answer.expected.formulas:
            key, noise = variant.case.part(answer.part.id), 1e-8 * scales.of_part(answer.part)
            assert formula_value(formula, variant.case.part) == approx(key, rel=1e-6, abs=noise)


def test_wrong_joint_movements_are_carried_by_symmetry_and_the_bar_law():
    up, across, side = 2.0, -1.0, 2500  # mm
    strain = (up - across) / (2 * side) - 23e-6 * 60
    typed = (up, across, -across, 70 * 400 * strain)
    assert verdicts(find_question("heated-truss"), *typed)[2:4] == ["follow-through"] * 2


def test_a_wrong_extension_is_carried_to_the_joint():
    made = find_question("determinate-panel-with-heated-diagonal")
    assert verdicts(made, 0, 4, -4 * sqrt(2))[:3] == ["correct", "wrong", "follow-through"]
