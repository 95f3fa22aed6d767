import numpy as np
import pytest

from generator.render.document import Equation
from tests.working.printed import Rounded, value_of
from tests.working.special.forcing import text_of, titles, true_working, written

METHOD = "double-integration"


def beam(supports, loads, first="ends: [A, B], EI: EI", second="ends: [B, C], EI: EI"):
    return (
        "nodes: {A: [0, 0], B: [L/3, 0], C: [L, 0]}, "
        f"members: {{AB: {{type: beam, {first}}}, BC: {{type: beam, {second}}}}}, "
        f"supports: {{{supports}}}, loads: [{loads}]"
    )


SIMPLE, POINT = "A: pin, C: roller", "{node: B, fy: -P}"
UNIFORM = "{member: AB, wy: -w}, {member: BC, wy: -w}"
SINE = "{member: AB, wy: -w*sin(pi*s/L)}, {member: BC, wy: -w*sin(pi*(s + L/3)/L)}"
WARM = "{member: BC, gradient: 10*T/L, alpha: alpha}"
BEAMS = {
    "point load": beam(SIMPLE, POINT),
    "couple": beam(SIMPLE, "{node: B, m: P*L}"),
    "patch": beam(SIMPLE, "{member: AB, wy: [-w, -3*w]}"),
    "sine": beam(SIMPLE, SINE),
    "overhang": beam("A: pin, B: roller", UNIFORM),
    "backwards": beam(SIMPLE, "{member: BC, wn: [w, 0]}", second="ends: [C, B], EI: 2*EI"),
    "wall on the left": beam("A: fixed", "{node: B, m: P*L}, {member: AB, wy: -w}"),
    "rigid length": beam(SIMPLE, UNIFORM, first="ends: [A, B]"),
    "hinge": beam("A: fixed, C: roller", UNIFORM, second="ends: [B, C], EI: EI, hinged: [B]"),
    "springs": beam("A: {x: held, y: k}, C: {y: k}", POINT),
    "gradient": beam("A: fixed, C: roller", WARM, second="ends: [C, B], EI: 2*EI"),
    "settlement": beam(
        "A: fixed, C: roller", "{node: C, settle_y: -d}, {node: A, settle_rotation: d/L}"
    ),
    "turning spring": beam("A: {x: held, y: held, rotation: k*L^2}, C: roller", UNIFORM),
    "built in": beam("A: fixed, C: fixed", POINT, "ends: [A, B], EI: EI, EA: EA"),
    "hinged and redundant": beam("A: fixed, C: fixed", POINT, "ends: [A, B], EI: EI, hinged: [B]"),
    "continuous": beam("A: fixed, B: roller, C: roller", UNIFORM),
}
ANSWERS = (
    "-uy(B)",
    "rotation(B, BC)",
    "rotation(C)",
    "reaction_y(A)",
    "moment(BC, L/5)",
    "shear(BC, B)",
)


@pytest.mark.parametrize("name", BEAMS)
def test_it_reaches_the_key_on_every_kind_of_beam(name):
    first, second, *_ = true_working(written(BEAMS[name], *ANSWERS), METHOD)
    assert "Integrate twice" in titles(first)
    assert titles(second)[-1] == "Slope at B"
    assert "Integrate twice" not in titles(second)


@pytest.mark.parametrize("name", BEAMS)
def test_each_line_is_the_integral_of_the_one_before(name):
    (steps,) = true_working(written(BEAMS[name], "uy(B)"), METHOD)
    blocks = next(step.blocks for step in steps if step.title == "Integrate twice")
    rows = [block.left for block in blocks if isinstance(block, Equation)]
    lines = [text.partition(" = ")[2] for row in rows for text in row.split(r", \quad ")]
    if "v''" not in rows[0]:  # it is the moment itself
        moment = next(step.blocks for step in steps if step.title == "Bending moment")
        lines.insert(0, moment[-1].sides[0])
    assert len(lines) % 3 == 0
    names = [f"C_{{{n}}}" for n in range(1, 5)]
    names += [rf"{letter}_{{\mathrm{{{node}}}}}" for letter in "RM" for node in "ABC"]
    symbols = {name: Rounded(n + 1.5) for n, name in enumerate(names)}

    def at(line, x):
        return value_of(line, symbols | {"x": Rounded(x)}, None).value

    x = np.array([3.0, 3.9])
    for n in (n for n in range(len(lines)) if n % 3):
        slope = (at(lines[n], x + 1e-5) - at(lines[n], x - 1e-5)) / 2e-5
        assert slope == pytest.approx(at(lines[n - 1], x), rel=2e-3, abs=0.02)


def test_a_point_load_has_its_bracket_and_its_textbook_constant():
    text = text_of(true_working(written(BEAMS["point load"], "uy(B)"), METHOD)[0])
    assert r"M = 8x - 12\langle x - 1.4 \rangle" in text
    assert f"C_{{1}} = {-12 * 2.8 * (4.2**2 - 2.8**2) / (6 * 4.2):.4g}" in text


def test_a_peak_needs_no_second_solution_of_the_redundants():
    question = written(BEAMS["continuous"], "reaction_y(C)", "max_moment(BC)")
    assert not any(
        "edundant" in t for steps in true_working(question, METHOD) for t in titles(steps)
    )


@pytest.mark.parametrize(
    "structure",
    [
        beam(SIMPLE, POINT, first="ends: [A, B], EI: EI, GA: EA"),
        beam("A: pin, B: {y: {gap: d}}, C: roller", UNIFORM),
        beam(SIMPLE, "{member: AB, wy: -w*exp(9*s/L)}"),
        beam(SIMPLE, POINT).replace("B: [L/3, 0]", "B: [L/3, L]"),
    ],
)
def test_it_declines_what_it_cannot_show(structure):
    (steps,) = true_working(written(structure, "uy(B)"), METHOD)
    assert "Integrate twice" not in titles(steps)
