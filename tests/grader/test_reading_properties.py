"""What must hold of the reader for any number and any text."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers.reader import read_number
from grader.marking import mark_question, model_answer
from notation.numbers import superscript
from notation.units import parse_unit
from tests.grader.samples import expected, mark_one, part

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)

numbers = st.builds(
    lambda digits, power: Decimal(digits).scaleb(power),
    st.integers(-(10**9), 10**9).filter(bool),
    st.integers(-12, 6),
)
PIECES = [*"0123456789.,+-−*/^()=×·√'\"°%² \n", "10", "e", "x", "pi", "kN", "m", "sin", "½", "up"]
junk = st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=14).map("".join))


def scientific(number):
    return f"{number.scaleb(-number.adjusted())}×10{superscript(number.adjusted())}"


WRITINGS = [
    lambda n: f"{n:f}",
    lambda n: f"{n:E}",
    lambda n: f"{n:.13f}".replace(".", ","),
    lambda n: f"{n:,.13f}",
    lambda n: f"{n:,.13f}".replace(",", " "),
    lambda n: f"{n:,.13f}".translate(str.maketrans(",.", ".,")),
    lambda n: f"{n * 8:.13f}/8",
    scientific,
]


@seeded
@given(
    numbers,
    st.sampled_from(WRITINGS),
    st.sampled_from("-−–"),
    st.sampled_from(["", "R_2 = ", "~", " "]),
    st.sampled_from([("", 0), (" kN", 0), ("KN", 0), (" N", -3), (" meganewtons", 3)]),
)
def test_every_writing_gives_the_exact_value(number, write, minus, label, unit):
    typed = label + write(number).replace("-", minus) + unit[0]
    mark = mark_one(typed, number.scaleb(unit[1]), tolerance="0%")
    assert (mark.verdict, mark.read_as) == ("correct", number.scaleb(unit[1]))


@seeded
@given(numbers, st.sampled_from([1, -1]))
def test_the_edge_is_in_and_a_hair_beyond_is_out(number, side):
    edge = number * (1 + side * Decimal("0.025"))
    beyond = edge + side * number * Decimal("1e-12")
    assert mark_one(f"{edge:E}", number, tolerance="2.5%").verdict == "correct"
    assert mark_one(f"{beyond:E}", number, tolerance="2.5%").verdict == "wrong"


@seeded
@given(
    st.from_regex(r"[-−]?[0-9]{1,5}([.,][0-9]{1,4})?", fullmatch=True),
    st.sampled_from(["", " kN", "KN", " N/mm2", " mn", "e3", "x2", " pi", " up", " Jan", "E"]),
    st.sampled_from([None, "point", "comma"]),
)
def test_the_short_cut_for_plain_answers_changes_nothing(numeral, suffix, decimal_mark):
    plain, spaced = (
        read_number(text + suffix, parse_unit("kN"), "down", decimal_mark)
        for text in (numeral, f" {numeral}")
    )
    assert [(r.number, r.unit and r.unit.size, r.likely) for r in plain.readings] == [
        (r.number, r.unit and r.unit.size, r.likely) for r in spaced.readings
    ]


@settings(seeded, max_examples=1000)
@given(junk, st.sampled_from(["kN", "kN*m", "", "K", "in", "deg"]), st.sampled_from([None, "up"]))
def test_any_text_is_read_or_explained(typed, unit, sense):
    mark = mark_one(typed, 27.5, unit, sense=sense)
    if mark.verdict == "blank":
        assert not any(character.isdigit() for character in typed)
    elif mark.verdict == "review":
        assert mark.note
    else:
        assert mark.echo
        near = mark.read_as is not None and abs(mark.read_as - Decimal("27.5")) <= Decimal("0.275")
        assert near == (mark.verdict == "correct")


@seeded
@given(numbers, numbers, st.sampled_from([" or ", "; ", ", ", "\n", " to ", " kN ", " and "]))
def test_two_answers_never_earn_a_mark(first, second, between):
    for value in (first, second):
        assert mark_one(f"{first:f}{between}{second:f}", value).verdict == "review"


@seeded
@given(
    st.one_of(numbers, st.sampled_from(["2.751", "-16.125", "0"]).map(Decimal)),
    st.sampled_from(
        ["kN*m^2", "", "%", "1/K", "deg", "in", "N/mm^2", "kg", "t", "min", "J/(kg*K)"]
    ),
    st.sampled_from(["1%", "0%", "8 sf", "6 dp"]),
    st.sampled_from([None, "point", "comma"]),
)
def test_the_model_answer_earns_full_marks(number, unit, tolerance, decimal_mark):
    asked, key = part(unit=unit, tolerance=tolerance, missing_unit=Decimal("0.5")), expected(number)
    (mark,) = mark_question([asked], [key], [model_answer(asked, key)], decimal_mark)
    assert (mark.verdict, mark.marks) == ("correct", 2)
