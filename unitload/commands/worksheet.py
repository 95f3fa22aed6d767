"""`unitload worksheet`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from unitload.commands import practice_options as shared


@click.command("worksheet")
@click.option(
    "--out",
    default="practice.pdf",
    show_default=True,
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The PDF to write.",
)
@shared.topic_option
@shared.difficulty_option
@shared.question_option
@click.option("--count", default=6, show_default=True, help="How many problems.")
@click.option("--seed", help="Make the same set again. Without it, the set is fresh.")
@click.option("--title", default="Practice problems", show_default=True, help="Its heading.")
@shared.bank_option
def command(**options: Any) -> None:
    """Make a PDF practice set, with answers and worked solutions at the back.

    \b
    Examples:
      unitload worksheet
      unitload worksheet --topic trusses --count 4 --out trusses.pdf
      unitload worksheet --bank week-3 --seed tutorial --title "Tutorial 3"
    """
    from unitload.worksheets import worksheet  # slow to import, and --help does not need it

    made = worksheet(**options)
    count = len(made.questions)
    click.echo(f"Wrote {made.path}: {count} problem{'s' * (count != 1)}, with the seed {made.seed}")
