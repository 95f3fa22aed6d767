"""JSON data as a key. Whatever is amiss raises one of `FAULTS`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, TypeVar, get_args

from grader.key.encoding import Data
from grader.key.model import (
    SENSES,
    Band,
    Expected,
    Item,
    Key,
    Kind,
    Mistake,
    Part,
    Question,
    Section,
    Student,
    Variant,
)
from notation.errors import UnitloadError
from notation.tolerances import Tolerance
from notation.units import parse_unit

FAULTS = (LookupError, TypeError, ValueError, ArithmeticError, AttributeError, UnitloadError)

_T = TypeVar("_T")
_Catalogue = Sequence[tuple[str, str, Decimal]]
_ZERO = Decimal(0)


def decode(data: Data) -> Key:
    questions = tuple(map(_question, data["questions"]))
    items = [item for question in questions for item in question.items]
    catalogue = [
        (_text(m["name"]), _text(m["feedback"]), _share(m["share"])) for m in data["mistakes"]
    ]
    key = Key(
        title=_text(data["title"]),
        seed_fingerprint=_text(data["seed_fingerprint"]),
        questions=questions,
        students=tuple(_student(each, items, catalogue) for each in data["students"]),
        sections=tuple(_section(each, questions) for each in data["sections"]),
        superseded=tuple(_student(each, items, catalogue) for each in data["superseded"]),
    )
    _distinct("part", (part.label for part in key.parts))
    _distinct("student", (student.id for student in key.students))
    return key


def describe(fault: Exception) -> str:
    if isinstance(fault, KeyError):
        return f"{fault} is missing"
    if isinstance(fault, UnitloadError):
        return fault.cause
    return str(fault) if isinstance(fault, ValueError) else "a value is of the wrong kind"


@contextmanager
def _within(name: str) -> Iterator[None]:
    try:
        yield
    except FAULTS as fault:
        raise ValueError(f"in {name}, {describe(fault)}") from fault


def _distinct(noun: str, names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError(f"{noun} {name} is there {count} times")


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{value!r} should be text")
    return value


def _number(value: Any) -> Decimal:
    try:
        number = Decimal(value if type(value) is str else repr(value))
        if number.is_finite() and -400 < number.adjusted() < 400:
            return number
    except ArithmeticError:
        pass
    raise ValueError(f"{value!r} is not a number")


def _roughly(value: Any) -> float:
    try:
        return float(value)
    except ValueError:
        return float(_number(value))  # which names the fault


def _share(value: object) -> Decimal:
    if not 0 <= (share := _number(value)) <= 1:
        raise ValueError(f"the share {value} is not between 0 and 1")
    return share


def _one_of(value: _T, allowed: Sequence[object]) -> _T:
    if value not in allowed:
        raise ValueError(f"{value!r} is not known")
    return value


def _weight(data: Data) -> Decimal | None:
    return _number(data["weight"]) if "weight" in data else None


def _section(data: Data, questions: Sequence[Question]) -> Section:
    numbers = [question.number for question in questions]
    with _within(f"section {data['title']}"):
        members = tuple(_one_of(number, numbers) for number in data["questions"])
        best = int(data["best"]) if "best" in data else None
        return Section(_text(data["title"]), members, _weight(data), best)


def _question(data: Data) -> Question:
    with _within(f"question {data['number']}"):
        items = (
            Item(i["id"], _text(i["title"]), i["fingerprint"], tuple(map(_part, i["parts"])))
            for i in data["items"]
        )
        return Question(int(data["number"]), tuple(items), _weight(data))


def _tolerance(data: Data) -> Tolerance:
    kind = _one_of(data["kind"], ("relative", "absolute", "figures", "places"))
    return Tolerance(kind, _number(data["amount"]))


def _part(data: Data) -> Part:
    band = data.get("band")
    return Part(
        id=_text(data["id"]),
        label=_text(data["label"]),
        marks=_number(data["marks"]),
        kind=_one_of(data["kind"], get_args(Kind)),
        unit=parse_unit(data.get("unit", "")),
        tolerance=_tolerance(data["tolerance"]),
        band=Band(_tolerance(band["tolerance"]), _share(band["share"])) if band else None,
        missing_unit=_share(data.get("missing_unit", 0)),
        follow_through=_share(data["follow_through"]),
        sense=_one_of(data.get("sense"), (None, *SENSES)),
        options=tuple(map(_text, data.get("options", ()))),
        ask=_text(data.get("ask", "")),
        voided=bool(data.get("voided")),
        widened=_tolerance(data["widened"]) if "widened" in data else None,
    )


def _student(data: Data, items: Sequence[Item], catalogue: _Catalogue) -> Student:
    with _within(f"student {data['id']}"):
        if [len(v["expected"]) for v in data["variants"]] != [len(item.parts) for item in items]:
            raise ValueError("the answers do not match the exam's parts")
        variants = (_variant(v, i, catalogue) for v, i in zip(data["variants"], items, strict=True))
        who = (_text(data.get(name, "")) for name in ("name", "email", "username", "stem"))
        name, email, username, stem = who
        draw = int(data.get("draw", 0))
        return Student(_text(data["id"]), tuple(variants), name, email, username, stem, draw)


def _variant(data: Data, item: Item, catalogue: _Catalogue) -> Variant:
    pairs = zip(data["expected"], item.parts, strict=True)
    return Variant(dict(data["params"]), tuple([_expected(e, p, catalogue) for e, p in pairs]))


def _expected(data: Data, part: Part, catalogue: _Catalogue) -> Expected:
    read = _number if part.kind == "number" else _text
    return Expected(
        data["value"] and str(data["value"]) if part.kind == "manual" else read(data["value"]),
        _number(data["scale"]) if "scale" in data else _ZERO,
        _StoredMistakes(data["mistakes"], catalogue, read) if "mistakes" in data else (),
        tuple(map(_text, data["formulas"])) if "formulas" in data else (),
        tuple(map(_text, data["options"])) if "options" in data else (),
    )


def mistakes_near(expected: Expected, value: Decimal, reach: Decimal) -> Iterable[Mistake]:
    """At least those within `reach` of a number. The rest may be left undecoded."""
    if isinstance(expected.mistakes, _StoredMistakes):
        return expected.mistakes.between((float(value - reach), float(value + reach)))
    return expected.mistakes


class _StoredMistakes(Sequence[Mistake]):
    """Decoded only when looked at: they are most of a key, and only wrong answers need them."""

    __slots__ = ("_catalogue", "_pairs", "_read")

    def __init__(self, pairs: Any, catalogue: _Catalogue, read: Callable[[Any], Decimal | str]):
        self._pairs, self._catalogue, self._read = pairs, catalogue, read

    def __iter__(self) -> Iterator[Mistake]:
        return self.between(None)

    def between(self, bounds: tuple[float, float] | None) -> Iterator[Mistake]:
        try:
            for place, value in self._pairs:
                if bounds is None or bounds[0] <= _roughly(value) <= bounds[1]:
                    name, feedback, share = self._catalogue[place]
                    yield Mistake(name, self._read(value), feedback, share)
        except FAULTS as fault:
            cause = f"the key is damaged: in a named mistake, {describe(fault)}"
            raise UnitloadError(cause, "Restore key.json from a copy.") from fault

    def __getitem__(self, index: Any) -> Any:
        return tuple(self)[index]

    def __len__(self) -> int:
        return len(self._pairs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and tuple(self) == tuple(other)

    def __hash__(self) -> int:
        return hash(tuple(self))
