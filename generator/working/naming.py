"""The symbols and the words that a student knows each quantity by."""

from __future__ import annotations

from generator.mechanics import quantities as kinds
from generator.mechanics.quantities import Quantity
from generator.mechanics.structure import TRANSLATIONS, NodeLoad, Structure
from generator.questions.calls import SIGNATURES
from generator.working.pen import Pen
from notation.dimensions import LENGTH, Dimension
from notation.symbols import latex_name, upright

LETTERS = {"axial": "N", "torque": "T", "shear": "S", "moment": "M"}
NOUNS = {
    "axial": "axial force",
    "torque": "torque",
    "shear": "shear force",
    "moment": "bending moment",
    "max_moment": "greatest bending moment",
    "min_moment": "least bending moment",
    "largest_moment": "largest bending moment",
    "max_moment_at": "position of the greatest moment",
    "min_moment_at": "position of the least moment",
    "zero_moment_at": "point of contraflexure",
    "energy": "strain energy",
    "redundants": "number of redundants",
    "mechanisms": "number of mechanisms",
}
_FORMS = {
    "ux": "u_{#}",
    "uy": "v_{#}",
    "uz": "w_{#}",
    "rotation": r"\theta_{#}",
    "rot_x": r"\theta_{#,x}",
    "rot_y": r"\theta_{#,y}",
    "reaction_m": "M_{#}",
    "reaction_mx": "M_{#,x}",
    "reaction_my": "M_{#,y}",
    "extension": "e_{#}",
    "length": "L_{#}",
    "bar_rotation": r"\psi_{#}",
    "max_moment": r"M_{\max,#}",
    "min_moment": r"M_{\min,#}",
    "largest_moment": r"\hat{M}_{#}",
    "max_moment_at": r"s_{\max,#}",
    "min_moment_at": r"s_{\min,#}",
    "zero_moment_at": "s_{0,#}",
    "energy": "U",
    "redundants": "s",
    "mechanisms": "m",
    "mechanism_x": "d_{#,x}",
    "mechanism_y": "d_{#,y}",
    "mechanism_z": "d_{#,z}",
    "ritz_uy": r"\tilde{v}_{#}",
    "ritz_moment": r"\tilde{M}_{#}",
}


def dimension_of(quantity: Quantity) -> Dimension:
    return SIGNATURES[quantity.name][0]


def is_level(structure: Structure) -> bool:
    """A beam or a shaft, as against a frame."""
    straight = not any(member.centre for member in structure.members.values())
    return straight and len({point[1] for point in structure.nodes.values()}) == 1


def symbol_of(structure: Structure, quantity: Quantity, pen: Pen, sign: int = 1) -> str:
    """With a `sign` of -1, the symbol of a movement that is measured the other way."""
    name = quantity.name
    if name == "ritz":
        return latex_name(quantity.which)
    if name in LETTERS:
        return _section_symbol(structure, quantity, pen)
    place = ",".join(upright(word) for word in (quantity.node, quantity.member) if word)
    if sign < 0 and name in ("ux", "uy", "uz"):
        vertical = name == ("uz" if structure.kind == "grid" else "uy")
        return rf"\delta_{{{place}{'' if vertical else ',' + name[1]}}}"
    if name in kinds.REACTIONS and name not in _FORMS:
        return _reaction_form(structure, name[-1]).replace("#", place)
    if name == "reaction_m":
        place = _apart_from_cases(quantity.node)
    place += f",{quantity.which}" * bool(quantity.which)
    form = _FORMS[name]
    return form.replace("#", place) if place else form.replace(",#", "").replace("_{#}", "")


def in_case(symbol: str, label: str) -> str:
    """The same force in a numbered load case."""
    if not label:
        return symbol
    stem, brace, rest = symbol.rpartition("}")
    return f"{stem},{label}{brace}{rest}" if "_{" in symbol else f"{symbol}_{{{label}}}"


def words_for(structure: Structure, quantity: Quantity) -> str:
    """Such as 'the vertical reaction at A'."""
    name, node, member = quantity.name, quantity.node, quantity.member
    if freedom := kinds.REACTIONS.get(name) or kinds.MOVEMENTS.get(name):
        noun = _freedom_words(structure, freedom, reaction=name in kinds.REACTIONS)
        return f"the {noun} {node}" + f" in {member}" * bool(member)
    if name in LETTERS and structure.members[member].type != "beam":
        return f"the force in {structure.members[member].type} {member}"
    if name in NOUNS:
        return f"the {NOUNS[name]}" + f" in {member}" * bool(member) + f" at {node}" * bool(node)
    noun = "rotation" if name == "bar_rotation" else name.replace("_", " ")
    return f"the {noun}" + f" of {member or node}" * bool(member or node)


def _freedom_words(structure: Structure, freedom: str, *, reaction: bool) -> str:
    if freedom not in TRANSLATIONS:
        about = f" about {freedom[-1]}" * (freedom != "rotation")
        return f"fixing moment{about} at" if reaction else f"rotation{about} of"
    noun = "reaction" if reaction else "displacement"
    link = "at" if reaction else "of"
    if structure.kind == "space":
        return f"{noun} along {freedom} {link}"
    return f"{'horizontal' if freedom == 'x' else 'vertical'} {noun} {link}"


def _reaction_form(structure: Structure, axis: str) -> str:
    if structure.kind == "space":
        return f"R_{{#,{axis}}}"
    if axis == "x":
        return "H_{#}"
    return "R_{#}" if structure.kind == "grid" or is_level(structure) else "V_{#}"


def _apart_from_cases(name: str) -> str:
    """M_1 belongs to the first unit load, so the moment at a node named 1 is M_(1)."""
    return f"({name})" if name.isdigit() and len(name) == 1 else upright(name)


def _section_symbol(structure: Structure, quantity: Quantity, pen: Pen) -> str:
    member, letter = structure.members[quantity.member], LETTERS[quantity.name]
    if member.type != "beam":
        return f"F_{{{_apart_from_cases(member.name)}}}"
    if not quantity.node:
        return f"{letter}_{{{upright(member.name)}}}({pen.number(quantity.at, LENGTH)})"
    if quantity.name == "moment" and _has_one_moment(structure, quantity.node):
        return f"M_{{{_apart_from_cases(quantity.node)}}}"
    return f"{letter}_{{{upright(quantity.node)},{upright(member.name)}}}"


def _has_one_moment(structure: Structure, node: str) -> bool:
    """Whether 'the bending moment at this node' can mean only one thing."""
    held = [r for r in structure.restraints if r.node == node]
    loads = [w for w in structure.loads if isinstance(w, NodeLoad) and w.node == node]
    freedoms = {r.freedom for r in held} | {w.freedom for w in loads}
    beams = [m for m in structure.members.values() if m.type == "beam" and node in m.nodes]
    ends = sorted(beam.nodes.index(node) for beam in beams)
    through = ends == [0, 1] and (structure.kind == "plane" or is_level(structure))
    return freedoms <= set(TRANSLATIONS) and (len(ends) == 1 or through)
