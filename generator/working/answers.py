"""The derived steps for a part with a number or a choice for its answer."""

from __future__ import annotations

from dataclasses import replace

from generator.questions.calls import SIGNATURES
from generator.questions.case import Case
from generator.questions.checker import MAIN
from generator.questions.printing import unit_of
from generator.questions.variant import Answer
from generator.render.document import Block, Equation
from generator.working.asking import symbol_in
from generator.working.book import Book
from generator.working.derivation import LETS, Derivation
from generator.working.drafts import Draft, listed, say, step
from generator.working.forces import recalled
from generator.working.pen import labelled
from notation.errors import UnitloadError
from notation.expressions import COMPARISONS, Binary, Call, Expression, Name, Unary, source, walk


def number_steps(book: Book, tree: Expression) -> list[Draft]:
    case, part = book.case, book.part
    node, stage, sign = _unwrapped(tree, part.stage)
    value = book.pen.amount_in(case.part(part.id), part.unit)
    if isinstance(node, Call) and node.function in SIGNATURES:
        return _quantity_steps(book, node, stage, sign, value)
    if isinstance(node, Call) and sign > 0:
        inner, own, _ = _unwrapped(node.arguments[0], stage)
        if node.function == "abs" and isinstance(inner, Call) and inner.function in SIGNATURES:
            return _quantity_steps(book, inner, own, 1, value, size=True)
        if node.function == "solve":
            work = Derivation(book)
            work.solve(node, case, stage, part.unit)
            book.symbols[part.id] = part.symbol or case.question.symbol(source(inner))
            return _closed(work.drafts, book.symbols[part.id], value)
    return _formula_steps(book, tree, value)


def _formula_steps(book: Book, tree: Expression, value: str) -> list[Draft]:
    case, part, work = book.case, book.part, Derivation(book)
    symbol, stage = symbol_in(case.question, part), part.stage
    if isinstance(tree, Name) and tree.text in case.layout.lets:
        symbol, key = symbol or case.question.symbol(tree.text), (tree.text, case.named(tree.text))
        if key not in book.shown:
            book.shown[key] = part.id
            tree, stage = case.layout.lets[tree.text].tree, MAIN
    written = work.write(tree, case, stage)
    book.symbols[part.id] = symbol
    worked = any(draft.title != LETS for draft in work.drafts)
    if worked and not symbol and written.substituted == value and _ends_with(work.drafts, value):
        return work.drafts
    if not worked and not any(isinstance(node, Name | Call | Binary) for node in walk(tree)):
        return step("Result", 1, [Equation(symbol or r"\text{Answer}", (value,))])
    if worked or written.formula == written.substituted or isinstance(tree, Name):
        return work.drafts + step("Result", 1, [written.equation(symbol, value)])
    formula = Equation(symbol or r"\text{Answer}", (written.formula,))
    result = replace(written, formula="").equation(symbol, value)
    return step("Formula", 2, [formula]) + work.drafts + step("Substitution", 1.5, [result])


def choice_steps(book: Book, answer: Answer) -> list[Draft]:
    case, part, work = book.case, book.part, Derivation(book)
    right = next(n for n, choice in enumerate(part.choices) if case.value(choice.when, part.stage))
    blocks: list[Block] = []
    for comparison in _comparisons(part.choices[right].when.tree):
        blocks += _compared(work, comparison, case, part.stage)
    verdict = [say(f"So the right choice is {answer.value}.")]
    if all(isinstance(block, Equation) and len(block.sides) == 1 for block in blocks):
        values = (" = ".join((b.left, *b.sides)) for b in blocks if isinstance(b, Equation))
        facts = listed([f"${value}$" for value in values])
        verdict = [say(f"With {facts}, the right choice is {answer.value}.")] if facts else verdict
        blocks = []
    return work.drafts + step("Compare", 1, blocks) + step("Choice", 1, verdict)


def _unwrapped(node: Expression, stage: str) -> tuple[Expression, str, int]:
    """What lies under minus signs and `stage`, with its stage and its sign."""
    sign = 1
    while True:
        if isinstance(node, Unary) and node.operator == "-":
            node, sign = node.operand, -sign
        elif isinstance(node, Call) and node.function == "stage":
            stage = source(node.arguments[0])
            node = node.arguments[1]
        else:
            return node, stage, sign


def _quantity_steps(
    book: Book, call: Call, stage: str, sign: int, value: str, *, size: bool = False
) -> list[Draft]:
    part, page = book.part, book.page(book.case, stage)
    quantity = book.case.quantity(call, stage)
    goal = book.goal(page, quantity, sign, part.unit)
    if part.symbol and goal.sign == sign and not size and quantity not in page.found:
        goal = replace(goal, symbol=part.symbol)
    work = Derivation(book)
    work.add(book.find(page, goal), stage)
    if not work.drafts:
        work.drafts += recalled(page, goal, page.where(quantity))
    if size:
        is_as_asked = not part.symbol and goal.sign * book.case.evaluate(call, stage) >= 0
    else:
        is_as_asked = goal.sign == sign
    if is_as_asked:
        book.symbols[part.id] = part.symbol or goal.symbol
        return _closed(work.drafts, book.symbols[part.id], value)
    formula = rf"\left|{goal.symbol}\right|" if size else f"-{goal.symbol}"
    book.symbols[part.id] = part.symbol or formula
    left, *sides = filter(None, (part.symbol, formula, value))
    left = left if size else labelled(r"\text{In the sense asked for}", left)
    return [*work.drafts[:-1], work.drafts[-1].extended(Equation(left, tuple(sides)))]


def _ends_with(drafts: list[Draft], value: str) -> bool:
    last = drafts[-1].blocks[-1]
    return isinstance(last, Equation) and " = ".join((last.left, *last.sides)).endswith(
        f"= {value}"
    )


def _closed(drafts: list[Draft], symbol: str, value: str) -> list[Draft]:
    """Make the last thing printed the answer, in the part's own symbol and unit."""
    last = drafts[-1].blocks[-1] if drafts else None
    text = " = ".join((last.left, *last.sides)) if isinstance(last, Equation) else ""
    if symbol in text and text.endswith((f"= {value}", *["= 0"] * value.startswith("0\\"))):
        return drafts
    statement = text.rpartition(r"\quad")[2].removeprefix(r"\Rightarrow\;").strip()
    if isinstance(last, Equation) and symbol in statement.split(" = ") and "{:}" not in statement:
        converted = replace(last, sides=(*last.sides, value))
        return [*drafts[:-1], replace(drafts[-1], blocks=(*drafts[-1].blocks[:-1], converted))]
    closing = Equation(symbol, (value,))
    return [*drafts[:-1], drafts[-1].extended(closing)] if drafts else step("Result", 1, [closing])


def _comparisons(node: Expression) -> list[Binary]:
    if isinstance(node, Unary) and node.operator == "not":
        return _comparisons(node.operand)
    if isinstance(node, Binary) and node.operator in ("and", "or"):
        return _comparisons(node.left) + _comparisons(node.right)
    return [node] if isinstance(node, Binary) and node.operator in COMPARISONS else []


def _compared(work: Derivation, comparison: Binary, case: Case, stage: str) -> list[Block]:
    sides = comparison.left, comparison.right
    try:
        relation = next(r for r in ("<", "==", ">") if case.evaluate(Binary(r, *sides), stage))
    except UnitloadError:  # the other half of an `or` had already settled it
        return []
    units = (unit_of(case.question, case.layout, side, stage) for side in sides)
    unit = max(units, key=lambda own: bool(own.factors))
    written = [work.write(side, case, stage) for side in sides]
    values = [
        own.equation("", work.value(side, case, stage, unit))
        for own, side in zip(written, sides, strict=True)
        if own.formula != own.substituted
    ]
    if relation == "==" and any(own.formula == own.substituted for own in written):
        return list(values)
    return [*values, say(f"Hence ${written[0].formula} {relation[0]} {written[1].formula}$.")]
