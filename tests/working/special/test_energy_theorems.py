import math

import pytest

from generator.questions import find_question, load_question
from tests.working.special.forcing import ROOT, text_of, titles, true_working, written

BEAM = """nodes: {A: [0, 0], B: [L/3, 0], C: [L, 0]},
  members: {AB: {type: beam, ends: [A, B], EI: %s}, BC: {type: beam, ends: [C, B], EI: EI}},
  supports: {%s}, loads: [%s]"""
UNIFORM = "{member: AB, wy: -w}, {member: BC, wy: -w}"


def test_reciprocal_work_uses_the_movements_of_earlier_parts():
    last = true_working(find_question("overhanging-beam-reciprocal-deflection"), "reciprocal")[-1]
    assert titles(last) == ["The theorem", "Movements under the second set", "Reciprocal work"]
    # PL²c/(16EI) = 2000 × 1440² × 360/(16 × 24e9)
    assert r"\text{From part } (b){:} \quad \bar{v}_{C} = 3.888mm" in text_of(last)


@pytest.mark.parametrize("folder", ["tests/cases/classic", "question_bank/energy-theorems"])
def test_reciprocal_work_uses_a_measurement(folder):
    question = load_question(ROOT / folder / "two-cantilevers-linked-by-spring.yaml")
    text = text_of(true_working(question, "reciprocal")[0])
    assert f"\\bar{{v}}_{{B}} = -{question.symbol('d2')} = -4mm" in text
    assert "EI" not in text


def test_a_param_that_is_equal_by_chance_is_no_measurement():
    # P at C lowers B by 4PL^3/81EI, which this EI makes L/1400: the same as d, by accident.
    stiffness = "5600*P*L^2/81"
    structure = BEAM.replace("EI: EI", "EI: %s") % (
        stiffness,
        stiffness,
        "A: fixed",
        "{node: B, fy: -P}",
    )
    text = text_of(true_working(written(structure, "-uy(C)"), "reciprocal")[0])
    assert "= 3mm" in text and "measured" not in text


@pytest.mark.parametrize(
    ("supports", "loads", "answer"),
    [
        ("A: fixed", UNIFORM, "-uy(C)"),
        ("A: pin, C: roller", "{member: BC, wy: [0, -w]}, {node: B, m: P*L}", "rotation(A)"),
        ("A: fixed, C: {y: k}", "{node: B, fy: -P}, {node: C, fy: P/2}", "uy(C)"),
    ],
)
def test_without_a_stage_the_second_set_is_a_load_at_the_point(supports, loads, answer):
    question = written(BEAM % ("2*EI", supports, loads), answer)
    (steps,) = true_working(question, "reciprocal")
    assert "Second set: integrate twice" in titles(steps)
    assert titles(steps)[-1] == "Reciprocal work"


@pytest.mark.parametrize("loads", ["{node: C, fy: -P}", "{node: A, settle_y: d}"])
def test_reciprocal_declines_where_it_would_say_nothing(loads):
    (steps,) = true_working(written(BEAM % ("EI", "A: fixed", loads), "uy(C)"), "reciprocal")
    assert "Reciprocal work" not in titles(steps)


@pytest.mark.parametrize(
    ("supports", "loads", "shapes"),
    [
        ("A: fixed", UNIFORM, "shapes: {a1: (x/L)^2, a2: (x/L)^3}"),
        ("A: fixed, C: {y: k}", "{node: B, fy: -P, m: P*L}", "shapes: {a1: 1 - cos(pi*x/(2*L))}"),
        (
            "A: fixed, C: fixed",
            "{member: BC, wn: [w, 0]}",
            "positive: down, shapes: {a1: sin(pi*x/L)^2}",
        ),
        ("A: fixed", "{node: C, fy: P}", "positive: down, shapes: {a1: exp(3*x/L) - 1 - 3*x/L}"),
    ],
)
def test_ritz_on_stepped_beams_with_any_shapes(supports, loads, shapes):
    structure = BEAM % ("2*EI", supports, loads) + f", ritz: {{{shapes}}}"
    question = written(structure, "ritz(a1)", "-ritz_uy(B)", "ritz_moment(BC, L/4)")
    first, *later = true_working(question, None)
    assert titles(first)[:3] == ["Trial shape", "Strain energy", "Potential of the loads"]
    assert all(titles(steps) == ["The estimate"] for steps in later)


def test_ritz_prints_the_textbook_integrals_of_a_sine():
    shapes = ", ritz: {positive: down, shapes: {a1: sin(pi*x/L)}}"
    question = written(BEAM % ("EI", "A: pin, C: roller", UNIFORM) + shapes, "ritz(a1)")
    stiffness, load = math.pi**4 * 9000 / (2 * 4.2**3), 2 * 5 * 4.2 / math.pi
    assert f"{stiffness:.4g}a_{{1}} - {load:.4g} = 0" in text_of(true_working(question, None)[0])
