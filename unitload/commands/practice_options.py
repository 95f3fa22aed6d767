"""The options that drill, serve and worksheet have in common."""

from __future__ import annotations

from pathlib import Path

import click

from generator.bank import DIFFICULTIES

bank_option = click.option(
    "--bank",
    "banks",
    multiple=True,
    metavar="DIR",
    help="Take questions from this folder alone. Repeat it for several; 'standard' is our own.",
)
history_option = click.option(
    "--history",
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Keep the history here.  [default: $UNITLOAD_HISTORY, or your data folder]",
)
question_option = click.option(
    "--question", "questions", multiple=True, metavar="ID", help="Only this question. Repeatable."
)
topic_option = click.option(
    "--topic", "topics", multiple=True, metavar="TOPIC", help="Only this topic. Repeatable."
)
difficulty_option = click.option(
    "--difficulty",
    "difficulties",
    multiple=True,
    type=click.Choice(DIFFICULTIES, case_sensitive=False),
    help="Only this difficulty. Repeatable.",
)
