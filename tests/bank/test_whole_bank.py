import json
import math
from decimal import Decimal

import jsonschema
import pytest
import yaml

import unitload
from generator.bank import EXAMPLE_EXAMS, question_files
from generator.exams import load_exam
from generator.exams.variants import draw_variants
from generator.questions import draw, find_question, load_question
from generator.questions.survey import survey
from grader.key import Student
from tests.made_up import CASES

BANK = {path.stem: path for path in question_files()}
CLASSIC = json.loads((CASES / "classic/expected.json").read_text(encoding="utf-8"))
FORMULAS = {"triangular-bar-torsion-warping", "thin-open-section-torsion"}
bank = pytest.mark.parametrize("name", BANK)


@pytest.mark.parametrize("name", CLASSIC)
def test_the_cases_values_give_the_cases_answers(name):
    params = load_question(CASES / f"classic/{name}.yaml").params
    question = find_question(name)
    variant = draw(question, fixed={n: p.written(p.listed[0]) for n, p in params.items()})
    got = [answer.value for answer in variant.answers if isinstance(answer.value, Decimal)]
    for part, value in CLASSIC[name].items():
        assert any(math.isclose(own, value, rel_tol=1e-6, abs_tol=1e-12) for own in got), part
    assert bool(variant.case.layout.plans) == (name not in FORMULAS)


@bank
def test_it_varies_enough_and_is_fair(name):
    question = load_question(BANK[name])
    assert (question.id, bool(question.topics), bool(question.minutes)) == (name, True, True)
    found = survey(question, 60, lambda _: None)
    assert (found.errors, found.warnings) == ((), {})
    assert found.variants >= 1000
    # Counts, choices and fixed ratios are shared by their nature.
    surveyed = zip(question.parts, found.parts, strict=True)
    varying = [
        (part, own) for part, own in surveyed if part.unit.factors and own.least != own.greatest
    ]
    if name != "framework-classification":
        _, main = max(varying, key=lambda pair: (pair[0].marks, -pair[1].shared))
        assert main.shared <= 0.05


def test_at_least_six_questions_vary_their_shape():
    assert sum(len(load_question(path).layouts) > 1 for path in BANK.values()) >= 7


@pytest.mark.parametrize(
    ("kind", "paths"),
    [
        (
            "question",
            [*BANK.values(), *CASES.glob("classic/*.yaml"), *CASES.glob("generated/*.yaml")],
        ),
        ("exam", list(EXAMPLE_EXAMS.glob("*.yaml"))),
    ],
    ids=["question", "exam"],
)
def test_the_json_schema_accepts_real_files_and_refuses_a_misspelt_key(kind, paths):
    validator = jsonschema.Draft202012Validator(unitload.schema(kind))
    validator.check_schema(validator.schema)
    assert len(paths) >= 3
    for path in paths:
        data = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))
        assert [error.message for error in validator.iter_errors(data)] == [], path
        assert not validator.is_valid({**data, "titel": "x"})


@pytest.mark.parametrize("exam", sorted(EXAMPLE_EXAMS.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_example_exams_build_and_their_model_answers_earn_full_marks(exam, tmp_path):
    assert unitload.build(exam, tmp_path, variants=2).warnings == ()
    marking = unitload.grade(tmp_path, tmp_path / "model-answers.csv", tmp_path / "results")
    assert [(s.status, s.percent) for s in marking.students] == [("final", 100)] * 2


def test_the_first_year_paper_asks_about_one_panel_with_and_without_its_diagonal():
    exam = load_exam(EXAMPLE_EXAMS / "first-year.yaml")
    assert [len(question.items) for question in exam.questions] == [2, 2, 2, 3]
    assert [question.weight for question in exam.questions] == [1, 2, 1, 2]
    panels = set()
    for student in "abcd":
        braced, cut = draw_variants(exam, Student(student, ()), ())[2:4]
        assert cut.printed == braced.printed
        panels.add(str(cut.printed))
    assert len(panels) == 4
