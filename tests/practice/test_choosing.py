from collections import Counter
from pathlib import Path

import pytest

from generator.bank import Listing
from generator.questions import draw
from notation.errors import UnitloadError
from unitload.practice.choosing import Dealer, choose
from unitload.practice.mastery import DAY, Result, mastery_by_topic
from unitload.practice.problems import problem_of
from unitload.practice.shelf import Focus, Shelf

NOW = 100 * DAY
POOL = [Listing(name, name, (name,), (), "easy", None, Path()) for name in ("beams", "trusses")]


def practised(topic, score, days_ago=0, times=6):
    return [Result("earlier", (topic,), NOW - days_ago * DAY, score, 1)] * times


def share_of_trusses(results):
    return Counter(choose(POOL, results, NOW, str(n)).id for n in range(1000))["trusses"] / 1000


def test_mastery_closes_two_fifths_of_the_gap_each_time():
    assert mastery_by_topic(practised("beams", 1, times=3))["beams"].level == pytest.approx(
        1 - 0.6**3
    )


def test_with_no_history_the_choice_is_even():
    assert 0.45 < share_of_trusses([]) < 0.55


def test_it_leans_towards_a_weak_topic_but_keeps_the_strong_one():
    assert 0.9 < share_of_trusses(practised("beams", 1) + practised("trusses", 0.2)) < 1


def test_it_leans_towards_a_long_unseen_topic():
    assert share_of_trusses(practised("trusses", 0.8, days_ago=30) + practised("beams", 0.8)) > 0.8


def test_every_question_has_a_turn_before_any_repeats(bank):
    dealer = Dealer(Shelf([bank]), Focus())
    names = [dealer.deal().question.id for _ in range(6)]
    assert all(set(names[at : at + 2]) == {"hanger", "tip-load"} for at in (0, 2, 4))


def test_a_seed_deals_the_same_problems_whatever_the_history(bank):
    def dealt(results):
        dealer = Dealer(Shelf([bank]), Focus(), "7")
        return [dealer.deal(results, NOW).variant.printed for _ in range(4)]

    assert dealt(practised("beams", 1)) == dealt(practised("stress", 1))


@pytest.mark.parametrize("student", ["", "practice", "00410001"])
def test_an_exams_seed_does_not_give_its_variants(bank, student):
    question = Shelf([bank]).question("tip-load")
    for seed in ("secret", "7", "spring"):
        assert problem_of(question, seed).variant.printed != draw(question, seed, student).printed


def test_a_faulty_question_is_passed_over_and_reported(bank):
    file = bank / "hanger.yaml"
    file.write_text(file.read_text("utf-8").replace("answer: W/2", "answer: V/2"), "utf-8")
    shelf = Shelf([bank])
    dealer = Dealer(shelf, Focus())
    assert {dealer.deal().question.id for _ in range(3)} == {"tip-load"}
    assert [(Path(f.place.file).name, f.place.line) for f in shelf.faults()] == [(file.name, 15)]


def test_two_files_with_one_id_are_reported(bank):
    (bank / "second.yaml").write_bytes((bank / "hanger.yaml").read_bytes())
    assert [fault.cause for fault in Shelf([bank]).faults()] == [
        "hanger.yaml has the id 'hanger' too"
    ]


@pytest.mark.parametrize(
    ("focus", "message"),
    [
        (Focus(topics=("beems",)), "Did you mean 'beams'"),
        (Focus(questions=("propped-beam",)), "there is no question 'propped-beam'"),
        (Focus(("beams",), ("hard",)), "no question fits"),
    ],
)
def test_a_choice_that_cannot_be_met_is_refused(bank, focus, message):
    with pytest.raises(UnitloadError, match=message):
        Dealer(Shelf([bank]), focus)


def test_a_folder_without_questions_is_refused(tmp_path):
    with pytest.raises(UnitloadError, match="no question files"):
        Dealer(Shelf([tmp_path]), Focus())
