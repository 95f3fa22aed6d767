"""All that acts on a structure: forces, movements of supports, heat and misfit."""

from __future__ import annotations

from collections.abc import Sequence

from generator.figures.drafting.phrases import phrase
from generator.figures.drafting.points import UP, dot
from generator.figures.drafting.sheet import Layer
from generator.figures.elements.forces import draw_action
from generator.figures.elements.scene import Scene
from generator.figures.elements.spreads import draw_spreads
from generator.figures.givens.loading import Loading, Warming

_BAND = 1.0  # how far shading stands out from a member


def draw_loads(scene: Scene, loading: Loading) -> None:
    draw_spreads(scene, loading.spreads)
    for node, freedom, sign, text, is_movement in loading.actions:
        draw_action(scene, node, freedom, sign, text, movement=is_movement)
    for member, text in loading.misfits:
        scene.label_member(scene.structure.members[member], text)
    _thermal(scene, loading.warmings)


def _thermal(scene: Scene, loads: Sequence[Warming]) -> None:
    """A warmed or cooled member is shaded all round; under a gradient, on its hotter side."""
    texts = [load.text for load in loads]
    sided = any(load.is_gradient for load in loads)
    for load in loads:
        _shade(scene, load)
    for name in {load.member for load in loads}:
        scene.widths[name] += 2 * _BAND  # so that labels stand clear of the shading
    if len(loads) > 1 and len(set(texts)) == 1:
        side = phrase(texts[0], ", hotter on the shaded side")
        scene.sheet.note(side if sided else phrase("where shaded, ", texts[0]))
        return
    for load, text in zip(loads, texts, strict=True):
        scene.label_member(scene.structure.members[load.member], text)
    if sided:
        scene.sheet.note(phrase("a gradient is hotter on its shaded side"))


def _shade(scene: Scene, load: Warming) -> None:
    member = scene.structure.members[load.member]
    half = scene.widths[member.name] / 2
    if len(member.nodes) > 2:
        for first, second in zip(member.nodes, member.nodes[1:], strict=False):
            ends, side = (
                (scene.nodes[first], scene.nodes[second]),
                scene.towards(member, first, second),
            )
            _band(
                scene, [p + side * 1j * _BAND for p in ends], [p - side * 1j * _BAND for p in ends]
            )
        return
    count = max(len(scene.trace(member)) - 1, 12 if load.outline.is_curved else 1)
    one, other = [], []
    for share in (n / count for n in range(count + 1)):
        value = load.outline.at(share)
        point = scene.at(member, share) + scene.shifts.get(member.name, 0)
        right = scene.tangent(member, share) * -1j
        if not load.is_gradient:
            one.append(point + right * (half + _BAND * abs(value)))
            other.append(point - right * (half + _BAND * abs(value)))
        else:
            right = -right if scene.structure.kind == "grid" and dot(right, UP) > 0 else right
            one.append(point + right * (half + 1.7 * _BAND) * value)
            other.append(point)
    _band(scene, one, other)


def _band(scene: Scene, one: list[complex], other: list[complex]) -> None:
    edge = [*one, *other[::-1]]
    scene.sheet.stroke(edge, 0, fill="shade", layer=Layer.SHADING)
    scene.sheet.reserve([*edge, edge[0]], 0)
