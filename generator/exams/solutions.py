"""A variant's solutions as a scheme prints them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from generator.exams.follow_through import follow_through_text
from generator.exams.precision import sense_words
from generator.exams.questions import percent
from generator.questions import Answer, Variant
from generator.questions.mistakes import FACTOR_NAMES
from generator.render.document import Emphasis, Line, Maths, Paragraph, Step
from generator.working import explain
from grader.key import Mistake
from grader.key.model import option_index
from notation.numbers import KEY_FIGURES, latex_number
from notation.quantities import latex_amount
from notation.tolerances import Tolerance

_LEAST_FIGURES = 4


@dataclass(frozen=True)
class Solution:
    """`answer` is empty where a person marks. Each note has a heading."""

    steps: tuple[Step, ...]
    answer: Line
    accepted: Line
    notes: tuple[tuple[str, Line], ...]


def solutions_of(variant: Variant) -> tuple[Solution, ...]:
    return tuple(
        Solution(steps, _answer(answer), _accepted(answer), tuple(_notes(variant, answer)))
        for answer, steps in zip(
            variant.answers,
            explain(variant),
            strict=True,
        )
    )


def _answer(answer: Answer) -> Line:
    value = answer.value
    if value is None:
        return ()
    if isinstance(value, str):
        text = [b.content for b in answer.choices[option_index(value)] if isinstance(b, Paragraph)]
        return (Emphasis((value,), strong=True), ": ", *(text[0] if text else ()))
    figures = _figures(value, answer.part.tolerance.margin(value, answer.expected.scale))
    amount = Maths(latex_amount(value, answer.part.unit, figures))
    if answer.direction is None:
        return (amount,)
    if value > 0:
        return (amount, f", {sense_words(answer.direction)}")
    size = Maths(latex_amount(-value, answer.part.unit, figures))
    return (amount, ", that is ", size, f" {sense_words(answer.direction)}")


def _figures(value: Decimal, margin: Decimal) -> int:
    """Enough to show the margin to two figures."""
    if not margin:
        return KEY_FIGURES
    return min(max(value.adjusted() - margin.adjusted() + 2, _LEAST_FIGURES), KEY_FIGURES)


def _accepted(answer: Answer) -> Line:
    if not isinstance(answer.value, Decimal):
        return ()
    return ("Accept ", _range(answer, answer.value, answer.part.tolerance))


def _range(answer: Answer, value: Decimal, tolerance: Tolerance) -> Maths | str:
    """Rounded inwards, so that whatever lies in the printed range does earn the marks."""
    margin = tolerance.margin(value, answer.expected.scale)
    if not margin:
        return "this value only"
    figures = _figures(value, margin)
    low = Context(figures, ROUND_CEILING).plus(value - margin)
    high = Context(figures, ROUND_FLOOR).plus(value + margin)
    return Maths(rf"{latex_number(low)}\text{{ to }}{{{latex_amount(high, answer.part.unit)}}}")


def _notes(variant: Variant, answer: Answer) -> Iterator[tuple[str, Line]]:
    part, expected = answer.part, answer.expected
    if part.band and isinstance(answer.value, Decimal):
        band = _range(answer, answer.value, part.band.tolerance)
        yield "Near miss", (f"{_credit(part.band.share)} for ", band, ".")
    if expected.formulas and part.follow_through:
        earns = follow_through_text(variant, answer)
        yield "Follow-through", (f"{_credit(part.follow_through)} for ", *earns)
    if part.missing_unit:
        yield "No unit", (f"loses {percent(part.missing_unit)} of the marks.",)
    # The scheme's heading speaks once of those that every part has.
    if listed := [m for m in expected.mistakes if m.share or m.name not in FACTOR_NAMES]:
        pieces = [piece for mistake in listed for piece in _mistake(mistake)]
        yield "Likely mistakes", (*pieces[:-1], ".")


def _credit(share: Decimal) -> str:
    return "full marks" if share == 1 else f"{percent(share)} of the marks"


def _mistake(mistake: Mistake) -> Line:
    value = mistake.value
    shown = value if isinstance(value, str) else Maths(f"{{{latex_number(value, _LEAST_FIGURES)}}}")
    credit = f", {_credit(mistake.share)}" if mistake.share else ""
    return (shown, f" ({mistake.name}{credit})", "; ")
