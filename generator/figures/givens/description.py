"""A structure in words, with all that its figure tells someone who can see it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache

from generator.figures.givens.loads import Givens, is_uniform
from generator.figures.givens.voice import SAME, Voice
from generator.mechanics.structure import (
    FREEDOMS,
    TRANSLATIONS,
    LineLoad,
    Load,
    Member,
    NodeLoad,
    Restraint,
    Settlement,
    Structure,
    Thermal,
    Vector,
)
from generator.questions.fields import Formula
from generator.render.document import Maths
from notation.expressions import Number

ZERO = Number(0.0, "0")
FORCE_NAMES = {
    "axial": "axial force",
    "shear": "shear force",
    "moment": "bending moment",
    "torque": "torque",
}
_AXES = {
    "plane": "x to the right and y up",
    "grid": "x and y level and z up",
    "space": "x to the right, y up and z towards the reader",
}
_WAYS = {
    "x": ("to the right", "to the left"),
    "y": ("upwards", "downwards"),
    "rotation": ("anticlockwise", "clockwise"),
    "t": ("along it, towards its last node", "along it, towards its first node"),
    "n": ("normal to it, to its left", "normal to it, to its right"),
}
_HELD = {"rot_x": "rotation about x", "rot_y": "rotation about y"}
_NAMED = {("x", "y"): "a pin", ("y",): "a roller that holds it vertically"}


@lru_cache(maxsize=64)
def noun(structure: Structure) -> str:
    """What a person would call it."""
    members = structure.members.values()
    if structure.kind == "space":
        return "space truss"
    if all(member.type != "beam" for member in members):
        return "pin-jointed truss"
    level = len({point[1] for point in structure.nodes.values()}) == 1
    if level and all(member.type == "beam" and not member.centre for member in members):
        twisted = structure.kind == "grid" and any(member.GJ for member in members)
        return "shaft" if twisted else "beam"
    return "grid" if structure.kind == "grid" else "plane frame"


def way(structure: Structure, freedom: str, value: float) -> str:
    negative = value < 0
    if structure.kind == "plane":
        return _WAYS[freedom][negative]
    if freedom == ("z" if structure.kind == "grid" else "y"):
        return _WAYS["y"][negative]
    return f"{'about' if freedom in _HELD else 'along'} {'+−'[negative]}{freedom[-1]}"


def coordinates(
    voice: Voice, formulas: Sequence[Formula], point: Vector | Sequence[float], size: float
) -> list[Maths]:
    """Round-off in a coordinate is judged against `size`."""
    texts = []
    for formula, value in zip(formulas, point, strict=False):
        if abs(value) < SAME * size:
            texts.append(Maths("0", "0"))
            continue
        text = voice.distance(ZERO, formula.tree, value)
        if value < 0:
            around = "({})" if any(mark in text.plain for mark in "+−") else "{}"
            text = Maths("{-}" + around.format(text.latex), "−" + around.format(text.plain))
        texts.append(text)
    return texts


def describe(
    givens: Givens,
    restraints: Sequence[Restraint],
    stiffnesses: Mapping[str, Maths],
    hidden: Collection[str],
) -> str:
    structure = givens.voice.case.analysis(givens.stage).structure
    measured = "dimensions" not in hidden
    nodes = (
        f"{name} at {_point(givens, givens.plan.nodes[name], point, structure)}"
        if measured
        else name
        for name, point in structure.nodes.items()
    )
    members = (
        _member(givens, structure, member, stiffnesses.get(name), measured)
        for name, member in structure.members.items()
    )
    loads = [] if "loads" in hidden else [_load(givens, structure, w) for w in givens.loads]
    supports = _supports(givens, structure, restraints, "stiffnesses" not in hidden)
    lists = {"Nodes": nodes, "Members": members, "Supports": supports, "Loads": loads}
    sentences = (f"{title}: {text}." for title, own in lists.items() if (text := "; ".join(own)))
    return " ".join([f"A {noun(structure)}, with {_AXES[structure.kind]}.", *sentences])


def _point(givens: Givens, formulas: Sequence[Formula], point: Vector, structure: Structure) -> str:
    texts = coordinates(givens.voice, formulas, point, structure.size)
    return f"({', '.join(text.plain for text in texts)})"


def _member(
    givens: Givens, structure: Structure, member: Member, stiffness: Maths | None, measured: bool
) -> str:
    entry, (first, *inner, last) = givens.plan.members[member.name], member.nodes
    facts = [f"{member.name} is a {entry.type} from {first} to {last}"]
    if inner:
        facts.append(f"over a pulley at {' and at '.join(inner)}")
    if member.centre and entry.centre:
        axis = structure.axes[member.name]
        centre = _point(givens, entry.centre, member.centre, structure)
        turn = f" through {math.degrees(axis.length * axis.curvature):.4g}°"
        known = not givens.voice.is_secret(
            *(f.tree for n in member.nodes for f in givens.plan.nodes[n])
        )
        facts.append(
            "a circular arc running anticlockwise" + (turn * known + f" about {centre}") * measured
        )
    if entry.hinged:
        facts.append(f"hinged at {' and '.join(member.hinged)}")
    facts += [text.plain for text in (stiffness, givens.play(member)) if text]
    return ", ".join(facts)


def _supports(
    givens: Givens, structure: Structure, restraints: Sequence[Restraint], rates: bool
) -> Iterator[str]:
    for node in dict.fromkeys(restraint.node for restraint in restraints):
        own = [restraint for restraint in restraints if restraint.node == node]
        rigid = tuple(r.freedom for r in own if not r.stiffness and not r.gap)
        if rigid == FREEDOMS[structure.kind]:
            yield f"{node} is {'pinned' if structure.kind == 'space' else 'built in'}"
        elif structure.kind == "plane" and rigid in _NAMED:
            yield f"{node} has {_NAMED[rigid]}"
        elif rigid:
            yield f"{node} is held in {' and '.join(_HELD.get(f, f) for f in rigid)}"
        for restraint in (r for r in own if r.stiffness or r.gap):
            thing = "spring" if restraint.stiffness else "stop"
            acts = f"in {_HELD.get(restraint.freedom, restraint.freedom)}"
            if restraint.gap:
                acts = f"that pushes {way(structure, restraint.freedom, restraint.gap.sense)}"
            values = "".join(f", {text.plain}" for text in givens.yielding(restraint, rates=rates))
            yield f"{node} has a {thing} {acts}{values}"


def _load(givens: Givens, structure: Structure, load: Load) -> str:
    if isinstance(load, NodeLoad | Settlement):
        size = f"{givens.size(load).plain} {way(structure, load.freedom, load.value)}"
        if isinstance(load, Settlement):
            return f"the support at {load.node} moves {size}"
        return f"{'' if load.freedom in TRANSLATIONS else 'a couple of '}{size} at {load.node}"
    if isinstance(load, LineLoad):
        return f"on {load.member}, per length of member, {_spread(givens, structure, load)}"
    text = f"{load.member}: {givens.strain(load).plain}"
    if isinstance(load, Thermal) and load.effect == "gradient":
        sides = ("underside", "top") if structure.kind == "grid" else ("right side", "left side")
        share, peak = givens.peak(load)
        turns = load.profile.start * load.profile.end < 0 and not load.profile.function
        text += f", with its {sides[peak < 0 and not turns]} hotter{' where positive' * turns}"
        text += f", greatest {share:.0%} of the way along" * bool(load.profile.function)
    return text


def _spread(givens: Givens, structure: Structure, load: LineLoad) -> str:
    profile, (share, peak) = load.profile, givens.peak(load)

    def at(value: float, last: bool = False) -> str:
        if abs(value) <= SAME * abs(peak):
            return "zero"
        size = givens.intensity(load, value, last=last).plain
        return f"{size} {way(structure, load.direction, value)}"

    if is_uniform(profile):
        return f"a uniform {at(peak)}"
    first, last = structure.members[load.member].nodes
    ends = f"from {at(profile.start)} at {first} to {at(profile.end, True)} at {last}"
    if not profile.function:
        return f"a load that varies linearly {ends}"
    middle = profile.function(structure.axes[load.member].length / 2)
    inside = f" and a peak of {at(peak)} {share:.0%} of the way along" * (0 < share < 1)
    return f"a load that curves {ends}, with {at(middle)} half-way{inside}"
