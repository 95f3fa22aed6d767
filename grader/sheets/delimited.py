"""Text files: CSV with any usual separator, and the HTML tables that some systems call .xls."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from grader.sheets.decoding import decode
from grader.sheets.headings import names_a_student
from grader.sheets.markup import table_rows
from grader.sheets.table import MAX_ROWS, Dialect, Table, check_size
from notation.errors import Place, UnitloadError

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', re.I)


def read_text(content: bytes, file: str, encoding: str | None = None) -> Table:
    text, encoding, guessed = decode(content, file, encoding)
    warnings: tuple[str, ...] = ()
    if guessed:
        warnings = (
            f"{file} does not say how it is encoded, and was read as {encoding}. "
            "If letters look wrong, save it again as CSV UTF-8.",
        )
    if text.lstrip().startswith("<") and re.search("<table", text, re.I):
        rows = table_rows(text)
        check_size(len(rows), max(map(len, rows), default=0), file)
        return Table(file, rows, range(1, len(rows) + 1), "1", None, warnings)
    if declared := _DECLARED.match(text):
        text = "\n" + text[declared.end() :]
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda s: _fit(text, s))
    rows, lines = _rows(text, separator, file)
    quote_all = bool(rows) and text.startswith('"' + f'"{separator}"'.join(rows[0]) + '"')
    dialect = Dialect(encoding, separator, "\r\n" if "\r\n" in text else "\n", quote_all)
    return Table(file, rows, lines, "", dialect, warnings)


def _fit(text: str, separator: str) -> tuple[bool, int, int]:
    """Whether the separator reveals a heading row, then how regular and how wide the rows are."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows += islice(csv.reader(io.StringIO(text[: 2**18], newline=""), delimiter=separator), 60)
    split = [row for row in rows if len(row) > 1]
    width, count = Counter(map(len, split)).most_common(1)[0] if split else (0, 0)
    headed = any(len(row) * 2 > width and any(map(names_a_student, row[:40])) for row in split)
    return headed, count, width


def _rows(text: str, separator: str, file: str) -> tuple[list[list[str]], list[int]]:
    # Spaces beside a quoted cell are harmless, but would upset the strict reader.
    padded = f'" {separator}' in text or re.search(r'" +\r?$', text, re.M)
    if padded:
        text = re.sub(rf'(?<!")" +(?={re.escape(separator)}|\r?$)', '"', text, flags=re.M)
    indented = f'{separator} "' in text
    source = io.StringIO(text, newline="")
    reader = csv.reader(source, delimiter=separator, skipinitialspace=indented, strict=True)
    rows, lines, line = [], [], 1
    try:
        for row in islice(reader, MAX_ROWS + 1):
            rows.append(row)
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            cause = f"a cell has more than the limit of {csv.field_size_limit():,} characters"
        else:
            cause = "a quotation mark opens a cell but does not close it"
        raise UnitloadError(
            cause, "Mend that line, or download the file again.", Place(file, line)
        ) from error
    check_size(len(rows), max(map(len, rows), default=0), file)
    return rows, lines
