"""Figures: paths as raw PDF, which costs TeX next to nothing, with labels in the text's font."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain

from generator.figures.shapes import Circle, Drawing, Fill, Label, Path
from generator.render.document import Figure, Image
from generator.render.images import stored_name
from generator.render.latex.text import line_latex, maths_latex

_IN_MILLIMETRES = "q 2.83465 0 0 2.83465 0 0 cm 1 j"
_GREYS = {"paper": "1 g ", "shade": ".85 g ", "ink": "0 g ", "none": ""}
_BEZIER = 0.5523  # the handles of a quarter circle, as a fraction of its radius


def figure_latex(figure: Figure) -> str:
    picture = figure.picture
    body = _image(picture) if isinstance(picture, Image) else _drawing(picture)
    return f"\\ULfigure\n{body}\\ULcaption{{{line_latex(figure.caption)}}}"


def _image(image: Image) -> str:
    return rf"\ULimage{{{image.width:.1f}}}{{{stored_name(image.path)}}}"


@lru_cache(maxsize=64)  # the scheme repeats the paper's figures
def _drawing(drawing: Drawing) -> str:
    paths, labels = [], []
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            x, y = shape.centre
            labels.append(f"\\ULlabel{{{x:.2f}}}{{{y:.2f}}}{{{maths_latex(shape.latex)} }}\n")
        elif isinstance(shape, Circle):
            paths.append(_painted(_circle(shape), shape.width, shape.fill))
        elif shape.points:
            paths.append(_path(shape))
    return "".join(
        [
            f"\\ULcanvas{{{drawing.width:.2f}}}{{{drawing.height:.2f}}}",
            "\n".join([rf"\ULpaths{{{_IN_MILLIMETRES}", *paths, "Q}%\n"]),
            *labels,
        ]
    )


def _path(path: Path) -> str:
    points = path.points if len(path.points) > 1 else path.points * 2
    form = "%.2f %.2f m" + " %.2f %.2f l" * (len(points) - 1) + " h" * path.closed
    outline = form % tuple(chain.from_iterable(points))
    painted = _painted(outline, path.width, path.fill)
    return f"[1.4 .9] 0 d {painted} [] 0 d" if path.dashed else painted


def _circle(circle: Circle) -> str:
    (x, y), r = circle.centre, circle.radius
    k = r * _BEZIER
    quarters = (
        (x + r, y + k, x + k, y + r, x, y + r),
        (x - k, y + r, x - r, y + k, x - r, y),
        (x - r, y - k, x - k, y - r, x, y - r),
        (x + k, y - r, x + r, y - k, x + r, y),
    )
    curves = " ".join([("{:.2f} " * 6 + "c").format(*quarter) for quarter in quarters])
    return f"{x + r:.2f} {y:.2f} m {curves} h"


def _painted(outline: str, width: float, fill: Fill) -> str:
    operator = ("B" if width else "f") if fill != "none" else ("S" if width else "n")
    return f"{_GREYS[fill]}{width:.2f} w {outline} {operator}"
