"""Seeded random structures."""

import math
import random
from itertools import combinations

from generator.mechanics.structure import (
    FREEDOMS,
    LineLoad,
    Member,
    Misfit,
    NodeLoad,
    Profile,
    Restraint,
    Settlement,
    Structure,
    Thermal,
)


def frame(seed, kind="plane", exotic=False):
    """A connected frame with closed rings. `exotic` adds what PyNite cannot model."""
    draw = random.Random(seed)
    spots = draw.sample([(x, y) for x in range(4) for y in range(3)], draw.randint(3, 7))
    nodes = {
        f"N{n}": (3 * x + draw.random(), 3 * y + draw.random(), 0.0)
        for n, (x, y) in enumerate(spots)
    }
    names = list(nodes)
    pairs = [(draw.choice(names[:n]), names[n]) for n in range(1, len(names))]
    spare = [pair for pair in combinations(names, 2) if pair not in pairs]
    extra = draw.sample(spare, min(len(spare), draw.randint(0, 3)))
    members, loads = {}, []
    for pair in pairs + extra:
        ends, name = pair[:: draw.choice((1, -1))], "".join(pair)
        keys = {
            "EI": draw.uniform(2e6, 2e7),
            "EA" if kind == "plane" else "GJ": draw.uniform(1e7, 1e8),
        }
        if pair in extra and kind == "plane" and draw.random() < 0.4:
            members[name] = Member(name, "bar", ends, EA=keys["EA"])
            continue
        if pair in extra and kind == "plane":
            keys["hinged"] = ends[: draw.randint(0, 2)]
        if exotic:
            keys |= _exotic_keys(draw, [nodes[end] for end in ends])
        members[name] = Member(name, "beam", ends, **keys)
        direction = "z" if kind == "grid" else draw.choice("xytn" if exotic else "xy")
        loads.append(
            LineLoad(name, direction, Profile(draw.uniform(-5e3, 5e3), draw.uniform(-5e3, 5e3)))
        )
        if exotic:
            loads.append(Thermal(name, "gradient", Profile(draw.uniform(-50, 50), 20), 1e-5))
        if exotic and kind == "plane":
            loads += [Thermal(name, "heat", Profile(30, 10), 1e-5), Misfit(name, 1e-3)]
    restraints = [Restraint(names[0], freedom) for freedom in FREEDOMS[kind]]
    for freedom in draw.sample(FREEDOMS[kind], draw.randint(0, 3)):
        restraints.append(Restraint(names[-1], freedom, draw.choice((None, 2e6))))
    loads += [NodeLoad(draw.choice(names), f, draw.uniform(-2e4, 2e4)) for f in FREEDOMS[kind]]
    loads.append(Settlement(names[0], FREEDOMS[kind][0], 0.002))
    return Structure(kind, nodes, members, tuple(restraints), tuple(loads))


def _exotic_keys(draw, points):
    (x0, y0, _), (x1, y1, _) = points
    keys = {"GA": draw.choice((None, 3e7))}
    if draw.random() < 0.5:
        offset = draw.uniform(-1, 2)
        keys["centre"] = (
            (x0 + x1) / 2 - offset * (y1 - y0),
            (y0 + y1) / 2 + offset * (x1 - x0),
            0.0,
        )
    return keys


def space_truss(seed):
    """Each new joint is tied to three or four earlier ones."""
    draw = random.Random(seed)
    nodes = {f"N{n}": tuple(draw.uniform(0, 5) for _ in range(3)) for n in range(8)}
    names = list(nodes)
    members = {
        a + b: Member(a + b, "bar", (a, b), EA=draw.uniform(1e7, 1e8))
        for n, b in enumerate(names[4:], 4)
        for a in (names[:4] if n == 4 else draw.sample(names[:n], draw.randint(3, 4)))
    }
    restraints = tuple(Restraint(node, freedom) for node in names[:4] for freedom in "xyz")
    loads = tuple(NodeLoad(n, f, draw.uniform(-1e4, 1e4)) for n in names[4:] for f in "xyz")
    return Structure("space", nodes, members, restraints, loads)


def girder(bays):
    """A cross-braced truss of 5 × bays + 1 bars, with one redundant a bay."""
    nodes = {
        f"{c}{n}": (2.0 * n, y, 0.0) for n in range(bays + 1) for c, y in (("B", 0.0), ("T", 2.0))
    }
    pairs = [(f"B{n}", f"T{n}") for n in range(bays + 1)]
    pairs += [(f"{a}{n}", f"{b}{n + 1}") for n in range(bays) for a in "BT" for b in "BT"]
    members = {a + b: Member(a + b, "bar", (a, b), EA=2e8) for a, b in pairs}
    restraints = (Restraint("B0", "x"), Restraint("B0", "y"), Restraint(f"B{bays}", "y"))
    loads = tuple(NodeLoad(f"B{n}", "y", -1e3) for n in range(1, bays))
    return Structure("plane", nodes, members, restraints, loads)


def turned(point, angle):
    x, y, z = point
    return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle), z
