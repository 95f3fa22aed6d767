from __future__ import annotations

from pathlib import Path

import click

from unitload.commands.grade import show_marking
from unitload.commands.progress import progress_bar
from unitload.demonstration import DEFAULT_FOLDER, demo

_FILES = {
    "exam.yaml": "the exam",
    "issued/papers": "a paper for each student",
    "issued/schemes": "a mark scheme for each student",
    "issued/key.json": "the key",
    "answers.csv": "what the students typed",
}


@click.command("demo")
@click.argument("folder", metavar="[DIR]", type=click.Path(path_type=Path), default=DEFAULT_FOLDER)
def command(folder: Path) -> None:
    """Build an example exam for a class of six, and mark their answers.

    \b
    Examples:
      unitload demo
      unitload demo somewhere-else
    """
    with progress_bar("Building", "students") as progress:
        marking = demo(folder, progress=progress)
    show_marking(marking)
    click.secho("\nThe exam that was marked:", bold=True)
    paths = {str(folder / name): what for name, what in _FILES.items()}
    for path, what in paths.items():
        click.echo(f"  {path:<{max(map(len, paths))}}  {what}")
