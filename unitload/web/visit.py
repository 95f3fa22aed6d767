"""What the pages need to know of the server, and of the request in hand."""

from __future__ import annotations

import hashlib
import time
from collections.abc import Callable
from dataclasses import dataclass

from flask import current_app, g, request

from unitload.practice.history import OWNER, History, Store
from unitload.practice.problems import MAX_ENTRY_LENGTH, Problem
from unitload.practice.shelf import Focus, Shelf


@dataclass(frozen=True)
class Site:
    shelf: Shelf
    store: Store
    shared: bool = False  # each browser has a history of its own
    loopback: bool = True
    clock: Callable[[], float] = time.time


def site() -> Site:
    own: Site = current_app.config["SITE"]
    return own


def browser_digest(purpose: str) -> str:
    """Derived from the browser's cookie, which neither a page nor the history ever holds."""
    return hashlib.sha256(f"{purpose} {g.browser}".encode()).hexdigest()[:32]


def history() -> History:
    return History(site().store, browser_digest("learner") if site().shared else OWNER)


def focus() -> Focus:
    chosen = focus_arguments()
    return Focus(tuple(chosen["topic"]), tuple(chosen["difficulty"]))


def focus_arguments() -> dict[str, list[str]]:
    """They go along in the address from one problem to the next."""
    names = ("topic", "difficulty")
    return {name: [value for value in request.values.getlist(name) if value] for name in names}


def entries(problem: Problem) -> dict[int, str]:
    """What the form holds for each part, by its place."""
    fields = {place: f"answer-{place}" for place in range(len(problem.parts))}
    return {
        place: request.form[name][:MAX_ENTRY_LENGTH]
        for place, name in fields.items()
        if name in request.form
    }
