"""Every numeric part of these questions, against a closed form, over random draws.

Each function is named after a question. It takes params in SI, and returns the numeric answers in
order, in SI. The forms are the classic ones, or were derived by hand as their comments say.
"""

import inspect
from decimal import Decimal
from math import asin, exp, hypot, log, pi, sqrt

import numpy as np
import pytest
from Pynite import FEModel3D

from generator.questions import draw, find_question

DRAWS = 4
FORMS = {}


def closed_form(function):
    FORMS[function.__name__.replace("_", "-")] = function
    return function


@closed_form
def simple_beam_stiffened_middle(L, P, EI, k):
    return P * L / 8, P * L**3 * (7 + 1 / k) / (384 * EI), P * L**2 * (3 + 1 / k) / (64 * EI)


@closed_form
def built_in_beam_stiffened_middle(L, P, EI, k):
    # The end moments undo the simple beam's end rotations.
    _, deflection, rotation = simple_beam_stiffened_middle(L, P, EI, k)
    fixing = P * L * (1 + 3 * k) / (16 * (1 + k))
    return fixing, P * L / 4 - fixing, deflection - 2 * fixing * rotation / P


@closed_form
def lamp_post_semicircle(R, H, W, D, t, E):
    inertia = pi * (D**4 - (D - 2 * t) ** 4) / 64
    scale = W * R / (E * inertia)
    return inertia, scale * (H**2 - 2 * R**2), scale * R * (4 * H + 1.5 * pi * R)


@closed_form
def simple_beam_half_parabolic_load_ritz(L, w0, EI):
    scale = w0 * L**4 / EI
    a1 = 2 * (pi**2 + 4) * scale / pi**7
    return a1, -scale / (16 * pi**5), EI * a1 * (pi / L) ** 2, 211 * scale / 23040


@closed_form
def simple_beam_parabolic_load_sine_series(L, w0, EI):
    scale = w0 * L**4 / EI
    return 32 * scale / pi**7, 32 * scale / (3 * pi) ** 7, 61 * scale / 5760


@closed_form
def five_bar_truss_heated_to_relieve_stress(A, E, alpha, dT, sigma):
    per_kelvin = 2197 * E * alpha / 29532
    return -per_kelvin * dT * A, -per_kelvin * dT, sigma / per_kelvin


@closed_form
def braced_panel_with_slack_diagonal(b, h, A, E, gap, P):
    d = hypot(b, h)
    closing = gap * E * A * b * d / (d**3 + h**3)
    R = -(P - closing) * d * (d**3 + h**3) / (2 * b * (b**3 + h**3 + d**3))
    return closing, R, R + P * d / b, -R * h / d - P * h / b, -R * b / d


@closed_form
def pinned_portal_triangular_side_load(h, b, w, k):
    at_d = w * h * (2 * h / (15 * k) + b / 6) / (2 * h / (3 * k) + b)
    at_a = w * h / 2 - at_d
    return at_a, at_a * h - w * h**2 / 6, -at_d * h, 2 * at_a * sqrt(2 * h * at_a / w) / 3


@closed_form
def skew_bracket_tube_and_beam(a, P, g, k):
    # Slope-deflection, with EI = 1. The unknowns are the rise of A and its slopes along x and y.
    def bending(length, along):
        own = np.array([[12 / length**2, 6 / length], [6 / length, 4]]) / length
        ends = np.array([[1, 0, 0], [0, *along]])
        return ends.T @ own @ ends

    beam, tube = bending(4 * a, (1, 0)), k * bending(5 * a, (0.8, 0.6))
    twist, torsion = np.array([0, -0.6, 0.8]), 2 * k * g / (5 * a)
    movement = np.linalg.solve(beam + tube + torsion * np.outer(twist, twist), [-P, 0, 0])
    force, couple, _ = beam @ movement
    return -force, -force / P, couple - 4 * a * force, abs(torsion * twist @ movement)


@closed_form
def seven_bar_truss_nonlinear_bars(L, A, E, sigma0, P):
    al, c = P / (A * sigma0), 2.6 + 1.6 / sqrt(3)
    u = (0.4 / al**2 + sqrt((0.4 / al**2) ** 2 + (c / (3 * al**2)) ** 3)) ** (1 / 3)
    force = P * (c / (3 * al**2 * u) - u)
    # Only the linear bars 15 and 45 need carry a unit load at 5.
    return -0.8 * P / c, force, 4 * L * (P + 2 * force / sqrt(3)) / (E * A)


@closed_form
def simple_beam_resting_on_built_in_beam(L1, L2, W, E, I):  # noqa: E741
    contact = W * (7 * L1**3 / 486) / (4 * L1**3 / 243 + L2**3 / 192)
    apart = np.array([7 * L1**3 / 486, 4 * L1**3 / 243, L2**3 / 192]) * W / (E * I)
    return *apart, contact, contact * L2**3 / (192 * E * I)


@closed_form
def beam_and_truss_cantilever(a, w, A, E, I):  # noqa: E741
    # With I = A a²/16, the axial and bending terms add up to the classic 30232/3.
    deflection = 4120 * w * a**2 / (3 * E * A) + 544 * w * a**4 / (E * I)
    return -28 * w * a, -30 * w * a, 48 * w * a**2, deflection


@closed_form
def two_hinged_ring_unequal_stiffness(r, F, k, ratio):
    long, short = pi / 2 + 3 * sqrt(3) / 8, pi / 4 - 3 * sqrt(3) / 8
    tension = F * short / (short + k * long)
    return tension, 1.5 * r * tension, 0.5 * r * (F - tension), 3 * ratio * short / long


@closed_form
def ring_full_of_liquid_hung_from_top(r, P):
    moment = P * r / (4 * pi)
    return 5 * P / (4 * pi), moment, (2 - pi) * moment, 3 * moment


@closed_form
def d_frame_internal_pressure(a, p, k):
    corner = p * a**2 / (3 + 3 * k * (pi / 2 - 4 / pi))
    middle = corner - p * a**2 / 2
    return middle, corner, corner * (1 - 4 / pi), sqrt(-2 * middle / p), asin(pi / 4)


@closed_form
def two_cell_frame_shear_flow(a, P):
    return P / (4 * a), 43 * P / 160, 11 * P / 16, 173 * P / 160, 173 * P * a / 160


@closed_form
def ring_with_floor_beam_under_couple(r, T):
    share = 6 * ((3 * pi + 4) * sqrt(2) - 6 * pi - 4) / (12 + (12 - 8 * sqrt(2)) * pi - 9 * pi**2)
    floor = share * T / r
    top = T / (2 * pi * r) - (1 / 4 - 1 / (2 * pi)) * floor
    above = 3 * T / 8 - (top * r + T / (2 * pi)) / sqrt(2)
    return floor, top, floor + top + T / (pi * r), floor * r / sqrt(2), above


@closed_form
def propped_hook_bending_shear_axial(r, F, A, E, nu):
    shear = 8 * (1 + nu)
    prop = 200 / (400 / 3 + shear)
    movement = F * r / (E * A) * (pi * (401 + shear) / 4 + 401 - 200 * prop)
    return prop * F, (prop - 1) * F * r, movement


@closed_form
def two_cantilevers_linked_by_spring(W, d1, d2, d3):
    return d2, W * d2 / d3, d2 * (d1 - d2) / (d3 - d1)


@closed_form
def overhanging_beam_reciprocal_deflection(L, c, d, EI, P, Q):
    slope = L**2 / (16 * EI)
    return P * slope, P * slope * c, P * slope * d, Q * slope * (c + d)


@closed_form
def horseshoe_arch_temperature_gradient(r, d, I, E, alpha, T):  # noqa: E741
    stress = 2 * (2 * pi + 3 * sqrt(3)) / (4 * pi + 3 * sqrt(3)) * E * alpha * T
    moment = 2 * I * stress / d
    return moment / (1.5 * r), moment, stress


@closed_form
def semicircular_arch_heated_crown(r, h, EI, alpha, T0):
    crown = 4 * sqrt(2) * EI * alpha * T0 / (3 * pi * h)
    return crown / r, crown, crown / sqrt(2)


def _unit_moment(span, load_at, x):
    """In a simple beam under a unit load."""
    return min(x, load_at) * (span - max(x, load_at)) / span


@closed_form
def pratt_or_howe_truss_forces(layout, b, h, P):
    # By a section through the second bay.
    kind, bays = layout.split("-")
    reaction, slope = (int(bays) - 1) * P / 2, hypot(b, h) / h
    near, far, diagonal = reaction * b / h, (2 * reaction - P) * b / h, (reaction - P) * slope
    bars = (diagonal, -far, near) if kind == "pratt" else (-diagonal, -near, far)
    return reaction, -reaction * slope, *bars


@closed_form
def pratt_or_howe_truss_warmed_chord(layout, b, h, alpha, dT):
    # Each top bar turns the truss about the bottom joint that its bay's diagonal meets.
    pivots = {
        "pratt-4": (2, 2),
        "howe-4": (1, 3),
        "pratt-6": (2, 3, 3, 4),
        "howe-6": (1, 2, 4, 5),
    }[layout]
    bays, growth = len(pivots) + 2, alpha * dT * b
    rises = (sum(_unit_moment(bays, joint, pivot) for pivot in pivots) for joint in (bays / 2, 1))
    return growth, *(rise * growth * b / h for rise in rises)


@closed_form
def warren_truss_deflection(layout, b, h, P, A, E):
    # By sections: the chords carry the moment, and the diagonals the shear.
    bays, joint = {
        "two-bays": (2, 1),
        "three-bays-at-B": (3, 1),
        "three-bays-at-C": (3, 2),
        "four-bays": (4, 2),
    }[layout]
    d, left = hypot(b / 2, h), 1 - joint / bays
    bottom = np.array([_unit_moment(bays, joint, n + 0.5) for n in range(bays)]) * b / h
    top = np.array([_unit_moment(bays, joint, n) for n in range(1, bays)]) * b / h
    web = 2 * (d / h) ** 2 * (joint * left**2 + (bays - joint) * (1 - left) ** 2)
    deflection = P * (b * (bottom @ bottom + top @ top) + d * web) / (E * A)
    return -P * left * d / h, -P * top[0], deflection, P * b * bottom.sum() / (E * A)


@closed_form
def continuous_beam_varying_spans(layout, L1, L2, L3, w):
    # The three-moment equation, in which a built-in end is a span of no length.
    a, b, c = {
        "three-spans": (L1, L2, L3),
        "built-in-left": (0, L1, L2),
        "built-in-right": (L1, L2, 0),
    }[layout]
    loading = [w * (a**3 + b**3) / 4, w * (b**3 + c**3) / 4]
    first, second = np.linalg.solve([[2 * (a + b), b], [b, 2 * (b + c)]], loading)
    at_a, at_b, at_c = (0, first, second) if a else (first, second, 0)
    left, right = w * L1 / 2 + (at_b - at_a) / L1, w * L2 / 2 + (at_b - at_c) / L2
    return at_b, at_a or at_c, left + right, right**2 / (2 * w) - at_b


@closed_form
def beam_with_settling_support(layout, L1, L2, w, EI, delta):
    # The hogging moment before and after, by the three-moment equation; then statics.
    over_b = w * (L1**3 + L2**3) / (8 * (L1 + L2))
    before, change, free, per_moment = {
        "middle": (over_b, -1 / (L1 * L2), w * (L1 + L2) / 2, 1 / L1 + 1 / L2),
        "end": (over_b, 1 / (L2 * (L1 + L2)), w * L2 / 2, -1 / L2),
        "prop": (w * L1**2 / 8, 1 / L1**2, w * L1 / 2, -1 / L1),
    }[layout]
    after = before + 3 * EI * delta * change
    return free + per_moment * before, free + per_moment * after, after


@closed_form
def portal_with_varying_feet(layout, h, L, w, H, EI):
    # By PyNite, with members that barely stretch.
    pin, fixed, roller = (True, False), (True, True), (False, False)  # holds x; holds rotation
    feet, step, knee = {
        "pinned": ((pin, pin), 0, L),
        "stepped": ((pin, pin), h / 5, L),
        "built-in-left": ((fixed, roller), 0, 0),
        "built-in-right": ((roller, fixed), 0, L),
    }[layout]
    model = FEModel3D()
    model.add_material("material", EI, EI, 0.3, 0)
    model.add_section("section", 1e8, 1, 1, 1)
    for name, (x, y) in {"A": (0, 0), "B": (0, h), "C": (L, h), "D": (L, step)}.items():
        model.add_node(name, x, y, 0)
    for name in ("AB", "BC", "CD"):
        model.add_member(name, *name, "material", "section")
    for name, (holds_x, holds_rotation) in zip("AD", feet, strict=True):
        model.def_support(name, holds_x, True, True, True, True, holds_rotation)
    model.add_member_dist_load("BC", "FY", -w, -w)
    model.add_node_load("B", "FX", H)
    model.analyze_linear(check_stability=False)
    sagging = -model.members["BC"].moment("Mz", knee)
    return sagging, model.nodes["A"].RxnFY["Combo 1"], model.nodes["B"].DX["Combo 1"]


@closed_form
def capacitor_charging(V, R, C, t, Vt):
    voltage = V - V * exp(-t / (R * C))
    return R * C, voltage, C * voltage**2 / 2, -R * C * log(1 - Vt / V)


@closed_form
def heat_loss_through_wall(k1, k2, t1, t2, A, dT, hi, ho):
    resistances = (1 / hi, t1 / k1, t2 / k2, 1 / ho)
    total = sum(resistances)
    return 1 / total, A * dT / total, dT * resistances[0] / total


def _in_si(variant, name):
    value = variant.case.values[name]
    return value if name == "layout" else float(value) * variant.question.params[name].unit.scale


@pytest.mark.parametrize("name", FORMS)
def test_every_number_follows_its_closed_form_in_every_layout(name):
    question, form = find_question(name), FORMS[name]
    tolerance = 1e-4 if form is portal_with_varying_feet else 1e-8
    for layout in question.layouts:
        for student in map(str, range(DRAWS)):
            variant = draw(question, "closed forms", student, {"layout": layout} if layout else {})
            params = {param: _in_si(variant, param) for param in inspect.signature(form).parameters}
            numbers = [answer for answer in variant.answers if isinstance(answer.value, Decimal)]
            found = [float(answer.value) * answer.part.unit.scale for answer in numbers]
            assert found == pytest.approx(list(form(**params)), rel=tolerance), variant.printed
