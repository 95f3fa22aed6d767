"""Params, and how their values are drawn."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from generator.questions.fields import located
from generator.questions.schema import ParamEntry
from generator.yamlfile import Text
from notation.errors import UnitloadError, suggest
from notation.numbers import machine_number, to_decimal
from notation.quantities import parse_amount
from notation.units import NO_UNIT, Unit

Value = Decimal | str  # a number in the param's unit, or words


@dataclass(frozen=True)
class Param:
    """It takes one of `listed`, or else one of `count` steps from `start`.

    When it is a choice between options, `rows` gives the values that come with each.
    """

    name: str
    unit: Unit = NO_UNIT
    listed: tuple[Value, ...] = ()
    start: Decimal = Decimal(0)
    step: Decimal = Decimal(0)
    count: int = 1
    example: Value | None = None
    hidden: bool = False
    rows: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    owner: str = ""  # the choice between options that gives this param its value

    @property
    def is_number(self) -> bool:
        return not self.listed or isinstance(self.listed[0], Decimal)

    def drawn(self, seed: str, student: str, question: str, attempt: int) -> Value:
        """A hash alone decides, so no roster order or library can change a student's paper."""
        message = json.dumps([seed, student, question, self.name, attempt]).encode()
        index = int.from_bytes(hashlib.sha256(message).digest()) % self.count
        return self.listed[index] if self.listed else self.start + index * self.step

    def read(self, text: str) -> Value:
        """A value as `--set` gives it."""
        if self.is_number:
            return in_unit(text, self.unit)
        if self.rows and text not in self.rows:
            raise UnitloadError(f"{self.name} has no option '{text}'", suggest(text, self.rows))
        return text

    def written(self, value: Value) -> str:
        """Text that `read` takes back."""
        if isinstance(value, str):
            return value
        return f"{machine_number(value, 28)} {self.unit.text}".strip()


def in_unit(text: str, unit: Unit) -> Decimal:
    number, own = parse_amount(text)
    if not own.factors or (own.size, own.dimension) == (unit.size, unit.dimension):
        return number
    if own.dimension != unit.dimension:
        raise UnitloadError(
            f"'{text}' is {own.dimension}, but {unit.dimension} is needed",
            f"Give it in {unit.text}." if unit.text else "Give the param a `unit`.",
        )
    return to_decimal(own.converted(number, unit))


def params_of(entries: Mapping[Text, ParamEntry]) -> dict[str, Param]:
    params: dict[str, Param] = {}
    for name, entry in entries.items():
        with located(name.place):
            for param in _with_options(name, entry) if entry.options else [_single(name, entry)]:
                check_free(param.name, params)
                params[param.name] = param
    return params


def check_free(name: str, taken: Mapping[str, object]) -> None:
    if name in taken:
        raise UnitloadError(f"'{name}' is defined twice", "Rename one of them.")
    if name[0].isdecimal():
        raise UnitloadError(f"'{name}' would be read as a number", "Start the name with a letter.")


def _number(text: Text, unit: Unit) -> Decimal:
    with located(text.place):
        if re.fullmatch(r"0\d\d", text):
            raise UnitloadError(
                f"'{text}' looks like the end of a number that a comma has split",
                "Write numbers without commas.",
            )
        return in_unit(text, unit)


def _single(name: str, entry: ParamEntry) -> Param:
    unit, name = entry.unit, str(name)
    ranged = [text for text in (entry.start, entry.to, entry.step) if text is not None]
    forms = [entry.value is not None, bool(entry.choose), bool(ranged)]
    if sum(forms) != 1 or len(ranged) not in (0, 3) or entry.units:
        raise UnitloadError(
            f"it is not clear what values {name} takes",
            "Give `value`, or `choose`, or all of `from`, `to` and `step`, or `options`.",
        )
    example = None if entry.example is None else _number(entry.example, unit)
    if not ranged:
        texts = entry.choose if entry.value is None else [entry.value]
        listed = tuple(_number(text, unit) for text in texts)
        return Param(name, unit, listed, count=len(listed), example=example, hidden=entry.hidden)
    start, end, step = (_number(text, unit) for text in ranged)
    if step <= 0 or end < start or (end - start) / step > 10**12:
        raise UnitloadError(
            f"{name} cannot run from {start} to {end} in steps of {step}",
            "Make `from` the smaller, and `step` positive and at least a 10^12th of the range.",
        )
    return Param(name, unit, (), start, step, int((end - start) // step) + 1, example, entry.hidden)


def _with_options(name: str, entry: ParamEntry) -> list[Param]:
    if entry.model_fields_set - {"options", "units", "example", "hidden"}:
        raise UnitloadError(f"{name} has `options`", "Give it only `units` and `example` besides.")
    first, *_ = entry.options.values()
    for option, row in entry.options.items():
        if odd := sorted(set(row) ^ set(first) | set(entry.units) - set(row)):
            raise UnitloadError(
                f"not every option gives {odd[0]}", "Give each the same names.", option.place
            )
    columns = [_column(key, name, entry) for key in first]
    rows = {
        str(option): {column.name: column.listed[n] for column in columns}
        for n, option in enumerate(entry.options)
    }
    choice = Param(str(name), listed=tuple(rows), count=len(rows), rows=rows)
    example = None if entry.example is None else choice.read(str(entry.example))
    return [replace(choice, example=example), *columns]


def _column(key: Text, owner: str, entry: ParamEntry) -> Param:
    texts = [row[key] for row in entry.options.values()]
    unit = entry.units.get(key, NO_UNIT)
    numeric = key in entry.units or all(re.fullmatch(r"[-+.\deE]*\d", text) for text in texts)
    listed = tuple(_number(text, unit) if numeric else str(text) for text in texts)
    return Param(str(key), unit, listed, hidden=entry.hidden, owner=str(owner))
