"""Methods other than statics and the force method. Each plugs in through the tables here.

A method takes a `Page` and a `Goal`, and returns `Draft` steps or raises `CannotApply`. It may
give up at any point, as the page is then put back. Marks, expressions of quantities,
alternatives and the closing diagrams are the caller's business.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping

from generator.mechanics.quantities import COUNTS, MECHANISM_SHAPE, RITZ
from generator.questions.methods import Method
from generator.render.document import Block, Equation
from generator.working.drafts import Draft
from generator.working.page import Goal, Page
from generator.working.special.classification import classification
from generator.working.special.displacement import displacement
from generator.working.special.double_integration import double_integration
from generator.working.special.rayleigh_ritz import rayleigh_ritz
from generator.working.special.reciprocal import reciprocal
from generator.working.special.virtual_displacement import virtual_displacement

METHODS: Mapping[Method, Callable[[Page, Goal], list[Draft]]] = {
    "classification": classification,
    "displacement": displacement,
    "double-integration": double_integration,
    "rayleigh-ritz": rayleigh_ritz,
    "reciprocal": reciprocal,
    "virtual-displacement": virtual_displacement,
}

# By a quantity's name, its method when the part names none that can apply.
NATURAL: Mapping[str, Method] = {
    **dict.fromkeys((*COUNTS, *MECHANISM_SHAPE), "classification"),
    **dict.fromkeys(RITZ, "rayleigh-ritz"),
}

# What the data sheet prints for a method: a heading, then its formulas.
FORMULAS: Mapping[Method, tuple[str, tuple[Block, ...]]] = {
    "classification": (
        "Redundants and mechanisms of a pin-jointed framework",
        (
            Equation("s - m", (r"b + r - 2j \text{ in a plane}",)),
            Equation("s - m", (r"b + r - 3j \text{ in space}",)),
        ),
    ),
    "displacement": (
        "Extension of a bar",
        (Equation("e", (r"\frac{F L}{EA} + \alpha\,\Delta T\,L",)),),
    ),
    "double-integration": (
        "Curvature of a beam (deflection upwards and sagging moment positive)",
        (Equation(r"EI\,\frac{d^2 v}{dx^2}", ("M",)),),
    ),
    "rayleigh-ritz": (
        "Total potential energy of a beam",
        (
            Equation(r"\Pi", (r"\tfrac{1}{2}\int EI\,(v'')^2\,dx - \int w\,v\,dx - \sum P\,v",)),
            Equation(r"\frac{\partial \Pi}{\partial a_i}", ("0",)),
        ),
    ),
    "reciprocal": (
        "Reciprocal theorem",
        (Equation(r"\sum P_i\,\bar{\delta}_i", (r"\sum \bar{P}_j\,\delta_j",)),),
    ),
    "virtual-displacement": (
        "Virtual work of a mechanism in equilibrium",
        (Equation(r"\sum P\,\delta + \sum M\,\theta", ("0",)),),
    ),
}
