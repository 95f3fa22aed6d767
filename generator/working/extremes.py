"""Where the bending moment peaks or changes sign, and what it is there."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from generator.mechanics.peaks import Section, turning_points
from generator.mechanics.quantities import PEAKS, Quantity
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.drafts import Draft, capital, listed, say, step
from generator.working.fields import curve_of, samples_of, written
from generator.working.forces import show_actual_fields, value_at
from generator.working.naming import NOUNS
from generator.working.page import Goal, Page
from generator.working.pen import IMPLIES, added, fraction, labelled, product
from generator.working.spans import span_of
from notation.dimensions import LENGTH, MOMENT
from notation.symbols import upright

_MOST_MEMBERS = 8
_AT_END = 5e-4  # of the length; a repeated root at a free end is found no closer than this


def find_extreme(page: Page, goal: Goal, method: Method | None) -> list[Draft]:
    quantity = goal.quantity
    section = page.analysis.section(quantity)
    members = [quantity.member] if quantity.member else list(page.analysis.model.beams)
    if many := len(members) > _MOST_MEMBERS:
        members = [section.member]
    drafts = show_actual_fields(page, [(member, "moment") for member in members], method)
    title = capital(NOUNS[quantity.name])
    if quantity.name == "zero_moment_at":
        opening = say(f"The moment in {section.member} changes sign where it is zero.")
        blocks = [*_root(page, section), _position(page, goal, section)]
        return drafts + step("Condition", 0.5, [opening]) + step(title, 1.5, blocks)
    candidates = list(candidates_in(page, members))
    if many:
        candidates.insert(0, say(f"Comparing the lengths shows that {section.member} governs."))
    if candidates and page.first_time("peaks"):
        candidates.insert(0, say("A peak lies at an end, or where the shear is zero."))
    drafts += step("Where the moment peaks", 2, candidates)
    return drafts + step(title, 1, _peak(page, goal, section))


def candidates_in(page: Page, members: Sequence[str]) -> Iterator[Block]:
    """The moment at each turning point of these beams, and at their ends."""
    fresh = [member for member in members if page.first_time(("peaks", member))]
    ends: dict[str, dict[str, str]] = {}
    has_turned = False
    for member in fresh:
        first, *inner, last = turning_points(page.actual.state, member)
        if turning := _turning(page, inner):
            has_turned = True
            yield from _at_turning_points(page, member, turning)
        for section, node in zip((first, last), page.structure.members[member].nodes, strict=True):
            ends.setdefault(node, {})[member] = page.pen.amount(section.moment, MOMENT)
    if fresh:
        lead = "At" if has_turned else "There is no turning point. At"
        values = [text for node, own in ends.items() for text in _at_node(node, own)]
        values[-2:] = [" and ".join(values[-2:])]
        yield say(f"{lead} the ends of {listed(fresh)} the moment is {', '.join(values)}.")


def _at_node(node: str, moments: Mapping[str, str]) -> list[str]:
    """Each member is named only where the moment jumps."""
    if len(values := set(moments.values())) == 1:
        return [f"${values.pop()}$ at {node}"]
    return [f"${value}$ at {node} in {member}" for member, value in moments.items()]


def _at_turning_points(page: Page, member: str, turning: Sequence[Section]) -> Iterator[Block]:
    pen, span, letter = page.pen, span_of(page, member), page.actual.letter("M")
    curve = curve_of(page, page.actual, (member, "moment"))
    slope = fraction(f"d{letter}", f"d{span.variable}")
    if curve.exact:
        slope += f" = {curve.slope().written(span.variable, pen)}"
    for section in turning:
        position = f"{span.variable} = {_written(page, section)}"
        yield Equation(labelled(upright(member), f"{slope} = 0{IMPLIES}{position}"))
        sides = (value_at(page, (member, "moment"), section.at), pen.amount(section.moment, MOMENT))
        yield Equation(letter, tuple(filter(None, sides)))
        page.watch(
            [float(curve.size_at(span.position_at(section.at)))], pen.own(section.moment, MOMENT)
        )


def _turning(page: Page, inner: Sequence[Section]) -> list[Section]:
    """The sections at which the shear is zero; the rest only part the beam's panels."""
    found = {}
    for section in inner:
        largest = abs(samples_of(page, page.actual, (section.member, "shear"))).max()
        shear = page.force(Quantity("shear", member=section.member, at=section.at), page.actual)
        share = section.at / page.structure.axes[section.member].length
        if largest and abs(shear) <= 1e-7 * largest and _AT_END < share < 1 - _AT_END:
            found[round(share, 5)] = section
    return list(found.values())[:_MOST_MEMBERS]


def _written(page: Page, section: Section) -> str:
    span = span_of(page, section.member)
    if span.is_arc:
        return page.pen.angle(span.position_at(section.at))
    return page.pen.own_amount(span.position_at(section.at), LENGTH)


def _root(page: Page, section: Section) -> Iterator[Block]:
    span, function = (
        span_of(page, section.member),
        written(page, page.actual, (section.member, "moment")),
    )
    yield Equation(f"{function} = 0{IMPLIES}{span.variable} = {_written(page, section)}")


def _position(page: Page, goal: Goal, section: Section) -> Block:
    """As a distance from the member's first end."""
    span, pen = span_of(page, section.member), page.pen
    distance = span.written(span.position_at(section.at), pen)
    if span.is_arc:
        distance = product(pen.number(1 / span.axis.curvature, LENGTH), distance)
    if span.backwards:
        page.watch([span.axis.length], section.at)
        distance = added([pen.number(span.axis.length, LENGTH), f"-{distance}"])
    return page.conclude(goal, distance)


def _peak(page: Page, goal: Goal, section: Section) -> Iterator[Block]:
    span, nodes = span_of(page, section.member), page.structure.members[section.member].nodes
    share = section.at / span.axis.length
    at_end = min(share, 1 - share) <= _AT_END
    place = nodes[round(share)] if at_end else f"the turning point of {section.member}"
    word = {"max": "greatest", "min": "least"}.get(goal.quantity.name[:3], "largest in size")
    where = page.where(("peaks", section.member))
    values = "these values" if where == "above" else f"the values in {where}"
    if goal.quantity.name in PEAKS:
        yield say(f"Of {values}, the {word} is at {place}.")
        yield page.conclude(goal)
    else:
        yield say(f"Of {values}, the {word} is at {place}. Measured from {nodes[0]}:")
        yield _position(page, goal, section)
