import pytest

from generator.render.document import Figure
from tests.working.special.forcing import text_of, titles, true_working, written

METHOD = "virtual-displacement"
BEAM = """nodes: {A: [0, 0], B: [L/3, 0], C: [L, 0]},
  members: {AB: {type: beam, ends: [A, B], EI: EI}, BC: {type: beam, ends: [B, C], EI: EI%s}},
  supports: {A: %s, C: roller},
  loads: [{member: AB, wy: -w}, {member: BC, wy: %s}, {node: B, fy: -P}]"""
SIMPLE = BEAM % ("", "pin", "-w")
ARCH = """nodes: {A: [L, 0], B: [0, L], C: [-L, 0]},
  members: {AB: {type: beam, ends: [A, B], centre: [0, 0]},
    BC: {type: beam, ends: [B, C], centre: [0, 0], hinged: [B]}},
  supports: {A: pin, C: pin}, loads: [{member: BC, wy: -w}, {node: B, fx: P, m: P*L}]"""
GRID = """kind: grid, nodes: {A: [0, 0], B: [L, 0], C: [L, L/2]},
  members: {AB: {type: beam, ends: [A, B]}, BC: {type: beam, ends: [B, C]}},
  supports: {A: fixed}, loads: [{node: C, fz: -P}, {member: BC, wz: -w}]"""
TRIPOD = """kind: space, nodes: {A: [L, 0, 0], B: [0, 0, L], C: [0, 0, 0], D: [0, L, 0]},
  members: {AD: {type: bar, ends: [A, D]}, BD: {type: bar, ends: [B, D]},
    CD: {type: bar, ends: [C, D]}},
  supports: {A: pin, B: pin, C: pin}, loads: [{node: D, fx: P, fz: P/2}]"""
PLANE = ("reaction_y(A)", "reaction_x(A)", "moment(AB, L/5)", "shear(BC, L/4)", "shear(AB, B)")


@pytest.mark.parametrize(
    ("structure", "answers"),
    [
        (SIMPLE, PLANE),
        (BEAM % (", hinged: [B]", "fixed", "[-w, -3*w]"), (*PLANE, "reaction_m(A)")),
        (BEAM % ("", "pin", "-w*sin(s/L)"), PLANE),
        (ARCH, (*PLANE, "axial(BC, L/2)", "moment(BC, L)")),
        (GRID, ("reaction_z(A)", "reaction_mx(A)", "torque(AB, B)", "moment(BC, L/9)")),
        (TRIPOD, ("axial(AD)", "reaction_y(C)")),
    ],
)
def test_any_force_of_a_determinate_structure(structure, answers):
    for steps in true_working(written(structure, *answers), METHOD, pictures=True):
        assert titles(steps) == ["Release", "The mechanism", "Virtual work"]
        assert any(isinstance(block, Figure) for block in steps[1].blocks)


def test_a_beam_turns_about_its_other_support_with_its_load_in_one_piece():
    text = text_of(true_working(written(SIMPLE, "reaction_y(C)"), METHOD)[0])
    assert r"turns as one rigid body about A, through \delta/4.2 anticlockwise" in text
    assert r"R_{C}\delta - 12 \times \tfrac{1}{3}\delta - 21 \times 0.5\delta = 0" in text


def test_half_an_arch_turns_about_where_two_lines_of_action_meet():
    text = text_of(true_working(written(ARCH, "reaction_x(A)"), METHOD)[0])
    assert "AB turns about the point 4.2m to the right of and 4.2m above B" in text
    assert "BC turns about C" in text


def test_it_declines_a_redundant_structure():
    (steps,) = true_working(written(BEAM % ("", "fixed", "-w"), "reaction_y(C)"), METHOD)
    assert "The mechanism" not in titles(steps)
