"""Values on bars. Between two that cross, a value could be either's, so it breaks its own."""

from __future__ import annotations

from collections.abc import Mapping

from generator.figures.drafting.metrics import label_size
from generator.figures.drafting.phrases import named
from generator.figures.drafting.sheet import Rank
from generator.figures.elements.scene import Scene
from generator.mechanics.structure import Member
from generator.render.document import Maths

_ROOM = 1.4  # round a value in a break


def break_bars(scene: Scene, texts: Mapping[str, Maths]) -> None:
    """Before the members are drawn."""
    for name, text in texts.items():
        member = scene.structure.members[name]
        start, end = scene.open_span(member)
        if end - start == 1:
            continue
        way, (width, height) = scene.tangent(member, 0.5), label_size(text.latex)
        sides = ((width, way.real), (height, way.imag))
        half = min((size / 2 + _ROOM) / (abs(part) + 1e-9) for size, part in sides)
        middle, half = (start + end) / 2, half / scene.length(member)
        if half <= 0.4 * (end - start) and _is_apart(scene, member, middle, width, height):
            scene.cuts[name] = [(middle - half, middle + half)]


def label_bars(scene: Scene, texts: Mapping[str, Maths]) -> None:
    for name, text in texts.items():
        member = scene.structure.members[name]
        if name in scene.cuts:
            middle, way = scene.at(member, sum(scene.cuts[name][0]) / 2), scene.tangent(member, 0.5)
            spots = [(middle + way * step, 0j) for step in (0, 0.5, -0.5)]
            scene.sheet.label(text, spots, Rank.FORCE, subject=named(name))
        else:
            scene.label_member(member, text, Rank.VALUE)


def _is_apart(scene: Scene, member: Member, share: float, width: float, height: float) -> bool:
    """Whether every other member keeps clear of a box of this size on this one."""
    centre = scene.at(member, share)
    for other in scene.structure.members.values():
        way = scene.tangent(other, 0.5)
        local = (centre - scene.at(other, 0)) / way
        across = (abs(way.imag) * width + abs(way.real) * height) / 2 + _ROOM
        alongside = -width / 2 < local.real < scene.length(other) + width / 2
        if other is not member and alongside and abs(local.imag) < across:
            return False
    return True
