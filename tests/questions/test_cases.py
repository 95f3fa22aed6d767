import json

import pytest

from generator.questions import draw, load_question
from notation.errors import UnitloadError
from tests.made_up import CASES, from_text


def listed(folder):
    expected = json.loads((CASES / folder / "expected.json").read_text(encoding="utf-8"))
    return [pytest.param(CASES / folder / f"{n}.yaml", v, id=n) for n, v in expected.items()]


@pytest.mark.parametrize(("path", "expected"), listed("classic") + listed("generated"))
def test_answers(path, expected):
    got = {answer.part.id: float(answer.value) for answer in draw(load_question(path)).answers}
    assert got == pytest.approx(expected, rel=1e-6, abs=1e-12)


@pytest.mark.parametrize(("path", "word"), listed("refused"))
def test_refusals_give_file_line_cause_and_remedy(path, word):
    with pytest.raises(UnitloadError) as caught:
        draw(load_question(path))
    error = caught.value
    assert word in f"{error.cause} {error.remedy}"
    assert error.place.file == str(path)
    assert error.place.line > 1
    assert error.remedy


FRAMEWORKS = (CASES / "frameworks.jsonl").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("case", list(map(json.loads, FRAMEWORKS)), ids=lambda case: case["slug"])
def test_frameworks_are_classified_by_rank(case):
    mode = case.get("mechanism_mode", {})
    asked = {"redundants()": case["self_stress_states"], "mechanisms()": case["mechanisms"]}
    largest = max((v for move in mode.values() for v in move), key=abs, default=1)
    for node in case["nodes"] if mode else ():
        x, y = mode.get(node, (0, 0))
        asked |= {f"mechanism_x({node})": x / largest, f"mechanism_y({node})": y / largest}
    source = {
        "id": "f",
        "title": "F",
        "text": "Classify it.",
        "params": {"a": {"value": 1, "unit": "m"}},
        "structure": {
            "nodes": {n: [f"{x}*a", f"{y}*a"] for n, (x, y) in case["nodes"].items()},
            "members": {"".join(ends): {"type": "bar", "ends": ends} for ends in case["bars"]},
            "supports": case["supports"],
        },
        "parts": [
            {"id": f"p{n}", "ask": "?", "answer": a, "marks": 1} for n, a in enumerate(asked)
        ],
    }
    got = [float(answer.value) for answer in draw(from_text(json.dumps(source))).answers]
    assert got == pytest.approx(list(asked.values()), abs=1e-4)
