"""The `figure` key of a question or a stage."""

from __future__ import annotations

from collections.abc import Iterator

from pydantic import Field

from generator.questions.fields import Formula, Identifier, Words
from generator.validation import Entry
from notation.dimensions import Dimension


class FigureEntry(Entry):
    show: bool = True
    caption: Words | None = None
    image: Words | None = None
    """A PNG, JPEG or PDF in or below the question's folder, shown in place of the drawing."""
    description: Words | None = None
    """What the image shows, for someone who cannot see it."""
    width: float = Field(default=100, ge=10, le=160)
    """Of the image, in millimetres."""
    hide_supports: list[Identifier] = []
    """Supports that only steady a self-balanced structure."""

    def formulas(self) -> Iterator[tuple[Formula, Dimension]]:
        """Expressions in this entry, which the loader checks against these dimensions."""
        return iter(())
