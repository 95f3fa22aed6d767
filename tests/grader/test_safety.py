"""Kills, a full disk and two runs at once, with real processes."""

import itertools
import subprocess
import sys

import pytest

from grader.key import read_key
from grader.results.folder import ResultsFolder, locked
from notation.errors import UnitloadError
from tests.grader.samples import ONE, TWO, midterm, read_csv
from unitload.marking import regrade

SHEET = f"id,1a,1b,2a\n{ONE},27.5,-36.5,eh\n{TWO},27.5,-36.5,6.9"

# Ends the process with no clean-up, just before it puts its nth file in place.
DIE = """
import os, sys
steps = iter(range({step}))
def hook(event, _):
    if event == "os.rename" and next(steps, None) is None:
        os._exit(9)
sys.addaudithook(hook)
"""
FILL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({size}, {size}))"


@pytest.fixture
def desk(desk):
    desk.grade(SHEET)
    desk.decide(ONE, "2a", marks="1.5", reason="working shown")
    return desk


def start(desk, *arguments, before=""):
    code = f"{before}\nfrom unitload.cli import main\nmain()"
    command = [sys.executable, "-B", "-c", code, *map(str, arguments), "--out", str(desk.out)]
    return subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    )


def finish(process):
    errors = process.communicate(timeout=120)[1]
    return process.returncode, errors


def test_a_regrade_killed_at_any_step_is_finished_by_running_it_again(desk):
    files = {path: path.read_bytes() for path in desk.folder.rglob("*") if path.is_file()}
    for step in itertools.count():
        for path in [path for path in desk.folder.rglob("*") if path.is_file()]:
            path.write_bytes(files[path]) if path in files else path.unlink()
        killed = start(desk, "regrade", desk.exam, "--widen", "2a=2%", before=DIE.format(step=step))
        status, errors = finish(killed)
        assert status in (0, 9), errors
        assert len(desk.marks()) == 4 and len(desk.review()) == 1
        regrade(desk.exam, desk.out, widen={"2a": "2%"})
        assert [desk.marks()[id_]["total"] for id_ in (ONE, TWO)] == ["5.5", "6"]
        assert [read_key(path) for path in desk.exam.glob("earlier-keys/*.json")] == [midterm()]
        assert [row["id"] for row in read_csv(desk.out / "changes-1.csv")] == [TWO]
        assert not list(desk.folder.rglob(".*.part"))
        if status == 0:
            break
    assert step >= 8


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
@pytest.mark.parametrize("size", [100, 500, 3000])
def test_a_full_disk_loses_nothing(desk, size):
    full = start(desk, "grade", desk.exam, *desk.paths, before=FILL_DISK.format(size=size))
    status, errors = finish(full)
    assert status == 1 and "cannot write" in errors and "Traceback" not in errors
    assert len(desk.marks()) == 4 and desk.review()[0]["marks"] == "1.5"
    assert desk.grade().students[0].total == 5.5


def test_runs_at_once_take_turns(desk):
    with locked(desk.out):
        runs = [
            start(desk, "grade", desk.exam, *desk.paths),
            start(desk, "regrade", desk.exam, "--widen", "2a=2%"),
            start(desk, "regrade", desk.exam, "--void", "1a"),
        ]
        with pytest.raises(subprocess.TimeoutExpired):
            runs[0].wait(timeout=3)
        assert desk.marks()[ONE]["total"] == "4"
    assert [finish(run) for run in runs] == [(0, "")] * 3
    assert [desk.marks()[id_]["total"] for id_ in (ONE, TWO)] == ["3.5", "4"]


def test_a_list_saved_during_a_run_is_not_overwritten(desk):
    folder = ResultsFolder(desk.out, midterm(), {ONE: [{2: "eh"}]})
    desk.decide(ONE, "2a", marks="2")
    with pytest.raises(UnitloadError, match="saved while marking"):
        folder.write_marks(midterm(), [])
    assert desk.grade().students[0].total == 6


def test_grading_needs_neither_sympy_nor_the_generator(desk):
    tell = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    status, modules = finish(start(desk, "grade", desk.exam, *desk.paths, before=tell))
    packages = {name.partition(".")[0] for name in modules.split()}
    assert status == 0 and "grader" in packages and not packages & {"sympy", "generator"}
