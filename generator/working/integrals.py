"""The terms of a virtual-work sum, each written out with its numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from generator.mechanics.beams import STIFFNESS_KEYS
from generator.mechanics.quantities import REACTION_NAMES, SECTION_FORCES, Quantity
from generator.mechanics.structure import (
    TRANSLATIONS,
    Array,
    LineLoad,
    Misfit,
    Settlement,
    Thermal,
)
from generator.working.bodies import COMPONENTS
from generator.working.curves import COS, ONE, SIN, Curve, fitted
from generator.working.fields import Field, curve_of, samples_of, written
from generator.working.naming import LETTERS, dimension_of
from generator.working.page import LoadCase, Page, remembered
from generator.working.pen import bracketed, enclosed, fraction, product, squared
from generator.working.spans import span_of
from generator.working.stiffness import DIMENSIONS, stiffness_of
from notation.dimensions import FORCE, LENGTH, MOMENT, NUMBER, TEMPERATURE
from notation.symbols import upright

_EFFECTS = {"axial": "axial", "shear": "shear", "torque": "torsion"}
_MOST_TERMS = 4  # in an antiderivative that is worth showing


@dataclass(frozen=True)
class Item:
    """One term. `formula` is the general form of its kind, and `size` its worth uncancelled."""

    place: str
    formula: str
    expression: str
    value: float
    size: float
    middle: str = ""


def paired(first: str, second: str) -> str:
    return f"{first}^{{2}}" if first == second else f"{first} {second}"


@remembered
def strained_fields(page: Page) -> list[Field]:
    """Bending first."""
    kind = page.structure.kind
    return [
        (member, COMPONENTS[kind][n])
        for n in (2, 0, 1)
        for member, beam in page.analysis.model.beams.items()
        if beam.compliance[n] or any(strain[:, n].any() for strain in beam.free_strains.values())
    ]


def is_elastic(page: Page, field: Field) -> bool:
    return bool(page.analysis.model.beams[field[0]].compliance[SECTION_FORCES[field[1]]])


def beam_items(page: Page, real: LoadCase, virtual: LoadCase, *, free: bool) -> Iterator[Item]:
    """`free` takes in heat, gradients and misfit."""
    for field in strained_fields(page):
        if (
            is_elastic(page, field)
            and curve_of(page, real, field)
            and curve_of(page, virtual, field)
        ):
            yield _elastic(page, real, virtual, field)
    for member in page.analysis.model.beams if free else ():
        for load in page.structure.loads_on(member):
            bends = isinstance(load, Thermal) and load.effect == "gradient"
            field = member, "moment" if bends else "axial"
            if not isinstance(load, LineLoad) and curve_of(page, virtual, field):
                yield _free(page, virtual, field, load)


def support_items(page: Page, real: LoadCase, virtual: LoadCase, *, free: bool) -> Iterator[Item]:
    """Springs, whether members or supports, then settlements and the play in gaps."""
    pen = page.pen
    for quantity, stiffness in springs_of(page).items():
        first, second = page.force(quantity, real), page.force(quantity, virtual)
        if first and second:
            letter = "F" if quantity.member else "R"
            formula = fraction(paired(real.letter(letter), virtual.letter(letter)), "k")
            above = squared(pen.number(first), pen.number(second))
            value = first * second / stiffness
            expression = fraction(above, pen.number(stiffness))
            yield Item(
                _place(quantity, "spring"), rf"\sum {formula}", expression, value, abs(value)
            )
    for quantity, movement, cause in imposed_movements(page) if free else ():
        if force := page.force(quantity, virtual):
            sign = -1 if cause == "settlement" else 1
            letter = virtual.letter("F" if quantity.member else "R")
            formula = rf"-\sum {letter}\,c" if sign < 0 else rf"\sum {letter}\,g"
            sizes = pen.number(force), pen.number(movement)
            expression = (
                "-" + product(enclosed(sizes[0]), sizes[1]) if sign < 0 else product(*sizes)
            )
            value = sign * force * movement
            yield Item(_place(quantity, cause), formula, expression, value, abs(value))


@remembered
def springs_of(page: Page) -> dict[Quantity, float]:
    """The force in each, and its stiffness in the units of the working."""
    found = {}
    for member in page.structure.members.values():
        if member.k:
            found[Quantity("axial", member=member.name)] = page.pen.own(member.k, FORCE / LENGTH)
    for held in page.structure.restraints:
        if held.stiffness:
            dimension = FORCE / LENGTH if held.freedom in TRANSLATIONS else MOMENT
            reaction = Quantity(REACTION_NAMES[held.freedom], held.node)
            found[reaction] = page.pen.own(held.stiffness, dimension)
    return found


@remembered
def imposed_movements(page: Page) -> list[tuple[Quantity, float, str]]:
    """Each settlement, and each gap's travel unless the gap is open and has been released."""
    found = [
        (Quantity(REACTION_NAMES[load.freedom], load.node), load.value, "settlement")
        for load in page.structure.loads
        if isinstance(load, Settlement)
    ]
    fit = page.solution.fit
    for column, quantity in gaps_of(page).items():
        if column not in fit.open_gaps or quantity not in page.solution.redundants:
            found.append((quantity, float(fit.travel[column]), "gap"))
    return [(q, page.pen.own(v, MOMENT / dimension_of(q)), cause) for q, v, cause in found if v]


@remembered
def gaps_of(page: Page) -> dict[int, Quantity]:
    """By column, the force that each gap passes."""
    model = page.analysis.model
    forces = {column: Quantity("axial", member=tie.name) for column, tie in model.ties.items()}
    for (node, freedom), column in model.equilibrium.restraint_columns.items():
        forces[column] = Quantity(REACTION_NAMES[freedom], node)
    return {column: forces[column] for column in model.gaps}


def _place(quantity: Quantity, cause: str) -> str:
    name = upright(quantity.member or quantity.node)
    return rf"\text{{{cause.capitalize()}{' at' * bool(quantity.node)} }} {name}"


@remembered
def _samples(page: Page, load_case: LoadCase, field: Field) -> tuple[Array, Array]:
    """Along a beam, the section force and what it would be if its terms did not cancel."""
    member, values = field[0], samples_of(page, load_case, field)
    span, curve = span_of(page, member), curve_of(page, load_case, field)
    if len(curve.terms) < 2:
        return values, np.abs(values)
    shares = page.analysis.model.beams[member].panels.s / span.axis.length
    positions = span.extent * (1 - shares if span.backwards else shares)
    return values, np.maximum(np.abs(values), curve.size_at(positions))


def _integral(page: Page, member: str, values: Array, sizes: Array) -> tuple[float, float]:
    weights = page.analysis.model.beams[member].panels.weights
    value, size = (page.pen.own(float(weights @ own), LENGTH) for own in (values, sizes))
    return value if abs(value) > 1e-10 * size else 0.0, size


def _along(page: Page, member: str, integrand: str) -> str:
    span = span_of(page, member)
    return rf"\int_{{0}}^{{{span.written(span.extent, page.pen)}}} {integrand}\,d{span.variable}"


def _radius(page: Page, member: str) -> str:
    """What turns dθ into a length."""
    curvature = page.structure.axes[member].curvature
    return page.pen.number(1 / curvature, LENGTH) if curvature else "1"


def _elastic(page: Page, real: LoadCase, virtual: LoadCase, field: Field) -> Item:
    (member, name), pen = field, page.pen
    key = STIFFNESS_KEYS[page.structure.kind][SECTION_FORCES[name]]
    stiffness = pen.own(getattr(page.structure.members[member], key), DIMENSIONS[key])
    (first, first_size), (second, second_size) = (_samples(page, c, field) for c in (real, virtual))
    value, size = _integral(page, member, first * second, first_size * second_size)
    letters = paired(real.letter(LETTERS[name]), virtual.letter(LETTERS[name]))
    formula = rf"\int {fraction(letters, key)}\,d{_coordinate(page)}"
    curves = curve_of(page, real, field), curve_of(page, virtual, field)
    texts = written(page, real, field), written(page, virtual, field)
    below, middle = stiffness_of(page, member, key), ""
    if all(curve.constant for curve in curves):
        length = pen.number(page.structure.axes[member].length, LENGTH)
        expression = fraction(product(squared(*texts), length), below)
    else:
        outside = fraction(_radius(page, member), below)
        is_bare = texts[0] == texts[1] and texts[0].isalpha()
        factors = texts if is_bare else [bracketed(text) for text in texts]
        expression = outside + _along(page, member, paired(*factors).replace(") (", ")("))
        inside = _evaluated(page, member, *curves, value)
        middle = outside + inside if inside else ""
    place = upright(member) + ("" if name == "moment" else rf"\text{{, {_EFFECTS[name]}}}")
    return Item(place, formula, expression, value / stiffness, size / stiffness, middle)


@remembered
def _coordinate(page: Page) -> str:
    variables = {span_of(page, member).variable for member in page.analysis.model.beams}
    return "x" if variables == {"x"} else "s"


def _evaluated(page: Page, member: str, first: Curve, second: Curve, value: float) -> str:
    """The antiderivative of a polynomial; on an arc, the multiple of π and the rest."""
    span, pen = span_of(page, member), page.pen
    waves = {wave for wave, _ in first.terms + second.terms}
    if not first.exact or not second.exact:
        return ""
    if span.is_arc:
        if not waves <= {ONE, COS, SIN} or r"\pi" not in pen.angle(span.extent):
            return ""
        other = dict(second.terms)
        mean = sum(v * other.get(w, 0.0) / (1 if w == ONE else 2) for w, v in first.terms)
        rest = value * pen.unit(LENGTH).scale * span.axis.curvature - mean * span.extent
        terms = [(mean * span.extent / math.pi, r"\pi"), (rest, "")]
        kept = [(v, symbol) for v, symbol in terms if abs(v) > 1e-9 * abs(mean)]
        return bracketed(pen.linear(kept)) if abs(mean) > 1e-9 * abs(rest) and kept else ""
    if any(wave.function for wave in waves):
        return ""
    powers = [0.0] * (2 * max(wave.degree for wave in waves) + 2)
    for one, a in first.terms:
        for two, b in second.terms:
            degree = one.degree + two.degree + 1
            total = powers[degree] + a * b / degree
            powers[degree] = total if abs(total) > 1e-9 * abs(a * b) else 0.0
    if not 1 < sum(map(bool, powers)) <= _MOST_TERMS:
        return ""
    limit = pen.number(span.extent)
    return rf"\Bigl[{pen.polynomial(powers, span.variable)}\Bigr]_{{0}}^{{{limit}}}"


def _free(page: Page, virtual: LoadCase, field: Field, load: Thermal | Misfit) -> Item:
    (member, name), pen = field, page.pen
    span, panels = span_of(page, member), page.analysis.model.beams[member].panels
    letter, length = virtual.letter(LETTERS[name]), pen.number(span.axis.length, LENGTH)
    if isinstance(load, Misfit):
        cause, formula = "misfit", rf"\sum {letter}\,\lambda"
        rate = load.value / span.axis.length
        factor, spread = fraction(pen.number(load.value, LENGTH), length), np.ones_like(panels.s)
    else:
        cause, rate = load.effect, pen.own(load.alpha, NUMBER / TEMPERATURE)
        strain = r"\alpha\,\Delta T" if cause == "heat" else r"\frac{\alpha\,\Delta T}{h}"
        formula = rf"\int {letter}\,{strain}\,d{_coordinate(page)}"
        unit = pen.unit(TEMPERATURE if cause == "heat" else TEMPERATURE / LENGTH)
        factor, spread = pen.number(rate), load.profile.at(panels.s, span.axis.length) / unit.scale
    forces, sizes = _samples(page, virtual, field)
    value, size = _integral(page, member, rate * forces * spread, np.abs(rate * sizes * spread))
    curve, force = fitted(span, panels, spread), written(page, virtual, field)
    heat = curve.written(span.variable, pen) if curve.exact else r"\Delta T"
    if curve.constant and curve_of(page, virtual, field).constant:
        expression = product(force, factor, heat, length)
        if isinstance(load, Misfit):
            expression = product(force, pen.number(load.value, LENGTH))
    else:
        outside = product(*(text for text in (factor, _radius(page, member)) if text != "1"), "")
        factors = bracketed(force) + bracketed(heat) * (heat != "1")
        expression = outside + _along(page, member, factors)
    return Item(rf"{upright(member)}\text{{, {cause}}}", formula, expression, value, size)
