"""A sheet as rows of text, and the limits on its size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from notation.errors import Place, UnitloadError

MAX_FILE_BYTES = 50 * 2**20
MAX_UNPACKED_BYTES = 200 * 2**20
MAX_ROWS = 500_000
MAX_COLUMNS = 5_000
MAX_CELLS = 10_000_000


class Numeric(str):
    """The text of a workbook's number cell: its point is a decimal point, whoever typed it."""

    __slots__ = ()


@dataclass(frozen=True)
class Dialect:
    encoding: str = "utf-8-sig"
    separator: str = ","
    line_end: str = "\r\n"
    quote_all: bool = False


@dataclass(frozen=True)
class Table:
    file: str
    rows: list[list[str]]
    lines: Sequence[int]  # where each row starts in the file
    sheet: str = ""  # of a workbook
    dialect: Dialect | None = None  # of a text file
    warnings: tuple[str, ...] = ()

    def place(self, row: int | None = None) -> Place:
        if self.sheet:
            where = "" if row is None else f", row {self.lines[row]}"
            return Place(self.file, None, f"sheet {self.sheet}{where}")
        return Place(self.file, None if row is None else self.lines[row])


def cell(row: Sequence[str], column: int | None) -> str:
    return row[column].strip() if column is not None and column < len(row) else ""


def column_letters(column: int) -> str:
    """0 is A, and 26 is AA."""
    higher, letter = divmod(column, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + letter)


def check_size(rows: int, columns: int, file: str) -> None:
    for count, limit, noun in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise UnitloadError(
                f"it has more than the limit of {limit:,} {noun}",
                "Delete stray cells far from the table, or split it into several files.",
                Place(file),
            )
