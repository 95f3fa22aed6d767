"""An answer sheet for the demonstration, with the slips that students really make."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from grader.key import Expected, Key, Part
from notation.carried import formula_value
from notation.numbers import machine_number, to_decimal

Keys = dict[str, tuple[Part, Expected]]


def answer_sheet(key: Key) -> Iterator[list[str]]:
    yield ["id", "name", *(part.label for part in key.parts)]
    for student, habit in zip(key.students, _HABITS, strict=False):
        pairs = zip(key.parts, student.expected, strict=True)
        keys = {part.label: (part, expected) for part, expected in pairs}
        typed = {label: _right(*pair) for label, pair in keys.items()} | habit(keys)
        yield [student.id, student.name, *typed.values()]


def _figures(value: Decimal | str | None, factor: float = 1) -> str:
    return machine_number(float(value) * factor, 3) if isinstance(value, Decimal) else value or ""


def _right(part: Part, expected: Expected) -> str:
    return _figures(expected.value)


def _slip(keys: Keys, label: str, name: str) -> str:
    return _figures(next(m.value for m in keys[label][1].mistakes if m.name == name))


def _careful(keys: Keys) -> dict[str, str]:
    return {label: f"{_right(*pair)} {pair[0].unit.plain}".strip() for label, pair in keys.items()}


def _own_notation(keys: Keys) -> dict[str, str]:
    """All right, with decimal commas, other units and a direction in words."""
    return {
        "1a": f"{_figures(keys['1a'][1].value, 1000).replace('.', ',')} mrad",
        "1b": f"{_right(*keys['1b'])} mm down",
        "3a": f"R_A = {_figures(keys['3a'][1].value, 1000)} N",
    }


def _wrong_prop_force(keys: Keys) -> dict[str, str]:
    """One slip, carried faithfully through the rest of the question."""
    part, expected = keys["3a"]
    prop = to_decimal(float(expected.value or 0) * 1.15, 3)
    carried = {part.id: float(prop) * part.unit.scale}
    later = {
        label: machine_number(
            formula_value(own.formulas[0], carried.__getitem__) / later_part.unit.scale, 3
        )
        for label, (later_part, own) in keys.items()
        if label.startswith("3") and own.formulas
    }
    return {"3a": machine_number(prop), **later}


def _named_slips(keys: Keys) -> dict[str, str]:
    return {label: _slip(keys, label, "step in EI ignored") for label in ("1a", "1b")}


def _signs_and_degrees(keys: Keys) -> dict[str, str]:
    return {
        "1a": _slip(keys, "1a", "degrees for radians"),
        "3b": _slip(keys, "3b", "sign reversed"),
    }


def _out_of_time(keys: Keys) -> dict[str, str]:
    hedged = f"{_right(*keys['3b'])} or {_figures(keys['3b'][1].value, 2)}"
    return {"3b": hedged, "3c": "", "3d": "", "3e": ""}


_HABITS = (
    _careful,
    _own_notation,
    _wrong_prop_force,
    _named_slips,
    _signs_and_degrees,
    _out_of_time,
)
