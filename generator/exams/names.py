"""File names for students: safe on every system, and distinct even where case is ignored."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from itertools import count

from anyascii import anyascii

_LONGEST = 80
_UNSAFE = re.compile(r"[^A-Za-z0-9_.@+-]+")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?", re.IGNORECASE)


class Stems:
    """Hands out the names of students' files, without their suffix."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = {stem.lower() for stem in taken}

    def claim(self, student: str, draw: int = 0) -> str:
        """The id itself where it will do; otherwise what is safe of it, and a tag of the whole."""
        safe = _UNSAFE.sub("_", anyascii(student))[:_LONGEST].strip("._-") or "student"
        if _DEVICE.fullmatch(safe):
            safe = f"_{safe}"
        resit = f"-resit-{draw}" if draw else ""
        stem = f"{safe}{resit}"
        if safe != student or stem.lower() in self._taken:
            tagged = (f"{safe}-{_tag(student, attempt)}{resit}" for attempt in count())
            stem = next(name for name in tagged if name.lower() not in self._taken)
        self._taken.add(stem.lower())
        return stem


def _tag(student: str, attempt: int) -> str:
    return hashlib.sha256(f"{attempt} {student}".encode(errors="replace")).hexdigest()[:6]
