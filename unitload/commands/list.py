from __future__ import annotations

import json
from typing import Any

import click
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from unitload.commands.filters import filter_options
from unitload.listing import list_questions

_FIELDS = ("id", "title", "topics", "methods", "difficulty", "minutes")


@click.command("list")
@filter_options
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(as_json: bool, **filters: Any) -> None:
    """List the question bank.

    \b
    Examples:
      unitload list --topic trusses --difficulty easy
      unitload list --method castigliano --json
    """
    found = list_questions(**filters)
    if as_json:
        click.echo(json.dumps([{k: getattr(q, k) for k in _FIELDS} for q in found], indent=1))
        return
    table = Table(box=box.SIMPLE_HEAD, caption=f"{len(found)} question(s)", pad_edge=False)
    table.add_column("id", no_wrap=True, style="bold")
    table.add_column("title and topics", overflow="fold")
    table.add_column("level", no_wrap=True)
    for entry in found:
        about = Text.assemble(entry.title, (f"  {', '.join(entry.topics)}", "dim"))
        table.add_row(Text(entry.id), about, Text(entry.difficulty))
    Console().print(table)
