"""What must hold for any structure, arcs and heat included."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from generator.mechanics.analysis import Analysis
from generator.mechanics.cross_check import SolversDisagree, cross_check
from generator.mechanics.quantities import MOVEMENTS, REACTION_NAMES, Quantity
from generator.mechanics.structure import (
    FREEDOMS,
    LineLoad,
    Member,
    NodeLoad,
    Profile,
    Restraint,
    Structure,
    StructureError,
    Thermal,
)
from tests.mechanics.random_structures import frame, girder, turned

seeds = pytest.mark.parametrize("seed", range(15))
kinds = pytest.mark.parametrize("kind", ["plane", "grid"])
MOVEMENT_NAMES = {freedom: name for name, freedom in MOVEMENTS.items()}


def sections(analysis, share=0.37):
    names = ("axial" if analysis.structure.kind == "plane" else "torque", "shear", "moment")
    return [
        analysis.value(Quantity(name, member=member, at=share * beam.axis.length))
        for member, beam in analysis.model.beams.items()
        for name in names
    ]


def ask_everything(analysis):
    sections(analysis)
    for name in ("energy", "largest_moment", "min_moment"):
        analysis.value(Quantity(name))
    for name, member in analysis.structure.members.items():
        if analysis.structure.kind == "plane":
            analysis.value(Quantity("rotation", member.nodes[0], name))
            analysis.value(Quantity("bar_rotation", member=name))
    return analysis


@seeds
@kinds
def test_the_two_solvers_agree(seed, kind):
    analysis = ask_everything(Analysis(frame(seed, kind, exotic=True)))
    cross_check(analysis)
    assert len(analysis.values) > 8


@pytest.mark.parametrize("which", range(0, 14, 2))
def test_the_cross_check_catches_a_small_error(which):
    analysis = ask_everything(Analysis(frame(3, exotic=True)))
    quantity = [q for q, v in analysis.values.items() if v and (q.is_force or q.is_movement)][
        -which
    ]
    analysis.values[quantity] *= 1.0001
    with pytest.raises(SolversDisagree, match=quantity.name):
        cross_check(analysis)


def test_a_wild_answer_does_not_widen_the_cross_check():
    analysis = Analysis(frame(3))
    analysis.solution.actual.forces[-1] = 1e18
    analysis.values[Quantity("reaction_y", "N0")] = 0.0
    with pytest.raises(SolversDisagree):
        cross_check(analysis)


@seeds
def test_reactions_balance_the_loads(seed):
    structure = frame(seed, exotic=True)
    analysis = Analysis(structure)
    actions = [(w.node, w.freedom, w.value) for w in structure.loads if isinstance(w, NodeLoad)]
    for r in structure.restraints:
        actions.append(
            (r.node, r.freedom, analysis.value(Quantity(REACTION_NAMES[r.freedom], r.node)))
        )
    total = np.zeros(3)
    for node, freedom, value in actions:
        x, y, _ = structure.nodes[node]
        total += value * np.array({"x": (1, 0, -y), "y": (0, 1, x), "rotation": (0, 0, 1)}[freedom])
    points, weights = np.polynomial.legendre.leggauss(30)
    for load in (w for w in structure.loads if isinstance(w, LineLoad)):
        axis = structure.axes[load.member]
        s = (points + 1) / 2 * axis.length
        along = axis.headings(s)
        angle = {"x": 0 * s, "y": 0 * s + np.pi / 2, "t": along, "n": along + np.pi / 2}[
            load.direction
        ]
        fx, fy = (
            load.profile.at(s, axis.length)
            * weights
            * axis.length
            / 2
            * [np.cos(angle), np.sin(angle)]
        )
        x, y = np.add(axis.offsets(s), np.array(axis.start[:2])[:, None])
        total += fx.sum(), fy.sum(), (x * fy - y * fx).sum()
    assert total == approx(0, abs=1e-4)


@seeds
@kinds
def test_reciprocity(seed, kind):
    structure = frame(seed, kind, exotic=True)
    first, second = ("N1", FREEDOMS[kind][seed % 3]), ("N2", FREEDOMS[kind][seed // 3 % 3])

    def response(loaded, watched):
        analysis = Analysis(replace(structure, loads=(NodeLoad(*loaded, 1e4),)))
        return analysis.value(Quantity(MOVEMENT_NAMES[watched[1]], watched[0]))

    assert response(first, second) == approx(response(second, first), rel=1e-8, abs=1e-14)


@seeds
def test_turning_the_whole_structure_changes_no_section_force(seed):
    whole = frame(seed, exotic=True)
    held = (*whole.restraints[:3], *(Restraint(list(whole.nodes)[-1], f) for f in "xy"))
    loads = [
        w
        for w in whole.loads
        if isinstance(w, Thermal) or getattr(w, "direction", "") in ("t", "n")
    ]
    whole = replace(whole, restraints=held, loads=tuple(loads))
    angle = 0.7 + seed
    other = replace(
        whole,
        nodes={name: turned(point, angle) for name, point in whole.nodes.items()},
        members={
            n: replace(m, centre=m.centre and turned(m.centre, angle))
            for n, m in whole.members.items()
        },
    )
    assert sections(Analysis(other)) == approx(sections(Analysis(whole)), rel=1e-7, abs=1e-5)


@seeds
@kinds
def test_reversing_members_changes_only_the_signs_that_it_should(seed, kind):
    whole = frame(seed, kind)
    loads = (
        replace(w, profile=Profile(w.profile.end, w.profile.start))
        if isinstance(w, LineLoad)
        else w
        for w in whole.loads
    )
    members = {name: replace(m, nodes=m.nodes[::-1]) for name, m in whole.members.items()}
    other = replace(whole, members=members, loads=tuple(loads))
    signs = (1, 1, -1) if kind == "plane" else (1, -1, 1)
    expected = np.reshape(sections(Analysis(whole), 0.3), (-1, 3)) * signs
    assert sections(Analysis(other), 0.7) == approx(expected.ravel(), rel=1e-7, abs=1e-5)


@seeds
@pytest.mark.parametrize("scale", [1e-6, 1e3])
def test_the_size_of_the_unit_of_length_does_not_matter(seed, scale):
    whole = frame(seed)
    loads = tuple(w for w in whole.loads if isinstance(w, NodeLoad) and w.freedom != "rotation")
    whole = replace(
        whole, loads=loads, restraints=tuple(r for r in whole.restraints if not r.stiffness)
    )
    other = replace(
        whole,
        nodes={name: tuple(scale * x for x in point) for name, point in whole.nodes.items()},
        members={n: replace(m, EI=m.EI and m.EI * scale**2) for n, m in whole.members.items()},
    )
    analysis = Analysis(other)
    got = np.reshape(sections(analysis), (-1, 3)) / (1, 1, scale)
    assert got.ravel() == approx(sections(Analysis(whole)), rel=1e-7, abs=1e-5)
    cross_check(analysis)


@pytest.mark.parametrize("stiffness", [None, 1e9, 1e14])
def test_a_cantilever_of_300_members(stiffness):
    nodes = {str(n): (n / 50 * 0.6, n / 50 * 0.8, 0.0) for n in range(301)}
    members = {
        f"m{n}": Member(f"m{n}", "beam", (str(n), str(n + 1)), EI=1e7, EA=stiffness)
        for n in range(300)
    }
    held = tuple(Restraint("0", freedom) for freedom in FREEDOMS["plane"])
    analysis = Analysis(Structure("plane", nodes, members, held, (NodeLoad("300", "y", -1e3),)))
    assert analysis.value(Quantity("rotation", "300")) == approx(-600 * 6**2 / 2e7, rel=1e-9)
    assert analysis.value(Quantity("reaction_m", "0")) == approx(3600)
    cross_check(analysis)


def test_an_arc_in_a_grid_without_gj_leaves_its_shear_undetermined():
    # A force through the centre twists the arc evenly and bends it nowhere.
    nodes = {"A": (2.0, 0.0, 0.0), "B": (0.0, 2.0, 0.0)}
    members = {"AB": Member("AB", "beam", ("A", "B"), EI=1e7, centre=(0.0, 0.0, 0.0))}
    held = tuple(Restraint(node, freedom) for node in nodes for freedom in FREEDOMS["grid"])
    load = LineLoad("AB", "z", Profile(-1e3, -1e3))
    analysis = Analysis(Structure("grid", nodes, members, held, (load,)))
    analysis.value(Quantity("moment", member="AB", at=1.0))
    cross_check(analysis)
    with pytest.raises(StructureError, match="GJ to AB"):
        analysis.value(Quantity("shear", member="AB", at=1.0))


def test_a_long_girder_has_a_redundant_in_each_bay():
    analysis = Analysis(girder(59))
    assert analysis.value(Quantity("redundants")) == 59
    assert analysis.value(Quantity("reaction_y", "B0")) == approx(29e3)
    cross_check(analysis)
