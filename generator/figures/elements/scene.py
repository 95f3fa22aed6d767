"""A structure laid on a sheet to scale, and the directions already taken at each of its nodes."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from generator.figures.drafting.naming import name_spots
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import (
    bounds,
    clearance,
    dot,
    unit,
    widest_gap,
)
from generator.figures.drafting.sheet import Rank, Sheet, Spot
from generator.figures.drafting.symbols import axes
from generator.figures.elements.projection import Basis, basis_of, crossing
from generator.figures.form import form_of, rounded
from generator.figures.shapes import Drawing
from generator.mechanics.structure import TRANSLATIONS, Member, Structure, Vector
from generator.render.document import Maths

Cut = tuple[float, float]  # the shares of a member's length between which it is not drawn

_MANY = 24  # nodes, past which a drawing may be taller
_SPARE = 45  # by this much
_SPARE_IN_SPACE, _SPACE_HEIGHT = 8, 44  # an oblique view needs more room
_OVERHANG, _HALF_SPAN = 30, 56  # how far a long label may reach: past an end, or from the middle
_TRIES = 3
_BROAD = 100  # too wide to have its axes beside it
_CLOSE = 9.0


class Frame(NamedTuple):
    """The room for a drawing, in millimetres."""

    width: float  # of the structure alone
    height: float
    tall: float  # the height that it may take to keep its members from being too short
    short: float  # too short
    widest: float  # with all that is drawn round it
    highest: float
    complete: bool = False  # whether every label must appear, if only as a note


QUESTION = Frame(108, 44, 54, 17, 140, 80, complete=True)
SCHEME = Frame(92, 30, 44, 17, 120, 64)
ROOMY = Frame(96, 40, 52, 24, 120, 88)  # for a scheme figure with much written on it


@dataclass(eq=False)
class Scene:
    structure: Structure
    basis: Basis
    scale: float
    origin: complex

    def __post_init__(self) -> None:
        self.sheet = Sheet()
        self.nodes = {name: self.place(point) for name, point in self.structure.nodes.items()}
        self.middle = sum(self.nodes.values()) / len(self.nodes)
        self.joined: dict[str, list[Member]] = {name: [] for name in self.nodes}
        self.leaving: dict[str, list[complex]] = {name: [] for name in self.nodes}
        self.widths: dict[str, float] = {}
        self.shifts: dict[str, complex] = {}  # of members drawn alongside another
        self.depths: dict[tuple[str, complex], float] = {}  # of what stands each way from a node
        for member in self.structure.members.values():
            for first, second in pairwise(member.nodes):
                for node, other in ((first, second), (second, first)):
                    self.joined[node].append(member)
                    self.leaving[node].append(self.towards(member, node, other))
        self.taken = {node: list(ways) for node, ways in self.leaving.items()}
        self.solid = {node: list(ways) for node, ways in self.leaving.items()}  # no arrow may go
        self.spreads: dict[tuple[str, complex], float] = {}  # the height of a load over a node
        self.couples: dict[str, int] = {}
        self.cuts: dict[str, list[Cut]] = {}
        self.yielding: dict[tuple[str, str], list[Spot]] = {}  # for a spring's or a gap's label

    def copy_for(self, structure: Structure) -> Scene:
        """To carry on with, for any structure of this form."""
        other = copy(self)
        other.structure, other.sheet = structure, self.sheet.copy()
        other.scale = self.scale * self.structure.size / structure.size
        other.nodes, other.widths = self.nodes.copy(), self.widths.copy()
        other.shifts, other.depths = self.shifts.copy(), self.depths.copy()
        other.taken = {node: ways.copy() for node, ways in self.taken.items()}
        other.solid = {node: ways.copy() for node, ways in self.solid.items()}
        other.cuts = {member: cuts.copy() for member, cuts in self.cuts.items()}
        other.spreads, other.couples = self.spreads.copy(), self.couples.copy()
        other.yielding = self.yielding.copy()
        return other

    @cached_property
    def is_level(self) -> bool:
        """Whether it is one straight line across the page."""
        curved = any(member.centre for member in self.structure.members.values())
        return not curved and len({round(point.imag, 3) for point in self.nodes.values()}) == 1

    @cached_property
    def typical(self) -> float:
        """The median length of its members, on the page."""
        lengths = sorted(map(self.length, self.structure.members.values())) or [0.0]
        return lengths[len(lengths) // 2]

    @property
    def is_dense(self) -> bool:
        """Whether its lines must be lighter, and its loads lower, for it to be read."""
        return len(self.nodes) > _MANY and self.typical < 12

    def project(self, vector: Sequence[float]) -> complex:
        x, y, z = self.basis
        return x * vector[0] + y * vector[1] + z * vector[2]

    def place(self, point: Vector) -> complex:
        """Rounded, so that points which differ only by round-off are one."""
        spot = self.project(point) * self.scale - self.origin
        return complex(rounded(spot.real, 6), rounded(spot.imag, 6))

    def axis(self, freedom: str) -> complex:
        """The way that x, y or z points, or the axis of `rot_x` or `rot_y`."""
        return unit(self.basis[TRANSLATIONS.index(freedom[-1])])

    def flat(self, way: complex) -> complex:
        """A direction in the x-y plane, as it is seen."""
        return self.basis[0] * way.real + self.basis[1] * way.imag

    def at(self, member: Member, share: float) -> complex:
        """The point that is a share of the way along a member's first length."""
        start = self.nodes[member.nodes[0]]
        if member.centre is None:
            return start + (self.nodes[member.nodes[1]] - start) * share
        return start + self.flat(_round(self.structure, member, share)) * self.scale

    def heading(self, member: Member, share: float) -> complex:
        """Its direction there, in the x-y plane of the structure."""
        axis = self.structure.axes[member.name]
        return cmath.rect(1, axis.heading + axis.curvature * axis.length * share)

    def tangent(self, member: Member, share: float) -> complex:
        if member.centre is None:
            return unit(self.nodes[member.nodes[1]] - self.nodes[member.nodes[0]])
        return unit(self.flat(self.heading(member, share)))

    def towards(self, member: Member, node: str, other: str = "") -> complex:
        """The direction in which a member leaves one of its nodes."""
        if member.centre is None and other:
            return unit(self.nodes[other] - self.nodes[node])
        return self.tangent(member, 0) if node == member.nodes[0] else -self.tangent(member, 1)

    def length(self, member: Member) -> float:
        """On the page, of its first length."""
        if member.centre is None:
            return abs(self.at(member, 1) - self.at(member, 0))
        return self.structure.axes[member.name].length * self.scale

    def trace(self, member: Member, start: float = 0, end: float = 1) -> list[complex]:
        count = 1
        if member.centre is not None:
            axis = self.structure.axes[member.name]
            sweep = axis.length * axis.curvature * (end - start)
            count = max(2, math.ceil(sweep * math.sqrt(self.scale / axis.curvature / 0.25)))
        return [self.at(member, start + (end - start) * n / count) for n in range(count + 1)]

    def outside(self, member: Member, share: float = 0.5) -> complex:
        """The normal that faces away from the structure; on a straight beam, downwards."""
        normal = self.tangent(member, share) * -1j
        if member.centre is not None:
            return normal
        lean = dot(normal, self.at(member, share) - self.middle)
        lean = lean if abs(lean) > 0.01 else dot(normal, 0.1 - 1j)
        return normal if lean > 0 else -normal

    def open_span(self, member: Member) -> tuple[float, float]:
        """The shares between which it runs furthest without another member crossing it."""
        shares = [0.0, 1.0]
        chord = self.at(member, 0), self.at(member, 1)
        for other in self.structure.members.values() if not member.centre else ():
            ends = self.nodes[other.nodes[0]], self.nodes[other.nodes[1]]
            if not other.centre and (crossed := crossing(chord, ends)):
                shares.append(crossed[0])
        return max(pairwise(sorted(shares)), key=lambda span: round(span[1] - span[0], 6))

    def label_member(self, member: Member, text: Maths, rank: Rank = Rank.REMARK) -> None:
        """Beside it. Where members cross, the label says which one it means."""
        clear = self.widths.get(member.name, 0.5) / 2 + 1.3 * (member.type == "spring")
        outer = 1j if dot(self.outside(member), self.tangent(member, 0.5) * 1j) > 0 else -1j
        if self.is_level and self.sheet.is_clear(self.at(member, 0.5) + 2.5j, 0.5):
            outer = -outer  # away from the dimensions
        (start, end), spots = self.open_span(member), list[Spot]()
        shares = [start + (end - start) * part for part in (0.5, 0.33, 0.67, 0.22, 0.78)]
        crossed = end - start < 1
        for share in shares + [1 - share for share in shares[:3]] * crossed:
            point = self.at(member, share) + self.shifts.get(member.name, 0)
            normal = self.tangent(member, share) * outer
            shift = self.shifts.get(member.name, 0)
            spots += [(point + n * clear, n) for n in (normal, -normal) if dot(n, shift) >= 0]
        spots += [(point + way * 4, way) for point, way in spots[:1] if member.name in self.shifts]
        name = named(member.name)
        if crossed:
            self.sheet.label(phrase(name, ": ", text), spots, rank, beside=True, subject=phrase())
        else:
            self.sheet.label(text, spots, rank, beside=True, subject=name)

    def name_nodes(self, texts: Mapping[str, Maths] | None = None) -> None:
        """`texts` are written in place of the bare names."""
        points, dense = self.nodes.values(), self.is_dense
        for node, point in self.nodes.items():
            # A name that stood between two nodes could be either's.
            if dense and clearance(widest_gap(self.leaving[node]), self.leaving[node]) < 60:
                continue
            near = [other - point for other in points if 0 < abs(other - point) < _CLOSE]
            held = [side for at, side in self.depths if at == node]
            reaches = (2.0,) if dense else (2.0, 4.0, 6.0)
            spots = name_spots(point, self.taken[node] + near, held, point - self.middle, reaches)
            self.sheet.label(texts[node] if texts else named(node), spots, Rank.NAME)

    def show_axes(self) -> None:
        """For an oblique view: in an empty corner, or else to the left or below."""
        if self.structure.kind == "plane":
            return
        self.sheet.settle()
        ends = {maths(name): self.axis(name) * 6.5 for name in TRANSLATIONS}
        near, far = bounds([0j, *(end * 1.65 for end in ends.values())])
        near, far = near - 2.5 - 2.5j, far + 2.5 + 2.5j
        low, high = self.sheet.extent()
        xs = (low.real - near.real, high.real - far.real, low.real - far.real)
        ys = (high.imag - far.imag, low.imag - near.imag)
        corners = [(x, y) for x in xs for y in ys]
        if (high - low).real > _BROAD:
            corners[4:] = [(xs[0], low.imag - far.imag + drop) for drop in (9, 6, 3, -1)]
        for x, y in corners:
            if self.sheet.taken.is_free(x + near.real, y + near.imag, x + far.real, y + far.imag):
                break
        else:
            x -= 2
        axes(self.sheet, complex(x, y), ends)


def drawn(
    structure: Structure,
    frame: Frame,
    paint: Callable[[Scene], str],
    base: Callable[[Scene], None] | None = None,
) -> Drawing:
    """`paint` draws the scene and describes it. It is tried smaller if it overflows the frame,
    and larger if labels found no place close by.

    `base` goes first, and is drawn once for all structures of a form. It asks for no labels.
    """
    form = form_of(structure)
    _, width, height, shortest = _extent(form)
    dense = len(form.nodes) > _MANY
    spare = _SPARE * dense or _SPARE_IN_SPACE * (form.kind == "space")
    tall = max(frame.height / height, min(frame.short / shortest, (frame.tall + spare) / height))
    scale = first = min(
        frame.width / width, max(tall, _SPACE_HEIGHT * (form.kind == "space") / height)
    )

    def attempt(scale: float) -> tuple[Drawing, int, float, float]:
        """With how many labels strayed, and the scale to spare across and upwards."""
        scene = _prepared(form, scale, base).copy_for(structure)
        overhang = max(_OVERHANG, _HALF_SPAN - width * scale / 2)
        scene.sheet.span, scene.sheet.leads = (-overhang, width * scale + overhang), not dense
        drawing = scene.sheet.finish(paint(scene), complete=frame.complete)
        upwards = (frame.highest + spare - drawing.height) / height if height > 0.1 else math.inf
        return drawing, scene.sheet.strays, (frame.widest - drawing.width) / width, upwards

    drawing, strays, across, upwards = attempt(scale)
    if strays and (more := min(across, upwards, 0.5 * scale) - 2) > 0.08 * scale:
        larger, fewer, *room = attempt(scale + more)
        return larger if fewer < strays and min(room) >= 0 else drawing
    for _ in range(_TRIES):
        # Width is a hard limit, so the structure gives up more for it than for height.
        excess = max(min(-across, scale - 0.5 * first), min(-upwards, scale - 0.8 * first))
        if excess <= 0:
            break
        scale -= excess + 1.5
        drawing, _, across, upwards = attempt(scale)
    return drawing


@lru_cache(maxsize=256)
def _extent(form: Structure) -> tuple[complex, float, float, float]:
    """Unscaled: its lower left corner, its width and height, and its shortest member."""
    scene, members = Scene(form, basis_of(form), 1, 0j), form.members.values()
    curves = [scene.at(m, n / 16) for m in members if m.centre for n in range(16)]
    low, high = bounds([*scene.nodes.values(), *curves])
    shortest = min(map(scene.length, members), default=1)
    return low, max((high - low).real, 1e-6), max((high - low).imag, 1e-6), max(shortest, 1e-6)


@lru_cache(maxsize=256)
def _prepared(form: Structure, scale: float, base: Callable[[Scene], None] | None) -> Scene:
    if base is None:
        return Scene(form, basis_of(form), scale, _extent(form)[0] * scale)
    scene = _prepared(form, scale, None).copy_for(form)
    base(scene)
    return scene


def _round(structure: Structure, member: Member, share: float) -> complex:
    """From an arc's first node to a point on it."""
    axis = structure.axes[member.name]
    turn = cmath.rect(1, axis.curvature * axis.length * share) - 1
    return cmath.rect(1 / axis.curvature, axis.heading) * turn * -1j
