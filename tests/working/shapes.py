"""Questions written on the spot: large structures, and irregular ones from a seed."""

import random

import yaml

from generator.questions import draw, load_question

PARAMS = {
    "L": {"value": 2, "unit": "m"},
    "P": {"value": 12, "unit": "kN"},
    "w": {"value": 5, "unit": "kN/m"},
    "EA": {"value": 80000, "unit": "kN"},
    "EI": {"value": 9000, "unit": "kN*m^2"},
}
UNITS = {"u": "mm", "ro": "rad", "ax": "kN", "sh": "kN", "reaction_m": "kN*m", "re": "kN"}


def variant_of(folder, structure, answers, **keys):
    parts = [
        {"id": f"p{n}", "ask": "Find it.", "answer": answer, "marks": 5, "unit": _unit(answer)}
        for n, answer in enumerate(answers)
    ]
    question = {"id": "made", "title": "Made", "text": "Text.", "params": PARAMS, "parts": parts}
    path = folder / "made.yaml"
    path.write_text(yaml.safe_dump(question | {"structure": structure} | keys), encoding="utf-8")
    return draw(load_question(path))


def _unit(answer):
    return next((u for start, u in UNITS.items() if answer.lstrip("-").startswith(start)), "kN*m")


def _members(pairs, kind, **stiffness):
    return {a + b: {"type": kind, "ends": [a, b], **stiffness} for a, b in pairs}


def girder(panels, *, cross_braced=False):
    """A simply supported Pratt truss, with bottom joints B0... and top joints T0..."""
    nodes = {f"{r}{n}": [f"{n}*L", "L" if r == "T" else 0] for n in range(panels + 1) for r in "BT"}
    pairs = [(f"B{n}", f"T{n}") for n in range(panels + 1)]
    for n in range(panels):
        chords = ["BB", "TT", "TB", *["BT"] * cross_braced]
        pairs += [(f"{a}{n}", f"{b}{n + 1}") for a, b in chords]
    return {
        "nodes": nodes,
        "members": _members(pairs, "bar", EA="EA"),
        "supports": {"B0": "pin", f"B{panels}": "roller"},
        "loads": [{"node": f"B{n}", "fy": "-P"} for n in range(1, panels)],
    }


def building(bays, storeys):
    """A rigid frame with built-in feet. Node N2x1 is on column 2, at floor 1."""
    grid = [(i, j) for i in range(bays + 1) for j in range(storeys + 1)]
    columns = [(f"N{i}x{j}", f"N{i}x{j + 1}") for i, j in grid if j < storeys]
    floors = [(f"N{i}x{j}", f"N{i + 1}x{j}") for i, j in grid if j and i < bays]
    return {
        "nodes": {f"N{i}x{j}": [f"{2 * i}*L", f"{j}*L"] for i, j in grid},
        "members": _members(columns + floors, "beam", EI="EI"),
        "supports": {f"N{i}x0": "fixed" for i in range(bays + 1)},
        "loads": [{"node": f"N0x{storeys}", "fx": "P"}]
        + [{"member": a + b, "wy": "-w"} for a, b in floors],
    }


def truss(points, bars, supports, loaded):
    return {
        "nodes": {name: [f"{x}*L", f"{y}*L"] for name, (x, y) in points.items()},
        "members": _members(bars.split(), "bar", EA="EA"),
        "supports": supports,
        "loads": [{"node": loaded, "fx": "P", "fy": "-2*P"}],
    }


def irregular(seed):
    """Beams, bars, hinges and loops at random, with things to ask. It may be a mechanism."""
    chance = random.Random(seed)
    names = "ABCDEF"[: chance.randint(3, 6)]
    level = chance.random() < 0.3
    spots = [(x, y) for x in range(7) for y in range(1 if level else 4)]
    points = sorted(chance.sample(spots, len(names)))
    pairs = [
        (names[n - 1 if level else chance.randrange(n)], names[n]) for n in range(1, len(names))
    ]
    members = _members([pair[:: chance.choice((1, 1, -1))] for pair in pairs], "beam", EI="EI")
    beams = list(members)
    for _ in range(0 if level else chance.randint(0, 2)):
        a, b = chance.sample(names, 2)
        extra = chance.choice([("beam", {"EI": "2*EI"}), ("bar", {"EA": "EA"})])
        if a + b not in members and b + a not in members:
            members |= _members([(a, b)], extra[0], **extra[1])
    for member in members.values():
        if member["type"] == "beam" and chance.random() < 0.25:
            member["hinged"] = [chance.choice(member["ends"])]
    held = chance.sample(names, chance.randint(2, 3))
    spreads = ["-w", ["-w", 0], ["w", "-2*w"], "-w*(s/L)^2"]
    structure = {
        "nodes": {name: [f"{x}*L", f"{y}*L"] for name, (x, y) in zip(names, points, strict=True)},
        "members": members,
        "supports": {node: chance.choice(["fixed", "pin", "roller"]) for node in held},
        "loads": [
            {"node": chance.choice(names), "fx": "P/2", "fy": "-P"},
            {
                "member": chance.choice(beams),
                chance.choice(["wy", "wn", "wx"]): chance.choice(spreads),
            },
        ],
    }
    beam = chance.choice(beams)
    answers = [
        f"reaction_y({held[0]})",
        f"-uy({chance.choice(names)})",
        f"rotation({chance.choice(beam)}, {beam})",
        f"moment({chance.choice(beams)}, 0.3*L)",
        f"shear({beam}, {chance.choice(beam)})",
        f"max_moment({chance.choice(beams)})",
        "energy()",
    ]
    return structure, chance.sample(answers, 4)
