"""Any sheet file as tables. Its content says what it is; its name is not trusted to."""

from __future__ import annotations

from pathlib import Path

from grader.sheets.delimited import read_text
from grader.sheets.table import MAX_FILE_BYTES, Table
from notation.errors import Place, UnitloadError

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_OTHER_FORMATS = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"{\\rtf")


def read_tables(path: Path, encoding: str | None = None) -> list[Table]:
    """The tables that hold something; there is at least one."""
    content, file = read_limited(path), str(path)
    if content.startswith(_OTHER_FORMATS):
        raise UnitloadError(
            "it is not a sheet", "Give a CSV, TSV, XLSX, XLS or ODS file.", Place(file)
        )
    if content.startswith(_WORKBOOKS):
        from grader.sheets.workbooks import read_workbook

        tables = read_workbook(content, file)
    else:
        tables = [read_text(content, file, encoding)]
    filled = [table for table in tables if any(text.strip() for row in table.rows for text in row)]
    if not filled:
        raise UnitloadError("it is empty", "Check that it was saved or downloaded.", Place(file))
    return filled


def read_limited(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise UnitloadError(
            f"cannot read it: {error.strerror}", "Check the file's name.", Place(str(path))
        ) from error
    if len(content) > MAX_FILE_BYTES:
        raise UnitloadError(
            f"it is larger than the limit of {MAX_FILE_BYTES // 2**20} MB",
            "Split it into several files, or delete the columns that are not needed.",
            Place(str(path)),
        )
    return content
