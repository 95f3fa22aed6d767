"""Drawing a variant: values that meet `require` and are fair, with a cross-checked key."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice

from generator.questions.case import Case
from generator.questions.fairness import Assessment, Fault, assess
from generator.questions.fields import Formula
from generator.questions.follow_through import follow_through
from generator.questions.params import Value
from generator.questions.printing import filled
from generator.questions.question import LAYOUT, Part, Question
from generator.questions.senses import positive_sense
from generator.questions.variant import Answer, Variant
from generator.questions.wording import plain_text
from grader.key.model import Expected, option_letter
from notation.errors import Place, UnitloadError, suggest
from notation.numbers import to_decimal

MAX_ATTEMPTS = 2000
MAX_MEMBERS_SOLVED = 4000  # over all attempts, so that a hopeless `require` is refused quickly
MAX_REDRAWS = 40
_PILOT_DRAWS = 8
_HABITUAL = 6  # of the pilot draws: such a fault comes with the question, not with the draw


def draw(
    question: Question,
    seed: str | None = None,
    student: str = "",
    fixed: Mapping[str, str] | None = None,
) -> Variant:
    """The same arguments always give the same variant.

    `fixed` sets params, as `--set` does. With no seed, params take their `example` values.
    """
    chosen = _read_fixed(question, fixed or {})
    examples = {p.name: p.example for p in question.params.values() if p.example is not None}
    held = chosen if seed is not None else {**examples, **chosen}
    draws = Draws(question, seed or "", student, held)
    case, assessment, warnings = _fairest(draws)
    if case is None or assessment is None:
        if not chosen:
            raise draws.refusal()
        case = draws.case(0)
        with naming_values(case):
            warnings = [f"these values break `require`: {f.text}" for f in _broken(case)]
            assessment = assess(case)
    with naming_values(case):
        return _variant_of(case, assessment, (*warnings, *_mismatches(case)))


def _variant_of(case: Case, assessment: Assessment, warnings: tuple[str, ...] = ()) -> Variant:
    formulas = follow_through(case)
    answers = tuple(_answer(case, part, assessment, formulas) for part in case.question.parts)
    variant = Variant(case, answers, filled(case, case.question.text), warnings)
    case.cross_check()
    return variant


def accidental(case: Case, assessment: Assessment) -> frozenset[Fault]:
    """The faults that another draw could be free of."""
    if not assessment.faults:
        return assessment.faults
    return assessment.faults - _habitual(case.question, case.layout.name)


@contextmanager
def naming_values(case: Case) -> Iterator[None]:
    """Add to any refusal the question and the values that led to it."""
    question = case.question
    try:
        yield
    except RecursionError:
        cause = "its `let` names and parts depend on one another too deeply"
        raise UnitloadError(cause, "Shorten the chain.", Place(str(question.path))) from None
    except UnitloadError as error:
        values = ", ".join(f"{n} = {p.written(case.values[n])}" for n, p in question.params.items())
        remedy = f"{error.remedy}\n  This is {question.id} with {values or 'no params'}.".lstrip()
        raise type(error)(error.cause, remedy, error.place or Place(str(question.path))) from None


class Draws:
    """The attempts for one student. Iterating gives those that meet `require`."""

    def __init__(
        self, question: Question, seed: str, student: str, held: Mapping[str, Value]
    ) -> None:
        self.question, self.seed, self.student, self.held = question, seed, student, held
        self.broken = Counter[Formula]()

    def case(self, attempt: int) -> Case:
        values: dict[str, Value] = {}
        for name, param in self.question.params.items():
            if name in self.held:
                values[name] = self.held[name]
            elif param.owner:
                values[name] = self.question.params[param.owner].rows[str(values[param.owner])][
                    name
                ]
            else:
                values[name] = param.drawn(self.seed, self.student, self.question.id, attempt)
        return Case(self.question, values)

    def __iter__(self) -> Iterator[Case]:
        free = any(p.count > 1 and n not in self.held for n, p in self.question.params.items())
        solved = 0
        for attempt in range(MAX_ATTEMPTS if free else 1):
            case = self.case(attempt)
            with naming_values(case):
                failed = next(_broken(case), None)
            if failed is None:
                yield case
                continue
            self.broken[failed] += 1
            solved += sum(len(analysis.structure.members) for analysis in case.solved.values())
            if solved > MAX_MEMBERS_SOLVED:
                return

    def refusal(self) -> UnitloadError:
        ((condition, count),) = self.broken.most_common(1)
        tried = self.broken.total()
        if tried == 1:
            cause = f"the question's values break the condition {condition.text}"
        else:
            cause = f"none of {tried} draws met `require`; {count} broke {condition.text}"
        return UnitloadError(cause, "Change the params, or loosen the condition.", condition.place)


def _broken(case: Case) -> Iterator[Formula]:
    return (condition for condition in case.question.requires if not case.value(condition))


def _fairest(draws: Draws) -> tuple[Case | None, Assessment | None, list[str]]:
    tried = []
    for case in islice(draws, MAX_REDRAWS):
        with naming_values(case):
            assessment = assess(case)
        faults = accidental(case, assessment)
        tried.append((len(faults), case, assessment, faults))
        if not faults:
            break
    if not tried:
        return None, None, []
    _, case, assessment, faults = min(tried, key=lambda entry: entry[0])
    lasting = {fault for fault in assessment.faults if fault.kind == "rounding"}
    return case, assessment, sorted(map(str, faults | lasting))


@lru_cache(maxsize=2048)
def _habitual(question: Question, layout: str) -> frozenset[Fault]:
    """Such as an answer that is always zero, or a load that never affects a part."""
    counts, tried = Counter[Fault](), 0
    try:
        for case in islice(
            Draws(question, "pilot", "", {LAYOUT: layout} if layout else {}), _PILOT_DRAWS
        ):
            counts.update(assess(case).faults)
            tried += 1
    except UnitloadError:  # it is reported if a student's own draw meets it
        pass
    return frozenset(f for f, count in counts.items() if count * _PILOT_DRAWS >= _HABITUAL * tried)


def _answer(
    case: Case, part: Part, assessment: Assessment, formulas: Mapping[str, tuple[str, ...]]
) -> Answer:
    choices = tuple(filled(case, choice.text, part.stage) for choice in part.choices)
    if part.answer:
        value = to_decimal(case.part(part.id) / part.unit.scale)
        expected = Expected(
            value, assessment.scales[part.id], assessment.mistakes[part.id], formulas[part.id]
        )
    elif part.choices:
        expected = Expected(_right_choice(case, part), options=tuple(map(plain_text, choices)))
    else:
        expected = Expected(None)
    return Answer(
        part, filled(case, part.ask, part.stage), choices, expected, positive_sense(case, part)
    )


def _right_choice(case: Case, part: Part) -> str:
    right = [n for n, choice in enumerate(part.choices) if case.value(choice.when, part.stage)]
    if len(right) != 1:
        raise UnitloadError(
            f"{len(right)} of the choices in part {part.id} are right",
            "Make exactly one `when` hold for every draw.",
            part.place,
        )
    return option_letter(right[0])


def _read_fixed(question: Question, fixed: Mapping[str, str]) -> dict[str, Value]:
    chosen: dict[str, Value] = {}
    for name, text in fixed.items():
        place = Place(str(question.path), detail=f"setting {name}={text}")
        if name not in question.params:
            raise UnitloadError(
                f"there is no param '{name}'", suggest(name, question.params), place
            )
        param = question.params[name]
        try:
            chosen[name] = param.read(text)
        except UnitloadError as error:
            raise error.at(place) from None
        if (
            any(name in own.powers for own in question.layouts.values())
            and chosen[name] not in param.listed
        ):
            raise UnitloadError(
                f"{name} is a power that decides a dimension", "Change it in the file.", place
            )
    for name, param in question.params.items():
        # Setting E to that of steel makes the material steel.
        touched = {
            key: chosen[key]
            for key, own in question.params.items()
            if own.owner == name and key in chosen
        }
        fitting = [option for option, row in param.rows.items() if touched.items() <= row.items()]
        if touched and fitting and name not in chosen:
            chosen[name] = param.example if param.example in fitting else fitting[0]
    return chosen


def _mismatches(case: Case) -> Iterator[str]:
    for name, param in case.question.params.items():
        if param.owner:
            option = str(case.values[param.owner])
            if case.question.params[param.owner].rows[option][name] != case.values[name]:
                yield f"{name} has been set to a value that is not that of {option}"
