"""Practice on paper."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.exams import write_worksheet_pdf
from notation.errors import Place, UnitloadError
from unitload.practice.choosing import Dealer
from unitload.practice.problems import fresh_seed
from unitload.practice.shelf import Focus, Shelf

MAX_PROBLEMS = 100


@dataclass(frozen=True)
class Worksheet:
    """`seed` makes the same set again. `questions` are the ids, in the order printed."""

    path: Path
    seed: str
    questions: tuple[str, ...]


def worksheet(
    out: str | Path,
    *,
    topics: Sequence[str] = (),
    difficulties: Sequence[str] = (),
    questions: Sequence[str] = (),
    count: int = 6,
    seed: str | None = None,
    banks: Sequence[str | Path] = (),
    title: str = "Practice problems",
) -> Worksheet:
    """Write a PDF of problems, with their answers and worked solutions at the back.

    `unitload drill`, given the same choices and seed, asks the same problems in the same order.
    """
    path = Path(out)
    if path.suffix.lower() != ".pdf":
        raise UnitloadError("a worksheet is a PDF", "End its name with .pdf.", Place(str(path)))
    if not 1 <= count <= MAX_PROBLEMS:
        raise UnitloadError(
            f"a worksheet cannot have {count} problems", f"Ask for 1 to {MAX_PROBLEMS}."
        )
    seed = fresh_seed() if seed is None else seed
    dealer = Dealer(Shelf(banks), Focus(tuple(topics), tuple(difficulties), tuple(questions)), seed)
    variants = [dealer.deal().variant for _ in range(count)]
    write_worksheet_pdf(path, variants, title, f"Seed {seed}")
    return Worksheet(path, seed, tuple(dealer.dealt))
