"""unitload build"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from unitload.commands.progress import progress_bar

if TYPE_CHECKING:
    from unitload.building import BuildResult

_PATH = click.Path(path_type=Path)
_MOST_WARNINGS = 30

EXAMPLES = """\b
Examples:
  unitload build exam.yaml --roster class.csv --out issued
  unitload build exam.yaml --variants 8 --out spare
  unitload build exam.yaml --roster class.csv --out issued --redraw 00410002
"""


@click.command("build", epilog=EXAMPLES)
@click.argument("exam", type=_PATH)
@click.option("--roster", type=_PATH, metavar="FILE", help="The class list, with an id column.")
@click.option(
    "--variants", type=click.IntRange(1), metavar="N", help="Make N numbered versions instead."
)
@click.option("--out", type=_PATH, metavar="DIR", required=True, help="The folder to write.")
@click.option("--no-pdf", is_flag=True, help="Write the key and the LaTeX, but do not run TeX.")
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Use N processes. Default: one a core."
)
@click.option("--redraw", multiple=True, metavar="ID", help="Give this student a resit paper.")
@click.option("--start-again", is_flag=True, help="Move what DIR holds to DIR/earlier first.")
@click.option("--encoding", metavar="NAME", help="The roster's encoding, if it is misread.")
def command(
    exam: Path,
    roster: Path | None,
    variants: int | None,
    out: Path,
    no_pdf: bool,
    jobs: int | None,
    redraw: tuple[str, ...],
    start_again: bool,
    encoding: str | None,
) -> None:
    """Make a paper and a mark scheme for each student, and the key.

    Building again into the same folder keeps every paper that was issued, and adds late students.
    """
    if (roster is None) == (variants is None):
        raise click.UsageError("Give either --roster FILE or --variants N.")
    from unitload.building import build

    with progress_bar("Building", "students") as progress:
        result = build(
            exam,
            out,
            roster=roster,
            variants=variants,
            pdf=not no_pdf,
            jobs=jobs,
            redraw=redraw,
            start_again=start_again,
            encoding=encoding,
            progress=progress,
        )
    for warning in result.warnings[:_MOST_WARNINGS]:
        click.echo(f"Warning: {warning}", err=True)
    if (more := len(result.warnings) - _MOST_WARNINGS) > 0:
        click.echo(f"Warning: and {more} more.", err=True)
    click.echo("\n".join(_summary(result, redraw, pdf=not no_pdf)))


def _summary(result: BuildResult, resits: Sequence[str], *, pdf: bool) -> Iterator[str]:
    counts = {
        "newly drawn": result.drawn,
        "with missing files made": result.completed,
        "kept as issued": result.kept,
    }
    yield f"Students: {', '.join(f'{len(ids)} {how}' for how, ids in counts.items() if ids)}."
    documents = result.folder if pdf else result.folder / "tex"
    places = {
        "Papers": documents / "papers",
        "To print": result.print_file,
        "Mark schemes": documents / "schemes",
        "Key": result.folder / "key.json",
        "Answer sheet": result.folder / "answers.csv",
        **{f"Resit for {id_}": result.papers[id_] for id_ in resits},
        "Earlier build": result.set_aside,
    }
    width = max(map(len, places))
    yield from (f"  {name:<{width}}  {path}" for name, path in places.items() if path)
