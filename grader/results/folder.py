"""Writing the results folder so that nothing is lost, whatever happens on the way."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from grader.key import LOCK_FILE, Key
from grader.marking.cohort import Result
from grader.marking.decisions import Decision
from grader.results.records import read_decisions, write_decisions
from grader.results.review_list import REVIEW_FILE, review_rows
from grader.results.review_reading import with_new_decisions
from grader.results.tables import DETAILS_FILE, MARKS_FILE, details_rows, marks_rows
from grader.sheets.attempts import Answers
from grader.sheets.writing import write_csv
from notation.errors import Place, UnitloadError

WAIT_SECONDS = 600


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """A second run waits for the first. The system lets go of the lock of a run that is killed."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        held = FileLock(folder / LOCK_FILE, timeout=WAIT_SECONDS).acquire()
    except Timeout as error:
        cause, remedy = "another run is still using it", "Wait for that run to end."
        raise UnitloadError(cause, remedy, Place(str(folder))) from error
    except OSError as error:
        cause, remedy = (
            f"cannot write there: {error.strerror}",
            "Give a folder that you can write to.",
        )
        raise UnitloadError(cause, remedy, Place(str(folder))) from error
    with held:
        for pattern in (".*.part", "feedback/.*.part", "earlier-keys/.*.part"):
            for draft in folder.glob(pattern):  # left by a run that was killed
                draft.unlink()
        yield


class ResultsFolder:
    """Make one only while the folder is `locked`."""

    def __init__(self, path: Path, key: Key, scripts: Mapping[str, Sequence[Answers]]) -> None:
        self.path = path
        self._review_as_read = self._review_now()
        stored = read_decisions(path)
        self.decisions: dict[str, Decision] = with_new_decisions(
            stored, path / REVIEW_FILE, key, scripts
        )
        # Before anything else is written, so that review.csv is never the only copy when replaced.
        if self.decisions != stored:
            write_decisions(path, self.decisions)

    def write_marks(self, key: Key, results: Sequence[Result]) -> None:
        write_csv(self.path / DETAILS_FILE, details_rows(key, results), durable=False)
        write_csv(self.path / MARKS_FILE, marks_rows(key, results), durable=False)
        rows = review_rows(key, results, self.decisions)
        if self._review_now() != self._review_as_read:
            raise UnitloadError(
                "it was saved while marking was going on, so the marks are already out of date",
                "Run the command again. Nothing has been lost.",
                Place(str(self.path / REVIEW_FILE)),
            )
        write_csv(self.path / REVIEW_FILE, rows)

    def _review_now(self) -> bytes | None:
        path = self.path / REVIEW_FILE
        return path.read_bytes() if path.exists() else None
