"""A folder as format 1 stored it. Every later release must open it whole, so never edit it."""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest

import unitload


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "stored")


def test_the_markers_decision_survives_a_regrade_from_the_stored_run(stored):
    result = unitload.regrade(stored / "issued", stored / "results", exam=stored / "exam.yaml")
    (student,) = result.marking.students
    # The sheet holds 3wL/8 for this student's values.
    assert student.parts == {"1a": 4, "1b": Decimal("1.5")}
    assert (student.status, result.changes) == ("final", ())


def test_a_late_student_can_join_the_stored_exam(stored):
    (roster := stored / "roster.csv").write_text("id\ns1\ns2\n", encoding="utf-8")
    result = unitload.build(stored / "exam.yaml", stored / "issued", roster=roster, pdf=False)
    assert (result.completed, result.drawn) == (("s1",), ("s2",))
