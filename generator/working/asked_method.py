"""The method of a part: the one that it names, or else the one that its wording asks for."""

from __future__ import annotations

import re
from functools import lru_cache

from generator.questions.methods import Method
from generator.questions.question import Part, Question

_PHRASES: dict[Method, str] = {
    "unit-load": r"unit[- ]load|unit couple",
    "complementary-energy": r"complementary energy",
    "castigliano": r"castigliano|least work|differentiat\w+ (it|(the|this|that) (strain )?energy)",
    "strain-energy": r"(equat\w+|use|using) (the|this|that) (strain )?energy",
    "double-integration": r"double integration|macaulay|integrat\w+ twice",
    "displacement": r"(displacement|stiffness) method",
    "reciprocal": r"reciproc(al theorem|ity)|maxwell|betti",
    "virtual-displacement": r"virtual (work|displacement|rotation|hinge|movement)",
    "joints": r"method of joints",
}
_AGAIN = re.compile(r"same (way|method)|likewise|similarly", re.I)
_FORBIDDEN = re.compile(r"\b(without|not|instead of|rather than)\b[^.,;]*", re.I)


@lru_cache(maxsize=1024)
def method_of(question: Question, part: Part) -> Method | None:
    if part.method:
        return part.method
    words = _FORBIDDEN.sub("", " ".join(part.ask.skeleton.split()))
    for method, phrase in _PHRASES.items():
        if re.search(phrase, words, re.I):
            return method
    place = question.parts.index(part)
    return (
        method_of(question, question.parts[place - 1]) if place and _AGAIN.search(words) else None
    )
