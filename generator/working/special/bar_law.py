"""What both forms of the displacement method say about bars and joints."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from generator.mechanics.quantities import Quantity
from generator.mechanics.solution import chord_loads
from generator.mechanics.structure import Misfit, Thermal
from generator.render.document import Block, Equation
from generator.working.drafts import CannotApply, say
from generator.working.pen import added, product
from generator.working.special.equations import Term, Values
from generator.working.special.joints import Joints
from notation.dimensions import FORCE, LENGTH, NUMBER, TEMPERATURE
from notation.symbols import upright


def extension_symbol(joints: Joints, bar: str) -> str:
    return joints.page.symbol(Quantity("extension", member=bar))


def force_symbol(joints: Joints, bar: str) -> str:
    return joints.page.symbol(Quantity("axial", member=bar))


def senses(joints: Joints) -> str:
    pen = joints.page.pen
    ways = "$u$ to the right and $v$ upwards"
    if joints.page.structure.kind == "space":
        ways = "$u$, $v$ and $w$ along $x$, $y$ and $z$"
    return f"Measure {ways}, and work in ${pen.unit(FORCE).latex}$ and ${pen.unit(LENGTH).latex}$."


def free_terms(joints: Joints, bar: str) -> list[str]:
    """α ΔT L and any lack of fit, in numbers."""
    pen, structure, terms = joints.page.pen, joints.page.structure, []
    length = structure.axes[bar].length
    for load in structure.loads_on(bar):
        if isinstance(load, Misfit) and load.value:
            terms.append(pen.number(load.value, LENGTH))
        elif isinstance(load, Thermal) and load.effect == "heat":
            if load.profile.function:
                return [pen.number(joints.free_extension(bar))]
            rise = pen.number((load.profile.start + load.profile.end) / 2, TEMPERATURE)
            alpha = pen.number(load.alpha, NUMBER / TEMPERATURE)
            terms.append(product(alpha, rise, pen.number(length, LENGTH)))
    return terms


def free_formula(joints: Joints, bars: Iterable[str]) -> str:
    kinds = {type(load) for bar in bars for load in joints.page.structure.loads_on(bar)}
    terms = [r"\alpha\,\Delta T\,L"] * (Thermal in kinds) + [r"\lambda"] * (Misfit in kinds)
    return " + ".join(terms)


def free_extensions(joints: Joints, bars: Sequence[str]) -> Iterator[Block]:
    pen = joints.page.pen
    if own := [bar for bar in bars if joints.free_extension(bar)]:
        formula = free_formula(joints, own)
        misfit = r", where $\lambda$ is its lack of fit" * ("lambda" in formula)
        yield say(f"With no force in it, a bar would extend by $e_0 = {formula}${misfit}:")
    for bar in own:
        value = joints.free_extension(bar)
        sides = [text for text in [added(free_terms(joints, bar))] if text != pen.number(value)]
        amount = pen.own_amount(value, LENGTH)
        yield Equation(f"e_{{0,{upright(bar)}}}", (*sides, amount))


def movement_terms(joints: Joints, quantity: Quantity) -> list[Term]:
    """Any movement, in terms of those of the joints."""
    if quantity.name == "extension":
        return joints.extension(quantity.member)
    if quantity.member:
        scale = joints.page.pen.unit(LENGTH).scale
        loads = chord_loads(joints.page.structure, quantity)
        return joints.combined((w.value * scale, (w.node, w.freedom)) for w in loads)
    if quantity.name not in ("ux", "uy", "uz"):
        raise CannotApply
    return joints.combined([(1.0, (quantity.node, quantity.name[1]))])


def results(joints: Joints, names: Iterable[str], values: Values) -> str:
    pen = joints.page.pen
    return r", \quad ".join(f"{name} = {pen.own_amount(values[name], LENGTH)}" for name in names)
