"""The Flask application."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask, render_template
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

import templates
from generator.render.html import blocks_html
from generator.render.svg import drawing_svg
from grader.key.model import option_letter
from notation.errors import UnitloadError
from notation.numbers import plain_number
from unitload.practice.feedback import feedback_on, marks_text
from unitload.practice.history import HistoryError
from unitload.practice.problems import MAX_ENTRY_LENGTH
from unitload.practice.shelf import UnknownQuestion, topic_title
from unitload.web import guards, home, problems, timed_sets
from unitload.web.visit import Site, site

MAX_REQUEST_BYTES = 64_000

_FOLDER = Path(templates.__file__).parent / "web"
_STATIC_SECONDS = 600
_EXPLANATIONS = {
    404: "There is nothing at this address.",
    413: "That was more than any answer needs. Go back and shorten it.",
    500: "The fault is in Unitload, not in what you did. Your history is safe.",
}


def create_app(own: Site) -> Flask:
    app = Flask(__name__, template_folder=_FOLDER, static_folder=_FOLDER / "static")
    app.config.update(
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES, SEND_FILE_MAX_AGE_DEFAULT=_STATIC_SECONDS, SITE=own
    )
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": StrictUndefined}
    app.jinja_env.filters.update(
        blocks=_as_markup(blocks_html),
        drawing=_as_markup(drawing_svg),
        feedback=feedback_on,
        letter=option_letter,
        marks=marks_text,
        number=plain_number,
        topic=topic_title,
        fault=_fault_text,
    )
    app.jinja_env.globals.update(form_token=guards.form_token, longest_entry=MAX_ENTRY_LENGTH)
    app.before_request(guards.admit)
    app.after_request(guards.seal)
    app.register_error_handler(UnitloadError, _refusal)
    app.register_error_handler(HTTPException, _http_error)
    for module in (home, problems, timed_sets):
        app.register_blueprint(module.pages)
    return app


def _as_markup(write: Callable[[Any], str]) -> Callable[[Any], Markup]:
    return lambda value: Markup(write(value))


def _fault_text(error: UnitloadError) -> str:
    """Students are told a file's name, but not where the server keeps it."""
    text = str(error)
    if site().shared and error.place:
        return text.replace(error.place.file, Path(error.place.file).name)
    return text


def _refusal(error: UnitloadError) -> ResponseReturnValue:
    if isinstance(error, HistoryError):
        return _error_page(503, "Your work could not be saved", fault=error)
    if isinstance(error, UnknownQuestion):
        return _error_page(404, "No such question", "It is not among the questions served here.")
    if error.place:
        advice = "Correct the file, save it, and reload this page."
        return _error_page(422, "This question has a fault", advice, error)
    cause = f"{error.cause[:1].upper()}{error.cause[1:]}."
    return _error_page(400, "That cannot be done", f"{cause} {error.remedy}")


def _http_error(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    return _error_page(status, error.name, _EXPLANATIONS.get(status, error.description or ""))


def _error_page(
    status: int, title: str, advice: str = "", fault: UnitloadError | None = None
) -> ResponseReturnValue:
    return render_template("error.html", title=title, advice=advice, fault=fault), status
