"""The pages of a timed set. The server keeps the time; the page only shows it."""

from __future__ import annotations

import threading
from contextlib import suppress

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generator.bank import DIFFICULTIES
from notation.errors import UnitloadError
from unitload.practice import timed
from unitload.practice.choosing import Dealer
from unitload.practice.problems import Problem, problem_of
from unitload.practice.shelf import by_topic
from unitload.practice.timed import Task, TimedSet
from unitload.web.problems import reading_of
from unitload.web.visit import entries, focus, history, site

pages = Blueprint("sets", __name__, url_prefix="/sets")

_CHANGING = threading.RLock()  # or an automatic save could undo a hand-in that overtook it


@pages.get("/new")
def new() -> str:
    topics = by_topic(site().shelf.listings())
    return render_template(
        "set_new.html", topics=topics, difficulties=DIFFICULTIES, focus=focus(), limits=timed
    )


@pages.post("/new")
def start() -> ResponseReturnValue:
    count = _whole_number("count", timed.MAX_PROBLEMS) or 1
    minutes = _whole_number("minutes", timed.MAX_MINUTES)
    dealer, results = Dealer(site().shelf, focus()), history().results()
    problems = [dealer.deal(results, site().clock()) for _ in range(count)]
    started = timed.start(problems, minutes, site().clock())
    history().save([], started.started, started)
    return redirect(url_for(".task", name=started.id, number=1), 303)


@pages.get("/<name>")
def overview(name: str) -> str:
    own = current_set(name)
    problems, now = _problems(own), site().clock()
    if own.ended is None:
        return render_template(
            "set_review.html", own=own, problems=problems, progress=timed.progress, now=now
        )
    attempts = [history().attempt(t.question, t.seed, t.fingerprint, first=True) for t in own.tasks]
    unedited = {
        place: problem
        for place, problem in problems.items()
        if problem.question.fingerprint == own.tasks[place].fingerprint
    }
    weakest = timed.weakest_topic([attempt for attempt in attempts if attempt])
    return render_template(
        "set_summary.html", own=own, attempts=attempts, problems=unedited, weakest=weakest
    )


@pages.post("/<name>")
def hand_in(name: str) -> ResponseReturnValue:
    with _CHANGING:
        _handed_in(current_set(name))
    return redirect(url_for(".overview", name=name), 303)


@pages.get("/<name>/<int:number>")
def task(name: str, number: int) -> ResponseReturnValue:
    own = current_set(name)
    if own.ended is not None:
        return redirect(url_for(".overview", name=name))
    problem = _problem(_task(own, number))
    return render_template(
        "set_task.html", own=own, number=number, problem=problem, now=site().clock()
    )


@pages.post("/<name>/<int:number>")
def save(name: str, number: int) -> ResponseReturnValue:
    """`go` is the number of the next page, `review`, `end`, or `stay` for an automatic save."""
    go = request.form.get("go", "review")
    with _CHANGING:
        own = current_set(name)
        if own.ended is None:
            problem = _problem(_task(own, number))
            own = timed.with_answers(own, number - 1, problem, entries(problem))
            history().save([], site().clock(), own)
        if go == "end":
            _handed_in(own)
    if go == "stay" and own.ended is None:
        return "", 204
    if go in map(str, range(1, len(own.tasks) + 1)):
        return redirect(url_for(".task", name=name, number=go), 303)
    return redirect(url_for(".overview", name=name), 303)


@pages.post("/<name>/<int:number>/reading")
def reading(name: str, number: int) -> ResponseReturnValue:
    """Apart from that of practice, whose address would give the seed, and so the hints, away."""
    return reading_of(_problem(_task(current_set(name), number)))


def current_set(name: str) -> TimedSet:
    """One whose time has run out is handed in when it is next looked at."""
    with _CHANGING:
        own = history().timed_set(name) or abort(404)
        return _handed_in(own) if own.is_overdue(site().clock()) else own


def _handed_in(own: TimedSet) -> TimedSet:
    if own.ended is not None:
        return own
    ended, attempts = timed.hand_in(own, _problems(own), site().clock())
    history().save(attempts, min(site().clock(), own.deadline), ended)
    return ended


def _problems(own: TimedSet) -> dict[int, Problem]:
    problems = {}
    for place, each in enumerate(own.tasks):
        with suppress(UnitloadError):
            problems[place] = _problem(each)
    return problems


def _task(own: TimedSet, number: int) -> Task:
    return own.tasks[number - 1] if 1 <= number <= len(own.tasks) else abort(404)


def _problem(own: Task) -> Problem:
    return problem_of(site().shelf.question(own.question), own.seed)


def _whole_number(field: str, most: int) -> int | None:
    if not request.form.get(field, "").strip():
        return None
    if not 1 <= (number := request.form.get(field, 0, int)) <= most:
        abort(400, f"Give {field} as a whole number from 1 to {most}.")
    return number
