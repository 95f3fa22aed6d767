"""A problem's page, and the way to the next one."""

from __future__ import annotations

import re
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest

from unitload.practice.attempts import (
    Attempt,
    begin,
    check,
    rate,
    with_drafts,
    with_solution,
)
from unitload.practice.choosing import Dealer
from unitload.practice.feedback import warning_of
from unitload.practice.hints import Spoiler, ask_for_answer, ask_for_steps, steps_showing
from unitload.practice.problems import Problem, checked_seed, fresh_seed, problem_of
from unitload.web.visit import entries, focus, focus_arguments, history, site

pages = Blueprint("problems", __name__)

_ACTION = re.compile(r"(?P<verb>[a-z]+)(?::(?P<place>[0-9]{1,2}))?(?::(?P<steps>[0-9]{1,4}))?")


@pages.get("/next")
def deal() -> ResponseReturnValue:
    dealer = Dealer(site().shelf, focus())
    dealer.dealt += request.args.getlist("after")
    return redirect(_address(dealer.deal(history().results(), site().clock())))


@pages.get("/problems/<path:name>")
def show(name: str) -> ResponseReturnValue:
    if "seed" not in request.args:
        arguments: dict[str, Any] = {"seed": fresh_seed(), **focus_arguments()}
        return redirect(url_for(".show", name=name, **arguments))
    problem = _problem(name)
    attempt = _attempt(problem)
    spoiler = _spoiler(problem, attempt)
    return render_template(
        "problem.html",
        problem=problem,
        attempt=attempt,
        steps=[steps_showing(problem, attempt, place) for place in range(len(problem.parts))],
        spoiler=spoiler,
        warning=warning_of(problem, spoiler) if spoiler else "",
        edited="edited" in request.args,
        focus=focus_arguments(),
        timed_set=request.args.get("set"),
        address=_address(problem),
    )


@pages.post("/problems/<path:name>")
def act(name: str) -> ResponseReturnValue:
    problem = _problem(name)
    if request.form.get("fingerprint") != problem.question.fingerprint:
        return redirect(_address(problem, edited=1), 303)
    verb, place, steps = _action(problem, request.form.get("action", "check"))
    before = _attempt(problem)
    drafted = with_drafts(before, entries(problem))
    outcome = _outcome(problem, drafted, verb, place, steps)
    after = drafted if isinstance(outcome, Spoiler) else outcome
    if after != before:
        history().save([after], site().clock())
    ask = f"confirm:{place}:{outcome.steps}" if isinstance(outcome, Spoiler) else None
    return redirect(_address(problem, ask=ask, _anchor=f"part-{place}"), 303)


@pages.post("/reading")
def reading() -> ResponseReturnValue:
    """How an entry reads, as it is typed. It says nothing of whether it is right."""
    problem = _problem(request.args.get("question", ""))
    return reading_of(problem)


def reading_of(problem: Problem) -> dict[str, str]:
    place = request.form.get("place", -1, int)
    if not 0 <= place < len(problem.parts):
        abort(400, "There is no such part.")
    echo, fault = problem.reading(place, request.form.get("typed", ""))
    return {"echo": echo, "fault": fault}


def _outcome(
    problem: Problem, attempt: Attempt, verb: str, place: int, steps: int
) -> Attempt | Spoiler:
    match verb:
        case "check":
            return check(problem, attempt)
        case "hint" | "confirm":
            return ask_for_steps(problem, attempt, place, steps, anyway=verb == "confirm")
        case "answer":
            return ask_for_answer(problem, attempt, place)
        case "right" | "partly" | "wrong" if problem.parts[place].kind == "manual":
            return rate(attempt, place, verb)
        case "solution":
            return with_solution(check(problem, attempt))
        case "keep":
            return attempt
    raise BadRequest("There is no such action.")


def _action(problem: Problem, text: str) -> tuple[str, int, int]:
    """A hint names the step that it wants, so that a double click shows only one."""
    found = _ACTION.fullmatch(text)
    if not found or int(found["place"] or 0) >= len(problem.parts):
        abort(400, "There is no such action.")
    return found["verb"], int(found["place"] or 0), int(found["steps"] or 0)


def _spoiler(problem: Problem, attempt: Attempt) -> Spoiler | None:
    if "ask" not in request.args:
        return None
    _, place, steps = _action(problem, request.args["ask"])
    outcome = ask_for_steps(problem, attempt, place, steps)
    return outcome if isinstance(outcome, Spoiler) else None


def _problem(name: str) -> Problem:
    return problem_of(site().shelf.question(name), checked_seed(request.args.get("seed", "")))


def _attempt(problem: Problem) -> Attempt:
    question = problem.question
    return history().attempt(question.id, problem.seed, question.fingerprint) or begin(problem)


def _address(problem: Problem, **more: Any) -> str:
    more |= {"set": request.args.get("set"), **focus_arguments()}
    return url_for(".show", name=problem.question.id, seed=problem.seed, **more)
