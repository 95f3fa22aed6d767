"""The names and dimensions in an expression, checked once when the file is read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from generator.questions.calls import SIGNATURES, request
from generator.questions.fields import Formula, located
from generator.questions.params import Param
from generator.questions.plan import Plan
from notation.dimensions import LENGTH, NUMBER, Dimension
from notation.errors import UnitloadError, suggest
from notation.evaluation import FUNCTIONS, Constants, evaluate
from notation.expressions import (
    COMPARISONS,
    Binary,
    Call,
    Expression,
    Name,
    Number,
    Unary,
    source,
    walk,
    word,
)

MAIN = "main"  # the stage that `structure` itself describes
SPECIAL_FUNCTIONS = ("part", "stage", "solve", "given", "chosen")

# A bare 0 fits any dimension.
Type = Dimension | Literal["zero", "a condition"]


@dataclass(frozen=True)
class Checker:
    """`uses` collects the functions and params that the checked expressions rely on."""

    params: Mapping[str, Param]
    plans: Mapping[str, Plan]
    aliases: Mapping[str, str]
    lets: Mapping[str, tuple[Type, frozenset[str]]] = field(default_factory=dict)
    parts: Mapping[str, Dimension] = field(default_factory=dict)
    reserved: Mapping[str, Dimension] = field(default_factory=dict)
    stage: str = MAIN
    uses: set[str] = field(default_factory=set)

    def examine(self, formula: Formula) -> tuple[Type, frozenset[str]]:
        """Its type, and what it uses: params, functions as `name()`, and powers as `^name`."""
        fresh = replace(self, uses=set())
        with located(formula.place):
            found = fresh.type_of(formula.tree)
        self.uses.update(fresh.uses)
        return found, frozenset(fresh.uses)

    def expect(
        self, formula: Formula, wanted: Type, reason: str = "is needed here"
    ) -> frozenset[str]:
        found, uses = self.examine(formula)
        if found != wanted and (found != "zero" or wanted == "a condition"):
            remedy = "Correct the expression, or the units of its params."
            if wanted == "a condition":
                remedy = "Compare it with something, as in abs(uy(A)) < L/100."
            elif not uses:
                remedy = "Units come from params alone: give this value a param with a `unit`."
            raise UnitloadError(
                f"{formula.text} is {found}, but {wanted} {reason}", remedy, formula.place
            )
        return uses

    def expect_given(
        self, formula: Formula, wanted: Dimension, reserved: Mapping[str, Dimension]
    ) -> None:
        """For what describes the structure, and so cannot depend on solving it."""
        uses = replace(self, reserved=reserved).expect(formula, wanted)
        for used in sorted(uses):
            if used.removesuffix("()") in (*SIGNATURES, "solve") and used.endswith("()"):
                raise UnitloadError(
                    f"the structure cannot depend on its own {used}",
                    "Describe it with params alone.",
                    formula.place,
                )

    def type_of(self, node: Expression) -> Type:
        if isinstance(node, Number):
            return NUMBER if node.value else "zero"
        if isinstance(node, Name):
            return self._name(node.text)
        if isinstance(node, Call):
            return self._call(node)
        if node.operator in ("and", "or", "not"):
            for operand in (node.operand,) if isinstance(node, Unary) else (node.left, node.right):
                if self.type_of(operand) != "a condition":
                    raise UnitloadError(
                        f"{source(operand)} is not a condition", "Compare it with something."
                    )
            return "a condition"
        return self._value(node.operand) if isinstance(node, Unary) else self._binary(node)

    def _name(self, name: str) -> Type:
        if name in self.reserved:
            return self.reserved[name]
        if name in self.lets:
            self.uses.update(self.lets[name][1])
            return self.lets[name][0]
        if name in self.params:
            if not self.params[name].is_number:
                raise UnitloadError(
                    f"'{name}' is not a number", f"Test it with chosen({name}, OPTION)."
                )
            self.uses.add(name)
            return self.params[name].unit.dimension
        if name == "pi":
            return NUMBER
        remedy = suggest(name, [*self.params, *self.lets, *self.reserved])
        if name[0].isdecimal():
            remedy = "Write * to multiply. A value with a unit belongs under `params`."
        raise UnitloadError(f"'{name}' is not a param or an earlier `let`", remedy)

    def _value(self, node: Expression) -> Dimension | Literal["zero"]:
        found = self.type_of(node)
        if isinstance(found, Dimension) or found == "zero":
            return found
        raise UnitloadError(f"{source(node)} is a condition, not a value", "Use min, max or abs.")

    def _common(self, whole: Expression, nodes: tuple[Expression, ...]) -> Type:
        found = list(dict.fromkeys(t for t in map(self._value, nodes) if t != "zero"))
        if len(found) > 1:
            raise UnitloadError(
                f"{source(whole)} mixes {found[0]} with {found[1]}",
                "Units come from params alone: only a bare 0 fits every dimension.",
            )
        return found[0] if found else "zero"

    def _binary(self, node: Binary) -> Type:
        if node.operator in ("+", "-", *COMPARISONS):
            common = self._common(node, (node.left, node.right))
            return "a condition" if node.operator in COMPARISONS else common
        left = self._value(node.left)
        if node.operator == "^":
            _refuse_dimensioned(node, node.right, self._value(node.right))
            return (
                left ** self._power(node)
                if isinstance(left, Dimension) and left != NUMBER
                else NUMBER
            )
        right = self._value(node.right)
        if isinstance(left, Dimension) and isinstance(right, Dimension):
            return left * right if node.operator == "*" else left / right
        return "zero"

    def _power(self, node: Binary) -> Fraction:
        names = {n.text for n in walk(node.right) if isinstance(n, Name)}
        fixed = {
            p.name: float(p.listed[0]) * p.unit.scale
            for p in self.params.values()
            if p.name in names and len(set(p.listed)) == 1
        }
        power = evaluate(node.right, Constants(fixed)) if names <= set(fixed) else None
        if power is None or abs(power) > 100:
            raise UnitloadError(
                f"the dimension of {source(node)} depends on its power",
                "Use a fixed power up to 100, or make the base a pure number, as in (s/L)^n.",
            )
        self.uses.update(f"^{name}" for name in names)
        return Fraction(power).limit_denominator(1000)

    def _call(self, call: Call) -> Type:
        name, arguments = call.function, call.arguments
        if name in FUNCTIONS:
            return self._function(call)
        self.uses.add(f"{name}()")
        if name in SIGNATURES:
            if self.stage not in self.plans:
                raise UnitloadError(f"{source(call)} needs a structure", "Add `structure`.")
            asked = request(call, self.plans[self.stage], self.aliases)
            if asked.at is not None:
                self._position(call, asked.at, asked.member)
            return SIGNATURES[name][0]
        if name not in SPECIAL_FUNCTIONS:
            known = [*FUNCTIONS, *SIGNATURES, *SPECIAL_FUNCTIONS]
            raise UnitloadError(f"there is no function '{name}'", suggest(name, known))
        counts = {"part": (1,), "stage": (2,), "solve": (2, 4), "given": (3,), "chosen": (2,)}
        _count(call, counts[name])
        first = word(arguments[0]) or source(arguments[0])
        if name == "part":
            return self.parts[_known("earlier part", first, self.parts)]
        if name == "stage":
            return replace(self, stage=_known("stage", first, self.plans)).type_of(arguments[1])
        if name == "chosen":
            choices = {n: p for n, p in self.params.items() if p.rows}
            options = choices[_known("param with options", first, choices)].rows
            _known("option", option_word(arguments[1]), {option_key(o): o for o in options})
            return "a condition"
        return self._with_param_varied(call, first)

    def _position(self, call: Call, at: Expression, member: str) -> None:
        plan = self.plans[self.stage]
        named = isinstance(at, Name) and at.text not in (*self.params, *self.lets)
        if named or self._value(at) not in (LENGTH, "zero"):
            raise UnitloadError(
                f"in {source(call)}, {source(at)} is neither an end of {member} nor a length",
                f"Give {' or '.join(plan.members[member].nodes)}, or a distance along it.",
            )

    def _with_param_varied(self, call: Call, name: str) -> Type:
        numbers = {n: p for n, p in self.params.items() if p.is_number}
        param, body = (
            Name(_known("param", name, numbers)),
            call.arguments[1 + (call.function == "given")],
        )
        inner = replace(self, uses=set())
        found = inner.type_of(body)
        if inner.uses & {"solve()", "given()"}:
            raise UnitloadError(
                f"{call.function} cannot hold solve or given", "Use an earlier part."
            )
        # The unknown's own value is only a first guess, so the result does not rely on it.
        self.uses.update(inner.uses - {name})
        values = call.arguments[1:2] if call.function == "given" else call.arguments[2:]
        replace(self, uses=set())._common(call, (param, *values))
        for value in values:
            self.type_of(value)
        if call.function == "given":
            return found
        if not (isinstance(body, Binary) and body.operator == "=="):
            raise UnitloadError(
                f"{source(body)} is not an equation", "Write solve(P, left == right)."
            )
        return numbers[name].unit.dimension

    def _function(self, call: Call) -> Type:
        name, arguments = call.function, call.arguments
        _count(call, range(1, 1000) if name in ("min", "max") else (2 if name == "atan2" else 1,))
        common = self._common(call, arguments)
        if name in ("abs", "min", "max"):
            return common
        if name == "sqrt":
            return common ** Fraction(1, 2) if isinstance(common, Dimension) else common
        if name != "atan2":
            _refuse_dimensioned(call, arguments[0], common)
        return NUMBER


def option_word(node: Expression) -> str:
    return option_key(source(node))


def option_key(option: str) -> str:
    """So that chosen(layout, pratt-4) and chosen(material, mild_steel) find their options."""
    return "".join(letter for letter in option if letter.isalnum())


def _count(call: Call, allowed: range | tuple[int, ...]) -> None:
    if len(call.arguments) not in allowed:
        raise UnitloadError(
            f"{source(call)} has the wrong number of arguments",
            f"Give {call.function} {allowed[0]}.",
        )


def _known(what: str, name: str, known: Mapping[str, object]) -> str:
    if name not in known:
        remedy = suggest(name, known) if known else f"Define the {what} first, or remove the call."
        raise UnitloadError(f"there is no {what} named '{name}'", remedy)
    return name


def _refuse_dimensioned(whole: Expression, node: Expression, found: Type) -> None:
    if found not in (NUMBER, "zero"):
        raise UnitloadError(
            f"in {source(whole)}, {source(node)} is {found}, not a pure number",
            "Divide it by something of the same dimension.",
        )
