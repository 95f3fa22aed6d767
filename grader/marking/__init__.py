"""From typed answers to marks. Exams and practice both go through `mark_question`."""

from grader.marking.marks import Mark, Verdict
from grader.marking.question import mark_question
from grader.marking.wording import expected_text, model_answer

__all__ = ["Mark", "Verdict", "expected_text", "mark_question", "model_answer"]
