"""Hinges and cuts in members, with the pairs of forces that act across them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.drafting.points import UP, unit
from generator.figures.drafting.sheet import MEDIUM, Spot
from generator.figures.drafting.symbols import arrow, arrow_spots, turning_arrow
from generator.figures.elements.members import PIN
from generator.figures.elements.scene import Cut, Scene
from generator.figures.givens.description import FORCE_NAMES
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Member
from generator.render.document import Maths

_GAP, _WIDE_GAP = 11.0, 16.0
_STUB = 7.0  # of a member, left between a node and a cut next to it

Labelled = Mapping[Quantity, Maths | None]  # forces with no label are released but not shown


@dataclass(frozen=True, eq=False)
class Release:
    """All that is released at one section. Without a `cut`, it is a hinge."""

    member: Member
    share: float
    forces: Mapping[str, Maths | None]
    cut: Cut | None

    @property
    def hinged_end(self) -> tuple[str, str] | None:
        at_end = self.cut is None and self.share in (0, 1)
        return (self.member.nodes[int(self.share)], self.member.name) if at_end else None


def releases_of(scene: Scene, forces: Labelled) -> list[Release]:
    sections: dict[tuple[str, float], dict[str, Maths | None]] = {}
    for quantity, text in forces.items():
        if quantity.member:
            share = round(quantity.at / scene.structure.axes[quantity.member].length, 7)
            sections.setdefault((quantity.member, share), {})[quantity.name] = text
    members = scene.structure.members
    return [
        Release(members[name], share, own, _cut(scene, members[name], share, own))
        for (name, share), own in sections.items()
    ]


def _cut(
    scene: Scene, member: Member, share: float, forces: Mapping[str, Maths | None]
) -> Cut | None:
    if set(forces) == {"moment"}:
        return None
    length, shown = max(scene.length(member), 1e-3), sum(map(bool, forces.values()))
    gap = (3.0, _GAP, _WIDE_GAP)[min(shown, 2)]
    if member.type != "beam":
        start, end = scene.open_span(member)
        share, gap = (start + end) / 2, min(gap, 0.7 * (end - start) * length)
    half = min(gap / length, 0.7) / 2
    edge = half + min(_STUB / length, 0.5 - half) * (member.type == "beam")
    share = min(max(share, edge), 1 - edge)
    return share - half, share + half


def draw_release(scene: Scene, release: Release, sign: int = 1) -> None:
    member, sheet = release.member, scene.sheet
    if release.cut is None:
        if not release.hinged_end:
            sheet.circle(scene.at(member, release.share), PIN + 0.2, "paper", 0.25)
        faces = [release.share] * 2
    else:
        faces = list(release.cut)
        for share in faces:
            point, across = _face(scene, member, share), scene.tangent(member, share) * 1j
            sheet.line((point - across, point + across), MEDIUM)
        if member.type == "beam" and len(release.forces) < 3:
            names = listed((phrase(FORCE_NAMES[name]) for name in release.forces), " and ")
            sheet.note(phrase("the cut in ", named(member.name), " releases only the ", names))
    for name, text in release.forces.items():
        if text:
            pair = [
                _action(scene, release, name, share, side, sign)
                for share, side in zip(faces, (1, -1), strict=True)
            ]
            sheet.label(text, _pair_spots(scene, release, name, pair), subject=named(member.name))


def _face(scene: Scene, member: Member, share: float) -> complex:
    return scene.at(member, share) + scene.shifts.get(member.name, 0)


def _action(
    scene: Scene, release: Release, name: str, share: float, side: int, sign: int
) -> list[Spot]:
    """On one face: `side` is 1 for the face that looks along the member, and -1 for the other."""
    member, sheet, sense = release.member, scene.sheet, side * sign
    point, along = _face(scene, member, share), scene.tangent(member, share)
    grid = scene.structure.kind == "grid"
    if name == "moment" and not grid:
        radius = 3.0 if release.cut else 4.6
        return turning_arrow(
            sheet, point, -along * side, sense, radius, 2.4 if release.cut else 1.9
        )
    if name in ("axial", "torque"):
        first, last = (_face(scene, member, s) for s in release.cut or (0, 1))
        clear = 0.3 if len(release.forces) == 1 else 2.4
        reach = max(abs(last - first) / 2 - 0.6, clear + 1.5)
        ends = [point + along * side * clear, point + along * side * reach]
        arrow(sheet, ends[::sign], MEDIUM, min(2.0, reach - clear), heads=1 + (name == "torque"))
        return []
    way = (-UP if grid else along * -1j) * sense
    if name == "moment":
        way = unit(scene.flat(scene.heading(member, share) * -1j)) * sense
    middle = point + along * side * (1.4 if release.cut else -3.0)
    tail, tip = middle - way * (0 if name == "moment" else 3), middle + way * 7
    arrow(sheet, (tail, tip), MEDIUM, 2.0, heads=1 + (name == "moment"))
    return arrow_spots(tail, tip)


def _pair_spots(scene: Scene, release: Release, name: str, pair: list[list[Spot]]) -> list[Spot]:
    """One label serves both of a pair: between the two if it can be, or else by either."""
    member, cut = release.member, release.cut
    share = sum(cut) / 2 if cut else release.share
    middle, out = _face(scene, member, share), scene.outside(member, share)
    out = out if abs(out.real) > 0.01 or member.centre else UP
    by_either = [spot for spots in zip(*pair, strict=True) for spot in spots]
    if name == "moment" and cut and scene.structure.kind == "plane":
        along = scene.tangent(member, share)
        faces = ((_face(scene, member, cut[0]), -along), (_face(scene, member, cut[1]), along))
        return [
            (face + side * 2.2 + back * 2.4, unit(side + back))
            for side in (out, -out)
            for face, back in faces
        ]
    if by_either and (cut or scene.structure.kind == "grid"):
        return by_either
    reach = 3.8 if by_either else 0.6
    between = [(middle + way * (reach + more), way) for more in (0, 1.5) for way in (out, -out)]
    return between + by_either
