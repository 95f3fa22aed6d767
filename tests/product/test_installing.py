"""Unitload installed away from the checkout, with the dependencies that the tests already have."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SOURCES = ("unitload", "generator", "grader", "notation", "templates", "question_bank")


def call(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(folder):
    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for name in SOURCES:
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    author = (
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
    )
    for command in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
        call("git", *author, *command, cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_demo_runs_from_an_install(source, tmp_path):
    (tmp_path / "source").mkdir()
    pip = (sys.executable, "-m", "pip", "--disable-pip-version-check")
    wheels = tmp_path / "wheels"
    offline = ("--no-deps", "--no-index")
    call(
        *pip,
        "wheel",
        *offline,
        "--no-build-isolation",
        "-w",
        wheels,
        source(tmp_path / "source"),
        cwd=tmp_path,
    )

    home = tmp_path / "une maison éloignée"
    venv.create(home)
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    python = Path(paths["scripts"]) / "python"
    call(*pip, "--python", home, "install", *offline, *wheels.iterdir(), cwd=tmp_path)
    # A path in a .pth file is not searched for further .pth files, so the checkout stays out.
    Path(paths["purelib"], "borrowed.pth").write_text(
        sysconfig.get_path("purelib"), encoding="utf-8"
    )

    where = f"import {', '.join(SOURCES)}; print({', '.join(f'{s}.__file__' for s in SOURCES)})"
    assert call(python, "-X", "utf8", "-c", where, cwd=tmp_path).count(home.name) == len(SOURCES)
    assert "Student Six" in call(python.with_name("unitload"), "demo", cwd=tmp_path)
    assert len(list(tmp_path.glob("unitload-demo/issued/*/*.pdf"))) == 12
    call(python.with_name("unitload"), "init", "mine", cwd=tmp_path)
