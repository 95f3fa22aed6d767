import pytest

from generator.render.document import Code, Emphasis, Equation, Items, Maths, Paragraph, Table
from generator.render.markdown import parse_markdown
from generator.render.maths import check_maths
from notation.errors import UnitloadError


def test_inline_markup():
    assert parse_markdown("A *light*\n**beam** of 2$EI$, `AB`.") == (
        Paragraph(
            (
                *("A ", Emphasis(("light",)), " ", Emphasis(("beam",), strong=True)),
                *(" of 2", Maths("EI"), ", ", Code("AB"), "."),
            )
        ),
    )


@pytest.mark.parametrize("text", ["Use $$a = b$$ here.", "Use\n$$\na = b\n$$\nhere."])
def test_displayed_maths_splits_a_paragraph(text):
    assert parse_markdown(text) == (Paragraph(("Use",)), Equation("a = b"), Paragraph(("here.",)))


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "[a](b.html) ![c](d.png)",
        "It costs $5 or $6.",
        r"\input{secret} 5% of A_1",
    ],
)
def test_text_stays_text(text):
    assert parse_markdown(text) == (Paragraph((text,)),)


def test_placeholders_pass_through():
    assert parse_markdown("\ue000 and $x^\ue001$") == (
        Paragraph(("\ue000 and ", Maths("x^\ue001"))),
    )


def test_lists_and_tables():
    assert parse_markdown("1. one\n2. two\n\n| a | b |\n|---|--:|\n| $x$ | 2 |") == (
        Items((("one",), ("two",)), numbered=True),
        Table((("a",), ("b",)), (((Maths("x"),), ("2",)),), "lr"),
    )


def test_a_list_keeps_its_first_number_and_its_inner_items():
    assert parse_markdown("3. three\n   - inner") == (
        Paragraph(("3. three",)),
        Items((("inner",),)),
    )


@pytest.mark.parametrize(
    "latex",
    [
        r"\frac{5PL^2}{18EI} + \sqrt[3]{x_1^2}",
        "α ≤ 30°",
        r"\left( \int_0^L M \, \mathrm{d}x \right)^2",
        r"\begin{cases} 1 & \text{if } x > 0 \\ 0 & \text{else} \end{cases}",
        r"\begin{array}{c|r} a & b \\ \hline c & d \end{array}",
        r"x_\mathrm{max}^2 y^2 {}^{\circ} 5\% \frac12",
    ],
)
def test_good_maths_is_kept(latex):
    assert parse_markdown(f"${latex}$") == (Paragraph((Maths(latex),)),)


@pytest.mark.parametrize(
    ("latex", "words"),
    [
        (r"\input{notes}", r"\input is not an allowed"),
        (r"\csname input\endcsname", "not an allowed"),
        (r"\def\x{\x}\x", "not an allowed"),
        ("^^5cinput", "^^"),
        (r"\begin{input}{notes}\end{input}", "not available"),
        (r"\begin {document}", "not available"),
        (r"\end{document}", "closes nothing"),
        (r"\begin{array}{*{9999}{c}} a \end{array}", "plain columns"),
        (r"\frac{1}{2", "} is missing"),
        (r"\left( x", r"\right is missing"),
        (r"{\left( x} \right)", "closes nothing"),
        (r"\frac{1}", "lacks"),
        ("x^", "lacks"),
        ("x^2^3", "two ^"),
        ("x_{a}^2_b", "two _"),
        ("5%", r"\%"),
        ("a & b", "aligned"),
        ("a\\", "not an allowed"),
        (r"\text{\alpha}", r"inside \text"),
        (r"\thetta", r"\theta"),
        ("\x0crac{1}{2}", "single quotes"),
        ("{" * 30 + "}" * 30, "deep"),
    ],
)
def test_bad_maths_is_refused(latex, words):
    with pytest.raises(UnitloadError) as refusal:
        check_maths(latex)
    assert words in str(refusal.value)


@pytest.mark.parametrize("text", [r"- $\input x$", r"$$\input x$$", "| $\\input x$ |\n|-|"])
def test_maths_is_checked_wherever_it_stands(text):
    with pytest.raises(UnitloadError, match="input"):
        parse_markdown(text)
