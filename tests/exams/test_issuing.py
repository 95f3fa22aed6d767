import csv
from dataclasses import replace
from decimal import Decimal

import pytest

from generator.exams import rekey
from generator.exams.names import Stems
from grader.marking import mark_question
from notation.errors import UnitloadError
from unitload.building import build


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def stress(student):
    params = student.variants[0].params
    return float(params["P"].removesuffix(" N")) / float(params["A"].removesuffix(" mm^2"))


def test_a_build_writes_what_is_promised(office):
    office.build()
    documents = [f"{kind}/{id_}" for kind in ("papers", "schemes") for id_ in ("s1", "s2")]
    assert set(office.files()) == {
        *("key.json", "answers.csv", "model-answers.csv", "print.pdf"),
        *(f"{name}.pdf" for name in documents),
        *(f"tex/{name}.tex" for name in documents),
    }
    assert rows(office.out / "answers.csv")[:2] == [["id", "name", "1a", "1b"], ["s1", "", "", ""]]
    key = office.key()
    for student, row in zip(key.students, rows(office.out / "model-answers.csv")[1:], strict=True):
        assert float(student.expected[0].value) == pytest.approx(stress(student), rel=1e-11)
        assert [m.marks for m in mark_question(key.parts, student.expected, row[2:])] == [3, 1]


def test_values_do_not_depend_on_the_rest_of_the_roster_or_on_the_jobs(office):
    office.build(pdf=False)
    alone = office.values()
    office.out = office.folder / "other"
    office.roster(*(f"s{n}" for n in range(90, 0, -1)))
    reports = []
    office.build(pdf=False, jobs=2, progress=lambda *counts: reports.append(counts))
    assert reports == sorted(reports) and (reports[0], reports[-1]) == ((0, 90), (90, 90))
    assert alone["s1"] != alone["s2"]
    assert {id_: office.values()[id_] for id_ in alone} == alone
    assert list(office.values())[:2] == ["s90", "s89"]


def test_building_again_keeps_what_was_issued_and_adds_late_students(office):
    office.build()
    before, values = office.files(), office.values()
    office.exam("questions: [bar.yaml]\nduration: 1 hour")
    office.edit("bar.yaml", "params:", "# A comment is no change.\nparams:")
    office.roster("late", ("s2", "Student Two"))
    result = office.build()
    assert (result.drawn, result.kept) == (("late",), ("s1", "s2"))
    changed = {name for name, content in before.items() if office.files()[name] != content}
    assert changed == {"key.json", "answers.csv", "model-answers.csv"}
    assert values.items() <= office.values().items()
    assert office.key().students[1].name == "Student Two"
    assert office.pages("print-2.pdf") == office.pages("papers/late.pdf")


def test_missing_files_are_made_from_the_issued_values(office):
    office.build(pdf=False)
    values = office.values()
    assert office.build().completed == ("s1", "s2")
    paper = office.pages("papers/s1.pdf")
    (office.out / "papers/s1.pdf").write_bytes(office.files()["papers/s1.pdf"][:5000])
    assert office.build().completed == ("s1",)
    assert (office.pages("papers/s1.pdf"), office.values()) == (paper, values)


def test_a_resit_gets_new_values_and_the_old_variant_is_kept(office):
    office.build()
    before, values = office.files(), office.values()
    result = office.build(redraw=["s1"])
    assert result.papers["s1"] == office.out / "papers/s1-resit-1.pdf"
    assert office.values()["s1"] != values["s1"] and office.values()["s2"] == values["s2"]
    assert [[dict(v.params) for v in s.variants] for s in office.key().superseded] == [values["s1"]]
    assert office.files()["papers/s1.pdf"] == before["papers/s1.pdf"]
    assert office.values()["s1"][0]["P"] in office.text("papers/s1-resit-1.pdf")
    assert office.build().kept == ("s1", "s2")
    with pytest.raises(UnitloadError, match="no paper has been issued"):
        office.build(redraw=["s3"])


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("bar.yaml", "P/A", "2*P/A", "question 1 (bar) has changed"),
        ("exam.yaml", "4711", "4712", "the seed has changed"),
        ("exam.yaml", "[bar.yaml]", "[bar.yaml, bar.yaml]", "list of questions has changed"),
        ("exam.yaml", "[bar.yaml]", "[{question: bar.yaml, weight: 2}]", "weights have changed"),
    ],
)
def test_a_changed_exam_stops_the_build(office, file, old, new, words):
    office.build(pdf=False)
    before = office.files()
    office.edit(file, old, new)
    with pytest.raises(UnitloadError, match="--start-again") as refusal:
        office.build(pdf=False)
    assert words in refusal.value.cause
    assert office.files() == before
    assert office.build(pdf=False, start_again=True).drawn == ("s1", "s2")
    assert {f"earlier/1/{n}": data for n, data in before.items()}.items() <= office.files().items()


def test_papers_whose_key_is_lost_are_not_overwritten(office):
    office.build()
    (office.out / "key.json").unlink()
    with pytest.raises(UnitloadError, match=r"but no key\.json"):
        office.build()


def test_an_answer_sheet_that_was_typed_in_is_not_overwritten(office):
    office.build(pdf=False)
    office.edit("issued/answers.csv", "s1,,,", "s1,,12.5,")
    office.roster("s1", "s2", "s3")
    assert "answers.csv has been edited" in office.build(pdf=False).warnings[0]
    assert rows(office.out / "answers.csv")[1] == ["s1", "", "12.5", ""]


def test_an_id_that_has_lost_its_zeros_is_not_a_late_student(office):
    office.roster("00417")
    office.build(pdf=False)
    office.roster("417")
    with pytest.raises(UnitloadError, match="issued to 00417"):
        office.build(pdf=False)


def test_numbered_versions_can_be_added_to(office):
    build(office.exam_file, office.out, variants=1, pdf=False)
    result = build(office.exam_file, office.out, variants=2, pdf=False)
    assert (result.kept, result.drawn) == (("V001",), ("V002",))
    with pytest.raises(UnitloadError, match="20,000"):
        build(office.exam_file, office.out, variants=10**9)


def test_file_names_are_safe_and_distinct():
    ids = ["../x", "..", "CON", "nul.txt", "ab", "AB", "a/b", "a\\b", "李明", "-rf", "x.", "é" * 99]
    stems = Stems()
    names = [stems.claim(id_) for id_ in [*ids, "ab-resit-1"]] + [stems.claim("ab", 1)]
    assert len({name.lower() for name in names}) == len(names)
    for name in names:
        assert name.isascii() and len(name) < 100 and not set(name) & set('/\\:*?"<>| ')
        assert name[0] not in ".-" and name.split(".")[0].upper() not in ("CON", "NUL")
    assert Stems().claim("00410001") == "00410001"


def test_rekey_corrects_the_key_for_the_printed_values(office):
    office.build(pdf=False)
    office.build(pdf=False, redraw=["s2"])
    old = office.key().with_parts(lambda part: replace(part, voided=part.id == "b"))
    office.edit("bar.yaml", "answer: P/A", "answer: 3*P/A")
    office.edit("bar.yaml", "from: 1001, to: 9999", "from: 1, to: 2")
    new = rekey(office.exam_file, old)
    for student in (*new.students, *new.superseded):
        assert stress(student) > 10
        assert float(student.expected[0].value) == pytest.approx(3 * stress(student))
    assert [part.voided for part in new.parts] == [False, True]
    assert [part.marks for part in new.parts] == [Decimal(3), Decimal(1)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("id: b,", "id: c,", "papers had bar"),
        ("params:", "params:\n  k: {choose: [1, 2]}", "k varies"),
    ],
)
def test_rekey_refuses_what_was_not_printed(office, old, new, words):
    office.build(pdf=False)
    office.edit("bar.yaml", old, new)
    with pytest.raises(UnitloadError, match=words):
        rekey(office.exam_file, office.key())
