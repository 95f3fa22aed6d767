"""Attempts and timed sets, in SQLite. Each change is committed before the student sees it."""

from __future__ import annotations

import json
import os
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_data_path
from pydantic import TypeAdapter

from notation.errors import Place, UnitloadError
from unitload.practice.attempts import Attempt
from unitload.practice.mastery import Result
from unitload.practice.timed import TimedSet

VERSION = 1
OWNER = "owner"  # the learner whose computer this is
PATH_VARIABLE = "UNITLOAD_HISTORY"

_APPLICATION_ID = int.from_bytes(b"ULph")
_SCHEMA = (
    """CREATE TABLE attempts (
        learner TEXT NOT NULL, question TEXT NOT NULL, seed TEXT NOT NULL,
        fingerprint TEXT NOT NULL, repeat INTEGER NOT NULL,
        updated REAL NOT NULL, topics TEXT NOT NULL, score REAL NOT NULL, coverage REAL NOT NULL,
        state TEXT NOT NULL,
        PRIMARY KEY (learner, question, seed, fingerprint, repeat))""",
    "CREATE INDEX attempts_in_order ON attempts (learner, updated)",
    """CREATE TABLE timed_sets (
        learner TEXT NOT NULL, id TEXT NOT NULL, started REAL NOT NULL, state TEXT NOT NULL,
        PRIMARY KEY (learner, id))""",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {VERSION}",
)
_ATTEMPT = TypeAdapter(Attempt)
_TIMED_SET = TypeAdapter(TimedSet)
_ELSEWHERE = "Move it aside to start afresh, or name another file with --history."


class HistoryError(UnitloadError):
    """The history's file cannot be read or written."""


def history_path(given: str | Path | None = None) -> Path:
    chosen = given or os.environ.get(PATH_VARIABLE)
    return Path(chosen or user_data_path("unitload", appauthor=False) / "history.sqlite3")


class Store:
    """The file. Threads share one connection; other processes may have it open too."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        with self._explained():
            path.parent.mkdir(parents=True, exist_ok=True)
            self._connection = sqlite3.connect(
                path, timeout=15, isolation_level=None, check_same_thread=False
            )
        try:
            self._prepare()
        except HistoryError:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    @contextmanager
    def transaction(self, *, writing: bool = False) -> Iterator[sqlite3.Connection]:
        with self._lock, self._explained(), self._connection:
            if writing:
                self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection

    def _prepare(self) -> None:
        with self.transaction(writing=True) as database:
            (owner,) = database.execute("PRAGMA application_id").fetchone()
            (version,) = database.execute("PRAGMA user_version").fetchone()
            if not owner and not database.execute("SELECT 1 FROM sqlite_master").fetchone():
                for statement in _SCHEMA:
                    database.execute(statement)
            elif owner != _APPLICATION_ID:
                raise self._error("it is not a practice history", _ELSEWHERE)
            elif version > VERSION:
                cause = f"a newer Unitload wrote it (version {version}; this one reads {VERSION})"
                raise self._error(cause, "Upgrade Unitload, or name another file with --history.")
        with self.transaction() as database:
            database.execute("PRAGMA journal_mode = WAL")
            database.execute("PRAGMA synchronous = NORMAL")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.OperationalError, OSError) as error:
            remedy = "Check the disk and the file's permissions, or name another with --history."
            raise self._error(f"the history cannot be used: {error}", remedy) from error
        except sqlite3.DatabaseError as error:
            raise self._error(f"the history is damaged: {error}", _ELSEWHERE) from error

    def _error(self, cause: str, remedy: str) -> HistoryError:
        return HistoryError(cause, remedy, Place(str(self.path)))


@dataclass(frozen=True)
class History:
    """One learner's part of the store."""

    store: Store
    learner: str = OWNER

    def attempt(
        self, question: str, seed: str, fingerprint: str, *, first: bool = False
    ) -> Attempt | None:
        """The latest at that very problem, or the first."""
        rows = self._rows(
            "SELECT state FROM attempts WHERE learner = ? AND question = ? AND seed = ? "
            "AND fingerprint = ? ORDER BY repeat",
            (question, seed, fingerprint),
        )
        return _ATTEMPT.validate_json(rows[0 if first else -1][0]) if rows else None

    def recent(self, most: int) -> list[Attempt]:
        rows = self._rows(
            "SELECT state FROM attempts WHERE learner = ? AND coverage > 0 "
            "ORDER BY updated DESC LIMIT ?",
            (most,),
        )
        return [_ATTEMPT.validate_json(state) for (state,) in rows]

    def results(self) -> list[Result]:
        """From the oldest."""
        rows = self._rows(
            "SELECT question, topics, updated, score, coverage FROM attempts "
            "WHERE learner = ? AND coverage > 0 ORDER BY updated"
        )
        return [Result(name, tuple(json.loads(topics)), *rest) for name, topics, *rest in rows]

    def timed_set(self, name: str) -> TimedSet | None:
        rows = self._rows("SELECT state FROM timed_sets WHERE learner = ? AND id = ?", (name,))
        return _TIMED_SET.validate_json(rows[0][0]) if rows else None

    def timed_sets(self, most: int) -> list[TimedSet]:
        rows = self._rows(
            "SELECT state FROM timed_sets WHERE learner = ? ORDER BY started DESC LIMIT ?", (most,)
        )
        return [_TIMED_SET.validate_json(state) for (state,) in rows]

    def save(self, attempts: Sequence[Attempt], now: float, timed: TimedSet | None = None) -> None:
        """All of it, or none."""
        with self.store.transaction(writing=True) as database:
            for each in attempts:
                key = self.learner, each.question, each.seed, each.fingerprint, each.repeat
                brief = now, json.dumps(each.topics), each.score, each.coverage
                database.execute(
                    "INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    (*key, *brief, _ATTEMPT.dump_json(each).decode()),
                )
            if timed:
                database.execute(
                    "INSERT OR REPLACE INTO timed_sets VALUES (?, ?, ?, ?)",
                    (self.learner, timed.id, timed.started, _TIMED_SET.dump_json(timed).decode()),
                )

    def _rows(self, query: str, values: Sequence[object] = ()) -> list[sqlite3.Row]:
        with self.store.transaction() as database:
            return database.execute(query, (self.learner, *values)).fetchall()
