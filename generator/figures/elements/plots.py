"""Section forces plotted on the members, or written on the bars."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from generator.figures.drafting.phrases import named, phrase
from generator.figures.drafting.points import UP, dot, unit
from generator.figures.drafting.sheet import FINE, Layer, Rank, Spot
from generator.figures.elements.bar_forces import break_bars, label_bars
from generator.figures.elements.members import draw_members, outline
from generator.figures.elements.scene import ROOMY, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.ordinates import Curve
from generator.figures.shapes import Drawing
from generator.mechanics.structure import Member, Structure
from generator.render.document import Maths

_BEAM_RANGE, _BEAM_HEIGHT, _FRAME_HEIGHT = 19.0, 12.0, 7.0


class Plot(NamedTuple):
    """A curve's labels are for its start, each of its peaks, and its end."""

    kind: str
    is_beam: bool
    curves: tuple[tuple[str, Curve, tuple[Maths, ...]], ...]
    ties: tuple[tuple[str, Maths], ...]
    notes: tuple[Maths, ...]


@lru_cache(maxsize=256)
def plotted(form: Structure, plot: Plot) -> Drawing:
    """It has no description."""

    def paint(scene: Scene) -> str:
        _draw(scene, plot)
        for note in plot.notes:
            scene.sheet.note(note)
        return ""

    return drawn(form, ROOMY, paint)


def _draw(scene: Scene, plot: Plot) -> None:
    structure = scene.structure
    forces = dict(plot.ties)
    break_bars(scene, forces)
    if structure.members.keys() == forces.keys():
        draw_members(scene)
        draw_supports(scene, structure.restraints)
    else:
        outline(scene, 0.5)
    label_bars(scene, forces)
    for point in scene.nodes.values() if plot.is_beam else ():
        scene.sheet.line((point - 0.6j, point + 0.6j), 0.25)
    curves = {name: curve for name, curve, _ in plot.curves if curve.greatest}
    texts = {name: own for name, _, own in plot.curves}
    scale = _scale(scene, plot, curves)
    done: dict[tuple[str, str], complex] = {}
    for name, curve in sorted(curves.items(), key=lambda entry: not entry[1].is_constant):
        _shade(scene, plot, structure.members[name], curve, scale)
        _values(scene, plot, structure.members[name], curve, texts[name], scale, done)
    scene.name_nodes()


def _scale(scene: Scene, plot: Plot, curves: Mapping[str, Curve]) -> float:
    """Millimetres for a unit of force."""
    greatest = max((curve.greatest for curve in curves.values()), default=1.0)
    if not plot.is_beam:
        lengths = sorted(scene.length(scene.structure.members[name]) for name, *_ in plot.curves)
        return (
            min(_FRAME_HEIGHT, max(3.0, 0.35 * lengths[len(lengths) // 2])) / greatest
            if lengths
            else 0
        )
    values = [0.0, *(value for curve in curves.values() for _, value in curve.points)]
    return min(_BEAM_HEIGHT / greatest, _BEAM_RANGE / (max(values) - min(values) or 1))


def _positive(scene: Scene, plot: Plot, member: Member, share: float) -> complex:
    """The side on which a positive value is drawn."""
    if scene.structure.kind == "grid":
        return -UP if plot.kind == "moment" else UP
    if plot.kind == "moment":
        return scene.tangent(member, share) * -1j
    normal = scene.outside(member, share)
    return -normal if normal.imag < -0.7 and not member.centre else normal


def _tip(scene: Scene, plot: Plot, member: Member, share: float, height: float) -> Spot:
    way = _positive(scene, plot, member, share)
    return scene.at(member, share) + way * height, way * math.copysign(1, height)


def _shade(scene: Scene, plot: Plot, member: Member, curve: Curve, scale: float) -> None:
    base, points = scene.trace(member), curve.points
    if member.centre and len(points) == 2:
        (_, first), (_, last), count = *points, len(base) - 1
        points = tuple((n / count, first + (last - first) * n / count) for n in range(count + 1))
    tips = [_tip(scene, plot, member, share, value * scale)[0] for share, value in points]
    scene.sheet.stroke([*tips, *base[::-1]], 0, fill="shade", layer=Layer.SHADING)
    scene.sheet.line([base[0], *tips, base[-1]], 0.25)
    for node, (share, value), (_, next_to) in zip(
        member.nodes, (points[0], points[-1]), (points[1], points[-2]), strict=True
    ):
        side = _tip(scene, plot, member, share, value or next_to)[1]
        scene.taken[node] += [side] * bool(value) + [unit(side + scene.towards(member, node))]
    for share in curve.zeros:
        scene.sheet.circle(scene.at(member, share), 0.4, "ink")


def _values(
    scene: Scene,
    plot: Plot,
    member: Member,
    curve: Curve,
    texts: Sequence[Maths],
    scale: float,
    done: dict[tuple[str, str], complex],
) -> None:
    """`done` holds the values already written for each node, and where their ordinates end."""
    inner = ((0.5, curve.points[0][1]),) if curve.is_constant else curve.peaks
    for (share, value), text in zip(inner, texts[1:], strict=False):
        if not value:
            continue
        point, out = _tip(scene, plot, member, share, value * scale)
        step = scene.tangent(member, share) * (scene.length(member) / 5 if curve.is_constant else 2)
        spots = [(point + step * n + out * more, out) for more in (0, 1.2) for n in (0, 1, -1)]
        slant = unit(step) * 1j  # in an oblique view, the ordinate is not square to its member
        spots.append((point, slant if dot(slant, out) > 0 else -slant))
        scene.sheet.label(text, spots, Rank.FORCE, beside=True, subject=named(member.name))
        if not curve.is_constant:
            scene.sheet.line((scene.at(member, share), point), FINE)
    for node, end in zip(member.nodes, (0, -1), strict=True):
        (share, value), text = curve.points[end], texts[end]
        point, out = _tip(scene, plot, member, share, value * scale)
        other = done.get((node, text.plain))
        corner = plot.kind == "moment" and sum(m.type == "beam" for m in scene.joined[node]) == 2
        done[node, text.plain] = point
        if (
            value
            and not curve.is_constant
            and (other is None or not (corner or abs(other - point) < 2))
        ):
            where = phrase(named(member.name), " at ", named(node))
            scene.sheet.label(
                text, _end_spots(point, out, scene.towards(member, node)), subject=where
            )


def _end_spots(tip: complex, out: complex, inward: complex) -> list[Spot]:
    outside = [out, unit(out + inward), unit(out - inward)]
    spots = [(tip, way) for way in outside]
    spots += [(tip - out * 1.2, -inward), (tip + inward * 3, outside[1])]
    return [*spots, (tip - out * 0.8, unit(inward - out)), *((tip + out * 1.5, w) for w in outside)]
