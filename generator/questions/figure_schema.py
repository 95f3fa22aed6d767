"""The `figure` key of a question or a stage."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, WithJsonSchema, model_validator

from generator.questions.fields import SCALAR, Formula, FormulaField, Identifier, Words, scalar
from generator.render.maths import check_maths
from generator.validation import Entry
from generator.yamlfile import Text
from notation.dimensions import LENGTH, Dimension
from notation.errors import UnitloadError

MAX_CORNERS = 100
MAX_PIECES = 30
MAX_LABEL = 60


def _label(text: Text) -> str:
    latex = text.strip().strip("$")
    if not 0 < len(latex) <= MAX_LABEL:
        raise UnitloadError(
            f"a label has 1 to {MAX_LABEL} characters", "Say the rest in the text or the caption."
        )
    check_maths(latex)
    return latex


MathsLabel = Annotated[str, scalar(_label), WithJsonSchema(SCALAR)]
Spot = Annotated[list[FormulaField], Field(min_length=2, max_length=2)]
Detail = Literal["dimensions", "loads", "names", "stiffnesses", "values"]


class AreaEntry(Entry):
    """A polygon or a circle."""

    corners: Annotated[list[Spot], Field(min_length=3, max_length=MAX_CORNERS)] = []
    centre: Spot | None = None
    radius: FormulaField | None = None

    @model_validator(mode="after")
    def _is_one_shape(self) -> Self:
        if bool(self.corners) == bool(self.radius) or (self.corners and self.centre):
            raise ValueError("Give `corners`, or else a `radius` and its `centre`")
        return self


class WallEntry(Entry):
    through: Annotated[list[Spot], Field(min_length=2, max_length=MAX_CORNERS)]
    """Points on its centre-line. To close it, end where it starts."""
    centre: Spot | None = None
    """Makes it a circular arc, anticlockwise from its first point to its last."""
    thickness: FormulaField


class MeasureEntry(Entry):
    """A dimension line. Its value is measured from the two points."""

    start: Spot = Field(alias="from")
    end: Spot = Field(alias="to")
    along: Literal["x", "y"] | None = None
    """Measures only this component."""


class SectionEntry(Entry):
    """A cross-section, drawn to scale. Points are [x, y], with x to the right and y up."""

    solids: Annotated[list[AreaEntry], Field(max_length=MAX_PIECES)] = []
    holes: Annotated[list[AreaEntry], Field(max_length=MAX_PIECES)] = []
    walls: Annotated[list[WallEntry], Field(max_length=MAX_PIECES)] = []
    points: Annotated[dict[Identifier, Spot], Field(max_length=MAX_PIECES)] = {}
    axes: Annotated[list[MathsLabel], Field(min_length=2, max_length=2)] = []
    """The names of the axes to draw from the origin: to the right, and up."""
    dimensions: Annotated[list[MeasureEntry], Field(max_length=MAX_PIECES)] = []

    @model_validator(mode="after")
    def _has_material(self) -> Self:
        if not self.solids and not self.walls:
            raise ValueError("Give the section `solids` or `walls`")
        return self

    def lengths(self) -> Iterator[Formula]:
        spots: list[list[Formula] | None] = [*self.points.values()]
        for area in (*self.solids, *self.holes):
            spots += [*area.corners, area.centre, [area.radius] if area.radius else None]
        for wall in self.walls:
            spots += [*wall.through, wall.centre, [wall.thickness]]
        spots += [spot for measure in self.dimensions for spot in (measure.start, measure.end)]
        return (formula for spot in spots for formula in spot or ())


class FigureEntry(Entry):
    show: bool = True
    caption: Words | None = None
    image: Words | None = None
    """A PNG, JPEG or PDF in or below the question's folder, shown in place of the drawing."""
    description: Words | None = None
    """What the image shows, for someone who cannot see it."""
    width: float = Field(default=100, ge=10, le=160)
    """Of the image, in millimetres."""
    hide_supports: list[Identifier] = []
    """Supports that only steady a self-balanced structure."""
    hide: list[Detail] = []
    """What to leave out. Without `values`, the figure shows symbols."""
    labels: dict[Identifier, MathsLabel] = {}
    """LaTeX to write beside a member, in place of its stiffness."""
    plate: Annotated[list[Identifier], Field(min_length=3)] = []
    """The corners of a rigid plate, drawn in place of the rigid beams that stand for it."""
    wires: list[Identifier] = []
    """Spring supports to draw as wires."""
    section: SectionEntry | None = None

    def formulas(self) -> Iterator[tuple[Formula, Dimension]]:
        """Expressions in this entry, which the loader checks against these dimensions."""
        return ((formula, LENGTH) for formula in (self.section.lengths() if self.section else ()))
