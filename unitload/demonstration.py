"""The demonstration: an exam for a class of six, and their answers, marked."""

from __future__ import annotations

import csv
from collections.abc import Callable
from decimal import Decimal
from os import PathLike
from pathlib import Path

from generator.bank import EXAMPLE_EXAMS
from grader.key import KEY_FILE, read_key
from grader.sheets.writing import write_csv
from grader.storage import write_whole
from notation.numbers import machine_number
from unitload.building import build
from unitload.example_answers import answer_sheet
from unitload.marking import Marking, grade
from unitload.starting import refuse_existing

DEFAULT_FOLDER = "unitload-demo"
_MARKER = ".unitload-demo"
_STUDENTS = {
    f"0041000{n}": f"Student {name}"
    for n, name in enumerate(("One", "Two", "Three", "Four", "Five", "Six"), 1)
}


def demo(
    folder: str | PathLike[str] = DEFAULT_FOLDER,
    *,
    progress: Callable[[int, int], None] | None = None,
) -> Marking:
    """Build into `folder`/issued and mark into `folder`/results. Running it again keeps edits."""
    folder = Path(folder)
    exam, roster, answers = (folder / name for name in ("exam.yaml", "roster.csv", "answers.csv"))
    issued, results = folder / "issued", folder / "results"
    if not (folder / _MARKER).exists():
        refuse_existing(folder, [path.name for path in (exam, roster, answers, issued, results)])
        write_whole(folder / _MARKER, b"")
    if not exam.exists():
        write_whole(exam, (EXAMPLE_EXAMS / "class-test.yaml").read_bytes())
    if not roster.exists():
        write_csv(roster, [("id", "name"), *_STUDENTS.items()])
    build(exam, issued, roster=roster, progress=progress)
    if not answers.exists():
        write_csv(answers, answer_sheet(read_key(issued / KEY_FILE)))
        grade(issued, answers, results, reports=False)
        _mark_the_sketches(results / "review.csv")
    return grade(issued, answers, results)


def _mark_the_sketches(review: Path) -> None:
    """As a marker would, in a spreadsheet. Anything else is left for the user to try."""
    with review.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    for n, row in enumerate(row for row in rows if not row["typed"]):
        lost = n % 3 == 2
        row["marks"] = machine_number(Decimal(row["out_of"]) - lost)
        row["reason"] = "Right shape, but no values." if lost else "Right shape and values."
    if rows:
        write_csv(review, [rows[0].keys(), *(row.values() for row in rows)])
