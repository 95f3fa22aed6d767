"""A question's working with one method named for every part, recomputed from what is printed."""

import re
from dataclasses import replace
from pathlib import Path

from generator.questions import draw
from generator.render.document import Equation, Items, Maths, Paragraph
from generator.working import explain
from generator.working.closed_forms import showing_closed_forms
from tests import made_up
from tests.working.truth import check

ROOT = Path(__file__).parents[3]
PARAMS = """
params:
  L: {value: 4.2, unit: m}
  P: {value: 12, unit: kN}
  w: {value: 5, unit: kN/m}
  EI: {value: 9000, unit: kN*m^2}
  EA: {value: 80000, unit: kN}
  k: {value: 700, unit: kN/m}
  d: {value: 3, unit: mm}
  alpha: {value: 0.000012, unit: 1/K}
  T: {value: 40, unit: K}
"""
UNITS = {"mm": "ux uy uz extension ritz ritz_uy", "rad": "rotation bar_rotation"}
UNITS |= {"kN*m": "moment torque reaction_m reaction_mx max_moment ritz_moment"}
UNITS |= {"": "redundants mechanisms mechanism_x mechanism_y mechanism_z"}


def written(structure, *answers):
    """A question with the usual params, and a part for each answer."""

    def unit_of(answer):
        name = re.search(r"\w+", answer)[0]
        return next((unit for unit, names in UNITS.items() if name in names.split()), "kN")

    asked = [(answer, unit_of(answer)) for answer in answers]
    return made_up.question(f"structure: {{{structure}}}", *asked, params=PARAMS)


def forced(variant, method):
    parts = [replace(p, method=method, alternative=None, steps=()) for p in variant.question.parts]
    case = replace(variant.case, question=replace(variant.question, parts=tuple(parts)))
    answers = [replace(a, part=part) for a, part in zip(variant.answers, parts, strict=True)]
    return replace(variant, case=case, answers=tuple(answers))


def working_of(variant, *, pictures=False):
    with showing_closed_forms(shown=False):
        return explain(variant, pictures=pictures)


def audit(variant, working):
    return check(variant, [[_as_residuals(step) for step in steps] for steps in working])


def true_working(question, method, *, pictures=False):
    variant = forced(draw(question), method)
    working = working_of(variant, pictures=pictures)
    assert audit(variant, working).faults == []
    return working


def titles(steps):
    return [step.title for step in steps]


def text_of(steps):
    """Prose and maths alike, without spacing or upright names."""

    def pieces(block):
        if isinstance(block, Equation):
            return [" = ".join((block.left, *block.sides))]
        lines = block.items if isinstance(block, Items) else ()
        lines = [block.content] if isinstance(block, Paragraph) else lines
        return ["".join(p.latex if isinstance(p, Maths) else str(p) for p in own) for own in lines]

    text = "\n".join(piece for step in steps for block in step.blocks for piece in pieces(block))
    return re.sub(r"\\mathrm\{(\w+)\}", r"\1", text).replace(r"\,", "")


def _as_residuals(step):
    """The checker tests `... = 0` against the solution that follows, so conditions are put so."""
    if not re.search("conditions|Compatibility", step.title):
        return step

    def residual(block):
        if isinstance(block, Equation) and not block.sides:
            pattern = r"(\{:\} \\quad )([^=]+) = ([^=]+?)( \\quad\\Rightarrow.*)?"
            label, _, text = block.left.partition("{:}")
            found = re.fullmatch(pattern, "{:}" + text)
            if found and found[3] != "0" and not found[3].endswith(r"m}"):
                return Equation(f"{label}{found[1]}{found[2]} - ({found[3]}) = 0{found[4] or ''}")
        return block

    return replace(step, blocks=tuple(map(residual, step.blocks)))
