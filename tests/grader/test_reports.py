"""The workbook, the pages, the statistics and the gradebook."""

import random
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from notation.errors import UnitloadError
from tests.grader.samples import FOUR, ONE, THREE, TWO, expected, make_key, midterm, part, read_csv

SHEETS = Path(__file__).parents[1] / "cases" / "sheets"
SHEET = f"id,1a,1b,2a\n{ONE},27.5,-36.5,6.8\n{TWO},27.5,,1\n{THREE},eh,,6.8"


def workbook_rows(desk, name):
    return list(openpyxl.load_workbook(desk.out / "marks.xlsx")[name].iter_rows(min_row=2))


def test_students_text_stays_text(desk):
    desk.issue(midterm([("007", "<script>alert(1)</script>", "a")]))
    desk.grade("id,1a,1b,2a\n007,=HYPERLINK(1),-36.5,<r><script></r>", reports=True)
    first, second, third = workbook_rows(desk, "Details")
    assert [(c.value, c.data_type) for c in first[:3:2]] == [("007", "s"), ("=HYPERLINK(1)", "s")]
    assert (second[3].value, second[3].data_type) == (-36.5, "n")
    assert third[2].value.strip() == "<r><script></r>"
    assert desk.details("typed")["007"][:2] == ["'=HYPERLINK(1)", "-36.5"]
    for name in ("report.html", "feedback/007.html"):
        page = (desk.out / name).read_text(encoding="utf-8")
        assert "<script" not in page and "&lt;script&gt;" in page and "//" not in page


def test_a_feedback_page_is_one_students_own(desk):
    desk.grade(f"id,1a,1b,2a\n{ONE},30,-39.8,-6.8\n{TWO},1,2,3", reports=True)
    page = (desk.out / "feedback" / f"{ONE}.html").read_text(encoding="utf-8")
    for text in ("Student One", "27.5 kN", "follows from the answer given for 1a", "not the sign"):
        assert text in page
    assert TWO not in page


def test_no_report_outlives_its_marks(desk):
    desk.grade(SHEET, reports=True)
    (desk.out / "feedback" / "mine.html").write_text("notes", encoding="utf-8")
    desk.grade(SHEET, reports=False)
    assert [path.name for path in desk.out.rglob("*.html")] == ["mine.html"]
    assert not (desk.out / "marks.xlsx").exists()


def test_facility_and_discrimination(desk):
    rows = [f"{ONE},27.5,-36.5,6.8", f"{TWO},27.5,-36.5,", f"{THREE},27.5,,", f"{FOUR},,,"]
    desk.grade("\n".join(["id,1a,1b,2a", *rows]), reports=True)
    figures = [(row[3].value, row[4].value) for row in workbook_rows(desk, "Parts")]
    # For 1a, (1, 1, 1, 0) against (2, 1, 0, 0): 0.75 / sqrt(0.75 x 2.75).
    assert figures == [(0.75, 0.522), (0.5, 0.707), (0.25, 0.522)]


def test_a_class_that_disagrees_with_the_key(desk):
    desk.issue(make_key([[part(), part("1b")]], lambda n: [expected(10 + n)] * 2))
    desk.grade(f"id,1a,1b\n{ONE},20,10\n{TWO},22,11\n{THREE},24,5\n{FOUR},13,6", reports=True)
    warning = "1a: 3 of 4 answers disagree with the key. 3 of them are 2 times their key."
    assert desk.told("Check the key") == warning
    assert warning in (desk.out / "report.html").read_text(encoding="utf-8")


def test_copied_answers_are_flagged_and_honest_slips_are_not(desk):
    draw = random.Random(1)
    keys = [[round(draw.uniform(10, 60), 2) for _ in range(6)] for _ in range(120)]
    people = [(f"s{n}", f"Student {n}", f"u{n}") for n in range(120)]
    questions = [[part(f"{n}a"), part(f"{n}b")] for n in (1, 2, 3)]
    desk.issue(make_key(questions, lambda n: list(map(expected, keys[n])), people))
    answers = [[v if draw.random() < 0.5 else draw.uniform(10, 60) for v in own] for own in keys]
    answers[7] = keys[42]
    rows = (f"s{n}," + ",".join(f"{v:.2f}" for v in own) for n, own in enumerate(answers))
    desk.grade("\n".join(["id,1a,1b,2a,2b,3a,3b", *rows]), reports=True)
    flags = read_csv(desk.out / "similarity.csv")
    assert [(row["id"], row["fits_key_of"]) for row in flags] == [("s7", "s42")]


@pytest.mark.parametrize(
    ("name", "edits"),
    [
        (
            "canvas_gradebook_roster.csv",
            [("stu001,Structures 1,", "3"), ("stu002,Structures 1,", "1")],
        ),
        (
            "blackboard_gradecenter_roster.csv",
            [('"Yes","', "3"), ('00410002","2026-05-12 10:40:00","Yes","', "1")],
        ),
    ],
)
def test_final_marks_go_into_the_gradebook_and_all_else_stays(desk, name, edits):
    desk.grade(SHEET, gradebook=SHEETS / name)
    wanted = (SHEETS / name).read_bytes().decode("utf-8")
    for before, mark in edits:  # 6 and 2 out of 6, in a column that is out of 3
        wanted = wanted.replace(before, before + mark, 1)
    assert (desk.out / "gradebook-filled.csv").read_bytes().decode("utf-8") == wanted
    assert "out of 3" in desk.told("Gradebook") and "they were: 2" in desk.told("Gradebook")


def test_a_moodle_gradebook_needs_its_column_named(desk):
    book = desk.sheet(
        "Email address,Quiz: One (Real),Quiz: Two (Real),Course total (Real)\n"
        "stu001@example.edu,7.00,-,7.00\nvisitor@example.edu,1.00,-,1.00\n",
        "grades.csv",
    )
    with pytest.raises(UnitloadError, match=r"It has: Quiz: One \(Real\); Quiz: Two \(Real\)\."):
        desk.grade(SHEET, gradebook=book)
    desk.grade(SHEET, gradebook=book, gradebook_column="Quiz: Two")
    known, visitor = read_csv(desk.out / "gradebook-filled.csv")
    assert (Decimal(known["Quiz: Two (Real)"]), known["Quiz: One (Real)"]) == (6, "7.00")
    assert visitor["Quiz: Two (Real)"] == "-" and "visitor" in desk.told("Gradebook")


def test_symbols_in_a_parts_wording_have_their_subscripts(desk):
    desk.issue(make_key([[part(ask="Is T_B <b> in my_file?")]], lambda _: [expected(1)]))
    desk.grade(f"id,1a\n{ONE},1", reports=True)
    page = (desk.out / "feedback" / f"{ONE}.html").read_text(encoding="utf-8")
    assert "Is T<sub>B</sub> &lt;b&gt; in my_file?" in page
