"""Figures that are easily misread: crowded, oblique, or standing for something else."""

import json

import pytest

from generator.figures import released_figure
from generator.figures.shapes import Circle, Path
from generator.mechanics.quantities import Quantity
from notation.errors import UnitloadError
from tests.figures.inspection import faults, own, scheme_drawings, stem, texts, written

PARAMS = """params:
  a: {value: 2, unit: m}
  w: {value: 5, unit: kN/m}
  EI: {value: 9, unit: kN*m^2}
"""
PLATE = {
    "kind": "grid",
    "nodes": {"A": ["4*a", 0], "B": [0, 0], "C": [0, "3*a"], "D": ["a", "a"]},
    "members": {f"D{end}": {"type": "beam", "ends": ["D", end]} for end in "ABC"},
    "supports": {node: {"z": "w"} for node in "ABC"},
}


def shown(structure, figure="{}"):
    return written(f"{PARAMS}structure: {json.dumps(structure)}\nfigure: {figure}")


def paths(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Path)]


def bars(*names):
    return {name: {"type": "bar", "ends": list(name)} for name in names}


def beam(first, second, stiffness="EI"):
    return {"type": "beam", "ends": [first, second], "EI": stiffness}


def test_an_extension_line_among_the_bars_is_dashed():
    nodes = {"A": [0, 0], "B": ["a", "2*a"], "C": ["2*a", 0]}
    drawing = stem(shown({"nodes": nodes, "members": bars("AB", "BC")}))
    apex, *_, foot = sorted(
        (s.centre for s in drawing.shapes if isinstance(s, Circle)), key=lambda p: -p[1]
    )
    under = [p for p in paths(drawing) if all(abs(x - apex[0]) < 0.01 for x, _ in p.points)]
    assert [p.dashed for p in under] == [True]
    assert max(y for _, y in under[0].points) > foot[1]


def test_the_pins_of_a_space_truss_share_one_wall():
    drawing = stem(own("space-cantilever"))
    assert [path.fill for path in paths(drawing) if path.fill in ("shade", "paper")] == ["shade"]
    assert any("Pinned to the wall at 0, 4, 5, 9" in text for text in texts(drawing))


@pytest.mark.parametrize("ahead", [1, -1])
def test_the_further_of_two_bars_breaks_off(ahead):
    nodes = {"A": ["-3*a", 0, 0], "B": ["3*a", 0, 0]}
    nodes |= {"C": [0, "-3*a", f"{ahead}*a"], "D": [0, "3*a", f"{ahead}*a"]}
    space = {"kind": "space", "nodes": nodes, "members": bars("AB", "CD")}
    lines = [path.points for path in paths(stem(shown(space))) if path.width > 0.4]
    upright = sum(abs(start[0] - end[0]) < 0.01 for start, end in lines)
    assert (upright, len(lines)) == (1 if ahead > 0 else 2, 3)


def test_a_plate_on_wires_has_no_arms_or_springs():
    drawing = stem(shown(PLATE, "{plate: [A, B, C], wires: [A, B, C]}"))
    [plate] = [path for path in paths(drawing) if path.fill == "shade"]
    wires = [
        path.points for path in paths(drawing) if path.points[0] in plate.points and not path.closed
    ]
    assert len(wires) == 3
    assert all(top[0] == pytest.approx(x) and top[1] > y for (x, y), top in wires)
    assert max(path.width for path in paths(drawing)) == plate.width
    assert "a plate with corners A, B, C" in drawing.description
    assert faults(drawing) == []


@pytest.mark.parametrize(
    ("figure", "message"),
    [("{plate: [A, B, E]}", "no node 'E'"), ("{wires: [D]}", "no spring support 'D'")],
)
def test_a_plate_or_a_wire_must_be_in_the_structure(figure, message):
    with pytest.raises(UnitloadError, match=message):
        stem(shown(PLATE, figure))


def test_a_frame_of_ten_bays_and_ten_storeys_fits_on_half_a_page():
    lines, floors = range(11), range(1, 11)
    columns = {
        f"c{i}x{j}": beam(f"N{i}x{j - 1}", f"N{i}x{j}", "2*EI") for i in lines for j in floors
    }
    beams = {f"b{i}x{j}": beam(f"N{i - 1}x{j}", f"N{i}x{j}") for i in floors for j in floors}
    frame = {
        "nodes": {f"N{i}x{j}": [f"{2 * i}*a", f"{1.5 * j}*a"] for i in lines for j in lines},
        "members": columns | beams,
        "supports": {f"N{i}x0": "fixed" for i in lines},
        "loads": [{"member": name, "wy": "-w"} for name in beams],
    }
    drawing = stem(shown(frame))
    assert faults(drawing) == []
    assert drawing.width <= 140
    assert drawing.height <= 125
    for fact in ("distributed load is 5 kN/m", "level members: EI", "remaining beams: 2EI"):
        assert fact in " ".join(texts(drawing)).replace("Remaining", "remaining")


def test_long_names_do_not_widen_a_figure():
    names = [
        "left_hand_abutment_of_the_bridge",
        "middle_of_the_span",
        "right_hand_abutment_of_bridge",
    ]
    frame = {
        "nodes": dict(zip(names, ([0, 0], ["a", "a"], ["3*a", 0]), strict=True)),
        "members": {"rising": beam(*names[:2]), "falling": beam(*names[1:])},
        "supports": {names[0]: "fixed", names[2]: "pin"},
        "loads": [{"member": "falling", "wy": "-w"}],
    }
    assert set(names) <= set(texts(stem(shown(frame))))
    for drawing in (stem(shown(frame)), *scheme_drawings(shown(frame).case)):
        assert faults(drawing) == []
        assert drawing.width <= 140


def test_a_ring_that_is_only_cut_keeps_its_supports_hidden():
    case = own("ring-on-hidden-supports").case
    member = next(iter(case.analysis().structure.members))
    drawing = released_figure(case, "main", {Quantity("axial", member=member): "X"})
    assert not [path for path in paths(drawing) if path.fill == "paper"]
