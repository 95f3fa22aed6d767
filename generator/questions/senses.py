"""Which way a positive answer points, so that it can be put into words."""

from __future__ import annotations

from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import Structure
from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.question import Part
from grader.key.model import OPPOSITE, Sense
from notation.errors import UnitloadError
from notation.expressions import Call, Expression, Unary, source


def quantity_sense(structure: Structure, quantity: Quantity) -> Sense | None:
    name = quantity.name
    if name in ("uy", "reaction_y", "ritz_uy") or (
        name in ("uz", "reaction_z") and structure.kind == "grid"
    ):
        return None if structure.kind == "space" else "up"
    if name == "axial":
        return "tension"
    if name in ("moment", "max_moment", "min_moment", "ritz_moment"):
        return _bending_sense(structure, quantity.member)
    if structure.kind != "plane":
        return None
    if name in ("ux", "reaction_x"):
        return "right"
    return "anticlockwise" if name in ("rotation", "reaction_m", "bar_rotation") else None


def _bending_sense(structure: Structure, name: str) -> Sense | None:
    """Sagging has a meaning only for a straight member that is nearer level than upright."""
    if structure.kind == "grid":
        return "sagging"
    senses: set[Sense | None] = set()
    for member in [structure.members[name]] if name else structure.members.values():
        (x0, y0, _), (x1, y1, _) = (structure.nodes[node] for node in member.nodes[:2])
        level = member.centre is None and abs(x1 - x0) >= abs(y1 - y0)
        senses.add(("sagging" if x1 > x0 else "hogging") if level else None)
    return senses.pop() if len(senses) == 1 else None


def positive_sense(case: Case, part: Part) -> Sense | None:
    """As the part declares it, or else as its answer implies."""
    implied = _implied(case, part.answer.tree, part.stage) if part.answer else None
    if part.answer and implied and part.positive == OPPOSITE[implied]:
        raise UnitloadError(
            f"{part.answer.text} is positive for '{implied}', but the part says '{part.positive}'",
            "Change the sign of the answer, or change `positive`.",
            part.answer.place,
        )
    return part.positive or implied


def _implied(case: Case, node: Expression, stage: str) -> Sense | None:
    if isinstance(node, Unary):
        sense = _implied(case, node.operand, stage)
        return OPPOSITE[sense] if sense else None
    if isinstance(node, Call) and node.function == "stage":
        return _implied(case, node.arguments[1], source(node.arguments[0]))
    if isinstance(node, Call) and node.function in SIGNATURES:
        return quantity_sense(case.analysis(stage).structure, case.quantity(node, stage))
    return None
