"""Faulty files: each error gives the line, the cause and a remedy."""

import codecs

import pytest

from generator.questions import draw, load_question
from notation.errors import UnitloadError
from tests.made_up import from_text

GOOD = """\
id: q
title: Café beam
params:
  L: {value: 4, unit: m}
  P: {value: 10, unit: kN}
  EI: {value: 8000, unit: kN*m^2}
structure:
  nodes: {ON: [0, 0], NO: [L, 0]}
  members:
    007: {type: beam, ends: [ON, NO], EI: EI}
  supports: {ON: fixed}
  loads:
    - {node: NO, fy: -P}
text: A beam of {{ L }}.
parts:
  - {id: a, ask: Find it., answer: "moment(007, ON)", unit: kN*m, marks: 2}
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("title: Café beam\n", "", 1, "'title' is missing"),
        ("id: q", "format: 2\nid: q", 1, "Upgrade"),
        ("id: q", "id: !!python/object/apply:os.getcwd []", 1, "tag"),
        ("  P: {", "  L: {", 5, "given twice"),
        ("  P: {", "\tP: {", 5, "tabs"),
        ("id: q", "```yaml\nid: q", 1, "Delete the ```"),
        ("title: ", "title:\xa0", 3, "no-break"),
        ("value: 4,", "value: 4,5,", 4, "decimals with a point"),
        ("value: 4,", "value: 4 000,", 4, "plain number"),
        ("value: 4,", "value: .inf,", 4, "plain number"),
        ("value: 4,", "value: 4 kN,", 4, "a force"),
        ("value: 4,", "choose: [1,000, 2,000],", 4, "comma"),
        ("value: 4,", "from: 4, to: 2, step: 1,", 4, "cannot run"),
        ("value: 4,", "from: 1, to: 2,", 4, "`step`"),
        ("value: 4,", "value: 4, hidden: true,", 14, "give away L"),
        ("unit: kN}", "unit: KN}", 5, "Capitals"),
        ("unit: kN}", "unit: kN/m*m}", 5, "two ways"),
        ("value: 8000", "value: -8000", 10, "not positive"),
        ("[L, 0]", "[4, 0]", 8, "Units come from params"),
        ("[L, 0]", "[2L, 0]", 8, "Write * to multiply"),
        ("[L, 0]", "[L, 0, 0]", 8, "kind: space"),
        ("[L, 0]", "[max(L, L), 0]", 8, "quotes"),
        ("[L, 0]", "[L + uy(NO), 0]", 8, "its own uy()"),
        ("[L, 0]", "[L, 0], Z: [L, L]", 8, "no member meets node Z"),
        ("EI: EI}", "EI: P}", 10, "a force"),
        ("EI: EI}", "EI: EI, GJ: EI}", 10, "has no GJ"),
        ("EI: EI}", "EI: EI, centre: [L/3, L]}", 10, "from its centre"),
        ("type: beam", "type: girder", 10, "'beam'"),
        ("fixed", "clamped", 11, "not a support"),
        ("fixed", "[x, z]", 11, "cannot hold 'z'"),
        ("fy: -P", "fz: -P", 13, "cannot act"),
        ("fy: -P", "settle_y: -L", 13, "needs a support"),
        ("node: NO, fy: -P", "member: 007, wy: -P", 13, "a force per length"),
        ("A beam of {{ L }}.", "{{ L }} long.", 14, "quotes"),
        ("{{ L }}", "{{ span }}", 14, "'span'"),
        ("{{ L }}", "{{ L }", 14, "never closed"),
        ("{{ L }}", "{{ L | to(kN) }}", 14, "a force"),
        ("{{ L }}", "{{ ''.__class__ }}", 14, "out of place"),
        ("{{ L }}", "{% include 'other.txt' %}", 14, "not allowed"),
        ("{{ L }}", "{% if L > 0 %}", 14, "pair up"),
        ("{{ L }}", "$\\input{other.txt}$", 14, "input"),
        ("Find it.", '"Find $\\theta$."', 16, "backslash"),
        ("Find it.", "Find it, please.", 16, "quotes"),
        ("moment(007, ON)", "moment(7, ON)", 16, "no member '7'"),
        ("moment(007, ON)", "moment(007, B)", 16, "neither an end"),
        ("moment(007, ON)", "torque(007, ON)", 16, "has no torque"),
        ("moment(007, ON)", "reaction_m(NO)", 16, "no support"),
        ("moment(007, ON)", "P*L + P", 16, "mixes"),
        ("moment(007, ON)", "P*L*sin(L)", 16, "not a pure number"),
        ("moment(007, ON)", "P*L*sqrt(-1)", 16, "no real value"),
        ("moment(007, ON)", "P*L*L/(L - L)", 16, "divides by zero"),
        ("moment(007, ON)", "(" * 200 + "P*L" + ")" * 200, 16, "deep"),
        ("marks: 2", "marks: -2", 16, "cannot be marks"),
        ("marks: 2", "marks: 2, tolerance: 0.02", 16, "2% or 0.02 kN*m"),
        ("marks: 2", "marks: 2, tolerance: 1 mm", 16, "a length"),
        ("marks: 2", "marks: 2, positive: hogging", 16, "positive for 'sagging'"),
        ("marks: 2", "marks: 2, stage: later", 16, "no stage"),
        ("marks: 2", "marks: 2, steps: [{title: A, text: B, marks: 1}]", 16, "add up"),
    ],
)
def test_a_fault_is_named(old, new, line, words):
    assert old in GOOD
    with pytest.raises(UnitloadError) as caught:
        draw(from_text(GOOD.replace(old, new)))
    assert words in str(caught.value)
    assert (caught.value.place.file, caught.value.place.line) == ("q.yaml", line)
    assert caught.value.remedy


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 12)
)
MEMBERS = "".join(f"    m{n}: {{type: bar, ends: [ON, NO]}}\n" for n in range(300))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ALIASES, "100,000 values"),
        ("a: " + "[" * 50 + "]" * 50, "20 deep"),
        ("a: &a [*a]", "no anchor"),
        (GOOD + "#" * 1_000_000, "1,000,000 bytes"),
        (GOOD.replace("  members:\n", "  members:\n" + MEMBERS), "limit of 300"),
        ("", "no keys"),
        (GOOD + "---\n" + GOOD, "more than one"),
    ],
    ids=lambda value: str(len(value)),
)
def test_limits(tmp_path, text, words):
    (path := tmp_path / "q.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(UnitloadError, match=words):
        load_question(path)


@pytest.mark.parametrize(
    "content",
    [
        GOOD.encode("utf-8-sig"),
        GOOD.encode("utf-16"),
        codecs.BOM_UTF16_BE + GOOD.encode("utf-16-be"),
        GOOD.replace("\n", "\r\n").encode(),
        GOOD.replace("\n", "\r").encode(),
        GOOD.replace("é", "e\u0301").replace("-P", "−P").replace("m^2", "m²").encode(),
        f"---\n{GOOD}...\n".encode(),
    ],
    ids=range(7),
)
def test_files_as_editors_save_them(tmp_path, content):
    (path := tmp_path / "q.yaml").write_bytes(content)
    question = load_question(path)
    assert question.title == "Café beam"
    assert draw(question).answers[0].value == -40


def test_a_code_page_is_not_guessed(tmp_path):
    (path := tmp_path / "q.yaml").write_text(GOOD, encoding="cp1252")
    with pytest.raises(UnitloadError, match=r"line 2.*not UTF-8"):
        load_question(path)


def test_comments_do_not_change_the_fingerprint_but_values_do():
    fingerprint = from_text(GOOD).fingerprint
    assert from_text("# A note\n\n" + GOOD).fingerprint == fingerprint
    assert from_text(GOOD.replace("10", "11")).fingerprint != fingerprint


def test_an_image_must_lie_in_the_questions_folder(tmp_path):
    (tmp_path / "private.png").write_bytes(b"")
    (tmp_path / "shared").mkdir()
    path = tmp_path / "shared" / "q.yaml"
    path.write_text(GOOD + "figure: {image: ../private.png}\n", encoding="utf-8")
    with pytest.raises(UnitloadError, match="outside"):
        load_question(path)
