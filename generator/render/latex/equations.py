"""Displayed maths as a row of terms, between which TeX may break the line."""

from __future__ import annotations

import re
from functools import lru_cache

from generator.render.document import Equation
from generator.render.latex.text import maths_latex
from generator.render.terms import terms_of

# Both in characters of source.
_SHORT_EQUATION = 45
_LONG_BRACKET = 110

_MACROS = {"relation": r"\ULside", "sign": r"\ULterm", "gap": r"\ULapart"}


_NUMBER = re.compile(r"[0-9][0-9.]*")
_ANY_NUMBER = "000"


def equation_latex(equation: Equation) -> str:
    """A class's equations differ only in their numbers, so each form is laid out once."""
    latex = maths_latex(" = ".join((equation.left, *equation.sides)))
    return _template(_NUMBER.sub(_ANY_NUMBER, latex)) % tuple(_NUMBER.findall(latex))


@lru_cache(maxsize=4096)
def _template(form: str) -> str:
    return _laid_out(form).replace("%", "%%").replace(_ANY_NUMBER, "%s")


def _laid_out(latex: str) -> str:
    if len(latex) < _SHORT_EQUATION:
        return rf"\ULformula{{{latex} }}"
    (_, first), *terms = terms_of(latex, _LONG_BRACKET)
    macros = [_MACROS[joint] for joint, _ in terms]
    opening = r"\ULleft" if terms and terms[0][0] != "sign" else r"\ULfirst"
    if terms and terms[0][0] == "gap":
        macros[0] = r"\ULlabelled"
    rest = "".join([f"{macro}{{{term} }}" for macro, (_, term) in zip(macros, terms, strict=True)])
    return rf"{opening}{{{first} }}{rest}\ULlast"
