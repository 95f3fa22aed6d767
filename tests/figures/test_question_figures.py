"""What a question's figure says, and what it keeps back."""

import pytest

from generator.figures import question_figures
from generator.figures.shapes import Path
from generator.render.document import Image
from generator.render.plain import plain_line
from notation.errors import UnitloadError
from tests.figures.inspection import arrowheads, classic, own, stem, texts, where, written

BEAM = """
params: {L: {value: 3, unit: m}, P: {value: 7, unit: kN}, EI: {value: 9, unit: kN*m^2}}
let: {Q: 5*P/2, R: 2*Q}
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [3*L, 0]}
  members:
    AB: {type: beam, ends: [A, B], EI: 2*EI}
    BC: {type: beam, ends: [B, C], EI: EI}
  supports: {A: fixed}
  loads: [{node: B, fy: %s}]
"""


def part(answer, unit="kN"):
    return f'{{id: a, ask: Find it., answer: "{answer}", unit: {unit}, marks: 1}}'


def everything(drawing):
    return " | ".join([*texts(drawing), drawing.description])


def members(drawing):
    return [s for s in drawing.shapes if isinstance(s, Path) and s.width > 0.6]


def test_a_beam_is_to_scale_and_thicker_where_stiffer():
    drawing = stem(written(BEAM % "-P"))
    stiff, slender = members(drawing)
    lengths = [member.points[1][0] - member.points[0][0] for member in (stiff, slender)]
    assert lengths[1] == pytest.approx(2 * lengths[0])
    assert stiff.width > slender.width
    assert sorted(texts(drawing)) == sorted(["A", "B", "C", "7 kN", "2EI", "EI", "3 m", "6 m"])
    assert where(drawing, "2EI").real < where(drawing, "B").real < where(drawing, "EI").real


@pytest.mark.parametrize(("load", "way"), [("-P", -1j), ("P", 1j)])
def test_a_load_points_the_way_that_it_acts(load, way):
    drawing = stem(written(BEAM % load))
    assert [w for _, w in arrowheads(drawing) if abs(w.imag) > 0.5] == [pytest.approx(way)]


def test_the_description_is_enough_to_solve_from():
    assert stem(written(BEAM % "-P")).description == (
        "A beam, with x to the right and y up. Nodes: A at (0, 0); B at (3 m, 0); C at (9 m, 0). "
        "Members: AB is a beam from A to B, 2EI; BC is a beam from B to C, EI. "
        "Supports: A is built in. Loads: 7 kN downwards at B."
    )


def test_hidden_params_show_only_their_symbols():
    drawing = stem(own("hidden-values"))
    span = own("hidden-values").printed["L"].removesuffix("m").strip()
    assert {"2P", "w", "nEI", "a", f"{span} m − a", "q"} <= set(texts(drawing))
    for digits in ("1.37", "17.3", "34.6", "4.19", "2.71"):
        assert digits not in everything(drawing)


@pytest.mark.parametrize(
    ("load", "answer", "label"),
    [
        ("-Q", "Q", "Q"),
        ("-Q", "abs(-Q)", "Q"),
        ("-R", "Q", "2Q"),
        ("-P*L^2/(2*L^2)-EI/L^2", "P/2+EI/L^2", "F"),
    ],
)
def test_a_value_that_a_part_asks_for_is_kept_back(load, answer, label):
    drawing = stem(written(BEAM % load, answer=part(answer)))
    assert label in texts(drawing)
    assert "kN" not in everything(drawing)


@pytest.mark.parametrize("answer", ["reaction_y(A)", "P"])
def test_a_given_stays_though_an_answer_equals_it(answer):
    assert "7 kN" in texts(stem(written(BEAM % "-P", answer=part(answer))))


def test_a_derived_load_that_nobody_asks_for_has_its_value():
    assert "17.5 kN" in texts(stem(written(BEAM % "-Q")))


@pytest.mark.parametrize(
    ("detail", "gone"),
    [("dimensions", "3 m"), ("loads", "7 kN"), ("stiffnesses", "2EI"), ("values", "7 kN")],
)
def test_a_setter_may_hide_a_detail(detail, gone):
    assert gone not in everything(stem(written(BEAM % "-P" + f"figure: {{hide: [{detail}]}}")))


def test_without_values_there_are_symbols():
    drawing = stem(written(BEAM % "-P" + "figure: {hide: [values, names]}"))
    assert sorted(texts(drawing)) == sorted(["P", "L", "2L", "2EI", "EI"])


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("horseshoe-arch-temperature-gradient", {"1.5 m", "30°"}),
        ("cantilever-with-folded-back-arm", {"60°", "0.75 m"}),
        ("simple-beam-parabolic-load-sine-series", {"15 kN/m"}),
        ("cantilever-with-stiffened-root-half", {"2EI", "EI"}),
        ("determinate-panel-with-heated-diagonal", {"ΔT = +60 K"}),
        ("shaft-with-two-opposed-torques", {"x", "y", "z", "20 N·m", "50 N·m"}),
    ],
)
def test_the_labels_of_classic_problems(name, expected):
    assert expected <= set(texts(stem(classic(name))))


def test_loads_that_share_a_member_each_have_a_label():
    shown = own("yielding-supports")
    assert texts(stem(shown)).count(f"{shown.printed['w'].removesuffix('kN/m').strip()} kN/m") == 4


def test_a_shallow_arc_has_its_radius_but_not_its_distant_centre():
    drawing = stem(
        written("""
params: {a: {value: 1, unit: m}}
structure:
  nodes: {A: [-20*a, 0], B: [20*a, 0]}
  members: {BA: {type: beam, ends: [B, A], centre: [0, -99*a]}}
""")
    )
    assert sorted(texts(drawing)) == ["40 m", "A", "B", "radius 101 m"]
    assert drawing.height < 35


def test_a_space_truss_has_coordinates():
    assert {"D (1.5, 3, 0.75)", "z"} <= set(texts(stem(own("tripod"))))


def test_stages_captions_and_hidden_supports():
    main, symbolic = question_figures(own("ring-on-hidden-supports"))
    assert [plain_line(f.caption) for f in (main, symbolic)] == [
        "A ring of radius 3 m",
        "In symbols",
    ]
    assert "Supports" not in main.picture.description
    assert "Supports" in symbolic.picture.description
    assert len(main.picture.shapes) < len(symbolic.picture.shapes) - 10
    assert "steel" in texts(main.picture)


def test_a_formula_question_has_no_figure():
    assert question_figures(classic("thin-open-section-torsion")) == ()


def test_an_image_takes_the_place_of_the_drawing(tmp_path):
    from PIL import Image as Picture

    Picture.new("L", (8, 8)).save(tmp_path / "photo.png")
    entry = "figure: {image: photo.png, description: A crane, width: 60}"
    [figure] = question_figures(written(BEAM % "-P" + entry, tmp_path))
    assert figure.picture == Image((tmp_path / "photo.png").resolve(), "A crane", 60)


def test_a_label_for_no_member_is_refused():
    with pytest.raises(UnitloadError, match="no member 'BD'"):
        question_figures(written(BEAM % "-P" + "figure: {labels: {BD: x}}"))


SECTION = "params: {a: {value: 60, unit: mm}, P: {value: 1, unit: N}}\nfigure: {section: %s}"


def test_a_section_is_to_scale_and_measured():
    corners = "[[2*a/3, 0], [-a/3, a/sqrt(3)], [-a/3, -a/sqrt(3)]]"
    height = "{from: [-a/3, -a/sqrt(3)], to: [2*a/3, 0], along: x}"
    drawing = stem(
        written(SECTION % f"{{solids: [{{corners: {corners}}}], dimensions: [{height}]}}")
    )
    [solid] = [s for s in drawing.shapes if isinstance(s, Path) and s.fill == "shade"]
    a, b, c = (complex(*point) for point in solid.points)
    assert abs(a - b) == pytest.approx(abs(b - c)) == pytest.approx(abs(c - a))
    assert texts(drawing) == ["60 mm"]
    assert "(40 mm, 0), (−20 mm, 34.64 mm)" in drawing.description


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{solids: [{radius: P}]}", "force"),
        ("{solids: [{radius: -a}]}", "not positive"),
        ("{solids: [{centre: [0, 0]}]}", "Give `corners`"),
        ("{points: {A: [0, 0]}}", "`solids` or `walls`"),
        ("{solids: [{corners: [[0, 0], [0, 0], [0, 0]]}]}", "no size"),
        ("{walls: [{through: [[a, 0], [0, 2*a]], centre: [0, 0], thickness: a}]}", "one circle"),
        (r"{solids: [{radius: a}], axes: ['\input{x}', y]}", "not an allowed command"),
    ],
)
def test_a_bad_section_is_refused_with_its_place(section, message):
    with pytest.raises(UnitloadError, match=message) as refusal:
        question_figures(written(SECTION % section))
    assert refusal.value.place.line == 6
