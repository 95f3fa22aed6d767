"""What is the same for every student (`Question`, `Item`, `Part`) and what is each one's own
(`Student`, `Variant`, `Expected`). Shares are fractions of a part's marks, from 0 to 1."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from notation.tolerances import DEFAULT_TOLERANCE, Tolerance
from notation.units import NO_UNIT, Unit

Kind = Literal["number", "choice", "manual"]
Sense = Literal[
    "up",
    "down",
    "left",
    "right",
    "clockwise",
    "anticlockwise",
    "tension",
    "compression",
    "sagging",
    "hogging",
]
SENSES: tuple[Sense, ...] = get_args(Sense)
_PAIRS: tuple[tuple[Sense, Sense], ...] = (
    ("up", "down"),
    ("right", "left"),
    ("anticlockwise", "clockwise"),
    ("tension", "compression"),
    ("sagging", "hogging"),
)
OPPOSITE: dict[Sense, Sense] = dict(_PAIRS) | {second: first for first, second in _PAIRS}


@dataclass(frozen=True, slots=True)
class Band:
    """A wider tolerance that earns a share of the marks."""

    tolerance: Tolerance
    share: Decimal


@dataclass(frozen=True, slots=True)
class Part:
    id: str  # within its item, as `part(a)` names it
    label: str  # within the exam: 1a
    marks: Decimal
    kind: Kind = "number"
    unit: Unit = NO_UNIT
    tolerance: Tolerance = DEFAULT_TOLERANCE
    band: Band | None = None
    missing_unit: Decimal = Decimal(0)  # the share lost
    follow_through: Decimal = Decimal(1)  # the share earned
    sense: Sense | None = None  # which way is positive
    options: tuple[str, ...] = ()  # of a choice: A, B, C...
    ask: str = ""  # plain text for reports; may be empty
    voided: bool = False
    widened: Tolerance | None = None  # after the exam; an answer within either tolerance is right


@dataclass(frozen=True, slots=True)
class Item:
    """One question file within an exam question."""

    id: str
    title: str
    fingerprint: str
    parts: tuple[Part, ...]


@dataclass(frozen=True, slots=True)
class Question:
    number: int
    items: tuple[Item, ...]
    weight: Decimal | None = None  # beside the others of its section; by default, its marks

    @property
    def parts(self) -> tuple[Part, ...]:
        return tuple(part for item in self.items for part in item.parts)


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    questions: tuple[int, ...]  # their numbers
    weight: Decimal | None = None  # beside the other sections; by default, that of its questions
    best: int | None = None  # a pool: only this many count


class Mistake(NamedTuple):
    name: str
    value: Decimal | str  # in the part's unit, or a choice's letter
    feedback: str = ""
    share: Decimal = Decimal(0)


@dataclass(frozen=True, slots=True)
class Expected:
    """One student's key to one part.

    `value` is in the part's unit (see `notation.numbers.to_decimal`), or is a choice's letter, or
    is None where a person marks. `scale`, in the same unit, stands in for a key of zero. Each of
    the `formulas` gives the answer in SI from `part(x)`, an earlier answer of the item in SI.
    """

    value: Decimal | str | None
    scale: Decimal = Decimal(0)
    mistakes: Sequence[Mistake] = ()
    formulas: tuple[str, ...] = ()
    options: tuple[str, ...] = ()  # only where this student's differ from the part's


@dataclass(frozen=True, slots=True)
class Variant:
    """One student's draw of one item."""

    params: Mapping[str, str]  # as printed, and as `--set` accepts them
    expected: tuple[Expected, ...]  # in the order of the item's parts


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    variants: tuple[Variant, ...]  # in the order of `Key.items`
    name: str = ""
    email: str = ""
    username: str = ""
    stem: str = ""  # of their files: safe, and distinct from everyone else's
    draw: int = 0  # goes up by one for each resit

    @property
    def expected(self) -> tuple[Expected, ...]:
        """In the order of `Key.parts`."""
        return tuple([each for variant in self.variants for each in variant.expected])


@dataclass(frozen=True)
class Key:
    title: str
    seed_fingerprint: str
    questions: tuple[Question, ...]
    students: tuple[Student, ...]
    sections: tuple[Section, ...] = ()  # questions in none of them make one more section
    superseded: tuple[Student, ...] = ()  # earlier draws of students who were drawn again

    @cached_property
    def items(self) -> tuple[Item, ...]:
        return tuple(item for question in self.questions for item in question.items)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(part for item in self.items for part in item.parts)

    @property
    def is_weighted(self) -> bool:
        return any(s.weight for s in self.sections) or any(q.weight for q in self.questions)

    def with_parts(self, change: Callable[[Part], Part]) -> Key:
        def changed(item: Item) -> Item:
            return replace(item, parts=tuple(map(change, item.parts)))

        questions = (replace(q, items=tuple(map(changed, q.items))) for q in self.questions)
        return replace(self, questions=tuple(questions))


def keep_amendments(new: Key, old: Key) -> Key:
    """`new`, with the parts that a marker voided or widened in `old` still so."""
    before = {part.label: part for part in old.parts}

    def amended(part: Part) -> Part:
        if (was := before.get(part.label)) is None:
            return part
        widened = was.widened
        if widened and widened.kind == "absolute" and was.unit.size != part.unit.size:
            widened = replace(widened, amount=was.unit.converted(widened.amount, part.unit))
        return replace(part, voided=part.voided or was.voided, widened=widened)

    return new.with_parts(amended)


def option_letter(index: int) -> str:
    return chr(ord("A") + index)


def option_index(letter: str) -> int:
    return ord(letter) - ord("A")


def seed_fingerprint(seed: str) -> str:
    """Tells whether a seed has changed. Slow on purpose, so that a weak seed is hard to guess."""
    return hashlib.pbkdf2_hmac("sha256", seed.encode(), b"unitload seed", 50_000).hex()[:16]
