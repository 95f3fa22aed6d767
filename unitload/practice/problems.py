"""A problem: one variant of a question, drawn for practice."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from generator.exams import part_keys
from generator.figures import question_figures
from generator.questions import Question, Variant, draw
from generator.render.document import Figure, Step
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms
from grader.key import Expected, Part
from grader.marking import expected_text
from grader.marking.question import read_entry
from grader.marking.wording import option_text, options_of
from notation.errors import UnitloadError

MAX_SEED_LENGTH = 200
MAX_ENTRY_LENGTH = 200

# An exam's draws hash its seed and a student's id. Nobody's id holds a null character, so no
# practice seed gives an exam's draws, even if it is the exam's own seed.
_NOBODY = "\0practice"
_SEED_LETTERS = "23456789bcdfghjkmnpqrstvwxz"  # none that look alike, and no words


@dataclass(frozen=True, eq=False)
class Problem:
    variant: Variant
    seed: str
    parts: tuple[Part, ...]
    figures: tuple[Figure, ...]
    _working: list[tuple[Step, ...]] = field(default_factory=list)

    @property
    def question(self) -> Question:
        return self.variant.question

    @cached_property
    def expected(self) -> tuple[Expected, ...]:
        return tuple(answer.expected for answer in self.variant.answers)

    @property
    def working(self) -> tuple[tuple[Step, ...], ...]:
        """The steps of each part. Ask only when they are to be shown."""
        if not self._working:
            with showing_closed_forms():  # or a server would use up the allowance of one build
                self._working[:] = explain(self.variant)
        return tuple(self._working)

    def answer(self, place: int) -> str:
        return expected_text(self.parts[place], self.expected[place])

    def reading(self, place: int, typed: str) -> tuple[str, str]:
        """How an entry reads, or else why it cannot be read. Neither depends on the answer."""
        part, expected = self.parts[place], self.expected[place]
        entry = read_entry(typed[:MAX_ENTRY_LENGTH], part, expected)
        echoes = [reading.echo(part.unit) for reading in entry.readings if reading.likely]
        echoes += [option_text(letter, options_of(part, expected)) for letter in entry.letters]
        return " or ".join(dict.fromkeys(echoes)), entry.fault


@lru_cache(maxsize=512)
def problem_of(question: Question, seed: str) -> Problem:
    """The same seed gives the same problem in the browser, in the terminal and on paper."""
    variant = draw(question, seed, _NOBODY)
    parts = tuple(replace(part, label=f"({part.id})") for part in part_keys(variant))
    return Problem(variant, seed, parts, question_figures(variant))


def checked_seed(seed: str) -> str:
    if not 0 < len(seed) <= MAX_SEED_LENGTH or not seed.isprintable():
        raise UnitloadError(
            "that seed cannot be used", f"Give from 1 to {MAX_SEED_LENGTH} printable characters."
        )
    return seed


def fresh_seed() -> str:
    return "".join(secrets.choice(_SEED_LETTERS) for _ in range(7))
