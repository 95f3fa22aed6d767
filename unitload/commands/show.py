from __future__ import annotations

import json
from pathlib import Path

import click
from rich.console import Console

from unitload.showing import show


@click.command("show")
@click.argument("question")
@click.option("--seed", help="Draw the values. Without it, params take their example values.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Set a param.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option("--pdf", type=click.Path(dir_okay=False, path_type=Path), help="Write a PDF.")
def command(
    question: str, seed: str | None, settings: tuple[str, ...], as_json: bool, pdf: Path | None
) -> None:
    """Show one variant of QUESTION, a bank id or a file, with its answers and working.

    \b
    Examples:
      unitload show propped-beam --seed 7
      unitload show stepped-cantilever --set k=3 --set "L=4200 mm" --json
      unitload show my-question.yaml --pdf preview.pdf
    """
    values = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not equals:
            raise click.BadParameter(f"write NAME=VALUE, not '{setting}'", param_hint="--set")
        values[name.strip()] = value.strip()
    shown = show(question, seed=seed, values=values)
    for warning in shown.warnings:
        click.echo(f"Warning: {warning}", err=True)
    if pdf:
        shown.write_pdf(pdf)
        click.echo(f"Wrote {pdf}", err=as_json)
    if as_json:
        click.echo(json.dumps(shown.as_dict(), indent=1))
    elif not pdf:
        Console().print(shown)
