"""The question that the tutorial builds does what the tutorial says."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from generator.questions import draw, find_question, load_question
from unitload.cli import cli

PAGE = (Path(__file__).parents[2] / "docs" / "writing-questions.md").read_text(encoding="utf-8")


@pytest.fixture
def saved(tmp_path):
    (example,) = re.findall(r"^```yaml\n(.*?)^```", PAGE, re.S | re.M)
    path = tmp_path / "overhang.yaml"
    path.write_text(example, encoding="utf-8")
    return path


def test_the_example_follows_its_closed_form(saved):
    question = load_question(saved)
    for student in map(str, range(20)):
        variant = draw(question, "tutorial", student)
        L, a, P, EI = (float(variant.case.values[name]) for name in ("L", "a", "P", "EI"))
        reaction, sketch, deflection = (answer.value for answer in variant.answers)
        assert float(reaction) == pytest.approx(P * (L + a) / L)
        assert sketch is None
        assert float(deflection) == pytest.approx(1000 * P * a**2 * (L + a) / (3 * EI))


def test_the_page_quotes_the_answers_for_the_example_values(saved):
    reaction, _, deflection = draw(load_question(saved)).answers
    assert f"= {float(reaction.value):g} kN" in PAGE
    assert f"= {float(deflection.value):g} mm" in PAGE


def test_the_commands_on_the_page_run(saved, monkeypatch):
    monkeypatch.chdir(saved.parent)
    for command in re.findall(r"^unitload (.*)", PAGE, re.M):
        result = CliRunner().invoke(cli, command.split())
        assert result.exit_code == 0, result.output
    assert "0 error(s), 0 warning(s)" in result.output
    assert Path("preview.pdf").read_bytes().startswith(b"%PDF")


def test_the_further_examples_are_in_the_bank():
    names = re.findall(r"\| `([a-z-]+)` \|$", PAGE, re.M)
    assert names
    assert [find_question(name).id for name in names] == names
