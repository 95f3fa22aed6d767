"""The members and supports, on which the rest of a figure is drawn."""

from __future__ import annotations

from dataclasses import dataclass

from generator.figures.elements.cuts import releases_of
from generator.figures.elements.members import draw_members
from generator.figures.elements.scene import Scene
from generator.figures.elements.supports import place_supports
from generator.figures.elements.surfaces import draw_plate
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Restraint
from generator.render.document import Maths


@dataclass(frozen=True)
class Framework:
    """Unless it is `supported`, the restraints only decide how its joints look."""

    restraints: tuple[Restraint, ...]
    supported: bool = True
    released: tuple[tuple[Quantity, Maths | None], ...] = ()  # forces in members
    plate: tuple[str, ...] = ()  # its corners. It is drawn in place of the rigid beams
    wires: tuple[str, ...] = ()

    def __call__(self, scene: Scene) -> None:
        releases = releases_of(scene, dict(self.released))
        for release in releases:
            cuts = scene.cuts.setdefault(release.member.name, [])
            cuts += [release.cut] if release.cut else []
        hinges = {end for release in releases if (end := release.hinged_end)}
        if self.plate:
            self._plate(scene)
        draw_members(scene, self.restraints, hinges)
        place_supports(scene, self.restraints if self.supported else (), self.wires)

    def _plate(self, scene: Scene) -> None:
        for name, member in scene.structure.members.items():
            if member.type == "beam" and not (member.EI or member.EA or member.GJ):
                scene.cuts[name] = [(0.0, 1.0)]
                for node, other in (member.nodes, member.nodes[::-1]):
                    scene.taken[node].remove(way := scene.towards(member, node, other))
                    scene.solid[node].remove(way)
        draw_plate(scene, self.plate)
