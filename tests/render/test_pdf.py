import unicodedata

import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.figures.shapes import Circle, Drawing, Label, Path
from generator.render import symbols
from generator.render.document import Equation, Figure, Image, Maths, Paragraph, Table
from generator.render.images import first_page_png
from generator.render.latex import escape, respelt, where
from generator.render.maths import check_maths
from generator.render.pdf import Source, typeset
from generator.render.templating import render
from notation.errors import UnitloadError
from tests.render.plain_pdf import blocks_pdf

POINTS = 72 / 25.4


def texts(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


def right_edge(pdf):
    """Of the rightmost character, in millimetres."""
    pages = [page.get_textpage() for page in pypdfium2.PdfDocument(pdf)]
    return max(p.get_charbox(at)[2] for p in pages for at in range(p.count_chars())) / POINTS


def document(name, body):
    return Source(name, rf"\begin{{ULdocument}}{{}}{{}}{{}}{body}\end{{ULdocument}}")


def test_awkward_text_is_printed_as_it_is():
    words = [
        "O’Brien",
        "&",
        "Sons_1",
        "Nguyễn",
        "Føur-Łast",
        r"\input{x}",
        "50%",
        "#1",
        "a--b",
        "<<",
    ]
    decomposed = unicodedata.normalize("NFD", " ".join(words))
    [page] = texts(blocks_pdf("T", [Paragraph((decomposed, " 李明"))]))
    assert all(word in page.split() for word in [*words, "LiMing"])


def test_letters_that_the_fonts_lack_are_reported():
    assert respelt(escape("Nguyễn Ștefan Ārya α ° 李明 Ив ǖ")) == "李明Ивǖ"


def test_every_character_of_the_common_scripts_compiles():
    codes = [*range(0x530), *range(0x1E00, 0x2330), *range(0xE000, 0xE004), 0xD800, 0x1F600]
    chunks = ["".join(map(chr, codes[at : at + 20])) for at in range(0, len(codes), 20)]
    blocks = [Paragraph((chunk,)) for chunk in chunks]
    blocks += [Paragraph((Maths(chunk),)) for chunk in chunks if chunk[0] > "~"]
    assert "LAST" in texts(blocks_pdf("T", [*blocks, Paragraph(("LAST",))]))[-1]


@settings(derandomize=True, max_examples=200)
@given(st.text())
def test_escaped_text_is_one_balanced_line_of_ascii(text):
    latex = escape(text)
    assert latex.isascii() and latex.isprintable()
    bare = latex.replace(r"\{", "").replace(r"\}", "")
    assert bare.count("{") == bare.count("}")


def test_every_allowed_command_exists():
    special = {"left": r"\left(x\middle|y\right)", "limits": r"\sum\limits_1", "not": r"\not="}
    special |= {"nolimits": r"\sum\nolimits_1", "right": "x", "middle": "x", "hline": "x"}
    samples = [
        special.get(name)
        or f"\\{name}" + ("(" if name in symbols.SIZES else "{x}" * symbols.ARGUMENTS.get(name, 1))
        for name in sorted(symbols.COMMANDS)
    ]
    samples += [
        rf"\begin{{{name}}}{'{c}' * (name == 'array')} a \\ b \end{{{name}}}"
        for name in symbols.ENVIRONMENTS
    ]
    for sample in samples:
        check_maths(sample)
    blocks = [*map(Equation, samples), Paragraph(("LAST",))]
    assert "LAST" in texts(blocks_pdf("T", blocks))[-1]


SUM = " + ".join(rf"\frac{{{n} \times 5.6}}{{EI}}" for n in range(1001, 1031))


@pytest.mark.parametrize(
    "block",
    [
        Equation("x", (SUM, "1030")),
        Paragraph(("w" * 300, " 1030")),
        Paragraph((Maths(rf"x = \frac{{{SUM}}}{{2}}"),)),
        Equation("x", (rf"2\left[{SUM}\right]",)),
        Equation(rf"\frac{{{SUM}}}{{2}}"),
        Table((("h",),) * 30, (tuple((str(n),) for n in range(1001, 1031)),), "r" * 30),
        Table((("h",), ("h",)), ((("many words " * 40,), ("1030",)),), "lr"),
        Figure(Drawing(400, 20, (Label((390, 10), "1030", "1030"),), "")),
    ],
)
def test_nothing_runs_into_the_margin(block):
    pdf = blocks_pdf("T", [block])
    assert "1030" in texts(pdf)[0]
    assert right_edge(pdf) < 210 - 21


def test_a_long_table_runs_over_pages_under_its_header():
    rows = tuple(((f"row{n}x",),) for n in range(150))
    pages = texts(blocks_pdf("T", [Table((("Heading",),), rows, "l", (("Total",),))]))
    assert [page.count("Heading") for page in pages] == [1] * len(pages)
    assert all("".join(pages).count(f"row{n}x") == 1 for n in range(150))
    assert len(pages) > 2 and "Total" in pages[-1]


def test_a_drawing_is_to_scale_with_its_label_in_place():
    shapes = (
        Path(((0, 10), (100, 10)), 0.01),
        Circle((20, 20), 5, 0.01),
        Label((20, 20), "8", "8"),
    )
    page = pypdfium2.PdfDocument(blocks_pdf("T", [Figure(Drawing(100, 30, shapes, ""))]))[0]
    paths = [o.get_bounds() for o in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_PATH])]
    line, circle = paths[-2:]
    assert (line[2] - line[0]) / POINTS == pytest.approx(100, abs=0.2)
    assert (circle[3] - circle[1]) / POINTS == pytest.approx(10, abs=0.2)
    text = page.get_textpage()
    label = text.get_charbox(text.get_text_range().index("8"))
    for axis in (0, 1):
        middle = (circle[axis] + circle[axis + 2]) / 2
        assert (label[axis] + label[axis + 2]) / 2 == pytest.approx(middle, abs=0.5)


def test_pictures_are_embedded(tmp_path):
    pdf, png = tmp_path / "my é {pic}.pdf", tmp_path / "photo.dat"
    pdf.write_bytes(blocks_pdf("Inner", []))
    png.write_bytes(first_page_png(pdf.read_bytes(), 50))
    result = blocks_pdf("T", [Figure(Image(pdf, "", 40)), Figure(Image(png, "", 40))])
    assert "Inner" in texts(result)[0]
    page = pypdfium2.PdfDocument(result)[0]
    assert len(list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))) == 1
    assert b"my " not in result


def test_a_file_that_is_no_picture_is_refused(tmp_path):
    (tmp_path / "notes.png").write_text("private", encoding="utf-8")
    with pytest.raises(UnitloadError, match="not a PNG"):
        blocks_pdf("T", [Figure(Image(tmp_path / "notes.png", ""))])


def test_a_batch_is_cut_into_documents_that_count_their_own_pages():
    sources = [document(str(n), rf"Doc{n}x\ULnewpage " * n) for n in (2, 45, 1)]
    for n, pdf in zip(
        (2, 45, 1), typeset(sources, render("preamble.tex")).documents(), strict=True
    ):
        pages = texts(pdf)
        assert len(pages) == n
        assert all(f"Doc{n}x" in p and f"Page {at} of {n}" in p for at, p in enumerate(pages, 1))


def test_an_error_names_the_document_the_place_and_the_text():
    faulty = document("second", where("question 2 (beam)") + "the span $\\oops$\n")
    with pytest.raises(UnitloadError) as refusal:
        typeset([document("first", "fine"), faulty], render("preamble.tex"))
    assert str(refusal.value.place) == "second, question 2 (beam)"
    assert r"the span $\oops$" in refusal.value.cause


def test_stray_pages_are_refused():
    stray = Source("stray", r"outside\newpage " + document("", "inside").body)
    with pytest.raises(UnitloadError, match="outside its one ULdocument"):
        typeset([stray, document("next", "text")], render("preamble.tex"))
