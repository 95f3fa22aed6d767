"""The outcome of marking one part."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, NamedTuple

from grader.answers.entry import Reading
from notation.units import Unit

Verdict = Literal["correct", "follow-through", "partial", "wrong", "blank", "review"]

ZERO = Decimal(0)
ONE = Decimal(1)
_HUNDREDTH = Decimal("0.01")


class Mark(NamedTuple):
    verdict: Verdict
    marks: Decimal = ZERO
    note: str = ""  # whole sentences; it never gives the key away
    read_as: Decimal | str | None = None  # in the unit asked, or a choice's letter
    seen: str | tuple[Reading, Unit] = ""  # for `echo`, which is worded only if it is wanted
    mistake: str = ""  # the name of the mistake that it shows
    unreadable: bool = False  # in review because of how it was typed, so retyping would settle it
    decided: bool = False  # by a person

    @property
    def echo(self) -> str:
        """How the entry was read: −36.5 kN·m."""
        return self.seen if isinstance(self.seen, str) else self.seen[0].echo(self.seen[1])


def share_of(marks: Decimal, share: Decimal) -> Decimal:
    if share == 1:
        return marks
    return min(marks, (marks * share).quantize(_HUNDREDTH, ROUND_HALF_UP)) if share else ZERO
