"""The kinds of value in a question file. Each is read once and keeps its place for errors."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any, TypeVar

from pydantic import PlainValidator, WithJsonSchema

from generator.yamlfile import Text
from notation.errors import Place, UnitloadError
from notation.expressions import Expression, parse
from notation.quantities import parse_amount
from notation.units import Unit, parse_unit

NAME = re.compile(r"\w+'*")
SCALAR: dict[str, Any] = {"type": ["string", "number", "boolean"]}

Read = TypeVar("Read")


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Give this place to any refusal that has none."""
    try:
        yield
    except UnitloadError as error:
        raise error.at(place) from None


@dataclass(frozen=True)
class Formula:
    tree: Expression
    text: str
    place: Place


def formula(text: Text) -> Formula:
    with located(text.place):
        return Formula(parse(str(text)), str(text), text.place)


def scalar(read: Callable[[Text], Read]) -> PlainValidator:
    def validate(value: Any) -> Read:
        if not isinstance(value, Text):
            raise ValueError("Write one value here; quote it if it starts with { or [")
        with located(value.place):
            return read(value)

    return PlainValidator(validate)


def check_name(name: Text) -> Text:
    if not NAME.fullmatch(name) or name in ("and", "or", "not") or len(name) > 40:
        raise UnitloadError(
            f"'{name}' cannot be a name",
            "Use up to 40 letters, digits and underscores.",
            name.place,
        )
    return name


def _marks(text: Text) -> Decimal:
    number, unit = parse_amount(text)
    if unit.factors or not 0 <= number <= 1000 or number != round(number, 2):
        raise UnitloadError(f"'{text}' cannot be marks", "Give 0 to 1000, to two decimal places.")
    return number


def _share(text: Text) -> Decimal:
    named = {"all": 1, "true": 1, "none": 0, "false": 0}
    if text.lower() in named:
        return Decimal(named[text.lower()])
    number, unit = parse_amount(text)
    share = number / 100 if unit.plain == "%" else number
    if unit.plain not in ("", "%") or not 0 <= share <= 1:
        raise UnitloadError(f"'{text}' is not a share", "Write it like 50%, from 0% to 100%.")
    return share


_SCHEMA = WithJsonSchema(SCALAR)
Words = Annotated[Text, scalar(lambda text: text), _SCHEMA]
Identifier = Annotated[Text, scalar(check_name), _SCHEMA]
FormulaField = Annotated[Formula, scalar(formula), _SCHEMA]
UnitField = Annotated[Unit, scalar(lambda text: parse_unit(str(text))), _SCHEMA]
Marks = Annotated[Decimal, scalar(_marks), _SCHEMA]
Share = Annotated[Decimal, scalar(_share), _SCHEMA]
