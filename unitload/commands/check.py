from __future__ import annotations

import json
from dataclasses import asdict
from decimal import Decimal

import click
from rich import box
from rich.table import Table
from rich.text import Text

from generator.questions.survey import PartSurvey
from notation.numbers import plain_number
from unitload.checking import DEFAULT_DRAWS, Checked, check
from unitload.commands.grade import show_table
from unitload.commands.progress import progress_bar

_LEGEND = """\
variants   distinct sets of values that can be issued; ~ marks an estimate
classmate  how often another student's answer would earn the mark
unfair     first draws that are drawn again: the answer is nearly zero, rounding
           to four figures misses it, or a named mistake would earn the mark
"""


@click.command("check")
@click.argument("targets", nargs=-1, metavar="[QUESTION or EXAM]...")
@click.option("--draws", type=click.IntRange(1, 100_000), default=DEFAULT_DRAWS, show_default=True)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(targets: tuple[str, ...], draws: int, as_json: bool) -> None:
    """Try many draws, and report errors and unfair variants.

    Give bank ids, question files, exam files or folders; with none, it checks the whole bank.
    The exit status is 1 if there is any error.

    \b
    Examples:
      unitload check exam.yaml
      unitload check my-question.yaml --draws 1000
    """
    with progress_bar("Checking", "questions") as progress:
        results = check(*targets, draws=draws, progress=progress)
    errors = [error for result in results for error in result.survey.errors]
    warnings = [
        f"{result.name}, {fault} (in {share:.0%} of variants, even after redrawing)"
        for result in results
        for fault, share in result.survey.warnings.items()
    ]
    if as_json:
        click.echo(
            json.dumps(
                [{"id": r.name, **asdict(r.survey)} for r in results], indent=1, default=float
            )
        )
    else:
        show_table(_table(results))
        click.echo(_LEGEND)
        click.echo(f"{len(results)} checked: {len(errors)} error(s), {len(warnings)} warning(s).")
    for line in (*(f"Warning: {w}" for w in warnings), *(f"Error: {e}" for e in errors)):
        click.echo(line, err=True)
    if errors:
        raise SystemExit(1)


def _table(results: list[Checked]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for heading in ("question", "variants", "part", "answers", "classmate", "unfair"):
        table.add_column(
            heading, justify="right" if heading in ("variants", "classmate") else "left"
        )
    for result in results:
        survey = result.survey
        name = Text.assemble((result.name, "bold"), (" error" if survey.errors else "", "red"))
        count = f"~{plain_number(survey.variants, 2)}" if survey.estimated else str(survey.variants)
        for n, cells in enumerate([_part_cells(part) for part in survey.parts] or [[]]):
            table.add_row(*(("", "") if n else (name, count)), *map(Text, cells))
    return table


def _part_cells(part: PartSurvey) -> list[str]:
    if part.shared is None:
        return [part.id, "marked by hand"]
    ends = (part.least, part.greatest)
    printed = dict.fromkeys(plain_number(e, 3) if isinstance(e, Decimal) else str(e) for e in ends)
    faults = ", ".join(f"{share:.0%} {kind}" for kind, share in part.unfair.items())
    return [part.id, f"{' to '.join(printed)} {part.unit}".strip(), f"{part.shared:.1%}", faults]
