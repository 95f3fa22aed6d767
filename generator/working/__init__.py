"""A solution as the steps that a marker expects, with their marks."""

from generator.working.explaining import explain
from generator.working.formulas import data_sheet

__all__ = ["data_sheet", "explain"]
