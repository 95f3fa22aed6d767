"""Every method, forced on every case and bank question, prints only what is true."""

from collections import Counter
from contextlib import suppress

import pytest

from generator.questions import draw, load_question
from generator.working import special
from generator.working.drafts import CannotApply
from generator.working.page import Page
from generator.working.pen import Pen
from tests.working.special.forcing import ROOT, audit, forced, titles, working_of

FOLDERS = ("tests/cases/classic", "tests/cases/generated", "question_bank")
# A step that only that method prints.
SIGNS = {
    "classification": {"Count"},
    "displacement": {"Bar law", "Extensions", "Extension"},
    "double-integration": {"Integrate twice"},
    "rayleigh-ritz": {"Trial shape"},
    "reciprocal": {"Reciprocal work"},
    "virtual-displacement": {"The mechanism"},
}
FEWEST = {"classification": 1, "rayleigh-ritz": 2}


@pytest.fixture(scope="module")
def variants():
    paths = (path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.yaml")))
    return [draw(load_question(path)) for path in paths if "parts:" in path.read_text("utf-8")]


def applies(method, case):
    for stage, analysis in list(case.solved.items()):
        for quantity in list(analysis.values):
            page = Page(case, stage, Pen(case.layout.units), pictures=False)
            with suppress(CannotApply):
                return bool(special.METHODS[method](page, page.goal(quantity)))
    return False


def shows(method, steps):
    names = (title.rpartition(": ")[2].capitalize() for title in titles(steps))
    return not SIGNS[method].isdisjoint(names)


@pytest.mark.parametrize("method", special.METHODS)
def test_forced_everywhere(variants, method):
    counts, faults = Counter(), {}
    for variant in (forced(own, method) for own in variants if applies(method, own.case)):
        working = working_of(variant)
        if any(shows(method, steps) for steps in working):
            found = audit(variant, working)
            counts += found.counts + Counter(questions=1)
            faults |= {variant.question.id: found.faults} if found.faults else {}
    assert faults == {}
    assert counts["questions"] >= FEWEST.get(method, 20)
    assert counts["equations"] >= counts["questions"]


def test_bank_questions_get_the_methods_that_they_name(variants):
    named = Counter()
    for variant in (v for v in variants if "question_bank" in v.question.path.parts):
        parts = [part for part in variant.question.parts if not part.steps]
        for method in SIGNS.keys() & {m for part in parts for m in (part.method, part.alternative)}:
            steps = [step for own in working_of(variant) for step in own]
            assert shows(method, steps), (variant.question.id, method)
            named[method] += 1
    assert set(named) == set(SIGNS)
