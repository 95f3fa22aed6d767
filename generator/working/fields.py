"""Bending moment, shear, axial force and torque as functions of position along each beam."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from generator.mechanics.quantities import SECTION_FORCES, Quantity
from generator.mechanics.structure import Array
from generator.render.document import Block, Equation, Line, Maths, Table
from generator.working import wrenches
from generator.working.curves import COS, ONE, SIN, Curve, Wave, fitted
from generator.working.drafts import Draft, capital, listed, say, step
from generator.working.naming import LETTERS, NOUNS, dimension_of
from generator.working.page import ACTUAL, LoadCase, Page, remembered
from generator.working.pen import (
    LABEL_END,
    added,
    bracketed,
    fraction,
    labelled,
    power,
    product,
    times,
)
from generator.working.resultants import bodies_on, loads_on
from generator.working.spans import Span, span_of
from generator.working.statics import resultant_notes, show_forces
from notation.dimensions import NUMBER
from notation.symbols import upright

Field = tuple[str, str]  # a beam, and "moment", "shear", "axial" or "torque"

MOST_FIELDS = 18  # written out in one step
_MOST_TERMS = 6


@remembered
def samples_of(page: Page, load_case: LoadCase, field: Field) -> Array:
    """At the beam's own points, in the units of the working."""
    member, name = field
    scale = page.own(1.0, dimension_of(Quantity(name)), load_case)
    return load_case.state.samples(member)[:, SECTION_FORCES[name]] * scale


@remembered
def curve_of(page: Page, load_case: LoadCase, field: Field) -> Curve:
    panels = page.analysis.model.beams[field[0]].panels
    return fitted(span_of(page, field[0]), panels, samples_of(page, load_case, field))


@remembered
def written(page: Page, load_case: LoadCase, field: Field) -> str:
    """The function, or just its symbol where it has no short form."""
    curve = curve_of(page, load_case, field)
    if not curve.exact:
        return load_case.letter(LETTERS[field[1]])
    return curve.written(span_of(page, field[0]).variable, page.pen, ratios=load_case.per != NUMBER)


def show_fields(page: Page, load_case: LoadCase, fields: Iterable[Field]) -> list[Draft]:
    """The forces that these functions need, and then the functions."""
    fresh = unshown(page, load_case, fields)
    if not fresh:
        return []
    drafts = show_forces(page, load_case, forces_behind(page, load_case, fresh))
    nouns = listed([f"{NOUNS[name]}s" for name in dict.fromkeys(name for _, name in fresh)])
    title = capital(nouns) + " by superposition" * is_superposed(page, load_case)
    weight = min(3, 0.8 + 0.5 * len(fresh))
    return drafts + step(title, weight, field_blocks(page, load_case, fresh))


def unshown(page: Page, load_case: LoadCase, fields: Iterable[Field]) -> list[Field]:
    return [field for field in dict.fromkeys(fields) if (load_case.key, field) not in page.shown]


def is_superposed(page: Page, load_case: LoadCase, field: Field | None = None) -> bool:
    """Whether this is the real state of a redundant structure, with its pieces all to hand."""
    if load_case.key != ACTUAL or not page.unit_cases:
        return False
    cases = (page.primary, *page.unit_cases)
    return field is None or all((case.key, field) in page.shown for case in cases)


def forces_behind(page: Page, load_case: LoadCase, fields: Iterable[Field]) -> list[Quantity]:
    direct = (field for field in fields if not is_superposed(page, load_case, field))
    return [quantity for field in direct for quantity in _arms(page, field)]


def field_blocks(page: Page, load_case: LoadCase, fields: Sequence[Field]) -> list[Block]:
    blocks = list(conventions(page, fields))
    if load_case.key == ACTUAL and load_case.label and page.first_time("subscript 0"):
        blocks.insert(0, say("The subscript 0 marks the real loads."))
    idle = [field for field in fields if not curve_of(page, load_case, field)]
    busy = [field for field in fields if field not in idle]
    blocks += _shared(b for field in busy[:MOST_FIELDS] for b in _derived(page, load_case, field))
    if len(busy) > MOST_FIELDS:
        blocks.append(say("The other lengths follow in the same way."))
    for name in dict.fromkeys(name for _, name in idle):
        members = listed([member for member, own in idle if own == name])
        blocks.append(say(f"${load_case.letter(LETTERS[name])} = 0$ in {members}."))
    for field in fields:
        page.first_time((load_case.key, field))
    return blocks


def _shared(blocks: Iterable[Block]) -> list[Block]:
    """Lengths in a row that have the same function, and need no heading, share a line."""
    joined: list[Block] = []
    for block in blocks:
        last = joined[-1] if joined else None
        if isinstance(last, Equation) and isinstance(block, Equation) and last.sides == block.sides:
            (first, own), (second, other) = (e.left.split(LABEL_END) for e in (last, block))
            if own == other and "(" not in first + second:
                joined[-1] = Equation(labelled(rf"{first},\ {second}", own), last.sides)
                continue
        joined.append(block)
    return joined


def function_table(
    page: Page, cases: Sequence[LoadCase], fields: Sequence[Field]
) -> Iterator[Block]:
    """Several cases side by side, without their statics."""
    if not 0 < len(fields) <= MOST_FIELDS:
        return
    yield from conventions(page, fields)
    header: list[Line] = [("Length",), ("From",), ("",)]
    header += [(f"Case {case.label}",) for case in cases]
    rows = []
    for field in fields:
        row: list[Line] = [
            (field[0],),
            (span_of(page, field[0]).origin,),
            (Maths(LETTERS[field[1]]),),
        ]
        rows.append((*row, *((Maths(written(page, case, field)),) for case in cases)))
        for case in cases:
            page.first_time((case.key, field))
    yield Table(tuple(header), tuple(rows), "l" * len(header))


def conventions(page: Page, fields: Sequence[Field]) -> Iterator[Block]:
    senses = {
        "moment": _bending_sense(page),
        "shear": _shear_sense(page),
        "axial": "Axial force is positive in tension.",
        "torque": "A torque is positive when its vector points out of the cut face.",
    }
    names = dict.fromkeys(name for _, name in fields)
    if fresh := [senses[name] for name in names if page.first_time(("sense", name))]:
        yield say(" ".join(fresh))


@remembered
def _bending_sense(page: Page) -> str:
    faces: dict[str, list[str]] = {}
    for member in page.analysis.model.beams:
        axis = page.structure.axes[member]
        across, up = math.cos(axis.heading), math.sin(axis.heading)
        if abs(across) > 0.3:
            face = "underside" if across > 0 else "top"
        else:
            face = "right face" if up > 0 else "left face"
        faces.setdefault("outside" if axis.curvature else face, []).append(member)
    if page.structure.kind == "grid" or set(faces) == {"underside"}:
        return "Sagging moments are positive."
    sides = [f"the {face} of {listed(members)}" for face, members in faces.items()]
    return f"A positive moment stretches {'; '.join(sides)}."


def _shear_sense(page: Page) -> str:
    if all(abs(page.structure.axes[member].heading) < 1e-9 for member in page.analysis.model.beams):
        return "Shear force is positive when the forces on the left of a section push upwards."
    return "Shear force is the rate at which the moment grows from a member's first end."


def span_label(page: Page, member: str) -> str:
    """With its coordinate, the first time."""
    fresh = page.first_time(("span", member))
    return span_of(page, member).heading(page.pen) if fresh else upright(member)


def _derived(page: Page, load_case: LoadCase, field: Field) -> Iterator[Block]:
    member, name = field
    letter, span = load_case.letter(LETTERS[name]), span_of(page, member)
    if not curve_of(page, load_case, field).exact:
        yield from _sampled(page, load_case, field)
        return
    result = written(page, load_case, field)
    if is_superposed(page, load_case, field):
        terms = list(_superposed(page, field))
    else:
        side = bodies_on(page).side(span.origin, member)
        yield from resultant_notes(page, loads_on(page, load_case, side))
        terms = list(_free_body(page, load_case, field))
    same = sorted(terms) == sorted(result.replace(" - ", " + -").split(" + "))
    sides = [added(terms)] * (0 < len(terms) <= _MOST_TERMS and not same)
    if len(terms) == 1 and (terms[0] == result or terms[0].lstrip("-").startswith("(")):
        sides = []
    yield Equation(labelled(span_label(page, member), letter), (*sides, result))


def _sampled(page: Page, load_case: LoadCase, field: Field) -> Iterator[Block]:
    member, name = field
    letter, span = load_case.letter(LETTERS[name]), span_of(page, member)
    places = (Quantity(name, member=member, at=span.s_at(span.extent * n / 4)) for n in range(5))
    values = r",\; ".join(page.pen.number(page.force(place, load_case)) for place in places)
    yield say(
        f"In ${span_label(page, member)}$, ${letter}$ has no short form, and is handled "
        f"numerically. At the ends and the quarter points it is ${values}$."
    )


def _superposed(page: Page, field: Field) -> Iterator[str]:
    if curve_of(page, page.primary, field):
        yield written(page, page.primary, field)
    for redundant, case in zip(page.redundants, page.unit_cases, strict=True):
        value, curve = page.force(redundant, page.actual), curve_of(page, case, field)
        if value and curve:
            size, text = page.pen.number(value), written(page, case, field)
            if curve.constant is None:
                yield times(size, text if text.isalpha() else bracketed(text))
            else:
                yield size if text == "1" else product(size, text)


def _free_body(page: Page, load_case: LoadCase, field: Field) -> Iterator[str]:
    """Each force on the origin's side times its arm, and then the beam's own load."""
    span, pen = span_of(page, field[0]), page.pen
    screws, number = _screws(page, field), pen.number if load_case.per == NUMBER else pen.ratio
    forces = [(page.force(q, load_case), "", arm) for q, arm in _arms(page, field).items()]
    for load in loads_on(page, load_case, bodies_on(page).side(span.origin, span.member)):
        arm = _through(span, [wrenches.component(screw, load.wrench) for screw in screws])
        forces.append((load.size, load.written, arm))
    if span.is_arc and not any(value and arm for value, _, arm in forces):
        return
    rest = dict(curve_of(page, load_case, field).terms)
    for value, size, arm in forces:
        if value and arm:
            yield _term(value, size or number(abs(value)), arm, span, page)
            for wave, share in arm.terms:
                rest[wave] = rest.get(wave, 0.0) - value * share
    parts = [abs(v * share) * span.extent**w.degree for v, _, a in forces for w, share in a.terms]
    for wave, value in rest.items():
        if abs(value) * span.extent**wave.degree > 1e-7 * max(parts, default=0):
            yield _own_load(wave, value, span, page, is_moment=field[1] == "moment")


def _term(value: float, size: str, arm: Curve, span: Span, page: Page) -> str:
    if arm.terms[0][1] < 0:
        value, arm = -value, Curve(tuple((wave, -share) for wave, share in arm.terms))
    text, sign = arm.written(span.variable, page.pen), "-" * (value < 0)
    if text == "1":
        return sign + size
    if size == "1" and len(arm.terms) == 1:
        return sign + text
    if len(arm.terms) > 1 and not (text.endswith(")") and text.count(" - ") + text.count("+") == 1):
        text = bracketed(text)
    return sign + (product(size, text) if text[0].isdigit() and size != "1" else times(size, text))


def _own_load(wave: Wave, value: float, span: Span, page: Page, *, is_moment: bool) -> str:
    """wx²/2, with the load's own intensity on show."""
    if span.is_arc or wave.function or wave.degree < 2 or not is_moment:
        return times(page.pen.number(value), wave.written(span.variable, page.pen))
    below = wave.degree * (wave.degree - 1)
    above = times(page.pen.number(value * below), power(span.variable, wave.degree))
    return fraction(above, str(below))


@remembered
def _screws(page: Page, field: Field) -> list[wrenches.Screw]:
    """What takes a force on the origin's side to the section force, at a few positions."""
    span, bodies = span_of(page, field[0]), bodies_on(page)
    positions = (0.0, math.pi / 2, math.pi) if span.is_arc else (0.0, span.extent)
    screws = [bodies.section(field[1], span.member, span.s_at(p))[1] for p in positions]
    return screws if span.backwards else [tuple(-value for value in s) for s in screws]


@remembered
def _arms(page: Page, field: Field) -> dict[Quantity, Curve]:
    span, bodies = span_of(page, field[0]), bodies_on(page)
    sites = bodies.side(span.origin, span.member)
    samples = [bodies.coefficients(sites, screw) for screw in _screws(page, field)]
    forces = dict.fromkeys(quantity for sample in samples for quantity in sample)
    return {q: _through(span, [sample.get(q, 0.0) for sample in samples]) for q in forces}


def _through(span: Span, values: Sequence[float]) -> Curve:
    if span.is_arc:
        mean = (values[0] + values[2]) / 2
        terms = [(ONE, mean), (COS, values[0] - mean), (SIN, values[1] - mean)]
    else:
        terms = [(ONE, values[0]), (Wave(1), (values[1] - values[0]) / span.extent)]
    noise = 1e-9 * max(map(abs, values))
    return Curve(tuple((w, v) for w, v in terms if abs(v) * span.extent**w.degree > noise))
