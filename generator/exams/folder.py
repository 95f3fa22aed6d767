"""The folder of an issued exam.

A build is put together in a hidden folder. Moving its key into place is what issues it: before
that the folder is as it was, and after it the next run can finish moving the rest.
"""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from grader.key import KEY_FILE, LOCK_FILE
from notation.errors import Place, UnitloadError

PAPERS = "papers"
SCHEMES = "schemes"
SOURCES = "tex"
BLANK_SHEET = "answers.csv"
MODEL_SHEET = "model-answers.csv"
EARLIER = "earlier"

_DRAFT = ".draft-"
_READY = ".ready"
_PATIENCE_SECONDS = 10
_ENDINGS = {".pdf": b"%%EOF", ".tex": rb"\end{document}"}


def pdf_path(kind: str, stem: str) -> Path:
    """`kind` is PAPERS or SCHEMES."""
    return Path(kind, f"{stem}.pdf")


def source_path(kind: str, stem: str) -> Path:
    return Path(SOURCES, kind, f"{stem}.tex")


def is_whole(path: Path) -> bool:
    """A power cut can leave a file that is there but cut short."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 1024))
        return _ENDINGS[path.suffix] in file.read()


def next_print_file(folder: Path) -> str:
    names = ("print.pdf" if n == 1 else f"print-{n}.pdf" for n in count(1))
    return next(name for name in names if not (folder / name).exists())


@contextmanager
def opened(folder: Path) -> Iterator[Path]:
    """Lock the folder, tidy up after any run that was killed, and give a draft to write in."""
    lock = FileLock(folder / LOCK_FILE, timeout=_PATIENCE_SECONDS)
    draft = folder / f"{_DRAFT}{os.getpid()}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with lock:
            _recover(folder)
            draft.mkdir(exist_ok=True)
            try:
                yield draft
            finally:
                shutil.rmtree(draft, ignore_errors=True)
    except Timeout:
        raise UnitloadError(
            "another run of Unitload is working in this folder",
            "Wait for it to finish, then run the command again.",
            Place(str(folder)),
        ) from None
    except OSError as error:
        raise UnitloadError(
            f"cannot write the exam: {error.strerror or error}",
            "Check that this is a folder that you can write to, that the disk has room and that "
            "no other program has its files open. Then run the command again.",
            Place(str(error.filename or folder)),
        ) from error


def issue(draft: Path) -> None:
    """Move a finished draft, which holds a key, into its folder."""
    ready = draft.with_name(_READY)
    draft.replace(ready)
    (ready / KEY_FILE).replace(draft.parent / KEY_FILE)
    _move_in(ready)


def set_aside(folder: Path) -> Path | None:
    """Move what was built before into a folder of its own. The key goes last."""
    built = [folder / name for name in (PAPERS, SCHEMES, SOURCES, BLANK_SHEET, MODEL_SHEET)]
    built = [p for p in (*built, *folder.glob("print*.pdf"), folder / KEY_FILE) if p.exists()]
    if not built:
        return None
    homes = (folder / EARLIER / str(number) for number in count(1))
    names = {KEY_FILE, *(path.name for path in built)}
    home = next(each for each in homes if not any((each / name).exists() for name in names))
    home.mkdir(parents=True, exist_ok=True)
    for path in built:
        path.replace(home / path.name)
    return home


def _recover(folder: Path) -> None:
    ready = folder / _READY
    if (ready / KEY_FILE).exists():
        # Renamed first: half deleted and without its key, it would pass for an issued build.
        ready.replace(folder / f"{_DRAFT}{os.urandom(4).hex()}")
    elif ready.exists():
        _move_in(ready)
    for draft in folder.glob(f"{_DRAFT}*"):
        shutil.rmtree(draft, ignore_errors=True)


def _move_in(source: Path, target: Path | None = None) -> None:
    for path in list(source.iterdir()):
        place = (target or source.parent) / path.name
        if path.is_dir() and place.is_dir():
            _move_in(path, place)
        else:
            path.replace(place)
    source.rmdir()
