"""Each question's answers against closed forms worked by hand, in SI, over random draws."""

# ruff: noqa: E741  (I is the questions' own name for the second moment of area)

from collections import Counter
from decimal import Decimal
from inspect import signature
from math import atan, hypot, pi, sqrt

import numpy as np
import pytest

from generator.questions import draw, find_question

DRAWS = 6
ROOT2, ROOT3 = sqrt(2), sqrt(3)
CLOSED_FORMS = {}


def closed_form(function):
    """Named after its question, it takes params by name and gives every numeric part."""
    CLOSED_FORMS[function.__name__.replace("_", "-")] = function
    return function


@closed_form
def cantilever_with_stiffened_root_half(L, P, EI, k):
    deflection = P * L**3 * (7 + k) / (24 * k * EI)
    return {"b": P * deflection / 2, "c": deflection}


@closed_form
def rectangular_wall_truss(L, P, E, A):
    deflection = 27 * P * L / (8 * E * A)
    return {"a": 5 * P / 4, "b": -3 * P / 4, "c": P * deflection / 2, "d": deflection}


@closed_form
def cantilever_with_two_point_loads(a, b, P1, P2, E, I):
    return {
        "a": (P1 * a**2 * (2 * a + 3 * b) / 6 + P2 * (a + b) ** 3 / 3) / (E * I),
        "b": (P1 * a**2 + P2 * (a + b) ** 2) / (2 * E * I),
    }


@closed_form
def five_bar_bracket_truss(L, b, h, P, E, A):
    slope, kink = hypot(b, h), 2 * b - L
    return {
        "a": P * L * slope / (2 * h * b),
        "b": -P * kink * slope / (2 * h * b),
        "c": P * (slope**3 / (2 * h**2) + h * kink / (2 * b)) / (E * A),
        "d": P * ((L - b) * slope**3 / h - h**2 * kink) / (2 * b**2 * E * A),
    }


@closed_form
def u_shaped_cantilever_frame(L, P, EI):
    return {"b": 5 * P * L**3 / (3 * EI), "c": 2 * P * L**2 / EI}


@closed_form
def cantilever_with_folded_back_arm(L, P, EI):
    return {"b": P * L**3 / (6 * EI), "c": ROOT3 * P * L**3 / (12 * EI)}


@closed_form
def beam_with_strut_and_pulley_cable(a, b, h, w, EIb, EIs, EA):
    left, right = hypot(a, h), hypot(b, h)
    m1, m2, free = a * h / left, b * h / right, w * a * b**2 / (2 * (a + b))
    gap = (m1 * free * a + m2 * b * (free + w * b**2 / 8)) / (3 * EIb)
    bending = (m1**2 * a + m2**2 * b) / (3 * EIb) + (m2 - m1) ** 2 * h / (3 * EIs)
    tension = gap / ((left + right) / EA + bending)
    return {"a": tension, "b": free - m2 * tension, "c": abs(m2 - m1) * tension}


@closed_form
def cantilever_frame_with_outrigger_truss(a, c, d, w, Ef, Af, If, Et, At):
    stay, n, m = hypot(a, d), a / (a + d), a * d / (a + d)
    bent = m * w * a * ((a + c) ** 2 / 4 + a**2 / 8 + a * c / 3 + c**2 / 4) / If
    gap = (bent - n * w * (a + c) * a / Af) / Ef
    frame = 2 * a * (m**2 / (3 * If) + n**2 / Af) / Ef
    bars = 2 * (d + stay**3 / (a + d) ** 2 + ROOT2 * n**2 * d) / (Et * At)
    thrust = gap / (frame + bars)
    return {
        "a": thrust,
        "b": thrust * stay / (a + d),
        "c": -w * (a + c) - n * thrust,
        "d": m * thrust - w * (a + c) ** 2 / 2,
    }


@closed_form
def truss_braced_span_allowable_load(L, w, I, d, At, sigma_a, sigma_b):
    thrust = 5 * w * L**4 / (384 * I) / (L**3 / (48 * I) + (1 + ROOT2) * L / (2 * At))
    middle, peak = w * L**2 / 8 - thrust * L / 4, (w * L - thrust) ** 2 / (8 * w)
    by_bar = w * sigma_a * At / thrust
    by_beam = 2 * w * sigma_b * I / (d * max(peak, abs(middle)))
    allowed = min(by_bar, by_beam)
    return {"a": thrust, "b": middle, "c": peak, "d": by_bar, "e": by_beam, "f": allowed}


@closed_form
def tied_column_with_quarter_circle_arm(a, b, R, c, P, EI, EA):
    tie = P * R * a / (2 * ROOT2 * EI) / (ROOT2 / EA + a**2 / (6 * EI))
    column = (R + c) * (P * R * (a + b) - tie * a**2 / (2 * ROOT2))
    arc = P * R**2 * (c + pi * R / 4)
    return {"a": tie, "b": P * R - tie * a / ROOT2, "d": (column + arc) / EI}


@closed_form
def inverted_king_post_truss(L, P, E, A):
    stretch = P * L / (E * A)
    return {"a": P / ROOT2, "b": stretch, "c": -stretch / 2, "d": (0.5 + ROOT2) * stretch, "e": 0}


@closed_form
def heated_truss(L, E, A, alpha, dT):
    strain = alpha * dT / (3 + 4 * ROOT2)
    spread = 2 * L * strain
    return {"a": 2 * spread, "b": -spread, "c": spread, "d": -4 * ROOT2 * E * A * strain}


@closed_form
def determinate_panel_with_heated_diagonal(L, alpha, dT):
    return {"a": 0, "b": ROOT2 * L * alpha * dT, "c": -2 * L * alpha * dT, "d": 0}


@closed_form
def stepped_cantilever(L, P, EI, k):
    return {"a": P * L**2 * (k + 8) / (18 * k * EI), "b": P * L**3 * (k + 26) / (81 * k * EI)}


@closed_form
def shaft_with_two_opposed_torques(a, b, R, T1, T2, G):
    return {
        "a": T2 - T1,
        "b": T2 - T1,
        "c": T2,
        "e": 2 * max(abs(T2 - T1), T2) / (pi * R**3),
        "f": 2 * ((T2 - T1) * a + T2 * b) / (G * pi * R**4),
    }


@closed_form
def cantilever_with_opposed_uniform_loads(L, w):
    return {"a": w * L / 2, "b": 0, "c": w * L**2 / 8, "d": 7 * w * L**2 / 32, "e": w * L**2 / 4}


@closed_form
def stepped_simply_supported_beam(L, P, EI, k):
    return {"a": 2 * P / 3, "b": 2 * P * L / 9, "c": 4 * (k + 2) * P * L**3 / (729 * k * EI)}


@closed_form
def propped_beam(L, w):
    return {
        "a": 3 * w * L / 16,
        "b": w * L**2 / 32,
        "c": 3 * L / 16,
        "d": 9 * w * L**2 / 512,
        "e": 3 * L / 8,
    }


@closed_form
def triangular_bar_torsion_warping(a, T, G, x, y):
    twist = 15 * ROOT3 * T / (G * a**4)
    warping = twist * (y**3 - 3 * x**2 * y) / (2 * a)
    return {"b": twist, "c": 15 * ROOT3 * T / (2 * a**3), "d": warping}


@closed_form
def thin_open_section_torsion(a, b, t, T, G):
    wall = 2 * a + b
    return {"a": wall * t**3 / 3, "b": 3 * T / (G * wall * t**3), "c": 3 * T / (wall * t**2)}


@closed_form
def simple_beam_two_point_loads(W, n, p, q):
    return {"a": W * (n * p + q), "b": W * (n * (1 - p) + 1 - q)}


@closed_form
def simple_beam_point_and_uniform_load(L, W, w, p):
    return {"a": W * p + w * L / 2, "b": W * (1 - p) + w * L / 2}


@closed_form
def cantilever_two_point_loads(L, W, n, p):
    return {"a": W * L * (p + n), "b": W * (1 + n)}


@closed_form
def simple_beam_moment_by_virtual_hinge(L, w, p):
    return {"a": w * L**2 * p * (1 - p) / 2}


@closed_form
def cantilever_truss_tip_panel_forces(P, r):
    return {"a": P / r, "b": -P / r, "c": P * hypot(1, r) / r}


@closed_form
def simple_beam_uniform_load_deflections(L, w, EI):
    return {"a": 5 * w * L**4 / (384 * EI), "b": 19 * w * L**4 / (2048 * EI)}


@closed_form
def wall_truss_equal_flexibility_bars(P, f):
    return {
        "a": -5 * P / 3,
        "b": 91 * P * f / 9,
        "c": 8 * P * f / 3,
        "d": sqrt(8857) * P * f / 9,
        "e": atan(24 / 91),
    }


@closed_form
def triangular_plate_on_three_wires(p, q, L, d, E, W):
    c, stiffness = hypot(p, q), E * pi * d**2 / (4 * L)
    share = W / (p + q + c)
    drop = 2 * (share * c) ** 2 / (W * stiffness)
    return {"a": share * q, "b": share * p, "c": share * c, "d": drop}


@closed_form
def space_truss_end_post_rotation(a, P, EA):
    return {
        "a": 5 * P / 3,
        "b": -5 * P,
        "c": 190 * P * a / (3 * EA),
        "d": -64 * P * a / EA,
        "e": 382 * P / (9 * EA),
    }


@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_every_numeric_part_has_its_closed_form(name):
    question, by_hand = find_question(name), CLOSED_FORMS[name]
    for student in range(DRAWS):
        variant = draw(question, "closed forms", str(student))
        params = {key: variant.case.named(key) for key in signature(by_hand).parameters}
        found = {
            answer.part.id: float(answer.value) * answer.part.unit.scale
            for answer in variant.answers
            if isinstance(answer.value, Decimal)
        }
        assert found == pytest.approx(by_hand(**params), rel=1e-8, abs=0), variant.printed


def counts_by_rank(structure):
    """Redundants and mechanisms, from an equilibrium matrix that is built here."""
    joints = list(structure.nodes)
    forces = []
    for member in structure.members.values():
        start, end = member.nodes
        along = np.subtract(structure.nodes[end], structure.nodes[start])[:2]
        forces.append({start: along, end: -along})
    forces += [{r.node: {"x": (1, 0), "y": (0, 1)}[r.freedom]} for r in structure.restraints]
    matrix = np.array([np.ravel([force.get(j, (0, 0)) for j in joints]) for force in forces])
    rank = int(np.linalg.matrix_rank(matrix))
    return len(forces) - rank, 2 * len(joints) - rank


def test_every_framework_is_classified_by_its_rank_and_the_classes_are_equally_likely():
    question, classes = find_question("framework-classification"), Counter()
    for layout in question.layouts:
        variant = draw(question, "closed forms", layout, {"layout": layout})
        redundants, mechanisms = counts_by_rank(variant.case.analysis().structure)
        letter = "ABCD"[bool(redundants) + 2 * bool(mechanisms)]
        found = [answer.value for answer in variant.answers]
        assert found == [letter, redundants, mechanisms, None], layout
        assert mechanisms <= 1, f"the scheme can sketch only one mechanism of {layout}"
        classes[letter] += 1
    assert classes == dict.fromkeys("ABCD", len(question.layouts) / 4)
