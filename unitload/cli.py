"""The `unitload` command."""

from __future__ import annotations

import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from notation.errors import UnitloadError

# Listed here so that --help imports none of them. Each is `command` in unitload/commands/NAME.py.
COMMANDS = {
    "demo": "Build and mark an example exam.",
    "init": "Start an exam folder.",
    "list": "List the question bank.",
    "show": "Show one variant of a question, with its answers and working.",
    "check": "Try many draws and report errors and unfair variants.",
    "build": "Make papers, mark schemes and the key.",
    "grade": "Mark answer sheets against the key.",
    "regrade": "Change the key after the exam and mark again.",
    "drill": "Practise in the terminal.",
    "serve": "Practise in the browser.",
    "worksheet": "Make a PDF practice set with solutions at the back.",
    "catalogue": "Make a PDF catalogue of the bank.",
    "schema": "Print the JSON Schema of question or exam files.",
}

EXAMPLES = """\b
Examples:
  unitload demo
  unitload show propped-beam --seed 7 --pdf beam.pdf
  unitload init midterm
  unitload build midterm/exam.yaml --roster midterm/roster.csv --out issued
  unitload grade issued answers.xlsx --out results
  unitload drill --topic trusses
"""


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"unitload.commands.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except UnitloadError as error:
            raise click.ClickException(str(error)) from error
        except BrokenPipeError:
            raise
        except OSError as error:
            place = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{place}{error.strerror or error}") from error


@click.group(
    cls=_LazyGroup, epilog=EXAMPLES, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="unitload", prog_name="unitload")
def cli() -> None:
    """Exam papers, mark schemes and marking, all derived from a description of the structure."""


def main() -> None:
    # The matrices are tiny: threads in the linear algebra library would only burn CPU.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Scanning for cycles every 700 objects would take a tenth of a large build.
    gc.set_threshold(200_000, 30, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    cli(prog_name="unitload")
