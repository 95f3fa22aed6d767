"""Bounds on the algebra. They count operations, not seconds, so a build always prints the same."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

# One unit is about one product of two terms.
QUESTION_EFFORT = 40_000
BUILD_EFFORT = 500_000


class NoClosedForm(Exception):
    """It is too long, too costly, or beyond what the algebra can express."""


@dataclass
class Allowance:
    left: int

    def spend(self, effort: int) -> None:
        self.left -= effort
        if self.left < 0:
            raise NoClosedForm


_WHOLE_PROCESS = Allowance(BUILD_EFFORT)
_current: ContextVar[Allowance | None] = ContextVar("closed_forms", default=_WHOLE_PROCESS)


def current_allowance() -> Allowance | None:
    """None where closed forms are switched off."""
    return _current.get()


@contextmanager
def showing_closed_forms(*, shown: bool = True) -> Iterator[None]:
    """Give one build an allowance of its own or, in this thread alone, leave closed forms out."""
    token = _current.set(Allowance(BUILD_EFFORT) if shown else None)
    try:
        yield
    finally:
        _current.reset(token)
