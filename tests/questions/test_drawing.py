import hashlib
from decimal import Decimal

import pytest
from pytest import approx

from generator.questions import draw, find_question
from generator.questions.wording import plain_text
from notation.errors import UnitloadError
from tests.made_up import beam, question

RANGED = """
params:
  L: {from: 2.4, to: 6, step: 0.3, unit: m, example: 3.6}
  P: {choose: [8, 10, 12, 15], unit: kN}
  material:
    options: {mild steel: {E: 200, finish: black}, aluminium: {E: 70, finish: bright}}
    units: {E: GPa}
  theta: {value: 30, unit: deg}
"""


def ranged(body="", text="Text."):
    return question(body, ("P*L", "kN*m"), params=RANGED, text=text)


def test_a_draw_is_the_documented_hash():
    digest = hashlib.sha256(b'["secret", "s1", "q", "L", 0]').hexdigest()
    expected = Decimal("2.4") + Decimal("0.3") * (int(digest, 16) % 13)
    assert draw(ranged(), "secret", "s1").case.values["L"] == expected


def test_every_step_is_drawn_and_both_ends():
    made = ranged()
    seen = {draw(made, "s", str(n)).case.values["L"] for n in range(150)}
    assert seen == {Decimal(24 + 3 * n) / 10 for n in range(13)}


def test_options_are_drawn_together():
    made = ranged(text='"{{ material }}, {{ finish }}, {{ E }}"')
    texts = {plain_text(draw(made, str(n)).text) for n in range(20)}
    assert texts == {"mild steel, black, 200 GPa", "aluminium, bright, 70 GPa"}
    assert draw(made, fixed={"E": "70000 MPa"}).case.values["material"] == "aluminium"
    assert "not that of" in draw(made, fixed={"E": "71"}).warnings[0]


def test_require_redraws_and_set_only_warns():
    made = ranged("require: [P*L/(E*L^3) < 0.5e-8]")
    for seed in range(20):
        values = draw(made, str(seed)).case.values
        assert values["P"] / (values["E"] * values["L"] ** 2) < Decimal("0.005")
    variant = draw(made, fixed={"L": "100 mm", "P": "8"})
    assert float(variant.answers[0].value) == approx(0.8)
    assert "break `require`" in variant.warnings[0]


def test_a_hopeless_require_is_given_up():
    with pytest.raises(UnitloadError, match="2000 broke P < 0"):
        draw(ranged("require: [P < 0]"), "s")


def test_what_was_printed_makes_the_same_variant_again():
    made = find_question("heated-truss")
    first = draw(made, "secret", "s1")
    again = draw(made, fixed=first.printed)
    assert [a.expected for a in again.answers] == [a.expected for a in first.answers]


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("{{ L }}", "3.6 m"),
        ("{{ L/7 }}", "0.5143 m"),
        ("{{ L/64 }}", "0.05625 m"),
        ("{{ L | to(mm) }}", "3600 mm"),
        ("{{ L/7 | figures(2) | number }}", "0.51"),
        ("{{ P*L }}", "36 kN·m"),
        ("{{ 2*theta }} and {{ sin(theta) }}", "60° and 0.5"),
        ("{% if L > 0 and chosen(material, mild_steel) %}yes{% else %}no{% endif %}", "yes"),
        ("{% if L < 0 %}a{% elif P > 0 %}b{% endif %}{# note #}", "b"),
        ("50% of R&D_1 <b>", "50% of R&D_1 <b>"),
    ],
)
def test_values_in_text(written, printed):
    variant = draw(ranged(text=f'"{written}"'), fixed={"P": "10", "material": "mild steel"})
    assert plain_text(variant.text) == printed


def test_a_value_in_maths_keeps_its_unit_under_a_power():
    (paragraph,) = draw(ranged(text="$\\frac{{{ L }}^2}{2}$")).text
    assert paragraph.content[0].latex == r"\frac{\left(3.6\,\mathrm{m}\right)^2}{2}"


def test_the_choice_of_units_changes_no_answer():
    body = beam("{A: fixed, C: {y: k}}", "[{node: B, fy: -P}, {member: BC, wy: -w}]")
    imperial = """
    params:
      L: {value: 10, unit: ft}
      P: {value: 2, unit: kip}
      w: {value: 100, unit: lb/ft}
      EI: {value: 3e6, unit: kip*in^2}
      k: {value: 5, unit: kip/in}
    """
    kip = 4.4482216152605
    metric = {
        "L": 3.048,
        "P": 2 * kip,
        "w": kip / 3.048,
        "EI": 3e6 * kip * 0.0254**2,
        "k": 5 * kip / 0.0254,
    }
    (inches,) = draw(question(body, ("uy(B)", "in"), params=imperial)).answers
    (mm,) = draw(
        question(body, ("uy(B)", "mm")), fixed={k: str(v) for k, v in metric.items()}
    ).answers
    assert float(inches.value) * 25.4 == approx(float(mm.value), rel=1e-10)


def test_choices_and_parts_marked_by_hand():
    made = question("""
    parts:
      - {id: a, ask: "Which?", marks: 1,
         choices: [{text: small, when: P < w*L/2}, {text: large, when: P >= w*L/2}]}
      - {id: b, ask: Explain., marks: 2, model_answer: Because.}
    """)
    assert [answer.value for answer in draw(made).answers] == ["B", None]
