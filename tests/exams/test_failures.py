"""Kills, a full disk, a TeX crash and a second run, each with real processes."""

import os
import signal
import subprocess
import sys
import time

import pytest
from filelock import FileLock

from generator.exams import folder as layout
from notation.errors import UnitloadError

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and resource limits")

# Builds a copy of the folder for each n, and kills the build just before its nth move of a file.
KILL_AT_EVERY_MOVE = """
import itertools, os, shutil, signal, sys
from unitload.building import build

exam, roster, out = sys.argv[1:]
for n in itertools.count():
    shutil.copytree(out, f"{out}-{n}")
    if not os.fork():
        moves = itertools.count()
        def die(event, _):
            if event == "os.rename" and next(moves) == n:
                os.kill(os.getpid(), signal.SIGKILL)
        sys.addaudithook(die)
        build(exam, f"{out}-{n}", roster=roster, pdf=False)
        os._exit(0)
    if not os.WIFSIGNALED(os.wait()[1]):
        break
"""


def start(office, *options, **popen):
    command = [sys.executable, "-m", "unitload", "build", office.exam_file, "--out", office.out]
    return subprocess.Popen(
        [*command, "--roster", office.roster_file, *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        **popen,
    )


def refusal(process):
    _, message = process.communicate(timeout=120)
    assert process.returncode and "Traceback" not in message
    return message


def fake_tex(office, monkeypatch, script):
    office.write("fake-tex", f"#!/bin/sh\n{script}\n")
    (office.folder / "fake-tex").chmod(0o755)
    monkeypatch.setenv("UNITLOAD_PDFLATEX", str(office.folder / "fake-tex"))


@pytest.fixture
def late(office):
    """An issued exam, with a student still to add."""
    office.build()
    office.roster("s1", "s2", "late")
    return office


@posix_only
def test_after_a_kill_at_any_move_the_key_is_whole_and_a_rerun_finishes(late):
    issued = late.values()
    paths = [late.exam_file, late.roster_file, late.out]
    subprocess.run([sys.executable, "-c", KILL_AT_EVERY_MOVE, *paths], check=True, timeout=120)
    late.build(pdf=False)
    wanted, sizes = late.files(), set()
    for copy in late.folder.glob("issued-*"):
        late.out = copy
        assert issued.items() <= late.values().items()
        sizes.add(len(late.values()))
        late.build(pdf=False)
        assert late.files() == wanted
    assert sizes == {2, 3}


@posix_only
@pytest.mark.parametrize("interrupt", [False, True])
def test_a_build_that_is_stopped_leaves_no_worker_holding_the_folder(late, interrupt):
    before = late.files()
    late.roster(*(f"s{n}" for n in range(3000)))
    process = start(late, "--jobs", "2", start_new_session=True)
    while not any(late.out.glob(".draft-*/tex")):
        assert process.poll() is None
        time.sleep(0.02)
    if interrupt:
        os.killpg(process.pid, signal.SIGINT)
    else:
        process.kill()
    refusal(process)
    late.roster("s1", "s2")
    assert late.build().kept == ("s1", "s2")
    assert late.files() == before


@posix_only
@pytest.mark.parametrize("limit", [2_000, 60_000])
def test_a_disk_that_takes_no_more_changes_nothing(late, limit):
    import resource

    before = late.files()
    process = start(late, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, [limit] * 2))
    assert "disk has room" in refusal(process)
    assert late.files() == before
    assert late.build().drawn == ("late",)


@posix_only
@pytest.mark.parametrize("script", ["kill -SEGV $$", "echo rubbish > job.pdf"])
def test_a_crash_of_tex_changes_nothing(late, monkeypatch, script):
    before = late.files()
    fake_tex(late, monkeypatch, script)
    assert "the paper of late: TeX" in refusal(start(late))
    assert late.files() == before
    monkeypatch.undo()
    assert late.build().drawn == ("late",)


def test_two_runs_at_once_both_count(office):
    first = start(office)
    office.roster_file = office.folder / "other.csv"
    office.roster("s2", "s3")
    second = start(office)
    for process in (first, second):
        _, message = process.communicate(timeout=120)
        assert process.returncode == 0, message
    assert set(office.values()) == {"s1", "s2", "s3"}
    for id_, values in office.values().items():
        assert values[0]["P"] in office.text(f"papers/{id_}.pdf")


def test_a_run_that_cannot_get_the_folder_says_so(late, monkeypatch):
    monkeypatch.setattr(layout, "_PATIENCE_SECONDS", 0.1)
    with FileLock(late.out / ".lock"), pytest.raises(UnitloadError, match="another run"):
        late.build()


def test_a_latex_error_names_the_question_and_issues_nothing(office):
    office.edit("bar.yaml", "Find the stress.", r"'Find $\left x \right)$ now.'")
    message = refusal(start(office))
    assert "question 1 (bar), part a" in message and r"\left x" in message
    assert office.files() == {}


def test_a_worker_started_afresh_gives_the_same_build(office, monkeypatch):
    """As on Windows and macOS, where processes are not forked."""
    office.roster(*(f"s{n}" for n in range(80)))
    office.build(pdf=False)
    alone = office.files()
    office.out = office.folder / "spawned"
    monkeypatch.setattr("threading.active_count", lambda: 2)
    office.build(pdf=False, jobs=2)
    assert office.files() == alone
