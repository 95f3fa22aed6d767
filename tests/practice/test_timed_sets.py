import re

import pytest


@pytest.fixture
def first_page(student):
    student.open("/sets/new")
    student.submit(topic="stress", count=2, minutes="")
    return student.address


def test_it_lasts_as_long_as_its_questions_and_gives_no_help(student, first_page):
    text = student.submit(answer_0="73", answer_1="1..2", go="1")
    assert "8:00 left" in text and "Read as 73 kN" in text
    assert not re.search(r"Hint|Not right|seed|36\.5", student.html)
    assert "1 of 3 answered, 1 unreadable" in student.submit(go="review")


def test_the_summary_marks_as_the_exam_does(student, first_page, clock):
    student.submit(answer_0="73", answer_1="292", go="2")
    student.submit(answer_0="36.5", answer_1="146", answer_2="(B)", go="review")
    clock.now += 95
    text = student.submit()
    assert "9 of 16" in text and "1:35 of 8 min" in text
    assert "load not shared" in text and "Right method" in text and "Practise stress" in text


def test_an_explanation_is_marked_afterwards_and_nothing_else_can_change(student, first_page):
    student.submit(answer_0="73", go="end")
    summary = student.address
    student.open(re.search(r'href="(/problems/[^"#]+)"', student.html)[1].replace("&amp;", "&"))
    student.submit(action="check", answer_0="36.5")
    student.submit(action="right:3")
    assert "2 of 16" in student.open(summary)


def test_late_answers_do_not_count_but_saved_ones_do(student, first_page, clock):
    student.submit(answer_0="36.5", go="1")
    clock.now += 8 * 60 + 10
    text = student.submit(answer_0="36.5", answer_1="146", go="1")
    assert "Time ran out" in text and "2 of 16" in text


def test_an_abandoned_set_counts_towards_mastery(student, first_page, clock):
    student.submit(answer_0="36.5", go="1")
    assert "still running" in student.open("/")
    clock.now += 3 * 86_400
    text = student.open("/")
    assert "2 of 8 marks" in text and "Needs work" in text and "still running" not in text


def test_a_set_belongs_to_its_browser(make_student):
    one, two = make_student(shared=True), make_student(shared=True)
    one.open("/sets/new")
    one.submit(count=1)
    two.open(one.address)
    assert (one.status, two.status) == (200, 404)


def test_the_summary_outlives_the_question(student, first_page, bank):
    student.submit(answer_0="36.5", go="end")
    (bank / "hanger.yaml").unlink()
    assert "2 of 16" in student.open(student.address)


@pytest.mark.parametrize("fields", [{"count": 13}, {"count": "x"}, {"minutes": 0}])
def test_a_set_past_the_limits_is_refused(student, fields):
    student.open("/sets/new")
    assert "a whole number from 1" in student.submit(**fields)
