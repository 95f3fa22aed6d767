"""Whether a structure is determinate, redundant, a mechanism, or both: the count and the rank."""

from __future__ import annotations

from collections.abc import Iterator

from generator import figures
from generator.mechanics.equilibrium import Equilibrium, Row
from generator.mechanics.quantities import COUNTS, MECHANISM_SHAPE, Quantity
from generator.mechanics.structure import FREEDOMS, TRANSLATIONS, Array, Structure
from generator.render.document import Block, Equation, Items
from generator.working.drafts import CannotApply, Draft, line, listed, say, step
from generator.working.page import Goal, Page
from generator.working.pen import added, product
from generator.working.special.inspection import rigid_parts, simple_stresses

MOST_LISTED = 4  # mechanisms, states of self-stress or rigid parts
MOST_JOINTS = 40  # for inspection; beyond it the rank alone is given
_MEANING = "If there are $s$ redundants and $m$ mechanisms,"
_CLASSIFIED = "classification"


def classification(page: Page, goal: Goal) -> list[Draft]:
    name, equilibrium = goal.quantity.name, page.analysis.model.equilibrium
    if name not in COUNTS and name not in MECHANISM_SHAPE:
        raise CannotApply
    drafts = []
    if page.first_time(_CLASSIFIED):
        drafts += step("Count", 1, _count(page.structure, equilibrium))
        drafts += step("Mechanisms", 1.5, _mechanisms(page, equilibrium))
        drafts += step("States of self-stress", 1.5, _stresses(page, equilibrium))
        for count in map(Quantity, COUNTS):
            page.found[count] = page.goal(count)
            page.first_time(count)
    if name in MECHANISM_SHAPE:
        return drafts + step("The shape of the mechanism", 1.5, _shape(page, goal, equilibrium))
    return drafts


def _is_truss(structure: Structure) -> bool:
    pinned = all(member.type != "beam" for member in structure.members.values())
    return (
        pinned
        and all(r.freedom in TRANSLATIONS for r in structure.restraints)
        and structure.kind != "grid"
    )


def _many(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _count(structure: Structure, equilibrium: Equilibrium) -> Iterator[Block]:
    joints, held = len(structure.nodes), len(structure.restraints)
    surplus = len(equilibrium.column_scale) - len(equilibrium.rows)
    beams = sum(member.type == "beam" for member in structure.members.values())
    ties = len(structure.members) - beams
    if _is_truss(structure):
        each = 3 if structure.kind == "space" else 2
        yield say(
            f"The $b = {ties}$ bars and $r = {held}$ reactions are the unknowns, and each of the "
            f"$j = {joints}$ joints gives {each} equations. {_MEANING}"
        )
        sides = (f"b + r - {each}j", f"{ties} + {held} - {product(str(each), str(joints))}")
        yield Equation("s - m", (*sides, str(surplus)))
    else:
        yield from _frame_count(structure, equilibrium, beams)
    if surplus:
        least = _many(abs(surplus), "redundant" if surplus > 0 else "mechanism")
        hint = f"So there {'is' if abs(surplus) == 1 else 'are'} at least {least}."
    else:
        hint = "This is what a determinate structure would give."
    yield say(
        f"{hint} But the count fixes only the difference: a member to spare in one place "
        "hides one that is missing in another."
    )


def _frame_count(structure: Structure, equilibrium: Equilibrium, beams: int) -> Iterator[Block]:
    held, freedoms = len(structure.restraints), FREEDOMS[structure.kind]
    sizes = [sum((node, f) in equilibrium.rows for f in freedoms) for node in structure.nodes]
    forces = [(3, beams, "beam"), (1, len(structure.members) - beams, "pin-ended member")]
    equations = [(n, sizes.count(n), "rigid joint" if n == 3 else "pin joint") for n in (3, 2, 1)]
    equations.append((1, len(equilibrium.rows) - sum(sizes), "hinged end"))

    def each(things: list[tuple[int, int, str]]) -> list[str]:
        return [f"{k} for {'each of ' * (n > 1)}{_many(n, noun)}" for k, n, noun in things if n]

    def terms(things: list[tuple[int, int, str]]) -> list[str]:
        return [product(str(k), str(n)) if k > 1 else str(n) for k, n, _ in things if n]

    yield say(
        f"The unknown forces are {listed([*each(forces), _many(held, 'reaction')])}. "
        f"The equations are {listed(each(equations))}. {_MEANING}"
    )
    text = added([*terms([*forces, (1, held, "")]), *(f"-{term}" for term in terms(equations))])
    yield Equation("s - m", (text, str(equilibrium.redundants - equilibrium.mechanisms)))


def _mechanisms(page: Page, equilibrium: Equilibrium) -> Iterator[Block]:
    structure, count = page.structure, equilibrium.mechanisms
    texts = list(_triangles(structure, equilibrium))
    shapes = equilibrium.mechanism_shapes if count else []
    moving = {node for shape in shapes for node, freedom in shape if freedom in TRANSLATIONS}
    if not count:
        texts.append("Held by the supports, no joint can move unless a member strains.")
    elif still := [node for node in structure.nodes if node not in moving]:
        texts.append(f"{listed(still)} cannot move.")
    if count:
        ways = "one way" if count == 1 else f"{count} independent ways"
        texts.append(f"The structure can move in {ways} without straining any member:")
    yield say(" ".join(texts))
    if count:
        yield Items(
            tuple(line(_movement(page, shape)) for shape in shapes[:MOST_LISTED]), count > 1
        )
        yield from page.figure(
            "mechanism",
            lambda: figures.mechanism_figure(page.case, page.stage),
            "The mechanism" if count == 1 else "The first mechanism",
        )
    equations, rank = len(equilibrium.rows), equilibrium.rank
    yield say(
        f"The rank of the equilibrium matrix confirms this: {f'{rank} of the' if count else 'all'} "
        f"{equations} equations are independent, so"
    )
    yield Equation("m", (f"{equations} - {rank}", str(count)))


def _triangles(structure: Structure, equilibrium: Equilibrium) -> Iterator[str]:
    if not _is_truss(structure) or len(structure.nodes) > MOST_JOINTS:
        return
    parts = rigid_parts(equilibrium)
    bars = "three bars" if structure.kind == "space" else "two bars"
    if not parts:
        yield "No three bars make a triangle."
    for part in parts[:MOST_LISTED]:
        first, later = listed(part[:3]), part[3:]
        if later:
            whole = "the whole framework" if len(part) == len(structure.nodes) else "that part"
            each = "are tied on in turn, each" if later[1:] else "is tied on"
            yield f"{first} make a triangle. {listed(later)} {each} by {bars}, so {whole} is rigid."
        else:
            yield f"{first} make a rigid triangle."


def _movement(page: Page, shape: dict[Row, float]) -> str:
    structure, groups = page.structure, dict[str, list[str]]()
    axes = [freedom for freedom in FREEDOMS[structure.kind] if freedom in TRANSLATIONS]
    for node in structure.nodes:
        if any(own := [float(shape.get((node, axis), 0.0)) for axis in axes]):
            groups.setdefault(r",\ ".join(map(page.pen.number, own)), []).append(node)
    if not groups:
        turning = listed(list(dict.fromkeys(node for node, _ in shape)))
        return f"It turns at {turning}, while no joint moves."
    moves = [f"{listed(nodes)} by $({move})$" for move, nodes in groups.items()]
    more = "; and others too" * (len(moves) > 8)
    along = listed([f"${axis}$" for axis in axes])
    return f"Along {along}, the joints move in proportion: {'; '.join(moves[:8])}{more}."


def _stresses(page: Page, equilibrium: Equilibrium) -> Iterator[Block]:
    count, loose = equilibrium.redundants, equilibrium.mechanisms
    yield say("Add $m$ to the count, to get the number of redundants:")
    yield Equation("s", (f"{count - loose} + {loose}", str(count)))
    if 0 < count <= MOST_LISTED and len(page.structure.nodes) <= MOST_JOINTS:
        states = simple_stresses(equilibrium)
        yield say(
            "For each redundant there is a set of forces that balance with no load"
            + (" (tension positive):" if _is_truss(page.structure) else ":")
        )
        yield Items(tuple(line(_state(page, equilibrium, state)) for state in states), count > 1)
    if count and loose:
        verdict = "is a mechanism, and yet statically indeterminate too"
    elif loose:
        verdict = "is a mechanism, with no redundant"
    else:
        verdict = f"is statically {'in' * bool(count)}determinate, and is not a mechanism"
    yield say(f"So the structure {verdict}.")


def _state(page: Page, equilibrium: Equilibrium, state: Array) -> str:
    stressed = {
        name: state[own] for name, own in equilibrium.member_columns.items() if state[own].any()
    }
    held = list(dict.fromkeys(n for (n, _), c in equilibrium.restraint_columns.items() if state[c]))
    supports = f"reactions at {listed(held)}" if held else "no reaction"
    if not _is_truss(page.structure):
        return f"Forces in {listed(list(stressed))}, with {supports}."
    groups: dict[str, list[str]] = {}
    for name, force in stressed.items():
        groups.setdefault(page.pen.number(float(force[0])), []).append(name)
    forces = [f"${force}$ in {listed(names)}" for force, names in groups.items()]
    return f"In proportion, {'; '.join(forces)}; with {supports}."


def _shape(page: Page, goal: Goal, equilibrium: Equilibrium) -> Iterator[Block]:
    pen, structure, shape = page.pen, page.structure, equilibrium.mechanism_shapes[0]
    node = goal.quantity.node
    yield say(
        f"Scale the mechanism of {page.where(_CLASSIFIED)} so that its largest movement is $+1$."
        if page.shown[_CLASSIFIED] != page.part
        else "The mechanism above is scaled so that its largest movement is $+1$."
    )
    rows = []
    for name, member in structure.members.items() if _is_truss(structure) else ():
        pulls = equilibrium.matrix[:, equilibrium.member_columns[name].start]
        terms = [(-float(pulls[equilibrium.rows[row]]), float(move)) for row, move in shape.items()]
        texts = [product(pen.number(a), pen.number(b)) for a, b in terms if abs(a) > 1e-9]
        if node in member.nodes and texts:
            rows.append(
                Equation(page.symbol(Quantity("extension", member=name)), (added(texts), "0"))
            )
    if rows and page.first_time(("keeps its length", node)):
        yield say(f"The bars at {node} keep their lengths, as they must:")
        yield from rows
    yield page.conclude(goal)
