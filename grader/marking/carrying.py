"""Follow-through: what a part's answer would be, given the student's own earlier answers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from grader.key import Expected, Part
from notation.carried import formula_value
from notation.errors import UnitloadError
from notation.expressions import ExpressionError, parse
from notation.numbers import to_decimal

_MAX_COMBINATIONS = 32
_SHORT = 600  # a longer formula could outgrow the grammar's limit once its numbers have names
_NUMERAL = re.compile(
    r"(?<![\w.])(?<!part\()(?<!part\( )([0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?)(?![\w.])"
)
_PART = re.compile(r"\bpart\s*\(\s*([^()\s]+)\s*\)")


class Earlier(NamedTuple):
    """An earlier part, with values in SI."""

    label: str
    key: float
    own: tuple[float, ...]  # what the student may have gone on with; the key, if nothing is carried
    in_review: bool


Recall = Callable[[str], Earlier | None]  # by id; None if no such number comes earlier


class Target(NamedTuple):
    value: Decimal  # in the part's unit
    sources: tuple[str, ...]  # the labels of the answers that were carried


def targets(part: Part, expected: Expected, earlier: Recall) -> Iterator[Target]:
    for formula in expected.formulas:
        ids = _needs(formula)
        needed = [each for id_ in ids if (each := earlier(id_))]
        if len(needed) < len(ids):
            continue
        for values in islice(product(*(each.own for each in needed)), _MAX_COMBINATIONS):
            sources = [e.label for e, value in zip(needed, values, strict=True) if value != e.key]
            if not sources:
                continue
            shape, numbers = _apart(formula)
            known = numbers | dict(zip(ids, values, strict=True))
            try:
                result = formula_value(shape, known.__getitem__)
            except ExpressionError:
                continue  # the student's values lead nowhere: the root of a negative, say
            yield Target(to_decimal(result / part.unit.scale), tuple(sources))


def awaited(expected: Expected, earlier: Recall) -> list[str]:
    """The labels of the answers in review that this part depends on."""
    needed = map(earlier, _needs(" ".join(expected.formulas)))
    return [each.label for each in needed if each and each.in_review]


@lru_cache(maxsize=16)
def _apart(formula: str) -> tuple[str, dict[str, float]]:
    """A class's formulas differ only in their numbers: with those set apart, one parse serves."""
    pieces = _NUMERAL.split(formula) if len(formula) < _SHORT else [formula]
    shape, names = _shape(tuple(pieces[::2]))
    return shape, dict(zip(names, map(float, pieces[1::2]), strict=True))


@lru_cache(maxsize=4096)
def _shape(between: tuple[str, ...]) -> tuple[str, list[str]]:
    """Each number stands in as the answer to a part that no question can have."""
    names = [f"{place}'" for place in range(len(between) - 1)]
    shape = between[0] + "".join(f"part({n}){t}" for n, t in zip(names, between[1:], strict=True))
    try:
        parse(shape)
    except ExpressionError as error:
        cause = f"a follow-through formula in the key is damaged: {error.cause}"
        raise UnitloadError(cause, "Restore key.json from a copy.") from error
    return shape, names


@lru_cache(maxsize=16)
def _needs(formula: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_PART.findall(formula)))
