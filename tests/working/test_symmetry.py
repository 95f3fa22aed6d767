"""Symmetry cuts down the redundants, and is claimed only where it holds."""

import pytest

from generator.questions import draw, find_question
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms
from tests.working import shapes
from tests.working.test_steps import said
from tests.working.truth import check


@pytest.fixture(autouse=True)
def without_closed_forms():
    with showing_closed_forms(shown=False):
        yield


def audited(folder, structure, answers):
    variant = shapes.variant_of(folder, structure, answers)
    found = explain(variant, pictures=False)
    assert check(variant, found).faults == []
    return " ".join(map(said, found))


def built_in(left, right, far_end="EI"):
    """Three lengths of 2 m, with multiples of 12 kN downwards at the third points."""
    stiffnesses = {"AB": "EI", "BC": "EI", "CD": far_end}
    return {
        "nodes": {name: [f"{n}*L", 0] for n, name in enumerate("ABCD")},
        "members": {n: {"type": "beam", "ends": list(n), "EI": k} for n, k in stiffnesses.items()},
        "supports": {"A": "fixed", "D": "fixed"},
        "loads": [{"node": "B", "fy": f"{-left}*P"}, {"node": "C", "fy": f"{-right}*P"}],
        "redundants": ["reaction_m(A)", "reaction_m(D)"],
    }


@pytest.mark.parametrize(
    ("right", "phrases"),
    [
        # Pab²/L² ± Pa²b/L² is 32/3 ± 16/3.
        (1, ["symmetric too, so M_D = −M_A", "X = M_A = 16 kN m"]),
        (-1, ["antisymmetric, so M_D = M_A", "X = M_A = 5.333 kN m"]),
    ],
)
def test_mirrored_redundants_are_one_unknown(tmp_path, right, phrases):
    words = audited(tmp_path, built_in(1, right), ["reaction_m(A)", "reaction_m(D)", "uy(B)"])
    assert all(phrase in words for phrase in phrases)
    assert "X₂" not in words


@pytest.mark.parametrize("structure", [built_in(1, 2), built_in(1, 1, far_end="2*EI")])
def test_unequal_loads_or_stiffnesses_keep_every_redundant(tmp_path, structure):
    words = audited(tmp_path, structure, ["reaction_m(A)"])
    assert "symmetric" not in words
    assert "X₂" in words


@pytest.mark.parametrize(
    ("name", "phrase"),
    [
        ("d-frame-internal-pressure", "symmetric too"),
        ("ring-full-of-liquid-hung-from-top", "symmetric too"),
        ("ring-with-floor-beam-under-couple", "antisymmetric"),
        ("two-cell-frame-shear-flow", "antisymmetric"),
    ],
)
def test_cuts_on_the_centre_line_leave_two_unknowns(name, phrase):
    words = " ".join(map(said, explain(draw(find_question(name)), pictures=False)))
    assert phrase in words
    assert "leaves 2 unknowns" in words
    assert "X₃" not in words


@pytest.mark.parametrize("bays", [1, 2])
@pytest.mark.parametrize("sways", [False, True])
def test_symmetric_frames_stay_true(tmp_path, bays, sways):
    structure = shapes.building(bays, 1)
    pushes = [{"node": f"N{n}x1", "fx": "P"} for n in (0, bays)]
    structure["loads"] = pushes if sways else structure["loads"][1:]
    structure["redundants"] = ["reaction_m(N0x0)", f"reaction_m(N{bays}x0)"]
    answers = ["reaction_m(N0x0)", f"reaction_y(N{bays}x0)", "rotation(N0x1)", "largest_moment()"]
    assert ("antisymmetric" if sways else "symmetric too") in audited(tmp_path, structure, answers)


def test_mirrored_bars_are_one_unknown(tmp_path):
    structure = shapes.girder(2, cross_braced=True)
    structure["redundants"] = ["axial(T0B1)", "axial(B1T2)"]
    assert "leaves 1 unknown" in audited(tmp_path, structure, ["axial(B1T2)", "-uy(B1)"])
