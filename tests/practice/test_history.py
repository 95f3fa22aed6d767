import sqlite3
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

from unitload.practice.attempts import begin, check, with_drafts
from unitload.practice.history import History, HistoryError, Store, history_path


def run_sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def test_an_attempt_comes_back_as_it_was_and_only_to_its_learner(store, hanger):
    attempt = check(hanger, with_drafts(begin(hanger), {0: "73", 1: "'); DROP TABLE attempts;--"}))
    History(store, "one").save([attempt], 5.0)
    key = "hanger", "1", hanger.question.fingerprint
    with closing(Store(store.path)) as again:
        assert History(again, "one").attempt(*key) == attempt
        assert History(again, "two").attempt(*key) is None
        assert History(again, "two").results() == []


def test_a_history_of_version_1_opens(tmp_path):
    path = tmp_path / "old.sqlite3"
    run_sql(path, (Path(__file__).parent / "history-1.sql").read_text("utf-8"))
    with closing(Store(path)) as store:
        history = History(store)
        (attempt,), (timed,), (result,) = (
            history.recent(9),
            history.timed_sets(9),
            history.results(),
        )
    assert (attempt.parts[0].mistake, attempt.marks) == ("load not shared", Decimal(3))
    assert (timed.tasks[0].typed, timed.deadline - timed.started) == ({"a": "73", "b": "292"}, 240)
    assert (result.topics, result.score) == (("stress",), 0.375)


def test_a_newer_history_is_refused_and_left_alone(store):
    store.close()
    run_sql(store.path, "PRAGMA user_version = 2")
    before = store.path.read_bytes()
    with pytest.raises(HistoryError, match="a newer Unitload wrote it"):
        Store(store.path)
    assert store.path.read_bytes() == before


def test_other_files_are_refused_and_left_alone(tmp_path):
    notes, database = tmp_path / "notes.txt", tmp_path / "other.db"
    notes.write_text("My notes. " * 100, "utf-8")
    run_sql(database, "CREATE TABLE mine (x)")
    for path, cause in ((notes, "damaged"), (database, "not a practice history")):
        before = path.read_bytes()
        with pytest.raises(HistoryError, match=cause):
            Store(path)
        assert path.read_bytes() == before


def test_the_option_wins_over_the_variable(history_file):
    assert (history_path(), history_path("mine.db")) == (history_file, Path("mine.db"))
