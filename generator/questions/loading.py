"""From a file to a checked question."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from generator.bank import is_exam, locate
from generator.questions.checker import MAIN
from generator.questions.fields import located
from generator.questions.figure_schema import FigureEntry
from generator.questions.layouts import layout_of
from generator.questions.params import Param, check_free, params_of
from generator.questions.parts import checked_maths, parts_of
from generator.questions.plan import refuse_unknown
from generator.questions.question import LAYOUT, Layout, Question, Stage
from generator.questions.schema import FORMAT, QuestionEntry
from generator.questions.structure_schema import LayoutEntry
from generator.questions.wording import wording
from generator.render.images import read_picture
from generator.validation import refuse_newer, validate
from generator.yamlfile import Map, read_yaml
from notation.errors import UnitloadError


def find_question(reference: str, folder: Path = Path()) -> Question:
    """`reference` is a bank id, or a path from `folder`."""
    return load_question(locate(reference, folder))


def load_question(path: Path) -> Question:
    return question_of(read_yaml(path), path)


def question_of(data: Map, path: Path) -> Question:
    refuse_newer(data, FORMAT)
    if is_exam(data):
        raise UnitloadError(
            "it is an exam, not a question", "Give one of its questions.", data.place
        )
    entry = validate(QuestionEntry, data)
    params, parts, text = _params(entry), parts_of(entry), wording(entry.text)
    stages = _stages(entry, path.parent)
    shapes = {str(name): own for name, own in entry.layouts.items()} or {"": LayoutEntry()}
    layouts: dict[str, Layout] = {}
    for name, own in shapes.items():
        try:
            layouts[name] = layout_of(name, own, entry, params, parts, text, stages)
        except UnitloadError as error:
            cause = f"in the layout '{name}', {error.cause}" if name else error.cause
            raise UnitloadError(cause, error.remedy, error.place or own.place()) from None
    _check_labelled(entry, stages, layouts)
    return Question(
        id=str(entry.id),
        title=str(entry.title),
        topics=tuple(map(str, entry.topics)),
        difficulty=entry.difficulty,
        minutes=entry.minutes,
        path=path,
        fingerprint=_fingerprint(data, stages, path.parent),
        params=params,
        symbols={str(name): checked_maths(latex) for name, latex in entry.symbols.items()},
        requires=tuple(entry.require),
        layouts=layouts,
        stages=stages,
        text=text,
        parts=parts,
    )


def _check_labelled(
    entry: QuestionEntry, stages: Mapping[str, Stage], layouts: Mapping[str, Layout]
) -> None:
    """A symbol or a label needs its name in one layout only."""
    names = {name: own for own in layouts.values() for name in own.dimensions}
    for name in entry.symbols:
        refuse_unknown("param or let", name, names)
    for stage, shown in stages.items():
        plans = (layout.plans[stage] for layout in layouts.values() if layout.plans)
        members = {name: plan for plan in plans for name in plan.members}
        for name in shown.figure.labels:
            refuse_unknown("member", name, members)


def _params(entry: QuestionEntry) -> dict[str, Param]:
    params = params_of(entry.params)
    if entry.layouts:
        with located(entry.place("layouts")):
            check_free(LAYOUT, params)
        names = tuple(map(str, entry.layouts))
        rows: dict[str, dict[str, str]] = {name: {} for name in names}
        params[LAYOUT] = Param(LAYOUT, listed=names, count=len(names), example=names[0], rows=rows)
    return params


def _stages(entry: QuestionEntry, folder: Path) -> dict[str, Stage]:
    if MAIN in entry.stages:
        raise UnitloadError(
            f"'{MAIN}' names the structure itself", "Rename this stage.", entry.place("stages")
        )
    shown = {MAIN: ("", entry.figure)}
    shown |= {str(name): (str(own.title or ""), own.figure) for name, own in entry.stages.items()}
    for _, figure in shown.values():
        if figure.image:
            with located(figure.image.place):
                read_picture(image_path(figure, folder))
    return {
        name: Stage(title, figure, wording(figure.caption) if figure.caption else None)
        for name, (title, figure) in shown.items()
    }


def image_path(figure: FigureEntry, folder: Path) -> Path:
    """A question from a colleague must not be able to pull a private file into a paper."""
    name = (figure.image or "").replace("\\", "/")
    path = (folder / name).resolve()
    if not path.is_relative_to(folder.resolve()):
        raise UnitloadError(
            f"the image '{name}' is outside the question's folder", "Copy it into that folder."
        )
    return path


def _fingerprint(data: Map, stages: Mapping[str, Stage], folder: Path) -> str:
    digest = hashlib.sha256(json.dumps(data).encode())
    for stage in stages.values():
        if stage.figure.image:
            digest.update(image_path(stage.figure, folder).read_bytes())
    return digest.hexdigest()[:16]
