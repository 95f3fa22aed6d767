"""Faults of geometry and stiffness that no solver should be handed."""

from __future__ import annotations

import math
from itertools import pairwise

from generator.mechanics.structure import Member, Structure, StructureError

COINCIDENT = 1e-9  # as a share of the structure's size


def check_member(structure: Structure, member: Member) -> None:
    for first, second in pairwise(member.nodes):
        if math.dist(structure.nodes[first], structure.nodes[second]) < COINCIDENT * structure.size:
            raise StructureError(
                f"member {member.name} has no length: {first} and {second} are at the same point",
                "Move one of the nodes, or rule these values out with `require`.",
            )
    if member.centre is not None:
        radii = [math.dist(structure.nodes[node], member.centre) for node in member.nodes]
        if not math.isclose(*radii, rel_tol=COINCIDENT):
            raise StructureError(
                f"the ends of arc {member.name} are {radii[0]:.10g} m and {radii[1]:.10g} m "
                "from its centre",
                "Put both on the circle exactly, as in [r*cos(pi/6), r*sin(pi/6)].",
            )
    for key in ("EA", "EI", "GA", "GJ", "k"):
        stiffness = getattr(member, key)
        if stiffness is not None and stiffness <= 0:
            raise StructureError(
                f"{key} of member {member.name} is not positive",
                f"Correct it, or leave {key} out to ignore that kind of strain.",
            )
