from typing import Literal

from generator.figures.outline import outline
from generator.figures.shapes import Drawing
from generator.mechanics.model import State
from generator.questions.case import Case
from notation.dimensions import NUMBER, Dimension


def force_diagram(
    case: Case,
    stage: str,
    kind: Literal["moment", "shear", "axial", "torque"],
    state: State | None = None,
    per: Dimension = NUMBER,
) -> Drawing:
    return outline(case, stage)
