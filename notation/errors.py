"""The one kind of error that users see."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self


@dataclass(frozen=True)
class Place:
    """Where a fault lies. `detail` is a key path, a cell or an option."""

    file: str
    line: int | None = None
    detail: str = ""

    def __str__(self) -> str:
        line = f"line {self.line}" if self.line else ""
        return ", ".join(piece for piece in (self.file, line, self.detail) if piece)


class UnitloadError(Exception):
    """A refusal: what is wrong, where, and what to do about it."""

    def __init__(self, cause: str, remedy: str = "", place: Place | None = None) -> None:
        super().__init__(cause, remedy, place)
        self.cause = cause
        self.remedy = remedy
        self.place = place

    def at(self, place: Place) -> Self:
        """The same error with a place. A place that it already has is the more exact one."""
        return self if self.place else type(self)(self.cause, self.remedy, place)

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{text}\n  {self.remedy}" if self.remedy else text


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not among those known."""
    names = list(known)
    by_lower = {name.lower(): name for name in names}
    if close := get_close_matches(word.lower(), by_lower, n=1, cutoff=0.7):
        return f"Did you mean '{by_lower[close[0]]}'?"
    if not names:
        return "None is defined."
    return f"Use one of: {', '.join(names[:24])}{', ...' if len(names) > 24 else '.'}"
