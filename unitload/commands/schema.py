from __future__ import annotations

import json
from typing import Literal

import click

from unitload.schemas import schema


@click.command("schema")
@click.argument("kind", type=click.Choice(["question", "exam"]))
def command(kind: Literal["question", "exam"]) -> None:
    """Print the JSON Schema of question files or of exam files.

    \b
    Example:
      unitload schema question > question.json
    Then start a question file with:
      # yaml-language-server: $schema=question.json
    """
    click.echo(json.dumps(schema(kind), indent=1))
