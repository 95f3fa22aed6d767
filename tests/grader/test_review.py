"""The marker's decisions."""

import json
from dataclasses import replace

import pytest

from notation.errors import UnitloadError
from tests.grader.samples import ONE, THREE, TWO, midterm

SHEET = f'id,1a,1b,2a\n{ONE},30 or so,-39.8,6.8\n{TWO},27.5,-36.5,"6,800"\n{THREE},27.5,-36.5,7'


@pytest.fixture
def desk(desk):
    desk.grade(SHEET)
    return desk


def test_what_waits_is_listed_and_makes_the_total_provisional(desk):
    assert [(row["id"], row["part"]) for row in desk.review()] == [
        (ONE, "1a"),
        (ONE, "1b"),
        (TWO, "2a"),
    ]
    row = desk.marks()[TWO]
    assert (row["2a"], row["total"], row["status"]) == ("", "4", "provisional")
    assert desk.marking.to_review == 3


def test_a_decision_survives_later_runs_and_the_loss_of_the_list(desk):
    desk.decide(TWO, "2a", marks="1.5", reason="=working shown")
    desk.grade()
    desk.grade()
    (desk.out / "review.csv").unlink()
    desk.grade()
    assert (desk.marks()[TWO]["total"], desk.marks()[TWO]["status"]) == ("5.5", "final")
    assert desk.details()[TWO][2] == "partial"
    assert desk.details("note")[TWO][2] == "Marked by hand. =working shown"
    assert (desk.review()[-1]["status"], desk.review()[-1]["marks"]) == ("decided", "1.5")


def test_saying_what_was_meant_settles_the_parts_that_follow(desk):
    desk.decide(ONE, "1a", read_as="30 kN")
    desk.grade()
    assert desk.details()[ONE] == ["wrong", "follow-through", "correct"]
    assert desk.marks()[ONE]["status"] == "final"


def test_a_decision_is_changed_or_withdrawn_in_the_list(desk):
    for marks, verdict in (("2", "correct"), ("0", "wrong"), ("", "review")):
        desk.decide(TWO, "2a", marks=marks)
        desk.grade()
        assert desk.details()[TWO][2] == verdict


def test_an_older_copy_of_the_list_withdraws_nothing(desk):
    older = desk.review()
    desk.decide(TWO, "2a", marks="2")
    desk.grade()
    desk.save_review(older)
    desk.grade()
    assert desk.details()[TWO][2] == "correct"


def test_a_reason_alone_is_kept(desk):
    desk.decide(TWO, "2a", reason="ask the invigilator")
    desk.grade()
    assert (desk.review()[2]["status"], desk.review()[2]["reason"]) == (
        "open",
        "ask the invigilator",
    )


def test_the_list_as_a_european_spreadsheet_saves_it(desk):
    rows = desk.review()[::-1]
    rows[0].update(id="4,10E+05", typed="6,8", marks="0,5", reason="größer")
    desk.save_review(
        [{name: row[name] for name in row if name != "why"} for row in rows],
        "cp1252",
        delimiter=";",
    )
    desk.grade()
    assert desk.details("marks")[TWO][2] == "0.5"
    assert desk.details("note")[TWO][2].endswith("größer")


@pytest.mark.parametrize("taken_in_first", [True, False])
def test_a_decision_never_applies_to_another_answer(desk, taken_in_first):
    desk.decide(TWO, "2a", marks="2")
    if taken_in_first:
        desk.grade()
    desk.grade(SHEET.replace("6,800", "9 or 10"))
    assert desk.details()[TWO][2] == "review"
    assert "6,800" in desk.told("Decisions set aside")
    desk.grade(SHEET)
    assert desk.details()[TWO][2] == "correct"


def test_a_decision_never_applies_to_a_resit(desk):
    desk.decide(TWO, "2a", marks="2")
    desk.grade()
    key = midterm()
    desk.issue(replace(key, students=tuple(replace(s, draw=1) for s in key.students)))
    desk.grade()
    assert desk.details()[TWO][2] == "review"


def test_an_added_row_overrules_any_mark(desk):
    desk.save_review(
        [*desk.review(), {"id": THREE, "part": "2a", "marks": "1", "reason": "appeal"}]
    )
    desk.grade()
    assert desk.details("marks")[THREE] == ["2", "2", "1"]
    desk.grade(SHEET.replace(",7", ",8"))
    assert desk.details("marks")[THREE] == ["2", "2", "0"]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"marks": "3"}, "3 is more than the 2"),
        ({"marks": "-1"}, "not a number"),
        ({"marks": "02-Jan"}, "not a number"),
        ({"read_as": "sixish"}, "cannot be marked"),
        ({"marks": "1", "id": THREE}, "token is that of"),
        ({"marks": "1", "id": "nobody", "token": ""}, "no answers from 'nobody'"),
        ({"marks": "1", "typed": "5", "token": ""}, "is '6,800', not '5'"),
    ],
)
def test_a_faulty_row_is_refused_and_the_list_left_alone(desk, cells, message):
    desk.decide(TWO, "2a", **cells)
    before = (desk.out / "review.csv").read_bytes()
    with pytest.raises(UnitloadError, match=f"review.csv, line 4: .*{message}"):
        desk.grade()
    assert (desk.out / "review.csv").read_bytes() == before


def test_stored_decisions_of_version_1_will_always_apply(desk):
    decision = {"student": TWO, "part": "2a", "typed": "6,800", "marks": "1", "read_as": ""}
    # The token is "r" and 14 digits of the SHA-256 of "0123abcd\n00410002\n0\n2a\n6,800".
    stored = {"r486bbe9d8468f3": decision | {"reason": "", "basis": "6.8 mm for 2"}}
    data = {"format": "unitload-decisions", "version": 1, "decisions": stored}
    (desk.out / "decisions.json").write_text(json.dumps(data), encoding="utf-8")
    desk.grade()
    assert desk.details("marks")[TWO][2] == "1"
    for text, message in ((json.dumps(data | {"version": 2}), "newer"), ("{", "damaged")):
        (desk.out / "decisions.json").write_text(text, encoding="utf-8")
        with pytest.raises(UnitloadError, match=message):
            desk.grade()
