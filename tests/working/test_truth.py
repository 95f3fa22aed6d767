"""The printed working, recomputed from the printed numbers."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from generator.questions import draw, load_question
from generator.render.document import Equation, Maths, Paragraph, Table
from generator.render.maths import check_maths
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms
from notation.errors import UnitloadError
from tests.working import shapes
from tests.working.truth import check

ROOT = Path(__file__).parents[2]
CASES = sorted(
    path
    for folder in ("tests/cases/classic", "tests/cases/generated", "tests/working/questions")
    for path in (ROOT / folder).glob("*.yaml")
)
BANK = sorted(p for p in ROOT.glob("question_bank/*/*.yaml") if p.parent.name != "exams")
METHODS = ("statics", "joints", "unit-load", "castigliano", "complementary-energy", "strain-energy")

question_at = cache(load_question)
audits = {}  # many methods come to the same working, which needs checking only once


@cache
def example_of(path):
    return draw(question_at(path))


@pytest.fixture(autouse=True)
def without_closed_forms():
    with showing_closed_forms(shown=False):
        yield


def audited(variant):
    working = explain(variant, pictures=False)
    if working not in audits:
        audits[working] = check(variant, working)
    audit = audits[working]
    assert audit.faults == []
    for answer, steps in zip(variant.answers, working, strict=True):
        assert sum(step.marks for step in steps) == answer.part.marks
        assert all(step.blocks and step.marks >= 0 for step in steps)
    derived = [a for a in variant.answers if a.part.answer and not a.part.steps]
    assert audit.counts["keys"] == len(derived)
    return audit, working


def maths_in(working):
    for block in (block for steps in working for step in steps for block in step.blocks):
        if isinstance(block, Equation):
            yield from (block.left, *block.sides)
        elif isinstance(block, Paragraph):
            yield from (piece.latex for piece in block.content if isinstance(piece, Maths))


@pytest.mark.parametrize("path", CASES + BANK, ids=lambda path: path.stem)
def test_working_is_true_and_well_formed(path):
    for variant in [example_of(path)] + ([draw(question_at(path), "one")] if path in BANK else []):
        _, working = audited(variant)
        for latex in maths_in(working):
            check_maths(latex)


@pytest.mark.parametrize("method", METHODS)
def test_every_method_is_true_on_every_case(method):
    counts = Counter()
    for path in CASES:
        variant = example_of(path)
        answers = (replace(own, part=replace(own.part, method=method)) for own in variant.answers)
        counts += audited(replace(variant, answers=tuple(answers)))[0].counts
    floors = {"equations": 900, "solutions": 450, "integrals": 250, "integrands": 300}
    floors |= {"cells": 400, "sums": 50, "links": 50, "keys": 350}
    assert {kind: min(counts[kind], floor) for kind, floor in floors.items()} == floors


def test_irregular_frames(tmp_path):
    solved = 0
    for seed in range(60):
        try:
            variant = shapes.variant_of(tmp_path, *shapes.irregular(seed))
        except UnitloadError:  # a mechanism, or a force that rigid members leave open
            continue
        audited(variant)
        solved += 1
    assert solved > 25


@pytest.mark.parametrize(
    ("structure", "answers"),
    [
        (shapes.girder(50), ["axial(T24T25)", "-uy(B25)"]),
        (shapes.girder(40, cross_braced=True), ["axial(T24T25)", "-uy(B20)"]),
        (shapes.building(4, 5), ["reaction_m(N0x0)", "ux(N0x5)", "largest_moment()", "energy()"]),
    ],
    ids=["201 bars", "40 redundant bars", "60 redundants in a frame"],
)
def test_large_structures_are_true_and_brief(tmp_path, structure, answers):
    _, working = audited(shapes.variant_of(tmp_path, structure, answers))
    for steps in working:
        blocks = [block for step in steps for block in step.blocks]
        assert len(blocks) < 80
        assert all(len(block.rows) <= 30 for block in blocks if isinstance(block, Table))


def corruptions(block):
    """The block with each number of three or more figures made 3% larger, in turn."""
    number = re.compile(r"(?<![\d,{_])\d+\.\d\d+")

    def each(latex):
        for match in number.finditer(latex):
            yield f"{latex[: match.start()]}{float(match[0]) * 1.03:.6f}{latex[match.end() :]}"

    if isinstance(block, Equation):
        yield from map(Equation, each(" = ".join((block.left, *block.sides))))
    for r, row in enumerate(block.rows if isinstance(block, Table) else ()):
        for latex in each(row[-1][0].latex):
            rows = (*block.rows[:r], (*row[:-1], (Maths(latex),)), *block.rows[r + 1 :])
            yield replace(block, rows=rows)


@pytest.mark.parametrize("name", ["five-bar-bracket-truss", "stepped-cantilever", "heated-truss"])
def test_a_corrupted_number_is_caught(name):
    variant = draw(question_at(ROOT / f"tests/cases/classic/{name}.yaml"))
    working, tried, missed = explain(variant, pictures=False), 0, []
    for p, steps in enumerate(working):
        for s, step in enumerate(steps):
            for b, block in enumerate(step.blocks):
                for wrong in corruptions(block):
                    changed = [list(own) for own in working]
                    blocks = (*step.blocks[:b], wrong, *step.blocks[b + 1 :])
                    changed[p][s] = replace(step, blocks=blocks)
                    tried += 1
                    missed += [wrong] * (not check(variant, changed).faults)
    assert tried >= 3
    assert missed == []
