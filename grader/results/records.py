"""What a results folder remembers: the marker's decisions, and how it was last marked."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

from grader.marking.decisions import Decision
from grader.sheets.options import SheetOptions
from grader.storage import write_whole
from notation.errors import Place, UnitloadError

DECISIONS_FILE = "decisions.json"
RUN_FILE = "run.json"
VERSION = 1

_T = TypeVar("_T")


@dataclass(frozen=True)
class Run:
    """All that a marker asked of `grade`, so that `regrade` can do the same again."""

    sheets: tuple[Path, ...]
    options: SheetOptions
    reports: bool = True
    gradebook: Path | None = None
    gradebook_column: str | None = None


def read_decisions(folder: Path) -> dict[str, Decision]:
    """By token."""

    def decision(data: dict[str, Any]) -> Decision:
        marks = data.pop("marks")
        if not all(isinstance(text, str) for text in data.values()):
            raise TypeError("a field is not text")
        made = Decision(**data, marks=None if marks is None else Decimal(marks))
        if made.marks is not None and made.marks < 0:
            raise ValueError("marks are negative")
        return made

    def decode(data: Any) -> dict[str, Decision]:
        return {token: decision(each) for token, each in data["decisions"].items()}

    remedy = (
        "Restore it from a copy, or delete it: the decisions in review.csv are then read again."
    )
    return _read(folder / DECISIONS_FILE, "unitload-decisions", decode, remedy) or {}


def write_decisions(folder: Path, decisions: Mapping[str, Decision]) -> None:
    data = {"decisions": {token: asdict(decision) for token, decision in decisions.items()}}
    _write(folder / DECISIONS_FILE, "unitload-decisions", data)


def read_run(folder: Path) -> Run | None:
    def decode(data: Any) -> Run:
        options = SheetOptions(**data["options"])
        options = replace(options, columns=tuple((use, name) for use, name in options.columns))
        sheets = tuple((folder / name).resolve() for name in data["sheets"])
        gradebook = data["gradebook"] and (folder / data["gradebook"]).resolve()
        return Run(sheets, options, data["reports"], gradebook, data["gradebook_column"])

    return _read(folder / RUN_FILE, "unitload-run", decode, "Run `unitload grade` again.")


def write_run(folder: Path, run: Run) -> None:
    def relative(path: Path) -> str:
        """So that the results and the sheets can be moved together."""
        with suppress(ValueError):  # on another drive
            return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        return str(path.resolve())

    sheets, gradebook = list(map(relative, run.sheets)), run.gradebook and relative(run.gradebook)
    _write(
        folder / RUN_FILE, "unitload-run", asdict(run) | {"sheets": sheets, "gradebook": gradebook}
    )


def _write(path: Path, kind: str, data: Mapping[str, Any]) -> None:
    whole = {"format": kind, "version": VERSION, **data}
    text = json.dumps(whole, indent=1, ensure_ascii=False, default=str) + "\n"
    write_whole(path, text.encode("utf-8", errors="backslashreplace"))


def _read(path: Path, kind: str, decode: Callable[[Any], _T], remedy: str) -> _T | None:
    if not path.exists():
        return None
    try:
        data = json.loads(path.read_bytes())
        if data["format"] != kind:
            raise ValueError("it is another kind of file")
        if data["version"] > VERSION:
            raise UnitloadError(
                "it is from a newer Unitload", "Upgrade Unitload.", Place(str(path))
            )
        return decode(data)
    except (LookupError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
        raise UnitloadError("it is damaged", remedy, Place(str(path))) from error
