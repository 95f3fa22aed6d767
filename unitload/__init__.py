"""Unitload's public API. Each function does what the command of that name does."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from generator.bank import Listing
    from notation.errors import UnitloadError
    from unitload.building import BuildResult, build
    from unitload.cataloguing import catalogue
    from unitload.checking import Checked, check
    from unitload.demonstration import demo
    from unitload.listing import list_questions
    from unitload.marking import Marking, Regrade, StudentMarks, grade, regrade
    from unitload.schemas import schema
    from unitload.serving import serve
    from unitload.showing import Shown, show
    from unitload.starting import init
    from unitload.worksheets import Worksheet, worksheet

__all__ = [
    "BuildResult",
    "Checked",
    "Listing",
    "Marking",
    "Regrade",
    "Shown",
    "StudentMarks",
    "UnitloadError",
    "Worksheet",
    "build",
    "catalogue",
    "check",
    "demo",
    "grade",
    "init",
    "list_questions",
    "regrade",
    "schema",
    "serve",
    "show",
    "worksheet",
]

# Imported on first use, so that a command loads only what it needs.
_HOMES = {
    "generator.bank": ("Listing",),
    "notation.errors": ("UnitloadError",),
    "unitload.building": ("BuildResult", "build"),
    "unitload.cataloguing": ("catalogue",),
    "unitload.checking": ("Checked", "check"),
    "unitload.demonstration": ("demo",),
    "unitload.listing": ("list_questions",),
    "unitload.marking": ("Marking", "Regrade", "StudentMarks", "grade", "regrade"),
    "unitload.schemas": ("schema",),
    "unitload.serving": ("serve",),
    "unitload.showing": ("Shown", "show"),
    "unitload.starting": ("init",),
    "unitload.worksheets": ("Worksheet", "worksheet"),
}


def __getattr__(name: str) -> object:
    if name == "__version__":
        return import_module("importlib.metadata").version("unitload")
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(module), name)
    raise AttributeError(f"module 'unitload' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
