"""CSV that Excel opens safely."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from grader.storage import replacing
from notation.numbers import machine_number

Cell = str | int | Decimal | None

_FORMULA_STARTS = frozenset("=+-@\t\r\n ＝＋－＠")
_HARMLESS = re.compile(r"-?[\d.,]*\d(?:[eE][-+]?\d+)?|-| *(?:[^\s=+\-@＝＋－＠].*)?", re.S)


def write_csv(path: Path, rows: Iterable[Iterable[Cell]], *, durable: bool = True) -> None:
    """Atomic, in UTF-8 with a byte-order mark.

    Text that a spreadsheet would run gets an apostrophe in front, which our readers take off again.
    """
    with replacing(path, durable=durable) as file:
        text = io.TextIOWrapper(file, encoding="utf-8", errors="replace", newline="")
        text.write("\ufeff")
        csv.writer(text).writerows([_written(cell) for cell in row] for row in rows)
        text.detach()


def _written(cell: Cell) -> str | int | None:
    if isinstance(cell, str):
        return f"'{cell}" if cell[:1] in _FORMULA_STARTS and not _HARMLESS.fullmatch(cell) else cell
    return machine_number(cell) if isinstance(cell, Decimal) else cell
