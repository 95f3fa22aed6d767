"""key.json."""

import json
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from grader.key import Band, Expected, Mistake, Section, keep_amendments, read_key, write_key
from notation.errors import UnitloadError
from notation.tolerances import Tolerance
from tests.grader.samples import PEOPLE, expected, make_key, part

HALF = Decimal("0.5")


def full_key():
    """It uses every field."""
    band, widened = Band(Tolerance("relative", Decimal(5)), HALF), Tolerance("absolute", HALF)
    first = part("1a", "mm", "3 sf", "1.5", band=band, sense="down", widened=widened, ask="Find δ.")
    second = part("1b", "kN*m", missing_unit=HALF, follow_through=Decimal(0), voided=True)
    choice = part("2a", "", kind="choice", options=("Yes", "No"))
    keys = [
        expected(
            "-1.23456789012e-14", mistakes=(Mistake("sign", Decimal(2), "Look again.", HALF),)
        ),
        expected(0, scale=Decimal(40), formulas=("2*part(a)",)),
        Expected("B", mistakes=(Mistake("hasty", "A"),), options=("No", "Yes")),
        Expected(None),
    ]
    sections = (Section("A", (1, 2), Decimal(40), 1),)
    questions = [[first, second], [choice, part("2b", "", kind="manual")]]
    key = make_key(questions, lambda _: keys, PEOPLE[:2], sections=sections)
    old, other = key.students
    weighted = (replace(key.questions[0], weight=Decimal(2)), key.questions[1])
    return replace(
        key, questions=weighted, students=(replace(old, draw=1), other), superseded=(old,)
    )


def test_a_key_is_read_back_as_it_was(tmp_path):
    write_key(tmp_path / "key.json", full_key())
    assert read_key(tmp_path / "key.json") == full_key()


def test_a_key_of_version_1_will_always_open():
    assert read_key(Path(__file__).parent / "files" / "key-version-1.json") == full_key()


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: data.update(version=2), "newer Unitload"),
        (lambda data: data.pop("format"), "not a Unitload key"),
        (lambda data: data.pop("students"), "'students' is missing"),
        (lambda data: data["students"][1]["variants"].pop(), "student 00410002, the answers"),
        (lambda data: data["students"][0]["variants"][0]["expected"][0].update(value="nan"), "nan"),
        (
            lambda data: data["questions"][0]["items"][0]["parts"][0].update(unit="elk"),
            "question 1",
        ),
        (lambda data: data["students"].append(data["students"][0]), "is there 2 times"),
        (lambda data: data["sections"][0].update(questions=[9]), "section A"),
        (lambda data: data.update(questions=7), "wrong kind"),
    ],
)
def test_a_damaged_key_is_refused(tmp_path, damage, message):
    path = tmp_path / "key.json"
    write_key(path, full_key())
    data = json.loads(path.read_bytes())
    damage(data)
    path.write_text(json.dumps(data), encoding="utf-8")
    with pytest.raises(UnitloadError, match=message):
        read_key(path)


def test_a_damaged_mistake_is_refused_when_it_is_needed(desk):
    desk.issue(full_key())
    path = desk.exam / "key.json"
    path.write_bytes(path.read_bytes().replace(b'[[0,"2"]]', b'[[0,"two"]]'))
    with pytest.raises(UnitloadError, match="key is damaged: in a named mistake, 'two'"):
        desk.grade(f"id,1a\n{PEOPLE[0][0]},7")


def test_a_key_that_is_cut_short(tmp_path):
    path = tmp_path / "key.json"
    write_key(path, full_key())
    path.write_bytes(path.read_bytes()[:-40])
    with pytest.raises(UnitloadError, match=r"key\.json, line \d+: the key is damaged"):
        read_key(path)


def test_amendments_outlive_a_corrected_question():
    corrected = make_key([[part("1a", "m"), part("1b")]], lambda _: [expected(1)] * 2)
    first, second = keep_amendments(corrected, full_key()).parts
    assert (first.widened.amount, first.voided, second.voided) == (Decimal("0.0005"), False, True)
