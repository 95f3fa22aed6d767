"""What a drill prints, and how it reads a line."""

from __future__ import annotations

import re
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from importlib import import_module

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.rule import Rule
from rich.table import Table
from rich.text import Text

from generator.render.document import Step
from generator.render.terminal import blocks_terminal, step_terminal
from grader.key.model import option_letter
from grader.marking.marks import ZERO
from unitload.practice.attempts import Attempt, Work
from unitload.practice.feedback import Tone, feedback_on, marks_text
from unitload.practice.mastery import Mastery
from unitload.practice.problems import MAX_ENTRY_LENGTH, Problem
from unitload.practice.shelf import topic_title

COMMANDS = {
    "hint": "show the next step of the working (or ?)",
    "answer": "give up on this part, and show its answer",
    "skip": "leave this part for now (or an empty line)",
    "figure": "open the real figure in your browser",
    "solution": "show all of the working",
    "quit": "stop; your work is saved (or Ctrl-C)",
}

_WIDEST = 100
_BAR = 20
_TONES: dict[Tone, tuple[str, str]] = {
    "right": ("✓", "green"),
    "near": ("~", "yellow"),
    "wrong": ("✗", "red"),
    "unread": ("?", "cyan"),
}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ufeff]")


class Screen:
    def __init__(self) -> None:
        self.console = Console(highlight=False)
        self.console.width = min(self.console.width, _WIDEST)
        self.interactive = sys.stdin.isatty() and sys.stdout.isatty()
        if self.interactive:
            with suppress(ImportError):  # importing it gives `input` line editing; Windows has none
                import_module("readline")

    def ask(self, prompt: str) -> str:
        """Raises EOFError at the end of the input."""
        if self.interactive:
            return _printable(input(f"{_printable(prompt)} > "))[:MAX_ENTRY_LENGTH]
        print(f"{_printable(prompt)} > ", end="", flush=True)
        if not (line := sys.stdin.buffer.readline()):
            raise EOFError
        typed = _printable(line.decode("utf-8", "replace"))[:MAX_ENTRY_LENGTH]
        print(typed)  # as a terminal would have echoed it
        return typed

    def say(self, text: str = "", style: str = "") -> None:
        self.console.print(Text(_printable(text), style))

    def help(self) -> None:
        self.say("Type a number, with or without its unit, such as -36.5 or 12e3 N. Or type:")
        grid = Table.grid(padding=(0, 2))
        for word, meaning in COMMANDS.items():
            grid.add_row(Text(word, "bold"), meaning)
        self.console.print(Padding(grid, (0, 0, 0, 2), expand=False))

    def statement(self, problem: Problem, heading: str) -> None:
        question = problem.question
        self.say()
        title = Text(_printable(f"{heading}: {question.title}"), "bold")
        self.console.print(Rule(title, align="left", style="dim"))
        about = (*question.topics, question.difficulty, marks_text(question.marks))
        self.say(" · ".join(about), "dim")
        self.say(
            f"To have it again: unitload drill --question {question.id} --seed {problem.seed}",
            "dim",
        )
        self.say()
        self.console.print(blocks_terminal((*problem.variant.text, *problem.figures)))

    def part(self, problem: Problem, place: int) -> None:
        part, answer = problem.parts[place], problem.variant.answers[place]
        grid = Table.grid(padding=(0, 1), expand=True)
        grid.add_column(style="bold", no_wrap=True)
        grid.add_column(ratio=1)
        grid.add_column(style="dim", no_wrap=True)
        marks = Text(f"[{marks_text(part.marks)}]")
        grid.add_row(Text(f"({part.id})"), blocks_terminal(answer.ask), marks)
        for index, choice in enumerate(answer.choices):
            grid.add_row(f"  {option_letter(index)}", blocks_terminal(choice), "")
        self.say()
        self.console.print(grid)

    def feedback(self, work: Work) -> None:
        if (said := feedback_on(work)) is None:
            return
        sign, colour = _TONES[said.tone]
        line = Text(_printable(f"{sign} {said.headline}."), f"bold {colour}")
        if said.echo:
            line.append(f" Read as {_printable(said.echo)}.", "not bold default")
        if said.tone != "unread":
            line.append(f" [{marks_text(work.marks, work.out_of)}]", "not bold dim default")
        self.console.print(line)
        if said.detail:
            self.console.print(Padding(Text(_printable(said.detail)), (0, 0, 0, 2), expand=False))

    def steps(self, steps: Sequence[Step]) -> None:
        for step in steps:
            self.console.print(Padding(step_terminal(step), (0, 0, 1, 4), expand=False))

    def answer(self, problem: Problem, place: int) -> None:
        if answer := problem.answer(place):
            self.say(f"The answer to ({problem.parts[place].id}) is {answer}.", "bold")

    def summary(self, attempts: Sequence[Attempt], known: Mapping[str, Mastery]) -> None:
        self.say()
        if not attempts:
            self.say("Nothing was attempted.")
            return
        marks = sum((attempt.marks for attempt in attempts), ZERO)
        out_of = sum((attempt.out_of for attempt in attempts), ZERO)
        count = f"{len(attempts)} problem{'s' * (len(attempts) != 1)}"
        self.say(f"You earned {marks_text(marks, out_of)} on {count}. Your work is saved.", "bold")
        table = Table("topic", "mastery", "", "", box=box.SIMPLE_HEAD, pad_edge=False)
        for topic in dict.fromkeys(topic for attempt in attempts for topic in attempt.topics):
            mastery = known.get(topic, Mastery())
            filled = round(mastery.level * _BAR)
            bar = Text.assemble(("█" * filled, "green"), ("░" * (_BAR - filled), "dim"))
            name = Text(_printable(topic_title(topic)))
            table.add_row(name, bar, f"{mastery.percent:3}%", mastery.word)
        self.console.print(table)


def _printable(text: str) -> str:
    return _CONTROL.sub(" ", text).strip()
