"""Each feature of the format against a closed form. Every draw is also cross-checked."""

from math import pi, sqrt

import pytest
from pytest import approx

from generator.questions import draw
from notation.errors import UnitloadError
from tests.made_up import ALPHA, DT, EA, EI, G, K, L, P, W, answers, beam, question

UDL = "[{member: AB, wy: -w}, {member: BC, wy: -w}]"
SIMPLE = "{A: pin, C: roller}"


def test_peaks_and_zeros_of_a_propped_cantilever():
    asked = [
        ("largest_moment()", "kN*m"),
        ("max_moment()", "kN*m"),
        ("min_moment()", "kN*m"),
        ("max_moment_at(BC)", "m"),
        ("zero_moment_at(AB)", "m"),
    ]
    expected = [W * L**2 / 8, 9 * W * L**2 / 128, -W * L**2 / 8, L / 8, L / 4]
    assert answers(beam("{A: fixed, C: roller}", UDL), *asked) == approx(expected)


def test_two_zeros_must_be_told_apart():
    body = """
    structure:
      nodes: {A: [0, 0], B: [L, 0]}
      members: {AB: {type: beam, ends: [A, B], EI: EI}}
      supports: {A: fixed, B: fixed}
      loads: [{member: AB, wy: -w}]
    """
    assert answers(body, ("zero_moment_at(AB, 2)", "m")) == approx([L * (0.5 + sqrt(3) / 6)])
    for ambiguous in ("zero_moment_at(AB)", "min_moment_at(AB)"):
        with pytest.raises(UnitloadError, match=r"no single answer|more than one answer"):
            answers(body, (ambiguous, "m"))


@pytest.mark.parametrize(
    ("load", "reaction", "moment"),
    [
        ("-w*max(0, s/L - 0.3)", 0.7**2 / 2, 0.7**2 / 2 * (1 - 0.7 / 3)),
        ("-w*max(0, s/L - 0.999)", 0.001**2 / 2, 0.001**2 / 2 * (1 - 0.001 / 3)),
        ("-w*sqrt(1 - (s/L)^2)", pi / 4, 1 / 3),
        ("-w*abs(sin(3*pi*s/L))", 2 / pi, 1 / pi),
    ],
)
def test_loads_with_kinks_are_integrated_exactly(load, reaction, moment):
    body = f"""
    structure:
      nodes: {{A: [0, 0], B: [L, 0]}}
      members: {{AB: {{type: beam, ends: [A, B], EI: EI}}}}
      supports: {{A: fixed}}
      loads: [{{member: AB, wy: "{load}"}}]
    """
    got = answers(body, ("reaction_y(A)", "kN"), ("reaction_m(A)", "kN*m"))
    assert got == approx([reaction * W * L, moment * W * L**2], rel=1e-7)


def test_each_side_of_a_hinge_turns_its_own_way():
    body = beam("{A: fixed, C: roller}", "[{node: B, fy: -P}]").replace(
        "[A, B],", "[A, B], hinged: [B],"
    )
    half = L / 2
    got = answers(
        body, ("rotation(B, AB)", "rad"), ("rotation(B)", "rad"), ("rotation(B, BC)", "rad")
    )
    assert got == approx([-P * half**2 / (2 * EI), *[P * half**2 / (3 * EI)] * 2])
    both = body.replace("[B, C],", "[B, C], hinged: [B],")
    assert answers(both, ("rotation(B, BC)", "rad")) == approx([P * half**2 / (3 * EI)])
    with pytest.raises(UnitloadError, match=r"rotation\(B, MEMBER\)"):
        answers(both, ("rotation(B)", "rad"))


def test_settling_a_spring_moves_its_base():
    body = beam("{A: fixed, C: {y: k}}", "[{node: C, settle_y: -g}]")
    force = -G / (L**3 / (3 * EI) + 1 / K)
    got = answers(body, ("reaction_y(C)", "kN"), ("reaction_x(C)", "kN"), ("energy()", "kN*m"))
    assert got == approx([force, 0, -force * G / 2])


def test_shear_strain():
    body = beam("{A: fixed}", "[{node: C, fy: -P}]", stiffness="EI: EI, GA: EA")
    assert answers(body, ("-uy(C)", "m")) == approx([P * L**3 / (3 * EI) + P * L / EA])


def test_rigid_members_answer_what_is_determined():
    body = beam("{A: fixed, C: fixed}", UDL)
    assert answers(body, ("-uy(B)", "m"), ("ux(B)", "m")) == approx([W * L**4 / (384 * EI), 0])
    with pytest.raises(UnitloadError, match="EA to AB, BC"):
        answers(body, ("reaction_x(A)", "kN"))
    with pytest.raises(UnitloadError, match="EI to AB, BC"):
        answers(beam("{A: fixed, C: roller}", UDL, stiffness="EA: EA"), ("max_moment(AB)", "kN*m"))


def test_a_rigid_member_cannot_be_heated_between_walls():
    body = beam("{A: fixed, C: fixed}", "[{member: AB, heat: dT, alpha: alpha}]")
    with pytest.raises(UnitloadError, match="EA"):
        answers(body, ("uy(B)", "m"))


def test_a_gradient_between_walls_bends_nothing():
    loads = (
        "[{member: AB, gradient: dT/L, alpha: alpha}, {member: BC, gradient: dT/L, alpha: alpha}]"
    )
    moment, movement = answers(
        beam("{A: fixed, C: fixed}", loads), ("moment(AB, B)", "kN*m"), ("uy(B)", "m")
    )
    assert moment == approx(-EI * ALPHA * DT / L)
    assert movement == 0


def test_a_bar_hangs_under_its_own_weight():
    body = """
    structure:
      nodes: {A: [0, 0], B: [0, -L]}
      members: {AB: {type: bar, ends: [A, B], EA: EA}}
      supports: {A: pin, B: [x]}
      loads: [{member: AB, wy: -w}]
    """
    got = answers(body, ("extension(AB)", "m"), ("axial(AB)", "kN"), ("axial(AB, L/4)", "kN"))
    assert got == approx([W * L**2 / (2 * EA), W * L, 0.75 * W * L])


def test_a_curved_grid_member():
    body = """
    structure:
      kind: grid
      nodes: {A: [L, 0], B: [0, L]}
      members: {AB: {type: beam, ends: [A, B], centre: [0, 0], EI: EI, GJ: EI/2}}
      supports: {A: fixed}
      loads: [{node: B, fz: -P}]
    """
    drop = P * L**3 * (pi / 4 / EI + (3 * pi / 4 - 2) / (EI / 2))
    got = answers(body, ("-uz(B)", "m"), ("moment(AB, A)", "kN*m"), ("abs(torque(AB, A))", "kN*m"))
    assert got == approx([drop, -P * L, P * L])


def test_a_hinge_in_a_grid_passes_torque_but_no_bending():
    body = beam(
        "{A: fixed, C: fixed}", "[{node: B, fz: -P, mx: P*L}]", "  kind: grid", "EI: EI, GJ: EI"
    )
    body = body.replace("[A, B],", "[A, B], hinged: [B],")
    got = answers(body, ("-uz(B)", "m"), ("torque(AB, B)", "kN*m"), ("moment(BC, B)", "kN*m"))
    assert got == approx([P * L**3 / (48 * EI), P * L / 2, 0])


def test_a_tripod_in_space():
    body = """
    structure:
      kind: space
      nodes: {O: [0, 0, 0], A: [-L, 0, 0], B: [0, -2*L, 0], C: [0, 0, -3*L]}
      members:
        OA: {type: bar, ends: [O, A], EA: EA}
        OB: {type: bar, ends: [O, B], EA: EA}
        OC: {type: bar, ends: [O, C], EA: EA}
      supports: {A: pin, B: pin, C: pin}
      loads: [{node: O, fx: P, fy: -P, fz: P}]
    """
    asked = [
        ("uz(O)", "m"),
        ("extension(OB)", "m"),
        ("bar_rotation(OA, z)", "rad"),
        ("reaction_z(C)", "kN"),
    ]
    assert answers(body, *asked) == approx([3 * P * L / EA, -2 * P * L / EA, -2 * P / EA, -P])


@pytest.mark.parametrize("gap", [0.002, 0.05])
def test_a_prop_takes_load_only_once_its_gap_has_closed(gap):
    body = beam("{A: fixed, C: {y: {gap: g}}}", UDL)
    free = W * L**4 / (8 * EI)
    got = answers(body, ("reaction_y(C)", "kN"), ("-uy(C)", "m"), g=f"{gap} m")
    assert got == approx([max(0, (free - gap) * 3 * EI / L**3), min(free, gap)])


TWO_BARS = """
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0]}
  members:
    AB: {type: bar, ends: [A, B], EA: EA}
    BC: {type: bar, ends: [B, C], %s}
  supports: {A: pin, B: roller, C: pin}
  loads: [{node: B, fx: P}]
"""


@pytest.mark.parametrize(
    ("key", "load", "force"),
    [
        ("gap", 10, 0),
        ("gap", 100, -(100 - G * EA / L) / 2),
        ("gap", -100, 0),
        ("slack", 100, 0),
        ("slack", -100, (100 - G * EA / L) / 2),
    ],
)
def test_a_bar_with_play_bears_one_way(key, load, force):
    got = answers(TWO_BARS % f"EA: EA, {key}: g", ("axial(BC)", "kN"), ("ux(B)", "m"), P=str(load))
    assert got == approx([force, (load + force) * L / EA])


def test_a_non_linear_bar():
    # With N in BC, P + N = −N (1 + (N/P)²), and x³ + 2x + 1 = 0 has this root.
    root = (-0.5 + sqrt(0.25 + 8 / 27)) ** (1 / 3) - (0.5 + sqrt(0.25 + 8 / 27)) ** (1 / 3)
    asked = [("axial(BC)", "kN"), ("ux(B)", "m"), ("energy()", "kN*m")]
    energy = ((1 + root) ** 2 / 2 + root**2 / 2 + 3 * root**4 / 4) * P**2 * L / EA
    got = answers(TWO_BARS % "strain: force/EA*(1 + (force/P)^2)", *asked)
    assert got == approx([root * P, (1 + root) * P * L / EA, energy], rel=1e-9)


def test_a_power_law_with_no_stiffness_at_rest():
    # 1 + x = x² for x = N/P < 0.
    got = answers(TWO_BARS % "strain: force*abs(force)/(P*EA)", ("axial(BC)", "kN"))
    assert got == approx([P * (1 - sqrt(5)) / 2])


def test_stages():
    stages = """
stages:
  propped: {supports: {C: roller}}
  pushed: {loads: [{node: C, fy: -P}]}
  both: {add_loads: [{node: C, fy: -P}]}
  short: {remove_members: [BC]}
"""
    asked = [("-uy(C)", "m"), ("stage(propped, reaction_y(C))", "kN")]
    asked += [(f"stage({name}, reaction_y(A))", "kN") for name in ("pushed", "both", "short")]
    expected = [W * L**4 / (8 * EI), 3 * W * L / 8, P, P + W * L, W * L / 2]
    assert answers(beam("{A: fixed}", UDL, stages), *asked) == approx(expected)


@pytest.mark.parametrize(
    ("call", "unit", "expected"),
    [
        ("solve(w, -uy(C) == g)", "kN/m", G / (L**4 / (8 * EI)) * (1 + K * L**3 / (3 * EI))),
        ("solve(w, uy(C) == g)", "kN/m", -G / (L**4 / (8 * EI)) * (1 + K * L**3 / (3 * EI))),
        ("solve(w, largest_moment() == 0*w*L^2 + P*L)", "kN/m", P / L / (1 / 2 - 3 / 8 * 4 / 7)),
        ("solve(k, reaction_y(C) == w*L/4)", "kN/m", 6 * EI / L**3),
        ("solve(L, L^2 == 2*EI/P, 0, 100*L)", "m", sqrt(2 * EI / P)),
        ("given(k, 3*EI/L^3, reaction_y(C))", "kN", 3 * W * L / 16),
    ],
)
def test_unknowns(call, unit, expected):
    assert answers(beam("{A: fixed, C: {y: k}}", UDL), (call, unit)) == approx([expected], rel=1e-9)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("solve(k, reaction_y(C) == w*L)", "no value"),
        ("solve(k, abs(reaction_y(C) - w*L/5) == w*L/10)", "more than one"),
    ],
)
def test_an_unknown_must_have_one_value(call, cause):
    with pytest.raises(UnitloadError, match=cause):
        answers(beam("{A: fixed, C: {y: k}}", UDL), (call, "kN/m"))


def test_rayleigh_ritz():
    ritz = (
        "  ritz: {positive: down, shapes: {a1: sin(pi*x/L), a2: sin(2*pi*x/L), a3: sin(3*pi*x/L)}}"
    )
    first = 4 * W * L**4 / (pi**5 * EI)
    asked = [
        ("ritz(a1)", "m"),
        ("ritz(a2)", "m"),
        ("ritz_uy(B)", "m"),
        ("ritz_moment(AB, B)", "kN*m"),
    ]
    moment = EI * first * (pi / L) ** 2 * (1 - 1 / 27)
    assert answers(beam(SIMPLE, UDL, ritz), *asked) == approx(
        [first, 0, -first * (1 - 3**-5), moment]
    )


def test_ritz_is_exact_when_the_shapes_can_make_the_true_curve():
    ritz = "  ritz: {shapes: {a: (x/L)^2, b: (x/L)^3}}"
    body = beam("{A: fixed, C: {y: k}}", "[{node: C, fy: -P, m: P*L/5}]", ritz)
    estimate, exact = answers(body, ("ritz_uy(B)", "m"), ("uy(B)", "m"))
    assert estimate == approx(exact, rel=1e-9)


@pytest.mark.parametrize(
    ("shapes", "cause"),
    [
        ("{a: x/L}", "moves the support at C"),
        ("{a: sin(pi*x/L), b: 2*sin(pi*x/L)}", "not independent"),
        ("{a: 1 - abs(2*x/L - 1)}", "smooth"),
    ],
)
def test_unfit_trial_shapes(shapes, cause):
    with pytest.raises(UnitloadError, match=cause):
        answers(beam(SIMPLE, UDL, f"  ritz: {{shapes: {shapes}}}"), ("ritz(a)", "m"))


def test_layouts_vary_the_shape():
    layouts = """
layouts:
  simple: {title: simply supported, supports: {A: pin, C: roller}, names: {worst: B}}
  cantilever: {supports: {A: fixed}, names: {worst: C}}
"""
    made = question(
        beam("{}", UDL, layouts), ("-uy(worst)", "m"), text="It is {{ layout }}; see {{ worst }}."
    )
    seen = {}
    for seed in range(12):
        variant = draw(made, str(seed))
        seen["".join(variant.text[0].content)] = float(variant.answers[0].value) * EI / (W * L**4)
    assert seen == approx(
        {"It is simply supported; see B.": 5 / 384, "It is cantilever; see C.": 1 / 8}
    )


def test_the_setter_may_choose_the_redundant():
    made = question(
        beam("{A: fixed, C: roller}", UDL, "  redundants: [reaction_m(A)]"), ("uy(B)", "m")
    )
    solution = draw(made).case.analysis().solution
    assert list(map(str, solution.redundants)) == ["reaction_m(A)"]
    assert solution.fit.values == approx([1000 * W * L**2 / 8])
    with pytest.raises(UnitloadError, match="cannot be a redundant"):
        answers(beam("{A: fixed, C: roller}", UDL, "  redundants: [reaction_x(A)]"), ("uy(B)", "m"))


def test_a_zero_is_measured_against_the_largest_of_its_kind():
    made = question(beam(SIMPLE, UDL), ("moment(AB, A)", "kN*m"), ("ux(C)", "m"), ("P - P", "kN"))
    scales = [float(answer.expected.scale) for answer in draw(made).answers]
    assert scales == approx([W * L**2 / 8, 5 * W * L**4 / (384 * EI), W * L / 2])
    (alone,) = draw(question("", ("0.3*P - 0.1*P - 0.2*P", "kN"))).answers
    assert alone.accepted == (0, 0)


RIGIDLY_HELD = """
structure:
  nodes: {A: [0, 0], B: [L, 0], C: [3*L, 2*L]}
  members:
    AB: {type: beam, ends: [A, B], EI: EI}
    AC: {type: beam, ends: [A, C], EI: EI}
  supports: {A: {x: held, y: %s}, C: fixed}
  loads: [{node: B, fy: -P}, {node: A, settle_y: -g}]
"""


def test_a_gap_that_rigid_members_keep_open():
    asked = [("shear(AB, A)", "kN"), ("reaction_y(A)", "kN"), ("uy(A)", "m")]
    assert answers(RIGIDLY_HELD % "{gap: g}", *asked) == approx([P, 0, 0], rel=1e-9, abs=0)


def test_a_spring_under_a_node_that_rigid_members_hold():
    assert answers(RIGIDLY_HELD % "k", ("reaction_y(A)", "kN"), ("uy(A)", "m")) == approx(
        [-K * G, 0], rel=1e-9, abs=0
    )
