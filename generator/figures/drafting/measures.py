"""Dimension lines, radii and angles."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, islice

from generator.figures.drafting.metrics import label_size
from generator.figures.drafting.phrases import phrase
from generator.figures.drafting.points import arc, dot, unit
from generator.figures.drafting.sheet import FINE, Sheet, Spot
from generator.figures.drafting.symbols import SMALL_HEAD, arrow, head
from generator.render.document import Maths

_OVERSHOOT = 1.0
_STEP = 1.1
_AMONG = 4.0
_TIMES = Maths(r"\times", " × ")


@dataclass(frozen=True)
class Measure:
    """`subject` says what it measures, should there be no room to show that."""

    start: complex
    end: complex
    text: Maths
    subject: Maths | None = None


def dimension_lines(
    sheet: Sheet,
    measures: Sequence[Measure],
    along: complex,
    out: complex,
    crossing: bool = True,
    joints: Collection[complex] = (),
) -> None:
    """Parallel to `along` and clear of all that is drawn; extension lines run along `out`.

    They break off at whatever is in their way, and carry on beyond it if `crossing`.
    One that runs in among the `joints` is dashed, so that it cannot pass for a member.
    """
    normal = along * 1j if dot(along * 1j, out) > 0 else along * -1j
    level = abs(along.imag) < 0.1
    edge = max([dot(joint, normal) for joint in joints], default=-math.inf)
    sheet.settle()
    for tier in _tiers(measures, along, out, normal):
        # Level labels stand above their line, which is the inside when it is below the drawing.
        offset = sheet.reach(normal) + (5.2 if level and normal.imag < 0 else 3.0)
        feet = {p: _foot(p, out, normal, offset) for m in tier for p in (m.start, m.end)}
        for point, foot in feet.items():
            pieces = list(islice(_extension(sheet, foot, point, out), 3 if crossing else 1))
            dashed = any(dot(end, normal) < edge - _AMONG for _, end in pieces)
            for piece in pieces:
                sheet.line(piece, FINE, dashed=dashed)
        lines = [replace(m, start=feet[m.start], end=feet[m.end]) for m in tier]
        for measure in _gathered(lines, along):
            _dimension(sheet, measure, 1j if level else normal)
        sheet.settle()


def _foot(point: complex, out: complex, normal: complex, offset: float) -> complex:
    return point + out * (offset - dot(point, normal)) / dot(out, normal)


def _tiers(
    measures: Sequence[Measure], along: complex, out: complex, normal: complex
) -> list[list[Measure]]:
    """Measures that overlap go on different lines, with the shorter ones inside."""

    def span(measure: Measure) -> list[float]:
        return sorted(dot(_foot(p, out, normal, 0), along) for p in (measure.start, measure.end))

    tiers: list[list[tuple[float, float, Measure]]] = []
    spans = sorted(((span(m), m) for m in measures), key=lambda s: s[0][1] - s[0][0])
    for (low, high), measure in spans:
        fitting = (t for t in tiers if all(high < a + 1e-3 or low > b - 1e-3 for a, b, _ in t))
        if (tier := next(fitting, None)) is None:
            tiers.append(tier := [])
        tier.append((low, high, measure))
    return [[entry[2] for entry in sorted(tier, key=lambda entry: entry[0])] for tier in tiers]


def _extension(
    sheet: Sheet, foot: complex, point: complex, out: complex
) -> Iterator[tuple[complex, complex]]:
    """The clear lengths between a dimension line and the point that it measures to."""
    start: float | None = -_OVERSHOOT
    steps = int((abs(point - foot) - 1.2) / _STEP)
    for step in range(2, steps + 2):
        clear = step <= steps and sheet.is_clear(foot - out * step * _STEP, 0.6)
        if clear and start is None:
            start = step * _STEP
        elif not clear and start is not None:
            if start < 0 or (step - 1) * _STEP - start > 5:
                yield foot - out * start, foot - out * (step - 1) * _STEP
            start = None


def _gathered(lines: Sequence[Measure], along: complex) -> Iterator[Measure]:
    """A run of equal measures too short for their labels becomes one, such as 8 × 3 m."""
    for text, equal in groupby(lines, key=lambda measure: measure.text):
        run = list(equal)
        width, height = label_size(text.latex)
        needed = width + 2 if abs(along.imag) < 0.1 else height + 1.5
        length, whole = abs(run[0].end - run[0].start), abs(run[-1].end - run[0].start)
        if len(run) > 2 and length < needed and abs(whole - len(run) * length) < 0.01:
            yield Measure(run[0].start, run[-1].end, phrase(str(len(run)), _TIMES, text))
        else:
            yield from run


def _dimension(sheet: Sheet, measure: Measure, side: complex) -> None:
    start, end = measure.start, measure.end
    way, middle = unit(end - start), (start + end) / 2
    sheet.stroke((start, end), FINE)
    sheet.reserve((start, end), 0.4)
    size = min(SMALL_HEAD, abs(end - start) / 2.5)
    head(sheet, start, -way, size)
    head(sheet, end, way, size)
    spots = [(middle + s * reach, s) for reach in (0.1, 1.0) for s in (side, -side)]
    sheet.label(measure.text, spots, beside=abs(side.imag) < 0.99, subject=measure.subject)


def centre_mark(sheet: Sheet, centre: complex) -> None:
    for way in (1, 1j):
        sheet.line((centre - way, centre + way), FINE)


def radius_arrow(
    sheet: Sheet, centre: complex, tip: complex, text: Maths, *, beyond: bool = False
) -> None:
    """Its label goes beside it, or `beyond` its tip."""
    arrow(sheet, (centre, tip), FINE, SMALL_HEAD)
    side = unit(tip - centre) * 1j
    side = side if side.imag >= 0 else -side
    spots: list[Spot] = [
        (centre + (tip - centre) * share + s * 0.3, s)
        for share in (0.5, 0.35, 0.65, 0.15)
        for s in (side, -side)
    ]
    outward = unit(tip - centre)
    spots.insert(0 if beyond else len(spots), (tip + outward * 0.6, outward))
    spots.append((centre, -outward))
    sheet.label(text, spots, subject=phrase("arc"))


def angle_mark(
    sheet: Sheet, corner: complex, first: complex, second: complex, text: Maths, subject: Maths
) -> None:
    """Between two directions from a corner, the shorter way round."""
    sweep = cmath.phase(second / first)
    radius = 5.0 if abs(sweep) > 0.6 else 7.5
    sheet.line(arc(corner, radius, cmath.phase(first), sweep), FINE)
    middle = unit(first) * cmath.rect(1, sweep / 2)
    spots = [(corner + middle * (radius + further), middle) for further in (0, 1.5, 3, 5, 8)]
    sheet.label(text, spots, beside=True, subject=subject)
