from decimal import Decimal

import jsonschema
import pytest
import yaml

from generator.exams import ExamEntry, load_exam
from notation.errors import UnitloadError

SECTIONS = """\
sections:
  - weight: 40
    questions:
      - {question: bar.yaml, weight: 1}
      - {group: [bar.yaml, bar.yaml], weight: 2}
  - {title: Choice, weight: 60, answer: 1, questions: [bar.yaml, bar.yaml]}
"""


def test_sections_groups_and_weights_reach_the_key(office):
    office.exam(SECTIONS)
    office.build(pdf=False)
    key = office.key()
    assert " ".join(p.label for p in key.parts) == "1a 1b 2.1a 2.1b 2.2a 2.2b 3a 3b 4a 4b"
    assert [question.weight for question in key.questions] == [1, 2, None, None]
    assert [(s.title, s.questions, s.weight, s.best) for s in key.sections] == [
        ("Section A", (1, 2), Decimal(40), None),
        ("Choice", (3, 4), Decimal(60), 1),
    ]


def test_a_question_that_is_set_twice_has_other_values(office):
    office.exam("questions: [bar.yaml, bar.yaml]")
    office.build(pdf=False)
    assert all(first != second for first, second in office.values().values())


def test_the_seed_picks_from_a_pool(office):
    bar = (office.folder / "bar.yaml").read_text(encoding="utf-8")
    for name in "vwxyz":
        office.write(f"{name}.yaml", bar.replace("id: bar", f"id: {name}"))
    picks = set()
    for seed in range(8):
        pool = "{pick: 2, from: [v.yaml, w.yaml, x.yaml, y.yaml, z.yaml]}"
        office.write("exam.yaml", f"title: T\nseed: {seed}\nquestions: [{pool}]")
        first, second = (item.question.id for item in load_exam(office.exam_file).items)
        assert first < second
        picks.add(first + second)
    assert len(picks) > 2


def test_a_part_named_by_a_digit_is_not_taken_for_another_question(office):
    office.edit("bar.yaml", "id: b,", "id: 2,")
    assert load_exam(office.exam_file).items[0].labels == ("1a", "1(2)")


@pytest.mark.parametrize(
    ("rest", "line", "words"),
    [
        ("", 1, "no `questions`"),
        ("questions: []", 3, "too few"),
        ("questions:\n  - bar.yaml\n  - propped-bean", 5, "propped-beam"),
        ("questions: [lost.yaml]", 3, "no file"),
        ("questions: [exam.yaml]", 1, "an exam, not a question"),
        ("questions: [bar.yaml]\nsections: [{questions: [bar.yaml]}]", 4, "both"),
        ("questions: [bar.yaml]\nrubrik: x", 4, "rubric"),
        ("questions: [bar.yaml]\nanswer: 2", 4, "cannot answer 2 of 1"),
        ("questions: [bar.yaml]\npaper: a3", 4, "letter"),
        ("questions: [bar.yaml]\nformat: 2\nnovelty: 1", 4, "Upgrade"),
        ("questions: [bar.yaml]\nrubric: $\\input x$", 4, "not an allowed"),
        ("questions:\n  - {question: bar.yaml, weight: 2}\n  - bar.yaml", 5, "no weight"),
        ("questions: [{question: bar.yaml, weight: -1}]", 3, "cannot be a weight"),
        ("questions: [{pick: 2, from: [bar.yaml]}]", 3, "picks 2 from 1"),
        ("questions: [{weight: 2}]", 3, "not clear"),
        (f"questions: [{'unread.yaml, ' * 501}]", 3, "500"),
        (f"questions: [{{group: [{'unread.yaml, ' * 500}]}}, unread.yaml]", 3, "limit is 500"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_faulty_exam_is_refused_with_its_line(office, rest, line, words):
    office.exam(rest)
    with pytest.raises(UnitloadError) as refusal:
        load_exam(office.exam_file)
    assert (refusal.value.place.file, refusal.value.place.line) == (str(office.exam_file), line)
    assert words in str(refusal.value)


def test_the_json_schema_accepts_what_the_loader_does(office):
    office.exam(SECTIONS)
    data, schema = yaml.safe_load(office.exam_file.read_bytes()), ExamEntry.model_json_schema()
    jsonschema.validate(data, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**data, "rubrik": "x"}, schema)
