from generator.figures.outline import outline
from generator.figures.shapes import Drawing
from generator.questions.case import Case


def deflected_shape(case: Case, stage: str) -> Drawing:
    return outline(case, stage)


def mechanism_figure(case: Case, stage: str) -> Drawing:
    return outline(case, stage)
