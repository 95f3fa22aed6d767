from decimal import Decimal
from fractions import Fraction
from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from notation.errors import UnitloadError
from notation.evaluation import Constants, evaluate
from notation.expressions import PRECEDENCE, Binary, Call, Name, Number, Unary, parse, source
from notation.numbers import latex_number, plain_number
from notation.polynomials import peak, peak_at, zeros
from notation.symbols import latex_expression, latex_name
from notation.tolerances import parse_tolerance
from notation.units import parse_unit


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2^3^2", 512),
        ("2**3*2", 16),
        ("8/2/2", 2),
        ("1 - 2 - 3", -4),
        ("2×10³ − 1", 1999),
        ("1 < 2 < 2", 0),
        ("not 1 > 2 and (0.1 + 0.2 == 0.3 or 1/0 > 0)", 1),
        ("atan2(1, 0) + cos(pi/2)", pi / 2),
    ],
)
def test_expressions(text, value):
    assert evaluate(parse(text), Constants({})) == value


TREES = st.recursive(
    st.sampled_from([Name("a"), Number(2.0, "2")]),
    lambda inner: st.one_of(
        st.builds(Binary, st.sampled_from([o for o in PRECEDENCE if o in "+-*/^"]), inner, inner),
        st.builds(Unary, st.just("-"), inner),
        st.builds(Call, st.just("max"), st.tuples(inner, inner)),
    ),
    max_leaves=10,
)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(TREES)
def test_source_parses_back(tree):
    assert parse(source(tree)) == tree


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text("a1.+-*/^(), <=e_'\"[", max_size=12))
def test_any_text_parses_or_is_refused_by_name(text):
    try:
        tree = parse(text)
    except UnitloadError as error:
        assert text in error.cause
    else:
        assert source(parse(source(tree))) == source(tree)


@pytest.mark.parametrize(
    ("text", "size", "plain"),
    [
        ("kN*m^2", 1000, "kN·m²"),
        ("kNm", 1000, "kN·m"),
        ("N/mm2", 10**6, "N/mm²"),
        ("1/K", 1, "K⁻¹"),
        ("J/(kg K)", 1, "J/(kg·K)"),
        ("in^4", Fraction("0.0254") ** 4, "in⁴"),
        ("kip*ft", Fraction("453.59237") * Fraction("9.80665") * Fraction("0.3048"), "kip·ft"),
        ("degF", Fraction(5, 9), "°F"),
    ],
)
def test_units_are_exact(text, size, plain):
    assert (parse_unit(text).size, parse_unit(text).plain) == (size, plain)


@pytest.mark.parametrize(
    ("value", "plain", "latex"),
    [
        (-36.5, "−36.5", "-36.5"),
        (1.0005, "1.001", "1.001"),
        (12500.0, "12\u202f500", r"12\,500"),
        (2.3e-5, "23×10⁻⁶", r"23\times 10^{-6}"),
        (999_999.0, "1×10⁶", r"1\times 10^{6}"),
        (-0.0, "0", "0"),
    ],
)
def test_numbers(value, plain, latex):
    assert (plain_number(value, 4), latex_number(value, 4)) == (plain, latex)


@pytest.mark.parametrize(
    ("text", "key", "margin"),
    [("2%", "-50", "1"), ("0.05 m", "3", "50"), ("3 sf", "47.368", "0.05"), ("2 dp", "1", "0.005")],
)
def test_tolerances(text, key, margin):
    assert parse_tolerance(text, parse_unit("mm")).margin(Decimal(key)) == Decimal(margin)


def test_polynomials():
    assert zeros([0.16, -1, 1]) == approx([0.2, 0.8])
    assert zeros([0.25, -1, 1]) == []
    assert (peak_at(0, 3, -4), peak(0, 3, -4)) == approx((3 / 8, 9 / 16))


def test_latex():
    names = [latex_name(name) for name in ("sigma_a", "P1", "EIb", "gap")]
    assert names == [r"\sigma_{a}", "P_{1}", "EI_{b}", r"\mathrm{gap}"]
    assert latex_expression(parse("a - (b - c)*2")) == r"a - \left(b - c\right) \times 2"
    substituted = latex_expression(parse("a^2 - a"), lambda _: "-3")
    assert substituted == r"\left(-3\right)^{2} - \left(-3\right)"
