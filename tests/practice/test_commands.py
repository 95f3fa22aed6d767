import re
import signal
import socket
import subprocess
import sys

import pypdfium2
import pytest
from click.testing import CliRunner

from unitload.cli import cli


@pytest.fixture
def drill(bank):
    def run(*lines, options=("--question", "hanger", "--count", "1")):
        typed = "".join(f"{line}\n" for line in lines)
        result = CliRunner().invoke(cli, ["drill", "--bank", str(bank), *options], input=typed)
        assert result.exit_code == 0, result.output
        return " ".join(result.output.split())

    return run


def test_a_drill_gives_the_same_feedback_and_history_as_the_browser(drill, student):
    text = drill("7..3", "73", "", "292", "", "b", "answer", "yes", "")
    assert "cost no attempt" in text and "Not right: load not shared" in text
    assert "Right method" in text and "The beam above is rigid" in text
    assert "You earned 6 of 8 marks on 1 problem" in text
    assert "Needs work 30%" in student.open("/")


def test_hints_stop_short_of_the_answer(drill):
    text = drill("hint", "?", "no")
    assert "The hangers are alike" in text and "gives away the answer to this part" in text
    assert "36.5" not in text
    assert "The answer to (a) is 36.5 kN" in drill("hint", "hint", "yes")


def test_open_parts_can_be_tried_again(drill):
    assert "You earned 2 of 8" in drill("1", "", "", "", "", "retry", "36.5", "quit")


def test_a_seed_gives_the_problem_of_that_link(drill, student, cantilever_answers):
    moment, deflection = cantilever_answers(student.open("/problems/tip-load?seed=7"))
    options = ("--topic", "beams", "--difficulty", "easy", "--seed", "7")
    for _ in range(2):
        assert drill(f"{moment:.4g}", f"{deflection:.4g}", options=options).count("Correct") == 2


def test_the_real_figure_can_be_opened(drill, history_file):
    assert "The figure is in" in drill("figure", options=("--topic", "beams"))
    assert "<svg" in history_file.with_name("unitload-figure.html").read_text("utf-8")


def test_piped_input_may_come_from_windows_and_end_early(unitload, bank):
    done = unitload("drill", "--bank", bank, "--topic", "stress", typed="\ufeff36.5\r\n−146\r\n")
    assert (done.returncode, done.stderr) == (0, "")
    assert "Correct" in done.stdout and "You earned 2 of 8" in done.stdout


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process.")
def test_ctrl_c_ends_a_drill_cleanly(bank):
    command = [sys.executable, "-m", "unitload", "drill", "--bank", bank, "--topic", "stress"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)

    def heed_ctrl_c():  # a test run in the background would pass on its deafness to it
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(command, encoding="utf-8", preexec_fn=heed_ctrl_c, **pipes) as process:
        print("36.5", file=process.stdin, flush=True)
        next(line for line in process.stdout if "Find its stress" in line)
        process.send_signal(signal.SIGINT)
        assert "You earned 2 of 8" in process.stdout.read()
        assert (process.wait(), process.stderr.read()) == (0, "")


def test_a_worksheet_has_its_answers_at_the_back(bank, tmp_path, cantilever_answers, drill):
    out = tmp_path / "set.pdf"
    options = ["--topic", "beams", "--count", "2", "--seed", "7"]
    result = CliRunner().invoke(cli, ["worksheet", "--bank", bank, "--out", out, *options])
    assert result.exit_code == 0, result.output
    with pypdfium2.PdfDocument(out) as document:
        first, *rest = (page.get_textpage().get_text_range() for page in document)
    _, deflection = cantilever_answers(drill(options=options))
    assert cantilever_answers(first)[1] == deflection
    answer = re.escape(f"{deflection:.4g}")
    assert re.search(answer, "".join(rest)) and not re.search(answer, first)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["worksheet", "--count", "101"], "Ask for 1 to 100"),
        (["worksheet", "--out", "notes.yaml"], "End its name with .pdf"),
        (["drill", "--bank", "no-such-folder"], "there is no such folder"),
        (["drill", "--seed", ""], "that seed cannot be used"),
    ],
)
def test_refusals(arguments, message):
    result = CliRunner().invoke(cli, arguments)
    assert result.exit_code == 1 and message in result.stderr


def test_a_port_that_is_taken_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(cli, ["serve", "--port", str(taken.getsockname()[1])])
    assert result.exit_code == 1 and "Give another --port" in result.stderr
