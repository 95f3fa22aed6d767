"""The home page: topics, mastery, and what the student did last."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache

from flask import Blueprint, render_template

from generator.bank import DIFFICULTIES, Listing
from generator.figures.shapes import Drawing
from generator.questions import Question
from notation.errors import UnitloadError
from unitload.practice.mastery import Mastery, mastery_by_topic
from unitload.practice.problems import problem_of
from unitload.practice.shelf import Shelf, by_topic
from unitload.web.timed_sets import current_set
from unitload.web.visit import history, site

pages = Blueprint("home", __name__)

_RECENT = 5
_THUMBNAIL_SEED = "thumbnail"


@dataclass(frozen=True)
class _Card:
    topic: str
    questions: int
    thumbnail: Drawing | None
    mastery: Mastery
    last_seen: str


@pages.get("/")
def index() -> str:
    shelf, own, now = site().shelf, history(), site().clock()
    timed_sets = [current_set(each.id) for each in own.timed_sets(_RECENT)]
    listings, known = shelf.listings(), mastery_by_topic(own.results())
    topics = by_topic(listings)
    pictures = thumbnails(shelf, topics)
    cards = []
    for topic, members in topics.items():
        mastery = known.get(topic, Mastery())
        seen = "" if mastery.last_seen is None else _ago(mastery.last_seen, now)
        cards.append(_Card(topic, len(members), pictures.get(topic), mastery, seen))
    served = {each.id for each in listings}
    return render_template(
        "home.html",
        cards=cards,
        listings=sorted(listings, key=lambda each: each.title),
        difficulties=[d for d in DIFFICULTIES if any(d == each.difficulty for each in listings)],
        faults=shelf.faults(),
        recent=[each for each in own.recent(_RECENT) if each.question in served],
        timed_sets=[(each, _ago(each.started, now)) for each in timed_sets],
        now=now,
    )


def thumbnails(shelf: Shelf, topics: dict[str, list[Listing]]) -> dict[str, Drawing]:
    """A different figure for each topic where there are enough: the smallest topics pick first."""
    found: dict[str, Drawing] = {}
    used: set[str] = set()
    for topic, members in reversed(topics.items()):
        for each in _most_typical_first(topic, members, used):
            with suppress(UnitloadError):
                if picture := _thumbnail(shelf.question(each.id)):
                    found[topic] = picture
                    used.add(each.id)
                    break
    return found


def _most_typical_first(topic: str, members: Sequence[Listing], used: set[str]) -> list[Listing]:
    return sorted(
        members, key=lambda each: (each.id in used, each.topics.index(topic), len(each.topics))
    )


@lru_cache(maxsize=512)
def _thumbnail(question: Question) -> Drawing | None:
    pictures = (figure.picture for figure in problem_of(question, _THUMBNAIL_SEED).figures)
    drawing = next((picture for picture in pictures if isinstance(picture, Drawing)), None)
    return drawing and replace(drawing, description=f"{question.title}. {drawing.description}")


def _ago(then: float, now: float) -> str:
    days = (date.fromtimestamp(now) - date.fromtimestamp(then)).days
    return "today" if days < 1 else "yesterday" if days == 1 else f"{days} days ago"
