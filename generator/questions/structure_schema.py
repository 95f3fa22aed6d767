"""The keys that describe a structure, and changes to one."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator, WithJsonSchema

from generator.questions.fields import SCALAR, Formula, FormulaField, Identifier, Words, formula
from generator.questions.figure_schema import FigureEntry
from generator.validation import Entry
from generator.yamlfile import Items, Text

MAX_MEMBERS = 300
MAX_NODES = 300
MAX_LOADS = 1000

Point = Annotated[list[FormulaField], Field(min_length=2, max_length=3)]


def _intensity(value: Any) -> tuple[Formula, ...]:
    if isinstance(value, Text):
        return (formula(value),)
    if isinstance(value, Items) and [type(item) for item in value] == [Text, Text]:
        return tuple(map(formula, value))
    raise ValueError("Write an expression, or [start, end]")


_PAIR = {"type": "array", "items": SCALAR, "minItems": 2, "maxItems": 2}
Intensity = Annotated[
    tuple[Formula, ...], PlainValidator(_intensity), WithJsonSchema({"anyOf": [SCALAR, _PAIR]})
]
_GAP = {
    "type": "object",
    "properties": {"gap": SCALAR, "k": SCALAR, "pushes": {"enum": ["positive", "negative"]}},
    "additionalProperties": False,
}
_SUPPORT = [
    {"enum": ["fixed", "pin", "roller"]},
    {"type": "array", "items": {"enum": ["x", "y", "z", "rotation", "rot_x", "rot_y"]}},
    {"type": "object", "additionalProperties": {"anyOf": [SCALAR, _GAP]}},
]
Support = Annotated[Any, WithJsonSchema({"anyOf": _SUPPORT})]


class GapEntry(Entry):
    gap: FormulaField
    k: FormulaField | None = None
    pushes: Literal["positive", "negative"] = "positive"


class MemberEntry(Entry):
    type: Literal["bar", "beam", "spring", "cable"]
    ends: Annotated[list[Identifier], Field(min_length=2, max_length=2)] = []
    through: Annotated[list[Identifier], Field(min_length=2, max_length=MAX_NODES)] = []
    """A cable's nodes. It runs over a frictionless pulley at each inner one."""
    EA: FormulaField | None = None
    EI: FormulaField | None = None
    GA: FormulaField | None = None
    GJ: FormulaField | None = None
    k: FormulaField | None = None
    hinged: list[Identifier] = []
    centre: Point | None = None
    """Makes a beam a circular arc, anticlockwise from its first end."""
    strain: FormulaField | None = None
    """A non-linear bar's strain, in terms of its tension, `force`."""
    gap: FormulaField | None = None
    """The member takes only compression, once its ends have closed by this much."""
    slack: FormulaField | None = None
    """The member takes only tension, once its ends have parted by this much."""

    @property
    def nodes(self) -> list[Text]:
        return self.ends or self.through


class LoadEntry(Entry):
    node: Identifier | None = None
    member: Identifier | None = None
    fx: Intensity = ()
    fy: Intensity = ()
    fz: Intensity = ()
    m: Intensity = ()
    mx: Intensity = ()
    my: Intensity = ()
    wx: Intensity = ()
    wy: Intensity = ()
    wz: Intensity = ()
    wt: Intensity = ()
    wn: Intensity = ()
    heat: Intensity = ()
    gradient: Intensity = ()
    alpha: FormulaField | None = None
    misfit: Intensity = ()
    settle_x: Intensity = ()
    settle_y: Intensity = ()
    settle_z: Intensity = ()
    settle_rotation: Intensity = ()
    settle_rot_x: Intensity = ()
    settle_rot_y: Intensity = ()

    def actions(self) -> dict[str, tuple[Formula, ...]]:
        """Each key that loads something, with one formula, or two for [start, end]."""
        return {key: value for key, value in vars(self).items() if value and type(value) is tuple}


class RitzEntry(Entry):
    shapes: Annotated[dict[Identifier, FormulaField], Field(min_length=1, max_length=12)]
    """Each coefficient's name, and its shape as a pure number in terms of x."""
    positive: Literal["up", "down"] = "up"


class Layer(Entry):
    """Nodes, members and supports add to those there already, or replace those of the same name."""

    nodes: Annotated[dict[Identifier, Point], Field(max_length=MAX_NODES)] = {}
    members: Annotated[dict[Identifier, MemberEntry], Field(max_length=MAX_MEMBERS)] = {}
    supports: dict[Identifier, Support] = {}
    loads: Annotated[list[LoadEntry], Field(max_length=MAX_LOADS)] | None = None
    redundants: list[FormulaField] | None = None
    """The forces to release in the working, such as reaction_y(A)."""
    ritz: RitzEntry | None = None


class StructureEntry(Layer):
    kind: Literal["plane", "grid", "space"] = "plane"


class Change(Layer):
    """`loads` replaces the loads; `add_loads` adds to them."""

    remove_members: list[Identifier] = []
    remove_supports: list[Identifier] = []
    add_loads: Annotated[list[LoadEntry], Field(max_length=MAX_LOADS)] = []


class StageEntry(Change):
    title: Words | None = None
    figure: FigureEntry = FigureEntry()


class LayoutEntry(Change):
    title: Words | None = None
    """What {{ layout }} prints."""
    let: dict[Identifier, FormulaField] = {}
    """Each replaces the question's `let` of that name, or else comes after them all."""
    names: dict[Identifier, Identifier] = {}
    """Names for the text and the answers to use, each standing for a node or member here."""
