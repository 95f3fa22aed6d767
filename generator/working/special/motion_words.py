"""How each rigid part of a released structure moves, in words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from generator.mechanics.structure import TRANSLATIONS
from generator.render.document import Block, Items
from generator.working.drafts import capital, line, listed, say
from generator.working.naming import is_level
from generator.working.page import Page
from generator.working.pen import times
from generator.working.special.motion import Motion, Rigid, movement_at
from generator.working.wrenches import Screw, place_on
from notation.dimensions import LENGTH

DISTANCE, ANGLE = r"\delta", r"\theta"  # the size of a virtual displacement
MOST_BODIES = 6
_WAYS = {"x": ("to the right", "to the left"), "y": ("up", "down"), "z": ("up", "down")}


def way_of(page: Page, axis: str, sign: float) -> str:
    if page.structure.kind == "space":
        return f"along ${'-' * (sign < 0)}{axis}$"
    return _WAYS[axis][sign < 0]


def described(motion: Motion, amount: str) -> Iterator[Block]:
    bodies = motion.bodies
    if 0 < len(bodies) <= MOST_BODIES:
        texts = [capital(_body(motion, body, amount)) for body in bodies]
        yield say(texts[0]) if len(texts) == 1 else Items(tuple(map(line, texts)))
    else:
        yield say("The joints move so that every other member keeps its length and shape.")


def _body(motion: Motion, body: Sequence[Rigid], amount: str) -> str:
    page, screw = motion.page, body[0].screw
    if len(body) == len(motion.pieces) == len(page.structure.members) > 1:
        names = [f"the whole {'beam' if is_level(page.structure) else 'structure'}"]
    else:
        names = [name_of(page, piece) for piece in body]
    who, s = listed(names), "s" * (len(names) == 1)
    together = " as one rigid body" * (len(body) > 1)

    def sized(value: float) -> str:
        return f"${times(page.pen.ratio(abs(value)), amount)}$"

    if not any(screw):
        return f"{who} stay{s} still."
    if not any(screw[3:]):
        shifts = zip(TRANSLATIONS, screw, strict=False)
        moves = listed([f"{sized(v)} {way_of(page, axis, v)}" for axis, v in shifts if v])
        return f"{who} move{s} {moves}{together}, without turning."
    if page.structure.kind == "grid":
        turns = [
            f"${times(page.pen.ratio(v), amount)}$ about ${a}$"
            for a, v in zip("xy", screw[3:5], strict=True)
            if v
        ]
        return f"{who} turn{s}{together} through {listed(turns)}{_hinge_line(motion, screw)}."
    way = "anticlockwise" if screw[5] > 0 else "clockwise"
    angle = angle_of(page, screw[5], amount)
    return f"{who} turn{s}{together} about {_centre(motion, screw)}, through ${angle}$ {way}."


def angle_of(page: Page, turn: float, amount: str) -> str:
    """A distance over a lever arm, or a share of an angle."""
    if amount == DISTANCE:
        return f"{amount}/{page.pen.number(1 / abs(turn))}".removesuffix("/1")
    return times(page.pen.ratio(abs(turn)), amount)


def name_of(page: Page, piece: Rigid) -> str:
    first, last = page.structure.members[piece.member].nodes
    if piece.start or piece.end < page.structure.axes[piece.member].length:
        return f"the part of {piece.member} next to {last if piece.start else first}"
    return piece.member


def _still_nodes(motion: Motion, screw: Screw) -> list[str]:
    nodes = motion.page.structure.nodes
    return [node for node in nodes if not any(movement_at(screw, motion.point(node)))]


def _hinge_line(motion: Motion, screw: Screw) -> str:
    still = _still_nodes(motion, screw)
    return f", on an axis through {listed(still[:2])}" if still else ""


def _centre(motion: Motion, screw: Screw) -> str:
    if still := _still_nodes(motion, screw):
        return still[0]
    page, centre = motion.page, (-screw[1] / screw[5], screw[0] / screw[5], 0.0)
    if (cut := motion.released).name == "moment":
        hinge = place_on(page.structure.axes[cut.member], cut.at, motion.scale)[0]
        if not any(movement_at(screw, hinge)):
            return "the new hinge"
    node = min(page.structure.nodes, key=lambda own: math.dist(motion.point(own), centre))
    offsets = zip("xy", np.subtract(centre, motion.point(node)).tolist(), strict=False)
    ways = {"x": ("to the right of", "to the left of"), "y": ("above", "below")}
    words = [
        f"${page.pen.amount(abs(v) * motion.scale, LENGTH)}$ {ways[axis][v < 0]}"
        for axis, v in offsets
        if abs(v) * motion.scale > 1e-9 * page.structure.size
    ]
    return f"the point {listed(words)} {node}"
