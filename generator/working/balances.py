"""The equations of equilibrium that a person might write."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from generator.mechanics.quantities import SECTION_FORCES, Quantity
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS, Vector
from generator.working import wrenches
from generator.working.bodies import Bodies, Site
from generator.working.drafts import listed
from generator.working.wrenches import AXES, TURNS, Screw
from notation.symbols import upright

WHOLE = "The whole structure"
_MOST_PIVOTS = 6
_MOST_CUT = 3
_MOST_SPELT = 8

Graph = Mapping[int, Sequence[tuple[str, int]]]  # for each piece, its ties and where they lead


@dataclass(frozen=True, eq=False)
class Balance:
    """The `coefficients` × their forces, and the loads on the body, add up to nothing.

    A body that ends inside a beam also carries the load on a `stretch`: the beam, and two s.
    """

    title: str
    label: str
    sites: Sequence[Site]
    screw: Screw
    coefficients: Mapping[Quantity, float]
    stretch: tuple[str, float, float] | None = None


def usual_balances(bodies: Bodies) -> Iterator[Balance]:
    """The whole structure, each side of each hinge or release, and each body and joint."""
    held = list(dict.fromkeys(restraint.node for restraint in bodies.skeleton.restraints))
    outer = [site for site in bodies.links if not site[1] or not site[0] or site in bodies.cuts]
    yield from _of_body(bodies, WHOLE, outer, held)
    for quantity in (*bodies.hinges, *bodies.released):
        is_cut = (quantity.node, quantity.member) in bodies.cuts
        if quantity.name in SECTION_FORCES and quantity.member in bodies.beams and not is_cut:
            for node in bodies.skeleton.members[quantity.member].nodes:
                yield at_section(bodies, quantity, node)
    for sites in bodies.pieces if len(bodies.pieces) > 1 else ():
        nodes = [node for node, member in sites if not member]
        if len(sites) > 1:
            pivots = list(dict.fromkeys(site[0] for site in sites if bodies.unknowns[site]))
            yield from _of_body(bodies, f"Free body {_named(bodies, sites)}", sites, pivots)
        else:
            turns = any(any(w[3:]) and not any(w[:3]) for _, w in bodies.unknowns[sites[0]])
            yield from _of_body(bodies, f"Joint {nodes[0]}", sites, nodes * turns)


def at_section(bodies: Bodies, quantity: Quantity, node: str) -> Balance:
    """The side of a section that holds this end of its beam, in the sense of that force."""
    member = quantity.member
    start = bodies.at_end(quantity.name, node, member).at
    screw = bodies.section(quantity.name, member, quantity.at)[1]
    sites = bodies.side(node, member)
    coefficients = {quantity: -1.0 if start else 1.0} | bodies.coefficients(sites, screw)
    place = quantity.node or "the section"
    label = r"\sum F" if quantity.name in ("axial", "shear") else r"\sum M"
    label += f"_{{{upright(quantity.node)}}}" * (quantity.name == "moment" and bool(quantity.node))
    whole = _named(bodies, [*sites, *[("", member)] * (quantity.at != start)])
    hinge = "the hinge at " * (quantity in bodies.hinges)
    title = f"{f'Free body {whole}' if whole else 'The joint'}, up to {hinge}{place}"
    low, high = sorted((start, quantity.at))
    return Balance(title, label, sites, screw, coefficients, (member, low, high))


def sections_through(bodies: Bodies, bar: str, known: Collection[Quantity]) -> Iterator[Balance]:
    """The method of sections: an equation for each side of a cut, free of the other cut bars."""
    members = bodies.skeleton.members
    if bodies.skeleton.kind != "plane" or len(members[bar].nodes) > 2:
        return
    piece = _piece_numbers(bodies)
    graph = _graph(bodies, known)
    first, second = (piece[node] for node in members[bar].nodes)
    for cut in _cuts(graph, first, second, (bar,)) if first != second else ():
        if any(len(members[name].nodes) > 2 for name in cut):
            continue
        lines = [[bodies.points[node] for node in members[name].nodes] for name in cut]
        label, screw, remark = _eliminating(bodies, lines)
        own = wrenches.force_at(lines[0][0], wrenches.towards(*lines[0]))
        if not wrenches.component(screw, own):  # the cut bars all meet, or are all parallel
            continue
        for start in (first, second):
            sites = [site for n in _routes(graph, start, cut) for site in bodies.pieces[n]]
            coefficients = bodies.coefficients(sites, screw)
            if Quantity("axial", member=bar) in coefficients:
                kept = listed([node for node, member in sites if not member])
                title = f"Cut through {listed(cut)}, and keep the side with {kept}{remark}"
                yield Balance(title, label, sites, screw, coefficients)
        return


def about_pins(bodies: Bodies) -> Iterator[Balance]:
    """Where one pin is all that joins two frameworks, moments about it for each of them."""
    graph = _graph(bodies, ())
    for number, sites in enumerate(bodies.pieces if bodies.skeleton.kind == "plane" else ()):
        pin, barred = sites[0][0], [name for name, _ in graph[number]]
        sides = {frozenset(_routes(graph, other, barred)) for _, other in graph[number]}
        for side in sorted(sides, key=min) if len(sites) == 1 and len(sides) > 1 else ():
            own = [site for n in sorted(side) for site in bodies.pieces[n]]
            title = f"The part with {listed([n for n, m in own if not m])}, pinned at {pin}"
            screw = wrenches.moments_about(bodies.points[pin], AXES["z"])
            label = rf"\sum M_{{{upright(pin)}}}"
            yield Balance(title, label, own, screw, bodies.coefficients(own, screw))


def _of_body(bodies: Bodies, title: str, sites: list[Site], pivots: list[str]) -> Iterator[Balance]:
    kind = bodies.skeleton.kind
    turns = TRANSLATIONS if kind == "space" else [TURNS[f] for f in FREEDOMS[kind] if f in TURNS]
    screws = [(f"F_{f}", wrenches.resolving(AXES[f])) for f in FREEDOMS[kind] if f in AXES]
    for node in pivots[:_MOST_PIVOTS]:
        for axis in turns:
            label = f"M_{{{upright(node)}{f',{axis}' * (kind != 'plane')}}}"
            screws.append((label, wrenches.moments_about(bodies.points[node], AXES[axis])))
    for label, screw in screws:
        yield Balance(title, rf"\sum {label}", sites, screw, bodies.coefficients(sites, screw))


def _named(bodies: Bodies, sites: Sequence[Site]) -> str:
    """ABC for a chain of beams between lettered nodes, or else a list of the beams."""
    own = {member for node, member in sites if not node}
    beams = [bodies.skeleton.members[name] for name in bodies.beams if name in own]
    chained = all(first.nodes[1] == second.nodes[0] for first, second in pairwise(beams))
    nodes = [*(beam.nodes[0] for beam in beams), *(beam.nodes[1] for beam in beams[-1:])]
    if chained and len(nodes) <= _MOST_SPELT and all(len(node) == 1 for node in nodes):
        return "".join(nodes)
    return listed([beam.name for beam in beams])


def _piece_numbers(bodies: Bodies) -> dict[str, int]:
    return {node: n for n, sites in enumerate(bodies.pieces) for node, _ in sites if node}


def _graph(bodies: Bodies, known: Collection[Quantity]) -> Graph:
    piece = _piece_numbers(bodies)
    graph: dict[int, list[tuple[str, int]]] = {n: [] for n in range(len(bodies.pieces))}
    for tie in bodies.skeleton.members.values():
        if tie.type != "beam" and Quantity("axial", member=tie.name) not in known:
            for first, second in pairwise(piece[node] for node in tie.nodes):
                graph[first].append((tie.name, second))
                graph[second].append((tie.name, first))
    return graph


def _routes(graph: Graph, start: int, barred: Collection[str]) -> dict[int, tuple[str, ...]]:
    """The fewest ties that lead to each piece that can be reached."""
    routes: dict[int, tuple[str, ...]] = {start: ()}
    pending = [start]
    for piece in pending:
        for name, other in graph[piece]:
            if other not in routes and name not in barred:
                routes[other] = (*routes[piece], name)
                pending.append(other)
    return routes


def _cuts(graph: Graph, first: int, second: int, cut: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """Any cut between two pieces must break whichever route still joins them."""
    route = _routes(graph, first, cut).get(second)
    if route is None:
        yield cut
    elif len(cut) < _MOST_CUT:
        for name in route:
            yield from _cuts(graph, first, second, (*cut, name))


def _eliminating(bodies: Bodies, lines: list[list[Vector]]) -> tuple[str, Screw, str]:
    """A sum in which every line but the first has no part: its label, its screw and a remark."""
    own, *others = (wrenches.force_at(a, wrenches.towards(a, b)) for a, b in lines)
    options = [(rf"\sum F_{axis}", wrenches.resolving(AXES[axis])) for axis in "yx"]
    options += [
        (rf"\sum M_{{{upright(node)}}}", wrenches.moments_about(point, AXES["z"]))
        for node, point in bodies.points.items()
    ]
    for label, screw in options:
        if wrenches.component(screw, own) and not any(wrenches.component(screw, w) for w in others):
            return label, screw, ""
    one, two = (others or [own])[0], (others or [own])[-1]
    slant = one[0] * two[1] - one[1] * two[0]
    if abs(slant) < 1e-9:
        across = wrenches.resolving((-one[1], one[0], 0.0))
        return r"\sum F_n", across, ", resolving at right angles to the other cut bars"
    x, y = ((one[n] * two[5] - two[n] * one[5]) / slant for n in (0, 1))
    about = wrenches.moments_about((x, y, 0.0), AXES["z"])
    return r"\sum M", about, ", taking moments where the lines of the other two cross"
