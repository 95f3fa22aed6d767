"""The figures of the working: the free body, the released structure and the unit load."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from generator.figures.drafting.blanks import Blanks
from generator.figures.drafting.phrases import maths, named, phrase
from generator.figures.drafting.points import unit
from generator.figures.drafting.symbols import turning_arrow
from generator.figures.elements.cuts import Labelled, draw_release, releases_of
from generator.figures.elements.forces import draw_action, force
from generator.figures.elements.framework import Framework
from generator.figures.elements.loads import draw_loads
from generator.figures.elements.scene import ROOMY, SCHEME, Frame, Scene, drawn
from generator.figures.elements.supports import label_supports
from generator.figures.form import form_of, rounded
from generator.figures.givens.description import FORCE_NAMES, noun, way
from generator.figures.givens.loading import Loading, loading_of
from generator.figures.givens.loads import Givens
from generator.figures.givens.voice import Voice, amount
from generator.figures.shapes import Drawing
from generator.mechanics.quantities import MOVEMENTS, REACTIONS, Quantity
from generator.mechanics.solution import chord_loads
from generator.mechanics.structure import TRANSLATIONS, Structure
from generator.questions.case import Case
from generator.render.document import Maths
from notation.dimensions import LENGTH

_CUT_OPEN = Frame(100, 54, 66, 40, 120, 92)
_ONE = Maths("1", "1")

Pull = tuple[str, tuple[float, ...], Maths]  # a force of a pair: its node, direction and label


def free_body_figure(case: Case, stage: str, labels: Mapping[Quantity, str]) -> Drawing:
    """The loads, and the labelled reactions in their positive directions. No support is drawn."""
    structure, forces = case.analysis(stage).structure, _labelled(labels)
    text = f"The {noun(structure)} as a free body under its loads{_listed(structure, forces)}."
    return _loaded(structure, forces, Givens(Voice.to_marker(case), stage), text, supported=False)


def released_figure(
    case: Case, stage: str, redundants: Mapping[Quantity, str], *, loaded: bool = True
) -> Drawing:
    """The structure with these forces released, each shown in its positive sense."""
    structure, forces = case.analysis(stage).structure, _labelled(redundants)
    loading = "under its loads" if loaded else "with no loads"
    text = f"The released {noun(structure)}, {loading}{_listed(structure, forces)}."
    givens = Givens(Voice.to_marker(case), stage) if loaded else None
    # Forces at cuts balance one another, so the structure needs no more steadying than it did.
    hidden = case.question.stages[stage].figure.hide_supports * all(q.member for q in forces)
    return _loaded(structure, forces, givens, text, supported=True, hidden=tuple(hidden))


def unit_load_figure(
    case: Case, stage: str, quantity: Quantity, sign: int = 1, released: Sequence[Quantity] = ()
) -> Drawing:
    """Only the unit action that finds a movement, or only a unit value of a redundant."""
    structure, sign = case.analysis(stage).structure, 1 if sign >= 0 else -1
    member = structure.members.get(quantity.member)
    on_chord = member and (quantity.name not in MOVEMENTS or member.type != "beam")
    pulls = _pulls(case, structure, quantity, sign) if on_chord and not quantity.is_force else ()
    cuts = tuple(_on_form(structure, force) for force in released)
    return _unit_load(form_of(structure), _on_form(structure, quantity), sign, cuts, tuple(pulls))


@lru_cache(maxsize=256)
def _unit_load(
    form: Structure,
    quantity: Quantity,
    sign: int,
    released: tuple[Quantity, ...],
    pulls: tuple[Pull, ...],
) -> Drawing:
    forces: dict[Quantity, Maths | None] = dict.fromkeys(released)
    if quantity.is_force:
        forces[quantity] = _ONE
    base = _framework(form, forces, supported=True)

    def paint(scene: Scene) -> str:
        _released(scene, base, forces, Loading(), sign)
        if quantity.is_force:
            action = f"a unit value of {_force(form, quantity, sign)}"
        elif pulls:
            action = _unit_pair(scene, pulls, quantity, sign)
        else:
            action = _unit_action(scene, quantity, sign)
        scene.name_nodes()
        scene.show_axes()
        return f"The {'released ' * bool(forces)}{noun(form)} under {action}, and nothing else."

    return drawn(form, _frame(form, forces), paint, base)


def _loaded(
    structure: Structure,
    forces: Labelled,
    givens: Givens | None,
    description: str,
    *,
    supported: bool,
    hidden: tuple[str, ...] = (),
) -> Drawing:
    blanks = Blanks()
    loading = loading_of(givens, blanks) if givens else Loading()
    form = form_of(structure)
    own = {_on_form(structure, quantity): text for quantity, text in forces.items()}
    base = _framework(form, own, supported=supported, hidden=hidden)
    return blanks.filled(_laid_out(form, tuple(own.items()), loading, base), description)


@lru_cache(maxsize=256)
def _laid_out(
    form: Structure,
    labels: tuple[tuple[Quantity, Maths | None], ...],
    loading: Loading,
    base: Framework,
) -> Drawing:
    forces = dict(labels)

    def paint(scene: Scene) -> str:
        _released(scene, base, forces, loading)
        scene.name_nodes()
        scene.show_axes()
        return ""

    return drawn(form, _frame(form, forces), paint, base)


def _on_form(structure: Structure, quantity: Quantity) -> Quantity:
    return replace(quantity, at=rounded(quantity.at / structure.size)) if quantity.at else quantity


def _framework(
    form: Structure, forces: Labelled, *, supported: bool, hidden: Sequence[str] = ()
) -> Framework:
    freed = {(q.node, REACTIONS[q.name]) for q in forces if not q.member and supported}
    kept = tuple(
        r for r in form.restraints if (r.node, r.freedom) not in freed and r.node not in hidden
    )
    inner = ((q, text) for q, text in forces.items() if q.member)
    return Framework(kept, supported, tuple(inner))


def _frame(structure: Structure, forces: Labelled) -> Frame:
    """The forces at a cut in a beam need room."""
    beams = [q for q in forces if q.member and structure.members[q.member].type == "beam"]
    shown = Counter((q.member, q.at) for q in beams if forces[q])
    if max(shown.values(), default=0) > 1:
        return _CUT_OPEN
    return ROOMY._replace(height=44) if any(q.name != "moment" for q in beams) else SCHEME


def _labelled(labels: Mapping[Quantity, str]) -> Labelled:
    return {quantity: maths(latex) if latex else None for quantity, latex in labels.items()}


def _released(
    scene: Scene, base: Framework, forces: Labelled, loading: Loading, sign: int = 1
) -> None:
    label_supports(scene, base.restraints if base.supported else ())
    for release in releases_of(scene, forces):
        draw_release(scene, release, sign)
    draw_loads(scene, loading)
    for quantity, text in forces.items():
        if text and not quantity.member:
            draw_action(scene, quantity.node, REACTIONS[quantity.name], sign, text)


def _unit_action(scene: Scene, quantity: Quantity, sign: int) -> str:
    """Draws it, and says what it is."""
    structure, node = scene.structure, quantity.node
    member = structure.members.get(quantity.member)
    freedom = MOVEMENTS[quantity.name]
    if member and freedom == "rotation":
        inward = scene.towards(member, node)
        spots = turning_arrow(scene.sheet, scene.nodes[node], inward, sign, 4.5, 2.4)
        scene.sheet.label(_ONE, spots[3:] + spots[:3])
        return f"a unit couple, {way(structure, freedom, sign)}, on the end {node} of {member.name}"
    draw_action(scene, node, freedom, sign, _ONE)
    kind = "force" if freedom in TRANSLATIONS else "couple"
    return f"a unit {kind} at {node}, {way(structure, freedom, sign)}"


def _pulls(case: Case, structure: Structure, quantity: Quantity, sign: int) -> Iterator[Pull]:
    totals: dict[str, list[float]] = {}
    for load in chord_loads(structure, quantity):
        total = totals.setdefault(load.node, [0.0] * 3)
        total[TRANSLATIONS.index(load.freedom)] += load.value * sign
    for node, vector in totals.items():
        if (size := math.hypot(*vector)) >= 1e-9 / structure.size:
            arm = phrase("1/(", amount(1 / size, case.layout.units.consistent(LENGTH), 4), ")")
            text = maths(f"{size:.4g}") if quantity.name == "extension" else arm
            yield node, tuple(rounded(part / size) for part in vector), text


def _unit_pair(scene: Scene, pulls: Sequence[Pull], quantity: Quantity, sign: int) -> str:
    for node, pull, text in pulls:
        scene.sheet.label(text, force(scene, node, unit(scene.project(pull))), subject=named(node))
    if quantity.name == "extension":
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
