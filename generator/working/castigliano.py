"""The load that an energy theorem differentiates with respect to: a real one, or a dummy."""

from __future__ import annotations

from dataclasses import dataclass

from generator.mechanics.quantities import MOVEMENTS
from generator.mechanics.structure import NodeLoad
from generator.questions.methods import Method
from generator.working.compatibility import is_plainly_elastic
from generator.working.naming import dimension_of
from generator.working.page import Goal, Page
from generator.working.pen import fraction
from notation.dimensions import MOMENT
from notation.symbols import upright


@dataclass(frozen=True)
class Varied:
    """A dummy has no `value`. `sense` is -1 for a real load that opposes the movement sought."""

    energy: str
    symbol: str
    value: str = ""
    sense: int = 1

    @property
    def title(self) -> str:
        return "Vary the load" if self.value else "Dummy load"

    @property
    def theorem(self) -> str:
        name = "Castigliano's theorem" if self.energy == "U" else "the complementary energy theorem"
        return f"By {name}, with ${self.symbol} = {self.value or 0}$ after differentiating:"

    @property
    def derivative(self) -> str:
        sign = "-" * (self.sense < 0)
        return sign + fraction(rf"\partial {self.energy}", rf"\partial {self.symbol}")


def varied_load(page: Page, goal: Goal, method: Method | None) -> Varied:
    energy = "U" if method == "castigliano" and is_plainly_elastic(page) else "C"
    quantity = goal.quantity
    place = quantity.node, "" if quantity.member else MOVEMENTS[quantity.name]
    loads = (w for w in page.structure.loads if isinstance(w, NodeLoad))
    size = goal.sign * sum(w.value for w in loads if (w.node, w.freedom) == place)
    if not size:
        return Varied(energy, "Q^{*}" if "Q" in page.case.layout.dimensions else "Q")
    dimension = MOMENT / dimension_of(quantity)
    symbol = f"{'Q' if dimension == MOMENT else 'P'}_{{{upright(quantity.node)}}}"
    return Varied(energy, symbol, page.pen.amount(abs(size), dimension), 1 if size > 0 else -1)
