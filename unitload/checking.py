"""Trying many draws of questions, to find errors and unfair variants before an exam does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from generator.bank import BANK_FOLDER, is_exam, locate, question_files
from generator.exams import load_exam
from generator.figures import question_figures
from generator.questions import Question, Variant
from generator.questions.loading import question_of
from generator.questions.survey import Survey, survey
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms
from generator.yamlfile import read_yaml
from notation.errors import UnitloadError

DEFAULT_DRAWS = 100


@dataclass(frozen=True)
class Checked:
    """`name` is the question's id, or the path of a file that could not be read."""

    name: str
    survey: Survey


def check(
    *targets: str | Path,
    draws: int = DEFAULT_DRAWS,
    progress: Callable[[int, int], None] | None = None,
) -> list[Checked]:
    """Each target is a bank id, a question file, an exam file or a folder; by default, the bank.

    Faults are returned, not raised. `progress` is told how many are done, and of how many.
    """
    found = [entry for target in targets or (BANK_FOLDER,) for entry in _questions(str(target))]
    results: list[Checked] = []
    for entry in found:
        if progress:
            progress(len(results), len(found))
        if isinstance(entry, Question):
            entry = Checked(entry.id, survey(entry, draws, _present))
        results.append(entry)
    return results


def _questions(target: str) -> Iterator[Question | Checked]:
    if Path(target).is_dir():
        paths = question_files(Path(target))
        if not paths:
            yield _failed(target, UnitloadError(f"{target} holds no YAML files", "Check the path."))
        seen = set()
        for entry in (entry for path in paths for entry in _questions(str(path))):
            same = entry.path.resolve() if isinstance(entry, Question) else entry.survey.errors
            if same not in seen:
                seen.add(same)
                yield entry
        return
    try:
        data = read_yaml(path := locate(target))
        yield from _of_exam(path) if is_exam(data) else [question_of(data, path)]
    except UnitloadError as error:
        yield _failed(target, error)


def _failed(name: str, error: UnitloadError) -> Checked:
    return Checked(name, Survey(0, 0, False, (), {}, (str(error),)))


def _of_exam(path: Path) -> list[Question]:
    return list(dict.fromkeys(item.question for item in load_exam(path).items))


def _present(variant: Variant) -> None:
    question_figures(variant)
    with showing_closed_forms():
        explain(variant)
