"""Square roots, sines and the other functions of exact values."""

from __future__ import annotations

import math
from fractions import Fraction

from sympy.ntheory import factorint

from generator.working.closed_forms.effort import NoClosedForm
from generator.working.closed_forms.exact import Exact, constant
from generator.working.closed_forms.polynomials import RING, Algebra, Generator
from generator.working.closed_forms.textbook import FUNCTION, PI, ROOT, SURD, textbook, whole
from notation.evaluation import FUNCTIONS
from notation.expressions import Call, Name

MAX_SURD = 10**10


def pi(algebra: Algebra) -> Exact:
    return Exact(algebra, algebra.generator("pi", lambda: Generator(Name("pi"), math.pi, (PI, 0))))


def applied(function: str, *arguments: Exact) -> Exact:
    """A function that stays as it is written, unless it is a well-known angle."""
    algebra = arguments[0].algebra
    value = FUNCTIONS[function](*(argument.value for argument in arguments))
    numbers = not any(argument.under or _symbols(argument) for argument in arguments)
    if function.startswith("a") and numbers and (share := share_of_pi(value)) is not None:
        return pi(algebra) * share

    def make() -> Generator:
        return Generator(Call(function, tuple(map(textbook, arguments))), value, (FUNCTION, 0))

    return Exact(algebra, algebra.generator((function, arguments), make))


def share_of_pi(angle: float) -> Fraction | None:
    """For a multiple of 15 degrees."""
    steps = 12 * angle / math.pi
    return Fraction(round(steps), 12) if abs(steps - round(steps)) < 1e-9 else None


def square_root(square: Exact) -> Exact:
    if not square:
        return square
    algebra = square.algebra
    lead, factors = algebra.factored(square.top)
    ((monomial, number),) = lead.items()
    powers = {RING.gens[index]: power for index, power in enumerate(monomial) if power}
    powers |= factors | {factor: -power for factor, power in square.under.items()}
    outside = _surd(algebra, abs(int(number.numerator * number.denominator)))
    inside = constant(algebra, 1)
    for factor, power in powers.items():
        outside *= Exact(algebra, factor) ** (power // 2)
        inside *= Exact(algebra, factor) ** (power % 2)
    inside = abs(inside)

    def make() -> Generator:
        tree = Call("sqrt", (textbook(inside),))
        return Generator(tree, math.sqrt(inside.value), (ROOT, 0), inside.top)

    if inside.rational is None:
        outside *= Exact(algebra, algebra.generator(("root", inside), make))
    return abs(outside / int(number.denominator))


def cos_sin(angle: Exact) -> tuple[Exact, Exact]:
    algebra = angle.algebra
    if not angle:
        return constant(algebra, 1), angle
    half_turn = pi(algebra)
    number = 0 if angle.under else angle.top.get(max(half_turn.top), 0)
    share = Fraction(int(number.numerator), int(number.denominator))
    share = share if 12 % share.denominator == 0 else Fraction(0)
    cos, sin = _known_cos(algebra, share), _known_cos(algebra, share - Fraction(1, 2))
    if not (rest := angle - half_turn * share):
        return cos, sin
    own_cos, own_sin = _unknown_cos_sin(rest)
    return cos * own_cos - sin * own_sin, sin * own_cos + cos * own_sin


def _unknown_cos_sin(angle: Exact) -> tuple[Exact, Exact]:
    if angle.top[max(angle.top)] < 0:
        cos, sin = _unknown_cos_sin(-angle)
        return cos, -sin
    content = angle.top.content()
    if content.denominator == 1 and 1 < content <= 8:
        single = angle / int(content.numerator)
        (c, s), (cos, sin) = _unknown_cos_sin(single), _unknown_cos_sin(angle - single)
        return cos * c - sin * s, sin * c + cos * s
    cos = applied("cos", angle)
    square = -cos * cos + 1

    def make() -> Generator:
        tree = Call("sin", (textbook(angle),))
        return Generator(tree, math.sin(angle.value), (FUNCTION, -1), square.top)

    return cos, Exact(angle.algebra, angle.algebra.generator(("root", square), make))


def _known_cos(algebra: Algebra, share: Fraction) -> Exact:
    steps = int(12 * share) % 24
    steps = min(steps, 24 - steps)
    if steps > 6:
        return -_known_cos(algebra, Fraction(12 - steps, 12))
    if steps in (1, 5):
        return (_surd(algebra, 6) + _surd(algebra, 2) * (1 if steps == 1 else -1)) / 4
    return _surd(algebra, {0: 4, 2: 3, 3: 2, 4: 1, 6: 0}[steps]) / 2


def _surd(algebra: Algebra, number: int) -> Exact:
    if (root := math.isqrt(number)) ** 2 == number:
        return constant(algebra, root)
    if number > MAX_SURD:
        raise NoClosedForm
    result = constant(algebra, 1)
    for prime, power in factorint(number).items():
        result *= prime ** (power // 2)
        if power % 2:
            result *= _prime_root(algebra, prime)
    return result


def _prime_root(algebra: Algebra, prime: int) -> Exact:
    made = Generator(Call("sqrt", (whole(prime),)), math.sqrt(prime), (SURD, prime), RING(prime))
    return Exact(algebra, algebra.generator(prime, lambda: made))


def _symbols(value: Exact) -> bool:
    ranks = [generator.rank[0] for generator in value.algebra.generators]
    return any(n and rank != SURD for m in value.top for n, rank in zip(m, ranks, strict=False))
