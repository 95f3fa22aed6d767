import csv
from pathlib import Path

import pypdfium2
import pytest

from grader.key import read_key
from unitload.building import build

BAR = """\
id: bar
title: A bar in tension
params:
  P: {from: 1001, to: 9999, step: 1, unit: N}
  A: {from: 31, to: 97, step: 1, unit: mm^2}
text: A bar of area {{ A }} carries {{ P }}.
parts:
  - {id: a, ask: Find the stress., answer: P/A, unit: MPa, marks: 3}
  - {id: b, ask: Find the greatest shear stress., answer: part(a)/2, unit: MPa, marks: 1}
"""
SEED = "hush-hush-4711"


class Office:
    """A setter's folder, with one question in it."""

    def __init__(self, folder: Path):
        self.folder, self.out = folder, folder / "issued"
        self.exam_file, self.roster_file = folder / "exam.yaml", folder / "class.csv"
        self.write("bar.yaml", BAR)
        self.exam("questions: [bar.yaml]")
        self.roster("s1", "s2")

    def write(self, name, text):
        (path := self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def exam(self, rest):
        self.write("exam.yaml", f"title: Structures 1\nseed: {SEED}\n{rest}\n")

    def roster(self, *people):
        rows = [(person, "") if isinstance(person, str) else person for person in people]
        with self.roster_file.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("id", "name"), *rows])

    def build(self, **options):
        return build(self.exam_file, self.out, roster=self.roster_file, **options)

    def key(self):
        return read_key(self.out / "key.json")

    def values(self):
        return {s.id: [dict(v.params) for v in s.variants] for s in self.key().students}

    def files(self):
        found = (path for path in self.out.rglob("*") if path.is_file() and path.name != ".lock")
        return {path.relative_to(self.out).as_posix(): path.read_bytes() for path in found}

    def pages(self, name):
        document = pypdfium2.PdfDocument((self.out / name).read_bytes())
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]

    def text(self, name):
        return " ".join(self.pages(name))


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path / "Année 1")
