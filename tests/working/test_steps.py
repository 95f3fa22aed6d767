"""What the steps say. Expected values are worked by hand in the comments."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.questions import draw, load_question
from generator.render.document import Equation, Figure, Paragraph, Table
from generator.render.plain import plain_line, plain_maths
from generator.working import data_sheet, explain
from generator.working.closed_forms import showing_closed_forms
from generator.working.marks import shares
from notation.tolerances import parse_tolerance
from tests.working import shapes
from tests.working.truth import check

HERE = Path(__file__).parent


@pytest.fixture(autouse=True)
def without_closed_forms():
    with showing_closed_forms(shown=False):
        yield


def question(name, **changes):
    own = HERE / "questions" / f"{name}.yaml"
    found = load_question(own if own.exists() else HERE.parent / f"cases/classic/{name}.yaml")
    return replace(found, parts=tuple(replace(part, **changes) for part in found.parts))


def working(name, **changes):
    return explain(draw(question(name, **changes)), pictures=False)


def text(blocks):
    lines = []
    for block in blocks:
        if isinstance(block, Equation):
            lines.append(plain_maths(" = ".join((block.left, *block.sides))))
        elif isinstance(block, Paragraph):
            lines.append(plain_line(block.content))
        elif isinstance(block, Table):
            lines += ["|".join(map(plain_line, row)) for row in (block.header, *block.rows)]
    return " ".join(" ".join(lines).split())


def said(steps):
    return text(block for step in steps for block in step.blocks)


def titles(steps):
    return [step.title for step in steps]


def test_unit_load_on_a_beam():
    (steps,) = working("stepped-cantilever")
    assert titles(steps) == ["Bending moments", "Unit load", "Virtual work", "Rotation"]
    # 12 kN at the tip: M = -12x, and ∫ 12x dx over the first 1.2 m is 8.64.
    assert "M₀ = −12x" in said(steps)
    assert "8.64/EI" in said(steps)


def test_arcs_are_integrated_in_theta():
    # 250 N at the end of a semicircle of radius 1500 mm.
    assert "(0 ≤ θ ≤ π from C): M₀ = 250 × 1500(1 − cos θ)" in said(
        working("lamp-post-semicircle")[1]
    )


def test_redundant_structure_and_later_parts():
    first, second, *_ = working("propped-beam")
    assert titles(first) == [
        "Redundant",
        "Released structure under the loads",
        "Unit redundant",
        "Flexibility coefficients",
        "Compatibility",
    ]
    # Each 4 m span gives wL⁴/8 = 480 and L³/3 = 21.33.
    assert "−960 + 42.67X = 0" in said(first)
    assert "∫" not in said(second)
    assert "−120 + 22.5 × 4 = −30" in said(second)


def test_member_table_has_a_thermal_column_only_when_heated():
    assert "Bar|L (m)|EA (kN)|F₀ (kN)|F₁|F₀F₁L/EA (mm)" in said(
        working("five-bar-bracket-truss")[2]
    )
    assert "F₁e_T (mm)" in said(working("heated-truss")[0])


def test_a_far_bar_is_found_by_a_section_unless_joints_are_asked_for(tmp_path):
    structure, answers = shapes.girder(6), ["axial(T2T3)"]
    (by_section,) = explain(shapes.variant_of(tmp_path, structure, answers), pictures=False)
    variant = shapes.variant_of(tmp_path, structure, answers, method="joints")
    assert titles(by_section) == ["Reactions", "Method of sections"]
    assert titles(explain(variant, pictures=False)[0]) == ["Reactions", "Method of joints"]


@pytest.mark.parametrize(
    ("points", "bars", "pins", "answer", "phrase"),
    [
        (
            [(0, 0), (8, 0), (4, 6), (3, 1), (5.5, 2), (3.5, 3)],
            "AB BC CA DE EF FD AD BE CF",
            {"A": "pin", "B": "roller"},
            "axial(DE)",
            "Cut through",
        ),
        (
            [(0, 0), (4, 0), (5, 2), (3.5, 4), (1, 3), (-1, 2)],
            "AB BC CD DE EF FA AD BE CF",
            {"A": "pin", "B": "roller"},
            "axial(AD)",
            "9 equations",
        ),
        (
            [(0, 0), (0, 2), (1, 1.5), (3, 3), (5, 1.5), (6, 2), (6, -1)],
            "AB BC CA BD CD DE DF EF EG FG",
            {"A": "pin", "G": "pin"},
            "reaction_x(G)",
            "pinned at D",
        ),
    ],
    ids=["compound", "complex", "three-pinned"],
)
def test_trusses_where_the_joints_stall(tmp_path, points, bars, pins, answer, phrase):
    structure = shapes.truss(dict(zip("ABCDEFG", points, strict=False)), bars, pins, "F")
    variant = shapes.variant_of(tmp_path, structure, [answer])
    found = explain(variant, pictures=False)
    assert phrase in said(found[0])
    assert check(variant, found).faults == []


@pytest.mark.parametrize(
    ("method", "phrase"),
    [
        ("castigliano", "∂U/∂Q"),
        ("complementary-energy", "∂C/∂Q"),
        ("strain-energy", "Apply a unit couple"),  # the load does not work through the rotation
        ("joints", "Apply a unit couple"),
    ],
)
def test_wordings_and_falling_back(method, phrase):
    assert phrase in said(working("stepped-cantilever", method=method)[0])


def test_castigliano_varies_a_real_load_where_there_is_one(tmp_path):
    structure = shapes.girder(2)
    for asked, phrases in (
        (["-uy(B1)", "-uy(T1)"], ["= ∂U/∂P_B1", "∂U/∂Q"]),
        (["uy(B1)"], ["= −∂U/∂P_B1"]),  # it is measured against the load
    ):
        variant = shapes.variant_of(tmp_path, structure, asked, method="castigliano")
        found = explain(variant, pictures=False)
        assert all(phrase in said(steps) for phrase, steps in zip(phrases, found, strict=True))
        assert "P_B1 = 12 kN after differentiating" in said(found[0])
        assert "dummy" not in said(found[0])
        assert check(variant, found).faults == []


def test_bars_of_one_flexibility_are_tabulated_by_it():
    assert "Bar|f (mm/N)|F₀ (N)" in " ".join(
        map(said, working("wall-truss-equal-flexibility-bars"))
    )


def test_a_constant_answer_is_just_stated(tmp_path):
    (steps,) = explain(shapes.variant_of(tmp_path, shapes.girder(2), ["0"]), pictures=False)
    assert said(steps) == "Answer = 0 kN m"


def test_heat_turns_castigliano_into_complementary_energy():
    words = said(working("heated-truss", method="castigliano")[0])
    assert "∂C/∂X" in words
    assert "∂U" not in words


def test_the_wording_of_a_part_chooses_its_method():
    assert "Castigliano" in said(working("cantilever-with-two-point-loads")[1])
    assert titles(working("cantilever-with-stiffened-root-half")[1])[-1].startswith("Work equals")


def test_the_wording_of_a_part_names_its_answer():
    first, second, _ = working("simple-beam-parabolic-load-sine-series")
    assert said(first).startswith("a₁ = ")
    assert said(second).startswith("a₃ = a₁/(3⁷)")


def test_a_changed_value_reuses_the_statics(tmp_path):
    answers = ["reaction_m(N0x0)", "given(P, 2*w*L, reaction_m(N0x0))"]
    variant = shapes.variant_of(tmp_path, shapes.building(1, 1), answers)
    first, second = found = explain(variant, pictures=False)
    assert "Unit value of redundant 3" in titles(first)
    assert not any(title.startswith("Unit value") for title in titles(second))
    assert "Released structure under the loads" in titles(second)
    assert said(second).count("as before") == 6
    assert check(variant, found).faults == []


def test_gaps_are_supposed_and_then_checked():
    words = said(working("gaps")[1])
    assert "gap at B stays open" in words
    assert "gap at C closes" in words
    assert "R_C = 14.25 kN" in words  # (48 - 10) mm × 3EI/L³


def test_non_linear_bars_give_a_cubic():
    # 2X/20000 (1 + X²/1600) = 2 × 0.625 × 2.5 (56.25 - 0.625X)/20000, divided by X's coefficient.
    assert "−44.47 + X + 0.0003162X³ = 0" in said(working("softening")[0])


def test_solve_scales_interpolates_or_iterates():
    parts = working("unknowns")
    assert "linear in P" in said(parts[3])
    assert "inversely proportional to EI" in said(parts[4])
    assert "Trial|P (kN)" in said(working("softening")[3])


def test_setters_steps_and_the_alternative():
    mixed, own = working("unknowns")[7:9]
    others = [step for step in mixed if step.title.startswith("Alternative")]
    assert (mixed[0].title, mixed[0].marks) == ("Idealise", 1)
    assert titles(mixed)[-len(others) - 1] == "Comment"
    assert others[0].title.startswith("Alternative, by the unit-load method")
    assert not any(step.marks for step in others)
    assert (titles(own), said(own)) == (["Add"], "It is 7.5 m.")


def test_formula_substitution_and_result():
    steps = working("braced-panel-with-slack-diagonal")[0]
    assert titles(steps) == ["Formula", "Intermediate values", "Substitution"]
    assert "= 750 mm" in said(steps)  # the diagonal of 600 by 450


def test_first_steps_keep_the_answer_back():
    for name in ("propped-beam", "five-bar-bracket-truss", "simple-beam-point-and-uniform-load"):
        variant = draw(question(name))
        for answer, steps in zip(variant.answers, explain(variant, pictures=False), strict=True):
            assert len(steps) > 1
            assert f"= {float(answer.value):.4g}".replace("-", "−") not in said(steps[:1])


def test_a_tight_tolerance_prints_more_figures():
    loose = question("propped-beam")
    parts = [replace(p, tolerance=parse_tolerance("0.001%", p.unit)) for p in loose.parts]
    variant = draw(replace(loose, parts=tuple(parts)))
    found = explain(variant, pictures=False)
    assert "42.6666" in said(found[0])  # 128/3
    assert check(variant, found).faults == []


def test_each_diagram_is_shown_once_and_sketches_get_theirs():
    found = explain(draw(question("gaps")))
    figures = [[b for s in steps for b in s.blocks if isinstance(b, Figure)] for steps in found]
    descriptions = [figure.picture.description for own in figures for figure in own]
    assert len(set(descriptions)) == len(descriptions)
    assert "released" in figures[1][0].picture.description
    assert "moment" in figures[5][0].picture.description
    assert len(figures[6]) == 1
    assert "Hogging at the wall." in said(found[5])


def test_data_sheet_has_only_what_is_needed():
    def sheet(*names):
        return text(data_sheet([question(name) for name in names]))

    beam, truss = sheet("stepped-cantilever"), sheet("heated-truss")
    assert "M₀M₁/EI" in beam
    assert "EA" not in beam
    assert "Compatibility" not in beam
    assert all(phrase in truss for phrase in ("F₀F₁L/EA", "ΔT", "Compatibility"))
    assert "Circular arcs" in sheet("lamp-post-semicircle")
    assert sheet("stepped-cantilever", "stepped-cantilever") == beam
    assert sheet("thin-open-section-torsion") == ""


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.decimals(0, 100, places=2),
    st.lists(st.sampled_from([0.3, 0.5, 1, 1.5, 2, 3]), min_size=1, max_size=14),
)
def test_marks_are_shared_exactly_and_in_halves(marks, weights):
    found = shares(marks, *weights)
    assert sum(found) == marks
    assert all(share >= 0 and share % Decimal("0.5") == 0 for share in found[:-1])
    assert found[-1] > 0 or not marks
    assert all(found) or marks < len(weights) / 2


def test_marks_follow_the_weights():
    assert shares(Decimal(12), 1, 2, 3) == (2, 4, 6)
    assert shares(Decimal(1), 2, 3, 1) == (0, Decimal("0.5"), Decimal("0.5"))
