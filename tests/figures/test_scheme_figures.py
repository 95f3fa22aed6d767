"""Signs, sides and values in the figures of a mark scheme, against closed forms."""

import pytest

from generator.figures import (
    deflected_shape,
    force_diagram,
    free_body_figure,
    released_figure,
    unit_load_figure,
)
from generator.figures.shapes import Circle, Path
from generator.mechanics.quantities import Quantity
from notation.dimensions import FORCE
from tests.figures.inspection import arrowheads, classic, texts, where, written

BEAM = """
params: {L: {value: 8, unit: m}, w: {value: 3, unit: kN/m}, EI: {value: 1000, unit: kN*m^2}}
structure:
  nodes: {A: [0, 0], B: [L, 0]}
  members: {AB: {type: beam, ends: %s, EI: EI}}
  supports: {A: %s, B: %s}
  loads: [{member: AB, wy: -w}]
"""


def beam(left, right, ends="[A, B]"):
    return written(BEAM % (ends, left, right)).case


def left_to_right(drawing):
    return [way for _, way in sorted(arrowheads(drawing), key=lambda head: head[0].real)]


@pytest.mark.parametrize("ends", ["[A, B]", "[B, A]"])
def test_a_propped_cantilever_has_its_moments_on_the_tension_side(ends):
    drawing = force_diagram(beam("fixed", "roller", ends), "main", "moment")
    # wL²/8 hogging at the wall, and 9wL²/128 sagging at 5L/8.
    assert where(drawing, "−24").imag > where(drawing, "A").imag > where(drawing, "13.5").imag
    peak, zero = ("5 m from A", "2 m from A") if ends == "[A, B]" else ("3 m from B", "6 m from B")
    for fact in (f"peak at {peak}", f"zero at {zero}", "in kN·m"):
        assert fact in " ".join(texts(drawing)).replace("Peak", "peak").replace("Zero", "zero")


def test_its_shear_is_five_and_three_eighths_of_the_load():
    drawing = force_diagram(beam("fixed", "roller"), "main", "shear")
    assert where(drawing, "15").imag > where(drawing, "−9").imag
    assert where(drawing, "15").real < where(drawing, "−9").real


def test_a_unit_case_is_in_units_of_length():
    case = beam("fixed", "roller")
    solution = case.analysis().solution
    assert solution.redundants == (Quantity("reaction_y", "B"),)
    drawing = force_diagram(case, "main", "moment", solution.unit_cases[0], FORCE)
    assert {"8", "Bending moment in m, on the tension side"} <= set(texts(drawing))


def test_a_force_that_rigid_members_leave_open_is_not_invented():
    assert (
        "AB is not determined" in force_diagram(beam("fixed", "fixed"), "main", "axial").description
    )


def test_a_truss_has_its_forces_on_its_bars():
    # A 3-4-5 panel under 60 kN.
    drawing = force_diagram(classic("rectangular-wall-truss").case, "main", "axial")
    assert {"+75", "−60", "−45", "0"} <= set(texts(drawing))


def test_the_torque_in_a_shaft():
    drawing = force_diagram(classic("shaft-with-two-opposed-torques").case, "main", "torque")
    assert where(drawing, "30").real < where(drawing, "50").real


def test_the_largest_deflection_is_marked_below_the_beam():
    drawing = deflected_shape(beam("pin", "roller"), "main")
    assert where(drawing, "160 mm").imag < where(drawing, "A").imag  # 5wL⁴/384EI
    assert "50% of the way along AB" in drawing.description


def test_a_beam_with_no_stiffness_has_a_shape_but_no_value():
    case = written(BEAM.replace(", EI: EI", "") % ("[A, B]", "pin", "roller")).case
    drawing = deflected_shape(case, "main")
    assert "50% of the way along AB." in drawing.description
    assert not any("mm" in text for text in texts(drawing))


def test_a_released_prop_gives_way_to_an_arrow():
    case, prop = beam("fixed", "roller"), Quantity("reaction_y", "B")
    drawing = released_figure(case, "main", {prop: "X_1"}, loaded=False)
    assert left_to_right(drawing) == [pytest.approx(1j)]
    assert not [shape for shape in drawing.shapes if isinstance(shape, Circle)]  # no rollers
    assert sorted(texts(drawing)) == ["A", "B", "X₁"]
    assert "3 kN/m" in texts(released_figure(case, "main", {prop: "X_1"}))


def test_tension_at_a_cut_pulls_each_face_towards_the_other():
    cut = {Quantity("axial", member="AB", at=4): "N"}
    drawing = released_figure(beam("pin", "pin"), "main", cut, loaded=False)
    assert left_to_right(drawing) == [pytest.approx(1), pytest.approx(-1)]


def test_positive_shear_at_a_cut_pushes_the_left_piece_down():
    cut = {Quantity("shear", member="AB", at=4): "V"}
    drawing = released_figure(beam("fixed", "roller"), "main", cut, loaded=False)
    assert left_to_right(drawing) == [pytest.approx(-1j), pytest.approx(1j)]


def test_a_sagging_pair_turns_the_left_piece_anticlockwise():
    hinge = {Quantity("moment", member="AB", at=4): "M"}
    drawing = released_figure(beam("fixed", "roller"), "main", hinge, loaded=False)
    centre = complex(
        *max((s for s in drawing.shapes if isinstance(s, Circle)), key=lambda c: c.radius).centre
    )
    heads = sorted(arrowheads(drawing), key=lambda head: head[0].real)
    assert [(way / (tip - centre)).imag > 0 for tip, way in heads] == [True, False]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_unit_load_acts_alone_and_along_its_sign(sign):
    case = beam("fixed", "roller")
    drawing = unit_load_figure(
        case, "main", Quantity("uy", "B"), sign, [Quantity("reaction_y", "B")]
    )
    assert left_to_right(drawing) == [pytest.approx(sign * 1j)]
    assert sorted(texts(drawing)) == ["1", "A", "B"]


def test_a_unit_pair_pulls_the_ends_apart():
    drawing = unit_load_figure(beam("pin", "roller"), "main", Quantity("extension", member="AB"))
    assert left_to_right(drawing) == [pytest.approx(-1), pytest.approx(1)]


def test_a_free_body_has_reactions_in_place_of_supports():
    labels = {Quantity("reaction_y", "A"): "V_A", Quantity("reaction_y", "B"): "V_B"}
    drawing = free_body_figure(beam("pin", "roller"), "main", labels)
    assert sum(way.imag > 0.99 for _, way in arrowheads(drawing)) == 2
    assert not [s for s in drawing.shapes if isinstance(s, Path | Circle) and s.fill == "paper"]
