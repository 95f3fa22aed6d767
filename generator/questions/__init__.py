"""Read and validate a question file, and draw its values."""

from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.questions.drawing import draw
from generator.questions.loading import find_question, load_question
from generator.questions.question import Part, Question
from generator.questions.variant import Answer, Variant

__all__ = [
    "MAIN",
    "Answer",
    "Case",
    "Part",
    "Question",
    "Variant",
    "draw",
    "find_question",
    "load_question",
]
