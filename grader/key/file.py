"""Reading and writing key.json."""

from __future__ import annotations

import json
from pathlib import Path

from grader.key.decoding import FAULTS, decode, describe
from grader.key.encoding import encode
from grader.key.model import Key
from grader.storage import write_whole
from notation.errors import Place, UnitloadError

KEY_FILE = "key.json"
LOCK_FILE = ".lock"  # beside the key; held by whatever writes it
FORMAT = "unitload-key"
VERSION = 1


def write_key(path: Path, key: Key) -> None:
    """Atomic. Each question and each student has a line, so that two keys can be compared."""
    dump = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode

    def entry(name: str, value: object) -> str:
        if isinstance(value, list) and value:
            return f'"{name}": [\n' + ",\n".join(map(dump, value)) + "\n]"
        return f'"{name}": {dump(value)}'

    data = {"format": FORMAT, "version": VERSION, **encode(key)}
    text = "{\n" + ",\n".join(entry(name, value) for name, value in data.items()) + "\n}\n"
    write_whole(path, text.encode("utf-8", errors="backslashreplace"))


def read_key(path: Path) -> Key:
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise UnitloadError(
            f"cannot read the key: {error.strerror}",
            "Give the folder that `unitload build` wrote.",
            Place(str(path)),
        ) from error
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise _damaged("it is cut short or is not JSON", Place(str(path), line)) from error
    _check_format(data, Place(str(path)))
    try:
        return decode(data)
    except FAULTS as fault:
        raise _damaged(describe(fault), Place(str(path))) from fault


def _check_format(data: object, place: Place) -> None:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise UnitloadError(
            "this is not a Unitload key", "Give the folder that `unitload build` wrote.", place
        )
    version = data.get("version")
    if not isinstance(version, int) or version < 1:
        raise _damaged("it has no version", place)
    if version > VERSION:
        raise UnitloadError(
            f"the key is of version {version}, from a newer Unitload; this one reads {VERSION}",
            "Upgrade Unitload.",
            place,
        )


def _damaged(why: str, place: Place) -> UnitloadError:
    return UnitloadError(
        f"the key is damaged: {why}",
        "Restore it from a copy, or build the same exam and roster into a new folder: "
        "the same seed gives the same values.",
        place,
    )
