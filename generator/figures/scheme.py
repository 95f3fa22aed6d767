from collections.abc import Mapping, Sequence

from generator.figures.outline import outline
from generator.figures.shapes import Drawing
from generator.mechanics.quantities import Quantity
from generator.questions.case import Case


def released_figure(
    case: Case, stage: str, redundants: Mapping[Quantity, str], *, loaded: bool = True
) -> Drawing:
    return outline(case, stage)


def unit_load_figure(
    case: Case, stage: str, quantity: Quantity, sign: int = 1, released: Sequence[Quantity] = ()
) -> Drawing:
    return outline(case, stage)


def free_body_figure(case: Case, stage: str, labels: Mapping[Quantity, str]) -> Drawing:
    return outline(case, stage)
