"""A part's key, as text."""

from __future__ import annotations

import hashlib
import re
from decimal import Decimal

from grader.key import Expected, Key, Part, Student
from grader.key.model import option_index
from notation.numbers import machine_number
from notation.quantities import plain_amount

VOUCHER_START = "as in the scheme: "


def model_answer(part: Part, expected: Expected) -> str:
    """Text that earns full marks under every option. Empty where a person marks."""
    if part.kind == "manual" or expected.value is None:
        return ""
    if isinstance(expected.value, str):
        lettered = any(len(option.strip()) == 1 for option in options_of(part, expected))
        return f"({expected.value})" if lettered else expected.value
    margin = part.tolerance.margin(expected.value, expected.scale)
    number = machine_number(expected.value, 6)
    if abs(Decimal(number) - expected.value) * 10 > margin:
        number = machine_number(expected.value)
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number):
        number += "0"  # 2.751 is 2751 where the decimal mark is a comma
    return f"{number} {part.unit.text}".strip()


def voucher(key: Key, student: Student) -> str:
    """What stands for a sketch in the model answers. Without the key, no student can write it."""
    digest = hashlib.sha256(f"{key.seed_fingerprint} {student.id}".encode()).hexdigest()
    return f"{VOUCHER_START}{digest[:12]}"


def expected_text(part: Part, expected: Expected) -> str:
    """For people: −36.5 kN·m, or B (A mechanism)."""
    if isinstance(expected.value, Decimal):
        needed = expected.value.adjusted() - part.tolerance.margin(expected.value).adjusted() + 2
        return plain_amount(expected.value, part.unit, min(max(needed, 4), 12))
    if part.kind == "choice" and expected.value:
        return option_text(expected.value, options_of(part, expected))
    return expected.value or ""


def options_of(part: Part, expected: Expected) -> tuple[str, ...]:
    return expected.options or part.options


def option_text(letter: str, options: tuple[str, ...]) -> str:
    index = option_index(letter[0])
    return f"{letter} ({options[index]})" if 0 <= index < len(options) else letter
