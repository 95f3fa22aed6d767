"""More ways of typing an answer than the shared table has. The verdicts are model-labelled."""

from decimal import Decimal

import pytest

from tests.grader.samples import mark_one

RIGHT = {
    ("27.5", "kN"): [
        *("027.50", "27.5kN", "27.5 kN.", "\t27.5\n", "27.5\nkN", "27.5\u200b", "٢٧٫٥", "+ 27.5"),
        *("27.5 kn", "27.5 Kn", "27.5 k N", "27.5 kilo newtons", "27.5 Kilo-Newtons", "27500 n"),
        *("27.5 (kN)", "27.5 [kN]", "27.5*kN", "27 500 N", "27\u202f500 N", "27'500 N", "27½"),
        *("2.75e1", "2.75 E+1", "2,75·10^1", "2,75.10^1", "275 x 10^-1", "0.0275 MN", "2.75 10^1"),
        *("55/2 = 27.5", "R = wL/2 = 55/2 = 27.5 kN", "R = 55/2\n= 27.5 kN", "=55/2", '="27.5"'),
        *("Answer: 27.5", "Ans 27.5", "a) 27.5", "(b) 27.5 kN", "1a = 27.5", "1a: 27.5", "≈27.5"),
        *("approx. 27.5", "R(x=2) = 27.5", "R_{A,y} = 27.5", "Reaction at A = 27.5", "R => 27.5"),
        *("27.5 kN (3 s.f.)", "27.5 to 3 sf", "27.5 (1dp)", "27.5 kN = 27500 N", "27.46 ≈ 27.5"),
        *("27.5 kN (27500 N)", "55÷2", "40-12.5", "5x5.5", "2.5(10+1)", "(50+5)/2 kN", '"27.5"'),
        *(r"$27.5\,\mathrm{kN}$", r"\frac{55}{2}", "55sin(30°)", "55*cos(pi/3)", "R₁ = 27.5"),
        *("Left reaction = 27.5", "6.182 kips", "55 × 0.5", "R_A+R_B = 27.5", "R = 5*11/2 = 27.5"),
    ],
    ("27.5", "N"): ["R2: 27.5", "Q1a 27.5", "R_A 27.5", "27.5;", "2.75 daN", "2.804 kgf"],
    ("2.4", ""): ["2.4 [-]", "2.4 (no units)", "240%"],
    ("-7.4", "kN"): ["—7.4", "‐7.4", "－7.4", "-(7.4)", "minus 7.4", "=-7.4", "37/-5", "74e−1*-1"],
    ("48", "kN*m"): [
        *("48 KNm", "48 KNM", "48 knm", "48 kN·m", "48 kN⋅m", "48 kN*m", "48 kN x m"),
        *("48 kilonewton metres", "48 kilonewton-meters", "48000 N m", "0.048 MNm", "48 m kN"),
    ],
    ("165", "MPa"): [
        *("165 Mpa", "165 mpa", "165 MPA", "165 N mm^-2", "165 Nmm⁻²", "165 MN/m2"),
        *("165 N/sq mm", "165 newtons per square millimetre", "165 megapascals", "23.9 ksi"),
    ],
    ("12000", "kN*m^2"): ["12000 kNm2", "12 000 kNm²", "12 MNm^2", "1.2e13 Nmm2", "12e3 KN.M2"],
    ("9.5", "kN/m"): ["9.5 kN per m", "9.5 kNm-1", "9.5 kN m⁻¹", "9.5 KN/M", "9.5 kN / m"],
    ("6.8", "mm"): ["6.8 MM", "6800 microns", "6800 um", "6800 μm", "6.8 Millimeters", "6,80"],
    ("66", "in"): ["5' 6\"", "5'-6\"", "5 ft 6 in", "5.5'", "66″", "66”", "66 in.", "66 inches"],
    ("85", "kip*ft"): ["85 k-ft", "85 k ft", "85 kft", "85 kip·ft", "85000 ft-lbs", "1020 kip-in."],
    ("30.25", "deg"): ["30°15'", "30.25º", "30.25 ˚", "0.528 rads", "0.528 radians", "30.25 Deg"],
    ("35", "K"): ["35 C", "35°", "35 deg C", "35 ℃", "35 degrees Celsius", "63 F", "35 k", "35 °c"],
    ("0.000012", "1/K"): ["12e-6/K", "12e-6 1/K", "12×10⁻⁶ K⁻¹", "12e-6 /°C", "0.000 012"],
    ("0.0012", ""): ["0.12%", "0.12 per cent", "1200 µε", "1200 microstrain", "1.2 mm/m"],
    ("8360000", "mm^4"): ["8,360,000", "83,60,000", "8 360 000", "8.36x10^{6}", "8,360,000.0"],
    ("0.75", "mm"): ["0,750", ",75", "¾", "3 / 4", "³⁄₄", "3⁄4", "sqrt(9/16)"],
    ("1.5708", "rad"): ["π/2", "pi/2 rad", "0.5π", "0.5 pi", "90°", "1.5708 rad (90°)", "(1/2)pi"],
    ("62.83", "rad/s"): ["10 Hz", "600 rpm"],
    ("0", "kN"): ["zero", "0.000", "0 N", "−0", "0e5", "0,0", "R = 5 - 5 = 0", "F_1 = 0"],
    ("54", "kN*m"): ["12 kN * 4.5 m = 54 kNm", "1/8 wL^2 = 54", "Moment at B = 54"],
    ("20", "K"): ["20 oC"],
}
WRONG = {
    ("27.5", "kN"): [
        *("27.5 N", "55/2 = 30", "27.5 kg", "27.5 mN", "27.5 kN m", "27.5 s", "27.5%"),
        *("1/2pi", "30sin(45)", "(12)", "-27.5", "27.5 KNM", "0.0275 mN"),
    ],
    ("62.83", "rad/s"): ["62.83 Hz"],
    ("0.0125", "rad"): ["1.25%"],
    ("-4", ""): ["(-2)^2"],
}
REVIEW = {
    ("27.5", "kN"): [
        *("27.5, 32.5", "27.5 32.5", "27.5,32.5", "27.5/32.5", "27.5 and 32.5", "27.5 & 32.5"),
        *("RA = 27.5, RB = 32.5", "RA = 32.5 kN RB = 27.5 kN", "RA=32.5 RB=27.5", "32.5 = 27.5"),
        *("RA = 32.5\nRB = 27.5", "27.5 kN 32.5 kN", "27.5 (32.5)", "27.5\t32.5", "27\n500 N"),
        *(
            "27.5 ± 0.2",
            "27.5 +/- 0.2",
            "+/-27.5",
            "+-27.5",
            "27 – 28 kN",
            "28-27",
            "27..28",
            "27~28",
        ),
        *(
            "27 kN - 28 kN",
            ">27",
            "R <= 28",
            "≥27.5",
            "R != 27.5",
            "between 27 and 28",
            "not R = 27.5",
        ),
        *("I think 27.5", "27.5?", "twenty seven", "27.5 bananas", "27.5 kN at A", "27.5 kN min"),
        *("27.5 kN 2", "27.5 kN A", "27.5k", "2O.5", "27. 5", "27..5", "--27.5", "27.5-", "2_7.5"),
        *("27·5", "(27.5)", "27,500 N", "27.500 N", "2.75x10e1", "275x10-1", "2.75e^1", "0x1B"),
        *(
            "55sin(30)",
            "|R| = 27.5",
            "-R = 27.5",
            "R =",
            "kN",
            "27.5 = R",
            "R (N) = 27500",
            "27.5 ↑",
        ),
        *("27.5 (T)", "27.5 kN C", "Tension: 27.5", "1e400", "1e-400", "9^9^9", "∞", "Infinity"),
        *("sqrt(-1)", "0/0", "0^0", "0^-1", "tan(90°)", "(" * 90 + "1" + ")" * 90, "1" * 500),
        *("#VALUE!", "#####", "Err:502", "27.05.2026", "2026-01-02", "1/2/2026", "May-27", "27:30"),
        *("?27.5", "âˆ’27.5", "\ufffd27.5", "TRUE", "27 11/2", "4,82.5", "27.5 kN + 3 kN", "(27.5"),
        *("__import__('os')", "27.5 kN (or 32.5 kN)", "27.5 kN (32.5 kN)", "27.5e", "27.5 x"),
    ],
    ("48", "kN*m"): [
        *("48000 nm", "48 kN*m at x = 3 m", "30 kN*m at x = 48", "M = 48 kN*m @ x=3m"),
        *("96/2 when x = 3", "4.8e+1 kNm at x = 3", "48 kN*m M_B = 30", "M - 48 = 0"),
    ],
    ("2.4", ""): ["2.4 rad"],
    ("0.0125", "rad"): ["43'"],
    ("3.25", "in"): ["3-1/4 in"],
    ("0.0025", "mm"): ["500/2x10^5"],
    ("0", "kN"): ["none", "nil", "R + 5 = 0", "5 - R_A = 0"],
}


def cases(table):
    return [(typed, *key) for key, texts in table.items() for typed in texts]


@pytest.mark.parametrize(("typed", "value", "unit"), cases(RIGHT))
def test_right(typed, value, unit):
    mark = mark_one(typed, value, unit)
    assert mark.verdict == "correct", mark


@pytest.mark.parametrize(("typed", "value", "unit"), cases(WRONG))
def test_wrong(typed, value, unit):
    mark = mark_one(typed, value, unit)
    assert (mark.verdict, mark.unreadable) == ("wrong", False), mark


@pytest.mark.parametrize(("typed", "value", "unit"), cases(REVIEW))
def test_left_to_a_person(typed, value, unit):
    mark = mark_one(typed, value, unit)
    assert (mark.verdict, mark.unreadable, mark.read_as) == ("review", True, None), mark
    assert mark.note.endswith(".")


@pytest.mark.parametrize(
    "typed", ["—", "--", "?", "NA", "n.a.", "<Unanswered>", "No answer", "\u200b", "'-", "none"]
)
def test_blank(typed):
    assert mark_one(typed, 27.5).verdict == "blank"


@pytest.mark.parametrize(
    ("typed", "value", "decimal_mark", "verdict"),
    [
        ("2,750", 2.75, "comma", "correct"),
        ("2,750", 2750, "comma", "wrong"),
        ("2,750", 2750, "point", "correct"),
        ("2,750", 2.75, "point", "wrong"),
        ("2.750", 2750, "comma", "correct"),
        ("2.750", 2.75, "comma", "review"),
        ("2.750", 2750, "point", "wrong"),
        ("27.5", 27.5, "comma", "correct"),
        ("27,5", 27.5, "point", "correct"),
    ],
)
def test_a_class_may_have_a_decimal_mark(typed, value, decimal_mark, verdict):
    assert mark_one(typed, value, decimal_mark=decimal_mark).verdict == verdict


@pytest.mark.parametrize(
    ("typed", "positive", "value", "verdict"),
    [
        ("36.5 kN hogging", "sagging", -36.5, "correct"),
        ("36.5 kN hogging", "hogging", 36.5, "correct"),
        ("36.5 kN hogging", "sagging", 36.5, "wrong"),
        ("-36.5 kN (hogging)", "sagging", -36.5, "correct"),
        ("-36.5 kN (hogging)", "sagging", 36.5, "review"),
        ("-36.5 sagging", "sagging", -36.5, "review"),
        ("Hogging moment = 36.5", "sagging", -36.5, "correct"),
        ("27.5 kN in compression", "tension", -27.5, "correct"),
        ("27.5 kN (C)", "tension", -27.5, "correct"),
        ("27.5kN T", "tension", 27.5, "correct"),
        ("27.5 (T)", "compression", -27.5, "correct"),
        ("F = 27.5 kN, tensile.", "tension", 27.5, "correct"),
        ("4 down", "up", -4, "correct"),
        ("↓4 kN", "up", -4, "correct"),
        ("4 kN ↑", "up", 4, "correct"),
        ("4 kN acting downwards (3 s.f.)", "down", 4, "correct"),
        ("4 kN to the left", "right", -4, "correct"),
        ("4 kN ->", "left", -4, "correct"),
        ("4 <-", "left", 4, "correct"),
        ("4 anti-clockwise", "clockwise", -4, "correct"),
        ("4 counter clockwise", "anticlockwise", 4, "correct"),
        ("4 CW", "anticlockwise", -4, "correct"),
        ("4 ↺", "anticlockwise", 4, "correct"),
        ("4 left", "up", 4, "review"),
        ("4 up down", "up", 4, "review"),
        ("4 not up", "up", 4, "review"),
        ("down", "up", 4, "review"),
    ],
)
def test_directions(typed, positive, value, verdict):
    assert mark_one(typed, value, sense=positive).verdict == verdict


def test_echo_shows_how_it_was_read():
    mark = mark_one("M = 36500 Nm hogging", -36.5, "kN*m", sense="sagging")
    assert (mark.echo, mark.read_as) == ("−36\u202f500 N·m", Decimal("-36.5"))
    assert mark_one("-73/2", -36.5, "kN*m").echo == "−36.5 kN·m"
    assert mark_one("2,750", 2750, "N").note == "It can be read as 2.75 N or 2750 N."
