"""Starting an exam folder."""

from __future__ import annotations

import json
import secrets
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

import templates
from grader.storage import write_whole
from notation.errors import Place, UnitloadError
from unitload.schemas import schema

_STARTER = Path(templates.__file__).parent / "starter"


def init(folder: str | PathLike[str]) -> list[Path]:
    """Write an exam with a fresh seed, a roster and a question. Nothing is ever overwritten."""
    folder = Path(folder)
    exam = _starter("exam.yaml").replace("SEED", secrets.token_hex(16))
    files = {
        "exam.yaml": exam,
        "roster.csv": _starter("roster.csv"),
        "questions/overhanging-beam.yaml": _starter("overhanging-beam.yaml"),
        "schemas/exam.json": json.dumps(schema("exam"), indent=1),
        "schemas/question.json": json.dumps(schema("question"), indent=1),
    }
    refuse_existing(folder, files)
    for name, text in files.items():
        write_whole(folder / name, text.encode())
    return [folder / name for name in files]


def refuse_existing(folder: Path, names: Iterable[str]) -> None:
    if folder.is_file():
        raise UnitloadError(
            "it is a file, not a folder", "Choose another name.", Place(str(folder))
        )
    if taken := [name for name in names if (folder / name).exists()]:
        raise UnitloadError(
            f"it already holds {', '.join(taken)}", "Choose another folder.", Place(str(folder))
        )


def _starter(name: str) -> str:
    return (_STARTER / name).read_text(encoding="utf-8")
