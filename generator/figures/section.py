"""A cross-section, to scale, from the setter's corners and walls."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import add, sub

from generator.figures.drafting.measures import Measure, dimension_lines, radius_arrow
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import COMPASS, DOWN, LEFT, RIGHT, UP, bounds, dot, unit
from generator.figures.drafting.sheet import FINE, MEDIUM, Layer, Rank, Sheet, Spot
from generator.figures.drafting.symbols import SMALL_HEAD, arrow, arrow_spots
from generator.figures.givens.description import coordinates
from generator.figures.givens.voice import SAME, Voice, amount
from generator.figures.shapes import Drawing, Fill
from generator.questions.fields import Formula
from generator.questions.figure_schema import AreaEntry, MeasureEntry, SectionEntry, WallEntry
from generator.render.document import Maths
from notation.dimensions import LENGTH
from notation.errors import UnitloadError

_WIDTH, _HEIGHT = 76.0, 42.0
_THINNEST = 0.6  # a wall is drawn at least this thick, in millimetres
_EDGE = 0.25
_FACETS = 32  # in half a turn

Place = Sequence[Formula] | None


@dataclass(frozen=True, eq=False)
class _View:
    voice: Voice
    scale: float = 1.0
    origin: complex = 0j

    def at(self, place: Place) -> complex:
        x, y = map(self.voice.case.value, place) if place else (0.0, 0.0)
        return complex(x, y) * self.scale - self.origin

    def size(self, formula: Formula) -> float:
        if (value := self.voice.case.value(formula)) <= 0:
            raise UnitloadError(
                f"{formula.text} is not positive, so the section cannot be drawn",
                "Correct it, or rule these values out with `require`.",
                formula.place,
            )
        return value * self.scale

    def text(self, formula: Formula, letter: str) -> Maths:
        return self.voice.size(formula.tree, self.voice.case.value(formula), LENGTH, letter)

    def area(self, area: AreaEntry) -> list[complex]:
        if area.radius:
            return _curve(self.at(area.centre), self.size(area.radius), math.tau)[:-1]
        return [self.at(corner) for corner in area.corners]

    def wall(self, wall: WallEntry) -> list[complex]:
        points = [self.at(place) for place in wall.through]
        if wall.centre is None:
            return [p for n, p in enumerate(points) if not n or p != points[n - 1]]
        centre = self.at(wall.centre)
        first, last = points[0] - centre, points[-1] - centre
        if not first or not math.isclose(abs(first), abs(last), rel_tol=1e-6):
            raise UnitloadError(
                "the ends of this wall are not on one circle about its centre",
                "Put both on it exactly, as in [r*cos(pi/6), r*sin(pi/6)].",
                wall.place(),
            )
        sweep = cmath.phase(last / first) % math.tau
        return _curve(centre, first, sweep if sweep > SAME else math.tau)


def section_drawing(voice: Voice, entry: SectionEntry) -> Drawing:
    view, sheet = _fitted(voice, entry), Sheet()
    areas: list[tuple[AreaEntry, Fill]] = [(area, "shade") for area in entry.solids]
    areas += [(area, "paper") for area in entry.holes]
    for area, fill in areas:
        edge = view.area(area)
        sheet.stroke(edge, MEDIUM, fill=fill, layer=Layer.SHADING)
        sheet.reserve([*edge, edge[0]], MEDIUM / 2)
    _walls(sheet, view, entry.walls)
    low, high = sheet.extent()
    _radii(sheet, view, entry)
    origin = view.at(None)
    for name, way in zip(entry.axes, (RIGHT, UP), strict=False):
        tip = origin + way * (max(dot(high - origin, way), 0) + 7)
        arrow(sheet, (origin, tip), FINE, SMALL_HEAD)
        sheet.label(maths(name), arrow_spots(origin, tip))
    for point_name, place in entry.points.items():
        point = view.at(place)
        sheet.circle(point, 0.55, "ink")
        ways = sorted(COMPASS, key=lambda way: -dot(way, point - (low + high) / 2 + 0.1 + 0.1j))
        spots = [(point + way * reach, way) for reach in (0.4, 2) for way in ways]
        sheet.label(named(str(point_name)), spots, Rank.NAME)
    _dimensions(sheet, view, entry.dimensions, (low + high) / 2)
    return sheet.finish(" ".join(_sentences(view, entry)))


def _curve(centre: complex, spoke: complex, sweep: float) -> list[complex]:
    count = math.ceil(_FACETS * sweep / math.pi)
    return [centre + spoke * cmath.rect(1, sweep * n / count) for n in range(count + 1)]


def _fitted(voice: Voice, entry: SectionEntry) -> _View:
    true = _View(voice)
    points = [point for area in (*entry.solids, *entry.holes) for point in true.area(area)]
    points += [point for wall in entry.walls for point in true.wall(wall)]
    points += map(true.at, entry.points.values())
    points += [true.at(end) for measure in entry.dimensions for end in (measure.start, measure.end)]
    low, high = bounds(points + [0j] * bool(entry.axes))
    thickest = max((true.size(wall.thickness) for wall in entry.walls), default=0)
    if low == high:
        raise UnitloadError("the section has no size", "Check its coordinates.", entry.place())
    span = high - low + complex(thickest, thickest)
    scale = 1 / max(span.real / _WIDTH, span.imag / _HEIGHT)
    return _View(voice, scale, low * scale)


def _walls(sheet: Sheet, view: _View, walls: Sequence[WallEntry]) -> None:
    """All the edges go under all the shading, so that walls which meet run together."""
    lines = [(wall, points) for wall in walls if len(points := view.wall(wall)) > 1]
    halves = [max(view.size(wall.thickness), _THINNEST) / 2 for wall, _ in lines]
    bands = [_band(points, half) for (_, points), half in zip(lines, halves, strict=True)]
    for band in bands:
        sheet.line([*band, band[0]], 2 * _EDGE, layer=Layer.SHADING)
    for band in bands:
        sheet.stroke(band, 0, fill="shade", layer=Layer.SHADING)
    texts = [view.text(wall.thickness, "t") for wall, _ in lines]
    for (_, points), half, text in zip(lines, halves, texts, strict=True):
        sheet.reserve(points, half)
        if len(set(texts)) == 1:
            sheet.note(phrase("wall thickness ", text))
        else:
            spots = _wall_spots(points, half + _EDGE, sum(sheet.extent()) / 2)
            sheet.label(phrase(text, " thick"), spots, beside=True, subject=phrase("one wall"))


def _wall_spots(points: Sequence[complex], clear: float, middle: complex) -> Iterator[Spot]:
    """By its longest pieces, or the middle of an arc; the outside first."""
    pieces = list(pairwise(points))
    pieces = pieces[len(pieces) // 2 :] + pieces[: len(pieces) // 2]
    for start, end in sorted(pieces, key=lambda piece: -round(abs(piece[1] - piece[0]), 3))[:4]:
        normal = unit(end - start) * 1j
        normal = normal if dot(normal, (start + end) / 2 - middle) >= 0 else -normal
        for share in (0.5, 0.25, 0.75):
            point = start + (end - start) * share
            yield from ((point + way * clear, way) for way in (normal, -normal))


def _band(points: Sequence[complex], half: float) -> list[complex]:
    """The outline of a wall, mitred at its corners."""
    ways = [unit(end - start) for start, end in pairwise(points)]
    closed = abs(points[0] - points[-1]) < 1e-6
    before, after = [ways[-1 if closed else 0], *ways], [*ways, ways[0 if closed else -1]]
    mitres = [
        (a + b) * 1j * half / max(1 + dot(a, b), 0.2) for a, b in zip(before, after, strict=True)
    ]
    left, right = (list(map(side, points, mitres)) for side in (add, sub))
    return left + right[::-1]


def _radii(sheet: Sheet, view: _View, entry: SectionEntry) -> None:
    circles = [(a, a.radius) for a in (*entry.solids, *entry.holes) if a.radius]
    for n, (area, radius) in enumerate(circles):
        centre = view.at(area.centre)
        tip = centre + cmath.rect(view.size(radius), math.radians(40 + 95 * n))
        radius_arrow(sheet, centre, tip, view.text(radius, "R"), beyond=True)
    for wall in (wall for wall in entry.walls if wall.centre):
        points, centre = view.wall(wall), view.at(wall.centre)
        text = _length(view, MeasureEntry.model_construct(start=wall.centre, end=wall.through[0]))
        radius_arrow(sheet, centre, points[len(points) * 3 // 8], text)


def _direction(view: _View, measure: MeasureEntry) -> complex:
    if measure.along:
        return RIGHT if measure.along == "x" else UP
    way = unit(view.at(measure.end) - view.at(measure.start))
    way = complex(round(way.real, 9), round(way.imag, 9))
    return way if (way.real, way.imag) > (0, 0) else -way


def _length(view: _View, measure: MeasureEntry) -> Maths:
    way, voice = _direction(view, measure), view.voice
    value = dot(view.at(measure.end) - view.at(measure.start), way) / view.scale
    if way in (RIGHT, UP):
        axis = int(way == UP)
        return voice.distance(measure.start[axis].tree, measure.end[axis].tree, value)
    secret = voice.is_secret(*(formula.tree for formula in (*measure.start, *measure.end)))
    return maths(r"\ell") if secret else amount(abs(value), voice.length_unit)


def _dimensions(
    sheet: Sheet, view: _View, entries: Sequence[MeasureEntry], middle: complex
) -> None:
    """Each goes on the side of the section that its points are nearer."""
    groups: dict[tuple[complex, complex], list[Measure]] = {}
    for entry in entries:
        start, end, way = view.at(entry.start), view.at(entry.end), _direction(view, entry)
        lean = dot(way * 1j, (start + end) / 2 - middle + (DOWN + LEFT) * 0.01)
        out = way * 1j if lean > 0 else way * -1j
        groups.setdefault((way, out), []).append(Measure(start, end, _length(view, entry)))
    for (way, out), measures in groups.items():
        dimension_lines(sheet, measures, way, out)


def _sentences(view: _View, entry: SectionEntry) -> Iterator[str]:
    def point(place: Place) -> str:
        values = [view.voice.case.value(formula) for formula in place or ()]
        texts = coordinates(view.voice, place or (), values, _HEIGHT / view.scale)
        return f"({', '.join(text.plain for text in texts)})" if place else "the origin"

    across, up = (maths(name).plain for name in entry.axes or ("x", "y"))
    yield f"A cross-section, with {across} to the right and {up} up."
    for kind, areas in (("solid", entry.solids), ("hole", entry.holes)):
        for area in areas:
            if area.radius:
                radius = view.text(area.radius, "R").plain
                yield f"A circular {kind} of radius {radius}, centred on {point(area.centre)}."
            else:
                yield f"A {kind} with corners at {', '.join(map(point, area.corners))}."
    for wall in entry.walls:
        path = " to ".join(map(point, wall.through))
        about = f", as an arc anticlockwise about {point(wall.centre)}" if wall.centre else ""
        yield f"A wall {view.text(wall.thickness, 't').plain} thick runs from {path}{about}."
    for name, place in entry.points.items():
        yield f"{name} is at {point(place)}."
