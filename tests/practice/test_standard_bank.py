import pytest

from unitload.practice.attempts import begin, check, with_drafts
from unitload.practice.hints import Spoiler, ask_for_steps
from unitload.practice.problems import problem_of
from unitload.practice.shelf import Shelf

SHELF = Shelf()


@pytest.mark.parametrize("name", [each.id for each in SHELF.listings()])
def test_hints_stop_short_and_the_answers_shown_earn_the_marks(name):
    problem = problem_of(SHELF.question(name), "1")
    places = [place for place, part in enumerate(problem.parts) if part.kind != "manual"]
    attempt = begin(problem)
    for place in places:
        for steps in range(1, len(problem.working[place]) + 1):
            if isinstance(outcome := ask_for_steps(problem, attempt, place, steps), Spoiler):
                break
            attempt = outcome
        assert isinstance(outcome, Spoiler)
    attempt = check(problem, with_drafts(attempt, {at: problem.answer(at) for at in places}))
    assert {attempt.parts[place].verdict for place in places} == {"correct"}
