"""Sums of Macaulay terms, each of which is zero until x reaches its start."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from generator.working.curves import Curve, Wave
from generator.working.drafts import CannotApply
from generator.working.pen import Pen, added, power, product, times
from generator.working.special.equations import Term, Values, net


@dataclass(frozen=True)
class Piece:
    """`size` × `unknown` (if it has one) × the wave of x − `start`."""

    start: float
    wave: Wave
    size: float
    unknown: str = ""

    def integral(self) -> Piece:
        degree, function, rate = self.wave
        if not function:
            return replace(self, wave=Wave(degree + 1), size=self.size / (degree + 1))
        other, sign = ("cos", -1) if function == "sin" else ("sin", 1)
        return replace(self, wave=Wave(0, other, rate), size=sign * self.size / rate)

    def at(self, x: float) -> float:
        value = float(self.wave.at(x - self.start))
        return 0.0 if self.wave.function and abs(value) < 1e-9 else self.size * value


def patch(curve: Curve, start: float, end: float) -> Iterator[Piece]:
    """A function of x − `start` that is switched on there, and off again at `end`."""
    if not curve.exact:
        raise CannotApply
    for wave, size in curve.terms:
        yield Piece(start, wave, size)
        if not wave.function:
            for n in range(wave.degree + 1):
                share = math.comb(wave.degree, n) * (end - start) ** (wave.degree - n)
                yield Piece(end, Wave(n), -size * share)
            continue
        angle, sign = wave.rate * (end - start), 1 if wave.function == "sin" else -1
        other = wave._replace(function="cos" if wave.function == "sin" else "sin")
        for own, share in ((wave, math.cos(angle)), (other, sign * math.sin(angle))):
            yield Piece(end, own, -size * share * (abs(share) > 1e-9))


def merged(pieces: Iterable[Piece]) -> list[Piece]:
    like: dict[tuple[float, int, str, str, str], list[Piece]] = {}
    for p in pieces:
        key = p.start, p.wave.degree, p.wave.function, f"{p.wave.rate:.9g}", p.unknown
        like.setdefault(key, []).append(p)
    totals = (replace(own[0], size=net(p.size for p in own)) for own in like.values())
    return sorted((p for p in totals if p.size), key=lambda p: (p.start, p.wave.degree))


def from_rest(pieces: Iterable[Piece]) -> list[Piece]:
    """The integral that is zero where each piece starts."""
    integrals = [piece.integral() for piece in pieces]
    offsets = [Piece(p.start, Wave(), -p.size) for p in integrals if p.wave.function == "cos"]
    return merged(integrals + offsets)


def terms_at(pieces: Iterable[Piece], x: float) -> list[Term]:
    return [(p.at(x), p.unknown) for p in pieces if p.start <= x and p.at(x)]


def written(pieces: Sequence[Piece], pen: Pen, reached: float = 0.0) -> str:
    """Pieces that start by `reached` are always on, so they have ordinary brackets."""
    texts = []
    for piece in pieces:
        base, degree = f"x - {pen.number(piece.start)}", piece.wave.degree
        if not piece.start:
            body = piece.wave.written("x", pen)
        elif piece.start <= reached:
            body = power(f"({base})", degree)
        else:
            body = rf"\langle {base} \rangle" + f"^{{{degree}}}" * (degree != 1)
        texts.append(times(_coefficient(piece.size, pen), piece.unknown + body))
    return added(texts)


def evaluated(pieces: Sequence[Piece], x: float, pen: Pen, known: Values) -> list[str]:
    """Each term, with numbers for x and for the unknowns."""
    texts = []
    for piece in pieces:
        size = piece.size * known.get(piece.unknown, 1.0)
        if piece.start <= x and size and piece.at(x):
            reach = pen.number(x - piece.start)
            plain = reach.replace(".", "").isdigit() and not piece.wave.function
            body = piece.wave.written(reach if plain else f"({reach})", pen)
            texts.append(product(_coefficient(size, pen), body) if body else pen.number(size))
    return texts


def slope_of(pieces: Iterable[Piece]) -> list[Piece]:
    return [
        replace(piece, wave=wave, size=size)
        for piece in pieces
        for wave, size in Curve(((piece.wave, piece.size),)).slope().terms
    ]


def _coefficient(size: float, pen: Pen) -> str:
    """Integration divides by 3, and a recurring decimal would lose accuracy as the terms cancel."""
    for below in (1, 6) if math.isclose(6 * abs(size), 1) else (1, 3, 9):
        above = size * below
        if math.isclose(float(f"{above:.{pen.figures}e}"), above, rel_tol=1e-10):
            text = rf"\tfrac{{{pen.number(abs(above))}}}{{{below}}}"
            return pen.number(size) if below == 1 else "-" * (size < 0) + text
    return pen.number(size)
