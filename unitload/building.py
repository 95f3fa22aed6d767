"""Building an exam."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from generator.exams import load_exam
from generator.exams.enrolment import numbered_versions
from generator.exams.issuing import BuildResult, Options, issue_exam
from generator.exams.workers import cores
from grader.sheets.roster import Roster, read_roster
from notation.errors import UnitloadError

__all__ = ["BuildResult", "build"]


def build(
    exam: str | PathLike[str],
    out: str | PathLike[str],
    *,
    roster: str | PathLike[str] | None = None,
    variants: int | None = None,
    pdf: bool = True,
    jobs: int | None = 1,
    redraw: Iterable[str] = (),
    start_again: bool = False,
    encoding: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> BuildResult:
    """Write papers, mark schemes and the key into `out`, keeping whatever was issued there.

    Give a `roster` file (in `encoding`, if it cannot be told), or a number of `variants`.
    `redraw` gives these ids new values for a resit. `start_again` sets an earlier build aside.
    `jobs` is the number of processes, or None for one a core; with more than one, a script must
    call this under `if __name__ == "__main__"`. `progress` is told the students done and to do.
    """
    if (roster is None) == (variants is None):
        raise UnitloadError("it is not clear who sits the exam", "Give a roster or variants.")
    loaded = load_exam(Path(exam))
    if roster is None:
        listed = Roster(tuple(numbered_versions(variants or 0)))
    else:
        listed = read_roster(Path(roster), encoding)
    resits = (redraw,) if isinstance(redraw, str) else tuple(redraw)
    options = Options(pdf, jobs or cores(), resits, start_again)
    result = issue_exam(loaded, listed.people, Path(out), options, progress or (lambda *_: None))
    return replace(result, warnings=(*listed.warnings, *result.warnings))
