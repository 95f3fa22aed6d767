"""XLSX, XLS and ODS files."""

from __future__ import annotations

import io
import re
import zlib
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from grader.sheets.hidden_cells import Cells, xls_cells, xlsx_cells
from grader.sheets.table import MAX_UNPACKED_BYTES, Numeric, Table, check_size
from notation.errors import Place, UnitloadError

_DAMAGE = (CalamineError, BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError)
_ODS_PIECE = re.compile(
    rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^>]*)>"
)
_ODS_REPEAT = re.compile(rb'-repeated="(\d{1,12})"')


def read_workbook(content: bytes, file: str) -> list[Table]:
    """Its visible sheets."""
    try:
        zipped = content.startswith(b"PK")
        hidden = _inspect_archive(content, file) if zipped else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        if not zipped:
            hidden = dict(zip((each.name for each in sheets), xls_cells(content), strict=False))
        return [
            _table(book, each.name, hidden.get(each.name, {}), file)
            for each in sheets
            if each.visible == SheetVisibleEnum.Visible
        ]
    except _DAMAGE as error:
        raise UnitloadError(
            "it is damaged, has a password, or is not an XLSX, XLS or ODS workbook",
            "Open it in a spreadsheet program and save it as XLSX or CSV UTF-8.",
            Place(file),
        ) from error


def _inspect_archive(content: bytes, file: str) -> dict[str, Cells]:
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise UnitloadError(
                f"it unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB",
                "Save the one sheet that matters as CSV UTF-8.",
                Place(file),
            )
        if "content.xml" not in archive.namelist():
            return xlsx_cells(archive, file)
        _check_ods_size(archive.read("content.xml"), file)
        return {}


def _check_ods_size(xml: bytes, file: str) -> None:
    """A few bytes of ODS can repeat a cell a million times."""
    rows = columns = widest = 0
    for piece in _ODS_PIECE.finditer(xml):
        repeat = int(found[1]) if (found := _ODS_REPEAT.search(piece[2])) else 1
        if piece[1] == b"table":
            rows = widest = 0
        elif piece[1] == b"table-row":
            rows, columns = rows + repeat, 0
        else:
            columns += repeat
            if b"value-type" in piece[2]:
                widest = max(widest, columns)
                check_size(rows, widest, file)


def _table(book: CalamineWorkbook, name: str, hidden: Cells, file: str) -> Table:
    sheet = book.get_sheet_by_name(name)
    last_row, last_column = sheet.end or (0, 0)
    check_size(last_row + 1, last_column + 1, file)
    rows = [[_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    for (row, column), text in hidden.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = rows[row][column] or text
    return Table(file, rows, range(1, len(rows) + 1), name)


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    return Numeric(f"{value:.15g}") if isinstance(value, int | float) else str(value)
