"""The document model as LaTeX, for the macros in templates/latex/preamble.tex."""

from generator.render.latex.blocks import blocks_latex, steps_latex, where
from generator.render.latex.text import escape, line_latex, maths_latex, respelt

__all__ = ["blocks_latex", "escape", "line_latex", "maths_latex", "respelt", "steps_latex", "where"]
