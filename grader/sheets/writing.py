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
        csv.writer(text).writerows(
            [c if type(c) is str and c[:1] not in _FORMULA_STARTS else _written(c) for c in row]
            for row in rows
        )
        text.detach()


def _written(cell: Cell) -> str | int | None:
    if isinstance(cell, Decimal):
        text = str(cell)
        # Most are tidy already: a short cut.
        is_tidy = len(text) < 15 and "E" not in text and (text[-1] != "0" or "." not in text)
        return "0" if not cell else text if is_tidy else machine_number(cell)
    if isinstance(cell, str) and cell[:1] in _FORMULA_STARTS and not _HARMLESS.fullmatch(cell):
        return f"'{cell}"
    return cell
