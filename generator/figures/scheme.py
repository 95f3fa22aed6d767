"""The figures of the working: the free body, the released structure and the unit load."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import unit
from generator.figures.drafting.symbols import turning_arrow
from generator.figures.elements.cuts import Labelled, draw_release, releases_of
from generator.figures.elements.forces import draw_action, force
from generator.figures.elements.loads import draw_loads
from generator.figures.elements.members import draw_members
from generator.figures.elements.scene import ROOMY, SCHEME, Frame, Scene, drawn
from generator.figures.elements.supports import draw_supports
from generator.figures.givens.description import FORCE_NAMES, noun, way
from generator.figures.givens.loads import Givens
from generator.figures.givens.voice import Voice, amount
from generator.figures.shapes import Drawing
from generator.mechanics.quantities import MOVEMENTS, REACTIONS, Quantity
from generator.mechanics.solution import chord_loads
from generator.mechanics.structure import TRANSLATIONS, Structure
from generator.questions.case import Case
from generator.render.document import Maths
from notation.dimensions import LENGTH

_ONE = Maths("1", "1")


def free_body_figure(case: Case, stage: str, labels: Mapping[Quantity, str]) -> Drawing:
    """The loads, and the labelled reactions in their positive directions. No support is drawn."""
    structure, forces = case.analysis(stage).structure, _labelled(labels)

    def paint(scene: Scene) -> str:
        _released(scene, forces, Givens(Voice.to_marker(case), stage), supported=False)
        return f"The {noun(structure)} as a free body under its loads{_listed(structure, forces)}."

    return drawn(structure, _frame(structure, forces), paint)


def released_figure(
    case: Case, stage: str, redundants: Mapping[Quantity, str], *, loaded: bool = True
) -> Drawing:
    """The structure with these forces released, each shown in its positive sense."""
    structure, forces = case.analysis(stage).structure, _labelled(redundants)

    def paint(scene: Scene) -> str:
        _released(scene, forces, Givens(Voice.to_marker(case), stage) if loaded else None)
        loading = "under its loads" if loaded else "with no loads"
        return f"The released {noun(structure)}, {loading}{_listed(structure, forces)}."

    return drawn(structure, _frame(structure, forces), paint)


def unit_load_figure(
    case: Case, stage: str, quantity: Quantity, sign: int = 1, released: Sequence[Quantity] = ()
) -> Drawing:
    """Only the unit action that finds a movement, or only a unit value of a redundant."""
    structure, sign = case.analysis(stage).structure, 1 if sign >= 0 else -1
    forces: dict[Quantity, Maths | None] = dict.fromkeys(released)
    if quantity.is_force:
        forces[quantity] = _ONE

    def paint(scene: Scene) -> str:
        _released(scene, forces, None, sign=sign, named_later=True)
        if quantity.is_force:
            action = f"a unit value of {_force(structure, quantity, sign)}"
        else:
            action = _unit_action(scene, case, quantity, sign)
        scene.name_nodes()
        scene.show_axes()
        return (
            f"The {'released ' * bool(forces)}{noun(structure)} under {action}, and nothing else."
        )

    return drawn(structure, _frame(structure, forces), paint)


def _frame(structure: Structure, forces: Labelled) -> Frame:
    """The forces at a cut in a beam need room."""
    beams = (q for q in forces if q.member and structure.members[q.member].type == "beam")
    return ROOMY._replace(height=44) if any(q.name != "moment" for q in beams) else SCHEME


def _labelled(labels: Mapping[Quantity, str]) -> Labelled:
    return {quantity: maths(latex) if latex else None for quantity, latex in labels.items()}


def _released(
    scene: Scene,
    forces: Labelled,
    givens: Givens | None,
    *,
    supported: bool = True,
    sign: int = 1,
    named_later: bool = False,
) -> None:
    reactions = {(q.node, REACTIONS[q.name]): text for q, text in forces.items() if not q.member}
    restraints = scene.structure.restraints
    kept = [r for r in restraints if supported and (r.node, r.freedom) not in reactions]
    releases = releases_of(scene, forces)
    for release in releases:
        scene.cuts.setdefault(release.member.name, []).extend([release.cut] if release.cut else [])
    hinges = {end for release in releases if (end := release.hinged_end)}
    draw_members(scene, kept if supported else restraints, hinges)
    draw_supports(scene, kept)
    for release in releases:
        draw_release(scene, release, sign)
    if givens:
        draw_loads(scene, givens)
    for (node, freedom), text in reactions.items():
        if text:
            draw_action(scene, node, freedom, sign, text)
    if not named_later:
        scene.name_nodes()
        scene.show_axes()


def _unit_action(scene: Scene, case: Case, quantity: Quantity, sign: int) -> str:
    """Draws it, and says what it is."""
    structure, node = scene.structure, quantity.node
    member = structure.members.get(quantity.member)
    if member and (quantity.name not in MOVEMENTS or member.type != "beam"):
        return _unit_pair(scene, case, quantity, sign)
    freedom = MOVEMENTS[quantity.name]
    if member and freedom == "rotation":
        inward = scene.towards(member, node)
        spots = turning_arrow(scene.sheet, scene.nodes[node], inward, sign, 4.5, 2.4)
        scene.sheet.label(_ONE, spots[3:] + spots[:3])
        return f"a unit couple, {way(structure, freedom, sign)}, on the end {node} of {member.name}"
    draw_action(scene, node, freedom, sign, _ONE)
    kind = "force" if freedom in TRANSLATIONS else "couple"
    return f"a unit {kind} at {node}, {way(structure, freedom, sign)}"


def _unit_pair(scene: Scene, case: Case, quantity: Quantity, sign: int) -> str:
    totals: dict[str, list[float]] = {}
    for load in chord_loads(scene.structure, quantity):
        totals.setdefault(load.node, [0.0] * 3)[TRANSLATIONS.index(load.freedom)] += (
            load.value * sign
        )
    stretches = quantity.name == "extension"
    for node, vector in totals.items():
        if (size := math.hypot(*vector)) < 1e-9 / scene.structure.size:
            continue
        arm = amount(1 / size, case.layout.units.consistent(LENGTH), 4)
        text = maths(f"{size:.4g}") if stretches else phrase("1/(", arm, ")")
        spots = force(scene, node, unit(scene.project(vector)))
        scene.sheet.label(text, spots, subject=named(node))
    if stretches:
        verb = "pull the ends of {} apart" if sign > 0 else "push the ends of {} together"
        return f"unit forces that {verb.format(quantity.member)}"
    return f"two forces that make a unit couple on {quantity.member}"


def _force(structure: Structure, quantity: Quantity, sign: int = 1) -> str:
    if not quantity.member:
        freedom = REACTIONS[quantity.name]
        return f"the reaction at {quantity.node}, {way(structure, freedom, sign)}"
    where = f" at {quantity.node}" if quantity.node else ""
    return f"the {FORCE_NAMES[quantity.name]} in {quantity.member}{where}"


def _listed(structure: Structure, forces: Labelled) -> str:
    told = [f"{text.plain} is {_force(structure, q)}" for q, text in forces.items() if text]
    return f": {'; '.join(told)}" if told else ""
