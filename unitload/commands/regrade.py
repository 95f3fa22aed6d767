"""`unitload regrade`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click
from rich import box
from rich.table import Table

from grader.results.amending import Change
from unitload.commands.grade import MOST_ROWS, figure, pairs, plain, show_outcome, show_table
from unitload.marking import regrade

EXAMPLES = """\b
Examples:
  unitload regrade issued --out results --widen 1b=3%
  unitload regrade issued --out results --void 2c
  unitload regrade issued --out results --restore 2c
  unitload regrade issued --out results --exam midterm/exam.yaml
"""


@click.command(epilog=EXAMPLES)
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("answers", nargs=-1, type=click.Path(path_type=Path))
@click.option(
    "--out",
    required=True,
    metavar="RESULTS",
    type=click.Path(path_type=Path),
    help="The folder that `grade` wrote.",
)
@click.option(
    "--widen",
    multiple=True,
    metavar="PART=TOLERANCE",
    callback=pairs,
    help="Also accept answers within this tolerance.",
)
@click.option(
    "--void",
    multiple=True,
    metavar="PART",
    help="Take a part, or a whole question, out of everyone's total.",
)
@click.option(
    "--restore", multiple=True, metavar="PART", help="Undo --void and --widen for a part."
)
@click.option(
    "--exam",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Work out the key again from corrected questions, for the values that were printed.",
)
def command(
    folder: Path,
    answers: tuple[Path, ...],
    out: Path,
    widen: list[tuple[str, str]],
    void: tuple[str, ...],
    restore: tuple[str, ...],
    exam: Path | None,
) -> None:
    """Change the key in DIR after the exam, and mark again.

    The sheets and options are those that `grade` last used for RESULTS; give ANSWERS only if the
    sheets have moved. The old key is kept, your decisions stand, and every change is listed.
    """
    if not (widen or void or restore or exam):
        raise click.UsageError("Say what to change: --widen, --void, --restore or --exam.")
    done = regrade(
        folder, out, answers=answers, widen=dict(widen), void=void, restore=restore, exam=exam
    )
    if done.changes:
        show_table(_changes_table(done.changes[:MOST_ROWS]))
    if done.old_key is None:
        click.echo("The key was already so. The results are up to date.")
    else:
        students = len({change.id for change in done.changes})
        who = "1 student" if students == 1 else f"{students} students"
        click.echo(f"Marks changed for {who}: see {done.changes_file}")
        click.echo(f"The old key is kept as {done.old_key}")
    show_outcome(done.marking)


def _changes_table(changes: Sequence[Change]) -> Table:
    table = Table("id", "part", "marks", "total", "why", box=box.SIMPLE_HEAD, pad_edge=False)
    for each in changes:
        marks = f"{figure(each.marks_before, '·')} → {figure(each.marks_after, '·')}"
        total = f"{figure(each.total_before)} → {figure(each.total_after)}"
        table.add_row(plain(each.id), plain(each.part), marks, total, plain(each.why))
    return table
