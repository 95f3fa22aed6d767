"""Drawings as inline SVG.

Lines take the page's text colour. A page may set --figure-paper and --figure-shade.
"""

from __future__ import annotations

from functools import lru_cache
from html import escape

from generator.figures.shapes import LABEL_POINTS, Circle, Drawing, Fill, Label, Path, Shape
from generator.render.plain import MathsReader

PIXELS_A_MILLIMETRE = 4.8  # larger than on paper, as a screen is further from the eye
_TYPE_SIZE = LABEL_POINTS * 25.4 / 72
_FONTS = "'Latin Modern Roman', 'STIX Two Text', Cambria, 'Times New Roman', Times, serif"
# Attributes, not styles, so that a strict Content-Security-Policy lets them through.
_FILLS: dict[Fill, str] = {
    "none": "none",
    "paper": "var(--figure-paper, Canvas)",
    "shade": "var(--figure-shade, color-mix(in srgb, currentColor 15%, Canvas))",
    "ink": "currentColor",
}


def drawing_svg(drawing: Drawing) -> str:
    """It scales with its box: give it `max-width: 100%; height: auto`."""
    width, height = drawing.width, drawing.height
    shapes = "".join(_shape(shape, height) for shape in drawing.shapes)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" '
        f'aria-label="{escape(drawing.description)}" viewBox="0 0 {width:.2f} {height:.2f}" '
        f'width="{width * PIXELS_A_MILLIMETRE:.0f}" height="{height * PIXELS_A_MILLIMETRE:.0f}" '
        f'overflow="visible" stroke="currentColor" stroke-linejoin="round" text-anchor="middle" '
        f'font-family="{_FONTS}" font-size="{_TYPE_SIZE:.2f}">{shapes}</svg>'
    )


def _shape(shape: Shape, height: float) -> str:
    match shape:
        case Path():
            points = " ".join(f"{x:.2f},{height - y:.2f}" for x, y in shape.points)
            dashes = ' stroke-dasharray="1.4 .9"' if shape.dashed else ""
            tag = "polygon" if shape.closed else "polyline"
            return f'<{tag} points="{points}" {_paint(shape)}{dashes}/>'
        case Circle():
            x, y = shape.centre
            place = f'cx="{x:.2f}" cy="{height - y:.2f}" r="{shape.radius:.2f}"'
            return f"<circle {place} {_paint(shape)}/>"
        case Label():
            x, y = shape.centre
            place = f'x="{x:.2f}" y="{height - y + _TYPE_SIZE / 3:.2f}"'
            return f'<text {place} stroke="none" fill="currentColor">{_label(shape.latex)}</text>'


def _paint(shape: Path | Circle) -> str:
    return f'stroke-width="{shape.width:.2f}" fill="{_FILLS[shape.fill]}"'


@lru_cache(maxsize=4096)
def _label(latex: str) -> str:
    return _LabelReader(latex).read()


class _LabelReader(MathsReader):
    def letter(self, letter: str) -> str:
        return f'<tspan font-style="italic">{letter}</tspan>'

    def literal(self, text: str) -> str:
        return escape(text)

    def script(self, text: str, raised: bool) -> str:
        shift = _TYPE_SIZE * (-0.35 if raised else 0.2)
        # A shift back needs a character to act on, so it gets one of no width.
        return (
            f'<tspan dy="{shift:.2f}" font-size="72%">{text}</tspan>'
            f'<tspan dy="{-shift:.2f}">\u200b</tspan>'
        )
