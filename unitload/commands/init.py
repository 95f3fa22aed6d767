from __future__ import annotations

from pathlib import Path

import click

from unitload.starting import init


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Start an exam in DIR: an exam file with a fresh secret seed, a roster and a question.

    \b
    Example:
      unitload init midterm
    """
    for path in init(folder):
        click.echo(f"Wrote {path}")
    click.echo(
        "\nEdit them, then in that folder run:\n"
        "  unitload show questions/overhanging-beam.yaml --pdf preview.pdf\n"
        "  unitload check exam.yaml\n"
        "  unitload build exam.yaml --roster roster.csv --out issued"
    )
