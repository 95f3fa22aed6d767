"""Tolerances, partial credit, named mistakes, choices and follow-through."""

from decimal import Decimal

import pytest

from grader.key import Band, Expected, Mistake
from grader.marking import mark_question, model_answer
from notation.errors import UnitloadError
from notation.tolerances import Tolerance
from tests.grader.samples import expected, mark_one, part

HALF = Decimal("0.5")
FIVE_PERCENT = Band(Tolerance("relative", Decimal(5)), HALF)


def outcome(mark):
    return mark.verdict, mark.marks


@pytest.mark.parametrize(
    ("tolerance", "typed", "verdict"),
    [
        ("3 sf", "47.4", "correct"),
        ("3 sf", "47.3", "wrong"),
        ("2 dp", "47.37", "correct"),
        ("2 dp", "47.36", "wrong"),
    ],
)
def test_figures_and_places(tolerance, typed, verdict):
    assert mark_one(typed, 47.368, tolerance=tolerance).verdict == verdict


def test_the_wider_band_earns_its_share():
    marks = [mark_one(typed, 100, band=FIVE_PERCENT) for typed in ("101", "105", "105.1")]
    assert list(map(outcome, marks)) == [("correct", 2), ("partial", 1), ("wrong", 0)]


def test_a_missing_unit_costs_its_share():
    quarter = Decimal("0.25")
    assert outcome(mark_one("100", 100, missing_unit=quarter)) == ("partial", Decimal("1.5"))
    assert outcome(mark_one("100 kN", 100, missing_unit=quarter)) == ("correct", 2)
    assert outcome(mark_one("100", 100, unit="", missing_unit=quarter)) == ("correct", 2)
    assert mark_one("104", 100, missing_unit=HALF, band=FIVE_PERCENT).marks == HALF


def test_a_zero_key_takes_its_tolerance_from_the_scale():
    def verdict(typed, scale):
        return mark_question([part()], [expected(0, scale=Decimal(scale))], [typed])[0].verdict

    assert [verdict("0.4", 40), verdict("0.41", 40)] == ["correct", "wrong"]
    assert verdict("1e-9", 0) == "wrong"


@pytest.mark.parametrize(
    ("typed", "mistake"),
    [
        ("1.4", "too few figures"),
        ("0.0014 m", "too few figures"),
        ("1.40", ""),
        ("1.5", ""),
        ("-1.44", "sign reversed"),
        ("0.00144", "power of ten"),
        ("1.44 kN", "wrong kind of unit"),
    ],
)
def test_wrong_answers_are_diagnosed(typed, mistake):
    mark = mark_one(typed, 1.4372, "mm")
    assert (mark.verdict, mark.mistake, bool(mark.note)) == ("wrong", mistake, bool(mistake))


def test_named_mistakes_give_feedback_and_the_setters_credit():
    key = expected(
        30,
        mistakes=(
            Mistake("step ignored", Decimal(36), "BC is stiffer."),
            Mistake("load missed", Decimal(20), "Two loads act.", HALF),
        ),
    )
    first, second = (mark_question([part()], [key], [typed])[0] for typed in ("36.1", "20000 N"))
    assert (*outcome(first), first.note) == ("wrong", 0, "BC is stiffer.")
    assert (*outcome(second), second.mistake) == ("partial", 1, "load missed")


CHOICE = part(kind="choice", unit="", options=("Determinate", "A mechanism", "Redundant"))


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        *((text, "correct") for text in ("B", " b", "(b)", "B.", "Option B", "a mechanism")),
        *((text, "correct") for text in ("B) A mechanism", "B (A mechanism)", "Ｂ")),
        *((text, "wrong") for text in ("A", "redundant.")),
        *((text, "review") for text in ("A or B", "B, C", "D", "B) Redundant", "2", "#NAME?")),
        *((text, "blank") for text in ("", "-", "n/a")),
    ],
)
def test_choices(typed, verdict):
    assert mark_question([CHOICE], [Expected("B")], [typed])[0].verdict == verdict


def test_options_that_are_letters_themselves():
    nodes, key = part(kind="choice", unit="", options=("B", "C", "A")), Expected("B")
    assert mark_question([nodes], [key], ["B"])[0].verdict == "review"
    assert mark_question([nodes], [key], [model_answer(nodes, key)])[0].verdict == "correct"


def test_a_part_marked_by_hand_waits_even_when_blank():
    (mark,) = mark_question([part(kind="manual")], [Expected(None)], [""])
    assert (mark.verdict, mark.unreadable) == ("review", False)


def beam(*typed, **second):
    """A 4 m span under 10 kN/m: R = 20 kN; M = 2R - 20 at midspan; the peak is R²/20."""
    parts = [part("1a"), part("1b", "kN*m", **second), part("1c", "kN*m")]
    keys = [
        expected(20),
        expected(20, formulas=("2*part(a) - 20000",)),
        expected(20, formulas=("peak(0, 4*part(a), -8e4)", "part(b)")),
    ]
    return mark_question(parts, keys, typed)


@pytest.mark.parametrize(
    ("typed", "verdicts"),
    [
        (("20", "20", "20"), "correct correct correct"),
        (("25", "30", "31.25"), "wrong follow-through follow-through"),
        (("25000 N", "30", "30"), "wrong follow-through follow-through"),
        (("25", "20", "20"), "wrong correct correct"),
        (("25", "35", "40"), "wrong wrong wrong"),
        (("20.2", "20.4", "20"), "correct follow-through correct"),
        (("", "-20", "7"), "blank wrong wrong"),
        (("0", "-20", "7"), "wrong wrong wrong"),
        (("25 mm", "30", "31.25"), "wrong wrong wrong"),
        (("25 or 20", "30", "20"), "review review correct"),
        (("25 or 20", "", "7"), "review blank review"),
        (("25 or 20", "30", "30"), "review review follow-through"),
        (("25,000", "30", "20"), "wrong follow-through correct"),
    ],
)
def test_follow_through(typed, verdicts):
    assert [mark.verdict for mark in beam(*typed)] == verdicts.split()


def test_follow_through_earns_the_setters_share():
    assert outcome(beam("25", "30", "", follow_through=HALF)[1]) == ("follow-through", 1)
    assert outcome(beam("25", "30", "", follow_through=Decimal(0))[1]) == ("wrong", 0)
    assert outcome(beam("25", "31", "", band=FIVE_PERCENT)[1]) == ("partial", 1)
    assert beam("25", "30", "")[1].note == "It follows from the answer given for 1a."


def chain(formula, *typed):
    keys = [expected(9), expected(3, formulas=(formula,))]
    return mark_question([part("1.1", ""), part("1.2", "")], keys, typed)[1].verdict


def test_formulas_of_parts_named_by_digits():
    assert chain("sqrt(part(1))*1e0", "16", "4") == "follow-through"
    assert chain("sqrt(part(1))", "-16", "4") == "wrong"


def test_a_damaged_formula_is_no_silent_zero():
    with pytest.raises(UnitloadError, match="formula in the key is damaged"):
        chain("sqrt(part(1)", "16", "4")
