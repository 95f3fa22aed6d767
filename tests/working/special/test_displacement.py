import math

import pytest

from generator.questions import find_question
from tests.working.special.forcing import text_of, titles, true_working, written

METHOD = "displacement"


def fan(loads, middle="BD: {type: bar, ends: [B, D], EA: EA}", supports="", right="EA: EA"):
    """Two or three bars that hang from a ceiling and meet at D."""
    nodes = "A: [-L, L], C: [L, L], D: [0, 0]" + ", B: [0, L]" * bool(middle)
    return (
        f"nodes: {{{nodes}}}, members: {{AD: {{type: bar, ends: [A, D], EA: EA}}, "
        f"CD: {{type: bar, ends: [C, D], {right}}}, {middle}}}, "
        f"supports: {{A: pin, C: pin, {'B: pin,' * bool(middle)} {supports}}}, loads: [{loads}]"
    )


DOWN, SKEW = "{node: D, fy: -P}", "{node: D, fy: -P, fx: P/3}"
PYRAMID = """kind: space,
  nodes: {A: [L, 0, 0], B: [0, 0, L], C: [-L, 0, 0], E: [0, 0, -2*L], D: [0, L, 0]},
  members: {AD: {type: bar, ends: [A, D], EA: EA}, BD: {type: bar, ends: [B, D], EA: EA},
    CD: {type: bar, ends: [C, D], EA: EA}, ED: {type: bar, ends: [E, D], EA: EA}},
  supports: {A: pin, B: pin, C: pin, E: pin}, loads: [{node: D, fy: -P}]"""
REDUNDANT = {
    "symmetric": fan(DOWN),
    "skew load": fan(SKEW),
    "unequal bars": fan(DOWN, right="EA: 2*EA"),
    "misfit and heat": fan("{member: BD, misfit: -d}, {member: AD, heat: [0, T], alpha: alpha}"),
    "settlement": fan("{node: A, settle_y: -d, settle_x: d/2}"),
    "spring": fan(SKEW, middle="BD: {type: spring, ends: [B, D], k: k}"),
    "spring support": fan(SKEW, supports="D: {x: k}"),
    "space": PYRAMID,
}
DETERMINATE = {
    "loaded": fan(SKEW, middle=""),
    "rigid bar": fan(SKEW, middle="", right=""),
    "heat and settlement": fan("{member: AD, heat: T, alpha: alpha}, {node: C, settle_y: d}", ""),
    "on a spring": fan(SKEW, middle="").replace("C: pin", "C: {x: held, y: k}"),
}
ANSWERS = ("-uy(D)", "ux(D)", "reaction_y(C)", "axial(AD)", "-extension(CD)", "bar_rotation(AD, z)")


@pytest.mark.parametrize("name", REDUNDANT)
def test_a_redundant_truss_is_solved_once(name):
    first, *later = true_working(written(REDUNDANT[name], *ANSWERS), METHOD)
    assert titles(first)[:4] == ["Unknown movements", "Compatibility", "Bar law", "Equilibrium"]
    assert all(len(steps) == 1 for steps in later)
    assert ("symmetric" in text_of(first)) == (name in ("symmetric", "space"))


@pytest.mark.parametrize("name", DETERMINATE)
def test_a_determinate_truss_is_fitted_together(name):
    first, *_ = true_working(written(DETERMINATE[name], *ANSWERS), METHOD)
    assert titles(first)[-2:] == ["Extensions", "Compatibility"]


def test_the_heated_panel_needs_one_joint_and_three_bars():
    text = text_of(true_working(find_question("heated-truss"), METHOD)[0])
    assert r"u_{2} = -u_{1}, \quad v_{2} = v_{1}" in text
    assert text.count("Joint } 1") == 2 and "Joint } 2" not in text
    assert "e_{24}" not in text
    assert f"{4 * 2500 * 23e-6 * 60 / (3 + 4 * math.sqrt(2)):.4g}mm" in text


@pytest.mark.parametrize(
    "middle",
    ["BD: {type: bar, ends: [B, D]}", "BD: {type: bar, ends: [B, D], EA: EA, slack: d/99}"],
)
def test_it_declines_rigid_bars_and_gaps_in_a_redundant_truss(middle):
    (steps,) = true_working(written(fan(SKEW, middle), "ux(D)"), METHOD)
    assert "Bar law" not in titles(steps)
