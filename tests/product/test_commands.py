import csv
import json
import subprocess
import sys
from collections import Counter

import pypdfium2
import pytest
from click.testing import CliRunner
from pytest import approx

import unitload
from tests.made_up import CASES
from unitload.cli import COMMANDS, cli


def run(*arguments, status=0):
    result = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def text_of(path):
    return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help_with_an_example(name):
    assert f"  unitload {name}" in run(name, "--help").stdout
    assert name in run("--help").stdout


def test_version():
    assert unitload.__version__ in run("--version").stdout


def test_every_public_name_can_be_imported():
    assert [getattr(unitload, name).__name__ for name in unitload.__all__] == unitload.__all__


@pytest.mark.parametrize("arguments", [["--help"], ["list"], ["list", "--json"]])
def test_help_and_list_import_no_solver(arguments):
    command = [sys.executable, "-X", "importtime", "-m", "unitload", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"numpy", "sympy"}


def test_list_filters():
    def ids(*filters):
        return {entry["id"] for entry in json.loads(run("list", "--json", *filters).stdout)}

    assert "heated-truss" in ids("--topic", "Trusses") - ids("--topic", "beams")
    assert "heated-truss" in ids("--method", "displacement", "--topic", "thermal")
    assert ids("--difficulty", "easy") < ids("--difficulty", "easy", "--difficulty", "hard") < ids()
    assert "'trusses'" in run("list", "--topic", "truses", status=1).stderr


def test_show_sets_values_in_any_unit_and_prints_only_json():
    result = run("show", "stepped-cantilever", "--json", "--set", "L=9000 mm", "--set", "P=12")
    shown = json.loads(result.stdout)
    assert shown["params"]["L"] == {"value": 9, "unit": "m"}
    assert shown["parts"][0]["value"] == approx(5 * 12 * 9**2 / (18 * 6000))
    assert all(sum(step["marks"] for step in p["steps"]) == p["marks"] for p in shown["parts"])
    assert "require" in result.stderr


def test_show_in_the_terminal_and_as_a_pdf(tmp_path):
    assert "Answer: 22.5 kN" in run("show", "propped-beam").stdout
    run("show", "propped-beam", "--pdf", tmp_path / "one.pdf")
    assert "22.5" in text_of(tmp_path / "one.pdf")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "proped-beam"], "propped-beam"),
        (["show", "missing.yaml"], "no file"),
        (["show", "propped-beam", "--set", "Q=1"], "no param 'Q'"),
        (["show", "propped-beam", "--set", "L=3 kN"], "a force"),
        (["check", CASES / "refused/free-to-slide.yaml"], "mechanism"),
        (["check", CASES / "refused/misspelt-key.yaml"], "line 12"),
    ],
)
def test_refusals_go_to_standard_error(arguments, words):
    assert words in run(*arguments, status=1).stderr


def test_init_gives_a_sound_exam_with_a_fresh_seed_and_overwrites_nothing(tmp_path):
    exams = []
    for name in ("one", "två och tre"):
        run("init", tmp_path / name)
        exams.append((tmp_path / name / "exam.yaml").read_text(encoding="utf-8"))
    assert exams[0] != exams[1]
    assert (
        "2 checked: 0 error(s), 0 warning(s)"
        in run("check", tmp_path / "one", "--draws", 20).stdout
    )
    assert "already holds" in run("init", tmp_path / "one", status=1).stderr
    assert (tmp_path / "one/exam.yaml").read_text(encoding="utf-8") == exams[0]


def test_the_catalogue_has_every_question_that_matches(tmp_path):
    run("catalogue", "--topic", "thermal", "--out", tmp_path / "bank.pdf")
    text = text_of(tmp_path / "bank.pdf")
    assert all(entry.id in text for entry in unitload.list_questions(topics=["thermal"]))
    assert "propped-beam" not in text


def test_the_demo_shows_every_verdict_and_can_be_run_again(tmp_path):
    assert "Student Six" in run("demo", tmp_path).stdout
    for folder in ("papers", "schemes"):
        assert len(list((tmp_path / "issued" / folder).glob("*.pdf"))) == 6
    with (tmp_path / "results/details.csv").open(encoding="utf-8-sig", newline="") as file:
        verdicts = Counter(row["verdict"] for row in csv.DictReader(file))
    assert [verdicts[v] for v in ("follow-through", "wrong", "blank", "review")] == [4, 5, 3, 1]
    assert [student.percent for student in unitload.demo(tmp_path).students][:2] == [100, 100]


def test_the_demo_keeps_out_of_a_real_exam(tmp_path):
    run("init", tmp_path)
    assert "already holds" in run("demo", tmp_path, status=1).stderr


def test_only_a_students_own_model_answer_stands_for_a_sketch(tmp_path):
    exam = tmp_path / "exam.yaml"
    exam.write_text("{title: T, seed: s, questions: [propped-beam]}", encoding="utf-8")
    unitload.build(exam, tmp_path, variants=2, pdf=False)
    sheet = tmp_path / "model-answers.csv"
    header, first, second = sheet.read_text(encoding="utf-8").splitlines()
    borrowed = second.rpartition(",")[0] + "," + first.rpartition(",")[2]
    sheet.write_text("\n".join([header, first, borrowed]), encoding="utf-8")
    students = unitload.grade(tmp_path, sheet, tmp_path / "results", reports=False).students
    assert [student.status for student in students] == ["final", "provisional"]
    assert students[0].percent == 100
