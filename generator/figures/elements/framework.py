"""The members and supports, on which the rest of a figure is drawn."""

from __future__ import annotations

from dataclasses import dataclass

from generator.figures.elements.cuts import releases_of
from generator.figures.elements.members import draw_members
from generator.figures.elements.scene import Scene
from generator.figures.elements.supports import place_supports
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Restraint
from generator.render.document import Maths


@dataclass(frozen=True)
class Framework:
    """Unless it is `supported`, the restraints only decide how its joints look."""

    restraints: tuple[Restraint, ...]
    supported: bool = True
    released: tuple[tuple[Quantity, Maths | None], ...] = ()  # forces in members

    def __call__(self, scene: Scene) -> None:
        releases = releases_of(scene, dict(self.released))
        for release in releases:
            cuts = scene.cuts.setdefault(release.member.name, [])
            cuts += [release.cut] if release.cut else []
        hinges = {end for release in releases if (end := release.hinged_end)}
        draw_members(scene, self.restraints, hinges)
        place_supports(scene, self.restraints if self.supported else ())
