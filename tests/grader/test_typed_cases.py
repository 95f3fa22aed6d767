"""The model-labelled table of what students type."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

from grader.key import Expected, Part
from grader.marking import mark_question
from notation.tolerances import parse_tolerance
from notation.units import parse_unit

TABLE = Path(__file__).parents[1] / "cases" / "typed-answers.jsonl"
CASES = [json.loads(line) for line in TABLE.read_text(encoding="utf-8").splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['kind']}:{case['typed']}")
def test_verdict(case):
    unit = parse_unit(case["unit"])
    part = Part(
        "a", "1a", Decimal(1), unit=unit, tolerance=parse_tolerance(case["tolerance"], unit)
    )
    (mark,) = mark_question([part], [Expected(Decimal(case["expected"]))], [case["typed"]])
    assert mark.verdict == case["verdict"], case["why"]
    assert mark.marks == (case["verdict"] == "correct")
