"""One variant of a question, with its answers and working."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from generator.questions import Answer, Variant, draw, find_question
from generator.questions.wording import plain_text
from generator.render.document import Step
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms


@dataclass(frozen=True)
class Shown:
    """What `show` gives."""

    _variant: Variant

    @property
    def id(self) -> str:
        return self._variant.question.id

    @property
    def answers(self) -> dict[str, float | str | None]:
        """By part: a number in the part's unit, a choice's letter, or None where a person marks."""
        return {answer.part.id: _plain(answer.value) for answer in self._variant.answers}

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._variant.warnings

    def as_dict(self) -> dict[str, Any]:
        """What `show --json` prints."""
        variant, question = self._variant, self._variant.question
        with showing_closed_forms(shown=False):
            working = explain(variant, pictures=False)
        return {
            "id": question.id,
            "title": question.title,
            "text": plain_text(variant.text),
            "params": {
                name: {"value": _plain(variant.case.values[name]), "unit": param.unit.text}
                for name, param in question.params.items()
            },
            "parts": [_part(*pair) for pair in zip(variant.answers, working, strict=True)],
            "warnings": list(variant.warnings),
        }

    def write_pdf(self, path: str | Path) -> None:
        from generator.exams import write_variant_pdf

        with showing_closed_forms():
            write_variant_pdf(Path(path), self._variant)

    def __rich__(self) -> Any:
        from unitload.variant_view import variant_view

        with showing_closed_forms():
            return variant_view(self._variant)


def show(
    question: str | Path,
    *,
    seed: int | str | None = None,
    values: Mapping[str, str | float] | None = None,
) -> Shown:
    """`question` is a bank id or a path. `values` sets params, in their own units unless given one.

    With no seed, the other params take their `example` values.
    """
    fixed = {name: str(value) for name, value in (values or {}).items()}
    return Shown(
        draw(find_question(str(question)), None if seed is None else str(seed), fixed=fixed)
    )


def _plain(value: Decimal | str | None) -> float | str | None:
    return float(value) if isinstance(value, Decimal) else value


def _marks(marks: Decimal) -> float:
    return int(marks) if marks == int(marks) else float(marks)


def _part(answer: Answer, steps: tuple[Step, ...]) -> dict[str, Any]:
    part = answer.part
    return {
        "id": part.id,
        "kind": part.kind,
        "ask": plain_text(answer.ask),
        "choices": [plain_text(choice) for choice in answer.choices],
        "value": _plain(answer.value),
        "unit": part.unit.text,
        "accepted": answer.accepted and [float(end) for end in answer.accepted],
        "direction": answer.direction,
        "marks": _marks(part.marks),
        "steps": [{"title": step.title, "marks": _marks(step.marks)} for step in steps],
        "mistakes": [{"name": m.name, "value": _plain(m.value)} for m in answer.expected.mistakes],
    }
