"""Methods other than statics and the force method. Each plugs in through the tables here.

A method is a function of a `Page` and a `Goal` (both in `generator.working.page`) that returns
`Draft` steps (`generator.working.drafts`), or raises `CannotApply`. It is handed a copy of the
page, so it may give up at any point. Its last equation should be `page.conclude(goal, ...)`, and
its first step should not give the answer away. Marks, expressions of quantities, quantities that
earlier parts found, alternatives and the closing diagrams are all dealt with by the caller.

- `page.case`, `.stage`, `.structure`, `.analysis` and `.solution` are the problem, in SI.
- `page.first_time(key)` and `page.where(key)` let a later part refer back and not repeat.
- `page.symbol(quantity)` names a quantity, and `naming.words_for` describes it.
- `page.pen` prints numbers, amounts, linear sums and polynomials in the consistent units.
- `page.watch(terms, total)` asks for more figures when a sum cancels.
- `page.figure(key, draw, caption)` shows a drawing once.
- `statics.show_reactions(page)` and `statics.show_forces(page, load_case, quantities)` give the
  equilibrium equations; `fields.show_fields(page, load_case, [(member, "moment"), ...])` gives
  M(x), with x as `spans.span_of(page, member)` measures it and `fields.curve_of` holds it. All
  return no steps for what has been shown. On a redundant structure, `page.actual` needs
  `redundants.show_redundants(page)` first.
- `natural.find(page, goal)` is the usual working for any force, movement or peak.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

from generator.questions.methods import Method
from generator.render.document import Block
from generator.working.drafts import Draft
from generator.working.page import Goal, Page

METHODS: Mapping[Method, Callable[[Page, Goal], list[Draft]]] = {}

# By a quantity's name, its method when the part names none that can apply.
NATURAL: Mapping[str, Method] = {}

# What the data sheet prints for a method: a heading, then its formulas.
FORMULAS: Mapping[Method, tuple[str, tuple[Block, ...]]] = {}
