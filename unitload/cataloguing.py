"""A PDF catalogue of questions."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from generator.bank import Listing
from generator.exams import write_catalogue_pdf
from generator.questions import draw, load_question
from notation.errors import UnitloadError
from unitload.listing import list_questions


def catalogue(out: str | PathLike[str], questions: Iterable[Listing] | None = None) -> int:
    """Print the example of each of these questions, or of the whole bank. Returns how many."""
    chosen = list_questions() if questions is None else list(questions)
    if not chosen:
        raise UnitloadError("no question matches", "Use fewer filters.")
    write_catalogue_pdf(Path(out), [draw(load_question(entry.path)) for entry in chosen])
    return len(chosen)
