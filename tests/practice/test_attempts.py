from decimal import Decimal

import pytest

from unitload.practice.attempts import begin, check, rate, with_drafts, with_solution
from unitload.practice.feedback import feedback_on, warning_of
from unitload.practice.hints import (
    Spoiler,
    ask_for_answer,
    ask_for_steps,
    gives_answer,
    steps_showing,
)


def after(problem, *rounds):
    attempt = begin(problem)
    for drafts in rounds:
        attempt = check(problem, with_drafts(attempt, drafts))
    return attempt


def test_a_right_answer_in_other_units_closes_the_part(hanger):
    work = after(hanger, {0: "36500 N"}, {0: "1"}).parts[0]
    assert (work.verdict, work.marks, work.tries, work.credit) == ("correct", 2, 1, 1)


@pytest.mark.parametrize("typed", ["3..5", "about thirty", "36.5 wombats", "?"])
def test_an_unreadable_entry_costs_no_attempt(hanger, typed):
    work = after(hanger, {0: typed}).parts[0]
    assert (work.tries, work.draft, feedback_on(work).tone) == (0, typed, "unread")
    assert after(hanger, {0: typed}, {0: "36.5"}).parts[0].credit == 1


def test_the_same_answer_again_costs_no_attempt(hanger):
    assert after(hanger, {0: "40"}, {0: "40"}, {0: "40.0 kN"}, {1: "1"}).parts[0].tries == 1


def test_a_second_try_earns_the_marks_but_less_mastery(hanger):
    work = after(hanger, {0: "40"}, {0: "36.5"}).parts[0]
    assert (work.marks, work.credit) == (2, pytest.approx(0.7))


def test_feedback_names_the_mistake(hanger):
    said = feedback_on(after(hanger, {0: "73"}).parts[0])
    assert (said.headline, said.detail) == ("Not right: load not shared", "There are two hangers.")


def test_a_near_miss_is_told_from_a_wild_one(hanger):
    near, wild = (feedback_on(after(hanger, {0: typed}).parts[0]) for typed in ("37.5", "50"))
    assert near.tone == wild.tone == "wrong"
    assert "close" in near.detail and "close" not in wild.detail


def test_follow_through_is_credited_and_outlives_the_slip(hanger):
    carried = {0: "73", 1: "292"}
    for attempt in (after(hanger, carried), after(hanger, carried, {0: "36.5"})):
        work = attempt.parts[1]
        assert (work.verdict, work.marks, work.closed) == ("follow-through", 3, False)
    work = after(hanger, carried, {0: "36.5"}, {1: "146"}).parts[1]
    assert (work.verdict, work.credit) == ("correct", 1)


def test_follow_through_is_found_when_the_earlier_part_is_typed_later(hanger):
    work = after(hanger, {1: "292"}, {0: "73"}).parts[1]
    assert (work.verdict, work.tries) == ("follow-through", 1)


def test_a_part_that_may_follow_from_an_unreadable_one_waits(hanger):
    assert [work.tries for work in after(hanger, {0: "7..3", 1: "292"}).parts[:2]] == [0, 0]


def test_hints_come_one_at_a_time_and_lower_mastery(hanger):
    attempt = ask_for_steps(hanger, begin(hanger), 0, 1)
    assert [step.title for step in steps_showing(hanger, attempt, 0)] == ["Use symmetry"]
    assert steps_showing(hanger, attempt, 1) == ()
    work = check(hanger, with_drafts(attempt, {0: "36.5"})).parts[0]
    assert (work.marks, work.credit) == (2, pytest.approx(0.8))


def test_the_last_step_is_held_back_until_it_is_asked_for(hanger):
    assert ask_for_steps(hanger, begin(hanger), 0, 2).parts == (0,)
    assert ask_for_steps(hanger, begin(hanger), 0, 2, anyway=True).parts[0].closed


def test_a_hint_does_not_give_away_another_open_part(hanger):
    held = ask_for_steps(hanger, ask_for_steps(hanger, begin(hanger), 1, 1), 1, 2)
    assert warning_of(hanger, held) == "The step “Recall the force” gives away the answer to (a)."
    assert not isinstance(ask_for_steps(hanger, after(hanger, {0: "36.5"}), 1, 2), Spoiler)


def test_a_step_that_holds_the_answer_is_shown_up_to_it(hanger):
    told = ask_for_steps(hanger, after(hanger, {0: "36.5"}), 1, 2)
    (paragraph,) = ask_for_steps(hanger, told, 1, 3).opening
    assert paragraph.content == ("Newtons over square millimetres are megapascals.",)


def test_an_answer_that_was_given_away_earns_no_mastery(hanger):
    told = ask_for_steps(hanger, begin(hanger), 1, 2, anyway=True)
    work = check(hanger, with_drafts(told, {0: "36.5"})).parts[0]
    assert (work.verdict, work.credit) == ("correct", 0)


def test_an_answer_comes_with_only_the_working_that_spoils_nothing(hanger):
    attempt = ask_for_answer(hanger, begin(hanger), 1)
    assert [step.title for step in steps_showing(hanger, attempt, 1)] == ["Define stress"]
    assert attempt.parts[1].closed
    assert ask_for_answer(hanger, attempt, 1).parts == (0,)


@pytest.mark.parametrize(
    ("number", "answer", "gives"),
    [
        ("12.35", "12.3456", True),
        ("0.01235", "12.3456", True),
        ("12.37", "12.3456", False),
        ("52.21", "52.215", True),
        ("45000", "45", True),
        ("4.5", "45", False),
        ("12", "12.3456", False),
        ("2", "2", False),
        ("0", "0", False),
    ],
)
def test_which_numbers_give_an_answer_away(number, answer, gives):
    assert gives_answer(Decimal(number), Decimal(answer)) is gives


def test_a_student_marks_an_explanation_only_after_seeing_the_model(hanger):
    assert rate(begin(hanger), 3, "right").marks == 0
    assert rate(ask_for_answer(hanger, begin(hanger), 3), 3, "partly").marks == 1


def test_nothing_is_earned_after_the_solution(hanger):
    attempt = check(hanger, with_drafts(with_solution(begin(hanger)), {0: "36.5"}))
    assert (attempt.marks, attempt.score, attempt.coverage, attempt.finished) == (0, 0, 1, True)


def test_the_score_is_of_what_was_tried(hanger):
    attempt = after(hanger, {0: "36.5", 1: "99"})
    assert (attempt.score, attempt.coverage) == (pytest.approx(2 / 5), pytest.approx(5 / 8))
