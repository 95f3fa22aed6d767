"""Answers in symbols, as a textbook would print them. SymPy is imported only when one is needed."""

from generator.working.closed_forms.effort import showing_closed_forms
from generator.working.closed_forms.showing import closed_expression, closed_form

__all__ = ["closed_expression", "closed_form", "showing_closed_forms"]
