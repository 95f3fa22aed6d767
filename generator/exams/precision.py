"""What a paper tells students about precision and signs. It follows from the tolerances."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from generator.questions import Answer, Part
from generator.questions.wording import plain_text
from grader.key import Sense
from notation.numbers import plain_number
from notation.tolerances import Tolerance

_USUAL_FIGURES = 3
_SENSE_WORDS = {
    "up": "upwards",
    "down": "downwards",
    "left": "to the left",
    "right": "to the right",
}


def sense_words(sense: Sense) -> str:
    return _SENSE_WORDS.get(sense, sense)


def counted(number: Decimal | int, noun: str) -> str:
    return f"{plain_number(Decimal(number))} {noun}{'' if number == 1 else 's'}"


def general_instructions(parts: Sequence[Part], *, boxes: bool) -> Iterator[str]:
    numeric = [part for part in parts if part.kind == "number"]
    if boxes and any(part.kind != "manual" for part in parts):
        yield "Write each final answer in its box, in the unit shown beside it."
    if not numeric:
        return
    unless = ", unless a part says otherwise" if any(map(_precision, numeric)) else ""
    yield (
        f"Give numerical answers to at least {_USUAL_FIGURES} significant figures{unless}. "
        "Keep more figures in your working."
    )
    (tolerance, *others) = {part.tolerance for part in numeric}
    if not others and tolerance.kind == "relative" and tolerance.amount:
        yield f"An answer within {plain_number(tolerance.amount)}% of the exact value is accepted."
    yield "Signs count: give a minus sign to an answer that is opposite to the positive sense."
    if any(part.missing_unit for part in numeric):
        yield "Write the unit with each answer: a missing unit may cost marks."


def hint(answer: Answer) -> str:
    """What stands beside a part's box."""
    part = answer.part
    if not isinstance(answer.value, Decimal):
        return "one letter" if part.kind == "choice" else ""
    sense = None if "positive" in plain_text(answer.ask).lower() else answer.sense
    sign = f"{sense_words(sense)} positive" if sense else ""
    # An absolute tolerance often marks an answer of zero, so it is mentioned only when it matters.
    usual_error = Decimal(5).scaleb(answer.value.adjusted() - _USUAL_FIGURES) if answer.value else 0
    harmless = part.tolerance.kind == "absolute" and usual_error <= part.tolerance.amount
    return "; ".join(filter(None, (sign, "" if harmless else _precision(part))))


def _precision(part: Part) -> str:
    """Empty where the usual number of figures is enough."""
    tolerance = part.tolerance
    if tolerance.kind == "figures":
        return f"to {counted(tolerance.amount, 'significant figure')}"
    if tolerance.kind == "places" and not tolerance.amount:
        return "to a whole number"
    if tolerance.kind == "places":
        return f"to {counted(tolerance.amount, 'decimal place')}"
    if not tolerance.amount:
        return "exact value"
    digits = _digits_needed(tolerance)
    if tolerance.kind == "absolute":
        return f"to at least {counted(max(digits, 1), 'decimal place')}"
    return f"to at least {digits} significant figures" if digits > _USUAL_FIGURES else ""


def _digits_needed(tolerance: Tolerance) -> int:
    """The fewest at which rounding the exact answer can never leave the tolerance."""
    worst = Decimal(500) if tolerance.kind == "relative" else Decimal("0.5")  # with no digits
    return next((n for n in range(12) if worst.scaleb(-n) <= tolerance.amount), 12)
