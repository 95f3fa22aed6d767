"""Finding question files. Listing them reads only their headings, so it imports no solver."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import question_bank
from generator.yamlfile import Map, read_yaml
from notation.errors import UnitloadError, suggest

BANK_FOLDER = Path(question_bank.__file__).parent
EXAMPLE_EXAMS = BANK_FOLDER / "exams"
SUFFIXES = (".yaml", ".yml")
DIFFICULTIES = ("easy", "medium", "hard")


@dataclass(frozen=True)
class Listing:
    id: str
    title: str
    topics: tuple[str, ...]
    methods: tuple[str, ...]
    difficulty: str
    minutes: int | None
    path: Path


def question_files(folder: Path = BANK_FOLDER) -> list[Path]:
    """Every YAML file below the folder, hidden ones and the bank's example exams apart."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in SUFFIXES
        and path.parent != EXAMPLE_EXAMS
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def is_exam(data: Map) -> bool:
    return "parts" not in data and ("questions" in data or "sections" in data)


def listings(folder: Path = BANK_FOLDER) -> Iterator[Listing]:
    for path in question_files(folder):
        if not is_exam(data := read_yaml(path)):
            yield listing(data, path)


def listing(data: Map, path: Path) -> Listing:
    parts = [part for part in _list(data.get("parts")) if isinstance(part, dict)]
    methods = [
        data.get("method"),
        *(p.get(key) for p in parts for key in ("method", "alternative")),
    ]
    minutes = str(data.get("minutes"))
    return Listing(
        id=str(data.get("id") or path.stem),
        title=str(data.get("title") or ""),
        topics=tuple(map(str, _list(data.get("topics")))),
        methods=tuple(dict.fromkeys(str(method) for method in methods if method)),
        difficulty=str(data.get("difficulty") or "medium"),
        minutes=int(minutes[:9]) if minutes.isdecimal() else None,
        path=path,
    )


def select(
    found: Iterable[Listing],
    topics: Iterable[str] = (),
    methods: Iterable[str] = (),
    difficulties: Iterable[str] = (),
) -> list[Listing]:
    """Those that match any of the values given, for each filter that is given."""
    everything = chosen = list(found)
    filters = (("topic", topics), ("method", methods), ("difficulty", difficulties))
    for name, values in filters:
        wanted = {value.strip().lower() for value in values}
        known = {value for entry in everything for value in _values(entry, name)}
        for value in sorted(wanted - known):
            raise UnitloadError(
                f"no question has the {name} '{value}'", suggest(value, sorted(known))
            )
        chosen = [entry for entry in chosen if not wanted or wanted & _values(entry, name)]
    return chosen


def _values(entry: Listing, name: str) -> set[str]:
    values = {"topic": entry.topics, "method": entry.methods, "difficulty": (entry.difficulty,)}
    return {value.lower() for value in values[name]}


def locate(reference: str, folder: Path = Path()) -> Path:
    """The file that a bank id, or a path from `folder`, stands for."""
    if reference in _bank_paths():
        return _bank_paths()[reference]
    for path in (folder / reference, folder / reference.replace("\\", "/")):
        if path.is_file():
            return path
    if reference.lower().endswith(SUFFIXES) or "/" in reference:
        raise UnitloadError(f"there is no file {folder / reference}", "Check the path.")
    hint = suggest(reference, _bank_paths())
    raise UnitloadError(
        f"'{reference}' is neither a bank question nor a file",
        hint if hint.startswith("Did") else "`unitload list` shows the bank.",
    )


@cache
def _bank_paths() -> dict[str, Path]:
    """A bank file is named after its id."""
    return {path.stem: path for path in question_files()}


def _list(value: object) -> list[object]:
    return value if isinstance(value, list) else []
