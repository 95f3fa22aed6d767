"""Distributed loads: rows of arrows under a line that shows how the load varies."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from generator.figures.drafting.phrases import listed, named, phrase
from generator.figures.drafting.points import bounds, dot, unit
from generator.figures.drafting.sheet import THIN, Spot
from generator.figures.drafting.symbols import small_arrow
from generator.figures.elements.scene import Scene
from generator.figures.givens.loading import Spread
from generator.figures.givens.voice import SAME
from generator.mechanics.structure import Member
from generator.render.document import Maths

_HIGHEST, _USUAL, _LOWEST = 7.5, 5.0, 3.2
_PITCH = 4.4
_ALONG = 0.94  # the cosine past which a load runs along its member
_ASIDE = 1.7
_FEW = 4


@dataclass(frozen=True, eq=False)
class _Row:
    """One load as drawn. `tops` are the far ends of its arrows, evenly along the member."""

    load: Spread
    member: Member
    tops: Sequence[Spot]

    def spot(self, share: float) -> Spot:
        at = min(share, 1 - SAME) * (len(self.tops) - 1)
        (first, _), (second, _) = self.tops[int(at) : int(at) + 2]
        return first + (second - first) * (at % 1), self.tops[round(at)][1]

    def value_at(self, node: str) -> float:
        return self.load.outline.values[0 if node == self.member.nodes[0] else -1]


def draw_spreads(scene: Scene, loads: Sequence[Spread]) -> None:
    level = all(load.outline.is_uniform and abs(load.peak) > 1 - SAME for load in loads)
    stacked: dict[tuple[str, str, bool], list[float]] = {}
    counts = Counter(load.member for load in loads)
    uniform = {
        (node, load.direction, f"{load.peak:.6g}")
        for load in loads
        if load.outline.is_uniform and counts[load.member] == 1
        for node in scene.structure.members[load.member].nodes
    }
    runs = sorted(_runs(scene, loads), key=len, reverse=True)
    if alike := level and len(runs) > _FEW and len({load.peak_text for load in loads}) == 1:
        scene.sheet.note(phrase("each distributed load is ", loads[0].peak_text))
    for run in runs:
        own = max(abs(load.peak) for load in run) or 1
        height = _USUAL if level else max(_LOWEST, _HIGHEST * own)
        height *= 0.5 if scene.is_dense else 1
        rows = [_row(scene, load, height / own, stacked) for load in run]
        for text, spots, subject in () if alike else _labels(scene, rows, uniform):
            scene.sheet.label(text, spots, beside=run[0].outline.is_uniform, subject=subject)


def _runs(scene: Scene, loads: Sequence[Spread]) -> list[list[Spread]]:
    """Loads that carry on smoothly from member to member are drawn and labelled as one."""
    runs: list[list[Spread]] = []
    open_ends: dict[tuple[object, ...], list[tuple[list[Spread], complex]]] = {}
    for load in loads:
        member, values = scene.structure.members[load.member], load.outline.values
        form = load.direction, load.outline.is_uniform, load.outline.is_curved
        ends = [
            ((*form, node, f"{value:.6g}" if abs(value) > SAME * abs(load.peak) else ""), node)
            for node, value in zip(member.nodes, (values[0], values[-1]), strict=True)
        ]
        run = [load]
        for key, node in ends:
            way = scene.towards(member, node)
            for other, leaves in open_ends.get(key, ()):
                if other and other is not run and (dot(way, leaves) < -0.5 or form[0] in "nt"):
                    other += run
                    run.clear()
                    run = other
                    break
        runs += [] if any(run is known for known in runs) else [run]
        for key, node in ends:
            open_ends.setdefault(key, []).append((run, scene.towards(member, node)))
    return [run for run in runs if run]


def _direction(scene: Scene, load: Spread, member: Member, share: float) -> complex:
    if load.direction in "tn":
        return scene.tangent(member, share) * (1j if load.direction == "n" else 1)
    return scene.axis(load.direction)


def _is_cut(scene: Scene, member: Member, share: float) -> bool:
    return any(start - 0.03 < share < end + 0.03 for start, end in scene.cuts.get(member.name, ()))


def _row(
    scene: Scene,
    load: Spread,
    scale: float,
    stacked: dict[tuple[str, str, bool], list[float]],
) -> _Row:
    member = scene.structure.members[load.member]
    count = 2 * max(1 + bool(member.centre), round(scene.length(member) / _PITCH))
    shares = [n / count for n in range(count + 1)]
    values = [load.outline.at(share) for share in shares]
    slant = [
        abs(dot(_direction(scene, load, member, s), scene.tangent(member, s))) for s in (0, 0.5, 1)
    ]
    if min(slant) > _ALONG:
        return _Row(load, member, _lengthwise(scene, load, member, values))
    floor = stacked.setdefault((member.name, load.direction, load.peak > 0), [0.0] * len(shares))
    tops = _crosswise(scene, load, member, [value * scale for value in values], floor)
    return _Row(load, member, tops)


def _crosswise(
    scene: Scene, load: Spread, member: Member, heights: list[float], floor: list[float]
) -> list[Spot]:
    """Arrows stand on `floor`, which is raised for the next load on the same side."""
    sheet, count = scene.sheet, len(heights) - 1
    sense = math.copysign(1, max(heights, key=abs))
    face, feet, tops = scene.widths[member.name] / 2, [], []
    for n, height in enumerate(heights):
        back = _direction(scene, load, member, n / count) * -(
            sense if abs(height) < 0.01 else math.copysign(1, height)
        )
        foot = scene.at(member, n / count) + back * (face + floor[n] * (height * sense >= 0))
        feet.append(foot)
        tops.append((foot + back * abs(height), back))
        floor[n] += max(height * sense, 0)
        if n % 2 == 0 and abs(height) > 1.2 and not _is_cut(scene, member, n / count):
            small_arrow(sheet, tops[-1][0], foot)
    step = 1 if member.centre or load.outline.is_curved or len(set(floor)) > 1 else count
    sheet.stroke([top for top, _ in tops[::step]], THIN)
    for a, b in pairwise(range(0, count + 1, step)):
        sheet.reserve((feet[a], tops[a][0], tops[b][0], feet[b]), 0.4, filled=True)
    for node, n in zip(member.nodes, (0, -1), strict=True):
        back = tops[n][1]
        scene.taken[node] += [back] * (abs(heights[n]) > 1) + [
            unit(back + scene.towards(member, node))
        ]
        scene.spreads[node, back] = max(scene.spreads.get((node, back), 0), floor[n])
    return tops


def _lengthwise(scene: Scene, load: Spread, member: Member, values: list[float]) -> list[Spot]:
    """Arrows in file, just outside the member, and longer where the load is greater."""
    count, greatest = len(values) - 1, max(map(abs, values))
    reach = min(3.2, 1.5 * scene.length(member) / count)
    tops = []
    for n, value in enumerate(values):
        out, along = scene.outside(member, n / count), scene.tangent(member, n / count)
        middle = scene.at(member, n / count) + out * _ASIDE
        tops.append((middle + out * 0.4, out))
        if n % 2 and abs(value) > 0.05 * greatest and not _is_cut(scene, member, n / count):
            sense = math.copysign(1, value * dot(along, _direction(scene, load, member, n / count)))
            half = along * sense * reach * (0.25 + 0.25 * abs(value) / greatest)
            small_arrow(scene.sheet, middle - half, middle + half)
    scene.sheet.reserve(
        [top - out * 0.4 for top, out in tops[:: 1 if member.centre else count]], 0.5
    )
    return tops


def _labels(
    scene: Scene, rows: Sequence[_Row], uniform: Collection[tuple[str, str, str]]
) -> Iterator[tuple[Maths, list[Spot], Maths]]:
    """With places and a subject. An end that meets an equal `uniform` load needs none."""
    top = max(rows, key=lambda row: abs(row.load.peak))
    if top.load.outline.is_uniform:
        members = listed(named(row.member.name) for row in rows[:_FEW])
        subject = phrase("on ", members, " and beyond" * (len(rows) > _FEW))
        yield top.load.peak_text, _middle_spots(scene, rows), subject
        return
    marks = [(top, top.load.peak_share, top.load.peak_text)] if top.load.outline.is_curved else []
    for row in rows:
        for share, node, text in zip((0.0, 1.0), row.member.nodes, row.load.end_texts, strict=True):
            value = row.value_at(node)
            told = (node, row.load.direction, f"{value:.6g}") in uniform
            if (
                abs(value) > SAME * abs(top.load.peak)
                and not told
                and _is_landmark(scene, row, node, rows)
            ):
                marks.append((row, share, text))
    done: list[complex] = []
    for row, share, text in marks:
        point, out = row.spot(share)
        if all(abs(point - other) > 1 for other in done):
            done.append(point)
            along = scene.tangent(row.member, share) * (1 if share > 0.5 else -1)
            over, beyond = unit(out - along), unit(out + along)
            spots = [(point, out), (point + out * 0.8, out)]
            spots += [(point + out * lift, over) for lift in (0, 1.2, 2.4)]
            spots += [(point, beyond), (point - out, along), (point + out * 3.6, over)]
            if row.member.centre:
                spots += [(point + out * lift, out) for lift in (2, 3.5)]
            at = (
                (" at ", named(row.member.nodes[int(share)]))
                if share in (0, 1)
                else (" at its peak",)
            )
            subject = phrase("on ", named(row.member.name), *at)
            yield text, spots, subject


def _is_landmark(scene: Scene, row: _Row, node: str, rows: Sequence[_Row]) -> bool:
    """Whether the load ends at this node, or its straight outline turns there."""
    meeting = [other for other in rows if node in other.member.nodes]
    if len(meeting) == 1 or row.load.outline.is_curved:
        return len(meeting) == 1
    slopes = [
        (sum(r.load.outline.values) - 2 * r.value_at(node))
        / scene.structure.axes[r.member.name].length
        for r in meeting
    ]
    return not math.isclose(slopes[0], -slopes[1], rel_tol=1e-6)


def _middle_spots(scene: Scene, rows: Sequence[_Row]) -> list[Spot]:
    """Nearest the middle of the run first; on a ring, nearest its top."""
    spots = [row.spot(share) for row in rows for share in (0.5, 0.3, 0.7, 0.12, 0.88, 0, 1)]
    middle = sum(bounds([point for point, _ in spots])) / 2 + 0.01j
    # By a cut, the label could be taken for that of a force there.
    cuts = [
        scene.at(r.member, s) for r in rows for c in scene.cuts.get(r.member.name, ()) for s in c
    ]
    spots.sort(key=lambda s: (any(abs(s[0] - c) < 16 for c in cuts), round(abs(s[0] - middle), 3)))
    return spots + [(point + out * 1.5, out) for point, out in spots[:5]]
