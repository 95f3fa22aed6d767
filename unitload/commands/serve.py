"""`unitload serve`."""

from __future__ import annotations

from typing import Any

import click

from unitload.commands.practice_options import bank_option, history_option


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), help="[default: 8000, or any that is free]")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--shared",
    is_flag=True,
    help="Give each browser its own history. Any host that others can reach implies it.",
)
@bank_option
@history_option
def command(**options: Any) -> None:
    """Practise in the browser. It needs no internet.

    \b
    Examples:
      unitload serve
      unitload serve --bank my-questions
      unitload serve --host 0.0.0.0 --port 8080 --bank standard --bank week-3
    """
    from unitload.serving import serve  # slow to import, and --help does not need it
    from unitload.web.guards import is_loopback

    def announce(address: str) -> None:
        click.echo(f"Practice is at {click.style(address, bold=True)}")
        if options["shared"] or not is_loopback(options["host"]):
            click.echo("Each browser has its own history.")
        else:
            click.echo(
                "It shares your history with `unitload drill`; --shared gives each browser its own."
            )
        click.echo("Press Ctrl-C to stop.")

    serve(ready=announce, **options)
