"""A marker's decision on one answer."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from decimal import Decimal

from grader.key import Key, Part, Student


@dataclass(frozen=True, slots=True)
class Decision:
    """It gives marks outright, or says what the student meant and leaves that to be marked."""

    student: str
    part: str
    typed: str
    marks: Decimal | None = None
    read_as: str = ""
    reason: str = ""
    basis: str = ""  # the key and the marks on offer when it was made

    @property
    def is_made(self) -> bool:
        """A reason alone is kept, but decides nothing."""
        return self.marks is not None or bool(self.read_as)

    def fits(self, part: Part) -> bool:
        return self.marks is None or self.marks <= part.marks


def answer_token(key: Key, student: Student, label: str, typed: str) -> str:
    """Ties a decision to one answer on one paper, in a form that no spreadsheet will alter.

    Stored decisions depend on this recipe: it must never change.
    """
    facts = (key.seed_fingerprint, student.id, str(student.draw), label, " ".join(typed.split()))
    return "r" + hashlib.sha256("\n".join(facts).encode("utf-8", "replace")).hexdigest()[:14]
