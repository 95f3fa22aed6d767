"""Members and the joints between them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from generator.figures.drafting.points import dot, unit
from generator.figures.drafting.sheet import MEDIUM
from generator.figures.drafting.symbols import spring
from generator.figures.elements.scene import Scene
from generator.mechanics.structure import Member, Restraint

PIN = 0.8  # the radius of a hinge
PULLEY = 1.9
_WIDTHS = {"beam": (0.75, 1.5), "bar": (0.42, 0.8), "cable": (0.25, 0.25), "spring": (0.3, 0.3)}
_APART = 2.6  # between members that join the same two nodes

Cut = tuple[float, float]  # the shares of a member's length between which it is not drawn


def draw_members(
    scene: Scene,
    restraints: Sequence[Restraint] = (),
    cuts: Mapping[str, Sequence[Cut]] | None = None,
    hinges: Collection[tuple[str, str]] = (),
) -> None:
    """`hinges` are further ends to show as hinged, each a node and a member."""
    scene.widths = _line_widths(scene)
    seen: Counter[frozenset[str]] = Counter()
    for member in scene.structure.members.values():
        ends = frozenset(member.nodes if member.centre is None else (member.name,))
        if seen[ends] and len(member.nodes) == 2:
            _alongside(scene, member, seen[ends])
        elif len(member.nodes) > 2:
            _cable(scene, member, (cuts or {}).get(member.name, ()))
        else:
            edges = [0, *(s for cut in sorted((cuts or {}).get(member.name, ())) for s in cut), 1]
            for start, end in zip(edges[::2], edges[1::2], strict=True):
                _length(scene, member, scene.trace(member, start, end), whole=len(edges) == 2)
        seen[ends] += 1
    clamped = {r.node for r in restraints if r.freedom == "rotation"}
    for node in scene.nodes:
        _joint(scene, node, node in clamped, hinges)


def outline(scene: Scene, width: float, *, dashed: bool = False) -> None:
    """Every member as one plain line."""
    for member in scene.structure.members.values():
        points = scene.trace(member) + [scene.nodes[node] for node in member.nodes[2:]]
        scene.sheet.line(
            points, width if member.type == "beam" else min(width, 0.25), dashed=dashed
        )


def _line_widths(scene: Scene) -> dict[str, float]:
    """Stiffer members are thicker. Only the order shows, so a hidden ratio cannot be measured."""
    widths = {}
    for kind, (thinnest, thickest) in _WIDTHS.items():
        own = [member for member in scene.structure.members.values() if member.type == kind]
        key = "EA" if kind != "beam" else "EI" if any(m.EI for m in own) else "GJ"
        values = [float(f"{getattr(m, key) or (0 if m.strain else 'inf'):.9}") for m in own]
        levels = sorted(set(values))
        step = (thickest - thinnest) / max(len(levels) - 1, 1.6)
        widths |= {
            m.name: thinnest + step * levels.index(v) for m, v in zip(own, values, strict=True)
        }
    return widths


def _length(scene: Scene, member: Member, points: list[complex], *, whole: bool) -> None:
    sheet, width = scene.sheet, scene.widths[member.name]
    start, end = points[0], points[-1]
    if whole and member.gap and member.gap.sense < 0:
        # Two plates that have yet to meet.
        way, middle = unit(end - start), start + (end - start) * 0.78
        for side in (-0.5, 0.5):
            sheet.line([middle + way * (side + across) for across in (1.4j, -1.4j)], MEDIUM)
        sheet.line((middle + way * 0.5, end), width)
        points = [start, end := middle - way * 0.5]
    if member.type == "spring" and abs(end - start) > 3:
        spring(sheet, start, end, width)
    else:
        sheet.line(points, width)


def _alongside(scene: Scene, member: Member, count: int) -> None:
    start, end = scene.trace(member)
    way = unit(end - start)
    shift = scene.outside(member) * _APART * ((count + 1) // 2) * (1 if count % 2 else -1)
    points = [start + shift + way * _APART, end + shift - way * _APART]
    _length(scene, member, points, whole=True)
    for link in ((start, points[0]), (end, points[1])):
        scene.sheet.line(link, scene.widths[member.name])
    scene.shifts[member.name] = shift


def _cable(scene: Scene, member: Member, cuts: Sequence[Cut]) -> None:
    """It passes round the outside of each pulley."""
    points = [scene.nodes[node] for node in member.nodes]
    turns = [
        0.0,
        *(
            1.0 if dot((b - a) * 1j, c - b) >= 0 else -1.0
            for a, b, c in zip(points, points[1:], points[2:], strict=False)
        ),
        0.0,
    ]
    for n, (start, end) in enumerate(pairwise(points)):
        right = unit(end - start) * -1j * PULLEY
        start, end = start + right * turns[n], end + right * turns[n + 1]
        edges = [0, *(share for cut in cuts for share in cut if not n), 1]
        for shares in zip(edges[::2], edges[1::2], strict=True):
            scene.sheet.line([start + (end - start) * s for s in shares], scene.widths[member.name])
    for point in points[1:-1]:
        scene.sheet.circle(point, PULLEY, "paper", 0.3)
        scene.sheet.circle(point, 0.4, "ink")


def _joint(scene: Scene, node: str, clamped: bool, hinges: Collection[tuple[str, str]]) -> None:
    sheet, point, members = scene.sheet, scene.nodes[node], scene.joined[node]
    if any(node in member.nodes[1:-1] for member in members):
        return
    rigid = [
        m
        for m in members
        if m.type == "beam" and node not in m.hinged and (node, m.name) not in hinges
    ]
    pinned = [
        (m, way) for m, way in zip(members, scene.leaving[node], strict=True) if m not in rigid
    ]
    half = max((scene.widths[member.name] for member in rigid), default=0) / 2
    if not rigid or (pinned and len(rigid) == 1 and not clamped):
        sheet.circle(point, PIN + 0.2 * any(m.type == "beam" for m in members), "paper", 0.25)
        return
    if len(rigid) > 1:
        first, second, *_ = (scene.towards(member, node) for member in rigid)
        # On a smooth run a spot shows where the node is; at a corner it fills the notch.
        smooth = len(members) == 2 and dot(first, second) < -0.99
        sheet.circle(point, half + 0.22 * smooth, "ink", 0)
    for member, way in pinned:
        if member.type in ("bar", "beam"):
            sheet.circle(point + way * (PIN + half + 0.3), PIN, "paper", 0.25)
