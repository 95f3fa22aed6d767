"""What can be asked of a structure."""

from __future__ import annotations

from dataclasses import dataclass

MOVEMENTS = {
    "ux": "x",
    "uy": "y",
    "uz": "z",
    "rotation": "rotation",
    "rot_x": "rot_x",
    "rot_y": "rot_y",
}
REACTIONS = {
    "reaction_x": "x",
    "reaction_y": "y",
    "reaction_z": "z",
    "reaction_m": "rotation",
    "reaction_mx": "rot_x",
    "reaction_my": "rot_y",
}
REACTION_NAMES = {freedom: name for name, freedom in REACTIONS.items()}
# The place of each in a beam's section forces. A plane beam has no torque; a grid has no axial.
SECTION_FORCES = {"axial": 0, "torque": 0, "shear": 1, "moment": 2}
CHORD_MOVEMENTS = ("extension", "bar_rotation")
PEAKS = ("max_moment", "min_moment", "largest_moment")
POSITIONS = ("max_moment_at", "min_moment_at", "zero_moment_at")
COUNTS = ("redundants", "mechanisms")
MECHANISM_SHAPE = {"mechanism_x": "x", "mechanism_y": "y", "mechanism_z": "z"}
RITZ = ("ritz", "ritz_uy", "ritz_moment")


@dataclass(frozen=True)
class Quantity:
    """`name` is the function in the question file, such as `moment`.

    A section force has a `member` and `at` (s, in metres), and a `node` too when it is at an end.
    `which` is the axis of a `bar_rotation`, the number of a `zero_moment_at` or a `ritz` term.
    """

    name: str
    node: str = ""
    member: str = ""
    at: float = 0.0
    which: str = ""

    @property
    def is_force(self) -> bool:
        """A reaction or a section force: linear in the forces, so it may be a redundant."""
        return self.name in REACTIONS or self.name in SECTION_FORCES

    @property
    def is_movement(self) -> bool:
        """Something that a unit load finds."""
        return self.name in MOVEMENTS or self.name in CHORD_MOVEMENTS

    def __str__(self) -> str:
        if self.name in SECTION_FORCES or self.name == "ritz_moment":
            where = self.node or (f"{self.at:g} m" if self.at else "")
            arguments = [self.member, where]
        else:
            arguments = [self.node, self.member, self.which]
        return f"{self.name}({', '.join(filter(None, arguments))})"
