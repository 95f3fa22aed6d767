"""One run of marking, from the gathered answers to every file in the results folder."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.key import Key
from grader.marking.cohort import Result
from grader.reports.statistics import key_warnings
from grader.reports.writing import WORKBOOK_FILE, remove_reports, write_reports
from grader.results.folder import ResultsFolder
from grader.results.records import Run, write_run
from grader.results.review_list import REVIEW_FILE, decision_notices
from grader.results.tables import DETAILS_FILE, MARKS_FILE
from grader.sheets.gathering import Gathered
from grader.sheets.gradebook import Gradebook, fill
from grader.sheets.options import Notice
from grader.sheets.writing import write_csv
from grader.storage import write_whole
from notation.errors import Place, UnitloadError

NOTICES_FILE = "notices.csv"
GRADEBOOK_STEM = "gradebook-filled"

_GRADEBOOKS = (f"{GRADEBOOK_STEM}.csv", f"{GRADEBOOK_STEM}.xls")


def refuse_overwriting(run: Run, folder: Path) -> None:
    ours = (MARKS_FILE, DETAILS_FILE, REVIEW_FILE, NOTICES_FILE, WORKBOOK_FILE, *_GRADEBOOKS)
    for path in filter(None, (*run.sheets, run.gradebook)):
        if path.name.lower() in ours and path.resolve().parent == folder.resolve():
            raise UnitloadError(
                "the results would be written over this file",
                "Rename it, or give another folder with --out.",
                Place(str(path)),
            )


def publish(
    folder: ResultsFolder,
    key: Key,
    results: Sequence[Result],
    gathered: Gathered,
    run: Run,
    gradebook: Gradebook | None,
) -> list[Notice]:
    notices = [
        *key_warnings(key, results),
        *gathered.notices,
        *_class_notices(results),
        *decision_notices(key, results, folder.decisions),
    ]
    for copy in sorted(folder.path.glob("review.*")):
        if copy.suffix in (".xlsx", ".xls", ".ods"):
            notices.append(Notice("Not read", f"{copy}: save decisions in {REVIEW_FILE}."))
    remove_reports(folder.path)
    for name in _GRADEBOOKS:
        (folder.path / name).unlink(missing_ok=True)
    write_run(folder.path, run)
    folder.write_marks(key, results)
    if gradebook:
        notices += _write_gradebook(folder.path, gradebook, key, results)
    if run.reports:
        notices += write_reports(folder.path, key, results, gathered.columns, notices)
    used = [
        ("Columns used", f"{c.source}: {c.column} ({c.heading}) for {c.used_for}")
        for c in gathered.columns
    ]
    rows = [("topic", "notice"), *((each.topic, each.text) for each in notices), *used]
    write_csv(folder.path / NOTICES_FILE, rows, durable=False)
    return notices


def _class_notices(results: Sequence[Result]) -> Iterator[Notice]:
    for result in results:
        who = f"{result.student.id} {result.student.name}".strip()
        if result.total is None:
            yield Notice("Absent, with no mark", who)
        elif not "".join(result.typed).strip("- "):
            yield Notice("Rows with no answers, marked as zero (write 'absent' for no mark)", who)


def _write_gradebook(
    folder: Path, gradebook: Gradebook, key: Key, results: Sequence[Result]
) -> list[Notice]:
    weighted = key.is_weighted
    marks = {
        result.student.id: (
            total.fraction * total.out_of if weighted else total.marks,
            total.out_of,
        )
        for result in results
        if (total := result.total) and total.out_of and not result.pending
    }
    content, notices = fill(gradebook, marks)
    dialect = gradebook.table.dialect
    name = _GRADEBOOKS[bool(dialect and dialect.separator == "\t")]  # as Blackboard names its text
    write_whole(folder / name, content, durable=False)
    return notices
