from xml.etree import ElementTree

import pytest
from rich.console import Console

from generator.figures.shapes import Drawing, Label, Path
from generator.render.document import Code, Emphasis, Equation, Figure, Maths, Paragraph, Table
from generator.render.html import blocks_html
from generator.render.mathml import maths_html
from generator.render.plain import plain_maths
from generator.render.sketch import sketch
from generator.render.svg import drawing_svg
from generator.render.terminal import blocks_terminal
from generator.render.terms import terms_of

BEAM = Drawing(
    140,
    30,
    (
        Path(((10, 10), (130, 10)), 0.8),
        Label((70, 20), r"P_1 = 12\,\mathrm{kN}", "12 kN"),
        Label((72, 20), "345", "345"),
    ),
    'A "long" beam',
)


def shown(blocks, width=80):
    console = Console(width=width, color_system=None)
    with console.capture() as capture:
        console.print(blocks_terminal(blocks))
    return capture.get()


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"\frac{5PL^2}{18EI}", "5PL²/(18EI)"),
        (r"\frac{a+b}{c-d}", "(a + b)/(c − d)"),
        (r"\frac{1}{2}x", "1/2 · x"),
        (r"\frac{\frac{a}{b}}{c}", "(a/b)/c"),
        (r"\delta_{11}X_1 = -3\times 10^{-6}", "δ₁₁X₁ = −3 × 10⁻⁶"),
        (r"12\,500\,\mathrm{kN\,m^{2}}", "12\u202f500 kN m²"),
        (r"\sqrt{x+1}\cos\theta", "√(x + 1) cos θ"),
        (r"30^\circ \text{ if } F_{AB} \le 0", "30° if F_AB ≤ 0"),
        (r"\left. x \right|_0", "x|₀"),
    ],
)
def test_maths_reads_as_unicode(latex, plain):
    assert plain_maths(latex) == plain


def test_terms_are_cut_at_relations_and_binary_signs_only():
    assert list(terms_of(r"x = -a + \frac{b-c}{2} \times -3 - (d+e)", 50)) == [
        ("start", "x "),
        ("relation", "= -a "),
        ("sign", r"+ \frac{b-c}{2} \times -3 "),
        ("sign", "- (d+e)"),
    ]


def test_text_never_becomes_html():
    text = '<img src=x> & "q"'
    line = (text, Code(text), Emphasis((text,)), Maths(r"\text{<img src=x>} \text{&lt;img}"))
    drawing = Drawing(9, 9, (Label((1, 1), r"\text{<img>} <img>", ""),), text)
    html = blocks_html([Paragraph(line), Table((line,), ((line,),), "l"), Figure(drawing, line)])
    tags = {element.tag for element in ElementTree.fromstring(f"<div>{html}</div>").iter()}
    assert {"code", "em", "math", "table"} <= tags
    assert "<img" not in html


def test_units_are_upright_and_a_leading_minus_is_a_prefix():
    html = maths_html(r"x = -3\,\mathrm{m}")
    assert '<mi mathvariant="normal">m</mi>' in html
    assert '<mo form="prefix">−</mo>' in html


def test_svg_has_y_up_and_a_description():
    svg = ElementTree.fromstring(drawing_svg(BEAM))
    assert svg.get("aria-label") == 'A "long" beam'
    assert svg[0].get("points") == "10.00,20.00 130.00,20.00"
    assert "".join(svg[1].itertext()).replace("\u200b", "") == "P1 = 12 kN"


@pytest.mark.parametrize("columns", [30, 80])
def test_a_sketch_fits_and_keeps_every_label_whole(columns):
    rows = sketch(BEAM, columns)
    assert max(map(len, rows)) <= columns
    assert any("12 kN" in row for row in rows) and any("345" in row for row in rows)
    assert sum("⠀" < character <= "⣿" for character in rows[-1]) > 0.8 * columns


def test_text_never_becomes_terminal_markup():
    assert shown([Paragraph(("[bold]a[/bold]\x1b[2J",))]).strip() == "[bold]a[/bold] [2J"


def test_a_wide_equation_has_a_line_for_each_side():
    lines = shown([Equation("x", ("1111 + 2222", "3333"))], width=20).splitlines()
    assert [line.rstrip() for line in lines] == ["  x = 1111 + 2222", "    = 3333"]
