"""A structure or a result as plain shapes and labels.

The exports load on first use: they need the questions, which need `shapes` from here.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from generator.figures.deflections import deflected_shape, mechanism_figure
    from generator.figures.diagrams import force_diagram
    from generator.figures.question import question_figures
    from generator.figures.scheme import free_body_figure, released_figure, unit_load_figure

__all__ = [
    "deflected_shape",
    "force_diagram",
    "free_body_figure",
    "mechanism_figure",
    "question_figures",
    "released_figure",
    "unit_load_figure",
]

_HOMES = {
    "deflected_shape": "deflections",
    "mechanism_figure": "deflections",
    "force_diagram": "diagrams",
    "question_figures": "question",
    "free_body_figure": "scheme",
    "released_figure": "scheme",
    "unit_load_figure": "scheme",
}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
