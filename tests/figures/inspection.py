"""Looking at finished drawings with plain geometry, apart from how their labels were placed."""

import math
from functools import cache
from itertools import combinations, pairwise
from pathlib import Path as File

from generator import figures
from generator.figures.drafting.metrics import label_size
from generator.figures.shapes import Circle, Drawing, Label, Path
from generator.mechanics.quantities import REACTION_NAMES, Quantity
from generator.questions import draw, load_question
from generator.questions.loading import question_of
from generator.yamlfile import parse_yaml

TESTS = File(__file__).parents[1]
OWN = TESTS / "figures" / "cases"
FIXED = sorted(p for kind in ("classic", "generated") for p in TESTS.glob(f"cases/{kind}/*.yaml"))
BANK = sorted(p for p in TESTS.parent.glob("question_bank/*/*.yaml") if p.parent.name != "exams")
DRAWN = [*sorted(OWN.glob("*.yaml")), *BANK]

question = cache(load_question)


@cache
def variant(path, seed=None):
    return draw(question(path), seed)


def classic(name):
    return variant(TESTS / "cases" / "classic" / f"{name}.yaml")


def own(name):
    return variant(OWN / f"{name}.yaml")


def written(text, folder=File(), answer="{id: a, ask: Find it., answer: 1, marks: 1}"):
    whole = f"id: q\ntitle: Q\ntext: See.\nparts: [{answer}]\n{text}"
    return draw(question_of(parse_yaml(whole, "q.yaml"), folder / "q.yaml"))


def stem(shown):
    return figures.question_figures(shown)[0].picture


def stems(shown):
    return [f.picture for f in figures.question_figures(shown) if isinstance(f.picture, Drawing)]


def scheme_drawings(case):
    """Every kind of figure that a scheme could have."""
    for stage in case.layout.plans:
        analysis = case.analysis(stage)
        structure = analysis.structure
        if analysis.model.equilibrium.mechanisms:
            yield figures.mechanism_figure(case, stage)
            continue
        redundants = analysis.solution.redundants
        reactions = [Quantity(REACTION_NAMES[r.freedom], r.node) for r in structure.restraints]
        yield figures.free_body_figure(
            case, stage, {q: f"R_{{{n}}}" for n, q in enumerate(reactions)}
        )
        yield figures.released_figure(
            case, stage, {q: f"X_{{{n}}}" for n, q in enumerate(redundants)}
        )
        for quantity in [*(q for q in analysis.values if q.is_movement), *redundants[:2]]:
            yield figures.unit_load_figure(case, stage, quantity, -1, redundants)
        kinds = ["moment", "shear"] if analysis.model.beams else []
        for kind in [*kinds, "torque" if structure.kind == "grid" else "axial"]:
            yield figures.force_diagram(case, stage, kind)
        yield figures.deflected_shape(case, stage)


def labels(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Label)]


def texts(drawing):
    return [label.plain for label in labels(drawing)]


def where(drawing, text):
    [centre] = [label.centre for label in labels(drawing) if label.plain == text]
    return complex(*centre)


def arrowheads(drawing):
    """Each one's tip, and the way that it points."""
    heads = [s.points for s in drawing.shapes if isinstance(s, Path) and s.fill == "ink"]
    ways = [(complex(*tip), 2 * complex(*tip) - complex(*a) - complex(*b)) for tip, a, b in heads]
    return [(tip, way / abs(way)) for tip, way in ways]


def faults(drawing):
    """Labels that touch one another or any line, and anything that leaves the drawing."""
    boxes = [(label.plain, _box(label)) for label in labels(drawing)]
    found = [
        f"{a} meets {b}" for (a, one), (b, other) in combinations(boxes, 2) if _meet(one, other)
    ]
    corners = [corner for _, box in boxes for corner in (box[:2], box[2:])]
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            continue
        points = _outline(shape)
        corners += points
        xs, ys = zip(*points, strict=True)
        reach = min(xs), min(ys), max(xs), max(ys)
        for text, box in boxes:
            grown = _grown(box, shape.width / 2)
            if _meet(grown, reach) and any(_crosses(*ends, grown) for ends in pairwise(points)):
                found.append(f"{text} is on a line")
    if not all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in corners):
        found.append("something leaves the drawing")
    return found


def _box(label):
    (x, y), (width, height) = label.centre, label_size(label.latex)
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _grown(box, by):
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def _meet(one, other):
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def _outline(shape):
    if isinstance(shape, Circle):
        (x, y), angles = shape.centre, [math.tau * n / 12 for n in range(13)]
        return [(x + shape.radius * math.cos(a), y + shape.radius * math.sin(a)) for a in angles]
    return [*shape.points, *shape.points[: shape.closed]]


def _crosses(start, end, box):
    """Clip the segment to the box along x, then y, and see whether any of it is left."""
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        step, low, high = end[axis] - start[axis], box[axis], box[axis + 2]
        if step:
            near, far = sorted(((low - start[axis]) / step, (high - start[axis]) / step))
            enter, leave = max(enter, near), min(leave, far)
        elif not low <= start[axis] <= high:
            return False
    return enter <= leave
