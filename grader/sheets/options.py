"""What a marker may say about how sheets are to be read, and what they are told in return."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.answers.entry import DecimalMark

AttemptRule = Literal["last", "first", "best"]


@dataclass(frozen=True)
class SheetOptions:
    """`columns` maps a part's label, several joined by commas, "id" or "ignore" to a column's
    heading or letter. `students` maps an id, as a sheet has it, to the id in the key."""

    columns: tuple[tuple[str, str], ...] = ()
    students: Mapping[str, str] = field(default_factory=dict)
    attempt: AttemptRule = "last"
    decimal_mark: DecimalMark | None = None
    sheet: str | None = None
    encoding: str | None = None


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that the marker should know."""

    topic: str
    text: str


def by_topic(notices: Iterable[Notice]) -> dict[str, list[str]]:
    topics: dict[str, list[str]] = {}
    for notice in notices:
        topics.setdefault(notice.topic, []).append(notice.text)
    return topics


@dataclass(frozen=True, slots=True)
class ColumnUse:
    source: str  # the file, and the sheet of a workbook
    column: str  # its letter
    heading: str
    used_for: str
