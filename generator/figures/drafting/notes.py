"""Remarks under a drawing, set in rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from generator.figures.drafting.metrics import label_size
from generator.figures.drafting.phrases import capitalised, listed, phrase
from generator.render.document import Maths

_COMMA = phrase(", ")
_WIDEST = 116


def gathered(remarks: Iterable[tuple[Maths, Maths]]) -> Iterator[Maths]:
    """Each has a subject, which may be empty. What is said of several is said once."""
    subjects: dict[Maths, list[Maths]] = {}
    for subject, text in remarks:
        subjects.setdefault(text, []).extend([subject] if subject.plain else [])
    return (phrase(listed(own), ": ", text) if own else text for text, own in subjects.items())


def rows(notes: Iterable[Maths], width: float) -> Iterator[Maths]:
    for row in _packed(notes, width, "; "):
        latex, plain = row.latex.split(_COMMA.latex), row.plain.split(_COMMA.plain)
        if label_size(row.latex)[0] <= _WIDEST or len(latex) != len(plain):
            yield capitalised(row)
            continue
        *lines, last = _packed(map(Maths, latex, plain), width, ", ")
        for n, line in enumerate([*(phrase(line, ",") for line in lines), last]):
            yield line if n else capitalised(line)


def _packed(texts: Iterable[Maths], width: float, between: str) -> Iterator[Maths]:
    row: list[Maths] = []
    used = 0.0
    for text in texts:
        own = label_size(text.latex)[0] + 2.5
        if row and used + own > width:
            yield listed(row, between)
            row, used = [], 0.0
        row.append(text)
        used += own
    yield listed(row, between)
