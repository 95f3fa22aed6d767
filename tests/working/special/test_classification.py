import json
import re

import pytest

from tests.working.special.forcing import ROOT, text_of, titles, true_working, written

FRAMEWORKS = [
    json.loads(line)
    for line in (ROOT / "tests/cases/frameworks.jsonl").read_text("utf-8").splitlines()
]
PANEL = "nodes: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}"


def bars(*names):
    return ", ".join(f"{a}{b}: {{type: bar, ends: [{a}, {b}]}}" for a, b in names)


def classified(structure, *answers):
    question = written(structure, *(answers or ("redundants()", "mechanisms()")))
    return true_working(question, None, pictures=True)


@pytest.mark.parametrize("framework", FRAMEWORKS, ids=lambda framework: framework["slug"])
def test_frameworks_of_known_rank(framework):
    nodes = ", ".join(f"{name}: [{x}*L, {y}*L]" for name, (x, y) in framework["nodes"].items())
    supports = json.dumps(framework["supports"])
    structure = f"nodes: {{{nodes}}}, members: {{{bars(*framework['bars'])}}}, supports: {supports}"
    first, second = classified(structure)
    b, r, j, count, rank = (framework[key] for key in ("b", "r", "j", "count", "rank"))
    text = text_of(first)
    assert rf"{b} + {r} - 2 \times {j} = {count}" in text
    assert f"m = {2 * j} - {rank} = {framework['mechanisms']}" in text
    assert text.count("In proportion") == framework["self_stress_states"]
    assert "Count" not in titles(second)
    if framework["mechanisms"] == 1:
        moves = next(line for line in text.splitlines() if line.startswith("Along"))
        assert set(re.findall(r"\b[A-Z]\b", moves)) == set(framework["mechanism_mode"])


def test_a_crossed_panel_is_stressed_without_its_supports():
    members = bars("AB", "BC", "CD", "DA", "AC", "BD")
    structure = f"{PANEL}, members: {{{members}}}, supports: {{A: pin, D: pin}}"
    text = text_of(classified(structure)[0])
    assert "so the whole framework is rigid" in text
    assert "1 in DA; with reactions at A and D" in text
    assert "1 in AC and BD" in text


def test_the_shape_of_a_sway():
    structure = f"{PANEL}, members: {{{bars('AB', 'BC', 'CD')}}}, supports: {{A: pin, D: pin}}"
    first, second = classified(structure, "mechanism_x(B)", "mechanism_y(C)")
    assert r"B and C by (1,\ 0)" in text_of(first)
    assert titles(second) == ["The shape of the mechanism"]


def test_a_space_truss_has_three_equations_at_a_joint():
    structure = (
        "kind: space, nodes: {A: [L, 0, 0], B: [0, 0, L], D: [0, L, 0]}, "
        f"members: {{{bars('AD', 'BD')}}}, supports: {{A: pin, B: pin}}"
    )
    assert r"2 + 6 - 3 \times 3 = -1" in text_of(classified(structure)[0])


@pytest.mark.parametrize(
    ("feet", "hinges", "verdict"),
    [
        ("fixed", "", "s = 3 + 0 = 3"),
        ("pin", "B", "s = 0 + 0 = 0"),
        ("pin", "B, C", "is a mechanism, with no redundant"),
    ],
)
def test_portal_frames(feet, hinges, verdict):
    members = (
        "AB: {type: beam, ends: [A, B]}, CD: {type: beam, ends: [C, D]}, "
        f"BC: {{type: beam, ends: [B, C], hinged: [{hinges}]}}"
    )
    structure = f"{PANEL}, members: {{{members}}}, supports: {{A: {feet}, D: {feet}}}"
    assert verdict in text_of(classified(structure)[0])
