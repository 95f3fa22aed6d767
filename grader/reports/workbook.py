"""marks.xlsx: numbers as numbers, and text as text whatever it starts with."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

import xlsxwriter

from grader.key import Key
from grader.marking.cohort import Result
from grader.reports.statistics import PartStatistics
from grader.results.tables import details_rows, marks_rows
from grader.sheets.options import Notice
from grader.sheets.writing import Cell
from notation.errors import UnitloadError

_WIDTHS = {
    "id": 14,
    "name": 28,
    "typed": 22,
    "note": 70,
    "question": 36,
    "topic": 30,
    "notice": 110,
}
_WIDTHS |= dict.fromkeys(("read_as", "expected", "verdict", "status", "discrimination"), 15)
_SHADES = {"review": "#FFF0C2", "provisional": "#FFF0C2", "absent": "#E4E6EA", "wrong": "#FBE0DD"}


def workbook(
    key: Key, results: Sequence[Result], parts: Sequence[PartStatistics], notices: Sequence[Notice]
) -> bytes:
    try:
        return _content(key, results, parts, notices)
    except (OSError, xlsxwriter.exceptions.FileCreateError) as error:
        raise UnitloadError(
            f"cannot write the workbook's temporary files: {error}",
            "Check that the disk has room, then run the command again.",
        ) from error


def _content(
    key: Key, results: Sequence[Result], parts: Sequence[PartStatistics], notices: Sequence[Notice]
) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        book.set_properties({"title": key.title})
        _add_sheet(book, "Marks", marks_rows(key, results))
        _add_sheet(book, "Details", details_rows(key, results))
        headings = ("part", "question", "marks", "facility", "discrimination")
        _add_sheet(book, "Parts", [headings, *map(_part_row, parts)])
        _add_sheet(book, "Notices", [("topic", "notice"), *((n.topic, n.text) for n in notices)])
    return content.getvalue()


def _part_row(each: PartStatistics) -> list[Cell]:
    figures = (
        None if x is None else Decimal(f"{x:.3f}") for x in (each.facility, each.discrimination)
    )
    return [each.part.label, each.title, each.part.marks, *figures]


def _add_sheet(book: Any, name: str, rows: Iterable[Sequence[Cell]]) -> None:
    sheet, remaining = book.add_worksheet(name), iter(rows)
    headings = [str(heading) for heading in next(remaining)]
    bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEF1F5"})
    shades = {word: book.add_format({"bg_color": colour}) for word, colour in _SHADES.items()}
    for column, heading in enumerate(headings):
        sheet.set_column(column, column, _WIDTHS.get(heading, 9))
        sheet.write_string(0, column, heading, bold)
    number = 0
    for number, row in enumerate(remaining, 1):
        for column, value in enumerate(row):
            if isinstance(value, Decimal | int):
                sheet.write_number(number, column, float(value))
            elif value:
                shade = shades.get(value) if headings[column] in ("verdict", "status") else None
                # XlsxWriter would pass <r>...</r> through as markup.
                text = f"{value} " if value.startswith("<r>") else value
                sheet.write_string(number, column, text, shade)
    sheet.freeze_panes(1, 2 if headings[0] == "id" else 0)
    sheet.autofilter(0, 0, number, len(headings) - 1)
