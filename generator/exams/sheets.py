"""The blank answer sheet, and the one that earns full marks."""

from __future__ import annotations

import csv
from pathlib import Path

from generator.exams.folder import BLANK_SHEET, MODEL_SHEET
from grader.key import Key, Student
from grader.marking import model_answer
from grader.marking.wording import voucher
from grader.sheets.writing import write_csv


def write_model_sheet(folder: Path, key: Key) -> None:
    def row(student: Student) -> list[str]:
        answers = map(model_answer, key.parts, student.expected)
        return [student.id, student.name, *(answer or voucher(key, student) for answer in answers)]

    rows = map(row, key.students)
    write_csv(folder / MODEL_SHEET, [_headings(key), *rows], durable=False)


def write_blank_sheet(folder: Path, key: Key) -> None:
    rows = ([student.id, student.name, *[""] * len(key.parts)] for student in key.students)
    write_csv(folder / BLANK_SHEET, [_headings(key), *rows], durable=False)


def is_filled_in(folder: Path, key: Key) -> bool:
    """Whether someone has typed in the blank sheet, or saved it in another form."""
    try:
        with (folder / BLANK_SHEET).open(encoding="utf-8-sig", newline="") as file:
            rows = csv.reader(file)
            return next(rows, _headings(key)) != _headings(key) or any(any(r[2:]) for r in rows)
    except FileNotFoundError:
        return False
    except (UnicodeError, csv.Error):
        return True


def _headings(key: Key) -> list[str]:
    return ["id", "name", *(part.label for part in key.parts)]
