"""The options that pick questions from a bank, shared by `list` and `catalogue`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from generator.bank import DIFFICULTIES

_OPTIONS = (
    click.option("--topic", "topics", multiple=True, help="Only this topic. May be repeated."),
    click.option(
        "--method", "methods", multiple=True, help="Only questions that name this method."
    ),
    click.option("--difficulty", "difficulties", multiple=True, type=click.Choice(DIFFICULTIES)),
    click.option(
        "--bank",
        "folder",
        type=click.Path(exists=True, file_okay=False, path_type=Path),
        help="A folder of your own questions, in place of the bank.",
    ),
)


def filter_options(function: Callable[..., None]) -> Any:
    for option in reversed(_OPTIONS):
        function = option(function)
    return function
