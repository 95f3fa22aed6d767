"""Putting the reports in the results folder."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from grader.key import Key
from grader.marking.cohort import Result
from grader.reports.similarity import similarities
from grader.reports.statistics import part_statistics
from grader.sheets.options import ColumnUse, Notice
from grader.sheets.writing import write_csv
from grader.storage import write_whole

REPORT_FILE = "report.html"
WORKBOOK_FILE = "marks.xlsx"
SIMILARITY_FILE = "similarity.csv"
FEEDBACK_FOLDER = "feedback"

_OUR_PAGE = b'<meta name="generator" content="Unitload">'


def remove_reports(folder: Path) -> None:
    """So that no report of an earlier run stands beside newer marks."""
    for name in (REPORT_FILE, WORKBOOK_FILE, SIMILARITY_FILE):
        (folder / name).unlink(missing_ok=True)
    for page in (folder / FEEDBACK_FOLDER).glob("*.html"):
        if _OUR_PAGE in page.read_bytes():
            page.unlink()


def write_reports(
    folder: Path,
    key: Key,
    results: Sequence[Result],
    columns: Sequence[ColumnUse],
    notices: Sequence[Notice],
) -> list[Notice]:
    """Returns what the reports brought to light."""
    # Late, so that marking without reports need not load Jinja and XlsxWriter.
    from grader.reports.pages import feedback_name, feedback_page, report_page
    from grader.reports.workbook import workbook

    parts, similar = list(part_statistics(key, results)), similarities(key, results)
    rows = [
        (
            s.student.id,
            s.student.name,
            s.classmate.id,
            s.classmate.name,
            " ".join(s.parts),
            f"{s.chance:.1g}",
        )
        for s in similar
    ]
    headings = ("id", "name", "fits_key_of", "their_name", "parts", "chance")
    write_csv(folder / SIMILARITY_FILE, [headings, *rows], durable=False)
    for result in results:
        if result.total:
            page = folder / FEEDBACK_FOLDER / feedback_name(result.student)
            write_whole(page, feedback_page(key, result).encode("utf-8", "replace"), durable=False)
    write_whole(folder / WORKBOOK_FILE, workbook(key, results, parts, notices), durable=False)
    report = report_page(key, results, parts, similar, columns, notices)
    write_whole(folder / REPORT_FILE, report.encode("utf-8", "replace"), durable=False)
    return [
        Notice(
            "Wrong answers that fit a classmate's key (no marks are affected)",
            f"{each.student.id} fits {each.classmate.id} in {', '.join(each.parts)}",
        )
        for each in similar
    ]
