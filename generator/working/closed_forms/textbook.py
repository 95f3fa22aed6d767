"""An exact value as a textbook would print it: the shortest of a few ways of grouping it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import reduce

from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact
from generator.working.closed_forms.polynomials import RING, Algebra, Factors, Monomial, Poly, split
from notation.expressions import Binary, Call, Expression, Number, Unary, walk

# The order within a product, as in 3√2 π k P E A L α ΔT √(a² + b²) sin θ.
SURD, PI, RATIO, LOAD, MODULUS, SECTION, SPAN, EXPANSION, WARMING, ROOT, FUNCTION = range(11)
MAX_PRINTED_TERMS = 40


@dataclass(frozen=True)
class _Product:
    """`lead` is one term. The powers of `factors` may be negative."""

    lead: Poly
    factors: Factors


def textbook(value: Exact, familiar: Container[Expression] = ()) -> Expression:
    """A form that shares a `familiar` bracket with an earlier answer may be a little longer."""
    if not value:
        return whole(0)
    if value.size > MAX_PRINTED_TERMS:
        raise NoClosedForm
    trees = (_fraction(value.algebra, form) for form in _forms(value))
    return min(trees, key=lambda t: length(t) - 7 * any(own in familiar for own in brackets(t)))


def brackets(tree: Expression) -> list[Binary]:
    return [node for node in walk(tree) if isinstance(node, Binary) and node.operator in "+-"]


def length(tree: Expression) -> int:
    """Roughly its width, in halves of a character."""
    return sum(map(_width, walk(tree)))


def _width(node: Expression) -> int:
    if isinstance(node, Binary):
        return {"+": 2, "-": 2, "^": -1}.get(node.operator, 0)
    return 2 * len(node.text) if isinstance(node, Number) else 2


def whole(number: int) -> Number:
    return Number(float(number), str(number))


def _forms(value: Exact) -> Iterator[_Product]:
    algebra = value.algebra
    lead, factors = algebra.factored(value.top)
    under = {factor: -power for factor, power in value.under.items()}
    factored = _Product(lead, factors | {f: n + factors.get(f, 0) for f, n in under.items()})
    yield factored
    if (rest := split(value.top)[1]) not in factors and len(rest) > 1:
        yield _Product(lead, under | {rest: 1})
    for factor, power in factored.factors.items():
        if power == 1 and algebra.has_roots(factor) and len(factor) <= 4:
            yield from _with_roots_below(algebra, factored, factor)


def _with_roots_below(algebra: Algebra, form: _Product, factor: Poly) -> Iterator[_Product]:
    """(4√2 − 3)/23 is better known as 1/(3 + 4√2)."""
    conjugate, norm = algebra.norm(factor)
    lead, factors = algebra.factored(norm)
    multipliers = [RING.gens[n] for n in algebra.roots if algebra.generators[n].rank[0] == SURD]
    for multiplier in (RING.one, *multipliers):
        below_lead, below = split(algebra.times(conjugate, multiplier))
        scale = Exact(algebra, form.lead) * Exact(algebra, lead) * Exact(algebra, multiplier)
        scale /= Exact(algebra, below_lead)
        powers: Factors = defaultdict(int, form.factors)
        for own, power in (*factors.items(), (factor, -1), (below, -1)):
            powers[own] += power
        if scale.size == 1:
            yield _Product(scale.top, dict(powers))


def _fraction(algebra: Algebra, form: _Product) -> Expression:
    negative, tree = _signed(algebra, form)
    if negative and isinstance(tree, Binary) and tree.operator == "/":
        return Binary("/", Unary("-", tree.left), tree.right)
    return Unary("-", tree) if negative else tree


def _signed(algebra: Algebra, form: _Product) -> tuple[bool, Expression]:
    """Whether it has a minus sign, and the rest of it."""
    algebra.allowance.spend(5)
    ((monomial, number),) = form.lead.items()
    sign, powers, factors = _roots_gathered(algebra, monomial, form.factors)
    number *= sign
    above: list[tuple[int, Expression]] = []
    below: list[tuple[int, Expression]] = []
    surd = 1
    for index in sorted(powers, key=lambda n: algebra.generators[n].rank):
        generator = algebra.generators[index]
        if generator.rank[0] == SURD:
            surd *= generator.rank[1]
        elif generator.tree is None:
            raise NoClosedForm
        else:
            side = above if powers[index] > 0 else below
            side.append((generator.rank[0], _power(generator.tree, abs(powers[index]))))
    for factor, power in sorted(factors.items(), key=lambda item: (len(item[0]), max(item[0]))):
        turned = algebra.value(factor) < 0  # a bracket is written so that it is positive
        number *= (-1) ** (abs(power) * turned)
        tree = _power(_sum(algebra, -factor if turned else factor), abs(power))
        (above if power > 0 else below).append((_place(algebra, factor), tree))
    if surd > 1:
        above.append((SURD, Call("sqrt", (whole(surd),))))
    top = _product(abs(int(number.numerator)), above)
    if number.denominator == 1 and not below:
        return number < 0, top
    return number < 0, Binary("/", top, _product(int(number.denominator), below))


def _roots_gathered(
    algebra: Algebra, monomial: Monomial, factors: Factors
) -> tuple[int, dict[int, int], Factors]:
    """A root takes in the powers of its own square, which may change the sign."""
    sign, powers, factors = 1, dict(enumerate(monomial)), dict(factors)
    for index in algebra.roots:
        lead, own = algebra.factored(algebra.generators[index].square)
        shared = {factors.get(factor, 0) for factor in own}
        is_sine = algebra.generators[index].rank[0] == FUNCTION
        power = shared.pop() if len(shared) == 1 and (powers[index] or is_sine) else 0
        if power and lead in (RING.one, -RING.one):
            powers[index] += 2 * power
            factors |= dict.fromkeys(own, 0)
            sign *= 1 if lead == RING.one else (-1) ** abs(power)
    return sign, {n: p for n, p in powers.items() if p}, {f: p for f, p in factors.items() if p}


def _place(algebra: Algebra, factor: Poly) -> int:
    """A bracket of plain numbers comes before the symbols, and any other comes after them."""
    used = (g for n, g in enumerate(algebra.generators) if any(m[n] for m in factor))
    return PI if all(generator.rank[0] <= PI for generator in used) else ROOT


def _sum(algebra: Algebra, poly: Poly) -> Expression:
    """Term by term, or gathered by load, by root or by all the symbols, whichever is shortest."""
    ranks = {n: generator.rank for n, generator in enumerate(algebra.generators)}
    order = [n for n in sorted(ranks, key=ranks.__getitem__) if ranks[n][0] != SURD]
    monomials = sorted(poly, key=lambda m: ([-m[n] for n in order], sum(m)))
    options = [[_signed(algebra, _Product(RING.dtype({m: poly[m]}), {})) for m in monomials]]
    for kinds in ((LOAD, ROOT), (LOAD,), range(RATIO, FUNCTION + 1)):
        groups: dict[Monomial, Poly] = defaultdict(lambda: RING.zero)
        for m in monomials:
            groups[tuple(m[n] for n in order if ranks[n][0] in kinds)][m] = poly[m]
        if 1 < len(groups) < len(poly):
            options.append([_gathered(algebra, group) for group in groups.values()])
    return min(map(_added, options), key=length)


def _gathered(algebra: Algebra, group: Poly) -> tuple[bool, Expression]:
    lead, rest = split(group)
    forms = [_Product(*algebra.factored(group)), _Product(lead, {rest: 1} if len(rest) > 1 else {})]
    distinct = forms[:1] if forms[0] == forms[1] else forms
    return min((_signed(algebra, form) for form in distinct), key=lambda term: length(term[1]))


def _added(terms: list[tuple[bool, Expression]]) -> Expression:
    first = next((n for n, (negative, _) in enumerate(terms) if not negative), 0)
    negative, tree = terms.pop(first)
    tree = Unary("-", tree) if negative else tree
    for negative, term in terms:
        tree = Binary("-", tree, term) if negative else _plus(tree, term)
    return tree


def _plus(left: Expression, right: Expression) -> Expression:
    """A sum that is added needs no bracket."""
    if isinstance(right, Binary) and right.operator in "+-":
        return Binary(right.operator, _plus(left, right.left), right.right)
    return Binary("+", left, right)


def _product(number: int, ranked: list[tuple[int, Expression]]) -> Expression:
    trees = [tree for _, tree in sorted(ranked, key=lambda pair: pair[0])]
    start: list[Expression] = [whole(number)] if number != 1 or not trees else []
    return reduce(lambda left, right: Binary("*", left, right), start + trees)


def _power(tree: Expression, power: int) -> Expression:
    if power == 1:
        return tree
    if isinstance(tree, Call) and tree.function == "sqrt":
        return Binary("^", tree.arguments[0], Binary("/", whole(power), whole(2)))
    return Binary("^", tree, whole(power))
