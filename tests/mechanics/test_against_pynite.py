import pytest
from pytest import approx

from generator.mechanics.analysis import Analysis
from generator.mechanics.quantities import REACTION_NAMES, Quantity
from tests.mechanics.pynite_model import movement, reaction, solved_by_pynite
from tests.mechanics.random_structures import frame, girder, space_truss

STRUCTURES = {
    **{f"frame-{n}": frame(n) for n in range(25)},
    **{f"grid-{n}": frame(n, "grid") for n in range(12)},
    **{f"space-{n}": space_truss(n) for n in range(6)},
    "girder-of-201-bars": girder(40),
}


@pytest.mark.parametrize("structure", STRUCTURES.values(), ids=STRUCTURES)
def test_movements_and_reactions(structure):
    analysis, other = Analysis(structure), solved_by_pynite(structure)
    rows = analysis.model.equilibrium.rows
    ours = {
        row: analysis.solution.displacements[n] for row, n in rows.items() if "hinge" not in row[1]
    }
    assert ours == approx({row: movement(other, *row) for row in ours}, rel=1e-6, abs=1e-10)
    held = [(r.node, r.freedom) for r in structure.restraints if not r.stiffness]
    forces = [analysis.value(Quantity(REACTION_NAMES[freedom], node)) for node, freedom in held]
    assert forces == approx([reaction(other, *row) for row in held], rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_largest_moments(seed):
    analysis, other = Analysis(frame(seed)), solved_by_pynite(frame(seed))
    for name in analysis.model.beams:
        member = other.members[name]
        theirs = max(abs(member.moment("Mz", member.L() * n / 200)) for n in range(201))
        assert analysis.value(Quantity("largest_moment", member=name)) == approx(theirs, rel=2e-4)
