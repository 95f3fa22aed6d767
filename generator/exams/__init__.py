"""An exam file and its students become papers, mark schemes and the key."""

from generator.exams.booklets import write_catalogue_pdf, write_variant_pdf, write_worksheet_pdf
from generator.exams.exam import Exam
from generator.exams.keys import part_keys, rekey, variant_key
from generator.exams.loading import load_exam
from generator.exams.schema import ExamEntry

__all__ = [
    "Exam",
    "ExamEntry",
    "load_exam",
    "part_keys",
    "rekey",
    "variant_key",
    "write_catalogue_pdf",
    "write_variant_pdf",
    "write_worksheet_pdf",
]
