"""`unitload grade`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import Any

import click
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from grader.sheets.headings import squeezed
from grader.sheets.options import by_topic
from notation.numbers import machine_number
from unitload.marking import Marking, grade

MOST_ROWS = 40
_MOST_PARTS = 12
_MOST_NOTICES = 8
_FILES = {
    "marks.csv": "the marks",
    "details.csv": "every answer, with its verdict",
    "review.csv": "what a person must decide",
    "report.html": "the report on the class",
    "feedback": "a page for each student",
    "marks.xlsx": "the marks as a workbook",
    "gradebook-filled.csv": "the gradebook to upload",
    "gradebook-filled.xls": "the gradebook to upload",
}

EXAMPLES = """\b
Examples:
  unitload grade issued answers.xlsx --out results
  unitload grade issued morning.csv afternoon.csv --out results --decimal-mark comma
  unitload grade issued quiz.csv --out results --column 1a="Response 2" --column id=C
  unitload grade issued quiz.csv --out results --gradebook canvas.csv
"""


def pairs(_: click.Context, option: click.Parameter, texts: Sequence[str]) -> list[tuple[str, str]]:
    split = [(left.strip(), right.strip()) for left, _, right in (t.partition("=") for t in texts)]
    if not all(left and right for left, right in split):
        raise click.BadParameter(f"write it as {option.metavar}.")
    return split


@click.command(epilog=EXAMPLES)
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("answers", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option(
    "--out",
    required=True,
    metavar="RESULTS",
    type=click.Path(path_type=Path),
    help="The folder for the results.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="PART=COLUMN",
    callback=pairs,
    help="Say which column, by heading or letter, holds a part. PART may also be id or ignore.",
)
@click.option(
    "--student",
    "students",
    multiple=True,
    metavar="TYPED=ID",
    callback=pairs,
    help="Say who is meant by an id, email or name that was not matched.",
)
@click.option(
    "--attempt",
    type=click.Choice(["last", "first", "best"]),
    default="last",
    show_default=True,
    help="Which of a student's finished attempts counts.",
)
@click.option(
    "--decimal-mark",
    type=click.Choice(["point", "comma"]),
    help="The class's decimal mark, so that 2,750 need not go to review.",
)
@click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook.")
@click.option("--encoding", metavar="NAME", help="The encoding of text files that do not state it.")
@click.option(
    "--reports/--no-reports",
    default=True,
    help="Write the workbook, the report and the feedback pages.",
)
@click.option(
    "--gradebook",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="Fill final marks into a copy of this Moodle, Canvas or Blackboard gradebook.",
)
@click.option("--gradebook-column", metavar="COLUMN", help="The gradebook's column to fill.")
def command(
    folder: Path,
    answers: tuple[Path, ...],
    out: Path,
    students: list[tuple[str, str]],
    **options: Any,
) -> None:
    """Mark the sheets ANSWERS against the key in DIR.

    A sheet may be CSV, TSV, XLSX, XLS or ODS, just as it was downloaded. Whatever a person must
    decide is listed in RESULTS/review.csv: fill it in and run the same command again.
    """
    if options["gradebook_column"] and not options["gradebook"]:
        raise click.UsageError("--gradebook-column needs --gradebook.")
    show_marking(grade(folder, answers, out, students=dict(students), **options))


def show_marking(marking: Marking) -> None:
    """The marks, how the sheets were read, and where the files are."""
    if len(marking.students) <= MOST_ROWS:
        show_table(_marks_table(marking))
    _show_columns(marking)
    show_outcome(marking)


def show_table(table: Table) -> None:
    console = Console(highlight=False)
    # Rich would rather cut figures short than let a line wrap.
    console.width = max(
        console.width, console.measure(table, options=console.options.update_width(400)).maximum
    )
    console.print(table)


def plain(text: str) -> Text:
    """A student's text, with no markup or control characters."""
    return Text(_printable(text))


def figure(value: Decimal | None, missing: str = "") -> str:
    return missing if value is None else machine_number(value)


def show_outcome(marking: Marking) -> None:
    for topic, texts in by_topic(marking.notices).items():
        click.secho(f"\n{topic}:", fg="yellow", bold=True)
        for text in texts[:_MOST_NOTICES]:
            click.echo(f"  {_printable(text)}")
        if len(texts) > _MOST_NOTICES:
            click.echo(f"  and {len(texts) - _MOST_NOTICES} more, in notices.csv")
    statuses = [student.status for student in marking.students]
    counts = (
        f"{statuses.count(s)} {s}" for s in ("final", "provisional", "absent") if s in statuses
    )
    click.secho(f"\n{_printable(marking.title)}: {', '.join(counts)}.", bold=True)
    if marking.to_review:
        answers = (
            "1 answer waits" if marking.to_review == 1 else f"{marking.to_review} answers wait"
        )
        click.echo(f"{answers} for you: fill in review.csv, then run `unitload grade` again.")
    found = {
        str(marking.folder / n): what for n, what in _FILES.items() if (marking.folder / n).exists()
    }
    for path, what in found.items():
        click.echo(f"  {path:<{max(map(len, found))}}  {what}")


def _printable(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", text)


def _marks_table(marking: Marking) -> Table:
    labels = list(marking.students[0].parts)
    labels = labels if len(labels) <= _MOST_PARTS else []
    table = Table("id", "name", box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for heading in (*labels, "total", "%"):
        table.add_column(plain(heading), justify="right")
    table.add_column("")
    for student in marking.students:
        marks = (figure(student.parts[label], "·") for label in labels)
        total = "" if student.total is None else f"{figure(student.total)}/{figure(student.out_of)}"
        percent = "" if student.percent is None else f"{student.percent:.2f}"
        status = Text("" if student.status == "final" else student.status, "yellow")
        table.add_row(plain(student.id), plain(student.name), *marks, total, percent, status)
    return table


def _show_columns(marking: Marking) -> None:
    for source, uses in groupby(marking.columns, key=lambda use: use.source):
        click.echo(f"Columns used in {_printable(source)} (correct them with --column):")
        obvious = []
        for use in uses:
            if squeezed(use.heading).removeprefix("q") == squeezed(use.used_for.split("'s ")[-1]):
                obvious.append(use.heading)
            else:
                click.echo(_printable(f"  {use.column}, '{use.heading}', for {use.used_for}"))
        if obvious:
            text = _printable(f"those headed {', '.join(obvious)}")
            click.echo(click.wrap_text(text, initial_indent="  ", subsequent_indent="  "))
