from generator.figures.outline import outline
from generator.questions.variant import Variant
from generator.render.document import Figure


def question_figures(variant: Variant) -> tuple[Figure, ...]:
    return tuple(Figure(outline(variant.case, s)) for s in variant.case.layout.plans)
