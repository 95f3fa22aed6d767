"""The data sheet: the general formulas that a set of questions calls for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from generator.mechanics import quantities as kinds
from generator.questions.calls import SIGNATURES
from generator.questions.methods import Method
from generator.questions.plan import Plan
from generator.questions.question import Layout, Part, Question
from generator.render.document import Block, Emphasis, Equation, Paragraph
from generator.working import special
from generator.working.asking import method_of
from generator.working.drafts import say
from generator.working.pen import added
from notation.expressions import Call, Name, walk

_MOVEMENTS = {*kinds.MOVEMENTS, *kinds.CHORD_MOVEMENTS}
_FORCES = {*kinds.REACTIONS, *kinds.SECTION_FORCES, *kinds.PEAKS, *kinds.POSITIONS}
_BENDING = {"shear", *kinds.PEAKS, *kinds.POSITIONS}

# By the key in the file that brings it in: its virtual work, and its strain energy.
_TERMS = {
    "bar": (r"\sum \frac{F_0 F_1 L}{EA}", r"\sum \frac{F^2 L}{2EA}"),
    "EI": (r"\int \frac{M_0 M_1}{EI}\,ds", r"\int \frac{M^2}{2EI}\,ds"),
    "GJ": (r"\int \frac{T_0 T_1}{GJ}\,ds", r"\int \frac{T^2}{2GJ}\,ds"),
    "EA": (r"\int \frac{N_0 N_1}{EA}\,ds", r"\int \frac{N^2}{2EA}\,ds"),
    "GA": (r"\int \frac{S_0 S_1}{GA}\,ds", r"\int \frac{S^2}{2GA}\,ds"),
    "k": (r"\sum \frac{F_0 F_1}{k}", r"\sum \frac{F^2}{2k}"),
    "strain": (r"\sum F_1 e", r"\sum \int F\,de"),
    "heat": (r"\sum F_1\,\alpha\,\Delta T\,L", ""),
    "gradient": (r"\int M_1 \frac{\alpha\,\Delta T}{h}\,ds", ""),
    "misfit": (r"\sum F_1 \lambda", ""),
    "settle": (r"-\sum R_1 c", ""),
}
_MEANINGS = {
    "strain": "$e$ is a non-linear bar's extension",
    "gradient": r"$\Delta T/h$ is the difference in temperature per unit depth",
    "misfit": r"$\lambda$ is the amount by which a member is too long",
    "settle": "$c$ is the movement of a support along its reaction $R$",
}
_ARCS = (
    r"\int \sin^2\theta\,d\theta = \frac{\theta}{2} - \frac{\sin 2\theta}{4}",
    r"\int \cos^2\theta\,d\theta = \frac{\theta}{2} + \frac{\sin 2\theta}{4}",
    r"\int \sin\theta\cos\theta\,d\theta = \frac{\sin^2\theta}{2}",
)
_THEOREMS = {
    "castigliano": ("Castigliano's theorem", "U"),
    "complementary-energy": ("Complementary energy", "C"),
}


def data_sheet(questions: Iterable[Question]) -> tuple[Block, ...]:
    """The same for every draw. It is empty when the questions need no formula."""
    needs = {
        need
        for question in questions
        for layout in question.layouts.values()
        for part in question.parts
        for need in _needs(layout, part, method_of(question, part))
    }
    blocks: list[Block] = []
    for title, content in _sections(needs):
        blocks += [Paragraph((Emphasis((title,), strong=True),)), *content]
    return tuple(blocks)


def _sections(needs: set[str]) -> Iterator[tuple[str, Iterable[Block]]]:
    terms = [pair for key, pair in _TERMS.items() if key in needs]
    if "shear" in needs:
        relations = r"S = \frac{dM}{dx}, \qquad w = \frac{dS}{dx}"
        yield (
            "Equilibrium of a beam",
            [Equation(relations), say("The load $w$ is positive upwards.")],
        )
    if terms and needs & {"unit-load", "redundant"}:
        notes = [text for key, text in _MEANINGS.items() if key in needs]
        key = "; ".join(["Subscript 0 marks the real forces, and 1 those of the unit load", *notes])
        yield "Unit load", [Equation(r"\delta", (added(t for t, _ in terms),)), say(f"{key}.")]
    if any(u for _, u in terms) and needs & {"energy", "strain-energy", "castigliano"}:
        work = [say(r"For a single load applied gradually, $\tfrac{1}{2} P \delta = U$.")]
        energy = Equation("U", (added(u for _, u in terms if u),))
        yield "Strain energy", [energy, *work * ("strain-energy" in needs)]
    for method, (title, letter) in _THEOREMS.items():
        if method in needs:
            forms = [rf"\delta = \frac{{\partial {letter}}}{{\partial P}}"]
            forms += [rf"\frac{{\partial {letter}}}{{\partial X}} = 0"] * ("redundant" in needs)
            forms = [r"C = \sum \int e\,dF"] * (letter == "C") + forms
            yield title, [Equation(r", \qquad ".join(forms))]
    if "redundant" in needs:
        meaning = r"The loads move release $i$ by $\Delta_i$, and $X_j = 1$ moves it by $f_{ij}$."
        yield "Compatibility", [Equation(r"\Delta_i + \sum_j f_{ij} X_j = 0"), say(meaning)]
    if "arc" in needs:
        yield "Circular arcs", [Equation(r", \qquad ".join((r"ds = R\,d\theta", *_ARCS)))]
    yield from (section for method, section in special.FORMULAS.items() if method in needs)


def _needs(layout: Layout, part: Part, method: Method | None) -> Iterator[str]:
    asked = _asked(layout, part)
    if not layout.plans:
        return
    plan = layout.plans[part.stage]
    natural: list[Method] = [special.NATURAL[name] for name in asked if name in special.NATURAL]
    yield from filter(None, (method, part.alternative, *natural))
    yield from ["shear"] * bool(asked & _BENDING) + ["energy"] * ("energy" in asked)
    by_work = method not in special.METHODS
    redundant = bool(asked & {*_FORCES, *_MOVEMENTS, "energy"}) and _is_redundant(plan)
    yield from ["redundant"] * (redundant and by_work)
    yield from ["unit-load"] * (by_work and bool(asked & _MOVEMENTS))
    if redundant or asked & {*_MOVEMENTS, "energy"}:
        yield from _features(plan)


def _asked(layout: Layout, part: Part) -> set[str]:
    formulas = [part.answer] if part.answer else [choice.when for choice in part.choices]
    seen: set[str] = set()
    asked: set[str] = {name for name in SIGNATURES if name == part.sketch}
    for formula in formulas:
        for node in walk(formula.tree):
            if isinstance(node, Name) and node.text in layout.lets and node.text not in seen:
                seen.add(node.text)
                formulas.append(layout.lets[node.text])
            elif isinstance(node, Call) and node.function in SIGNATURES:
                asked.add(node.function)
    return asked


def _features(plan: Plan) -> Iterator[str]:
    for member in plan.members.values():
        for key in ("EI", "GJ", "EA", "GA", "k", "strain"):
            if getattr(member, key):
                yield "bar" if key == "EA" and member.type != "beam" else key
        yield from ["arc"] * bool(member.centre)
    yield from ("k" for holds in plan.supports.values() for hold in holds if hold.stiffness)
    yield from (key.partition("_")[0] for load in plan.loads for key in load.actions())


def _is_redundant(plan: Plan) -> bool:
    """By counting, which is enough for a structure that is not a mechanism."""
    beams = [member for member in plan.members.values() if member.type == "beam"]
    forces = len(plan.members) + sum(2 - len(beam.hinged) for beam in beams)
    forces += sum(map(len, plan.supports.values()))
    turning = {str(node) for beam in beams for node in beam.nodes if node not in beam.hinged}
    turning |= {
        n for n, holds in plan.supports.items() if any(h.freedom == "rotation" for h in holds)
    }
    plane = 2 * len(plan.nodes) + len(turning)
    return forces > (plane if plan.kind == "plane" else 3 * len(plan.nodes))
