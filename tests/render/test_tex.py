"""TeX's confinement, tried on files that the tests make for the purpose."""

import tempfile

import pytest

from generator.render.templating import render
from generator.render.tex import run_tex
from notation.errors import UnitloadError


def run(body, files=None):
    start = r"\documentclass{article}\usepackage{lmodern}\begin{document}"
    return run_tex(rf"{start}x {body}\end{{document}}", files or {})


@pytest.fixture
def outside(tmp_path, monkeypatch):
    """A file just outside TeX's work folder, and in the user's home."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("TEXINPUTS", f"{tmp_path}:")
    (tmp_path / "private.tex").write_text("PRIVATE", encoding="utf-8")
    return tmp_path / "private.tex"


def test_a_file_in_the_work_folder_can_be_read():
    assert "FOUND" in run(r"\input{own}", {"own.tex": rb"\typeout{FOUND}"}).log


@pytest.mark.parametrize("path", ["ABSOLUTE", "../private", r"\string~/private", "private"])
def test_a_file_outside_cannot_be_read(outside, path):
    with pytest.raises(UnitloadError, match="not found"):
        run(rf"\input{{{path.replace('ABSOLUTE', outside.as_posix())}}}")


@pytest.mark.parametrize("path", ["ABSOLUTE", "../private.tex"])
def test_a_file_outside_cannot_be_written(outside, path):
    with pytest.raises(UnitloadError, match="can't write"):
        run(rf"\immediate\openout3={path.replace('ABSOLUTE', outside.as_posix())} ")
    assert outside.read_text(encoding="utf-8") == "PRIVATE"


@pytest.mark.parametrize(
    "body",
    [
        r"\immediate\pdfobj stream file {FILE}",
        r"\immediate\csname tex_pdfobj:D\endcsname stream file {FILE}",
        r"\immediate\pdfprimitive\pdfobj stream file {FILE}",
        r"\pdfximage{FILE}\pdfrefximage\pdflastximage",
        r"\if\relax\pdffiledump length 4 {FILE}\relax\errmessage{unread}\fi",
    ],
)
def test_a_file_outside_cannot_be_embedded(outside, body):
    (picture := outside.with_suffix(".pdf")).write_bytes(run("").pdf)
    with pytest.raises(UnitloadError, match="cannot set"):
        run(body.replace("FILE", picture.as_posix()))


def test_there_is_no_shell_escape():
    assert "escape=0" in run(r"\typeout{escape=\the\pdfshellescape}").log


def test_a_loop_is_stopped(monkeypatch):
    monkeypatch.setenv("UNITLOAD_TEX_SECONDS", "0.5")
    with pytest.raises(UnitloadError, match=r"stopped after 0\.5 seconds"):
        run(r"\def\again{\again}\again")


def test_the_work_folder_may_have_spaces_and_accents(tmp_path, monkeypatch):
    (folder := tmp_path / "Année 1 (été)").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    assert run("").pdf.startswith(b"%PDF")
    assert not list(folder.iterdir())


def test_a_missing_engine_is_explained(monkeypatch):
    monkeypatch.setenv("UNITLOAD_PDFLATEX", "no-such-tex")
    with pytest.raises(UnitloadError, match="cannot find no-such-tex"):
        run("")


@pytest.mark.parametrize(
    "template",
    [
        "\n<< title.__class__.__mro__ >>",
        '\n<% include "../private.tex" %>',
        "\n<< titel >>",
        "\n<% if",
    ],
)
def test_a_faulty_template_is_refused_with_its_line(outside, template):
    (folder := outside.parent / "templates").mkdir()
    (folder / "plain.tex").write_text(template, encoding="utf-8")
    with pytest.raises(UnitloadError) as refusal:
        render("plain.tex", folder, title="T")
    assert (refusal.value.place.file, refusal.value.place.line) == (str(folder / "plain.tex"), 2)
