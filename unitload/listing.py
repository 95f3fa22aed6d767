"""Listing questions. This imports no solver, so that it is quick."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from generator.bank import BANK_FOLDER, Listing, listings, select
from notation.errors import Place, UnitloadError


def list_questions(
    *,
    topics: Iterable[str] = (),
    methods: Iterable[str] = (),
    difficulties: Iterable[str] = (),
    folder: str | Path | None = None,
) -> list[Listing]:
    """The questions in the bank, or in a folder of your own, that match each filter given."""
    if folder is not None and not Path(folder).is_dir():
        raise UnitloadError("there is no such folder", "Check the path.", Place(str(folder)))
    return select(listings(Path(folder or BANK_FOLDER)), topics, methods, difficulties)
