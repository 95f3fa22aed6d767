"""Changing the key after the exam."""

import math

import pytest
from click.testing import CliRunner

from grader.key import read_key
from notation.errors import UnitloadError
from tests.grader.samples import ONE, THREE, TWO, midterm, read_csv
from unitload.cli import cli
from unitload.marking import regrade

SHEET = f'id,1a,1b,2a\n{ONE},27.5,-36.5,"6,950"\n{TWO},27.5,-36.5,6.8\n{THREE},27.5,oops,9'


@pytest.fixture
def desk(desk):
    desk.grade(SHEET, decimal_mark="comma")
    return desk


def test_widening_lists_who_gained_and_keeps_the_old_key(desk):
    done = regrade(desk.exam, desk.out, widen={"2a": "3%"})
    (change,) = read_csv(done.changes_file)
    assert [
        change[name] for name in ("id", "part", "marks_before", "marks_after", "total_after")
    ] == [ONE, "2a", "0", "2", "6"]
    assert change["why"] == "The tolerance went from 1% to 3%."
    assert read_key(done.old_key) == midterm()
    assert desk.grade(decimal_mark="comma").students[0].total == 6


def test_the_same_regrade_again_changes_nothing(desk):
    first = regrade(desk.exam, desk.out, widen={"2a": "3%"})
    again = regrade(desk.exam, desk.out, widen={"2a": "3%"})
    assert (again.changes, again.old_key) == ((), None)
    assert len(read_csv(first.changes_file)) == 1


def test_voiding_and_restoring(desk):
    done = regrade(desk.exam, desk.out, void=["1b"])
    row = desk.marks()[THREE]
    assert [row[name] for name in ("1b", "total", "out_of", "status")] == ["", "2", "4", "final"]
    assert [change.why for change in done.changes] == ["The part was voided."] * 3
    assert not desk.review()
    assert regrade(desk.exam, desk.out, restore=["1b"]).old_key.name == "key-2.json"
    assert read_key(desk.exam / "key.json") == midterm()


def test_decisions_stand_and_are_pointed_out(desk):
    desk.decide(THREE, "1b", marks="1")
    desk.marking = regrade(desk.exam, desk.out, widen={"1": "2%"}).marking
    assert desk.details("marks")[THREE][1] == "1"
    assert f"{THREE} 1b" in desk.told("Decisions that stand")


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ({"widen": {"2a": "0.5%"}}, "not wider"),
        ({"widen": {"2a": "1 kN"}}, "is a force"),
        ({"void": ["3a"]}, "no part '3a'"),
        ({"void": ["1", "2"]}, "no part to mark"),
        ({"void": ["1a"], "answers": "gone.csv"}, "cannot read"),
    ],
)
def test_a_refused_regrade_leaves_the_key(desk, request_, message):
    with pytest.raises(UnitloadError, match=message):
        regrade(desk.exam, desk.out, **request_)
    assert read_key(desk.exam / "key.json") == midterm()


QUESTION = """
id: load
title: Total load
params:
  w: {from: 2, to: 40, step: 1, unit: kN/m}
  L: {choose: [3, 4, 5], unit: m}
text: A beam of span {{ L }} carries {{ w }}.
parts:
  - {id: a, ask: Find each reaction., answer: w*L/3, unit: kN, marks: 2}
  - {id: b, ask: Find the whole load., answer: w*L, unit: kN, marks: 1}
"""


def test_a_corrected_question_is_worked_out_for_what_was_printed(desk):
    desk.sheet(QUESTION, "load.yaml")
    exam = desk.sheet("{title: Test, seed: s, questions: [load.yaml]}", "exam.yaml")
    desk.exam, desk.out = desk.folder / "built", desk.folder / "marked"
    roster = desk.sheet("id\ns1", "roster.csv")
    build = ["build", exam, "--roster", roster, "--out", desk.exam, "--no-pdf"]
    assert CliRunner().invoke(cli, list(map(str, build))).exit_code == 0
    printed = read_key(desk.exam / "key.json").students[0].variants[0].params
    load = math.prod(float(text.split()[0]) for text in printed.values())
    desk.grade(f"id,1a,1b\ns1,{load / 2},{load * 1.04}")
    regrade(desk.exam, desk.out, widen={"1b": "5%"})
    desk.sheet(
        QUESTION.replace("/3", "/2").replace("from: 2,", "from: 41,").replace("40", "90"),
        "load.yaml",
    )
    done = regrade(desk.exam, desk.out, exam=exam)
    assert any("delete the PDFs in" in notice.text for notice in done.marking.notices)
    (change,) = done.changes
    assert (change.part, change.total_before, change.total_after) == ("1a", 1, 3)
    assert change.why.startswith("The key went from")


def test_the_commands(desk):
    def run(*arguments):
        return CliRunner().invoke(cli, [*map(str, arguments), "--out", str(desk.out)])

    graded = run("grade", desk.exam, desk.paths[0], "--decimal-mark", "comma", "--column", "2a=D")
    assert "2 final, 1 provisional, 1 absent" in graded.stdout
    assert "Marks changed for 1 student" in run("regrade", desk.exam, "--widen", "2a=3%").stdout
    assert "Say what to change" in run("regrade", desk.exam).stderr
    refused = run("grade", desk.folder, desk.paths[0])
    assert (refused.exit_code, "no key.json" in refused.stderr) == (1, True)
