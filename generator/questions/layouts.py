"""Putting each layout together, and checking every expression of the question against it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from generator.mechanics import quantities as kinds
from generator.questions.checker import MAIN, Checker, Type
from generator.questions.fields import Formula, located
from generator.questions.params import Param, check_free
from generator.questions.plan import Plan, refuse_unknown
from generator.questions.plan_check import check_plan
from generator.questions.question import Layout, Part, Stage
from generator.questions.schema import QuestionEntry
from generator.questions.structure_schema import LayoutEntry
from generator.questions.unit_system import unit_system
from generator.questions.wording import Wording
from notation.dimensions import LENGTH, NUMBER, Dimension
from notation.errors import UnitloadError
from notation.expressions import Call, Name
from notation.units import Unit


def layout_of(
    name: str,
    own: LayoutEntry,
    entry: QuestionEntry,
    params: Mapping[str, Param],
    parts: tuple[Part, ...],
    stem: Wording,
    stages: Mapping[str, Stage],
) -> Layout:
    plans = _plans(entry, own if name else None)
    for target in own.names.values():
        refuse_unknown(
            "node or member", target, {n: p for p in plans.values() for n in (*p.nodes, *p.members)}
        )
    aliases = {str(alias): str(target) for alias, target in own.names.items()}
    lets = {**entry.let, **own.let}
    types: dict[str, tuple[Type, frozenset[str]]] = {}
    checker = Checker(params, plans, aliases, types)
    for key, formula in lets.items():
        with located(key.place):
            check_free(key, {**params, **aliases})
        types[str(key)] = checker.examine(formula)
    for stage, plan in plans.items():
        check_plan(plan, replace(checker, stage=stage).expect_given)
        _check_redundants(plan, replace(checker, stage=stage))
    uses = {key: used for key, (_, used) in types.items()}
    checker = _check_parts(checker, parts, uses)
    for condition in entry.require:
        checker.expect(condition, "a condition")
    _check_text(replace(checker, parts={}), stem, given=True)
    for stage, shown in stages.items():
        _check_figure(replace(checker, stage=stage, parts={}), shown)
    dimensions = {key: param.unit.dimension for key, param in params.items()}
    dimensions |= {key: t if isinstance(t, Dimension) else NUMBER for key, (t, _) in types.items()}
    units = [param.unit for param in params.values()] + [part.unit for part in parts]
    return Layout(
        name=name,
        title=str(own.title or name),
        plans=plans,
        lets={str(key): formula for key, formula in lets.items()},
        aliases=aliases,
        dimensions=dimensions,
        uses=uses,
        powers=frozenset(used[1:] for used in checker.uses if used.startswith("^")),
        units=unit_system(units, _geometry_unit(checker)),
    )


def _plans(entry: QuestionEntry, layout: LayoutEntry | None) -> dict[str, Plan]:
    layers = [layer for layer in (entry.structure, layout) if layer is not None]
    if entry.structure is None and not (layout and layout.members):
        if entry.stages:
            raise UnitloadError(
                "stages need a structure", "Add `structure`.", entry.place("stages")
            )
        return {}
    plan = Plan(entry.structure.kind if entry.structure else "plane", entry.place())
    for layer in layers:
        plan = plan.overlaid(layer)
    return {MAIN: plan} | {str(name): plan.overlaid(stage) for name, stage in entry.stages.items()}


def _geometry_unit(checker: Checker) -> Unit | None:
    points = checker.plans[MAIN].nodes.values() if checker.plans else ()
    used = {name for point in points for formula in point for name in checker.examine(formula)[1]}
    units = (param.unit for name, param in checker.params.items() if name in used)
    return next((unit for unit in units if unit.dimension == LENGTH), None)


def _check_redundants(plan: Plan, checker: Checker) -> None:
    for formula in plan.redundants:
        checker.examine(formula)
        forces = (*kinds.REACTIONS, *kinds.SECTION_FORCES)
        if not (isinstance(formula.tree, Call) and formula.tree.function in forces):
            raise UnitloadError(
                f"{formula.text} cannot be a redundant",
                'Name a reaction or a section force, such as reaction_y(A) or "moment(AB, B)".',
                formula.place,
            )


def _check_parts(
    checker: Checker, parts: tuple[Part, ...], uses: dict[str, frozenset[str]]
) -> Checker:
    """Returns the checker that knows every part."""
    for part in parts:
        own = replace(checker, stage=part.stage)
        _check_text(own, part.ask, given=True)
        if part.answer:
            uses[f"part({part.id})"] = _check_answer(own, part, part.answer)
            checker = replace(checker, parts={**checker.parts, part.id: part.unit.dimension})
        if part.sketch:
            _check_sketch(checker.plans.get(part.stage), part)
        for choice in part.choices:
            own.expect(choice.when, "a condition")
            _check_text(own, choice.text, given=True)
        own = replace(checker, stage=part.stage)
        for mistake in part.mistakes:
            _check_answer(own, part, mistake.answer)
        for text in _marker_texts(part):
            _check_text(own, text, given=False)
    return checker


def _check_answer(checker: Checker, part: Part, answer: Formula) -> frozenset[str]:
    asked = f"the unit {part.unit.text}" if part.unit.text else "a part with no `unit`"
    return checker.expect(answer, part.unit.dimension, f"is needed for {asked}")


def _check_sketch(plan: Plan | None, part: Part) -> None:
    impossible = {"plane": ("torque",), "grid": ("axial",), "space": ("torque", "shear", "moment")}
    if plan is None or part.sketch in impossible[plan.kind]:
        raise UnitloadError(
            f"this question has no {part.sketch} diagram to draw",
            "Describe a structure that has one, or give a `model_answer` instead.",
            part.place,
        )


def _marker_texts(part: Part) -> Iterator[Wording]:
    yield from (step.text for step in (*part.steps_before, *part.steps, *part.steps_after))
    yield from (mistake.feedback for mistake in part.mistakes)
    if part.model_answer:
        yield part.model_answer


def _check_figure(checker: Checker, stage: Stage) -> None:
    for formula, dimension in stage.figure.formulas():
        checker.expect_given(formula, dimension, {})
    for node in stage.figure.hide_supports:
        refuse_unknown(
            "support", node, checker.plans[checker.stage].supports if checker.plans else {}
        )
    if stage.caption:
        _check_text(checker, stage.caption, given=True)


def _check_text(checker: Checker, text: Wording, *, given: bool) -> None:
    """`given` text is what the student reads."""
    for condition in text.conditions:
        checker.expect(condition, "a condition")
    for slot in text.slots:
        formula = slot.formula
        if isinstance(formula.tree, Name) and _is_words(checker, formula.tree.text):
            continue
        found, uses = checker.examine(formula)
        if found == "a condition":
            raise UnitloadError(
                f"{formula.text} is a condition", "Use it in {% if %}.", formula.place
            )
        if slot.unit:
            checker.expect(formula, slot.unit.dimension, f"is needed for {slot.unit.text}")
        for name in sorted(uses) if given else ():
            if name in checker.params and checker.params[name].hidden:
                raise UnitloadError(
                    f"the text would give away {name}, which is hidden",
                    "Write its symbol instead, or remove `hidden`.",
                    formula.place,
                )


def _is_words(checker: Checker, name: str) -> bool:
    param = checker.params.get(name)
    return not param.is_number if param else name in checker.aliases
