"""A drawing in progress. Lines go on first; each label then finds a place that is still free."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from itertools import chain, groupby
from operator import itemgetter
from typing import NamedTuple

from generator.figures.drafting.metrics import label_size
from generator.figures.drafting.notes import gathered, rows
from generator.figures.drafting.occupancy import Occupancy, box_stamp, line_stamp
from generator.figures.drafting.phrases import phrase
from generator.figures.drafting.points import COMPASS, bounds, dot, unit
from generator.figures.shapes import Circle, Drawing, Fill, Label, Path, Shape
from generator.render.document import Maths

FINE, THIN, MEDIUM = 0.13, 0.2, 0.35  # widths of lines
_GAPS = (0.9, 1.5)  # from a spot to its label
_CLEAR = 0.3  # the least room between a label and a line
_ROOMY = 2.0  # the room beyond a label that leaves no doubt what it belongs to
_LEADERS = (4.0, 7.0, 11.0, 16.0)
_MOST_HOMELESS = 16
_LONG = 36  # the width of a label that could make a drawing too wide
_MARGIN = 0.8
_NOTE_PITCH = 1.2
_NOTE_WIDTHS = (70, 112)  # a few notes, or many, may run this wide under a narrow drawing

Spot = tuple[complex, complex]  # a point, and the direction in which a label may stand from it


class Layer(IntEnum):
    SHADING = 0
    LINES = 1
    JOINTS = 2


class Rank(IntEnum):
    """Labels with the fewest good places go first."""

    FORCE = 0
    VALUE = 1
    NAME = 2
    REMARK = 3


class _Request(NamedTuple):
    rank: Rank
    text: Maths
    best: Spot
    spots: Iterator[Spot]  # made only as they are tried, since the first is usually free
    beside: bool
    subject: Maths | None


class Sheet:
    def __init__(self) -> None:
        self.taken = Occupancy()
        self.span = -math.inf, math.inf  # which a long label must keep within
        self.leads = True  # whether a mere name is worth a leader
        self.strays = 0  # labels that found no place close by; those that became notes count twice
        self._extremes: list[complex] = []
        self._paths: list[tuple[Layer, Sequence[complex], float, bool, Fill, bool]] = []
        self._circles: list[tuple[complex, float, float, Fill]] = []
        self._labels: list[tuple[complex, Maths]] = []
        self._requests: list[_Request] = []
        self._notes: dict[Maths, None] = {}
        self._homeless: list[tuple[Maths, Maths]] = []

    def copy(self) -> Sheet:
        """Of a sheet that has no labels yet."""
        other = Sheet()
        other.taken, other._extremes = Occupancy(self.taken), self._extremes.copy()
        other._paths, other._circles = self._paths.copy(), self._circles.copy()
        other._notes = self._notes.copy()
        return other

    def stroke(
        self,
        points: Sequence[complex],
        width: float = THIN,
        *,
        fill: Fill = "none",
        dashed: bool = False,
        layer: Layer = Layer.LINES,
    ) -> None:
        """A line, or a filled shape, whose room the caller reserves."""
        self._paths.append((layer, points, width, fill != "none", fill, dashed))

    def line(
        self,
        points: Sequence[complex],
        width: float = THIN,
        *,
        dashed: bool = False,
        layer: Layer = Layer.LINES,
    ) -> None:
        self._paths.append((layer, points, width, False, "none", dashed))
        self.reserve(points, width / 2)

    def circle(
        self, centre: complex, radius: float, fill: Fill = "paper", width: float = THIN
    ) -> None:
        """Circles are painted over all lines."""
        self._circles.append((centre, radius, width, fill))
        corner = complex(1, 1) * (radius + width / 2)
        self.reserve_box(centre - corner, centre + corner)

    def reserve(self, points: Sequence[complex], pad: float, *, filled: bool = False) -> None:
        """Keep labels off a line, or out of a convex shape."""
        outline = (*points, points[0]) if filled else tuple(points)
        self.taken.take(line_stamp(outline, pad, filled))
        self._extremes += points

    def reserve_box(self, low: complex, high: complex) -> None:
        self.taken.take(box_stamp(low.real, low.imag, high.real, high.imag))
        self._extremes += _corners(low.real, low.imag, high.real, high.imag)

    def is_clear(self, point: complex, room: float) -> bool:
        x, y = point.real, point.imag
        return self.taken.is_free(x - room, y - room, x + room, y + room)

    def extent(self) -> tuple[complex, complex]:
        return bounds(self._extremes)

    def reach(self, way: complex) -> float:
        """How far all that is drawn extends in a direction."""
        x, y = way.real, way.imag
        return max([point.real * x + point.imag * y for point in self._extremes])

    def label(
        self,
        text: Maths,
        spots: Iterable[Spot],
        rank: Rank = Rank.VALUE,
        *,
        beside: bool = False,
        subject: Maths | None = None,
    ) -> None:
        """Ask for a label at the first free spot: off a point, or `beside` a line through it.

        Failing those it gets a leader, and failing that it becomes a note about its `subject`.
        """
        best = next(others := iter(spots))
        self._requests.append(_Request(rank, text, best, chain((best,), others), beside, subject))

    def note(self, text: Maths) -> None:
        """A remark under the drawing."""
        self._notes[text] = None

    def settle(self) -> None:
        """Place the labels asked for so far. Whatever is drawn later must keep clear of them."""
        requests, self._requests = sorted(self._requests, key=lambda r: r.rank), []
        for _, own in groupby(requests, key=lambda r: r.rank):
            crowded = [request for request in own if not self._place(request)]
            self.strays += len(crowded)
            for request in crowded:
                led = (request.subject or self.leads) and self._lead(request)
                if not led and request.subject:
                    self.strays += 1
                    self._homeless.append((request.subject, request.text))

    def finish(self, description: str, *, complete: bool = True) -> Drawing:
        """Unless it must be `complete`, a crowd of labels that found no place is only counted."""
        self.settle()
        if not complete and len(self._homeless) > _MOST_HOMELESS:
            self.note(phrase(f"there is no room for {len(self._homeless)} more labels"))
        else:
            self._notes |= dict.fromkeys(gathered(self._homeless))
        self._write_notes()
        low, high = self.extent()
        low, high = low - complex(_MARGIN, _MARGIN), high + complex(_MARGIN, _MARGIN)
        x, y = low.real, low.imag
        shapes: list[Shape] = [
            Path(tuple([(p.real - x, p.imag - y) for p in points]), width, closed, fill, dashed)
            for _, points, width, closed, fill, dashed in sorted(self._paths, key=itemgetter(0))
        ]
        shapes += [Circle((c.real - x, c.imag - y), r, w, fill) for c, r, w, fill in self._circles]
        shapes += [Label((c.real - x, c.imag - y), t.latex, t.plain) for c, t in self._labels]
        return Drawing(high.real - x, high.imag - y, tuple(shapes), description)

    def _place(self, request: _Request) -> bool:
        width, height = label_size(request.text.latex)
        across, up = width / 2 + _CLEAR, height / 2 + _CLEAR
        is_free, cramped = self._is_free if width > _LONG else self.taken.is_free, None
        for point, way in request.spots:
            offset = _offset(way, width, height, request.beside)
            for gap in _GAPS:
                centre = point + offset + way * gap
                x, y = centre.real, centre.imag
                if not is_free(x - across, y - up, x + across, y + up):
                    continue
                x, y = x + way.real * _ROOMY, y + way.imag * _ROOMY
                if not request.beside or is_free(x - across, y - up, x + across, y + up):
                    self._write(request.text, centre)
                    return True
                cramped = centre if cramped is None else cramped
                break
        if cramped is not None:
            self._write(request.text, cramped)
        return cramped is not None

    def _lead(self, request: _Request) -> bool:
        width, height = label_size(request.text.latex)
        across, up = width / 2 + 2 * _CLEAR, height / 2 + 2 * _CLEAR
        point, best = request.best
        is_free = self._is_free if width > _LONG else self.taken.is_free
        ways = sorted(COMPASS, key=lambda way: -dot(way, best) + 0.6 * (way in COMPASS[:4]))
        if request.subject:  # a note is clearer than a leader that doubles back
            ways = [way for way in ways if dot(way, best) > -0.3]
        for length in _LEADERS:
            for way in ways:
                end = point + way * length
                centre = end + _offset(way, width, height, beside=False) + way * _GAPS[0]
                x, y = centre.real, centre.imag
                free = is_free(x - across, y - up, x + across, y + up)
                if free and self._misses_labels(point, end):
                    self.line((point, end), FINE)
                    self._write(request.text, centre)
                    return True
        return False

    def _is_free(self, left: float, low: float, right: float, high: float) -> bool:
        within = self.span[0] <= left and right <= self.span[1]
        return within and self.taken.is_free(left, low, right, high)

    def _misses_labels(self, start: complex, end: complex) -> bool:
        """A leader may cross a line, but not a label."""
        way, length = unit(end - start), abs(end - start)
        for centre, text in self._labels:
            width, height = label_size(text.latex)
            local = (centre - start) / way
            along = (abs(way.real) * width + abs(way.imag) * height) / 2 + _CLEAR
            across = (abs(way.imag) * width + abs(way.real) * height) / 2 + _CLEAR
            if -along < local.real < length + along and abs(local.imag) < across:
                return False
        return True

    def _write(self, text: Maths, centre: complex) -> None:
        width, height = label_size(text.latex)
        left, right = centre.real - width / 2, centre.real + width / 2
        low, high = centre.imag - height / 2, centre.imag + height / 2
        self.taken.take(box_stamp(left - 0.6, low - 0.1, right + 0.6, high + 0.1))
        self._extremes += _corners(left, low, right, high)
        self._labels.append((centre, text))

    def _write_notes(self) -> None:
        if not self._notes:
            return
        low, high = self.extent()
        middle, top = (low.real + high.real) / 2, low.imag - 2
        room = max(high.real - low.real, _NOTE_WIDTHS[len(self._notes) > 4])
        for row in rows(self._notes, room):
            width, height = label_size(row.latex)
            self._labels.append((complex(middle, top - height / 2), row))
            self._extremes += [complex(middle + side * width / 2, top - height) for side in (-1, 1)]
            top -= height + _NOTE_PITCH


def _corners(left: float, low: float, right: float, high: float) -> tuple[complex, ...]:
    return complex(left, low), complex(left, high), complex(right, low), complex(right, high)


def _offset(way: complex, width: float, height: float, beside: bool) -> complex:
    """From the point that a label would just touch, to its centre."""
    if beside:
        return way * (abs(way.real) * width + abs(way.imag) * height) / 2
    x, y = 0.8 * way.real, 0.8 * way.imag
    x, y = 0.5 if x > 0.5 else -0.5 if x < -0.5 else x, 0.5 if y > 0.5 else -0.5 if y < -0.5 else y
    return complex(x * width, y * height)
