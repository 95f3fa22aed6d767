"""Students share cached layouts, but never values, and who is drawn first makes no difference."""

import sys

import pytest

from generator.figures import deflected_shape, force_diagram, released_figure
from generator.figures.drafting.blanks import Blanks
from generator.figures.form import form_of
from generator.figures.shapes import Drawing, Label
from generator.mechanics.quantities import Quantity
from generator.render.document import Maths
from tests.figures.inspection import (
    DRAWN,
    labels,
    scheme_drawings,
    stem,
    stems,
    texts,
    variant,
    written,
)

PROPPED = """
params:
  L: {value: %s, unit: m}
  w: {value: %s, unit: kN/m}
  k: {value: %s}
  EI: {value: 1000, unit: kN*m^2}
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    BC: {type: beam, ends: [B, C], EI: k*EI}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, wy: -w}]
"""


def forget():
    for name, module in list(sys.modules.items()):
        for thing in vars(module).values() if name.startswith("generator.figures.") else ():
            if hasattr(thing, "cache_clear") and thing.__module__ == name:
                thing.cache_clear()


def every_drawing(shown):
    return [*stems(shown), *scheme_drawings(shown.case)]


def test_a_form_keeps_proportions_and_the_order_of_stiffnesses():
    def form(*values):
        return form_of(written(PROPPED % values).case.analysis().structure)

    assert form(4, 2, 2) is form(6.3, 7, 3)
    assert form(4, 2, 2) is not form(4, 2, 0.5)


def test_students_who_share_a_layout_have_their_own_values():
    layouts = []
    for span, load, ratio in ((4, 6, 2), (8, 3, 5), (4, 6, 2)):
        shown = written(PROPPED % (span, load, ratio))
        case, drawing = shown.case, stem(shown)
        given = [f"{span} m", f"{span} m", f"{load} kN/m", f"{ratio}EI", "EI", "A", "B", "C"]
        assert sorted(texts(drawing)) == sorted(given)
        assert rf"{load}\,\mathrm" in "".join(label.latex for label in labels(drawing))
        assert f"{load} kN/m" in texts(
            released_figure(case, "main", {Quantity("reaction_y", "B"): "X"})
        )
        moment = load * span**2
        expected = {f"−{moment / 8:g}", f"{9 * moment / 128:g}"}
        assert expected <= set(texts(force_diagram(case, "main", "moment")))
        # The prop turns by wL³/48EI, and lifts the overhang.
        assert f"{load * span**4 / 48:g} mm" in texts(deflected_shape(case, "main"))
        layouts.append([label.centre for label in labels(drawing)])
    assert layouts[0] == layouts[1]


@pytest.mark.parametrize("path", DRAWN[::3], ids=lambda path: path.stem)
def test_a_drawing_does_not_depend_on_those_before_it(path):
    students = [variant(path, seed) for seed in "123"]
    forget()
    in_turn = [every_drawing(shown) for shown in students]
    for shown, drawings in zip(students[1:], in_turn[1:], strict=True):
        forget()
        assert every_drawing(shown) == drawings
    for label in (label for drawing in in_turn[2] for label in labels(drawing)):
        assert max(label.latex + label.plain) < "\U00100000", "a blank was not filled in"


def test_blanks_keep_different_values_apart():
    blanks, values = Blanks(), [Maths("12", "12"), Maths("21", "21"), Maths("12", "12")]
    first, second, third = shown = [blanks.blanked(value) for value in values]
    assert first == third != second
    drawing = Drawing(1, 1, tuple(Label((0, 0), t.latex, t.plain) for t in shown), "")
    assert texts(blanks.filled(drawing, "")) == ["12", "21", "12"]
