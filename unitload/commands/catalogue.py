from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from unitload.cataloguing import catalogue
from unitload.commands.filters import filter_options
from unitload.listing import list_questions


@click.command("catalogue")
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    default="catalogue.pdf",
    show_default=True,
)
@filter_options
def command(out: Path, **filters: Any) -> None:
    """Make a PDF catalogue of the bank, with each question's figure.

    \b
    Examples:
      unitload catalogue
      unitload catalogue --topic trusses --out trusses.pdf
    """
    click.echo(f"Wrote {catalogue(out, list_questions(**filters))} question(s) to {out}")
