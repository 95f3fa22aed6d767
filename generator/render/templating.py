"""Jinja for LaTeX. Whatever a template prints is escaped, unless it is marked as `Latex`."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

import templates
from generator.render.images import stored_name
from generator.render.latex import blocks_latex, escape, line_latex, steps_latex, where
from notation.errors import Place, UnitloadError
from notation.numbers import machine_number

BUILT_IN = Path(templates.__file__).parent / "latex"


# Source that is already LaTeX. It is Jinja's own mark for safe text, so macros give it too.
Latex = Markup


def render(name: str, folder: Path | None = None, /, **context: object) -> str:
    """Fill in a template: the one in `folder` if it has one, or else ours."""
    try:
        return _environment(folder).get_template(name).render(context)
    except (jinja2.TemplateError, ArithmeticError, TypeError, ValueError, RecursionError) as error:
        if (place := _place(error, folder)) is None:
            raise
        raise UnitloadError(
            f"the template cannot be filled in: {error}",
            "Correct it, or remove it to use the standard one.",
            place,
        ) from error


def _place(error: Exception, folder: Path | None) -> Place | None:
    """The line of the setter's own template at which the error arose."""
    if folder is None:
        return None
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).parent == folder:
            return Place(frame.filename, frame.lineno)
    return Place(str(folder)) if isinstance(error, UnicodeError) else None


class _Folder(jinja2.FileSystemLoader):
    """Only .tex files that really lie in the folder, so that a link cannot bring in another."""

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        if not template.endswith(".tex") or not _lies_in(Path(self.searchpath[0]), template):
            raise jinja2.TemplateNotFound(template)
        return super().get_source(environment, template)


@cache
def _environment(folder: Path | None) -> jinja2.Environment:
    ours = jinja2.FileSystemLoader(BUILT_IN)
    own = [_Folder(folder, encoding="utf-8-sig")] if folder else []
    # Our own templates need no sandbox, and run twice as fast without it.
    environment = (ImmutableSandboxedEnvironment if folder else jinja2.Environment)(
        loader=jinja2.ChoiceLoader([*own, ours, jinja2.PrefixLoader({"standard": ours})]),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
        autoescape=True,
        finalize=_printed,
        auto_reload=folder is not None,
    )
    environment.filters.update(
        blocks=_as_latex(blocks_latex),
        line=_as_latex(line_latex),
        steps=_as_latex(steps_latex),
        where=_as_latex(where),
        picture=partial(_picture, folder or BUILT_IN),
    )
    return environment


def _picture(folder: Path, name: str) -> str:
    if not _lies_in(folder, name):
        raise ValueError(f"the picture {name} is not in the templates' folder")
    return stored_name(folder / name)


def _lies_in(folder: Path, name: str) -> bool:
    return (folder / name).resolve().parent == folder.resolve()


def _as_latex(write: Callable[[Any], str]) -> Callable[[Any], Latex]:
    return lambda value: Latex(write(value))


@jinja2.pass_eval_context  # or else constants would be escaped for HTML as the template compiles
def _printed(_context: object, value: object) -> str:
    if isinstance(value, Latex):
        return value
    return Latex(escape(machine_number(value) if isinstance(value, Decimal) else str(value)))
