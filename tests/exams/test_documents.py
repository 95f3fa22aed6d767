import re
from decimal import Decimal

import pypdfium2
import pytest

from generator.exams import write_catalogue_pdf, write_variant_pdf, write_worksheet_pdf
from generator.exams.solutions import solutions_of
from generator.questions import draw, find_question
from generator.render.plain import plain_line
from generator.render.tex import run_tex
from grader.marking import mark_question
from notation.errors import UnitloadError
from tests.render.plain_pdf import blocks_pdf

FULL = """\
institution: University of Example
course: Part I
date: 7 June
duration: 2 hours
rubric: Calculators are *allowed*.
referee: The Referee
data: Take $g$ as 9.81.
marks: percent
sections:
  - weight: 40
    questions: [{question: bar.yaml, weight: 1}, {group: [bar.yaml, bar.yaml], weight: 3}]
  - {weight: 60, answer: 1, questions: [bar.yaml, bar.yaml]}
"""


def solution(office, place=0, **values):
    variant = draw(find_question("bar.yaml", office.folder), fixed=values)
    return solutions_of(variant)[place]


def test_the_paper_has_its_cover_weights_and_page_furniture(office):
    office.exam(FULL)
    office.roster(("s1", "Student One"))
    office.build()
    cover, *_, last = pages = office.pages("papers/s1.pdf")
    for words in ("UNIVERSITY OF EXAMPLE", "Part I", "7 June", "2 hours", "Student One", "allowed"):
        assert words in cover
    assert "Section B. Answer ONE of the two" in cover and "within 1%" in cover
    assert all(
        "s1" in page and f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1)
    )
    text = " ".join(pages)
    assert re.findall(r"Question \d \(([\d.]+)% of the paper", text) == ["10", "30", "60", "60"]
    assert re.findall(r"\[([\d.]+)%\]", text)[:4] == ["75", "25", "38", "13"]
    assert "Data sheet" in last and "9.81" in last and "END OF PAPER" in last
    assert "The Referee" in office.pages("schemes/s1.pdf")[0]


def test_only_an_unfinished_question_is_continued_overleaf(office):
    more = "".join(
        f"  - {{id: p{n}, ask: More., answer: P, unit: N, marks: 1}}\n" for n in range(16)
    )
    office.edit("bar.yaml", "parts:\n", f"parts:\n{more}")
    office.build()
    pages = office.pages("papers/s1.pdf")
    assert ["Question 1 continued overleaf" in page for page in pages] == [False, True, False]
    assert "Question 1 continued" in pages[2]


def test_a_heading_its_text_and_its_figure_share_a_page(office):
    office.exam(f"questions: [{'heated-truss, bar.yaml, propped-beam, stepped-cantilever, ' * 3}]")
    office.roster("s1")
    office.build()
    for name, first_part in (("papers/s1.pdf", r".*\(a\)"), ("schemes/s1.pdf", "")):
        pages = office.pages(name)
        for number in (n for n in range(1, 13) if n % 4 != 2):
            heading = re.compile(rf"Question {number} (?!continued)")
            [page] = [page for page in pages if heading.search(page)]
            assert re.search(rf"Figure {number}\b{first_part}", page)


def test_a_paper_and_its_source_hold_no_answer_and_no_seed(office):
    office.build()
    files = office.files()
    for student in office.key().students:
        paper = (
            office.text(f"papers/{student.id}.pdf") + files[f"tex/papers/{student.id}.tex"].decode()
        )
        for expected in student.expected:
            number = f"{expected.value:.4g}"
            assert number in office.text(f"schemes/{student.id}.pdf") and number not in paper
    assert not any(b"hush" in content for content in files.values())


def test_each_source_compiles_by_itself(office):
    office.build(pdf=False)
    for kind in ("papers", "schemes"):
        source = (office.out / "tex" / kind / "s1.tex").read_text(encoding="ascii")
        assert (
            "Structures 1"
            in pypdfium2.PdfDocument(run_tex(source, {}).pdf)[0].get_textpage().get_text_range()
        )


def test_awkward_names_and_ids(office):
    people = [
        ("../x", "O'Brien & Sons_1"),
        ("CON", "Nguyễn"),
        ("con", "李明"),
        ("a%b}", "\\input{x}"),
    ]
    office.roster(*people)
    result = office.build()
    printed = ["O’Brien & Sons_1", "Nguyễn", "LiMing", "\\input{x}"]
    for (id_, _), name in zip(people, printed, strict=True):
        assert result.papers[id_].parent == office.out / "papers"
        assert all(id_ in page and name in page for page in office.pages(result.papers[id_]))
    assert (
        [warning for warning in result.warnings if "李明" in warning] == list(result.warnings) != []
    )


def test_the_print_file_starts_each_paper_on_a_fresh_sheet(office):
    office.exam("questions: [bar.yaml]\ndata: Three pages now.")
    office.build()
    first, second = office.pages("papers/s1.pdf"), office.pages("papers/s2.pdf")
    assert office.pages("print.pdf") == [*first, "", *second, ""]


def test_letter_paper_and_large_print_for_one_student(office):
    office.exam("questions: [bar.yaml]\npaper: letter\ncover: false\nlarge_print_for: [s2, s9]")
    assert "s9" in office.build().warnings[0]
    heights = []
    for id_ in ("s1", "s2"):
        page = pypdfium2.PdfDocument((office.out / f"papers/{id_}.pdf").read_bytes())[0]
        assert page.get_size() == pytest.approx((612, 792), abs=0.01)
        text = page.get_textpage()
        _, bottom, _, top = text.get_charbox(text.get_text_range().index("Name"))
        heights.append(top - bottom)
    assert heights[1] / heights[0] == pytest.approx(18 / 11, rel=0.1)


def test_templates_in_the_exam_folder_take_the_place_of_ours(office):
    office.write("templates/style.tex", r"\newcommand\motto{Ut tensio sic vis}")
    office.write(
        "templates/cover.tex", '\\motto\\ << "A & B" >>\n<% include "standard/cover.tex" %>'
    )
    office.build()
    cover = office.pages("papers/s1.pdf")[0]
    assert "Ut tensio sic vis A & B" in cover and "Instructions" in cover


def test_a_template_can_use_a_picture_from_its_own_folder_only(office):
    office.write(
        "templates/cover.tex", '\\includegraphics[height=2cm]{<< "crest.pdf" | picture >>}'
    )
    crest = blocks_pdf("Crest", [])
    for name in ("templates/crest.pdf", "crest.pdf"):
        (office.folder / name).write_bytes(crest)
    office.build()
    assert "Crest" in office.pages("papers/s1.pdf")[0]
    assert [path.read_bytes() for path in office.out.glob("tex/papers/image-*")] == [crest]
    office.edit("templates/cover.tex", "crest", "../crest")
    with pytest.raises(UnitloadError, match="not in the templates' folder"):
        office.build(start_again=True)


@pytest.mark.parametrize(
    ("tolerance", "words"),
    [
        ("0.1%", "to at least 4 significant figures"),
        ("0.004 MPa", "to at least 3 decimal places"),
        ("2 sf", "to 2 significant figures"),
        ("1 dp", "to 1 decimal place"),
    ],
)
def test_the_precision_asked_for_follows_from_the_tolerance(office, tolerance, words):
    office.edit("bar.yaml", "marks: 3", f"marks: 3, tolerance: {tolerance}")
    office.build(pdf=False)
    assert words in (office.out / "tex/papers/s1.tex").read_text(encoding="ascii")


def test_the_printed_range_is_accepted_to_its_very_ends(office):
    office.build(pdf=False)
    key = office.key()
    for student in key.students:
        text = plain_line(solution(office, **student.variants[0].params).accepted)
        low, high = map(Decimal, re.findall(r"[\d.]+", text))
        assert high / low == pytest.approx(Decimal(101) / 99, rel=Decimal("0.002"))
        for end in (low, high):
            marks = mark_question(key.parts, student.expected, [f"{end:.5f}", ""])
            assert marks[0].verdict == "correct"


def test_the_scheme_gives_direction_mistakes_and_follow_through(office):
    office.edit("bar.yaml", "answer: P/A", "positive: tension, answer: -P/A")
    office.edit("bar.yaml", "part(a)/2", "part(a)/2 + P/A")
    first, second = (solution(office, place, P="5000", A="40") for place in (0, 1))
    assert plain_line(first.answer) == "−125 MPa, that is 125 MPa compression"
    assert "125 (sign reversed)" in plain_line(dict(first.notes)["Likely mistakes"])
    assert "for 125 + 0.5 × (a)," in plain_line(dict(second.notes)["Follow-through"])


def test_follow_through_that_is_no_straight_line_gets_no_formula(office):
    office.edit("bar.yaml", "part(a)/2", "abs(part(a))/2")
    assert "that follows from" in plain_line(dict(solution(office, 1).notes)["Follow-through"])


def test_booklets(office):
    bar = draw(find_question("bar.yaml", office.folder), fixed={"P": "5000", "A": "40"})
    beam = draw(find_question("propped-beam"))
    write_variant_pdf(office.out / "one.pdf", bar)
    write_worksheet_pdf(office.out / "set.pdf", [bar, beam])
    write_catalogue_pdf(office.out / "all.pdf", [bar, beam])
    assert "Answer 125 MPa" in office.text("one.pdf")
    questions, back = office.text("set.pdf").split("Answers ", 1)
    answers, working = back.split("Worked solutions")
    assert "62.5" not in questions and "1b 62.5 MPa" in answers and "Answer 62.5 MPa" in working
    assert "propped-beam" in office.pages("all.pdf")[0] and "Figure" in office.text("all.pdf")
    assert "62.5" not in office.text("all.pdf")


def test_without_boxes_each_part_still_gives_its_unit_and_sense(office):
    office.exam("questions: [bar.yaml]\nanswer_boxes: false")
    office.edit("bar.yaml", "answer: P/A", "positive: tension, answer: P/A")
    office.build()
    text = office.text("papers/s1.pdf")
    assert "Find the stress. (in MPa; tension positive)" in text and "box" not in text


def test_choices_and_parts_that_a_person_marks(office):
    office.edit(
        "bar.yaml",
        "parts:\n",
        "parts:\n"
        "  - {id: x, ask: Why?, model_answer: Because of equilibrium., marks: 2}\n"
        "  - {id: y, ask: Which?, marks: 1, choices: "
        "[{text: Squashed, when: P < 0}, {text: Stretched, when: P > 0}]}\n",
    )
    office.build()
    paper, scheme = office.text("papers/s1.pdf"), office.text("schemes/s1.pdf")
    assert "A Squashed B Stretched" in paper and "1y" in paper and "1x" not in paper
    assert "Because" in scheme and "Because" not in paper
    assert "Answer B: Stretched" in scheme


def test_an_absolute_tolerance_does_not_give_away_an_answer_of_zero(office):
    office.edit("bar.yaml", "answer: part(a)/2,", "answer: 0*P/A, tolerance: 0.01 MPa,")
    office.build(pdf=False)
    assert "decimal" not in (office.out / "tex/papers/s1.tex").read_text(encoding="ascii")
