"""Weights, pools and voided parts."""

from dataclasses import replace
from decimal import Decimal

from grader.key import Section
from grader.marking.totals import Scheme
from tests.grader.samples import ONE, expected, make_key, part


def exam(out_of, weights=(), sections=(), void=()):
    parts = [[part(f"{n}a", marks=marks, voided=n in void)] for n, marks in enumerate(out_of, 1)]
    key = make_key(parts, lambda _: [expected(1)] * len(parts), sections=tuple(sections))
    questions = [
        replace(q, weight=Decimal(w)) for q, w in zip(key.questions, weights, strict=False)
    ]
    return replace(key, questions=tuple(questions) or key.questions)


def total(key, *marks):
    found = Scheme(key).total(list(map(Decimal, marks)))
    return found.marks, found.out_of, str(found.percent), found.dropped


def test_without_weights_the_percentage_is_of_the_raw_total():
    assert total(exam([10, 20]), "7.5", 5) == (Decimal("12.5"), 30, "41.67", ())


def test_weights_of_sections_and_questions():
    sections = [Section("A", (1, 2), Decimal(40)), Section("B", (3,), Decimal(60))]
    # 40 x (1 x 10/10 + 2 x 5/20) / 3 + 60 x 4/5
    assert total(exam([10, 20, 5], [1, 2, 1], sections), 10, 5, 4) == (19, 35, "68.00", ())


def test_the_best_of_a_pool_count():
    key = exam([10, 10, 10, 10], sections=[Section("B", (2, 3, 4), best=2)])
    assert total(key, 1, 3, 9, 8) == (18, 30, "60.00", (2,))


def test_a_void_part_is_out_of_nobodys_total():
    assert total(exam([10, 20], void=[1]), 10, 5) == (5, 20, "25.00", ())


def test_the_files_say_which_questions_did_not_count(desk):
    desk.issue(exam([10, 10], sections=[Section("", (1, 2), best=1)]))
    desk.grade(f"id,1a,2a\n{ONE},5,1")
    row = desk.marks()[ONE]
    assert (row["total"], row["out_of"], row["not_counted"]) == ("10", "10", "Q1")
    assert "not among those that count" in desk.details("note")[ONE][0]
