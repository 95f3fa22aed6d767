"""Reading a question's parts."""

from __future__ import annotations

from decimal import Decimal
from typing import TypeVar

from generator.questions.checker import MAIN
from generator.questions.fields import located
from generator.questions.plan import refuse_unknown
from generator.questions.question import Choice, OwnMistake, OwnStep, Part
from generator.questions.schema import PartEntry, QuestionEntry, StepEntry
from generator.questions.wording import wording
from generator.render.maths import check_maths
from generator.yamlfile import Text
from grader.key.model import Band, Kind
from notation.errors import UnitloadError
from notation.tolerances import DEFAULT_TOLERANCE, Tolerance, parse_tolerance
from notation.units import Unit

_NUMBER_KEYS = {"unit", "tolerance", "partial", "positive", "missing_unit", "mistakes"}

Setting = TypeVar("Setting")


def parts_of(question: QuestionEntry) -> tuple[Part, ...]:
    seen: set[str] = set()
    for entry in question.parts:
        if entry.id.casefold() in seen:
            raise UnitloadError(f"two parts are named '{entry.id}'", "Rename one.", entry.id.place)
        seen.add(entry.id.casefold())
    return tuple(_part(entry, question) for entry in question.parts)


def checked_maths(text: Text) -> str:
    latex = text.strip().strip("$")
    with located(text.place):
        check_maths(latex)
    return latex


def _part(entry: PartEntry, question: QuestionEntry) -> Part:
    kind = _kind(entry)
    if entry.stage is not None:
        refuse_unknown("stage", entry.stage, {MAIN: None, **dict(question.stages.items())})
    _check_step_marks(entry)
    tolerance, partial = entry.tolerance or question.tolerance, entry.partial or question.partial
    numeric = kind == "number"
    credit = {**question.mistake_credit, **entry.mistake_credit}
    return Part(
        id=str(entry.id),
        kind=kind,
        ask=wording(entry.ask),
        marks=entry.marks,
        answer=entry.answer,
        unit=entry.unit,
        tolerance=_tolerance(tolerance, entry.unit) if tolerance and numeric else DEFAULT_TOLERANCE,
        band=Band(_tolerance(partial.within, entry.unit), partial.credit)
        if partial and numeric
        else None,
        missing_unit=_first(entry.missing_unit, question.missing_unit, Decimal(0)),
        follow_through=_first(entry.follow_through, question.follow_through, Decimal(1)),
        positive=entry.positive,
        symbol=checked_maths(entry.symbol) if entry.symbol else "",
        stage=str(entry.stage or MAIN),
        method=entry.method or question.method,
        alternative=entry.alternative,
        choices=tuple(Choice(wording(choice.text), choice.when) for choice in entry.choices),
        sketch=entry.sketch,
        model_answer=wording(entry.model_answer) if entry.model_answer else None,
        steps=_steps(entry.steps),
        steps_before=_steps(entry.steps_before),
        steps_after=_steps(entry.steps_after),
        mistakes=tuple(
            OwnMistake(str(m.name or f"known slip {n}"), m.answer, wording(m.feedback), m.credit)
            for n, m in enumerate(entry.mistakes, 1)
        ),
        mistake_credit={str(name): share for name, share in credit.items()},
        place=entry.place(),
    )


def _first(own: Setting | None, shared: Setting | None, default: Setting) -> Setting:
    return own if own is not None else shared if shared is not None else default


def _kind(entry: PartEntry) -> Kind:
    given: dict[Kind, object] = {
        "number": entry.answer,
        "choice": entry.choices,
        "manual": entry.sketch or entry.model_answer,
    }
    kinds = [kind for kind, value in given.items() if value]
    if len(kinds) != 1:
        raise UnitloadError(
            f"part {entry.id} has {'more than one kind of' if kinds else 'no'} answer",
            "Give `answer`, or `choices`, or `sketch` or `model_answer` for a person to mark.",
            entry.place(),
        )
    for key in sorted(entry.model_fields_set & _NUMBER_KEYS) if kinds != ["number"] else ():
        raise UnitloadError(f"`{key}` needs an `answer`", "Remove it.", entry.place(key))
    return kinds[0]


def _tolerance(text: Text, unit: Unit) -> Tolerance:
    with located(text.place):
        return parse_tolerance(text, unit)


def _steps(entries: list[StepEntry]) -> tuple[OwnStep, ...]:
    return tuple(OwnStep(str(step.title), step.marks, wording(step.text)) for step in entries)


def _check_step_marks(entry: PartEntry) -> None:
    given = sum(step.marks for step in (*entry.steps_before, *entry.steps, *entry.steps_after))
    if given > entry.marks or (entry.steps and given != entry.marks):
        raise UnitloadError(
            f"the steps of part {entry.id} carry {given} marks, but the part has {entry.marks}",
            "Make them add up.",
            entry.place("marks"),
        )
