"""Answer sheets: their shapes, their columns, their students and their attempts."""

from decimal import Decimal
from pathlib import Path

import pytest

from grader.key import Expected
from notation.errors import UnitloadError
from tests.grader.samples import FOUR, ONE, THREE, TWO, expected, make_key, midterm, part

SHEETS = Path(__file__).parents[1] / "cases" / "sheets"
EXPORTS = [
    p for p in sorted(SHEETS.glob("*.*")) if not any(w in p.name for w in ("roster", "not_"))
]
ANSWERS = {
    ONE: ["27.5", "-36.5", "6.8"],
    TWO: ["31.25", "-42", "0.5"],
    THREE: ["18", "blank", "4.3"],
    FOUR: ["22.4", "-29.75", "9.1"],
}
DAMAGED = {"excel_damaged.xlsx": [(ONE, 1), (TWO, 2)], "excel_european_cp1252.csv": [(TWO, 1)]}
RIGHT = ["correct"] * 3


@pytest.mark.parametrize("path", EXPORTS, ids=lambda path: path.name)
def test_exports_of_real_systems(desk, path):
    desk.grade(path)
    wanted = {id_: list(values) for id_, values in ANSWERS.items()}
    for id_, place in DAMAGED.get(path.name, ()):
        wanted[id_][place] = "review"
    read, verdicts = desk.details("read_as"), desk.details()
    assert {i: [r or v for r, v in zip(read[i], verdicts[i], strict=True)] for i in read} == wanted
    assert not desk.told("Unknown") and not desk.told("Unused")


@pytest.mark.parametrize("name", ["moodle_grades_not_answers.csv", "canvas_gradebook_roster.csv"])
def test_scores_are_not_taken_for_answers(desk, name):
    with pytest.raises(UnitloadError, match=r"(?i)responses"):
        desk.grade(SHEETS / name)
    assert not desk.out.exists()


def test_our_own_marks_are_not_taken_for_answers(desk):
    desk.grade(f"id,1a,1b,2a\n{ONE},27.5,-36.5,6.8")
    with pytest.raises(UnitloadError, match="table of marks"):
        desk.grade((desk.out / "marks.csv").read_bytes())
    with pytest.raises(UnitloadError, match="written over"):
        desk.grade(desk.out / "details.csv")


@pytest.mark.parametrize(
    "headings",
    [
        "Q2(a),Q1(a),Q1(b)",
        "2A,1A,1B",
        "Question\xa02\xa0(a),1a.\xa0Reaction,Answer\xa0to\xa01b",
        "Question 2,Question 1 part a,Question 1 (b)",
        "q2_a,q1_a,q1.b",
        "2 a) Deflection,1 a) Reaction,1b. Using 1a find M",
        "Deflection (2a),Reaction (Q1a),Answer to 1b",
        "3. 2a. Deflection,1. 1a. Reaction,2. 1b. Moment",
        "2a [mm],1a_reaction,1-b",
        "Answer 2a,Answer 1a,Answer 1b",
        "2.1,1.1,Q1.2 (kN m)",
        "2(i),1(i),Q1 (ii): Moment",
    ],
)
def test_labels_in_headings(desk, headings):
    desk.grade(f"Student number,{headings}\n{ONE},6.8,27.5,-36.5")
    assert desk.details()[ONE] == RIGHT


@pytest.mark.parametrize(
    "sheet",
    [
        f"id,part,answer\n{ONE},2a,6.8\n{ONE},1a,27.5\n{ONE},1b,-36.5",
        f"id,question,part,response\n{ONE},2,a,6.8\n{ONE},1,(a),27.5\n{ONE},Q1,b,-36.5",
        f"id,question,value,unit\n{ONE},1a,27500,N\n{ONE},1b,-36.5,\n{ONE},2,0.68,cm",
        f"id,part,answer\n{ONE},1a,9\n{ONE},1b,-36.5\n{ONE},2a,6.8\n{ONE},1a,27.5",
        f"id,1a,1a unit,1a marks,1b,2a\n{ONE},27500,N,2,-36.5,6.8",
        f",Question 1,,Question 2\nid,a,b,a\n{ONE},27.5,-36.5,6.8",
        f"Midterm\nCourse,ID\n\nid,1a,1b,2a\n\n{ONE},27.5,-36.5,6.8\nid,1a,1b,2a\nAverage,1,2,3",
        f"id,1a,1b,2a,1a\n{ONE},,-36.5,6.8,27.5",
        f"id,1a,1b,2a\n{ONE},<p>2.75&times;10<sup>1</sup></p>,&minus;36.5,<p>6.8&nbsp;mm</p><p></p>",
        "ID,Start time,Completion time,Email,Name,Total points,Quiz feedback,ID2,Points - ID2,"
        "1a,Points - 1a,Feedback - 1a,1b,Points - 1b,2a\n"
        f"1,,,anonymous,,0,,{ONE},,27.5,0,,-36.5,0,6.8",
        "Email address,Response 1,Response 2\nstu001@example.edu,part 1: 27.5; part 2: -36.5,6.8",
        "E-Mail-Adresse;Antwort 1;Antwort 2;Antwort 3\nSTU001@example.edu;27,5;-36,5;6,8",
    ],
)
def test_other_shapes(desk, sheet):
    desk.grade(sheet)
    assert desk.details()[ONE] == RIGHT
    assert not desk.told("Unknown")


@pytest.mark.parametrize("headings", ["Reaction,Moment,Deflection", "Q1,Q2,Q3"])
def test_columns_taken_by_position_are_reported(desk, headings):
    desk.grade(f"id,{headings},Comments\n{ONE},27.5,-36.5,6.8,hard paper")
    assert desk.details()[ONE] == RIGHT
    assert "paper's order" in desk.told("Columns taken by position")
    assert "column E (Comments)" in desk.told("Unused columns")


def test_a_form_may_leave_out_parts_marked_by_hand(desk):
    parts = [part("1a"), part("1b", kind="manual"), part("1c")]
    desk.issue(make_key([parts], lambda _: [expected(1), Expected(None), expected(3)]))
    desk.grade(f"id,Response 1,Response 2\n{ONE},1,3")
    assert desk.details()[ONE] == ["correct", "review", "correct"]


def test_the_marker_corrects_the_columns(desk):
    sheet = f"Who,Response 1,Response 2,Response 3,Response 4\n{ONE},I agree,-36.5,27.5,6.8"
    with pytest.raises(UnitloadError, match=r"4 unlabelled answers .* 3 parts"):
        desk.grade(sheet, columns={"id": "A"})
    marking = desk.grade(sheet, columns={"id": "Who", "ignore": "B", "1a": "response 3"})
    assert desk.details()[ONE] == RIGHT
    assert [use.used_for for use in marking.columns] == ["student's id", "1b", "1a", "2a"]
    with pytest.raises(UnitloadError, match="no sheet has a column 'Reply'"):
        desk.grade(f"id,1a\n{ONE},1", columns={"1b": "Reply"})
    with pytest.raises(UnitloadError, match="no part '7z'"):
        desk.grade(f"id,1a\n{ONE},1", columns={"7z": "B"})


def test_shuffled_questions_without_labels_must_be_named(desk):
    sheet = (
        "Username,Question 1,Answer 1,Question 2,Answer 2,Question 3,Answer 3\n"
        "stu001,Moment at B,-36.5,Reaction at A,27.5,Deflection,6.8\n"
        "stu002,Deflection,6.8,Moment at B,-36.5,Reaction at A,27.5"
    )
    with pytest.raises(UnitloadError, match="different order"):
        desk.grade(sheet)
    desk.grade(sheet, columns={"1a": "Reaction", "1b": "Moment", "2a": "Deflection"})
    assert desk.details()[ONE] == desk.details()[TWO] == RIGHT


def test_a_part_with_no_column_is_not_zero(desk):
    desk.grade(f"id,1a,1b,2b\n{ONE},27.5,-36.5,6.8")
    assert desk.details()[ONE] == ["correct", "correct", "review"]
    assert "2a" in desk.told("Parts with no column") and "(2b)" in desk.told("Unused")


def test_a_heading_that_asks_for_another_unit(desk):
    desk.grade(f"id,1a (N),1b,2a\n{ONE},27500,,\n{TWO},27500 N,,\n{THREE},9,,")
    assert [desk.details()[id_][0] for id_ in (ONE, TWO, THREE)] == ["review", "correct", "wrong"]


@pytest.mark.parametrize(
    "sheet",
    [
        f"id,1a,1b,2a\n{ONE},27,5,-36.5,6.8\n{TWO},1,2,3",
        f"id,1a,1b,2a\n{ONE},27,5,-36.5,\n{TWO},1,2,3\n{THREE},1,2,3",
        f"id,1a,1a,1b,2a\n{ONE},27.5,30,1,6.8",
        f'sis_id,n correct,1: 1a [x] 1b [y]\n{TWO},0,"1,2"\n{THREE},0,"1,2"\n{ONE},0,"27,5,1"',
    ],
)
def test_cells_that_may_be_another_parts_go_to_review(desk, sheet):
    desk.grade(sheet)
    assert desk.details()[ONE][:2] == ["review", "review"]


def test_several_files_share_out_students_or_parts(desk):
    first = f"id,1a,1b,2a\n{ONE},27.5,-36.5,\n{TWO},,,"
    desk.grade(first, "email,2a\nstu001@example.edu,6.8", f"id,1a,1b,2a\n{ONE},,,\n{TWO},27.5,1,2")
    assert desk.details()[ONE] == RIGHT
    assert desk.details()[TWO] == ["correct", "wrong", "wrong"]
    desk.grade(f"id,1a,1b\n{ONE},1,2\n{TWO},1,2", f"id,2a\n{ONE},3")
    assert desk.told("Missing from a sheet") == f"{TWO} has no row for 2a"


def test_one_students_way_of_writing_does_not_divide_a_column(desk):
    desk.grade(f'id,1a,1b\n{ONE},"27,5",1\n{TWO},part 1: 3; part 2: 4,1\n{THREE},27.5,1')
    assert [desk.details()[id_][0] for id_ in (ONE, TWO, THREE)] == ["correct", "review", "correct"]


def test_absent_is_not_zero(desk):
    desk.grade(f"id,1a,1b,2a\n{ONE},1,2,3\n{TWO},,,\n{THREE},absent,,\n999,1,2,3")
    totals = [(row["total"], row["status"]) for row in desk.marks().values()]
    assert totals == [("0", "final"), ("0", "final"), ("", "absent"), ("", "absent")]
    assert desk.details("marks")[FOUR] == ["", "", ""]
    assert "line 5: 999 is not in the key" in desk.told("Unknown")
    assert TWO in desk.told("Rows with no answers") and FOUR in desk.told("Absent")


@pytest.mark.parametrize(
    "written", ["410001", "410001.0", "'00410001", '"=""00410001"""', "STU001"]
)
def test_ids_as_spreadsheets_leave_them(desk, written):
    desk.grade(f"id,1a\n{written},27.5")
    assert desk.details()[ONE][0] == "correct"


def test_zeros_are_restored_only_when_one_student_fits(desk):
    desk.issue(midterm([("012", "A", "a"), ("0012", "B", "b"), ("07", "C", "c")]))
    desk.grade("id,1a\n12,27.5\n7,27.5")
    assert [row["status"] for row in desk.marks().values()] == ["absent", "absent", "provisional"]
    assert "12 could be 0012 or 012" in desk.told("Unknown")
    desk.grade("id,username,1a\n12,b,27.5")
    assert desk.details()["0012"][0] == "correct"


def test_two_ids_that_a_spreadsheet_has_made_one(desk):
    desk.issue(midterm([("12", "A", "a"), ("012", "B", "b"), ("5", "C", "c")]))
    desk.grade("id,1a\n12,27.5\n12,9\n5,1")
    assert [row["status"] for row in desk.marks().values()] == ["absent", "absent", "provisional"]
    for sheet in ("id,name,1a\n12,A,27.5\n12,B,9", "id,1a\n12,27.5\n012,9"):
        desk.grade(sheet)
        assert (desk.details()["12"][0], desk.details()["012"][0]) == ("correct", "wrong")


def test_the_parts_of_a_question_that_groups_several(desk):
    parts = [part(label) for label in ("1.1a", "1.1b", "1.2a")]
    desk.issue(make_key([parts], lambda _: map(expected, (1, 2, 3))))
    desk.grade(f"id,Q1.2(a),1.1 b,1.1a. Reaction\n{ONE},3,2,1")
    assert desk.details()[ONE] == RIGHT
    desk.grade(f'id,Both,1.2a\n{ONE},"1,2",3', columns={"1.1": "Both"})
    assert desk.details()[ONE] == RIGHT


def test_a_row_that_names_two_students_goes_to_neither(desk):
    sheet = f"Student ID,Email,1a\n{TWO},stu001@example.edu,27.5\n777,stu003@example.edu,1"
    desk.grade(sheet)
    assert desk.marks()[ONE]["status"] == desk.marks()[TWO]["status"] == "absent"
    assert f"taken to be {THREE}" in desk.told("Students matched with a doubt")
    desk.grade(sheet, students={"stu001@example.edu": ONE})
    assert desk.details()[ONE][0] == "correct"
    desk.grade(f'id,name,1a\n{TWO},"One, Student",27.5\n{THREE},,1')
    assert f"the name of {ONE}" in desk.told("Unknown")


def test_a_forms_response_number_is_never_an_id(desk):
    desk.issue(midterm([("1", "A", "a"), ("2", "B", "b")]))
    desk.grade("Id,Start time,Completion time,Email,1a\n1,,,b@example.edu,27.5")
    assert (desk.marks()["1"]["status"], desk.details()["2"][0]) == ("absent", "correct")


def test_a_sheet_of_strangers_is_refused(desk):
    with pytest.raises(UnitloadError, match="no row is known"):
        desk.grade("id,1a\n1,2\n3,4")


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("12 May 2026  1:05 PM", "12 May 2026  11:40 AM"),
        ("2026/05/12 12:10:00 PM GMT+1", "2026/05/12 12:50:00 AM GMT+1"),
        ("2026-05-12T09:00:00-05:00", "2026-05-12T12:00:00+01:00"),
        ("01/06/2026 09:00", "30/05/2026 10:00"),
        ("6/1/2026 9:00", "5/30/2026 10:00"),
        ("5/12/2026 10:00:00", "5/12/2026 9:00:00"),
        ("2. Juni 2026 09:00", "12. Mai 2026 10:00"),
        ("June 2 2026 9:00 am", "May 12 2026 9:00 pm"),
    ],
)
def test_the_last_attempt_counts_wherever_it_stands(desk, later, earlier):
    desk.grade(f"Timestamp,id,1a\n{later},{ONE},27.5\n{earlier},{ONE},9")
    assert desk.details()[ONE][0] == "correct"
    assert "2 attempts" in desk.told("Attempts") and "line 2" in desk.told("Attempts")


def test_dates_that_can_be_read_two_ways_are_not_guessed(desk):
    desk.grade(f"Timestamp,id,1a\n05/06/2026,{ONE},27.5\n06/05/2026,{ONE},9")
    assert desk.details()[ONE][0] == "review"


@pytest.mark.parametrize(("rule", "total"), [("last", 0), ("first", 2), ("best", 6)])
def test_which_attempt_counts(desk, rule, total):
    rows = [
        "3,Finished,1,,1",
        "1,Finished,27.5,,",
        "2,Finished,27.5,-36.5,6.8",
        "4,In progress,,,6.8",
    ]
    sheet = "id,Attempt,State,1a,1b,2a\n" + "\n".join(f"{ONE},{row}" for row in rows)
    assert desk.grade(sheet, attempt=rule).students[0].total == Decimal(total)


def test_an_attempt_that_was_never_handed_in(desk):
    desk.grade(f"id,State,1a,1b,2a\n{ONE},Never submitted,27.5,-,-\n{TWO},In progress,-,-,-")
    assert [desk.marks()[id_]["status"] for id_ in (ONE, TWO)] == ["provisional", "absent"]


def test_a_length_is_not_a_label(desk):
    desk.grade(f"id,1.2 m from A: force,Moment,Deflection\n{ONE},27.5,-36.5,6.8")
    assert desk.details()[ONE] == RIGHT


def test_exports_pasted_one_under_another_keep_their_own_columns(desk):
    desk.grade(f"id,1a,1b,2a\n{ONE},27.5,-36.5,6.8\n\n2a,1b,1a,id,Room\n6.8,-36.5,27.5,{TWO},A")
    assert (desk.details()[ONE], desk.details()[TWO]) == (RIGHT, RIGHT)


@pytest.mark.parametrize(
    "sheet",
    [
        f"No.,URN,1a,1b,2a\n1,{ONE},27.5,-36.5,6.8",
        f"URN,Reaction,Moment,Deflection\n{int(ONE)},27.5,-36.5,6.8",
        f"student,part,answer\n{ONE},1a,27.5\n{ONE},1b,-36.5\n{ONE},2a,6.8",
        f"Email,Who are you?,1a,1b,2a\nhome@example.org,{ONE},27.5,-36.5,6.8",
        f"Enter your 8-digit student number,1a,1b,2a\n#{ONE},27.5,-36.5,6.8",
    ],
)
def test_ids_are_found_under_any_heading(desk, sheet):
    desk.grade(sheet)
    assert desk.details()[ONE] == RIGHT


def test_row_numbers_are_not_taken_for_short_ids(desk):
    desk.issue(midterm([("1", "Student One", "a"), ("2", "Student Two", "b")]))
    with pytest.raises(UnitloadError, match="no column is headed id"):
        desk.grade("No.,1a,1b,2a\n1,27.5,-36.5,6.8\n2,1,2,3")


def test_a_partners_id_does_not_displace_an_email(desk):
    desk.grade(f"Email,Lab partner,1a,1b,2a\nstu001@example.edu,{TWO},27.5,-36.5,6.8")
    assert desk.details()[ONE] == RIGHT


def test_a_long_table_may_interleave_its_attempts(desk):
    rows = [
        f"{ONE},{label},{answer},2026-05-12 {time}"
        for label, right in (("1a", 27.5), ("1b", -36.5), ("2a", 6.8))
        for answer, time in ((right, "11:00"), (1, "10:00"))
    ]
    desk.grade("\n".join(["id,part,answer,submitted", *rows]))
    assert desk.details()[ONE] == RIGHT
    assert "has 2 attempts" in desk.told("Attempts")
