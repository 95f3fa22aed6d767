"""A drill in the terminal: the conversation, problem by problem and part by part."""

from __future__ import annotations

import time
import webbrowser
from html import escape
from itertools import count as counting

from generator.render.document import Step
from generator.render.html import blocks_html
from grader.marking.marks import ZERO
from grader.storage import write_whole
from unitload.practice.attempts import (
    Attempt,
    Rating,
    begin,
    check,
    rate,
    with_drafts,
    with_solution,
)
from unitload.practice.choosing import Dealer
from unitload.practice.feedback import marks_text, warning_of
from unitload.practice.hints import Spoiler, ask_for_answer, ask_for_steps, steps_showing
from unitload.practice.history import History
from unitload.practice.mastery import mastery_by_topic
from unitload.practice.problems import Problem
from unitload.practice.screen import COMMANDS, Screen

_SHORT = {"?": "hint", "q": "quit", "exit": "quit", "": "skip", "next": "skip"}
_RATINGS: dict[str, Rating] = {"y": "right", "p": "partly", "n": "wrong"}


class Drill:
    def __init__(self, dealer: Dealer, history: History, screen: Screen) -> None:
        self.dealer, self.history, self.screen = dealer, history, screen
        self._sittings: list[_Sitting] = []

    def run(self, count: int | None) -> None:
        """Until `count` problems are done, or the student quits, or the input ends."""
        try:
            self.screen.say(f"Type an answer, or: {', '.join(COMMANDS)}, help.", "dim")
            self._problems(count)
        except (EOFError, KeyboardInterrupt):
            self.screen.say()
        tried = [sitting.attempt for sitting in self._sittings if sitting.attempt.coverage]
        self.screen.summary(tried, mastery_by_topic(self.history.results()))

    def _problems(self, count: int | None) -> None:
        model: Problem | None = None
        for number in range(1, count + 1) if count else counting(1):
            if model:
                problem = self.dealer.another_like(model)
            else:
                problem = self.dealer.deal(self.history.results(), time.time())
            self.screen.statement(problem, f"Problem {number}{f' of {count}' if count else ''}")
            self._sittings.append(sitting := _Sitting(problem, self.history, self.screen))
            model = problem if sitting.run(is_last=number == count) == "another" else None


class _Sitting:
    """At one problem."""

    def __init__(self, problem: Problem, history: History, screen: Screen) -> None:
        self.problem, self.history, self.screen = problem, history, screen
        question = problem.question
        before = history.attempt(question.id, problem.seed, question.fingerprint)
        self.attempt = begin(problem, before.repeat + 1 if before else 0)

    def run(self, *, is_last: bool) -> str:
        """Returns the word with which the student left it."""
        word = "retry"
        while word not in ("skip", "another"):
            if word == "retry":
                self._parts()
            elif word == "solution":
                self._solution()
            word = self._ask(self._ways_on(is_last))[0]
        return word

    def _ways_on(self, is_last: bool) -> str:
        ways = {
            "Enter to finish" if is_last else "Enter for the next": True,
            "retry": not self.attempt.finished,
            "solution": not self.attempt.solution,
            "another (like this)": not is_last,
        }
        return ", ".join(way for way, is_open in ways.items() if is_open)

    def _parts(self) -> None:
        for place, part in enumerate(self.problem.parts):
            if not self.attempt.parts[place].closed:
                self.screen.part(self.problem, place)
                (self._sketch if part.kind == "manual" else self._part)(place)
        self.screen.say()
        self.screen.say(f"{marks_text(self.attempt.marks, self.attempt.out_of)}.", "bold")

    def _part(self, place: int) -> None:
        part = self.problem.parts[place]
        prompt = f"({part.id}) in {part.unit.plain}" if part.unit.plain else f"({part.id})"
        while not self.attempt.parts[place].closed:
            word, typed = self._ask(prompt)
            if word == "skip":
                # An entry that could not be read must not hold up the parts that follow from it.
                self._keep(with_drafts(self.attempt, {place: self.attempt.parts[place].typed}))
                return
            if not self._helped(word, place):
                self._keep(check(self.problem, with_drafts(self.attempt, {place: typed})))
                self._feedback(place)

    def _feedback(self, place: int) -> None:
        work = self.attempt.parts[place]
        self.screen.feedback(work)
        if not work.closed and not work.fault and work.tries == 1:
            self.screen.say("Try again, or press Enter to go on with this value.", "dim")

    def _sketch(self, place: int) -> None:
        while not self.attempt.parts[place].closed:
            word, _ = self._ask("Do it on paper, then type answer to compare with the model")
            if word == "skip":
                return
            self._helped(word if word in ("hint", "solution") else "answer", place)
        if not self.attempt.solution:
            word, _ = self._ask("Did yours agree? yes, partly or no")
            if word[:1] in _RATINGS:
                self._keep(rate(self.attempt, place, _RATINGS[word[:1]]))
                self.screen.feedback(self.attempt.parts[place])

    def _helped(self, word: str, place: int) -> bool:
        if word == "solution":
            self._solution()
        elif word == "hint":
            steps = self.attempt.parts[place].steps + 1
            self._show(place, ask_for_steps(self.problem, self.attempt, place, steps))
        elif word == "answer":
            self._show(place, ask_for_answer(self.problem, self.attempt, place))
        return word in ("solution", "hint", "answer")

    def _show(self, place: int, outcome: Attempt | Spoiler) -> None:
        seen = self.attempt.parts[place].steps
        while isinstance(outcome, Spoiler):
            if outcome.opening:
                self.screen.steps([Step(outcome.title, ZERO, outcome.opening)])
            self.screen.say(warning_of(self.problem, outcome), "yellow")
            if self._ask("Show it? yes or no")[0] not in ("y", "yes"):
                return
            outcome = ask_for_steps(self.problem, self.attempt, place, outcome.steps, anyway=True)
        self._keep(outcome)
        self.screen.steps(steps_showing(self.problem, outcome, place)[seen:])
        if outcome.parts[place].shown:
            if outcome.parts[place].steps < len(self.problem.working[place]):
                self.screen.say("The rest of the working is in the solution.", "dim")
            self.screen.answer(self.problem, place)

    def _solution(self) -> None:
        self._keep(with_solution(self.attempt))
        for place, steps in enumerate(self.problem.working):
            self.screen.part(self.problem, place)
            self.screen.steps(steps)
            self.screen.answer(self.problem, place)

    def _ask(self, prompt: str) -> tuple[str, str]:
        """The command that was typed, and the text. Those that work anywhere are dealt with."""
        while True:
            typed = self.screen.ask(prompt)
            word = _SHORT.get(typed.lower(), typed.lower())
            if word == "quit":
                raise EOFError
            if word == "help":
                self.screen.help()
            elif word == "figure":
                self._open_figures()
            else:
                return word, typed

    def _open_figures(self) -> None:
        """The question's figures, and the diagrams of whatever working is showing."""
        places = range(len(self.problem.parts))
        steps = (step for at in places for step in steps_showing(self.problem, self.attempt, at))
        blocks = (*self.problem.variant.text, *self.problem.figures)
        title = escape(self.problem.question.title)
        working = "".join(f"<h2>{escape(s.title)}</h2>{blocks_html(s.blocks)}" for s in steps)
        page = _PAGE.format(title=title, body=blocks_html(blocks) + working)
        path = self.history.store.path.resolve().with_name("unitload-figure.html")
        write_whole(path, page.encode("utf-8"), durable=False)
        self.screen.console.out(f"The figure is in {path}", highlight=False)
        if self.screen.interactive:
            webbrowser.open(path.as_uri())

    def _keep(self, attempt: Attempt) -> None:
        if attempt != self.attempt:
            self.history.save([attempt], time.time())
            self.attempt = attempt


_PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><title>{title}</title>
<style>
:root {{ color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif }}
body {{ max-width: 48rem; margin: 2rem auto; padding: 0 1rem }}
h2 {{ font-size: 1rem }} td, th {{ padding: 0 .6em }} .drawing {{ max-width: 100%; height: auto }}
</style>
<h1>{title}</h1>{body}</html>
"""
