"""`unitload drill`."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

import click

from unitload.commands import practice_options as shared


@click.command("drill")
@shared.topic_option
@shared.difficulty_option
@shared.question_option
@click.option("--count", type=click.IntRange(min=1), help="How many problems.  [default: no end]")
@click.option("--seed", help="Ask the same problems each time, whatever your history.")
@shared.bank_option
@shared.history_option
def command(
    topics: tuple[str, ...],
    difficulties: tuple[str, ...],
    questions: tuple[str, ...],
    count: int | None,
    seed: str | None,
    banks: tuple[str, ...],
    history: Path | None,
) -> None:
    """Practise in the terminal.

    At any prompt type an answer, or hint, answer, figure, solution, help or quit. An empty line
    moves on. Your history is the one that `unitload serve` shows.

    \b
    Examples:
      unitload drill
      unitload drill --topic trusses --difficulty easy --count 3
      unitload drill --question propped-beam --seed 7
    """
    # These are slow to import, and --help does not need them.
    from unitload.practice.choosing import Dealer
    from unitload.practice.drill import Drill
    from unitload.practice.history import History, Store, history_path
    from unitload.practice.screen import Screen
    from unitload.practice.shelf import Focus, Shelf

    shelf, screen = Shelf(banks), Screen()
    dealer = Dealer(shelf, Focus(topics, difficulties, questions), seed)
    for fault in shelf.faults():
        click.echo(f"Left out: {fault}", err=True)
    with closing(Store(history_path(history))) as store:
        Drill(dealer, History(store), screen).run(count)
