"""Marking answer sheets against a key, and marking them again when the key has changed."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import astuple, dataclass, fields, replace
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import get_args

from grader.answers.entry import DecimalMark
from grader.key import KEY_FILE, Key, keep_amendments, read_key, write_key
from grader.marking.cohort import Result, Status, mark_class
from grader.results.amending import Change, amend, changes, keep_old_key
from grader.results.folder import ResultsFolder, locked
from grader.results.publishing import publish, refuse_overwriting
from grader.results.records import Run, read_run
from grader.results.tables import counted
from grader.sheets.gathering import gather
from grader.sheets.gradebook import Gradebook, read_gradebook
from grader.sheets.options import AttemptRule, ColumnUse, Notice, SheetOptions
from grader.sheets.writing import write_csv
from notation.errors import Place, UnitloadError

AnyPath = str | PathLike[str]


@dataclass(frozen=True)
class StudentMarks:
    """A mark is None where the student is absent, or the part is void or in review."""

    id: str
    name: str
    status: Status
    parts: Mapping[str, Decimal | None]  # by label
    total: Decimal | None
    out_of: Decimal | None
    percent: Decimal | None  # weighted


@dataclass(frozen=True)
class Marking:
    title: str
    folder: Path
    students: tuple[StudentMarks, ...]
    to_review: int
    columns: tuple[ColumnUse, ...]
    notices: tuple[Notice, ...]


@dataclass(frozen=True)
class Regrade:
    """The paths are None if the key was already as asked."""

    marking: Marking
    changes: tuple[Change, ...]
    changes_file: Path | None
    old_key: Path | None


def grade(
    folder: AnyPath,
    answers: AnyPath | Sequence[AnyPath],
    out: AnyPath,
    *,
    columns: Mapping[str, str] | Sequence[tuple[str, str]] = (),
    students: Mapping[str, str] | None = None,
    attempt: AttemptRule = "last",
    decimal_mark: DecimalMark | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    reports: bool = True,
    gradebook: AnyPath | None = None,
    gradebook_column: str | None = None,
) -> Marking:
    """Mark the sheets `answers` against the key in `folder`, and write the results to `out`.

    Decisions in `out`/review.csv are taken in and kept. The options are those of `unitload grade`.
    """
    if attempt not in get_args(AttemptRule) or decimal_mark not in (None, *get_args(DecimalMark)):
        raise UnitloadError("attempt is last, first or best, and decimal_mark is point or comma")
    pairs = tuple(columns.items() if isinstance(columns, Mapping) else columns)
    options = SheetOptions(pairs, dict(students or {}), attempt, decimal_mark, sheet, encoding)
    book = Path(gradebook) if gradebook else None
    run, out = Run(_paths(answers), options, reports, book, gradebook_column), Path(out)
    refuse_overwriting(run, out)
    with _collector_paused():
        return _grade(Path(folder), out, run)


def _grade(folder: Path, out: Path, run: Run) -> Marking:
    while True:
        stamp, key = _stamp(folder), read_key(folder / KEY_FILE)
        gathered, to_fill = gather(run.sheets, key, run.options), _gradebook(run, key)
        with locked(out):
            if _stamp(folder) != stamp:
                continue  # a regrade or a build replaced the key while we read or waited
            results_folder = ResultsFolder(out, key, gathered.scripts)
            decisions, decimal_mark = results_folder.decisions, run.options.decimal_mark
            results = mark_class(key, gathered.scripts, decisions, decimal_mark)
            notices = publish(results_folder, key, results, gathered, run, to_fill)
        return _summary(key, out, results, gathered.columns, notices)


def regrade(
    folder: AnyPath,
    out: AnyPath,
    *,
    answers: AnyPath | Sequence[AnyPath] = (),
    widen: Mapping[str, str] | None = None,
    void: Sequence[str] = (),
    restore: Sequence[str] = (),
    exam: AnyPath | None = None,
) -> Regrade:
    """Change the key in `folder`, and mark again as `grade` last did into `out`.

    `widen` maps labels to tolerances. `exam` is a corrected exam file, whose answers are worked out
    for the values that were printed. `answers` is needed only if the sheets have moved.
    """
    folder, out = Path(folder), Path(out)
    _stamp(folder)
    run = _run_to_repeat(out, answers)
    with _collector_paused(), ExitStack() as locks:
        for each in dict.fromkeys((folder.resolve(), out.resolve())):
            locks.enter_context(locked(each))
        old = read_key(folder / KEY_FILE)
        new = amend(_corrected(old, Path(exam)) if exam else old, widen or {}, void, restore)
        was = gather(run.sheets, old, run.options)
        gathered, to_fill = gather(run.sheets, new, run.options), _gradebook(run, new)
        results_folder = ResultsFolder(out, old, was.scripts)
        decisions, decimal_mark = results_folder.decisions, run.options.decimal_mark
        results = mark_class(new, gathered.scripts, decisions, decimal_mark)
        before = mark_class(old, was.scripts, decisions, decimal_mark)
        changed = tuple(changes(old, before, new, results))
        files = _replace_key(folder, new, out, changed) if new != old else (None, None)
        if exam and new != old:
            gathered.notices.append(_stale_schemes(folder))
        notices = publish(results_folder, new, results, gathered, run, to_fill)
        return Regrade(_summary(new, out, results, gathered.columns, notices), changed, *files)


def _paths(answers: AnyPath | Sequence[AnyPath]) -> tuple[Path, ...]:
    paths = tuple(map(Path, [answers] if isinstance(answers, str | PathLike) else answers))
    if not paths:
        raise UnitloadError("there is no answer sheet to mark", "Give at least one.")
    return paths


def _stamp(folder: Path) -> tuple[int, int]:
    """Changes whenever the key is replaced."""
    if not (folder / KEY_FILE).is_file():
        remedy = "Give the folder that `unitload build` wrote, then the answer sheets."
        raise UnitloadError(f"there is no {KEY_FILE} here", remedy, Place(str(folder)))
    status = (folder / KEY_FILE).stat()
    return status.st_ino, status.st_mtime_ns


def _gradebook(run: Run, key: Key) -> Gradebook | None:
    if run.gradebook is None:
        return None
    return read_gradebook(run.gradebook, key, run.gradebook_column, run.options.students)


def _run_to_repeat(out: Path, answers: AnyPath | Sequence[AnyPath]) -> Run:
    run = read_run(out)
    if answers:
        run = replace(run or Run((), SheetOptions()), sheets=_paths(answers))
    if run is None:
        remedy = "Run `unitload grade` with this --out first, or name the answer sheets."
        raise UnitloadError("nothing has been marked here", remedy, Place(str(out)))
    refuse_overwriting(run, out)
    return run


def _corrected(key: Key, exam: Path) -> Key:
    from generator.exams import rekey  # late: `grade` needs the key alone

    return keep_amendments(rekey(exam, key), key)


def _stale_schemes(folder: Path) -> Notice:
    return Notice(
        "Mark schemes still show the old key",
        f"To renew them, delete the PDFs in {folder / 'schemes'} and run `unitload build` as "
        "before. Every student keeps their values and their paper.",
    )


def _replace_key(folder: Path, new: Key, out: Path, changed: Sequence[Change]) -> tuple[Path, Path]:
    """The key goes last: until it has been replaced, the same command will do all this again."""
    old_key = keep_old_key(folder)
    changes_file = out / f"{old_key.stem.replace('key', 'changes')}.csv"
    write_csv(changes_file, [[field.name for field in fields(Change)], *map(astuple, changed)])
    write_key(folder / KEY_FILE, new)
    return changes_file, old_key


def _summary(
    key: Key,
    out: Path,
    results: Sequence[Result],
    columns: Sequence[ColumnUse],
    notices: Sequence[Notice],
) -> Marking:
    def marks(result: Result) -> StudentMarks:
        parts: dict[str, Decimal | None] = dict.fromkeys(labels)
        parts.update(zip(labels, map(counted, key.parts, result.marks), strict=False))
        total, student = result.total, result.student
        figures = (total.marks, total.out_of, total.percent) if total else (None, None, None)
        return StudentMarks(student.id, student.name, result.status, parts, *figures)

    labels = [part.label for part in key.parts]
    pending = sum(result.pending for result in results)
    return Marking(
        key.title, out, tuple(map(marks, results)), pending, tuple(columns), tuple(notices)
    )


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Marking makes millions of objects and no cycles; scanning them would double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
