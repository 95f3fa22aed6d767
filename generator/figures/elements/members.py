"""Members and the joints between them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import combinations, pairwise
from operator import itemgetter

from generator.figures.drafting.points import clearance, dot, unit
from generator.figures.drafting.sheet import MEDIUM
from generator.figures.drafting.symbols import spring
from generator.figures.elements.projection import crossing, nearness
from generator.figures.elements.scene import Cut, Scene
from generator.mechanics.structure import Member, Restraint

PIN = 0.8  # the radius of a hinge
PULLEY = 1.9
_WIDTHS = {"beam": (0.75, 1.5), "bar": (0.5, 0.9), "cable": (0.25, 0.25), "spring": (0.3, 0.3)}
_BEHIND = 0.9  # half the break in a bar that passes behind another
_APART = 3.4  # between members that join the same two nodes


def draw_members(
    scene: Scene,
    restraints: Sequence[Restraint] = (),
    hinges: Collection[tuple[str, str]] = (),
) -> None:
    """`hinges` are further ends to show as hinged, each a node and a member."""
    scene.widths = _line_widths(scene)
    behind = _hidden_lengths(scene) if scene.structure.kind == "space" else {}
    seen: Counter[frozenset[str]] = Counter()
    for member in scene.structure.members.values():
        ends = frozenset(member.nodes if member.centre is None else (member.name,))
        if seen[ends] and len(member.nodes) == 2:
            _alongside(scene, member, seen[ends])
        elif len(member.nodes) > 2:
            _cable(scene, member)
        else:
            for start, end in _pieces(scene, member, behind.get(member.name, ())):
                _length(scene, member, scene.trace(member, start, end), whole=end - start == 1)
        seen[ends] += 1
    clamped = {r.node for r in restraints if r.freedom == "rotation"}
    held = {r.node for r in restraints if r.freedom in "xy" and not r.gap} - clamped
    for node, members in scene.joined.items():
        # The foot of a frame shows its pin. A level beam just rests on its support.
        is_foot = node in held and len(members) == 1 and not scene.is_level
        own = [(node, members[0].name)] if is_foot else hinges
        _joint(scene, node, node in clamped, own)


def outline(scene: Scene, width: float, *, dashed: bool = False) -> None:
    """Every member as one plain line."""
    for member in scene.structure.members.values():
        own = width if member.type == "beam" else min(width, 0.25)
        for start, end in _pieces(scene, member):
            beyond = [scene.nodes[node] for node in member.nodes[2:] if end == 1]
            scene.sheet.line(scene.trace(member, start, end) + beyond, own, dashed=dashed)


def _line_widths(scene: Scene) -> dict[str, float]:
    """Stiffer members are thicker. Only the order shows, so a hidden ratio cannot be measured."""
    widths: dict[str, float] = {}
    weight = 0.6 if scene.is_dense else 1
    for kind, (thinnest, thickest) in _WIDTHS.items():
        own = [member for member in scene.structure.members.values() if member.type == kind]
        key = "EA" if kind != "beam" else "EI" if any(m.EI for m in own) else "GJ"
        values = [_stiffness(member, key) for member in own]
        levels = sorted(set(values))
        step = (thickest - thinnest) / max(len(levels) - 1, 1.6)
        widths |= {
            m.name: (thinnest + step * levels.index(v)) * weight
            for m, v in zip(own, values, strict=True)
        }
    return widths


def _stiffness(member: Member, key: str) -> float:
    """One that is left out is infinite, unless the bar is non-linear."""
    return getattr(member, key) or (0.0 if member.strain else math.inf)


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
    shift = -scene.outside(member) * _APART * ((count + 1) // 2) * (1 if count % 2 else -1)
    scene.shifts[member.name] = shift
    inset = min(0.2, _APART / max(abs(end - start), _APART))
    for first, last in _pieces(scene, member):
        points = scene.trace(member, max(first, inset), min(last, 1 - inset))
        _length(scene, member, [point + shift for point in points], whole=last - first == 1)
    for node, share in ((start, inset), (end, 1 - inset)):
        scene.sheet.line((node, scene.at(member, share) + shift), scene.widths[member.name])


def _pieces(scene: Scene, member: Member, hidden: Sequence[Cut] = ()) -> list[Cut]:
    """What its cuts leave of it."""
    pieces, reached = [], 0.0
    for start, end in [*sorted([*scene.cuts.get(member.name, ()), *hidden]), (1.0, 1.0)]:
        if start > reached:
            pieces.append((reached, start))
        reached = max(reached, end)
    return pieces


def _hidden_lengths(scene: Scene) -> dict[str, list[Cut]]:
    """In a space truss, a bar breaks off where it passes behind another."""
    bars = [m for m in scene.structure.members.values() if m.type == "bar" and not m.gap]
    depths = {n: nearness(scene.basis, point) for n, point in scene.structure.nodes.items()}
    chords = {bar.name: (scene.at(bar, 0), scene.at(bar, 1)) for bar in bars}
    hidden: dict[str, list[Cut]] = {}
    for pair in combinations(bars, 2):
        if shares := crossing(*(chords[bar.name] for bar in pair)):
            (far, share, bar), (near, _, _) = sorted(
                (
                    (depths[m.nodes[0]] * (1 - s) + depths[m.nodes[1]] * s, s, m)
                    for m, s in zip(pair, shares, strict=True)
                ),
                key=itemgetter(0),
            )
            sine = abs((scene.tangent(pair[0], 0) / scene.tangent(pair[1], 0)).imag)
            half = _BEHIND / max(sine, 0.4) / scene.length(bar)
            if near - far > 1e-6 and 2 * half < share < 1 - 2 * half:
                hidden.setdefault(bar.name, []).append((share - half, share + half))
    return hidden


def _cable(scene: Scene, member: Member) -> None:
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
        for shares in [(0.0, 1.0)] if n else _pieces(scene, member):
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
            # A bar that leaves at a slant must go further for its pin to clear the beam.
            angle = clearance(way, [scene.towards(beam, node) for beam in rigid])
            reach = (PIN + half + 0.2) / math.sin(math.radians(min(max(angle, 25), 90)))
            sheet.circle(point + way * reach, PIN, "paper", 0.25)
