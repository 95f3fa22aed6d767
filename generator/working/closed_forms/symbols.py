"""Which names stay as symbols in a closed form, and the order in which they are written."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction

from generator.questions.case import Case
from generator.working.closed_forms import textbook
from notation.dimensions import LENGTH, NUMBER, STRESS, TEMPERATURE
from notation.expressions import Binary, Call, Expression, Name, walk

ANGLES = ("deg", "rad")
_SIMPLE_DENOMINATOR = 8


def fixed_number(case: Case, name: str) -> Fraction | None:
    """A ratio such as 2 or 1/4, or a round number of degrees, that is the same for everyone."""
    param, value = case.question.params.get(name), case.values.get(name)
    if param is None or param.count > 1 or param.owner or param.hidden:
        return None
    if not isinstance(value, Decimal):
        return None
    number = Fraction(value)
    if param.unit.text == "deg":
        return number if number % 15 == 0 else None
    return number if not param.unit.factors and number.denominator <= _SIMPLE_DENOMINATOR else None


def rank_of(case: Case, name: str) -> tuple[int, int]:
    dimension = case.layout.dimensions[name]
    force, _, _, temperature, *_ = dimension.powers
    if temperature:
        kind = textbook.WARMING if dimension == TEMPERATURE else textbook.EXPANSION
    elif dimension in (NUMBER, LENGTH):
        kind = textbook.RATIO if dimension == NUMBER else textbook.SPAN
    elif force > 0:
        stiff = name in _names(_stiffnesses(case)) or dimension == STRESS
        kind = textbook.MODULUS if stiff else textbook.LOAD
    else:
        kind = textbook.SECTION
    return kind, list(case.layout.dimensions).index(name)


def section_properties(case: Case) -> frozenset[str]:
    """The `let` names in stiffnesses that are more than a product, such as a tube's EI."""
    lets = case.layout.lets
    points = (f.tree for plan in case.layout.plans.values() for p in plan.nodes.values() for f in p)
    names = _names(_stiffnesses(case)) - _names(list(points))
    return frozenset(n for n in names if n in lets and any(map(_is_compound, walk(lets[n].tree))))


def _is_compound(node: Expression) -> bool:
    is_sum = isinstance(node, Binary) and node.operator in "+-"
    return is_sum or isinstance(node, Call) or node == Name("pi")


def _stiffnesses(case: Case) -> list[Expression]:
    plans = case.layout.plans.values()
    formulas = [f for p in plans for m in p.members.values() for f in (m.EA, m.EI, m.GA, m.GJ, m.k)]
    formulas += [hold.stiffness for p in plans for holds in p.supports.values() for hold in holds]
    return list(dict.fromkeys(formula.tree for formula in formulas if formula))


def _names(trees: list[Expression]) -> set[str]:
    return {node.text for tree in trees for node in walk(tree) if isinstance(node, Name)}
