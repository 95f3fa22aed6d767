"""A structure of straight members, solved by PyNite."""

from Pynite import FEModel3D

from generator.mechanics.structure import FREEDOMS, LineLoad, NodeLoad, Settlement

NAMES = {"x": "DX", "y": "DY", "z": "DZ", "rot_x": "RX", "rot_y": "RY", "rotation": "RZ"}
ACTIONS = {"x": "FX", "y": "FY", "z": "FZ", "rot_x": "MX", "rot_y": "MY", "rotation": "MZ"}


def solved_by_pynite(structure):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    turning = {n for m in structure.members.values() if m.type == "beam" for n in m.nodes}
    rigid = {(r.node, r.freedom) for r in structure.restraints if not r.stiffness}
    for name, point in structure.nodes.items():
        model.add_node(name, *point)
        free = [f for f in FREEDOMS[structure.kind] if f in "xyz" or name in turning]
        model.def_support(name, *(f not in free or (name, f) in rigid for f in NAMES))
    for name, member in structure.members.items():
        model.add_section(name, member.EA or 1, member.EI or 1, member.EI or 1, member.GJ or 1)
        model.add_member(name, *member.nodes, "unit", name)
        first, last = (member.type == "bar" or node in member.hinged for node in member.nodes)
        model.def_releases(name, Ryi=first, Rzi=first, Ryj=last, Rzj=last, Rxi=member.type == "bar")
    for restraint in structure.restraints:
        if restraint.stiffness:
            model.def_support_spring(restraint.node, NAMES[restraint.freedom], restraint.stiffness)
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            model.add_node_load(load.node, ACTIONS[load.freedom], load.value)
        elif isinstance(load, LineLoad):
            model.add_member_dist_load(
                load.member, ACTIONS[load.direction], load.profile.start, load.profile.end
            )
        elif isinstance(load, Settlement):
            model.def_node_disp(load.node, NAMES[load.freedom], load.value)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def movement(model, node, freedom):
    return getattr(model.nodes[node], NAMES[freedom])["Combo 1"]


def reaction(model, node, freedom):
    return getattr(model.nodes[node], f"Rxn{ACTIONS[freedom]}")["Combo 1"]
